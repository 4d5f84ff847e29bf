"""Folds the trace into what an engineer would write down.

A step that copies another gives way to it, one that looks a number up becomes a given, and a flag
stays only where it is the code's own test of two numbers. Nothing is computed here: each figure
is the trace's.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace

from checker.engine.rulebook.labels import is_words, spelled
from checker.engine.working.expressions import OPPOSITE, Expr, plain, shown, walk
from checker.engine.working.steps import WITHHELD, Step
from checker.engine.working.tidying import STATED, Tidier, is_infinite, is_zero, leaves, shape
from checker.engine.working.transcription import Line
from checker.terminal.text import capital, citation_text, edition_text
from checker.units import FLAG, TEXT, WORDS

ASSUMED = "assumed"
_TESTS = ("<", "<=", ">", ">=")
_LONGEST_INLINE = 44


@dataclass(eq=False)
class Folded:
    """A step as it is printed. With no lines it is a given, and `source` says where from."""

    step: Step
    lines: list[Line] = field(default_factory=list)
    uses: list[Folded] = field(default_factory=list)
    source: str = ""
    verdict: str = ""
    """A check's last line."""
    hidden: bool = False
    as_copy: Folded | None = None
    """Where it shows another's formula as its own: how it reads beside that other."""

    @property
    def formula(self) -> str:
        """What the instances of one formula share, whichever of their terms are zero."""
        if self.as_copy:
            return self.as_copy.uses[0].formula
        return "".join(shape(line.expression) for line in self.step.lines[-1:])

    @property
    def is_given(self) -> bool:
        return not (self.lines or self.verdict)


def _cited(step: Step) -> str:
    return citation_text(step.code, step.clause, step.confirmed) if step.clause else ""


def _is_test(line: Line) -> bool:
    """Whether a condition compares two figures, and not just a sign."""
    e = line.expression
    if line.guard or line.result or e.op not in _TESTS:
        return False
    if any(shown(side, True).op == "words" for side in e.args):
        return False
    signs = (is_infinite(side) or (side.op == "number" and is_zero(side)) for side in e.args)
    return not any(signs) and not any(w in plain(e) for w in ("count over", "where(", "next "))


def _is_standard(step: Step) -> bool:
    """Whether its symbol is one that a reader will know."""
    return step.named or bool(step.clause and not is_words(step.symbol) and "," not in step.symbol)


def _is_passed_by(line: Line, test: Expr) -> bool:
    """Of the thresholds of a table that one figure reaches, only the last is worth saying."""
    e = line.expression
    same = not line.symbol and e.op == test.op and e.args[:1] == test.args[:1]
    return same and e.args[1].op == test.args[1].op == "number" and e.op in (">", ">=")


def _looks_up(step: Step) -> bool:
    parts = (e for line in step.lines for e in walk(line.expression))
    return any(e.brief is not None and e.brief is e.filled for e in parts)


