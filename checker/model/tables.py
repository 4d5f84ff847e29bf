"""Reads the tables that are in force at the top of a model, or under one basis."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from graphlib import TopologicalSorter
from typing import Any, TypeVar

from checker.engine.evaluation.model import TableData
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, InputError, Place
from checker.model import groups, headings, linking
from checker.model.document import Path
from checker.model.drafts import Draft, from_export, from_sheet
from checker.model.exports import Exports
from checker.model.keys import Key
from checker.model.sources import Sources
from checker.readers.cells import fold
from checker.readers.reader import Converted, Surroundings
from checker.readers.sheet import Sheet

Written = tuple[Path, Any]
"""A table's place in the document, and its rows or the paths of its files."""


Lined = TypeVar("Lined", Sheet, Converted)


class _Room:
    """Holds a table, in all its files together, to its limit."""

    def __init__(self, key: Key) -> None:
        self.name = key.name
        self.most = self.left = key.table.most_rows if key.table else 0

    def take(self, rows: Lined, place: Place) -> Lined:
        if len(rows.lines) > self.left:
            remedy = "keep those that govern, or split the model"
            first = replace(place, line=int(rows.lines[self.left]))
            raise InputError(
                Fault(f"there are over {self.most:,} rows; {remedy}", first, self.name)
            )
        self.left -= len(rows.lines)
        return rows


