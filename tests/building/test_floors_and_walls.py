"""The floors and walls that follow from the stories' plans, in a building 100 ft by 60 ft."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.building.test_geometry_limits import INSIDE, feet, stack
from tests.building.test_roof import GABLE, building, values
from tests.plans.towers import level, tower, without


@pytest.mark.parametrize(
    ("low", "top", "found"),
    [
        ({}, {}, [False, False, False]),
        # A strip of 0.1 ft along either edge is rounding, and no roof.
        ({}, feet(plan_x=99.8, origin_x=0.1), [False, False, False]),
        ({}, feet(plan_x=99.897), [True, False, False]),
        ({}, feet(plan_x=99.897, origin_x=0.103), [True, False, False]),
        (feet(plan_x=90), {}, [False, True, False]),
        (feet(plan_x=90, origin_x=10), {}, [False, True, False]),
        (feet(plan_x=90), feet(plan_y=50), [True, True, True]),
    ],
)
def test_a_story_is_set_back_or_overhangs_or_both(low, top, found):
    model = building(low=low, top=top)
    set_back, notched = values(model, "set_back", "notched", level="2")
    assert [set_back, *values(model, "overhung", level="2", direction="x"), notched] == found


def test_the_ground_over_a_wider_basement_is_no_roof_and_no_step():
    model = stack((0, feet(plan_x=150)), 12)
    assert values(model, "set_back", level="L0") + values(model, "stepped") == [False, False]


def test_a_story_that_is_only_moved_makes_the_building_stepped():
    model = building(top=feet(origin_x=10))
    assert values(model, "stepped") + values(model, "extent", direction="x") == [True, approx(110)]


@pytest.mark.parametrize(
    ("low", "top", "origin", "length"),
    [
        (feet(plan_x=60, origin_x=30), feet(plan_x=40, origin_x=10), 10, 80),
        (feet(plan_x=60, origin_x=10), feet(plan_x=40, origin_x=50), 10, 80),
        (feet(plan_x=60, origin_x=10), feet(plan_x=40, origin_x=20), 10, 60),
        (INSIDE | feet(plan_x=30, origin_x=50, plan_y=20), {}, 50, 30),
        (INSIDE | feet(plan_x=30), feet(plan_x=80, origin_x=20), 20, 30),
        ({}, feet(origin_x=10), 0, 110),
    ],
)
def test_a_floor_spans_its_story_and_any_overhang_above(low, top, origin, length):
    model, expected = building(low=low, top=top), approx([origin, length])
    assert values(model, "floor_origin", "floor_plan", level="2", direction="x") == expected
    assert values(model, "floor_side", "floor_width", level="2", direction="y") == expected


@pytest.mark.parametrize(
    ("rows", "heights"),
    [
        ([-10, 14, 27], {14: 14, 27: 13}),
        ([-10, (8, INSIDE), 20], {8: 20, 20: 20}),
        ([12, (20, INSIDE), (28, INSIDE), 36, 46], {12: 12, 20: 24, 28: 24, 36: 24, 46: 10}),
    ],
)
def test_an_interior_level_does_not_divide_the_walls(rows, heights):
    bench = Bench(model=stack(*rows))
    found = {z: bench.value("building.wall_height", level=f"L{z}") for z in heights}
    assert found == approx(heights)


def test_a_loft_has_the_walls_of_the_story_below_it():
    rows = (10, (20, feet(plan_x=80)), (26, INSIDE | feet(plan_x=30)))
    model = stack(*rows, roof=GABLE)
    assert values(model, "story_plan", level="L26", direction="x") == approx([80])
    assert values(model, "eave", "roof_level") == approx([20, 20])


def capped(*rows, **top):
    """A penthouse of 20 ft stands over a main roof at 24 ft, which runs from x = 30 to 90 ft."""
    main = (24, feet(plan_x=60, origin_x=30))
    wind = feet(penthouse=20)
    return stack(12, main, *rows, (34, feet(**top)), roof_height="24 ft", wind=wind)


@pytest.mark.parametrize(
    ("model", "origin", "length"),
    [
        (capped(), 50, 20),
        (capped(plan_y=20), 50, 20),
        (capped((29, INSIDE | feet(origin_x=35))), 50, 20),
        (capped(origin_x=35), 35, 20),
        (capped(plan_x=20), 0, 20),
    ],
)
def test_a_penthouse_with_no_place_of_its_own_is_centered_on_its_roof(model, origin, length):
    names = ("story_origin", "story_plan")
    assert values(model, *names, level="L34", direction="x") == approx([origin, length])
    assert values(model, *names, level="L24", direction="y") == approx([0, 60])


@pytest.mark.parametrize(("inside", "words"), [(False, "a narrower story"), (True, "an interior")])
@pytest.mark.parametrize("length", [99, 100])
def test_only_a_narrower_floor_has_its_place_assumed(inside, words, length):
    levels = [level("2", 10, 1000, plan_x=length, interior=inside), level("Roof", 20, 500)]
    ledger = Bench(model=without(tower(levels=levels), "frames")).ledger("stability.overturning")
    assert (f"origin_x is not given for {words}" in str(ledger.assumptions)) == (length < 100)


@pytest.mark.parametrize(
    ("rows", "roof_height", "z"),
    [((0, 12, 24), 11, 12), ((0, 12, 24), 24, 24), ((-10, (8, INSIDE), 16, 30), 12, 16)],
)
def test_the_main_roof_is_never_the_ground_or_a_mezzanine(rows, roof_height, z):
    assert values(stack(*rows, roof_height=f"{roof_height} ft"), "roof_level") == approx([z])


def test_a_square_hips_ridge_is_taken_along_x():
    square = building({"shape": "hip", "slope": "6:12"}, top=feet(plan_x=60))
    assert values(square, "ridge") == ["x"]


def test_the_ledger_lists_a_gables_ridge_and_mean_height():
    assert values(building(GABLE), "ridge_height", "mean_roof_height") == approx([39, 31.5])
