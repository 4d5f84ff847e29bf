"""Finds the table in a grid of cells: its title, headings, units row, rows and total."""

import math
import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise, takewhile, zip_longest

import numpy as np

from checker import limits
from checker.errors import Fault, InputError, Place
from checker.readers.cells import (
    Cells,
    Coded,
    Floats,
    SheetValue,
    fold,
    is_measure,
    is_numeric,
    split_heading,
    text_of,
)
from checker.readers.sheet import Sheet
from checker.readers.words import count

NumberedRow = tuple[int, Sequence[SheetValue]]
"""A row's number in its file, and its cells."""

ROWS_SEARCHED = 40
_ROWS_COMPARED = 50
_SPILT = re.compile(r"[-+]?([1-9]\d{0,2}),(\d{3})(?:\.\d+)?(?: ?[A-Za-z#].{0,12})?", re.ASCII)
_NOT_UNITS = {"text", "yes/no", "unitless", "-", "--", "g", "unit", "units", "ratio"}
_TOTALS = {"total", "totals", "sum", "grandtotal", "σ", "∑"}
SIDE_BY_SIDE = "a second table stands beside the first, and is not read; move it below"


@dataclass(frozen=True)
class Head:
    """What stands above a table's rows."""

    title: str
    headers: Sequence[str]
    units: Sequence[str]
    line: int
    """The number of the row of headings."""
    size: int
    """How many filled rows it takes."""
    left_out: Sequence[str]
    """A line for the ledger, if rows with numbers stand above the headings."""
    unread: Sequence[str]
    """The same, if one of them is laid out as the table's own rows are."""
    exported: bool = False
    """It has an analysis program's title."""


def check_size(rows: int, columns: int, place: Place) -> None:
    for size, most, what, remedy in (
        (rows, limits.TABLE_ROWS, "rows", "export only the governing cases or stations"),
        (columns, limits.TABLE_COLUMNS, "columns", "remove the unused ones"),
        (rows * columns, limits.TABLE_CELLS, "cells", "remove the unused columns"),
    ):
        if size > most:
            raise InputError(Fault(f"the table has over {most:,} {what}; {remedy}", place))


def filled(rows: Sequence[NumberedRow]) -> list[NumberedRow]:
    return [row for row in rows if row[1].count("") < len(row[1])]


def likeness(cells: Sequence[SheetValue], known: Collection[str]) -> tuple[int, bool, int]:
    """How like a row of headings this is."""
    texts = [text_of(cell) for cell in cells if cell != ""]
    recognised = {fold(split_heading(text)[0]) for text in texts}.intersection(known)
    return len(recognised), not any(map(is_numeric, texts)), len(texts)


def head_of(rows: Sequence[NumberedRow], place: Place, known: Collection[str]) -> Head:
    """The head of some filled rows."""
    top = rows[:ROWS_SEARCHED]
    check_size(1, max(len(cells) for _, cells in top), place)
    scores = [likeness(cells, known) for _, cells in top]
    titled = [n for n, row in enumerate(top[:-1]) if is_export_title(row[1])][:1]
    if titled:
        at = titled[0] + 1 + _first_headings([cells for _, cells in top[titled[0] + 1 :]])
    else:
        at = scores.index(max(scores))
        # Of two tables, one above the other, the first must not be taken for a title.
        for n in range(at - 1):
            if scores[n][0] >= 2 and scores[n][1] and not scores[n + 1][1] and scores[n + 1][2] > 2:
                at = n
                break
    above = [(0, top[n][1][_start(top[n][1]) :][:1]) for n in titled] or top[:at]
    title = " ".join(text_of(cell) for _, cells in above for cell in cells if cell != "")
    headers = [" ".join(text_of(cell).split()) for cell in top[at][1]]
    units = [_bare(cell) for cell in rows[at + 1][1]] if at + 1 < len(rows) else []
    if titled:  # What stands beside a program's table is no part of it.
        units = [unit if any(headers[n : n + 1]) else "" for n, unit in enumerate(units)]
        gap = next((n for n in range(_start(headers), len(headers)) if not headers[n]), len(units))
        units[gap:] = ["" if is_numeric(unit) else unit for unit in units[gap:]]
    # A heading may be merged down over the units row.
    units = ["" if [unit] == headers[n : n + 1] else unit for n, unit in enumerate(units)]
    # An export's rows all start with a name.
    unnamed = titled and units[_start(headers) :][:1] == [""] and not any(map(is_numeric, units))
    if not (_are_units(units) or (unnamed and any(map(_is_unit, filter(None, units))))):
        units = []
    left_out = _above(top[:at], top[at][0], place)
    size = at + 1 + bool(units)
    unread = [
        f"{place}: row {line} is laid out as the table's rows are, but stands above the headings"
        " and is not read; move it below them, or delete it"
        for line, cells in top[:at]
        if any(_alike(cells, own) for _, own in rows[size : size + _ROWS_COMPARED])
    ]
    if any(sum(text_of(cell).startswith("TABLE:") for cell in top[n][1]) > 1 for n in titled):
        unread.append(f"{place}: {SIDE_BY_SIDE}")
    return Head(title, headers, units, top[at][0], size, left_out, unread, bool(titled))


