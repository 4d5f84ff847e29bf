"""Long text tables, read with polars. It gives what `delimited` would, only sooner."""

import csv
import io
import re
from array import array
from collections.abc import Callable, Collection, Sequence
from functools import partial
from itertools import islice

import numpy as np
import polars as pl

from checker import limits
from checker.engine.arrays import Array
from checker.errors import Place
from checker.readers import table_finder
from checker.readers.cells import Coded, Floats, SheetValue, text_of
from checker.readers.files import refusal
from checker.readers.sheet import Sheet
from checker.readers.text_rows import rows_of
from checker.units.parsing import Decimal, decimal_marks

_SAMPLE_ROWS = 300
_FEW = 30_000
"""So many different cells can be read one by one."""
_PLAIN = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?", re.ASCII)
_UNIT_AFTER = re.compile(r"[-+\d.,]+ ?([a-df-zA-DF-Z][^\d.,]*)", re.ASCII)


def read(content: bytes, separator: str, name: str, known: Collection[str]) -> Sheet | None:
    place = Place(name)
    count = _line_ends(content) + (not content.endswith(b"\n"))
    table_finder.check_size(count, 1, place)
    rows = (row for row in rows_of(content, separator, name) if any(row[1]))
    sample = list(islice(rows, _SAMPLE_ROWS))
    if len(sample) < _SAMPLE_ROWS:
        return table_finder.sheet_of(sample, place, known, separator)
    head = table_finder.head_of(sample, place, known)
    body = sample[head.size :]
    shortest = min(len(cells) for _, cells in body)
    width = max(len(head.headers), *(len(cells) for _, cells in body))
    table_finder.check_size(count, width, place)
    samples = [[text_of(c[n]) for _, c in body if n < len(c) and c[n]] for n in range(width)]
    marks = [decimal_marks(cells) for cells in samples]
    content, count, left_out = _without_total(content, separator, count, body, place)
    table = _Table(content, separator, name, np.arange(body[0][0], count + 1), width)
    table.exported = head.exported
    if separator == "," and not head.exported:
        table_finder.refuse_spills(body, body, head, place)
        if _is_ragged(content, table.skip, len(table.lines), shortest):
            below = (row for row in rows_of(content, separator, name) if row[0] > table.skip)
            longer = (row for row in below if len(row[1]) > shortest)
            table_finder.refuse_spills(longer, body, head, place)
    proven = {mark for own in marks for mark in own}
    usual: set[Decimal] = {"."} if proven == {"."} or (not proven and separator == ",") else set()
    # Whole numbers are often names, and are cheap to read as text.
    plain = [
        n
        for n, cells in enumerate(samples)
        if (marks[n] or usual) == {"."}
        and "." in "".join(cells)
        and all(map(_PLAIN.fullmatch, cells))
    ]
    columns = []
    for n, series in enumerate(table.read(plain)):
        cells = _content(series, samples[n], partial(table.as_typed, n))
        if table_finder.is_used(head, n, cells):
            columns.append(table_finder.headed(head, n, cells))
    notes = [*head.left_out, *left_out]
    sheet = Sheet(
        place, columns, table.lines, head.title, head.line, assumptions=notes, unread=head.unread
    )
    empty = np.ones(len(sheet), dtype=bool)
    for column in columns:
        if empty.any():
            empty &= column.blank()
    return sheet.take(~empty) if empty.any() else sheet


