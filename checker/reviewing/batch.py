"""Many changed copies of one evaluation, worked at once along an axis of their own.

Only numbers and gaps are worked: no note, no clause, and no caveat that takes away a pass. What no
change reaches is the audit's own, and so are the rows of every derived axis.
"""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from checker.engine.arrays import Array, Positions, Scalar
from checker.engine.arrays.arithmetic import defined
from checker.engine.arrays.axes import Axis, Cell, Grid
from checker.engine.arrays.groups import Groups
from checker.engine.arrays.interpreter import Interpreter, blanked, ratios, same_type, typed
from checker.engine.arrays.marks import ABSENT, KNOWN, NO_MARKS, marked
from checker.engine.arrays.operations import OPERATIONS
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import failure
from checker.engine.evaluation.judging import core
from checker.engine.formula.citations import Citation
from checker.engine.formula.terms import REMARKS, Term
from checker.engine.rulebook.names import Node
from checker.errors import InputError
from checker.reviewing.claims import SIDES, Claim, status_of
from checker.reviewing.graph import Graph
from checker.units import NUMBER, Kind

TRIAL = "#trial"
_MOST_ELEMENTS = 400_000
_NO_ROW = ("absent", "not_applicable", "not_audited")


class Site(NamedTuple):
    """A value, or one side of a rule."""

    node: Node
    side: str = ""


Edit = Callable[["Batch", Cell], Cell]
Edits = Mapping[Site, Edit]


class Version(NamedTuple):
    """One guess at how the calculation was made."""

    edits: Sequence[Edits] = ()
    carried: Collection[Claim] = ()
    """The stated values that later steps take in place of ours."""


def rebuilt(t: Term, *args: Term, op: str = "") -> Term:
    """A term with other operands. They count their uses, and are not told of this one."""
    copy = Term(op or t.op, t.sort, data=t.data)
    copy.args = args
    return copy


@cache
def _without_caveats(t: Term) -> Term:
    if t.op != "marked":
        return t
    inner = _without_caveats(t.args[0])
    return rebuilt(t, inner, *t.args[1:]) if t.args[2].data[0] in _NO_ROW else inner


def _first(interp: Interpreter, t: Term) -> Cell:
    return interp.cell(t.args[0])


_OPERATIONS = {
    **OPERATIONS,
    **dict.fromkeys(("cite", "criterion"), _first),
    "#cell": lambda interp, t: t.data,
    "#axis": lambda interp, t: Cell((t.data,), np.array(interp.grid[t.data].labels, str)),
    "mark": lambda interp, t: Cell((), np.nan, marked(t.data[0], "")),
    "marked": lambda interp, t: (_first if t.args[2].data[0] in REMARKS else OPERATIONS["marked"])(
        interp, t
    ),
}


class _Grid(Grid):
    def __init__(self, base: Grid, size: int) -> None:
        super().__init__(lambda name: Axis(name, size) if name == TRIAL else base[name])
        self.base = base

    def ancestors(self, name: str) -> dict[str, Positions]:
        return {} if name == TRIAL else self.base.ancestors(name)

    def groups(self, axis: str, by: tuple[str, ...]) -> Groups:
        return self.base.groups(axis, by)


