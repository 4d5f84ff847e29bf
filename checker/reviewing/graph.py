"""An audited evaluation, with what review asks of it again and again."""

from functools import cache

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import Mark, MarkSet
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import core
from checker.engine.evaluation.subjects import matching
from checker.engine.formula.terms import REMARKS
from checker.engine.rulebook.names import Node
from checker.errors import InputError
from checker.reviewing.claims import Claim
from checker.reviewing.naming import provision_of
from checker.units import Kind


@cache
def _bare(marks: MarkSet) -> MarkSet:
    return frozenset(Mark(m.kind, "") for m in marks if m.kind not in REMARKS)


class Graph:
    def __init__(self, ev: Evaluation) -> None:
        self.ev = ev
        self.cell, self.upstream = cache(self._cell), cache(self._upstream)
        self.elements, self.names_in = cache(self._elements), cache(self._names_in)
        self.lookalikes: dict[Node, list[tuple[Node, float]]] = {}

    def _names_in(self, topic: str) -> list[str]:
        names = (
            x.rpartition(".") for x in {**self.ev.registry.provisions, **self.ev.registry.inputs}
        )
        return [name for head, _, name in names if head == topic]

    def _cell(self, node: Node, kind: Kind) -> Cell:
        cell = self.ev.cell(node, kind)
        return Cell(cell.axes, cell.data, cell.marks.map(_bare))

    def _upstream(self, node: Node) -> frozenset[Node]:
        self.ev.cell(node)
        return frozenset(self.ev.upstream(node.name) if node.origin == "provision" else ())

    def under(self, node: Node) -> frozenset[Node]:
        """A value, and all that it rests on."""
        return self.upstream(node) | {node}

    def depth(self, node: Node) -> int:
        """How many values it rests on. A rule's caveats do not count."""
        rule = provision_of(self.ev, node)
        if not rule or rule.role != "check":
            return len(self.upstream(node))
        keys = (t.data[2] for t in core(rule).walk() if t.op == "argument")
        used = {self.ev.argument(rule, key)[1] for key in keys} & self.upstream(node)
        return len(used.union(*map(self.upstream, used)))

    def _elements(self, claim: Claim, axes: tuple[str, ...]) -> dict[str, Array]:
        """The positions along these axes that have a claim's subject."""
        try:
            here = matching(self.ev, Cell(axes, 0), claim.said.subject, claim.name)
        except InputError:
            here = np.zeros(self.ev.grid.shape(axes), bool)
        positions = np.nonzero(here) if axes else ()
        return self.ev.grid.complete(dict(zip(axes, positions, strict=True)))
