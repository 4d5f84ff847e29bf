"""Reads a state of the building by its subjects' names, so that two can be laid side by side."""

from collections.abc import Mapping
from typing import Protocol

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

_SLIGHT = 1e-9
"""A demand so much smaller passes, and so meets every caveat that concerns a pass."""


class Source(Protocol):
    """As much of an evaluation as reading it needs."""

    registry: Registry
    inputs: Inputs
    names: Names
    grid: Grid
    system: System

    def cell(self, node: Node) -> Cell: ...
    def active(self, name: str) -> tuple[Provision, Mapped] | None: ...
    def interpreter(self, provision: Provision, mapped: Mapped) -> Interpreter: ...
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
        self, name: str, per: str = "", where: str = "", part: str = ""
    ) -> Mapping[Subject, Reading]:
        """For each subject on the axis `per`, or of the rule; among the elements `where` holds.

        `part` asks for a rule's demand or limit in place of its ratio.
        """
        ev, moved = self.ev, self.ev.registry.later.moved
        if (found := ev.active(moved.get(name, name))) is None:
            return {}
        provision, axes = found[0], (moved.get(per, per),) if per else found[0].per or ()
        if 0 in ev.grid.shape(axes):
            return {}
        cell = doubts = self._cell(name)
        kind, sides = provision.kind, []
        if provision.role == "check" and (cell.severity == KNOWN).any():
            terms, interp = unmarked(provision.formula).args, ev.interpreter(*found)
            sides = [interp.cell(t) for t in terms]
            kind = shown_as(terms[terms[0].op == "literal"])
            passing = ev.interpreter(*found)
            passing.parts[terms[0].serial] = _with(sides[0], sides[0].data * _SLIGHT)
            doubts = ev.run(*found, passing)
        size = sides[part == "limit"] if sides and part else cell
        mask = self._cell(where) if where else Cell((), True)
        whole, (cell, size, doubts, mask) = ev.grid.meet(cell, size, doubts, mask)
        whole = ev.grid.join(whole, axes)
        cell, size, doubts, mask = (ev.grid.onto(c, whole) for c in (cell, size, doubts, mask))
        counts = mask.data.astype(bool) | (mask.severity != KNOWN)
        gaps = [counts & np.isin(c.severity, (NOT_CHECKED, ERROR)) for c in (cell, doubts)]
        known = counts & (cell.severity == KNOWN)
        readings: dict[Subject, Reading] = {}
        unit = scale(kind.us) if part or not sides else 1
        for key, subject, index in self._worst(
            np.where(known, abs(size.data), -np.inf), whole, axes
        ):
            shown = [typeset_units(kind.show(side.value_at(index), ev.system)) for side in sides]
            figures = " of ".join(shown) if shown and shown[1] != "1" else ""
            readings[key] = Reading(subject, abs(size.value_at(index)) / unit, figures)
        for source, gap in zip((doubts, cell), reversed(gaps), strict=True):
            for key, subject, index in self._worst(np.where(gap, 0, -np.inf), whole, axes):
                reading = readings.get(key) or Reading(subject, np.nan)
                readings[key] = reading._replace(doubt=" ".join(reasons(source.marks_at(index))))
        return readings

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


def _with(cell: Cell, data: np.ndarray) -> Cell:
    return Cell(cell.axes, data, cell.marks, cell.citations)
