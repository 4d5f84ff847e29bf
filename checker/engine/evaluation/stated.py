"""The bottom of the graph: the model's inputs and the editions' constants, as cells."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

import numpy as np

from checker.engine.arrays import Scalar
from checker.engine.arrays.arithmetic import TOLERANCE
from checker.engine.arrays.axes import Axis, Cell
from checker.engine.arrays.marks import (
    NO_MARKS,
    Mark,
    Marks,
    MarkSet,
    Palette,
    add_where,
    marked,
    union,
)
from checker.engine.declarations.inputs import Input, Typed
from checker.engine.evaluation.model import Inputs, KeyValue
from checker.engine.rulebook.editions import Constant, Edition
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import Selection
from checker.errors import Fault, InputError, Place
from checker.terminal.text import edition_text, sentence
from checker.units import FLAG, TABLE, WORDS, Kind
from checker.units.parsing import parse_quantity


class Setting(Protocol):
    """As much of an evaluation as reading its inputs needs."""

    registry: Registry
    inputs: Inputs
    selection: Selection

    def under(self, basis: str | None) -> Setting: ...
    def cell(self, node: Node) -> Cell: ...


def _blank(kind: Kind) -> Scalar:
    return False if kind is FLAG else "" if kind in WORDS else np.nan


def _parsed(typed: Typed, kind: Kind) -> Scalar:
    if kind in WORDS:
        if isinstance(typed, bool) != (kind is FLAG) or kind is TABLE:
            raise ValueError(f"must be a {kind.name}")
        return typed if kind is FLAG else str(typed)
    return parse_quantity(typed, kind)


def boxed(table: Mapping[str, Any]) -> Any:
    box = np.empty((), object)
    box[()] = table
    return box


def _value_of(ev: Setting, name: str, constant: Constant, kind: Kind) -> Any:
    try:
        if isinstance(constant.value, Mapping) != (kind is TABLE):
            raise ValueError(f"must be a {kind.name}")
        return boxed(constant.value) if kind is TABLE else _parsed(constant.value, kind)
    except ValueError as error:
        path = next(e.path for e in ev.selection.editions if constant.code in (e.id, e.family))
        raise InputError(Fault(str(error), Place(str(path)), name)) from None


def constant_cell(ev: Setting, name: str, kind: Kind) -> Cell:
    constant = ev.selection.constants[name]
    amended = marked("note", f"{name} is as amended by {constant.code}.")
    marks = amended if name in ev.selection.amended else NO_MARKS
    return Cell((), _value_of(ev, name, constant, kind), marks)


def _fallback(ev: Setting, spec: Input) -> tuple[Scalar, MarkSet]:
    """Where the model is silent: an edition's value for the key, or its default, or a gap."""
    if constant := ev.selection.constants.get(spec.name):
        typed, value = constant.value, _value_of(ev, spec.name, constant, spec.kind)
        source = f"as {edition_text(constant.code)} has it"
    elif spec.default is not None:
        typed, value, source = spec.default, _parsed(spec.default, spec.kind), "the default"
    else:
        return _blank(spec.kind), frozenset({Mark("missing", spec.name)})
    shown = str(typed).lower() if isinstance(typed, bool) else str(typed).removesuffix(".0")
    text = f"{spec.name} is not given, so it is taken as {shown or 'none'}, {source}."
    return value, frozenset({Mark("default", "" if spec.obvious else text)})


def _unfit(ev: Setting, key: str, entry: KeyValue, owner: Edition, bound: Edition) -> str:
    """Why a mapped value that was written for one edition cannot serve here."""
    theirs, ours = bound.maps[key], owner.maps[key]
    if theirs.kind != ours.kind:
        return (
            f"{key} is given as {theirs.kind} ({bound.family}), but {owner.family} takes it as "
            f"{ours.kind}: give {key} for {owner.family}"
        )
    for other in ours.depends_on:
        then, now = (e.cell(Node("input", other)).data for e in (ev.under(entry.basis), ev))
        if then.item() and then != now:
            return f"{key} is given for {other} {then}, not {now}: give {key} beside the new one"
    return ""


