"""The joints at which beams are fixed to a column, one for each of its axes that they bend."""

import math
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR
from checker.readers.csi.runs import Skeleton


class Beam(NamedTuple):
    name: str
    span: float
    """To the next column along its run, or to the run's end."""


class Joint(NamedTuple):
    below: str
    above: str
    axis: str
    along: str
    """The direction in plan that its beams are nearest to."""
    left: Beam | None
    right: Beam | None


def moment_joints(
    skeleton: Skeleton, beams: Collection[str], columns: Collection[str]
) -> list[Joint]:
    """Among these members. A column whose turn is not exported has none."""
    return list(_Joints(skeleton, beams, columns).found()) if skeleton.frames else []


class _Joints:
    def __init__(
        self, skeleton: Skeleton, beams: Collection[str], columns: Collection[str]
    ) -> None:
        self.skeleton, self.geometry, self.frames = skeleton, skeleton.geometry, skeleton.frames
        self.roles, self.runs, self.run_of = skeleton.roles, skeleton.runs, skeleton.run_of
        self.beams, self.columns = (
            {n for n, x in enumerate(self.frames) if self.roles[n] == role and x.name in named}
            for role, named in (("beam", beams), ("column", columns))
        )

    def found(self) -> Iterator[Joint]:
        z = self.geometry.points[:, 2]
        for joint, meeting in self.skeleton.meeting.items():
            posts = [
                n for n in meeting if n in self.columns and not self.skeleton.is_hinged(n, joint)
            ]
            below = [n for n in posts if z[self.skeleton.ends[n]].min() < z[joint] - NEAR]
            above = [n for n in posts if z[self.skeleton.ends[n]].max() > z[joint] + NEAR]
            fixed = [
                n for n in meeting if n in self.beams and not self.skeleton.is_hinged(n, joint)
            ]
            if not fixed or len(below) > 1 or len(above) > 1 or not (below or above):
                continue
            webs = [self._web(n) for n in (*below, *above)]
            # Where the column turns at the joint, no one axis is bent.
            if (web := webs[0]) is None or (other := webs[-1]) is None or abs(web @ other) < 0.99:
                continue
            names = [self.frames[own[0]].name if own else "" for own in (below, above)]
            ways = {"major": web, "minor": np.array([-web[1], web[0], 0.0])}
            for axis, way in ways.items():
                along = "xy"[int(abs(way[1]) > abs(way[0]))]
                onward = way * np.sign(way["xy".index(along)])
                left, right = (list(self._reaching(joint, fixed, x * onward)) for x in (-1, 1))
                if (left or right) and len(left) < 2 and len(right) < 2:
                    sides = (own[0] if own else None for own in (left, right))
                    yield Joint(names[0], names[1], axis, along, *sides)

    def _web(self, n: int) -> Array | None:
        """The direction in plan of a column's web."""
        angle = self.frames[n].angle
        if angle is None or math.isinf(angle):
            return None
        web = self.skeleton.section_axes(n, angle)[0] * (1, 1, 0)
        return np.asarray(web / np.linalg.norm(web))

    def _reaching(self, joint: int, beams: list[int], way: Array) -> Iterator[Beam]:
        """The beams that leave the joint within 45° of this direction."""
        points = self.geometry.points
        for n in beams:
            reach = (points[self.skeleton.ends[n]] - points[joint]) @ way
            if abs(self.skeleton.axes[n] @ way) > 0.7 and reach.max() > NEAR:
                run = self.runs[self.run_of[n]]
                here = next(x.at for x in run if x.joint == joint)
                onward = [x for x in run if (points[x.joint] - points[joint]) @ way > NEAR]
                held = [
                    x
                    for x in onward
                    if "column" in (self.roles[m] for m in self.skeleton.meeting[x.joint])
                ]
                spans = [abs(x.at - here) for x in held or onward]
                yield Beam(self.frames[n].name, min(spans) if held else max(spans))
