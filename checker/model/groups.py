"""The rows of `groups`, each of which sets columns for the members or walls that it chooses."""

import json
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import Any

import numpy as np

from checker.engine.arrays import Array
from checker.engine.declarations.inputs import Input
from checker.engine.evaluation.model import Column, TableData
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, suggest
from checker.model.document import Document
from checker.model.values import read_value
from checker.readers.cells import fold, loose
from checker.terminal.text import listing

TABLE = "groups"
SELECTORS = ("name", "role", "level", "section")
_PAIR = re.compile(r"[,;]\s*(?=[A-Za-z]\w*\s*[:=])")


def applied(
    tables: dict[str, TableData], registry: Registry, document: Document
) -> dict[str, TableData]:
    """The tables with what the groups set. A row's own value stays, unless a group replaces it."""
    title = registry.later.moved.get(TABLE, TABLE)
    if (groups := tables.get(title)) is None:
        return tables
    changed = dict(tables)
    for row in range(len(groups.lines)):
        cells = {
            name: column.values[row].item()
            for name, column in groups.columns.items()
            if column.given is None or column.given[row]
        }
        name = cells.get("table", "members")
        try:
            if "set" in cells:
                group = _Group(name, cells, str(groups.place_of(row, "")), tables, registry)
                changed[name] = group.over(changed[name], document.warnings.append)
        except ValueError as error:
            document.faults.append(Fault(str(error), groups.place_of(row, "set"), title))
    return changed


class _Group:
    """Raises ValueError with the remedy."""

    def __init__(
        self,
        table: str,
        cells: Mapping[str, Any],
        place: str,
        tables: Mapping[str, TableData],
        registry: Registry,
    ) -> None:
        if table not in tables:
            raise ValueError(f"the model has no {table} to choose from; list them, or remove this")
        self.table, self.cells, self.place = table, cells, place
        self.tables, self.registry, self.written = tables, registry, tables[table]
        self.columns = {
            name.partition(".")[2]: declared
            for name, declared in registry.inputs.items()
            if name.startswith(f"{table}.")
        }

    def over(self, data: TableData, warn: Callable[[str], None]) -> TableData:
        chosen, columns, said = self._chosen(data), dict(data.columns), []
        for name, typed in _settings(self.cells["set"]):
            name, value = self._read(name, typed)
            own = _given(self.written, name) & (not self.cells.get("replace"))
            if value is None and name not in columns:
                continue
            columns[name] = _with(data, name, chosen & ~own, value)
            said.append(f"{name} to {typed or 'nothing'} for {int((chosen & ~own).sum()):,}")
            if kept := int((chosen & own & (columns[name].values != value)).sum()):
                warn(
                    f"{self.place}: {kept:,} of the group's {self.table} keep their own {name};"
                    " add replace: true to change those too"
                )
        if not said:
            return data
        assumption = f"{self.place}: of {len(chosen):,} {self.table}, a group sets {listing(said)}"
        return replace(data, columns=columns, assumptions=(*data.assumptions, assumption))

    def _chosen(self, data: TableData) -> Array:
        chosen = np.ones(len(data.lines), bool)
        for key in (key for key in SELECTORS if key in self.cells):
            if key not in self.columns and key != "level":
                raise ValueError(f"{self.table} have no {key}; choose them by name or level")
            parse = self.columns[key].parse if key == "section" else None
            distinct, codes = np.unique_inverse(_texts(data, key))
            found, own = np.zeros(len(distinct), bool), [loose(x) for x in distinct.tolist()]
            for pattern in self.cells[key].split(", "):
                wanted = loose(parse(pattern) if parse else pattern)
                if not any(hits := [bool(x) and _matches(x, wanted) for x in own]):
                    remedy = suggest(pattern, filter(None, distinct.tolist()))
                    raise ValueError(
                        f"none of the {self.table} has the {key} '{pattern}'; {remedy}"
                    )
                found |= hits
            chosen &= found[codes]
        if not chosen.any():
            raise ValueError(f"none of the {self.table} meets all its conditions; loosen one")
        return chosen

    def _read(self, word: str, typed: str) -> tuple[str, Any]:
        alike = [name for name in self.columns if fold(name) == fold(word)]
        name = word if word in self.columns or len(alike) != 1 else alike[0]
        if name not in self.columns or name == "name":
            others = [name for name in self.columns if name != "name"]
            raise ValueError(f"a group cannot set '{word[:60]}'; {suggest(word, others)}")
        declared = self.columns[name]
        try:
            if not typed and declared.required:
                raise ValueError("every row needs it; give a value")
            return name, self._value(declared, typed) if typed else None
        except ValueError as error:
            raise ValueError(f"{name}: {error}") from None

    def _value(self, declared: Input, typed: str) -> Any:
        if not declared.refers:
            return read_value(declared, typed, ".")
        table = self.registry.table_of_axis.get(declared.refers)
        rows = self.tables.get(table.name) if table else None
        names = rows.columns["name"].values.tolist() if rows else []
        if typed not in names:
            raise ValueError(f"there is no {declared.refers} '{typed}'; {suggest(typed, names)}")
        return typed


def _settings(text: str) -> Iterator[tuple[str, str]]:
    """`{Lb: 5 ft, Cb: 1.1}`, as JSON, or as it is typed in a spreadsheet's cell."""
    try:
        pairs = json.loads(text)
    except (ValueError, RecursionError):
        parts = (re.split("[:=]", part, maxsplit=1) for part in _PAIR.split(text.strip("{} ")))
        pairs = {part[0].strip(): part[1].strip() if part[1:] else [] for part in parts}
    if not isinstance(pairs, dict) or any(isinstance(x, list | dict) for x in pairs.values()):
        raise ValueError("write what it sets as keys with one value each, like {Lb: 5 ft}")
    for name, value in pairs.items():
        yield name, "" if value is None else str(value).removesuffix(".0")


def _matches(text: str, pattern: str) -> bool:
    """`*` stands for any characters, and `?` for one. A bracket is part of many a name."""
    return fnmatchcase(text, pattern.replace("[", "[[]"))


def _texts(data: TableData, key: str) -> Array:
    """A row with no level of its own is on the story that its name starts with: `L2/B1`."""
    own = data.columns[key].values if key in data.columns else np.full(len(data.lines), "")
    if key != "level":
        return own
    stories = [name.rpartition("/")[0] for name in data.columns["name"].values.tolist()]
    return np.where(own == "", stories, own)


def _given(data: TableData, name: str) -> Array:
    if (column := data.columns.get(name)) is None:
        return np.zeros(len(data.lines), bool)
    return np.ones(len(data.lines), bool) if column.given is None else column.given


def _with(data: TableData, name: str, rows: Array, value: Any) -> Column:
    """A value of None empties the rows."""
    column, given = data.columns.get(name), _given(data, name)
    sample = np.asarray(column.values if column else value)
    blank = {"f": np.nan, "b": False}.get(sample.dtype.kind, "")
    values = np.where(rows, blank if value is None else value, column.values if column else blank)
    given = given & ~rows if value is None else given | rows
    return Column(values, None if given.all() else given, column.header if column else None)
