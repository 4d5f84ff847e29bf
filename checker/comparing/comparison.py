"""What a comparison found. Reports print it and compute nothing."""

from dataclasses import dataclass, field
from typing import Literal

from checker.auditing.entries import Result, Subject, Value
from checker.auditing.ledger import Ledger, Verdict, dump

CauseKind = Literal["input", "provision"]


@dataclass(frozen=True, slots=True)
class Side:
    name: str
    codes: tuple[str, ...]
    verdict: Verdict
    verdict_line: str = ""


@dataclass(frozen=True, slots=True)
class Share:
    """One difference between the first side and the last, and its share of a change."""

    name: str
    kind: CauseKind
    factor: float | None
    """None where there is no ratio: a zero, a change of sign, a letter."""
    change: str = ""
    """What differs, in words."""
    label: str = ""


@dataclass(frozen=True, slots=True)
class Cause(Share):
    """A difference, or several that belong together. Then it has the name of their lead."""

    parts: tuple[Share, ...] = ()


@dataclass(slots=True)
class ComparedValue:
    name: str
    subject: Subject
    sides: list[Value | None]
    gaps: list[str | None]
    """Why a side has no value, where that is not simply that its edition has none."""
    causes: list[Cause] = field(default_factory=list)
    factor: float | None = None
    """The last side over the first."""


@dataclass(slots=True)
class ComparedResult:
    rule: str
    subject: Subject
    sides: list[Result | None]
    causes: list[Cause] = field(default_factory=list)
    factor: float | None = None
    """The last side's ratio over the first's."""
    gaps: list[str | None] = field(default_factory=list)
    """Why a side has no such row."""
    verdict_changed: bool = field(init=False)
    """Whether the sides disagree on a status that one has judged, or one lacks a row that fails."""

    def __post_init__(self) -> None:
        statuses = {row.status for row in self.sides if row}
        differ = len(statuses) > 1 and bool(statuses & {"pass", "fail", "error"})
        self.verdict_changed = differ or ("fail" in statuses and not all(self.sides))


@dataclass(slots=True)
class Headline(ComparedResult):
    """A rule's worst row on each side, whichever that is. `subject` is what those rows share."""

    not_checked: list[int] = field(default_factory=list)
    """How many of the rule's rows each side could not judge."""


@dataclass(kw_only=True, repr=False)
class Comparison:
    format: Literal[1] = 1
    building: str
    sides: list[Side]
    values: list[ComparedValue]
    results: list[ComparedResult]
    skipped: tuple[str, ...] = ()
    """Editions that were left out, since the inputs give nothing under them."""
    titles: dict[str, str] = field(default_factory=dict)
    summary: tuple[str, ...] = ()
    version: str = ""
    files: dict[str, str] = field(default_factory=dict)
    headlines: list[Headline] = field(default_factory=list)
    labels: dict[str, str] = field(default_factory=dict)
    symbols: dict[str, str] = field(default_factory=dict)
    outside_files: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ledgers: list[Ledger] = []

    def __repr__(self) -> str:
        sides = ", ".join(side.name for side in self.sides)
        changed = sum(entry.verdict_changed for entry in self.results)
        return f"<Comparison of {self.building[:80]!r} under {sides}: {changed} changed verdicts>"

    def to_json(self) -> str:
        return dump(self)
