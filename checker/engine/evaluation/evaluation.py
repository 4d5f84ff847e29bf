"""One model under one basis and choice of editions. Each value is found when first asked for."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from checker.engine.arrays.arithmetic import defined, from_pint
from checker.engine.arrays.axes import Axis, Cell, Grid, Index
from checker.engine.arrays.derived_axes import Lookup, Rows, State, rows_of
from checker.engine.arrays.interpreter import Interpreter, Operations, blanked, typed
from checker.engine.arrays.marks import Mark, Palette, first_cited, marked, union
from checker.engine.arrays.operations import OPERATIONS
from checker.engine.arrays.windows import Deferred, Window, stitched, windows
from checker.engine.declarations.declaration import Batching
from checker.engine.declarations.provisions import ALONG_AXES, Provision
from checker.engine.evaluation import stated
from checker.engine.evaluation.model import Model
from checker.engine.evaluation.states import Reader
from checker.engine.formula.citations import Citation
from checker.engine.formula.kinds import kind_in
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import Term
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.labels import Labels, spelled
from checker.engine.rulebook.names import Node, names_under
from checker.errors import Fault, InputError, TooLarge, suggest
from checker.terminal.text import edition_text
from checker.units import NUMBER, Kind, System

BATCH = 500_000
"""How many elements of a batched value are worked at a time. Twice as many are worked whole."""
FEWEST_BATCHED = 20
"""With fewer members than this, or the like, the question is not worth its time."""


def gap(kind: str, text: str) -> Cell:
    return Cell((), np.nan, marked(kind, text))


def failure(provision: Provision, error: Exception) -> Cell:
    return gap("error", f"{provision.name} raised {type(error).__name__}: {error}")


class Evaluation:
    def __init__(
        self,
        model: Model,
        basis: str | None = None,
        codes: Sequence[str | Path] = (),
        system: System = "us",
    ) -> None:
        """`codes` follow the model's own."""
        if basis not in model.inputs:
            raise InputError(f"unknown basis '{basis}'; {suggest(basis or '', model.bases)}")
        self.model, self.basis, self.codes, self.system = model, basis, codes, system
        self.registry, self.inputs = model.registry, model.inputs[basis]
        self._choose([*self.inputs.codes, *codes])
        self._others: dict[str | None, Evaluation] = {}
        self._earlier: dict[str, Evaluation] = {}
        self._start()

    def _choose(self, codes: Sequence[str | Path]) -> None:
        self.selection = self.registry.select(codes)
        self.names = names_under(self.registry, self.selection)

    def _start(self) -> None:
        self.grid = Grid(self.build_axis)
        self.cells: dict[Node, Cell] = {}
        self.uses: dict[str, dict[Node, None]] = {}
        """The trace: what each provision asked for, in order."""
        self._open: list[Node] = []
        self.rows: dict[str, Rows] = {}

    def forget(self) -> None:
        """Frees every value. Each is found again if it is asked for."""
        uses = self.uses
        self._others, self._earlier = {}, {}
        self._start()
        self.uses = uses

    @property
    def labels(self) -> Labels:
        return Labels(self.registry, lambda name: str(self.value(name).data.flat[0]))

    def symbol(self, node: Node, otherwise: str = "") -> str:
        """An input that declares none goes by `otherwise`, or else by the end of its name."""
        if node.origin == "provision" and (found := self.active(node.name)):
            return self.labels.symbol(found[0])
        spec = self.registry.inputs.get(node.name)
        return (spec and spec.symbol) or spelled(otherwise or node.name.rpartition(".")[2])

    def active(self, name: str) -> tuple[Provision, Mapped] | None:
        return self.names.active(name)

    def under(self, basis: str | None) -> Evaluation:
        """The evaluation that what is written in a basis, or at the top, belongs to."""
        if basis not in self._others:
            other = Evaluation(self.model, basis, (), self.system)
            lacking = [
                e.id if e.builtin else e.path
                for e in self.selection.editions
                if e.standard not in other.selection.standards and not e.references and not e.amends
            ]
            if lacking:
                other._choose([*lacking, *other.inputs.codes])
            same = basis == self.basis and set(other.selection.ids) == set(self.selection.ids)
            self._others[basis] = self if same else other
        return self._others[basis]

    def beside(self, table: str) -> Evaluation:
        """The evaluation under the inputs that a table, a column or a key was written beside.

        For a key that names an earlier state, that state under these editions.
        """
        if basis := self.inputs.earlier.get(table):
            if table not in self._earlier:
                self._earlier[table] = Evaluation(self.model, basis, self.codes, self.system)
            return self._earlier[table]
        rows = self.inputs.tables.get(table.partition(".")[0])
        data = rows or [None, *self.inputs.entries.get(table, ())][-1]
        return self.under(data.basis) if data else self

    def upstream(self, name: str) -> list[Node]:
        """All that a provision has rested on, the nearest first."""
        found = list(self.uses.get(name, ()))
        seen = set(found)
        for node in found:
            origin, source = node
            if origin != "provision":
                rows = self.registry.derived.get(source.partition(".")[0])
                source = rows.name if rows else ""
            for used in self.uses.get(source, ()):
                if used not in seen:
                    seen.add(used)
                    found.append(used)
        return found

    def value(self, name: str) -> Cell:
        return self.cell(self.names.node(name) or Node("none", name))

    def cell(self, node: Node, kind: Kind = NUMBER) -> Cell:
        """`kind` is how to read a constant."""
        if (cell := self.cells.get(node)) is None:
            if node in self._open:
                loop = [n.name for n in self._open[self._open.index(node) :]]
                raise FormulaError(f"a cycle: {' -> '.join([*loop, node.name])}")
            self._open.append(node)
            try:
                cell = self.cells[node] = self._find(node, kind)
            finally:
                self._open.pop()
        return cell

    def _find(self, node: Node, kind: Kind) -> Cell:
        name, (head, _, tail) = node.name, node.name.partition(".")
        match node.origin:
            case "provision" if found := self.active(name):
                return self._provision(*found)
            case "input":
                return stated.input_cell(self, name)
            case "constant":
                return stated.constant_cell(self, name, kind)
            case "catalogue":
                return Cell((), stated.boxed(self.registry.catalogues[name].load()))
            case "column":
                self.grid[head]
                own = kind_in(self.registry.derived[head].columns[tail])
                return defined(Cell((head,), from_pint(self.rows[head].columns[tail], own)))
            case "axis":
                return Cell((name,), np.array(self.grid[name].labels or (), str))
            case "section":
                keys = (key for key, entries in self.inputs.entries.items() if entries)
                rows = name in self.inputs.tables and len(self.inputs.tables[name].lines) > 0
                return Cell((), rows or any(key.startswith(f"{name}.") for key in keys))
            case "rebased":
                return Cell((), self.beside(tail) is not self)
            case "edition":
                edition = self.selection.of_standard(tail)
                if edition is None:
                    return Cell((), "", marked("missing", f"an edition of {tail} under codes"))
                return Cell((), edition.family)
        return self.unmapped(name)

    def _provision(self, provision: Provision, mapped: Mapped) -> Cell:
        if (batching := self._batching(provision, 2 * BATCH)) is None:
            return self.run(provision, mapped)

        def part(batch: Batch) -> Cell:
            return typed(batch.of(self).run(provision, mapped), provision.kind)

        def whole() -> Cell:
            return stitched((batch.grid, part(batch)) for batch in self._cut(batching, BATCH))

        if provision.role == "check":
            return Deferred(None, batching.element, part, whole)
        if batching.name in (per := provision.per or ()):
            return Deferred(self.grid.join(per), batching.element, part, whole)
        return whole()

    def _batching(self, provision: Provision, most: int) -> Batching | None:
        """How a provision is cut up, if its arrays would have more elements than this."""
        per = provision.per or ()
        for each in self.registry.of(Batching):
            if (
                (each.element in per or each.point in per)
                and self.grid[each.element].size >= FEWEST_BATCHED
                and self.names.can_batch(provision, each.name)
                and self._size(each) > most
            ):
                return each
        return None

    def _size(self, batching: Batching) -> int:
        try:
            return self.grid[batching.point].size * self.grid[batching.name].size
        except InputError:
            raise
        except Exception:  # The provision will meet it too, and report it.
            return 0

    def _cut(self, batching: Batching, size: int) -> Iterator[Batch]:
        shared: Outside = {}
        size //= self.grid[batching.name].size
        for window in windows(self.grid, batching.element, batching.point, size or 1):
            yield (batch := Batch(self, window, shared))
            batch.close()

    def batches(self, provision: Provision, size: int = 0) -> Iterator[Evaluation]:
        """Evaluations that together cover a provision's subjects: as a rule, this one."""
        batching = self._batching(provision, 2 * (size := size or BATCH))
        return self._cut(batching, size) if batching else iter([self])

    def around(self, provision: Provision, index: Index) -> Window | None:
        """The narrowest window on one element of a provision, if it is worked in batches."""
        if (each := self._batching(provision, 2 * BATCH)) is None or each.element not in index:
            return None
        return Window(self.grid, each.element, index[each.element], index[each.element] + 1)

    def unmapped(self, name: str) -> Cell:
        topic = self.registry.topics.get(name.partition(".")[0])
        standard = topic.standard if topic else None
        edition = self.selection.of_standard(standard) if standard else None
        if edition is None:
            return gap("missing", f"an edition of {standard or 'a standard'} under codes")
        if edition.builtin:
            return gap(
                "not_checked", f"{edition_text(edition.id)} has no {name}; choose another edition."
            )
        return gap("not_audited", f"a clause for {name} in {edition.path.name}")

    def argument(self, provision: Provision, name: str) -> tuple[Evaluation, Node]:
        """Where a provision's argument comes from."""
        parameter = provision.parameters[name]
        ev = self.beside(parameter.ref.beside) if parameter.ref and parameter.ref.beside else self
        return ev, ev.names.resolve(provision, parameter)

    def argument_cell(self, provision: Provision, name: str) -> Cell:
        ev, node = self.argument(provision, name)
        kind, ref = provision.parameters[name].kind, provision.parameters[name].ref
        # A validation has its key's name, which a provision may share, and no place in the trace.
        traced = provision.role not in ("validation", "plausibility")
        cell = ev.cell(node, kind)
        trace = self.uses.setdefault(provision.name, {}) if traced else {}
        if ev is self:
            trace[node] = None
        if ref and ref.beside:
            self.cell(table := Node("section", ref.beside))
            trace[table] = None
        if ev is not self and any(ev.grid[a].labels != self.grid[a].labels for a in cell.axes):
            cell = gap(
                "not_checked", f"{node.name} has other subjects where the results are given."
            )
        return cell if isinstance(cell, Deferred) else typed(cell, kind)

    def interpreter(
        self,
        provision: Provision,
        mapped: Mapped | None = None,
        argument: Callable[[str], Cell] | None = None,
    ) -> Interpreter:
        def branch(name: str) -> Citation:
            if mapped is None or (provision.clause is not None and not mapped.branches):
                return provision.cited(mapped.citation if mapped else Citation("", ""), name)
            if name not in mapped.branches:
                raise FormulaError(
                    f"{mapped.citation.code} gives no clause for the branch '{name}'"
                )
            return provision.cited(mapped.branches[name], name)

        fetch = argument or (lambda name: self.argument_cell(provision, name))
        # A plugin's words are kept as written, and a message about a key follows that key.
        ours = not provision.plugin or provision.plugin in self.registry.builtin
        worded = ours and provision.role in ("summary", "value", "step", "check")
        operations = self._operations(provision, mapped)
        return Interpreter(operations, self.grid, fetch, branch, self.system, worded)

    def _operations(self, provision: Provision, mapped: Mapped | None) -> Operations:
        return OPERATIONS

    def run(self, provision: Provision, mapped: Mapped, interp: Interpreter | None = None) -> Cell:
        """A provision's value. Whatever it raises becomes a gap, and the audit goes on."""
        try:
            interp = interp or self.interpreter(provision, mapped)
            cell = defined(interp.cell(provision.formula))
            if provision.per is not None:
                spare = cell.axes if provision.role == "check" else self._divided(provision, cell)
                cell = self.grid.onto(cell, self.grid.join(provision.per, spare))
        except InputError:
            raise
        except Exception as error:
            cell = failure(provision, error)
        marks = cell.marks
        if mapped.note:
            marks = union(marks, marked("note", mapped.note))
        if mapped.not_checked:
            marks = union(marks.map(_keep_skips), marked("not_checked", mapped.not_checked))
        own = Palette[Citation | None]((provision.cited(mapped.citation),))
        return blanked(Cell(cell.axes, cell.data, marks, first_cited(cell.citations, own)))

    def _divided(self, provision: Provision, cell: Cell) -> list[str]:
        """The axes that a value has beyond its own, because a key that it rests on is split."""
        return [
            axis
            for key, axis in self.registry.dividing.items()
            if axis in cell.axes and axis not in (provision.per or ()) and self._is_split(key)
        ]

    def _is_split(self, key: str) -> bool:
        return any(stated.input_cell(ev, key).axes for ev in (self, *self._others.values()))

    def build_axis(self, name: str) -> Axis:
        registry = self.registry
        if name in registry.axes:
            return Axis(name, len(registry.axes[name].labels), list(registry.axes[name].labels))
        if name in registry.derived:
            return self._derived_axis(name, registry.derived[name])
        if name not in registry.table_of_axis:
            known = [*registry.axes, *registry.derived, *registry.table_of_axis]
            raise FormulaError(f"there is no axis '{name}'; {suggest(name, known)}")
        return stated.table_axis(self, name)

    def find_rows(self, name: str, provision: Provision) -> Rows:
        function = partial(provision.function, **provision.arguments()[0])
        lookup = Lookup(
            self.interpreter(provision), partial(self._states, provision), self._refusal
        )
        return rows_of(function, lookup, provision.moved)

    def _refusal(self, axis: str, message: str) -> InputError:
        name = self.registry.table_of_axis[axis].name
        table = self.inputs.tables.get(name)
        return TooLarge(Fault(message, table.place_of(0, "") if table else None, name))

    def _states(self, reader: Provision, key: str) -> list[State]:
        written = self.under(str(self.value(key).data.item()))
        trace = self.uses.setdefault(reader.name, {})
        return [Reader(self, trace), Reader(self.beside(key), {}, self.grid), Reader(written, {})]

    def _derived_axis(self, name: str, provision: Provision) -> Axis:
        rows = self.rows[name] = self.find_rows(name, provision)
        for source, positions in rows.sources.items():
            self.grid.link(source, name, positions)
        keys = {parent: np.asarray(p, np.intp) for parent, p in rows.keys.items()}
        return Axis(name, rows.size, rows.labels, keys, rows.named_by, rows.shown_as, rows.subjects)


