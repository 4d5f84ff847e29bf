"""What a package holds, in no format. Every string here is plain text, for a writer to escape."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.reports.document.mathematics import Box

Medium = Literal["screen", "paper"]


class Form(NamedTuple):
    medium: Medium
    appendix: bool = False
    """Whether every step follows the folded working."""


@dataclass(slots=True)
class Text:
    """A cell or phrase with more to it than its words."""

    text: str
    link: str = ""
    """The anchor of a part of this document."""
    status: str = ""
    under: str = ""
    """A smaller line beneath."""
    symbol: Box | None = None
    """Set as mathematics, before the words."""
    anchor: str = ""
    lines: Sequence[str] = ()
    """Further small lines, each of its own."""


TableText = str | Text


@dataclass(slots=True)
class Table:
    head: Sequence[TableText]
    rows: Sequence[Sequence[TableText]]
    widths: Sequence[float]
    """Each column's share of the width."""
    right: Sequence[int] = ()
    """The columns of numbers."""
    title: str = ""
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
    topic: str = ""
    subject: Mapping[str, str] = field(default_factory=dict)
    """With the topic, tells the table that it belongs beside."""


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
    remark: str = ""
    """After it, in small type: its own clause, or its figure for another subject."""


@dataclass(slots=True)
class Worked:
    """A value or a check, with the steps that lead only to it."""

    anchors: list[str]
    title: str
    name: str
    """Its id, where the ledger lists it."""
    clause: str
    lines: list[Equation] = field(default_factory=list)
    outcome: TableText = ""


@dataclass(slots=True)
class Steps:
    steps: Sequence[Worked]
    kind: str = "steps"


@dataclass(slots=True)
class Givens:
    """Each entry is some figures, and where they are from."""

    rows: Sequence[tuple[Sequence[Text], Text]]
    columns: int = 2
    kind: str = "givens"


@dataclass(slots=True)
class Anchors:
    """Targets of links, for the block that follows."""

    items: Sequence[str]
    kind: str = "anchors"


@dataclass(slots=True)
class Beside:
    """Two columns, where there is room. The second is the narrower, unless they are `even`."""

    main: Sequence["Block"]
    aside: Sequence["Block"]
    even: bool = False
    kind: str = "beside"


@dataclass(slots=True)
class Group:
    """A `page` starts one on paper, what is `folded` opens on a click, and no `extra` prints."""

    title: str
    blocks: Sequence["Block"]
    style: Literal["open", "page", "folded", "extra"]
    anchor: str = ""
    kind: str = "group"


Block = Table | Bullets | Paragraph | Plots | Steps | Givens | Anchors | Beside | Group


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
    statements: Sequence[str] = ()
    """For the cover: what the verdict covers, and how far the clauses can be trusted."""
    filters: dict[str, dict[str, str]] = field(default_factory=dict)
    """The labels that rows of the ledger can be picked by, each with its words."""


def filled(*blocks: Block) -> list[Block]:
    parts = ("rows", "items", "plots", "steps", "text", "blocks")
    return [block for block in blocks if all(getattr(block, part, True) for part in parts)]


def sections(*parts: tuple[str, str, Sequence[Block]]) -> list[Section]:
    """Without empty blocks, or sections that have only an introduction left."""
    kept = [Section(anchor, title, filled(*blocks)) for anchor, title, blocks in parts]
    return [s for s in kept if any(block.kind != "paragraph" for block in s.blocks)]
