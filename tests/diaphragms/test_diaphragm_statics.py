"""Each span's shear and moment against a beam summed in strips.

In category B, with two levels of 1000 kip, the lower diaphragm has Fpx = 60 kip, and the story
above it a shear of 80 kip. A rigid level's mass moves 5 ft to each side.
"""

from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from checker.testing import Bench
from tests.diaphragms.buildings import box
from tests.diaphragms.test_diaphragm_forces import OFFSET, WIND, bench, forces

X = np.arange(0.005, 100, 0.01)
BELOW = ((10, 3000), (45, 1000), (80, 2000))
SHIFTS = {"positive": 55, "negative": 45}
QUAKE = {"load": "seismic"}
ENVELOPE = {"speed": "150 mph", "exposure": "C", "procedure": "envelope"}


def shares(lines, at):
    """Under a rigid diaphragm. The frames across the load add 2 × 1000 × 25² to J."""
    x, k = np.array(lines, float).T
    center = k @ x / k.sum()
    return k / k.sum() + k * (x - center) * (at - center) / (k @ (x - center) ** 2 + 1.25e6)


def held(lines, reactions):
    return (X[:, None] > np.array(lines)[:, 0]) @ reactions


def moments(V, lines):
    """The frames across the load take the couple that is left, evenly between the outer lines."""
    M = np.cumsum(V) * 0.01
    return M - M[-1] * np.interp(X, (lines[0][0], lines[-1][0]), (0, 1))


def spans(lines):
    stations = sorted({0, 100, *(x for x, _ in lines)})
    return [(str(n), (a < X) & (b > X)) for n, (a, b) in enumerate(pairwise(stations), 1)]


def two_stories(below, above, **more):
    lines = [(*line, level) for level, story in (("1", below), ("2", above)) for line in story]
    return bench(category="B", weights=(1000, 1000), lines=lines, **more)


def test_a_rigid_diaphragm_with_overhangs_under_its_own_load():
    b = two_stories(BELOW, BELOW, diaphragm="rigid")
    for shift, at in SHIFTS.items():
        w = 0.6 * (1 + 12 * (at - 50) * (X - 50) / 100**2)
        V = held(BELOW, 60 * shares(BELOW, at)) - np.cumsum(w) * 0.01
        for span, within in spans(BELOW):
            case = {"span": span, "mass_shift": shift, **QUAKE}
            found = [b.value(f"diaphragms.inertial_{x}", **case) for x in ("shear", "moment")]
            expected = [abs(x[within]).max() for x in (V, moments(V, BELOW))]
            assert found == approx(expected, rel=0.005)


@pytest.mark.parametrize(
    "above",
    [
        ((0, 1000), (30, 2000), (100, 1000)),
        ((5, 1000), (45, 3000), (90, 2000)),
        ((20, 1000), (60, 1000), (70, 2000)),
        ((15, 9000), (35, 9000)),
        ((55, 9000), (75, 9000)),
    ],
)
def test_a_rigid_diaphragm_carries_the_frames_above_it(above):
    """In the last two, the mass overhangs the frames above, which push in opposite senses."""
    b, greatest = two_stories(BELOW, above, diaphragm="rigid"), 0
    for shift, at in SHIFTS.items():
        V = 80 * (held(BELOW, shares(BELOW, at)) - held(above, shares(above, at)))
        M, greatest = moments(V, BELOW), max(greatest, abs(V).max())
        for span, within in spans(BELOW):
            case = {"span": span, "mass_shift": shift, **QUAKE}
            shear, moment = (
                b.value(f"diaphragms.transfer_{x}", **case) for x in ("shear", "moment")
            )
            assert shear > abs(V[within]).max() - 1e-6
            assert moment > abs(M[within]).max() - 0.5
            # The bounds take the frames that push one way, each with its greatest moment.
            x, ends = X[within], M[within][[0, -1]]
            steps = np.diff(V[within])
            peaks = -steps * (x[1:] - x[0]) * (x[-1] - x[1:]) / (x[-1] - x[0])
            sides = [V[within][0] + steps[steps * s > 0].sum() for s in (1, -1)]
            bounds = [(s * ends).max() + np.maximum(s * peaks, 0).sum() for s in (1, -1)]
            assert shear == approx(np.abs(sides).max(), abs=1e-6)
            assert moment == approx(max(bounds), abs=1)
    assert b.value("diaphragms.transfer_force", **QUAKE) > greatest - 1e-6


def test_the_shear_between_two_frames_that_push_in_opposite_senses():
    below, above = ((0, 1000), (100, 1000)), ((10, 9000), (30, 9000))
    between = max(80 * (shares(below, at)[0] - shares(above, at)[0]) for at in SHIFTS.values())
    b = two_stories(below, above, diaphragm="rigid")
    assert b.value("diaphragms.transfer_force", **QUAKE) > between - 1e-6 > 75


