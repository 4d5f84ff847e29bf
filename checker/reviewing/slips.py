"""A change that might turn our number into a stated one."""

from collections.abc import Callable, Collection, Hashable
from dataclasses import dataclass, field

import numpy as np

from checker.engine.arrays import Array, Scalar
from checker.engine.arrays.axes import Cell
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Edit, Edits
from checker.reviewing.claims import Claim

EVERYDAY, LIKELY, POSSIBLE, RARE, FAR_FETCHED = 3.0, 1.0, 0.3, 0.08, 0.01
"""How often slips are made, beside one another."""


@dataclass(frozen=True, eq=False)
class Slip:
    words: Callable[[], str]
    """They complete "reproduced by". Few slips come to need them."""
    weight: float
    about: Hashable
    """The same for two ways of making one mistake, such as at a value and where it is used."""
    edits: Edits = field(default_factory=dict)
    factor: Callable[[Claim], float | None] | None = None
    """For a slip in how results are stated: what it does to each that it can touch."""
    in_use: bool = False
    """The value that it edits may be listed rightly, and only then misused."""
    from_tables: bool = False
    """Its hint goes on to give the tabulated values that it leads to."""
    innocent: bool = False
    """It is no more than rounding."""
    declared: bool = False
    """The rules know it by name."""

    def touches(self, nodes: Collection[Node]) -> bool:
        return any(site.node in nodes for site in self.edits)


def mapped(function: Callable[[Array], Array]) -> Edit:
    return lambda _, cell: Cell(cell.axes, function(cell.data), cell.marks)


def scaled(factor: float) -> Edit:
    return mapped(lambda data: data * factor)


def fixed(value: Scalar) -> Edit:
    return mapped(lambda _: np.asarray(value))


def said(words: str) -> Callable[[], str]:
    return lambda: words
