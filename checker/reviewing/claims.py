"""One reported number: what it is about, how closely it was typed, and our reading of it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from math import inf, isfinite
from typing import NamedTuple

import numpy as np

from checker.auditing.entries import Status
from checker.engine.arrays import Scalar
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import ratios
from checker.engine.arrays.marks import ABSENT, KNOWN, NOT_AUDITED, reasons, severity
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import PASSES, core, sides_kind
from checker.engine.evaluation.model import Statement
from checker.engine.evaluation.subjects import element, matching
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.names import Node
from checker.errors import Fault, InputError, suggest
from checker.reviewing.digits import Digits, digits_of
from checker.units import FLAG, NUMBER, TEXT, WORDS, Kind, dimension
from checker.units.parsing import parse_quantity

TOLERANCE = 0.01
FEWEST_DIGITS = 2
"""The zeros that end a whole number count up to here: 1,200 is rounded to hundreds, 100 to tens."""
SIDES = ("demand", "limit")
_YES = {"yes": True, "true": True, "no": False, "false": False}


class Reading(NamedTuple):
    value: Scalar | None
    citation: Citation | None = None
    gap: str = ""


@dataclass(frozen=True, eq=False)
class Claim:
    said: Statement
    node: Node
    part: str | None
    """Of a rule: demand, limit, ratio or status. None for a value."""
    kind: Kind
    stated: Scalar
    digits: Digits
    rounding: float
    """What rounding to the last digit can do."""
    value: Node | None
    """The value that later steps take it for. A rule's side is one if it has no arithmetic."""
    levels: Mapping[str, float] = field(default_factory=lambda: {"": 1.0})
    """The factors that it may be stated with, each under its words."""

    @property
    def name(self) -> str:
        return self.node.name

    def is_like(self, other: "Claim") -> bool:
        """Whether both state the same thing, of whatever subject."""
        return (self.name, self.part) == (other.name, other.part)

    def miss(self, ours: Scalar | None) -> float:
        """How far a figure is from the stated one, as a share of that."""
        if not (isinstance(ours, float) and isinstance(self.stated, float)):
            return 0.0 if str(ours).casefold() == str(self.stated).casefold() else inf
        size = abs(self.stated) or self.rounding
        misses = (abs(ours * x - self.stated) / size for x in self.levels.values())
        return min(misses) if size and isfinite(ours) else 0.0 if ours == self.stated else inf

    @property
    def coarseness(self) -> float:
        """The rounding, as a share of the number."""
        if not isinstance(self.stated, float):
            return 0.0
        return self.rounding / (abs(self.stated) or self.rounding or 1)

    def fits(self, ours: Scalar | None, tolerance: float = TOLERANCE) -> bool:
        """Within its rounding, or the tolerance. 0.03749 may round twice, to 0.0375 and 0.038."""
        if not (isinstance(ours, float) and isinstance(self.stated, float)):
            return not self.miss(ours)
        return isfinite(ours) and any(
            abs(ours * x - self.stated)
            <= max(tolerance * abs(ours * x), 1.1 * self.rounding) + 1e-12
            for x in self.levels.values()
        )

    def allowance(self, ours: Scalar | None) -> str:
        """Why a number that fits ours is not within the tolerance of it."""
        if not (isinstance(ours, float) and isinstance(self.stated, float)):
            return ""
        if abs(self.stated - ours) <= TOLERANCE * abs(ours):
            return ""
        stated = self.stated
        level = min(self.levels, key=lambda words: abs(self.levels[words] * ours - stated))
        return level or "to the digits that it prints"

    def is_about_another(self, other: "Claim") -> bool:
        """Whether their subjects contradict each other."""
        return any(other.said.subject.get(k, x) != x for k, x in self.said.subject.items())

    def within(self, keys: Collection[str]) -> "Claim":
        """With only these keys of its subject."""
        subject = {key: x for key, x in self.said.subject.items() if key in keys}
        return replace(self, said=replace(self.said, subject=subject))

    def under(self, ev: Evaluation) -> "Claim":
        return replace(self, node=ev.names.node(self.name) or Node("none", self.name))

    def read(self, ev: Evaluation, part: str | None = None) -> Reading:
        """Our figure, as the ledger has it."""
        cell = ev.cell(self.node)
        index = element(ev, cell, self.said.subject, self.name, rule=self.part is not None)
        if index is None:
            return Reading(None, None, f"the model gives no {self.name} for this subject")
        marks, cited, part = cell.marks_at(index), cell.citation_at(index), part or self.part
        if part in SIDES and (found := ev.active(self.name)):
            side = ev.interpreter(*found).cell(core(found[0]).args[part == "limit"])
            if severity(side.marks_at(index)) == KNOWN:
                return Reading(side.value_at(index), cited)
        if severity(marks) != KNOWN:
            needs = "needs " if severity(marks) == NOT_AUDITED else ""
            return Reading(None, cited, needs + " ".join(reasons(marks)))
        if part is None:
            return Reading(cell.value_at(index), cited)
        ratio = float(cell.take(ratios(cell), index))
        return Reading(status_of(ratio) if part == "status" else ratio, cited)


