"""Where geometry is refused or questioned. Each limit is the one that its message gives."""

import pytest

from checker import InputError, load
from checker.testing import Bench
from tests.building.test_roof import GABLE, RIDGED, building


def stack(*rows, **more):
    """Each row is an elevation, or that with the level's other keys."""
    rows = [row if isinstance(row, tuple) else (row, {}) for row in rows]
    levels = [{"name": f"L{z}", "elevation": f"{z} ft", **keys} for z, keys in rows]
    return building(levels=levels, **more)


def feet(**lengths):
    return {key: f"{x} ft" for key, x in lengths.items()}


def warnings(model, key=""):
    return [x for x in Bench(model=model).ledger("building").warnings if x.startswith(key)]


def refused(model):
    try:
        load(model)
    except InputError as error:
        return [fault.key for fault in error.faults]
    return []


INSIDE = {"interior": True}
TEN_DEGREES = GABLE | {"slope": "10 deg"}


@pytest.mark.parametrize(
    ("key", "allowed", "beyond"),
    [
        # Under the gable, the run is 30 ft, the eave is at 24 ft and the ridge at 39 ft.
        (
            "roof.slope",
            building(GABLE | feet(ridge_height=39.5)),
            building(GABLE | feet(ridge_height=39.51)),
        ),
        (
            "roof.slope",
            building(GABLE | feet(ridge_height=38.5)),
            building(GABLE | feet(ridge_height=24)),
        ),
        (
            "roof.ridge_height",
            building(RIDGED | feet(ridge_height=24)),
            building(RIDGED | feet(ridge_height=23.9)),
        ),
        (
            "roof.ridge_height",
            building(RIDGED | feet(ridge_height=24 + 5 * 30)),
            building(RIDGED | feet(ridge_height=24.1 + 5 * 30)),
        ),
        (
            "roof.eave",
            building(GABLE | feet(eave=8.5)),
            building(GABLE | feet(eave=8.4)),
        ),
        (
            "roof.eave",
            building(RIDGED | {"slope": "0:12"} | feet(eave=23.5)),
            building(RIDGED | {"slope": "0:12"} | feet(eave=23.4)),
        ),
        (
            "roof_height",
            building(GABLE, roof_height="32 ft"),
            building(GABLE, roof_height="32.01 ft"),
        ),
        (
            "roof_height",
            building(TEN_DEGREES, roof_height="23.5 ft"),
            building(TEN_DEGREES, roof_height="23.4 ft"),
        ),
        (
            "roof_height",
            building(TEN_DEGREES, roof_height="24 ft"),
            building(GABLE | {"slope": "10.1 deg"}, roof_height="24 ft"),
        ),
        (
            "roof.ridge",
            building(GABLE | {"shape": "hip", "ridge": "y"}, top=feet(plan_x=60)),
            building(GABLE | {"shape": "hip", "ridge": "y"}, top=feet(plan_x=60.1)),
        ),
        (
            "roof.shape",
            building({"shape": "flat", "slope": "0.5:12"}),
            building({"shape": "flat", "slope": "0.501:12"}),
        ),
        (
            "levels.name",
            building(GABLE | feet(eave=12.6), top=feet(plan_x=90)),
            building(GABLE | feet(eave=12.5), top=feet(plan_x=90)),
        ),
        (
            "levels.name",
            building(GABLE | feet(eave=12)),
            building(GABLE | feet(eave=12), top=feet(plan_x=90, plan_y=50)),
        ),
        ("levels.interior", stack((0, INSIDE), 12), stack((0, INSIDE))),
        (
            "levels.interior",
            stack(12, (20, INSIDE), roof=GABLE),
            stack(0, (10, INSIDE), roof=GABLE | feet(eave=8)),
        ),
    ],
)
def test_geometry_is_refused_only_beyond_its_limit(key, allowed, beyond):
    assert (refused(allowed), refused(beyond)) == ([], [key])


def grounded(first, weight=100):
    """A ground floor with weight, a first story of this height, and one of 10 ft above it."""
    return stack((0, {"weight": f"{weight} kip"}), first, first + 10)


def penthouse(x, **more):
    return building(top=feet(plan_x=x, plan_y=50), **more)


def perched(origin, z=24):
    return stack((z - 12, feet(plan_x=50)), (z, feet(plan_x=50, origin_x=origin)), z + 12)


def mezzanine(origin):
    return building(low=INSIDE | feet(plan_x=30, origin_x=origin))