def _start(cells: Sequence[SheetValue]) -> int:
    return next((n for n, cell in enumerate(cells) if cell != ""), 0)


def _first_headings(rows: Sequence[Sequence[SheetValue]]) -> int:
    """Under an export's title: the first row that starts with words, and is not a short note."""
    runs = [list(takewhile(lambda cell: cell != "", cells[_start(cells) :])) for cells in rows]
    left = min(_start(cells) for cells in rows)
    widest = max(len(run) for run, cells in zip(runs, rows, strict=True) if _start(cells) == left)
    worded = (n for n, run in enumerate(runs) if not any(map(is_numeric, run[:4])))
    fitting = (
        n for n in worded if 2 * len(runs[n]) > min(widest, 7) and _start(rows[n]) <= left + 1
    )
    return next(fitting, next(n for n, run in enumerate(runs) if 2 * len(run) > widest))


def _alike(cells: Sequence[SheetValue], row: Sequence[SheetValue]) -> bool:
    """Whether the same cells are filled, and the row's last number has one above it."""
    filled, own = ([n for n, cell in enumerate(x) if cell != ""] for x in (cells, row))
    numbers = [n for n in own if is_numeric(row[n])]
    return filled == own and bool(numbers) and all(is_numeric(cells[n]) for n in numbers[-1:])


def is_export_title(cells: Sequence[SheetValue]) -> bool:
    return bool(cells) and text_of(next(filter(None, cells[:4]), "")).upper().startswith("TABLE:")


def blocks(grid: Sequence[NumberedRow]) -> list[Sequence[NumberedRow]]:
    """A program's tables may stand one below another, each under its title."""
    starts = [
        n
        for n, (_, cells) in enumerate(grid)
        if is_export_title(cells) and any(text_of(cell).startswith("TABLE:") for cell in cells[:4])
    ][1:]
    return [grid[a:b] for a, b in pairwise([0, *starts, len(grid)])]


def _above(rows: Sequence[NumberedRow], line: int, place: Place) -> list[str]:
    numeric = sum(any(map(is_numeric, cells)) for _, cells in rows)
    said = f"{count(numeric, 'row')} with numbers left out, above the headings in row {line}"
    return [f"{place}: {said}"] if numeric else []


def sheet_of(
    grid: Sequence[NumberedRow], place: Place, known: Collection[str], separator: str = ""
) -> Sheet | None:
    if not (rows := filled(grid)):
        return None
    head = head_of(rows, place, known)
    body, left_out = without_total(rows[head.size :], place)
    if separator == "," and not head.exported:
        refuse_spills(body, body, head, place)
    width = max([len(head.headers), *(len(cells) for _, cells in body)])
    check_size(len(body), width, place)
    down = zip_longest([""] * width, *(cells for _, cells in body), fillvalue="")
    contents = (Coded.of(cells[1:]) for cells in down)
    columns = [
        headed(head, n, cells) for n, cells in enumerate(contents) if is_used(head, n, cells)
    ]
    lines = np.array([line for line, _ in body], dtype=np.intp)
    notes = [*head.left_out, *left_out]
    return Sheet(
        place, columns, lines, head.title, head.line, assumptions=notes, unread=head.unread
    )