@dataclass
class Tables:
    """Faults go to the document. A table is read again only if what it refers to was replaced."""

    registry: Registry
    keys: Mapping[str, Key]
    sources: Sources
    exports: Exports
    _read: dict[object, TableData | None] = field(default_factory=dict)

    def read(
        self, written: Mapping[str, Written], ignored: Sequence[str], basis: str | None
    ) -> dict[str, TableData]:
        written = {**dict(self._brought(written)), **written}
        named = {t.axis: name for name, t in self.registry.tables.items() if t.key}
        needs = {
            name: sorted(
                {named.get(c.refers or "", "") for c in self.keys[name].columns.values()}
                & (written.keys() - {name})
            )
            for name in sorted(written)
        }
        tables: dict[str, TableData] = {}
        for name in TopologicalSorter(needs).static_order():
            if all(other in tables for other in needs[name]):
                path, data = written[name]
                others = {other: tables[other] for other in needs[name]}
                same = (name, path, *map(id, others.values()), tuple(ignored) if others else ())
                if same not in self._read:
                    self._read[same] = self._table(name, path, data, others, ignored, basis)
                if table := self._read[same]:
                    tables[name] = table
        self._hold_pairs(tables)
        return groups.applied(tables, self.registry, self.sources.document)

    def _hold_pairs(self, tables: Mapping[str, TableData]) -> None:
        """Past a limit, the model is read no further: validating it would build every pair."""
        sizes = {name: len(table.lines) for name, table in tables.items()}
        for name, table in tables.items():
            for limit in self.registry.tables[name].size_limits:
                if sizes[name] * (others := sizes.get(limit.times, 0)) > limit.most:
                    place = table.place_of(limit.most // others, "")
                    faults = self.sources.document.faults
                    raise InputError(*faults, Fault(limit.refusal, place, name))

    def _brought(self, written: Mapping[str, Written]) -> Iterator[tuple[str, Written]]:
        for name, (path, data) in written.items():
            files = data if isinstance(data, list) else [data]
            readers = (
                self.exports.readers if files and all(isinstance(f, str) for f in files) else ()
            )
            if not (bringing := [r for r in readers if r.table == name and r.brings]):
                continue
            try:
                opened = dict(zip(files, self.sources.sheets(path, data), strict=False))
            except InputError:
                continue  # Reading the table itself reports it.
            for reader in bringing:
                own = [file for file in opened if any(map(reader.recognises, opened[file]))]
                more = [file for file in opened if any(map(reader.consults, opened[file]))]
                for table in reader.brings if own else ():
                    if table in self.keys:
                        yield table, (path, list(dict.fromkeys(own + more)))

    def _table(
        self,
        name: str,
        path: Path,
        data: Any,
        others: Mapping[str, TableData],
        ignored: Collection[str],
        basis: str | None,
    ) -> TableData | None:
        table, faults = self.keys[name], self.sources.document.faults
        try:
            files = self.sources.sheets(path, data)
            every = [sheet for sheets in files for sheet in sheets]
            around = Surroundings(every, others, self.registry)
            drafts = list(self._drafts(table, path, files, around))
        except InputError as error:
            faults += error.faults
            return None
        axes = {axis.name: axis.labels for axis in self.registry.axes.values()}
        for other, rows in others.items():
            declared = self.registry.tables[other]
            axes[declared.axis] = rows.columns[declared.key or ""].values.tolist()
        replaced = any(rows.basis for rows in others.values())
        for draft in drafts:
            linking.resolve(draft, axes, ignored, f" in basis '{basis}'" if replaced else "")
            faults += draft.faults
            self.sources.document.warnings += draft.warnings
        needed = headings.required(table)
        if any(len(d.lines) and column not in d.columns for d in drafts for column in needed):
            return None
        joined, repeats = linking.join(drafts, table, axes, basis if path[0] == "bases" else None)
        faults += repeats
        return joined

    def _drafts(
        self, table: Key, path: Path, files: Sequence[Sequence[Sheet]], around: Surroundings
    ) -> Iterator[Draft]:
        found = [None if s[0].inline else self.exports.reader(table.name, s) for s in files]
        readers = [each[0] for each in found if each]
        room = _Room(table)
        for sheets, each in zip(files, found, strict=True):
            if each:
                converted = ((each[0].convert(sheet, around), sheet) for sheet in each[1])
                drafts = [from_export(room.take(x, s.place), s, table) for x, s in converted]
            elif any(reader.consults(sheet) for reader in readers for sheet in sheets):
                continue
            else:
                chosen = self._choose(table, path, sheets)
                drafts = [from_sheet(room.take(chosen, chosen.place), table)]
                drafts[0].unchecked += _twins(table, chosen, sheets)
            # Results that are named but not there must not leave the rest to pass.
            empty = not any(len(draft.lines) for draft in drafts) and not sheets[0].inline
            if empty and table.table and not table.table.key:
                file = sheets[0].place.file
                drafts[0].unchecked.append(
                    f"{file} gives no rows of {table.name}; fill it in, or take it out of the model"
                )
            yield from drafts

    def _choose(self, table: Key, path: Path, sheets: Sequence[Sheet]) -> Sheet:
        """The sheet that is named for the table, or the only one that has its columns."""
        needed = set(headings.required(table))
        ours = [sheet for sheet in sheets if needed <= headings.match(sheet, table)[0].keys()]
        foreign = not sheets[0].inline and all(headings.match(sheet, table)[1] for sheet in ours)
        if foreign and (misfit := self.exports.misfit(table.name, sheets)):
            raise self.sources.refusal(path, misfit)
        for fitting in (
            sheets,
            [sheet for sheet in sheets if fold(sheet.place.sheet or "") == fold(table.name)],
            ours,
        ):
            if len(fitting) == 1:
                return fitting[0]
        file, titles = sheets[0].place.file, [str(s.place.sheet) for s in fitting or sheets]
        raise self.sources.refusal(
            path,
            f"it is not clear which sheet of {file} to read ({', '.join(titles[:12])}); "
            f"name one, like '{file}#{titles[0]}'",
        )


def _twins(table: Key, chosen: Sheet, sheets: Sequence[Sheet]) -> Iterator[str]:
    """Other sheets of a workbook that are named and headed as the one that is read."""
    for sheet in (sheet for sheet in sheets if sheet is not chosen and len(sheet)):
        title = sheet.place.sheet or ""
        alike = headings.match(sheet, table)[0].keys() >= set(headings.required(table))
        if alike and fold(title).startswith(fold(table.name)) and not title.startswith("_"):
            yield (
                f"{sheet.place}: this sheet has rows of {table.name} too, and is not read; name"
                f" each sheet that counts, like '{sheet.place.file}#{title}'"
            )
