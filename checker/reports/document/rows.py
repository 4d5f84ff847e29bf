"""The ledger's rows as tables: in words, by level, by member, and all with their filters."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.auditing.entries import Result, Value, matches, safest_first
from checker.auditing.ledger import Ledger
from checker.auditing.wording import STATUSES, clause_text, notes_of, ratio_text, sides
from checker.reports import words
from checker.reports.document.blocks import Block, Bullets, Group, Paragraph, Table, TableText, Text
from checker.reports.document.book import Home, home_of
from checker.reports.document.grids import Column, place_of
from checker.terminal.text import listing, place_text

MOST_ROWS = 20_000
"""With more, the list of all rows keeps each member's worst, and all that does not pass."""
MOST_IN_FULL = 2000
_ORDER = {"fail": 0, "error": 1, "not_checked": 2, "pass": 3, "not_applicable": 4}


def worst_first(rows: Iterable[Result]) -> list[Result]:
    return sorted(rows, key=lambda row: (_ORDER[row.status], -safest_first(row)[1]))


def worst_of_each(rows: Iterable[Result]) -> dict[Home, Result]:
    """For each member and wall, the worst first. Guidance governs only where it fails."""
    found: dict[Home, Result] = {}
    lesser = lambda row: row.authority == "guidance" and row.status == "pass"  # noqa: E731
    for row in sorted(worst_first(rows), key=lesser):
        if (home := home_of(row.rule, row.subject))[0] != "topic":
            found.setdefault(home, row)
    return found


def folded_if_long(table: Table, title: str) -> Block:
    """A browser is slow to lay out thousands of rows."""
    if len(table.rows) <= MOST_IN_FULL:
        return table
    return Group(f"{title}: {len(table.rows):,}", [replace(table, title="")], "folded")


def _name(entry: Result | Value) -> str:
    return entry.rule if isinstance(entry, Result) else entry.name


def _within(kind: str, row: Result) -> str:
    where = {key: label for key, label in row.subject.items() if key != kind}
    return place_text(
        {**where, **row.at, "combination": row.combination or where.get("combination", "")}
    )


