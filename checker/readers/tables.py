"""The tables in a file, of whichever form."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from itertools import pairwise

from checker import limits
from checker.errors import InputError, Place
from checker.readers import delimited, printed, strays, table_finder
from checker.readers.files import as_utf8, is_parquet, is_workbook, refusal
from checker.readers.sheet import Sheet

_TITLE = re.compile(rb'\n[,;\t ]{0,4}"?TABLE:')


def read_sheets(content: bytes, name: str, known: Collection[str] = ()) -> list[Sheet]:
    """The tables in a file. `known` headings, folded, help to find their row."""
    found: list[Sheet] = []
    for sheet in (sheet for sheet in _sheets(content, name, known) if sheet is not None):
        found.append(strays.without_strays(sheet))
        if len(found) > limits.TABLES:
            raise refusal(name, f"the file holds over {limits.TABLES:,} tables; export fewer")
    if not found:
        raise refusal(name, "the file holds no table; give it a row of headings, and rows below")
    return found


def _sheets(content: bytes, name: str, known: Collection[str]) -> Iterator[Sheet | None]:
    if is_workbook(content):
        from checker.readers import workbook

        for title, rows in workbook.grids(content, name).items():
            for block in table_finder.blocks(list(enumerate(rows, 1))):
                yield table_finder.sheet_of(block, Place(name, sheet=title), known)
    elif is_parquet(content):
        from checker.readers import parquet

        yield parquet.read(content, name)
    elif printed.is_printed(content := as_utf8(content, name)):
        yield from printed.read(content.decode(), name, known)
    else:
        starts = (
            [found.start() + 1 for found in _TITLE.finditer(content)]
            if b"TABLE:" in content[:5000]
            else []
        )
        above = 0
        for start, end in pairwise(
            [0, *(x for x in starts if content.find(b"TABLE:", 0, x) >= 0), len(content)]
        ):
            text = content[start:end]
            yield _below(above, text, name, known)
            above += text.count(b"\n") if end < len(content) else 0


def _below(above: int, content: bytes, name: str, known: Collection[str]) -> Sheet | None:
    """A table of text that has so many lines of its file above it."""
    try:
        sheet = delimited.read(content, name, known)
    except InputError as error:
        moved = (
            replace(f, place=replace(f.place, line=f.place.line + above))
            if f.place and f.place.line
            else f
            for f in error.faults
        )
        raise InputError(*moved) from None
    if sheet is None or not above:
        return sheet
    place, heading = Place(name, sheet=sheet.exported_as), (sheet.header_line or 0) + above
    return replace(sheet, place=place, lines=sheet.lines + above, header_line=heading)
