"""Which tests could notice a mutant.

Each test runs once, and its evaluations are kept. A mutant's formula is then evaluated on the
arguments that it had in a test, which takes a fraction of a millisecond. If the result is the
same, that test cannot fail and is not run. This only chooses tests: it never counts a catch.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field
from typing import Any
from unittest.mock import patch

import numpy as np

from benchmarks.mutation.mutant import Reach
from checker.engine.arrays import lookups
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.registry import Registry, load_registry
from checker.engine.rulebook.selection import Selection
from checker.errors import InputError
from checker.reviewing import declared
from checker.testing import Bench

_LEAVES = ("input", "constant", "catalogue")
_EDITION = "*"


def _plain(x: Any) -> Any:
    if isinstance(x, dict):
        return tuple(map(_plain, x.items()))
    if isinstance(x, list | tuple):
        return tuple(map(_plain, x))
    if isinstance(x := getattr(x, "magnitude", x), np.ndarray):
        return x.shape, repr(x.tolist()) if x.dtype == object else x.tobytes()
    return x


@contextmanager
def _watched(owner: object, method: str) -> Iterator[list[tuple[Any, ...]]]:
    """The arguments of each call of a method."""
    original, seen = getattr(owner, method), []

    def noted(self: object, *args: Any) -> Any:
        seen.append(args)
        return original(self, *args)

    with patch.object(owner, method, noted):
        yield seen


@dataclass(eq=False)
class Call:
    """One provision, as one test evaluated it."""

    ev: Evaluation
    provision: Provision
    mapped: Mapped | None
    keys: set[tuple[str, ...]] = field(default_factory=set)
    """What it looked up in tables."""
    digest: int = 0

    def outcome(self, ev: Evaluation) -> int:
        try:
            if self.provision.role == "rows":
                return hash(_plain(vars(ev.find_rows("", self.provision))))
            cell = ev.interpreter(self.provision, self.mapped).cell(self.provision.formula)
        except Exception as error:
            return hash(str(error))
        riders = [(palette.entries, palette.codes) for palette in (cell.marks, cell.citations)]
        return hash(_plain((cell.data, riders)))


class Trace:
    def __init__(self) -> None:
        self._calls: dict[object, dict[str, list[Call]]] = defaultdict(dict)
        """By provision or leaf, then by test."""
        self._readers: dict[str, set[str]] = defaultdict(set)
        """Tests that ask for a constant or a review's alternative by name, or for an edition."""

    @contextmanager
    def recording(self, test: str) -> Iterator[None]:
        calls: dict[tuple[Evaluation, Provision], Call] = {}
        interp = Evaluation.interpreter

        def noted(
            ev: Evaluation, p: Provision, mapped: Mapped | None = None, *rest: Any
        ) -> Interpreter:
            calls[ev, p] = Call(ev, p, mapped)
            return interp(ev, p, mapped, *rest)

        with (
            patch.object(Evaluation, "interpreter", noted),
            _watched(Bench, "_element") as asked,
            _watched(Registry, "select") as selected,
            _watched(declared, "_formulas") as alternatives,
        ):
            yield
        for name in (*(name for name, _ in asked), *(each.name for each, _ in alternatives)):
            self._readers[name].add(test)
        if selected and not calls:
            self._readers[_EDITION].add(test)
        self._file(test, list(calls.values()))

    def _file(self, test: str, calls: list[Call]) -> None:
        """Evaluate each call again, to learn its outcome and what it reads."""
        entry, argument = lookups._entry, Evaluation.argument
        keys: set[tuple[str, ...]] = set()
        leaves: set[str] = set()

        def noted_entry(table: Any, path: tuple[str, ...]) -> Any:
            keys.add(path)
            return entry(table, path)

        def noted_argument(ev: Evaluation, p: Provision, name: str) -> tuple[Evaluation, Node]:
            source, node = argument(ev, p, name)
            leaves.update([node.name] * (node.origin in _LEAVES))
            return source, node

        with (
            patch.object(lookups, "_entry", noted_entry),
            patch.object(Evaluation, "argument", noted_argument),
        ):
            for call in calls:
                keys, leaves = call.keys, set()
                call.digest = call.outcome(call.ev)
                for source in (call.provision, *leaves):
                    self._calls[source].setdefault(test, []).append(call)

    def reaching(self, reach: Reach) -> dict[str, list[Call]]:
        """The calls that a mutant lies on, by test. A test that reads it directly has none."""
        found: dict[str, list[Call]] = defaultdict(list)
        ways = {reach.keys[:length] for length in range(1, len(reach.keys) + 1)}
        for source in (*reach.provisions, *reach.leaves):
            for test, calls in self._calls[source].items():
                for call in calls:
                    if not (ways and call.keys and ways.isdisjoint(call.keys)):
                        found[test].append(call)
        for name in (*reach.leaves, _EDITION) if reach.leaves else ():
            found |= {test: [] for test in self._readers[name]}
        return found


class Probe:
    """Whether the mutant now in force changes a recorded call."""

    def __init__(self, reach: Reach) -> None:
        self._stale = [Node(origin, name) for origin in _LEAVES for name in reach.leaves]  # type: ignore[arg-type]
        self._selections: dict[tuple[int, ...], Selection] = {}

    def changes(self, call: Call) -> bool:
        if not vars(old := call.ev):  # A comparison's trial, which was freed.
            return True
        ev = copy(old)
        ev.cells, ev.uses = dict(old.cells), {}
        ev._others = {basis: ev if e is old else e for basis, e in old._others.items()}
        if self._stale:
            try:
                ev.selection = self._selection(old.selection)
            except InputError:  # The mutant spoils a derived constant.
                return True
            for node in self._stale:
                ev.cells.pop(node, None)
        return call.outcome(ev) != call.digest

    def _selection(self, old: Selection) -> Selection:
        if (key := tuple(map(id, old.editions))) not in self._selections:
            new = copy(old)
            new._settle(load_registry().of(DerivedConstant))
            self._selections[key] = new
        return self._selections[key]
