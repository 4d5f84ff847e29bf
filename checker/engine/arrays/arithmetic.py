"""Operations on numbers, element by element."""

from collections.abc import Callable
from functools import cache, partial, reduce
from math import isnan
from typing import Any

import numpy as np

from checker.engine.arrays import Array, some
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter, Operations, same_type
from checker.engine.arrays.marks import (
    KNOWN,
    NO_CITATION,
    NO_MARKS,
    UNDEFINED,
    add_where,
    first_cited,
    union,
)
from checker.engine.formula.terms import Term, shown_as
from checker.units import WORDS, Kind, adopted, scale, ureg

# Values this close are equal, so that a limit met exactly is met in any units.
TOLERANCE = 1e-9
_BISECTIONS = 52
_unit = cache(ureg.Unit)
_LARGE = 10_000
_ARITHMETIC: dict[str, np.ufunc] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
    "abs": np.abs,
}


def _elementwise(function: Callable[..., Any]) -> Callable[[Interpreter, Term], Cell]:
    def operation(interp: Interpreter, t: Term) -> Cell:
        return _apply(interp, function, *map(interp.cell, t.args))

    return operation


def _arithmetic(function: np.ufunc) -> Callable[[Interpreter, Term], Cell]:
    """Works in the array of a large operand that nothing else uses, and forgets that operand."""

    def operation(interp: Interpreter, t: Term) -> Cell:
        operands = [interp.cell(part) for part in t.args]
        for i, part in enumerate(t.args):
            if part.uses == 1 and part.op in _ARITHMETIC and operands[i].data.size > _LARGE:
                del interp.parts[part.serial]
                return _apply(interp, partial(_into, function, i), *operands)
        return _apply(interp, function, *operands)

    return operation


def _into(function: np.ufunc, i: int, *arrays: Array) -> Any:
    fits = arrays[i].shape == np.broadcast_shapes(*(a.shape for a in arrays))
    return function(*arrays, out=arrays[i] if fits and arrays[i].dtype == float else None)


def _apply(interp: Interpreter, function: Callable[..., Any], *operands: Cell) -> Cell:
    axes, cells = interp.grid.meet(*operands)
    marks, citations = NO_MARKS, NO_CITATION
    for cell in cells:
        marks, citations = union(marks, cell.marks), first_cited(citations, cell.citations)
    return Cell(axes, function(*[cell.data for cell in cells]), marks, citations)


def defined(cell: Cell) -> Cell:
    """The cell, with a gap wherever arithmetic gave NaN: it must never steer a branch or pass."""
    data = cell.data
    if data.dtype.kind != "f":
        return cell
    if not (isnan(data.min()) if data.size > _LARGE else some(data != data)):
        return cell
    if cell.marks.codes is None and not cell.marks.gapless:
        return cell
    marks = add_where(cell.marks, np.asarray(np.isnan(data) & (cell.severity == KNOWN)), UNDEFINED)
    return Cell(cell.axes, cell.data, marks, cell.citations)


def _at_most(a: Array, b: Array) -> Any:
    if a.dtype.kind != "f":
        return a <= b
    return _nudged(a, -TOLERANCE) <= b if a.size < b.size else a <= _nudged(b, TOLERANCE)


def _nudged(x: Array, share: float) -> Any:
    if x.ndim:
        return x * (1 + share * np.sign(x))
    return (number := float(x)) * (1 + (share if number > 0 else -share))


def _equal(a: Array, b: Array) -> Any:
    exact = a.dtype.kind != "f" or (b.ndim == 0 and not b)
    return a == b if exact else _at_most(a, b) & _at_most(b, a)


_COMPARISONS: dict[str, Callable[[Array, Array], Any]] = {
    "<=": _at_most,
    ">=": lambda a, b: _at_most(b, a),
    "<": lambda a, b: ~_at_most(b, a),
    ">": lambda a, b: ~_at_most(a, b),
    "==": _equal,
    "!=": lambda a, b: ~_equal(a, b),
}


def _compare(interp: Interpreter, t: Term) -> Cell:
    axes, (a, b) = interp.grid.meet(*[defined(interp.cell(part)) for part in t.args])
    return Cell(axes, _COMPARISONS[t.op](*same_type(a.data, b.data)), union(a.marks, b.marks))


