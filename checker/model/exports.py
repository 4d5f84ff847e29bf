"""Finds the reader for an analysis program's export, and reads one that a key names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.engine.evaluation.model import KeyValue
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, InputError, Place
from checker.model.document import Path
from checker.model.sources import Sources
from checker.model.values import bounds_broken
from checker.readers.reader import Reader, Surroundings
from checker.readers.sheet import Sheet

_SUFFIXES = (".xlsx", ".csv", ".txt", ".tsv", ".parquet")


@dataclass
class Exports:
    """Faults go to the document."""

    registry: Registry
    sources: Sources

    @cached_property
    def readers(self) -> list[Reader]:
        return sorted(self.registry.of(Reader), key=lambda r: (r.rank, r.name))

    def reader(self, name: str, sheets: Sequence[Sheet]) -> tuple[Reader, list[Sheet]] | None:
        """The reader that takes a file for this table or key, and the sheets that it takes."""
        found = [
            (reader, known)
            for reader in self.readers
            if reader.table == name and (known := list(filter(reader.recognises, sheets)))
        ]
        return next((x for x in found if any(map(len, x[1]))), found[0] if found else None)

    def misfit(self, name: str, sheets: Sequence[Sheet]) -> str:
        """Why an export that no reader takes for this table or key is of no use to it."""
        held = [title for sheet in sheets if (title := sheet.exported_as)]
        uses = sorted({r.table for r in self.readers if any(map(r.recognises, sheets))})
        helps = sorted({r.table for r in self.readers if any(map(r.consults, sheets))})
        if name in helps:
            remedy = "it only adds to the export that defines them, so name both files in a list"
        elif uses or helps:
            remedy = f"it serves {', '.join(uses or helps)}"
        elif len(held) == len(sheets):
            remedy = "docs/reference/importing.md lists the tables to export"
        else:
            return ""
        holds = f" ({', '.join(held[:3])[:120]}{', ...' if len(held) > 3 else ''})" if held else ""
        return f"{sheets[0].place.file}{holds} is an export that gives no {name}; {remedy}"

    def take_keys(self, data: Any, path: Path, basis: str | None) -> dict[str, list[KeyValue]]:
        """Reads each key that names an export in place of a value, and takes it out of the data."""
        entries = {}
        for name in sorted(self.registry.inputs):
            *sections, word = name.split(".")
            holder = data
            for section in sections:
                holder = holder.get(section) if isinstance(holder, dict) else None
            named = isinstance(holder, dict) and word in holder and _names_files(holder[word])
            if named and any(reader.table == name for reader in self.readers):
                at = (*path, *sections, word)
                try:
                    entries[name] = list(self._entries(name, at, holder.pop(word), basis))
                except InputError as error:
                    self.sources.document.faults += error.faults
        return entries

    def _entries(self, name: str, path: Path, files: Any, basis: str | None) -> Iterator[KeyValue]:
        sheets = [sheet for file in self.sources.sheets(path, files) for sheet in file]
        if not (found := self.reader(name, list(filter(len, sheets)))):
            problem = f"{sheets[0].place.file} has no table that gives it; write the value itself"
            raise self.sources.refusal(path, self.misfit(name, sheets) or problem)
        (reader, (sheet, *others)), declared = found, self.registry.inputs[name]
        if others:
            raise self.sources.refusal(path, "several tables give it; name one file or sheet")
        converted = reader.convert(sheet, Surroundings(sheets, {}, self.registry))
        for row, value in enumerate(np.asarray(converted.columns["value"]).tolist()):
            line, column = int(converted.lines[row]), converted.headers.get("value")
            place = Place(sheet.place.file, line, sheet.place.sheet, column)
            problems = ["is blank; export it, or write the value in the model"] * (value != value)
            problems += [remedy for outside, remedy in bounds_broken(declared, value) if outside]
            if problems:
                raise InputError(Fault(f"the value {problems[0]}", place, name))
            label = str(converted.columns[declared.per][row]) if declared.per else None
            yield KeyValue(value, place, label, None, basis)


def _names_files(value: object) -> bool:
    names = value if isinstance(value, list) and value else [value]
    return all(
        isinstance(name, str) and (name.lower().endswith(_SUFFIXES) or ".xlsx#" in name.lower())
        for name in names
    )
