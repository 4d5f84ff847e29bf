"""The steps that a package shows: each once, however many rows rest on it."""

from collections.abc import Iterator
from itertools import groupby

from checker.auditing.ledger import Ledger, Subject
from checker.engine.working.explainer import Explainer
from checker.engine.working.expressions import plain
from checker.engine.working.steps import Step
from checker.engine.working.transcription import Line
from checker.errors import InputError
from checker.reports.document.blocks import Block, Equation, Leaves, Medium, Steps, Text, Worked
from checker.reports.document.mathematics import laid_out, number, symbol, typeset_units
from checker.reports.explanation import Explanation
from checker.reports.words import topic_title
from checker.terminal.text import subject_text

MOST_STEPS: dict[Medium, int] = {"screen": 6500, "paper": 5000}
"""Past this, a row is listed without its working."""


def clause_words(code: str, clause: str, confirmed: object) -> str:
    if not clause or code in ("", "project"):
        return f"{code} {clause}".strip()
    return f"{code} {clause} ({'confirmed' if confirmed else 'number not confirmed'})"


class Book:
    """Gathers the working of one ledger. A saved ledger has none, and every anchor is empty."""

    def __init__(
        self, ledger: Ledger | Explanation, medium: Medium, prefix: str = "s", share: float = 1
    ) -> None:
        self.medium, self.prefix = medium, prefix
        self.most = MOST_STEPS[medium] * share
        self.explainer = ledger.explainer and Explainer(
            ledger.explainer.ev, ledger.explainer.positions
        )
        self._steps = self.explainer.steps if self.explainer else []
        self._taken: set[int] = set()
        self._said: set[tuple[str, ...]] = set()

    def has_room(self, share: float = 1) -> bool:
        return self.explainer is not None and len(self._steps) < share * self.most

    def anchor(self, step: int | None) -> str:
        return "" if step is None else f"{self.prefix}{step}"

    def row(self, rule: str, position: int) -> int | None:
        """The step of a rule's nth row."""
        return self.explainer.row(rule, position) if self.explainer else None

    def locate(self, name: str, subject: Subject) -> int | None:
        """The step of a value, whose working is added to the book."""
        try:
            return self.explainer.locate(name, subject) if self.explainer else None
        except InputError:
            return None

    def find(self, name: str, subject: Subject) -> str:
        return self.anchor(self.locate(name, subject))

    def known(self) -> dict[tuple[str, frozenset[tuple[str, str]]], str]:
        """The anchor of each value that is in the book already."""
        return {
            (s.name, frozenset(s.subject.items())): self.anchor(s.id)
            for s in self._steps
            if s.title
        }

    def take(self, step: int) -> Worked:
        """A step that is printed in its row, and so not among the rest."""
        self._taken.add(step)
        return self._worked(self._steps[step], brief=False)

    def _is_new(self, *key: str) -> bool:
        new = key not in self._said
        self._said.add(key)
        return new

    def _link(self, step: int) -> str:
        """An axis's label is a step that nothing lists."""
        return self.anchor(step) if self._steps[step].name not in self._steps[step].subject else ""

    def _equation(self, line: Line, symbols: bool) -> Equation:
        ways = {plain(line.expression, numbers): numbers for numbers in (True, False)}
        if not symbols and line.symbol:
            ways = {plain(line.expression, True): True}
        if line.symbol:
            for repeat in (line.symbol, line.result, ("0" if line.result.startswith("0 ") else "")):
                ways.pop(repeat, None)
        forms = [
            laid_out(line.expression, way, self._link, bool(line.symbol))
            for way in sorted(ways.values())
        ]
        if not line.symbol:
            return Equation(None, forms, "unknown whether" if line.result else "since")
        result = [number(line.result)]
        return Equation(symbol(line.symbol), [*(form for form in forms if form != result), result])

    def _worked(self, step: Step, brief: bool) -> Worked:
        """On paper, a title, formula or note that an earlier step has shown is left out."""
        clause = clause_words(step.code, step.clause, step.confirmed) if step.title else step.source
        first = not brief or self._is_new(step.name, step.title, clause)
        lines = [
            self._equation(line, not brief or self._is_new(step.name, plain(line.expression)))
            for line in step.lines
        ]
        if lines and lines[-1].lead and len(lines[-1].forms) == 1 and step.id not in self._taken:
            lines.pop()  # It would only repeat the heading.
        return Worked(
            self.anchor(step.id),
            step.name,
            subject_text(step.subject),
            typeset_units(step.result) or "a table",
            step.title * first,
            clause * first,
            [list(run) for _, run in groupby(lines, lambda line: line.lead is None)],
            [note for note in step.notes if not brief or self._is_new(note)],
            list(self._uses(step)) if self.medium == "screen" else [],
        )

    def _uses(self, step: Step) -> Iterator[Text]:
        for used in (self._steps[i] for i in step.uses):
            other = [x for key, x in used.subject.items() if step.subject.get(key) != x]
            name = used.name.rpartition(".")[2] + (f" [{', '.join(other)}]" if other else "")
            yield Text(name, self.anchor(used.id))

    def _in_order(self) -> list[Step]:
        """Each value after those that it uses, with its subjects together."""
        uses: dict[str, dict[str, None]] = {}
        for step in self._steps:
            uses.setdefault(step.name, {}).update((self._steps[i].name, None) for i in step.uses)
        rank: dict[str, int] = {}

        def visit(name: str) -> None:
            if (used := uses.pop(name, None)) is not None:
                for other in used:
                    visit(other)
                rank[name] = len(rank)

        for name in list(uses):
            visit(name)
        kept = (step for step in self._steps if step.id not in self._taken)
        return sorted(kept, key=lambda step: (rank[step.name], step.place))

    def blocks(self, side: str = "") -> list[Block]:
        """By topic, then by member, and last the inputs. Call it once all has been asked for."""
        topics: dict[str, list[Step]] = {}
        members: dict[str, list[Step]] = {}
        leaves = []
        for step in self._in_order():
            if not step.title:
                leaves += [self._worked(step, False)] * bool(self._link(step.id))
            elif "member" in step.subject:
                members.setdefault(f"Member {step.subject['member']}", []).append(step)
            else:
                topics.setdefault(step.name.partition(".")[0], []).append(step)
        ranked = sorted(topics, key=self.explainer.ev.registry.rank) if self.explainer else []
        groups = [*((topic_title(t), topics[t]) for t in ranked), *members.items()]
        blocks: list[Block] = []
        for title, steps in groups:
            self._said.clear()
            blocks.append(
                Steps(side + title, [self._worked(s, self.medium == "paper") for s in steps])
            )
        leaves.sort(key=lambda leaf: leaf.name)
        return [*blocks, Leaves(f"{side}Inputs and constants", leaves)]
