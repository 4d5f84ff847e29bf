"""The tables of elements that a topic declares: before, after, change and verdict."""

from collections.abc import Mapping, Sequence

from checker.auditing.entries import Result, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import STATUSES, amount, notes_of, ratio_text
from checker.engine.declarations.declaration import ChangeTable
from checker.engine.rulebook.registry import load_registry
from checker.reports.document.blocks import Block, Table, TableText, Text
from checker.reports.document.grids import Place, place_of
from checker.reports.document.rows import Rows, folded_if_long, worst_first
from checker.reports.words import clauses_text
from checker.terminal.text import capital

MOST_ON_PAPER = 200

Figures = Mapping[str, Value]
"""One element's, by name."""


def change_tables(ledger: Ledger) -> dict[str, list[ChangeTable]]:
    """By topic. A saved ledger takes those of the rules that are installed."""
    registry = ledger.explainer.ev.registry if ledger.explainer else load_registry()
    found: dict[str, list[ChangeTable]] = {}
    for each in registry.of(ChangeTable):
        found.setdefault(each.name.partition(".")[0], []).append(each)
    return found


def _figure(declared: ChangeTable, names: Sequence[str], found: Figures) -> str:
    value = next((found[name] for name in names if name in found), None)
    if value is None or value.unit or not isinstance(value.value, float):
        return amount(value)
    return f"{value.value - 1:+.1%}" if value.name == declared.change else f"{value.value:.3f}"


def _why(declared: ChangeTable, row: Result, found: Figures) -> Text:
    outcome = str(found[declared.outcome].value) if declared.outcome in found else ""
    complete = outcome.startswith(declared.complete)
    return Text(f"{capital(outcome)}." if complete else " ".join(notes_of(row)[:1]))


def change_block(declared: ChangeTable, rows: Rows, on_paper: bool) -> Block:
    ledger, columns = rows.ledger, declared.columns
    wanted = {declared.outcome, *(name for names in columns.values() for name in names)}
    figures: dict[Place, dict[str, Value]] = {}
    for v in (v for v in ledger.values if v.name in wanted):
        figures.setdefault(place_of(v.subject), {})[v.name] = v
    every = worst_first(r for r in ledger.results if r.rule == declared.name)
    passing = [row for row in every if row.status == "pass"]
    left = set(map(id, passing[MOST_ON_PAPER:] if on_paper else ()))
    cells: list[list[TableText]] = []
    for row in (row for row in every if id(row) not in left):
        found = figures.get(place_of(row.subject), {})
        cells.append(
            [
                capital(rows.wording.place(row)),
                *(_figure(declared, names, found) for names in columns.values()),
                ratio_text(row),
                Text(STATUSES[row.status], status=row.status),
                _why(declared, row, found),
            ]
        )
    note = f"{declared.note} By {clauses_text(every)}."
    note += f" The XLSX, CSV and JSON formats list {len(left):,} more that pass." * bool(left)
    element, figure = (24, 11) if len(columns) > 3 else (44, 8)
    table = Table(
        ("Element", *columns, "Ratio", "Verdict", "Why"),
        cells,
        (element, *[figure] * len(columns), 7, 9, 52),
        range(1, len(columns) + 2),
        declared.title,
        note=note,
    )
    return folded_if_long(table, table.title)
