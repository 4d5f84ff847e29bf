"""Each story's plan, from what stands in it. In doubt it is the wider, and the draft says so."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.engine.arrays import Array
from checker.importing.draft import Draft, Value
from checker.readers.csi.geometry import NEAR
from checker.readers.csi.lines import Lines, box_of
from checker.readers.words import count, some
from checker.units import LENGTH, scale

SETBACK, THIN, CURB, CANOPY = 0.6, 1.0, 1.5, 3.0
"""In metres: the least step in plan, the least width of a story, how far what belongs to a floor
may lie above or below it, and how far a floor may reach beyond its columns unremarked."""
PARTIAL = 2 / 3
"""A floor that spans less of the area inside the walls may be a mezzanine."""


def _around(boxes: Iterable[Array]) -> Array:
    every = np.array([box_of(np.empty((0, 2))), *boxes])
    return np.array([every[:, 0].min(0), every[:, 1].max(0)])


def _size(box: Array) -> Array:
    return np.asarray(np.maximum(box[1] - box[0], 0))


def _beyond(box: Array, other: Array) -> Array:
    """Along each axis, how far a box reaches past another that is not empty."""
    return np.asarray(np.maximum(other[0] - box[0], box[1] - other[1]))


@dataclass
class _Story:
    row: dict[str, Value]
    lines: Lines
    floor: Lines
    """What lies at its top."""
    height: float
    box: Array

    @property
    def name(self) -> str:
        return str(self.row["name"])

    @property
    def slab(self) -> Array:
        """Girts may ring the walls at a mezzanine, so its slab says more than its beams."""
        return (self.floor[self.floor.edge] or self.floor).box

    @property
    def overhangs(self) -> bool:
        standing = self.lines[~self.lines.lying & (self.lines.rise > self.height / 4)]
        return bool(standing) and _beyond(self.lines.box, standing.box).max() > CANOPY

    @property
    def has_ramp(self) -> bool:
        edges = self.lines[self.lines.edge & self.lines.sloped]
        return bool(edges) and np.ptp([edges.low[:, 2], edges.high[:, 2]]) > self.height / 4

    @property
    def is_divided(self) -> bool:
        """Whether a gap runs right across it, with a part of some width on each side."""
        if not self.floor.run.any():
            return False
        for axis in range(2):
            ends = np.sort([self.lines.low[:, axis], self.lines.high[:, axis]], axis=0)
            start, end = ends[:, ends[0].argsort()]
            end = np.maximum.accumulate(end)
            gap = start[1:] - end[:-1] > THIN
            if (end[np.r_[gap, True]] - start[np.r_[True, gap]] > THIN).sum() > 1:
                return True
        return False


def _stories(
    rows: Sequence[dict[str, Value]], lines: Lines, rafters: Lines, base: float
) -> Iterator[_Story]:
    """From the bottom up. The top story has all that is above it, and one in the roof its span."""
    rows = sorted(rows, key=lambda row: float(row["elevation"]))
    tops = base + np.array([row["elevation"] for row in rows], float)
    heights = np.diff(tops, prepend=base)
    cuts = [*(tops - heights + np.minimum(heights / 3, CURB)), np.inf]
    for n, row in enumerate(rows):
        own = lines.between(cuts[n], cuts[n + 1])
        near = own.low[:, 2] > tops[n] - min(heights[n] / 3, CURB)
        roof = [rafters.box] if tops[n] > rafters.lowest + NEAR else []
        yield _Story(row, own, own[near & own.lying], heights[n], _around([own.box, *roof]))


def _partial(stories: Sequence[_Story], whole: Array) -> Iterator[str]:
    """Such a story keeps the walls that the floors above and below it share."""
    for n, story in enumerate(stories[:-1]):
        above = _around(each.floor.box for each in stories[n + 1 :])
        below = _around(each.box for each in stories[:n]) if n else whole
        walls = np.array([np.maximum(above[0], below[0]), np.minimum(above[1], below[1])])
        if story.lines and (_size(walls) > THIN).all():
            small = _size(story.slab).prod() < PARTIAL * _size(walls).prod()
            if small:
                story.box = _around([story.box, walls])
            if small and _beyond(story.slab, walls).max() <= SETBACK:
                yield story.name


def _thin(stories: Sequence[_Story], whole: Array) -> Iterator[str]:
    """Where a story has no width, it takes that of the one below."""
    below = whole
    for story in stories:
        if (thin := _size(story.box) < THIN).any():
            story.box = np.where(thin, below, story.box)
            yield story.name
        below = story.box


def write_plans(
    draft: Draft,
    rows: Sequence[dict[str, Value]],
    lines: Lines,
    rafters: Lines,
    base: float,
    extent: Mapping[str, tuple[float, float]],
) -> None:
    """Adds to the rows of levels, whose elevations run from `base`. `extent` is the joints'."""
    stories = list(_stories(rows, lines, rafters, base))
    whole = _around(story.box for story in stories)
    if not extent or (_size(whole) < THIN).any():
        if any(story.lines and _beyond(whole, story.box).max() > SETBACK for story in stories):
            draft.to_confirm.append(
                "levels: some stories are set back, but the joints lie in one plane, so no story's"
                " plan is drafted; give their plan_x and plan_y"
            )
        return
    joints = np.transpose([extent["x"], extent["y"]])
    partial, thin = list(_partial(stories, whole)), list(_thin(stories, whole))
    if stepped := [s.name for s in stories if _write(draft, s, whole, joints[0])]:
        draft.carried.append(count(len(stepped), "story plan"))
        draft.block(
            "wind",
            f"the plans of the stories below {some(stepped)} reach the outside of their walls:"
            " they are the framing's extent, from the joints' least X and Y, with no cladding",
        )
    if divided := [story.name for story in stories if story.is_divided]:
        draft.block(
            "wind",
            f"the separate parts below {some(divided)} take no more wind than one plan that spans"
            " them all (otherwise audit each tower as a model of its own)",
        )
    draft.to_confirm += _remarks(stories, partial, thin)
    if (reach := _beyond(joints, lines.box).max()) > SETBACK:
        draft.to_confirm.append(
            f"plan: a joint lies {draft.amount(reach, LENGTH, 3)} outside every frame, floor and"
            " wall. It is in no story's plan, but the suggested plan and its corner take it in;"
            " if it is a stray one, delete it and import again"
        )


