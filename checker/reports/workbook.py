"""XLSX: a sheet a topic, with numbers as numbers and their units in the headers."""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from datetime import datetime
from typing import Any

import xlsxwriter  # type: ignore[import-untyped]

from checker.auditing import wording
from checker.auditing.entries import Result, Value
from checker.auditing.ledger import Ledger
from checker.comparing.comparison import Comparison
from checker.errors import InputError
from checker.reports import comparison_words, words
from checker.reports import review as review_words
from checker.reports.criteria import criteria
from checker.reviewing.review import Review
from checker.terminal.text import subject_text

Record = Mapping[str, object]
"""A row, by its headers."""

MOST_ROWS = 1_048_575
_LAST = (
    "finding",
    "citation",
    "code",
    "clause",
    "confirmed",
    "via",
    "authority",
    "notes",
    "disposition",
    "evidence",
)
_SHEETS = {"frame": "Frames", "section": "Sections"}
_COLOURS = {"FAIL": "#b3261e", "differs": "#b3261e", "error": "#b3261e", "not checked": "#8a5300"}


class _Book:
    def __init__(self, title: str) -> None:
        self._file = io.BytesIO()
        self._book = xlsxwriter.Workbook(self._file, {"in_memory": True})
        # A fixed date, so that the same input gives the same bytes.
        self._book.set_properties(
            {"title": words.printable(title), "created": datetime(2000, 1, 1)}
        )
        style = self._book.add_format
        self._head = style({"bold": True, "bottom": 1, "bg_color": "#e9edf2"})
        self._statuses = {k: style({"bold": True, "font_color": c}) for k, c in _COLOURS.items()}
        self._formats = [style({"num_format": f}) for f in ("0.00000", "0.000", "#,##0.0")]
        self._wrapped = style({"text_wrap": True, "valign": "top"})
        self._names: set[str] = set()

    def _name(self, title: str) -> str:
        name = base = re.sub(r"[^\w .-]", " ", title)[:27].strip() or "Sheet"
        if name.casefold() in self._names:
            name = f"{base} {len(self._names)}"
        self._names.add(name.casefold())
        return name

    def sheet(self, title: str, records: Iterable[Record], first: Sequence[str] = ()) -> None:
        """Nothing for no rows. A column that is empty throughout is left out."""
        rows = [{k: x for k, x in row.items() if x is not None and x != ""} for row in records]
        if not rows:
            return
        if len(rows) > MOST_ROWS:
            raise InputError(f"{title} has more rows than a sheet holds; use --format csv")
        found = dict.fromkeys(key for row in rows for key in row)
        middle = [key for key in found if key not in (*first, *_LAST)]
        head = [key for key in (*first, *middle, *_LAST) if key in found]
        sheet = self._book.add_worksheet(self._name(title))
        for j, key in enumerate(head):
            cells = [(i, row[key]) for i, row in enumerate(rows, 1) if key in row]
            longest = max(len(x) if isinstance(x, str) else 9 for _, x in cells)
            sheet.set_column(j, j, min(max(longest + 2, len(key) + 4), 90))
            sheet.write_string(0, j, words.printable(key), self._head)
            for i, x in cells:
                if isinstance(x, float):
                    shown = self._formats[(abs(x) >= 0.01 or x == 0) + (abs(x) >= 100)]
                    sheet.write_number(i, j, x, shown)
                    continue
                text = ("no", "yes")[x] if isinstance(x, bool) else words.printable(str(x))
                style = self._wrapped if len(text) > 90 else self._statuses.get(text)
                # XlsxWriter takes a string in <r> tags as rich text, and would not escape it.
                sheet.write_string(i, j, text + (" " if text.startswith("<r>") else ""), style)
        sheet.freeze_panes(1, 1)
        sheet.autofilter(0, 0, len(rows), len(head) - 1)
        sheet.repeat_rows(0)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def facts(self, title: str, facts: Iterable[tuple[str, object]]) -> None:
        self.sheet(title, ({"item": item, "detail": detail} for item, detail in facts if detail))

    def finished(self) -> bytes:
        self._book.close()
        return self._file.getvalue()


def _with_unit(name: str, unit: str) -> str:
    return f"{name} ({unit})" if unit else name


