"""SAP2000's printed tables: each under `Table:`, in columns that end where their headings do."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from checker.errors import Place
from checker.readers import table_finder
from checker.readers.files import refusal
from checker.readers.sheet import Sheet
from checker.readers.table_finder import NumberedRow

_TITLE = re.compile(r"\s*Table(?: \d+)?:\s+(.*?)(?:, Part (\d+) of \d+)?\s*")
_START = re.compile(
    rb"^[ \f]*Table(?: \d+)?: +[^\n]*\n\s*\n[^\n,;\t|]*\w  +\w[^\n,;\t|]*$", re.MULTILINE
)
_PAGE = re.compile(r"\s*((SAP2000|ETABS|Computers and Structures)\b.*|Page \d+( of \d+)?\s*)")
_CELL = re.compile(r"\S+")


def is_printed(content: bytes) -> bool:
    return bool(
        _START.search(re.sub(rb"\r\n?", b"\n", content[:20_000]).replace("\xa0".encode(), b" "))
    )


@dataclass
class _Part:
    """A table, or those of its columns that fit across a page."""

    line: int
    lines: list[tuple[int, str]] = field(default_factory=list)


def read(text: str, name: str, known: Collection[str]) -> list[Sheet]:
    tables: dict[str, dict[str, _Part]] = {}
    part = _Part(0)
    for number, line in enumerate(
        re.split(r"\r\n?|\n", text.replace("\f", "").replace("\xa0", " ")), 1
    ):
        if len(line) < 200 and (found := _TITLE.fullmatch(line)):
            parts = tables.setdefault(found[1], {})
            part = parts.setdefault(found[2] or "1", _Part(number))
        elif line.strip() and not (len(line) < 200 and _PAGE.fullmatch(line)):
            part.lines.append((number, line.rstrip()))
    sheets = []
    for title, parts in tables.items():
        first, *others = (list(_rows(part, name)) for part in parts.values())
        for rows in others:
            first = _beside(first, rows, name)
        grid = [(next(iter(parts.values())).line, [f"TABLE:  {title}"]), *first]
        if first and (sheet := table_finder.sheet_of(grid, Place(name, sheet=title), known)):
            sheets.append(sheet)
    return sheets


def _rows(part: _Part, name: str) -> Iterator[NumberedRow]:
    """The headings and units stand again on each page, and are given once."""
    if not part.lines:
        return
    heading = part.lines[0][1]
    edges = [0, *(found.end() for found in _CELL.finditer(heading))]
    units = [line for _, line in part.lines[1:2] if not line[: edges[1]].strip()]
    for n, (number, line) in enumerate(part.lines):
        if n > len(units) and line in (heading, *units):
            continue
        split = any(
            line[edge - 1 : edge].strip() and line[edge : edge + 1].strip() for edge in edges[1:]
        )
        if not split:
            yield number, [line[a:b].strip() for a, b in pairwise(edges)]
        elif len(words := line.split()) == len(edges) - 1:
            yield number, words
        elif sum(bool(re.fullmatch(r"[-+.,\dE]+", word)) for word in words) > 2:
            message = "the row does not line up with its headings; export the table to Excel"
            raise refusal(name, message, number)


def _beside(
    left: Sequence[NumberedRow], right: Sequence[NumberedRow], name: str
) -> list[NumberedRow]:
    """A later part repeats the columns that name each row."""
    if len(left) != len(right):
        message = "the parts of this table differ in their rows; export it to Excel"
        raise refusal(name, message, right[0][0] if right else None)
    new = [n for n, heading in enumerate(right[0][1] if right else ()) if heading not in left[0][1]]
    pairs = zip(left, right, strict=True)
    return [(number, [*own, *(more[n] for n in new)]) for (number, own), (_, more) in pairs]
