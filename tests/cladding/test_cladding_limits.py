"""Where a row may lie, which velocity pressure it takes, and what its ledger says of it."""

from math import exp, log, radians, tan

import pytest
from pytest import approx

import checker
from checker.errors import InputError
from checker.testing import Bench
from tests.anchorage.test_wall_anchors import ROW as ANCHOR
from tests.cladding.clad import bench, building, row
from tests.cladding.test_cladding_ledger import AMPLE, RULE, STEPPED, listed, said
from tests.cladding.test_cladding_pressures import q
from tests.diaphragms.buildings import box

TWO = [{"name": "2", "elevation": "15 ft"}, {"name": "Roof", "elevation": "30 ft"}]
GABLE = {"shape": "gable", "slope": "6/12", "ridge": "x", "overhang": "4 ft"}


def judged(cladding, values=None, code="asce7-16", **model):
    (found,) = bench(code, cladding, values, **model).ledger(RULE).results
    return found


def table(**model):
    return Bench(model=building(**model)).ledger("cladding")


@pytest.mark.parametrize(("exposure", "terrain"), [("B", (7, 1200)), ("C", (9.5, 900))])
def test_asce_7_16_holds_kz_at_15_ft(exposure, terrain):
    b = bench("asce7-16", row(elevation="5 ft"), h=12, wind={"exposure": exposure})
    assert [b.value(f"cladding.{x}") for x in ("qh", "qz")] == approx([q(15, *terrain)] * 2)


@pytest.mark.parametrize(("least", "Kz"), [(15, 0.5), (15.5, 2.01 * (15.5 / 1200) ** (2 / 7))])
def test_a_stated_kh_carries_through_unless_cladding_has_a_higher_floor(least, Kz):
    values = {"wind.Kh": 0.5, "cladding.least_height": f"{least} ft"}
    b = bench("asce7-16", row(), values, h=12, wind={"exposure": "B"})
    assert b.value("cladding.qh") == approx(0.00256 * Kz * 0.85 * 115**2)


@pytest.mark.parametrize(("raised", "qp"), [(20, q(33)), (40, 40)])
def test_a_parapet_takes_no_less_than_the_roofs_velocity_pressure(raised, qp):
    b = bench("asce7-16", row(), {"cladding.qh": f"{raised} psf"}, wind={"parapet": "3 ft"})
    assert b.value("cladding.qp") == approx(qp)


def test_a_tall_wall_on_a_hill_takes_the_greatest_pressure_up_to_its_roof():
    hill = {"shape": "ridge", "H": "400 ft", "Lh": "2000 ft", "x": "0 ft"}
    b = bench("asce7-16", row(), {"cladding.qh": "20 psf"}, h=90, wind={"topography": hill})
    assert b.value("cladding.q") == approx(q(90) * (1 + 1.45 * 0.2 * exp(-3 * 90 / 2000)) ** 2)


def test_the_zones_of_a_tall_building_are_at_least_3_ft_wide():
    assert bench("asce7-16", row(), h=61, plan=(60, 25)).value("cladding.a") == approx(3)


@pytest.mark.parametrize(
    ("slope", "h", "flat"), [(3, 30.5, True), (3.1, 30, False), (0, 30.51, False)]
)
def test_a_roof_is_taken_as_flat_up_to_3_degrees_and_6_in_over_its_level(slope, h, flat):
    loads = [{"name": "R", "use": "roof", "dead": "9 psf", "slope": tan(radians(slope))}]
    b = bench("asce7-16", row("roof", 1), area_loads=loads, roof_height=f"{h} ft")
    assert b.value("cladding.roof_figure") == ("flat" if flat else "none")


@pytest.mark.parametrize(
    ("surface", "model", "limit", "side"),
    [
        ("wall", {}, 30.5, "above"),
        ("parapet", {}, 33.5, "above"),
        ("wall", {"roof_height": "36 ft"}, 30 + 2 * 6 + 0.5, "above"),
        ("wall", {"roof": GABLE}, 30 + 50 / 2 + 0.5, "above"),
        ("overhang", {"roof": GABLE}, 30 - 4 / 2 - 0.5, "below"),
    ],
)
def test_a_row_may_lie_6_in_beyond_the_main_roof(surface, model, limit, side):
    """A mean roof height 6 ft over the top level allows a ridge 12 ft over it."""
    zone, beyond = "2e" if surface == "overhang" else 4, 0.01 if side == "above" else -0.01
    rows = [
        row(surface, zone, name=name, elevation=f"{z} ft")
        for name, z in (("on", limit), ("off", limit + beyond))
    ]
    b = Bench(model=building(levels=TWO, cladding=rows, wind={"parapet": "3 ft"}) | model)
    assert b.gap("cladding.negative", cladding="on") is None
    assert f"is {side} the main roof" in b.gap("cladding.negative", cladding="off")


