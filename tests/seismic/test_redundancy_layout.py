"""The limits in the two ways to a ρ of 1.0, by 12.3.4.2, and the stories that are tested."""

from math import inf

import pytest
from pytest import approx

X = {"direction": "x"}
RULE = "seismic.redundancy"
SPARE = {"seismic.strength_lost": 0.2, "seismic.torsion_without": 1.2}
SPARE |= {"seismic.two_bays_around": False}


def frames(along, *positions, **keys):
    keys = {"direction": along, "stiffness": "100 kip/in", "capacity": "100 kip", **keys}
    return [{"name": f"{along}{at}", "position": f"{at} ft", **keys} for at in positions]


@pytest.fixture
def framed(building):
    """One story, 100 ft square, with the frames along x that are given."""

    def bench(along_x, along_y=None, code="asce7-16", elevations=(15,), top=None, **keys):
        listed = along_x + (along_y or frames("y", 0, 100, bays=2, element_share=0.1))
        top = {"plan": "100 ft", "frames": listed, **(top or {})}
        return building(code, elevations, top=top, **{"rho": 1.0, "irregularities": [], **keys})

    return bench


@pytest.mark.parametrize(("shear", "heavy"), [(35, False), (35.1, True)])
def test_a_story_is_tested_if_it_resists_more_than_35_percent(building, shear, heavy):
    values = {"seismic.story_shear": f"{shear} kip", "seismic.base_shear": "100 kip"}
    b = building("asce7-16", (0, 15, 25), values=values, top={"roof_height": "15 ft"})
    found = [b.value("seismic.heavy_story", level=z, **X) for z in ("0", "15", "25")]
    assert found == [False, heavy, False]


@pytest.mark.parametrize(("ratio", "status"), [(1.4, "pass"), (1.41, "fail")])
def test_the_loss_may_not_leave_extreme_torsion(framed, ratio, status):
    values = SPARE | {"seismic.torsion_without": ratio}
    assert framed(frames("x", 0, 100, bays=1), values=values).status(RULE, **X) == status


@pytest.mark.parametrize(("left", "unstable"), [(1e-6, True), (1.04e-6, False)])
def test_a_story_that_keeps_only_a_millionth_of_its_stiffness_is_unstable(framed, left, unstable):
    sliding = framed(frames("x", 50, element_share=1 - left))
    # Without a share s of one of two like frames, J falls to (2 - 2s) / (2 - s) of itself.
    share = (2 - 2 * left) / (2 - left)
    turning = framed(frames("x", 0, 100, element_share=share), frames("y", 50))
    for b in (sliding, turning):
        assert (b.value("seismic.torsion_without", **X) == inf) == unstable


def test_a_screen_above_the_frames_has_none_to_lose(framed):
    both = (frames(x, 0, 100, level="15") for x in "xy")
    b = framed(*both, elevations=(15, 25), top={"roof_height": "15 ft"})
    assert b.value("seismic.torsion_without", level="25", **X) == 1


def test_each_floors_width_counts_by_its_force(framed):
    """With k = 1, the upper floors, 100 ft and 70 ft wide, take forces as 2 to 3."""
    levels = [{"name": f"{z}", "elevation": f"{z} ft", "weight": "900 kip"} for z in (10, 20, 30)]
    levels[2] |= {"plan_y": "70 ft"}
    b = framed(frames("x", 0, 70), top={"levels": levels})
    assert b.value("seismic.width_above", level="20", **X) == approx((2 * 100 + 3 * 70) / 5)


@pytest.mark.parametrize("origin", [0, 20])
@pytest.mark.parametrize(
    ("near", "far", "met"), [(5, 95, True), (5.1, 95, False), (5, 94.9, False)]
)
def test_the_perimeter_is_within_5_percent_of_each_edge(framed, origin, near, far, met):
    level = {"name": "R", "elevation": "15 ft", "weight": "900 kip"}
    level |= {"plan_y": "100 ft", "origin_y": f"{origin} ft"}
    top = {"levels": [level], "plan": {"x": "100 ft", "y": "120 ft"}}
    b = framed(frames("x", origin + near, origin + far, bays=2), top=top)
    assert b.value("seismic.two_bays_around") == met


