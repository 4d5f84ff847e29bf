"""Axes, the arrays that lie along them, and how arrays on different axes meet."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from math import prod
from typing import Any, TypeVar

import numpy as np

from checker.engine.arrays import Array, Positions
from checker.engine.arrays.groups import Groups
from checker.engine.arrays.marks import NO_CITATION, NO_MARKS, Citations, Marks, MarkSet, Palette
from checker.engine.formula.citations import Citation
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import Term

T = TypeVar("T")
Index = Mapping[str, int]
_NO_AXES: frozenset[str] = frozenset()


@dataclass
class Axis:
    """A list of subjects. A keyed axis's elements each belong to an element of other axes."""

    name: str
    size: int
    labels: Sequence[str] | None = None
    keys: dict[str, Positions] = field(default_factory=dict)
    named_by: Sequence[str] = ()
    """The keyed axes whose labels join its own in a subject."""
    shown_as: str = ""
    """Its key in a subject, where that is not its name."""
    subjects: Sequence[Mapping[str, str]] = ()
    """Each element's subject, where its elements stand for rows of several kinds."""


class Cell:
    """A value over axes. Each array has a dimension per axis, of length 1 where it is constant."""

    __slots__ = ("_distinct", "_uncited", "axes", "citations", "data", "marks")

    def __init__(
        self,
        axes: tuple[str, ...],
        data: Any,
        marks: Marks = NO_MARKS,
        citations: Citations = NO_CITATION,
    ) -> None:
        self.axes, self.marks, self.citations = axes, marks, citations
        self.data: Array = data if type(data) is np.ndarray else np.asarray(data)
        self._distinct: tuple[list[Any], Array] | None = None
        self._uncited: Cell | None = None

    @property
    def uncited(self) -> Cell:
        """As another formula takes it. All of them share one, and so its distinct values."""
        if self._uncited is None:
            self._uncited = Cell(self.axes, self.data, self.marks)
        return self._uncited

    @property
    def severity(self) -> Array:
        """Each element's gap, on the scale of `marks.py`."""
        return self.marks.severity

    @property
    def distinct(self) -> tuple[list[Any], Array]:
        """The distinct values, and each element's position among them."""
        if self._distinct is None:
            if self.data.size == 1:
                self._distinct = [self.data.item()], np.zeros(self.data.shape, np.intp)
            elif self.data.dtype.kind == "U":  # Sorting every text would take far longer.
                texts = self.data.ravel().tolist()
                places = {text: i for i, text in enumerate(sorted(set(texts)))}
                codes = np.fromiter(map(places.__getitem__, texts), np.intp, len(texts))
                self._distinct = list(places), codes.reshape(self.data.shape)
            else:
                values, inverse = np.unique(self.data, return_inverse=True)
                self._distinct = values.tolist(), inverse.reshape(self.data.shape)
        return self._distinct

    def moved(self, axes: tuple[str, ...], move: Callable[[Array], Array]) -> Cell:
        """The same rearrangement of the data, the marks and the citations."""

        def each(array: Array) -> Array:
            return move(array) if array.ndim else array

        return Cell(axes, each(self.data), self.marks.moved(each), self.citations.moved(each))

    def take(self, array: Array, index: Mapping[str, Any]) -> Any:
        """The elements of one of this cell's arrays, at a position or positions on each axis."""
        if array.ndim == 0:
            return array[()]
        sizes = zip(self.axes, array.shape, strict=True)
        return array[tuple(index[axis] if size != 1 else 0 for axis, size in sizes)]

    def value_at(self, index: Index) -> Any:
        value = self.take(self.data, index)
        return value.item() if isinstance(value, np.generic) else value

    def marks_at(self, index: Index) -> MarkSet:
        return self._entry(self.marks, index)

    def citation_at(self, index: Index) -> Citation | None:
        return self._entry(self.citations, index)

    def _entry(self, palette: Palette[T], index: Index) -> T:
        return palette.entries[0 if palette.codes is None else int(self.take(palette.codes, index))]


