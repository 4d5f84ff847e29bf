"""A model's inputs as the engine takes them: validated, in base SI units, with their places."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.engine.arrays import Array, Positions, Scalar
from checker.engine.rulebook.registry import Registry
from checker.errors import Place


@dataclass(frozen=True, slots=True)
class KeyValue:
    """One value written for a key. A list of texts is held joined by ", "."""

    value: Scalar
    place: Place
    label: str | None = None
    """The element of the input's `per` axis that it is for, or None for all."""
    edition: str | None = None
    """The code id that keys a mapped value, or None for a plain one."""
    basis: str | None = None
    """The basis that it is written in, or None at the top."""


@dataclass(frozen=True, slots=True)
class Column:
    """A column: floats, booleans or a numpy string array.

    A required column that `refers` to an axis holds positions along that axis.
    """

    values: Array
    given: NDArray[np.bool_] | None = None
    """Which rows state a value, or None if all do."""
    header: str | None = None
    """Its heading in the file that it came from."""


@dataclass(frozen=True, slots=True)
class TableData:
    """A table's rows. Named rows are already in the order of their axis."""

    columns: Mapping[str, Column]
    place: Place
    """The file and sheet that hold the rows."""
    lines: NDArray[np.integer[Any]]
    """Each row's line in that file."""
    basis: str | None = None
    assumptions: Sequence[str] = ()
    """What reading took for granted or left out, with counts. Always in the ledger."""
    notes: Sequence[str] = ()
    """What every row that rests on this table should say."""
    unchecked: Sequence[str] = ()
    """What the file holds that could not be used. Together they give one `not_checked` row."""
    doubted: Mapping[str, str] = field(default_factory=dict)
    """Columns that may have been misread, and why. What rests on them is `not_checked`."""
    joined: tuple[Sequence[Place], Positions] | None = None
    """If the rows come from several sheets: those sheets, and the one that holds each row."""

    def place_of(self, row: int, column: str) -> Place:
        header = self.columns[column].header if column in self.columns else None
        place = self.joined[0][self.joined[1][row]] if self.joined else self.place
        return Place(place.file, int(self.lines[row]), place.sheet, header)


@dataclass(frozen=True, slots=True)
class Statement:
    """A row of `reported` or `dispositions`: something said about one value or rule."""

    name: str
    subject: Mapping[str, str]
    fields: Mapping[str, str]
    """The row's other keys, as typed."""
    place: Place


@dataclass(frozen=True, slots=True)
class Inputs:
    """The model at the top, or with one basis merged over it."""

    name: str = ""
    basis: str | None = None
    codes: Sequence[str | Path] = ()
    """Code ids and edition files: the top's, then the basis's."""
    entries: Mapping[str, Sequence[KeyValue]] = field(default_factory=dict)
    """By input name: the top's entries, then the basis's. The last that fits is used."""
    tables: Mapping[str, TableData] = field(default_factory=dict)
    reported: Sequence[Statement] = ()
    dispositions: Sequence[Statement] = ()
    warnings: Sequence[str] = ()
    """What reading left aside."""
    unread: Sequence[str] = ()
    """What looks like a key's value, and was not read as one. It gives a `not_checked` row."""
    earlier: Mapping[str, str] = field(default_factory=dict)
    """For each key that names an earlier state, the basis that has it under today's loads."""


@dataclass(frozen=True, repr=False)
class Model:
    """A building, as `checker.load` returns it. `inputs` and `registry` are not public."""

    name: str
    path: Path | None
    files: Mapping[str, str]
    """The SHA-256 of each file that was read, by its path relative to the model."""
    inputs: Mapping[str | None, Inputs] = field(compare=False)
    """The top under None, and each basis, already merged, under its name."""
    registry: Registry = field(compare=False)
    outside_files: Mapping[str, str] = field(default_factory=dict)
    """Those of `files` that lie outside its folder, each with where it really is."""

    @property
    def bases(self) -> tuple[str, ...]:
        return tuple(basis for basis in self.inputs if basis is not None)

    def __repr__(self) -> str:
        return f"<Model {self.name!r}>"
