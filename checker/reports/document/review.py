"""A review's package."""

from checker.auditing.ledger import Ledger
from checker.reports import review as words
from checker.reports.document import cover, tables
from checker.reports.document.blocks import (
    Block,
    Bullets,
    Document,
    Form,
    Plots,
    Table,
    TableText,
    Text,
    sections,
)
from checker.reports.document.book import Book
from checker.reports.document.diagrams import chain
from checker.reports.document.plots import plots_of
from checker.reports.reading import Reading
from checker.reviewing.review import Finding, Review
from checker.terminal.text import place_text, typeset_units

MOST_CHAINS = 40
_LOOKS = {"differs": "fail", "follows": "follows", "agrees": "pass", "not_checked": "not_checked"}


def _row(f: Finding, ledger: Ledger, book: Book) -> list[TableText]:
    worked = f.basis in (None, ledger.basis) and f.computed is not None and book.has_room()
    where = place_text(words.subject_of(f))
    remarks = [
        f.hint or "",
        words.own_text(f) if f.status == "differs" else "",
        *(f"VERDICT CHANGES: {text}" for text in words.verdict_texts(f)),
    ]
    return [
        Text(f.status.replace("_", " "), status=_LOOKS[f.status]),
        Text(words.named(f), under="; ".join(filter(None, (where, f.name)))),
        Text(typeset_units(words.figure_text(f.reported, f.unit)), under=f.source),
        Text(
            typeset_units(words.figure_text(f.computed, f.unit)),
            book.find(f.name, f.subject) if worked else "",
            under=words.cited(f),
        ),
        Text(words.error_text(f), under=typeset_units("; ".join(filter(None, remarks)))),
    ]


def review_document(review: Review, form: Form) -> Document:
    assert review.ledger is not None
    ledger, roots = review.ledger, words.roots(review)
    book = Book.of(ledger, form)

    def table(title: str, status: str) -> Table:
        found = [f for f in review.findings if f.status == status]
        found.sort(key=lambda f: not f.verdicts)
        head = ("Status", "Value", "Reported", "Ours", "Error")
        return Table(
            head,
            [_row(f, ledger, book) for f in found],
            (1.3, 2.7, 1.6, 2.4, 3.6),
            (),
            title,
        )

    summary: list[Block] = [
        *(table(words.CAPTIONS[x], x) for x in ("differs", "follows", "not_checked")),
        Bullets(review.warnings, "Warnings"),
    ]
    chains = [plot for i in roots for plot in chain(review, i)]
    parts = sections(
        ("summary", "Summary", summary),
        ("chains", "What each error spoils", [Plots(chains[:MOST_CHAINS])]),
        ("agreed", words.CAPTIONS["agrees"], [table("", "agrees")]),
        ("criteria", "Design criteria", tables.criteria_blocks(ledger, book)),
        ("assumptions", "Assumptions", [tables.assumptions(ledger)]),
        ("plots", "Plots", [Plots(plots_of([("", ledger)]))]),
        ("working", "Working", book.blocks(list(Reading(ledger).elevations))),
        ("record", "Record", tables.record(review.version, review, ledger.plugins)),
        ("appendix", "Appendix: every step", book.appendix()),
    )
    facts = cover.facts(ledger)
    facts.append(("The model's own audit", ledger.verdict_line))
    verdict = Text(
        words.tally(review), status={0: "pass", 1: "fail"}.get(review.exit_status(), "incomplete")
    )
    return Document(
        "Review of a calculation",
        review.building,
        facts,
        verdict,
        parts,
        review.version,
        [cover.trust(ledger)],
    )