def _identity(version: str, found: words.Recorded) -> Iterator[tuple[str, str]]:
    yield "Program", f"structural-checker {version}"
    yield from ((f"SHA-256 of {name}", digest) for name, digest in found.files.items())
    yield from ((words.OUTSIDE, text) for text in words.outside(found.outside_files))


def _result(row: Result, label: str) -> Record:
    sides = {"demand": row.demand, "limit": row.limit}
    return {
        "rule": row.rule,
        "check": label,
        **row.at,
        **row.subject,
        "combination": row.combination or row.subject.get("combination"),
        "status": wording.STATUSES[row.status],
        "ratio": row.ratio,
        **{_with_unit(name, x.unit): x.value for name, x in sides.items() if x},
        **{key: getattr(row, key) for key in _LAST},
        "notes": " ".join(wording.notes_of(row)),
    }


def _results(book: _Book, title: str, rows: Sequence[Result], labels: Mapping[str, str]) -> None:
    keys = dict.fromkeys(key for row in rows for key in (*row.subject, *row.at))
    first = dict.fromkeys(("rule", "check", *keys, "combination", "status", "ratio"))
    book.sheet(title, (_result(row, labels.get(row.rule, "")) for row in rows), list(first))


def _values(book: _Book, title: str, values: Sequence[Value]) -> None:
    """A row for each subject, and a column for each value."""
    rows: dict[frozenset[tuple[str, str]], dict[str, object]] = {}
    for v in sorted(values, key=lambda v: len(v.subject)):
        row = rows.setdefault(frozenset(v.subject.items()), dict(v.subject))
        row[_with_unit(v.name, v.unit)] = v.value
    book.sheet(title, rows.values(), list(dict.fromkeys(k for v in values for k in v.subject)))


def _by_topic(entries: Iterable[Any], name: Callable[[Any], str]) -> dict[str, list[Any]]:
    topics: dict[str, list[Any]] = {}
    for entry in entries:
        topic = name(entry).partition(".")[0]
        topics.setdefault(_SHEETS.get(topic, topic.capitalize()), []).append(entry)
    return topics


def _caveats(ledger: Ledger) -> Iterator[tuple[str, str]]:
    yield from (("Warning", text) for text in ledger.warnings)
    yield from (("Not audited", text) for text in words.unscoped(ledger))
    yield from (("Assumption", text) for text in ledger.assumptions)


def audit_workbook(ledger: Ledger) -> bytes:
    book = _Book(ledger.building)
    head = [("Building", ledger.building), ("Verdict", ledger.verdict_line)]
    head += [("Codes", ", ".join(ledger.codes)), ("Basis", ledger.basis or "")]
    book.facts("Summary", [*head, *_caveats(ledger), *_identity(ledger.version, ledger)])
    _results(book, "Governing", ledger.governing(), ledger.labels)
    book.sheet(
        "Scope",
        (
            {"requirement": r.title, "id": r.id, "status": r.status, "code": r.code}
            | {"clause": r.clause, "evidence": r.evidence, "why": words.why_text(r)}
            | {"standing": words.standing_text(ledger, r), "rules": ", ".join(r.rules)}
            for _, found in words.by_standing(ledger)
            for r in found
        ),
    )
    book.sheet(
        "Criteria",
        (
            {"load": c.group, "criterion": c.words, "value": c.text, "from": c.origin}
            for c in criteria(ledger)
        ),
    )
    for topic, rows in _by_topic(ledger.results, lambda row: row.rule).items():
        _results(book, topic, rows, ledger.labels)
    for topic, values in _by_topic(ledger.values, lambda value: value.name).items():
        _values(book, f"{topic} values", values)
    cited = dict.fromkeys((v.name, v.code, v.clause, v.confirmed) for v in ledger.values)
    book.sheet(
        "Clauses of values",
        (
            {
                "value": n,
                "symbol": ledger.symbols.get(n),
                "what it is": ledger.titles.get(n),
                "code": code,
                "clause": clause,
                "confirmed": sure,
            }
            for n, code, clause, sure in cited
        ),
    )
    book.sheet(
        "Inputs",
        (
            {
                "key": g.name,
                "for": subject_text(g.subject),
                "value": g.value,
                "unit": g.unit,
                "default": g.default,
            }
            for g in ledger.inputs
        ),
        ("key", "for", "value", "unit"),
    )
    for table, columns in _by_topic(ledger.columns, lambda column: column.name).items():
        names = [_with_unit(c.name.partition(".")[2], c.unit) for c in columns]
        cells = zip(*(c.values for c in columns), strict=True)
        book.sheet(
            f"Input {table.lower()}",
            (dict(zip(names, row, strict=True)) for row in cells),
            ("name",),
        )
    return book.finished()


