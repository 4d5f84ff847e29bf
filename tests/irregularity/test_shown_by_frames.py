"""What the frames and the plans show, and what the scope says that nothing could show.

The limits are those of ASCE 7 Tables 12.3-1 and 12.3-2, and the waivers those of 12.3.2.2.
"""

import pytest
from pytest import approx

from tests.irregularity.test_irregularity import X, building
from tests.plans.towers import frame, level

PLAN = {"x": "100 ft", "y": "50 ft"}


def framed(*stories, y=(0, 100), top=None, **keys):
    """Two frames each way. A story is the stiffness of each in kip/in, or the keys of its rows."""
    rows = [
        {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "level": f"{n}"}
        | (story if isinstance(story, dict) else {"stiffness": f"{story} kip/in"})
        for n, story in enumerate(stories, 1)
        for d, places in (("x", (0, 50)), ("y", y))
        for at in places
        if story is not None
    ]
    top = {"plan": PLAN, "frames": rows} | (top or {})
    return building(**{"weights": (1000,) * len(stories), "top": top} | keys)


def rated(*capacities):
    return [{"capacity": f"{x} kip"} if x else {} for x in capacities]


def levels(*elevations):
    return {"levels": [level(f"{n}", z, 1000) for n, z in enumerate(elevations, 1)]}


ON_GRADE = {"levels": [level(f"{n}", 12 * n, 1000) for n in range(4)]}


def untested(bench):
    (types,) = (x for x in bench.ledger("irregularity.permitted").scope if "types" in x.id)
    words = ("torsional", "soft", "weak stories", "mass", "65%", "decision")
    return {word for word in words if word in types.text}


@pytest.mark.parametrize(
    ("stiffnesses", "elevations", "soft"),
    [
        # Shears of 6 : 5 : 3, so the two lowest drift ratios are as 1.2 k2 : k1.
        ((120, 130, 300), (12, 24, 36), False),
        ((119, 130, 300), (12, 24, 36), True),
        # Shears of 7 : 6 : 4. The second story is soft, and its ratio is that of the top two.
        ((120, 100, 300), (12, 24, 48), False),
        # Shears of 9 : 7 : 4, and the first story twice as high: 9/(80 × 24) < 1.3 × 7/(120 × 12).
        ((80, 120, 120), (24, 36, 48), False),
    ],
)
def test_even_drift_ratios_waive_a_soft_story_in_the_frames(stiffnesses, elevations, soft):
    assert framed(*stiffnesses, top=levels(*elevations)).value("irregularity.soft_story") == soft


@pytest.mark.parametrize(("x", "soft"), [([1], True), ([1, 1], True), ([1, 1, 1], False)])
def test_only_a_whole_set_of_drifts_overrules_the_frames_stiffness(x, soft):
    drifts = [
        {"level": f"{n}", "case": case, "drift": f"{drift} in"}
        for n, drift in enumerate(x, 1)
        for case in ("EX", "EY")
    ]
    assert framed(50, 100, 100, top={"drifts": drifts}).value("irregularity.soft_story") == soft


def test_a_story_with_no_frames_has_no_stiffness_to_compare():
    b = framed(50, 100, 100, None, top={"roof_height": "36 ft"})
    assert b.value("irregularity.frames_stiffness", "kip/in", level="1", **X) == approx(100)
    assert b.gap("irregularity.frames_stiffness", level="4", **X) is not None


def test_drifts_under_wind_show_no_soft_story():
    cases = [{"name": "EX", "type": "seismic", **X}, {"name": "EY", "type": "wind", **X}]
    b = building(weights=(1000,) * 3, x=[1.4, 1, 0.6], y=[3, 1, 1], top={"cases": cases})
    assert not b.value("irregularity.soft_story")


def test_a_story_with_no_drift_is_left_out_of_the_comparison():
    assert not building(x=[1, 1]).value("irregularity.soft_story")
    assert building(x=[2, 1]).value("irregularity.soft_story")