def refuse_spills(
    rows: Iterable[NumberedRow], sample: Sequence[NumberedRow], head: Head, place: Place
) -> None:
    """An unquoted 1,100 is two cells, and pushes the rest of its row into the wrong columns.

    It shows in a row that is longer than others, where it is more like their numbers than 1 is,
    or in a number with a unit that starts like 050.
    """
    shortest = min((len(cells) for _, cells in sample), default=0)
    usual = [cells for _, cells in sample if len(cells) == shortest][:_ROWS_COMPARED]
    units = zip_longest(head.headers, head.units, fillvalue="")
    measured = {n for n, (header, unit) in enumerate(units) if unit or split_heading(header)[1]}
    for line, cells in rows:
        longer = len(cells) > shortest
        for n in range(len(cells) - 1) if longer else measured:
            if found := _SPILT.fullmatch(",".join(map(text_of, cells[n : n + 2]))):
                padded = found[2].startswith("0") and {n, n + 1} <= measured
                others = [text_of(cell) for row in usual for cell in row[n : n + 1]]
                if padded or (longer and _fits_better_joined(found[1], found[2], others)):
                    message = (
                        f"{found[0]} may be one number, split at its comma; write it without the "
                        "comma, or else give every row the same number of cells"
                    )
                    column = "".join(head.headers[n : n + 1]) or None
                    raise InputError(Fault(message, Place(place.file, line, None, column)))


def _fits_better_joined(thousands: str, rest: str, others: Sequence[str]) -> bool:
    starts = (re.match(r"[-+]?(\d{1,15})", text) for text in others)
    sizes = [math.log1p(int(start[1])) for start in starts if start]
    apart, joined = (
        min((abs(math.log1p(int(digits)) - size) for size in sizes), default=0)
        for digits in (thousands, thousands + rest)
    )
    return joined < apart


def is_used(head: Head, n: int, content: Coded[SheetValue] | Floats) -> bool:
    if isinstance(content, Floats):
        return True
    return any(cell != "" for cell in (*head.headers[n : n + 1], *content.distinct[:2]))


def headed(head: Head, n: int, content: Coded[SheetValue] | Floats) -> Cells:
    header, unit = ("".join(words[n : n + 1]) for words in (head.headers, head.units))
    return Cells(header or f"#{n + 1}", content, unit)


def without_total(
    rows: Sequence[NumberedRow], place: Place
) -> tuple[Sequence[NumberedRow], list[str]]:
    """The rows but for a closing total, and a line for the ledger if there was one."""
    if len(rows) < 2:
        return rows, []
    line, cells = rows[-1]
    label, *rest = (cell for cell in cells if cell != "")
    at = cells.index(label)
    if (
        fold(split_heading(text_of(label))[0]) in _TOTALS
        and all(is_numeric(cell) or cell == "-" for cell in rest)
        and not any(label in above[at : at + 1] for _, above in rows[:-1])
    ):
        return rows[:-1], [f"{place}: 1 row left out, the total in row {line}"]
    return rows, []


def _bare(cell: SheetValue) -> str:
    text = text_of(cell)
    return text[1:-1].strip() if text[:1] + text[-1:] in ("()", "[]") else text


def _are_units(texts: Sequence[str]) -> bool:
    words = [text for text in texts if text]
    if not words or any(map(is_numeric, words)) or (texts[0] and not _is_unit(texts[0])):
        return False
    return 2 * sum(map(_is_unit, words)) > len(words)


def _is_unit(text: str) -> bool:
    return text.lower() in _NOT_UNITS or is_measure(text)
