"""Each limit of slope, length and load, with the limit itself on the side that the text gives it.

The wording of the editions before ASCE 7-10 is recalled.
"""

import pytest
from pytest import approx

import checker
from tests.beams.bays import member
from tests.snow.sloped import model, roof, scope

PORCH = [
    {"name": "Porch", "elevation": "10 ft"},
    {"name": "Eave", "elevation": "20 ft", "plan_x": "300 ft"},
]
STEP = {"name": "D", "type": "step", "height": "2 ft", "length": "200 ft", "upper_length": "200 ft"}


def assumed(bench, words):
    return words in " ".join(bench.ledger("snow").assumptions)


@pytest.mark.parametrize(
    ("code", "shape", "W", "slope", "minimum"),
    [
        ("asce7-02", "monoslope", 30, "15 deg", False),
        ("asce7-05", "monoslope", 30, "15 deg", False),
        ("asce7-10", "gable", 30, "15 deg", False),
        ("asce7-02", "gable", 20, "4 deg", True),
        ("asce7-05", "gable", 20, "4 deg", False),
        ("asce7-05", "gable", 140, "1/2:12", False),
    ],
)
def test_the_minimum_on_its_limiting_slope(code, shape, W, slope, minimum):
    """Only ASCE 7-02 includes its limit, 70/W + 0.5°. The others say "less than"."""
    assert roof(code, slope, W, 25, shape).value("snow.pf") == approx(20 if minimum else 17.5)


@pytest.mark.parametrize(("code", "slope"), [("asce7-02", "1/2:12"), ("asce7-16", "3 deg")])
def test_rain_runs_off_a_roof_on_its_limiting_slope(code, slope):
    assert roof(code, slope, 150, 10, "monoslope").value("snow.uniform") == approx(10)


@pytest.mark.parametrize(("slope", "unbalanced"), [("30.3 deg", True), ("30.31 deg", False)])
def test_7_in_12_may_be_typed_as_an_angle_to_one_decimal(slope, unbalanced):
    assert roof("asce7-16", slope).value("snow.unbalances") == unbalanced


@pytest.mark.parametrize(("parapet", "Cs"), [("0 ft", 50 / 65), ("0.5 in", 1)])
def test_any_parapet_keeps_the_snow_on_a_slippery_roof(parapet, Cs):
    more = {"wind": {"parapet": parapet}}
    found = roof("asce7-16", "20 deg", slippery=True, roof_R=30, more=more).ledger("snow")
    value = found.value("snow.Cs")
    assert (value.value, "parapet holds" in str(value.notes)) == (approx(Cs), Cs == 1)


def test_a_surface_that_is_not_slippery_gets_no_remark():
    assert roof("asce7-16", "20 deg", roof_R=30).ledger("snow").value("snow.Cs").notes == ()


def test_a_slippery_roof_sheds_snow_from_just_over_5_degrees():
    bench = roof("asce7-16", "5.1 deg", slippery=True, roof_R=30)
    assert bench.value("snow.Cs") == approx(64.9 / 65)


def test_rain_is_added_to_the_sloped_load_of_a_very_wide_roof():
    """W/50 is 8°, and a slippery warm roof of 7° keeps 63/65 of its 14 psf."""
    bench = roof(
        "asce7-16", "7 deg", 400, 20, "monoslope", Ct=1.0, Ce=1.2, slippery=True, roof_R=30
    )
    assert bench.value("snow.uniform") == approx(63 / 65 * 16.8 + 5)


@pytest.mark.parametrize(("pg", "said"), [(16, True), (50 / 3, False), (30, False)])
def test_a_roof_is_said_to_be_level_only_where_rain_governs(pg, said):
    """0.7 pg + 5 psf passes the minimum, pg, below 16.67 psf."""
    assert assumed(roof("asce7-16", 0, pg=pg, more={"roof": None}), "roof were level") == said


@pytest.mark.parametrize(("length", "said"), [("19.9 ft", True), ("20 ft", False)])
def test_a_short_fetch_is_said_to_be_lengthened(length, said):
    more = {"snow_drifts": [STEP | {"upper_length": length}]}
    assert assumed(roof("asce7-16", "50 deg", more=more), "shorter than 20 ft") == said


def test_a_light_ground_snow_still_falls_and_drifts():
    bench = roof("asce7-16", "50 deg", pg=0.5, more={"snow_drifts": [STEP]})
    assert bench.value("snow.ps") == approx(0.5 * 0.7 * 0.5)
    assert bench.value("snow.leeward") == approx(0.43 * 200 ** (1 / 3) * 10.5**0.25 - 1.5)
    assert "snow.partial" in scope(bench)


