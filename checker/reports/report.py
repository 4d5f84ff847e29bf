"""How a plugin declares a report format."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from checker.engine.declarations.declaration import Declaration

Writer = Callable[[Any], str | bytes]


@dataclass(frozen=True)
class Report(Declaration):
    hook = "checker_reports"

    name: str
    variant: str
    extensions: tuple[str, ...]
    write: Writer
    pieces: Callable[[Any], Iterable[bytes]] | None = None
    """The same text in UTF-8, a little at a time, so that a long one is never held whole."""


def report(name: str, *extensions: str, of: str = "audit") -> Callable[[Writer], Report]:
    """Declare a format for the document that `audit`, `compare` or `review` gives."""
    return lambda write: Report(name, of, extensions, write)