def _compared(comparison: Comparison, entry: comparison_words.Compared) -> Record:
    row: dict[str, object] = {
        "name": comparison_words.name_of(entry),
        "subject": subject_text(entry.subject),
    }
    texts = comparison_words.side_texts(entry)
    for i, side in enumerate(comparison.sides):
        each = entry.sides[i]
        if isinstance(each, Result):
            row |= {
                f"{side.name}: ratio": each.ratio,
                f"{side.name}: status": wording.STATUSES[each.status],
            }
            row["disposition"] = each.disposition or row.get("disposition")
        elif each is not None:
            row[_with_unit(f"{side.name}: value", each.unit)] = each.value
        else:
            row[f"{side.name}: status"] = texts[i][0]
        row[f"{side.name}: clause or reason"] = texts[i][1]
    return row | {"factor": entry.factor, "causes": comparison_words.causes_text(entry)}


def comparison_workbook(comparison: Comparison) -> bytes:
    book = _Book(comparison.building)
    sides = list(zip(comparison.sides, comparison.ledgers, strict=True))
    facts = [("Building", comparison.building)]
    facts += [(s.name, f"{each.verdict_line} Codes: {', '.join(s.codes)}") for s, each in sides]
    facts += [
        (f"{s.name}: {item.lower()}", text) for s, each in sides for item, text in _caveats(each)
    ]
    book.facts("Summary", [*facts, *_identity(comparison.version, comparison)])
    groups = {"Changed verdicts": comparison_words.changed_verdicts(comparison)}
    groups["Worst ratios"] = [*comparison.headlines]
    groups |= _by_topic(comparison.results, comparison_words.name_of)
    values = _by_topic(comparison.values, comparison_words.name_of)
    for title, entries in (
        groups | {f"{topic} values": each for topic, each in values.items()}
    ).items():
        rows = [_compared(comparison, entry) for entry in entries]
        keys = dict.fromkeys(key for row in rows for key in row)
        figures = [key for key in keys if ": " in key and not key.endswith("clause or reason")]
        book.sheet(title, rows, ("name", "subject", *figures, "factor", "causes"))
    causes = (
        {"name": comparison_words.name_of(e), "subject": subject_text(e.subject), "cause": c.name}
        | {"kind": c.kind, "factor": c.factor, "label": c.label, "change": c.change}
        for e in comparison_words.Entries([*comparison.results, *comparison.values])
        for c in e.causes
    )
    book.sheet("Causes", causes, ("name", "subject", "cause", "kind", "factor"))
    return book.finished()


def review_workbook(review: Review) -> bytes:
    book = _Book(review.building)
    facts = [("Building", review.building), ("Outcome", review_words.tally(review))]
    facts += [("Codes", ", ".join(review.codes)), *(("Warning", w) for w in review.warnings)]
    book.facts("Summary", [*facts, *_identity(review.version, review)])
    groups = {
        review_words.CAPTIONS["differs"]: [review.findings[i] for i in review_words.roots(review)]
    }
    for title, findings in (groups | _by_topic(review.findings, lambda f: f.name)).items():
        rows = [
            {"value": review_words.heading(f), "status": f.status.replace("_", " ")}
            | {_with_unit("reported", f.unit): f.reported, _with_unit("ours", f.unit): f.computed}
            | {"error": review_words.error_text(f), "hint": f.hint}
            | {"verdicts": "; ".join(review_words.verdict_texts(f)), "source": f.source}
            | {"clause": review_words.cited(f)}
            for f in findings
        ]
        figures = dict.fromkeys(
            k for row in rows for k in row if k.startswith(("reported", "ours"))
        )
        book.sheet(title, rows, ("value", "status", *figures))
    return book.finished()


WORKBOOKS: dict[str, Callable[[Any], bytes]] = {
    "audit": audit_workbook,
    "compare": comparison_workbook,
    "review": review_workbook,
}
