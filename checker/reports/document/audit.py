"""An audit's package, in the order in which an engineer hands one in."""

from collections.abc import Iterator, Sequence
from typing import Literal

from checker.auditing.entries import Result, counted
from checker.auditing.ledger import Ledger
from checker.auditing.wording import STATUSES, clause_text, notes_of
from checker.reports import words
from checker.reports.document import cover, tables
from checker.reports.document.alteration import change_block
from checker.reports.document.blocks import (
    Beside,
    Block,
    Bullets,
    Document,
    Form,
    Group,
    Medium,
    Paragraph,
    Plots,
    Table,
    TableText,
    Text,
    filled,
    sections,
)
from checker.reports.document.book import ELEMENTS, Book, Home, home_of, title_of
from checker.reports.document.choosing import Chosen
from checker.reports.document.grids import is_by_level
from checker.reports.document.picture import picture_of
from checker.reports.document.plots import plots_of
from checker.reports.document.rows import Rows, folded_if_long, worst_first
from checker.reports.document.zones import LEFT_OUT, zone_blocks
from checker.reports.reading import Reading

MOST_FAILURES: dict[Medium, int] = {"screen": 10, "paper": 100}
"""In the summary."""
MOST_GAPS = 10
MOST_TOPIC_ROWS = 60
BUILDING: Home = ("topic", "building")


