"""The tables in a file, of whichever form."""

from collections.abc import Collection

from checker.errors import Place
from checker.readers import delimited, table_finder
from checker.readers.files import as_utf8, is_workbook, refusal
from checker.readers.sheet import Sheet


def read_sheets(content: bytes, name: str, known: Collection[str] = ()) -> list[Sheet]:
    """The tables in a CSV file or workbook. `known` headings, folded, help to find their row."""
    if is_workbook(content):
        from checker.readers import workbook

        sheets = [
            table_finder.sheet_of(list(enumerate(rows, 1)), Place(name, sheet=title), known)
            for title, rows in workbook.grids(content, name).items()
        ]
    else:
        sheets = [delimited.read(as_utf8(content, name), name, known)]
    if found := [sheet for sheet in sheets if sheet is not None]:
        return found
    raise refusal(name, "the file holds no table; give it a row of headings, and rows below")
