"""Markdown, for a pull request or a project's wiki."""

import re
from collections.abc import Iterable, Sequence
from functools import partial

from checker.auditing.entries import Result
from checker.auditing.ledger import Ledger
from checker.auditing.wording import (
    STATUSES,
    Wording,
    amount,
    clause_text,
    notes_of,
    ratio_text,
)
from checker.reports.criteria import criteria
from checker.reports.report import report
from checker.reports.words import (
    OUTSIDE,
    by_standing,
    clause_of,
    disposition_text,
    failures,
    outside,
    requirement_clause,
    standing_text,
    unscoped,
    why_text,
    wording_of,
)
from checker.terminal.text import DOUBT, harmless, place_text

_MARKUP = re.compile(
    r"[\\`*\[\]|#~$>@]|(?<![^\W_])_|_(?![^\W_])|:(?=//)|(?<=www)\.|^[-+](?= )", re.I
)


def escape(text: str) -> str:
    """Users' text stays text: no markup, link, tag or new table cell."""
    text = harmless(" ".join(text.split())).replace("&", "&amp;").replace("<", "&lt;")
    return _MARKUP.sub(r"\\\g<0>", text)


def table(title: str, head: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    body = ["| " + " | ".join(map(escape, row)) + " |" for row in rows]
    top = [
        "",
        f"## {title}",
        "",
        "| " + " | ".join(map(escape, head)) + " |",
        "|" + "---|" * len(head),
    ]
    return [*top, *body] if body else []


def listing(title: str, texts: Iterable[str]) -> list[str]:
    body = [f"- {escape(text)}" for text in texts]
    return ["", f"## {title}", "", *body] if body else []


def _results(title: str, results: Iterable[Result], wording: Wording) -> list[str]:
    rows = (
        (
            *(STATUSES[r.status], ratio_text(r), wording.heading(r), wording.found(r)),
            *(clause_text(r), r.rule, " ".join([*notes_of(r), disposition_text(r)])),
        )
        for r in results
    )
    return table(title, ("Status", "Ratio", "Check", "Found", "Clause", "Id", "Notes"), rows)


@report("markdown", ".md")
def ledger_markdown(ledger: Ledger) -> str:
    wording = wording_of(ledger)
    results = partial(_results, wording=wording)
    loads = (
        (
            *(wording.label(v.name), ledger.symbols.get(v.name, ""), place_text(v.subject)),
            *(amount(v), clause_of(v), v.name),
        )
        for v in ledger.values
        if v.name in ledger.summary
    )
    scope = (
        (heading, r.title, r.id, requirement_clause(r), why_text(r), standing_text(ledger, r))
        for heading, found in by_standing(ledger)
        for r in found
    )
    lines = [
        f"# {escape(ledger.building)}",
        "",
        f"**{escape(ledger.verdict_line)}**",
        "",
        escape(
            f"Codes: {', '.join(ledger.codes)}."
            + (f" Basis: {ledger.basis}." if ledger.basis else "")
        ),
        *results("Failures", failures(ledger)),
        *results("Governing ratio of each check", ledger.governing()),
        *listing("Warnings", ledger.warnings),
        *table(
            "Design criteria",
            ("Load", "Criterion", "Value", "From"),
            ((c.group, c.words, c.text, c.origin) for c in criteria(ledger)),
        ),
        *table("Loads", ("Value", "Symbol", "Where", "Amount", "Clause", "Id"), loads),
        *results(
            "Not checked", (r for r in ledger.results if r.status in ("not_checked", "error"))
        ),
        *table("Scope", ("Status", "Requirement", "Id", "Clause", "Why", "Standing"), scope),
        *listing("Not audited", unscoped(ledger)),
        *listing("Assumptions", ledger.assumptions),
        *results("Every row", ledger.results),
        *table(
            f"Audited by structural-checker {ledger.version}",
            ("File", "SHA-256"),
            ledger.files.items(),
        ),
        *listing(OUTSIDE, outside(ledger.outside_files)),
        "",
        DOUBT,
    ]
    return "\n".join(lines) + "\n"
