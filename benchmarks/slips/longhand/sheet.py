"""The sheet that a calculation is written on: its building, its rounding, and its one change."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

BUILDINGS = Path(__file__).parents[1] / "buildings"
Row = dict[str, Any]
# Significant digits, and whether the rounded figure is carried forward. By hand, coefficients
# have two decimals. A spreadsheet shows few digits, down to one, and carries them all.
ROUNDINGS = {
    "four": (4, True),
    "three": (3, True),
    "hand": (3, True),
    "spreadsheet": (2, False),
    "two": (2, True),
}


class Figure(NamedTuple):
    row: Row
    value: float
    last_digit: float
    result: bool  # the sparse listing has it too


@cache
def model(building: str) -> Row:
    return dict(yaml.safe_load((BUILDINGS / f"{building}.yaml").read_text(encoding="utf-8")))


def _bare(given: Any) -> Any:
    if isinstance(given, dict):
        return {key: _bare(value) for key, value in given.items()}
    if isinstance(given, list):
        return [_bare(value) for value in given]
    quantity = re.fullmatch(r"([\d.]+) \S+", str(given))
    return float(quantity[1]) if quantity else given


@cache
def _inputs(building: str) -> Row:
    return dict(_bare(model(building)))


def interpolate(x: float, xs: Sequence[float], ys: Sequence[float]) -> float:
    x = min(max(x, xs[0]), xs[-1])
    i = next(i for i in range(1, len(xs)) if x <= xs[i])
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


def other(direction: str) -> str:
    return "y" if direction == "x" else "x"


@dataclass
class Sheet:
    """`change` names a slip, a permission, or the figure that a blunder multiplies by `factor`."""

    building: str
    rounding: str = "four"
    change: str = ""
    factor: float = 1.0
    figures: list[Figure] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.given = _inputs(self.building)
        self.levels: list[Row] = self.given["levels"]
        self.edition = int(self.given["codes"][0][-2:])
        self.asd: bool = self.given["steel"]["method"] == "asd"

    def pick(self, right: Any, **changes: Any) -> Any:
        """The right thing, unless this sheet's change is one of those named."""
        return changes.get(self.change, right)

    def named(self, table: str, name: str) -> Row:
        return dict(next(row for row in self.given[table] if row["name"] == name))

    def put(
        self, name: str, value: float, unit: str = "", result: bool = False, **of: str
    ) -> float:
        """Write a figure down, and return what is carried forward. `rule:part` names a check's."""
        if self.change == " ".join([name, *of.values()]):
            value *= self.factor
        digits, carried = ROUNDINGS[self.rounding]
        decimals = digits - 1 - math.floor(math.log10(abs(value) or 1))
        if self.rounding == "hand" and abs(value) < 10 and unit in ("", "s", "in"):
            decimals = 2 if abs(value) >= 0.1 else 3
        if self.rounding == "spreadsheet" and abs(value) >= 0.01:
            decimals = min(decimals, 2)
        rounded = round(value, decimals)
        rule, _, part = name.partition(":")
        row = {"rule": rule, "part": part} if part else {"name": name}
        row |= {**of, "value": f"{rounded:.{max(decimals, 0)}f} {unit}".strip()}
        self.figures.append(Figure(row, rounded, 10.0**-decimals, result))
        return rounded if carried else value
