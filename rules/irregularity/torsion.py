"""Torsional irregularity, from the drift at the edge of each story."""

from checker.plugin import *

from ..shared import (
    CaseDirection,
    CaseType,
    Edge,
    Flexible,
    HasFrames,
    Story,
    Uppermost,
    above_base,
)

EdgeOverStory = Annotated[Number, Ref("drift.edge_over_story")]


@step("irregularity.loaded", "response", clause="")
def loaded(kind: CaseType, along: CaseDirection, direction: Text) -> Flag:
    """Whether these drifts are those of a seismic case, along its own direction."""
    return (kind == "seismic") & (along.otherwise(direction) == direction)


@provision(
    "irregularity.torsion_ratio", ("direction", "level"), symbol="Δmax/Δavg", label="Torsion ratio"
)
def torsion_ratio(
    edge_over_story: EdgeOverStory,
    loaded: Flag,
    flexible: Flexible,
    of_frames: Annotated[Number, Ref("frame.edge_ratio")],
    frames: HasFrames,
) -> Number:
    """Largest story drift at an edge, over the story's average, under a rigid diaphragm."""
    ratio = where(loaded & ~flexible, edge_over_story.otherwise(absent()), absent())
    worst = largest(ratio, "response", by="direction", empty=missing("drifts.edge_drift"))
    analysed = worst.assume(
        "for torsional irregularity, a story's drift is taken as the average of its two edges, "
        "and its edge drift as including accidental torsion"
    )
    by_frames = of_frames.assume("the frames' stiffness stands for edge drifts that are not given")
    return where(frames & ~known(worst) & known(of_frames), by_frames, analysed)


@step("irregularity.torsion_tested", (), clause="")
def torsion_tested(
    torsion_ratio: Number,
    one_side: Number,
    torsion_by_strength: Flag,
    flexible: Flexible,
    elevation: Length,
    h: Uppermost,
) -> Flag:
    """Whether every story under a rigid diaphragm could show torsion, in both directions."""
    shown = known(torsion_ratio) & (~surely(torsion_by_strength) | known(one_side))
    return (
        count((elevation > 0) & (elevation <= h) & ~flexible & ~shown, ("direction", "level")) == 0
    )


def _exceeds(torsion_ratio: Term, limit: float) -> Term:
    return count((torsion_ratio > limit).otherwise(False), "level") > 0


@step("irregularity.extreme_along", "direction")
def extreme_along(stated: Texts, torsion_ratio: Number) -> Flag:
    """Whether torsion is extreme under load in this direction."""
    return _exceeds(torsion_ratio, 1.4) | stated.has("extreme-torsional")


@provision(
    "irregularity.torsional",
    "direction",
    tested="irregularity.torsion_tested",
    label="Torsional irregularity",
)
def torsional(stated: Texts, torsion_ratio: Number, lopsided: Flag) -> Flag:
    """Whether the structure is torsionally irregular, which either direction makes it in both."""
    found = count(_exceeds(torsion_ratio, 1.2), "direction") > 0
    shown = found.note(
        "the drift at an edge is over 1.2 times the average, which is a torsional irregularity",
        when=found,
    )
    return shown | stated.has("torsional", "extreme-torsional") | lopsided


@provision(
    "irregularity.extreme_torsional",
    (),
    tested="irregularity.torsion_tested",
    label="Extreme torsional irregularity",
)
def extreme_torsional(extreme_along: Flag) -> Flag:
    """Whether the structure's torsional irregularity is extreme."""
    return count(extreme_along, "direction") > 0


def _displacement(drift: Term) -> Term:
    return total(drift, "level") - total_onward(drift, "level") + drift


@step("irregularity.displacement_ratio", ("direction", "level"), clause="", symbol="δmax/δavg")
def displacement_ratio(story: Story, edge: Edge, ratio: EdgeOverStory, loaded: Flag) -> Number:
    """Largest displacement at an edge over the average, each the sum of the drifts below."""
    at_edge = edge.otherwise(story * ratio)
    most = let("most", _displacement(at_edge), Size)
    average = let("average", _displacement(at_edge / ratio), Size)
    has_edges = loaded & (count(known(ratio), "level") > 0)
    found = where(has_edges, where(most > 0, most / average, 1), absent())
    return largest(found, "response", by="direction", empty=missing("drifts.edge_drift"))


@provision(
    "irregularity.Ax",
    ("direction", "level"),
    only=above_base,
    label="Torsional amplification factor",
)
def torsional_amplification(displacement_ratio: Number, torsional: Flag, category: Text) -> Number:
    """Amplification of accidental torsion."""
    amplified = clip((displacement_ratio / 1.2) ** 2, 1.0, 3.0)
    applies = category.isin("C", "D", "E", "F") & torsional
    return where(applies, amplified, 1.0)