def test_a_parapets_row_needs_the_parapets_height():
    assert "wind.parapet" in bench("asce7-16", row("parapet")).gap("cladding.negative")


@pytest.mark.parametrize(
    ("zone", "width", "status"), [(1, 36, "not_checked"), (1, 36.1, "pass"), (2, 15, "pass")]
)
def test_zone_1_starts_beyond_a_band_of_0_6_h_on_each_side(zone, width, status):
    assert judged(row("roof", zone, **AMPLE), plan=(200, width)).status == status


def test_a_refused_roof_zone_is_told_the_roofs_zones_and_not_the_overhangs():
    with pytest.raises(InputError, match="its zones are 1, 2, 3"):
        bench("asce7-10", row("roof", "2e"), roof=("gable", 15))


@pytest.mark.parametrize(
    ("model", "undescribed"), [({"roof_height": "36 ft"}, True), ({"roof": ("hip", 28)}, False)]
)
def test_a_roof_with_no_figure_gives_one_reason(model, undescribed):
    ledger = table(cladding=[row("roof", 1)], **model)
    for found in (*ledger.results, ledger.value("cladding.left_out")):
        reasons = ["describe it under roof" in said(found), "is not carried" in said(found)]
        assert reasons == [undescribed, not undescribed]


@pytest.mark.parametrize(("sense", "parapet"), [("negative", 3), ("positive", 3), ("negative", 2)])
def test_a_corner_that_a_parapet_eases_says_so(sense, parapet):
    cladding = row("roof", 3, **{f"design_{sense}": "99 psf"})
    found = judged(cladding, code="asce7-02", wind={"parapet": f"{parapet} ft"})
    assert ("the suction of zone 2" in said(found)) == ((sense, parapet) == ("negative", 3))


def test_the_table_has_five_areas():
    found = table()
    for area in (10, 20, 50, 100, 500):
        GCp = 0.9 * (-1.1 + 0.3 * log(area / 10) / log(50))
        cell = {"cladding_surface": "wall", "zone": "4", "effective_area": f"{area} ft²"}
        assert found.value("cladding.zone_negative", **cell).value == approx(q(30) * (GCp - 0.18))


@pytest.mark.parametrize(("h", "surfaces"), [(60, set()), (61, {"wall"})])
def test_the_table_says_that_a_tall_walls_push_is_that_at_its_top(h, surfaces):
    cells = listed(table(h=h), "cladding.zone_positive")
    assert {x.subject["cladding_surface"] for x in cells if "at its top" in said(x)} == surfaces


def test_lower_roofs_are_left_out_of_the_roofs_part_of_the_table():
    assert table(levels=STEPPED).value("cladding.left_out").subject == {"cladding_surface": "roof"}


@pytest.mark.parametrize(("h", "penthouse"), [(29.5, False), (29.4, True)])
def test_a_level_more_than_6_in_over_the_roof_is_a_penthouse(h, penthouse):
    rows = [row(name="anywhere", **AMPLE), row(name="placed", elevation="10 ft", **AMPLE)]
    ledger = table(levels=TWO, roof_height=f"{h} ft", cladding=rows)
    left_out = [x.subject["cladding_surface"] for x in listed(ledger, "cladding.left_out")]
    assert left_out == ["wall"] * penthouse
    noted = [x.subject["cladding"] for x in ledger.results if "not above them" in said(x)]
    assert noted == ["anywhere"] * penthouse


@pytest.mark.parametrize(("code", "moved"), [("asce7-10", True), ("asce7-22", False)])
def test_a_pressure_in_a_zone_that_has_moved_says_so(code, moved):
    model = building(code, cladding=[row("roof", 1)])
    ledger = checker.audit(model, codes=["asce7-16"], only="cladding")
    assert ("lies elsewhere" in said(ledger.value("cladding.negative"))) == moved


def test_each_design_pressure_meets_its_own_sense():
    b = bench("asce7-16", row(design_positive="40 psf", design_negative="-50 psf"))
    found = [b.value(RULE, sense=x) for x in ("positive", "negative")]
    assert found == approx([1.08 * q(30) / 40, 1.17 * q(30) / 50])


