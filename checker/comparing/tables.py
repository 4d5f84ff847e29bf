"""The entries of an edition's table that differ, and that a formula reads."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from checker.auditing.entries import Subject
from checker.comparing.elements import Finder, movement, shown, value_at
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.interpreter import Interpreter
from checker.engine.declarations.declaration import Notation
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.formula.terms import Term, shown_as
from checker.engine.rulebook.labels import is_words, spelled
from checker.engine.rulebook.names import Node
from checker.engine.rulebook.verify import formula_of
from checker.units import figure

MOST_READINGS = 3
"""A formula that reads more entries makes one value of them, and that value says more."""


class _Read(NamedTuple):
    """One place in a formula that reads the table, and what it finds in each side's."""

    keys: Sequence[tuple[Term, Cell]]
    term: Term
    """The entry, with its unit if the formula gives it one."""
    old: Cell
    new: Cell
    moved: Array
    effect: Cell
    """How far this entry alone moves the provision."""


class Readings:
    """What one provision reads in a table, for one side's building."""

    def __init__(self, ev: Evaluation, user: str, table: Node, own: Cell, other: Cell) -> None:
        self.ev, self.table, self.count = ev, table, 0
        self.reads: list[_Read] = []
        if (found := ev.active(user)) is None or (formula := formula_of(found[0])) is None:
            return
        provision = found[0]
        names = {key for key in provision.parameters if ev.argument(provision, key) == (ev, table)}

        def under(cell: Cell) -> Interpreter:
            def argument(key: str) -> Cell:
                return cell if key in names else ev.argument_cell(provision, key)

            return ev.interpreter(*found, argument)

        def is_entry(t: Term) -> bool:
            return t.op == "lookup" and t.args[0].op == "argument" and t.args[0].data[2] in names

        ours, theirs = under(own), under(other)
        result = ev.run(*found, ours)
        taken = [t for t in formula.walk() if t.serial in ours.parts]
        in_units = {id(t.args[0]): t for t in taken if t.op == "*" and t.args[1].op == "unit"}
        for t in (t for t in taken if is_entry(t.args[2] if t.op == "interpolate" else t)):
            self.count += 1
            term, keys = (
                in_units.get(id(t), t),
                (t.args[2] if t.op == "interpolate" else t).args[1:],
            )
            _, (x, y, *at) = ev.grid.meet(ours.cell(term), theirs.cell(term), *map(ours.cell, keys))
            if (moved := movement(x, y)).any():
                (blend := under(own)).parts[t.serial] = theirs.cell(t)
                axes, ends = ev.grid.meet(result, ev.run(*found, blend))
                effect = Cell(axes, movement(*ends))
                self.reads.append(_Read([*zip(keys, at, strict=True)], term, x, y, moved, effect))

    def _elements(self, read: _Read, finder: Finder, place: Subject) -> list[dict[str, int]]:
        """The entries that bear on the provision at a place."""
        found = finder.ranked(read.effect.axes, read.effect.data, place)
        whole = [self.ev.grid.complete(index) for index in found]
        if whole and not whole[0].keys() >= {*read.old.axes}:  # The formula sums over them.
            return finder.ranked(read.old.axes, read.moved, place)
        return [index for index in whole if read.old.take(read.moved, index)]

    def said(
        self, finder: Finder, place: Subject, notation: Notation | None, first: bool
    ) -> Iterator[tuple[str, str]]:
        """Each entry's change, bare and in full. `first` is whether this is the first side."""
        write = notation and notation.write
        own = spelled(self.table.name.rpartition(".")[2].removesuffix("_table"))
        for read in self.reads if write or self.count <= MOST_READINGS else ():
            for index in self._elements(read, finder, place):
                keys = [(t, str(cell.value_at(index))) for t, cell in read.keys]
                old, new = [value_at(x, index) for x in (read.old, read.new)][:: 1 if first else -1]
                if write and None not in (old, new):
                    change = " → ".join(write([key for _, key in keys], x) for x in (old, new))
                    yield change, change
                    continue
                texts = shown(shown_as(read.term), self.ev.system, old, new)
                lone = f"{texts[1]} added" if old is None else f"{texts[0]} dropped"
                change = lone if None in (old, new) else " → ".join(texts)
                columns = " ".join(spelled(key) for t, key in keys if t.op == "literal")
                rows = ", ".join(_row(t, key) for t, key in keys if t.op != "literal")
                said = (columns or own * (not is_words(own)), change, rows and f"for {rows}")
                yield change, " ".join(filter(None, said))


def _row(t: Term, key: str) -> str:
    """A key that is only a letter or a number is told by its name: "site class D"."""
    named = t.op == "argument" and len(key) <= 3
    return f"{spelled(t.data[0])} {key}" if named else key.replace("_", " ")


def _keyed(x: Any) -> Any:
    """A list of tables, as a combination is of its terms, as one table."""
    listed = isinstance(x, list) and x and all(isinstance(each, Mapping) for each in x)
    return {key: value for each in x for key, value in each.items()} if listed else x


def edits(
    old: Any, new: Any, keys: tuple[str, ...] = ()
) -> Iterator[tuple[Sequence[str], Any, Any]]:
    """Each entry that differs, with its keys. A row whose own keys differ is one entry."""
    x, y = _keyed(old), _keyed(new)
    if isinstance(x, Mapping) and isinstance(y, Mapping) and (x is old or x.keys() == y.keys()):
        for key in {**x, **y}:
            yield from edits(x.get(key), y.get(key), (*keys, key))
    elif old != new:
        yield keys, old, new


def _typed(x: Any) -> str:
    if isinstance(x, Mapping):
        return f"({', '.join(f'{key} {_typed(value)}' for key, value in x.items())})"
    if isinstance(x, list):
        return f"({', '.join(map(_typed, x))})"
    if isinstance(x, bool):
        return "yes" if x else "no"
    return x if isinstance(x, str) else figure(x)


def edit_texts(keys: Sequence[str], old: Any, new: Any, notation: Notation | None) -> list[str]:
    """An entry on each side, or as it is added or dropped. For tables that Python reads."""
    write, name = notation and notation.write, ", ".join(keys).replace("_", " ")
    if old is None or new is None:
        said = write(keys, new if old is None else old) if write else name
        return [f"{said} {'added' if old is None else 'dropped'}"]
    return [write(keys, old), write(keys, new)] if write else [f"{name} {_typed(old)}", _typed(new)]


def terms(combination: str) -> set[str]:
    """Each load with its factor: `1.2D + W(WX)` has 1.2D and 1.0W."""
    whole = re.sub(r"(?:^|(?<=[ -]))(?=[A-Z])", "1.0", combination)
    return set(re.findall(r"\d*\.\d+[A-Za-z]+", whole))
