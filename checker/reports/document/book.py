"""The working that a package shows: a sheet for each topic, and one for each member or wall.

A value is worked on one sheet, however many rest on it. The others take it as given.
"""

from collections.abc import Collection, Iterable, Sequence
from functools import cached_property, partial

from checker.auditing.entries import Subject, Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import amount
from checker.engine.rulebook.labels import is_words
from checker.engine.working.explainer import Explainer
from checker.engine.working.folding import Folded, rests_on
from checker.engine.working.sheet import Part, Sheet, sheet_of
from checker.engine.working.steps import Step
from checker.errors import InputError
from checker.reports.document.blocks import (
    Anchors,
    Block,
    Form,
    Givens,
    Group,
    Medium,
    Plot,
    Steps,
    Text,
    filled,
)
from checker.reports.document.grids import MOST_INLINE, Grids, inline_for, is_by_level
from checker.reports.document.mathematics import symbol
from checker.reports.document.working import every_step, runs, worked
from checker.reports.words import clause_of, topic_title
from checker.terminal.text import capital, typeset_units
from checker.units import WORDS

MOST_STEPS: dict[Medium, int] = {"screen": 8000, "paper": 6000}
"""Past this, a row is listed without its working."""
ELEMENTS = ("member", "wall")
Home = tuple[str, str]
"""`topic` or an element's kind, and its name."""


def home_of(name: str, subject: Subject) -> Home:
    key = next((key for key in ELEMENTS if key in subject), None)
    return (key, subject[key]) if key else ("topic", name.partition(".")[0])


def title_of(home: Home) -> str:
    return topic_title(home[1]) if home[0] == "topic" else f"{capital(home[0])} {home[1]}"


