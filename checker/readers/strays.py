"""The sums and notes that people leave in and below an analysis program's table."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import replace

import numpy as np

from checker.engine.arrays import Array
from checker.readers.cells import Cells, Floats, fold, is_measure, is_numeric, text_of
from checker.readers.sheet import Sheet
from checker.readers.table_finder import SIDE_BY_SIDE
from checker.readers.words import count

_CASES = ("Output Case", "Load Case/Combo", "CaseCombo")
_NAMES = (
    *("Tower", "Story", "Name", "Label", "Column", "Beam", "Brace", "Frame", "Joint", "Pier"),
    *("Diaphragm", "Case", *_CASES, "Case Type", "Direction", "Item", "Unique Name"),
)
_CONTINUED = ("Load Name", "CaseName", "UniquePt1", "Joint1")
_SUMMARY = re.compile(r"((sub|grand)?totals?|sums?|max(imum)?|min(imum)?|average|avg|mean|σ|∑)=?")


def is_export(sheet: Sheet) -> bool:
    return bool(
        sheet.exported_as or sheet.find("Load Case/Combo") or sheet.has("Output Case", "Case Type")
    )


def without_strays(sheet: Sheet) -> Sheet:
    """A row is left out only if it names nothing that whole rows name, and lacks some figure.

    Any other stays, to be refused for what it lacks.
    """
    columns = [column for column in sheet.columns if not re.fullmatch(r"#\d+", column.header)]
    if not is_export(sheet) or not columns or not len(sheet):
        return sheet
    whole_sheet, sheet = sheet, _without_sides(sheet, columns)
    found = (sheet.find(heading) for heading in _NAMES)
    keys = [key for key in found if key and not key.blank().all()] or columns[:1]
    whole = ~np.logical_or.reduce([key.blank() for key in keys])
    if len(keys) == 1:
        whole &= ~_labelled(keys[0]) & (sum(~column.blank() for column in columns) > 1)
    repeated = np.logical_and.reduce([_is(key, key.header) for key in keys])
    if repeated.any():
        again = sheet.take(repeated).columns
        repeated[repeated] = np.logical_and.reduce([_is(x, x.header) | x.blank() for x in again])
    # Headings in another order leave no cell blank.
    headings = {column.header for column in columns}
    whole &= _holding(keys, headings) < max(len(keys), 2)
    if (whole := whole & ~repeated).all() or not whole.any():
        return sheet
    rest = sheet.take(rows := np.flatnonzero(~whole))
    empty = np.logical_and.reduce([column.blank() for column in rest.columns])
    stray = empty | repeated[rows]
    # A definition may go on in rows with no name.
    if not sheet.find(*_CONTINUED) and "Auto" not in sheet.exported_as:
        stray |= _is_foreign(rest, [key.take(whole) for key in keys], sheet.take(whole))
    kept = np.ones(len(sheet), bool)
    kept[rows[stray]] = False
    notes, unread = list(sheet.assumptions), list(sheet.unread)
    usual = sum(not column.blank()[whole].any() for column in columns)
    left = whole_sheet.take(rows[stray & ~repeated[rows]])
    for line in left.lines[_holding(left.columns, headings) > 2][:1].tolist():
        unread.append(
            f"{sheet.place}: row {line} has the headings again, in other columns; put that table"
            " on a sheet of its own"
        )
    unread += _misplaced(left, left.columns, _cases(sheet.take(whole)), usual)
    if lines := rest.lines[stray & ~empty].tolist():
        shown = ", ".join(map(str, lines[:5])) + (", ..." if lines[5:] else "")
        counted = count(len(lines), "row")
        notes.append(f"{sheet.place}: {counted} left out, as sums or notes (row {shown})")
    return replace(sheet.take(kept), assumptions=notes, unread=unread)


def _without_sides(sheet: Sheet, columns: list[Cells]) -> Sheet:
    """Columns with no heading are somebody's own, unless they hold rows like the table's."""
    own = {id(column) for column in columns}
    sides, unread = [c for c in sheet.columns if id(c) not in own], list(sheet.unread)
    headings = Counter(fold(column.name) for column in columns)
    if 2 * sum(uses > 1 for uses in headings.values()) > len(headings):
        unread.append(f"{sheet.place}: {SIDE_BY_SIDE}")
    if not sides:
        return replace(sheet, unread=unread)
    usual = sum(2 * column.blank().sum() < len(sheet) for column in columns)
    unread += _misplaced(sheet, sides, _cases(sheet), usual)
    note = f"{sheet.place}: what stands beside the table, under no heading, is left out"
    return replace(sheet, columns=columns, assumptions=[*sheet.assumptions, note], unread=unread)


def _cases(sheet: Sheet) -> set[str]:
    column = sheet.find(*_CASES)
    return set(column.texts().distinct) - {""} if column else set()


def _holding(columns: Sequence[Cells], texts: Collection[str]) -> Array:
    """How many of each row's cells hold one of these."""
    worded = (
        c.typed.where(texts.__contains__) for c in columns if not isinstance(c.content, Floats)
    )
    return np.sum([np.zeros(len(columns[0].content), int), *worded], axis=0)  # type: ignore[no-any-return]


def _misplaced(
    sheet: Sheet, columns: Sequence[Cells], cases: Collection[str], usual: int
) -> list[str]:
    """A row that is as full as the table's own, and names one of its cases, is a result."""
    full = np.sum([~column.blank() for column in columns], axis=0) >= usual
    return [
        f"{sheet.place}: row {line} holds results that are not under their headings, and are not"
        " read; move or delete them"
        for line in sheet.lines[full & (_holding(columns, cases) > 0)][:1].tolist()
    ]


def _is(column: Cells, text: str) -> Array:
    if isinstance(column.content, Floats) and not column.content.odd:
        return np.zeros(len(column.content), bool)
    return column.typed.where(lambda cell: cell == text)


def _labelled(column: Cells) -> Array:
    return column.typed.where(lambda cell: _SUMMARY.fullmatch(fold(text_of(cell))))


def _is_foreign(rest: Sheet, keys: list[Cells], whole: Sheet) -> Array:
    names, labelled, other_units = np.zeros((3, len(rest)), bool)
    for key in keys:
        own, column = set(key.texts().distinct), rest.column(key.name)
        usual_name = column.texts().where(own.__contains__)
        names |= usual_name
        labelled |= _labelled(column) & ~usual_name
    complete = np.ones(len(rest), bool)
    for column, usual in zip(rest.columns, whole.columns, strict=True):
        if all(column.header != key.header for key in keys) and not usual.blank().any():
            complete &= ~column.blank() & (column.typed.where(is_numeric) | (not column.unit))
        if column.unit:
            other_units |= column.typed.where(
                lambda cell, unit=column.unit: (
                    cell != unit and not is_numeric(cell) and is_measure(text_of(cell))
                )  # type: ignore[misc]
            )
    return (labelled | ~(names | complete)) & ~other_units
