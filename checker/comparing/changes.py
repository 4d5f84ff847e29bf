"""Says what a difference is, as it bears on one entry: this member's section, this site's Fv."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from checker.comparing.comparison import Cause
from checker.comparing.conventions import terms, together
from checker.comparing.differences import Difference, arguments
from checker.comparing.elements import Asked, Finder, few, movement, shown, some, value_at
from checker.comparing.reach import NarrowTrial, Trace
from checker.comparing.rows import RowChanges, TableEdits
from checker.comparing.tables import Readings, edit_texts, edits
from checker.engine.arrays import Array
from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.declaration import Notation
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.labels import input_label, is_words, spelled
from checker.engine.rulebook.names import Node
from checker.terminal.text import capital, citation_text, edition_text, listing, place_text
from checker.units import NUMBER, TABLE, WORDS, Kind

ALONE = "alone takes"
MOST_ARGUMENTS = 2
"""A formula that drops or adds more is told by its clause and its value."""


class _Alone(NamedTuple):
    """A value before and after one change, which is made to one side and nothing else with it."""

    side: int
    old: Cell
    new: Cell
    moved: Array


def _words(name: str) -> str:
    return spelled(name.rpartition(".")[2])


class Changes:
    def __init__(self, forward: Trace, backward: Trace) -> None:
        self.traces, self.sides = (forward, backward), (forward.ev, backward.ev)
        self.a, self.b = self.sides
        self.finders = [Finder(ev.grid) for ev in self.sides]
        self.notations = {each.name: each for each in self.a.registry.of(Notation)}
        # Entries of one name, and names that rest on one value, ask for the same again and again.
        self.used, self.users = cache(self._used), cache(self._users)
        self.alone, self.readings = cache(self._alone), cache(self._readings)
        self.rows, self.label = cache(self._rows), cache(self._label)
        self.edits = cache(self._edits)
        self.kind, self.exchanged = cache(self._kind), cache(self._exchanged)

    def causes(
        self, shares: Sequence[tuple[Difference, float | None]], asked: Asked
    ) -> list[Cause]:
        """Formulas that stand under one clause on each side are one cause."""
        groups: dict[object, list[Cause]] = {}
        used = self.used(asked.name)
        for d, factor in sorted(shares, key=lambda share: used.get(share[0].nodes[0], len(used))):
            cause = Cause(d.name, d.kind, factor, self._say(d, asked), self.label(d, asked.name))
            cited = [self._cited(side, d.name, asked)[:2] for side in (0, 1) if d.form == "formula"]
            whole = cited and all(clause for _, clause in cited)
            groups.setdefault(tuple(cited) if whole else d, []).append(cause)
        return [
            together([first, *more], first.label, first.change) if more else first
            for first, *more in groups.values()
        ]

    def brief(self, cause: Cause) -> str:
        """Its change as one of several: a formula by its symbol, and without its figures."""
        text, found = re.subn(f",? (which|and) {ALONE} .*", "", cause.change)
        return f"{self._symbol(Node('provision', cause.name))} by {text}" if found else text

    def _say(self, d: Difference, asked: Asked) -> str:
        match d.form:
            case "formula":
                return self._formula(d, asked)
            case "factor":
                return self._factor(d, asked)
            case "coverage":
                return self._coverage(d)
        if d.form == "rows" or self._is_column(d.nodes[0]):
            return self._in_rows(d, asked)
        return (self._table if self.kind(d.nodes[0]) is TABLE else self._value)(d, asked)

    def _is_column(self, node: Node) -> bool:
        return node.origin == "input" and node.name.partition(".")[0] in self.a.registry.tables

    def _used(self, name: str) -> dict[Node, int]:
        """An entry's provision and all that it rests on, on either side, the nearest first."""
        nodes = [Node("provision", name), *self.a.upstream(name), *self.b.upstream(name)]
        return {node: place for place, node in enumerate(dict.fromkeys(nodes))}

    def _users(self, node: Node, name: str) -> list[str]:
        """The provisions that read a node: those that an entry rests on, if any does."""
        users = {n for trace in self.traces for n in trace.users.get(node, ())}
        near = [n for n in self.used(name) if n in users] or sorted(users)
        return [n.name for n in near if n.origin == "provision"]

    def _kind(self, node: Node) -> Kind:
        """A constant takes the kind of an argument that reads it."""
        readers = (
            parameter.kind
            for ev in self.sides
            for name in self.users(node, "")
            if (found := ev.active(name))
            for parameter in found[0].parameters.values()
            if ev.names.resolve(found[0], parameter) == node
        )
        table = node in self.a.cells and self.a.cells[node].data.dtype == object
        own = self.a.names.kind(node) or self.b.names.kind(node)
        return own or (TABLE if table else next(readers, NUMBER))

    def _symbol(self, node: Node) -> str:
        return (self.b if self.b.active(node.name) else self.a).symbol(node)

    def _label(self, d: Difference, entry: str) -> str:
        node = d.nodes[0]
        if d.form == "rows":
            used = {n.name.partition(".")[0] for n in self.used(entry)}
            tables = [n.name for n in d.nodes if n.origin == "section"]
            return capital(listing([t for t in tables if t in used] or tables).replace("_", " "))
        if d.name in self.notations:
            return self.notations[d.name].label
        if d.form == "coverage" and d.nodes[1:]:
            return f"{capital(_words(d.name))} provisions"
        if node.origin == "input" and d.name in self.a.registry.inputs:
            return input_label(self.a.registry.inputs[d.name])
        if node.origin == "edition":
            return "Edition"
        for name in (d.name, *(self.users(node, entry) if node.origin == "constant" else ())):
            for ev in (self.b, self.a):
                if found := ev.active(name):
                    return ev.labels.label(found[0])
        return capital(_words(d.name))

    def _rows(self, d: Difference) -> RowChanges:
        if d.form != "rows":
            return RowChanges([TableEdits(self.a, self.b, d.name.partition(".")[0], d.name)])
        tables = (n.name for n in d.nodes if n.origin == "section")
        return RowChanges([TableEdits(self.a, self.b, name) for name in tables])

    def _in_rows(self, d: Difference, asked: Asked) -> str:
        if text := self.rows(d).text(asked, self.used(asked.name)):
            return text
        if d.form != "rows":
            return self._value(d, asked)
        tables = [n.name for n in d.nodes if n.origin == "section"]
        beside = [
            listing(sorted({ev.beside(t).basis or "the model as written" for t in tables}))
            for ev in self.sides
        ]
        if beside[0] == beside[1]:
            return "the same rows, in a new order"
        return f"the same figures, given for {beside[0]} → for {beside[1]}"

    def _value(self, d: Difference, asked: Asked) -> str:
        node, notation = d.nodes[0], self.notations.get(d.name)
        cells = [ev.value(d.name) if d.form == "bound" else ev.cells[node] for ev in self.sides]
        if node.origin == "section":
            return f"{_words(d.name)} {'added' if cells[1].data else 'removed'}"
        if node.origin == "edition":
            return " → ".join(edition_text(str(cell.data)) or "none" for cell in cells)
        axes, (old, new) = self.a.grid.meet(*cells)
        kind, symbol, texts = self.kind(node), self._symbol(node), {}
        spec = self.a.registry.inputs.get(d.name)
        none = "none for this edition's map" if spec and self._is_unfit(d.name) else "not given"
        for index in self.finders[0].ranked(axes, np.sign(movement(old, new)), {}):
            values = value_at(old, index), value_at(new, index)
            pair = shown(kind, self.a.system, *values, none)
            if notation and notation.write:
                write, both = notation.write, zip(values, pair, strict=True)
                pair = [text if x is None else write((), x) for x, text in both]
            texts[place_text(self.a.grid.subject(axes, index))] = " → ".join(pair)
        if len(set(texts.values())) == 1 and len(texts) == np.prod(self.a.grid.shape(axes)):
            texts = {"": next(iter(texts.values()))}
        change = few([f"{text} {place}".rstrip() for place, text in texts.items()])
        if notation and (notation.write or is_words(symbol) or "_" in d.name):
            return change
        # A pure number needs its symbol, and a constant with no label of its own needs its name.
        bare = not kind.us and kind not in WORDS and not is_words(symbol)
        named = bare or (node.origin == "constant" and not notation)
        return f"{symbol} {change}" if named else change

    def _is_unfit(self, name: str) -> bool:
        """Whether both sides state a key, which then lacks a value only for want of a fit map."""
        return all(ev.inputs.entries.get(name) for ev in self.sides) and any(
            ev.selection.map_owner(name) for ev in self.sides
        )

    def _alone(self, d: Difference, name: str, side: int) -> _Alone | None:
        trace, swap = self.traces[side], (d.made, d.undone)[side]
        own = trace.ev.cells.get(node := Node("provision", name))
        if swap is None or own is None:
            return None
        trial = NarrowTrial(trace, swap, trace.reach(swap))
        tried = trial.cell(node)
        alike = all(trial.grid[axis].size == trace.ev.grid[axis].size for axis in tried.axes)
        vars(trial).clear()
        if not alike:
            return None
        _, (old, new) = trace.ev.grid.meet(*((tried, own) if side else (own, tried)))
        return _Alone(side, old, new, movement(old, new))

    def _moves(
        self, d: Difference, name: str, asked: Asked
    ) -> Iterator[tuple[_Alone, dict[str, int]]]:
        """On each side, the entry's element of a value that this difference moves the most."""
        for side, finder in enumerate(self.finders):
            if found := self.alone(d, name, side):
                for index in finder.ranked(found.old.axes, found.moved, asked.places[side])[:1]:
                    yield found, index

    def _moved(self, d: Difference, name: str, asked: Asked) -> tuple[str, str, str] | None:
        """A value before and after this difference alone, and where, if the entry does not say."""
        for found, index in self._moves(d, name, asked):
            ev, values = self.sides[found.side], [value_at(x, index) for x in found[1:3]]
            if None not in values:
                old, new = shown(self.kind(Node("provision", name)), ev.system, *values)
                own, subject = (
                    asked.entries[found.side].subject,
                    ev.grid.subject(found.old.axes, index),
                )
                shared = own if asked.entries[0].subject == asked.entries[1].subject else {}
                varies = found.old.data.size > 1 or found.new.data.size > 1
                place = {k: x for k, x in subject.items() if varies and shared.get(k) != x}
                return old, new, f" ({place_text(place)})" * bool(place)
        return None

    def _readings(self, node: Node, user: str, side: int) -> Readings:
        return Readings(self.sides[side], user, node, self.traces[0].tables[node])

    def _table(self, d: Difference, asked: Asked) -> str:
        node, notation = d.nodes[0], self.notations.get(d.name)
        texts, values = [], dict[object, str]()
        for user in self.users(node, asked.name):
            for found, _ in self._moves(d, user, asked):
                finder, place = self.finders[found.side], asked.places[found.side]
                texts += (
                    said := self.readings(node, user, found.side).said(finder, place, notation)
                )
                if not said and (moved := self._moved(d, user, asked)):
                    symbol = self._symbol(Node("provision", user))
                    values.setdefault(moved[:2], "{} {} → {}{}".format(symbol, *moved))
                if not (
                    notation and notation.write
                ):  # Else the sides may read two sets of factors.
                    break
        return few([*dict.fromkeys([*values.values(), *texts])] or self._edited(d, asked))

    def _edited(self, d: Difference, asked: Asked) -> list[str]:
        """A table that Python reads: what it does to the combination that governs, or else all."""
        pairs = self.edits(d.nodes[0])
        first, last = (place.get("combination") for place in asked.places)
        made, undone = asked.governing[d]
        for old, new in ((undone, last), (first, made)):
            if old and new and old != new:
                x, y = terms(old), terms(new)
                own = {(p[0], p[-1]) for p in pairs if p[0] in x - y and p[-1] in y - x}
                whole = own and 2 * len(own) == len(x ^ y)
                return [" → ".join(pair) for pair in (sorted(own) if whole else [(old, new)])]
        return sorted(dict.fromkeys(" → ".join(pair) for pair in pairs), key=len)

    def _edits(self, node: Node) -> list[list[str]]:
        tables = (ev.cells[node].data.item() for ev in self.sides)
        return [edit_texts(*edit, self.notations.get(node.name)) for edit in edits(*tables)]

    def _cited(self, side: int, name: str, asked: Asked) -> Citation:
        """The clause of a provision at the entry's element, or else the edition that has it."""
        ev, entry = self.sides[side], asked.entries[side]
        if name == asked.name and entry.clause:
            return Citation(entry.code, entry.clause, "yes" * entry.confirmed)
        found, cell = ev.active(name), ev.value(name)
        known = np.asarray(cell.severity == KNOWN, float)
        own = self.finders[side].ranked(cell.axes, known, asked.places[side])
        cited = (cell.citation_at(own[0]) if own else None) or (found and found[1].citation)
        if cited and cited.clause:
            return cited
        topic = ev.registry.topics.get(name.partition(".")[0])
        edition = ev.selection.of_standard(topic.standard) if topic and topic.standard else None
        return Citation(edition.id if edition else "", "")

    def _clauses(self, name: str, asked: Asked) -> str:
        """Two editions of one standard go without saying, unless their numbers are the same."""
        old, new = (self._cited(side, name, asked) for side in (0, 1))
        clauses = [re.sub(r"^.*, (?=Eq\. )", "", each.clause) for each in (old, new)]
        standards = {re.sub(r"-[\d-]+(-s\d)?$", "", each.code) for each in (old, new)}
        plain = len(standards) == 1 and all(clauses) and clauses[0] != clauses[1]
        texts = [
            citation_text(c.code, x, c.confirmed) for c, x in zip((old, new), clauses, strict=True)
        ]
        if plain:
            texts = [
                x.removeprefix(f"{edition_text(c.code)} ")
                for x, c in zip(texts, (old, new), strict=True)
            ]
        if texts[0] == texts[1]:
            variants = (found[0].variant if (found := ev.active(name)) else "" for ev in self.sides)
            ways = [f"variant {variant}" if variant else "as published" for variant in variants]
            return texts[0] if ways[0] == ways[1] else f"{texts[0]} {' → '.join(ways)}".lstrip()
        return " → ".join(texts)

    def _exchanged(self, name: str, any_kind: bool = False) -> list[str]:
        """The quantities that only one side's formula rests on, if they are few.

        A step of one edition's own is only a way of writing its formula.
        """
        found, said = [x for ev in self.sides if (x := ev.active(name)) and not x[1].bounds], []
        for side, verb in enumerate(("drops", "adds") if found[1:] else ()):
            ev, other = self.sides[side], self.sides[1 - side]
            beneath, symbols = set(other.upstream(name)), dict[str, None]()
            for node in arguments(ev, found[side][0]):
                step = (own := ev.active(node.name)) and own[0].role == "step"
                aside = node.origin == "constant" or (step and node not in other.cells)
                new = (
                    node in ev.uses.get(name, ()) and node not in beneath and node.origin != "none"
                )
                if new and (any_kind or not (aside or self.kind(node) in WORDS)):
                    symbols[ev.symbol(node)] = None
            if len(symbols) > MOST_ARGUMENTS and not any_kind:
                return []
            said += [f"{verb} {some([*symbols])}"] * bool(symbols)
        return said

    def _formula(self, d: Difference, asked: Asked) -> str:
        said, found = list(self.exchanged(d.name)), self.b.active(d.name)
        is_rule = found and found[0].role == "check"
        if not is_rule and (moved := self._moved(d, d.name, asked)):
            said.append("{} {} from {} to {}{}".format(ALONE, self._symbol(d.nodes[0]), *moved))
        said = said or ([] if is_rule else self.exchanged(d.name, True))
        which = listing(said) if len(said) < 2 else f"{', '.join(said[:-1])}, and {said[-1]}"
        return self._clauses(d.name, asked) + f", which {which}" * bool(said)

    def _coverage(self, d: Difference) -> str:
        mapped = (found[1] for ev in self.sides if (found := ev.active(d.nodes[0].name)))
        return " → ".join(
            edition_text(each.citation.code) + " (not built in)" * bool(each.not_checked)
            for each in mapped
        )

    def _factor(self, d: Difference, asked: Asked) -> str:
        used, symbol = self.used(asked.name), self._symbol(d.nodes[0])

        def near(first: bool) -> Sequence[str]:
            users = [Node("provision", u.user) for u in d.uses if u.in_first == first]
            return [n.name for n in [n for n in users if n in used] or users]

        gone, come = near(True), near(False)
        if gone and come:
            homes = (
                some([*dict.fromkeys(self._symbol(Node("provision", n)) for n in names)])
                for names in (gone, come)
            )
            return "{} moves from {} into {}".format(symbol, *homes)
        clauses = self._clauses((gone or come)[-1], asked)
        return f"{clauses}, which {'drops' if gone else 'adds'} {symbol}"
