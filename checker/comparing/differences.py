"""What differs between two evaluations at the bottom of the graph, or in a formula."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.comparing.comparison import CauseKind
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.trials import Swap, alike
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.verify import formula_of
from checker.engine.working.expressions import plain
from checker.engine.working.transcription import definitions, symbolic
from checker.units import NUMBER, TABLE, Kind


@dataclass(frozen=True)
class Difference:
    name: str
    kind: CauseKind
    change: str
    made: Swap | None
    """How to make this change alone to the first side, where that can be done."""
    undone: Swap | None


def _borrowing(name: str, kind: CauseKind, change: str, nodes: Iterable[Node]) -> Difference:
    swap = Swap(frozenset(nodes))
    return Difference(name, kind, change, swap, swap)


def _same_rows(a: Evaluation, b: Evaluation, table: str) -> bool:
    """Whether one side's columns can stand beside the other's."""
    ours, theirs = a.inputs.tables.get(table), b.inputs.tables.get(table)
    if ours is theirs:
        return True
    if ours is None or theirs is None or (ours.basis != theirs.basis and _holds_results(a, table)):
        return False
    x, y = (Evaluation.build_axis(ev, a.registry.tables[table].axis) for ev in (a, b))
    keyed_alike = all(np.array_equal(x.keys[parent], y.keys[parent]) for parent in x.keys)
    return (x.size, x.labels) == (y.size, y.labels) and keyed_alike


def _holds_results(ev: Evaluation, table: str) -> bool:
    parameters = (p for each in ev.registry.of(Provision) for p in each.parameters.values())
    return any(p.ref and p.ref.beside == table for p in parameters)


def _replaced_tables(a: Evaluation, b: Evaluation) -> Iterator[Difference]:
    """Tables with other rows. Those that refer to each other can only change together."""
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
        yield _borrowing(", ".join(sorted(group)), "input", "other rows", nodes)


def _shown(ev: Evaluation, cell: Cell, kind: Kind) -> str:
    """A value in a few words, or nothing where it is a column or a table."""
    if kind is TABLE or any(axis not in ev.registry.axes for axis in cell.axes):
        return ""
    known = ev.grid.full(np.asarray(cell.severity == KNOWN), cell.axes).ravel().tolist()
    values = ev.grid.full(cell.data, cell.axes).ravel().tolist()
    texts = [
        kind.show(x, ev.system) or "none" if has else "not given"
        for x, has in zip(values, known, strict=True)
    ]
    return " / ".join(texts if len(set(texts)) > 1 else texts[:1])


def _kind(ev: Evaluation, node: Node) -> Kind:
    """A constant takes the kind of an argument that reads it."""
    readers = (
        parameter.kind
        for name, used in ev.uses.items()
        if node in used and (found := ev.active(name))
        for parameter in found[0].parameters.values()
        if ev.names.resolve(found[0], parameter) == node
    )
    table = ev.cells[node].data.dtype == object
    return ev.names.kind(node) or (TABLE if table else next(readers, NUMBER))


def _leaf(a: Evaluation, b: Evaluation, node: Node) -> Difference:
    kind, cells = _kind(a, node), (a.cells[node], b.cells[node])
    before, after = _shown(a, cells[0], kind), _shown(b, cells[1], kind)
    change = f"{before} → {after}" if before else "other values"
    stated = any(ev.inputs.entries.get(node.name) for ev in (a, b)) or node.origin == "section"
    stated |= node.origin == "input" and not any(node.name in e.selection.constants for e in (a, b))
    return _borrowing(node.name, "input" if stated else "provision", change, [node])


def _arguments(ev: Evaluation, provision: Provision) -> dict[Node, str]:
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


class _Use(NamedTuple):
    """A factor that only one side's formula has."""

    user: str
    argument: str
    in_first: bool
    alone: bool
    """Nothing else in that formula differs."""


def _swap(uses: list[_Use], from_first: bool) -> Swap | None:
    """None where the factor cannot be put in without another change coming with it."""
    lacking = [use for use in uses if use.in_first != from_first]
    if not all(use.alone for use in lacking):
        return None
    struck = frozenset((use.user, use.argument) for use in uses if use not in lacking)
    return Swap(frozenset(Node("provision", use.user) for use in lacking), struck)


def _factor(a: Evaluation, b: Evaluation, name: str, uses: list[_Use]) -> Difference:
    found = a.active(name) or b.active(name)
    title = found[0].title if found and len(found[0].title) < 40 else "Factor"
    ways = {use.in_first for use in uses}
    verb = "moved" if len(ways) > 1 else "dropped" if True in ways else "added"
    change = f"{title[0].lower()}{title[1:]} {verb}"
    return Difference(name, "provision", change, _swap(uses, True), _swap(uses, False))


def _formulas(a: Evaluation, b: Evaluation) -> Iterator[Difference]:
    """A renumbered clause is no difference. A factor that comes, goes or moves is one, by name."""
    factors: dict[str, list[_Use]] = {}
    for name in sorted(a.uses.keys() & b.uses.keys()):
        if not (x := a.active(name)) or not (y := b.active(name)):
            continue
        old, new = _arguments(a, x[0]), _arguments(b, y[0])
        if x[0] is y[0] and old == new and bool(x[1].not_checked) == bool(y[1].not_checked):
            continue
        gone, come = old.keys() - new.keys(), new.keys() - old.keys()
        rest = _without(x[0], (old[n] for n in gone)), _without(y[0], (new[n] for n in come))
        if rest[0] != rest[1] or not (lone := sorted(gone | come)):
            yield _borrowing(name, "provision", "another formula", [Node("provision", name)])
            continue
        for node in lone:
            use = _Use(name, (old | new)[node], node in gone, len(lone) == 1)
            factors.setdefault(node.name, []).append(use)
    yield from (_factor(a, b, name, uses) for name, uses in factors.items())


def differences(a: Evaluation, b: Evaluation) -> list[Difference]:
    """Among what both sides used. What one alone used comes with the formula that asks for it."""
    found = list(_replaced_tables(a, b))
    for name in sorted({*a.uses, *b.uses}):
        x, y = (ev.names.bounds_input(name) for ev in (a, b))
        if x != y and not alike(*(cells := [ev.value(name) for ev in (a, b)])):
            change = " → ".join(_shown(a, cell, a.registry.inputs[name].kind) for cell in cells)
            found.append(
                _borrowing(
                    name, "provision", change, [Node("input", name), Node("provision", name)]
                )
            )
    taken = {node for each in found if each.made for node in each.made.borrowed}
    for node in sorted((a.cells.keys() & b.cells.keys()) - taken):
        leaf = node.origin in ("input", "constant", "section", "edition")
        if leaf and not alike(a.cells[node], b.cells[node]):
            found.append(_leaf(a, b, node))
    return [*found, *_formulas(a, b)]
