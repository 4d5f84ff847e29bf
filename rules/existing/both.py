"""The building as altered and as first built, read side by side."""

from collections.abc import Mapping
from math import inf, isclose
from typing import Any

from .covered import MARGINS

Subject = Mapping[str, str]
Key = frozenset[tuple[str, str]]
SAME = 1e-3
"""Figures so close differ only by rounding, as between two systems of units."""


def key_of(subject: Subject) -> Key:
    return frozenset(subject.items())


def growth(before: float, after: float) -> float:
    return after / before if before else inf if after else 1.0


def trend(change: float) -> int:
    """Of after over before: 1 where it has grown, -1 where it has shrunk, 0 within rounding."""
    return (change - 1 > SAME) - (1 - change > SAME)


def exceeds(x: float, limit: float) -> bool:
    """As in a formula, a limit that is met exactly is met in any units."""
    return x > limit and not isclose(x, limit)


class Both:
    """Each method gives a pair: as altered, and then as first built."""

    def __init__(self, now: Any, then: Any, on_load: float, on_ratio: float) -> None:
        """The states are those of `Lookup.states`. The allowances are shares, such as 0.05."""
        self.now, self.then, self.on_load, self.on_ratio = now, then, on_load, on_ratio
        self._found: dict[tuple[str, ...], list[Any]] = {}

    def _ask(self, method: str, *asked: str, **more: object) -> list[Any]:
        if (key := (method, *asked)) not in self._found:
            self._found[key] = [getattr(x, method)(*asked, **more) for x in (self.now, self.then)]
        return self._found[key]

    def read(self, *asked: str) -> list[Any]:
        return self._ask("read", *asked, margins=MARGINS)

    def texts(self, *asked: str) -> list[Mapping[str, str]]:
        return self._ask("texts", *asked)

    def written(self, table: str) -> list[tuple[str | None, str]]:
        return self._ask("written", table)

    def numbers(self, name: str) -> list[dict[str, float]]:
        return [{at: float(x) for at, x in each.items() if x} for each in self.texts(name)]

    def changes(self, name: str) -> dict[str, float]:
        """After over before, for what has a number in both."""
        now, then = self.numbers(name)
        return {at: growth(then[at], x) for at, x in now.items() if at in then}