def _write(draft: Draft, story: _Story, whole: Array, corner: Array) -> bool:
    """Only along an axis on which it differs, so that the other follows `plan`."""
    unit = scale(LENGTH.unit(draft.system))
    start, size = np.round(np.array([story.box[0] - corner, _size(story.box)]) / unit, 3) * unit
    differs = np.flatnonzero(_beyond(whole, story.box) > SETBACK).tolist()
    story.row |= {f"plan_{'xy'[n]}": float(size[n]) for n in differs}
    story.row |= {f"origin_{'xy'[n]}": max(0.0, float(start[n])) for n in differs}
    return bool(differs)


def _remarks(stories: Sequence[_Story], partial: list[str], thin: list[str]) -> Iterator[str]:
    remarks = {
        "the floor at {} covers only part of the plan, and its story keeps the walls' plan. If it"
        " is a mezzanine, say interior: true": partial,
        "the story below {} is empty, or its framing has no width, so it takes the width of the"
        " story beneath": thin,
        "the floor at {} reaches well beyond the columns and walls under it, as a canopy or a"
        " balcony does. Its story's plan takes that in": [s.name for s in stories if s.overhangs],
        "a sloped area below {} may be a ramp, a stair or a lower roof. Its story's plan takes"
        " it in": [s.name for s in stories[:-1] if s.has_ramp],
    }
    return (f"levels: {text.format(some(names))}" for text, names in remarks.items() if names)