class Batch:
    def __init__(self, graph: Graph, versions: Sequence[Version]) -> None:
        self.graph, self.ev, self.size = graph, graph.ev, len(versions)
        self.grid = _Grid(graph.ev.grid, self.size)
        self._edits: dict[Site, dict[tuple[Edit, ...], list[int]]] = {}
        self._carried: dict[Node, dict[Claim, list[int]]] = {}
        for i, (edits, carried) in enumerate(versions):
            for site in {site for each in edits for site in each}:
                steps = tuple(each[site] for each in edits if site in each)
                self._edits.setdefault(site, {}).setdefault(steps, []).append(i)
            for claim in (claim for claim in carried if claim.value):
                self._carried.setdefault(claim.value or claim.node, {}).setdefault(
                    claim, []
                ).append(i)
        self._reached = {site.node: True for site in self._edits}
        self._worked: dict[Node, Cell] = {}
        self._cells: dict[tuple[Claim, ...], Cell] = {}
        self._open: set[Node] = set()
        self._interpreters: dict[Provision, Interpreter] = {}

    def reaches(self, node: Node) -> bool:
        """Whether a value is edited, or rests on one that is edited or stated."""
        if node not in self._reached:
            self._reached[node] = False
            if node.origin == "provision":
                self.ev.cell(node)
                used = self.ev.uses.get(node.name, ())
                self._reached[node] = any(n in self._carried or self.reaches(n) for n in [*used])
        return self._reached[node]

    def interpreter(self, provision: Provision, own: Cell | None = None) -> Interpreter:
        """`own` is an alternative's first argument. One that would rest on its result is ours."""

        def argument(key: str) -> Cell:
            if own is not None and key == next(iter(provision.parameters)):
                return own
            (ev, node), kind = self.ev.argument(provision, key), provision.parameters[key].kind
            if ev is not self.ev:
                return self.ev.argument_cell(provision, key)
            ahead = own is not None and not self._open.isdisjoint(
                {node, *self.graph.upstream(node)}
            )
            cell = self.graph.cell(node, kind) if ahead else self.cell(node, kind, provision.name)
            return typed(cell, kind)

        if own is None and provision in self._interpreters:
            return self._interpreters[provision]
        interp = Interpreter(_OPERATIONS, self.grid, argument, lambda _: Citation("", ""), "us")
        return self._interpreters.setdefault(provision, interp) if own is None else interp

    def cell(self, node: Node, kind: Kind = NUMBER, user: str = "") -> Cell:
        """A value as later steps take it. A rule does not take what is stated as its own side."""
        if node not in self._carried:
            return self.worked(node, kind)
        claims = tuple(claim for claim in self._carried[node] if claim.name != user)
        if claims not in self._cells or not claims:
            cell = self.worked(node, kind)
            for claim in claims:
                cell = self._with_stated(cell, claim, self._carried[node][claim])
            self._cells[claims] = cell
        return self._cells[claims]

    def worked(self, node: Node, kind: Kind = NUMBER) -> Cell:
        """A value from its own step, before a stated one replaces it."""
        if not self.reaches(node):
            return self.graph.cell(node, kind)
        if node not in self._worked:
            found = self.ev.active(node.name) if node.origin == "provision" else None
            self._open.add(node)
            usable = found and not found[1].not_checked
            cell = self._run(node, found[0]) if found and usable else self.graph.cell(node, kind)
            self._worked[node] = self._edited(Site(node), cell)
            self._open.remove(node)
        return self._worked[node]

    def _run(self, node: Node, provision: Provision) -> Cell:
        interp, formula = self.interpreter(provision), provision.formula
        try:
            if provision.role == "check":
                formula = _without_caveats(formula)
                for side, t in zip(SIDES, core(provision).args, strict=False):
                    if (site := Site(node, side)) in self._edits:
                        interp.parts[t.serial] = self._edited(site, interp.cell(t))
            cell = defined(interp.cell(formula))
            cell = self.grid.onto(cell, self.grid.join(provision.per or (), cell.axes))
        except InputError:
            raise
        except Exception as error:
            return failure(provision, error)
        return self._narrowed(blanked(cell))

    def _narrowed(self, cell: Cell) -> Cell:
        """Without the trials' axis, if they all give the same."""
        if TRIAL not in cell.axes:
            return cell
        dim = cell.axes.index(TRIAL)
        for array in (cell.data, cell.marks.codes):
            if array is not None and array.ndim and array.shape[dim] > 1:
                first = array.take([0], dim)
                if not ((array == first) | ((array != array) & (first != first))).all():
                    return cell
        return cell.moved(tuple(a for a in cell.axes if a != TRIAL), lambda a: a.take(0, dim))

    def applied(self, edit: Edit, cell: Cell) -> Cell:
        """An edit that makes no sense here, such as a sum over the wrong axis, changes nothing."""
        try:
            other = edit(self, cell)
        except InputError:
            raise
        except Exception:
            return cell
        fits = set(self.grid.join(cell.axes, other.axes)) <= {*cell.axes, TRIAL}
        return blanked(other) if fits else cell

    def _edited(self, site: Site, cell: Cell) -> Cell:
        if site not in self._edits:
            return cell
        others = []
        for steps in self._edits[site]:
            other = cell
            for edit in steps:
                other = self.applied(edit, other)
            others.append(other)
        if self.size == 1:
            return others[0]
        axes, (own, *others) = self.grid.meet(Cell((TRIAL,), 0), cell, *others)
        own, others, dim = others[0], others[1:], axes.index(TRIAL)
        arrays = [same_type(own.data, other.data)[1] for other in others]
        shape = np.broadcast_shapes(*(a.shape for a in (own.data, *arrays)), (1,) * len(axes))
        shape = (*shape[:dim], self.size, *shape[dim + 1 :])
        data = np.empty(shape, np.result_type(*{a.dtype for a in (own.data, *arrays)}))
        data[...] = own.data
        for array, trials in zip(arrays, self._edits[site].values(), strict=True):
            where = (slice(None),) * dim + (trials,)
            data[where] = np.broadcast_to(array, shape)[where]
        return Cell(axes, data, own.marks)

    def _with_stated(self, cell: Cell, claim: Claim, trials: list[int]) -> Cell:
        """Puts a stated value in place of ours, even where ours could not be found."""
        axes = tuple(axis for axis in cell.axes if axis != TRIAL)
        index, here = self.graph.elements(claim, axes), np.zeros(self.grid.shape(axes), bool)
        here[tuple(index[axis] for axis in axes)] = True
        chosen = Cell((), True)
        if len(trials) < self.size:
            chosen = Cell((TRIAL,), np.isin(np.arange(self.size), trials))
        axes, (cell, a, b) = self.grid.meet(cell, Cell(axes, here), chosen)
        mask = np.asarray(a.data & b.data & (cell.severity != ABSENT))
        data = np.where(mask, *same_type(np.asarray(claim.stated), cell.data))
        return Cell(axes, data, NO_MARKS.where(mask, cell.marks))

    def side(self, site: Site) -> Cell:
        """A site's value from its own step."""
        whole, found = self.worked(site.node), self.ev.active(site.node.name)
        if not (site.side and found):
            return whole
        return self.interpreter(found[0]).cell(core(found[0]).args[SIDES.index(site.side)])

    def for_subject(self, node: Node, claim: Claim) -> list[Scalar]:
        """The distinct figures that a value has for a claim's subject, in a batch of one."""
        cell, subjects = self.worked(node), self.ev.grid.all_subjects
        index = self.graph.elements(
            claim.within({k for a in cell.axes for k in subjects(a)}), cell.axes
        )
        data, level = np.broadcast_arrays(
            *(cell.take(x, index) for x in (cell.data, cell.severity))
        )
        return list(np.unique(data[level == KNOWN]).tolist())

    def read(self, claim: Claim) -> list[Scalar | None]:
        """A claim's figure in each version: of a rule, at the element that governs there."""
        whole = self.worked(claim.node)
        side = self.side(Site(claim.node, claim.part)) if claim.part in SIDES else whole
        axes = tuple(a for a in self.grid.join(whole.axes, side.axes) if a != TRIAL)
        index = self.graph.elements(claim, axes)
        shape = (self.size, len(index[axes[0]]) if axes else 1)
        if not shape[1]:
            return [None] * self.size
        index = {**index, TRIAL: np.arange(self.size)[:, None]}

        def taken(cell: Cell, array: Array) -> Array:
            return np.broadcast_to(cell.take(array, index), shape)

        known = taken(side, side.severity) == KNOWN
        score = known.astype(float)
        if claim.part:
            level = taken(whole, whole.severity)
            known = known & (level != ABSENT)
            score = np.where(
                level == KNOWN, taken(whole, ratios(whole)), np.where(known, -1e9, -np.inf)
            )
        picked = (np.arange(self.size), score.argmax(axis=1))
        values = (score if claim.part in ("ratio", "status") else taken(side, side.data))[picked]
        return [
            None if not ok or x != x else status_of(x) if claim.part == "status" else x
            for x, ok in zip(values.tolist(), known[picked].tolist(), strict=True)
        ]


