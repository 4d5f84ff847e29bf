"""The wording that every format shares."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Protocol

from checker.auditing.entries import (
    Requirement,
    Result,
    Value,
    counted,
    safest_first,
)
from checker.auditing.ledger import UNSETTLED, Ledger
from checker.auditing.wording import Wording
from checker.terminal.text import citation_text, harmless, place_text, sentence

STANDINGS = {
    "open": "Open",
    "partly_checked": "Partly checked",
    "by_others": "By others",
    "not_applicable": "Not applicable",
    "checked": "Checked",
}
OUTSIDE = "Read from outside the model's folder"
_TOPICS = {
    "model": "Model",
    "building": "Building",
    "gravity": "Gravity loads",
    "snow": "Snow",
    "wind": "Wind",
    "cladding": "Components and cladding",
    "seismic": "Seismic",
    "loads": "Applied loads",
    "irregularity": "Irregularities",
    "drift": "Drift",
    "stability": "Stability",
    "frame": "Frames",
    "diaphragms": "Diaphragms",
    "anchorage": "Walls out of plane",
    "components": "Nonstructural components",
    "steel": "Steel frame",
    "seismic_steel": "Steel seismic system",
    "existing": "Alteration",
}
HOW_TO_CLOSE = (
    "To close a requirement, give its id under scope in the model, with the status by_others or"
    " not_applicable and the reason as text."
)


def clause_of(entry: Result | Value | Requirement) -> str:
    return citation_text(entry.code, entry.clause, entry.confirmed)


def clauses_text(entries: Iterable[Result | Value]) -> str:
    return "; ".join(dict.fromkeys(map(clause_of, entries)))


def requirement_clause(each: Requirement) -> str:
    return clause_of(each) if each.clause else ""


def why_text(each: Requirement) -> str:
    return sentence(each.why)


def standing_text(ledger: Ledger, each: Requirement) -> str:
    """The engineer's reason or what remains, and any failure, which closing never hides."""
    settled = ledger.results if each.status not in UNSETTLED else ()
    failed = sum(row.status == "fail" and row.rule in each.rules for row in settled)
    return (
        f"{each.text} Its rules fail in {counted(failed, 'row')}.".strip() if failed else each.text
    )


def by_standing(ledger: Ledger) -> Iterator[tuple[str, list[Requirement]]]:
    """The scope under its headings, from what is open to what is checked."""
    for status, heading in STANDINGS.items():
        if found := [each for each in ledger.scope or () if each.status == status]:
            yield heading, found


def unscoped(ledger: Ledger) -> list[str]:
    """What a ledger that was saved without a scope says in its place."""
    entries = ledger.not_audited if ledger.scope is None else ()
    return [f"{entry.rule}: needs {entry.needs}" for entry in entries]


def unchecked(rows: Iterable[Result]) -> dict[tuple[str, str, tuple[str, ...]], list[Result]]:
    """Rows that were not judged, grouped by rule, status and reason."""
    groups: dict[tuple[str, str, tuple[str, ...]], list[Result]] = {}
    for row in rows:
        if row.status in ("not_checked", "error"):
            groups.setdefault((row.rule, row.status, row.notes), []).append(row)
    return groups


def topic_title(topic: str) -> str:
    return _TOPICS.get(topic, topic.replace("_", " ").capitalize())


def topic_place(topic: str) -> int:
    """A plugin's topics follow the built-in ones."""
    return [*_TOPICS, topic].index(topic)


def printable(text: str) -> str:
    """One line of text that XML and a PDF can hold."""
    return re.sub("[\ud800-\udfff\ufffe\uffff]", "\ufffd", harmless(text.replace("\n", " ")))


class Recorded(Protocol):
    """What a ledger, a comparison, a review and a working each say of their files."""

    @property
    def files(self) -> Mapping[str, str]: ...
    @property
    def outside_files(self) -> Mapping[str, str]: ...


def outside(files: Mapping[str, str]) -> list[str]:
    """Each of a record's `outside_files`, with where a link leads."""
    return [name if name == real else f"{name}, which is {real}" for name, real in files.items()]


def wording_of(ledger: Ledger) -> Wording:
    return Wording(ledger.labels, ledger.titles, ledger.columns)


def editions_text(ledger: Ledger) -> str:
    return "; ".join(ledger.titles.get(code, code) for code in ledger.codes) or "none chosen"


def failures(ledger: Ledger) -> list[Result]:
    """The worst first."""
    return sorted((r for r in ledger.results if r.status == "fail"), key=safest_first, reverse=True)


def places_text(rows: Sequence[Result]) -> str:
    places = [text for row in rows[:3] if (text := place_text(row.subject))]
    return "; ".join([*places, *[f"and {len(rows) - 3} more"] * (len(rows) > 3)])


def disposition_text(row: Result) -> str:
    return f"Disposition: {row.disposition}" if row.disposition else ""
