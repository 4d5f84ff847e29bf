"""A calculation about a few of a large model's members is traced in a model of those alone."""

from collections.abc import Sequence

import numpy as np

from checker.engine.declarations.declaration import Batching
from checker.engine.evaluation.copies import with_only
from checker.engine.evaluation.evaluation import Evaluation
from checker.errors import InputError
from checker.reviewing.claims import Claim, moved

FEWEST = 200
"""In a smaller model it would save little."""


def narrowed(ev: Evaluation, claims: Sequence[Claim]) -> Evaluation:
    """The smaller model serves only if it gives our figure for every stated number."""
    small = ev
    for axis in (each.element for each in ev.registry.of(Batching)):
        labels, table = ev.grid[axis].labels or (), ev.registry.table_of_axis[axis].name
        named = {claim.said.subject.get(axis) for claim in claims} - {None}
        if named and len(labels) >= max(FEWEST, 2 * len(named)) and not ev.inputs.earlier:
            small = with_only(small, table, np.flatnonzero([label in named for label in labels]))
    if small is ev:
        return ev
    try:
        pairs = [(claim.read(ev), claim.read(small)) for claim in claims]
    except InputError:
        return ev
    return ev if any(moved(a.value, b.value) or a[1:] != b[1:] for a, b in pairs) else small
