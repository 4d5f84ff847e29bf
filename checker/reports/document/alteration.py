"""An alteration's elements: before, after, change and verdict."""

from collections.abc import Iterator, Mapping

from checker.auditing.entries import Result, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import STATUSES, amount, notes_of, ratio_text
from checker.reports.document.blocks import Block, Table, TableText, Text
from checker.reports.document.rows import Rows, folded_if_long, worst_first
from checker.terminal.text import capital, citation_text

EXISTING = "existing"
MOST_ON_PAPER = 200
Figures = Mapping[str, Value]


def _ratio(value: Value | None) -> str:
    return f"{value.value:.3f}" if value else ""


def _change(value: Value | None) -> str:
    return f"{float(value.value) - 1:+.1%}" if value else ""


def _lateral(found: Figures) -> list[TableText]:
    before, after = (_ratio(found.get(f"ratio_{x}")) for x in ("before", "after"))
    return [before, after, _change(found.get("ratio_change"))]


def _gravity(found: Figures) -> list[TableText]:
    before, after = (
        amount(found.get(f"load_{x}") or found.get(f"moment_{x}")) for x in ("before", "after")
    )
    return [before, after, _change(found.get("load_change")), _ratio(found.get("gravity_ratio"))]


_KINDS = (
    ("lateral", _lateral, ("Before", "After", "Change"), "demand-capacity ratio"),
    ("gravity", _gravity, ("Before", "After", "Change", "As new work"), "load"),
)


def _verdict(row: Result, outcome: Value | None) -> Text:
    """An element that has no figure for its change says why."""
    plain = outcome and str(outcome.value).startswith(("within", "beyond"))
    words = capital(str(outcome.value)) + "." if outcome and plain else " ".join(notes_of(row)[:1])
    return Text(words)


def alteration_blocks(ledger: Ledger, rows: Rows, on_paper: bool) -> Iterator[Block]:
    figures: dict[frozenset[tuple[str, str]], dict[str, Value]] = {}
    for v in (v for v in ledger.values if v.name.startswith(f"{EXISTING}.")):
        figures.setdefault(frozenset(v.subject.items()), {})[v.name.partition(".")[2]] = v
    for kind, cells_of, columns, compared in _KINDS:
        every = worst_first(r for r in ledger.results if r.rule == f"{EXISTING}.{kind}")
        passing = [row for row in every if row.status == "pass"]
        left = set(map(id, passing[MOST_ON_PAPER:] if on_paper else ()))
        cells: list[list[TableText]] = []
        for row in (row for row in every if id(row) not in left):
            found = figures.get(frozenset(row.subject.items()), {})
            cells.append(
                [
                    capital(rows.wording.place(row)),
                    *cells_of(found),
                    ratio_text(row),
                    Text(STATUSES[row.status], status=row.status),
                    _verdict(row, found.get(f"{kind}_outcome")),
                ]
            )
        cited = "; ".join(
            dict.fromkeys(citation_text(r.code, r.clause, r.confirmed) for r in every)
        )
        note = (
            f"Before is its {compared} as first built, under today's loads. The ratio is the lesser"
            f" of its change over what is allowed, and its ratio as new work. By {cited}."
        )
        note += f" The XLSX, CSV and JSON formats list {len(left):,} more that pass." * bool(left)
        table = Table(
            ("Element", *columns, "Ratio", "Verdict", "Why"),
            cells,
            (
                44 if kind == "lateral" else 24,
                *[11 if kind == "gravity" else 8] * len(columns),
                7,
                9,
                52,
            ),
            range(1, len(columns) + 2),
            f"{capital(kind)} elements",
            note=note,
        )
        yield folded_if_long(table, table.title)
