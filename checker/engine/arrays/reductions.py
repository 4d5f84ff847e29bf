"""Operations that run along an axis: sums, extremes, shifts and picks."""

from collections.abc import Callable
from math import prod

import numpy as np

from checker.engine.arrays import Array, every, some
from checker.engine.arrays.axes import Cell, Grid
from checker.engine.arrays.groups import Groups
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.marks import (
    KNOWN,
    NO_MARKS,
    SKIPPED,
    UNDEFINED,
    Marks,
    Palette,
    add_where,
    marked,
    severity,
    union,
)
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import Term
from checker.terminal.text import listing

MOST_NAMES = 8


class Grouping:
    """A reduction of `over` that keeps the other axes and groups by the keys `by`."""

    def __init__(
        self, grid: Grid, axes: tuple[str, ...], over: tuple[str, ...], by: tuple[str, ...]
    ) -> None:
        for name in by:
            grid[name]  # A derived axis keys its source only once it is built.
        self.grid, self.by, self.source = grid, by, grid.join(axes, over)
        if hidden := set(over) - set(self.source):
            raise FormulaError(f"cannot reduce over {hidden.pop()}: its rows are in {self.source}")
        self.keyed = tuple(a for a in over if by and set(by) <= set(grid.ancestors(a)))[:1]
        if by and not self.keyed:
            raise FormulaError(f"none of {over} is keyed to {by}")
        self.kept = tuple(a for a in self.source if a not in over)
        self.dense = tuple(a for a in over if a not in self.keyed)
        self.groups = grid.groups(self.keyed[0], by) if by else Groups(np.zeros(1, np.intp), 1)
        self.axes = (*by, *self.kept)
        self._flat = (prod(grid.shape(by)), prod(grid.shape(self.kept)))

    @property
    def counts(self) -> Array:
        """How many elements each result reduces."""
        counts = self.groups.counts * prod(self.grid.shape(self.dense))
        shape = (*self.grid.shape(self.by), *(1 for _ in self.kept))
        return np.asarray(counts.reshape(shape) if counts.ndim else counts)

    def steady(self, array: Array) -> Array | None:
        """An array on the result's axes, if it does not vary along those that are reduced."""
        if not array.ndim:
            return array
        sizes = dict(zip(self.source, array.shape, strict=True))
        if any(sizes[axis] != 1 for axis in (*self.keyed, *self.dense)):
            return None
        return array.reshape([1] * len(self.by) + [sizes[axis] for axis in self.kept])

    def _blocks(self, array: Array) -> Array:
        """The array as [keyed rows, kept elements, reduced elements]."""
        parts = (self.keyed, self.kept, self.dense)
        order = [self.source.index(axis) for part in parts for axis in part]
        shape = [prod(self.grid.shape(part)) for part in parts]
        return self.grid.full(array, self.source).transpose(order).reshape(shape)

    def reduce(self, function: np.ufunc, array: Array, empty: float) -> Array:
        if not self.keyed and array.ndim:
            sizes = zip(self.source, array.shape, strict=True)
            shape = [self.grid[axis].size if axis in self.dense else n for axis, n in sizes]
            dims = tuple(map(self.source.index, self.dense))
            whole = array if array.shape == tuple(shape) else np.broadcast_to(array, shape)
            if function is np.add and whole.dtype == bool:  # Four times as fast as in floats.
                return np.asarray(np.add.reduce(whole.view(np.uint8), dims, np.uint32), float)
            return np.asarray(function.reduce(whole, axis=dims, dtype=float, initial=empty))
        blocks = self._blocks(array)
        if blocks.shape[2] == 1:
            rows = blocks[..., 0].astype(float, copy=False)
        else:
            rows = function.reduce(blocks, axis=2, dtype=float, initial=empty)
        return self.groups.reduce(function, rows, empty).reshape(self.grid.shape(self.axes))

    def sum(self, array: Array) -> Array:
        if array.dtype == bool and not some(array):
            array = np.asarray(False)
        if (each := self.steady(array)) is None:
            return self.reduce(np.add, array, 0.0)
        counts = self.counts if some(each) else 0
        return np.where(counts == 0, 0.0, each * counts)

    def argmax(self, score: Array) -> tuple[dict[str, Array], Array]:
        """Each group's first highest element, and whether it has any above minus infinity."""
        blocks, shape = self._blocks(score), self.grid.shape(self.axes)
        if not blocks.size:
            return {}, np.zeros(shape, bool)
        inner = blocks.argmax(axis=2)
        scores = np.take_along_axis(blocks, inner[..., None], axis=2)[..., 0]
        width, size = self._flat[1], scores.size
        best = self.groups.reduce(np.maximum, scores, -np.inf)
        places = np.arange(size).reshape(scores.shape)
        if not self.groups.one_each:
            tops = np.where(scores == best[self.groups.positions], places, size - 1)
            places = self.groups.reduce(np.minimum, tops, size - 1)
        first = places.ravel()
        index: dict[str, Array] = {}
        parts = ((self.keyed, first // width), (self.kept, first % width))
        for axes, flat in (*parts, (self.dense, inner.ravel()[first])):
            if axes:
                positions = np.unravel_index(flat, self.grid.shape(axes))
                index |= {a: p.reshape(shape) for a, p in zip(axes, positions, strict=True)}
        return index, (best > -np.inf).reshape(shape)

    def pick(self, cell: Cell, index: dict[str, Array]) -> Cell:
        """The cell's elements at an index that `argmax` gave."""
        index = self.grid.complete(index)
        return cell.moved(self.axes, lambda array: np.asarray(cell.take(array, index)))


def _gathered(cell: Cell, add: Callable[[Array], Array]) -> Marks:
    """The marks of a sum: those of all its elements that are not skipped."""
    marks: Marks = NO_MARKS
    for code, entry in enumerate(cell.marks.entries):
        if entry and severity(entry) < SKIPPED:
            holders = np.asarray(True if cell.marks.codes is None else cell.marks.codes == code)
            marks = add_where(marks, np.asarray(add(holders) > 0), Palette((entry,)))
    return marks


def _summed(cell: Cell, axes: tuple[str, ...], add: Callable[[Array], Array]) -> Cell:
    data = cell.data if cell.marks.gapless else np.where(cell.severity >= SKIPPED, 0.0, cell.data)
    return Cell(axes, add(data), _gathered(cell, add))


def factors_of(interp: Interpreter, t: Term) -> list[Cell]:
    """What a sum adds: one cell, or the two of a product, which may be too large to form."""
    body = t.args[0]
    return [interp.cell(x) for x in (body.args if t.op == "total" and body.op == "*" else (body,))]


def grouping_of(interp: Interpreter, t: Term) -> Grouping:
    cells = [*factors_of(interp, t), *map(interp.cell, t.args[1:2])]
    return Grouping(interp.grid, interp.grid.join(*(cell.axes for cell in cells)), *t.data)


def _matrix_product(group: Grouping, a: Cell, b: Cell) -> Cell | None:
    """A sum of products over one axis, where each side varies along one other axis of its own."""
    if group.by or len(group.dense) != 1 or len(group.kept) != 2:
        return None
    dim = group.source.index(group.dense[0])
    cells = [group.grid.onto(cell, group.source) for cell in (a, b)]
    if any(not c.data.ndim or (c.severity >= SKIPPED).any() for c in cells):
        return None
    size, (rows, columns) = group.grid[group.dense[0]].size, group.grid.shape(group.kept)
    sides = {side.shape: side for side in (np.moveaxis(c.data, dim, 2) for c in cells)}
    if sides.keys() != {(rows, 1, size), (1, columns, size)} or len(sides) != 2 or not size:
        return None
    marks = (_gathered(c, lambda x: np.asarray(x.any(dim) if x.ndim else x)) for c in cells)
    product = sides[rows, 1, size][:, 0] @ sides[1, columns, size][0].T
    return Cell(group.kept, product, union(*marks))


def total(interp: Interpreter, t: Term) -> Cell:
    group, factors = grouping_of(interp, t), factors_of(interp, t)
    result = _matrix_product(group, *factors) if len(factors) == 2 else None
    if result is None:
        cell = interp.grid.onto(interp.cell(t.args[0]), group.source)
        result = _summed(cell, group.axes, group.sum)
    return _in_order(interp.grid, result)


Ranking = tuple[Grouping, dict[str, Array], Array]


def ranking(interp: Interpreter, t: Term) -> Ranking:
    """The governing elements. One with a gap governs, since it might be the extreme."""
    if t not in interp.rankings:
        interp.rankings[t] = _ranked(interp, t)
    found: Ranking = interp.rankings[t]
    return found


def _ranked(interp: Interpreter, t: Term) -> Ranking:
    group = grouping_of(interp, t)
    cell = interp.grid.onto(interp.cell(t.args[0]), group.source)
    score = np.maximum(cell.data if t.op == "largest" else -cell.data, np.finfo(float).min)
    score, level = np.where(np.isnan(score), np.inf, score), cell.severity
    if not cell.marks.gapless:
        score = np.where(level >= SKIPPED, -np.inf, np.where(level > KNOWN, np.inf, score))
    return group, *group.argmax(score)


def _plain_extreme(interp: Interpreter, t: Term) -> Cell | None:
    """The extreme without its place, where no mark or clause depends on which element governs."""
    if t.args[0] is not t.args[1]:
        return None
    group = grouping_of(interp, t)
    cell = interp.grid.onto(interp.cell(t.args[0]), group.source)
    codes = group.steady(np.asarray(0) if cell.marks.codes is None else cell.marks.codes)
    if codes is None or cell.citations.codes is not None or (cell.severity >= SKIPPED).any():
        return None
    if 0 in interp.grid.shape(group.source) or not every(group.counts):
        return None
    function, empty = (np.maximum, -np.inf) if t.op == "largest" else (np.minimum, np.inf)
    if (data := group.steady(cell.data)) is None:
        data = group.reduce(function, cell.data, empty)
    result = Cell(group.axes, data, Palette(cell.marks.entries, codes), cell.citations)
    undefined = np.asarray(np.isnan(data) & (result.severity == KNOWN))
    result.marks = add_where(result.marks, undefined, UNDEFINED)
    return _in_order(interp.grid, result)


def extreme(interp: Interpreter, t: Term) -> Cell:
    grid = interp.grid
    if (plain := _plain_extreme(interp, t)) is not None:
        return plain
    group, index, found = ranking(interp, t)
    if not found.any():
        empty = interp.cell(t.args[2])
        return grid.onto(empty, grid.join(group.axes, empty.axes))
    score, taken = (group.pick(interp.cell(part), index) for part in t.args[:2])
    marks = union(score.marks, taken.marks)
    marks = add_where(marks, np.isnan(score.data) & (score.severity == KNOWN), UNDEFINED)
    result = _in_order(grid, Cell(group.axes, taken.data, marks, taken.citations))
    if found.all():
        return result
    return interp.select(_in_order(grid, Cell(group.axes, found)), result, interp.cell(t.args[2]))


def _in_order(grid: Grid, cell: Cell) -> Cell:
    return grid.onto(cell, grid.join(cell.axes))


def _along(interp: Interpreter, t: Term, axis: str) -> tuple[Cell, int]:
    cell = interp.cell(t)
    axes = interp.grid.join(cell.axes, [axis])
    if axis not in axes:
        raise FormulaError(f"cannot run along {axis}: its rows are in {axes}")
    return interp.grid.onto(cell, axes), axes.index(axis)


def onward(interp: Interpreter, t: Term) -> Cell:
    cell, dim = _along(interp, t.args[0], t.data)

    def add(array: Array) -> Array:
        whole = interp.grid.full(array, cell.axes)
        return np.flip(np.cumsum(np.flip(whole, dim), axis=dim, dtype=float), dim)

    return _summed(cell, cell.axes, add)


def neighbours(interp: Interpreter, t: Term) -> Array:
    """Where a `shift` leads from each element: outside the axis, if there is no such place."""
    axis, steps = t.data
    here = np.arange(size := interp.grid[axis].size)
    if len(t.args) == 2:
        return here + int(steps)
    passed = interp.grid.onto(interp.cell(t.args[2]), (axis,)).data
    stops = here[~interp.grid.full(passed, (axis,))]
    rank = np.searchsorted(stops, here, "right" if steps > 0 else "left") + steps - (steps > 0)
    return np.asarray(np.r_[-1, stops, size].take(rank + 1, mode="clip"))


def shift(interp: Interpreter, t: Term) -> Cell:
    axis = t.data[0]
    cell, dim = _along(interp, t.args[0], axis)
    size, positions = interp.grid[axis].size, neighbours(interp, t)
    moved = cell.moved(cell.axes, lambda a: a.take(positions, axis=dim, mode="clip"))
    inside = Cell((axis,), (positions >= 0) & (positions < size))
    return interp.select(inside, moved, interp.cell(t.args[1]))


def located(interp: Interpreter, t: Term) -> Cell:
    """Where each label of an `at` lies on its axis: -1, with a gap, for an unknown one."""
    label = interp.cell(t.args[1])
    known = {name: i for i, name in enumerate(interp.grid[t.data].labels or ())}
    names, codes = label.distinct
    positions = np.array([known.get(name, -1) for name in names], np.intp)[codes]
    unknown = (positions < 0) & (label.severity == KNOWN)
    marks = add_where(label.marks, unknown, marked("missing", f"a {t.data} of that name"))
    return Cell(label.axes, positions, marks)


def _picked(grid: Grid, cell: Cell, axis: str, label: Cell, axes: tuple[str, ...]) -> Cell:
    """The cell's elements at positions along one axis, laid along `axes`."""
    renamed = tuple(label.axes[0] if a == axis else a for a in cell.axes) if label.axes else ()
    if len(label.axes) == label.data.ndim == 1 and sorted(renamed) == sorted(axes):
        dim, positions = cell.axes.index(axis), label.data
        same = np.array_equal(positions, np.arange(grid[axis].size))
        taken = cell.moved(
            renamed, lambda a: a if same or a.shape[dim] == 1 else a.take(positions, dim)
        )
        return grid.onto(taken, axes)
    index = {
        a: grid.onto(Cell((a,), np.arange(grid[a].size)), axes).data for a in cell.axes if a != axis
    }
    index[axis] = grid.onto(label, axes).data
    return cell.moved(axes, lambda array: np.asarray(cell.take(array, index)))


def at(interp: Interpreter, t: Term) -> Cell:
    grid, axis = interp.grid, t.data
    cell, _ = _along(interp, t.args[0], axis)
    label = located(interp, t)
    axes = grid.join((a for a in cell.axes if a != axis), label.axes)
    if not grid[axis].size:
        return Cell(axes, interp.blank(t), grid.onto(label, axes).marks)
    picked, label = _picked(grid, cell, axis, label, axes), grid.onto(label, axes)
    marks = union(picked.marks.where(np.asarray(label.data >= 0), NO_MARKS), label.marks)
    return Cell(axes, picked.data, marks, picked.citations)


def names(interp: Interpreter, t: Term) -> Cell:
    cell, labels = interp.cell(t.args[0]), interp.grid[t.data].labels or ()
    holds = Cell(cell.axes, cell.data.astype(bool) & (cell.severity == KNOWN))
    axes, (holds, places) = interp.grid.meet(holds, Cell((t.data,), np.arange(len(labels))))
    chosen = interp.grid.full(places.data, axes)[interp.grid.full(holds.data, axes)]
    found = list(dict.fromkeys(labels[i] for i in np.unique(chosen).tolist()))
    if len(found) > MOST_NAMES:
        found[MOST_NAMES - 1 :] = [f"{len(found) - MOST_NAMES + 1:,} more"]
    return Cell((), listing(found))


OPERATIONS = {
    "names": names,
    "total": total,
    "count": total,
    "largest": extreme,
    "smallest": extreme,
    "onward": onward,
    "shift": shift,
    "at": at,
}
