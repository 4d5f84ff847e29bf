"""Each frame's unbraced lengths, from what meets it and the frames in line with it.

A run is a line of frames drawn end to end. Its stations are the joints along it, and an unbraced
length goes from one station that is held in a direction to the next.
"""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from typing import NamedTuple

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR, Area, Geometry
from checker.readers.csi.surfaces import Points, normal_of

SLOPE = math.sin(math.radians(20))
"""A column is within 20° of plumb, and a beam within 20° of level, as the programs have it."""
HOLDS = math.cos(math.radians(72))
"""A member holds a joint in the directions that are within this angle of its own."""
_STRAIGHT, _BENT = math.cos(math.radians(5)), math.cos(math.radians(30))
"""Frames are one run within the first angle; or the second, where nothing else meets them."""
_SAMPLES = np.linspace(0.025, 0.975, 20)
_MOST_AT_A_JOINT = 64


@dataclass(frozen=True)
class Braced:
    role: str
    major: float
    minor: float
    """Unbraced lengths, for buckling about the major axis and sideways."""
    under_slab: bool
    free_end: bool


class _Station(NamedTuple):
    at: float
    joint: int
    frame: int


def bracing(geometry: Geometry) -> dict[str, Braced]:
    return dict(_Framing(geometry).braced()) if geometry.frames else {}


