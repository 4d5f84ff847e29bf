"""A view of some elements of an axis, so that a value too large to hold is worked in parts."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from checker.engine.arrays import Array, Positions
from checker.engine.arrays.axes import Axis, Cell, Grid, Index
from checker.engine.arrays.marks import Palette
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import Term

_REDUCTIONS = ("total", "count", "largest", "smallest")


class Window(Grid):
    """A run of one axis's elements, with what is keyed to them. Every other axis is whole."""

    def __init__(self, whole: Grid, axis: str, start: int, stop: int) -> None:
        super().__init__(self._axis)
        self.whole, self.axis, self.start, self.stop = whole, axis, start, stop
        self._rows: dict[str, Positions | None] = {axis: np.arange(start, stop)}
        self._keyed_as: dict[str, object] = {}

    def rows(self, name: str) -> Positions | None:
        """Where its elements lie on the whole axis. None for an axis that it does not cut."""
        if name not in self._rows:
            owners = self.whole.ancestors(name).get(self.axis)
            inside = None if owners is None else (owners >= self.start) & (owners < self.stop)
            self._rows[name] = None if inside is None else np.flatnonzero(inside)
        return self._rows[name]

    def _keys(self, name: str, keys: dict[str, Positions]) -> dict[str, Positions]:
        if (rows := self.rows(name)) is None:
            return keys
        found = {}
        for parent, positions in keys.items():
            found[parent] = positions = positions[rows]
            if (theirs := self.rows(parent)) is not None:
                found[parent] = np.searchsorted(theirs, positions)
                if not np.array_equal(np.append(theirs, -1)[found[parent]], positions):
                    raise FormulaError(f"a {name} belongs to two elements of {self.axis}")
        return found

    def _axis(self, name: str) -> Axis:
        whole = self.whole[name]
        if (rows := self.rows(name)) is None:
            return whole
        labels, subjects = (
            each and [each[i] for i in rows.tolist()] for each in (whole.labels, whole.subjects)
        )
        keys = self._keys(name, whole.keys)
        return Axis(name, len(rows), labels, keys, whole.named_by, whole.shown_as, subjects)  # type: ignore[arg-type]

    def ancestors(self, name: str) -> dict[str, Positions]:
        if (keys := self.whole.ancestors(name)) is not self._keyed_as.get(name):
            self._keyed_as[name], self._ancestors[name] = keys, self._keys(name, keys)
        return self._ancestors[name]

    def join(self, *groups: Iterable[str]) -> tuple[str, ...]:
        return self.whole.join(*groups)

    def looks_beyond(self, t: Term) -> bool:
        def cuts(axes: Iterable[str]) -> bool:
            return any(self.rows(axis) is not None for axis in axes)

        if t.op in _REDUCTIONS:
            return cuts(t.data[0]) and not cuts(t.data[1])
        if t.op in ("at", "onward", "shift"):
            return cuts([t.data[0] if t.op == "shift" else t.data])
        return t.op == "names"

    def cut(self, cell: Cell) -> Cell:
        """A cell of the whole grid, as the window sees it."""
        picks = [(dim, x) for dim, a in enumerate(cell.axes) if (x := self.rows(a)) is not None]

        def part(array: Array) -> Array:
            for dim, rows in picks:
                if array.shape[dim] != 1:
                    array = array[(*[slice(None)] * dim, _run(rows))]
            return array

        return cell.moved(cell.axes, part) if picks else cell

    def outward(self, index: Mapping[str, Any]) -> dict[str, Any]:
        return {a: i if (rows := self.rows(a)) is None else rows[i] for a, i in index.items()}

    def inward(self, index: Index) -> dict[str, int]:
        return {
            axis: i if (rows := self.rows(axis)) is None else int(np.searchsorted(rows, i))
            for axis, i in index.items()
        }


def windows(grid: Grid, axis: str, point: str, size: int) -> Iterator[Window]:
    """Windows that cover an axis, each with about so many of the points that are keyed to it."""
    points = grid.groups(point, (axis,))
    ends = np.cumsum(np.broadcast_to(points.counts, points.size))
    starts = np.flatnonzero(np.diff((ends - 1) // size, prepend=-2)).tolist()
    return (Window(grid, axis, *span) for span in pairwise([*starts, points.size]))


def _run(rows: Positions) -> Positions | slice:
    """A slice where one will do, since it copies nothing."""
    unbroken = len(rows) and rows[-1] - rows[0] == len(rows) - 1
    return slice(rows[0], rows[-1] + 1) if unbroken else rows


def stitched(parts: Iterable[tuple[Window, Cell]]) -> Cell:
    """One value from its part in each window."""
    windows, cells = zip(*parts, strict=True)
    grid: Grid = windows[0].whole
    if not (axes := grid.join(*(cell.axes for cell in cells))):
        return Cell((), cells[0].data, cells[0].marks, cells[0].citations)
    cells = tuple(window.onto(cell, axes) for window, cell in zip(windows, cells, strict=True))
    (dim,) = (i for i, axis in enumerate(axes) if windows[0].rows(axis) is not None)

    def joined(arrays: Sequence[Array]) -> Array:
        if all(not array.ndim and np.array_equal(array, arrays[0]) for array in arrays):
            return arrays[0]
        shapes = ((*a.shape[:dim], 1, *a.shape[dim + 1 :]) for a in arrays if a.ndim)
        shape = list(np.broadcast_shapes((1,) * len(axes), *shapes))
        shape[dim] = grid[axes[dim]].size
        whole = np.empty(shape, np.result_type(*{array.dtype for array in arrays}))
        for window, array in zip(windows, arrays, strict=True):
            whole[(*[slice(None)] * dim, _run(window.rows(axes[dim])))] = array
        return whole

    def merged(palettes: Sequence[Palette[Any]]) -> Palette[Any]:
        entries = tuple(dict.fromkeys(entry for each in palettes for entry in each.entries))
        return Palette(entries, joined([each.positions_in(entries) for each in palettes]))

    return Cell(
        axes,
        joined([cell.data for cell in cells]),
        merged([cell.marks for cell in cells]),
        merged([cell.citations for cell in cells]),
    )


class Deferred(Cell):
    """A value that is worked only for the window in hand, unless its whole array is asked for."""

    __slots__ = ("_whole", "element", "part")

    def __init__(
        self,
        axes: tuple[str, ...] | None,
        element: str,
        part: Callable[[Any], Cell],
        whole: Callable[[], Cell],
    ) -> None:
        """`part` works it for a batch of `element`. Without `axes`, they too wait for the whole."""
        self.element, self.part, self._whole, self._distinct = element, part, whole, None
        if axes is not None:
            self.axes = axes

    def __getattr__(self, name: str) -> Any:
        if name not in Cell.__slots__:
            raise AttributeError(name)
        whole = self._whole()
        Cell.__init__(self, whole.axes, whole.data, whole.marks, whole.citations)
        return getattr(whole, name)
