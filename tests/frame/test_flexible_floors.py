"""Load on a flexible diaphragm, by simple spans. tests/plans/towers.py describes the building."""

import pytest
from pytest import approx

from checker import InputError
from checker.testing import Bench
from tests.plans.test_frames_by_story import mezzanine, one_story, shears
from tests.plans.towers import WIND, frame, level, tower

Y = {"direction": "y"}
CASE = {"wind_case": "1 y"}
FLEXIBLE = {"diaphragm": "flexible"}
PRISM = [level("2", 10, 1000), level("Roof", 20, 500)]


def each(bench, name, frames, unit="", **subject):
    return [bench.value(f"frame.{name}", unit, frame=f, **subject) for f in frames.split()]


def test_a_line_that_starts_in_a_lower_story_takes_nothing_from_the_frames_above():
    frames = [frame("P0", "y", 0), frame("P50", "y", 50, "2"), frame("P100", "y", 100)]
    frames += [frame(f"X{y}", "x", y) for y in (0, 50)]
    bench = Bench(model=tower(levels=PRISM, frames=frames, **FLEXIBLE))
    assert shears(bench, "P0 P50") == approx([75 / 4 + 75 / 2, 75 / 2])


def test_a_line_that_stops_is_carried_by_the_span_under_it():
    # The roof's strips are 10, 50 and 40 ft wide.
    bench = Bench(model=tower((0, 50, 100), (0, 20, 100), levels=PRISM, **FLEXIBLE))
    assert shears(bench, "P0") == approx([75 / 4 + 75 * (0.1 + 0.6 * 0.5)])


def under_a_rigid_roof(**more):
    frames = [frame("A", "y", 0, k=300), frame("B", "y", 100)]
    frames += [frame(f"X{y}", "x", y) for y in (0, 50)]
    return tower(levels=[PRISM[0] | FLEXIBLE, PRISM[1]], frames=frames, **more)


def test_a_flexible_floor_does_not_even_out_what_a_rigid_roof_gives_its_frames():
    J = 300 * 25**2 + 100 * 75**2 + 2 * 100 * 25**2
    roof = 75 / 4 + 75 * (25 + 5) * 100 * 75 / J
    bench = Bench(model=under_a_rigid_roof())
    assert shears(bench, "B", "Roof") + shears(bench, "B") == approx([roof, 75 / 2 + roof])


@pytest.mark.parametrize(
    ("levels", "traced"),
    [
        (PRISM, False),
        ([level("2", 10, 1000, plan_x=60), level("Roof", 20, 500, plan_x=100)], True),
        ([level("2", 10, 1000, plan_x=60), level("Roof", 20, 500, plan_x=60)], False),
    ],
)
def test_the_same_frames_under_the_same_plan_load_by_tributary_width(levels, traced):
    frames = [frame(f"{d}{at}", d, at) for d in "xy" for at in (0, 50)]
    bench = Bench(model=tower(levels=levels, frames=frames, **FLEXIBLE))
    assert bench.value("frame.traced", level="2", **Y) == traced


def test_one_frame_is_enough_to_bring_a_storys_shear_down():
    bench = Bench(model=tower(above=(70,)))
    assert [bench.value("frame.framed_above", level=n, **Y) for n in ("2", "Roof")] == [True, False]


def test_frames_above_may_stand_in_the_first_span_or_beyond_the_last_line():
    levels = [PRISM[0], level("Roof", 20, 500, plan_x=80, origin_x=10)]
    bench = Bench(model=tower((0, 50, 80), (10, 90), levels=levels, **FLEXIBLE))
    own = [75 * width / 100 for width in (25, 40, 35)]
    levers = [0.8, 0.2 - 10 / 30, 40 / 30]
    expected = [x + 37.5 * lever for x, lever in zip(own, levers, strict=True)]
    assert shears(bench, "P0 P50 P80") == approx(expected)


def test_only_frames_that_share_a_line_need_a_stiffness():
    model = tower(**FLEXIBLE)
    model["frames"] = [
        row | {"stiffness": None} for row in model["frames"] if row["name"] != "P100"
    ]
    model["frames"] += [frame("Q", "y", 100, "2", k=100), frame("R", "y", 100, "2", k=300)]
    far = 37.5 + 37.5 * (0.5 + 0.9)
    assert shears(Bench(model=model), "P0 Q R") == approx([150 - far, far / 4, far * 3 / 4])


def test_frames_within_half_a_millimeter_are_on_one_line():
    model = one_story(**FLEXIBLE)
    model["frames"].append(frame("Q", "y", 0, k=300) | {"position": "0.49 mm"})
    strip = (100 * 304.8 + 0.49) / 2
    found = each(Bench(model=model), "tributary_width", "P0 Q", "mm")
    assert found == approx([strip / 4, strip * 3 / 4])


def test_too_many_stories_of_frames_to_trace_are_refused():
    levels = [level(f"{n}", 10 * n, 100) for n in range(1, 100)] + [level("R", 1000, 9, plan_x=99)]
    frames = [frame(f"{d}{at}", d, at) for d in "xy" for at in range(50)]
    model = tower(levels=levels, frames=[*frames, frame("Last", "y", 60, "1")], **FLEXIBLE)
    with pytest.raises(InputError, match="10,000 stories of frames"):
        Bench(model=model).value("frame.direct_shear", frame="Last", load="seismic")


@pytest.mark.parametrize(
    ("levels", "share"),
    [
        ([PRISM[0], level("Roof", 30, 500, plan_x=40, origin_x=50)], 40 * 20 / (800 + 1000)),
        ([level("2", 10, 9, plan_x=90), level("Roof", 30, 9, plan_x=90, origin_x=10)], 20 / 30),
        (PRISM, 0),
    ],
)
def test_the_wall_of_the_narrower_or_else_the_upper_story_is_a_part_load(levels, share):
    bench = Bench(model=tower((0, 90), levels=levels, **FLEXIBLE))
    assert bench.value("frame.patch_wind", level="2", **Y) == approx(share)