@pytest.mark.parametrize(
    ("design", "more", "hinted"),
    [(29.84, {}, False), (29.85, {}, True), (50, {}, False), (30, {"method": "lrfd"}, False)],
)
def test_a_failure_that_0_6_w_would_explain_says_so(design, more, hinted):
    """0.6 of 50 psf, less the 0.5% for rounding, is 29.85 psf."""
    found = judged(row(design_positive=f"{design} psf", **more), {"cladding.p": "50 psf"})
    assert ("say method: asd" in said(found)) == hinted


@pytest.mark.parametrize("rows", [[], [row(**AMPLE)]])
def test_rows_under_no_code_for_wind_are_not_checked(rows):
    ledger = table(code="aisc360-16", **({"cladding": rows} if rows else {}))
    assert [x.status for x in ledger.results] == ["not_checked"] * len(rows)


NEEDS = ("site's wind", "cannot be found", "each component's", "pressures for C", "all of them")


@pytest.mark.parametrize(
    ("change", "needs"),
    [
        ({}, {"each component's"}),
        ({"wind": None}, {"site's wind", "each component's"}),
        ({"wind": {"speed": "115 mph"}}, {"cannot be found", "each component's"}),
        ({"cladding": [row(design_positive="99 psf")]}, {"pressures for C", "all of them"}),
        ({"cladding": [row(**AMPLE)]}, {"all of them"}),
    ],
)
def test_the_scope_asks_for_what_is_lacking(change, needs):
    model = {key: x for key, x in (building() | change).items() if x}
    (entry,) = Bench(model=model).ledger("cladding").scope
    assert {words for words in NEEDS if words in entry.text} == needs
    assert ("both design pressures" in entry.text) == ("pressures for C" in needs)


@pytest.mark.parametrize(
    ("stated", "capacity", "low", "corners_left"),
    [
        (39.8, 2, False, False),
        (39.7, 2, True, False),
        (20, 1.99, True, True),
        (20, 1.6, True, True),
    ],
)
def test_an_anchor_under_less_wind_than_cladding_takes(stated, capacity, low, corners_left):
    """On its 40 ft², zone 4 gives 1.6 kip and zone 5 gives 2 kip."""
    anchor = ANCHOR | {"level": "Roof"}
    anchor |= {"wind_pressure": f"{stated} psf", "capacity": f"{capacity} kip"}
    values = {"cladding.anchor_zone_4": "40 psf", "cladding.anchor_zone_5": "50 psf"}
    ledger = Bench(values=values, model=building(wall_anchors=[anchor])).ledger("anchorage")
    (found,) = ledger.rows("anchorage.anchor", load="wind")
    assert (found.status, "is below the wall's suction" in said(found)) == ("pass", low)
    assert ("wall zone 5" in ledger.scope[0].text) == corners_left


@pytest.mark.parametrize(
    ("wind", "stated", "noted"),
    [
        ({"speed": "115 mph"}, 20, ["wind"]),
        ({"speed": "115 mph"}, 0, []),
        ({"speed": "115 mph", "exposure": "C"}, 20, []),
        (None, 20, []),
    ],
)
def test_an_anchors_wind_that_cannot_be_held_against_cladding_says_so(wind, stated, noted):
    anchor = ANCHOR | {"wind_pressure": f"{stated} psf", "capacity": "9 kip"}
    model = {key: x for key, x in (box(wall_anchors=[anchor]) | {"wind": wind}).items() if x}
    rows = Bench(model=model).ledger("anchorage").results
    assert [x.subject["load"] for x in rows if "taken as stated" in said(x)] == noted


@pytest.mark.parametrize("conversion", [1 / 1.6, 1, 2])
def test_a_design_pressure_follows_the_conversion_between_editions(conversion):
    b = bench("asce7-16", row(**AMPLE), {"cladding.conversion": conversion})
    assert b.value("cladding.design", sense="positive") == approx(500 * conversion)


def test_a_review_sees_that_the_internal_pressure_was_left_out():
    reported = [{"name": "cladding.negative", "value": f"{-1.26 * q(30):.2f} psf"}]
    (finding,) = checker.review(building(cladding=[row("wall", 5)], reported=reported)).findings
    assert "leaving out the internal pressure" in finding.hint


@pytest.mark.parametrize("stated", "xy")
def test_an_exposure_stated_in_one_direction_does_not_stand_for_both(stated):
    b = bench("asce7-16", row(), wind={"exposure": {stated: "B"}})
    assert "wind.exposure" in b.gap("cladding.negative")
