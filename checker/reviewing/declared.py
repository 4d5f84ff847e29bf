"""What the rules declare for review: slips by name, what the code permits, and levels of load."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.alternatives import Alternative, LoadLevel
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.subjects import element
from checker.engine.formula.refusals import FormulaError
from checker.engine.rulebook.names import Node
from checker.errors import InputError
from checker.reviewing.batch import Batch, Edit, Site, Version
from checker.reviewing.claims import Claim, is_load
from checker.reviewing.graph import Graph
from checker.reviewing.naming import in_sentence
from checker.reviewing.slips import LIKELY, Slip, said


def _edit(formula: Provision, condition: Provision | bool, permitted: bool) -> Edit:
    """Ours stands where the other cannot be found, or is not of the wanted sort."""

    def edit(batch: Batch, own: Cell) -> Cell:
        other = batch.interpreter(formula, own).cell(formula.formula)
        test = Cell((), condition)
        if isinstance(condition, Provision):
            test = batch.interpreter(condition).cell(condition.formula)
        axes, (own, other, test) = batch.grid.meet(own, other, test)
        allowed = test.data.astype(bool) & (test.severity == KNOWN)
        taken = (allowed == permitted) & (other.severity == KNOWN)
        return Cell(axes, np.where(taken, other.data, own.data), own.marks)

    return edit


def _formulas(ev: Evaluation, each: Alternative, value: str) -> tuple[Provision, Provision | bool]:
    """Refuses those that cannot be traced."""
    plugin = ev.registry.owner(each)
    formulas = each.formulas(value, "" if plugin in ev.registry.builtin else plugin)
    try:
        for formula in (x for x in formulas if isinstance(x, Provision)):
            formula.formula  # noqa: B018
    except FormulaError as error:
        raise InputError(f"plugin {plugin}: {each.name}: {error}") from None
    return formulas


class Declared:
    """The alternatives that change something in this model."""

    def __init__(self, graph: Graph, wanted: frozenset[Node]) -> None:
        self.graph, self.ev = graph, graph.ev
        found: dict[tuple[str, bool], dict[Site, Edit]] = {}
        plain = Batch(graph, [Version()])
        for each in self.ev.registry.of(Alternative):
            nodes = (self.ev.names.node(value) for value in each.values)
            for node in (node for node in nodes if node and node in wanted):
                formula, condition = _formulas(self.ev, each, node.name)
                own = plain.cell(node, formula.kind)
                for permitted in (
                    (True, False) if isinstance(condition, Provision) else (condition,)
                ):
                    edit = _edit(formula, condition, permitted)
                    if changes(plain, own, plain.applied(edit, own)):
                        found.setdefault((each.words, permitted), {})[Site(node)] = edit
        self.options, self.slips = (
            [
                Slip(said(in_sentence(words)), 2 * LIKELY, words, edits, in_use=True, declared=True)
                for (words, permitted), edits in found.items()
                if permitted == wanted_sort
            ]
            for wanted_sort in (True, False)
        )


def changes(batch: Batch, own: Cell, other: Cell) -> bool:
    """Whether a value is another somewhere."""
    _, (a, b) = batch.grid.meet(own, other)
    if a.data.dtype.kind != b.data.dtype.kind:
        return False
    known = (a.severity == KNOWN) & (b.severity == KNOWN)
    if a.data.dtype.kind != "f":
        return bool((known & (a.data != b.data)).any())
    with np.errstate(invalid="ignore"):
        return bool(
            (known & (a.data != b.data) & ~(abs(a.data - b.data) < 1e-9 * abs(a.data))).any()
        )


def _factor(ev: Evaluation, level: LoadLevel, claim: Claim) -> float | None:
    """What a level does to a claim, if that is one of its loads."""
    subject = claim.said.subject
    if not (
        claim.name.startswith(tuple(level.of))
        and (claim.part in ("demand", "ratio") or (is_load(claim.kind) and not claim.part))
    ):
        return None
    if any(subject.get(key, label) != label for key, label in level.where.items()):
        return None
    if not isinstance(level.factor, str):
        return level.factor
    index = element(ev, ev.cell(claim.node), subject, claim.name, rule=bool(claim.part))
    cell = ev.value(level.factor)
    if index is None or not set(cell.axes) <= set(index):
        return None
    factor = float(cell.value_at(index))
    return factor if factor == factor else None


def permitted_levels(ev: Evaluation, claim: Claim) -> dict[str, float]:
    levels = (level for level in ev.registry.of(LoadLevel) if level.permitted)
    found = {level.name: _factor(ev, level, claim) for level in levels}
    return {"": 1.0} | {words: x for words, x in found.items() if x and x != 1}


def wrong_levels(ev: Evaluation) -> Iterator[Slip]:
    for level in (level for level in ev.registry.of(LoadLevel) if not level.permitted):
        factor: Callable[[Claim], float | None] = partial(_factor, ev, level)
        yield Slip(said(level.name), 2 * LIKELY, level.name, factor=factor)