def share(a: Scalar | None, b: Scalar | None) -> float:
    """How far one number is from another, with its sign; 0 unless both are numbers."""
    return a / b - 1 if isinstance(a, float) and isinstance(b, float) and b else 0.0


def moved(a: Scalar | None, b: Scalar | None) -> bool:
    if isinstance(a, float) and isinstance(b, float):
        return abs(a - b) > 1e-9 * abs(b)
    return a != b


def is_load(kind: Kind) -> bool:
    """Whether it is a force, a pressure, a moment or the like."""
    return kind not in WORDS and "[mass]" in dimension(kind.us)


def status_of(ratio: float) -> Status:
    return "pass" if ratio <= PASSES else "fail"


def _part(ev: Evaluation, said: Statement) -> tuple[str | None, Kind | None]:
    """Which part of a rule is meant, and its kind. Raises ValueError with the remedy."""
    found, part = ev.active(said.name), said.fields.get("part")
    variants = list(ev.registry.provisions.get(said.name, {}).values())
    provision = found[0] if found else variants[0] if variants else None
    if provision is None or provision.role != "check":
        if part:
            raise ValueError(f"{said.name} is a value, not a rule; remove part")
        return None, provision.kind if provision else ev.registry.inputs[said.name].kind
    if said.fields["value"].casefold() in ("pass", "fail"):
        return "status", TEXT
    if core(provision).op != "limit":
        raise ValueError(f"{said.name} has no demand, limit or ratio; give pass or fail")
    if part in SIDES:
        return part, sides_kind(provision)
    return "ratio", NUMBER


def _value(ev: Evaluation, said: Statement, part: str) -> Node | None:
    """The value that is a rule's side, where the statement is about one row."""
    if part not in SIDES or not (found := ev.active(said.name)):
        return None
    side, cell = core(found[0]).args[SIDES.index(part)], ev.value(said.name)
    here = matching(ev, cell, said.subject, said.name) & (cell.severity != ABSENT)
    index = ev.grid.complete(dict(zip(cell.axes, np.nonzero(np.atleast_1d(here)), strict=False)))
    one_row = all(
        len(set(index[axis].tolist())) == 1 for axis in found[0].per or () if axis in index
    )
    if side.op != "argument" or not one_row:
        return None
    node = ev.argument(found[0], side.data[2])[1]
    return node if set(ev.cell(node).axes) == set(cell.axes) else None


def _is_one_number(ev: Evaluation, cell: Cell, said: Statement) -> None:
    here = matching(ev, cell, said.subject, said.name) & (cell.severity == KNOWN)
    values = ev.grid.full(cell.data, cell.axes)[here]
    spread = values.dtype.kind == "f" and values.size and np.ptp(values) > 1e-9 * abs(values).max()
    if spread or (values.dtype.kind != "f" and len(set(values.tolist())) > 1):
        keys = [k for a in cell.axes for k in ev.grid.all_subjects(a) if k not in said.subject]
        raise ValueError(f"{said.name} varies by {' and '.join(keys)}; say which is meant")


def claim_of(ev: Evaluation, said: Statement) -> Claim:
    """Raises `InputError` for a row that cannot be understood."""
    known = [*ev.registry.provisions, *ev.registry.inputs]
    try:
        if said.name not in known:
            raise ValueError(f"unknown value or rule '{said.name}'; {suggest(said.name, known)}")
        node, typed = ev.names.node(said.name) or Node("none", said.name), said.fields["value"]
        part, kind = _part(ev, said)
        if part is None:
            _is_one_number(ev, ev.cell(node), said)
        else:
            matching(ev, ev.cell(node), said.subject, said.name)
        if kind is FLAG and typed.casefold() not in _YES:
            raise ValueError(f"'{typed}' is neither yes nor no; give one of them")
        stated: Scalar = _YES[typed.casefold()] if kind is FLAG else typed
        if kind not in WORDS:
            stated = parse_quantity(typed, kind or NUMBER)
    except (ValueError, InputError) as error:
        raise InputError(Fault(str(error), said.place, "reported")) from None
    digits = Digits(0, 0, 0.0) if kind in WORDS else digits_of(typed, kind or NUMBER)
    return Claim(
        said,
        node,
        part,
        kind or NUMBER,
        stated,
        digits,
        digits.rounding(FEWEST_DIGITS),
        _value(ev, said, part) if part else node,
    )
