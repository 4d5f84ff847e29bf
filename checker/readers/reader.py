"""How a plugin teaches the model to take an analysis program's export as one of its tables."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, TypeVar, cast

from checker.engine.arrays import Array
from checker.engine.declarations.declaration import Declaration
from checker.engine.evaluation.model import TableData
from checker.engine.rulebook.registry import Registry
from checker.readers.cells import Coded
from checker.readers.sheet import Sheet

T = TypeVar("T")


@dataclass(frozen=True)
class Surroundings:
    """What a reader may consult besides the sheet that it converts."""

    sheets: Sequence[Sheet]
    """Every sheet of the files that the model names for this table."""
    tables: Mapping[str, TableData]
    """The model's tables that this one refers to, such as `cases` and `levels`."""
    registry: Registry | None = None
    """For the built-in readers, which consult its catalogues. It is not public."""
    _found: dict[object, Any] = field(default_factory=dict, init=False, repr=False, compare=False)

    def once(self, find: "Callable[[Surroundings], T]") -> T:
        """What a function finds in all the sheets, without finding it again for each."""
        if find not in self._found:
            self._found[find] = find(self)
        return cast(T, self._found[find])


@dataclass(frozen=True)
class Converted:
    """An export in the model's own terms. It is then checked like any other table."""

    columns: Mapping[str, Array | Coded[str] | Sequence[str]]
    """By our column name: base SI floats (NaN where not given), booleans, or texts."""
    lines: Array
    """The row of the sheet that each row came from."""
    _: KW_ONLY
    headers: Mapping[str, str] = field(default_factory=dict)
    """The export's heading for each of our columns."""
    assumptions: Sequence[str] = ()
    notes: Sequence[str] = ()
    unchecked: Sequence[str] = ()
    partial: Sequence[str] = ("case",)
    """Axes that the model may list only in part. Other rows are counted and `not_checked`."""


@dataclass(frozen=True, eq=False)
class Reader(Declaration):
    """Converts the sheets that it recognises into one of the model's tables.

    Of the readers that recognise a sheet of a file, the one of lowest `rank` gets all the sheets
    that it recognises, and their rows are joined. `convert` raises InputError for bad input.

    `table` may instead be a key, such as `seismic.period`, which then takes a file's path. Its
    columns are `value` and, if the key is by direction, `direction`.
    """

    hook = "checker_readers"

    name: str
    table: str
    recognises: Callable[[Sheet], bool]
    convert: Callable[[Sheet, Surroundings], Converted]
    _: KW_ONLY
    rank: int = 0
    consults: Callable[[Sheet], bool] = lambda _: False
    """Other sheets that `convert` looks for in its surroundings. They may be files of their own."""
    brings: Sequence[str] = ()
    """Tables that its rows rest on. They are read from the same files, if the model lacks them."""