def test_frames_on_both_overhangs_of_a_flexible_diaphragm():
    # The strips above give 22 kip at 5 ft, 36 kip at 50 ft and 22 kip at 95 ft.
    b = two_stories(((20, 1), (70, 1)), ((5, 1), (50, 1), (95, 1)))
    near, far = 22 * 15, 22 * 25
    middle = 36 * 30 / 50 + (far - near) / 50
    for span, V, M in (("1", 22, near), ("2", middle, far), ("3", 22, far)):
        case = {"span": span, "mass_shift": "positive", **QUAKE}
        found = [b.value(f"diaphragms.transfer_{x}", **case) for x in ("shear", "moment")]
        assert found == approx([V, M])
    assert b.value("diaphragms.transfer_force", **QUAKE) == approx(middle)


def test_a_flexible_diaphragm_needs_no_stiffness_for_frames_that_share_a_line():
    deck = {"name": "D", "level": "1", "direction": "y"}
    model = box(weights=(1000, 1000), lines=(0, 0, 100, 100), diaphragms=[deck])
    for frame in model["frames"]:
        del frame["stiffness"]
    assert forces(Bench(model=model)) == approx([100, 2500])


@pytest.mark.parametrize(
    ("lines", "V", "M"), [((0, 30), 50 * 70 / 30, 50 * 70), ((70, 100), 50 * 70 / 30, 50 * 70)]
)
def test_a_stated_transfer_force_may_act_at_an_overhangs_tip(lines, V, M):
    b = bench(lines=lines, deck={"transfer": "50 kip"})
    assert b.value("diaphragms.transfer_force", **QUAKE) == approx(V)
    assert forces(b)[1] == approx(2 * 70**2 / 2 + 1.3 * M)


@pytest.mark.parametrize(("stated", "V"), [(79, 80), (81, 81)])
def test_the_larger_of_a_stated_and_a_traced_transfer_force(stated, V):
    b = bench(deck={"transfer": f"{stated} kip"}, **OFFSET)
    assert b.value("diaphragms.transfer_force", **QUAKE) == approx(V)


def test_the_winds_transfer_force_is_added_with_no_factor():
    b = bench(wind=WIND, **OFFSET)
    own, above = (b.value("wind.force", direction="y", level=level) for level in "12")
    assert b.value("diaphragms.level_force", direction="y", level="1", load="wind") == approx(own)
    assert forces(b, "wind") == approx([own / 2 + 0.6 * above / 2, own * 12.5 + 24 * above / 2])


def test_a_transfer_force_is_listed_if_only_one_shift_of_the_mass_gives_it():
    """Both stories' centers of rigidity are at 55 ft, so the mass twists them only from 45 ft."""
    below, above = ((0, 450), (100, 550)), ((0, 4500), (100, 5500))
    ledger = two_stories(below, above, diaphragm="rigid").ledger("diaphragms")
    change = 80 * (shares(above, 45)[0] - shares(below, 45)[0])
    assert ledger.value("diaphragms.transfer_force").value == approx(change)


@pytest.mark.parametrize(("x", "found"), [(75, True), (75.1, False)])
def test_the_force_may_act_a_quarter_of_the_width_from_the_middle(x, found):
    b = bench(center_of_mass={"x": f"{x} ft", "y": "25 ft"})
    assert (b.gap("diaphragms.unit_shear", **QUAKE) is None) == found


@pytest.mark.parametrize(("diaphragm", "simple"), [("flexible", True), ("rigid", False)])
def test_only_a_simple_span_is_worked_as_one(diaphragm, simple):
    b = bench(diaphragm=diaphragm, wind=WIND)
    assert b.value("diaphragms.simple", load="wind", mass_shift="positive") == simple


def test_the_wind_moves_to_each_side_as_far_as_its_end_zone_takes_it():
    b = bench(wind=ENVELOPE)
    level = {"direction": "y", "level": "1"}
    e = abs(b.value("wind.case_position", wind_case="envelope y+", **level) - 50)
    found = [b.value("diaphragms.e", load="wind", mass_shift=side, **level) for side in SHIFTS]
    assert found == approx([e, -e])


def test_the_winds_end_zone_gives_no_transfer_force_to_frames_that_line_up():
    b = bench(weights=(1000, 1000), lines=(0, 30, 100), diaphragm="rigid", wind=ENVELOPE)
    assert "diaphragms.transfer_force" not in {x.name for x in b.ledger("diaphragms").values}


