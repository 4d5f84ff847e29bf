"""Each frame's unbraced lengths: along its run, from one station that is held to the next."""

import math
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR, Area, normal_of
from checker.readers.csi.runs import SLOPE, Skeleton, Station
from checker.readers.csi.surfaces import Points

HOLDS = math.cos(math.radians(72))
"""A member holds a joint in the directions that are within this angle of its own."""
_SAME = math.cos(math.radians(18))
"""Directions in plan that are within this angle of each other are one."""
_SAMPLES = np.linspace(0.025, 0.975, 20)
_X, _Y = (1.0, 0.0), (0.0, 1.0)

Way = tuple[float, float]
"""A direction in plan."""


@dataclass(frozen=True)
class Braced:
    role: str
    lengths: tuple[float, ...]
    """Lx, Ly and Lb."""
    under_slab: bool
    free_end: bool


def bracing(skeleton: Skeleton) -> dict[str, Braced]:
    return dict(_Bracing(skeleton).braced()) if skeleton.frames else {}


def _in_plan(vector: Array) -> Way:
    size = math.hypot(vector[0], vector[1]) or 1.0
    return float(vector[0]) / size, float(vector[1]) / size


class _Bracing:
    def __init__(self, skeleton: Skeleton) -> None:
        self.skeleton, self.geometry, self.frames = skeleton, skeleton.geometry, skeleton.frames
        self.roles, self.runs, self.run_of = skeleton.roles, skeleton.runs, skeleton.run_of
        self._find_surfaces()
        self.spanning = [
            sum(j in self.fixed or bool(self.skeleton.others(j, r)) for j in {s.joint for s in run})
            > 1
            for r, run in enumerate(self.runs)
        ]
        self.grounded = self._grounded()
        for r in list(self._brackets()):
            self.spanning[r] = False
            self.grounded.discard(r)
        self.anchors: dict[int, list[Way]] = defaultdict(list)
        self._anchor(list(self._seeds()))

    def _find_surfaces(self) -> None:
        areas = self.geometry.areas
        level = [abs(normal_of(area.corners)[2]) > 1 - SLOPE**2 / 2 for area in areas]
        self.openings = [area for area in areas if area.kind == "opening"]
        floors: list[Area] = []
        self.walls: dict[int, list[Array]] = defaultdict(list)
        for area, flat in zip(areas, level, strict=True):
            if area.kind != "opening" and flat:
                floors.append(area)
            elif area.kind != "opening":
                for joint in self.skeleton.joints.on(area).tolist():
                    self.walls[joint].append(normal_of(area.corners))
        self.slabs = [area for area in floors if area.kind == "slab"]
        on_floor = np.flatnonzero(self.skeleton.joints.covered(floors, self.openings)).tolist()
        self.on_floor = {*on_floor, *self.geometry.in_diaphragm}
        self.fixed = {*self.on_floor, *self.walls, *self.geometry.supports}

    def _seeds(self) -> Iterator[tuple[int, Way]]:
        """What holds a joint in plan: a floor, wall, support, diagonal or moment frame."""
        yield from ((joint, way) for joint in self.on_floor for way in (_X, _Y))
        for joint, held in self.geometry.supports.items():
            yield from ((joint, way) for way, holds in zip((_X, _Y), held, strict=False) if holds)
        for joint, normals in self.walls.items():
            yield from ((joint, _in_plan(np.array([-n[1], n[0]]))) for n in normals)
        for n, role in enumerate(self.roles):
            run = self.run_of[n]
            for _, joint in (
                self.skeleton.along[n] if role != "column" and self.spanning[run] else ()
            ):
                posts = (m for m in self.skeleton.others(joint, run) if self.roles[m] == "column")
                rigid = not self.skeleton.is_hinged(n, joint) and any(
                    self.run_of[m] in self.grounded for m in posts
                )
                if rigid or role == "brace":
                    yield joint, _in_plan(self.skeleton.axes[n])

    def _anchor(self, waiting: list[tuple[int, Way]]) -> None:
        """A beam carries that along its axis. Columns that are only tied can buckle together."""
        passed: set[int] = set()
        while waiting:
            joint, way = waiting.pop()
            if self._is_anchored(joint, way):
                continue
            self.anchors[joint].append(way)
            for n in self.skeleton.meeting.get(joint, ()):
                along = _in_plan(self.skeleton.axes[n])
                if (
                    self.roles[n] != "column"
                    and n not in passed
                    and self._is_anchored(joint, along)
                ):
                    passed.add(n)
                    waiting += ((each, along) for _, each in self.skeleton.along[n])

    def _is_anchored(self, joint: int, way: Way) -> bool:
        own = self.anchors.get(joint, ())
        return len(own) > 1 or any(abs(x * way[0] + y * way[1]) >= _SAME for x, y in own)

    def _foot(self, r: int) -> int:
        return min((s.joint for s in self.runs[r]), key=self.geometry.points[:, 2].__getitem__)

    def _grounded(self) -> set[int]:
        """The runs that stand on a support, a wall or the model's foot. A truss's posts do not."""
        z = self.geometry.points[:, 2]
        foot, found = z[self.skeleton.ends].min() + NEAR, set()
        for r in range(len(self.runs)):
            joint = self._foot(r)
            on_beam = any(self.roles[n] == "beam" for n in self.skeleton.others(joint, r))
            stands = (
                joint in self.geometry.supports or joint in self.walls or joint in self.on_floor
            )
            if stands or (z[joint] <= foot and not on_beam):
                found.add(r)
        return found

    def _brackets(self) -> Iterator[int]:
        """The runs that nothing but one column carries. They move with it, and hold nothing."""
        columns = {r for r in self.grounded if self.roles[self.runs[r][0].frame] == "column"}
        # Columns that fan out from one foot are one.
        column_at = {station.joint: self._foot(r) for r in columns for station in self.runs[r]}
        seen = set(columns)
        for start in (r for r in range(len(self.runs)) if r not in seen):
            seen.add(start)
            group, carriers = [start], set[int | None]()  # None is anything but a column.
            for r in group:
                foot = self._foot(r) if r in self.grounded else None
                for joint in (station.joint for station in self.runs[r]):
                    if joint in column_at or joint in self.fixed or joint == foot:
                        carriers.add(column_at.get(joint))
                    else:
                        met = {self.run_of[n] for n in self.skeleton.others(joint, r)} - seen
                        seen |= met
                        group.extend(met)
            if len(carriers) == 1 and None not in carriers:
                yield from group

    def _directions(self, n: int) -> tuple[list[Array], list[Array]]:
        """The ways in which it must be held against buckling about each axis."""
        angle = self.frames[n].angle
        if (angle is None and self.roles[n] == "column") or (angle and math.isinf(angle)):
            both = list(self.skeleton.section_axes(n, 0))
            return both, both
        two, three = self.skeleton.section_axes(n, angle or 0)
        return [two], [three]

    def _holds(self, station: Station, way: Array, twist: bool) -> bool:
        """Against a beam's twist, another that frames into it serves with no anchor."""
        joint, n, run = station.joint, station.frame, self.run_of[station.frame]
        sideways, z, beam = abs(way[2]) < HOLDS, self.geometry.points[:, 2], self.roles[n] == "beam"
        held = self.geometry.supports.get(joint)
        if held is not None and np.linalg.norm(way[held]) >= _SAME:
            return True
        # A floor holds a beam's top flange only.
        if sideways and not beam and joint in self.on_floor:
            return True
        if any(abs(normal @ way) < HOLDS for normal in self.walls.get(joint, ())):
            return True
        anchored = (beam and (twist or not sideways)) or self._is_anchored(joint, _in_plan(way))
        for other in self.skeleton.others(joint, run):
            if beam and self.roles[other] == "beam" and not sideways:
                # A beam that is hinged here rests on one that is not.
                if self.skeleton.is_hinged(n, joint) and not self.skeleton.is_hinged(other, joint):
                    return True
            elif self.roles[other] == "column":
                below = z[self.skeleton.ends[other]].min() < z[joint] - NEAR
                if below and (not sideways or self.run_of[other] in self.grounded):
                    return True
            elif (
                anchored
                and self.spanning[self.run_of[other]]
                and abs(self.skeleton.axes[other] @ way) >= HOLDS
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
        i, j = (self.geometry.points[self.skeleton.ends[:, end]] for end in (0, 1))
        places = i[:, None] + _SAMPLES[None, :, None] * (j - i)[:, None]
        covered = Points(places.reshape(-1, 3)).covered(self.slabs, self.openings)
        return np.asarray(covered.reshape(len(i), -1).all(axis=1) & np.array(upright))

    def braced(self) -> Iterator[tuple[str, Braced]]:
        under_slab = self._under_slab()
        ways = [self._directions(n) for n in range(len(self.frames))]
        # Files of nothing but columns do not show what holds their ends.
        telling = bool(self.fixed) or set(self.roles) != {"column"}

        def is_held(station: Station, axis: int, twist: bool) -> bool:
            return all(self._holds(station, way, twist) for way in ways[station.frame][axis])

        for run in self.runs:
            first, last = run[0], run[-1]
            held = [
                sorted({first.at, last.at, *(s.at for s in run[1:-1] if is_held(s, axis, twist))})
                for axis, twist in ((0, False), (1, False), (1, True))
            ]
            free = [telling and self._is_free(tip) for tip in (first, last)]
            extents: dict[int, list[float]] = defaultdict(list)
            for station in run:
                extents[station.frame].append(station.at)
            for n, (start, *_, end) in extents.items():
                spans = [_spans(own, start, end) for own in held]
                loose = any(
                    (free[0] and x[0][0] == first.at) or (free[1] and x[-1][1] == last.at)
                    for x in spans
                )
                lengths = tuple(max(b - a for a, b in own) for own in spans)
                yield (
                    self.frames[n].name,
                    Braced(self.roles[n], lengths, bool(under_slab[n]), loose),
                )

    def _is_free(self, tip: Station) -> bool:
        """Springs and links are not read, so a column's lower end is taken as held."""
        z, run = self.geometry.points[:, 2], self.run_of[tip.frame]
        foot = (
            self.roles[tip.frame] != "beam"
            and z[tip.joint] < z[self.skeleton.ends[tip.frame]].max()
        )
        meeting = (self.run_of[n] for n in self.skeleton.others(tip.joint, run))
        holders = (self.spanning[r] or r in self.grounded for r in meeting)
        return not (foot or tip.joint in self.fixed or any(holders))


def _spans(held: Sequence[float], start: float, end: float) -> list[tuple[float, float]]:
    """The unbraced lengths that a piece of a run lies in."""
    slack = min(NEAR, (end - start) / 4)
    return list(
        pairwise(held[bisect_right(held, start + slack) - 1 : bisect_left(held, end - slack) + 1])
    )
