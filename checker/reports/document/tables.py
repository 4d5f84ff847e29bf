"""The tables that every kind of package has: criteria, assumptions, inputs and files."""

from collections.abc import Iterator, Sequence

from checker.auditing.entries import Given, GivenColumn, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import amount
from checker.engine.rulebook.labels import opening
from checker.reports import words
from checker.reports.criteria import LEFT_OUT, criteria
from checker.reports.document.blocks import (
    Block,
    Bullets,
    Group,
    Medium,
    Paragraph,
    Table,
    TableText,
    Text,
)
from checker.reports.document.book import Book
from checker.reports.document.cover import PROJECT
from checker.terminal.text import capital, place_text, sentence, typeset_units

_ELSEWHERE = (
    "Forces, drifts, and the rows of beams and columns are given where they are used, with their"
    " file and line."
)
MOST_ROWS: dict[Medium, int] = {"screen": 1000, "paper": 120}
"""A longer table of inputs is left to the workbook."""


def criteria_blocks(ledger: Ledger, book: Book) -> list[Block]:
    groups: dict[str, list[list[TableText]]] = {}
    for c in criteria(ledger):
        link = book.find(c.source.name, c.source.subject) if isinstance(c.source, Value) else ""
        groups.setdefault(c.group, []).append([c.words, Text(c.text, link), c.origin])
    found = [
        Table((group, "Value", "From"), rows, (3, 3.4, 3), kind="narrow")
        for group, rows in groups.items()
    ]
    found[-1].note = LEFT_OUT
    return [*found]


def assumptions(ledger: Ledger) -> Block:
    """One that opens with a key has the key's meaning beside it."""
    items = []
    for text in map(sentence, map(typeset_units, ledger.assumptions)):
        key = text.partition(" ")[0]
        meaning = ledger.labels.get(key, "")
        items.append(
            text if meaning.casefold() in key.replace("_", " ").casefold() else f"{meaning}: {text}"
        )
    return Bullets(sorted(items, key=str.casefold))


def _heading(name: str, unit: str) -> Text:
    return Text(capital(name.partition(".")[2].replace("_", " ")), under=typeset_units(unit))


def _has_numbers(column: GivenColumn) -> bool:
    return any(isinstance(x, float) for x in column.values)


def input_blocks(ledger: Ledger, medium: Medium) -> Iterator[Block]:
    keys: dict[str, list[Given]] = {}
    for given in (g for g in ledger.inputs if not g.default and not g.name.startswith(PROJECT)):
        keys.setdefault(given.name, []).append(given)
    rows = []
    for name, found in keys.items():
        figures = [f"{amount(g)} {place_text(g.subject)}".rstrip() for g in found]
        figure = "; ".join(figures) if len(set(map(amount, found))) > 1 else amount(found[0])
        rows.append([opening(ledger.titles.get(name, "")), figure, name])
    yield Table(("Input", "Value", "Key"), rows, (4.6, 4, 3), note=_ELSEWHERE)
    for table in dict.fromkeys(c.name.partition(".")[0] for c in ledger.columns):
        columns = [c for c in ledger.columns if c.name.startswith(f"{table}.")]
        columns.sort(key=lambda c: (not c.name.endswith(".name"), _has_numbers(c)))
        title, count = capital(table.replace("_", " ")), len(columns[0].values)
        if count > MOST_ROWS[medium]:
            yield Paragraph(f"{title}: {count:,} rows, which the XLSX and JSON formats list.")
        elif table != "scope":
            cells = [
                ["" if x is None else amount(Given(c.name, {}, x, "")) for x in c.values]
                for c in columns
            ]
            head = [_heading(c.name, c.unit) for c in columns]
            numbers = [i for i, c in enumerate(columns) if _has_numbers(c)]
            widths = [min(max(8, *map(len, column)), 30) for column in cells]
            block = Table(head, list(zip(*cells, strict=True)), widths, numbers)
            yield Group(title, [block], "folded" if count <= MOST_ROWS["paper"] else "extra")


def record(version: str, found: words.Recorded, plugins: Sequence[str] = ()) -> list[Block]:
    made = [["Program", f"structural-checker {version}"]]
    made += [["Built-in parts and plugins", ", ".join(plugins)]] * bool(plugins)
    rows = [*made, *([name, f"SHA-256 {digest}"] for name, digest in found.files.items())]
    rows += [[words.OUTSIDE, text] for text in words.outside(found.outside_files)]
    return [Table(("Item", "Identity"), rows, (1, 3))]
