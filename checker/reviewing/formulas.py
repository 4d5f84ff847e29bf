"""The slips within one formula: a part left out, a bound ignored, a table misread."""

import re
from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import partial
from itertools import combinations
from math import prod

import numpy as np

from checker.engine.arrays.axes import Cell
from checker.engine.arrays.lookups import rows_at
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.judging import core
from checker.engine.formula.functions import where
from checker.engine.formula.terms import ANY, FLAG, TEXT, Term, differ, term
from checker.engine.rulebook.labels import is_words, spelled
from checker.engine.rulebook.names import Node
from checker.engine.working.expressions import plain
from checker.engine.working.transcription import symbolic
from checker.reviewing.batch import Batch, Site, rebuilt
from checker.reviewing.claims import SIDES, is_load
from checker.reviewing.lookalikes import lookalikes
from checker.reviewing.naming import called, in_sentence, is_a_step, label_of, written
from checker.reviewing.slips import FAR_FETCHED, LIKELY, POSSIBLE, RARE, Slip
from checker.units import DIMENSIONLESS, WORDS

FEW = 12
_HANDED_ON = ("marked", "cite", "criterion")
_LONGEST_FORMULA = 44
_MOST_ELEMENTS = 40
Words = Callable[[], str]


def _replaced(t: Term, done: dict[int, Term]) -> Term:
    """With some parts changed. What holds none of them is shared with the original."""
    if t.serial not in done:
        args = [_replaced(arg, done) for arg in t.args]
        same = all(new is old for new, old in zip(args, t.args, strict=True))
        done[t.serial] = t if same else rebuilt(t, *args)
    return done[t.serial]


def _factors(t: Term, power: int = 1) -> list[tuple[Term, int]]:
    """Those of a product with power 1, and its divisors with -1."""
    if t.op not in ("*", "/"):
        return [(t, power)]
    return _factors(t.args[0], power) + _factors(t.args[1], -power if t.op == "/" else power)


def _fraction(numbers: list[tuple[Term, int]]) -> str:
    above, below = (prod(t.data for t, power in numbers if power == p) for p in (1, -1))
    return f"{above:.4g}" + (f"/{below:.4g}" if below != 1 else "")


def nearest(options: list[str], own: list[str]) -> Iterator[tuple[str, float]]:
    """The other rows of a table, each with its share of the likelihood.

    In a short table the neighbours are the likeliest, and in a long one those named most alike.
    """
    others = [x for x in options if [x] != own]
    if len(own) != 1 or own[0] not in options:
        yield from ((x, min(0.5, 2 / len(others))) for x in others)
    elif len(options) <= FEW:
        # Site class BC lies between B and C, which are still neighbours.
        halfway = {a + b for a, b in combinations(options, 2) if len(a) == len(b)}
        single = [x for x in options if x == own[0] or x not in halfway]
        for x in others:
            beside = x in single and abs(single.index(x) - single.index(own[0])) == 1
            yield x, 1.0 if beside else 0.4
    else:
        words = set(own[0].split("-"))
        for x in others:
            yield x, 0.5 / 4 ** max(len(words ^ set(x.split("-"))) - 2, 0) + 0.002


