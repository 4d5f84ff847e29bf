"""The package of one value or rule."""

from checker.reports.document import tables
from checker.reports.document.blocks import Document, Medium, Steps, Text, sections
from checker.reports.document.mathematics import typeset_units
from checker.reports.document.working import Book
from checker.reports.explanation import Explanation
from checker.version import VERSION


def explanation_document(found: Explanation, medium: Medium) -> Document:
    book, root = Book(found, medium), found.working.steps[0]
    step = book.locate(root.name, found.subject)
    result = Steps("Result", [book.take(step)] if step is not None and root.title else [])
    parts = sections(
        ("working", "Working", [result, *book.blocks()]),
        ("record", "Record", tables.record(VERSION, found.files, found.plugins)),
    )
    facts = [("Editions", ", ".join(found.codes)), ("Units", tables.UNITS[found.units])]
    heading = Text(f"{root.heading} = {typeset_units(root.result) or 'a table'}")
    return Document("Working", found.building, facts, heading, parts, VERSION)
