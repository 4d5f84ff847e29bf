"""The base of everything that a plugin can add."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar


class Declaration:
    """Found in a plugin's module, alone or in a list or tuple, and handed to the registry."""

    name: str
    hook: ClassVar[str] = ""
    """The hook that gives more of this kind, when they are first wanted."""


@dataclass(frozen=True)
class Catalogue(Declaration):
    """A table that belongs to no edition, such as section properties, loaded when first used."""

    name: str
    doc: str
    load: Callable[[], Mapping[str, Any]]


@dataclass(frozen=True)
class ClauseSource(Declaration):
    """A public document or program that an edition file names under `confirmed`."""

    name: str
    where: str
    text_of: Sequence[str] = ()
    """The editions whose own words it holds."""


@dataclass(frozen=True)
class DerivedConstant(Declaration):
    """A constant or table that follows from others, so that a fact has one home."""

    name: str
    sources: Sequence[str]
    find: Callable[..., Any]
    """Takes what an edition states under this name, then each source. What is lacking is None."""
    advice: str
    """The warning for a user's file that states it."""


@dataclass(frozen=True)
class Notation(Declaration):
    """How a comparison speaks of a constant, a table or an input."""

    name: str
    label: str
    write: Callable[[Sequence[str], Any], str] | None = None
    """Takes the keys of a table's entry, or none for a constant, and the value: gives `1.6W`."""


@dataclass(frozen=True)
class Convention(Declaration):
    """What editions share out differently, so that a comparison gives one cause for it.

    That is where `lead` and one of `against` both change a result, and some of the changes offset
    the others. A `lead` that is read from a map must come from maps of two kinds.
    """

    name: str
    label: str
    lead: str
    against: Sequence[str]
    along: Sequence[str] = ()
    """What then joins them."""
    load: str = ""
    """Such as `W`. One of `against` then counts only where it changes the factor on that load."""


@dataclass(frozen=True)
class Remedy(Declaration):
    """For a row of a table that fails a rule: the first other value of a column that passes."""

    name: str
    doc: str
    column: str
    options: Callable[[str], Sequence[str]]
    """The values to try in place of one, in order."""
    found: str
    """The note on the failing rows, in which `{}` stands for the value."""
    not_found: str
    unless_given: Sequence[str] = ()
    """Columns that belong to the present value. Nothing is tried for a row that gives one."""


@dataclass(frozen=True)
class Waiver(Declaration):
    """A flag that lets failing rows stand. Each becomes `not_applicable`, and the ledger warns.

    Its elements have those rows' subjects, or a part. A row stands if all that name it hold.
    """

    name: str
    rule: str
    """The text, on the same axis, that gives the id of each element's rule."""
    reason: str
    """Why, as the end of a sentence."""


@dataclass(frozen=True)
class ChangeTable(Declaration):
    """A package's table of the rule `name`, whose rows hold one state against another.

    The tables of a topic follow the summary, and only its worst row is worked.
    """

    name: str
    title: str
    columns: Mapping[str, Sequence[str]]
    """By heading: values with the row's subject, of which the first that it has is shown."""
    change: str
    """The value among those that is after over before. It is shown as a percentage."""
    outcome: str
    """The text that says how a row stands."""
    complete: tuple[str, ...]
    """How an outcome starts that needs no reason. Any other gives way to the row's first note."""
    note: str


@dataclass(frozen=True)
class Batching(Declaration):
    """An axis so long that, in a large model, values on it are worked a few elements at a time."""

    name: str
    element: str
    point: str
    """The finest axis that is keyed to `element` and meets this one."""