def _changes_a_constant(version: Version) -> bool:
    """A table cannot vary along an axis, so such a version is worked alone."""
    return any(site.node.origin == "constant" for edits in version.edits for site in edits)


def batches(graph: Graph, versions: Sequence[Version], nodes: Collection[Node]) -> Iterator[Batch]:
    """As few as the size of the arrays under these nodes allows."""
    under = frozenset().union(*map(graph.under, nodes))
    cells = (graph.ev.cells[node] for node in under if node in graph.ev.cells)
    step = max(_MOST_ELEMENTS // max((cell.data.size for cell in cells), default=1) or 1, 1)
    for apart, run in groupby(versions, _changes_a_constant):
        alike, size = list(run), 1 if apart else step
        for i in range(0, len(alike), size):
            yield (batch := Batch(graph, alike[i : i + size]))
            vars(batch).clear()  # It is in a reference cycle, and its arrays cannot wait.


def read_all(
    graph: Graph, versions: Sequence[Version], claims: Sequence[Claim]
) -> dict[Claim, list[Scalar | None]]:
    """What each version gives for each claim."""
    found: dict[Claim, list[Scalar | None]] = {claim: [] for claim in claims}
    for batch in batches(graph, versions, {claim.node for claim in claims}):
        for claim in claims:
            found[claim] += batch.read(claim)
    return found