class _Table:
    """The rows of a file from a given line on."""

    def __init__(self, content: bytes, separator: str, name: str, lines: Array, width: int) -> None:
        self.content, self.separator, self.name = content, separator, name
        self.lines, self.width, self.skip = lines, width, int(lines[0]) - 1
        self.exported = False
        """It is a program's table, so that what stands beyond its columns is somebody's notes."""

    def read(self, floats: Sequence[int]) -> pl.DataFrame:
        if not re.search(rb'[,;\t|] +"', self.content[: limits.LINE_BYTES]):
            for tried in (floats, ()) if floats else ((),):
                try:
                    frame = self._frame(tried)
                except pl.exceptions.PolarsError:
                    continue
                if len(frame) != len(self.lines):
                    break
                if not any(frame[:, n].is_nan().any() for n in tried):
                    return frame
        self._straighten()
        return self._frame(())

    def as_typed(self, column: int) -> Coded[SheetValue]:
        return _coded(self._frame((), [column]).to_series())

    def _frame(self, floats: Sequence[int], only: list[int] | None = None) -> pl.DataFrame:
        schema = {f"c{n}": pl.Float64() if n in floats else pl.String() for n in range(self.width)}
        return pl.read_csv(
            self.content,
            has_header=False,
            separator=self.separator,
            skip_lines=self.skip,
            schema=schema,
            columns=only,
        )

    def _straighten(self) -> None:
        """Writes out again what polars cannot take: ragged rows, bare inch marks, line breaks."""
        out, lines = io.StringIO(), array("q")
        writer = csv.writer(out, delimiter=self.separator, lineterminator="\n")
        for line, cells in rows_of(self.content, self.separator, self.name):
            if line > self.skip and any(cells):
                beyond = sum(map(bool, cells[self.width :]))
                if beyond > (self.width // 2 if self.exported else 0):
                    message = "the row has more cells than there are headings; check its separators"
                    raise refusal(self.name, message, line)
                writer.writerow([*cells[: self.width], *[""] * (self.width - len(cells))])
                lines.append(line)
        self.content, self.lines, self.skip = out.getvalue().encode(), np.array(lines), 0


def _line_ends(content: bytes) -> int:
    """`bytes.count` takes three times as long."""
    codes = np.frombuffer(content, np.uint8)
    pieces = (codes[at : at + limits.MB] for at in range(0, len(codes), limits.MB))
    return sum(int(np.count_nonzero(piece == ord("\n"))) for piece in pieces)


def _is_ragged(content: bytes, skip: int, rows: int, width: int) -> bool:
    """Whether some row may have more cells than `width`, by the count of commas."""
    start = 0
    for _ in range(skip):
        start = content.index(b"\n", start) + 1
    count, quoted = 0, False
    for at in range(start, len(content), limits.MB):
        piece = np.frombuffer(content[at : at + limits.MB], np.uint8)
        commas, quotes = piece == ord(","), piece == ord('"')
        if quoted or quotes.any():
            inside = np.logical_xor.accumulate(quotes) ^ quoted
            commas, quoted = commas & ~inside, inside[-1]
        count += int(np.count_nonzero(commas))
    return count > rows * (width - 1)


def _without_total(
    content: bytes,
    separator: str,
    count: int,
    sample: Sequence[table_finder.NumberedRow],
    place: Place,
) -> tuple[bytes, int, list[str]]:
    """The content and its number of lines, but for a closing total."""
    tail = content[-limits.LINE_BYTES :]
    start = tail.rstrip(b"\r\n\t ,;|").rfind(b"\n") + 1
    line = count - len(tail[start:].splitlines()) + 1
    cells = next(
        csv.reader([tail[start:].decode(errors="replace").splitlines()[0]], delimiter=separator)
    )
    last = [cell.strip() for cell in cells]
    if any(last) and (left_out := table_finder.without_total([*sample, (line, last)], place)[1]):
        end = len(content) - len(tail) + start
        if content.find(next(filter(None, last)).encode(), end - limits.LINE_BYTES, end) < 0:
            return content[:end], line - 1, left_out
    return content, count, []


def content_of(series: pl.Series) -> Coded[SheetValue] | Floats:
    """A column of texts, held as numbers if it has many different ones."""
    return _content(
        series, series.drop_nulls().head(_SAMPLE_ROWS).to_list(), partial(_coded, series)
    )


def _content(
    series: pl.Series, sample: Sequence[str], as_typed: Callable[[], Coded[SheetValue]]
) -> Coded[SheetValue] | Floats:
    marks = decimal_marks(sample)
    if series.dtype == pl.Float64:
        return Floats(series.to_numpy(), as_typed, mark="." if marks else "unknown")
    if series.to_frame().select(pl.all().approx_n_unique()).item() < _FEW:
        return _coded(series)
    # Many numbers: whole, or with a decimal comma, thousands marks or the same unit.
    texts = series.str.strip_chars().replace("", None)
    spread = texts.drop_nulls().gather_every(len(texts) // 1000 or 1).to_list()
    if not spread:
        return _coded(series)
    marks |= decimal_marks(spread)
    mark: Decimal = next(iter(marks)) if len(marks) == 1 else "unknown"
    group = "." if mark == "," else ","
    found = _UNIT_AFTER.fullmatch(spread[len(spread) // 2][: limits.QUANTITY_LENGTH])
    unit = found[1] if found else ""
    digits = texts.str.strip_suffix(unit).str.strip_chars_end() if unit else texts
    number = "[0-9]+"
    if mark != "unknown":
        whole = rf"(?:[0-9]+|[1-9][0-9]{{0,2}}(?:[{group}][0-9]{{3}})+)"
        number = rf"{whole}(?:[{mark}][0-9]+)?(?:[eE][-+]?[0-9]+)?"
    usual = digits.str.contains(f"^[-+]?{number}$") & texts.str.ends_with(unit)
    if 2 * usual.sum() <= usual.count():
        return _coded(series)
    usual = usual.fill_null(True)
    odd = None if usual.all() else _coded(texts.set(usual, None))
    digits = digits.str.replace_all(group, "", literal=True).str.replace(",", ".", literal=True)
    values = (digits.set(~usual, None) if odd else digits).cast(pl.Float64).to_numpy()
    return Floats(values, as_typed, unit, mark, odd)


def _coded(series: pl.Series) -> Coded[SheetValue]:
    series = series.fill_null("")
    distinct = series.unique(maintain_order=True)
    codes = series.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.intp)
    return Coded(distinct.to_list(), codes).map(str.strip)
