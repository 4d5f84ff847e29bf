"""Which points lie on a floor or a wall. Only those near an area are tried against it."""

from collections.abc import Sequence

import numpy as np

from checker.engine.arrays import Array
from checker.readers.csi.geometry import NEAR, Area, normal_of

_AROUND = 3 * NEAR * np.array([[1, 1, 0], [1, -1, 0], [-1, 1, 0], [-1, -1, 0]])


class Points:
    """Points, sorted so that those in a box are quickly found."""

    def __init__(self, places: Array) -> None:
        self.places = places
        layers = np.floor(places[:, 2] / (4 * NEAR))
        self.order = np.lexsort((places[:, 0], layers))
        self.x = places[self.order, 0]
        self.layers, starts = np.unique(layers[self.order], return_index=True)
        self.starts = np.append(starts, len(places))

    def near(self, corners: Array) -> Array:
        """The positions of those in the box around some corners."""
        low, high = corners.min(axis=0) - NEAR, corners.max(axis=0) + NEAR
        first = np.searchsorted(self.layers, np.floor(low[2] / (4 * NEAR)))
        last = np.searchsorted(self.layers, np.floor(high[2] / (4 * NEAR)), "right")
        parts = [self.order[:0]]
        for start, end in zip(
            self.starts[first:last], self.starts[first + 1 : last + 1], strict=True
        ):
            a, b = start + np.searchsorted(self.x[start:end], (low[0], high[0]))
            parts.append(self.order[a:b])
        found = np.concatenate(parts)
        inside = ((self.places[found] >= low) & (self.places[found] <= high)).all(axis=1)
        return np.asarray(found[inside])

    def on(self, area: Area) -> Array:
        """The positions of those that lie on an area or its edge."""
        found, normal = self.near(area.corners), normal_of(area.corners)
        found = found[abs((self.places[found] - area.corners[0]) @ normal) <= NEAR]
        if not len(found) or not normal.any():
            return np.asarray(found[:0])
        axes = np.delete(np.arange(3), abs(normal).argmax())
        p, corners = self.places[found][:, axes], area.corners[:, axes]
        inside, touching = np.zeros((2, len(found)), bool)
        for a, b in zip(corners, np.roll(corners, -1, axis=0), strict=True):
            side = b - a
            share = np.clip((p - a) @ side / (side @ side or 1), 0, 1)
            touching |= np.hypot(*(p - a - share[:, None] * side).T) <= NEAR
            if side[1]:
                crosses = (a[1] > p[:, 1]) != (b[1] > p[:, 1])
                inside ^= crosses & (p[:, 0] < a[0] + (p[:, 1] - a[1]) * side[0] / side[1])
        return found[inside | touching]  # type: ignore[no-any-return]

    def covered(self, areas: Sequence[Area], openings: Sequence[Area]) -> Array:
        """Whether each is on a floor. At an opening's edge, some floor must lie beside it."""
        covered, within = self.on_any(areas), self.on_any(openings)
        if len(doubtful := np.flatnonzero(covered & within)):
            around = Points((self.places[doubtful, None] + _AROUND).reshape(-1, 3))
            beside = around.on_any(areas) & ~around.on_any(openings)
            covered[doubtful] = beside.reshape(len(doubtful), -1).any(axis=1)
        return covered

    def on_any(self, areas: Sequence[Area]) -> Array:
        found = np.zeros(len(self.places), bool)
        for area in areas:
            found[self.on(area)] = True
        return found
