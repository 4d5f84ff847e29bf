"""The one error that bad input raises, and the faults that it lists."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from difflib import get_close_matches

MOST_FAULTS_SHOWN = 50


@dataclass(frozen=True, slots=True)
class Place:
    """Where something was written: a line of a document, or a cell of a sheet."""

    file: str
    line: int | None = None
    sheet: str | None = None
    column: str | None = None

    def __str__(self) -> str:
        if self.sheet is None and self.column is None:
            return self.file if self.line is None else f"{self.file}:{self.line}"
        parts = (("sheet", self.sheet), ("row", self.line), ("column", self.column))
        return ", ".join([self.file, *(f"{word} {x}" for word, x in parts if x is not None)])


@dataclass(frozen=True, slots=True)
class Fault:
    """One thing wrong with the input. The message ends with the remedy."""

    message: str
    place: Place | None = None
    key: str = ""
    rests_on: frozenset[str] = field(default=frozenset(), compare=False)
    """The inputs that were read to find it."""

    def __str__(self) -> str:
        return ": ".join(str(part) for part in (self.place, self.key, self.message) if part)


class InputError(Exception):
    """A model, table, edition, plugin or argument cannot be used. Lists every fault found."""

    def __init__(self, *faults: Fault | str) -> None:
        super().__init__(*faults)
        self.faults = tuple(dict.fromkeys(Fault(f) if isinstance(f, str) else f for f in faults))

    def __str__(self) -> str:
        lines = [str(fault) for fault in self.faults[:MOST_FAULTS_SHOWN]]
        if len(self.faults) > MOST_FAULTS_SHOWN:
            lines.append(f"... and {len(self.faults) - MOST_FAULTS_SHOWN} more")
        return "\n".join(lines)


class TooLarge(InputError):
    """A table's rows multiply into more than its limit allows."""


def suggest(word: str, known: Iterable[str]) -> str:
    """The remedy for an unknown name: the nearest known one, or else the list."""
    names = {name.casefold(): name for name in known}
    if close := get_close_matches(word.casefold()[:80], names, n=1):
        return f"did you mean '{names[close[0]]}'?"
    if not names:
        return "none is defined"
    shown = list(names.values())[:12]
    return "use one of " + ", ".join(shown) + (", ..." if len(names) > len(shown) else "")
