"""Reads a state of the building by its subjects' names, so that two can be laid side by side."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Protocol

import numpy as np

from checker.engine.arrays.axes import Cell, Grid
from checker.engine.arrays.derived_axes import Reading, Subject
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_CHECKED, reasons
from checker.engine.arrays.reductions import Grouping
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.model import Inputs
from checker.engine.formula.terms import shown_as
from checker.engine.formula.verdicts import unmarked
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Names, Node
from checker.engine.rulebook.registry import Registry
from checker.terminal.text import typeset_units
from checker.units import System, scale

_PARTIAL = "Some of its results are lacking"


class Source(Protocol):
    """As much of an evaluation as reading it needs."""

    registry: Registry
    inputs: Inputs
    names: Names
    grid: Grid
    system: System

    def cell(self, node: Node) -> Cell: ...
    def active(self, name: str) -> tuple[Provision, Mapped] | None: ...
    def argument(self, provision: Provision, name: str) -> tuple[object, Node]: ...
    def argument_cell(self, provision: Provision, name: str) -> Cell: ...
    def interpreter(
        self, provision: Provision, mapped: Mapped, argument: Callable[[str], Cell] | None = None
    ) -> Interpreter: ...
    def run(self, provision: Provision, mapped: Mapped, interp: Interpreter) -> Cell: ...


class Reader:
    def __init__(self, ev: Source, trace: dict[Node, None]) -> None:
        """What is read is entered in `trace`."""
        self.ev, self.trace, self.basis = ev, trace, ev.inputs.basis

    def _cell(self, name: str) -> Cell:
        name = self.ev.registry.later.moved.get(name, name)
        node = self.ev.names.node(name) or Node("none", name)
        self.trace[node] = None
        return self.ev.cell(node)

    def texts(self, name: str) -> Mapping[str, str]:
        """A value with one axis or none, by each element's name. Numbers are in SI units."""
        cell, grid = self._cell(name), self.ev.grid
        labels = grid[cell.axes[0]].labels or () if cell.axes else [""]
        data = grid.full(np.where(cell.severity == KNOWN, cell.data.astype(str), ""), cell.axes)
        return dict(zip(labels, data.ravel().tolist(), strict=True))

    def written_in(self, table: str) -> str | None:
        """The basis that holds a table, or None at the top."""
        data = self.ev.inputs.tables.get(table)
        return data.basis if data else None

    def read(
        self, name: str, per: str = "", where: str = "", part: str = "", margins: Sequence[str] = ()
    ) -> Mapping[Subject, Reading]:
        """For each subject on the axis `per`, or of the rule; among the elements `where` holds.

        `part` asks for a rule's demand or limit in place of its ratio. `margins` are values by
        which its caveats ask for room to spare: that is no doubt about a change.
        """
        ev, moved = self.ev, self.ev.registry.later.moved
        if (found := ev.active(moved.get(name, name))) is None:
            return {}
        provision, axes = found[0], (moved.get(per, per),) if per else found[0].per or ()
        if 0 in ev.grid.shape(axes):
            return {}
        cell = passing = size = self._cell(name)
        kind, sides = provision.kind, []
        if provision.role == "check" and (cell.severity <= NOT_CHECKED).any():
            limit, interp = unmarked(provision.formula), ev.interpreter(*found)
            sides = list(map(interp.cell, limit.args))
            kind = shown_as(limit.args[limit.args[0].op == "literal"])
            passing = self._as_if_passing(found, sides[0], [moved.get(x, x) for x in margins])
            size = interp.cell(limit)
        cells = [cell, passing, size, sides[part == "limit"] if sides and part else size]
        cells.append(self._cell(where) if where else Cell((), True))
        whole = ev.grid.join(axes, *(each.axes for each in cells))
        cell, passing, ratio, size, mask = (ev.grid.onto(each, whole) for each in cells)
        counts = mask.data.astype(bool) | (mask.severity != KNOWN)
        unjudged, sure = (
            counts & np.isin(cell.severity, (NOT_CHECKED, ERROR)),
            passing.severity == KNOWN,
        )
        close = unjudged & sure & (ratio.data <= 1)
        known, unit = (
            close | counts & (cell.severity == KNOWN),
            scale(kind.us) if part or not sides else 1,
        )
        readings: dict[Subject, Reading] = {}
        for key, subject, at in self._worst(np.where(known, abs(size.data), -np.inf), whole, axes):
            shown = [typeset_units(kind.show(side.value_at(at), ev.system)) for side in sides]
            figures = " of ".join(shown) if shown and shown[1] != "1" else ""
            readings[key] = Reading(subject, abs(size.value_at(at)) / unit, figures)
        for field, source, gap in (
            ("close", cell, close),
            ("doubt", passing, known & ~sure),
            ("doubt", cell, unjudged & ~close),
        ):
            for key, subject, at in self._worst(np.where(gap, 0, -np.inf), whole, axes):
                why: Any = " ".join(reasons(source.marks_at(at))).removesuffix(".") or _PARTIAL
                readings[key] = (readings.get(key) or Reading(subject, np.nan))._replace(
                    **{field: why}
                )
        return readings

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
