"""Failing rows that a code lets stand, as it does for an existing building."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.auditing.entries import WAIVED, Result
from checker.auditing.wording import finding_text, ratio_text
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.declaration import Waiver
from checker.engine.evaluation.evaluation import Evaluation
from checker.terminal.text import place_text, sentence

MOST_NAMED = 5
Key = tuple[str, frozenset[tuple[str, str]]]


def _standing(ev: Evaluation, flag: str, rule: str) -> dict[Key, bool]:
    axes, (holds, rules) = ev.grid.meet(ev.value(flag), ev.value(rule))
    sure = ev.grid.full(holds.data.astype(bool) & (holds.severity == KNOWN), axes).tolist()
    names, moved = ev.grid.full(rules.data, axes).tolist(), ev.registry.later.moved
    found: dict[Key, bool] = {}
    for name, subject, stands in zip(names, ev.grid[axes[0]].subjects, sure, strict=True):
        key = moved.get(name, name), frozenset(subject.items())
        found[key] = found.get(key, True) and stands
    return found


def waive(ev: Evaluation, results: Sequence[Result], labels: Mapping[str, str]) -> Iterator[str]:
    """Yields a warning for each rule that has such rows. A project's criteria never give way."""
    failing = [row for row in results if row.status == "fail" and row.authority != "project"]
    for waiver in ev.registry.of(Waiver) if failing else ():
        flag, rule = (
            ev.registry.later.moved.get(name, name) for name in (waiver.name, waiver.rule)
        )
        if not (found := ev.active(flag)) or not np.prod(ev.grid.shape(found[0].per or ())):
            continue
        standing, waived = _standing(ev, flag, rule), dict[str, list[str]]()
        keys = {name: {key for key, _ in subject} for name, subject in standing}
        for row in sorted(failing, key=lambda row: -(row.ratio or np.inf)):
            element = frozenset(x for x in row.subject.items() if x[0] in keys.get(row.rule, ()))
            if standing.get((row.rule, element)):
                ratio, figures = ratio_text(row), finding_text(row)
                said = f"Its ratio is {ratio}{f' ({figures})' * bool(figures)}, but {waiver.reason}"
                row.notes = (sentence(said), *row.notes)
                row.parts = {WAIVED: row.ratio} if row.ratio else {}
                row.status, row.ratio, row.finding = "not_applicable", None, None
                row.demand = row.limit = None
                waived.setdefault(row.rule, []).append(f"{place_text(row.subject)} ({ratio})")
        for name, places in waived.items():
            places = list(dict.fromkeys(places))
            more = [f"{len(places) - MOST_NAMED:,} more"] * (len(places) > MOST_NAMED)
            named = "; ".join([*places[:MOST_NAMED], *more])
            yield f"{labels[name]} is over its limit: {named}. But {waiver.reason}"
