"""The rows of the model's tables that were added, removed or changed, in words."""

from collections.abc import Collection, Iterator, Sequence
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np

from checker.auditing.entries import Subject
from checker.comparing.elements import MOST_NAMED, Asked, few, shown, some
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.inputs import Input
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.labels import is_words, spelled
from checker.engine.rulebook.names import Node
from checker.terminal.text import place_text, typeset_units
from checker.units import WORDS

Row = tuple[Any, ...]


class _Edit(NamedTuple):
    """One row on each side. A side that lacks it has None."""

    labels: Subject
    old: Row | None
    new: Row | None


def _column(ev: Evaluation, axis: str, name: str) -> list[Any]:
    if not ev.grid[axis].size:
        return []
    cell = ev.grid.onto(ev.cell(Node("input", name)), (axis,))
    known, data = (
        ev.grid.full(np.asarray(x), (axis,)) for x in (cell.severity == KNOWN, cell.data)
    )
    return list(np.where(known, data.astype(object), np.array(None)).tolist())


def _choices(ev: Evaluation, axis: str) -> dict[tuple[str, str], str]:
    """The row of a table that each row of another names, as a member names its section."""
    found: dict[tuple[str, str], str] = {}
    for name, spec in ev.registry.inputs.items():
        head, _, column = name.partition(".")
        other, refers = ev.registry.tables.get(head), spec.refers == axis and not spec.required
        if other and (refers or other.known_by == column == axis):
            key, labels = next(iter(ev.grid.all_subjects(other.axis).items()), ("", ()))
            pairs = zip(labels, _column(ev, other.axis, name), strict=False)
            found |= {(key, str(label)): x for label, x in pairs if x}
    return found


def _paired(old: list[Row], new: list[Row]) -> Iterator[tuple[Row | None, Row | None]]:
    """Among rows of one name, those that are not on both sides, in their order."""
    gone, come = [], list(new)
    for row in old:
        if row in come:
            come.remove(row)
        else:
            gone.append(row)
    return zip_longest(gone, come)