def test_one_side_short_of_bays_settles_it_though_others_are_unknown(framed):
    b = framed(frames("x", 0, 100, bays=1), frames("y", 0, 100))
    assert not b.value("seismic.two_bays_around")


def test_a_light_frame_wall_has_twice_its_length_over_its_height_in_bays(framed):
    b = framed(frames("x", 0, 100, kind="wall", length="12 ft"), system="light-frame-wood-panels")
    assert b.value("seismic.bays", frame="x0") == approx(2 * 12 / 15)


def test_in_two_stages_a_wall_is_squat_for_the_height_of_its_own_portion(framed):
    podium = {"level": "12", "system": "concrete-special-wall", "two_stage": True}
    walls = frames("x", 0, 100, kind="wall", length="20 ft")
    b = framed(walls, elevations=(12, 24, 36), podium=podium)
    assert [b.value("seismic.removed", frame="x0", level=z) for z in ("12", "24")] == [0, 1]


@pytest.mark.parametrize(("length", "status"), [(15, "not_checked"), (14.9, "fail")])
def test_a_low_wall_no_taller_than_long_needs_its_share(framed, length, status):
    low = frames("x", 50, kind="wall", length=f"{length} ft", level="15")
    values = SPARE | {"seismic.strength_lost": 0.5}
    b = framed(low + frames("x", 0, 100, bays=1), elevations=(15, 30), values=values)
    assert b.status(RULE, level="15", **X) == status


@pytest.mark.parametrize(
    ("capacities", "bays", "status"),
    [
        ({10: 35, 50: 30, 90: 35}, 2, "pass"),
        ({10: 35.1, 50: 29.9, 90: 35}, 2, "not_checked"),
        (dict.fromkeys((10, 30, 70, 90), 25), None, "pass"),
        (dict.fromkeys((10, 50, 70, 90), 25), None, "not_checked"),
        (dict.fromkeys((10, 30, 50, 90), 25), None, "not_checked"),
    ],
)
def test_2022_asks_for_bays_on_each_side_of_the_mass_and_35_percent_on_a_line(
    framed, capacities, bays, status
):
    """These conditions are recalled. A frame on the center of mass is on neither side."""
    listed = [frames("x", at, capacity=f"{x} kip", bays=bays)[0] for at, x in capacities.items()]
    assert framed(listed, code="asce7-22", values=SPARE).status(RULE, **X) == status


@pytest.mark.parametrize(
    ("keys", "levels"),
    [
        ({}, {"15"}),
        ({"system": "concrete-special-wall"}, set()),
        ({"SDS": 0.1, "SD1": 0.05, "S1": 0.05}, set()),
    ],
)
def test_the_stories_of_a_dual_system_lie_between_the_base_and_the_roof(framed, keys, levels):
    keys = {"system": "dual-concrete-special-wall", "top": {"roof_height": "15 ft"}, **keys}
    b = framed(frames("x", 50, kind="moment-frame"), elevations=(0, 15, 25), **keys)
    rows = b.ledger("seismic.dual_frames").rows("seismic.dual_frames", **X)
    assert {row.subject["level"] for row in rows} == levels


@pytest.mark.parametrize(
    ("keys", "rows"),
    [
        ({"rho": 1.2}, 2),
        ({}, 0),
        ({"rho": 1.2, "system": "concrete-special-wall"}, 0),
        ({"rho": 1.2, "SDS": 0.4, "SD1": 0.15}, 0),
    ],
)
def test_the_early_cap_on_rho_is_for_special_moment_frames_from_category_D(building, keys, rows):
    assert len(building("asce7-02", **keys).ledger("seismic.rho_limit").results) == rows
