"""Where the ledger's status is not that of the arithmetic, the working says the ledger's."""

from collections.abc import Callable, Iterable, Mapping
from math import inf
from typing import Protocol

from checker.engine.working.steps import WAIVED, WITHHELD

_INSTEAD = {"fail": ("not_applicable", WAIVED), "pass": ("not_checked", WITHHELD)}


class Row(Protocol):
    subject: Mapping[str, str]
    rule: str
    ratio: float | None
    notes: tuple[str, ...]
    combination: str | None

    @property
    def status(self) -> str: ...


FindRows = Callable[[str], Iterable[Row]]
"""Gives rows of the ledger, among which are all of one rule's."""


class Overruling:
    """A waiver lets a failure stand, and a doubt about its inputs takes a pass away."""

    def __init__(self, find: FindRows) -> None:
        self.find = find
        self._subjects: dict[str, dict[frozenset[tuple[str, str]], list[Row]]] = {}

    def _by_subject(self, rule: str) -> dict[frozenset[tuple[str, str]], list[Row]]:
        """Nothing for a rule whose every row was judged."""
        if rule not in self._subjects:
            rows = [row for row in self.find(rule) if row.rule == rule]
            found = self._subjects[rule] = {}
            for row in rows if any(row.status not in _INSTEAD for row in rows) else ():
                found.setdefault(frozenset(row.subject.items()), []).append(row)
        return self._subjects[rule]

    def of(
        self, rule: str, subject: Mapping[str, str], status: str, combination: str | None = None
    ) -> tuple[str, tuple[str, ...]] | None:
        """What the ledger says in place of a pass or a failure, and its notes."""
        rows = self._by_subject(rule).get(frozenset(subject.items()), ())
        instead, words = _INSTEAD[status]
        others = [row for row in rows if row.status == instead]
        if not others or any(row.status == status for row in rows):
            return None
        return words, max(others, key=lambda row: row.combination == combination).notes

    def worst_failure(self, rule: str, wanted: Mapping[str, str]) -> Mapping[str, str]:
        """The subject of the worst row that still fails, of those wanted; or nothing."""
        failing = (
            row
            for rows in self._by_subject(rule).values()
            for row in rows
            if row.status == "fail" and all(row.subject.get(k, x) == x for k, x in wanted.items())
        )
        worst = max(failing, key=lambda row: row.ratio or inf, default=None)
        return worst.subject if worst else {}
