"""Warnings of what an edition file's `at_least` or `at_most` does not reach."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.auditing.entries import Result
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.selection import UNAMENDED
from checker.terminal.text import listing

COUNTERPARTS = "counterparts"
"""The catalogue that gives, for a value, those that find the same quantity elsewhere."""


def _parts(ev: Evaluation, name: str, results: Sequence[Result]) -> Iterator[str]:
    """A bound on a total does not move its parts, and some rules rest on those."""
    if (kind := ev.names.kind(own := Node("provision", name))) and kind.us:
        used = ev.uses.get(name + UNAMENDED, ())
        parts = {n for n in used if n.origin == "provision" and ev.names.kind(n) is kind}
        upstream = {rule: ev.upstream(rule) for rule in dict.fromkeys(r.rule for r in results)}
        if rules := [r for r, up in upstream.items() if own not in up and parts & set(up)]:
            pieces = ", ".join(sorted(n.name for n in parts))
            yield (
                f"{', '.join(rules)}, which rest on {pieces}. Bound an input or a coefficient"
                " instead"
            )


def _would_move(ev: Evaluation, bound: Provision, mapped: Mapped, cell: Cell) -> bool:
    """Whether the bound would change this value, were it put on it."""

    def argument(name: str) -> Cell:
        ref = bound.parameters[name].ref
        return cell if ref and ref.unamended else ev.argument_cell(bound, name)

    held = ev.interpreter(bound, mapped, argument).cell(bound.formula)
    _, (old, new) = ev.grid.meet(cell, held)
    return bool(np.any((new.severity == KNOWN) & ~np.isclose(old.data, new.data, atol=0)))


def _counterparts(ev: Evaluation, name: str) -> Iterator[str]:
    """Those that this audit found, and that lie beyond the bound or may."""
    catalogue, active = ev.registry.catalogues.get(COUNTERPARTS), ev.active(name)
    if not (catalogue and active):
        return
    missed = [
        other
        for other in catalogue.load().get(name, ())
        if (cell := ev.cells.get(node := Node("provision", other)))
        and np.any(cell.severity == KNOWN)
        and (ev.names.kind(node) is not active[0].kind or _would_move(ev, *active, cell))
    ]
    if missed:
        yield f"{listing(missed)}. Give each a bound of its own, or bound an input instead"


def unreached(ev: Evaluation, results: Sequence[Result]) -> Iterator[str]:
    for name, mapped in ev.selection.provisions.items():
        if mapped.bounds:
            for text in (*_parts(ev, name, results), *_counterparts(ev, name)):
                yield f"{mapped.bounds[1].name}: the bound on {name} does not reach {text}"
