"""For what fails, tries each option that a plugin offers, and names the first that passes."""

from collections.abc import Iterator, Sequence
from itertools import islice

import numpy as np

from checker.auditing.entries import Result, safest_first
from checker.auditing.ledger import Ledger
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import ratios
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_CHECKED, SKIPPED
from checker.engine.declarations.declaration import Remedy
from checker.engine.evaluation.copies import named_rows, rows_under, with_copies
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import PASSES, judge
from checker.engine.evaluation.trials import Trial
from checker.engine.rulebook.names import Node
from checker.errors import TooLarge
from checker.terminal.text import sentence

MOST_ROWS = 200_000
"""The worst failures are tried first, until their copies hold this many rows."""
MOST_TRIALS = 100
"""How often the model may be judged again, for rules whose subject is not the row that changes."""


def _outcomes(ev: Evaluation, axis: str, rules: Sequence[str]) -> list[bool | None]:
    """For each element of an axis: whether it passes all the rules, or None if that is unknown."""
    passed, failed, unknown = np.zeros((3, ev.grid[axis].size), bool)
    for found in filter(None, map(ev.active, rules)):
        for part in ev.batches(found[0]):
            judged = judge(part, *found)
            cell, rows = judged.cell, part.grid.outward(judged.index).get(axis)
            if rows is None:
                unknown |= judged.size > 0
                continue
            level, ratio = judged.column(cell, cell.severity), judged.column(cell, ratios(cell))
            passed[rows[level == KNOWN]] = True
            failed[rows[(level == KNOWN) & (ratio > PASSES)]] = True
            unknown[rows[(level != KNOWN) & (level != SKIPPED)]] = True
    triples = zip(passed.tolist(), failed.tolist(), unknown.tolist(), strict=True)
    return [False if bad else True if good and not gap else None for good, bad, gap in triples]


def _resting_on(ev: Evaluation, column: Node) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Each rule in force that reads the column, listed in the ledger or not, with its axes."""
    for name in ev.registry.provisions:
        found = ev.active(name)
        if found and found[0].role == "check" and 0 not in ev.grid.shape(found[0].per or ()):
            if any(ev.grid[axis].subjects for axis in found[0].per or ()):
                continue  # It restates other rules' rows.
            if name not in ev.uses:
                ev.value(name).marks  # noqa: B018 - working it leaves its trace
            if column in ev.upstream(name):
                yield name, ev.value(name).axes if found[0].per is None else found[0].per


def _faults(ev: Evaluation, rule: str) -> Cell:
    """The ratio of each element that fails, -1 where it cannot be judged, and otherwise 0."""
    cell = ev.value(rule)
    failing = np.where((cell.severity == KNOWN) & (ratios(cell) > PASSES), ratios(cell), 0)
    return Cell(cell.axes, np.where(np.isin(cell.severity, (NOT_CHECKED, ERROR)), -1, failing))


def _harmless(
    ev: Evaluation, column: Node, axis: str, row: int, value: str, rules: Sequence[str]
) -> bool:
    """Whether, with this value in one row, no element fails that the row has a part in."""
    values = np.where(np.arange(ev.grid[axis].size) == row, value, ev.cell(column).data)
    trial = Trial(ev, {column: lambda cell: Cell((axis,), values, cell.marks)})
    for rule in rules:
        _, (before, after) = ev.grid.meet(_faults(ev, rule), _faults(trial, rule))
        if ((after.data != 0) & (after.data != before.data)).any():
            return False
    return True


def _apply(ev: Evaluation, remedy: Remedy, ledger: Ledger) -> None:
    table, column = remedy.column.partition(".")[0], Node("input", remedy.column)
    axis = ev.registry.tables[table].axis
    failures = [r for r in ledger.results if r.status == "fail" and axis in r.subject]
    rules = dict(_resting_on(ev, column)) if failures else {}
    failing: dict[str, list[Result]] = {}
    for row in sorted(failures, key=safest_first, reverse=True):
        if row.rule in rules and row.authority != "guidance":
            failing.setdefault(row.subject[axis], []).append(row)
    if not failing:
        return
    position = {label: i for i, label in enumerate(ev.grid[axis].labels or ())}
    current, weight = ev.grid.full(ev.cell(column).data, (axis,)), rows_under(ev, table)
    for name in remedy.unless_given:
        if (stated := ev.inputs.tables[table].columns.get(name.partition(".")[2])) is not None:
            free = np.zeros(len(position), bool) if stated.given is None else ~stated.given
            failing = {label: rows for label, rows in failing.items() if free[position[label]]}
    tried: dict[str, Sequence[str]] = {}
    spent, sought = 0, len(failing)
    for before, label in enumerate(failing):
        if spent > MOST_ROWS:
            sought = before
            break
        if options := remedy.options(str(current[position[label]])):
            tried[label] = options
            spent += len(options) * int(weight[position[label]])
    if not tried:
        return
    own = [rule for rule, axes in rules.items() if _lies_on(ev, axes, axis)]
    read = {node.name.partition(".")[0] for rule in rules for node in ev.upstream(rule)}
    others, named = [rule for rule in rules if rule not in own], named_rows(ev, axis, read)
    found, trials = None, 0
    while tried and found is None:
        rows = np.array([position[label] for label, options in tried.items() for _ in options])
        values = np.array([option for options in tried.values() for option in options])
        try:
            found = _outcomes(with_copies(ev, remedy.column, rows, values), axis, own)
        except TooLarge:  # The copies are past a limit that the model itself is within.
            tried = dict(islice(tried.items(), len(tried) // 2))
            sought = list(failing).index([*tried][-1]) + 1 if tried else 0
    outcomes = iter(found or ())
    for label, options in tried.items():
        passes = {option: next(outcomes) for option in options}
        # A copy cannot stand in where another row names this one, or a rule has another subject.
        further, best = list(rules) if position[label] in named else others, None
        for option in (option for option in options if passes[option]):
            if further and (trials := trials + 1) > MOST_TRIALS:
                passes[option], sought = None, sought - 1
                break
            if not further or _harmless(ev, column, axis, position[label], option, further):
                best = option
                break
        if best or None not in passes.values():
            for row in failing[label]:
                row.remedy = best
                row.notes += (remedy.found.format(best) if best else remedy.not_found,)
    if sought < len(failing):
        ledger.assumptions.append(
            sentence(f"{remedy.doc} was sought for the worst {sought} of {len(failing)} that fail")
        )


def _lies_on(ev: Evaluation, axes: Sequence[str], axis: str) -> bool:
    return any(each == axis or axis in ev.grid.ancestors(each) for each in axes)


def add_remedies(ev: Evaluation, ledger: Ledger) -> None:
    for remedy in ev.registry.of(Remedy):
        if ledger.verdict == "fail":
            _apply(ev, remedy, ledger)
