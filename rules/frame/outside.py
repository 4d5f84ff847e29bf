"""Frames that lie outside a story that they are listed in, or beyond an interior level's floor."""

from checker.plugin import *

from ..frame import Load, from_above
from ..shared import FloorSide, FloorWidth, Position, StorySide, StoryWidth

Outside = Annotated[Flag, Ref("frame.outside")]
Misplaced = Annotated[Flag, Ref("frame.misplaced")]
Unreached = Annotated[Flag, Ref("frame.unreached")]


def _beyond(position: Term, side: Term, width: Term) -> Term:
    return surely((position < side) | (position > side + width))


@step("frame.outside", "frame_story", clause="")
def outside(position: Position, side: StorySide, B: StoryWidth) -> Flag:
    """Whether a frame lies outside the plan of a story that it is listed in."""
    return _beyond(position, side, B)


@plausibility("frames")
def within_their_stories(outside: Outside, frame: Annotated[Text, Ref("frame")]) -> Require:
    astray = count(outside, "frame_story", by=("frame", "level")) > 0
    return Require(
        count(astray, "level") == 0,
        "frame {frame} lies outside the story below {levels}, and adds stiffness that is not"
        " there; give it a row with a stiffness of 0 at each such level, or correct the plan",
        frame=frame,
        levels=names(astray, "level"),
    )


@step("frame.misplaced", "level", clause="")
def misplaced(outside: Flag, traced: Flag) -> Flag:
    """Whether the shears of a story's frames rest on a frame that lies outside its story."""
    here = count(outside, "frame_story", by="level")
    return where(count(traced, "direction") > 0, from_above(here), here) > 0


def unless_misplaced(rule: Limit, misplaced: Term, outside: Term) -> Limit:
    gap = not_checked(
        "this rests on frames that lie outside a story that they are listed in ({frames}); end"
        " them with a stiffness of 0, or correct the story's plan",
        frames=names(count(outside, "frame_story", by="frame") > 0, "frame"),
    )
    return rule.unless(surely(misplaced & rule.passes), gap)


@caveat(
    "frame.strength",
    "frame.brace_strength",
    "seismic.redundancy",
    "seismic.dual_frames",
    "seismic.interactive_frames",
    "seismic.interactive_walls",
)
def story_misplaced(rule: Limit, misplaced: Misplaced, outside: Outside) -> Limit:
    """A frame that is not there takes shear from those that are."""
    return unless_misplaced(rule, misplaced, outside)


@caveat("stability.uplift")
def frame_misplaced(rule: Limit, misplaced: Misplaced, outside: Outside) -> Limit:
    """The same holds for the moment of a frame that passes through such a story."""
    return unless_misplaced(rule, count(misplaced, "frame_story", by="frame") > 0, outside)


@caveat("irregularity.permitted")
def any_misplaced(rule: Limit, outside: Outside) -> Limit:
    """A frame that is not there may hide a story's twist."""
    return unless_misplaced(rule, count(outside, "frame_story") > 0, outside)


@step("frame.unreached", "frame_story", clause="")
def unreached(position: Position, side: FloorSide, B: FloorWidth, shear_share: Number) -> Flag:
    """Whether a frame takes load from a floor that does not reach it."""
    return _beyond(position, side, B) & may_be(shear_share > 0)


@caveat("frame.strength", "frame.brace_strength")
def floor_falls_short(
    rule: Limit,
    unreached: Unreached,
    outside: Outside,
    load: Load,
    level: Annotated[Text, Ref("level")],
) -> Limit:
    """An interior level's weight may load only the frames that its floor reaches."""
    short = (count(unreached & ~outside, "frame_story", by="level") > 0) & (load == "seismic")
    text = "the force on {level} is shared with frames that its floor does not reach"
    return rule.note(text, short, level=level).omits(
        "a check of the frames that an interior level's floor reaches, under all of its force",
        short,
    )