@pytest.mark.parametrize(
    ("capacities", "top", "share"),
    [
        ((70, 100, 50), None, 0.7),
        ((100, 60, 100), None, 0.6),
        ((70, 100, None), None, 0.7),
        ((100, 100, 500), {"roof_height": "24 ft"}, 1),
        ((100,), None, 1),
    ],
)
def test_each_story_up_to_the_roof_is_held_against_the_next(capacities, top, share):
    assert framed(*rated(*capacities), top=top).value("irregularity.weakest") == approx(share)


@pytest.mark.parametrize(
    ("places", "share", "lopsided"),
    [
        ((0, 10, 20, 100), 3 / 4, False),
        ((0, 10, 20, 50, 100), 4 / 5, True),
        ((0, 50, 80, 90, 100), 4 / 5, True),
    ],
)
def test_strength_at_or_on_one_side_of_the_center_of_mass(places, share, lopsided):
    b = framed(*rated(100), y=places, code="asce7-22")
    assert b.value("irregularity.one_side", direction="y", level="1") == approx(share)
    assert b.value("irregularity.lopsided") == lopsided


def test_lopsided_strength_is_no_irregularity_under_a_flexible_diaphragm():
    b = framed(*rated(100), y=(0, 10), code="asce7-22", top={"diaphragm": "flexible"})
    assert not b.value("irregularity.lopsided")


def test_the_frames_give_the_torsion_ratio_only_where_no_edge_drift_does():
    b = framed(100, x=[(1, 1.3)])
    assert b.value("irregularity.torsion_ratio", level="1", **X) == approx(1.3)
    J = 2 * 100 * 50**2 + 2 * 100 * 25**2
    edge = 1 + (5 / J * 50) / (1 / 200)
    assert b.value("irregularity.torsion_ratio", level="1", direction="y") == approx(edge)
    assert "drifts.edge_drift" in framed({}).gap("irregularity.torsion_ratio", level="1", **X)


def test_amplification_finds_the_edge_from_the_ratio_where_a_step_gives_none():
    rows = [
        {"level": name, "case": "E", "step": step, "direction": d, "drift": f"{drift} in"} | edge
        for name, at_edge in (("1", 1.5), ("2", 1.1))
        for step, d, drift, edge in (
            ("1", "x", 1, {"edge_drift": f"{at_edge} in"}),
            ("2", "x", 0.1, {}),
            ("2", "y", 1, {}),
        )
    ]
    top = {"cases": [{"name": "E", "type": "seismic"}], "drifts": rows}
    b = building(weights=(1000, 1000), top=top)
    assert b.value("irregularity.Ax", level="2", **X) == approx((2.6 / 2.4) ** 2)


EDGES = [(1, 1.1)] * 3
BOTH = {"stiffness": "100 kip/in", "capacity": "100 kip"}
ONE_ROW = {
    "plan": PLAN,
    "frames": [frame(f"{d}{at}", d, at, capacity="9 kip") for d in "xy" for at in (0, 50)],
}
THREE = {"weights": (1000,) * 3}


@pytest.mark.parametrize(
    ("keys", "left"),
    [
        ({}, {"torsional", "soft", "weak stories"}),
        ({"weights": (1000,)}, {"torsional"}),
        ({"x": EDGES}, {"torsional", "soft", "weak stories"}),
        ({"x": EDGES, "y": EDGES, "top": ON_GRADE}, {"weak stories"}),
        ({"x": EDGES, "y": EDGES[:2]}, {"torsional", "soft", "weak stories"}),
        ({"x": EDGES, "y": [*EDGES[:2], 1]}, {"torsional", "weak stories"}),
        ({"top": ONE_ROW}, {"soft", "weak stories"}),
        ({"weights": (9,), "top": {"levels": [{"name": "1", "elevation": "9 ft"}]}},
         {"torsional", "mass"}),
        ({"irregularities": "V5a"}, {"torsional", "soft", "weak stories", "65%"}),
        ({"irregularities": ["V5a", "V5b"]}, {"torsional", "soft", "weak stories"}),
    ],
)  # fmt: skip
def test_the_scope_names_each_type_that_the_results_could_not_show(keys, left):
    assert untested(building(**THREE | keys)) == left


