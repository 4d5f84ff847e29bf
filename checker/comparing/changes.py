"""Says what a difference is, as it bears on one entry: this member's section, this site's Fv."""

import re
from collections.abc import Sequence
from functools import cache

import numpy as np

from checker.comparing.comparison import Cause
from checker.comparing.conventions import together
from checker.comparing.differences import Difference
from checker.comparing.elements import Asked, few, movement, shown, value_at
from checker.comparing.formulas import FIGURES, Formulas
from checker.comparing.pair import Pair
from checker.comparing.rows import RowChanges, TableEdits
from checker.comparing.tables import Readings, edit_texts, edits, terms
from checker.engine.declarations.declaration import Notation
from checker.engine.rulebook.labels import input_label, is_words, spelled
from checker.engine.rulebook.names import Node
from checker.terminal.text import capital, edition_text, listing, place_text
from checker.units import TABLE, WORDS

_NO_NAME = re.compile(r"(Their|Between|Beside|For|From|By|In|Where|What|Only|The same) ")
"""A key's description that opens so cannot stand for its name."""


def _words(name: str) -> str:
    return spelled(name.rpartition(".")[2])


class Changes:
    def __init__(self, pair: Pair) -> None:
        self.pair, self.formulas = pair, Formulas(pair)
        self.sides = self.a, self.b = pair.sides
        self.notations = {each.name: each for each in pair.a.registry.of(Notation)}
        self.rows, self.label = cache(self._rows), cache(self._label)
        self.readings, self.edits = cache(self._readings), cache(self._edits)
        self.value = cache(self._value)
        self._said: dict[object, tuple[str, object]] = {}

    def causes(
        self, shares: Sequence[tuple[Difference, float | None]], asked: Asked
    ) -> list[Cause]:
        """Formulas that stand under one clause on each side are one cause."""
        groups: dict[object, list[Cause]] = {}
        used = self.pair.used(asked.name)
        for d, factor in sorted(shares, key=lambda share: used.get(share[0].nodes[0], len(used))):
            change, group = self._once(d, asked)
            cause = Cause(d.name, d.kind, factor, change, self.label(d, asked.name))
            groups.setdefault(group, []).append(cause)
        return [
            together([first, *more], first.label, first.change) if more else first
            for first, *more in groups.values()
        ]

    def _once(self, d: Difference, asked: Asked) -> tuple[str, object]:
        """Its change, and what it is grouped by. A formula is worded once for each element."""
        if d.form != "formula":
            return self._say(d, asked), d
        if (key := (d, self.formulas.element(d.name, asked))) not in self._said:
            cited = tuple(self.formulas.cited(side, d.name, asked)[:2] for side in (0, 1))
            group = cited if all(clause for _, clause in cited) else d
            self._said[key] = self.formulas.formula(d, asked), group
        return self._said[key]

    def brief(self, cause: Cause) -> str:
        """Its change as one of several: a formula by its symbol, and without its figures."""
        text, found = FIGURES.subn("", cause.change)
        if text.startswith(("yes →", "no →")):
            return f"{cause.label}: {text}"
        return f"{self.pair.symbol(Node('provision', cause.name))} by {text}" if found else text

    def _say(self, d: Difference, asked: Asked) -> str:
        if d.form in ("factor", "coverage"):
            return self.formulas.factor(d, asked) if d.uses else self.formulas.coverage(d)
        if d.form == "rows" or self._is_column(d.nodes[0]):
            return self._in_rows(d, asked)
        return self._table(d, asked) if self.pair.kind(d.nodes[0]) is TABLE else self.value(d)

    def _is_column(self, node: Node) -> bool:
        return node.origin == "input" and node.name.partition(".")[0] in self.a.registry.tables

    def _label(self, d: Difference, entry: str) -> str:
        node = d.nodes[0]
        if d.form == "rows":
            used = {n.name.partition(".")[0] for n in self.pair.used(entry)}
            return capital(
                listing([t for t in d.tables if t in used] or d.tables).replace("_", " ")
            )
        if d.name in self.notations:
            return self.notations[d.name].label
        if d.form == "coverage" and d.nodes[1:]:
            return f"{capital(_words(d.name))} provisions"
        if node.origin == "input" and d.name in self.a.registry.inputs:
            said = input_label(self.a.registry.inputs[d.name])
            return capital(_words(d.name)) if _NO_NAME.match(said) else said
        if node.origin == "edition":
            return "Edition"
        for name in (d.name, *(self.pair.users(node, entry) if node.origin == "constant" else ())):
            for ev in (self.b, self.a):
                if found := ev.active(name):
                    return ev.labels.label(found[0])
        return capital(_words(d.name))

    def _rows(self, d: Difference) -> RowChanges:
        if d.form != "rows":
            return RowChanges([TableEdits(self.a, self.b, d.name.partition(".")[0], d.name)])
        return RowChanges([TableEdits(self.a, self.b, name) for name in d.tables])

    def _in_rows(self, d: Difference, asked: Asked) -> str:
        if text := self.rows(d).text(asked, self.pair.used(asked.name)):
            return text
        if d.form != "rows":
            return self.value(d)
        beside = [
            listing(sorted({ev.beside(t).basis or "the model as written" for t in d.tables}))
            for ev in self.sides
        ]
        if beside[0] == beside[1]:
            return "the same rows, in a new order"
        return f"the same figures, given for {beside[0]} → for {beside[1]}"

    def _value(self, d: Difference) -> str:
        node, notation = d.nodes[0], self.notations.get(d.name)
        cells = [ev.value(d.name) if d.form == "bound" else ev.cells[node] for ev in self.sides]
        if node.origin == "section":
            return f"{_words(d.name)} {'added' if cells[1].data else 'removed'}"
        if node.origin == "edition":
            return " → ".join(edition_text(str(cell.data)) or "none" for cell in cells)
        axes, (old, new) = self.a.grid.meet(*cells)
        kind, symbol, texts = self.pair.kind(node), self.pair.symbol(node), {}
        spec = self.a.registry.inputs.get(d.name)
        none = "none for this edition's map" if spec and self._is_unfit(d.name) else "not given"
        for index in self.pair.finders[0].ranked(axes, np.sign(movement(old, new)), {}):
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

    def _readings(self, node: Node, user: str, side: int) -> Readings:
        return Readings(self.sides[side], user, node, *self.pair.traces[side].tables[node])

    def _table(self, d: Difference, asked: Asked) -> str:
        """The entries that this building reads, or else the value that a formula makes of them."""
        node, notation = d.nodes[0], self.notations.get(d.name)
        texts, values = dict[str, str](), dict[object, str]()
        for user in self.pair.users(node, asked.name):
            for side in (found.side for found, _ in self.pair.moves(d, user, asked)):
                readings, place = self.readings(node, user, side), asked.places[side]
                said = dict(readings.said(self.pair.finders[side], place, notation, not side))
                texts |= {change: text for change, text in said.items() if change not in texts}
                unread = not said and (readings.reads or not readings.count)
                if unread and (moved := self.pair.moved(d, user, asked)):
                    symbol = self.pair.symbol(Node("provision", user))
                    values.setdefault(moved[:2], "{} {} → {}{}".format(symbol, *moved))
                # The last side may read other factors, or a row that the first side's table lacks.
                if not (notation and notation.write) and all("→" in change for change in said):
                    break
        return few([*values.values(), *texts.values()] or self._edited(d, asked))

    def _edited(self, d: Difference, asked: Asked) -> list[str]:
        """A table that Python reads: what it does to the combination that governs, or else all."""
        pairs, (made, undone) = self.edits(d.nodes[0]), asked.governing[d]
        first, last = (place.get("combination") for place in asked.places)
        moves = [(x, y) for x, y in ((undone, last), (first, made)) if x and y and x != y]
        for fits in (all, any):  # A factor that falls may hand the row to another combination.
            for x, y in (map(terms, move) for move in moves):
                if own := {" → ".join(p) for p in pairs if fits((p[0] in x - y, p[-1] in y - x))}:
                    return sorted(own)
        return sorted(dict.fromkeys(" → ".join(pair) for pair in moves[:1] or pairs), key=len)

    def _edits(self, node: Node) -> list[list[str]]:
        tables = (ev.cells[node].data.item() for ev in self.sides)
        return [edit_texts(*edit, self.notations.get(node.name)) for edit in edits(*tables)]
