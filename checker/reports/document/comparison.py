"""A comparison's package."""

from collections.abc import Sequence
from dataclasses import replace

from checker.auditing.entries import Result, Value
from checker.comparing.comparison import Comparison
from checker.reports import comparison_words as words
from checker.reports.criteria import LEFT_OUT, criteria
from checker.reports.document import cover, tables
from checker.reports.document.blocks import (
    Block,
    Bullets,
    Document,
    Form,
    Group,
    Paragraph,
    Plots,
    Table,
    TableText,
    Text,
    filled,
    sections,
)
from checker.reports.document.book import Book
from checker.reports.document.choosing import numbered
from checker.reports.document.diagrams import waterfall
from checker.reports.document.plots import plots_of
from checker.reports.reading import Reading
from checker.reports.words import disposition_text, editions_text, standing_text
from checker.terminal.text import place_text, typeset_units

MOST_ABREAST = 4
"""With more sides, those with the same figure share a row."""
MOST_CHANGES = 5000
MOST_WATERFALLS = 12


def _folded(table: Table) -> Group:
    return Group(table.title, filled(replace(table, title="")), "folded")


class _Package:
    def __init__(self, comparison: Comparison, form: Form) -> None:
        self.comparison, self.names = comparison, [side.name for side in comparison.sides]
        ledgers = comparison.ledgers
        self.books = {
            i: Book.of(ledgers[i], form, f"side{i}s", share=0.4) for i in (0, len(ledgers) - 1)
        }
        self.positions = {i: numbered(ledgers[i]) for i in self.books}

    def _link(self, number: int, side: Result | Value | None) -> str:
        """The causes run from the first side to the last, and those two are worked."""
        book = self.books.get(number)
        if book is None or side is None or not book.has_room():
            return ""
        if isinstance(side, Value):
            return book.find(side.name, side.subject)
        return book.row(side.rule, self.positions[number][id(side)])

    def _cells(self, entry: words.Compared) -> list[Text]:
        cells = []
        for i, (figure, detail) in enumerate(words.side_texts(entry)):
            side = entry.sides[i]
            cell = Text(typeset_units(figure), self._link(i, side), under=detail)
            if isinstance(side, Result):
                cell.status = side.status
                cell.under = "; ".join(filter(None, (detail, disposition_text(side))))
            cells.append(cell)
        return cells

    def table(self, title: str, entries: Sequence[words.Compared]) -> Table:
        rows: list[list[TableText]] = []
        abreast = len(self.names) <= MOST_ABREAST
        for entry in entries:
            id = words.name_of(entry)
            label = words.label_of(self.comparison, entry)
            name = Text(label, under="; ".join(filter(None, (place_text(entry.subject), id))))
            change = Text(words.factor_text(entry.factor), lines=words.cause_lines(entry))
            if abreast:
                rows.append([name, *self._cells(entry), change])
                continue
            alike: dict[str, list[tuple[str, Text]]] = {}
            for side, cell in zip(self.names, self._cells(entry), strict=True):
                alike.setdefault(cell.text, []).append((side, cell))
            for i, group in enumerate(alike.values()):
                sides = ", ".join(side for side, _ in group)
                rows.append(["" if i else name, sides, group[0][1], "" if i else change])
        middle = self.names if abreast else ["Sides", "Figure, with the first side's clause"]
        widths = [2.2, *[4.4 / len(middle)] * len(middle), 4.2]
        return Table(["What", *middle, "Change, and its causes"], rows, widths, title=title)

    def criteria(self) -> list[Block]:
        found: dict[tuple[str, str], dict[int, str]] = {}
        for i, ledger in enumerate(self.comparison.ledgers):
            for c in criteria(ledger):
                found.setdefault((c.group, c.words), {})[i] = typeset_units(c.text)
        groups = list(dict.fromkeys(group for group, _ in found))
        keys = sorted(found, key=lambda key: groups.index(key[0]))
        blocks: list[Block] = []
        for start in range(0, len(self.names), MOST_ABREAST):
            sides = range(len(self.names))[start : start + MOST_ABREAST]
            rows = [[*key, *(found[key].get(i, "") for i in sides)] for key in keys]
            head = ["Load", "Criterion", *(self.names[i] for i in sides)]
            blocks.append(Table(head, rows, [1.1, 3, *[6 / len(sides)] * len(sides)]))
        return [*blocks, Paragraph(LEFT_OUT)]

    def assumptions(self) -> list[Block]:
        assumed: dict[str, list[str]] = {}
        unaudited: dict[str, list[str]] = {}
        for name, ledger in zip(self.names, self.comparison.ledgers, strict=True):
            for text in (*ledger.assumptions, *(f"Warning: {w}" for w in ledger.warnings)):
                assumed.setdefault(text, []).append(name)
            for each in ledger.unsettled():
                text = f"{each.title}. {standing_text(ledger, each)}"
                unaudited.setdefault(text, []).append(name)
        return [
            Bullets(
                [
                    Text(text, under=(f"under {', '.join(names)}" if names != self.names else ""))
                    for text, names in found.items()
                ],
                title,
            )
            for title, found in (("Assumed", assumed), ("Open or partly checked", unaudited))
        ]

    def document(self) -> Document:
        comparison, names = self.comparison, self.names
        changed, loads = words.changed_verdicts(comparison), words.loads(comparison)
        governing = words.governing(comparison)
        sides: list[list[TableText]] = [
            [name, Text(ledger.verdict_line, status=ledger.verdict), editions_text(ledger)]
            for name, ledger in zip(names, comparison.ledgers, strict=True)
        ]
        # The loads and governing rows come first, so that they have room for their working.
        load_table = self.table("Loads that change", [e for e in loads if not words.is_steady(e)])
        ratio_table = self.table(words.HEADLINES, governing)
        steady = self.table("Loads that do not change", [e for e in loads if words.is_steady(e)])
        judged = [e for e in changed if any(row and row.status == "fail" for row in e.sides)]
        others = [e for e in changed if not any(row and row.status == "fail" for row in e.sides)]
        changes: list[Block] = []
        for title, found in (
            ("Changes to or from a failure", judged),
            ("Other changes of status", others),
        ):
            worst = (
                f": the worst {MOST_CHANGES:,} of {len(found):,}"
                if len(found) > MOST_CHANGES
                else ""
            )
            table = self.table(title + worst, found[:MOST_CHANGES])
            changes.append(_folded(table) if len(found) > 20 else table)
        summary: list[Block] = [
            Table(("Side", "Verdict", "Editions"), sides, (1, 2.2, 3)),
            changes[0],
            Paragraph(words.factors_note(comparison)),
            ratio_table,
            load_table,
            _folded(steady),
            changes[1],
            Bullets(list(words.one_sided_texts(comparison)), "Checks that not every side has"),
            Bullets(list(words.reasons(comparison)), "Not checked"),
        ]
        shears = [e for e in loads if e.name.endswith(".base_shear")]
        entries = words.Entries([*shears, *governing, *changed[:MOST_WATERFALLS], *loads])
        falls = [
            p for e in {id(e.causes): e for e in entries}.values() for p in waterfall(comparison, e)
        ]
        levels = list(Reading(comparison.ledgers[0]).elevations)
        parts = sections(
            ("summary", "Summary", summary),
            ("causes", "Causes", [Plots(falls[:MOST_WATERFALLS])]),
            (
                "plots",
                "Plots",
                [Plots(plots_of(list(zip(names, comparison.ledgers, strict=True))))],
            ),
            ("criteria", "Design criteria", self.criteria()),
            ("assumptions", "Assumptions", self.assumptions()),
            (
                "working",
                "Working",
                [b for i, book in self.books.items() for b in book.blocks(levels, f"{names[i]}: ")],
            ),
            ("record", "Record", tables.record(comparison.version, comparison)),
            (
                "appendix",
                "Appendix: every step",
                [b for i, book in self.books.items() for b in book.appendix(f"{names[i]}: ")],
            ),
        )
        facts = [("Sides", ", ".join(names)), *cover.facts(comparison.ledgers[0], editions=False)]
        count = f"{len(changed):,} rows change their" if changed[1:] else "One row changes its"
        verdict = Text(f"{count if changed else 'No row changes its'} status.")
        return Document(
            "Comparison",
            comparison.building,
            facts,
            verdict,
            parts,
            comparison.version,
            [cover.trust(*comparison.ledgers)],
        )


def comparison_document(comparison: Comparison, form: Form) -> Document:
    return _Package(comparison, form).document()