def _mapped(ev: Setting, key: str, entries: Sequence[KeyValue]) -> tuple[KeyValue | None, MarkSet]:
    """The value for the edition in force, else that of the nearest edition that can serve."""
    if (owner := ev.selection.map_owner(key)) is None:
        return entries[-1], frozenset()
    usable, refusals = [], []
    for order, entry in enumerate(entries):
        written = ev.registry.select([entry.edition]) if entry.edition else None
        bound = (written or ev.under(entry.basis).selection).map_owner(key)
        if bound is None:
            refusals.append(f"{key} is given for {entry.edition}, which has no map of it")
        elif refusal := _unfit(ev, key, entry, owner, bound):
            refusals.append(refusal)
        else:
            exact = bound.family == owner.family
            rank = (entry.basis is not None, exact, -abs(bound.year - owner.year), order)
            usable.append((rank, entry, bound))
    if not usable:
        return None, frozenset({Mark("not_checked", f"{refusals[-1]}.")})
    _, entry, bound = max(usable, key=lambda each: each[0])
    text = (
        f"{key} was given for {bound.family} and is reused under {owner.family}, whose map differs."
    )
    reused = {Mark("note", text), Mark("assumption", text)}
    return entry, frozenset(() if bound.family == owner.family else reused)


def entry_for(ev: Setting, spec: Input, label: str | None) -> tuple[KeyValue | None, MarkSet]:
    entries = [e for e in ev.inputs.entries.get(spec.name, ()) if e.label in (None, label)]
    if entries and spec.mapped:
        return _mapped(ev, spec.name, entries)
    return entries[-1] if entries else None, frozenset()


def _key_cell(ev: Setting, spec: Input) -> Cell:
    values, marks = [], []
    for label in ev.registry.axes[spec.per].labels if spec.per else (None,):
        entry, found = entry_for(ev, spec, label)
        if entry is not None:
            value = entry.value
        else:
            value, found = (_blank(spec.kind), found) if found else _fallback(ev, spec)
        values.append(value)
        marks.append(found)
    if spec.per and not (spec.divides and len({*zip(values, marks, strict=True)}) == 1):
        return Cell((spec.per,), values, Palette.of(marks, np.arange(len(marks))))
    return Cell((), values[0], Palette(marks[:1]))


def _column_cell(ev: Setting, spec: Input, table_name: str, column_name: str) -> Cell:
    axes, table = (ev.registry.tables[table_name].axis,), ev.inputs.tables.get(table_name)
    if spec.refers and spec.required:
        return ev.cell(Node("axis", spec.refers))
    column = table.columns.get(column_name) if table else None
    notes: Marks = NO_MARKS
    if table and table.notes:
        notes = Palette((frozenset(Mark("note", sentence(text)) for text in table.notes),))
    if column is not None and (column.given is None or column.given.all()):
        return Cell(axes, column.values, notes)
    value, lacking = _fallback(ev, spec)
    if column is None or column.given is None:
        return Cell(axes, value, Palette((lacking,)))
    marks = union(notes, NO_MARKS.where(column.given, Palette((lacking,))))
    return Cell(axes, np.where(column.given, column.values, value), marks)


def input_cell(ev: Setting, name: str) -> Cell:
    spec, (head, _, tail) = ev.registry.inputs[name], name.partition(".")
    cell = _column_cell(ev, spec, head, tail) if head in ev.registry.tables else _key_cell(ev, spec)
    table = ev.inputs.tables.get(head)
    if table and tail in table.doubted:
        cell.marks = union(cell.marks, marked("not_checked", sentence(table.doubted[tail])))
    for side, bound in zip((-1, 1), spec.real, strict=True):
        if bound is not None:
            beyond = side * cell.data > side * parse_quantity(bound, spec.kind) * (
                1 + side * TOLERANCE
            )
            text = f"{name} cannot be {'over' if side > 0 else 'under'} {bound}; {spec.hint}."
            cell.marks = add_where(cell.marks, np.asarray(beyond), marked("impossible", text))
    return cell


def place_of(ev: Setting, name: str, index: Mapping[str, int]) -> Place | None:
    """Where one element of an input was written, or else its row."""
    head, _, tail = name.partition(".")
    if head in ev.registry.tables:
        table, row = ev.inputs.tables.get(head), index.get(ev.registry.tables[head].axis)
        if table is None:
            return None
        return table.place if row is None else table.place_of(row, tail)
    if (spec := ev.registry.inputs.get(name)) is None:
        return None
    labels = ev.registry.axes[spec.per].labels if spec.per else None
    entry, _ = entry_for(ev, spec, labels[index.get(spec.per or "", 0)] if labels else None)
    return entry.place if entry else None


def table_axis(ev: Setting, name: str) -> Axis:
    spec = ev.registry.table_of_axis[name]
    table = ev.inputs.tables.get(spec.name)
    axis = Axis(name, len(table.lines) if table else 0)
    if spec.key:
        axis.labels = table.columns[spec.key].values.tolist() if table and axis.size else []
    for column in ev.registry.inputs.values():
        head, _, tail = column.name.partition(".")
        if head == spec.name and column.refers and column.required:
            positions = table.columns[tail].values if table and axis.size else ()
            axis.keys[column.refers] = np.asarray(positions, np.intp)
    axis.named_by = () if spec.key else tuple(axis.keys)
    return axis
