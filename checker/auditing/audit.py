"""An audit: every check and value of an evaluation, as a ledger."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from checker.auditing.bounds import unreached
from checker.auditing.dispositions import dispose
from checker.auditing.entries import NotAudited, Result, Status, Value
from checker.auditing.every_row import AT_A_TIME, EveryRow
from checker.auditing.findings import with_the_worst_findings
from checker.auditing.inputs import columns_of, files_of, keys_of
from checker.auditing.ledger import Ledger, Unheld, Verdict, stand_for
from checker.auditing.rows import UNCITED, results_of, values_of
from checker.auditing.scope import Findings, Scope
from checker.auditing.waivers import waive
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_AUDITED, MarkSet, reasons, severity
from checker.engine.declarations.provisions import SCOPE, Provision
from checker.engine.evaluation.evaluation import Evaluation, failure
from checker.engine.evaluation.judging import Judged, judge
from checker.engine.evaluation.validation import breaches
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.advice import advice
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.labels import is_words, meaning
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.verify import verify
from checker.engine.working.explainer import Explainer
from checker.errors import Fault, InputError, suggest
from checker.terminal import progress
from checker.terminal.text import citation_of, sentence
from checker.version import VERSION


class _Audit(Findings):
    def __init__(self, ev: Evaluation, every: bool, lean: EveryRow | None = None) -> None:
        super().__init__(titles={e.id: e.title for e in ev.selection.editions})
        self.ev, self.every, self.lean = ev, every, lean
        self.values: list[Value] = []
        self.used: set[MarkSet] = set()
        self.summary: list[str] = []
        self.decided = False
        self.symbols: dict[str, str] = {}
        self.positions: dict[str, dict[str, Array]] = {}

    def add(self, name: str, variants: Sequence[Provision]) -> None:
        if (found := self.ev.active(name)) is None:
            if variants[0].role == "check":
                self._unmapped(variants[0])
            return
        provision, mapped = found
        before = len(self.results), len(self.values), len(self.not_audited)
        try:
            empty = 0 in self.ev.grid.shape(provision.per or ())
            if provision.role == "check":
                if not empty:
                    self._check(provision, mapped)
                silent = before[::2] == (len(self.results), len(self.not_audited))
                if silent and (needs := provision.needs or self._lacking(provision)):
                    self._idle(provision, needs)
            elif not empty:
                self._value(provision)
        except InputError:
            raise
        except Exception as error:
            notes = reasons(failure(provision, error).marks_at({}))
            self._bare_row(provision, "error", mapped.citation, notes)
        if before != (len(self.results), len(self.values), len(self.not_audited)):
            self._name(provision)

    def _name(self, provision: Provision) -> None:
        name, labels = provision.name, self.ev.labels
        self.titles[name], self.labels[name] = provision.title, labels.label(provision)
        symbols = (
            labels.sides(provision) if provision.role == "check" else [labels.symbol(provision)]
        )
        if all(symbol and not is_words(symbol) for symbol in symbols):
            self.symbols[name] = " ≤ ".join(symbols)

    def _idle(self, provision: Provision, needs: str) -> None:
        self.not_audited.append(entry := NotAudited(provision.name, needs))
        if not provision.plugin:
            self.idle.add(entry)

    def _lacking(self, provision: Provision) -> str:
        """Why a plugin's rule gave no row. A built-in one says so itself where it matters."""
        ev, registry = self.ev, self.ev.registry
        if registry.owner(provision) in registry.builtin:
            return ""
        axes = [*(provision.per or ()), *ev.value(provision.name).axes]
        for each in provision.parameters.values():
            axes += ev.names.axes_of(ev.names.resolve(provision, each).name)
        tables = (registry.table_of_axis.get(axis) for axis in axes if not ev.grid[axis].size)
        empty = " and ".join(dict.fromkeys(table.name for table in tables if table))
        return (
            f"{f'rows of {empty}' if empty else 'a subject that it applies to'}; it judged nothing"
        )

    def _bare_row(
        self, provision: Provision, status: Status, cited: Citation, notes: tuple[str, ...]
    ) -> None:
        row = Result(provision.name, {}, status, provision.authority, cited.code, cited.clause)
        row.notes, row.evidence = notes, "recalled"
        row.citation = citation_of(cited.code, cited.clause)
        self.results.append(row)

    def _unmapped(self, provision: Provision) -> None:
        """A rule that no edition in force has. A built-in edition that lacks it needs none."""
        ev = self.ev
        marks = ev.unmapped(provision.name).marks_at({})
        kind, text = next(iter(marks))
        if isinstance(provision.clause, dict):
            kind, text = "not_audited", f"one of {', '.join(provision.clause)} under codes"
        if kind == "missing" and provision.judges and ev.value(provision.judges).data:
            self._bare_row(provision, "not_checked", UNCITED, reasons(marks))
        elif kind == "not_audited":
            self.not_audited.append(NotAudited(provision.name, text))
        elif kind == "missing" and provision.needs:
            self._idle(provision, text)
        else:
            return
        self._name(provision)

    def _check(self, provision: Provision, mapped: Mapped) -> None:
        name, rows, places = provision.name, list[Result](), list[dict[str, Array]]()
        for part in self.ev.batches(provision, AT_A_TIME if self.lean else 0):
            judged = judge(part, provision, mapped, self.every)
            self._omissions(name, judged)
            if not judged.size:
                continue
            self.decided |= self._use(judged) and provision.decisive
            if lean := self.lean if part is not self.ev else None:
                judged, counts = lean.worst_of(judged)
            places.append(part.grid.outward(judged.index))
            rows += (found := results_of(part, provision, mapped, judged, self.every))
            if lean:
                lean.hold(found, counts)
        if rows:
            self.positions[name] = _end_to_end(places)
            self.results += with_the_worst_findings(rows) if places[1:] else rows

    def _omissions(self, name: str, judged: Judged) -> None:
        for marks in judged.cell.marks.used():
            if severity(marks) == NOT_AUDITED:
                self.not_audited += (NotAudited(name, text) for text in reasons(marks))
            elif severity(marks) == KNOWN:
                for kind, text in sorted(m for m in marks if m.kind.endswith("omission")):
                    self.not_audited.append(entry := NotAudited(name, text))
                    self.added.update([entry] if kind == "added omission" else ())

    def _use(self, judged: Judged) -> bool:
        """Record what the rows with a result rest on. False if there is no such row."""
        marks = judged.cell.marks
        codes = np.flatnonzero(np.bincount(judged.column(judged.cell, marks.codes))).tolist()
        known = [marks.entries[i] for i in codes if severity(marks.entries[i]) == KNOWN]
        self.used.update(known)
        return bool(known)

    def _value(self, provision: Provision) -> None:
        ev = self.ev
        cell = ev.value(provision.name)
        for marks in cell.marks.used():
            if severity(marks) == ERROR:
                cited = cell.citations.entries[0] or UNCITED
                self._bare_row(provision, "error", cited, reasons(marks))
        if not (known := np.asarray(cell.severity == KNOWN)).any():
            return
        own = provision.per if cell.axes and provision.per else ()
        axes = (*(axis for axis in cell.axes if axis not in own), *own)
        known = ev.grid.full(ev.grid.onto(Cell(cell.axes, known), axes).data, axes)
        index = dict(zip(axes, np.argwhere(known).T, strict=True))
        judged = Judged(cell, axes, ev.grid.complete(index), int(known.sum()))
        self.values += values_of(ev, provision, judged)
        plain = ev.registry.provisions[provision.name].get("") if provision.plugin else None
        if self._use(judged) and "summary" in (provision.role, plain and plain.role):
            self.summary.append(provision.name)

    def unusable(self, name: str, label: str, title: str, notes: Sequence[str]) -> None:
        """A row for what the model holds, and no rule could rightly use."""
        row = Result(f"model.{name}", {}, "not_checked", "code", "", "", evidence="recalled")
        row.notes = tuple(map(sentence, notes))
        self.labels[row.rule], self.titles[row.rule] = label, title
        self.results.append(row)

    def verdict(self) -> Verdict:
        statuses = {row.status for row in self.results}
        if "fail" in statuses:
            return "fail"
        whole = "pass" in statuses and not statuses & {"not_checked", "error"}
        return "pass" if self.decided and whole else "incomplete"


