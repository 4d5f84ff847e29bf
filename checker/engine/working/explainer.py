"""The working under one result: each step's formula, numbers and clause, down to the inputs."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path

import numpy as np

from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell, Index
from checker.engine.arrays.interpreter import Interpreter, ratios
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_AUDITED, reasons, severity
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Batch, Evaluation, Outside
from checker.engine.evaluation.judging import PASSES, core, sides_kind
from checker.engine.evaluation.stated import place_of
from checker.engine.evaluation.subjects import element_of
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.labels import input_label
from checker.engine.rulebook.names import Node
from checker.engine.working.expressions import walk
from checker.engine.working.folding import Folder
from checker.engine.working.overruling import FindRows, Overruling
from checker.engine.working.steps import WAIVED, Step
from checker.engine.working.text import Working
from checker.engine.working.transcription import Line, Transcriber
from checker.errors import InputError, suggest
from checker.terminal.text import place_text, sentence
from checker.units import NUMBER, TABLE, Kind, apart, figure

_GAPS = ("", "not checked", "error", "not audited", "not applicable", "absent")


class Explainer:
    """Works out steps when they are asked for, once each, so that many rows can share them."""

    def __init__(
        self,
        ev: Evaluation,
        positions: Mapping[str, Mapping[str, Array]] = {},
        rows: FindRows = lambda _: (),
    ) -> None:
        """`positions` holds, for each rule, where its rows of the ledger lie on each axis."""
        self.ev, self.positions, self.overruling = ev, positions, Overruling(rows)
        self.steps: list[Step] = []
        self.folder = Folder(self.steps)
        self._ids: dict[tuple[int, Node, tuple[int, ...]], int] = {}
        self._uniform: dict[tuple[int, Node], bool] = {}
        self._interpreters: dict[tuple[int, str], Interpreter] = {}
        self._batch: Batch | None = None
        self._outside: Outside = {}

    def explain(self, name: str, subject: Mapping[str, str]) -> Working:
        return self.working(self.locate(name, subject))

    def working(self, root: int) -> Working:
        """The steps of one value stay together, after the first step that uses one of them."""
        groups: dict[str, dict[int, Step]] = {}
        stack = [root]
        while stack:
            step = self.steps[stack.pop()]
            if step.id not in (group := groups.setdefault(step.name, {})):
                group[step.id] = step
                stack.extend(reversed(step.uses))
        steps = (sorted(g.values(), key=lambda s: (s.id != root, s.place)) for g in groups.values())
        ordered = [step for group in steps for step in group]
        return Working(ordered, self.folder.root(root), self._place(self.steps[root].subject))

    def _place(self, subject: Mapping[str, str]) -> str:
        """The subject, with what its table's rows are known by, as a member is by its section."""
        ev, said = self.ev, dict(subject)
        for key, label in subject.items():
            table = ev.registry.table_of_axis.get(key)
            if table and table.known_by and label in (labels := ev.grid[key].labels or ()):
                cell = ev.value(f"{table.name}.{table.known_by}")
                said[key] += f", {cell.value_at({key: labels.index(label)})}".rstrip(", ")
        return place_text(said)

    def locate(self, name: str, subject: Mapping[str, str]) -> int:
        ev = self.ev
        node = ev.names.node(name)
        if node is None or node.origin not in ("provision", "input", "none"):
            known = [*ev.registry.provisions, *ev.registry.inputs]
            raise InputError(f"unknown value or rule '{name}'; {suggest(name, known)}")
        index = element_of(ev, node, subject)
        if index is None:
            raise InputError(f"{name} has no row for that subject; the audit lists those it has")
        found = self._step(ev, node, NUMBER, index)
        if self.steps[found].result.startswith(WAIVED):
            # A row that fails in the ledger is worse than any that is waived.
            failing = {**self.overruling.worst_failure(name, subject), **subject}
            other = self._step(ev, node, NUMBER, element_of(ev, node, failing) or index)
            return other if self.steps[other].result.startswith("FAIL") else found
        return found

    def row(self, rule: str, number: int) -> int | None:
        """The step of a rule's nth row in the ledger, found without a search."""
        if rule not in self.positions:
            return None
        index = {axis: int(each[number]) for axis, each in self.positions[rule].items()}
        return self._step(self.ev, Node("provision", rule), NUMBER, index)

    def _view(self, ev: Evaluation, node: Node, index: Index) -> Batch | None:
        """In a large model, a batch of the one element. Only the latest is kept."""
        found = ev.active(node.name) if node.origin == "provision" else None
        if (window := found and ev.around(found[0], index)) is None:
            return None
        last = self._batch
        if not last or (last.whole, last.grid.axis, last.grid.start) != (
            ev,
            window.axis,
            window.start,
        ):
            self._batch = last = Batch(ev, window, self._outside)
        return last

    def _step(self, ev: Evaluation, node: Node, kind: Kind, index: Index) -> int:
        view = self._view(ev, node, index)
        cell = (view or ev).cell(node, kind)
        if ev is not self.ev and any(
            ev.grid[a].labels != self.ev.grid[a].labels for a in cell.axes
        ):
            cell = Cell((), np.nan, self.ev.unmapped(node.name).marks)
        key = (id(ev), node, tuple(int(index.get(axis, 0)) for axis in cell.axes))
        if key in self._ids:
            return self._ids[key]
        index = ev.grid.complete(dict(zip(cell.axes, key[2], strict=True)))
        subject = ev.grid.subject(cell.axes, index)
        for axis in cell.axes:
            subject |= _row_names(ev, axis, index)
        if ev is not self.ev:
            subject["as analysed under"] = " ".join(filter(None, (ev.basis, *ev.selection.ids[:1])))
        step = Step(len(self.steps), node.name, subject, place=key[2])
        self._ids[key] = step.id
        self.steps.append(step)
        index = view.grid.inward(index) if view else index
        marks, kind = cell.marks_at(index), ev.names.kind(node) or kind
        level, step.notes = severity(marks), reasons(marks)
        step.role, step.kind, step.symbol = node.origin, kind, ev.symbol(node)
        if node.origin == "column" and ev.grid[cell.axes[0]].subjects:
            step.role = "input"  # It is another rule's figure, and a given here.
        if key[:2] not in self._uniform:
            same = cell.data.size < 2 or bool((cell.data == cell.data.flat[0]).all())
            self._uniform[key[:2]] = same and not (view and cell.data.ndim)
        step.uniform = self._uniform[key[:2]]
        assuming = "default" if node.origin == "input" else "assumption"
        step.assumed = any(m.kind == assuming and m.text for m in marks)
        spec = ev.registry.inputs.get(node.name)
        step.label = input_label(spec) if spec else step.symbol
        if level != KNOWN:
            step.result = _GAPS[level]
        elif kind is not TABLE:
            step.result = kind.show(cell.value_at(index), ev.system) or "none"
        if node.origin == "provision" and (found := ev.names.active(node.name)):
            provision, labels = found[0], ev.labels
            step.title, step.role = provision.title, provision.role
            step.label = labels.label(provision)
            step.named = provision.role != "step" or bool(labels.declared(provision))
            if provision.role == "check":
                step.symbol = " ≤ ".join(labels.sides(provision))
            if citation := cell.citation_at(index):
                step.code, step.clause, step.confirmed = citation[:3]
            is_set = provision.per and not cell.axes  # By a test, for every subject at once.
            if level not in (ERROR, NOT_AUDITED) and not (found[1].not_checked or is_set):
                self._work(view or ev, found, step, cell, index)
        else:
            defaulted = any(m.kind == "default" for m in marks)
            step.source = (
                "default" if defaulted else (_source(ev, node, index) if level == KNOWN else "")
            )
        return step.id

    def _scribe(self, ev: Evaluation, found: tuple[Provision, Mapped], step: Step) -> Transcriber:
        provision = found[0]

        def use(name: str, where: Index) -> int:
            other, node = ev.argument(provision, name)
            used = self._step(other, node, provision.parameters[name].kind, ev.grid.outward(where))
            if node.origin != "axis" and used not in step.uses:
                step.uses.append(used)
            return used

        if isinstance(ev, Batch):
            return Transcriber(ev.interpreter(*found), use, self._scribe(ev.whole, found, step))
        if (key := (id(ev), provision.name)) not in self._interpreters:
            self._interpreters[key] = ev.interpreter(*found)
        return Transcriber(self._interpreters[key], use)

    def _work(
        self, ev: Evaluation, found: tuple[Provision, Mapped], step: Step, cell: Cell, index: Index
    ) -> None:
        provision, scribe = found[0], self._scribe(ev, found, step)
        expression, known = (
            scribe.follow(provision.formula, index),
            cell.take(cell.severity, index) == KNOWN,
        )
        symbol = provision.name.rpartition(".")[2]
        if provision.role != "check":
            step.lines = [*scribe.lines, Line(symbol, expression, step.result)]
        elif (limit := core(provision)).op == "limit":
            kind, fails = sides_kind(provision), known and cell.value_at(index) > PASSES
            texts = [scribe.value(t, index, kind) for t in limit.args]
            texts = scribe.unequal(limit, index, kind) if fails else texts
            sides = zip(("demand", "limit"), limit.args, texts, strict=True)
            lines = [Line(word, scribe.follow(t, index), text) for word, t, text in sides]
            step.lines = [*scribe.lines, *lines]
        else:
            step.lines = [*scribe.lines, Line("required", expression, scribe.value(limit, index))]
        in_sums = {e.step for line in step.lines if line.symbol for e in walk(line.expression)}
        step.uses.sort(key=lambda used: used not in in_sums)
        if provision.role == "check" and known:
            self._judge(ev, provision, step, cell, index)

    def _judge(
        self, ev: Evaluation, check: Provision, step: Step, cell: Cell, index: Index
    ) -> None:
        ratio = float(cell.take(ratios(cell), index))
        passes = ratio <= PASSES
        step.result, status = ("pass", "pass") if passes else ("FAIL", "fail")
        if (ev.whole if isinstance(ev, Batch) else ev) is self.ev:
            per = check.per if cell.axes and check.per is not None else cell.axes
            place = self.ev.grid.complete(dict(zip(cell.axes, step.place, strict=True)))
            subject, combination = self.ev.grid.subject(per, place), step.subject.get("combination")
            if overruled := self.overruling.of(check.name, subject, status, combination):
                step.result, notes = overruled
                step.notes = tuple(dict.fromkeys(map(sentence, (*notes, *step.notes))))
        if core(check).op == "limit":
            step.result += f", ratio {figure(ratio) if passes else apart(ratio, 1)[0]}"


def _row_names(ev: Evaluation, axis: str, index: Index) -> dict[str, str]:
    """A row that has no name is told by the texts that no other row of its table shares."""
    table, names = ev.registry.table_of_axis.get(axis), {}
    for column in table.unique if table and not table.key and not ev.grid[axis].named_by else ():
        assert table is not None
        cell = ev.cell(Node("input", f"{table.name}.{column}"))
        if cell.data.dtype.kind == "U" and (text := cell.value_at(index)):
            names[axis.removesuffix("_row") if column == "name" else column] = text
    return names


def _source(ev: Evaluation, node: Node, index: Index) -> str:
    match node.origin:
        case "input" if place := place_of(ev, node.name, index):
            return str(place).replace(place.file, Path(place.file).name, 1)
        case "constant":
            constant = ev.selection.constants[node.name]
            return constant.code + (", confirmed" if constant.confirmed else "")
        case "catalogue":
            return ev.registry.catalogues[node.name].doc
        case "column":
            return ev.registry.derived[node.name.partition(".")[0]].title
    return "the model"
