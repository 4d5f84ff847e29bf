"""Finds the elements of a value that a user names by their labels."""

from collections.abc import Mapping

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import ABSENT, KNOWN
from checker.engine.arrays.windows import Window
from checker.engine.evaluation.evaluation import Batch, Evaluation
from checker.engine.evaluation.judging import scores
from checker.engine.rulebook.names import Node
from checker.errors import InputError, suggest


def matching(ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str) -> Array:
    """Which elements of a cell have this subject."""
    fits = np.zeros(ev.grid.shape(cell.axes), bool)
    fits[np.ix_(*_places(ev, cell, subject, name))] = True
    return fits


def _places(ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str) -> list[Array]:
    """On each of a cell's axes, the positions that have this subject."""
    grid = ev.grid
    keys = {key for axis in cell.axes for key in grid.all_subjects(axis)}
    if "combination" in keys and "case" not in keys:  # A case may be a combination.
        subject = {"combination" if key == "case" else key: x for key, x in subject.items()}
    places = []
    for axis in cell.axes:
        fits = np.ones(grid[axis].size, bool)
        for key, labels in grid.all_subjects(axis).items():
            if key in subject:
                if subject[key] not in (known := grid.whole.all_subjects(axis)[key]):
                    remedy = suggest(subject[key], known)
                    raise InputError(f"{name} has no {key} '{subject[key]}'; {remedy}")
                fits &= labels == subject[key]
        places.append(np.flatnonzero(fits))
    unused = set(subject) - keys
    if unused and cell.axes and not any(k in ev.registry.axes for k in unused):
        raise InputError(f"{name} does not vary by {' or '.join(sorted(unused))}; leave that out")
    return places


def _best(
    ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str, rule: bool
) -> tuple[float, dict[str, int] | None]:
    places = _places(ev, cell, subject, name)
    spots = dict(zip(cell.axes, np.ix_(*places), strict=True))
    own = cell.moved(cell.axes, lambda array: np.asarray(cell.take(array, spots)))
    fits = np.broadcast_to(own.severity != ABSENT, [len(each) for each in places])
    if not fits.any():
        return -np.inf, None
    lowest = np.finfo(float).min
    score = np.maximum(scores(own), lowest) if rule else np.asarray(own.severity == KNOWN, float)
    score = np.where(fits, score, -np.inf)
    position = np.unravel_index(flat := np.argmax(score), fits.shape)
    index = {a: int(each[i]) for a, each, i in zip(cell.axes, places, position, strict=True)}
    return score.flat[flat], ev.grid.outward(ev.grid.complete(index))


def element(
    ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str, rule: bool
) -> dict[str, int] | None:
    """Among the elements with this subject, a rule's worst or a value's first."""
    return _best(ev, cell, subject, name, rule)[1]


def _elsewhere(window: Window, subject: Mapping[str, str]) -> bool:
    here, there = (grid[window.axis].labels or () for grid in (window, window.whole))
    return (label := subject.get(window.axis)) not in here and label in there


def element_of(ev: Evaluation, node: Node, subject: Mapping[str, str]) -> dict[str, int] | None:
    """The same, a batch at a time."""
    found = ev.active(node.name) if node.origin == "provision" else None
    rule, best = bool(found and found[0].role == "check"), []
    for part in ev.batches(found[0]) if found else [ev]:
        if isinstance(part, Batch) and _elsewhere(part.grid, subject):
            continue
        if part is ev or (part.cell(node).severity != ABSENT).any():
            best.append(_best(part, part.cell(node), subject, node.name, rule))
    return max(best, key=lambda each: each[0], default=(0, None))[1]
