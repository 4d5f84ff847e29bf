"""What a review found. Reports print it and compute nothing."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.auditing.entries import Status, Subject
from checker.auditing.ledger import Ledger, dump
from checker.errors import InputError, suggest

Outcome = Literal["agrees", "differs", "follows", "not_checked"]
Effect = Literal["conservative", "unconservative", "mixed"]
Figure = float | str | bool


@dataclass(frozen=True, slots=True)
class ChangedVerdict:
    """A row whose status would be another if a stated number were right."""

    rule: str
    subject: Subject
    reported: Status
    computed: Status
    label: str = ""
    caused_by: tuple[int, ...] = ()
    """The positions, among the findings, of the root errors that push the row that way."""


@dataclass(kw_only=True, slots=True)
class Finding:
    name: str
    label: str = ""
    symbol: str = ""
    subject: Subject
    part: str | None = None
    """Of a rule: its demand, limit or ratio."""
    basis: str | None = None
    reported: Figure
    computed: Figure | None = None
    """From the model's inputs alone."""
    from_reported: Figure | None = None
    """From the calculation's own earlier values."""
    unit: str = ""
    status: Outcome = "not_checked"
    code: str = ""
    clause: str = ""
    confirmed: bool = False
    hint: str | None = None
    errs: Literal["high", "low"] | None = None
    effect: Effect | None = None
    """What the stated number does to the ratios that rest on it."""
    verdicts: list[ChangedVerdict] = field(default_factory=list)
    follows: list[int] = field(default_factory=list)
    """The positions, among the findings, of the errors that this one follows from."""
    source: str = ""


@dataclass(kw_only=True, repr=False)
class Review:
    format: Literal[1] = 1
    building: str
    codes: tuple[str, ...]
    findings: list[Finding]
    warnings: list[str] = field(default_factory=list)
    titles: dict[str, str] = field(default_factory=dict)
    version: str = ""
    files: dict[str, str] = field(default_factory=dict)
    outside_files: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.ledger: Ledger | None = None

    def __repr__(self) -> str:
        differ = sum(finding.status == "differs" for finding in self.findings)
        return (
            f"<Review of {self.building[:80]!r}: {differ} of {len(self.findings)} figures differ>"
        )

    def exit_status(self) -> int:
        """1 if a number differs; else 3 if one could not be checked."""
        statuses = {finding.status for finding in self.findings}
        return 1 if "differs" in statuses else 3 if "not_checked" in statuses else 0

    def to_json(self) -> str:
        return dump(self)


def limited(review: Review, prefixes: Sequence[str]) -> Review:
    """The findings whose names start so, and the errors that they follow from."""
    findings = review.findings
    for prefix in prefixes:
        if not any(f.name.startswith(prefix) for f in findings):
            remedy = suggest(prefix, (f.name.partition(".")[0] for f in findings))
            raise InputError(f"no reported name starts with '{prefix}'; {remedy}")
    kept = {i for i, f in enumerate(findings) if f.name.startswith(tuple(prefixes))}
    while causes := {j for i in kept for j in findings[i].follows} - kept:
        kept |= causes
    moved = {old: new for new, old in enumerate(sorted(kept))}

    def renumbered(f: Finding) -> Finding:
        verdicts = [replace(v, caused_by=tuple(moved[j] for j in v.caused_by)) for v in f.verdicts]
        return replace(f, follows=[moved[j] for j in f.follows], verdicts=verdicts)

    part = replace(
        review,
        findings=[renumbered(findings[i]) for i in moved],
        warnings=[f"Only {', '.join(prefixes)} was reviewed.", *review.warnings],
    )
    part.ledger = review.ledger
    return part
