"""Finds the sheets that a table of the model stands for: rows written inline, or files."""

import hashlib
import json
import re
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path as FilePath
from typing import Any

import numpy as np

from checker import limits
from checker.errors import Fault, InputError, Place, suggest
from checker.model.document import Document, Path, dotted
from checker.readers.cells import Cells, Coded, SheetValue, text_of
from checker.readers.files import E2K, S2K, read_bytes
from checker.readers.sheet import Sheet
from checker.readers.tables import read_sheets
from checker.units.parsing import Decimal


def file_and_sheet(name: str) -> tuple[str, str | None]:
    """As a model names them: `tables.xlsx#Levels`. A path may be written as on Windows."""
    name = name.replace("\\", "/")
    if found := re.search(r"\.xlsx(#)", name, re.IGNORECASE):
        return name[: found.start(1)], name[found.end(1) :]
    return name, None


@dataclass
class Sources:
    """Opens what a model names, each file once, and keeps each file's hash."""

    document: Document
    folder: FilePath
    decimal: Decimal
    known: Collection[str]
    """The headings of all tables, folded."""
    keyed: Collection[str] = ()
    """The columns whose cells may hold keys."""
    hashes: dict[str, str] = field(default_factory=dict)
    _sheets: dict[str, list[Sheet]] = field(default_factory=dict)
    _bytes: int = 0

    def content(self, name: str, path: Path, most: int = limits.TABLE_BYTES) -> bytes:
        """The file that is named at a path of the document."""
        try:
            content = read_bytes(self.folder / name, name, most)
        except InputError as error:
            raise self.refusal(path, str(error)) from None
        self._bytes += len(content)
        if self._bytes > limits.TABLE_BYTES:
            most = limits.TABLE_BYTES // limits.MB
            raise self.refusal(path, f"the model's files come to over {most} MB; split the model")
        self.hashes[name] = hashlib.sha256(content).hexdigest()
        return content

    def sheets(self, path: Path, data: Any) -> list[list[Sheet]]:
        """For each file named, its sheets; or else the one sheet that is written inline."""
        if isinstance(data, Sheet):
            return [[data]]
        names = data if isinstance(data, list) else [data]
        if names and all(isinstance(name, str) for name in names):
            if len(set(names)) < len(names):
                raise self.refusal(path, "a file is named twice; keep one")
            return [self._file(name, path) for name in names]
        if isinstance(data, list):
            return [[self._rows(path, data)]]
        if isinstance(data, dict) and all(isinstance(x, list | Cells) for x in data.values()):
            return [[self._columns(path, data)]]
        raise self.refusal(
            path, "this is a table; give a list of rows, each after a dash, or a file's path"
        )

    def refusal(self, path: Path, message: str) -> InputError:
        return InputError(Fault(message, self.document.place(path), dotted(path)))

    def _file(self, name: str, path: Path) -> list[Sheet]:
        name, title = file_and_sheet(name)
        if name.lower().endswith((*E2K, *S2K)):
            raise self.refusal(path, f"{name} is a whole model; give it to `checker import`")
        if name not in self._sheets:
            self._sheets[name] = read_sheets(self.content(name, path), name, self.known)
        if title is None:
            return self._sheets[name]
        titles = {sheet.place.sheet or "": sheet for sheet in self._sheets[name]}
        if chosen := [s for word, s in titles.items() if word.casefold() == title.casefold()]:
            return chosen
        raise self.refusal(path, f"{name} has no sheet '{title}'; {suggest(title, titles)}")

    def _rows(self, path: Path, data: list[Any]) -> Sheet:
        rows = {n: row for n, row in enumerate(data) if isinstance(row, dict)}
        for n in sorted(set(range(len(data))) - rows.keys())[: limits.FAULTS_A_COLUMN]:
            self.document.fault((*path, n), "this is not a row; write it like {key: value, ...}")
        lines = [self._line((*path, n), n) for n in rows]
        headers = dict.fromkeys(header for row in rows.values() for header in row)
        if (
            len(headers) > limits.TABLE_COLUMNS
            or len(headers) * len(rows) > 5 * limits.DOCUMENT_VALUES
        ):
            raise self.refusal(path, "the rows have too many different keys; check their spelling")
        columns = []
        for header in headers:
            cells = Coded.of(
                self._cell((*path, n, header), row[header]) if header in row else None
                for n, row in rows.items()
            )
            own = [
                self.document.lines.get((*path, n, header), line)
                for n, line in zip(rows, lines, strict=True)
            ]
            columns.append(Cells(header, cells, lines=np.array(own)))
        return self._inline(path, columns, lines)

    def _columns(self, path: Path, data: dict[str, Any]) -> Sheet:
        columns = [
            cells
            if isinstance(cells, Cells)
            else Cells(header, Coded.of(self._cell((*path, header), cell) for cell in cells))
            for header, cells in data.items()
        ]
        lengths = {column.header: len(column.content) for column in columns}
        if len(set(lengths.values())) > 1:
            sizes = ", ".join(f"{header} has {n}" for header, n in list(lengths.items())[:12])
            raise self.refusal(path, f"the columns differ in length ({sizes}); fill them out")
        count = max(lengths.values(), default=0)
        line = self.document.place(path).line
        return self._inline(path, columns, np.full(count, line) if line else np.arange(count) + 1)

    def _inline(self, path: Path, columns: list[Cells], lines: Any) -> Sheet:
        line = self.document.place(path).line
        place = Place(self.document.file, sheet=None if line else dotted(path))
        lines = np.asarray(lines, dtype=np.intp)
        return Sheet(place, columns, lines, header_line=line, decimal=self.decimal, inline=True)

    def _line(self, path: Path, row: int) -> int:
        return self.document.place(path).line or row + 1

    def _cell(self, path: Path, value: Any) -> SheetValue:
        column = ".".join(dotted(path).split(".")[-2:]).lower()
        if isinstance(value, dict | list) and column in self.keyed:
            return json.dumps(value, ensure_ascii=False, default=str) if value else ""
        if isinstance(value, list) and all(isinstance(item, str | float) for item in value):
            return ", ".join(map(text_of, value))
        if value is None or isinstance(value, str | float):
            return "" if value is None else value
        self.document.fault(path, "this holds keys or a list; give one value")
        return None
