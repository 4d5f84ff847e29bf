"""The slips in a whole value: left out, taken for another, or read for another subject."""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial

import numpy as np

from checker.engine.arrays import Array, Scalar
from checker.engine.arrays.arithmetic import defined
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.declaration import Remedy
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.stated import boxed
from checker.engine.rulebook.editions import Edition
from checker.engine.rulebook.names import Node
from checker.errors import InputError
from checker.reviewing.batch import Batch, Edit, Edits, Site
from checker.reviewing.claims import Claim, is_load
from checker.reviewing.formulas import FEW, is_a_step, is_factor, nearest, origin
from checker.reviewing.lookalikes import lookalikes
from checker.reviewing.naming import called, in_sentence, label_of
from checker.reviewing.slips import (
    EVERYDAY,
    FAR_FETCHED,
    LIKELY,
    POSSIBLE,
    RARE,
    Slip,
    fixed,
    mapped,
    said,
    scaled,
)
from checker.terminal.text import edition_text
from checker.units import FLAG, NUMBER, TABLE, TEXT, WORDS, Kind, dimension, scale
from checker.units.parsing import parse_quantity

_DECIMALS = [
    (f"{10**n} times too {word}", 10.0 ** (sign * n), POSSIBLE / n)
    for n in (1, 2, 3)
    for word, sign in (("small", -1), ("large", 1))
]
_FEET = [("in feet, read as inches", 1 / 12, POSSIBLE), ("in inches, read as feet", 12.0, POSSIBLE)]
_ANY = 99
_HALVES = [("halved", 0.5, RARE), ("doubled", 2.0, RARE)]


def _has_length(kind: Kind) -> bool:
    """Lengths and moments are what people write in both feet and inches."""
    return kind not in WORDS and dimension(kind.us) in (dimension("ft"), dimension("kip*ft"))


def of_result(about: Claim) -> Iterator[Slip]:
    """Slips in writing the figure down."""
    ways = [(f"a decimal slip: {words}", *rest) for words, *rest in _DECIMALS]
    if _has_length(about.kind) or about.part == "ratio":
        ways += [(f"a figure {words}", *rest) for words, *rest in _FEET]
    for words, x, weight in [*ways, ("the opposite sign", -1.0, POSSIBLE)]:
        factor = partial(lambda x, claim: x if claim.is_like(about) else None, x)
        yield Slip(said(words), 3 * weight, x, factor=factor)


def _known(cell: Cell) -> list[Scalar]:
    data, known = np.broadcast_arrays(cell.data, cell.severity == KNOWN)
    return list(np.unique(data[known]).tolist())


