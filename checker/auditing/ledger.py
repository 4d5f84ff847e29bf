"""The ledger: what an audit found. Reports print it and compute nothing."""

from __future__ import annotations

import warnings
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

import numpy as np
from pydantic_core import to_jsonable_python

from checker.auditing import notebook
from checker.auditing.entries import (
    Given,
    GivenColumn,
    NotAudited,
    Requirement,
    Result,
    Value,
    counted,
    matches,
    safest_first,
)
from checker.auditing.wording import Wording
from checker.engine.arrays import Array
from checker.errors import InputError, suggest
from checker.terminal.text import citation_of, edition_text, subject_text
from checker.units import System

if TYPE_CHECKING:
    from checker.engine.working.explainer import Explainer
    from checker.engine.working.text import Working

Verdict = Literal["pass", "fail", "incomplete"]
UNSETTLED = ("open", "partly_checked")
_RUN = 1000
_COUNTED = {
    "fail": "failed",
    "error": "error",
    "not_checked": "not checked",
    "pass": "passed",
    "not_applicable": "not applicable",
}


class Unheld(NamedTuple):
    """Rows that are too many for a ledger to hold."""

    counts: Counter[str]
    every_row: Callable[[], Iterator[list[Result]]]
    """These and those that it holds, in runs."""


