"""The slips within one formula: a part left out, a bound ignored, a wrong branch taken."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import combinations
from math import prod

import numpy as np

from checker.engine.arrays.axes import Cell
from checker.engine.evaluation.judging import core
from checker.engine.formula.functions import where
from checker.engine.formula.terms import ANY, TEXT, Term, differ, term
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Batch, Site, rebuilt
from checker.reviewing.claims import SIDES
from checker.reviewing.lookalikes import lookalikes
from checker.reviewing.naming import called, in_sentence, label_of, provision_of, written
from checker.reviewing.slips import FAR_FETCHED, LIKELY, POSSIBLE, RARE, Slip
from checker.reviewing.table_slips import misinterpolated, misread
from checker.reviewing.worked import LONGEST_FORMULA, WorkedFormula, factors_of
from checker.units import DIMENSIONLESS

_MOST_ELEMENTS = 40


def _fraction(numbers: list[tuple[Term, int]]) -> str:
    above, below = (prod(t.data for t, power in numbers if power == p) for p in (1, -1))
    return f"{above:.4g}" + (f"/{below:.4g}" if below != 1 else "")


class Formula(WorkedFormula):
    """A worked formula, with the slips that can be made in it."""

    def slips(self) -> Iterator[Slip]:
        inner = {x.serial for t in self.terms if t.op in ("*", "/") for x in t.args}
        for t in self.terms:
            if isinstance(t.sort, str):
                continue
            match t.op:
                case "+" | "-":
                    yield from self._terms(t)
                case "*" | "/" if t.serial not in inner:
                    yield from self._product(t)
                case "^":
                    yield from self._power(t)
                case "min" | "max":
                    yield from self._bounds(t)
                case "where":
                    yield from self._branches(t)
                case "interpolate":
                    yield from misinterpolated(self, t)
                case "lookup":
                    yield from misread(self, t)
                case "total" | "onward":
                    yield from self._sum(t)
                case "argument":
                    yield from self._mistaken(t)
            if t.op == "*" and t.args[1].op == "^" and not differ(t.sort, DIMENSIONLESS):
                a, (b, power) = t.args[0], t.args[1].args
                wrong = rebuilt(t, rebuilt(t, a, b), power, op="^")
                words = partial(self._brackets, wrong)
                yield self.slip(words, FAR_FETCHED, {t: wrong})

    def _brackets(self, wrong: Term) -> str:
        text = written(self.ev, self.provision, wrong)
        if len(text) > LONGEST_FORMULA:
            text = "the whole product is raised to the power"
        return f"misplaced brackets in {self.own_name}: {text}"

    def _terms(self, t: Term) -> Iterator[Slip]:
        a, b = t.args
        for gone, rest in ((b, a), (a, b if t.op == "+" else rebuilt(t, b, op="neg"))):
            if self.bare(gone).op in ("+", "where") and self.tidied(gone).op == "+" and gone is a:
                continue
            named = self.node(gone) or self.bare(gone).op == "let"
            if self.site.side or "[mass]" in t.sort:
                simple = all(x.op in ("argument", "let") for x, _ in factors_of(self.bare(gone)))
                weight = 2 * LIKELY if named or simple else LIKELY if self.site.side else POSSIBLE
            else:
                weight = POSSIBLE if named and differ(t.sort, DIMENSIONLESS) else RARE
            weight *= 1 if gone is b else 0.3 if t.op == "+" else 0.1
            words = partial(self.say, "leaving out {} from {own}", gone)
            yield self.slip(words, weight, {t: rest}, self.key_of("without", gone))
        words = partial(self.say, "giving {} the wrong sign in {own}", b)
        other = rebuilt(t, a, b, op="+" if t.op == "-" else "-")
        yield self.slip(
            words,
            LIKELY if self.node(b) and "[mass]" in t.sort and t.op == "-" else RARE / 2,
            {t: other},
        )

    def _mistaken(self, t: Term) -> Iterator[Slip]:
        """Another of the formula's arguments in this one's place, or a value named much alike."""
        if not (node := self.node(t)) or not self.is_stated:
            return
        if differ(t.sort, DIMENSIONLESS):
            for x in self.whole.walk():
                if (
                    x.op == "argument"
                    and x is not t
                    and x.data[1] == t.data[1]
                    and self.interp.cell(x).data.any()
                ):
                    words = partial(self.say, "taking {} in place of {} in {own}", x, t)
                    yield self.slip(words, RARE / 2, {t: x}, ("for", node, self.node(x)))
        for other, weight in lookalikes(self.world.graph, node):
            text = "taking {other} in place of {} in {own}"
            words = partial(self.say, text, t, other=called(self.ev, other))
            x = Term("#cell", t.sort, data=self.world.cell(other))
            yield self.slip(
                words, weight * (0.5 if node.origin == "input" else 1), {t: x}, ("for", node, other)
            )

    def _without(self, t: Term, gone: list[Term], put: Term | None = None) -> Term:
        """A product with 1, or another term, for some of its own factors."""
        if any(t is x for x in gone):
            return term(1) if put is None else put
        if t.op not in ("*", "/"):
            return t
        return rebuilt(t, *(self._without(x, gone, put) for x in t.args))

    def _product(self, t: Term) -> Iterator[Slip]:
        factors = [(x, p) for x, p in factors_of(t) if not differ(x.sort, DIMENSIONLESS)]
        numbers = [(x, p) for x, p in factors if x.op == "literal"]
        if (
            numbers
            and any(x.op not in ("literal", "unit") for x, _ in factors_of(t))
            and 0.04 < prod(x.data**p for x, p in numbers) < 10
        ):
            words = partial(self.say, f"leaving out the factor {_fraction(numbers)} from {{own}}")
            weight = LIKELY if self.is_result(t, self.whole) else RARE
            without = self._without(t, [x for x, _ in numbers])
            about = ("without", _fraction(numbers), self.site.node.name.partition(".")[0])
            yield self.slip(words, weight, {t: without}, about)
        named = [x for x, _ in factors if x.op != "literal" and self._is_factor(x)]
        for x in named:
            known = self.node(x) or self.bare(x).op in ("let", "lookup")
            words = partial(self.say, "leaving out {} from {own}", x)
            outer = self.is_result(t, self.whole) or "[mass]" in t.sort
            weight = (LIKELY if self.bare(x).op == "let" else POSSIBLE) if known and outer else RARE
            yield self.slip(words, weight, {t: self._without(t, [x])}, self.key_of("without", x))
            if known:
                inverse = self._without(t, [x], rebuilt(x, term(1), x, op="/"))
                words = partial(
                    self.say, "putting {} on the wrong side of the fraction in {own}", x
                )
                yield self.slip(words, RARE / 2, {t: inverse}, self.key_of("inverted", x))
        for pair in combinations(named[:4], 2):
            words = partial(self.say, "leaving out both {} and {} from {own}", *pair)
            yield self.slip(words, FAR_FETCHED, {t: self._without(t, list(pair))})

    def _is_factor(self, t: Term) -> bool:
        return t.op not in ("*", "/", "^") and is_factor(self.interp.cell(t))

    def _power(self, t: Term) -> Iterator[Slip]:
        base, power = t.args
        if not differ(base.sort, DIMENSIONLESS):
            root = power.op == "literal" and power.data == 0.5
            text = (
                "leaving out the square root from {own}"
                if root
                else "not raising {} to its power in {own}"
            )
            yield self.slip(partial(self.say, text, base), RARE, {t: base})

    def _bounds(self, t: Term) -> Iterator[Slip]:
        bound = "upper limit" if t.op == "min" else "minimum"
        for i, x in enumerate(t.args):
            others = [*t.args[:i], *t.args[i + 1 :]]
            rest = rebuilt(t, *others) if others[1:] else others[0]
            text = f"ignoring the {bound}, {{}}, in {{own}}"
            if not i:
                text = "ignoring {} in {own}, and taking {}, which does not govern"
            words = partial(self.say, text, x, rest)
            weight = (
                RARE
                if rest.sort is ANY
                else POSSIBLE
                if x.sort is ANY
                else LIKELY * (2 if i else 1)
            )
            yield self.slip(words, weight, {t: rest}, self.key_of("bound", x))
            if others[1:]:
                words = partial(self.say, "taking {}, which does not govern, for {own}", x)
                yield self.slip(words, POSSIBLE, {t: x})

    def _branches(self, t: Term) -> Iterator[Slip]:
        """The formula for another range or case."""
        test = t.args[0]
        ranged = any(
            x.op in ("<", "<=", ">", ">=") and all(y.sort is not ANY for y in x.args)
            for x in test.walk()
        )
        flag = self.node(test.args[0] if test.op == "not" else test)
        found = flag and provision_of(self.ev, flag)
        by_choice = test.op == "==" and test.args[0].sort is TEXT
        weight = 2 * POSSIBLE if ranged else POSSIBLE / 2 if found or by_choice else 0
        for x in t.args[1:] if weight else ():
            if self.bare(x).op != "mark" and any(x is not y for y in self.taken(t)):
                yield self.slip(partial(self._case, t, x), weight, {t: x})

    def _case(self, t: Term, x: Term) -> str:
        if self.bare(x).op == "literal" and self.bare(x).data == np.inf:
            return f"ignoring {self.own_name}"
        test = t.args[0]
        if flag := self.node(test):
            fact = in_sentence(label_of(self.ev, flag))
            if len(fact) > LONGEST_FORMULA:
                return f"taking {self.name_of(x)} for {self.own_name}"
            return f"ignoring {fact}, and taking {self.name_of(x)} in {self.own_name}"
        case = written(self.ev, self.provision, test)
        case = f"which holds {'only where' if x is t.args[1] else 'unless'} {case}"
        if len(case) > 2 * LONGEST_FORMULA or re.search(r"[a-z]{4}\(", case):
            case = "whose condition this building does not meet"
        return f"taking {self._clause(x) or self.name_of(x)} in {self.own_name}, {case}"

    def _clause(self, t: Term) -> str:
        """That of a branch, if it has one of its own."""
        found = self.ev.active(self.provision.name)
        while t.op == "where" and (taken := self.taken(t)):
            t = taken[0]
        if not (found and t.op == "cite" and t.data):
            return ""
        clause = self.ev.interpreter(*found).branch(t.data).clause
        return clause if clause != found[1].citation.clause else ""

    def _sum(self, t: Term) -> Iterator[Slip]:
        """One of the elements left out, or all but its own."""
        over = (t.data,) if t.op == "onward" else t.data[0]
        body, grid = t.args[0], self.ev.grid
        if t.op == "onward":
            words = partial(self.say, f"taking {{}} at one {over[0]} alone in {{own}}", body)
            yield self.slip(words, POSSIBLE, {t: body})
        axes = [over[0], *grid.ancestors(over[0])]
        for axis in (
            a for a in axes if len(over) == 1 and a not in (t.data[1] if t.op == "total" else ())
        ):
            labels = list(dict.fromkeys(grid[axis].labels or ()))
            for label in labels if 1 < len(labels) <= _MOST_ELEMENTS else ():
                named = Term("#axis", TEXT, data=axis)
                gone = where(named == label, 0, rebuilt(body, body, op="let"))
                what = f"{grid[axis].shown_as or axis} {label}".replace("_", " ")
                text = "leaving out {what} from the sum of {} in {own}"
                words = partial(self.say, text, body, what=what)
                weight = 2 * POSSIBLE if label in (labels[0], labels[-1]) else LIKELY / len(labels)
                yield self.slip(
                    words,
                    weight * (1 if axis == over[0] else POSSIBLE),
                    {t: rebuilt(t, gone)},
                    ("gone", axis, label),
                )


def is_factor(cell: Cell) -> bool:
    data = cell.data
    return data.dtype.kind == "f" and bool(
        ((abs(data) > 0.1) & (abs(data) < 10) & (data != 1)).any()
    )


def formulas_of(world: Batch, node: Node) -> list[Formula]:
    """A value's formula, or the two sides of a rule's."""
    if not (provision := provision_of(world.ev, node)):
        return []
    if provision.role != "check":
        return [Formula(world, Site(node), provision)]
    sides = SIDES if core(provision).op == "limit" else ()
    return [Formula(world, Site(node, side), provision) for side in sides]
