"""Unbalanced snow, the members that carry it, and what the scope says of sloped roofs."""

from math import sqrt

import pytest
from pytest import approx

import checker
from checker.reports.criteria import criteria
from tests.snow.sloped import model, roof, scope

PARTS = ("ridge_drift", "unbalanced_surcharge", "unbalanced_width", "unbalanced_windward")


def parts(bench):
    return [bench.value(f"snow.{name}") for name in PARTS]


def test_orourkes_wide_gable():
    """Examples 4-3 and 6-2 of the guide to ASCE 7-10, which rounds ps to 25 psf."""
    bench = roof("asce7-10", "1/2:12", 130, 30, Ct=1.2)
    hd, surcharge, _, windward = parts(bench)
    assert bench.value("snow.uniform") == approx(25.2)
    assert (hd, surcharge, windward) == approx((3.97, 14.5, 7.5), rel=0.01)


def test_example_1_of_the_2022_commentary():
    bench = roof("asce7-22", "6:12", 30, 30, Ct=1.14, W2=0.55)
    assert parts(bench)[:3] == approx([2.46, 31.1, 9.3], rel=0.005)


@pytest.mark.parametrize(
    ("code", "expected"),
    [("asce7-16", [1.627, 15.59, 7.51, 30.71]), ("asce7-22", [1.5027, 14.40, 6.94, 29.52])],
)
def test_the_anderson_rohr_calculator(code, expected):
    bench = roof(code, "4:12", 30, 20, Ce=0.9, Ct=1.2, W2=0.35)
    assert [*parts(bench)[:3], bench.value("snow.unbalanced")] == approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("code", "lu", "on_hd"), [("asce7-05", 25, 1), ("asce7-10", 20, 1), ("asce7-16", 20, sqrt(1.2))]
)
def test_the_least_fetch_and_the_importance_factor(code, lu, on_hd):
    bench = roof(code, "4:12", 15, 30, category="IV", rafters=False)
    hd = on_hd * (0.43 * lu ** (1 / 3) * 40**0.25 - 1.5)
    assert parts(bench) == approx([hd, hd * 17.9 / sqrt(3), 8 * hd * sqrt(3) / 3, 0.3 * 25.2])


def test_the_surcharge_ends_at_the_eave():
    assert roof("asce7-16", "1/2:12", 21, 60).value("snow.unbalanced_width") == approx(21)


@pytest.mark.parametrize(
    ("code", "leeward"),
    [("asce7-02", 1.5 * 23.1), ("asce7-05", 33), ("asce7-16", 33), ("asce7-22", 30)],
)
def test_a_narrow_roof_of_rafters(code, leeward):
    narrow, wide = (roof(code, "4:12", W, category="III", rafters=True, W2=0.5) for W in (20, 20.1))
    assert narrow.value("snow.unbalanced") == approx(leeward)
    assert narrow.value("snow.unbalanced_windward") == 0
    assert wide.value("snow.unbalanced_windward") == approx(0.3 * wide.value("snow.ps"))


def test_what_the_form_needs_is_not_guessed():
    assert "snow.rafters" in roof("asce7-16", "4:12", 20).gap("snow.unbalanced")
    assert "snow.W2" in roof("asce7-22", "4:12").gap("snow.unbalanced")
    assert "not built in" in roof("asce7-98", "4:12").gap("snow.unbalanced")
    assert roof("asce7-22", "4:12", design="99 psf").status("snow.unbalanced_load") == "not_checked"


@pytest.mark.parametrize(("pg", "beta"), [(15, 1), (20, 1), (30, 0.75), (40, 0.5), (60, 0.5)])
def test_asce_7_02_loads_the_whole_leeward_side(pg, beta):
    bench = roof("asce7-02", "4:12", 30, pg, Ce=0.9)
    assert bench.value("snow.unbalanced") == approx(1.2 * (1 + beta / 2) * 0.7 * pg)
    assert bench.value("snow.unbalanced_windward") == approx(0.3 * 0.7 * 0.9 * pg)


@pytest.mark.parametrize(
    ("code", "W", "outside", "inside"),
    [
        ("asce7-02", 140, ["0.99 deg", "70.1 deg"], ["1 deg", "70 deg"]),
        ("asce7-05", 140, ["2.37 deg", "70.1 deg"], ["1/2:12", "70 deg"]),
        ("asce7-05", 28, ["2.99 deg"], ["3 deg"]),
        *(
            (code, 28, ["2.37 deg", "7.1:12"], ["1/2:12", "2.38 deg", "7:12"])
            for code in ("asce7-10", "asce7-16", "asce7-22")
        ),
    ],
)
def test_the_range_of_slopes(code, W, outside, inside):
    found = [roof(code, slope, W).value("snow.unbalances") for slope in (*outside, *inside)]
    assert found == [False] * len(outside) + [True] * len(inside)


