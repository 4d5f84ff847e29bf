"""JSON and CSV, for programs and spreadsheets."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

from checker.auditing.entries import Result
from checker.auditing.ledger import Ledger, dump, json_pieces, runs_of
from checker.auditing.wording import notes_of
from checker.reports.report import Report
from checker.terminal.text import harmless

_NO_SCOPE = ("scope not recorded",) * 2
JSON = [Report("json", of, (".json",), dump, json_pieces) for of in ("audit", "compare", "review")]


def inert(cell: object) -> object:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    return _inert_text(cell) if isinstance(cell, str) else cell


@lru_cache(maxsize=2**15)
def _inert_text(text: str) -> str:
    return ("'" if text.lstrip().startswith(("=", "+", "-", "@")) else "") + harmless(text)


def csv_text(rows: Iterable[Sequence[object]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(map(inert, row) for row in rows)
    return out.getvalue()


def _cells(ledger: Ledger, r: Result, keys: Sequence[str], whole: Sequence[object]) -> list[object]:
    labels = [r.subject.get(key, r.at.get(key)) for key in keys]
    sides = [side and side.value for side in (r.demand, r.limit)]
    unit = next((side.unit for side in (r.demand, r.limit) if side), "")
    found = [r.rule, *labels, r.combination, r.status, r.ratio, *sides, unit]
    cited = (r.authority, r.code, r.clause, "yes" if r.confirmed else "no", r.via)
    said = (" ".join(notes_of(r)), r.disposition, r.evidence)
    return [*found, *cited, *said, *whole, ledger.labels.get(r.rule), r.citation, r.finding]


def _csv_pieces(ledger: Ledger) -> Iterator[str]:
    """A row for each result, then one for each rule that was not audited.

    Every row has the verdict and its counts, so that no filter can part it from them.
    """
    usual = ("level", "case", "direction", "member")
    keys = list(dict.fromkeys([*usual, *(k for r in ledger.results for k in (*r.subject, *r.at))]))
    head = ["rule", *keys, "combination", "status", "ratio", "demand", "limit", "unit"]
    head += ["authority", "code", "clause", "confirmed", "via", "notes", "disposition", "evidence"]
    tally = ("verdict", "open_requirements", "partly_checked_requirements", "warnings")
    partly = sum(each.status == "partly_checked" for each in ledger.unsettled())
    counts = (ledger.open_requirements, partly) if ledger.scope is not None else _NO_SCOPE
    whole = (ledger.verdict, *counts, len(ledger.warnings))
    yield csv_text([[*head, *tally, "check", "citation", "finding"]])
    for run in runs_of(ledger, "results"):
        yield csv_text(_cells(ledger, row, keys, whole) for row in run)
    for entry in ledger.not_audited:
        cells = {"rule": entry.rule, "status": "not_audited", "notes": f"needs {entry.needs}"}
        yield csv_text([[*map(cells.get, head), *whole, ledger.labels.get(entry.rule), "", None]])


def ledger_csv(ledger: Ledger) -> str:
    return "".join(_csv_pieces(ledger))


def _csv_bytes(ledger: Ledger) -> Iterator[bytes]:
    return (piece.encode(errors="replace") for piece in _csv_pieces(ledger))


CSV = Report("csv", "audit", (".csv",), ledger_csv, _csv_bytes)
