"""Conditions, branches, and the gaps and notes that a formula adds."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from checker.engine.arrays import Array, every, some
from checker.engine.arrays.arithmetic import TOLERANCE, defined
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter, Operations
from checker.engine.arrays.marks import (
    KNOWN,
    NO_MARKS,
    Mark,
    MarkSet,
    Palette,
    add_where,
    marked,
    severity,
    union,
)
from checker.engine.formula.terms import REMARKS, AsWritten, Term, shown_as
from checker.terminal.text import sentence

_SAID = ("note", "assumption", "reason", "not_checked", "not_applicable")


def _flags(interp: Interpreter, t: Term) -> Cell:
    cell = interp.cell(t)
    if cell.data.dtype == bool:
        return cell
    return Cell(cell.axes, np.zeros(cell.data.shape, bool), cell.marks)


def _known(cell: Cell, mask: Array) -> Array:
    """The mask, less the elements at which the cell has a gap."""
    return np.asarray(mask if cell.marks.gapless else mask & (cell.severity == KNOWN))


def _logic(interp: Interpreter, t: Term) -> Cell:
    """`and` and `or`: a side that settles the matter makes the other's gaps irrelevant."""
    settling = t.op == "or"
    left = _flags(interp, t.args[0])
    if left.marks.gapless and (every(left.data) if settling else not some(left.data)):
        return left
    axes, (a, b) = interp.grid.meet(left, _flags(interp, t.args[1]))
    if a.marks.gapless and b.marks.gapless:
        if left.data.size == 1:  # It does not settle the matter. numpy is slow to broadcast a flag.
            marks = b.marks.where(b.data if settling else ~b.data, union(a.marks, b.marks))
            return Cell(axes, b.data, marks)
        if a.marks is b.marks:
            return Cell(axes, a.data | b.data if settling else a.data & b.data, a.marks)
    by_a, by_b = (
        _known(a, a.data if settling else ~a.data),
        _known(b, b.data if settling else ~b.data),
    )
    marks = a.marks.where(by_a, b.marks.where(by_b, union(a.marks, b.marks)))
    return Cell(axes, by_a | by_b if settling else ~(by_a | by_b), marks)


def _branch(interp: Interpreter, condition: Cell, then: Term, otherwise: Term) -> Cell:
    """Evaluate only the sides that some element takes."""
    holds = condition.data.astype(bool, copy=False)
    if gapless := condition.marks.gapless:
        first, second = some(holds), not every(holds)
    else:
        first, second = some(_known(condition, holds)), some(_known(condition, ~holds))
    if first and second:
        return interp.select(condition, interp.cell(then), interp.cell(otherwise))
    if not (first or second):
        blank = interp.blank(otherwise if then.op == "mark" else then)
        return Cell(condition.axes, blank, condition.marks)
    axes, (c, side) = interp.grid.meet(condition, interp.cell(then if first else otherwise))
    marks = side.marks if gapless else side.marks.where(c.severity == KNOWN, NO_MARKS)
    return Cell(axes, side.data, union(marks, c.marks), side.citations)


@lru_cache(maxsize=4096)
def left_out(marks: MarkSet) -> bool:
    """Whether a value is unknown only because the model does not state something."""
    kinds = {m.kind for m in marks} - {"default", *REMARKS}
    return kinds == {"missing"} or "absent" in kinds


def _otherwise(interp: Interpreter, t: Term) -> Cell:
    cell = interp.cell(t.args[0])
    return _branch(interp, Cell(cell.axes, ~cell.marks.test(left_out)), *t.args)


def _marked(interp: Interpreter, t: Term) -> Cell:
    value, condition, extra = t.args
    test = _flags(interp, condition)
    if t.data == "on a pass":  # A failure, or a gap, stands whatever is added to it.
        rule = defined(interp.cell(value))
        within = rule.data if rule.data.dtype == bool else rule.data <= 1 + TOLERANCE
        test = interp.select(Cell(rule.axes, _known(rule, within)), test, Cell((), False))
    holds = _known(test, test.data)
    if extra.data[0] == "absent" and every(holds):
        return Cell(test.axes, interp.blank(value), marked("absent", ""))
    if some(holds):
        added = interp.cell(extra)
        axes, (x, c, m, h) = interp.grid.meet(
            interp.cell(value), test, added, Cell(test.axes, holds)
        )
        marks = add_where(x.marks, h.data, m.marks)
    else:
        axes, (x, c) = interp.grid.meet(interp.cell(value), test)
        marks = x.marks
    if extra.data[0] not in REMARKS:
        marks = union(marks, c.marks)
    return Cell(axes, x.data, marks, x.citations)


def _mark(interp: Interpreter, t: Term) -> Cell:
    kind, text, names = t.data
    if interp.in_sentences and kind in _SAID and not isinstance(text, AsWritten):
        text = sentence(text)
    if not names:
        return Cell((), np.nan, marked(kind, text))
    words = Cell((), 0)
    texts: list[tuple[str, ...]] = [()]
    for part in t.args:
        cell, shown = interp.cell(part), shown_as(part)
        values, codes = cell.distinct
        axes, (a, b) = interp.grid.meet(words, Cell(cell.axes, codes))
        pairs, codes = (words := Cell(axes, a.data * len(values) + b.data)).distinct
        texts = [
            (*texts[p // len(values)], shown.show(values[p % len(values)], interp.system))
            for p in pairs
        ]
        words = Cell(axes, codes)
    filled = (text.format(**dict(zip(names, each, strict=True))) for each in texts)
    entries = [frozenset({Mark(kind, line)}) for line in filled] or [frozenset()]
    return Cell(words.axes, np.nan, Palette.of(entries, words.data))


def _state(test: Callable[[MarkSet], bool]) -> Callable[[Interpreter, Term], Cell]:
    def operation(interp: Interpreter, t: Term) -> Cell:
        cell = defined(interp.cell(t.args[0]))
        errors = cell.marks.map(_errors) if any(map(_errors, cell.marks.entries)) else NO_MARKS
        return Cell(cell.axes, cell.marks.test(test), errors)

    return operation


@lru_cache(maxsize=4096)
def _errors(marks: MarkSet) -> MarkSet:
    return frozenset(m for m in marks if m.kind == "error")


@lru_cache(maxsize=4096)
def _stated(marks: MarkSet) -> bool:
    return not left_out(marks) and not any(m.kind == "default" for m in marks)


def _member_of(interp: Interpreter, t: Term) -> Cell:
    cell = interp.cell(t.args[0])
    texts, codes = cell.distinct
    if t.op == "has":
        found = [not set(t.data).isdisjoint(str(text).split(", ")) for text in texts]
    else:
        found = [text in t.data for text in texts]
    return Cell(cell.axes, np.array(found, bool)[codes], cell.marks)


def _not(interp: Interpreter, t: Term) -> Cell:
    cell = _flags(interp, t.args[0])
    return Cell(cell.axes, ~cell.data, cell.marks)


OPERATIONS: Operations = {
    **dict.fromkeys(("and", "or"), _logic),
    **dict.fromkeys(("isin", "has"), _member_of),
    "not": _not,
    "where": lambda interp, t: _branch(interp, _flags(interp, t.args[0]), *t.args[1:]),
    "otherwise": _otherwise,
    "marked": _marked,
    "mark": _mark,
    "known": _state(lambda marks: severity(marks) == KNOWN),
    "given": _state(_stated),
}
