"""Axes that a plugin works out from the model, such as the load combinations."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple, Protocol

import numpy as np

from checker.engine.arrays import Array, Positions
from checker.engine.arrays.arithmetic import defined, to_pint
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.inputs import SizeLimit
from checker.engine.formula.terms import Term, shown_as


@dataclass(frozen=True)
class Rows:
    """The elements of a derived axis."""

    size: int
    labels: Sequence[str] | None = None
    keys: Mapping[str, Positions] = field(default_factory=dict)
    """Each element's position on other axes. Values on those then reach it by themselves."""
    named_by: Sequence[str] = ()
    """The axes among `keys` whose labels join its own in a row's subject."""
    shown_as: str = ""
    """Its key in a row's subject, where that is not the axis's name."""
    sources: Mapping[str, Positions] = field(default_factory=dict)
    """For each row of another axis, the element here that it belongs to."""
    columns: Mapping[str, Any] = field(default_factory=dict)
    subjects: Sequence[Mapping[str, str]] = ()
    """Each element's subject, where the elements stand for rows of other rules."""


Subject = frozenset[tuple[str, str]]


class Reading(NamedTuple):
    """The greatest size that a value has for one subject, in US units; of a rule, its ratio."""

    subject: Mapping[str, str]
    value: float
    figures: str = ""
    """A rule's demand and limit there, in words."""
    doubt: str = ""
    """Why it may be greater, or would be no pass even if it were within its limit."""
    close: str = ""
    """Why it is no pass, for want only of room to spare."""


class State(Protocol):
    """The building as it is, or was, read by the names of its subjects."""

    basis: str | None

    def read(
        self, name: str, per: str = "", where: str = "", part: str = "", margins: Sequence[str] = ()
    ) -> Mapping[Subject, Reading]: ...
    def places(
        self, rule: str, where: str, subjects: Collection[Subject], margins: Sequence[str] = ()
    ) -> Mapping[Subject, Mapping[str, Mapping[str, float]]]: ...
    def texts(self, name: str, per: str = "") -> Mapping[str, str]: ...
    def written(self, table: str) -> tuple[str | None, str]: ...


class Lookup:
    """Real arrays, for a function that builds an axis."""

    def __init__(
        self,
        interp: Interpreter,
        states: Callable[[str], Sequence[State]],
        refusal: Callable[[str, str], Exception],
    ) -> None:
        self._interp, self._grid, self._states, self._refusal = interp, interp.grid, states, refusal

    def hold(self, limit: SizeLimit, axis: str, count: int) -> None:
        """Refuses the model if the table that has this axis makes too many of something."""
        if count > limit.most:
            raise self._refusal(axis, limit.refusal)

    def states(self, key: str) -> Sequence[State]:
        """The building now, in the earlier state that this key names, and as that is written."""
        return self._states(key)

    def subjects(self, axis: str) -> Sequence[Mapping[str, str]]:
        return self._grid[axis].subjects

    def size(self, axis: str) -> int:
        return self._grid[axis].size

    def labels(self, axis: str) -> Sequence[str]:
        return self._grid[axis].labels or ()

    def key(self, axis: str, parent: str) -> Positions:
        """Each element's position on an axis that it is keyed to."""
        self._grid[parent]
        return self._grid.ancestors(axis)[parent]

    def values(self, x: Term, *axes: str) -> Any:
        """An array along these axes: a pint quantity, if it has a unit."""
        data = self._grid.onto(self._interp.cell(x), axes).data
        return to_pint(self._grid.full(data, axes), shown_as(x))

    def any(self, x: Term) -> bool:
        """Whether a condition is known to hold anywhere."""
        cell = self._interp.cell(x)
        holds = cell.data.astype(bool, copy=False) & (cell.severity == KNOWN)
        return 0 not in self._grid.shape(cell.axes) and bool(holds.any())

    def texts(self, x: Term, axis: str, positions: Positions) -> list[str]:
        """Some elements as a reader should see them, for labels. One with a gap is blank."""
        cell = self._grid.onto(defined(self._interp.cell(x)), (axis,))
        known = self._grid.full(np.asarray(cell.severity == KNOWN), (axis,))[positions]
        values, codes = np.unique_inverse(self._grid.full(cell.data, (axis,))[positions][known])
        texts = np.full(len(positions), "", object)
        shown = [shown_as(x).show(value, self._interp.system) for value in values.tolist()]
        texts[known] = np.array(shown, object)[codes]
        return list(texts)

    def known(self, x: Term, *axes: str) -> Array:
        cell = self._grid.onto(defined(self._interp.cell(x)), axes)
        return self._grid.full(np.asarray(cell.severity == KNOWN), axes)

    def table(self, x: Term) -> Mapping[str, Any]:
        """An edition's table, empty if none is in force."""
        table = self._interp.cell(x).data.item()
        return table if isinstance(table, Mapping) else {}

    def group(self, axis: str, *by: str | Term) -> tuple[Positions, Positions]:
        """Group rows by keys and values: each group's first row, and each row's group."""
        size = self.size(axis)
        codes, span = np.zeros(size, np.int64), 1
        for part in by:
            if isinstance(part, str):
                count, positions = self.size(part), self.key(axis, part)
            else:
                cell = self._interp.cell(part)
                values, inverse = cell.distinct
                count = len(values)
                positions = self._grid.onto(type(cell)(cell.axes, inverse), (axis,)).data
            if count > 1:
                codes, span = codes * count + positions, span * count
        if span > 4 * size:
            _, first, groups = np.unique(codes, return_index=True, return_inverse=True)
            return first, groups
        firsts = np.full(span, size, np.intp)
        firsts[codes[::-1]] = np.arange(size)[::-1]
        used = firsts < size
        return firsts[used], (np.cumsum(used) - 1)[codes]


def rows_of(function: Callable[..., Rows], lookup: Lookup, moved: Mapping[str, str]) -> Rows:
    """Run a function that builds an axis. `moved` holds the axes that it knows by older names."""

    def new(x: Any) -> Any:
        return moved.get(x, x) if isinstance(x, str) else x

    class Renaming:
        def __getattr__(self, method: str) -> Callable[..., Any]:
            return lambda *args: getattr(lookup, method)(*map(new, args))

    rows = function(Renaming() if moved else lookup)
    keys, sources = (
        {new(axis): x for axis, x in each.items()} for each in (rows.keys, rows.sources)
    )
    return replace(rows, keys=keys, sources=sources, named_by=tuple(map(new, rows.named_by)))
