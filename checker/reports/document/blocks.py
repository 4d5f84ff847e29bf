"""What a package holds, in no format. Every string here is plain text, for a writer to escape."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from checker.reports.document.mathematics import Box

Medium = Literal["screen", "paper"]


@dataclass(slots=True)
class Text:
    """A cell or phrase with more to it than its words."""

    text: str
    link: str = ""
    """The anchor of a part of this document."""
    status: str = ""
    under: str = ""
    """A smaller line beneath."""


TableText = str | Text


@dataclass(slots=True)
class Table:
    head: Sequence[str]
    rows: Sequence[Sequence[TableText]]
    widths: Sequence[float]
    """Each column's share of the width."""
    right: Sequence[int] = ()
    """The columns of numbers."""
    title: str = ""
    folded: bool = False
    keys: Sequence[Sequence[str]] = ()
    """For rows of the ledger: the status, rule, level, member and rank that each is found by."""
    note: str = ""
    kind: str = "table"


@dataclass(slots=True)
class Bullets:
    items: Sequence[TableText]
    title: str = ""
    kind: str = "bullets"


@dataclass(slots=True)
class Paragraph:
    text: str
    kind: str = "paragraph"


@dataclass(slots=True)
class Plot:
    caption: str
    svg: str
    """Markup, in which users' text is already escaped."""


@dataclass(slots=True)
class Plots:
    plots: Sequence[Plot]
    kind: str = "plots"


@dataclass(slots=True)
class Equation:
    """A symbol and its forms, each in pieces that a line may break between."""

    lead: Box | None
    """None for a condition."""
    forms: list[list[Box]]
    words: str = ""


@dataclass(slots=True)
class Worked:
    anchor: str
    name: str
    subject: str
    result: str
    title: str
    clause: str
    """With whether it is confirmed. For an input, where it was written."""
    lines: list[list[Equation]] = field(default_factory=list)
    """In runs: of conditions, which share a paragraph, or of equations."""
    notes: Sequence[str] = ()
    uses: list[Text] = field(default_factory=list)


@dataclass(slots=True)
class Check:
    """A row of the ledger that opens to its working."""

    anchor: str
    keys: Sequence[str]
    status: Text
    ratio: str
    rule: str
    title: str
    place: str
    sides: str
    clause: str
    notes: Sequence[str]
    disposition: str
    worked: Worked | None


@dataclass(slots=True)
class Checks:
    rows: Sequence[Check]
    kind: str = "checks"


@dataclass(slots=True)
class Steps:
    title: str
    steps: Sequence[Worked]
    kind: str = "steps"


@dataclass(slots=True)
class Leaves:
    """The inputs and constants that the working ends in."""

    title: str
    steps: Sequence[Worked]
    kind: str = "leaves"


@dataclass(slots=True)
class Beside:
    """Two columns on a wide screen."""

    main: Sequence["Block"]
    aside: Sequence["Block"]
    kind: str = "beside"


Block = Table | Bullets | Paragraph | Plots | Checks | Steps | Leaves | Beside


@dataclass(slots=True)
class Section:
    anchor: str
    title: str
    blocks: Sequence[Block]


@dataclass(slots=True)
class Document:
    kind: str
    building: str
    facts: Sequence[tuple[str, str]]
    verdict: Text
    sections: Sequence[Section]
    version: str
    filters: dict[str, list[str]] = field(default_factory=dict)
    """The labels that rows of the ledger can be picked by."""


def filled(*blocks: Block) -> list[Block]:
    parts = ("rows", "items", "plots", "steps", "text")
    return [block for block in blocks if all(getattr(block, part, True) for part in parts)]


def sections(*parts: tuple[str, str, Sequence[Block]]) -> list[Section]:
    """Without empty blocks, or sections that have only an introduction left."""
    kept = [Section(anchor, title, filled(*blocks)) for anchor, title, blocks in parts]
    return [s for s in kept if any(block.kind != "paragraph" for block in s.blocks)]
