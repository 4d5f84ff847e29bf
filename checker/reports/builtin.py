"""Registers the built-in formats. The code for HTML, PDF and XLSX loads when one is written."""

from codecs import BOM_UTF8
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, Any

from checker.engine.declarations.declaration import Declaration
from checker.engine.declarations.hooks import declared_in, hookimpl
from checker.errors import InputError
from checker.reports.report import Report

if TYPE_CHECKING:
    from checker.reports.document.blocks import Document, Form

_MODULES = {
    "audit": ("terminal", "data", "markdown", "junit"),
    "compare": ("data", "comparison"),
    "review": ("data", "review"),
    "explain": ("explanation",),
}


def _document(of: str, found: Any, form: "Form") -> "Document":
    from checker.reports.document.audit import audit_document
    from checker.reports.document.comparison import comparison_document
    from checker.reports.document.explanation import explanation_document
    from checker.reports.document.review import review_document

    if of == "explain":
        return explanation_document(found, form)
    if of == "audit":
        return audit_document(found, form)
    return comparison_document(found, form) if of == "compare" else review_document(found, form)


def _html(of: str, found: Any, appendix: bool = False) -> str:
    from checker.reports.document.blocks import Form
    from checker.reports.document.page import write_html

    return write_html(_document(of, found, Form("screen", appendix)))


def _pdf(of: str, found: Any, appendix: bool = False) -> bytes:
    from checker.reports.document.blocks import Form
    from checker.reports.document.paper import require_typst, write_pdf

    require_typst()
    ledger = found.ledgers[0] if of == "compare" else found.ledger if of == "review" else found
    return write_pdf(
        _document(of, found, Form("paper", appendix)), "us-letter" if ledger.units == "us" else "a4"
    )


def with_appendix(report: Report) -> Report:
    """The same package, with every step after it."""
    if report.name not in ("html", "pdf"):
        raise InputError("--appendix is for a package; add -o FILE.pdf or -o FILE.html")
    write = _html if report.name == "html" else _pdf
    return replace(report, write=partial(write, report.variant, appendix=True))


def for_excel(report: Report) -> Report:
    """Excel reads CSV in the machine's own code page, unless a byte-order mark opens it."""
    if report.name != "csv":
        raise InputError("--excel is for CSV; add -o FILE.csv. A workbook needs only -o FILE.xlsx")
    pieces = report.pieces
    return replace(
        report,
        write=lambda found: f"\ufeff{report.write(found)!s}",
        pieces=pieces and (lambda found: chain([BOM_UTF8], pieces(found))),
    )


def made_strict(report: Report) -> Report:
    """A build server reads the JUnit file and not the exit status, so --strict must reach it."""
    if (report.name, report.variant) != ("junit", "audit"):
        return report
    from checker.reports.junit import strict_junit

    return replace(report, write=strict_junit)


def _xlsx(of: str, found: Any) -> bytes:
    from checker.reports.workbook import WORKBOOKS

    return WORKBOOKS[of](found)


@hookimpl
def checker_reports(of: str) -> Iterator[Declaration]:
    modules = declared_in(*(import_module(f"checker.reports.{name}") for name in _MODULES[of]))
    yield from (x for x in modules if isinstance(x, Report) and x.variant == of)
    yield Report("html", of, (".html", ".htm"), partial(_html, of))
    yield Report("pdf", of, (".pdf",), partial(_pdf, of))
    if of != "explain":
        yield Report("xlsx", of, (".xlsx",), partial(_xlsx, of))