@dataclass(kw_only=True, repr=False)
class Ledger:
    format: Literal[1] = 1
    building: str
    codes: tuple[str, ...]
    verdict: Verdict
    verdict_line: str = ""
    """The verdict with its counts. This and the next follow from the rest of the ledger."""
    open_requirements: int | None = None
    basis: str | None = None
    units: System = "us"
    only: tuple[str, ...] = ()
    """The prefixes that the audit was limited to. The verdict covers nothing else."""
    results: list[Result]
    values: list[Value]
    scope: list[Requirement] | None = None
    """None in a ledger that was saved without one."""
    not_audited: list[NotAudited]
    assumptions: list[str]
    warnings: list[str] = field(default_factory=list)
    inputs: list[Given] = field(default_factory=list)
    columns: list[GivenColumn] = field(default_factory=list)
    """The model's tables, without those of an analysis's results."""
    titles: dict[str, str] = field(default_factory=dict)
    """What each code, rule, value and input in the ledger is, in words."""
    labels: dict[str, str] = field(default_factory=dict)
    """The short name of each rule and value, and of each key that an assumption is about."""
    symbols: dict[str, str] = field(default_factory=dict)
    """The standard's symbol for each value that has one, and for each rule's demand and limit."""
    summary: tuple[str, ...] = ()
    """The names of the values that head a report."""
    version: str = ""
    plugins: tuple[str, ...] = ()
    files: dict[str, str] = field(default_factory=dict)
    """The SHA-256 of each input file."""
    outside_files: dict[str, str] = field(default_factory=dict)
    """Those that the model reads from outside its own folder, each with where it really is."""

    def __post_init__(self) -> None:
        self.explainer: Explainer | None = None
        self.unheld: Unheld | None = None
        standing = Counter(each.status for each in self.scope or ())
        self.open_requirements = None if self.scope is None else standing["open"]
        self.verdict_line = _verdict_line(self)

    def unsettled(self) -> list[Requirement]:
        """The requirements that are open or partly checked."""
        return [each for each in self.scope or () if each.status in UNSETTLED]

    def __getstate__(self) -> dict[str, Any]:
        """The graph stays in the process that evaluated it."""
        return {**vars(self), "explainer": None, "unheld": None}

    def __repr__(self) -> str:
        return f"<Ledger of {self.building[:80]!r}: {self.verdict_line}>"

    def _repr_html_(self) -> str:
        """The verdict, the worst failures, each check's governing row, and what was not checked."""
        wording = Wording(self.labels, self.titles, self.columns)
        failed = sorted((r for r in self.results if r.status == "fail"), key=safest_first)[::-1]
        unjudged = {r.rule: r for r in self.results if r.status in ("not_checked", "error")}
        rows = [*failed[: notebook.MOST_FAILURES], *unjudged.values(), *self.governing()]
        editions = ", ".join(map(edition_text, self.codes))
        return notebook.summary(
            [self.building, self.verdict_line, editions],
            [wording.cells(row) for row in {id(row): row for row in rows}.values()],
            {"Warnings": self.warnings, "Not covered": [r.title for r in self.unsettled()]},
        )

    def records(self, of: Literal["results", "values"] = "results") -> list[dict[str, Any]]:
        """Flat rows with the same keys, for `pandas.DataFrame` or `polars.DataFrame`."""
        if of == "results":
            return notebook.result_records(self.results, self.labels)
        if of == "values":
            return notebook.value_records(self.values, self.labels, self.symbols)
        raise InputError(f"there are no records of '{of}'; {suggest(of, ('results', 'values'))}")

    def rows(self, rule: str = "", **subject: str) -> list[Result]:
        """The results of a rule, or of all whose ids start with `rule.`, for a subject."""
        named = [row for row in self.results if not rule or f"{row.rule}.".startswith(f"{rule}.")]
        if rule and not named and self.explainer:  # Only the audit itself knows every rule.
            known = self.explainer.ev.registry.provisions
            if not any(f"{name}.".startswith(f"{rule}.") for name in known) and rule[:5] != "model":
                rules = [n for n, v in known.items() if any(p.role == "check" for p in v.values())]
                warnings.warn(f"there is no rule '{rule}'; {suggest(rule, rules)}", stacklevel=2)
        return [row for row in named if matches(row.subject, subject)]

    def value(self, name: str, **subject: str) -> Value:
        """The one value with this name and subject."""
        named = [v for v in self.values if v.name == name]
        if not named:
            near = suggest(name, (v.name for v in self.values))
            raise KeyError(f"this ledger has no value named {name}; {near}")
        if len(found := [v for v in named if matches(v.subject, subject)]) != 1:
            near = suggest(subject_text(subject), (subject_text(v.subject) for v in found or named))
            raise KeyError(
                f"{len(found)} values are named {name} with the subject {subject}; {near}"
            )
        return found[0]

    def governing(self) -> list[Result]:
        """The worst judged row of each rule."""
        worst: dict[str, Result] = {}
        for row in self.results:
            judged = row.status in ("pass", "fail")
            if judged and (
                row.rule not in worst or safest_first(row) > safest_first(worst[row.rule])
            ):
                worst[row.rule] = row
        return list(worst.values())

    def explain(self, name: str, **subject: str) -> Working:
        """A value or rule worked down to the inputs. For a rule, at its worst matching row."""
        if self.explainer is None:
            raise InputError("a saved ledger holds no working; audit the model again")
        return self.explainer.explain(name, subject)

    def exit_status(self, strict: bool = False) -> int:
        if self.verdict == "fail":
            return 1
        left = strict and (self.not_audited or self.unsettled())
        return 3 if self.verdict == "incomplete" or left else 0

    def to_json(self) -> str:
        return dump(self)

    @staticmethod
    def from_json(text: str | bytes) -> Ledger:
        """What `to_json` wrote, without the working. Raises `InputError` for anything else."""
        return ledger_from(text, "ledger")


def _verdict_line(ledger: Ledger) -> str:
    counts = Counter[str](row.status for row in ledger.results)
    counts += ledger.unheld.counts if ledger.unheld else Counter()
    rows = [f"{counts[status]} {word}" for status, word in _COUNTED.items() if counts[status]]
    if ledger.open_requirements is None:
        rows += [f"{len(ledger.not_audited)} not audited"] if ledger.not_audited else []
        scope = "scope not recorded"
    else:
        partly = sum(each.status == "partly_checked" for each in ledger.unsettled())
        scope = counted(ledger.open_requirements, "open requirement")
        scope += f", {partly} partly checked" if partly else ""
    tally = "; ".join(
        (", ".join(rows) or "no rows", scope, counted(len(ledger.warnings), "warning"))
    )
    sentences = [f"{ledger.verdict.upper()}: {tally}."]
    if ledger.verdict == "incomplete" and not counts["not_checked"] + counts["error"]:
        sentences.append("No drift or strength row was judged.")
    if ledger.only:
        sentences.append(f"Only {', '.join(ledger.only)} was audited.")
    return " ".join(sentences)


