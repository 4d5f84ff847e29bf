"""Gives the records of a text model the shape of a workbook's tables, and those tables units."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker import limits
from checker.errors import Place
from checker.readers.cells import Cells, Coded, SheetValue, fold
from checker.readers.csi.layouts import Layout
from checker.readers.files import refusal
from checker.readers.sheet import Sheet
from checker.units import FORCE, LENGTH
from checker.units.parsing import unit_size

Record = tuple[int, Mapping[str, str | float]]
"""A line of the file, and the values by their headings."""

_NUMBER = re.compile(r"[-+]?(?:\d{1,40}(?:[.,]\d{0,40})?|[.,]\d{1,40})(?:[eE][-+]?\d{1,3})?", re.A)


@dataclass(frozen=True)
class Units:
    force: str
    length: str

    @staticmethod
    def of(force: str, length: str) -> "Units":
        """As the programs spell them, in which a ton is metric. Raises ValueError."""
        force, length = force.strip().lower(), length.strip().lower()
        force = {"ton": "tonf", "kg": "kgf", "kn": "kN", "n": "N", "lb": "lbf"}.get(force, force)
        if not (force.isalpha() and length.isalpha()):
            raise ValueError("give a force and a length, like 'kip, in' or 'kN, m'")
        unit_size(force, FORCE)
        unit_size(length, LENGTH)
        return Units(force, length)

    def fill(self, sheet: Sheet, layout: Layout) -> Sheet:
        """The sheet, with these units in the columns that name none."""
        own = layout.units()
        columns = [
            replace(c, units_row=own[fold(c.name)].format(F=self.force, L=self.length))
            if not c.unit and own.get(fold(c.name))
            else c
            for c in sheet.columns
        ]
        return replace(sheet, columns=columns)


def number(text: str) -> float | None:
    """These files have no thousands marks, so a comma is a decimal one."""
    return float(text.replace(",", ".")) if _NUMBER.fullmatch(text) else None


def sheet_of(
    name: str, title: str, layout: Layout, records: Sequence[Record], units: Units
) -> Sheet:
    headings = dict.fromkeys(heading for _, values in records for heading in values)
    if len(headings) > limits.TABLE_COLUMNS or len(headings) * len(records) > limits.TABLE_CELLS:
        raise refusal(name, f"{title[:60]} has too many different keys; export it again")
    measured, columns = layout.units(), []
    for heading in headings:
        cells: Coded[SheetValue] = Coded.of(values.get(heading, "") for _, values in records)
        columns.append(Cells(heading, cells.map(_read) if fold(heading) in measured else cells))
    lines = np.array([line for line, _ in records], dtype=np.intp)
    return units.fill(Sheet(Place(name), columns, lines, f"TABLE:  {title}"), layout)


def _read(cell: SheetValue) -> SheetValue:
    value = number(cell) if isinstance(cell, str) else None
    return cell if value is None else value
