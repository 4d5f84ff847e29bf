"""Uplift at the end of a frame or wall."""

from checker.plugin import *

from ..frame import Load
from ..frame.inputs import RowDirection
from ..shared import Elevation, Extent, FrameLength, InPodium

INPUTS = [
    Input("frames.length", Length, "Distance between the frame's end supports", above="0 ft"),
    Input(
        "frames.dead_load",
        Force,
        "All dead load at the frame's base, its footings included, taken to act at mid-length",
        minimum="0 kip",
    ),
    Input(
        "frames.anchorage",
        Force,
        "Available tension of the hold-downs or piles at each end",
        default="0 kip",
        minimum="0 kip",
    ),
]

Anchorage = Annotated[Force, Ref("frames.anchorage")]
FrameDead = Annotated[Force, Ref("frames.dead_load")]


@validation("frames.length")
def fits_the_plan(length: FrameLength, plan: Extent, own: RowDirection) -> Require:
    side = at(plan, direction=own)
    return Require(length <= side, "is longer than the plan, which is {side} that way", side=side)


@check(
    "stability.uplift",
    ("frame", "load"),
    only="loaded",
    label="Uplift at the end of a frame or wall",
    sides=("uplift", "resistance"),
)
def uplift(
    base_factor: Number,
    amplification: Annotated[Number, Ref("seismic.amplification")],
    in_podium: InPodium,
    load: Load,
    shear: Annotated[Force, Ref("frame.shear")],
    story_height: Length,
    dead_factor: Number,
    length: FrameLength,
    dead_load: FrameDead,
    anchorage: Anchorage,
    z: Elevation,
) -> Limit:
    """Dead load and anchorage hold down the end of a frame or wall."""
    L, D, T = (
        smallest(z, "frame_story", by="frame", take=x, empty=absent())
        for x in (length, dead_load, anchorage)
    )
    handed = (load == "seismic") & ~in_podium & (count(in_podium, "frame_story", by="frame") > 0)
    V = where(handed, amplification * shear, shear)
    M = let("M", total(V * story_height, "frame_story", by="frame"), Moment)
    return Limit(
        demand=cite(base_factor) * M / let("L", L, Length),
        limit=dead_factor * let("D", D, Force) / 2 + let("T", T, Force),
    )


@caveat("stability.uplift")
def base_not_described(
    rule: Limit, length: FrameLength, dead_load: FrameDead, anchorage: Anchorage, load: Load
) -> Limit:
    """A frame may not describe its base, and its dead load is taken as net of roof suction."""
    described = count(given(length) | given(dead_load) | given(anchorage), "frame_row", by="frame")
    return rule.note(
        "suction on the roof is not included: take it off dead_load", when=load == "wind"
    ).unless(described == 0, not_audited("frames.length and frames.dead_load"))
