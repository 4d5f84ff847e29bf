"""Rows that are gathered into groups, and the quickest way to reduce each group."""

from functools import cached_property

import numpy as np

from checker.engine.arrays import Array, Positions


class Groups:
    """`positions` holds each row's group, among `size` groups."""

    def __init__(self, positions: Positions, size: int) -> None:
        self.positions, self.size = positions, size

    @cached_property
    def one_each(self) -> bool:
        """Whether the rows are the groups, in order, as in a full table that is sorted."""
        p = self.positions
        return len(p) == self.size and bool((p[1:] > p[:-1]).all())

    @cached_property
    def counts(self) -> Array:
        """The rows in each group: one number, if all have as many."""
        if self.one_each or not self.size:
            return np.asarray(1)
        counts = np.bincount(self.positions, minlength=self.size)
        return np.asarray(counts[0]) if (counts == counts[0]).all() else counts

    @cached_property
    def _order(self) -> Positions | slice:
        p = self.positions
        return slice(None) if (p[1:] >= p[:-1]).all() else np.argsort(p, kind="stable")

    def reduce(self, function: np.ufunc, rows: Array, empty: float) -> Array:
        """From [rows, width] to [groups, width]. `empty` is the function's identity."""
        if self.one_each:
            return rows
        counts, width = self.counts, rows.shape[1]
        if counts.ndim == 0 and counts > 1 and width > 1:
            blocks = rows[self._order].reshape(self.size, int(counts), width)
            return np.asarray(function.reduce(blocks, axis=1))
        result = np.full((self.size, width), empty, rows.dtype)
        if counts.max() <= 1:
            result[self.positions] = rows
        elif width == 1:
            function.at(result[:, 0], self.positions, rows[:, 0])
        elif width:
            used = counts > 0
            starts = (np.cumsum(counts) - counts)[used]
            result[used] = function.reduceat(rows[self._order], starts, axis=0)
        return result
