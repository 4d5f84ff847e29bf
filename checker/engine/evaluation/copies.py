"""A model that holds copies of some rows of a table, so that many options are judged at once."""

from collections.abc import Container
from dataclasses import replace

import numpy as np

from checker.engine.arrays import Array, Positions
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Column, TableData
from checker.engine.rulebook.names import Node


def _taken(table: TableData, rows: Positions) -> TableData:
    columns = {
        name: replace(c, values=c.values[rows], given=None if c.given is None else c.given[rows])
        for name, c in table.columns.items()
    }
    joined = (table.joined[0], table.joined[1][rows]) if table.joined else None
    return replace(table, columns=columns, lines=table.lines[rows], joined=joined)


def _with(table: TableData, name: str, values: Array) -> TableData:
    return replace(table, columns={**table.columns, name: Column(values)})


def _children(ev: Evaluation, table: str) -> list[tuple[str, str]]:
    """The tables whose rows each belong to a row of this one, with the column that says which."""
    axis, specs = ev.registry.tables[table].axis, ev.registry.inputs.values()
    names = (spec.name.partition(".") for spec in specs if spec.refers == axis and spec.required)
    return [(child, column) for child, _, column in names if child in ev.inputs.tables]


def rows_under(ev: Evaluation, table: str) -> Positions:
    """How many rows each row of a table brings with it, itself included."""
    size = len(ev.inputs.tables[table].lines)
    counts = np.ones(size, np.intp)
    for child, column in _children(ev, table):
        if column in (columns := ev.inputs.tables[child].columns):
            counts += np.bincount(columns[column].values, minlength=size)
    return counts


def _copy(ev: Evaluation, table: str, rows: Positions, tables: dict[str, TableData]) -> None:
    source = ev.inputs.tables[table]
    tables[table] = _taken(source, rows)
    wanted = np.zeros(len(source.lines), bool)
    wanted[rows] = True
    for child, column in _children(ev, table):
        if column not in ev.inputs.tables[child].columns:
            continue
        owners = ev.inputs.tables[child].columns[column].values
        kept = np.flatnonzero(wanted[owners])
        kept = kept[np.argsort(owners[kept], kind="stable")]
        starts, ends = (np.searchsorted(owners[kept], rows, side) for side in ("left", "right"))
        copies = np.repeat(np.arange(len(rows)), ends - starts)
        within = np.arange(len(copies)) - np.searchsorted(copies, copies)
        _copy(ev, child, kept[starts[copies] + within], tables)
        tables[child] = _with(tables[child], column, copies)


def named_rows(ev: Evaluation, axis: str, tables: Container[str]) -> Positions:
    """The rows that those of these tables name, without belonging to them."""
    specs = (s for s in ev.registry.inputs.values() if s.name.partition(".")[0] in tables)
    naming = (s.name for s in specs if s.refers == axis and not s.required)
    names = {text for key in naming for text in ev.cell(Node("input", key)).distinct[0]}
    return np.flatnonzero([label in names for label in ev.grid[axis].labels or ()])


def with_copies(ev: Evaluation, column: str, rows: Positions, values: Array) -> Evaluation:
    """An evaluation whose table starts with these rows, each with its own value in the column.

    The rows that others merely name follow as they were, and are the ones that a name then finds.
    """
    table, _, name = column.partition(".")
    axis = ev.registry.tables[table].axis
    named = named_rows(ev, axis, ev.registry.tables)
    rows = np.concatenate([rows, named])
    values = np.concatenate(
        [values, ev.grid.full(ev.cell(Node("input", column)).data, (axis,))[named]]
    )
    tables: dict[str, TableData] = {}
    _copy(ev, table, rows, tables)
    tables[table] = _with(tables[table], name, values)
    return _holding(ev, tables)


def with_only(ev: Evaluation, table: str, rows: Positions) -> Evaluation:
    """An evaluation whose table has just these rows, and those that others name."""
    tables: dict[str, TableData] = {}
    named = named_rows(ev, ev.registry.tables[table].axis, ev.registry.tables)
    _copy(ev, table, np.union1d(rows, named), tables)
    return _holding(ev, tables)


def _holding(ev: Evaluation, tables: dict[str, TableData]) -> Evaluation:
    inputs = {
        basis: replace(each, tables={**each.tables, **tables})
        for basis, each in ev.model.inputs.items()
    }
    return Evaluation(replace(ev.model, inputs=inputs), ev.basis, ev.codes, ev.system)