class _Framing:
    def __init__(self, geometry: Geometry) -> None:
        self.geometry, self.frames, points = geometry, geometry.frames, geometry.points
        self.ends = np.array([(frame.i, frame.j) for frame in self.frames])
        spans = points[self.ends[:, 1]] - points[self.ends[:, 0]]
        self.lengths = np.linalg.norm(spans, axis=1)
        self.axes = spans / self.lengths[:, None]
        rise = abs(self.axes[:, 2])
        self.roles = np.select(
            [rise <= SLOPE, rise**2 >= 1 - SLOPE**2], ["beam", "column"], "brace"
        ).tolist()
        self.joints = Points(points)
        self.along = [self._joints_on(n) for n in range(len(self.frames))]
        self.meeting: dict[int, list[int]] = defaultdict(list)
        for n, own in enumerate(self.along):
            for _, joint in own:
                self.meeting[joint].append(n)
        self.runs = list(self._runs())
        self.run_of = {station.frame: r for r, run in enumerate(self.runs) for station in run}
        self._find_surfaces()
        self.spanning = [
            sum(self._is_attached(joint, r) for joint in {s.joint for s in run}) > 1
            for r, run in enumerate(self.runs)
        ]
        self.anchored, self.grounded = self._anchored(), self._grounded()

    def _joints_on(self, n: int) -> list[tuple[float, int]]:
        """From its first end, each joint's distance."""
        corners, (i, j) = self.geometry.points[self.ends[n]], self.ends[n].tolist()
        near = self.joints.near(corners)
        offsets = self.geometry.points[near] - corners[0]
        at = offsets @ self.axes[n]
        on = np.linalg.norm(offsets - at[:, None] * self.axes[n], axis=1) <= NEAR
        on &= (at > NEAR) & (at < self.lengths[n] - NEAR)
        between = sorted(zip(at[on].tolist(), near[on].tolist(), strict=True))
        return [(0.0, i), *between, (float(self.lengths[n]), j)]

    def _runs(self) -> Iterator[list[_Station]]:
        onward: dict[tuple[int, int], int] = {}
        for joint, frames in self.meeting.items():
            ending = [
                n
                for n in frames[:_MOST_AT_A_JOINT]
                if joint in (self.frames[n].i, self.frames[n].j)
            ]
            away = {n: self.axes[n] * (1 if self.frames[n].i == joint else -1) for n in ending}
            bends = sorted((float(away[a] @ away[b]), a, b) for a, b in combinations(ending, 2))
            for cosine, a, b in bends:
                free = (a, joint) not in onward and (b, joint) not in onward
                if free and -cosine >= (_BENT if len(frames) == 2 else _STRAIGHT):
                    onward[a, joint], onward[b, joint] = b, a
        starts = [(n, end) for n, frame in enumerate(self.frames) for end in (frame.i, frame.j)]
        done: set[int] = set()
        # A ring has no first frame, and is entered anywhere once the others are done.
        for start, joint in sorted(starts, key=onward.__contains__):
            run, at = list[_Station](), 0.0
            n: int | None = start
            while n is not None and n not in done:
                done.add(n)
                length, own = float(self.lengths[n]), self.along[n]
                if self.frames[n].i != joint:
                    own = [(length - x, each) for x, each in reversed(own)]
                run += (_Station(at + x, each, n) for x, each in own)
                at, joint = at + length, own[-1][1]
                n = onward.get((n, joint))
            if run:
                yield run

    def _find_surfaces(self) -> None:
        areas = self.geometry.areas
        level = [abs(normal_of(area)[2]) > 1 - SLOPE**2 / 2 for area in areas]
        self.openings = [area for area in areas if area.kind == "opening"]
        floors: list[Area] = []
        self.walls: dict[int, list[Array]] = defaultdict(list)
        for area, flat in zip(areas, level, strict=True):
            if area.kind != "opening" and flat:
                floors.append(area)
            elif area.kind != "opening":
                for joint in self.joints.on(area).tolist():
                    self.walls[joint].append(normal_of(area))
        self.slabs = [area for area in floors if area.kind == "slab"]
        on_floor = np.flatnonzero(self.joints.covered(floors, self.openings)).tolist()
        self.on_floor = {*on_floor, *self.geometry.in_diaphragm}
        self.fixed = {*self.on_floor, *self.walls, *self.geometry.supports}

    def _others(self, joint: int, run: int) -> list[int]:
        return [n for n in self.meeting[joint][:_MOST_AT_A_JOINT] if self.run_of[n] != run]

    def _is_attached(self, joint: int, run: int) -> bool:
        return joint in self.fixed or bool(self._others(joint, run))

    def _anchored(self) -> set[int]:
        """The joints whose beams lead to a floor, wall, support, diagonal or moment connection.

        Columns that are only tied to each other can buckle together.
        """
        found = set(self.fixed)
        for n, frame in enumerate(self.frames):
            if self.spanning[self.run_of[n]]:
                for joint, pinned in zip((frame.i, frame.j), frame.pinned, strict=True):
                    rigid = (
                        self.roles[n] == "beam"
                        and not pinned
                        and any(
                            self.roles[m] == "column" for m in self._others(joint, self.run_of[n])
                        )
                    )
                    if rigid or self.roles[n] == "brace":
                        found.add(joint)
        waiting, passed = list(found), set[int]()
        while waiting:
            for n in self.meeting.get(waiting.pop(), ()):
                if self.roles[n] != "column" and n not in passed:
                    passed.add(n)
                    waiting += (joint for _, joint in self.along[n] if joint not in found)
                    found.update(joint for _, joint in self.along[n])
        return found

    def _grounded(self) -> set[int]:
        """The runs that stand on a support or the model's foot, as a truss's posts do not."""
        z = self.geometry.points[:, 2]
        foot = z[self.ends].min() + NEAR
        lowest = (min((s.joint for s in run), key=z.__getitem__) for run in self.runs)
        return {
            r
            for r, j in enumerate(lowest)
            if j in self.geometry.supports or j in self.walls or z[j] <= foot
        }

    def _directions(self, n: int) -> tuple[list[Array], list[Array]]:
        """The ways in which it must be held against buckling about each axis."""
        axis, angle = self.axes[n], self.frames[n].angle
        up = np.array([1.0, 0, 0] if abs(axis[2]) > 1 - 5e-7 else [0, 0, 1.0])
        two = up - (up @ axis) * axis
        two /= np.linalg.norm(two)
        three = np.cross(axis, two)
        if angle is None and self.roles[n] == "column":
            return [two, three], [two, three]
        c, s = math.cos(math.radians(angle or 0)), math.sin(math.radians(angle or 0))
        return [c * two + s * three], [c * three - s * two]

    def _is_hinged(self, n: int, joint: int) -> bool:
        frame = self.frames[n]
        return (joint == frame.i and frame.pinned[0]) or (joint == frame.j and frame.pinned[1])

    def _holds(self, station: _Station, way: Array) -> bool:
        joint, n, run = station.joint, station.frame, self.run_of[station.frame]
        sideways, z = abs(way[2]) < HOLDS, self.geometry.points[:, 2]
        if (
            joint in self.geometry.supports
            and np.linalg.norm(way[self.geometry.supports[joint]]) > 1 - HOLDS
        ):
            return True
        # A floor holds a beam's top flange only.
        if sideways and self.roles[n] != "beam" and joint in self.on_floor:
            return True
        if any(abs(normal @ way) < HOLDS for normal in self.walls.get(joint, ())):
            return True
        for other in self._others(joint, run):
            if self.roles[other] == self.roles[n] == "beam" and not sideways:
                # A beam that is hinged here rests on one that is not.
                if self._is_hinged(n, joint) and not self._is_hinged(other, joint):
                    return True
            elif self.roles[other] == "column":
                below = z[self.ends[other]].min() < z[joint] - NEAR
                if below and (not sideways or self.run_of[other] in self.grounded):
                    return True
            elif (
                self.spanning[self.run_of[other]]
                and joint in self.anchored
                and abs(self.axes[other] @ way) >= HOLDS
            ):
                return True
        return False

    def _under_slab(self) -> Array:
        """Level beams with their webs upright, that a slab covers from end to end."""
        upright = [
            role == "beam" and not frame.angle
            for role, frame in zip(self.roles, self.frames, strict=True)
        ]
        if not self.slabs:
            return np.zeros(len(upright), bool)
        i, j = (self.geometry.points[self.ends[:, end]] for end in (0, 1))
        places = i[:, None] + _SAMPLES[None, :, None] * (j - i)[:, None]
        covered = Points(places.reshape(-1, 3)).covered(self.slabs, self.openings)
        return np.asarray(covered.reshape(len(i), -1).all(axis=1) & np.array(upright))

    def braced(self) -> Iterator[tuple[str, Braced]]:
        under_slab = self._under_slab()
        ways = [self._directions(n) for n in range(len(self.frames))]
        # Files of nothing but columns do not show what holds their ends.
        telling = bool(self.fixed) or set(self.roles) != {"column"}
        for r, run in enumerate(self.runs):
            tips = (run[0], run[-1])
            held = [
                sorted(
                    {
                        s.at
                        for s in run
                        if s.joint in (tips[0].joint, tips[1].joint)
                        or all(self._holds(s, way) for way in ways[s.frame][axis])
                    }
                )
                for axis in (0, 1)
            ]
            free = [
                telling and not self._is_attached(tip.joint, r) and not self._is_foot(tip)
                for tip in tips
            ]
            extents: dict[int, list[float]] = defaultdict(list)
            for station in run:
                extents[station.frame].append(station.at)
            for n, (start, *_, end) in extents.items():
                spans = [_spans(own, start, end) for own in held]
                loose = any(
                    (free[0] and own[0][0] == tips[0].at) or (free[1] and own[-1][1] == tips[1].at)
                    for own in spans
                )
                major, minor = (max(b - a for a, b in own) for own in spans)
                yield (
                    self.frames[n].name,
                    Braced(self.roles[n], major, minor, bool(under_slab[n]), loose),
                )

    def _is_foot(self, tip: _Station) -> bool:
        """Springs and links are not read, so a column's lower end is taken as held."""
        z = self.geometry.points[:, 2]
        return self.roles[tip.frame] != "beam" and bool(
            z[tip.joint] < z[self.ends[tip.frame]].max()
        )


def _spans(held: Sequence[float], start: float, end: float) -> list[tuple[float, float]]:
    """The unbraced lengths that a piece of a run lies in."""
    slack = min(NEAR, (end - start) / 4)
    return list(
        pairwise(held[bisect_right(held, start + slack) - 1 : bisect_left(held, end - slack) + 1])
    )
