"""What overturns the block and what holds it down. By lrfd, 9000 kip-ft resists wind along y."""

import pytest
from pytest import approx

from checker import audit
from checker.testing import Bench
from tests.stability.test_overturning import RULE, WIND, walls

X, Y = {"direction": "x"}, {"direction": "y"}
UPLIFT = "stability.uplift"


def among(words, texts):
    return any(words in text for text in texts)


def needs(ledger):
    return [entry.needs for entry in ledger.not_audited]


@pytest.mark.parametrize(
    ("method", "lateral", "dead"),
    [("asd", [0.6, 1 / 1.4], [2 / 3, 0.9 - 0.1 / 1.4]), ("lrfd", [1, 1], [0.9, 0.9 - 0.1])],
)
def test_the_alternative_combinations_are_for_allowable_stress_alone(block, method, lateral, dead):
    """IBC 2018 1605.3.2, as recalled: two thirds of D against 0.6W, and 0.9D + E/1.4."""
    keys = {"steel": {"method": method}, "combinations": {"alternative": True}}
    b = Bench(values={"seismic.SDS": 0.5}, model=block(codes=["ibc-2018"], wind=WIND, **keys))
    found = [b.value("stability.load_factor", load=x, **X) for x in ("wind", "seismic")]
    assert found == approx(lateral)
    assert [b.value("stability.dead_factor", load=x) for x in ("wind", "seismic")] == approx(dead)


ROOF = {
    "stability.strip_moment": "77 kip*ft",
    "wind.roof_uplift": "10 kip",
    "wind.rooftop_uplift": "2 kip",
}
UNIT = {"name": "AHU", "size_x": "4 ft", "size_y": "4 ft", "height": "4 ft"}


@pytest.mark.parametrize(
    ("values", "more", "moment"),
    [
        ({}, {}, 77),
        ({}, {"rooftop": [UNIT]}, 77 + 2 * 40),
        ({}, {"roof": {"shape": "gable", "slope": "4:12", "ridge": "x"}}, 10 * 0.65 * 40),
        ({"wind.envelope": True}, {}, 10 * 0.65 * 40),
        ({}, {"roof": {"overhang": "3 ft"}}, 10 * 0.65 * 46),
        ({"building.stepped": True, "building.roof_plan": "10 ft"}, {}, 10 * 8 * 0.65 * 40),
    ],
)
def test_the_moment_of_suction_is_bounded_on_any_roof_but_a_plain_one(block, values, more, moment):
    """The manual's bound: the mean uplift over the footprint, at 0.65 of the roof's length."""
    b = Bench(values=ROOF | values, model=block(wind=WIND, **more))
    assert b.value("stability.suction_moment", "kip*ft", **X) == approx(moment)


def blown(block, moment, suction, parapets=0):
    values = {
        "wind.overturning": f"{moment} kip*ft",
        "stability.suction_moment": f"{suction} kip*ft",
        "wind.parapet_force": f"{parapets} kip",
    }
    model = block(wind=WIND | {"parapet": "4 ft"}) | {"seismic": None}
    return Bench(values=values, model=model).ledger(RULE)


@pytest.mark.parametrize(("force", "status"), [(50, "pass"), (51, "not_checked")])
def test_the_parapets_force_acts_half_their_height_above_the_roof(block, force, status):
    (row,) = blown(block, 8800, 100, force).rows(RULE, **Y)
    assert row.status == status


@pytest.mark.parametrize("code", ["asce7-10", "boca-1999"])
def test_a_model_with_no_earthquake_is_not_told_that_it_is_left_out(block, code):
    model = block(codes=[code], wind=WIND) | {"seismic": None}
    (row,) = Bench(values={"wind.overturning": "9 kip*ft"}, model=model).ledger(RULE).rows(**Y)
    assert row.status == "pass"
    assert not among("is left out of this row", row.notes)


@pytest.mark.parametrize(
    ("moment", "suction", "asked"), [(4000, 4000, False), (4000, 4001, True), (13000, 0, False)]
)
def test_a_pass_that_wind_on_both_axes_could_undo_asks_for_that_case(block, moment, suction, asked):
    """Three quarters of the walls' moment, with three quarters of the suction from each axis."""
    assert among("both axes", needs(blown(block, moment, suction))) == asked


def test_the_block_turns_about_the_edges_of_a_narrower_basement(block):
    model = block()
    narrow = {"name": "0", "elevation": "0 ft", "plan_x": "30 ft", "origin_x": "4 ft"}
    model["levels"] = [narrow, model["levels"][0] | {"plan_x": "40 ft", "origin_x": "0 ft"}]
    b = Bench(model=model)
    assert [b.value(f"stability.{x}_edge", "ft", **X) for x in ("near", "far")] == approx([4, 34])
    assert b.value("stability.dead_moment", "kip*ft", **X) == approx(1000 * 14)


