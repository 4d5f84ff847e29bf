"""Soft stories, from the drifts, and uneven mass, from the weights."""

from math import inf

from checker.plugin import *

from ..shared import InPodium, InStages, Story, Uppermost, each_way


def above(x: Term, stories: int, edge: float = 0) -> Term:
    return shift(x, "level", stories, edge)


def has_above(stories: int, elevation: Term, h: Term) -> Term:
    """Whether so many stories stand on this one, up to the roof."""
    return (elevation > 0) & (above(elevation, stories, inf) <= h)


def _any(condition: Term, over: str | tuple[str, ...]) -> Term:
    return count(condition, over) > 0


@step("irregularity.drift_jumps", ())
def drift_jumps(
    story: Story, story_height: Length, loaded: Flag, elevation: Length, h: Uppermost
) -> Flag:
    """Whether a drift ratio may be over 130% of the one above, but for the top two stories."""
    ratio = let("ratio", story / story_height, Ratio)
    jumps = loaded & has_above(2, elevation, h) & (ratio > 1.3 * above(ratio, 1))
    return count(jumps.otherwise(True), ("level", "response")) > 0


@step("irregularity.too_low", ())
def too_low(stories: Number, category: Text) -> Flag:
    """Whether the building has too few stories to be soft or uneven in mass."""
    return (stories == 1) | ((stories == 2) & ~category.isin("E", "F"))


@step("irregularity.stiffness", ("level", "response"), clause="")
def relative_stiffness(story: Story, Cvx: Number, loaded: Flag) -> Number:
    """The story's share of the base shear, for each inch of its drift."""
    stiffness = total_onward(Cvx, "level") / (story / unit("in"))
    return stiffness.unless(~loaded | ~known(story), absent()).assume(
        "for soft stories, seismic drifts are taken to be under the code's distribution of force"
    )


def _in_every_story(x: Term, elevation: Term, h: Term) -> Term:
    return count((elevation > 0) & (elevation <= h) & ~known(x), "level") == 0


@step("irregularity.drifts_whole", "direction", clause="")
def drifts_whole(story: Story, loaded: Flag, elevation: Length, h: Uppermost) -> Flag:
    """Whether a seismic case along this direction gives the drift of every story."""
    return count(loaded & _in_every_story(story, elevation, h), "response", by="direction") > 0


@step("irregularity.frames_stiffness", ("direction", "level"), clause="")
def frames_stiffness(
    K: Annotated[Stiffness, Ref("frame.K")],
    drifts_whole: Flag,
    Cvx: Number,
    story_height: Length,
    elevation: Length,
    h: Uppermost,
) -> Stiffness:
    """The frames' story stiffness, in a direction that lacks drifts and whose ratios jump."""
    ratio = total_onward(Cvx, "level") * kip / (K * story_height)
    jumps = has_above(2, elevation, h) & may_be(ratio > 1.3 * above(ratio, 1))
    counts = ~drifts_whole & (count(jumps, "level") > 0)
    return K.unless(~surely(K > 0) | ~counts, absent())


def _softer(shares: tuple[float, float], stiffness: Term, elevation: Term, h: Term) -> Term:
    mean = (above(stiffness, 1) + above(stiffness, 2) + above(stiffness, 3)) / 3
    than_next = has_above(1, elevation, h) & (stiffness < shares[0] * above(stiffness, 1))
    than_three = has_above(3, elevation, h) & (stiffness < shares[1] * mean)
    return count(than_next, "level") + count(than_three, "level") > 0


def _soft(name: str, shares: tuple[float, float], types: tuple[str, ...], title: str) -> object:
    def soft(
        stated: Texts,
        stiffness: Number,
        frames_stiffness: Stiffness,
        by_story: Flag,
        drift_jumps: Flag,
        too_low: Flag,
        elevation: Length,
        h: Uppermost,
    ) -> Flag:
        drifts = drift_jumps & ~too_low & _any(_softer(shares, stiffness, elevation, h), "response")
        frames = by_story & _any(_softer(shares, frames_stiffness, elevation, h), "direction")
        return (
            stated.has(*types)
            | drifts.note("the seismic drifts show a soft story", when=drifts)
            | (frames & ~too_low).note("the frames' stiffness shows a soft story", when=frames)
        )

    soft.__doc__ = title
    tested, label = (
        "irregularity.stiffness_tested",
        f"{name.replace('_', ' ').capitalize()} irregularity",
    )
    return provision(f"irregularity.{name}", (), tested=tested, label=label)(soft)


SOFT = [
    _soft(
        "soft_story",
        (0.7, 0.8),
        ("soft-story", "extreme-soft-story"),
        "Whether a story is much less stiff than those above it.",
    ),
    _soft(
        "extreme_soft_story",
        (0.6, 0.7),
        ("extreme-soft-story",),
        "Whether a story is extremely soft.",
    ),
]


@step("irregularity.stiffness_tested", (), clause="")
def stiffness_tested(
    too_low: Flag,
    drifts_whole: Flag,
    by_story: Flag,
    K: Annotated[Stiffness, Ref("frame.K")],
    elevation: Length,
    h: Uppermost,
) -> Flag:
    """Whether the model could show a soft story, in both directions."""
    shown = drifts_whole | (by_story & _in_every_story(K, elevation, h))
    return each_way(shown) | too_low


@provision("irregularity.mass", (), label="Weight (mass) irregularity")
def mass(
    stated: Texts,
    level_weight: Force,
    loaded: Flag,
    drift_jumps: Flag,
    too_low: Flag,
    elevation: Length,
    h: Uppermost,
    in_stages: InStages,
    in_podium: InPodium,
) -> Flag:
    """Whether a level weighs over 150% of its neighbour, other than a lighter roof."""
    w, upper = level_weight, above(level_weight, 1)
    heavier_below = has_above(2, elevation, h) & (w > 1.5 * upper)
    heavier_above = upper > 1.5 * w
    analysed = each_way(count(loaded, "response", by="direction") > 0)
    apart = in_stages & in_podium & (above(where(in_podium, 1, 0), 1) == 0)
    uneven = (heavier_below | heavier_above) & ~apart
    found = _any(uneven, "level") & ~too_low & (drift_jumps | ~analysed)
    shown = found.note("the weights show a mass irregularity", when=found).note(
        "seismic drifts in both directions would waive it, if no story's ratio is over 130% of the "
        "one above",
        when=found & ~drift_jumps,
    )
    return stated.has("mass") | shown
