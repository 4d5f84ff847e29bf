"""The two ends of a comparison: what an entry rests on, and what one difference does alone."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from checker.comparing.differences import Difference
from checker.comparing.elements import Asked, Finder, movement, shown, value_at
from checker.comparing.reach import Trace
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.rulebook.names import Node
from checker.terminal.text import place_text
from checker.units import NUMBER, TABLE, Kind


class _Alone(NamedTuple):
    """A value before and after one change, which is made to one side and nothing else with it."""

    side: int
    old: Cell
    new: Cell
    moved: Array


class Pair:
    def __init__(self, forward: Trace, backward: Trace) -> None:
        self.traces, self.sides = (forward, backward), (forward.ev, backward.ev)
        self.a, self.b = self.sides
        self.finders = [Finder(ev.grid) for ev in self.sides]
        # Entries of one name, and names that rest on one value, ask for the same again and again.
        self.used, self.users = cache(self._used), cache(self._users)
        self.kind, self.alone = cache(self._kind), cache(self._alone)

    def _used(self, name: str) -> dict[Node, int]:
        """An entry's provision and all that it rests on, on either side, the nearest first."""
        nodes = [Node("provision", name), *self.a.upstream(name), *self.b.upstream(name)]
        return {node: place for place, node in enumerate(dict.fromkeys(nodes))}

    def _users(self, node: Node, name: str) -> list[str]:
        """The provisions that read a node: those that an entry rests on, if any does."""
        users = {n for trace in self.traces for n in trace.users.get(node, ())}
        near = [n for n in self.used(name) if n in users] or sorted(users)
        return [n.name for n in near if n.origin == "provision"]

    def _kind(self, node: Node) -> Kind:
        """A constant takes the kind of an argument that reads it."""
        readers = (
            parameter.kind
            for ev in self.sides
            for name in self.users(node, "")
            if (found := ev.active(name))
            for parameter in found[0].parameters.values()
            if ev.names.resolve(found[0], parameter) == node
        )
        table = node in self.a.cells and self.a.cells[node].data.dtype == object
        own = self.a.names.kind(node) or self.b.names.kind(node)
        return own or (TABLE if table else next(readers, NUMBER))

    def symbol(self, node: Node) -> str:
        return (self.b if self.b.active(node.name) else self.a).symbol(node)

    def _alone(self, d: Difference, name: str, side: int) -> _Alone | None:
        trace, swap = self.traces[side], (d.made, d.undone)[side]
        own = trace.ev.cells.get(node := Node("provision", name))
        if swap is None or own is None:
            return None
        with trace.trying(swap) as trial:
            tried = trial.cell(node)
            if any(trial.grid[axis].size != trace.ev.grid[axis].size for axis in tried.axes):
                return None
        _, (old, new) = trace.ev.grid.meet(*((tried, own) if side else (own, tried)))
        return _Alone(side, old, new, movement(old, new))

    def moves(
        self, d: Difference, name: str, asked: Asked
    ) -> Iterator[tuple[_Alone, dict[str, int]]]:
        """On each side, the entry's element of a value that this difference moves the most."""
        for side, finder in enumerate(self.finders):
            if found := self.alone(d, name, side):
                for index in finder.ranked(found.old.axes, found.moved, asked.places[side])[:1]:
                    yield found, index

    def moved(self, d: Difference, name: str, asked: Asked) -> tuple[str, str, str] | None:
        """A value before and after this difference alone, and where, if the entry does not say."""
        for found, index in self.moves(d, name, asked):
            ev, values = self.sides[found.side], [value_at(x, index) for x in found[1:3]]
            if None not in values:
                old, new = shown(self.kind(Node("provision", name)), ev.system, *values)
                first, last = (entry.subject for entry in asked.entries)
                shared = first if first == last else {}
                subject = ev.grid.subject(found.old.axes, index)
                varies = found.old.data.size > 1 or found.new.data.size > 1
                place = {k: x for k, x in subject.items() if varies and shared.get(k) != x}
                return old, new, f" ({place_text(place)})" * bool(place)
        return None
