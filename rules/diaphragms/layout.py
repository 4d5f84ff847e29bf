"""Where the frames meet a diaphragm: its spans, and the frames below and above each."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from checker.plugin import *

from ..frame.tracing import lever_rule
from ..shared import FloorSide, FloorWidth, Position
from .inputs import COLLECTOR_FRAMES, DECK_STORIES, SPAN_FRAMES, Cantilever, CollectorFrame, Span

_SAME_LINE = 2e-3  # m


def _metres(lookup: Lookup, x: Term, axis: str) -> Any:
    return np.where(lookup.known(x, axis), lookup.values(x, axis).m_as("m"), np.nan)


def _lengths(lookup: Lookup, values: Any) -> Any:
    return np.asarray(values, float) * lookup.values(m)


class _Story(NamedTuple):
    """The frames of one direction that meet a level, as elements of frame_story."""

    lines: Any
    """The coordinates of the lines of frames below it, in order."""
    frames: Any
    above: Any
    positions: Any

    @property
    def offset(self) -> Any:
        return self.above & ~np.isin(self.positions, self.lines)


def _stories(lookup: Lookup, position: Term, levels: Any, directions: Any) -> Iterator[_Story]:
    level, direction = (lookup.key("frame_story", axis) for axis in ("level", "direction"))
    everywhere = _metres(lookup, position, "frame_story")
    for own, along in zip(levels, directions, strict=True):
        frames = np.flatnonzero((direction == along) & ((level == own) | (level == own + 1)))
        frames = frames[np.argsort(everywhere[frames], kind="stable")]
        found, above = everywhere[frames], level[frames] > own
        starts = np.diff(found, prepend=-np.inf) > _SAME_LINE
        positions = found[starts][np.cumsum(starts) - 1]
        yield _Story(np.unique(positions[~above]), frames, above, positions)


def _stories_of(lookup: Lookup, position: Term, axis: str) -> list[_Story]:
    if not lookup.size(axis):
        return []
    found, pairs = [], 0
    levels, directions = lookup.key(axis, "level"), lookup.key(axis, "direction")
    for story in _stories(lookup, position, levels, directions):
        found.append(story)
        pairs += len(story.frames)
        lookup.hold(SPAN_FRAMES if axis == "deck" else COLLECTOR_FRAMES, axis, pairs)
    return found


@rows("deck_span", "diaphragms", start=Length, end=Length, first=Length, last=Length, edge=Length)
def spans(
    lookup: Lookup,
    position: Position,
    side: FloorSide,
    B: FloorWidth,
    span: Span,
    overhang: Cantilever,
) -> Rows:
    """Each span and overhang, with the outer supports and far edge, from the floor's near edge."""
    found: list[tuple[float, ...]] = []
    if stories := _stories_of(lookup, position, "deck"):
        lookup.hold(DECK_STORIES, "deck", len(stories) * lookup.size("frame_story"))
        sides, widths, stated, overhangs = (
            _metres(lookup, x, "deck") for x in (side, B, span, overhang)
        )
    for deck, story in enumerate(stories):
        lines, edge = story.lines - sides[deck], widths[deck]
        lines = lines[(lines > -_SAME_LINE) & (lines < edge + _SAME_LINE)]
        if not np.isnan([stated[deck], overhangs[deck]]).all():
            lines = np.cumsum(np.nan_to_num([overhangs[deck], stated[deck]]))
            edge = lines[-1]
        if not len(lines) or np.isnan(edge):
            found.append((deck, *[np.nan] * 5))
            continue
        stations = pairwise([0, *lines, edge])
        found += [(deck, a, b, lines[0], lines[-1], edge) for a, b in stations if b - a > 1e-6]
    decks, *columns = np.reshape(found, (-1, 6)).T
    names = ("start", "end", "first", "last", "edge")
    return Rows(
        len(found),
        labels=[str(n - np.searchsorted(decks, deck) + 1) for n, deck in enumerate(decks)],
        keys={"deck": decks.astype(np.intp)},
        named_by=("deck",),
        shown_as="span",
        columns={name: _lengths(lookup, x) for name, x in zip(names, columns, strict=True)},
    )


def _joined(parts: list[Any], kind: type) -> Any:
    return np.concatenate([np.empty(0, kind), *parts]).astype(kind)


@rows("span_frame", "diaphragms", above=Flag, position=Length)
def span_frames(lookup: Lookup, position: Position, side: FloorSide) -> Rows:
    """For each span, each frame below and above its diaphragm."""
    stories = _stories_of(lookup, position, "deck")
    own = [stories[deck] for deck in lookup.key("deck_span", "deck")]
    lookup.hold(SPAN_FRAMES, "deck", sum(len(story.frames) for story in own))
    frames = _joined([story.frames for story in own], np.intp)
    span = np.repeat(np.arange(len(own)), [len(story.frames) for story in own])
    places = _joined([story.positions for story in own], float)
    return Rows(
        len(frames),
        keys={"deck_span": span, "frame_story": frames},
        named_by=("frame_story",),
        columns={
            "above": _joined([story.above for story in own], bool),
            "position": _lengths(lookup, places - _metres(lookup, side, "deck_span")[span]),
        },
    )


@rows("offset_frame", "diaphragms")
def offset_frames(lookup: Lookup, position: Position) -> Rows:
    """Each level and direction in which a frame stands with no line of frames below it."""
    levels, directions = np.indices((lookup.size("level"), 2)).reshape(2, -1)
    stories = _stories(lookup, position, levels, directions)
    found = np.array([len(story.lines) > 0 and story.offset.any() for story in stories], bool)
    return Rows(int(found.sum()), keys={"level": levels[found], "direction": directions[found]})


def _levers(story: _Story, line: float) -> Any:
    """The share of each frame above that simple spans take to a line, or bring in from it."""
    if line not in story.lines or len(story.lines) < 2:
        return 1.0 * (story.offset & (story.positions == line))
    return story.offset * lever_rule(story.lines, story.positions)[story.lines == line][0]


@rows("collector_frame", "diaphragms", above=Flag, on_line=Flag, lever=Number)
def collector_frames(lookup: Lookup, position: Position, frame: CollectorFrame) -> Rows:
    """For each collector, the frames on its line, and those above that stand beside it."""
    found: list[tuple[Any, ...]] = []
    for collector, story in enumerate(_stories_of(lookup, position, "collector")):
        names = np.asarray(lookup.labels("frame"), str)[lookup.key("frame_story", "frame")]
        named = names[story.frames] == lookup.values(frame, "collector")[collector]
        if lookup.known(frame, "collector")[collector] and named.any():
            line = story.positions[named][np.argmin(story.above[named])]
            on_line, lever = story.positions == line, _levers(story, line)
            each = zip(story.frames, story.above, on_line, lever, strict=True)
            found += [(collector, *row) for row in each if row[2] or row[3]]
    collectors, frames, above, on_line, lever = np.reshape(found, (-1, 5)).T
    return Rows(
        len(found),
        keys={"collector": collectors.astype(np.intp), "frame_story": frames.astype(np.intp)},
        named_by=("frame_story",),
        columns={"above": above > 0, "on_line": on_line > 0, "lever": lever},
    )
