"""An evaluation with something changed. What the change does not reach is not worked again."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np

from checker.engine.arrays.axes import Axis, Cell
from checker.engine.arrays.derived_axes import Rows
from checker.engine.arrays.windows import Deferred
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Node
from checker.units import Kind

Change = Callable[[Cell], Cell]


def alike(a: Cell, b: Cell) -> bool:
    """Whether two cells hold the same values and gaps, whatever their notes and clauses."""
    if a.axes != b.axes or a.data.dtype.kind != b.data.dtype.kind:
        return False
    try:
        same = (a.data == b.data) | ((a.data != a.data) & (b.data != b.data))
        return bool(np.all(same) and np.all(a.severity == b.severity))
    except ValueError:  # Their axes differ in length.
        return False


class Trial(Evaluation):
    def __init__(self, base: Evaluation, changes: Mapping[Node, Change] | None = None) -> None:
        """Each change is applied to its value once that is found, before anything uses it."""
        vars(self).update(vars(base))
        self.base, self._own = base, changes or {}
        self.changes: Mapping[Node, Change] = {
            **(base.changes if isinstance(base, Trial) else {}),
            **self._own,
        }
        self._unchanged: dict[Node, Cell] = {}
        self._reached: dict[str, bool] = {}
        self._start()

    def beside(self, table: str) -> Evaluation:
        other = self.base.beside(table)
        return self if other is self.base else other

    def before_change(self, node: Node) -> Cell:
        """A value as its formula gave it, from arguments that may have been changed."""
        cell = self.cell(node)
        return self._unchanged.get(node, cell)

    def reaches(self, name: str) -> bool:
        """Whether anything that a provision used, or an axis that it lies on, is different here."""
        if name in self._reached:
            return self._reached[name]
        used = list(self.base.uses.get(name, ()))
        old = self.base.cells.get(Node("provision", name))
        reached = any(map(self._differs, used))
        if not isinstance(old, Deferred):  # That may yet use more, so its answer is not kept.
            reached = reached or any(map(self._moved, old.axes if old else ()))
            self._reached[name] = reached
        if not reached:
            self.uses[name] = {**self.uses.get(name, {}), **dict.fromkeys(used)}
        return reached

    def _differs(self, node: Node) -> bool:
        old = self.base.cells[node]
        if isinstance(old, Deferred) and node not in self.changes:
            return self.reaches(node.name) or any(map(self._moved, old.axes))
        return self.cell(node) is not old

    def _moved(self, axis: str) -> bool:
        if (rows := self.registry.derived.get(axis)) is None:
            return False
        self.base.grid[axis]  # Building it records what it uses.
        return self.reaches(rows.name)

    def _is_new(self, node: Node) -> bool:
        if node.origin == "provision":
            old = self.base.cells.get(node)
            return old is None or isinstance(old, Deferred) or self.reaches(node.name)
        return node.origin in ("column", "axis") and self._moved(node.name.partition(".")[0])

    def _find(self, node: Node, kind: Kind) -> Cell:
        if self._is_new(node):
            cell = super()._find(node, kind)
        else:
            cell = self.base.cell(node, kind)
            if isinstance(self.base, Trial) and node in self.base.changes:
                if node not in self._own:
                    self._unchanged[node] = self.base.before_change(node)
                    return cell
                cell = self.base.before_change(node)
        if node in self.changes:
            self._unchanged[node], cell = cell, self.changes[node](cell)
        old = self.base.cells.get(node)
        if old is None or old is cell or isinstance(old, Deferred):
            return cell
        if any(map(self._moved, cell.axes)):
            return cell
        return old if alike(old, cell) else cell

    def find_rows(self, name: str, provision: Provision) -> Rows:
        return super().find_rows(name, provision) if self._moved(name) else self.base.rows[name]


class Swap(NamedTuple):
    """One change that makes an evaluation more like another."""

    borrowed: frozenset[Node]
    struck: frozenset[tuple[str, str]] = frozenset()
    """Factors to leave out, each as a provision's name and its argument."""


class SwapTrial(Trial):
    """One evaluation, with some inputs, constants or formulas taken from another."""

    def __init__(self, base: Evaluation, donor: Evaluation, swap: Swap) -> None:
        super().__init__(base)
        self.donor, (self.borrowed, self.struck) = donor, swap

    def _lends(self, node: Node) -> bool:
        """What only the donor ever needed is the donor's too."""
        if node in self.borrowed:
            return True
        if node.origin == "provision":
            return node.name not in self.base.uses and node.name in self.donor.uses
        cell = None if node in self.base.cells else self.donor.cells.get(node)
        own = node.origin in ("input", "constant")
        return own and cell is not None and all(map(self._shared, cell.axes))

    def _shared(self, axis: str) -> bool:
        return self.base.grid[axis].size == self.donor.grid[axis].size

    def _side(self, node: Node) -> Evaluation:
        return self.donor if self._lends(node) else self.base

    def active(self, name: str) -> tuple[Provision, Mapped] | None:
        return self._side(Node("provision", name)).active(name)

    def argument(self, provision: Provision, name: str) -> tuple[Evaluation, Node]:
        parameter = provision.parameters[name]
        if parameter.ref and (table := parameter.ref.beside):
            ev = self._side(Node("section", table)).beside(table)
            return ev, ev.names.resolve(provision, parameter)
        names = self._side(Node("provision", provision.name)).names
        return self, names.resolve(provision, parameter)

    def reaches(self, name: str) -> bool:
        own = any(user == name for user, _ in self.struck) or self._lends(Node("provision", name))
        return own or super().reaches(name)

    def argument_cell(self, provision: Provision, name: str) -> Cell:
        struck = (provision.name, name) in self.struck
        return Cell((), 1.0) if struck else super().argument_cell(provision, name)

    def _moved(self, axis: str) -> bool:
        return Node("axis", axis) in self.borrowed or super()._moved(axis)

    def _find(self, node: Node, kind: Kind) -> Cell:
        if node.origin == "rebased" and not self.base.cell(node).data:
            return self.donor.cell(node)  # Results that either side scales are scaled in a blend.
        if {Node("input", node.name), Node("provision", node.name), node} <= self.borrowed:
            return self.donor.value(node.name)  # An input that one side holds within bounds.
        if node.origin not in ("provision", "axis", "column") and self._lends(node):
            return self.donor.cell(node, kind)
        return super()._find(node, kind)

    def build_axis(self, name: str) -> Axis:
        lent = Node("axis", name) in self.borrowed
        return self.donor.build_axis(name) if lent else super().build_axis(name)
