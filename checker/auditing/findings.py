"""What a row found: its demand and limit by their symbols, and the limit state that governs.

They are read off the branches that the check's own formula took, so they cannot differ from it.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.auditing.entries import Result, safest_first
from checker.auditing.wording import sides
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import Judged, core
from checker.engine.formula.terms import Term
from checker.engine.rulebook.labels import is_words
from checker.engine.rulebook.names import Node
from checker.terminal.text import typeset_units
from checker.units import DIMENSIONLESS, FORCE, MOMENT, NUMBER, Kind

MOST_FAILED, MOST_PASSED = 10_000, 300
"""Of one rule's rows, the worst so many get a finding."""
_WRAPPERS = ("cite", "criterion", "marked", "let", "abs")
_ARITHMETIC = ("+", "-", "*", "/", "^", "neg", "min", "max")


@dataclass(frozen=True)
class _Used:
    """An argument, and the rows whose branch used it."""

    symbol: str
    kind: Kind
    cell: Cell
    rows: Array


class _Reader:
    def __init__(self, ev: Evaluation, index: dict[str, Array], size: int) -> None:
        self.ev, self.index, self.size = ev, index, size

    def column(self, cell: Cell, array: Array | None) -> Array:
        return np.broadcast_to(0 if array is None else cell.take(array, self.index), self.size)

    def used(
        self, p: Provision, interp: Interpreter, t: Term, rows: Array, within: bool
    ) -> Iterator[_Used]:
        """The argument that a term comes down to; or, `within` its arithmetic, each one."""
        parts: Sequence[tuple[Term, Array]] = ()
        if not rows.any():
            return
        if t.op == "argument":
            _, node = self.ev.argument(p, t.data[2])
            found = self.ev.active(node.name) if node.origin == "provision" else None
            if within and found and t.sort == DIMENSIONLESS:  # A share of the interaction.
                yield from self.used(
                    found[0], self.ev.interpreter(*found), found[0].formula, rows, True
                )
            else:
                yield _Used(self.ev.symbol(node), t.data[1], interp.argument(t.data[2]), rows)
        elif t.op in _WRAPPERS:
            parts = [(t.args[0], rows)]
        elif t.op == "where":
            holds = self.column(cell := interp.cell(t.args[0]), cell.data).astype(bool)
            parts = [(t.args[1], rows & holds), (t.args[2], rows & ~holds)]
        elif within and t.op == "ratio":
            acts = self.column(cell := interp.cell(t.args[0]), cell.data) != 0
            parts = [(arg, rows & acts) for arg in t.args]
        elif within and t.op in _ARITHMETIC:
            parts = [(arg, rows) for arg in t.args]
        for part, some in parts:
            yield from self.used(p, interp, part, some, within)

    def figures(self, cell: Cell, kind: Kind) -> list[str]:
        data, unit = self.column(cell, cell.data).tolist(), kind.unit(self.ev.system)
        typeset = typeset_units(unit)
        return [kind.show(x, self.ev.system).replace(unit, typeset) for x in data]

    def states(self, cell: Cell) -> list[str]:
        """Each row's limit state, in brackets."""
        entries = cell.citations.entries
        texts = [c.limit_state if c else "" for c in entries]
        found = [texts[i] for i in self.column(cell, cell.citations.codes).tolist()]
        for name in {name for text in set(found) for name in re.findall(r"\{([\w.]+)}", text)}:
            node = self.ev.names.node(name) or Node("none", name)
            if (value := self.ev.cell(node)).axes and not set(value.axes) <= self.index.keys():
                continue
            symbol, shown = (
                self.ev.symbol(node),
                self.figures(value, self.ev.names.kind(node) or NUMBER),
            )
            pairs = zip(found, shown, strict=True)
            found = [text.replace(f"{{{name}}}", f"{symbol} = {x}") for text, x in pairs]
        return [text and f" ({text})" for text in found]


def _interaction(reader: _Reader, used: Sequence[_Used]) -> list[str]:
    """Each force beside its strength."""
    found: list[dict[str, str]] = [{} for _ in range(reader.size)]
    for each in (each for each in used if each.kind in (FORCE, MOMENT)):
        shown = each.rows & (reader.column(each.cell, each.cell.severity) == KNOWN)
        if not (shown & [each.symbol not in texts for texts in found]).any():
            continue
        figures, states = reader.figures(each.cell, each.kind), reader.states(each.cell)
        for i in np.flatnonzero(shown).tolist():
            found[i].setdefault(each.symbol, f"{each.symbol} = {figures[i]}{states[i]}")
    return [", ".join(texts.values()).replace("), ", "); ") for texts in found]


def _inequality(row: Result, names: Sequence[str], state: str) -> str:
    figures = list(zip(names, sides(row), strict=True))
    if all(map(is_words, names)):
        return ", ".join(f"{x} {name}" for name, x in reversed(figures)) + state
    demand, limit = (f"{name} = {x}" if name else x for name, x in figures)
    return f"{demand} {'>' if row.status == 'fail' else '≤'} {limit}{state}"


def add_findings(
    ev: Evaluation, p: Provision, judged: Judged, rows: Sequence[Result], ratio: Array
) -> None:
    """`ratio` is NaN for a row that was not judged."""
    if judged.limit is None or (interp := judged.interp) is None:
        return
    most = min(int((ratio > 1).sum()), MOST_FAILED) + MOST_PASSED
    picked = np.argsort(-ratio, kind="stable")[: min(most, int((~np.isnan(ratio)).sum()))]
    reader = _Reader(ev, {axis: i[picked] for axis, i in judged.index.items()}, len(picked))
    chosen, every = [rows[i] for i in picked.tolist()], np.ones(len(picked), bool)
    demand, limit = core(p).args
    if limit.op == "literal" and limit.data == 1:
        texts = _interaction(reader, list(reader.used(p, interp, demand, every, True)))
    else:
        declared, states = ev.labels.sides(p), reader.states(judged.limit)
        names = [list(declared) for _ in chosen]
        for side, t in enumerate((demand, limit)):
            for each in reader.used(p, interp, t, every, False):
                own = reader.states(each.cell) if side else states
                for i in np.flatnonzero(each.rows).tolist():
                    names[i][side], states[i] = declared[side] or each.symbol, states[i] or own[i]
        texts = list(map(_inequality, chosen, names, states))
    for row, text in zip(chosen, texts, strict=True):
        row.finding = text or None


def with_the_worst_findings(rows: list[Result]) -> list[Result]:
    """Each batch gave findings to its own worst rows. Only the worst of all keep theirs."""
    found = sorted((row for row in rows if row.finding), key=safest_first, reverse=True)
    failed = sum(row.status == "fail" for row in found)
    for row in found[min(failed, MOST_FAILED) + MOST_PASSED :]:
        row.finding = None
    return rows