@pytest.mark.parametrize(
    ("stories", "keys", "left"),
    [
        ((BOTH,) * 3, {"irregularities": "V5a", "top": ON_GRADE}, set()),
        ((BOTH, BOTH, 100), {}, {"weak stories"}),
        (rated(100, 100, 100), {}, {"torsional", "soft"}),
        ((BOTH, BOTH, *rated(100)), {}, {"torsional", "soft"}),
        ((BOTH, BOTH, BOTH, {}), {"top": {"roof_height": "36 ft"}}, {"weak stories"}),
    ],
)
def test_frames_by_story_test_only_for_what_they_state(stories, keys, left):
    assert untested(framed(*stories, **keys)) == left


def test_drifts_one_way_and_frames_the_other_test_for_soft_stories():
    along_y = [frame("A", "y", 0), frame("A", "y", 0, "3"), frame("B", "y", 100)]
    frames = [*along_y, {"name": "C", "direction": "x", "position": "0 ft"}]
    top = {"plan": PLAN, "frames": frames}
    assert building(x=[1, 1, 1], top=top, **THREE).value("irregularity.stiffness_tested")
    assert not building(y=[1, 1, 1], top=top, **THREE).value("irregularity.stiffness_tested")


def stepping(*lengths, lowest=1, **keys):
    rows = [level(f"{n}", 12 * n, 1000, plan_x=x) for n, x in enumerate(lengths, lowest)]
    return building(top={"plan": {"x": "140 ft", "y": "50 ft"}, "levels": rows}, **keys)


@pytest.mark.parametrize(
    ("lengths", "lowest", "steps"),
    [((130, 100), 1, False), ((131, 100), 1, True), ((140, 100, 100), 0, False)],
)
def test_a_setback_is_over_130_percent_between_two_stories(lengths, lowest, steps):
    assert stepping(*lengths, lowest=lowest).value("irregularity.undeclared_setback") == steps


@pytest.mark.parametrize(("upper", "steps"), [((40, 90), False), ((60, 100), True), ((50,), False)])
def test_the_frames_step_by_the_distance_between_the_outer_ones(upper, steps):
    rows = [frame(f"X{at}", "x", at) for at in (0, 50)]
    rows += [frame(f"A{at}", "y", at, "1") for at in (40, 100)]
    rows += [frame(f"B{at}", "y", at, "2") for at in upper]
    b = building(weights=(1000, 1000), top={"plan": PLAN, "frames": rows})
    assert b.value("irregularity.undeclared_setback") == steps


@pytest.mark.parametrize(
    ("upper", "keys", "asked"),
    [
        (100, {}, True),
        (140, {}, False),
        (100, {"irregularities": "geometric"}, False),
    ],
)
def test_an_undeclared_setback_gets_a_warning_and_a_place_in_the_scope(upper, keys, asked):
    b = stepping(140, upper, **keys)
    assert ("decision" in untested(b)) == asked
    assert any("130%" in x for x in b.ledger("irregularity.mass").warnings) == asked


def test_a_setback_gets_no_warning_in_category_A():
    b = stepping(140, 100, SDS=0.1, SD1=0.05, S1=0.04)
    assert not any("130%" in x for x in b.ledger("irregularity.mass").warnings)


@pytest.mark.parametrize(
    ("weights", "irregular"),
    [
        ((3000, 3000, 1000, 1000, 1000), False),
        ((5000, 3000, 1000, 1000, 1000), True),
        ((3000, 3000, 2000, 1000, 1000), True),
    ],
)
def test_in_two_stages_weights_are_compared_within_each_portion(weights, irregular):
    podium = {"level": "2", "system": "concrete-special-wall", "two_stage": True}
    assert building(weights=weights, podium=podium).value("irregularity.mass") == irregular


@pytest.mark.parametrize(
    ("code", "stated", "told"),
    [("asce7-22", "V5a", True), ("asce7-22", "V1b", False), ("asce7-16", "V5a", False)],
)
def test_only_a_weak_story_under_2022_is_told_of_its_exception(code, stated, told):
    b = building(code, category="E", irregularities=stated)
    (row,) = b.ledger("irregularity.permitted").results
    assert row.status == "fail"
    assert any("80% or more" in note for note in row.notes) == told
