"""The ledger for a terminal: 80 columns, no colour, the verdict first."""

from collections.abc import Iterable, Iterator, Mapping

from checker.auditing.entries import Requirement, Result, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import (
    STATUSES,
    Wording,
    amount,
    clause_text,
    notes_of,
    ratio_text,
)
from checker.reports.report import report
from checker.reports.words import (
    HOW_TO_CLOSE,
    OUTSIDE,
    by_standing,
    clause_of,
    disposition_text,
    failures,
    outside,
    places_text,
    requirement_clause,
    standing_text,
    unchecked,
    unscoped,
    why_text,
    wording_of,
)
from checker.terminal.text import (
    WIDTH,
    harmless,
    place_text,
    sentence,
    with_doubt,
    wrap,
)

MOST_ROWS = 25
_BOTH_WAYS = [{"direction": "x"}, {"direction": "y"}]


def section(title: str, lines: Iterable[str]) -> list[str]:
    body = list(lines)
    return ["", title, "-" * len(title), *body] if body else []


def with_id(start: list[str], cited: str, name: str, indent: int) -> list[str]:
    """The clause, and the id against the right edge."""
    lines = [*start, *wrap(cited, indent)]
    for i in reversed(range(max(len(start) - 1, 0), len(lines))):
        if len(lines[i]) + 2 + len(name) <= WIDTH:
            return [*lines[:i], lines[i] + name.rjust(WIDTH - len(lines[i])), *lines[i + 1 :]]
    return [*lines, name.rjust(WIDTH)]


def _row(wording: Wording, row: Result, said: set[str], full: bool = True) -> Iterator[str]:
    """A note is printed once for a rule, unless it is why the row fails."""
    yield from wrap(f"{STATUSES[row.status]:4} {ratio_text(row):>6}  {wording.heading(row)}", 2, 13)
    notes, found = notes_of(row), wording.found(row)
    if row.status == "fail" and not row.limit and notes:
        found = notes.pop(0)
    yield from with_id(wrap(found, 15) if full else [], clause_text(row), row.rule, 15)
    for note in notes if full else ():
        if (key := f"{row.rule} {note}") not in said:
            said.add(key)
            yield from wrap(note, 15)
    yield from wrap(disposition_text(row), 15) if full else ()


def _not_checked(ledger: Ledger, wording: Wording) -> Iterator[str]:
    groups = list(unchecked(ledger.results).items())
    for (rule, status, _), rows in groups[:MOST_ROWS]:
        heading = ": ".join(filter(None, (wording.label(rule), places_text(rows))))
        yield from wrap(f"{'ERROR ' if status == 'error' else ''}{heading}", 2, 4)
        for note in notes_of(rows[0]):
            yield from wrap(note, 4)
        yield from with_id([], clause_text(rows[0]), rule, 4)
        for text in dict.fromkeys(row.disposition for row in rows if row.disposition):
            yield from wrap(f"Disposition: {text}", 4)
    yield from more(len(groups))


def more(count: int) -> list[str]:
    hidden = count - MOST_ROWS
    return [f"  ... and {hidden} more: --format csv lists every row"] if hidden > 0 else []


def _loads(ledger: Ledger, wording: Wording) -> Iterator[str]:
    """One entry for a value's subjects where they share a clause."""
    groups: dict[tuple[str, str], list[Value]] = {}
    for v in ledger.values:
        if v.name in ledger.summary:
            groups.setdefault((v.name, clause_of(v)), []).append(v)
    for (name, cited), values in groups.items():
        parts = [f"{amount(v)} {place_text(v.subject)}".rstrip() for v in values]
        if [v.subject for v in values] == _BOTH_WAYS and amount(values[0]) == amount(values[1]):
            parts = [f"{amount(values[0])} along x and y"]
        symbol = f"{ledger.symbols[name]} = " if name in ledger.symbols else ""
        yield from wrap(f"{wording.label(name)}: {symbol}{', '.join(parts)}", 2, 4)
        yield from with_id([], cited, name, 6)


def _requirement(ledger: Ledger, each: Requirement) -> Iterator[str]:
    yield from wrap(each.title, 2, 4)
    yield from wrap(f"{why_text(each)} {standing_text(ledger, each)}", 6, 0)
    yield from with_id([], requirement_clause(each), each.id, 6)


def _scope(ledger: Ledger) -> Iterator[str]:
    for heading, found in by_standing(ledger):
        lines = (line for each in found for line in _requirement(ledger, each))
        yield from section(f"Scope: {heading.lower()}", lines)
    if ledger.unsettled():
        yield from ("", *wrap(HOW_TO_CLOSE, 0, 0))
    yield from section("Not audited", bullets(unscoped(ledger)))


def bullets(texts: Iterable[str]) -> list[str]:
    return [line for text in texts for line in wrap(f"- {text}", 2)]


def outside_section(files: Mapping[str, str]) -> list[str]:
    """A path is not wrapped, so that it can be copied."""
    return section(OUTSIDE, ("  - " + text.replace("\n", " ") for text in outside(files)))


def finished(lines: list[str]) -> str:
    return harmless("\n".join(with_doubt(lines))) + "\n"


@report("text", ".txt")
def ledger_text(ledger: Ledger) -> str:
    failed = failures(ledger)
    shown, said = failed[:MOST_ROWS], set[str]()
    governing, wording = ledger.governing(), wording_of(ledger)
    disposed = [
        r for r in ledger.results if r.disposition and r.status not in ("not_checked", "error")
    ]
    unheld = ledger.unheld.counts["fail"] if ledger.unheld else 0
    basis = f" (basis {ledger.basis})" if ledger.basis else ""
    return finished(
        [
            *wrap(f"{ledger.building}{basis}"),
            *wrap(f"Codes: {', '.join(ledger.codes) or 'none chosen'}"),
            *wrap(ledger.verdict_line),
            *section(
                "Failures",
                [*(x for r in shown for x in _row(wording, r, said)), *more(len(failed) + unheld)],
            ),
            *section(
                "Governing ratio of each check",
                (
                    x
                    for r in governing
                    for x in _row(wording, r, said, not any(r is f for f in shown))
                ),
            ),
            *section(
                "Other dispositions",
                (
                    x
                    for r in disposed
                    if r not in (*governing, *shown)
                    for x in _row(wording, r, said)
                ),
            ),
            *section("Warnings", bullets(ledger.warnings)),
            *section("Loads", _loads(ledger, wording)),
            *section("Not checked", _not_checked(ledger, wording)),
            *_scope(ledger),
            *section("Assumptions", bullets(map(sentence, ledger.assumptions))),
            *outside_section(ledger.outside_files),
        ]
    )