@pytest.mark.parametrize(("stored", "status"), [(0, "pass"), (100, "pass"), (1000, "fail")])
def test_what_is_stored_on_a_floor_does_not_resist(block, stored, status):
    b = Bench(values={"gravity.level_transient": f"{stored} kip"}, model=block())
    (row,) = b.ledger(RULE).rows(RULE, **Y)
    assert (row.limit.value, row.status) == (approx(0.8 * (1000 - stored) * 10), status)
    assert among("only dead load resists", map(str.lower, row.notes)) == (stored > 0)


def on_a_podium(block, upper, lower, **more):
    podium = {"level": "1", "system": "concrete-special-wall", "two_stage": True, "rho": lower}
    model = block(seismic={"podium": podium, "rho": upper}, wind=WIND, **more)
    model["levels"].append({"name": "2", "elevation": "250 in", "weight": "500 kip"})
    return model


@pytest.mark.parametrize(("upper", "lower", "rho"), [(1, 1.3, 1.3), (1.3, 1, 1.3), (1, 1, 1)])
def test_the_base_takes_the_larger_rho_of_the_two_portions(block, upper, lower, rho):
    b = Bench(model=on_a_podium(block, upper, lower))
    found = [b.value("stability.base_factor", load=x, **X) for x in ("wind", "seismic")]
    assert found == approx([1, rho])


def test_the_podiums_rho_replaces_the_upper_one(block):
    rhos = {"seismic.rho": 1.2, "seismic.podium_rho": 1.5}
    b = Bench(values=rhos, model=on_a_podium(block, 1, 1))
    assert b.value("stability.base_factor", load="seismic", **X) == approx(1.5)


def test_a_wall_through_a_podium_takes_the_upper_portions_shear_amplified(block):
    model = on_a_podium(block, 1, 1, frames=walls(length="40 ft", dead_load="900 kip"))
    b = Bench(values={"frame.shear": "12 kip", "seismic.amplification": 1.5}, model=model)
    wind, quake = b.ledger(UPLIFT).rows(UPLIFT, frame="A")
    found = {row.subject["load"]: row for row in (wind, quake)}
    assert found["wind"].demand.value == approx((12 * 100 + 12 * 150) / 480)
    assert found["seismic"].demand.value == approx((12 * 100 + 1.5 * 12 * 150) / 480)
    assert [x for x, row in found.items() if among("on the roof", row.notes)] == ["wind"]


def by_asd(block, rule, **more):
    """Written for strength design, and audited by allowable stress."""
    model = block(steel={"method": "lrfd"}, bases={"asd": {"steel": {"method": "asd"}}}, **more)
    return audit(model, basis="asd", only=rule).rows(rule)


@pytest.mark.parametrize(("strength", "status"), [(0, "pass"), (1, "not_checked")])
def test_anchorage_for_the_other_method_takes_a_pass_away(block, strength, status):
    wall = walls(length="40 ft", dead_load="900 kip", anchorage=f"{strength} kip")
    piles = {"anchorage": f"{strength} kip*ft"}
    rows = [*by_asd(block, UPLIFT, frames=wall), *by_asd(block, RULE, stability=piles)]
    assert [row.status for row in rows] == [status] * 3


@pytest.mark.parametrize(("kip", "status"), [(900, "not_checked"), (1, "fail")])
def test_a_storys_own_design_strength_is_not_an_allowable_one(block, kip, status):
    frames = [row | {"capacity": "900 kip", "kind": "moment-frame"} for row in walls()]
    keys = {"frames": frames, "level": {"moment_frame_capacity_x": f"{kip} kip"}}
    dual = {"system": "dual-steel-eccentric-braces"}
    x, y = by_asd(block, "seismic.dual_frames", seismic=dual, **keys)
    assert (x.status, y.status) == (status, "not_checked")
    assert ("in levels is written for lrfd" in " ".join(x.notes)) == (status == "not_checked")
    assert "is taken as an available strength" not in " ".join(x.notes)


STORE = {"area_loads": [{"name": "S", "use": "light-storage", "dead": "80 psf"}]}
AREAS = {"floor_areas": [{"level": "1", "load": "S", "area": "800 ft^2"}]}
FLOOR = {"name": "1", "elevation": "100 in", "weight": "1000 kip"}
FOOTING = {"name": "0", "elevation": "0 ft", "dead_weight": "50 kip"}
HELD = {"frames": walls(length="20 ft", dead_load="40 kip")}


@pytest.mark.parametrize(
    ("keys", "left"),
    [
        ({}, set()),
        ({"wind": None}, {"site's wind"}),
        ({"seismic": None}, {"under seismic"}),
        (HELD, {"net of the suction"}),
        (HELD | {"wind": None}, {"site's wind"}),
        (STORE, {"storage floor"}),
        (STORE | {"levels": [FOOTING, FLOOR]}, {"storage floor"}),
        (STORE | {"levels": [FLOOR | {"dead_weight": "900 kip"}]}, set()),
        (STORE | AREAS, set()),
    ],
)
def test_what_the_scope_still_asks_of_overturning(block, keys, left):
    scope = Bench(model=block(wind=WIND) | keys).ledger(RULE).scope
    (text,) = (entry.text for entry in scope if entry.id == RULE)
    words = ("site's wind", "under seismic", "net of the suction", "storage floor")
    assert {x for x in words if x in text} == left