class _Writer:
    """Writes the lines of one step."""

    def __init__(self, folder: Folder, step: Step) -> None:
        self.folder, self.step, self.lines = folder, step, list[Line]()
        self.classes: list[Folded] = []
        """The classifications that chose its branch."""
        self._parts: dict[int, Expr] = {}

    def tidy(self, e: Expr, symbol: str = "", result: str = "") -> Expr:
        return Tidier(self._named, symbol, result.partition(" ")[2]).tidy(e)

    def _named(self, e: Expr, elsewhere: bool) -> Expr:
        if e.brief is not None:
            if elsewhere:
                return Tidier(lambda x, _: self._named(x, True), "", "").tidy(e.brief)
            if id(e.brief) not in self._parts:
                self._parts[id(e.brief)] = self._part(e, e.brief)
            return self._parts[id(e.brief)]
        if e.step is None:
            return replace(e, text=spelled(e.text))
        found = self.folder.fold(e.step)
        step = found.step
        if found.hidden or (found.is_given and not found.source):
            return shown(e, True)  # A bare factor, such as a combination's.
        if len(found.lines) == 1 and not (step.clause or step.named) and is_words(step.symbol):
            formula = found.lines[0].expression
            if len(plain(formula)) <= _LONGEST_INLINE / 2:
                return replace(formula, brief=None)
        others = [x for x in step.subject.values() if x not in self.step.subject.values()]
        if (step.role, step.symbol) == (
            "input",
            self.step.symbol,
        ) and step.result != self.step.result:
            others = others or [STATED]
        text = step.symbol + (f"[{', '.join(others)}]" if others else "")
        return Expr("symbol", text=text, filled=e.filled, step=step.id)

    def _part(self, e: Expr, meaning: Expr) -> Expr:
        """A named part has a line of its own, unless it is a bare number or a short phrase."""
        symbol, result = spelled(e.text), shown(e, True).text
        meaning = self.tidy(meaning, symbol, result)
        if not any(x.op == "symbol" or x.filled for x in leaves(meaning)):
            meaning = shown(e, True)
            if not is_words(symbol) and self.step.clause and result != "1":
                return Expr("symbol", text=symbol, filled=meaning)
        room = _LONGEST_INLINE // (1 if self.step.role == "check" else 2)
        short = (is_words(symbol) or symbol[0] == "√") and len(plain(meaning)) <= room
        if short or meaning.op == "symbol" or not (meaning.args or meaning.filled):
            return meaning
        self.lines.append(Line(symbol, meaning, result))
        return Expr("symbol", text=symbol, filled=e.filled)

    def _say(self, words: str) -> None:
        line = Line("", Expr("words", text=words), "")
        self.lines += [line] * (line not in self.lines)

    def test(self, e: Expr) -> None:
        """A test of bare numbers says nothing, and nor does one of the model's own figure."""
        tidied = self.tidy(e)
        symbols = {leaf.text for leaf in leaves(tidied) if leaf.op == "symbol"}
        if symbols - {self.step.symbol} and Line("", tidied, "") not in self.lines:
            if self.lines and _is_passed_by(self.lines[-1], tidied):
                self.lines.pop()
            self.lines.append(Line("", tidied, ""))

    def outcome(self, line: Line) -> None:
        """A flag's last line, if it compares two figures, turned so that it holds."""
        if _is_test(replace(line, result="")) and line.result != "?":
            e = line.expression
            self.test(e if line.result == "yes" else replace(e, op=OPPOSITE[e.op]))

    def condition(self, line: Line, every: bool) -> None:
        """With `every`, the conditions are the step's whole content, so the texts show too."""
        e, step = line.expression, self.step
        if _is_test(line) and (step.clause or every):
            self.test(e)
        elif e.op == "words" and e.text.endswith(" governs") and step.clause:
            places = e.text.removesuffix(" governs").split(", ")
            if new := [x for x in places if x.partition(" ")[2] not in step.subject.values()]:
                self._say(f"{', '.join(new).replace('_', ' ')} governs")
        elif e.op == "is" and (id := e.args[0].step) is not None and not line.guard:
            asked, found = self.folder.steps[id], self.folder.fold(id)
            if asked.kind in WORDS and every and asked.role != "section":
                self._say(f"{asked.label}: {asked.result}")
            if asked.kind in WORDS and asked.clause and not found.is_given:
                self.classes.append(found)


