"""The slips in a whole value: left out, taken for another, or read for another subject."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import partial

import numpy as np

from checker.engine.arrays import Array, Scalar
from checker.engine.arrays.arithmetic import defined
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.declaration import Remedy
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Batch, Edit, Site
from checker.reviewing.claims import Claim, is_load
from checker.reviewing.formulas import is_factor
from checker.reviewing.lookalikes import lookalikes
from checker.reviewing.naming import called, in_sentence, is_a_step, label_of, provision_of
from checker.reviewing.slips import (
    EVERYDAY,
    LIKELY,
    POSSIBLE,
    RARE,
    Slip,
    fixed,
    mapped,
    said,
    scaled,
)
from checker.reviewing.table_slips import FEW, nearest
from checker.reviewing.worked import origin
from checker.terminal.text import edition_text
from checker.units import FLAG, NUMBER, TABLE, TEXT, WORDS, Kind, dimension
from checker.units.parsing import parse_quantity

_DECIMALS = [
    (f"{10**n} times too {word}", 10.0 ** (sign * n), POSSIBLE / n)
    for n in (1, 2, 3)
    for word, sign in (("small", -1), ("large", 1))
]
_FEET = [("in feet, read as inches", 1 / 12, POSSIBLE), ("in inches, read as feet", 12.0, POSSIBLE)]
_LONGEST_LABEL = 26
_HALVES = [("halved", 0.5, RARE), ("doubled", 2.0, RARE)]


def _has_length(kind: Kind) -> bool:
    """Lengths and moments are what people write in both feet and inches."""
    return kind not in WORDS and dimension(kind.us) in (dimension("ft"), dimension("kip*ft"))


def of_result(about: Claim) -> Iterator[Slip]:
    """Slips in writing the figure down."""
    ways = [(f"a decimal slip: {words}", x, weight) for words, x, weight in _DECIMALS]
    if _has_length(about.kind) or about.part == "ratio":
        ways += [(f"a figure {words}", x, weight) for words, x, weight in _FEET]
    for words, x, weight in [*ways, ("the opposite sign", -1.0, POSSIBLE)]:
        factor = partial(lambda x, claim: x if claim.is_like(about) else None, x)
        yield Slip(said(words), 3 * weight, x, factor=factor)


def _known(cell: Cell) -> list[Scalar]:
    data, known = np.broadcast_arrays(cell.data, cell.severity == KNOWN)
    return list(np.unique(data[known]).tolist())


def _moved(axis: str, positions: Array) -> Edit:
    """Each element takes another's value, if that has one."""

    def edit(_: Batch, cell: Cell) -> Cell:
        if axis not in cell.axes:
            return cell
        dim = cell.axes.index(axis)
        other = cell.moved(cell.axes, lambda a: a.take(positions, dim) if a.shape[dim] > 1 else a)
        return Cell(cell.axes, np.where(other.severity == KNOWN, other.data, cell.data), cell.marks)

    return edit


def _renamed(old: str, new: str) -> Edit:
    return mapped(lambda data: np.where(data == old, new, data))


def _taken_from(other: Cell) -> Edit:
    def edit(batch: Batch, own: Cell) -> Cell:
        axes, (own, theirs) = batch.grid.meet(own, other)
        return Cell(axes, np.where(theirs.severity == KNOWN, theirs.data, own.data), own.marks)

    return edit


