"""Blends that look only at what a difference can reach."""

from collections.abc import Collection

from checker.engine.arrays.axes import Cell
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.trials import Swap, SwapTrial
from checker.engine.rulebook.names import Node
from checker.units import NUMBER, Kind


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

    def _link(self, used: Node, user: Node) -> None:
        self.users.setdefault(used, []).append(user)

    def reach(self, swap: Swap) -> set[Node]:
        struck = (Node("provision", user) for user, _ in swap.struck)
        found = set(pending := [*swap.borrowed, *struck, *self.rescaled])
        for node in pending:
            pending += (new := set(self.users.get(node, ())) - found)
            found |= new
        return found


class NarrowTrial(SwapTrial):
    """Takes from its base, without a look, whatever lies outside `reach`."""

    def __init__(self, trace: Trace, swap: Swap, reach: Collection[Node]) -> None:
        super().__init__(trace.ev, trace.other, swap)
        self.reach = reach

    def reaches(self, name: str) -> bool:
        within = name not in self.base.uses or Node("provision", name) in self.reach
        return within and super().reaches(name)

    def cell(self, node: Node, kind: Kind = NUMBER) -> Cell:
        if node.origin == "provision" and node not in self.reach and node in self.base.cells:
            return self.base.cells[node]
        return super().cell(node, kind)
