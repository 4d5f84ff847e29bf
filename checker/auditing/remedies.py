"""For what fails, tries each option that a plugin offers, and names the first that passes."""

from collections.abc import Sequence

import numpy as np

from checker.auditing.ledger import Ledger, Result, safest_first
from checker.engine.arrays.marks import KNOWN, SKIPPED
from checker.engine.declarations.declaration import Remedy
from checker.engine.evaluation.copies import rows_under, with_copies
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import PASSES, judge, ratios
from checker.engine.rulebook.names import Node

MOST_ROWS = 200_000
"""The worst failures are tried first, until their copies hold this many rows."""


def _outcomes(ev: Evaluation, axis: str, rules: Sequence[str]) -> list[bool | None]:
    """For each element of an axis: whether it passes all the rules, or None if that is unknown."""
    passed, failed, unknown = np.zeros((3, ev.grid[axis].size), bool)
    for found in filter(None, map(ev.active, rules)):
        judged = judge(ev, *found)
        cell, rows = judged.cell, judged.index.get(axis)
        if rows is None:
            unknown |= judged.size > 0
        else:
            level, ratio = judged.column(cell, cell.severity), judged.column(cell, ratios(cell))
            passed[rows[level == KNOWN]] = True
            failed[rows[(level == KNOWN) & (ratio > PASSES)]] = True
            unknown[rows[(level != KNOWN) & (level != SKIPPED)]] = True
    triples = zip(passed.tolist(), failed.tolist(), unknown.tolist(), strict=True)
    return [False if bad else True if good and not gap else None for good, bad, gap in triples]


def _apply(ev: Evaluation, remedy: Remedy, ledger: Ledger) -> None:
    table, column = remedy.column.partition(".")[0], Node("input", remedy.column)
    axis = ev.registry.tables[table].axis
    binding = [r for r in ledger.results if axis in r.subject and r.authority != "guidance"]
    rules = [rule for rule in {r.rule: None for r in binding} if column in ev.upstream(rule)]
    failing: dict[str, list[Result]] = {}
    failures = (r for r in binding if r.status == "fail" and r.rule in rules)
    for row in sorted(failures, key=safest_first, reverse=True):
        failing.setdefault(row.subject[axis], []).append(row)
    if not failing:
        return
    position = {label: i for i, label in enumerate(ev.grid[axis].labels or ())}
    current, weight = ev.grid.full(ev.cell(column).data, (axis,)), rows_under(ev, table)
    tried: dict[str, Sequence[str]] = {}
    spent = 0
    for name in remedy.unless_given:
        if (stated := ev.inputs.tables[table].columns.get(name.partition(".")[2])) is not None:
            free = np.zeros(len(position), bool) if stated.given is None else ~stated.given
            failing = {label: rows for label, rows in failing.items() if free[position[label]]}
    for label in failing:
        if spent > MOST_ROWS:
            ledger.assumptions.append(
                f"{remedy.doc} was sought for the worst {len(tried)} of {len(failing)} that fail"
            )
            break
        if options := remedy.options(str(current[position[label]])):
            tried[label] = options
            spent += len(options) * int(weight[position[label]])
    if not tried:
        return
    rows = np.array([position[label] for label, options in tried.items() for _ in options])
    values = np.array([option for options in tried.values() for option in options])
    outcomes = iter(_outcomes(with_copies(ev, remedy.column, rows, values), axis, rules))
    for label, options in tried.items():
        passes = {option: next(outcomes) for option in options}
        best = next((option for option in options if passes[option]), None)
        if best or None not in passes.values():
            for row in failing[label]:
                row.remedy = best
                row.notes += (remedy.found.format(best) if best else remedy.not_found,)


def add_remedies(ev: Evaluation, ledger: Ledger) -> None:
    for remedy in ev.registry.of(Remedy):
        if ledger.verdict == "fail":
            _apply(ev, remedy, ledger)
