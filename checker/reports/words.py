"""The wording that every format shares."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence

from checker.auditing.ledger import Given, Ledger, Measure, Result, Value, safest_first
from checker.terminal.text import citation_text, harmless, subject_text
from checker.units import figure

STATUSES = {
    "fail": "FAIL",
    "error": "error",
    "not_checked": "not checked",
    "pass": "pass",
    "not_applicable": "not applicable",
}


def amount(x: Measure | Value | Given | None) -> str:
    if x is None:
        return ""
    if isinstance(x.value, bool | str):
        return x.value if isinstance(x.value, str) else "yes" if x.value else "no"
    return f"{figure(x.value)} {x.unit}".rstrip()


def ratio_text(row: Result) -> str:
    """A failing ratio never rounds down to 1."""
    if row.ratio is None:
        return "∞" if row.status == "fail" and row.limit else ""
    digits = next((d for d in range(3, 10) if row.status != "fail" or round(row.ratio, d) > 1), 10)
    return f"{row.ratio:.{digits}f}"


def place_text(row: Result) -> str:
    return ", ".join(
        filter(None, (subject_text(row.subject), row.combination, subject_text(row.at)))
    )


def clause_text(row: Result) -> str:
    text = citation_text(row.code, row.clause, row.confirmed) + (
        f", via {row.via}" if row.via else ""
    )
    return (
        text
        + (" [guidance]" if row.authority == "guidance" else "")
        + (" [project]" if row.authority == "project" and row.code != "project" else "")
    )


def tally(ledger: Ledger) -> str:
    counts = Counter(row.status for row in ledger.results)
    words = {**STATUSES, "fail": "failed", "pass": "passed"}
    parts = [f"{counts[status]} {word}" for status, word in words.items() if counts[status]]  # type: ignore[index]
    parts += [f"{len(ledger.not_audited)} not audited"] * bool(ledger.not_audited)
    return ", ".join(parts)


def verdict_text(ledger: Ledger) -> str:
    text = f"{ledger.verdict.upper()}: {tally(ledger) or 'no rows'}."
    if ledger.verdict == "incomplete" and not any(
        row.status in ("not_checked", "error") for row in ledger.results
    ):
        text += " No drift or strength row was judged."
    return text + (f" Only {', '.join(ledger.only)} was audited." if ledger.only else "")


def unchecked(rows: Iterable[Result]) -> dict[tuple[str, str, tuple[str, ...]], list[Result]]:
    """Rows that were not judged, grouped by rule, status and reason."""
    groups: dict[tuple[str, str, tuple[str, ...]], list[Result]] = {}
    for row in rows:
        if row.status in ("not_checked", "error"):
            groups.setdefault((row.rule, row.status, row.notes), []).append(row)
    return groups


def topic_title(topic: str) -> str:
    return {"frame": "Frames", "section": "Sections"}.get(topic, topic.capitalize())


def printable(text: str) -> str:
    """One line of text that XML and a PDF can hold."""
    return re.sub("[\ud800-\udfff\ufffe\uffff]", "\ufffd", harmless(text.replace("\n", " ")))


def sides_text(row: Result) -> str:
    """A rule whose demand is its ratio has no more to say."""
    if not (row.demand and row.limit) or (row.limit.value, row.limit.unit) == (1, ""):
        return ""
    sign = {"fail": ">", "pass": "≤"}.get(row.status, "against")
    return f"{amount(row.demand)} {sign} {amount(row.limit)}"


def failures(ledger: Ledger) -> list[Result]:
    """The worst first."""
    return sorted((r for r in ledger.results if r.status == "fail"), key=safest_first, reverse=True)


def places_text(rows: Sequence[Result]) -> str:
    places = [text for row in rows[:3] if (text := subject_text(row.subject))]
    return "; ".join([*places, *[f"and {len(rows) - 3} more"] * (len(rows) > 3)])


def disposition_text(row: Result) -> str:
    return f"Disposition: {row.disposition}" if row.disposition else ""
