"""What each wrong number would do to the ledger's rows, if it were right."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.interpreter import ratios
from checker.engine.arrays.marks import KNOWN, NOT_AUDITED
from checker.engine.arrays.reductions import Grouping
from checker.engine.evaluation.judging import PASSES, scores
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import TRIAL, Batch, Version, batches
from checker.reviewing.claims import Claim, status_of
from checker.reviewing.graph import Graph
from checker.reviewing.review import ChangedVerdict, Effect


@dataclass
class Consequences:
    verdicts: list[ChangedVerdict] = field(default_factory=list)
    raises: set[bool] = field(default_factory=set)
    """True if it raises some ratio, and False if it lowers one."""

    @property
    def effect(self) -> Effect | None:
        if len(self.raises) != 1:
            return "mixed" if self.raises else None
        return "conservative" if True in self.raises else "unconservative"


def _add_rule(batch: Batch, node: Node, found: Sequence[Consequences]) -> None:
    ours, theirs, grid = batch.ev.cell(node), batch.worked(node), batch.grid
    active = batch.ev.active(node.name)
    per = ours.axes if not active or active[0].per is None else active[0].per
    axes = grid.join(ours.axes, theirs.axes, [TRIAL])
    ours, theirs = grid.onto(ours, axes), grid.onto(theirs, axes)
    over = tuple(axis for axis in axes if axis not in (*per, TRIAL))
    group = Grouping(grid, axes, over, tuple(axis for axis in per if axis not in axes))

    def worst(array: Array) -> Array:
        whole = grid.full(group.reduce(np.maximum, array, -np.inf), group.axes)
        return np.moveaxis(whole, group.axes.index(TRIAL), 0)

    own, level = np.where(ours.severity == KNOWN, ratios(ours), -np.inf), theirs.severity
    other = np.where(level == KNOWN, ratios(theirs), np.where(level >= NOT_AUDITED, -np.inf, own))
    a, b = worst(own), worst(np.where(ours.severity == KNOWN, other, -np.inf))
    judged = (a > -np.inf) & (worst(scores(ours)) != PASSES)
    with np.errstate(invalid="ignore"):
        changed = judged & ((a > PASSES) != (b > PASSES))
        shifted = changed | (judged & (b > -np.inf) & (abs(b - a) > 1e-9 * abs(a)))
    kept = [axis for axis in group.axes if axis != TRIAL]
    for i, each in enumerate(found):
        each.raises.update((b[i] > a[i])[shifted[i]].tolist())
        rows = [
            (grid.complete(dict(zip(kept, at, strict=True))), tuple(at))
            for at in np.argwhere(changed[i])
        ]
        for index, at in sorted(rows, key=lambda row: [row[0][axis] for axis in per]):
            reported = status_of(b[i][at]) if b[i][at] > -np.inf else "not_applicable"
            subject = batch.ev.grid.subject(per, index)
            each.verdicts.append(ChangedVerdict(node.name, subject, reported, status_of(a[i][at])))


def _of_rule(graph: Graph, claim: Claim) -> Consequences:
    """A stated demand, limit, ratio or verdict touches its own row alone."""
    ours, stated = claim.read(graph.ev, "ratio").value, claim.stated
    if not isinstance(ours, float):
        return Consequences()
    if not isinstance(stated, float):
        stated = 0.0 if claim.fits("pass") else float("inf")
    elif claim.part != "ratio":
        side = claim.read(graph.ev).value
        change = stated / side if isinstance(side, float) and side and stated else 1.0
        stated = ours * change if claim.part == "demand" else ours / change
    found = Consequences()
    if claim.part == "status":
        found.raises.add(not claim.fits("pass"))
    elif stated != ours:
        found.raises.add(stated > ours)
    if status_of(stated) != status_of(ours):
        found.verdicts.append(
            ChangedVerdict(claim.name, claim.said.subject, status_of(stated), status_of(ours))
        )
    return found


def consequences(
    graph: Graph, rules: Sequence[str], claims: Sequence[Claim]
) -> Iterator[tuple[Claim, Consequences]]:
    values = [claim for claim in claims if claim.part is None]
    found = [Consequences() for _ in values]
    stated = {claim.node for claim in values}
    nodes = [Node("provision", rule) for rule in rules if graph.ev.active(rule)]
    nodes = [node for node in nodes if not stated.isdisjoint(graph.upstream(node))]
    done = 0
    for batch in batches(graph, [Version((), [claim]) for claim in values], nodes):
        for node in filter(batch.reaches, nodes):
            _add_rule(batch, node, found[done : done + batch.size])
        done += batch.size
    yield from zip(values, found, strict=True)
    yield from ((claim, _of_rule(graph, claim)) for claim in claims if claim.part)