Outside = dict[tuple[Evaluation, Provision], Interpreter]
"""Interpreters of the whole, for what a formula asks of all elements together."""


class Batch(Evaluation):
    """An evaluation seen through a window. It works only what the whole has deferred."""

    grid: Window

    def __init__(self, whole: Evaluation, window: Window, outside: Outside) -> None:
        vars(self).update(vars(whole))
        self.whole, self.grid, self.cells, self._outside = whole, window, {}, outside
        self._seen: dict[Cell, Cell] = {}

    def close(self) -> None:
        """Frees its arrays now. They refer to each other, and would wait for the collector."""
        self._seen.clear()

    def of(self, whole: Evaluation) -> Batch:
        """The same window on another evaluation, which has lent this one a value."""
        if whole is self.whole:
            return self
        window = Window(whole.grid, self.grid.axis, self.grid.start, self.grid.stop)
        other = Batch(whole, window, self._outside)
        other._seen = self._seen
        return other

    def _within(self, cell: Cell) -> Cell:
        if cell not in self._seen:
            if isinstance(cell, Deferred) and cell.element == self.grid.axis:
                self._seen[cell] = cell.part(self)
            else:
                self._seen[cell] = self.grid.cut(cell)
        return self._seen[cell]

    def cell(self, node: Node, kind: Kind = NUMBER) -> Cell:
        return self._within(self.whole.cell(node, kind))

    def active(self, name: str) -> tuple[Provision, Mapped] | None:
        return self.whole.active(name)

    def argument(self, provision: Provision, name: str) -> tuple[Evaluation, Node]:
        return self.whole.argument(provision, name)

    def argument_cell(self, provision: Provision, name: str) -> Cell:
        return self._within(self.whole.argument_cell(provision, name))

    def outside(self, provision: Provision, mapped: Mapped | None) -> Interpreter:
        if (key := (self.whole, provision)) not in self._outside:
            self._outside[key] = self.whole.interpreter(provision, mapped)
        return self._outside[key]

    def _operations(self, provision: Provision, mapped: Mapped | None) -> Operations:
        def along(interp: Interpreter, t: Term) -> Cell:
            if self.grid.looks_beyond(t):
                return self.grid.cut(self.outside(provision, mapped).cell(t))
            return OPERATIONS[t.op](interp, t)

        return {**OPERATIONS, **dict.fromkeys(ALONG_AXES, along)}


def _keep_skips(marks: frozenset[Mark]) -> frozenset[Mark]:
    """What an edition cannot establish is `not_checked` for that reason, if there is a row."""
    return frozenset(m for m in marks if m.kind in ("absent", "not_applicable", "not_audited"))
