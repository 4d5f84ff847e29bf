"""A change of formula in words: its clauses, what it drops and adds, and what that does."""

import re
from collections.abc import Sequence
from functools import cache

from checker.comparing.differences import Difference, arguments
from checker.comparing.elements import Asked, shown, some
from checker.comparing.pair import Pair
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.names import Node
from checker.terminal.text import citation_text, edition_text, listing
from checker.units import WORDS

FIGURES = re.compile(",? (which|and) (alone|with the other changes) takes .*")
"""The end of a formula's change, which says what it does to a value."""
MOST_ARGUMENTS = 2
"""A formula that drops or adds more is told by its clause and its value."""


class Formulas:
    def __init__(self, pair: Pair) -> None:
        self.pair, self.exchanged = pair, cache(self._exchanged)
        self.subject_keys, self.between = cache(self._subject_keys), cache(self._between)
        self.sides = self.a, self.b = pair.sides

    def _subject_keys(self, name: str) -> set[str]:
        return {
            k for ev in self.sides for x in ev.value(name).axes for k in ev.grid.all_subjects(x)
        }

    def element(self, name: str, asked: Asked) -> object:
        """All of an entry that the words for a provision depend on."""
        keys, (first, last) = self.subject_keys(name), asked.entries
        own = [(x.code, x.clause) for x in asked.entries if name == asked.name]
        subjects = (first.subject, last.subject, *asked.places)
        return *own, first.subject == last.subject, *(x.get(k) for x in subjects for k in keys)

    def cited(self, side: int, name: str, asked: Asked) -> Citation:
        """The clause of a provision at the entry's element, or else the edition that has it."""
        ev, entry = self.sides[side], asked.entries[side]
        if name == asked.name and entry.clause:
            return Citation(entry.code, entry.clause, "yes" * entry.confirmed)
        found, cell = ev.active(name), ev.value(name)
        index = self.pair.finders[side].first(cell, asked.places[side])
        cited = (None if index is None else cell.citation_at(index)) or (
            found and found[1].citation
        )
        if cited and cited.clause:
            return cited
        topic = ev.registry.topics.get(name.partition(".")[0])
        edition = ev.selection.of_standard(topic.standard) if topic and topic.standard else None
        return Citation(edition.id if edition else "", "")

    def _clauses(self, name: str, asked: Asked) -> str:
        return self.between(name, self.cited(0, name, asked), self.cited(1, name, asked))

    def _between(self, name: str, old: Citation, new: Citation) -> str:
        """Two editions of one standard go without saying, unless their numbers are the same."""
        clauses = [re.sub(r"^.*, (?=Eq\. )", "", each.clause) for each in (old, new)]
        standards = {re.sub(r"-[\d-]+(-s\d)?$", "", each.code) for each in (old, new)}
        plain = len(standards) == 1 and all(clauses) and clauses[0] != clauses[1]
        texts = []
        for cited, clause in zip((old, new), clauses, strict=True):
            text = citation_text(cited.code, clause, cited.confirmed)
            texts.append(text.removeprefix(f"{edition_text(cited.code)} " * plain))
        if texts[0] == texts[1]:
            variants = (found[0].variant if (found := ev.active(name)) else "" for ev in self.sides)
            ways = [f"variant {variant}" if variant else "as published" for variant in variants]
            return texts[0] if ways[0] == ways[1] else f"{texts[0]} {' → '.join(ways)}".lstrip()
        return " → ".join(texts)

    def _exchanged(self, name: str, steps_too: bool = False) -> list[str]:
        """What only one side's formula rests on: a few of the standard's quantities, or any."""
        found = [x for ev in self.sides if (x := ev.active(name)) and not x[1].bounds]
        said = []
        for side, verb in enumerate(("drops", "adds") if found[1:] else ()):
            ev, beneath = self.sides[side], self.sides[1 - side].upstream(name)
            read = {n for n in ev.uses.get(name, ()) if n.origin != "none"} - {*beneath}
            nodes = [n for n in arguments(ev, found[side][0]) if n in read]
            nodes = [n for n in nodes if steps_too or self._is_quantity(ev, n)]
            if len(nodes) > MOST_ARGUMENTS and not steps_too:
                return []
            said += [f"{verb} {some([*dict.fromkeys(map(ev.symbol, nodes))])}"] * bool(nodes)
        return said

    def _is_quantity(self, ev: Evaluation, node: Node) -> bool:
        found = ev.active(node.name)
        listed = found[0].role != "step" if found else node.origin == "input"
        return listed and self.pair.kind(node) not in WORDS

    def _at_each_side(self, name: str, asked: Asked) -> Sequence[str]:
        """A value on the two sides, where that differs."""
        values = []
        for ev, finder, place in zip(self.sides, self.pair.finders, asked.places, strict=True):
            index = finder.first(cell := ev.value(name), place)
            values.append(None if index is None else cell.value_at(index))
        (old, new), kind = values, self.pair.kind(Node("provision", name))
        return [] if None in values or old == new else shown(kind, self.a.system, old, new)

    def formula(self, d: Difference, asked: Asked) -> str:
        said, found = list(self.exchanged(d.name)), self.b.active(d.name)
        if not (found and found[0].role == "check"):
            symbol = self.pair.symbol(d.nodes[0])
            if moved := self.pair.moved(d, d.name, asked):
                said.append("alone takes {} from {} to {}{}".format(symbol, *moved))
            elif values := self._at_each_side(d.name, asked):
                said.append("with the other changes takes {} from {} to {}".format(symbol, *values))
            said = said or self.exchanged(d.name, True)
        which = listing(said) if len(said) < 2 else f"{', '.join(said[:-1])}, and {said[-1]}"
        return self._clauses(d.name, asked) + f", which {which}" * bool(said)

    def coverage(self, d: Difference) -> str:
        mapped = (found[1] for ev in self.sides if (found := ev.active(d.nodes[0].name)))
        return " → ".join(
            edition_text(each.citation.code) + " (not built in)" * bool(each.not_checked)
            for each in mapped
        )

    def factor(self, d: Difference, asked: Asked) -> str:
        used, symbol = self.pair.used(asked.name), self.pair.symbol(d.nodes[0])

        def near(first: bool) -> Sequence[str]:
            users = [Node("provision", u.user) for u in d.uses if u.in_first == first]
            listed = [n for n in users if self._is_quantity(self.sides[not first], n)]
            return [n.name for n in [n for n in users if n in used] or listed or users]

        gone, come = near(True), near(False)
        if gone and come:
            homes = (
                some([*dict.fromkeys(self.pair.symbol(Node("provision", n)) for n in names)])
                for names in (gone, come)
            )
            return "{} moves from {} into {}".format(symbol, *homes)
        clauses = self._clauses((gone or come)[-1], asked)
        return f"{clauses}, which {'drops' if gone else 'adds'} {symbol}"