def test_a_hip_is_loaded_as_a_gable_and_a_monoslope_is_not():
    hip, gable, mono = (roof("asce7-16", "4:12", shape=x) for x in ("hip", "gable", "monoslope"))
    assert hip.value("snow.unbalanced") == gable.value("snow.unbalanced")
    assert "snow.unbalanced" not in scope(mono)
    assert roof("asce7-16", "4:12", pg=0).ledger("snow").results == []


def warehouse(more=None, **snow):
    """ps = 0.7 × 1.13 × 40 = 31.64 psf; hd = 2.85 ft; 2.85 × 19.2 / √4 = 27.36 psf over 15.2 ft."""
    return roof("ibc-2024", "3:12", 60, 40, Ct=1.13, W2=0.45, more=more, **snow)


@pytest.mark.parametrize(
    ("design", "peak", "width", "statuses", "standing"),
    [
        (35, None, None, ["not_checked", "not_audited"], "open"),
        (None, None, None, ["not_audited", "not_audited"], "open"),
        (60, None, None, ["pass", "not_audited"], "partly_checked"),
        (35, 59, None, ["pass", "not_audited"], "partly_checked"),
        (35, 59, 15.2, ["pass", "pass"], "checked"),
        (60, 58, 15, ["fail", "fail"], "checked"),
    ],
)
def test_the_design_against_the_peak_and_its_width(design, peak, width, statuses, standing):
    stated = {
        "design": design and f"{design} psf",
        "design_unbalanced": peak and f"{peak} psf",
        "design_unbalanced_width": width and f"{width} ft",
    }
    bench = warehouse(**stated)
    assert bench.value("snow.unbalanced") == approx(59.0, abs=0.01)
    assert [bench.status(f"snow.unbalanced_{x}") for x in ("load", "extent")] == statuses
    assert scope(bench)["snow.unbalanced"].status == standing


def test_a_uniform_leeward_load_has_no_width_to_check():
    for code in ("asce7-02", "asce7-16"):
        bench = roof(code, "4:12", 20, rafters=True, design_unbalanced="32 psf")
        assert scope(bench)["snow.unbalanced"].status == "checked"


def test_an_analysis_may_lack_the_case():
    cases = {"cases": [{"name": "S", "type": "snow"}]}
    bench = warehouse(cases, design_unbalanced="60 psf", design_unbalanced_width="16 ft")
    assert scope(bench)["snow.unbalanced"].status == "partly_checked"


def test_a_peak_at_strength_level_passes_under_no_earlier_edition():
    ground = {"asce7-16": "25 psf", "asce7-22": "40 psf"}
    stated = model("3:12", ground=ground, W2=0.45, design_unbalanced="60 psf")
    ledger = checker.audit(stated | {"codes": ["asce7-22"]}, codes=["asce7-16"])
    assert ledger.rows("snow.unbalanced_load")[0].status == "not_checked"


def test_a_design_peak_with_no_ridge_is_warned_of():
    bench = roof("asce7-16", "4:12", shape="monoslope", design_unbalanced="40 psf")
    assert "is not checked" in bench.ledger("snow").warnings[0]


def test_the_design_criteria_state_them():
    stated = {x.words: x.text for x in criteria(warehouse().ledger())}
    assert stated["Slope factor, Cs"] == "1"
    assert stated["Unbalanced snow load, leeward peak"] == "59 psf"


def loads(*rows):
    return {"area_loads": [{"name": f"L{n}", "use": "roof", **row} for n, row in enumerate(rows)]}


def test_each_area_load_takes_the_snow_of_its_own_roof():
    rows = ({"slope": "14 deg"}, {"slope": 0}, {"use": "balcony"}, {}, {"slope": "6:12"})
    bench = warehouse(loads(*rows))
    found = [bench.value("gravity.S", area_load=f"L{n}") for n in range(4)]
    assert found == approx([59, 31.64, 31.64, 59], abs=0.01)
    assert "Unbalanced" in bench.gap("gravity.S", area_load="L4")
    assert "slope is not that of roof" in scope(bench)["snow.unbalanced"].text


