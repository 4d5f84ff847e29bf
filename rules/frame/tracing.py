"""How load from the stories above crosses a flexible diaphragm, where the stories differ.

Tributary widths hold only for a load that covers the floor. The frames above put their shears on
it where they stand, and its simple spans take those to the lines of frames below.
"""

from typing import Any

import numpy as np

from checker.plugin import *

from ..building.floors import of_story_above
from ..frame import from_above
from ..shared import (
    BY_STORY,
    FloorSide,
    FloorWidth,
    Interior,
    Position,
    StorySide,
    StoryWidth,
    middle,
)
from .inputs import TRACED_STORIES
from .rigidity import PerLength

Lever = Annotated[Number, Ref("frame_above.lever")]


@step("frame.framed_above", BY_STORY, clause="")
def framed_above() -> Flag:
    """Whether the model has frames in the story above a level."""
    return shift(count(True, "frame_story", by=BY_STORY), "level", 1, 0) > 0


@step("frame.unlike_above", BY_STORY, clause="")
def unlike_above(flexible: Flag, framed_above: Flag) -> Flag:
    """Whether the story above a level has other frames, or shares its shear by their stiffness."""
    stands = count(True, "frame_story", by=("frame", "level"))
    others = count(stands != of_story_above(stands), "frame", by="direction") > 0
    return framed_above & (others | ~of_story_above(flexible))


@step("frame.traced", BY_STORY, clause="")
def traced(
    flexible: Flag,
    framed_above: Flag,
    unlike_above: Flag,
    floor_side: FloorSide,
    floor_width: FloorWidth,
    story_side: StorySide,
    story_width: StoryWidth,
) -> Flag:
    """Whether a story's frames take the shear from above by where the frames above stand."""
    a, b, c, d = (
        surely(x != of_story_above(x)) for x in (floor_side, floor_width, story_side, story_width)
    )
    return flexible & framed_above & (from_above(where(a | b | c | d | unlike_above, 1, 0)) > 0)


def lever_rule(lines: Any, positions: Any) -> Any:
    """The share of a force at each position that simple spans take to each line, by line."""
    right = np.clip(np.searchsorted(lines, positions), 1, len(lines) - 1)
    along = (positions - lines[right - 1]) / (lines[right] - lines[right - 1])
    each = np.arange(len(lines))[:, None]
    return (each == right) * along + (each == right - 1) * (1 - along)


@rows("frame_above", "frame", lever=Number)
def frames_above(lookup: Lookup, traced: Flag, line: Length) -> Rows:
    """For each line of frames in such a story, the frames above whose shear reaches it."""
    found: list[tuple[Any, ...]] = []
    if lookup.size("frame_line") and (taken := lookup.values(traced, "frame_line")).any():
        lookup.hold(TRACED_STORIES, "frame_row", lookup.size("frame_story"))
        level, direction = (lookup.key("frame_line", axis) for axis in ("level", "direction"))
        place = lookup.values(line, "frame_line").magnitude
        reaching = 1.0 * (np.arange(len(place))[:, None] == lookup.key("frame_story", "frame_line"))
        for own, along in sorted({*zip(level[taken], direction[taken], strict=True)}, reverse=True):
            below, above = (
                np.flatnonzero((level == own + n) & (direction == along)) for n in (0, 1)
            )
            if len(below) > 1:
                shares = lever_rule(place[below], place[above]) @ reaching[above]
                reaching[below] += shares
                found += [(below[n], f, shares[n, f]) for n, f in np.argwhere(abs(shares) > 1e-9)]
    lines, frames, lever = np.reshape(found, (-1, 3)).T
    keys = {"frame_line": lines.astype(np.intp), "frame_story": frames.astype(np.intp)}
    return Rows(len(found), keys=keys, named_by=("frame_story",), columns={"lever": lever})


@step("frame.line_share", "frame_story", clause="", symbol="k/Σk", label="Share of its line's load")
def line_share(k: Stiffness, position: Position) -> Number:
    """A frame's share of what reaches its line."""
    alone = count(position >= 0, "frame_story", by="frame_line") == 1
    return where(alone, 1, k / total(k, "frame_story", by="frame_line"))


def with_frames_above(own: Term, traced: Term, lever: Term, line_share: Term) -> Term:
    """A frame's shear with what reaches it from above. `own` is a step, so that it prints right."""
    above = line_share * total(lever * own, "frame_above", by="frame_line")
    return where(traced, own + let("Vabove", above, Force), own)


@step("frame.narrower_above", BY_STORY, clause="")
def narrower_above(B: StoryWidth) -> Flag:
    """Whether the story above a level is no wider than the one below it."""
    return of_story_above(B) <= B


@step("frame.patch_width", BY_STORY, clause="", symbol="b", label="Narrower story's width")
def patch_width(B: StoryWidth, narrower_above: Flag) -> Length:
    """Width of the narrower of the two stories that meet at a level."""
    return where(narrower_above, of_story_above(B), B)


@step("frame.patch_wind", BY_STORY, clause="", symbol="φ", label="Narrower story's share of wall")
def patch_wind(
    b: Annotated[Length, Ref("frame.patch_width")],
    B: StoryWidth,
    floor_width: FloorWidth,
    wall_height: Length,
    narrower_above: Flag,
    interior: Interior,
) -> Number:
    """The share of a level's wind that is on a story which covers only part of its floor."""
    below = B * wall_height
    above = of_story_above(below)
    share = where(narrower_above, above, below) / (below + above)
    return where(surely(b < floor_width) & ~interior, share, 0)


@step("frame.patch_share", "frame_story", clause="", symbol="q", label="Added share of a part load")
def patch_share(
    b: Annotated[Length, Ref("frame.patch_width")],
    side: StorySide,
    floor_width: FloorWidth,
    narrower_above: Flag,
    strip_start: Length,
    strip_end: Length,
    line_share: Number,
    shear_share: Number,
    torque_share: PerLength,
    pivot: Length,
    flexible: Flag,
) -> Number:
    """What a frame takes of a load on the narrower story, beyond its share of it spread out."""
    start = where(narrower_above, of_story_above(side), side)
    under = clip(strip_end, start, start + b) - clip(strip_start, start, start + b)
    spread = shear_share + torque_share * (middle(start, b) - pivot)
    more = maximum(line_share * let("bt", under, Length) / b - spread, 0)
    return where(flexible & surely(b < floor_width), more, 0)


def on_the_patch(F: Term, V: Term, share: Term, framed_above: Term) -> Term:
    """The load on the narrower story: its wind here, and any shear that no frame brings."""
    return let("Fpart", share * F + where(framed_above, 0, V - F), Force)