def test_a_part_load_adds_only_where_it_is_more_than_its_share_spread_out():
    # The last strip has 15 of the tower's 40 ft, and 0.25 + 0.225 of a sloping load at 70 ft.
    lines = (0, 50, 100)
    flexible, rigid = Bench(model=tower(lines, **FLEXIBLE)), Bench(model=tower(lines))
    assert each(flexible, "patch_share", "P50 P100") == approx([25 / 40 - 0.5, 0])
    assert each(rigid, "patch_share", "P50 P100") == [0, 0]
    prism = Bench(model=tower((0, 13, 37, 71, 100), levels=PRISM, **FLEXIBLE))
    assert each(prism, "patch_share", "P0 P13 P37 P71 P100") == [0] * 5


def test_the_wind_from_above_does_not_twist_a_flexible_mezzanine():
    bench = Bench(model=mezzanine(wind=WIND, **FLEXIBLE))
    assert bench.value("frame.Mt", level="Mezz", load="wind", **Y) == approx(0)


def spared(model, case):
    bench = Bench(model=model | {"wind": WIND})
    return bench.value("frame.case_idle", level="2", wind_case=case, **Y)


def test_which_wind_cases_a_flexible_diaphragm_is_spared():
    """ASCE 7 spares the torsional cases up to two stories, where the diaphragms are flexible."""
    low = tower(**FLEXIBLE)
    cases = ("1 y", "1 x", "2 y+t", "3 x+y")
    assert [spared(low, case) for case in cases] == [False, True, True, False]
    tall = low | {"levels": [level("1", 5, 9), *PRISM]}
    tall["frames"] = [frame(f"{d}{at}", d, at) for d in "xy" for at in (0, 50)]
    assert [spared(tall, case) for case in ("2 y+t", "4 x+y+t")] == [False, True]
    assert not spared(under_a_rigid_roof(), "2 y+t")


def with_a_unit(model, start, size, **keys):
    """A force of 10 kip on a rooftop structure, and of 10 kip on each level, along both axes."""
    unit = {"name": "AHU", "size_y": "4 ft", "height": "4 ft", "origin_y": "9 ft", **keys}
    unit |= {"size_x": f"{size} ft", "origin_x": f"{start} ft"}
    forces = {"wind.case_on_unit": "10 kip", "wind.case_force": "10 kip"}
    values = forces | {"wind.case_position": "50 ft", "wind.case_torsion": "0 kip*ft"}
    return Bench(model=model | {"wind": WIND, "rooftop": [unit]}, values=values)


def three_lines(*levels, **more):
    frames = [frame(f"P{x}", "y", x) for x in (10, 50, 70)]
    frames += [frame(f"X{y}", "x", y) for y in (0, 50)]
    return tower(levels=list(levels) or PRISM[:1], frames=frames, **FLEXIBLE | more)


# Each line's strip of the 100 ft floor: its width, and the offset of its middle.
STRIPS = ((30, -35), (30, -5), (40, 30))


@pytest.mark.parametrize(
    ("start", "size", "reactions"),
    [
        # Its quarters are at 43, 49, 55 and 61 ft.
        (40, 24, (8 / 40 / 4, (72 / 40 + 24 / 20) / 4, 16 / 20 / 4)),
        # On an overhang, where the relief of the next line is not taken.
        (0, 4, (48 / 40, 0, 0)),
        (78, 4, (0, 0, 30 / 20)),
        (18, 4, (30 / 40, 10 / 40, 0)),
    ],
)
def test_a_rooftop_structure_loads_the_lines_beside_it(start, size, reactions):
    e = start + size / 2 - 50
    spread = [b / 100 + 12 * b * offset * e / 100**3 for b, offset in STRIPS]
    added = [10 * max(r - share, 0) for r, share in zip(reactions, spread, strict=True)]
    bench = with_a_unit(three_lines(), start, size)
    assert each(bench, "under_units", "P10 P50 P70", **CASE) == approx(added)
    assert shears(bench, "P10 P50 P70", load="wind") == approx(
        [10 * b / 100 + x for (b, _), x in zip(STRIPS, added, strict=True)]
    )


def test_frames_on_one_line_share_a_rooftop_structure():
    model = three_lines()
    model["frames"].append(frame("Q", "y", 50, k=300))
    lever = 1 - (1.5 + 0.5) / 40 / 4 - (0.5 + 1.5) / 20 / 4
    found = each(with_a_unit(model, 48, 4), "under_units", "P50 Q", **CASE)
    assert found == approx([10 * (lever - 0.3) * share for share in (0.25, 0.75)])


NARROWER = level("Roof", 20, 500, plan_x=70, origin_x=10)


@pytest.mark.parametrize(
    ("model", "on", "loaded"),
    [
        (three_lines(*PRISM), "Roof", [True, True]),
        (three_lines(*PRISM, diaphragm="rigid"), "Roof", [False, False]),
        (three_lines(PRISM[0], NARROWER), "Roof", [False, True]),
        (three_lines(PRISM[0], NARROWER), "2", [True, False]),
    ],
)
def test_a_rooftop_structure_is_counted_once_in_each_flexible_story_under_it(model, on, loaded):
    """Where the frames above bring their shear down, they bring the structure's with it."""
    bench = with_a_unit(model, 48, 4, level=on)
    found = [bench.value("frame.under_units", frame="P50", level=n, **CASE) for n in ("2", "Roof")]
    assert [x > 0 for x in found] == loaded