@pytest.mark.parametrize(
    ("words", "usual", "unlikely"),
    [
        ("is 4.9 ft high", stack(12, 17), stack(12, 16.9)),
        (
            "is 4 ft high",
            stack(12, 16, roof_height="15.9 ft"),
            stack(12, 16, roof_height="16 ft"),
        ),
        ("is 50.1 ft high", stack(50), stack(50.1)),
        ("puts L-12 at or below the base", stack(-12, 0, 12), stack(-12, 12)),
        ("puts L0 at or below the base", grounded(17.4), grounded(17.5)),
        ("puts L0 at or below the base", grounded(20, weight=0), grounded(20, weight=1)),
        (
            "is far below the top level",
            stack(20, 60, roof_height="20 ft"),
            stack(20, 60.1, roof_height="20 ft"),
        ),
        (
            "is far below the top level",  # 15% of 400 ft is 60 ft.
            stack(*range(40, 401, 40), roof_height="340 ft"),
            stack(*range(40, 401, 40), roof_height="339.9 ft"),
        ),
        (
            "more than a story above the top level",
            building(GABLE | feet(eave=39)),
            building(GABLE | feet(eave=39.1)),
        ),
        (
            "more than an eave has",
            building(GABLE | feet(overhang=12)),
            building(GABLE | feet(overhang=12.1)),
        ),
        # A third of the 6,000 ft² below is 40 ft by 50 ft.
        ("small story below R", penthouse(40.1), penthouse(40)),
        ("small story below R", penthouse(40, roof_height="12 ft"), penthouse(20)),
        ("small story below R", penthouse(40, roof=feet(eave=24)), penthouse(20)),
        (
            "small story below L24",
            stack(0, (24, feet(plan_x=20))),
            stack(0, 12, (24, feet(plan_x=20))),
        ),
        (
            "small story below L36",
            stack(12, (24, feet(plan_x=20)), (36, feet(plan_x=20))),
            stack(12, 24, (36, feet(plan_x=20))),
        ),
        (
            "story below R reaches beyond it",
            building(top=feet(plan_x=100.1)),
            building(top=feet(plan_x=100.2)),
        ),
        (
            "story below L12 reaches beyond it",
            stack((0, feet(plan_x=150)), 12),
            stack(0, (12, feet(plan_x=150))),
        ),
        ("story below L24 has under 3 ft", perched(47), perched(47.1)),
        (
            "story below L36 has under 3 ft",
            stack(12, (24, feet(plan_x=50, origin_x=50)), (36, feet(plan_x=53)), 48),
            stack(12, (24, feet(plan_x=50, origin_x=50)), (36, feet(plan_x=52.9)), 48),
        ),
        ("story below L12 has under 3 ft", perched(50, z=0), perched(50, z=12)),
        ("is true of 2, whose floor reaches beyond", mezzanine(70), mezzanine(70.1)),
    ],
)
def test_geometry_is_questioned_only_beyond_its_limit(words, usual, unlikely):
    assert warnings(usual) == []
    (warning,) = warnings(unlikely)
    assert words in warning


@pytest.mark.parametrize(
    ("first", "second", "asked"),
    [
        (("wind", 0.99), ("wind", None), True),
        (("seismic", 0.7), ("seismic", None), True),
        (("wind", 1), ("wind", None), False),
        (("wind", 0.6), ("wind", 1), False),
        (("wind", 0.6), ("seismic", None), False),
    ],
)
def test_a_case_is_asked_for_the_factor_that_another_of_its_load_has(first, second, asked):
    cases = [
        {"name": name, "type": kind, "direction": "x", "load_factor": factor}
        for name, (kind, factor) in zip("AB", (first, second), strict=True)
    ]
    found = warnings({"cases": cases}, "cases.load_factor")
    assert ["is not given for B, although" in x for x in found] == [True] * asked


@pytest.mark.parametrize(("factor", "warned"), [(1.7, False), (1.71, True)])
def test_a_load_factor_above_any_codes_is_questioned(factor, warned):
    cases = [{"name": "C", "type": "live", "load_factor": factor}]
    assert bool(warnings({"cases": cases}, "cases.load_factor")) == warned


def test_only_a_lateral_case_or_a_combination_has_a_purpose():
    found = [
        refused({"cases": [{"name": "C", "type": kind, "purpose": "drift"}]})
        for kind in ("wind", "dead")
    ]
    assert found == [[], ["cases.purpose"]]