class Rows:
    def __init__(self, ledger: Ledger, links: Mapping[int, str]) -> None:
        """`links` has the anchor of a row's working, by the row's identity."""
        self.ledger, self.wording, self._links = ledger, words.wording_of(ledger), links

    def _cells(self, row: Result, notes: Sequence[str], brief: bool = False) -> list[TableText]:
        wording, found = self.wording, self.wording.found(row)
        if not found and row.status != "pass" and (reasons := notes_of(row)):
            found, notes = reasons[0], [note for note in notes if note != reasons[0]]
        said = " ".join(filter(None, (*notes, words.disposition_text(row))))
        cited = words.clause_of(row)
        more = f"{clause_text(row).removeprefix(cited)} {row.rule}".strip()
        return [
            Text(STATUSES[row.status], status=row.status),
            ratio_text(row),
            Text(wording.label(row.rule), self._links.get(id(row), ""), under=wording.place(row)),
            Text(found, under=said),
            Text(
                cited + " [guidance]" * (brief and row.authority == "guidance"),
                under="" if brief else more,
            ),
        ]

    def table(
        self, title: str, rows: Sequence[Result], said: set[str] | None = None, brief: bool = False
    ) -> Table:
        """Without `said`, it has no notes. With it, a pass has those that are not in it yet."""
        cells = []
        for row in rows:
            notes = (
                []
                if said is None
                else [x for x in notes_of(row) if row.status != "pass" or x not in said]
            )
            cells.append(self._cells(row, notes, brief))
            if said is not None:
                said.update(notes)
        head = ("Status", "Ratio", "Check", "Found", "Clause")
        return Table(head, cells, (0.75, 0.6, 3.3, 4.5, 2.9), (1,), title, kind="checks")

    def of_element(self, kind: str, rows: Sequence[Result]) -> Table:
        """For a page whose heading names the member or wall."""
        table = self.table("", rows, brief=True)
        table.note = " ".join(
            dict.fromkeys(
                note for row in rows for note in notes_of(row)[not self.wording.found(row) :]
            )
        )
        for row, cells in zip(rows, table.rows, strict=True):
            assert isinstance(cells[2], Text)
            cells[2].under = _within(kind, row)
        return replace(table, widths=(0.75, 0.6, 3.1, 5.1, 2.9))

    def columns(self, rows: Sequence[Result]) -> list[Column]:
        """A rule's demand, limit and ratio, for a table by level."""
        names = self.ledger.symbols.get(rows[0].rule, "demand ≤ limit").split(" ≤ ")
        both = [Column(name) for name in names] if any(row.limit for row in rows) else []
        verdict = Column("Ratio", "demand over limit", words.clauses_text(rows), plain=True)
        for row in rows:
            for column, side in zip(both, sides(row), strict=False):
                column.put(place_of(row.subject), side)
            said = (ratio_text(row), STATUSES[row.status] * (row.status != "pass"))
            text = " ".join(filter(None, said)) or "pass"
            verdict.cells[place_of(row.subject)] = Text(text, status=row.status)
        return [*both, verdict]

    def notes(self, entries: Sequence[Result | Value], said: set[str]) -> Bullets:
        """Each once, with what it is about. One that `said` has is left out, unless a row fails."""
        found: dict[str, list[Result | Value]] = {}
        for x in entries:
            own = (
                [*notes_of(x), words.disposition_text(x)] if isinstance(x, Result) else notes_of(x)
            )
            for note in filter(None, own):
                if note not in said or (isinstance(x, Result) and x.status != "pass"):
                    found.setdefault(note, []).append(x)
        said.update(found)
        return Bullets(
            [f"{note} [{self._about(x, entries)}]" for note, x in found.items()], "Notes"
        )

    def _about(self, own: Sequence[Result | Value], entries: Sequence[Result | Value]) -> str:
        """The first value, or else the checks; and where, if that is not everywhere."""
        values = [x.name for x in own if isinstance(x, Value)]
        names = values[:1] or list(dict.fromkeys(map(_name, own)))
        some, kin = ([x.subject for x in xs if _name(x) in names] for xs in (own, entries))
        shared = {
            key: label for key, label in some[0].items() if all(x.get(key) == label for x in some)
        }
        parts = [place_text(shared)] * (len(some) < len(kin))
        if sum(matches(x, shared) for x in kin) > len(some):
            key = next((key for key in some[0] if key not in shared), "")
            labels = list(dict.fromkeys(x.get(key, "") for x in some))
            parts.append(place_text({key: listing([*labels[:6], *["others"] * (len(labels) > 6)])}))
        where = ", ".join(filter(None, parts))
        return listing([self.wording.label(name) for name in names]) + f": {where}" * bool(where)

    def elements(self, kind: str, worst: Mapping[Home, Result], pages: Mapping[Home, str]) -> Table:
        """Each member or wall, by its worst row."""
        cells: list[list[TableText]] = []
        for home, row in worst.items():
            if home[0] == kind:
                status, ratio, _, found, cited = self._cells(row, (), brief=True)
                level = self.wording.levels.get(home[1])
                about = (
                    (self.wording.sections.get(home[1]), level and f"level {level}")
                    if kind == "member"
                    else ()
                )
                name = Text(home[1], pages.get(home, ""), under=", ".join(filter(None, about)))
                check = Text(self.wording.label(row.rule), under=_within(kind, row))
                cells.append([status, ratio, name, check, found, cited])
        head = ("Status", "Ratio", kind.capitalize(), "Governing check", "Found", "Clause")
        return Table(
            head, cells, (0.75, 0.6, 1.6, 2.6, 4.4, 2.1), (1,), f"All {kind}s", kind="checks"
        )

    def _keys(self, row: Result) -> list[str]:
        """A member's rows belong to its level."""
        ratio = row.ratio if row.ratio is not None else 1e99 if row.status == "fail" else -1
        level, member = (row.subject.get(key, row.at.get(key, "")) for key in ("level", "member"))
        level = level or self.wording.levels.get(member, "")
        return [row.status, row.rule, level, member or row.subject.get("wall", ""), f"{ratio:.6g}"]

    def filters(self) -> dict[str, dict[str, str]]:
        labels = zip(*map(self._keys, self.ledger.results), strict=True)
        wording = {
            "status": STATUSES.__getitem__,
            "rule": self.wording.label,
            "level": str,
            "member": str,
        }
        return {
            name: {label: text(label) for label in dict.fromkeys(found) if label}
            for (name, text), found in zip(wording.items(), labels, strict=False)
        }

    def every(self) -> Iterator[Block]:
        rows = every = self.ledger.results
        if len(rows) > MOST_ROWS:
            worst = set(map(id, worst_of_each(rows).values()))
            rows = [
                row
                for row in rows
                if id(row) in worst
                or row.disposition
                or row.status not in ("pass", "not_applicable")
                or home_of(row.rule, row.subject)[0] == "topic"
            ]
        brief = len(rows) > MOST_IN_FULL
        table = self.table("", ())
        table.rows = [
            self._cells(r, () if brief and r.status == "pass" else notes_of(r), brief) for r in rows
        ]
        table.keys = list(map(self._keys, rows))
        yield folded_if_long(table, "The rows")
        if len(rows) < len(every):
            yield Paragraph(
                "Each member is listed by its worst row, and by every row that does not pass. The"
                f" XLSX, CSV and JSON formats list the other {len(every) - len(rows):,}."
            )
