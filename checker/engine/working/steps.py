"""The steps of a working, and the text that gives every one."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from checker.engine.working.expressions import plain
from checker.engine.working.transcription import Line
from checker.terminal.text import citation_text, subject_text, wrap
from checker.units import NUMBER, Kind

WAIVED, WITHHELD = "not applicable (waived)", "not checked (it would pass)"
"""A check's result, where the ledger has that in place of a failure or a pass."""


@dataclass
class Step:
    """One value for one subject. A step with no lines is an input or a constant."""

    id: int
    name: str
    subject: Mapping[str, str]
    result: str = ""
    title: str = ""
    lines: list[Line] = field(default_factory=list)
    code: str = ""
    clause: str = ""
    confirmed: str = ""
    source: str = ""
    """Where an input or constant comes from."""
    notes: tuple[str, ...] = ()
    uses: list[int] = field(default_factory=list)
    place: tuple[int, ...] = ()
    """Its position on its axes."""
    role: str = ""
    """A provision's role, or else `input`, `constant` and the like."""
    kind: Kind = NUMBER
    label: str = ""
    symbol: str = ""
    named: bool = False
    """Whether the ledger lists it, or it declares a symbol."""
    assumed: bool = False
    uniform: bool = False
    """Whether it has this value for every subject."""

    @property
    def heading(self) -> str:
        return f"{self.name} [{subject_text(self.subject)}]" if self.subject else self.name


def line_text(line: Line, symbols: bool = True) -> Iterator[str]:
    """A line of working as text: symbols, then numbers, then the result, without repeats."""
    ways = (False, True) if symbols or not line.symbol else (True,)
    forms = list(dict.fromkeys(plain(line.expression, numbers) for numbers in ways))
    if not line.symbol:
        yield ("unknown whether " if line.result else "since ") + ":  ".join(forms)
        return
    bare = line.result.partition(" ")[0] if line.result.startswith(("0 ", "∞ ")) else ""
    forms = [
        form for form in dict.fromkeys([*forms, line.result]) if form not in (line.symbol, bare)
    ]
    for i, form in enumerate(forms):
        yield f"{' ' * len(line.symbol) if i else line.symbol} = {form}"


def _step_text(step: Step, said: set[tuple[str, ...]]) -> Iterator[str]:
    """A title, formula or note that an earlier step has shown is not shown again."""

    def is_new(*text: str) -> bool:
        new = text not in said
        said.add(text)
        return new

    title = f"{step.title}. {citation_text(step.code, step.clause, step.confirmed)}"
    first = is_new(step.name, title)
    yield from [""] * first
    yield from wrap(f"{step.heading} = {step.result}", 0, 4)
    yield from wrap(title, 2, 0) if first else ()
    for line in step.lines:
        for text in line_text(line, is_new(step.name, plain(line.expression))):
            yield from wrap(text.lstrip(), 4 + len(text) - len(text.lstrip()), 4)
    for note in filter(is_new, step.notes):
        yield from wrap(f"Note: {note}", 2)


def full_text(steps: Sequence[Step]) -> list[str]:
    said: set[tuple[str, ...]] = set()
    lines = [text for step in steps if step.title for text in _step_text(step, said)]
    if leaves := [step for step in steps if not step.title]:
        lines += ["", "Inputs and constants"]
    for step in leaves:
        value = f" = {step.result}" if step.result else ""
        lines += wrap(f"{step.heading}{value}  ({step.source or ' '.join(step.notes)})", 2, 4)
    return lines
