"""Blends that look only at what a difference can reach."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from checker.engine.arrays.axes import Cell
from checker.engine.arrays.windows import Deferred
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.stated import boxed
from checker.engine.evaluation.trials import Swap, SwapTrial
from checker.engine.rulebook.names import Node
from checker.units import NUMBER, Kind


def _widened(own: Cell, other: Cell) -> Cell:
    """A table with the columns that only the other side's has, for that side's formulas to read."""

    def rows(cell: Cell) -> dict[str, Mapping[str, Any]]:
        table = cell.data.item() if cell.data.dtype == object else {}
        return {name: row for name, row in table.items() if isinstance(row, Mapping)}

    ours, theirs = rows(own), rows(other)
    columns = {key for row in ours.values() for key in row}
    wider = {
        name: {**ours[name], **more}
        for name, row in theirs.items()
        if name in ours
        if (more := {k: x for k, x in row.items() if k not in columns and type(x) in (int, float)})
    }
    return Cell((), boxed({**own.data.item(), **wider}), own.marks) if wider else own


class Trace:
    """An audited side's trace, read from the inputs upward."""

    def __init__(self, ev: Evaluation, other: Evaluation) -> None:
        self.ev, self.other = ev, other
        self.users: dict[Node, list[Node]] = {}
        built = {rows.name: Node("axis", axis) for axis, rows in ev.registry.derived.items()}
        for name, used in ev.uses.items():
            for node in used:
                self._link(node, Node("provision", name))
                if name in built:
                    self._link(node, built[name])
        for node, cell in ev.cells.items():
            for axis in cell.axes:
                self._link(Node("axis", axis), node)
        self.rescaled = [
            node
            for node, cell in ev.cells.items()
            if node.origin == "rebased" and not cell.data and other.cell(node).data
        ]
        self.tables = {
            node: (_widened(cell, other.cells[node]), _widened(other.cells[node], cell))
            for node, cell in ev.cells.items()
            if node.origin == "constant" and cell.data.dtype == object and node in other.cells
        }
        """Each of the editions' tables, as this side and the other have it."""

    def _link(self, used: Node, user: Node) -> None:
        self.users.setdefault(used, []).append(user)

    @contextmanager
    def trying(self, swap: Swap) -> Iterator[SwapTrial]:
        """This side with one change. The trial is of no use afterwards."""
        trial = _NarrowTrial(self, swap)
        yield trial
        vars(trial).clear()  # It is in a reference cycle, and a large model's arrays cannot wait.

    def reach(self, swap: Swap) -> set[Node]:
        struck = (Node("provision", user) for user, _ in swap.struck)
        found = set(pending := [*swap.borrowed, *struck, *self.rescaled])
        for node in pending:
            pending += (new := set(self.users.get(node, ())) - found)
            found |= new
        return found


class _NarrowTrial(SwapTrial):
    """Takes from its base, without a look, whatever lies outside `reach`."""

    def __init__(self, trace: Trace, swap: Swap) -> None:
        super().__init__(trace.ev, trace.other, swap)
        self.reach, self.tables = trace.reach(swap), trace.tables

    def reaches(self, name: str) -> bool:
        within = name not in self.base.uses or Node("provision", name) in self.reach
        return within and super().reaches(name)

    def _lends(self, node: Node) -> bool:
        """A borrowed formula may take a branch here that it never took on its own side."""
        if node.origin == "provision" and not self.base.active(node.name):
            return self.donor.active(node.name) is not None
        lacking = node.origin == "constant" and node.name not in self.base.selection.constants
        return lacking or super()._lends(node)

    def cell(self, node: Node, kind: Kind = NUMBER) -> Cell:
        outside = node.origin == "provision" and node not in self.reach
        if outside and (old := self.base.cells.get(node)) and not isinstance(old, Deferred):
            return old
        if node in self.tables:
            return self.tables[node][node in self.borrowed]
        return super().cell(node, kind)
