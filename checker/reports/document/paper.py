"""Writes a package as a PDF. typst gets it as data, so no user's text is ever read as markup."""

import json
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import fields, is_dataclass
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Thread
from typing import Any

from checker.errors import InputError
from checker.reports.document.blocks import Document
from checker.reports.words import printable
from checker.terminal.text import DOUBT

MOST_TAGGED = 1_500_000
"""Characters of data. Tags for screen readers make a longer PDF several times the size."""


def require_typst() -> Any:
    try:
        import typst
    except ImportError:
        raise InputError(
            "a PDF needs typst; run: pip install typst, or write HTML and print it from a browser"
        ) from None
    return typst


def _data(item: Any) -> Any:
    if isinstance(item, str):
        return printable(item)
    if isinstance(item, list | tuple | range):
        return [_data(each) for each in item]
    if is_dataclass(item):
        unused = ("keys", "filters", "subject")
        return {f.name: _data(getattr(item, f.name)) for f in fields(item) if f.name not in unused}
    return item


def _interruptibly(work: Callable[[], bytes]) -> bytes:
    """typst does not hear Ctrl-C, so it works in a thread that can be left behind."""
    done = Future[bytes]()

    def run() -> None:
        try:
            done.set_result(work())
        except BaseException as error:
            done.set_exception(error)

    Thread(target=run, daemon=True).start()
    while not done.done():
        wait([done], timeout=0.2)  # Windows hears Ctrl-C only between waits.
    return done.result()


def write_pdf(document: Document, paper: str) -> bytes:
    typst = require_typst()
    with TemporaryDirectory() as name:
        source = Path(name, "paper.typ")
        source.write_bytes((files(__package__) / "paper.typ").read_bytes())
        data = json.dumps({**_data(document), "paper": paper, "doubt": DOUBT}, ensure_ascii=False)
        Path(name, "package.json").write_text(data, encoding="utf-8")
        tagged = len(data) < MOST_TAGGED
        return _interruptibly(lambda: bytes(typst.compile(str(source), root=name, pdf_tags=tagged)))
