"""Soft stories, from the drifts, and uneven mass, from the weights."""

from math import inf

from checker.plugin import *

from ..shared import Story


def _above(x: Term, stories: int, edge: float = 0) -> Term:
    return shift(x, "level", stories, edge)


def _has_above(stories: int, elevation: Term, h: Term) -> Term:
    """Whether so many stories stand on this one, up to the roof."""
    return (elevation > 0) & (_above(elevation, stories, inf) <= h)


def _any(condition: Term, over: str | tuple[str, ...]) -> Term:
    return count(condition, over) > 0


@step("irregularity.drift_jumps", ())
def drift_jumps(
    story: Story, story_height: Length, loaded: Flag, elevation: Length, h: Length
) -> Flag:
    """Whether a drift ratio may be over 130% of the one above, but for the top two stories."""
    ratio = let("ratio", story / story_height, Ratio)
    jumps = loaded & _has_above(2, elevation, h) & (ratio > 1.3 * _above(ratio, 1))
    return count(jumps.otherwise(True), ("level", "response")) > 0


@step("irregularity.too_low", ())
def too_low(stories: Number, category: Text) -> Flag:
    """Whether the building has too few stories to be soft or uneven in mass."""
    return (stories == 1) | ((stories == 2) & ~category.isin("E", "F"))


@step("irregularity.stiffness", ("level", "response"), clause="")
def relative_stiffness(story: Story, Cvx: Number, loaded: Flag, elevation: Length) -> Number:
    """The story's share of the base shear, for each inch of its drift."""
    given_drift = (story >= 0).otherwise(False)
    stiffness = total_onward(Cvx, "level") / (story / unit("in"))
    return stiffness.unless(~loaded | (elevation <= 0) | ~given_drift, absent()).assume(
        "for soft stories, seismic drifts are taken to be under the code's distribution of force"
    )


def _softer(
    next_share: float, mean_share: float, stiffness: Term, elevation: Term, h: Term
) -> Term:
    mean = (_above(stiffness, 1) + _above(stiffness, 2) + _above(stiffness, 3)) / 3
    than_next = _has_above(1, elevation, h) & (stiffness < next_share * _above(stiffness, 1))
    than_three = _has_above(3, elevation, h) & (stiffness < mean_share * mean)
    return _any(than_next, ("level", "response")) | _any(than_three, ("level", "response"))


@provision("irregularity.soft_story", ())
def soft_story(
    stated: Texts, stiffness: Number, drift_jumps: Flag, too_low: Flag, elevation: Length, h: Length
) -> Flag:
    """Whether a story is much less stiff than those above it."""
    found = drift_jumps & ~too_low & _softer(0.7, 0.8, stiffness, elevation, h)
    shown = found.note("the seismic drifts show a soft story", when=found)
    return stated.has("soft-story", "extreme-soft-story") | shown


@provision("irregularity.extreme_soft_story", ())
def extreme_soft_story(
    stated: Texts, stiffness: Number, drift_jumps: Flag, too_low: Flag, elevation: Length, h: Length
) -> Flag:
    """Whether a story is extremely soft."""
    found = drift_jumps & ~too_low & _softer(0.6, 0.7, stiffness, elevation, h)
    return stated.has("extreme-soft-story") | found


@provision("irregularity.mass", ())
def mass(
    stated: Texts,
    level_weight: Force,
    loaded: Flag,
    drift_jumps: Flag,
    too_low: Flag,
    elevation: Length,
    h: Length,
) -> Flag:
    """Whether a level weighs over 150% of its neighbour, other than a lighter roof."""
    w, upper = level_weight, _above(level_weight, 1)
    heavier_below = _has_above(2, elevation, h) & (w > 1.5 * upper)
    heavier_above = (elevation > 0) & (upper > 1.5 * w)
    analysed = count(count(loaded, "response", by="direction") > 0, "direction") == 2
    found = _any(heavier_below | heavier_above, "level") & ~too_low & (drift_jumps | ~analysed)
    shown = found.note("the weights show a mass irregularity", when=found).note(
        "seismic drifts in both directions would waive it, if no story's ratio is over 130% of the "
        "one above",
        when=found & ~drift_jumps,
    )
    return stated.has("mass") | shown
