"""A model given as a Python mapping, which may hold pint quantities and numpy arrays."""

import os
from collections.abc import Mapping
from typing import Any

import numpy as np
import pint

from checker.model.document import Document, Path
from checker.readers.cells import Cells, Coded, Floats, SheetValue

NAME = "<model>"
_BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s"}


def read_mapping(source: Mapping[str, Any]) -> Document:
    document = Document(NAME)
    document.data = plain(source, (), document)
    return document


def plain(value: Any, path: Path, document: Document) -> Any:
    """Python data as a document holds it. An array becomes a column of cells."""
    document.visit(path, None)
    if isinstance(value, Mapping):
        return {str(key): plain(x, (*path, str(key)), document) for key, x in value.items()}
    if isinstance(value, list | tuple):
        return [plain(x, (*path, n), document) for n, x in enumerate(value)]
    unit = ""
    if isinstance(value, pint.Quantity):
        value, unit = _in_base_units(value)
    if np.ndim(value) == 1:
        return Cells(str(path[-1]), _content(np.asarray(value)), unit)
    return f"{_cell(value)} {unit}" if unit else _cell(value)


def _in_base_units(quantity: Any) -> tuple[Any, str]:
    """Works for a quantity of any registry, in whatever system of units."""
    powers = dict(quantity.dimensionality)
    if not powers.keys() <= _BASE_UNITS.keys():
        return quantity.magnitude, str(quantity.units)
    unit = "*".join(f"{_BASE_UNITS[name]}^{power:g}" for name, power in powers.items())
    turns = "rad" if str(quantity.units) in ("degree", "radian") else ""
    if "radian" in str(quantity.units) and unit:
        return quantity.m_as(unit), f"{unit}*rad"
    return quantity.m_as(unit), unit or turns


def _content(array: Any) -> Coded[SheetValue] | Floats:
    def as_typed() -> Coded[SheetValue]:
        return Coded.of(array.tolist()).map(_cell)

    if array.dtype.kind in "fiu" and np.isfinite(array).all():
        return Floats(array.astype(float), as_typed)
    return as_typed() if array.dtype.kind != "O" else Coded.of(map(_cell, array.tolist()))


def _cell(value: Any) -> SheetValue:
    if value is None:
        return None
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, float | np.floating):
        return float(value)
    if isinstance(value, int) and value.bit_length() > 1000:
        return float("inf")
    return str(os.fspath(value) if isinstance(value, os.PathLike) else value).strip()