def _end_to_end(places: Sequence[dict[str, Array]]) -> dict[str, Array]:
    """The rows of a batch that does not vary along an axis lie at its start."""
    starts = [np.zeros_like(next(iter(index.values()), 0)) for index in places]
    return {
        axis: np.hstack([each.get(axis, x) for each, x in zip(places, starts, strict=True)])
        for axis in dict.fromkeys(axis for index in places for axis in index)
    }


def entries_of(ev: Evaluation, name: str) -> list[Result | Value]:
    """What a ledger would list for one rule or value."""
    audit = _Audit(ev, every=False)
    audit.add(name, list(ev.registry.provisions[name].values()))
    return [*audit.results, *audit.values]


def _impossible(ev: Evaluation) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Inputs that a rule asked for, and that lie beyond what is real."""
    for name, spec in ev.registry.inputs.items():
        if any(spec.real) and (cell := ev.cells.get(Node("input", name))):
            marks = (m for found in cell.marks.used() for m in found if m.kind == "impossible")
            if notes := sorted({m.text for m in marks}):
                yield name, tuple(notes)


def _assumed_keys(ev: Evaluation, assumptions: set[str]) -> dict[str, str]:
    specs = filter(
        None, (ev.registry.inputs.get(text.partition(" ")[0]) for text in sorted(assumptions))
    )
    return {spec.name: meaning(spec) for spec in specs}


def _said(ev: Evaluation, text: str) -> str:
    """A sentence. A key that opens it keeps its case."""
    first = text.partition(" ")[0]
    is_key = first.endswith(":") or first in ev.registry.inputs or first in ev.registry.sections
    return first + sentence(text)[len(first) :] if is_key else sentence(text)


def _warning(fault: Fault) -> str:
    """A message that starts with a verb speaks of its key."""
    verb = fault.message.startswith(("is ", "has ", "gives "))
    return f"{fault.key}: {'it ' * verb}{fault.message}"


def ledger_of(
    ev: Evaluation, only: Sequence[str] = (), every: bool = False, lean: EveryRow | None = None
) -> Ledger:
    verify(ev.registry, ev.selection)
    registry, audit, only = ev.registry, _Audit(ev, every, lean), tuple(only)
    for prefix in only:
        if not any(name.removeprefix(SCOPE).startswith(prefix) for name in registry.provisions):
            raise InputError(f"no rule starts with '{prefix}'; {suggest(prefix, registry.topics)}")
    wanted = (name for name in registry.provisions if name.startswith(only or ""))
    for name in sorted(wanted, key=registry.rank):
        variants = registry.provisions[name].values()
        if listed := [p for p in variants if p.role not in ("step", "requirement")]:
            progress.doing(name)
            audit.add(name, listed)
    depth = {
        name: (registry.rank(name), len(ev.upstream(name)))
        for name in {v.name for v in audit.values}
    }
    audit.values.sort(key=lambda value: depth[value.name])
    assumptions = {
        m.text for marks in audit.used for m in marks if m.kind in ("assumption", "default")
    }
    for name, table in ev.inputs.tables.items():
        assumptions.update(map(sentence, table.assumptions))
        if notes := (*table.unchecked, *table.doubted.values()):
            audit.unusable(
                name, f"Rows of {name} that were not used", f"Every row of {name} was used", notes
            )
    if ev.inputs.unread:
        audit.unusable(
            "keys",
            "Values in the model that were not used",
            "Every value in the model was used",
            ev.inputs.unread,
        )
    for name, notes in _impossible(ev):
        audit.unusable(
            name, f"An impossible {name}", f"A real building can have this {name}", notes
        )
    warnings = list(waive(ev, audit.results, audit.labels))
    warnings += map(_warning, breaches(ev, "plausibility"))
    stated = {key for key, entries in ev.inputs.entries.items() if entries}
    warnings += [
        *advice(ev.names, stated),
        *unreached(ev, audit.results),
        *dispose(ev, audit.results),
        *ev.inputs.warnings,
    ]
    inputs, columns = list(keys_of(ev, assumptions)), list(columns_of(ev))
    named = [*(given.name for given in inputs), *(column.name for column in columns)]
    scope = Scope(ev, audit, only)
    ledger = Ledger(
        building=ev.inputs.name or ev.model.name,
        codes=ev.selection.listed({r.code for r in audit.results} | {v.code for v in audit.values}),
        verdict=audit.verdict(),
        basis=ev.basis,
        units=ev.system,
        only=only,
        results=audit.results,
        values=audit.values,
        scope=scope.requirements,
        not_audited=scope.not_audited,
        assumptions=sorted(assumptions - {""}, key=str.casefold),
        warnings=[_said(ev, text) for text in dict.fromkeys([*warnings, *scope.warnings])],
        inputs=inputs,
        columns=columns,
        titles={name: registry.inputs[name].doc for name in named} | audit.titles,
        labels=_assumed_keys(ev, assumptions) | audit.labels,
        symbols=audit.symbols,
        summary=tuple(sorted(audit.summary, key=depth.__getitem__)),
        version=VERSION,
        plugins=registry.plugins,
        files=files_of(ev),
        outside_files=dict(ev.model.outside_files),
    )
    results = ledger.results
    ledger.explainer = Explainer(ev, audit.positions, lambda _: results)
    if lean and lean.rules:
        stand_for(
            ledger, Unheld(lean.unlisted(), partial(lean.rows, ledger.results, ledger.labels))
        )
    return ledger
