"""Text tables, separated by commas, semicolons, tabs or bars."""

import csv
import re
from collections.abc import Collection
from dataclasses import replace
from itertools import islice

from checker import limits
from checker.errors import Place
from checker.readers import table_finder
from checker.readers.sheet import Sheet
from checker.readers.text_rows import rows_of

BULK_BYTES = 500_000
"""From this size on, polars saves more time than importing it costs."""
_SEPARATORS = ",;\t|"
_DECLARED = re.compile(rb'"?sep=([,;\t|])"?[ ,;\t]*(?=\r?\n)', re.IGNORECASE)


def read(content: bytes, name: str, known: Collection[str]) -> Sheet | None:
    """`content` is UTF-8."""
    if b"\r" in content and re.search(rb"\r(?!\n)", content):
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if declared := _DECLARED.match(content):
        separator, content = declared[1].decode(), content[declared.end() :]
    else:
        separator = _separator(content[: limits.LINE_BYTES].decode(errors="ignore"), known)
    if len(content) < BULK_BYTES:
        rows = list(rows_of(content, separator, name))
        sheet = table_finder.sheet_of(rows, Place(name), known, separator)
    else:
        from checker.readers import long_text

        sheet = long_text.read(content, separator, name, known)
    if sheet is not None and separator != "," and sheet.decimal == "unknown":
        # Spreadsheets give up the comma as a separator where it is the decimal mark.
        return replace(sheet, decimal="either")
    return sheet


def _separator(sample: str, known: Collection[str]) -> str:
    lines = list(islice(filter(str.strip, sample.splitlines()), table_finder.ROWS_SEARCHED))

    def fit(separator: str) -> tuple[int, int]:
        rows = [next(csv.reader([line[:20_000]], delimiter=separator)) for line in lines]
        scores = (table_finder.likeness([cell.strip() for cell in row], known) for row in rows)
        return max(((found, width * worded) for found, worded, width in scores), default=(0, 0))

    return max(_SEPARATORS, key=fit)
