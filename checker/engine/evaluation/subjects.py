"""Finds the elements of a value that a user names by their labels."""

from collections.abc import Mapping

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import ABSENT, KNOWN
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import scores
from checker.errors import InputError, suggest


def matching(ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str) -> Array:
    """Which elements of a cell have this subject."""
    grid = ev.grid
    keys = {key for axis in cell.axes for key in grid.all_subjects(axis)}
    if "combination" in keys and "case" not in keys:  # A case may be a combination.
        subject = {"combination" if key == "case" else key: x for key, x in subject.items()}
    fits, unused = np.ones(grid.shape(cell.axes), bool), set(subject)
    for axis in cell.axes:
        for key, labels in grid.all_subjects(axis).items():
            if key in subject:
                unused.discard(key)
                if subject[key] not in labels:
                    remedy = suggest(subject[key], labels)
                    raise InputError(f"{name} has no {key} '{subject[key]}'; {remedy}")
                fits &= grid.onto(Cell((axis,), labels == subject[key]), cell.axes).data
    if unused and cell.axes and not any(k in ev.registry.axes for k in unused):
        raise InputError(f"{name} does not vary by {' or '.join(sorted(unused))}; leave that out")
    return fits


def element(
    ev: Evaluation, cell: Cell, subject: Mapping[str, str], name: str, rule: bool
) -> dict[str, int] | None:
    """Among the elements with this subject, a rule's worst or a value's first."""
    fits = matching(ev, cell, subject, name) & (cell.severity != ABSENT)
    if not fits.any():
        return None
    lowest = np.finfo(float).min
    score = np.maximum(scores(cell), lowest) if rule else np.asarray(cell.severity == KNOWN, float)
    flat = np.argmax(np.where(fits, score, -np.inf))
    position = np.unravel_index(flat, ev.grid.shape(cell.axes)) if cell.axes else ()
    return ev.grid.complete(dict(zip(cell.axes, map(int, position), strict=True)))
