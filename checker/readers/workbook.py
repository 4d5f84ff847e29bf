"""The cells of an XLSX workbook, as its author sees them.

calamine reads the values. The sheets' XML is also searched for what calamine leaves out: an error
or an uncalculated formula comes back as a blank, and 2% as 0.02 even under the heading `(%)`.
"""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any
from xml.etree import ElementTree

import numpy as np
from python_calamine import CalamineError, CalamineWorkbook

from checker import limits
from checker.engine.arrays import Array
from checker.readers.cells import UNCALCULATED, SheetValue
from checker.readers.files import refusal

Grid = list[list[SheetValue]]

_FILLED = rb"<(?:\w+:)?c(?=[\s>])([^<>]*+)(?<!/)>"
_ADDRESS = re.compile(rb"""\br=["']([A-Za-z]{1,7})(\d{1,9})["']""")
_FILLED_AT = re.compile(rb"""<(?:\w+:)?c\s(?:[^<>]*?\s)??r=["']([A-Za-z]+)(\d+)[^<>]*+(?<!/)>""")
_UNADDRESSED = re.compile(rb"<(?:\w+:)?c(?=[\s>])(?![^<>]*\sr=)")
_UNCALCULATED = re.compile(
    _FILLED + rb"<(?:\w+:)?f\b[^<]*+(?:</(?:\w+:)?f>)?(?:<v\s*/>|<v>(0?)</v>)?</(?:\w+:)?c>"
)
_VALUE = re.compile(rb"[^<]*+(?:<(?:\w+:)?f\b[^<]*+(?:</[^<]*+)?)?<(?:\w+:)?v>([^<]{1,20})<")
_SHARED = re.compile(rb"""t=["']s["'][^<>]*+>\s*+<(?:\w+:)?v>\s*+(\d{1,12})""")
_BROKEN = (
    *(CalamineError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError),
    *(KeyError, IndexError, ValueError, EOFError, RuntimeError, OSError, OverflowError),
)


def grids(content: bytes, name: str) -> dict[str, Grid]:
    """Each worksheet's rows, from row 1 and column A."""
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES:
            raise _too_large(name)
        for part in archive.infolist():
            # Reading to the end proves each part no larger than it claims to be.
            with archive.open(part) as stream:
                while stream.read(limits.MB):
                    pass
        parts, percentages = dict(_worksheets(archive)), _percentages(archive)
        # Libraries that write formulas save a 0 for each, and leave the spreadsheet to calculate.
        calculation = _tree(archive, "xl/workbook.xml").find("{*}calcPr[@fullCalcOnLoad='1']")
        cells, spelled, found, lengths = 0, 0, {}, _text_lengths(archive, name)
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for title, part_name in parts.items():
            xml = archive.read(part_name)
            if (cells := cells + _extent(xml)) > limits.WORKBOOK_CELLS:
                raise refusal(
                    name,
                    f"the workbook spans over {limits.WORKBOOK_CELLS:,} cells by sheet {title}; "
                    "clear any stray cell far from its table, or save the table as CSV",
                )
            spelled += _spelled_out(xml, lengths)
            if spelled > limits.WORKBOOK_BYTES:
                raise _too_large(name)
            found[title] = _grid(_sheet(book, title), xml, percentages, calculation is None)
    except _BROKEN:
        message = "this is not a workbook that can be read; save it as .xlsx, with no password"
        raise refusal(name, message) from None
    return found


def _sheet(book: Any, title: str) -> Any:
    """Later versions of calamine give the merged cells only on request."""
    try:
        return book.get_sheet_by_name(title, load_merged_cells=True)
    except TypeError:
        return book.get_sheet_by_name(title)


def _too_large(name: str) -> Exception:
    most = limits.WORKBOOK_BYTES // limits.MB
    return refusal(name, f"the workbook unpacks to over {most} MB; save its tables as CSV")


def _text_lengths(archive: zipfile.ZipFile, name: str) -> Array:
    """The room that each shared text takes."""
    parts = (part for part in archive.namelist() if part.lower().endswith("sharedstrings.xml"))
    xml = b"".join(map(archive.read, parts))
    if xml.count(b"<") > limits.WORKBOOK_CELLS:
        raise _too_large(name)
    starts = (found.start() for found in re.finditer(rb"<(?:\w+:)?si\b", xml))
    return np.diff(np.fromiter(starts, np.int64), append=len(xml))


def _spelled_out(xml: bytes, lengths: Array) -> int:
    """The room that a sheet's long texts take once each cell has its own copy."""
    long = {n: int(lengths[n]) for n in np.flatnonzero(lengths > limits.CELL_LENGTH).tolist()}
    return sum(long.get(int(used[1]), 0) for used in _SHARED.finditer(xml)) if long else 0


