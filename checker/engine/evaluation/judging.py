"""A check's elements, reduced to the one that governs each subject."""

from dataclasses import dataclass, field, replace

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.arithmetic import TOLERANCE
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter, ratios
from checker.engine.arrays.marks import ABSENT, ERROR, KNOWN, NOT_AUDITED, NOT_CHECKED, SKIPPED
from checker.engine.arrays.reductions import Grouping
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.formula.terms import Term, shown_as
from checker.engine.formula.verdicts import unmarked
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Node
from checker.units import DIMENSIONLESS, Kind

PASSES = 1 + TOLERANCE

# A failure governs over what could not be checked, and that over any pass.
_RANK = np.empty(ABSENT + 1)
_RANK[[NOT_CHECKED, ERROR]] = PASSES
_RANK[SKIPPED] = np.finfo(float).min
_RANK[[KNOWN, NOT_AUDITED, ABSENT]] = -np.inf


def core(provision: Provision) -> Term:
    return unmarked(provision.formula)


def sides_kind(provision: Provision) -> Kind:
    """What a check's demand and limit are both shown as."""
    demand, limit = core(provision).args
    return shown_as(limit if demand.op == "literal" else demand)


def scores(cell: Cell) -> Array:
    level = cell.severity
    return np.where(level == KNOWN, ratios(cell), _RANK[level]) if level.any() else ratios(cell)


@dataclass(frozen=True)
class Judged:
    """A check's rows. `index` holds each row's position on each axis of `cell`."""

    cell: Cell
    subject_axes: tuple[str, ...]
    index: dict[str, Array]
    size: int
    demand: Cell | None = None
    limit: Cell | None = None
    parts: dict[str, Cell] = field(default_factory=dict)
    """The named pure numbers that the two sides used."""
    interp: Interpreter | None = None

    def column(self, cell: Cell, array: Array | None) -> Array:
        picked = 0 if array is None else cell.take(array, self.index)
        return np.asarray(picked) if np.ndim(picked) else np.broadcast_to(picked, self.size)


def _governing(ev: Evaluation, cell: Cell, per: tuple[str, ...], every: bool) -> Judged:
    if not cell.axes:
        return Judged(cell, (), {}, int(cell.severity not in (ABSENT, NOT_AUDITED)))
    over = () if every else tuple(axis for axis in cell.axes if axis not in per)
    by = () if every else tuple(axis for axis in per if axis not in cell.axes)
    index, found = Grouping(ev.grid, cell.axes, over, by).argmax(scores(cell))
    index = ev.grid.complete({axis: positions[found] for axis, positions in index.items()})
    if (size := int(found.sum())) and per:
        order = np.lexsort([index[axis] for axis in reversed(per)])
        index = {axis: positions[order] for axis, positions in index.items()}
    return Judged(cell, per, index, size)


def judge(ev: Evaluation, provision: Provision, mapped: Mapped, every: bool = False) -> Judged:
    """With `every`, a row for each element and not only the governing one."""
    interp, node = ev.interpreter(provision, mapped), Node("provision", provision.name)
    cell = ev.cells.get(node) or ev.run(provision, mapped, interp)
    judged = _governing(ev, cell, cell.axes if provision.per is None else provision.per, every)
    if not (judged.size and (cell.severity == KNOWN).any()) or core(provision).op != "limit":
        return judged
    demand, limit = map(interp.cell, core(provision).args)
    named = (t for t in core(provision).walk() if t.op == "let" and t.sort == DIMENSIONLESS)
    parts = {t.data[0]: interp.cell(t) for t in named if t.serial in interp.parts}
    return replace(judged, demand=demand, limit=limit, parts=parts, interp=interp)
