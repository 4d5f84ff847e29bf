"""What differs between two evaluations at the bottom of the graph, or in a formula."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from checker.comparing.comparison import CauseKind
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.trials import Swap, alike
from checker.engine.formula.terms import Term
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.verify import formula_of
from checker.engine.working.expressions import plain
from checker.engine.working.transcription import definitions, symbolic

Form = Literal["rows", "value", "bound", "formula", "factor", "coverage"]


class Use(NamedTuple):
    """A factor that only one side's formula has."""

    user: str
    argument: str
    in_first: bool
    alone: bool
    """Nothing else in that formula differs."""


@dataclass(frozen=True, eq=False)
class Difference:
    name: str
    kind: CauseKind
    form: Form
    nodes: tuple[Node, ...]
    """What differs."""
    made: Swap | None
    """How to make this change alone to the first side, where that can be done."""
    undone: Swap | None
    uses: tuple[Use, ...] = ()

    @property
    def tables(self) -> list[str]:
        """Of a difference in rows."""
        return [node.name for node in self.nodes if node.origin == "section"]


def _borrowing(name: str, kind: CauseKind, form: Form, nodes: Iterable[Node]) -> Difference:
    swap = Swap(frozenset(nodes))
    return Difference(name, kind, form, tuple(sorted(swap.borrowed)), swap, swap)


def _same_rows(a: Evaluation, b: Evaluation, table: str) -> bool:
    """Whether one side's columns can stand beside the other's."""
    ours, theirs = a.inputs.tables.get(table), b.inputs.tables.get(table)
    if ours is theirs:
        return True
    if ours is None or theirs is None or (ours.basis != theirs.basis and _holds_results(a, table)):
        return False
    x, y = (Evaluation.build_axis(ev, a.registry.tables[table].axis) for ev in (a, b))
    keyed_alike = all(np.array_equal(x.keys[parent], y.keys[parent]) for parent in x.keys)
    named_alike = all(
        np.array_equal(ours.columns[name].values, theirs.columns[name].values)
        for name in a.registry.tables[table].unique
        if name in ours.columns and name in theirs.columns
        if ours.columns[name].values.dtype.kind == "U"
    )
    return (x.size, x.labels) == (y.size, y.labels) and keyed_alike and named_alike


def _holds_results(ev: Evaluation, table: str) -> bool:
    parameters = (p for each in ev.registry.of(Provision) for p in each.parameters.values())
    return any(p.ref and p.ref.beside == table for p in parameters)


def _replaced_tables(a: Evaluation, b: Evaluation) -> Iterator[Difference]:
    """Tables whose rows differ. Those that refer to each other can only change together."""
    registry = a.registry
    groups = [{name} for name in registry.tables if not _same_rows(a, b, name)]
    for spec in registry.inputs.values():
        if spec.refers in registry.table_of_axis and spec.required:
            pair = {spec.name.partition(".")[0], registry.table_of_axis[spec.refers].name}
            joined = [group for group in groups if group & pair]
            groups = [group for group in groups if not group & pair]
            groups += [set().union(*joined)] * bool(joined)
    for group in groups:
        nodes = {Node("input", name) for name in registry.inputs if name.partition(".")[0] in group}
        nodes |= {Node("section", name) for name in group}
        nodes |= {Node("axis", registry.tables[name].axis) for name in group}
        yield _borrowing(", ".join(sorted(group)), "input", "rows", nodes)


def _leaf(a: Evaluation, b: Evaluation, node: Node) -> Difference:
    stated = any(ev.inputs.entries.get(node.name) for ev in (a, b)) or node.origin == "section"
    stated |= node.origin == "input" and not any(node.name in e.selection.constants for e in (a, b))
    return _borrowing(node.name, "input" if stated else "provision", "value", [node])


def arguments(ev: Evaluation, provision: Provision) -> dict[Node, str]:
    """An input that an amendment bounds is still that input."""
    nodes = {ev.names.resolve(provision, p): key for key, p in provision.parameters.items()}
    return {
        Node("input", n.name) if ev.names.bounds_input(n.name) else n: k for n, k in nodes.items()
    }


