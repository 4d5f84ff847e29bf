"""What `explain` prints: one value or rule, and every step that it rests on."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Self

from checker.auditing.audit import entries_of
from checker.auditing.entries import Result
from checker.auditing.inputs import files_of
from checker.auditing.waivers import waive
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.working.explainer import Explainer
from checker.engine.working.steps import Step, line_text
from checker.engine.working.text import Working
from checker.reports.data import csv_text
from checker.reports.markdown import escape, table
from checker.reports.report import report
from checker.terminal.text import DOUBT, citation_text, subject_text
from checker.units import System
from checker.version import VERSION

HEAD = ("Name", "Subject", "Result", "Title", "Working", "From", "Notes")


@dataclass(frozen=True)
class Explanation:
    building: str
    codes: tuple[str, ...]
    units: System
    subject: Mapping[str, str]
    """As it was asked for."""
    working: Working
    plugins: tuple[str, ...]
    files: dict[str, str]
    outside_files: dict[str, str]
    explainer: Explainer
    full: bool = False
    """Whether the formats for reading give every step. JSON and CSV always do."""

    @classmethod
    def of(cls, ev: Evaluation, name: str, subject: Mapping[str, str], full: bool = False) -> Self:
        explainer = Explainer(ev, rows=cache(partial(_ledger_rows, ev)))
        working = explainer.explain(name, subject)
        codes = ev.selection.listed({step.code for step in working.steps})
        record = ev.registry.plugins, files_of(ev), dict(ev.model.outside_files)
        return cls(ev.model.name, codes, ev.system, subject, working, *record, explainer, full)

    def rows(self) -> Iterator[tuple[str, ...]]:
        for s in self.working.steps:
            origin = s.source or citation_text(s.code, s.clause, s.confirmed)
            texts = ("; ".join(_lines(s)), origin, " ".join(s.notes))
            yield s.name, subject_text(s.subject), s.result, s.title, *texts


def _ledger_rows(ev: Evaluation, rule: str) -> list[Result]:
    """One rule's rows, as an audit would leave them."""
    rows = [entry for entry in entries_of(ev, rule) if isinstance(entry, Result)]
    list(waive(ev, rows, {rule: rule}))
    return rows


def _lines(step: Step) -> list[str]:
    return [" ".join(map(str.strip, line_text(line))) for line in step.lines]


def _entry(step: Step, positions: Mapping[int, int]) -> dict[str, Any]:
    keys = ("name", "subject", "result", "title", "code", "clause", "source", "notes")
    return {key: getattr(step, key) for key in keys} | {
        "confirmed": bool(step.confirmed),
        "lines": _lines(step),
        "uses": [positions[used] for used in step.uses],
    }


@report("text", ".txt", of="explain")
def explanation_text(found: Explanation) -> str:
    return f"{found.working.text(found.full)}\n"


@report("json", ".json", of="explain")
def explanation_json(found: Explanation) -> str:
    positions = {step.id: i for i, step in enumerate(found.working.steps)}
    steps = [_entry(step, positions) for step in found.working.steps]
    document = {"format": 1, "building": found.building, "codes": found.codes, "steps": steps}
    document |= {"version": VERSION, "plugins": found.plugins, "files": found.files}
    document |= {"outside_files": found.outside_files}
    return json.dumps(document, indent=1, ensure_ascii=False) + "\n"


@report("csv", ".csv", of="explain")
def explanation_csv(found: Explanation) -> str:
    return csv_text([[word.lower() for word in HEAD], *found.rows()])


@report("markdown", ".md", of="explain")
def explanation_markdown(found: Explanation) -> str:
    lines = [f"# {escape(found.building)}"]
    if found.full:
        lines += [*table("Working", HEAD, found.rows()), "", DOUBT]
    else:  # An indented block has no end that a user's text could write.
        lines += ["", *(f"    {line}".rstrip() for line in found.working.text().splitlines())]
    return "\n".join(lines) + "\n"
