"""What the scope says of the building as a whole."""

import pytest

from checker.testing import Bench
from tests.building.test_geometry_limits import stack
from tests.plans.towers import WIND, level, tower, without

MEMBER = {"name": "B", "section": "W16X31", "material": "A992", "length": "20 ft", "Lb": "0 ft"}


def entry(model, name, *rules):
    scope = Bench(model=model).ledger(f"building.{name}", *rules).scope
    return next((each for each in scope if each.id == f"building.{name}"), None)


@pytest.mark.parametrize(
    ("category", "h", "listed"),
    [("III", 75, False), ("III", 75.1, True), ("IV", 75.1, True), ("II", 200, False)],
)
def test_ties_are_asked_of_an_important_building_over_75_ft(category, h, listed):
    """IBC 2018 §1616, and the definition of a high-rise building in §202, as recalled."""
    model = stack(h, codes=["ibc-2018"], risk_category=category)
    assert (entry(model, "high_rise") is not None) == listed


DRIFT = {
    "cases": [{"name": "W", "type": "wind", "direction": "x"}],
    "drifts": [{"level": "L0", "case": "W", "drift": "0.1 in"}],
}


@pytest.mark.parametrize(
    ("model", "named"),
    [
        (stack(-10, 0, 12), "L-10"),
        (stack((0, {"weight": "1 kip"}), (12, {"weight": "1 kip"})), "L0"),
        (stack(0, 12, **DRIFT), "L0"),
        (stack((0, {"weight": "0 kip"}), 12), None),
    ],
)
def test_a_basement_is_a_level_below_the_base_or_one_on_it_that_weighs_or_moves(model, named):
    found = entry(model, "basement", "drift.below_base")
    assert (found and found.why.partition("leave out ")[2].partition(", at or")[0]) == named


def test_a_load_standard_is_asked_for_only_where_none_is_chosen():
    found = [entry({"codes": [code]}, "loads") for code in ("aisc360-16", "asce7-16")]
    assert [each and each.status for each in found] == ["open", None]


def analysed(kind, loaded="C"):
    cases = [{"name": "C", "type": kind}, {"name": "D", "type": "dead"}]
    forces = [{"member": "B", "case": loaded, "P": "1 kip"}]
    return {"codes": ["asce7-10"], "members": [MEMBER], "cases": cases, "forces": forces}


ONE_STORY = tower(above=(), levels=[level("2", 10, 1000)], wind=WIND)
LACKS = ("forces under wind", "site's wind", "under seismic", "all of them", "frames interact")


@pytest.mark.parametrize(
    ("model", "lacking"),
    [
        (ONE_STORY, []),
        (without(ONE_STORY, "wind"), ["site's wind"]),
        (without(ONE_STORY, "seismic"), ["under seismic"]),
        (tower(wind=WIND), ["frames interact"]),
        (without(tower(), "frames", "seismic"), ["forces under wind"]),
        (analysed("wind", loaded="D"), ["forces under wind"]),
        (analysed("wind"), ["all of them"]),
    ],
)
def test_what_the_lateral_system_still_needs(model, lacking):
    text = entry(model, "lateral_system", "frame.strength").text
    assert [words for words in LACKS if words in text] == lacking


SLAB = {"name": "S", "thickness": "6 in", "rib_height": "3 in", "fc": "4 ksi", "weight": "57 psf"}


@pytest.mark.parametrize("both", [False, True])
def test_a_point_load_and_a_slab_each_leave_more_to_check(both):
    model = {
        "codes": ["ibc-2018"],
        "area_loads": [{"name": "A", "use": "office", "dead": "80 psf"}],
        "members": [MEMBER],
        "slabs": [SLAB],
        "beams": [
            {"member": "B", "load": "A", "spacing": "8 ft"}
            | ({"slab": "S", "studs": 20} if both else {})
        ],
        "point_loads": [{"member": "B", "at": "5 ft", "dead": "1 kip"}] * both,
    }
    assert ("webs and bracing" in entry(model, "gravity_system", "beams").text) == both
    assert ("creep and shrinkage" in entry(model, "serviceability", "beams").text) == both


@pytest.mark.parametrize(("open_", "rows"), [(None, []), ("the site is right", ["not_checked"])])
def test_a_model_with_an_item_to_confirm_cannot_pass(open_, rows):
    ledger = Bench(model=stack(12, to_confirm=open_)).ledger("building.confirmed")
    assert [row.status for row in ledger.results] == rows