def _grid(sheet: Any, xml: bytes, percentages: list[int], calculated: bool) -> Grid:
    grid = [[_cell(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
    if percentages:
        for row, column, _ in _having(xml, "s", "|".join(map(str, percentages))):
            if isinstance(value := _get(grid, row, column), float):
                _put(grid, row, column, _percent(value))
    for row, column, end in _having(xml, "t", "e"):
        shown = _VALUE.match(xml, end)
        _put(grid, row, column, shown[1].decode() if shown else "#ERROR")
    for cell in _UNCALCULATED.finditer(xml) if re.search(rb"[<:]f[\s>]", xml) else ():
        saved = b"str" in cell[1] or (cell[2] and calculated)
        if not saved and (address := _ADDRESS.search(cell[1])):
            _put(grid, *_position(address[1], address[2]), UNCALCULATED)
    merged = 0
    for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
        if (merged := merged + min(bottom, len(grid)) - top) > limits.WORKBOOK_CELLS:
            raise ValueError("merged cells overlap")
        for row in range(top + 1, min(bottom + 1, len(grid))):
            _put(grid, row, left, _get(grid, top, left))
    return grid


def _cell(value: object) -> SheetValue:
    if isinstance(value, bool):
        return "true" if value else "false"
    return float(value) if isinstance(value, int | float) else str(value).strip()


def _percent(share: float) -> str:
    """Written so that no decimal mark of the sheet's own can change its meaning."""
    digits = f"{share * 100:.12g}"
    return f"{digits}0%" if re.search(r"\.\d{3}$", digits) else f"{digits}%"


def _get(grid: Grid, row: int, column: int) -> SheetValue:
    return grid[row][column] if row < len(grid) and column < len(grid[row]) else ""


def _put(grid: Grid, row: int, column: int, cell: SheetValue) -> None:
    if cell != "":
        grid.extend([] for _ in range(row + 1 - len(grid)))
        grid[row].extend([""] * (column + 1 - len(grid[row])))
        grid[row][column] = cell


def _having(xml: bytes, attribute: str, values: str) -> Iterator[tuple[int, int, int]]:
    """The row and column of each filled cell with such an attribute, and where its tag ends."""
    for found in re.finditer(rf""" {attribute}=["'](?:{values})["']""".encode(), xml):
        start = xml.rfind(b"<", max(found.start() - 200, 0), found.start())
        if start >= 0 and (cell := _FILLED_AT.match(xml, start)):
            yield *_position(cell[1], cell[2]), cell.end()


def _position(letters: bytes, digits: bytes) -> tuple[int, int]:
    column = 0
    for letter in letters.upper()[:8]:
        column = column * 26 + letter - 64
    return int(digits) - 1, column - 1


def _extent(xml: bytes) -> int:
    """The cells from A1 to the last filled one, all of which calamine would set room aside for."""
    if (filled := xml.count(b"</c>")) > limits.WORKBOOK_CELLS:
        return filled
    rows, columns, at = 0, {b"A"}, 0
    while at < len(xml):
        end = xml.find(b"<", at + limits.MB) % (len(xml) + 1)
        if addresses := _FILLED_AT.findall(xml, at, end):
            letters, digits = zip(*addresses, strict=True)
            rows, columns = max(rows, *map(int, set(digits))), columns.union(letters)
        at = end
    width = max(_position(letters, b"1")[1] for letters in columns) + 1
    if _UNADDRESSED.search(xml):
        each = re.split(rb"<(?:\w+:)?row\b", xml)
        numbers = (int(found[1]) for found in re.finditer(rb"""row\s[^<>]*?\br=["'](\d+)""", xml))
        rows = max(rows, max(numbers, default=0)) + len(each)
        width += max(len(_UNADDRESSED.findall(row)) for row in each)
    return rows * width


def _tree(archive: zipfile.ZipFile, part: str) -> ElementTree.Element:
    if archive.getinfo(part).file_size > limits.DOCUMENT_BYTES:
        raise ValueError(f"{part} is too large")
    return ElementTree.fromstring(archive.read(part))


def _worksheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Each worksheet's title, and the part that holds it."""
    links = {link.get("Id"): link for link in _tree(archive, "xl/_rels/workbook.xml.rels")}
    for sheet in _tree(archive, "xl/workbook.xml").iterfind("{*}sheets/{*}sheet"):
        (link,) = [links[value] for key, value in sheet.items() if key.endswith("}id")]
        if link.attrib["Type"].endswith("/worksheet"):
            part = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"]))
            yield sheet.attrib["name"], part.lstrip("/")


def _percentages(archive: zipfile.ZipFile) -> list[int]:
    """The styles that show a number as a percentage."""
    if "xl/styles.xml" not in archive.namelist():
        return []
    styles = _tree(archive, "xl/styles.xml")
    formats = {"9", "10"} | {
        style.attrib["numFmtId"]
        for style in styles.iterfind("{*}numFmts/{*}numFmt")
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", style.attrib["formatCode"])
    }
    used = styles.iterfind("{*}cellXfs/{*}xf")
    return [n for n, style in enumerate(used) if style.get("numFmtId") in formats]