@pytest.mark.parametrize(
    ("slope", "row", "under"),
    [
        ("50 deg", {}, 20),
        ("50 deg", {"roof_slope": "14.9 deg"}, 20),
        ("50 deg", {"roof_slope": "15 deg"}, 17.5),
        ("50 deg", {"roof_slope": "30 deg"}, 17.5),
        ("50 deg", {"roof_slope": "31 deg"}, 17.5 * 39 / 40),
        ("50 deg", {"rooftop": "RTU"}, 17.5 / 2),
        ("50 deg", {"type": "parapet", "upper_length": None, "lower_roof": "Porch"}, 20),
        ("10 deg", {"type": "parapet", "upper_length": None}, 17.5),
        ("2 deg", {"type": "parapet", "upper_length": None}, 20),
    ],
)
def test_before_2010_a_drift_lies_on_the_minimum_only_where_its_roof_is_flat(slope, row, under):
    """With pg = 25 psf, pf is 17.5 psf, the minimum is 20 psf, and the snow weighs 17.25 pcf."""
    unit = {"name": "RTU", "size_x": "20 ft", "size_y": "20 ft", "height": "2 ft"}
    more = {"snow_drifts": [STEP | row], "levels": PORCH, "rooftop": [unit]}
    bench = roof("asce7-05", slope, pg=25, more=more)
    assert bench.value("snow.drift_surcharge") == approx(2 * 17.25 - under)


def test_a_curve_that_is_not_built_in_is_not_needed_up_to_30_degrees():
    def gap(slope):
        more = {"snow_drifts": [STEP | {"roof_slope": slope}], "roof": None}
        return roof("asce7-98", 0, Ct=1.1, more=more).gap("snow.drift_surcharge")

    assert (gap("30 deg"), "not built in" in gap("30.1 deg")) == (None, True)


@pytest.mark.parametrize(
    ("levels", "design", "status"),
    [(PORCH, 0.995 * 21, "checked"), (PORCH, 20.89, "partly_checked"), (PORCH[1:], 11, "checked")],
)
def test_a_lower_roofs_design_load_may_be_rounded_by_half_a_percent(levels, design, status):
    bench = roof("asce7-16", "50 deg", design=f"{design} psf", more={"levels": levels})
    assert scope(bench)["snow.roof"].status == status


def test_a_lower_roof_below_a_level_one_needs_no_check_of_its_own():
    bench = roof("asce7-16", 0, design="11 psf", more={"levels": PORCH, "roof": None})
    assert (bench.status("snow.design_load"), scope(bench)["snow.roof"].text) == ("fail", "")


@pytest.mark.parametrize(("width", "status"), [(19.9, "pass"), (19.89, "not_checked")])
def test_the_leeward_width_may_be_rounded_by_half_a_percent(width, status):
    design = {"design_unbalanced": "30 psf", "design_unbalanced_width": f"{width} ft"}
    bench = roof("asce7-16", "4:12", 20, rafters=True, **design)
    assert bench.status("snow.unbalanced_load") == status


def test_a_peak_that_is_too_light_fails_however_narrow_it_is():
    design = {"design_unbalanced": "25 psf", "design_unbalanced_width": "5 ft"}
    bench = roof("asce7-16", "4:12", 20, rafters=True, **design)
    assert bench.status("snow.unbalanced_load") == "fail"


@pytest.mark.parametrize(
    ("design", "noted"),
    [
        ({"design": "30 psf"}, True),
        ({"design": "25 psf"}, False),
        ({"design": "30 psf", "design_unbalanced": "30 psf"}, False),
    ],
)
def test_a_pass_on_the_uniform_load_says_so(design, noted):
    ledger = roof("asce7-16", "4:12", 20, rafters=True, **design).ledger("snow")
    assert ("covers the peak" in str(ledger.rows("snow.unbalanced_load")[0].notes)) == noted


@pytest.mark.parametrize(("pg", "said"), [(20, False), (21, True)])
def test_members_are_said_to_carry_the_peak_only_where_it_is_the_greater(pg, said):
    """A narrow roof's peak is pg, and its minimum is 20 psf."""
    framing = {
        "area_loads": [{"name": "R", "use": "roof", "dead": "15 psf"}],
        "members": [member("B", "W12X26", 20)],
        "beams": [{"member": "B", "load": "R", "spacing": "5 ft"}],
    }
    ledger = roof("ibc-2018", "2:12", 20, pg, rafters=True, more=framing).ledger("beams.shear")
    assert ("carries the peak" in " ".join(ledger.assumptions)) == said


@pytest.mark.parametrize("rule", ["design_load", "drift_load", "unbalanced_load"])
@pytest.mark.parametrize(("design", "status"), [("99 psf", "not_checked"), ("5 psf", "fail")])
def test_a_load_at_strength_level_can_only_fail_under_an_earlier_edition(rule, design, status):
    ground = {"asce7-16": "25 psf", "asce7-22": "40 psf"}
    stated = model("3:12", ground=ground, W2=0.45, design=design, design_unbalanced=design)
    stated |= {"codes": ["asce7-22"], "snow_drifts": [STEP | {"surcharge": design}]}
    (row,) = checker.audit(stated, codes=["asce7-16"], only=f"snow.{rule}").results
    assert row.status == status


def test_snow_too_heavy_for_rain_needs_no_width_of_roof():
    assert roof("asce7-16", "4:12", more={"plan": None}).value("snow.uniform") == approx(21)