class Folder:
    """Folds each step once, however many rest on it."""

    def __init__(self, steps: Sequence[Step]) -> None:
        self.steps, self._folded = steps, dict[int, Folded]()

    def fold(self, id: int) -> Folded:
        """The step, or the one that it only copies."""
        if id not in self._folded:
            self._folded[id] = self._fold(self.steps[id], keep=False)
        return self._folded[id]

    def root(self, id: int) -> Folded:
        """A step that was asked for, and so stays whatever it is."""
        found, step = self.fold(id), self.steps[id]
        shows = found.step.id == id and not found.hidden and (step.kind is not FLAG or step.named)
        return found if shows else self._fold(step, keep=True)

    def _fold(self, step: Step, keep: bool) -> Folded:
        if not step.lines:
            return _leaf(step, keep)
        if step.kind is FLAG and not (step.clause or keep or step.named):
            return Folded(step, hidden=True)
        writer = _Writer(self, step)
        judging = step.role == "check" and step.lines[-1].symbol == "required"
        for line in (line for line in step.lines if not line.symbol):
            writer.condition(line, judging or (keep and step.kind is FLAG))
        if step.role == "check":
            found = self._check(writer)
        elif step.kind is FLAG:
            writer.outcome(step.lines[-1])
            hidden = not (writer.lines or keep or step.named)
            found = Folded(step, writer.lines, source=_cited(step), hidden=hidden)
        elif (found := self._value(writer, keep)).step.id != step.id:
            # A copy goes, but not the classification that chose what it copies.
            found.uses += [
                x for x in writer.classes if x not in found.uses and found not in _all([x])
            ]
            return found
        used = (leaf.step for line in found.lines for leaf in leaves(line.expression))
        inner = [self.fold(i) for i in used if i is not None]
        found.uses = list(
            dict.fromkeys([*self._keys(step, judging), *writer.classes, *found.uses, *inner])
        )
        return found

    def _keys(self, step: Step, every: bool) -> list[Folded]:
        """The texts by which it reads a table, where the model states them or the code decides."""
        used = (self.steps[i] for i in (step.uses if every or _looks_up(step) else ()))
        texts = (
            self.fold(x.id) for x in used if x.kind is TEXT and (x.clause or x.role == "input")
        )
        return [each for each in texts if not each.hidden and (each.source or each.lines)]

    def _value(self, writer: _Writer, keep: bool) -> Folded:
        step, lines = writer.step, writer.lines
        e = writer.tidy(step.lines[-1].expression, step.symbol, step.result)
        if e.op == "symbol" and e.step is None and lines and lines[-1].symbol == e.text:
            e = lines.pop().expression
        tested = any(not line.symbol and line.expression.op in _TESTS for line in lines)
        own = Folded(step, [*lines, Line(step.symbol, e, step.result)], source=_cited(step))
        if e.op == "symbol" and e.step is not None and not tested:
            own.uses = [self.fold(e.step)]
            return _copy(own, own.uses[0], keep)
        if tested and step.kind in WORDS and not any(line.symbol for line in lines):
            return replace(own, lines=lines, uses=[])
        figures = any(x.op == "symbol" or x.filled for x in leaves(e))
        if figures or (e.args and e.op != "call"):
            return own
        if lines:
            return replace(own, lines=lines) if step.kind in WORDS else own
        if step.result == "not checked":
            return Folded(step)
        used = [self.steps[i] for i in step.uses]
        stated = (
            x.source
            for x in used
            if (x.role, x.symbol, x.result) == ("input", step.symbol, step.result)
        )
        tables = (
            x.source.partition(", ")[0] for x in used if x.role == "catalogue" and _looks_up(step)
        )
        source = next(stated, "") or own.source or next(tables, "")
        if not source and (keep or step.role != "step" or (step.named and step.result != "1")):
            coded = any(x.role in ("constant", "column") and x.kind not in WORDS for x in used)
            source = ASSUMED if step.assumed else "the edition" if coded else "derived"
        return Folded(step, source=ASSUMED if source == "default" else source)

    def _check(self, writer: _Writer) -> Folded:
        step, last = writer.step, writer.step.lines[-1]
        if last.symbol == "required":
            writer.outcome(last)
            return Folded(step, writer.lines, source=_cited(step), verdict=capital(step.result))
        sides, uses = [], []
        unity = last.result == "1" and last.expression.op == "number"
        for line, declared in zip(step.lines[-2:], step.symbol.split(" ≤ "), strict=True):
            symbol = declared or ("ratio" if unity else line.symbol)
            e = writer.tidy(line.expression, symbol, line.result)
            if e.args:
                writer.lines.append(Line(symbol, e, line.result))
            elif e.step is not None:
                uses.append(self.fold(e.step))
                own = uses[-1].step.symbol
                symbol = declared if is_words(own) and declared else own
                if declared not in ("", symbol) and not is_words(declared):
                    symbol = f"{declared} = {symbol}"
            bare = unity or not (e.args or declared or e.step is not None)
            words = (
                f"{line.result} {symbol}"
                if is_words(symbol) and "=" not in symbol
                else f"{symbol} = {line.result}"
            )
            sides.append(line.result if bare else words)
        status, _, ratio = step.result.partition(", ratio ")
        test = f" {'≤' if status in ('pass', WITHHELD) else '>'} ".join(sides)
        verdict = f"{test}{'' if unity else f', a ratio of {ratio}'}: {status}"
        return Folded(step, writer.lines, uses, _cited(step), verdict if ratio else capital(status))


def _leaf(step: Step, keep: bool) -> Folded:
    if step.role == "input" and step.source == "default":
        return Folded(step, source=ASSUMED if step.assumed or keep else "")
    if step.role == "input" or step.title:
        return Folded(step, source=step.source or _cited(step) or "not given")
    if step.role == "constant" and step.kind.us:
        return Folded(step, source=edition_text(step.source.partition(",")[0]))
    return Folded(step, hidden=not keep, source=step.source)


def _copy(own: Folded, inner: Folded, keep: bool) -> Folded:
    """What stands for a step whose formula is one other step."""
    step, theirs = own.step, inner.step
    listed = keep or step.role != "step"
    if inner.is_given:
        if not listed and (
            step.symbol == theirs.symbol or (is_words(step.symbol) and not step.named)
        ):
            return inner
        stands_in = step.assumed and not theirs.assumed and step.symbol != theirs.symbol
        source = ASSUMED if stands_in else inner.source
        return Folded(step, uses=list(inner.uses), source=source)
    if not listed and (not step.named or (theirs.clause and _is_standard(theirs))):
        return inner
    if theirs.role != "step":
        return own
    lines = [
        *inner.lines[:-1],
        replace(inner.lines[-1], symbol=inner.lines[-1].symbol and step.symbol),
    ]
    return Folded(step, lines, list(inner.uses), own.source or inner.source, as_copy=own)


def _all(roots: Iterable[Folded]) -> dict[Folded, None]:
    found: dict[Folded, None] = {}

    def visit(each: Folded) -> None:
        if each not in found:
            for used in each.uses:
                visit(used)
            found[each] = None

    for root in roots:
        visit(root)
    return found


def rests_on(roots: Iterable[Folded]) -> list[Folded]:
    """The roots and all that they use, each after what it uses."""
    found, ordered = _all(roots), dict[Folded, None]()
    for each in (each for each in found if not each.hidden):
        copy = each.as_copy
        ordered |= dict.fromkeys([*copy.uses, copy] if copy and copy.uses[0] in found else [each])
    return list(ordered)