class TableEdits:
    """What differs in one table, or in one of its columns."""

    def __init__(self, a: Evaluation, b: Evaluation, name: str, only: str = "") -> None:
        self.table, self.system, self.only = a.registry.tables[name], a.system, only
        table, specs = self.table, a.registry.inputs
        specs = {n.partition(".")[2]: x for n, x in specs.items() if n.startswith(f"{name}.")}
        stated = {
            c for ev in (a, b) if name in ev.inputs.tables for c in ev.inputs.tables[name].columns
        }
        self.noun = table.axis.removesuffix("_row")
        parents = [c for c, spec in specs.items() if spec.refers and spec.required]
        if any(specs[c].refers == self.noun for c in parents):
            self.noun = name.removesuffix("s")
        naming = [table.key] if table.key else [*table.unique] or ["name", *parents]
        self.naming = [specs[c] for c in naming if c in stated and specs[c].name != only]
        self.parents = [specs[c] for c in parents if specs[c] not in self.naming]
        self.stands_alone = bool(table.key or parents) and not table.order
        """Whether a row bears only on its own subject. Levels stack, and frames share a load."""
        others = [spec for c, spec in specs.items() if c in stated and spec not in self.naming]
        self.columns = [a.registry.inputs[only]] if only else others
        self.edits = list(self._edits(a, b))
        self._own: dict[tuple[str, ...], dict[tuple[str, ...], list[_Edit]]] = {}
        self._chosen = [
            _choices(ev, table.axis) if table.key and not table.order else {} for ev in (a, b)
        ]
        self._keys = list(dict.fromkeys(key for edit in self.edits for key in edit.labels))

    def _key(self, spec: Input) -> str:
        """What a subject calls a column."""
        column = spec.name.partition(".")[2]
        return self.noun if column in (self.table.key, "name") else spec.refers or column

    def _edits(self, a: Evaluation, b: Evaluation) -> Iterator[_Edit]:
        specs, named = [*self.naming, *self.parents, *self.columns], len(self.naming)
        labelled = named + len(self.parents)
        groups: dict[Row, tuple[list[Row], list[Row]]] = {}
        for side, ev in enumerate((a, b)):
            for row in zip(*(_column(ev, self.table.axis, x.name) for x in specs), strict=True):
                groups.setdefault(row[:named], ([], []))[side].append(row)
        for rows in (rows for rows in groups.values() if rows[0] != rows[1]):
            for old, new in _paired(*rows):
                cells = zip(specs[:labelled], new or old or (), strict=False)
                labels = {self._key(s): s.kind.show(x, self.system) for s, x in cells if x}
                yield _Edit(labels, old and old[labelled:], new and new[labelled:])

    def own(self, asked: Asked) -> list[_Edit] | None:
        """The rows of the entry's subject. None if its subject does not tell the rows apart."""
        found: dict[int, _Edit] | None = None
        for entry, chosen in zip(asked.entries, self._chosen, strict=True):
            named = next(filter(None, map(chosen.get, entry.subject.items())), None)
            subject = {self.noun: named, **entry.subject} if named else entry.subject
            if keys := tuple(key for key in self._keys if key in subject):
                if keys not in self._own:
                    index = self._own[keys] = {}
                    for edit in self.edits:
                        index.setdefault(tuple(edit.labels.get(k, "") for k in keys), []).append(
                            edit
                        )
                wanted = [subject[key] for key in keys]
                # A row that leaves its last label blank, as a frame its level, holds for each.
                for labels in (wanted, [*wanted[:-1], ""])[: len(keys)]:
                    found = (found or {}) | {id(e): e for e in self._own[keys].get((*labels,), ())}
        return None if found is None else list(found.values())

    def _word(self, spec: Input) -> str:
        column = spec.name.partition(".")[2]
        word = spelled(column)
        return spec.symbol if spec.symbol and not is_words(word) else word

    def _name(self, labels: Subject, known: Subject) -> str:
        """A row's name, without what the entry's own heading says."""
        naming = {self._key(spec) for spec in self.naming}
        return place_text({k: x for k, x in labels.items() if k in naming and known.get(k) != x})

    def _changed(self, alike: Sequence[_Edit], columns: Sequence[int], known: Subject) -> str:
        """Rows that all change in one way."""
        edit = alike[0]
        assert edit.old is not None and edit.new is not None
        texts = []
        for i in (i for i in columns if edit.old[i] != edit.new[i]):
            spec, word = self.columns[i], self._word(self.columns[i])
            plain = self.only and (spec.kind.us or spec.kind in WORDS or is_words(word))
            plain = plain or spec.name == f"{self.table.name}.{self.table.known_by}"
            change = " → ".join(shown(spec.kind, self.system, edit.old[i], edit.new[i]))
            texts.append(change if plain else f"{word} {change}")
        name = some([self._name(e.labels, known) for e in alike[: MOST_NAMED + 1]], len(alike))
        if self.table.order and not self.only:
            return f"{name} {', '.join(texts)}"
        return " for ".join(filter(None, (", ".join(texts), name)))

    def _whole(self, edits: Sequence[_Edit], verb: str) -> list[str]:
        """Rows that one side lacks. One that its name does not describe gives its values."""
        if not edits:
            return []
        noun, plural = (x.replace("_", " ") for x in (self.noun, self.table.name))
        if len(edits) > 2 and (names := [e.labels.get(self.noun) for e in edits]) and all(names):
            return [f"{plural} {some(list(dict.fromkeys(map(str, names))))} {verb}"]
        if len(edits) > 2:
            key = next(iter(edits[0].labels), "")
            places = dict.fromkeys(
                place_text({key: e.labels[key]}) for e in edits if key in e.labels
            )
            return [
                f"{len(edits)} rows of {plural} {verb}" + f" for {some([*places])}" * bool(places)
            ]
        texts = []
        for edit in edits:
            own = edit.labels.get(self.noun, "")
            place = place_text({k: x for k, x in edit.labels.items() if k != self.noun})
            values = [
                f"{self._word(spec)} {spec.kind.show(x, self.system)}"
                for spec, x in zip(self.columns, edit.new or edit.old or (), strict=True)
                if x and spec not in self.parents and (place or not own)
            ]
            said = (noun, own, place and f"for {place}", verb)
            given = f" ({', '.join(values[:MOST_NAMED])})" * bool(values)
            texts.append(" ".join(filter(None, said)) + typeset_units(given))
        return texts

    def said(
        self, edits: Sequence[_Edit], used: Collection[Node] | None, known: Subject
    ) -> tuple[list[str], int]:
        """The first few changes to the columns that are `used`, and how many there are."""
        columns = [
            i for i, x in enumerate(self.columns) if used is None or Node("input", x.name) in used
        ]
        changed: dict[Row, list[_Edit]] = {}
        for edit in edits:
            old, new = edit.old or (), edit.new or ()
            if change := tuple(
                (i, old[i], new[i]) for i in columns if old and new and old[i] != new[i]
            ):
                changed.setdefault(change, []).append(edit)
        texts = [
            *self._whole([e for e in edits if e.old is None], "added"),
            *self._whole([e for e in edits if e.new is None], "removed"),
        ]
        first = [self._changed(x, columns, known) for x in [*changed.values()][: MOST_NAMED + 1]]
        return [*texts, *first], len(texts) + len(changed)


class RowChanges:
    """What differs in tables that change together."""

    def __init__(self, tables: Sequence[TableEdits]) -> None:
        self.tables = sorted(tables, key=lambda t: not t.table.key)
        self._read: dict[str, list[TableEdits]] = {}
        self._all: dict[tuple[str, str, bool], tuple[list[str], int]] = {}

    def _every_row(
        self, table: TableEdits, asked: Asked, used: Collection[Node] | None
    ) -> tuple[list[str], int]:
        if (key := (table.table.name, asked.name, used is None)) not in self._all:
            self._all[key] = table.said(table.edits, used, {})
        return self._all[key]

    def _for(
        self, table: TableEdits, asked: Asked, used: Collection[Node]
    ) -> tuple[list[str], int]:
        own = table.own(asked)
        if own is not None and table.stands_alone:
            first, last = (entry.subject for entry in asked.entries)
            return table.said(own, used, {k: x for k, x in first.items() if last.get(k) == x})
        texts, count = self._every_row(table, asked, used)
        if own and count > MOST_NAMED + 1:  # The list will be cut, and must not lose them.
            ahead = table.said([e for e in own if e.old and e.new], used, {})[0]
            texts = list(dict.fromkeys([*ahead, *texts]))
        return texts, count

    def text(self, asked: Asked, used: Collection[Node]) -> str:
        """Of the entry's own rows, and the columns that it rests on. Failing those, of all."""
        if asked.name not in self._read:
            names = {node.name.partition(".")[0] for node in used}
            self._read[asked.name] = [
                t for t in self.tables if names & {t.table.name, t.table.axis}
            ]
        read = self._read[asked.name]
        for found in (
            (self._for(t, asked, used) for t in read),
            (self._every_row(t, asked, used) for t in read),
            (self._every_row(t, asked, None) for t in self.tables),
        ):
            if said := [each for each in found if each[1]]:
                texts = [text for each, _ in said for text in each]
                return few(texts, sum(count for _, count in said), MOST_NAMED + 1)
        return ""
