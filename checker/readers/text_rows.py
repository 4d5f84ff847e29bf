"""The rows of a text table."""

import csv
import io
from collections.abc import Iterator

from checker import limits
from checker.readers import table_finder
from checker.readers.files import refusal


def rows_of(content: bytes, separator: str, name: str) -> Iterator[table_finder.NumberedRow]:
    """Each row that is not an empty line, with the line that it starts on."""
    text = io.TextIOWrapper(io.BytesIO(content), "utf-8", errors="replace")
    held: list[str] = []

    def lines() -> Iterator[str]:
        while line := text.readline(limits.LINE_BYTES + 1):
            if len(line) > limits.LINE_BYTES:
                message = f"the line is over {limits.LINE_BYTES:,} characters; is this a table?"
                raise refusal(name, message, number)
            held.append(line)
            yield line

    number = 1
    try:
        for cells in csv.reader(lines(), delimiter=separator, skipinitialspace=True):
            if len(held) > 1:
                # A stray quote would otherwise swallow the rows below it without a word.
                next(csv.reader(held, delimiter=separator, skipinitialspace=True, strict=True))
            if cells:
                yield number, [cell.strip() for cell in cells]
            number += len(held)
            held.clear()
    except csv.Error:
        message = "a quote opens in this row and is not closed; close or remove it"
        raise refusal(name, message, number) from None
