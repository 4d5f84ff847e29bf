"""The package of one value or rule."""

from checker.engine.working.explainer import Explainer
from checker.reports.document import cover, tables
from checker.reports.document.blocks import Bullets, Document, Form, Text, sections
from checker.reports.document.book import Book
from checker.reports.explanation import Explanation
from checker.terminal.text import edition_text, sentence, typeset_units
from checker.version import VERSION


def explanation_document(found: Explanation, form: Form) -> Document:
    explainer = Explainer(found.explainer.ev, rows=found.explainer.overruling.find)
    book, root = Book(explainer, Form(form.medium, found.full), None), found.working.steps[0]
    book.find(root.name, found.subject)
    levels = explainer.ev.grid["level"].labels or ()
    notes = Bullets([sentence(typeset_units(note)) for note in root.notes], "Notes")
    parts = sections(
        ("working", "Working", [*book.sheet(("topic", ""), levels), notes]),
        ("record", "Record", tables.record(VERSION, found, found.plugins)),
        ("appendix", "Appendix: every step", book.appendix()),
    )
    facts = [("Id", root.name), ("Editions", ", ".join(map(edition_text, found.codes)))]
    facts.append(("Units", cover.UNITS[found.units]))
    subject = ", ".join(filter(None, (root.label, found.working.place)))
    heading = Text(f"{subject}: {typeset_units(root.result) or 'a table'}")
    return Document("Working", found.building, facts, heading, parts, VERSION, [cover.AUTHORSHIP])
