"""Matches the headings of a sheet to the columns that a table declares."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from checker.errors import Fault, suggest
from checker.model.keys import Key
from checker.readers.cells import Cells, Floats, fold, is_measure, is_numeric, text_of
from checker.readers.sheet import Sheet

_PLACEHOLDERS = ("", "—", "–", "?", "n/a", "na", "#n/a", "nan", "none", "tbd", "x")


def heading_words(table: Key) -> dict[str, str]:
    """Each folded word that may head a column, and that column's name."""
    aliases = {fold(a): name for name, column in table.columns.items() for a in column.aliases}
    return aliases | {fold(name): name for name in table.columns}


def required(table: Key) -> list[str]:
    key = table.table and table.table.key
    return [name for name, column in table.columns.items() if column.required or name == key]


def match(sheet: Sheet, table: Key) -> tuple[dict[str, Cells], list[Fault], list[Cells]]:
    """The sheet's columns by our names, the faults of its headings, and what was left unread."""
    words, found, faults = heading_words(table), dict[str, Cells](), []
    others = []
    for written in sheet.columns:
        column = next((c for c in _readings(written) if fold(c.name) in words), written)
        name = column.name if column.name in table.columns else words.get(fold(column.name))
        if name is None or written.header.startswith("_"):
            others.append(written)
        elif name in found:
            message = f"'{found[name].header}' and '{written.header}' are the same column; keep one"
            faults.append(Fault(message, sheet.heading_of(written), f"{table.name}.{name}"))
        else:
            found[name] = column
    unread = []
    for column in others:
        if problem := _problem(column, sheet, table, found):
            key = f"{table.name}.{column.name[:60]}" if sheet.inline else table.name
            faults.append(Fault(problem, sheet.heading_of(column), key))
        elif not column.blank().all() and not _counts_rows(column):
            unread.append(column)
    return found, faults, unread


def holds_quantities(column: Cells) -> bool:
    """Whether a column that is not of plain numbers has a unit, or cells such as ±100 or <5."""
    if column.header.startswith("_") or isinstance(column.content, Floats):
        return False
    texts = (text_of(cell) for cell in column.content.distinct[:1000])
    cells = [text for text in texts if fold(text) not in _PLACEHOLDERS]
    numbers = sum(is_numeric(text.lstrip("±∓+/-~≈<>≤≥= ")) for text in cells)
    return (
        bool(cells)
        and not holds_numbers(column)
        and (is_measure(column.unit) or 2 * numbers > len(cells))
    )


def holds_numbers(column: Cells) -> bool:
    if isinstance(column.content, Floats):
        return True
    cells = [cell for cell in column.content.distinct[:1000] if cell != ""]
    return bool(cells) and 2 * sum(map(is_numeric, cells)) >= len(cells)


def _problem(column: Cells, sheet: Sheet, table: Key, found: Collection[str]) -> str:
    """Why a column that is none of the table's cannot just be left unread."""
    if not sheet.inline and (column.header.startswith("_") or _counts_rows(column)):
        return ""
    doubts = {fold(word): why for word, why in (table.table.aliases if table.table else {}).items()}
    if why := next(filter(None, (doubts.get(fold(c.name)) for c in _readings(column))), ""):
        # Beside the column that it might have been taken for, it is in no doubt.
        settled = any(f"'{name}'" in why for name in required(table) if name in found)
        if not settled:
            return why
        if not sheet.inline:
            return ""
    if sheet.inline:
        bare = all(cell in (None, "") for cell in column.typed.distinct)
        if bare and not _is_near(column, table.columns):  # YAML cut a text at a comma.
            return "unknown key; if it is the rest of a text with a comma, put that text in quotes"
        return f"unknown key; {suggest(column.name, table.columns)}"
    missing = [name for name in table.columns if name not in found]
    remedy = suggest(column.name, missing or table.columns)
    near = bool(missing) and remedy.startswith("did you mean")
    released = [name for name in missing if table.later or not table.children[name].later]
    if not _is_near(column, released) and not holds_numbers(column):
        return ""
    if re.fullmatch(r"#\d+", column.header):
        return "the column has no heading; add one, or quote any number that holds the separator"
    remedy = remedy if near else f"{remedy.rstrip('?')}."
    return f"the column is not understood; {remedy} To have it skipped, start its heading with _"


def _is_near(column: Cells, names: Collection[str]) -> bool:
    return bool(names) and suggest(column.name, names).startswith("did you mean")


def later_likeness(column: Cells, table: Key, found: Collection[str]) -> str:
    """Release 1 skipped a column of words whose heading is now like a later column's."""
    later = [name for name in table.columns if table.children[name].later and name not in found]
    alike = not column.header.startswith("_") and _is_near(column, later)
    return suggest(column.name, later) if alike else ""


def _counts_rows(column: Cells) -> bool:
    """Whether it only numbers the rows, as pandas does."""
    if fold(column.header) not in ("#1", "#", "no", "row", "index", "unnamed0"):
        return False
    first = [text_of(cell) for cell in column.typed.distinct[:100]]
    counts = ([str(n + start) for n in range(len(first))] for start in (0, 1))
    return first in counts and len(column.typed.distinct) == len(column.typed)


def _readings(column: Cells) -> Iterator[Cells]:
    """A column as it is headed, then with its last word as a unit: `weight kip`, `P_kN`."""
    yield column
    if not column.unit:
        for at, mark in enumerate(column.header[:60]):
            if mark in " _,/" and is_measure(unit := column.header[at + 1 :].replace("_", " ")):
                yield replace(column, header=f"{column.header[:at]} ({unit.strip()})")