def stand_for(ledger: Ledger, unheld: Unheld) -> None:
    ledger.unheld = unheld
    ledger.verdict_line = _verdict_line(ledger)


def runs_of(document: Any, key: str) -> Iterator[list[Any]]:
    """A document's list, a few thousand entries at a time."""
    unheld = key == "results" and isinstance(document, Ledger) and document.unheld
    for entries in unheld.every_row() if unheld else [getattr(document, key)]:
        yield from (entries[i : i + _RUN] for i in range(0, len(entries), _RUN))


def json_pieces(document: Any) -> Iterator[bytes]:
    """A dataclass as JSON, with each entry of a list on a line of its own."""
    from msgspec.json import Encoder  # Three times as fast as pydantic's on a tower's rows.

    encode = Encoder(enc_hook=to_jsonable_python).encode
    for place, key in enumerate(document.__dataclass_fields__):
        yield b'%b\n "%b": ' % (b"," if place else b"{", key.encode())
        if isinstance(value := getattr(document, key), list) and value:
            for i, run in enumerate(runs_of(document, key)):
                yield b",\n  " if i else b"[\n  "
                yield b",\n  ".join(map(encode, run))
            yield b"\n ]"
        else:
            yield encode(value)
    yield b"\n}\n"


def dump(document: Any) -> str:
    return b"".join(json_pieces(document)).decode()


def tidied(numbers: Array) -> list[float | None]:
    """Ten significant digits, to hide the last bits of a conversion. None if not finite."""
    with np.errstate(all="ignore"):
        places = np.clip(9 - np.floor(np.log10(np.abs(numbers))), -290, 290)
        up, down = 10 ** np.maximum(places, 0), 10 ** np.maximum(-places, 0)
        rounded = np.rint(numbers * up / down) * down / up + 0.0
    listed: list[float | None] = rounded.tolist()
    for position in np.flatnonzero(~np.isfinite(rounded)).tolist():
        listed[position] = None
    return listed


def tidy(x: float) -> float | None:
    return tidied(np.array([x]))[0]


def _contradictions(ledger: Ledger) -> Iterator[tuple[str, str]]:
    """An edited ledger must not print as a pass that its own rows deny."""
    statuses = {row.status for row in ledger.results}
    doubted = "pass" not in statuses or statuses & {"not_checked", "error"}
    if ("fail" in statuses) != (ledger.verdict == "fail") or (ledger.verdict == "pass" and doubted):
        yield "verdict", f"is {ledger.verdict}, which its rows contradict"
    for i, row in enumerate(ledger.results):
        if row.status == "pass" and (row.ratio or 0) > 1.000001:
            yield f"results[{i}]", f"passes with a ratio of {row.ratio}"
    lengths: dict[str, int] = {}
    for i, column in enumerate(ledger.columns):
        size = len(column.values)
        if lengths.setdefault(column.name.partition(".")[0], size) != size:
            yield f"columns[{i}]", "is not as long as the rest of its table"


def ledger_from(text: str | bytes, name: str) -> Ledger:
    from checker.auditing.ledger_file import parse_ledger  # Slow to import, and seldom needed.

    ledger = parse_ledger(Ledger, _contradictions, text, name)
    entries: list[Result | Value] = [*ledger.results, *ledger.values]
    for entry in entries:
        entry.citation = citation_of(entry.code, entry.clause)
    return ledger