def _extreme(interp: Interpreter, t: Term) -> Cell:
    """min and max: every operand's marks, and the clause of the one that governs."""
    axes, (best, *others) = interp.grid.meet(*map(interp.cell, t.args))
    for other in others:
        a, b = same_type(best.data, other.data)
        citations = best.citations
        if a.dtype.kind != "f" or not (citations is other.citations is NO_CITATION):
            stays = np.asarray(_at_most(a, b) if t.op == "min" else _at_most(b, a))
            citations = citations.where(stays, other.citations)
        if a.dtype.kind == "f":
            data = np.minimum(a, b) if t.op == "min" else np.maximum(a, b)
        else:
            data = np.where(stays, a, b)
        best = Cell(axes, data, union(best.marks, other.marks), citations)
    return best


def _solve(interp: Interpreter, t: Term) -> Cell:
    """Bisection, for all elements at once."""
    unknown, residual, *bounds = t.args
    varying = {part for part in residual.walk() if any(p is unknown for p in part.walk())}

    def residual_at(trial: Cell) -> Cell:
        for part in varying:
            interp.forget(part)
        interp.parts[unknown.serial] = trial
        return defined(interp.cell(residual))

    limits = [interp.cell(bound) for bound in bounds]
    axes, (low, high, *ends) = interp.grid.meet(*limits, *map(residual_at, limits))
    a, b, sign = low.data, high.data, np.sign(ends[0].data)
    bracketed = np.asarray(sign * np.sign(ends[1].data) <= 0)
    for _ in range(_BISECTIONS if bracketed.any() else 0):
        middle = np.asarray((a + b) / 2)
        beyond = np.sign(interp.grid.onto(residual_at(Cell(axes, middle)), axes).data) == sign
        a, b = np.where(beyond & (sign != 0), middle, a), np.where(beyond & (sign != 0), b, middle)
    root = Cell(axes, np.where(bracketed, (a + b) / 2, np.nan))
    marks = reduce(union, (c.marks for c in (low, high, *ends)))
    residual_at(root)
    return defined(Cell(axes, root.data, marks))


def to_pint(data: Array, kind: Kind) -> Any:
    """An array as Python code receives it: a pint quantity, if it has a unit."""
    if kind in WORDS or not kind.us:
        return data
    return ureg.Quantity(data / scale(kind.us), _unit(kind.us))


def from_pint(value: Any, kind: Kind) -> Array:
    if kind in WORDS:
        return np.asarray(value)
    return np.asarray(np.multiply(adopted(value).m_as(_unit(kind.us)), scale(kind.us)))


def _compute(interp: Interpreter, t: Term) -> Cell:
    _, function, kind = t.data

    def call(*arrays: Array) -> Array:
        pairs = zip(np.broadcast_arrays(*arrays), t.args, strict=True)
        return from_pint(function(*(to_pint(a, shown_as(part)) for a, part in pairs)), kind)

    return _apply(interp, call, *map(interp.cell, t.args))


def _ratio(demand: Array, limit: Array) -> Any:
    """Demand over limit. Any demand on a limit of zero or less is infinitely over it."""
    if limit.ndim == 0 and limit == 1:
        return demand
    spent = limit <= 0
    ratio = demand / limit
    if some(spent):
        ratio = np.where(spent, np.where(demand > limit, np.inf, demand * 0.0), ratio)
    return ratio


def _share(interp: Interpreter, t: Term) -> Cell:
    """`ratio`: the limit is asked for, and its gaps count, only where there is a demand."""
    demand = interp.cell(t.args[0])
    if not (demand.data.size and (demand.data.flat[0] or demand.data.any())):
        return Cell(demand.axes, np.zeros((1,) * demand.data.ndim), demand.marks)
    limit = interp.cell(t.args[1])
    axes, (a, b) = interp.grid.meet(demand, limit)
    data, marks = _ratio(a.data, b.data), b.marks
    if not limit.marks.gapless:
        idle = np.asarray(a.data == 0)
        data, marks = np.where(idle, 0.0, data), NO_MARKS.where(idle, marks)
    return Cell(axes, data, union(a.marks, marks))


_FUNCTIONS: dict[str, Callable[[Array], Any]] = {
    "exp": np.exp,
    "ln": np.log,
    "atan": np.arctan,
    "sin": np.sin,
    "cos": np.cos,
    "floor": lambda x: np.floor(x + TOLERANCE * np.abs(x)),
}


OPERATIONS: Operations = {
    **{op: _arithmetic(function) for op, function in _ARITHMETIC.items()},
    "limit": _elementwise(_ratio),
    "ratio": _share,
    "function": lambda interp, t: _apply(interp, _FUNCTIONS[t.data], interp.cell(t.args[0])),
    **dict.fromkeys(_COMPARISONS, _compare),
    **dict.fromkeys(("min", "max"), _extreme),
    "solve": _solve,
    "compute": _compute,
}
