"""A setback in the frames or in the plans, which may be a vertical geometric irregularity."""

from checker.plugin import *

from ..shared import BY_STORY, Category, Elevation, HasFrames, HasSeismic, StoryPlan, Uppermost
from .vertical import above, has_above


def _jumps(size: Term) -> Term:
    upper = above(size, 1)
    return surely((minimum(size, upper) > 0) & (maximum(size, upper) > 1.3 * minimum(size, upper)))


@step("irregularity.plan_steps", "level", clause="")
def plan_steps(size: StoryPlan, z: Elevation, h: Uppermost) -> Flag:
    """Whether one of the two stories at a level is over 130% as long as the other."""
    return has_above(1, z, h) & (count(_jumps(size), "direction") > 0)


@step("irregularity.frames_step", "level", clause="")
def frames_step(
    position: Annotated[Length, Ref("frames.position")],
    length: Annotated[Length, Ref("frames.length")],
    z: Elevation,
    h: Uppermost,
) -> Flag:
    """The same of the distance between a story's outer frames, or of one frame's length."""
    first, last = (f(position, "frame_story", by=BY_STORY, empty=0) for f in (smallest, largest))
    own = largest(length.otherwise(0), "frame_story", by=("frame", "level"), empty=0)
    found = count(_jumps(last - first), "direction") + count(_jumps(own), "frame")
    return has_above(1, z, h) & (found > 0)


@step("irregularity.undeclared_step", "level", clause="")
def undeclared_step(plan_steps: Flag, frames_step: Flag, frames: HasFrames, stated: Texts) -> Flag:
    """Whether the system seems to step at a level, though no geometric irregularity is stated."""
    return surely(where(frames, frames_step, plan_steps) & ~stated.has("geometric"))


@step("irregularity.undeclared_setback", (), clause="")
def undeclared_setback(undeclared_step: Flag) -> Flag:
    """Whether it seems to at any level."""
    return count(undeclared_step, "level") > 0


@plausibility("levels")
def setback_is_declared(
    steps: Annotated[Flag, Ref("irregularity.undeclared_step")],
    frames: HasFrames,
    seismic: HasSeismic,
    category: Category,
) -> Require:
    return Require(
        ~seismic | (category == "A") | (count(steps, "level") == 0),
        "at {levels}, {what} over 130% as long in one story as in the next, which may be a vertical"
        " geometric irregularity; state geometric under seismic.irregularities, or {remedy}",
        levels=names(steps, "level"),
        what=where(frames, "the frames are", "the plan is"),
        remedy=where(frames, "check the frames", "give frames that show none"),
    )