def _moved(axis: str, positions: Array) -> Edit:
    """Each element takes another's value, if that has one."""

    def edit(batch: Batch, cell: Cell) -> Cell:
        if axis not in cell.axes:
            return cell
        dim = cell.axes.index(axis)
        other = cell.moved(cell.axes, lambda a: a.take(positions, dim) if a.shape[dim] > 1 else a)
        return Cell(cell.axes, np.where(other.severity == KNOWN, other.data, cell.data), cell.marks)

    return edit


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
        found = self.ev.active(node.name) if node.origin == "provision" else None
        self.provision = found[0] if found else None
        self.origin = origin(world, node)
        p = self.provision
        self.is_stated = self.origin == node and (not p or is_a_step(p))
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
        """A rule's demand at one element, such as a combination, of those that it is the worst of."""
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
            weight = EVERYDAY if self.provision and self.provision.role != "step" else LIKELY if self.is_stated else RARE
            weight *= 1 if all(0.5 <= x <= 8 for x in figures if isinstance(x, float) and x) else RARE
            about = ("without", self.origin.name)
            yield self._slip(f"leaving out @{shown}", weight, about, fixed(1.0), True)
            yield self._slip("applying @ twice", weight / 20, ("twice", self.origin), mapped(np.square), True)
        elif self.provision and self.is_stated and is_load(self.kind) and self.node != self.claim.node:
            weight = RARE if self.provision.role == "step" else POSSIBLE / 2
            yield self._slip("leaving out @", weight, ("without", self.origin.name), fixed(0.0), True)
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
            yield self._slip(f"@ {words}", weight / 6, (self.node, x), scaled(x))
        for words, x, weight in _HALVES if self.kind.us else ():
            yield self._slip(f"@ {words}", weight / 2, (self.node, x), scaled(x))
        for entry in self.ev.inputs.entries.get(self.node.name, ()):
            if entry.edition and isinstance(entry.value, float):
                text = f"taking @ as {self._shown(entry.value)}, from {edition_text(entry.edition)}"
                yield self._slip(text, LIKELY, entry.edition, fixed(entry.value))

    def _flag(self) -> Iterator[Slip]:
        if self.spec and _known(self.cell) == [True]:
            text = f"leaving out the {self.node.name.rpartition('.')[2].replace('_', ' ')}"
            yield Slip(said(text), POSSIBLE, self.node, {Site(self.node): fixed(False)})

    def _choices(self) -> Iterator[Slip]:
        if not (own := [str(x) for x in self.world.for_subject(self.node, self.claim) if x]):
            return
        label = in_sentence(label_of(self.ev, self.node))
        options = self._options(own)
        for option, share in nearest(options, own) if len(own) == 1 else ():
            text = f"taking {label} {option} in place of {own[0]}"
            if len(label) > 26:
                text = f"taking “{option}” in place of “{own[0]}” for the {label.removeprefix('the ')}".replace("_", " ")
            is_column = self.node.name.partition(".")[0] in self.ev.registry.tables
            weight = share * (POSSIBLE if is_column else EVERYDAY if len(options) > 2 else LIKELY)
            about = ("row", self.origin.name)
            edit = mapped(partial(lambda a, b, data: np.where(data == a, b, data), own[0], option))
            yield Slip(said(text), weight, about, {Site(self.node): edit}, in_use=True, from_tables=True)
        for remedy in self.ev.registry.of(Remedy) if self.spec and len(own) == 1 else ():
            series = list(remedy.options(own[0])) if remedy.column == self.node.name else []
            for option in series if own[0] in series else ():
                if 0 < (apart := abs(series.index(option) - series.index(own[0]))) < 3:
                    text = f"reading the table's row for {label} {option} in place of {own[0]}"
                    edit = mapped(partial(lambda a, b, data: np.where(data == a, b, data), own[0], option))
                    yield Slip(said(text), 2 * LIKELY / apart**2, option, {Site(self.node): edit})

    def _options(self, own: list[str]) -> list[str]:
        """An input's choices; or the rows of the table that a step's text is a key of."""
        if self.spec:
            return list(self.spec.choices)
        if not self.provision or self.node.name in self.ev.registry.inputs:
            return []
        topic = self.node.name.partition(".")[0]
        tables = (c.value for name, c in self.ev.selection.constants.items() if name.startswith(f"{topic}."))
        keyed = [list(t) for t in tables if isinstance(t, Mapping) and set(own) <= set(t)]
        return keyed[0] if keyed and len(keyed[0]) <= FEW else []

    def _other_subject(self) -> Iterator[Slip]:
        """The other of two labels, or the next row of an ordered table."""
        registry, own = self.ev.registry, self.node == self.claim.node
        for axis in self.cell.axes:
            size, table = self.ev.grid[axis].size, registry.table_of_axis.get(axis)
            if axis in registry.axes and size == 2:
                a, b = registry.axes[axis].labels
                text = f"taking @ for the other {axis.replace('_', ' ')}, with {a} and {b} swapped"
                weight = LIKELY if own or (self.is_stated and not is_load(self.kind)) or self.spec else RARE
                yield self._slip(text, weight, axis, _moved(axis, np.array([1, 0])), True)
            elif table and table.order and self.is_stated and self.kind not in WORDS:
                for steps, side in ((1, "above"), (-1, "below")):
                    positions = np.clip(np.arange(size) + steps, 0, size - 1)
                    text = f"taking @ from the {axis} {side}"
                    weight = POSSIBLE if own else RARE / 3
                    yield self._slip(text, weight, (axis, side), _moved(axis, positions), True)

    def roundings(self) -> Iterator[tuple[str, Edit]]:
        """The ways in which a calculation may have shortened it, without listing it."""
        if self.kind in WORDS or not (self.provision and self.is_stated) or self.provision.role == "check":
            return
        size = scale(self.kind.unit(self.ev.system))
        for digits in (2, 3):
            yield f"{digits} digits", mapped(partial(_rounded, size, digits, -_ANY))
        if not self.kind.us:
            yield "2 decimals", mapped(partial(_rounded, size, 1, 2))


