"""Reads a state of the building by its subjects' names, so that two can be laid side by side."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from hashlib import sha256
from typing import Any, NamedTuple, Protocol

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell, Grid
from checker.engine.arrays.derived_axes import Reading, Subject
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_CHECKED, reasons
from checker.engine.arrays.reductions import Grouping
from checker.engine.arrays.windows import Window
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.model import Inputs
from checker.engine.formula.terms import shown_as
from checker.engine.formula.verdicts import unmarked
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Names, Node
from checker.engine.rulebook.registry import Registry
from checker.terminal.text import place_text
from checker.units import Kind, System, scale

_PARTIAL = "Some of its results are lacking"


class Source(Protocol):
    """As much of an evaluation as reading it needs."""

    registry: Registry
    inputs: Inputs
    names: Names
    system: System

    @property
    def grid(self) -> Grid: ...

    def cell(self, node: Node) -> Cell: ...
    def active(self, name: str) -> tuple[Provision, Mapped] | None: ...
    def argument(self, provision: Provision, name: str) -> tuple[object, Node]: ...
    def argument_cell(self, provision: Provision, name: str) -> Cell: ...
    def interpreter(
        self, provision: Provision, mapped: Mapped, argument: Callable[[str], Cell] | None = None
    ) -> Interpreter: ...
    def batches(self, provision: Provision) -> Iterator["Source"]: ...
    def run(self, provision: Provision, mapped: Mapped, interp: Interpreter) -> Cell: ...


class _Laid(NamedTuple):
    """A value or a rule on all its axes. `known` and `close` are as `Reading` has them."""

    per: tuple[str, ...]
    cell: Cell
    passing: Cell
    size: Cell
    sides: list[Cell]
    kind: Kind
    known: Array
    close: Array
    unjudged: Array


class Reader:
    def __init__(self, ev: Source, trace: dict[Node, None], like: Grid | None = None) -> None:
        """What is read is entered in `trace`. Only the combinations that `like` has count."""
        self.ev, self.trace, self.like, self.basis = ev, trace, like, ev.inputs.basis

    def _named(self, name: str) -> str:
        return self.ev.registry.later.moved.get(name, name)

    def _cell(self, name: str) -> Cell:
        node = self.ev.names.node(self._named(name)) or Node("none", name)
        self.trace[node] = None
        return self.ev.cell(node)

    def texts(self, name: str, per: str = "") -> Mapping[str, str]:
        """A value with one axis or none, by each element's name. Numbers are in SI units.

        With `per`, it is that of the first row that belongs to each element of this axis.
        """
        cell, grid = self._cell(name), self.ev.grid
        data = grid.full(np.where(cell.severity == KNOWN, cell.data.astype(str), ""), cell.axes)
        labels = grid[per or cell.axes[0]].labels or () if cell.axes else [""]
        if per:
            data = data[np.unique(grid.ancestors(cell.axes[0])[per], return_index=True)[1]]
        return dict(zip(labels, data.ravel().tolist(), strict=True))

    def written(self, table: str) -> tuple[str | None, str]:
        """The basis that holds a table, or None at the top; and a digest of its numbers."""
        data, digest = self.ev.inputs.tables.get(table), sha256()
        for _, column in sorted(data.columns.items()) if data else ():
            if column.values.dtype.kind == "f":
                digest.update(np.sort(column.values).tobytes())
        return data.basis if data else None, digest.hexdigest()

    def _lay(
        self, name: str, per: str, where: str, part: str, margins: Sequence[str]
    ) -> _Laid | None:
        ev, grid = self.ev, self.ev.grid
        if (found := ev.active(self._named(name))) is None:
            return None
        provision, axes = found[0], (self._named(per),) if per else found[0].per or ()
        if 0 in grid.shape(axes):
            return None
        cell = passing = ratio = self._cell(name)
        kind, sides = provision.kind, []
        if provision.role == "check" and (cell.severity <= NOT_CHECKED).any():
            limit, interp = unmarked(provision.formula), ev.interpreter(*found)
            sides, ratio = list(map(interp.cell, limit.args)), interp.cell(limit)
            kind = shown_as(limit.args[limit.args[0].op == "literal"])
            passing = self._as_if_passing(found, sides[0], list(map(self._named, margins)))
        size = sides[part == "limit"] if sides and part else ratio
        cells = [cell, passing, ratio, size, self._cell(where) if where else Cell((), True)]
        whole = grid.join(axes, *(each.axes for each in cells))
        cell, passing, ratio, size, mask = (grid.onto(each, whole) for each in cells)
        counts = mask.data.astype(bool) | (mask.severity != KNOWN)
        for axis in filter(self._combines, whole):
            if self.like:
                shared = np.isin(grid[axis].labels or (), self.like[axis].labels or ())
                counts = counts & grid.onto(Cell((axis,), shared), whole).data
        unjudged = counts & np.isin(cell.severity, (NOT_CHECKED, ERROR))
        close = unjudged & (passing.severity == KNOWN) & (ratio.data <= 1)
        known = close | (counts & (cell.severity == KNOWN))
        return _Laid(axes, cell, passing, size, sides, kind, known, close, unjudged & ~close)

    def _parts(self, name: str, per: str = "") -> Iterator["Reader"]:
        """A reader for each batch, where every subject lies within one."""
        found = self.ev.active(self._named(name))
        for part in self.ev.batches(found[0]) if found else ():
            axes = (self._named(per),) if per else found and found[0].per
            if isinstance(part.grid, Window) and all(part.grid.rows(a) is None for a in axes or ()):
                yield self
                return
            yield Reader(part, self.trace, self.like)

    def _combines(self, axis: str) -> bool:
        return self.ev.grid[axis].shown_as == "combination"

    def read(
        self, name: str, per: str = "", where: str = "", part: str = "", margins: Sequence[str] = ()
    ) -> Mapping[Subject, Reading]:
        """For each subject on the axis `per`, or of the rule; among the elements `where` holds.

        `part` asks for a rule's demand or limit in place of its ratio. `margins` are values by
        which its caveats ask for room to spare: that is no doubt about a change.
        """
        parts = (each.read_here(name, per, where, part, margins) for each in self._parts(name, per))
        return {subject: x for found in parts for subject, x in found.items()}

    def read_here(
        self, name: str, per: str, where: str, part: str, margins: Sequence[str]
    ) -> Mapping[Subject, Reading]:
        readings: dict[Subject, Reading] = {}
        if (x := self._lay(name, per, where, part, margins)) is None:
            return readings
        axes, unit = (x.cell.axes, x.per), scale(x.kind.us) if part or not x.sides else 1
        for key, subject, at in self._worst(np.where(x.known, abs(x.size.data), -np.inf), *axes):
            shown = [x.kind.show(side.value_at(at), self.ev.system) for side in x.sides]
            figures = " of ".join(shown) if shown and shown[1] != "1" else ""
            readings[key] = Reading(subject, abs(x.size.value_at(at)) / unit, figures)
        for field, source, gap in (
            ("close", x.cell, x.close),
            ("doubt", x.passing, x.known & (x.passing.severity != KNOWN)),
            ("doubt", x.cell, x.unjudged),
        ):
            for key, subject, at in self._worst(np.where(gap, 0, -np.inf), *axes):
                why: Any = " ".join(reasons(source.marks_at(at))).removesuffix(".") or _PARTIAL
                reading = readings.get(key) or Reading(subject, np.nan)
                readings[key] = reading._replace(**{field: why})
        return readings

    def places(
        self, rule: str, where: str, subjects: Collection[Subject], margins: Sequence[str] = ()
    ) -> Mapping[Subject, Mapping[str, Mapping[str, float]]]:
        """Some subjects' ratios: by place, such as a station, and then by combination."""
        parts = (each.places_here(rule, where, subjects, margins) for each in self._parts(rule))
        return {subject: x for found in parts for subject, x in found.items()} if subjects else {}

    def places_here(
        self, rule: str, where: str, subjects: Collection[Subject], margins: Sequence[str]
    ) -> Mapping[Subject, Mapping[str, Mapping[str, float]]]:
        found: dict[Subject, dict[str, dict[str, float]]] = {}
        if (x := self._lay(rule, "", where, "", margins)) is None:
            return found
        grid, whole = self.ev.grid, x.cell.axes
        wanted = x.known
        for axis in x.per:
            for key, labels in grid.all_subjects(axis).items():
                named = np.isin(labels, [dict(subject)[key] for subject in subjects])
                wanted = wanted & grid.onto(Cell((axis,), named), whole).data
        index = grid.complete(dict(zip(whole, np.nonzero(grid.full(wanted, whole)), strict=True)))
        own = grid.subjects(x.per, index)
        place, combination = (
            grid.subjects([a for a in whole if self._combines(a) == is_one], index)
            for is_one in (False, True)
        )
        for n, ratio in enumerate(grid.full(x.size.data, whole)[grid.full(wanted, whole)].tolist()):
            subject = frozenset((key, labels[n]) for key, labels in own.items())
            at = place_text(
                {k: texts[n] for k, texts in place.items() if texts[n] and k not in own}
            )
            label = " ".join(texts[n] for texts in combination.values()).strip()
            found.setdefault(subject, {}).setdefault(at, {})[label] = ratio
        return found

    def _as_if_passing(
        self, found: tuple[Provision, Mapped], demand: Cell, margins: Sequence[str]
    ) -> Cell:
        """A rule under so slight a demand that it meets every caveat on a pass."""
        provision, ev = found[0], self.ev

        def argument(name: str) -> Cell:
            cell = ev.argument_cell(provision, name)
            return _slight(cell) if ev.argument(provision, name)[1].name in margins else cell

        interp = ev.interpreter(*found, argument)
        interp.parts[unmarked(provision.formula).args[0].serial] = _slight(demand)
        return ev.run(*found, interp)

    def _worst(
        self, score: np.ndarray, whole: tuple[str, ...], per: tuple[str, ...]
    ) -> list[tuple[Subject, dict[str, str], dict[str, int]]]:
        """Each subject that has a score, with the place of its highest."""
        grid = self.ev.grid
        over, by = (tuple(a for a in x if a not in y) for x, y in ((whole, per), (per, whole)))
        index, found = Grouping(grid, whole, over, by).argmax(score)
        if not found.any():
            return []
        index = grid.complete({axis: places[found] for axis, places in index.items()})
        labels, places = grid.subjects(per, index), {a: x.tolist() for a, x in index.items()}
        subjects = [
            dict(zip(labels, row, strict=True)) for row in zip(*labels.values(), strict=True)
        ]
        return [
            (frozenset(subject.items()), subject, {axis: x[n] for axis, x in places.items()})
            for n, subject in enumerate(subjects)
        ]


def _slight(cell: Cell) -> Cell:
    return Cell(cell.axes, cell.data * 1e-9, cell.marks, cell.citations)