class _Package:
    def __init__(self, ledger: Ledger, form: Form) -> None:
        self.ledger, self.form, self.chosen = ledger, form, Chosen(ledger, form)
        self.book, self.rows = self.chosen.book, Rows(ledger, self.chosen.links)
        self.levels, self.plots = list(Reading(ledger).elevations), plots_of([("", ledger)])
        self.criteria = tables.criteria_blocks(ledger, self.book)
        self.said: set[str] = set()

    def summary(self) -> Iterator[Block]:
        ledger, failed, said = self.ledger, words.failures(self.ledger), set[str]()
        most = MOST_FAILURES[self.form.medium]
        worst = f": the worst {most} of {len(failed):,}" if len(failed) > most else ""
        yield self.rows.table(f"Failures{worst}", failed[:most], said)
        shown = set(map(id, failed[:most]))
        others = [row for row in ledger.governing() if id(row) not in shown]
        title = "Each other check, where it governs" if failed else "Each check, where it governs"
        yield self.rows.table(title, worst_first(others), said)
        groups = list(words.unchecked(ledger.results).values())
        gaps: list[list[TableText]] = [
            [
                Text(STATUSES[rows[0].status], status=rows[0].status),
                Text(self.rows.wording.label(rows[0].rule), under=words.places_text(rows)),
                " ".join([*notes_of(rows[0]), *dict.fromkeys(map(words.disposition_text, rows))]),
                Text(clause_text(rows[0]), under=rows[0].rule),
            ]
            for rows in groups[: MOST_GAPS if self.form.medium == "screen" else None]
        ]
        hidden = len(groups) - len(gaps)
        yield Table(
            ("Status", "Check", "Reason", "Clause"),
            gaps,
            (1.55, 3.2, 4.4, 2.9),
            title="Not checked",
            note=f"{hidden:,} more reasons are under All rows." * bool(hidden),
        )
        yield Bullets(ledger.warnings, "Warnings")
        yield Bullets(["No row was judged."] * (not ledger.governing()))

    def scope(self) -> Iterator[Block]:
        ledger = self.ledger
        yield Paragraph(f"What the code asks of this building. {words.HOW_TO_CLOSE}")
        for heading, found in words.by_standing(ledger):
            closed = found[0].status in ("by_others", "not_applicable")
            rows: list[list[TableText]] = [
                [
                    each.title,
                    f"{words.why_text(each)} {words.standing_text(ledger, each)}",
                    Text(words.requirement_clause(each), under=each.id),
                ]
                for each in found
            ]
            last = {"checked": ""}.get(found[0].status, ", and what remains")
            why = "Why it applies" + (", and the engineer's reason" if closed else last)
            title = f"{heading}: {len(found)}"
            yield Table(("Requirement", why, "Clause"), rows, (4, 5.4, 2.8), title=title)
        yield Bullets(words.unscoped(ledger), "Not audited")

    def _topic(self, home: Home) -> Iterator[Block]:
        rules: dict[str, list[Result]] = {}
        for row in (row for row in self.ledger.results if home_of(row.rule, row.subject) == home):
            rules.setdefault(row.rule, []).append(row)
        tabled = {
            rule: rows for rule, rows in rules.items() if is_by_level([r.subject for r in rows])
        }
        plots = [plot for plot in self.plots if plot.topic == home[1]]
        grids, checks = self.book.grids(home, self.levels, plots), list[Block]()
        of_values = [plot for plot in plots if "case" not in plot.subject]
        plots[:] = [plot for plot in plots if "case" in plot.subject]
        for rule, rows in tabled.items():
            subjects, label = [row.subject for row in rows], self.rows.wording.label(rule)
            checks += grids.checks(rule, label, subjects, self.rows.columns(rows))
        plots += of_values
        working = self.book.working(home, verdicts=False)
        if self.book.explainer and not rules and all(block.kind == "givens" for block in working):
            if not (tabulated := list(grids.values())):
                yield Plots(plots)
                return  # The design criteria have said the rest.
            working += tabulated
        else:
            working += grids.values()
        yield from (
            *(b for b in working if b.kind != "anchors"),
            *checks,
            *(b for b in working if b.kind == "anchors"),
        )
        rest = [row for rule, rows in rules.items() if rule not in tabled for row in rows]
        listed = rest if len(rest) <= MOST_TOPIC_ROWS else worst_first(rest)[:MOST_TOPIC_ROWS]
        more = f": the worst {len(listed)} of {len(rest):,}" if len(rest) > len(listed) else ""
        yield self.rows.table(f"Checks{more}", listed, brief=True)
        values = (v for v in self.ledger.values if home_of(v.name, v.subject) == home)
        values = (v for v in values if v.name != LEFT_OUT)
        noted = [row for rows in rules.values() for row in rows]
        notes = self.rows.notes([*noted, *values], self.said)
        yield from (
            [Beside([notes], [Plots(plots)])]
            if len(plots) == 1 and notes.items
            else (Plots(plots), notes)
        )

    def _pages(self, book: Book, style: Literal["page", "extra"]) -> dict[Home, Group]:
        """The worst first."""
        order = {home: i for i, home in enumerate(self.chosen.worst)}
        pages: dict[Home, Group] = {}
        for home in sorted(
            (h for h in book.sheets if h[0] != "topic"), key=lambda h: order.get(h, len(order))
        ):
            rows = self.chosen.homes.get(home, [])[:MOST_TOPIC_ROWS]
            section = self.rows.wording.sections.get(home[1]) if home[0] == "member" else None
            blocks, title = (
                book.sheet(home, self.levels),
                ", ".join(filter(None, (title_of(home), section))),
            )
            if style == "extra" and home in self.book.sheets:
                title += ": the other checks"
            else:
                blocks.insert(0, self.rows.of_element(home[0], rows))
            pages[home] = Group(title, filled(*blocks), style, f"{style}{len(pages)}")
        return pages

    def elements(self, topics: Sequence[Home]) -> Iterator[Block]:
        worst = self.chosen.worst
        pages, extra = self._pages(self.book, "page"), self._pages(self.chosen.extra, "extra")
        anchors = {home: page.anchor for home, page in (extra | pages).items()}
        for kind in ELEMENTS:
            table = self.rows.elements(kind, worst, anchors)
            yield folded_if_long(table, table.title)
        if self.book.explainer and worst:
            unworked = sum(
                r.status == "fail" and h not in self.chosen.paged for h, r in worst.items()
            )
            yield Paragraph(
                "A page follows for each that fails, and for the worst of each section."
                + f" There is no room for {counted(unworked, 'lesser failure')}." * bool(unworked)
                + " The command checker explain works any other row."
            )
        for home in topics:
            blocks = filled(*self._topic(home))
            yield from (
                blocks
                if all(b.kind == "plots" for b in blocks)
                else [Group(title_of(home), blocks, "open")]
            )
        yield from (*pages.values(), *extra.values())

    def changes(self, home: Home) -> Iterator[Block]:
        for declared in self.chosen.tables[home[1]]:
            yield change_block(declared, self.rows, self.form.medium == "paper")
        yield from self.book.working(home)

    def appendix(self) -> Iterator[Block]:
        if left := self.chosen.untraced:
            yield Paragraph(f"There is no room for the steps of the {counted(left, 'safest row')}.")
        yield from self.book.appendix()

    def document(self) -> Document:
        ledger, book = self.ledger, self.book
        names = (*(v.name for v in ledger.values), *(row.rule for row in ledger.results))
        named = [("topic", topic) for topic in dict.fromkeys(n.partition(".")[0] for n in names)]
        of_elements = {
            r.rule.partition(".")[0]
            for h, rows in self.chosen.homes.items()
            if h[0] != "topic"
            for r in rows
        }
        topics = sorted(named, key=lambda home: words.topic_place(home[1]))
        changed = [
            (f"alteration{i or ''}", title_of(home), list(self.changes(home)))
            for i, home in enumerate(home for home in topics if home[1] in self.chosen.tables)
        ]
        topics = [home for home in topics if home[1] not in self.chosen.tables]
        building = list(self._topic(BUILDING)) if BUILDING in topics else []
        own = [
            (f"t{i}", title_of(h), [*zone_blocks(ledger, h), *self._topic(h)])
            for i, h in enumerate(topics)
            if h[1] not in of_elements and h != BUILDING
        ]
        elements = list(self.elements([h for h in topics if h[1] in of_elements]))
        kinds = " and ".join(
            f"{kind}s" for kind in ELEMENTS if any(h[0] == kind for h in self.chosen.worst)
        )
        on_screen = self.form.medium == "screen"
        parts = sections(
            ("summary", "Summary", list(self.summary())),
            *changed,
            ("scope", "Scope", list(self.scope())),
            ("building", "Building", [*picture_of(ledger), *building]),
            ("criteria", "Design criteria", self.criteria),
            *own,
            ("members", kinds.capitalize() or "Members", elements),
            ("checks", "All rows", list(self.rows.every()) if on_screen else []),
            ("assumptions", "Assumptions", [tables.assumptions(ledger)]),
            ("inputs", "Inputs", list(tables.input_blocks(ledger, self.form.medium))),
            ("record", "Record", tables.record(ledger.version, ledger, ledger.plugins)),
            ("appendix", "Appendix: every step", list(self.appendix())),
        )
        statements = [cover.coverage(ledger), cover.trust(ledger)]
        statements += ["This is written from a saved ledger, which holds no working."] * (
            not book.explainer
        )
        verdict = Text(ledger.verdict_line, status=ledger.verdict)
        filters = self.rows.filters() if on_screen else {}
        return Document(
            "Code audit",
            ledger.building,
            cover.facts(ledger),
            verdict,
            parts,
            ledger.version,
            statements,
            filters,
        )


def audit_document(ledger: Ledger, form: Form) -> Document:
    return _Package(ledger, form).document()
