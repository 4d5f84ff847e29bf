"""Evaluates one formula over arrays, given a way to get its arguments."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from checker.engine.arrays import Array, Scalar
from checker.engine.arrays.axes import Cell, Grid
from checker.engine.arrays.marks import KNOWN, NO_MARKS, union
from checker.engine.formula.citations import Citation
from checker.engine.formula.terms import FLAG, TEXT, Term, sort_of
from checker.units import Kind, System

Operations = Mapping[str, Callable[["Interpreter", Term], Cell]]


class Interpreter:
    """One evaluation of a formula. It keeps each part, so that the working can be printed."""

    def __init__(
        self,
        operations: Operations,
        grid: Grid,
        argument: Callable[[str], Cell],
        branch: Callable[[str], Citation],
        system: System,
        in_sentences: bool = False,
    ) -> None:
        self.in_sentences = in_sentences
        """Whether its notes and reasons get a capital and a full stop."""
        self.grid, self.argument, self.branch, self.system = grid, argument, branch, system
        self.parts: dict[int, Cell] = {}
        self.rankings: dict[Term, Any] = {}
        """Which elements govern each `largest` and `smallest`."""
        self._operations, self._working = operations, False

    def cell(self, t: Term) -> Cell:
        if (found := self.parts.get(t.serial)) is None:
            if self._working:
                found = self.parts[t.serial] = self._operations[t.op](self, t)
                return found
            self._working = True
            try:
                with np.errstate(all="ignore"):  # NaN and infinity are dealt with as results.
                    return self.cell(t)
            finally:
                self._working = False
        return found

    def forget(self, t: Term) -> None:
        self.parts.pop(t.serial, None)
        self.rankings.pop(t, None)

    @staticmethod
    def blank(t: Term) -> Scalar:
        """What an element with a gap holds."""
        return "" if t.sort is TEXT else False if t.sort is FLAG else np.nan

    def select(self, condition: Cell, then: Cell, otherwise: Cell) -> Cell:
        """Where the condition is unknown, so is the result, for that reason alone."""
        axes, (c, a, b) = self.grid.meet(condition, then, otherwise)
        mask = c.data.astype(bool, copy=False)
        marks = a.marks.where(mask, b.marks)
        if not c.marks.gapless:
            marks = marks.where(np.asarray(c.severity == KNOWN), NO_MARKS)
        x, y = same_type(a.data, b.data)
        citations = a.citations.where(mask, b.citations)
        return Cell(axes, x if x is y else np.where(mask, x, y), union(marks, c.marks), citations)


def same_type(a: Array, b: Array) -> tuple[Array, Array]:
    """A gap's NaN, beside texts or flags, as their blank."""
    if a.dtype.kind == "f" and b.dtype.kind in "Ub":
        return np.zeros(a.shape, b.dtype), b
    if b.dtype.kind == "f" and a.dtype.kind in "Ub":
        return a, np.zeros(b.shape, a.dtype)
    return a, b


def ratios(cell: Cell) -> Array:
    """A requirement that fails counts as infinitely over its limit."""
    return np.where(cell.data, 0.0, np.inf) if cell.data.dtype == bool else cell.data


def typed(cell: Cell, kind: Kind) -> Cell:
    """A gap's NaN, as the blank of a text or a flag; and a requirement's outcome, as its ratio."""
    if cell.data.dtype.kind == "f" and isinstance(sort := sort_of(kind), str):
        blank = Interpreter.blank(Term("argument", sort))
        return Cell(cell.axes, blank, cell.marks, cell.citations)
    if cell.data.dtype == bool and not isinstance(sort_of(kind), str):
        return blanked(Cell(cell.axes, ratios(cell), cell.marks, cell.citations))
    return cell


def blanked(cell: Cell) -> Cell:
    """With no number where there is a gap."""
    if cell.data.dtype.kind != "f" or cell.marks.gapless:
        return cell
    data = np.where(cell.severity == KNOWN, cell.data, np.nan)
    return Cell(cell.axes, data, cell.marks, cell.citations)