def mappings(columns: Mapping[str, list[Any]], size: int, blank: object) -> list[dict[str, Any]]:
    """A mapping for each row, without its blank cells."""
    found: list[dict[str, Any]] = [{} for _ in range(size)]
    for key, cells in columns.items():
        for mapping, cell in zip(found, cells, strict=True):
            if cell != blank:
                mapping[key] = cell
    return found


class Grid:
    """The axes of one evaluation, each built when first needed."""

    def __init__(self, build: Callable[[str], Axis]) -> None:
        self._build = build
        self.whole = self
        """The grid that this one is a part of."""
        self._axes: dict[str, Axis] = {}
        self._ancestors: dict[str, dict[str, Positions]] = {}
        self._subjects: dict[str, dict[str, Array]] = {}
        self._mappings: dict[str, list[dict[str, str]]] = {}
        self._groups: dict[tuple[str, tuple[str, ...]], Groups] = {}
        self._joins: dict[frozenset[str], tuple[str, ...]] = {}

    def __getitem__(self, name: str) -> Axis:
        if name not in self._axes:
            self._axes[name] = self._build(name)
        return self._axes[name]

    def link(self, child: str, parent: str, positions: Positions) -> None:
        """Key an axis to one that was worked out from it."""
        self[child].keys[parent] = positions
        self._ancestors.clear()

    def ancestors(self, name: str) -> dict[str, Positions]:
        """Each element's position on every axis that it is keyed to, directly or not."""
        if name not in self._ancestors:
            found = dict(self[name].keys)
            for parent, positions in self[name].keys.items():
                for above, onward in self.ancestors(parent).items():
                    if above not in found:
                        found[above] = onward[positions]
            self._ancestors[name] = found
        return self._ancestors[name]

    def groups(self, axis: str, by: tuple[str, ...]) -> Groups:
        """An axis's elements, grouped by axes that it is keyed to."""
        if (axis, by) not in self._groups:
            keys = self.ancestors(axis)
            # Two pairs of axes often lie alike, as members by cases and points by actions do.
            for (other, theirs), groups in self._groups.items():
                alike = other == axis and self.shape(theirs) == self.shape(by)
                if alike and all(keys[a] is keys[b] for a, b in zip(theirs, by, strict=True)):
                    return groups
            positions = keys[by[0]]
            for name in by[1:]:
                positions = positions * self[name].size
                positions += keys[name]
            self._groups[axis, by] = Groups(positions, prod(self.shape(by)))
        return self._groups[axis, by]

    def shape(self, axes: Iterable[str]) -> tuple[int, ...]:
        return tuple([self[axis].size for axis in axes])

    def join(self, *groups: Iterable[str]) -> tuple[str, ...]:
        """The axes on which values meet: all of theirs, less those that another is keyed to."""
        names = _NO_AXES.union(*groups)
        if names not in self._joins:
            ordered = sorted(names, key=lambda axis: (-self[axis].size, axis))
            implied = {parent for axis in ordered for parent in self.ancestors(axis)}
            self._joins[names] = tuple(axis for axis in ordered if axis not in implied)
        return self._joins[names]

    def meet(self, *cells: Cell) -> tuple[tuple[str, ...], list[Cell]]:
        axes: tuple[str, ...] = ()
        for cell in cells:
            if cell.axes and cell.axes != axes:
                if axes:
                    axes = self.join(*[cell.axes for cell in cells])
                    break
                axes = cell.axes
        return axes, [cell if cell.axes == axes else self.onto(cell, axes) for cell in cells]

    def onto(self, cell: Cell, axes: tuple[str, ...]) -> Cell:
        """The cell laid along other axes, which hold or are keyed to each of its own."""
        if cell.axes == axes:
            return cell
        if not cell.data.ndim and cell.marks.codes is None and cell.citations.codes is None:
            for axis in cell.axes:
                self._route(axis, axes)
            return Cell(axes, cell.data, cell.marks, cell.citations)
        routes = [self._route(axis, axes) for axis in cell.axes]
        slots = [slot for slot, _ in routes]

        def along(slot: int, positions: Array) -> Array:
            return positions.reshape([-1 if i == slot else 1 for i in range(len(axes))])

        def gather(array: Array) -> Array:
            picks = (
                along(slot, np.arange(size) if keys is None else keys) if size != 1 else 0
                for (slot, keys), size in zip(routes, array.shape, strict=True)
            )
            return np.asarray(array[tuple(picks)])

        def rearrange(array: Array) -> Array:
            shape = [1] * len(axes)
            for dim, (slot, keys) in enumerate(routes):
                if keys is not None and array.shape[dim] != 1:
                    array = array.take(keys, axis=dim)
                shape[slot] = array.shape[dim]
            return array.transpose(sorted(range(len(slots)), key=slots.__getitem__)).reshape(shape)

        return cell.moved(axes, rearrange if len(set(slots)) == len(slots) else gather)

    def _route(self, axis: str, axes: tuple[str, ...]) -> tuple[int, Positions | None]:
        if axis in axes:
            return axes.index(axis), None
        for slot, other in enumerate(axes):
            if axis in self.ancestors(other):
                return slot, self.ancestors(other)[axis]
        raise FormulaError(f"its result varies by {axis}, which per= does not name")

    def full(self, array: Array, axes: tuple[str, ...]) -> Array:
        shape = self.shape(axes)
        return (
            array if getattr(array, "shape", None) == shape != () else np.broadcast_to(array, shape)
        )

    def complete(self, index: Mapping[str, Any]) -> dict[str, Any]:
        """An index, with the positions that it implies on the axes that it is keyed to."""
        implied = {p: k[i] for axis, i in index.items() for p, k in self.ancestors(axis).items()}
        return {**implied, **index}

    def looks_beyond(self, t: Term) -> bool:
        """Whether an operation's result may depend on elements that this grid leaves out."""
        return False

    def outward(self, index: Mapping[str, Any]) -> dict[str, Any]:
        """An index, on the grid that this one is a part of."""
        return dict(index)

    def subjects(self, axes: Sequence[str], index: Mapping[str, Array]) -> dict[str, list[str]]:
        """The labels of many elements, as a list under each of the subject's keys."""
        found: dict[str, list[str]] = {}
        for name in axes:
            axis, positions = self[name], index[name]
            for parent in axis.named_by:
                found |= self.subjects([parent], {parent: axis.keys[parent][positions]})
            for key in dict.fromkeys(key for subject in axis.subjects for key in subject):
                found[key] = [axis.subjects[i].get(key, "") for i in positions.tolist()]
            if (labels := axis.labels) is not None:
                found[axis.shown_as or name] = [labels[i] for i in positions.tolist()]
        return found

    def all_subjects(self, axis: str) -> dict[str, Array]:
        """The labels of every element of an axis."""
        if axis not in self._subjects:
            lists = self.subjects([axis], {axis: np.arange(self[axis].size)})
            self._subjects[axis] = {key: np.array(labels, str) for key, labels in lists.items()}
        return self._subjects[axis]

    def mappings(self, axis: str) -> Sequence[Mapping[str, str]]:
        """Each element's subject."""
        if axis not in self._mappings:
            lists = self.subjects([axis], {axis: np.arange(size := self[axis].size)})
            self._mappings[axis] = mappings(lists, size, "")
        return self._mappings[axis]

    def subject(self, axes: Sequence[str], index: Index) -> dict[str, str]:
        labels = self.subjects(axes, {axis: np.array([index[axis]]) for axis in axes})
        return {key: label for key, (label,) in labels.items() if label}
