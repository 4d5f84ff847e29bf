"""An analysis model as a wire frame: its frames, and the edges of its floors and walls."""

from dataclasses import dataclass

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR, Geometry, normal_of

LEVEL = 1 / 24
"""A line is level up to this slope, as a flat roof is."""


@dataclass(frozen=True)
class Lines:
    low: Array
    high: Array
    """Each line's ends. A joint that stands for a floor is a line of no length."""
    edge: Array
    """Whether it is the edge of a floor, a ramp or a roof."""

    @staticmethod
    def of(geometry: Geometry) -> "Lines":
        """Without beams or floors, joints are the floors, and one above another a column."""
        points = geometry.points
        frames = points[np.array([(f.i, f.j) for f in geometry.frames], int).reshape(-1, 2)]
        areas = [area.corners for area in geometry.areas if area.kind != "opening"]
        floors, walls = ([_edges(x) for x in areas if _is_floor(x) is so] for so in (True, False))
        ends = np.concatenate([frames, *walls, *floors])
        edge = np.arange(len(ends)) >= len(ends) - sum(map(len, floors))
        beams = Lines(frames[:, 0], frames[:, 1], edge).lying
        if not (floors or beams.any()):
            ends = np.concatenate([ends, np.stack([points, points], 1), _plumb(points)])
            edge = np.zeros(len(ends), bool)
        falls = (ends[:, 0, 2] > ends[:, 1, 2])[:, None, None]
        ends = np.where(falls, ends[:, ::-1], ends)
        return Lines(ends[:, 0], ends[:, 1], edge)

    def __len__(self) -> int:
        return len(self.low)

    def __getitem__(self, which: Array) -> "Lines":
        return Lines(self.low[which], self.high[which], self.edge[which])

    @property
    def lowest(self) -> float:
        return float(self.low[:, 2].min()) if len(self) else 0.0

    @property
    def rise(self) -> Array:
        return np.asarray(abs(self.high[:, 2] - self.low[:, 2]))

    @property
    def run(self) -> Array:
        return np.asarray(np.linalg.norm((self.high - self.low)[:, :2], axis=1))

    @property
    def lying(self) -> Array:
        """Whether it is at less than 45°."""
        return np.asarray(self.rise <= self.run)

    @property
    def sloped(self) -> Array:
        """Whether it is neither level nor steeper than 60°."""
        return np.asarray((self.rise > LEVEL * self.run + NEAR / 5) & (self.rise < 1.75 * self.run))

    @property
    def box(self) -> Array:
        return box_of(np.concatenate([self.low, self.high]))

    def between(self, bottom: float, top: float) -> "Lines":
        """The parts that lie above one height and up to another."""
        own = self[(self.high[:, 2] > bottom) & (self.low[:, 2] <= top)]
        way = (own.high - own.low) / np.maximum(own.rise, 1e-9)[:, None]
        low = own.low + way * np.maximum(bottom - own.low[:, 2:], 0)
        high = own.high - way * np.maximum(own.high[:, 2:] - top, 0)
        return Lines(low, high, own.edge)


def box_of(points: Array) -> Array:
    """The least X and Y, and then the greatest. That of no point is inside out."""
    return np.array([points[:, :2].min(0, initial=np.inf), points[:, :2].max(0, initial=-np.inf)])


def _edges(corners: Array) -> Array:
    return np.stack([corners, np.roll(corners, 1, 0)], 1)


def _is_floor(corners: Array) -> bool:
    """Whether an area is within 60° of level."""
    return bool(abs(normal_of(corners)[2]) > 0.5)


def _plumb(points: Array) -> Array:
    """A line from each joint to the next one above it."""
    places = np.round(points[:, :2] / NEAR)
    order = np.lexsort((points[:, 2], *places.T))
    above = (np.diff(places[order], axis=0) == 0).all(1)
    return np.stack([points[order[:-1][above]], points[order[1:][above]]], 1)
