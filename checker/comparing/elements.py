"""Finds the elements of a value that bear on one entry of a comparison, and words their change."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Self

import numpy as np

from checker.auditing.entries import Result, Subject, Value
from checker.comparing.differences import Difference
from checker.engine.arrays import Array, Positions
from checker.engine.arrays.axes import Cell, Grid
from checker.engine.arrays.marks import KNOWN
from checker.terminal.text import listing, typeset_units
from checker.units import WORDS, Kind, System

MOST_NAMED = 3
Governing = Mapping[Difference, tuple[str | None, str | None]]


class Asked(NamedTuple):
    """The entry whose causes are wanted. Each pair is of the first side and the last."""

    name: str
    entries: tuple[Result | Value, Result | Value]
    places: tuple[Subject, Subject]
    """The subject, with the combination and whatever else a row governs at."""
    governing: Governing
    """The combination that governs with a difference made to the first, or undone on the last."""

    @classmethod
    def of(
        cls, name: str, first: Result | Value, last: Result | Value, governing: Governing
    ) -> Self:
        return cls(name, (first, last), (_place(first), _place(last)), governing)


def _place(entry: Result | Value) -> Subject:
    if isinstance(entry, Value):
        return entry.subject
    combination = {"combination": entry.combination} if entry.combination else {}
    return {**entry.at, **combination, **entry.subject}


def few(texts: Sequence[str], count: int = 0, most: int = MOST_NAMED) -> str:
    """As in "a; b; c; and 4 more changes". `count` is of all, where only the first are given."""
    hidden = max(count, len(texts)) - most
    more = [f"and {hidden} more change{'s' * (hidden > 1)}"] * (hidden > 0)
    return "; ".join([*texts[:most], *more])


def some(names: Sequence[str], count: int = 0) -> str:
    """As in "A, B, C and 4 more"."""
    hidden = max(count, len(names)) - MOST_NAMED
    return listing(names if hidden < 2 else [*names[:MOST_NAMED], f"{hidden} more"])


@lru_cache(maxsize=4096)  # A tower has thousands of members, and a few sections.
def shown(kind: Kind, system: System, old: Any, new: Any, none: str = "not given") -> Sequence[str]:
    """Two values that differ, so that they read so. None is a value that was not found."""
    texts = [none if x is None else kind.show(x, system) or "none" for x in (old, new)]
    if kind in WORDS:
        return [text.replace("_", " ") if text.islower() else text for text in texts]
    close = texts[0] == texts[1] and None not in (old, new)
    return list(map(typeset_units, kind.show_apart(old, new, system) if close else texts))


def value_at(cell: Cell, index: Mapping[str, int]) -> Any:
    return cell.value_at(index) if cell.take(cell.severity, index) == KNOWN else None


class Finder:
    """Finds the elements of one side by their labels."""

    def __init__(self, grid: Grid) -> None:
        self.grid = grid
        self._known: dict[Cell, Array] = {}
        self._positions: dict[tuple[str, str], dict[str, list[int]]] = {}

    def along(self, axis: str, place: Subject) -> Positions:
        """Those with this place's labels. A label that would leave none is passed over."""
        found: Positions | None = None
        for key, labels in self.grid.all_subjects(axis).items():
            if key in place:
                if (axis, key) not in self._positions:
                    index = self._positions[axis, key] = {}
                    for position, label in enumerate(labels.tolist()):
                        index.setdefault(label, []).append(position)
                if found is None:
                    own = np.array(self._positions[axis, key].get(place[key], ()), np.intp)
                else:
                    own = found[labels[found] == place[key]]
                found = own if len(own) else found
        return np.arange(self.grid[axis].size) if found is None else found

    def first(self, cell: Cell, place: Subject) -> dict[str, int] | None:
        """The first element at a place that has a value."""
        if cell not in self._known:
            self._known[cell] = np.asarray(cell.severity == KNOWN, np.int8)
        return next(iter(self.ranked(cell.axes, self._known[cell], place)), None)

    def ranked(self, axes: tuple[str, ...], scores: Array, place: Subject) -> list[dict[str, int]]:
        """The first few elements at a place whose score is above zero, from the highest."""
        positions = [self.along(axis, place) for axis in axes]
        if all(len(each) == 1 for each in positions):
            index = {axis: int(each[0]) for axis, each in zip(axes, positions, strict=True)}
            return [index] if Cell(axes, scores).value_at(index) > 0 else []
        own = self.grid.full(scores, axes)[np.ix_(*positions)]
        order = np.argsort(-own, axis=None, kind="stable")[: 4 * MOST_NAMED]
        spots = (np.unravel_index(i, own.shape) for i in order if own.flat[i] > 0)
        return [
            {axis: int(each[i]) for axis, each, i in zip(axes, positions, spot, strict=True)}
            for spot in spots
        ]


def movement(old: Cell, new: Cell) -> Array:
    """How far each element moves, as a share. One that gains or loses its value comes last."""
    had, has = old.severity == KNOWN, new.severity == KNOWN
    with np.errstate(all="ignore"):
        if old.data.dtype.kind == new.data.dtype.kind == "f":
            share = np.abs(new.data - old.data) / np.maximum(np.abs(old.data), np.abs(new.data))
            moved = np.where(old.data == new.data, 0, np.nan_to_num(share, nan=1).round(9))
        else:
            moved = np.asarray(old.data != new.data)
    return np.where(had & has, moved, (had != has) * 1e-12)