class Formula:
    """A value's formula, or one side of a rule's, as it was worked for the calculation."""

    def __init__(self, world: Batch, site: Site, provision: Provision) -> None:
        self.world, self.ev, self.site, self.provision = world, world.ev, site, provision
        self.whole = (
            core(provision).args[SIDES.index(site.side)] if site.side else provision.formula
        )
        self.interp = world.interpreter(provision)
        self.interp.cell(self.whole)
        self.terms = list(self._live(self.whole, set()))
        self.is_stated = provision.role == "check" or is_a_step(provision)

    def _taken(self, t: Term) -> list[Term]:
        """The branches that some element takes."""
        if t.op == "otherwise":
            return [x for x in t.args if self._has_value(x)]
        test = self.interp.cell(t.args[0])
        holds, known = test.data.astype(bool), test.severity == KNOWN
        taken = ((holds & known).any(), (~holds & known).any())
        return [x for x, some in zip(t.args[1:], taken, strict=True) if some and x.op != "mark"]

    def _has_value(self, t: Term) -> bool:
        return t.serial in self.interp.parts and bool((self.interp.cell(t).severity == KNOWN).any())

    def _live(self, t: Term, seen: set[int]) -> Iterator[Term]:
        """The terms whose values reach the result."""
        if t.serial in seen or t.op in ("mark", "solve"):
            return
        seen.add(t.serial)
        yield t
        if t.op in ("where", "otherwise"):
            parts = self._taken(t)
        else:
            parts = list(t.args[:1] if t.op in _HANDED_ON else t.args)
        for part in parts:
            yield from self._live(part, seen)

    def bare(self, t: Term) -> Term:
        """Without what only hands a value on."""
        while True:
            if t.op in _HANDED_ON:
                t = t.args[0]
            elif t.op in ("where", "otherwise") and len(taken := self._taken(t)) == 1:
                t = taken[0]
            else:
                return t

    def node(self, t: Term) -> Node | None:
        while (t := self.bare(t)).op in ("at", "let", "abs", "otherwise"):
            t = t.args[0]
        return self.ev.argument(self.provision, t.data[2])[1] if t.op == "argument" else None

    def _tidied(self, t: Term) -> Term:
        t = self.bare(t)
        if t.op == "where" and (taken := self._taken(t)):
            return self._tidied(max(taken, key=lambda x: sum(1 for _ in x.walk())))
        parts = [x if x.sort is FLAG else self._tidied(x) for x in t.args]
        return t if t.op in ("let", "lookup", "solve") else rebuilt(t, *parts)

    def _name(self, t: Term) -> str:
        if (node := self.node(t)) and node.origin != "constant":
            return called(self.ev, origin(self.world, node))
        if (t := self.bare(t)).op == "let":
            symbol = spelled(t.data[0])
            return f"the {symbol} term" if is_words(symbol) else symbol
        t = self._tidied(t)
        text = written(self.ev, self.provision, t)
        numbers = (x for x in t.walk() if x.op == "argument" and not isinstance(x.sort, str))
        nodes = [n for n in map(self.node, numbers) if n and n.origin != "constant"]
        sized = [n for n in nodes if (kind := self.ev.names.kind(n)) and kind.us]
        loads = [n for n in sized if (kind := self.ev.names.kind(n)) and is_load(kind)]
        wordy = any(is_words(self.ev.symbol(n)) for n in nodes) or len(text) > _LONGEST_FORMULA
        parts = _factors(t.args[0] if t.op == "abs" else t)
        factored = len(sized) == 1 and len(parts) == len(nodes) < 3 and loads
        if not (nodes and (wordy or factored)):
            return text
        return f"the term with {called(self.ev, origin(self.world, (loads or sized or nodes)[0]))}"

    @property
    def _own(self) -> str:
        if self.provision.role == "check":
            rule = in_sentence(label_of(self.ev, self.site.node))
            return f"the {self.site.side} for {rule}"
        return called(self.ev, self.site.node)

    def _slip(
        self, words: Words, weight: float, changes: Mapping[Term, Term], about: Hashable = None
    ) -> Slip:
        formula = _replaced(self.whole, {t.serial: new for t, new in changes.items()})

        def edit(batch: Batch, _: Cell) -> Cell:
            cell = batch.interpreter(self.provision).cell(formula)
            return Cell(cell.axes, cell.data.copy(), cell.marks)

        weight *= 1 if self.is_stated else 0.5
        return Slip(words, weight, about or formula.serial, {self.site: edit})

    def _key(self, verb: str, t: Term) -> Hashable:
        """The same for a part wherever it stands."""
        if node := self.node(t):
            return verb, origin(self.world, node).name
        t = self.bare(t)
        fixed = t.op == "let" or not any(x.op == "argument" for x in t.walk())
        return verb, plain(symbolic(t)) if fixed else t.serial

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
                    yield from self._interpolation(t)
                case "lookup":
                    yield from self._rows(t)
                case "total" | "onward":
                    yield from self._sum(t)
                case "argument":
                    yield from self._mistaken(t)
            if t.op == "*" and t.args[1].op == "^" and not differ(t.sort, DIMENSIONLESS):
                a, (b, power) = t.args[0], t.args[1].args
                wrong = rebuilt(t, rebuilt(t, a, b), power, op="^")
                words = partial(self._brackets, wrong)
                yield self._slip(words, FAR_FETCHED, {t: wrong})

    def _brackets(self, wrong: Term) -> str:
        text = written(self.ev, self.provision, wrong)
        if len(text) > _LONGEST_FORMULA:
            text = "the whole product is raised to the power"
        return f"misplaced brackets in {self._own}: {text}"

    def _say(self, text: str, *terms: Term) -> str:
        return text.format(*map(self._name, terms), own=self._own)

    def _terms(self, t: Term) -> Iterator[Slip]:
        a, b = t.args
        for gone, rest in ((b, a), (a, b if t.op == "+" else rebuilt(t, b, op="neg"))):
            if self.bare(gone).op in ("+", "where") and self._tidied(gone).op == "+" and gone is a:
                continue
            named = self.node(gone) or self.bare(gone).op == "let"
            if self.site.side or "[mass]" in t.sort:
                simple = all(x.op in ("argument", "let") for x, _ in _factors(self.bare(gone)))
                weight = 2 * LIKELY if named or simple else LIKELY if self.site.side else POSSIBLE
            else:
                weight = POSSIBLE if named and differ(t.sort, DIMENSIONLESS) else RARE
            weight *= 1 if gone is b else 0.3 if t.op == "+" else 0.1
            words = partial(self._say, "leaving out {} from {own}", gone)
            yield self._slip(words, weight, {t: rest}, self._key("without", gone))
        words = partial(self._say, "giving {} the wrong sign in {own}", b)
        other = rebuilt(t, a, b, op="+" if t.op == "-" else "-")
        yield self._slip(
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
                    words = partial(self._say, "taking {} in place of {} in {own}", x, t)
                    yield self._slip(words, RARE / 2, {t: x}, ("for", node, self.node(x)))
        for other, weight in lookalikes(self.world.graph, node):
            words = partial(
                self._say, f"taking {called(self.ev, other)} in place of {{}} in {{own}}", t
            )
            x = Term("#cell", t.sort, data=self.world.cell(other))
            yield self._slip(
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
        factors = [(x, p) for x, p in _factors(t) if not differ(x.sort, DIMENSIONLESS)]
        numbers = [(x, p) for x, p in factors if x.op == "literal"]
        if (
            numbers
            and any(x.op not in ("literal", "unit") for x, _ in _factors(t))
            and 0.04 < prod(x.data**p for x, p in numbers) < 10
        ):
            words = partial(self._say, f"leaving out the factor {_fraction(numbers)} from {{own}}")
            weight = LIKELY if self._is_result(t, self.whole) else RARE
            without = self._without(t, [x for x, _ in numbers])
            about = ("without", _fraction(numbers), self.site.node.name.partition(".")[0])
            yield self._slip(words, weight, {t: without}, about)
        named = [x for x, _ in factors if x.op != "literal" and self._is_factor(x)]
        for x in named:
            known = self.node(x) or self.bare(x).op in ("let", "lookup")
            words = partial(self._say, "leaving out {} from {own}", x)
            outer = self._is_result(t, self.whole) or "[mass]" in t.sort
            weight = (LIKELY if self.bare(x).op == "let" else POSSIBLE) if known and outer else RARE
            yield self._slip(words, weight, {t: self._without(t, [x])}, self._key("without", x))
            if known:
                inverse = self._without(t, [x], rebuilt(x, term(1), x, op="/"))
                words = partial(
                    self._say, "putting {} on the wrong side of the fraction in {own}", x
                )
                yield self._slip(words, RARE / 2, {t: inverse}, self._key("inverted", x))
        for pair in combinations(named[:4], 2):
            words = partial(self._say, "leaving out both {} and {} from {own}", *pair)
            yield self._slip(words, FAR_FETCHED, {t: self._without(t, list(pair))})

    def _is_result(self, t: Term, whole: Term) -> bool:
        """Whether a term is the formula's whole result, in some case."""
        chooses = (whole := self.bare(whole)).op in ("where", "min", "max", "otherwise")
        return t is whole or (chooses and any(self._is_result(t, x) for x in whole.args))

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
            yield self._slip(partial(self._say, text, base), RARE, {t: base})

    def _bounds(self, t: Term) -> Iterator[Slip]:
        bound = "upper limit" if t.op == "min" else "minimum"
        for i, x in enumerate(t.args):
            others = [*t.args[:i], *t.args[i + 1 :]]
            rest = rebuilt(t, *others) if others[1:] else others[0]
            text = f"ignoring the {bound}, {{}}, in {{own}}"
            if not i:
                text = "ignoring {} in {own}, and taking {}, which does not govern"
            words = partial(self._say, text, x, rest)
            weight = (
                RARE
                if rest.sort is ANY
                else POSSIBLE
                if x.sort is ANY
                else LIKELY * (2 if i else 1)
            )
            yield self._slip(words, weight, {t: rest}, self._key("bound", x))
            if others[1:]:
                words = partial(self._say, "taking {}, which does not govern, for {own}", x)
                yield self._slip(words, POSSIBLE, {t: x})

    def _branches(self, t: Term) -> Iterator[Slip]:
        """The formula for another range or case."""
        test = t.args[0]
        ranged = any(
            x.op in ("<", "<=", ">", ">=") and all(y.sort is not ANY for y in x.args)
            for x in test.walk()
        )
        flag = self.node(test.args[0] if test.op == "not" else test)
        found = self.ev.active(flag.name) if flag and flag.origin == "provision" else None
        by_choice = test.op == "==" and test.args[0].sort is TEXT
        weight = 2 * POSSIBLE if ranged else POSSIBLE / 2 if found or by_choice else 0
        for x in t.args[1:] if weight else ():
            if self.bare(x).op != "mark" and any(x is not y for y in self._taken(t)):
                yield self._slip(partial(self._case, t, x), weight, {t: x})

    def _case(self, t: Term, x: Term) -> str:
        if self.bare(x).op == "literal" and self.bare(x).data == np.inf:
            return f"ignoring {self._own}"
        test = t.args[0]
        if flag := self.node(test):
            fact = in_sentence(label_of(self.ev, flag))
            if len(fact) > _LONGEST_FORMULA:
                return f"taking {self._name(x)} for {self._own}"
            return f"ignoring {fact}, and taking {self._name(x)} in {self._own}"
        case = written(self.ev, self.provision, test)
        case = f"which holds {'only where' if x is t.args[1] else 'unless'} {case}"
        if len(case) > 2 * _LONGEST_FORMULA or re.search(r"[a-z]{4}\(", case):
            case = "which is for another case"
        return f"taking {self._clause(x) or self._name(x)} in {self._own}, {case}"

    def _clause(self, t: Term) -> str:
        """That of a branch, if it has one of its own."""
        found = self.ev.active(self.provision.name)
        while t.op == "where" and (taken := self._taken(t)):
            t = taken[0]
        if not (found and t.op == "cite" and t.data):
            return ""
        clause = self.ev.interpreter(*found).branch(t.data).clause
        return clause if clause != found[1].citation.clause else ""

    def _interpolation(self, t: Term) -> Iterator[Slip]:
        """A tabulated value, in place of one between two."""
        try:
            xs = rows_at(self.interp, t.args[1], lambda cell: int(cell.data.flat[0]))
            places = [float(x) for x in xs]
        except (TypeError, ValueError, IndexError):
            return
        x, rest = t.args[0], t.args[1:]
        down, up = term(places[0]), term(places[-1])
        for low, high in zip(places, reversed(places), strict=True):
            down, up = (
                where(rebuilt(x, x, op="let") >= low, low, down),
                where(rebuilt(x, x, op="let") <= high, high, up),
            )
        for side, place in (("below", down), ("above", up)):
            words = partial(
                self._say, f"reading {{own}} at the table's entry {side}, with no interpolation"
            )
            yield self._slip(words, LIKELY, {t: rebuilt(t, place, *rest)}, (t.serial, "entry"))
        for end, inner in ((places[0], places[1]), (places[-1], places[-2])) if places[1:] else ():
            y, before = (rebuilt(t, term(place), *rest) for place in (end, inner))
            past = (rebuilt(x, x, op="let") - end) / (end - inner)
            line = where(past > 0, y + (y - before) * past, rebuilt(t, x, *rest))
            limit = "minimum" if end == places[0] else "upper limit"
            words = partial(
                self._say, f"extrapolating {{own}} past its table, ignoring the {limit}"
            )
            yield self._slip(words, POSSIBLE, {t: line})
        for at in places:
            words = partial(self._entry, t, other := rebuilt(t, term(at), *rest), at)
            weight = 2 * LIKELY if len(places) < 4 else LIKELY
            yield self._slip(words, weight * 0.7, {t: other}, (t.serial, "entry"))

    def _figure(self, t: Term) -> str:
        cell = self.interp.cell(t)
        values = np.unique(cell.data)
        values = values[np.isfinite(values)]
        return f"{values[0]:.4g}" if len(values) == 1 else ""

    def _entry(self, t: Term, other: Term, at: float) -> str:
        place = written(self.ev, self.provision, self._tidied(t.args[0]))
        figure = f" as {x}," if (x := self._figure(other)) else ""
        return f"reading {self._own}{figure} from the table's entry for {place} = {at:g}"

    def _rows(self, t: Term) -> Iterator[Slip]:
        """Another row or column of this table alone."""
        entries = [self.interp.cell(t.args[0]).data.item()]
        for i, key in enumerate(t.args[1:], 1):
            own = [x for x in self.interp.cell(key).distinct[0] if x]
            tables = [x for x in entries if isinstance(x, Mapping)]
            if not tables or len(tables[0]) > 10 * FEW:
                return
            entries = [table.get(x) for table in tables for x in own]
            few = len(tables[0]) <= FEW
            if key.op == "literal" and not few:
                continue
            for option, share in nearest(list(tables[0]), own):
                other = rebuilt(t, *t.args[:i], term(option), *t.args[i + 1 :])
                node = self.node(key)
                one_column = any(x.op == "literal" for x in t.args[i + 1 :])
                weight = share * (POSSIBLE if one_column else 2 * LIKELY)
                weight *= 2 if self.site.side == "limit" else 1
                if key.op == "literal" and i > 1:
                    topic = self.site.node.name.partition(".")[0]
                    column = self.ev.active(f"{topic}.{option}")
                    if not column or column[0].kind in WORDS:
                        continue
                    weight = POSSIBLE if self.provision.role == "step" else LIKELY
                about = ("row", origin(self.world, node).name if node else t.serial)
                words = partial(self._row, t, other, key, option, own)
                yield self._slip(words, weight, {t: other}, about)

    def _row(self, t: Term, other: Term, key: Term, option: str, own: list[str]) -> str:
        named = next((x for x in self.terms if x.op == "let" and self.bare(x.args[0]) is t), None)
        value = spelled(named.data[0]) if named is not None else self._own
        ours = (
            f" in place of {spelled(own[0]) if key.op == 'literal' else own[0]}"
            if len(own) == 1
            else ""
        )
        figure = f" as {x}," if (x := self._figure(other)) else ""
        if key.op == "literal" and len(t.args) > 2:
            return f"taking the table's {spelled(option)}{ours}"
        if key.op == "literal":
            return f"reading {value}{figure} from the table's entry for {spelled(option)}{ours}"
        if named is None and x and not self._is_result(t, self.whole):
            return f"reading {x} from the table's row for {option}{ours}, in {value}"
        return f"reading {value}{figure} from the table's row for {option}{ours}"

    def _sum(self, t: Term) -> Iterator[Slip]:
        """One of the elements left out, or all but its own."""
        over = (t.data,) if t.op == "onward" else t.data[0]
        body, grid = t.args[0], self.ev.grid
        if t.op == "onward":
            words = partial(self._say, f"taking {{}} at one {over[0]} alone in {{own}}", body)
            yield self._slip(words, POSSIBLE, {t: body})
        axes = [over[0], *grid.ancestors(over[0])]
        for axis in (
            a for a in axes if len(over) == 1 and a not in (t.data[1] if t.op == "total" else ())
        ):
            labels = list(dict.fromkeys(grid[axis].labels or ()))
            for label in labels if 1 < len(labels) <= _MOST_ELEMENTS else ():
                named = Term("#axis", TEXT, data=axis)
                gone = where(named == label, 0, rebuilt(body, body, op="let"))
                what = (
                    f"{grid[axis].shown_as or axis} {label}".replace("_", " ")
                    .replace("{", "{{")
                    .replace("}", "}}")
                )
                words = partial(
                    self._say, f"leaving out {what} from the sum of {{}} in {{own}}", body
                )
                weight = 2 * POSSIBLE if label in (labels[0], labels[-1]) else LIKELY / len(labels)
                yield self._slip(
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


def origin(world: Batch, node: Node) -> Node:
    """A step with no clause that only hands a value on goes by that value's name."""
    found = world.ev.active(node.name) if node.origin == "provision" else None
    if not found or found[0].role != "step" or found[0].clause != "":
        return node
    formula = Formula(world, Site(node), found[0])
    source = formula.node(formula.whole)
    symbol = world.ev.labels.declared(found[0])
    if source is None or (source.origin != "provision" and not is_words(world.ev.symbol(node))):
        return node
    if symbol and not is_words(symbol) and is_words(world.ev.symbol(source)):
        return node
    return origin(world, source)


def formulas_of(world: Batch, node: Node) -> list[Formula]:
    """A value's formula, or the two sides of a rule's."""
    found = world.ev.active(node.name) if node.origin == "provision" else None
    if not found or found[0].role != "check":
        return [Formula(world, Site(node), found[0])] if found else []
    sides = SIDES if core(found[0]).op == "limit" else ()
    return [Formula(world, Site(node, side), found[0]) for side in sides]
