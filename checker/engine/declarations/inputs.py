"""How a plugin declares the keys and tables that it adds to the model."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from functools import cached_property

from checker import limits
from checker.engine.declarations.declaration import Declaration
from checker.engine.formula.kinds import kind_in
from checker.units import Kind

Typed = str | float | bool


@dataclass(frozen=True, eq=False)
class Input(Declaration):
    """A key of the model (`wind.speed`), or a column of one of its tables (`levels.weight`).

    Defaults, bounds and examples are written as a user would type them.
    """

    name: str
    annotation: object
    doc: str
    _: KW_ONLY
    default: Typed | None = None
    """Used where the model is silent, and then listed under the ledger's assumptions."""
    obvious: bool = False
    """The default is no assumption, such as a force left out of an inline row being zero."""
    required: bool = False
    """Every row of the table must have this column."""
    choices: Sequence[str] = ()
    minimum: Typed | None = None
    above: Typed | None = None
    maximum: Typed | None = None
    below: Typed | None = None
    hint: str = ""
    """The remedy given with a value out of bounds, or beyond what is `real`."""
    real: tuple[Typed | None, Typed | None] = (None, None)
    """The least and most that any building or site has. Beyond, what rests on it is not checked."""
    per: str | None = None
    """A fixed axis that may key the value, as in `{x: ..., y: ...}`."""
    divides: bool = False
    """It has one value unless the model keys it by `per`. Then all that rests on it varies too."""
    mapped: bool = False
    """Read from an edition's map: may be keyed by edition, and is bound to the one in force."""
    refers: str | None = None
    """The axis whose element this column names. If required, it keys the rows to that axis."""
    aliases: Sequence[str] = ()
    """Other words that head this column in people's tables."""
    parse: Callable[[str], str] | None = None
    """Gives a text its standard spelling, or raises ValueError with the remedy."""
    prose: bool = False
    """A column of sentences, which may be longer than a name."""
    keyed: bool = False
    """A column whose cell may hold keys with values, or a list of such. `parse` gets it as JSON."""
    doubts: Sequence[str] = ()
    """While it has a value, no pass stands that rests on a key which starts with one of these."""
    keeps: Sequence[str] = ()
    """It names the basis of an earlier state, which is judged with today's editions, mapped values
    and the keys and tables that start with one of these. `Ref(..., beside=)` reads that state."""
    example: Typed | None = None
    """Puts the key into the starter model, with this value."""
    symbol: str = ""
    """The standard's symbol for it, where that is not the end of its name."""

    @cached_property
    def kind(self) -> Kind:
        return kind_in(self.annotation)


@dataclass(frozen=True)
class SizeLimit:
    """The most of something that a table's rows multiply into."""

    most: int
    what: str
    """In the plural, as in "stories of frames"."""
    remedy: str
    _: KW_ONLY
    times: str = ""
    """Another table. What is counted is then each pair of a row of that one and a row of this.
    Otherwise the `@rows` function that makes them gives their count to `Lookup.hold`."""

    @property
    def refusal(self) -> str:
        return f"there are over {self.most:,} {self.what}; {self.remedy}"


@dataclass(frozen=True, eq=False)
class InputTable(Declaration):
    """A table of the model. Its columns are the inputs whose names start with its own."""

    name: str
    axis: str
    doc: str
    _: KW_ONLY
    key: str | None = None
    """The column that names each row, if rows have names."""
    order: str | None = None
    """The column that orders named rows. Otherwise they are in the order of their names."""
    unique: Sequence[str] = ()
    """Columns that no two rows may share all of."""
    aliases: Mapping[str, str] = field(default_factory=dict)
    """Header words that are ambiguous in this table, each with the message naming the choice."""
    known_by: str | None = None
    """The column that a working gives beside a row's name, as it gives a member's section."""
    most_rows: int = limits.TABLE_ROWS
    """A model with more is refused before their cells are read."""
    size_limits: Sequence[SizeLimit] = ()
    """Stated with the table in the schema and the key reference."""

    @property
    def limits_text(self) -> str:
        more = "".join(f"; {limit.most:,} {limit.what}" for limit in self.size_limits)
        return f"At most {self.most_rows:,} rows{more}"


@dataclass(frozen=True, eq=False)
class FixedAxis(Declaration):
    """An axis that every model has, such as direction."""

    name: str
    labels: Sequence[str]