class Book:
    """Ask for all that is to be worked, and then for the blocks. A saved ledger has no working."""

    def __init__(
        self,
        explainer: Explainer | None,
        form: Form,
        topics: Collection[str] | None,
        prefix: str = "s",
        share: float = 1,
        elements_only: bool = False,
    ) -> None:
        """It fills the explainer. `topics` are those with a sheet; with None, all stands on one.

        With `elements_only`, the topics' sheets are another book's to print.
        """
        self._elements_only = elements_only
        self.form, self._topics, self._prefix = form, topics, prefix
        self._most = MOST_STEPS[form.medium] * share
        self.explainer = explainer
        self._roots: dict[int, Folded] = {}
        self._stated: list[Folded] = []
        self._settled: dict[int, Home] = {}
        """The sheet on which each step is worked."""
        self._anchors: dict[tuple[Home, str], str] = {}

    @classmethod
    def of(
        cls,
        ledger: Ledger,
        form: Form,
        prefix: str = "s",
        share: float = 1,
        elements_only: bool = False,
    ) -> "Book":
        names = {*(row.rule for row in ledger.results), *(v.name for v in ledger.values)}
        own = ledger.explainer
        return cls(
            own and Explainer(own.ev, own.positions, lambda _: ledger.results),
            form,
            {name.partition(".")[0] for name in names},
            prefix,
            share,
            elements_only,
        )

    def has_room(self, share: float = 1) -> bool:
        return self.explainer is not None and len(self.explainer.steps) < share * self._most

    def _home(self, step: Step) -> Home | None:
        """None for what stands on each sheet that uses it."""
        if self._topics is None:
            return "topic", ""
        home = home_of(step.name, step.subject)
        return home if step.title and (home[0] != "topic" or home[1] in self._topics) else None

    def _anchor(self, home: Home, name: str) -> str:
        return self._anchors.setdefault((home, name), f"{self._prefix}{len(self._anchors)}")

    def _add(self, id: int | None) -> str:
        if id is None or self.explainer is None:
            return ""
        root = self._roots.setdefault(id, self.explainer.folder.root(id))
        home = self._home(root.step)
        return self._anchor(home, root.step.name) if home and not root.is_given else ""

    def row(self, rule: str, position: int) -> str:
        """Works a rule's nth row, and gives its anchor."""
        return self._add(self.explainer.row(rule, position) if self.explainer else None)

    def find(self, name: str, subject: Subject) -> str:
        """Works a value, and gives its anchor."""
        try:
            return self._add(self.explainer.locate(name, subject) if self.explainer else None)
        except InputError:
            return ""

    def state(self, value: Value, label: str, sign: str) -> None:
        """A value of the ledger that is listed, whether or not it is worked."""
        step = Step(-1 - len(self._stated), value.name, value.subject, amount(value), label)
        step.role, step.label, step.symbol = "value", label, sign or label
        self._stated.append(Folded(step, source=clause_of(value)))

    @cached_property
    def sheets(self) -> dict[Home, Sheet]:
        roots: dict[Home | None, list[Folded]] = {}
        for root in self._roots.values():
            roots.setdefault(self._home(root.step), []).append(root)
        homes: dict[Home, list[Folded]] = {}
        for each in rests_on(self._roots.values()):
            if home := self._home(each.step):
                # A step on the way goes with whatever needs it first.
                listed = each.step.role != "step" or home[0] != "topic"
                if each.step.id in self._roots or (listed and not each.is_given):
                    homes.setdefault(home, []).append(each)
        for home in (home for home in homes if home[0] == "topic"):
            steps = (x for x in rests_on(roots.get(home, ())) if self._home(x.step) == home)
            homes[home] += [x for x in steps if not x.is_given]
        for each in self._stated:
            homes.setdefault(home_of(each.step.name, each.step.subject), [])
        self._settled = {
            x.step.id: home for home, own in homes.items() for x in own if not x.is_given
        }
        return {
            home: sheet_of(
                self._gather(home, homes[home]), dict([home]), partial(self._is_foreign, home)
            )
            for home in sorted(homes, key=self._rank)
        }

    def _is_foreign(self, home: Home, each: Folded) -> bool:
        return self._settled.get(each.step.id, home) != home

    def _rank(self, home: Home) -> tuple[bool, tuple[int, str]]:
        if home[0] == "topic" and self.explainer:
            return False, self.explainer.ev.registry.rank(home[1])
        return home[0] != "topic", (0, "")

    def _gather(self, home: Home, own: Sequence[Folded]) -> Iterable[Folded]:
        """A sheet's own steps, each after what it uses, and then what is only listed."""
        found: dict[Folded, None] = {}
        mine = {each.step.id: each for each in own}

        def visit(each: Folded) -> None:
            each = mine.get(each.step.id, each)
            if each not in found:
                if not self._is_foreign(home, each):
                    for used in each.uses:
                        visit(used)
                    if home[0] == "topic" and not each.is_given:
                        self._settled.setdefault(each.step.id, home)
                found[each] = None

        for each in own:
            visit(each)
        shown = {(x.step.name, frozenset(x.step.subject.items())): x for x in found if not x.hidden}
        for each in self._stated:
            key = (step := each.step).name, frozenset(step.subject.items())
            if home_of(step.name, step.subject) == home:
                if key not in shown:
                    shown[key] = each
                elif shown[key].step.kind in WORDS:
                    shown[key].step.result = step.result  # The ledger may say "not tested".
        return [*(x for x in found if not x.hidden), *(x for x in shown.values() if x.step.id < 0)]

    def _link(self, home: Home, id: int) -> str:
        assert self.explainer is not None
        there, name = self._settled.get(id, home), self.explainer.steps[id].name
        return self._anchor(there, name) if name in self._names.get(there, ()) else ""

    @cached_property
    def _names(self) -> dict[Home, set[str]]:
        return {
            home: {part.found.step.name for part in (*sheet.givens, *sheet.worked)}
            for home, sheet in self.sheets.items()
            if home[0] != "topic" or not self._elements_only
        }

    def _source(self, home: Home, part: Part) -> Text:
        step = part.found.step
        if (there := self._settled.get(step.id, home)) == home:
            return Text(part.source)
        return Text(f"see {title_of(there)}", self._link(home, step.id))

    def _givens(self, home: Home, parts: Sequence[Part]) -> Givens:
        """On a member's page, those from one source share a line and need no names."""
        rows: dict[object, tuple[list[Text], Text]] = {}
        for part in parts:
            step, source = part.found.step, self._source(home, part)
            figures = _figures(part, part.instances) if part.keys else typeset_units(step.result)
            if part.keys and len(part.instances) > inline_for(part):
                figures = "by " + " and ".join(part.keys).replace("_", " ")
            worded = (
                is_words(step.symbol)
                or step.kind in WORDS
                or step.symbol == step.label != step.symbol[:3]
            )
            anchor, by = self._anchor(home, step.name), figures.startswith("by ")
            name = capital(step.label) if home[0] == "topic" else step.symbol
            if worded:
                if (
                    is_words(step.symbol)
                    and step.symbol not in name.lower()
                    and step.kind not in WORDS
                ):
                    name += f" ({step.symbol})"
                said = [
                    Text(
                        f"{name}{'' if by else ':'} {figures}",
                        anchor=anchor,
                    )
                ]
            else:
                said = [Text("= " * (not by) + figures, symbol=symbol(step.symbol), anchor=anchor)]
                said[:0] = [Text(name)] * (name != step.symbol)
            key = step.name if home[0] == "topic" else source.text
            rows.setdefault(key, ([], source))[0].extend(said)
        return Givens(list(rows.values()), 2 if home[0] == "topic" else 1)

    def working(self, home: Home, verdicts: bool = True) -> list[Block]:
        """A sheet's givens and formulas. Without `verdicts`, a table of its rows is to follow."""
        sheet = self.sheets.get(home, Sheet())
        first = {part.found.step.name: part for part in reversed(sheet.worked)}
        others = {}
        for part in first.values():
            unworked = [x for x in part.instances if all(x is not p.found for p in sheet.worked)]
            if (
                part.keys
                and unworked
                and len(part.instances) <= MOST_INLINE
                and not part.found.verdict
            ):
                cited = unworked[0].source
                others[id(part)] = _figures(part, unworked) + f", by {cited}" * (
                    cited != part.source
                )
        steps, bare = [], []
        for run in runs(sheet.worked):
            names = (p.found.step.name for p in run if first[p.found.step.name] is p)
            anchors = [self._anchor(home, name) for name in names]
            step = worked(run, anchors, partial(self._link, home), others, home[0] == "topic")
            if (step.lines and not _is_tabled_copy(run)) or verdicts:
                steps.append(step)
            else:
                bare += anchors
        return filled(self._givens(home, sheet.givens), Steps(steps), Anchors(bare))

    def grids(self, home: Home, levels: Sequence[str], plots: list[Plot]) -> Grids:
        sheet = self.sheets.get(home, Sheet())
        parts = {p.found.step.name: p for p in (*sheet.givens, *sheet.worked) if p.keys}
        own = {
            x.step.id for p in parts.values() for x in p.instances if not self._is_foreign(home, x)
        }
        return Grids(parts, own, levels, plots)

    def sheet(self, home: Home, levels: Sequence[str]) -> list[Block]:
        """With every table of its instances, for a document that lists no rows of its own."""
        tables = self.grids(home, levels, []).values(every=home[0] == "topic")
        return [*self.working(home), *tables]

    def blocks(self, levels: Sequence[str], side: str = "") -> list[Block]:
        """Every sheet, for a document that has no place of its own for each."""
        return [
            Group(side + title_of(home), self.sheet(home, levels), "folded") for home in self.sheets
        ]

    def appendix(self, side: str = "") -> list[Block]:
        wanted = self.explainer if self.form.appendix else None
        return list(every_step(wanted.steps, self._prefix, side)) if wanted else []


def _figures(part: Part, instances: Sequence[Folded]) -> str:
    return typeset_units(
        "; ".join(
            f"{x.step.result} {part.place_of(x)}"
            if part.keys == ("direction",)
            else f"{x.step.result} ({part.place_of(x).removeprefix('case ')})"
            for x in sorted(instances, key=lambda x: x.step.place)
        )
    )


def _is_tabled_copy(run: Sequence[Part]) -> bool:
    """Whether it only says that one entry of a table is another value."""
    part = run[-1]
    copies = [line.expression.op for x in run for line in x.lines] == ["symbol"]
    return (
        copies
        and len(part.instances) > MOST_INLINE
        and not is_by_level([x.step.subject for x in part.instances])
    )
