"""Lower roofs with their parapets, and what stands above the main roof."""

import pytest
from pytest import approx

from checker import InputError
from checker.testing import Bench

X, Y = {"direction": "x"}, {"direction": "y"}
ABOVE_40 = {"roof_height": "40 ft"}


def across_y(origin, width, **more):
    return {"origin_x": f"{origin} ft", "plan_x": f"{width} ft", **more}


@pytest.fixture
def stacked(model):
    """On a plan of 200 by 100 ft, each level has the keys given for its elevation."""

    def bench(levels, top=None, values=None, **wind):
        described = model(list(levels), (200, 100), top, **wind)
        for row, own in zip(described["levels"], levels.values(), strict=True):
            row |= own
        return Bench("asce7-16", values, model=described)

    return bench


def assumes(b, words):
    return any(words in text for text in b.ledger("wind.base_shear").assumptions)


def test_a_lower_roofs_parapet_acts_at_the_middle_of_what_is_uncovered(stacked):
    """The podium runs from 20 to 180 ft and the tower from 40 to 100 ft, which leaves two parts."""
    b = stacked({20: across_y(20, 160), 40: across_y(40, 60)}, parapet="3 ft")
    parts = [(1600, 100), (600, 70), (3 * 20, 30), (3 * 80, 140)]
    area = sum(A for A, _ in parts)
    case = {"wind_case": "minimum y", "level": "20", **Y}
    assert b.value("wind.case_force", **case) == approx(0.016 * area)
    assert b.value("wind.case_line", **case) == approx(sum(A * x for A, x in parts) / area)


def test_only_a_roof_between_the_ground_and_the_main_roof_is_a_setback(stacked):
    levels = {0: {}, 20: across_y(0, 150), 40: across_y(0, 100), 52: across_y(0, 30)}
    b = stacked(levels, ABOVE_40, parapet="3 ft")
    assert [b.value("wind.setback", level=f"{z}", **Y) for z in levels] == approx([0, 50, 0, 0])


@pytest.mark.parametrize(("origin", "width"), [(10, 50), (20, 60), (30, 100), (50, 80), (70, 60)])
def test_like_stories_away_from_the_corner_have_no_lower_roof(stacked, origin, width):
    b = stacked({20: across_y(origin, width), 40: across_y(origin, width)}, parapet="3 ft")
    assert not assumes(b, "levels.parapet")


@pytest.mark.parametrize(("parapet", "said"), [(0, False), (3, True)])
def test_a_lower_parapet_is_assumed_only_from_a_main_one(stacked, parapet, said):
    b = stacked({20: {}, 40: across_y(0, 50)}, parapet=f"{parapet} ft")
    assert assumes(b, "levels.parapet") == said


def test_the_main_roofs_level_may_repeat_its_parapet(stacked):
    b = stacked({40: {"parapet": "3 ft"}, 52: {"parapet": "0 ft"}}, ABOVE_40, parapet="3 ft")
    assert b.value("wind.parapet_area", level="40", **Y) == approx(3 * 200)


@pytest.mark.parametrize(
    ("levels", "h", "loaded"),
    [({0: {}, 40: {}}, 15, 40), ({40: {}, 44: {"interior": True}, 52: {}}, 45, 40)],
)
def test_the_parapets_load_neither_the_ground_nor_an_interior_level(stacked, levels, h, loaded):
    b = stacked(levels, {"roof_height": f"{h} ft"}, parapet="3 ft")
    assert b.value("wind.parapet_area", level=f"{loaded}", **Y) == approx(3 * 200)


def test_the_main_roofs_leeward_coefficient_serves_from_its_story_up(stacked):
    """Along x, the podium's L/B is 2. The roof's -0.6 is stated."""
    levels = {20: {}, 40: across_y(0, 100), 52: across_y(0, 30)}
    b = stacked(levels, ABOVE_40, {"wind.Cp_leeward": -0.6})
    found = [b.value("wind.leeward_of_story", level=f"{z}", **X) for z in levels]
    assert found == approx([-0.3, -0.6, -0.6])
    prism = stacked({20: {}, 40: {}}, values={"wind.Cp_leeward": -0.6})
    assert prism.value("wind.leeward_of_story", level="20", **X) == approx(-0.6)


@pytest.mark.parametrize(
    ("h", "parts"),
    [
        (40, [(200 * 20, 100), (30 * 6, 15)]),
        (44, [(200 * 24, 100), (30 * 2, 15)]),
        (48, [(200 * 26, 100)]),
    ],
)
def test_walls_that_rise_past_the_roofs_level_hide_the_foot_of_a_penthouse(stacked, h, parts):
    """The level at 40 ft takes the wall from 20 to 46 ft."""
    b = stacked({40: {}, 52: across_y(0, 30)}, {"roof_height": f"{h} ft"})
    area = sum(A for A, _ in parts)
    assert b.value("wind.wall_area", level="40", **Y) == approx(area)
    line = b.value("wind.case_position", wind_case="minimum y", level="40", **Y)
    assert line == approx(sum(A * x for A, x in parts) / area)


def test_a_penthouse_twists_by_its_own_width(stacked):
    b = stacked({40: {}, 52: across_y(0, 30)}, ABOVE_40)
    assert b.value("wind.story_eccentricity", level="52", **Y) == approx(0.15 * 30)


def test_wind_penthouse_narrows_only_what_is_above_the_roof(stacked):
    b = stacked({40: {}, 52: {}}, ABOVE_40, penthouse="30 ft")
    areas = [b.value("wind.wall_area", level=z, **Y) for z in ("40", "52")]
    assert areas == approx([200 * 20 + 30 * 6, 30 * 6])


@pytest.mark.parametrize(("levels", "said"), [((20, 40), False), ((40, 52), True)])
def test_a_penthouses_width_is_assumed_only_where_there_is_one(stacked, levels, said):
    assert assumes(stacked({z: {} for z in levels}, ABOVE_40), "wind.penthouse") == said


def test_the_two_sizes_of_a_penthouse_may_differ_by_an_inch(stacked):
    def bench(inches):
        levels = {40: across_y(0, 150), 52: {"plan_x": f"{inches} in"}}
        return stacked(levels, ABOVE_40, penthouse="30 ft")

    assert bench(361).value("wind.wall_area", level="52", **Y) == approx(30 * 6)
    with pytest.raises(InputError, match="keep one of them"):
        bench(361.5)


def test_the_stories_own_plans_give_their_widths_without_the_whole_plan(model):
    described = model((0, 20, 40), top={"roof_height": "44 ft"})
    del described["plan"]
    for row, size in zip(described["levels"][1:], (80, 50), strict=True):
        row |= {"plan_x": f"{size} ft", "plan_y": f"{size} ft"}
    b = Bench("asce7-16", model=described)
    assert b.value("wind.mean_plan", **X) == approx((20 * 80 + 40 * 50) / 60)
    assert b.value("wind.width_below_roof", level="40", **X) == approx(50)


def test_an_interior_ground_floor_has_no_wall(stacked):
    b = stacked({0: {"interior": True}, 20: {}})
    assert b.gap("wind.wall_area", level="0", **X) is not None
