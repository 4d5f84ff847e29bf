"""The elements of a rule or value, as a ledger's entries. Built a column at a time, for speed."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import repeat
from typing import Any, TypeVar

import numpy as np

from checker.auditing.entries import Measure, Result, Subject, Value
from checker.auditing.findings import add_findings
from checker.auditing.ledger import tidied
from checker.auditing.unconfirmed import withhold
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell, Grid, mappings
from checker.engine.arrays.interpreter import ratios
from checker.engine.arrays.marks import ERROR, KNOWN, NOT_CHECKED, SKIPPED, Palette, reasons
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import PASSES, Judged, sides_kind
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.editions import Mapped
from checker.terminal.text import citation_of
from checker.units import WORDS, scale

T = TypeVar("T")
UNCITED = Citation("", "")
UNTESTED = "not tested"
_FAILED = SKIPPED + 1
_STATUSES = {
    KNOWN: "pass",
    _FAILED: "fail",
    NOT_CHECKED: "not_checked",
    ERROR: "error",
    SKIPPED: "not_applicable",
}


def _subjects(grid: Grid, axes: Sequence[str], judged: Judged) -> list[Subject]:
    """Rows about one element share its mapping, of which a tower would otherwise hold millions."""
    if len(axes) != 1 or judged.size < 100:
        return list(mappings(grid.subjects(axes, judged.index), judged.size, ""))
    return list(map(grid.mappings(axes[0]).__getitem__, judged.index[axes[0]].tolist()))


def _each(judged: Judged, palette: Palette[Any], items: Sequence[T]) -> Iterable[T]:
    """Each row's item, given one for each entry of a palette."""
    if palette.codes is None:
        return repeat(items[0])
    return map(items.__getitem__, judged.column(judged.cell, palette.codes).tolist())


def _notes(judged: Judged) -> Iterable[tuple[str, ...]]:
    return _each(judged, judged.cell.marks, list(map(reasons, judged.cell.marks.entries)))


def _citing(judged: Judged, cited: Sequence[Citation]) -> list[Iterable[Any]]:
    """The columns code, clause and confirmed."""
    columns = zip(*((c.code, c.clause, bool(c.confirmed)) for c in cited), strict=True)
    return [_each(judged, judged.cell.citations, column) for column in columns]


def _grading(ev: Evaluation, judged: Judged, cited: Sequence[Citation]) -> list[Iterable[Any]]:
    """The columns evidence and citation."""
    columns = zip(*((ev.registry.evidence(c), citation_of(*c[:2])) for c in cited), strict=True)
    return [_each(judged, judged.cell.citations, column) for column in columns]


def _numbers(judged: Judged, cell: Cell, shown: Array, unit: str = "") -> list[float | None]:
    known = shown & (judged.column(cell, cell.severity) == KNOWN)
    return tidied(np.where(known, judged.column(cell, cell.data), np.nan) / scale(unit))


def _measures(judged: Judged, cell: Cell | None, shown: Array, unit: str) -> Iterable[Any]:
    if cell is None:
        return repeat(None)
    return [None if x is None else Measure(x, unit) for x in _numbers(judged, cell, shown, unit)]


def results_of(
    ev: Evaluation, provision: Provision, mapped: Mapped, judged: Judged, every: bool
) -> list[Result]:
    cell, size, name = judged.cell, judged.size, provision.name
    unjudged = np.asarray((cell.severity == NOT_CHECKED) | (cell.severity == ERROR))
    if unjudged.any():  # No branch governs them.
        citations = Palette[Citation | None]((mapped.citation,)).where(unjudged, cell.citations)
        judged = replace(judged, cell=(cell := Cell(cell.axes, cell.data, cell.marks, citations)))
    level, ratio = judged.column(cell, cell.severity), judged.column(cell, ratios(cell))
    known, limited = level == KNOWN, judged.limit is not None
    states = np.where(known & ~(ratio <= PASSES), _FAILED, level)
    unit = sides_kind(provision).unit(ev.system) if limited else ""
    cited = [c or UNCITED for c in cell.citations.entries]
    authorities = [c.authority or mapped.citation.authority or provision.authority for c in cited]
    code, clause, confirmed = _citing(judged, cited)

    first = {axis: positions[:1] for axis, positions in judged.index.items()}
    subjects = ev.grid.subjects(judged.subject_axes, first)
    further = ev.grid.subjects([a for a in cell.axes if a not in judged.subject_axes], judged.index)
    at = {key: labels for key, labels in further.items() if key not in subjects}
    if not every and not known.all():  # No one element governs a row that was not judged.
        at = {key: np.where(known, labels, "").tolist() for key, labels in at.items()}
    combinations = [label or None for label in at.pop("combination", [""] * size)]
    parts = {symbol: _numbers(judged, part, known) for symbol, part in judged.parts.items()}
    fields: list[Iterable[Any]] = [
        *(repeat(name), _subjects(ev.grid, judged.subject_axes, judged)),
        map(_STATUSES.__getitem__, states.tolist()),
        *(_each(judged, cell.citations, authorities), code, clause),
        _measures(judged, judged.demand, level != SKIPPED, unit),
        _measures(judged, judged.limit, level != SKIPPED, unit),
        *(tidied(np.where(known & limited, ratio, np.nan)), _notes(judged), confirmed),
        _each(judged, cell.citations, [ev.selection.via(name, c.code) for c in cited]),
        *(combinations, mappings(at, size, ""), repeat(None), mappings(parts, size, None)),
        *(repeat(None), *_grading(ev, judged, cited)),
    ]
    rows = list(map(Result, *fields))
    add_findings(ev, provision, judged, rows, np.where(known, ratio, np.nan))
    withhold(ev, provision, judged, rows)
    return rows


def values_of(ev: Evaluation, provision: Provision, judged: Judged) -> Iterator[Value]:
    """An infinite value is left out."""
    unit, data = provision.kind.unit(ev.system), judged.column(judged.cell, judged.cell.data)
    subjects = _subjects(ev.grid, judged.subject_axes, judged)
    figures = data.tolist() if provision.kind in WORDS else tidied(data / scale(unit))
    if provision.tested:
        _, (_, tested) = ev.grid.meet(judged.cell, ev.value(provision.tested))
        sure = judged.column(judged.cell, tested.data.astype(bool) & (tested.severity == KNOWN))
        figures = [x if x or ok else UNTESTED for x, ok in zip(figures, sure, strict=True)]
    cited = [c or UNCITED for c in judged.cell.citations.entries]
    fields = [repeat(provision.name), subjects, figures, repeat(unit), *_citing(judged, cited)]
    fields += [_notes(judged), *_grading(ev, judged, cited)]
    values = map(Value, *fields)
    return (value for value in values if value.value is not None) if None in figures else values