def test_only_a_sole_roof_takes_the_relief_of_the_slope():
    def found(*rows):
        bench = roof("asce7-16", "50 deg", more=loads(*rows))
        return [bench.value(f"gravity.{x}", area_load="L0") for x in ("S", "pitch")]

    assert found({}) == approx([10.5, 1.19175], rel=1e-5)
    assert found({}, {}) == approx([21, 0])
    assert found({"slope": "50 deg"}, {}) == approx([10.5, 1.19175], rel=1e-5)


def test_a_level_load_beside_a_steep_roof_keeps_its_minimum_and_rain():
    bench = roof("asce7-16", "50 deg", pg=10, more=loads({"use": "balcony"}))
    assert bench.value("gravity.S") == approx(7 + 5)


def test_a_sole_roof_load_of_another_slope_is_warned_of_and_does_not_escape():
    bench = warehouse(loads({"slope": 0}))
    assert bench.value("gravity.S") == approx(59, abs=0.01)
    assert "differs from the slope of L0" in bench.ledger().warnings[0]


def test_a_beam_and_a_column_carry_the_peak():
    steel = {"material": "A992", "length": "20 ft"}
    bench = warehouse(
        loads({"dead": "15 psf", "slope": "3:12"})
        | {
            "members": [
                {"name": "B", "section": "W12X26", "Lb": "0 ft", **steel},
                {"name": "C", "section": "W8X31", **steel},
            ],
            "beams": [{"member": "B", "load": "L0", "spacing": "5 ft"}],
            "columns": [{"member": "C", "line": "A", "top": "Eave"}],
            "column_areas": [{"line": "A", "level": "Eave", "load": "L0", "area": "400 ft^2"}],
        }
    )
    assert bench.value("beams.wS", "plf") == approx(59 * 5, abs=0.05)
    assert bench.value("takedown.snow", member="C") == approx(59 * 0.4, abs=0.01)
    assert bench.status("beams.flexure") == bench.status("steel.interaction", member="C") == "pass"


@pytest.mark.parametrize(
    ("slope", "snow", "listed"),
    [
        ("1/4:12", {}, False),
        ("1/2:12", {}, True),
        ("2:12", {"slippery": False}, False),
        ("2.1:12", {"slippery": False}, True),
    ],
)
def test_sliding_snow_is_named(slope, snow, listed):
    assert ("snow.sliding" in scope(roof("asce7-16", slope, **snow))) == listed


@pytest.mark.parametrize(
    ("code", "keys", "listed"),
    [
        ("asce7-16", {"overhang": 2}, True),
        ("asce7-16", {}, False),
        ("asce7-16", {"overhang": 2, "roof_R": 30}, False),
        ("asce7-16", {"overhang": 2, "Ct": 1.1}, False),
        ("asce7-22", {"overhang": 2, "Ct": 1.1, "roof_R": 30}, True),
        ("asce7-22", {"overhang": 2, "Ct": 1.2}, False),
    ],
)
def test_ice_on_an_overhang_is_named(code, keys, listed):
    assert ("snow.eaves" in scope(roof(code, "4:12", **keys))) == listed


@pytest.mark.parametrize("code", ["boca-1996", "boca-1999"])
def test_a_stated_unbalanced_load_has_a_row_where_snow_is_not_built_in(code):
    (row,) = roof(code, "4:12", design_unbalanced="40 psf").ledger().rows("snow.unbalanced_load")
    assert (row.status, "not built in" in str(row.notes)) == ("not_checked", True)


@pytest.mark.parametrize(
    ("code", "W", "width", "uniform", "status"),
    [
        ("asce7-16", 20, 20, 21, "pass"),
        ("asce7-16", 20, 19.8, 21, "not_checked"),
        ("asce7-16", 20, 5, 30, "pass"),
        ("asce7-16", 40, 15, 21, "pass"),
        ("asce7-02", 40, 40, 21, "pass"),
        ("asce7-02", 40, 15, 21, "not_checked"),
    ],
)
def test_a_load_with_no_surcharge_must_reach_the_eave(code, W, width, uniform, status):
    """Rafters of 20 ft take pg = 30 psf on the whole leeward side. So does any roof under
    ASCE 7-02, which at 40 ft takes 1.2 × (1 + 0.75 / 2) × 21 = 34.7 psf."""
    design = {"design": f"{uniform} psf", "design_unbalanced": "60 psf", "rafters": True}
    bench = roof(code, "4:12", W, design_unbalanced_width=f"{width} ft", **design)
    assert bench.status("snow.unbalanced_load") == status