def test_a_level_that_takes_no_wind_has_no_shear_and_no_chord_force():
    calm = dict.fromkeys(("diaphragms.wind_force", "wind.case_force"), "0 kip")
    places = {"wind.position": "90 ft", "wind.case_position": "95 ft"}
    b = bench(diaphragm="rigid", wind=WIND, values=calm | places)
    level = {"direction": "y", "level": "1", "mass_shift": "positive"}
    assert b.value("diaphragms.wind_shift", **level) == 0
    assert forces(b, "wind") == [0, 0]


def test_a_story_with_no_shear_hands_down_none():
    b = bench(values={"frame.V": "0 kip"}, **OFFSET)
    assert b.value("diaphragms.handed_down", direction="y", level="2", **QUAKE) == 1


@pytest.mark.parametrize(("design", "least", "F"), [(12, 8, 12), (8, 12, 12), (8, 9, 10)])
def test_a_level_takes_the_worse_of_the_design_and_the_minimum_wind(design, least, F):
    """The case with the smaller base shear may have the larger force at one level."""
    kips = {"wind.force": 10, "wind.design_force": design, "wind.minimum_force": least}
    b = bench(wind=WIND, values={name: f"{x} kip" for name, x in kips.items()})
    assert b.value("diaphragms.wind_force", direction="y") == approx(F)


def test_spans_are_numbered_from_the_near_edge_of_each_diaphragm():
    decks = [{"name": name, "level": "1", "direction": "y"} for name in "AB"]
    b = Bench(model=box(lines=(0, 30, 100), diaphragms=decks))
    assert [b.value("diaphragms.L", deck="B", span=n) for n in "12"] == approx([30, 70])
    assert bench().value("diaphragms.L") == approx(100)


@pytest.mark.parametrize(("position", "first"), [("1e-6 m", "none"), ("1.01e-6 m", "near")])
def test_a_frame_within_rounding_of_the_edge_leaves_no_overhang(position, first):
    model = box(diaphragms=[{"name": "D", "level": "1", "direction": "y"}])
    model["frames"][0]["position"] = position
    assert Bench(model=model).value("diaphragms.overhang", span="1") == first


def test_a_flexible_mezzanine_spans_between_the_frames_that_it_reaches():
    deck = {"name": "D", "level": "1", "direction": "y"}
    model = box(weights=(1000, 1000), lines=(0, 30, 60, 100), diaphragms=[deck])
    model["levels"][0] |= {"interior": True, "plan_x": "30 ft", "origin_x": "30 ft"}
    assert forces(Bench(model=model)) == approx([200 / 2, 200 * 30 / 8])


@pytest.mark.parametrize(
    ("below", "above", "offset"),
    [
        ((0, 100), ("2 mm", "100 ft"), False),
        ((0, 100), ("2.05 mm", "100 ft"), True),
        ((50,), ("0 ft", "100 ft"), True),
    ],
)
def test_a_frame_is_offset_when_over_2_mm_from_the_lines_below(below, above, offset):
    model = box(weights=(1000, 1000), lines=[(x, 1000, "1") for x in below] + [(0, 1000, "2")] * 2)
    for frame, position in zip(model["frames"][len(below) :], above, strict=False):
        frame["position"] = position
    model["levels"].append({"name": "G", "elevation": "0 ft"})
    b = Bench(model=model | {"diaphragm": "rigid"})
    assert not b.value("diaphragms.offset", direction="y", level="G")
    assert b.value("diaphragms.offset", direction="y", level="1") == offset


def collector(frame, lines, levels=2, **more):
    row = {"name": "C", "level": "1", "direction": "y", "frame": frame, "length": "50 ft"}
    return Bench(
        model=box(category="B", weights=(1000,) * levels, lines=lines, collectors=[row], **more)
    )


def test_a_collector_of_a_rigid_diaphragm_takes_the_change_in_its_lines_shear():
    # Of three levels' 180 kip, the upper two have 150 kip.
    above = ((10, 1000), (30, 2000), (80, 2000))
    stories = {"1": BELOW, "2": above, "3": above}
    lines = [(*line, level) for level, story in stories.items() for line in story]
    b = collector("Y0", lines, 3, diaphragm="rigid")
    change = max(150 * (shares(BELOW, at)[0] - shares(above, at)[0]) for at in SHIFTS.values())
    assert b.value("diaphragms.collector_transfer", **QUAKE) == approx(change)


def test_a_collector_under_one_of_two_offset_frames_takes_that_frames_shear():
    # Its strip runs from 20 to 50 ft, and the offset calls for Ω0.
    b = collector("Y2", (0, 100, (40, 1000, "2"), (60, 1000, "2")), wind=WIND)
    assert b.value("diaphragms.collector_force", **QUAKE) == approx(2.5 * 0.3 * 80)
    above = b.value("wind.force", direction="y", level="2")
    assert b.value("diaphragms.collector_force", load="wind") == approx(0.3 * above)
