"""Which of a ledger's rows and values a package works, while it has room."""

from collections import Counter
from collections.abc import Iterable

from checker.auditing.entries import Result, Value
from checker.auditing.ledger import Ledger
from checker.reports.document.alteration import change_tables
from checker.reports.document.blocks import Form
from checker.reports.document.book import Book, Home, home_of
from checker.reports.document.rows import worst_first, worst_of_each
from checker.reports.document.zones import LEFT_OUT, TABULATED
from checker.reports.words import wording_of

MOST_CROSSED = 24
"""A value with more instances, and three keys or more, is worked only where it is largest."""


def numbered(ledger: Ledger) -> dict[int, int]:
    """Each row's position among those of its rule, by the row's identity."""
    counts = Counter[str]()
    positions = {}
    for row in ledger.results:
        positions[id(row)] = counts[row.rule]
        counts[row.rule] += 1
    return positions


class Chosen:
    """Many failures leave room for the worst of each section, and for the building's own rows."""

    def __init__(self, ledger: Ledger, form: Form) -> None:
        self.ledger, self._wording = ledger, wording_of(ledger)
        self.book, self.tables = Book.of(ledger, form), change_tables(ledger)
        self.extra = Book.of(ledger, form, "x", share=0.5, elements_only=True)
        """The rest of the members' rows, which only a screen shows."""
        self.links: dict[int, str] = {}
        """The anchor of each row's working, by the row's identity."""
        self.homes: dict[Home, list[Result]] = {}
        for row in worst_first(ledger.results):
            self.homes.setdefault(home_of(row.rule, row.subject), []).append(row)
        self.worst = worst_of_each(ledger.results)
        self.paged: set[Home] = set()
        self.untraced = 0
        """How many rows the appendix has no room for."""
        self._positions = numbered(ledger)
        self._places = {id(row): i for i, row in enumerate(ledger.results)}
        judged = worst_of_each(row for row in ledger.results if row.status in ("pass", "fail"))
        self._governing = set(map(id, (*judged.values(), *ledger.governing())))

        own = [row for home, rows in self.homes.items() if home[0] == "topic" for row in rows]
        # A table of changes has the figures of every element, so that one working serves.
        tabled = {id(row) for x in self.tables for row in self.homes.get(("topic", x), [])[1:]}
        own = [row for row in own if id(row) not in tabled]
        failing = [home for home, row in self.worst.items() if row.status == "fail"]
        groups = {(h[0], self._wording.sections.get(h[1])): h for h in reversed(judged)}
        leaders = sorted(groups.values(), key=list(judged).index)
        self._work(self.book, {row.rule: row for row in reversed(own)}.values())
        for v in (v for v in ledger.values if v.name in ledger.summary):
            self.book.find(v.name, v.subject)
        self._pages(failing, 0.6)
        self._pages(leaders, 0.85)
        self._values()
        self._work(self.book, (row for row in own if self.book.has_room()))
        self._pages((*failing, *leaders), 1)
        if form.appendix:
            self._trace()
        if form.medium == "screen":
            for home in (home for home in self.worst if self.extra.has_room()):
                self._work(self.extra, self._of_each_rule(home))

    def _work(self, book: Book, rows: Iterable[Result]) -> None:
        for row in (row for row in rows if id(row) not in self.links and book.explainer):
            self.links[id(row)] = book.row(row.rule, self._positions[id(row)])

    def _of_each_rule(self, home: Home) -> list[Result]:
        worst = {row.rule: row for row in reversed(self.homes[home])}
        return sorted(worst.values(), key=lambda row: self._places[id(row)])

    def _pages(self, homes: Iterable[Home], share: float) -> None:
        """A page works what fails, what governs its member, and what governs a check."""
        for home in (home for home in homes if self.book.has_room(share)):
            rows = self._of_each_rule(home)
            self._work(
                self.book, (r for r in rows if id(r) in self._governing or r.status == "fail")
            )
            self.paged.add(home)

    def _values(self) -> None:
        named: dict[str, list[Value]] = {}
        values = (v for v in self.ledger.values if v.name.partition(".")[0] not in self.tables)
        for v in (v for v in values if home_of(v.name, v.subject)[0] == "topic"):
            if v.name != LEFT_OUT:
                named.setdefault(v.name, []).append(v)
            if v.name not in TABULATED:
                self.book.state(v, self._wording.label(v.name), self.ledger.symbols.get(v.name, ""))
        for alike in named.values():
            if len(alike) > MOST_CROSSED and len(alike[0].subject) > 2:
                alike = [max(alike, key=lambda v: not isinstance(v.value, str) and abs(v.value))]
            for i, v in enumerate(alike):
                if self.book.has_room(0.95 if i else 1.5):
                    self.book.find(v.name, v.subject)

    def _trace(self) -> None:
        """Every other row, the worst first, for the appendix alone."""
        explainer = self.book.explainer
        for row in worst_first(self.ledger.results):
            if explainer and id(row) not in self.links:
                if self.book.has_room(1.5):
                    explainer.row(row.rule, self._positions[id(row)])
                else:
                    self.untraced += 1