class Value:
    """One value that a wrong number rests on."""

    def __init__(self, world: Batch, node: Node, claim: Claim) -> None:
        self.world, self.ev, self.node, self.claim = world, world.ev, node, claim
        self.cell, self.kind = world.worked(node), world.ev.names.kind(node) or NUMBER
        self.spec = self.ev.registry.inputs[node.name] if node.origin == "input" else None
        self.provision, self.origin = provision_of(self.ev, node), origin(world, node)
        self.is_stated = self.origin == node and (not self.provision or is_a_step(self.provision))
        """Whether a calculation has it, and not only the program."""

    def _slip(
        self, text: str, weight: float, about: object, edit: Edit, in_use: bool = False
    ) -> Slip:
        """`@` stands for the value's name."""

        def words() -> str:
            return text.replace("@", called(self.ev, self.origin), 1)

        return Slip(words, weight, about, {Site(self.node): edit}, in_use=in_use)

    def _shown(self, x: Scalar) -> str:
        return self.kind.show(x, self.ev.system)

    def slips(self) -> Iterator[Slip]:
        if self.provision and self.provision.role == "check":
            yield from self._not_governing()
            return
        if self.kind is FLAG:
            yield from self._flag()
        elif self.kind is TEXT:
            yield from self._choices()
        elif self.cell.data.dtype.kind == "f":
            yield from self._left_out()
            yield from self._mistaken()
            yield from self._misread()
        if self.kind is not FLAG and self.kind is not TABLE:
            yield from self._other_subject()

    def _not_governing(self) -> Iterator[Slip]:
        """A rule's demand at an element, such as a combination, that is not its worst."""
        grid, claim = self.ev.grid, self.claim
        if not (self.provision and self.node == claim.node and claim.part in ("demand", "ratio")):
            return
        for axis in (a for a in self.cell.axes if a not in (self.provision.per or self.cell.axes)):
            key, labels = grid[axis].shown_as or axis, grid[axis].labels or ()
            for label in labels if key not in claim.said.subject and len(labels) < 4 * FEW else ():
                only = Cell((axis,), np.where(np.array(labels) == label, np.nan, 0.0))
                text = f"taking the {key.replace('_', ' ')} {label}, which does not govern"
                edits = {Site(self.node, "demand"): _taken_from(defined(only))}
                yield Slip(said(text), POSSIBLE, label, edits)

    def _left_out(self) -> Iterator[Slip]:
        figures = _known(self.cell)
        shown = f", {self._shown(figures[0])}" if len(figures) == 1 else ""
        if self.kind == NUMBER and is_factor(self.cell) and self.origin == self.node:
            weight = (
                EVERYDAY
                if self.provision and self.provision.role != "step"
                else LIKELY
                if self.is_stated
                else RARE
            )
            weight *= (
                1 if all(0.5 <= x <= 8 for x in figures if isinstance(x, float) and x) else RARE
            )
            about = ("without", self.origin.name)
            yield self._slip(f"leaving out @{shown}", weight, about, fixed(1.0), True)
            yield self._slip(
                "applying @ twice", weight / 20, ("twice", self.origin), mapped(np.square), True
            )
        elif self.provision and self.origin == self.node != self.claim.node and is_load(self.kind):
            weight = RARE if self.provision.role == "step" else POSSIBLE / 2
            yield self._slip(
                "leaving out @", weight, ("without", self.origin.name), fixed(0.0), True
            )
        elif self.spec and self.spec.default is not None and self.kind != NUMBER:
            default = parse_quantity(str(self.spec.default), self.kind)
            text = f"leaving out @{shown}" if not default else f"taking @ as {self._shown(default)}"
            yield self._slip(text, 2 * LIKELY, ("without", self.origin.name), fixed(default))

    def _mistaken(self) -> Iterator[Slip]:
        for other, weight in lookalikes(self.world.graph, self.node):
            text = f"taking {called(self.ev, other)} in place of @"
            edit = _taken_from(self.world.cell(other))
            yield self._slip(text, weight, ("for", self.node, other), edit, True)

    def _misread(self) -> Iterator[Slip]:
        """An input in the wrong unit, or from another edition's map."""
        if not self.spec or self.cell.marks.test(lambda marks: not marks).sum() == 0:
            return
        for words, x, weight in _DECIMALS[:2] + _FEET * _has_length(self.kind):
            yield self._slip(f"@ {words}", weight / 3, (self.node, x), scaled(x))
        for words, x, weight in _HALVES if self.kind.us else ():
            yield self._slip(f"@ {words}", weight / 2, (self.node, x), scaled(x))
        for entry in self.ev.inputs.entries.get(self.node.name, ()):
            if entry.edition and isinstance(entry.value, float):
                text = f"taking @ as {self._shown(entry.value)}, from {edition_text(entry.edition)}"
                yield self._slip(text, EVERYDAY, entry.edition, fixed(entry.value))

    def _flag(self) -> Iterator[Slip]:
        if self.spec and _known(self.cell) == [True]:
            text = f"leaving out the {self.node.name.rpartition('.')[2].replace('_', ' ')}"
            yield Slip(said(text), LIKELY, self.node, {Site(self.node): fixed(False)})

    def _choices(self) -> Iterator[Slip]:
        own = [str(x) for x in self.world.for_subject(self.node, self.claim) if x]
        if len(own) != 1:
            return
        label = in_sentence(label_of(self.ev, self.node)).removeprefix("the ")
        options = self._options(own)
        is_column = self.node.name.partition(".")[0] in self.ev.registry.tables
        weight = POSSIBLE if is_column else EVERYDAY if len(options) > 2 else LIKELY
        if self.provision and self.provision.role == "step":
            weight = POSSIBLE / 2  # The table's own formula names the figure that is misread.
        for option, share in nearest(options, own):
            text = f"taking {label} {option} in place of {own[0]}"
            if len(label) > _LONGEST_LABEL:
                text = f"taking “{option}” in place of “{own[0]}” for the {label}"
            edit, about = _renamed(own[0], option), ("row", self.origin.name)
            slip = self._slip(text.replace("_", " "), share * weight, about, edit, True)
            yield replace(slip, from_tables=True)
        for remedy in (x for x in self.ev.registry.of(Remedy) if x.column == self.node.name):
            series = list(remedy.options(own[0]))
            for i, option in enumerate(series if own[0] in series else ()):
                if 0 < (apart := abs(i - series.index(own[0]))) < 3:
                    text = f"reading the table's row for {label} {option} in place of {own[0]}"
                    edit = _renamed(own[0], option)
                    yield self._slip(text, 2 * LIKELY / apart**2, option, edit, True)

    def _options(self, own: list[str]) -> list[str]:
        """An input's choices; or the rows of the table that a step's text is a key of."""
        if self.spec:
            return list(self.spec.choices)
        if not self.provision or self.node.name in self.ev.registry.inputs:
            return []
        topic = self.node.name.partition(".")[0]
        tables = (
            c.value
            for name, c in self.ev.selection.constants.items()
            if name.startswith(f"{topic}.")
        )
        keyed = [list(t) for t in tables if isinstance(t, Mapping) and set(own) <= set(t)]
        return keyed[0] if keyed and len(keyed[0]) <= FEW else []

    def _other_subject(self) -> Iterator[Slip]:
        """The other of two labels, or the next row of an ordered table."""
        registry, own = self.ev.registry, self.node == self.claim.node
        for axis in self.cell.axes:
            size, table = self.ev.grid[axis].size, registry.table_of_axis.get(axis)
            if axis in registry.axes and size == 2:
                a, b = registry.axes[axis].labels
                other = f" for the other {axis}," if len(a) == 1 else ""
                text = f"taking @{other} with {a} and {b} swapped"
                weight = (
                    LIKELY
                    if own or (self.is_stated and not is_load(self.kind)) or self.spec
                    else RARE
                )
                yield self._slip(text, weight, axis, _moved(axis, np.array([1, 0])), True)
            elif table and table.order and self.is_stated and self.kind not in WORDS:
                for steps, side in ((1, "above"), (-1, "below")):
                    positions = np.clip(np.arange(size) + steps, 0, size - 1)
                    text = f"taking @ from the {axis} {side}"
                    weight = POSSIBLE if own else RARE / 3
                    yield self._slip(text, weight, (axis, side), _moved(axis, positions), True)
