"""What a ledger lists: rows, values, inputs and requirements."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from checker.engine.formula.citations import Authority, Evidence
from checker.units import ureg

if TYPE_CHECKING:
    import pint

Status = Literal["pass", "fail", "not_checked", "not_applicable", "error"]
Standing = Literal["checked", "partly_checked", "open", "by_others", "not_applicable"]
Subject = Mapping[str, str]
WAIVED = "waived"
"""Among a row's parts: the ratio of a failure that may stand."""


@dataclass(slots=True)
class Measure:
    value: float
    unit: str

    @property
    def quantity(self) -> pint.Quantity[float]:
        return ureg.Quantity(self.value, self.unit)


@dataclass(slots=True)
class Result:
    """One rule, judged for one subject."""

    rule: str
    subject: Subject
    status: Status
    authority: Authority
    code: str
    clause: str
    demand: Measure | None = None
    limit: Measure | None = None
    ratio: float | None = None
    """None where there is no ratio, or where a limit of zero makes it infinite."""
    notes: tuple[str, ...] = ()
    confirmed: bool = False
    """Whether the clause's number was confirmed against a public source."""
    via: str = ""
    """The section of the building code that leads to this standard."""
    combination: str | None = None
    at: Subject = field(default_factory=dict)
    """Where else the row governs, such as the station."""
    disposition: str | None = None
    parts: Mapping[str, float] = field(default_factory=dict)
    """The named pure numbers in the rule's formula, such as the shares of an interaction."""
    remedy: str | None = None
    """For a failure: what would pass, such as the lightest shape of the series."""
    evidence: Evidence | None = None
    """What the clause rests on. None in a ledger that was saved without it."""
    citation: str = ""
    """The code and the clause as an engineer writes them."""
    finding: str | None = None
    """The demand and the limit by their symbols, with the limit state that governs."""


@dataclass(slots=True)
class Value:
    """One computed value, for one subject."""

    name: str
    subject: Subject
    value: float | str | bool
    unit: str
    code: str
    clause: str
    confirmed: bool = False
    notes: tuple[str, ...] = ()
    evidence: Evidence | None = None
    citation: str = ""

    @property
    def quantity(self) -> pint.Quantity[float]:
        return ureg.Quantity(float(self.value), self.unit)


@dataclass(frozen=True, slots=True)
class Given:
    """A key that the model states, or whose default is listed among the assumptions."""

    name: str
    subject: Subject
    value: float | str | bool
    unit: str
    default: bool = False


@dataclass(frozen=True, slots=True)
class GivenColumn:
    """A column that the model states, such as `levels.elevation`. None is a row that omits it."""

    name: str
    unit: str
    values: list[float | str | bool | None]


@dataclass(frozen=True, slots=True)
class NotAudited:
    rule: str
    needs: str


@dataclass(slots=True)
class Requirement:
    """Something that the code asks of this building, and how far the ledger answers it."""

    id: str
    title: str
    code: str
    clause: str
    status: Standing
    why: str
    """What in this building calls for it."""
    rules: tuple[str, ...] = ()
    text: str = ""
    """What the rules leave undone, or else the engineer's reason for closing it."""
    confirmed: bool = False
    evidence: Evidence | None = None


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}" if number == 1 else f"{number} {noun}s"


def matches(subject: Subject, wanted: Subject) -> bool:
    return all(subject.get(key) == label for key, label in wanted.items())


def safest_first(row: Result) -> tuple[bool, float]:
    """Sorts rows from the safest to the worst."""
    failed = row.status == "fail"
    return failed, row.ratio if row.ratio is not None else float("inf") if failed else -1.0