def as_by_hand(ev: Evaluation, nodes: Iterable[Node]) -> Edits:
    """Each step as it is usually written."""
    edits = {}
    for node in nodes:
        found = ev.active(node.name) if node.origin == "provision" else None
        if found and is_a_step(found[0]) and (kind := found[0].kind) not in WORDS:
            size = scale(kind.unit(ev.system))
            edits[Site(node)] = mapped(partial(_by_hand, size))
    return edits


def _by_hand(size: float, data: Array) -> Array:
    """Three digits, or two for a figure under 1."""
    return np.where(abs(data) < size, _rounded(size, 2, 2, data), _rounded(size, 3, -_ANY, data))


def _rounded(size: float, digits: int, places: int, data: Array) -> Array:
    """To so many digits or decimals, whichever keeps more, unless that changes it by a tenth."""
    with np.errstate(all="ignore"):
        x = data / size
        step = 10.0 ** np.minimum(np.floor(np.log10(abs(x))) + 1 - digits, -places)
        short = np.sign(x) * np.floor(abs(x) / step + 0.5 + 1e-9) * step
        return np.where(abs(short - x) <= 0.1 * abs(x), short * size, data)


def _other_editions(ev: Evaluation, claim: Claim) -> list[Edition]:
    """Those of the standard that the claim's topic comes from, the nearest first."""
    topic = ev.registry.topics.get(claim.name.partition(".")[0])
    own = ev.selection.of_standard(topic.standard) if topic and topic.standard else None
    others = map(ev.registry.edition, ev.registry.edition_files if own else ())
    kin = [e for e in others if own and e.standard == own.standard and e.id == e.family != own.family]
    return sorted(kin, key=lambda e: (abs(e.year - (own.year if own else 0)), e.year))


def _constant(ours: object, theirs: object) -> Edit | None:
    """A table, or a number in the same unit."""
    if isinstance(theirs, Mapping):
        return fixed(boxed(theirs))
    (a, _, unit), (b, _, other) = (str(x).partition(" ") for x in (ours, theirs))
    try:
        return scaled(float(b) / float(a)) if unit == other else None
    except (ValueError, ZeroDivisionError):
        return None


def old_tables(ev: Evaluation, claim: Claim, nodes: list[Node]) -> Iterator[Slip]:
    """Another edition's tables and constants, in our formulas."""
    topics = {node.name.partition(".")[0] for node in nodes if node.origin == "constant"}
    ours, seen = ev.selection.constants, set[str]()
    for rank, edition in enumerate(_other_editions(ev, claim) if topics else ()):
        theirs = ev.registry.select([edition.id]).constants
        for topic in sorted(topics):
            names = [name for name in ours if name in theirs and name.startswith(f"{topic}.")]
            pairs = ((Node("constant", x), ours[x].value, theirs[x].value) for x in names)
            other = {n: (a, b) for n, a, b in pairs if n in ev.cells and a != b}
            edits = {Site(n): edit for n, pair in other.items() if (edit := _constant(*pair))}
            key = repr([other[node][1] for node in nodes if Site(node) in edits])
            if key not in ("[]", *seen):
                seen.add(key)
                words = f"taking tabulated values from {edition_text(edition.id)}"
                yield Slip(said(words), LIKELY / (1 + rank), "edition", edits, from_tables=True)


def whole_editions(ev: Evaluation, claim: Claim, audits: dict[str, Evaluation]) -> Iterator[Slip]:
    """`audits` keeps their evaluations."""

    def factor(code: str, claim: Claim) -> float | None:
        if code not in audits:
            audits[code] = Evaluation(ev.model, ev.basis, [*ev.codes, code])
        try:
            theirs = claim.under(audits[code]).read(audits[code]).value
        except InputError:
            return None
        ours = claim.read(ev).value
        return theirs / ours if isinstance(theirs, float) and isinstance(ours, float) and ours else None

    for edition in _other_editions(ev, claim)[:3]:
        words = f"working to {edition_text(edition.id)}"
        yield Slip(said(words), 3 * FAR_FETCHED, "edition", factor=partial(factor, edition.id))
