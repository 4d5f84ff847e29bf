"""The tables that every kind of package has: criteria, values, inputs and files."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import ceil

from checker.auditing.ledger import Given, Ledger, Value
from checker.reports.criteria import LEFT_OUT, criteria
from checker.reports.document.blocks import Block, Medium, Paragraph, Table, TableText, Text
from checker.reports.document.mathematics import typeset_units
from checker.reports.document.working import Book
from checker.reports.words import amount, topic_title
from checker.terminal.text import DOUBT, citation_text, subject_text

MOST_COLUMNS = 6
MOST_ROWS: dict[Medium, int] = {"screen": 1000, "paper": 120}
"""A longer table of values or inputs is left to the workbook."""
UNITS = {"us": "US customary", "si": "SI"}


def quantity(x: Value | Given | None) -> str:
    return typeset_units(amount(x))


def cited(value: Value) -> str:
    return citation_text(value.code, value.clause, value.confirmed)


def editions(ledger: Ledger) -> str:
    return "; ".join(ledger.titles.get(code, code) for code in ledger.codes) or "none chosen"


def criteria_blocks(ledger: Ledger, book: Book) -> list[Block]:
    rows: list[list[TableText]] = []
    group = ""
    for c in criteria(ledger):
        link = book.find(c.source.name, c.source.subject) if isinstance(c.source, Value) else ""
        figure = Text(typeset_units(c.text), link)
        rows.append([(c.group if c.group != group else ""), c.words, figure, c.origin])
        group = c.group
    return [Table(("Load", "Criterion", "Value", "From"), rows, (1, 3, 3, 3)), Paragraph(LEFT_OUT)]


def _too_long(title: str, count: int) -> Paragraph:
    return Paragraph(f"{title}: {count:,} rows, which the XLSX and JSON formats list.")


def _heading(name: str, unit: str) -> str:
    return name.partition(".")[2] + (f" ({typeset_units(unit)})" if unit else "")


def _bare(x: Value | Given) -> str:
    return amount(x).removesuffix(f" {x.unit}")


class _Values:
    def __init__(self, ledger: Ledger, book: Book) -> None:
        self.titles, self.anchors, self.medium = ledger.titles, book.known(), book.medium

    def _linked(self, v: Value, text: str) -> Text:
        return Text(text, self.anchors.get((v.name, frozenset(v.subject.items())), ""))

    def listed(self, title: str, values: Sequence[Value]) -> Table:
        named: dict[tuple[str, str], dict[str, TableText]] = {}
        for v in values:
            each = named.setdefault((v.name, cited(v)), {})
            each[v.subject.get("direction", "x")] = self._linked(v, quantity(v))
        rows = [
            [
                Text(name, under=self.titles.get(name, "")),
                each.get("x", ""),
                each.get("y", ""),
                clause,
            ]
            for (name, clause), each in named.items()
        ]
        head = ("Name", "Value, or along x", "Along y", "Clause")
        return Table(head, rows, (5, 1.9, 1.7, 3.6), title=title, folded=True)

    def _legend(self, values: Iterable[Value]) -> str:
        clauses: dict[str, dict[str, None]] = {}
        for v in values:
            clauses.setdefault(v.name, {})[cited(v)] = None
        return " ".join(
            f"{name.partition('.')[2]}: {'; '.join(filter(None, (self.titles.get(name), *found)))}."
            for name, found in clauses.items()
        )

    def grids(self, topic: str, keys: Sequence[str], values: Sequence[Value]) -> Iterator[Block]:
        """A column for each value, or for a lone value, one for each label of its last key."""
        by = " and ".join(filter(None, (", ".join(keys[:-1]), keys[-1]))).replace("_", " ")
        title = f"{topic}, by {by}"
        across = len(keys) > 1 and len({v.name for v in values}) == 1
        if across:
            title = f"{topic}: {_heading(values[0].name, values[0].unit)}, by {by}"
        down = keys[: len(keys) - across]
        grid: dict[tuple[str, ...], dict[str, Value]] = {}
        for v in values:
            column = v.subject[keys[-1]] if across else _heading(v.name, v.unit)
            grid.setdefault(tuple(v.subject[key] for key in down), {})[column] = v
        if len(grid) > MOST_ROWS[self.medium] or len(values) > 8 * MOST_ROWS[self.medium]:
            yield _too_long(title, len(grid))
            return
        columns = list(dict.fromkeys(column for row in grid.values() for column in row))
        size = ceil(len(columns) / ceil(len(columns) / (MOST_COLUMNS + 2 * across)))
        for start in range(0, len(columns), size):
            names = columns[start : start + size]
            rows: list[list[TableText]] = [
                [*labels, *(self._linked(row[n], _bare(row[n])) if n in row else "" for n in names)]
                for labels, row in grid.items()
                if row.keys() & names
            ]
            head, widths = [*down, *names], [1.0] * len(down) + [1.3] * len(names)
            table = Table(head, rows, widths, range(len(down), len(head)), folded=True)
            table.title = title + (", continued" if start else "")
            table.note = self._legend(row[n] for row in grid.values() for n in names if n in row)
            yield table


def value_blocks(ledger: Ledger, book: Book) -> Iterator[Block]:
    """Values of the whole building as a list, and those of levels or members as grids."""
    topics: dict[str, dict[tuple[str, ...], list[Value]]] = {}
    for v in ledger.values:
        keys = tuple(v.subject) if v.subject.keys() - {"direction"} else ()
        topics.setdefault(topic_title(v.name.partition(".")[0]), {}).setdefault(keys, []).append(v)
    shown = _Values(ledger, book)
    for topic, groups in topics.items():
        for keys in sorted(groups, key=len):
            values = groups[keys]
            yield from shown.grids(topic, keys, values) if keys else [shown.listed(topic, values)]


def input_blocks(ledger: Ledger, medium: Medium) -> Iterator[Block]:
    rows = [
        [
            g.name,
            subject_text(g.subject),
            quantity(g) + (" (default)" if g.default else ""),
            ledger.titles.get(g.name, ""),
        ]
        for g in ledger.inputs
    ]
    yield Table(
        ("Key", "For", "Value", "What it is"), rows, (2.4, 1.2, 2.6, 4), title="Keys", folded=True
    )
    for table in dict.fromkeys(c.name.partition(".")[0] for c in ledger.columns):
        columns = [c for c in ledger.columns if c.name.startswith(f"{table}.")]
        columns.sort(key=lambda c: not c.name.endswith(".name"))
        title = f"Table of {table}"
        if len(columns[0].values) > MOST_ROWS[medium]:
            yield _too_long(title, len(columns[0].values))
            continue
        cells = [
            ["" if x is None else amount(Given(c.name, {}, x, "")) for x in c.values]
            for c in columns
        ]
        head = [_heading(c.name, c.unit) for c in columns]
        numbers = [i for i, c in enumerate(columns) if any(isinstance(x, float) for x in c.values)]
        yield Table(head, list(zip(*cells, strict=True)), [1] * len(head), numbers, title, True)


def record(version: str, files: Mapping[str, str], plugins: Sequence[str] = ()) -> list[Block]:
    made = [["Program", f"structural-checker {version}"]]
    made += [["Plugins", ", ".join(plugins)]] * bool(plugins)
    rows = [*made, *([name, f"SHA-256 {digest}"] for name, digest in files.items())]
    return [Table(("Item", "Identity"), rows, (1, 3)), Paragraph(DOUBT)]
