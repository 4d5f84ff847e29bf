"""A row for every combination, where they are too many to hold.

The ledger then holds each subject's worst row of each status, which decide all that it says. The
others are worked again, a batch at a time, as a report writes them.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from checker.auditing.entries import Result
from checker.auditing.rows import results_of
from checker.auditing.waivers import waive
from checker.engine.arrays.interpreter import ratios
from checker.engine.arrays.marks import KNOWN
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import PASSES, Judged, judge

AT_A_TIME = 50_000
"""Rows. A rule with no more than twice as many is held whole."""


def _kind(row: Result) -> tuple[object, ...]:
    return (row.rule, row.status, *row.subject.items())


class EveryRow:
    def __init__(self, ev: Evaluation) -> None:
        self.ev = ev
        self.rules: set[str] = set()
        self._held: list[tuple[Result, int]] = []
        self._notes: dict[int, int] = {}

    def worst_of(self, judged: Judged) -> tuple[Judged, list[int]]:
        """The rows to hold, and how many each stands for."""
        cell = judged.cell
        level, ratio = judged.column(cell, cell.severity), judged.column(cell, ratios(cell))
        reason = np.where(
            level == KNOWN, -1 - (ratio > PASSES), judged.column(cell, cell.marks.codes)
        )
        keys = np.array([reason, *(judged.index[axis] for axis in judged.subject_axes[::-1])])
        order = np.lexsort([-ratio, *keys])
        starts = np.flatnonzero(np.r_[True, np.diff(keys[:, order]).any(axis=0)])
        index = {axis: positions[order[starts]] for axis, positions in judged.index.items()}
        counts = np.diff(starts, append=judged.size).tolist()
        return replace(judged, index=index, size=len(starts)), counts

    def hold(self, rows: Sequence[Result], counts: Sequence[int]) -> None:
        self.rules.update(row.rule for row in rows)
        self._notes |= {id(row): len(row.notes) for row in rows}  # A remedy may add one.
        self._held += zip(rows, counts, strict=True)

    def unlisted(self) -> Counter[str]:
        """How many rows of each status the ledger does not hold."""
        found = Counter[str]()
        for row, count in self._held:
            found[row.status] += count - 1
        return found

    def rows(self, held: Sequence[Result], labels: Mapping[str, str]) -> Iterator[list[Result]]:
        for rule, group in groupby(held, lambda row: row.rule):
            if rule not in self.rules or (found := self.ev.active(rule)) is None:
                yield list(group)
                continue
            like = {_kind(row): row for row in group if row.disposition or row.status == "fail"}
            for part in self.ev.batches(found[0], AT_A_TIME):
                judged = judge(part, *found, every=True)
                rows = results_of(part, *found, judged, every=True) if judged.size else []
                for _ in waive(self.ev, rows, labels):
                    pass
                for row in rows if like else ():
                    if worst := like.get(_kind(row)):
                        row.disposition, row.remedy = worst.disposition, worst.remedy
                        row.notes += (
                            worst.notes[self._notes[id(worst)] :] if row.status == "fail" else ()
                        )
                yield rows
