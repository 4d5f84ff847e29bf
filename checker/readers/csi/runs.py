"""Frames as they meet: a run is a line of frames drawn end to end, with a station at each joint."""

import math
from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR, Geometry
from checker.readers.csi.surfaces import Points

SLOPE = math.sin(math.radians(20))
"""A column is within 20° of plumb, and a beam within 20° of level, as the programs have it."""
_STRAIGHT, _BENT = math.cos(math.radians(5)), math.cos(math.radians(50))
"""Frames are one run within the first angle; or the second, if they have one role or meet alone."""
_MOST_AT_A_JOINT = 64


class Station(NamedTuple):
    at: float
    joint: int
    frame: int


class Skeleton:
    """The frames of a model, with their roles, the joints along each, and their runs."""

    def __init__(self, geometry: Geometry) -> None:
        self.geometry, self.frames, points = geometry, geometry.frames, geometry.points
        self.ends = np.array([(frame.i, frame.j) for frame in self.frames], int).reshape(-1, 2)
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

    def others(self, joint: int, run: int) -> list[int]:
        """The frames of other runs that meet this one at a joint."""
        return [n for n in self.meeting[joint][:_MOST_AT_A_JOINT] if self.run_of[n] != run]

    def is_hinged(self, n: int, joint: int) -> bool:
        frame = self.frames[n]
        return (joint == frame.i and frame.pinned[0]) or (joint == frame.j and frame.pinned[1])

    def section_axes(self, n: int, angle: float) -> tuple[Array, Array]:
        """A frame's local axes 2 and 3, with its section turned by this many degrees."""
        axis = self.axes[n]
        up = np.array([1.0, 0, 0] if abs(axis[2]) > 1 - 5e-7 else [0, 0, 1.0])
        two = up - (up @ axis) * axis
        two /= np.linalg.norm(two)
        three = np.cross(axis, two)
        c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        return c * two + s * three, c * three - s * two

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

    def _runs(self) -> Iterator[list[Station]]:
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
                kin = len(frames) == 2 or self.roles[a] == self.roles[b]
                if free and -cosine >= (_BENT if kin else _STRAIGHT):
                    onward[a, joint], onward[b, joint] = b, a
        starts = [(n, end) for n, frame in enumerate(self.frames) for end in (frame.i, frame.j)]
        done: set[int] = set()
        # A ring has no first frame, and is entered anywhere once the others are done.
        for start, joint in sorted(starts, key=onward.__contains__):
            run, at = list[Station](), 0.0
            n: int | None = start
            while n is not None and n not in done:
                done.add(n)
                length, own = float(self.lengths[n]), self.along[n]
                if self.frames[n].i != joint:
                    own = [(length - x, each) for x, each in reversed(own)]
                run += (Station(at + x, each, n) for x, each in own)
                at, joint = at + length, own[-1][1]
                n = onward.get((n, joint))
            if run:
                yield run