def _without(provision: Provision, symbols: Iterable[str]) -> str:
    """A formula's text with these factors struck out."""
    formula = formula_of(provision)
    parts = (
        [symbolic(formula), *(e for _, e in definitions(formula))] if formula is not None else []
    )
    text = "; ".join(map(plain, parts))
    for symbol in symbols:
        text = re.sub(rf" [×/] {symbol}\b(?![\^(])|\b{symbol} × ", "", text)
    return text


def _factors_of(t: Term | None) -> set[str]:
    """The arguments that multiply or divide a whole formula."""
    if t is None or t.op not in ("*", "/", "cite", "marked", "argument"):
        return set()
    parts = t.args if t.op in ("*", "/") else t.args[:1]
    return {t.data[2]} if t.op == "argument" else set().union(*map(_factors_of, parts))


def _swap(uses: list[Use], from_first: bool) -> Swap | None:
    """None where the factor cannot be put in without another change coming with it."""
    lacking = [use for use in uses if use.in_first != from_first]
    if not all(use.alone for use in lacking):
        return None
    struck = frozenset((use.user, use.argument) for use in uses if use not in lacking)
    return Swap(frozenset(Node("provision", use.user) for use in lacking), struck)


def _formulas(a: Evaluation, b: Evaluation) -> Iterator[Difference]:
    """A renumbered clause is no difference. A factor that comes, goes or moves is one, by name.

    So is all of a topic that is built in for one side's edition alone.
    """
    factors: dict[Node, list[Use]] = {}
    lacking: dict[tuple[str, bool], list[Node]] = {}
    for name in sorted(a.uses.keys() & b.uses.keys()):
        if not (x := a.active(name)) or not (y := b.active(name)):
            continue
        old, new = arguments(a, x[0]), arguments(b, y[0])
        if bool(x[1].not_checked) != bool(y[1].not_checked):
            topic = x[0].topic, bool(x[1].not_checked)
            lacking.setdefault(topic, []).append(Node("provision", name))
            continue
        if x[0] is y[0] and old == new:
            continue
        gone, come = old.keys() - new.keys(), new.keys() - old.keys()
        rest = _without(x[0], (old[n] for n in gone)), _without(y[0], (new[n] for n in come))
        sides = ((x[0], {old[n] for n in gone}), (y[0], {new[n] for n in come}))
        replaced = gone and come and any(keys - _factors_of(formula_of(p)) for p, keys in sides)
        if replaced or rest[0] != rest[1] or not (lone := sorted(gone | come)):
            yield _borrowing(name, "provision", "formula", [Node("provision", name)])
            continue
        for node in lone:
            use = Use(name, (old | new)[node], node in gone, len(lone) == 1)
            same = next((n for n in factors if n.name == node.name), node)
            factors.setdefault(same, []).append(use)
    for (topic_name, _), nodes in lacking.items():
        yield _borrowing(topic_name if nodes[1:] else nodes[0].name, "provision", "coverage", nodes)
    for node, uses in factors.items():
        swaps = _swap(uses, True), _swap(uses, False)
        yield Difference(node.name, "provision", "factor", (node,), *swaps, tuple(uses))


def differences(a: Evaluation, b: Evaluation) -> list[Difference]:
    """Among what both sides used. What one alone used comes with the formula that asks for it."""
    found = list(_replaced_tables(a, b))
    for name in sorted({*a.uses, *b.uses}):
        x, y = (ev.names.bounds_input(name) for ev in (a, b))
        if x != y and not alike(a.value(name), b.value(name)):
            nodes = Node("input", name), Node("provision", name)
            found.append(_borrowing(name, "provision", "bound", nodes))
    taken = {node for each in found if each.made for node in each.made.borrowed}
    for node in sorted((a.cells.keys() & b.cells.keys()) - taken):
        leaf = node.origin in ("input", "constant", "section", "edition")
        if leaf and not alike(a.cells[node], b.cells[node]):
            found.append(_leaf(a, b, node))
    return [*found, *_formulas(a, b)]
