"""A formula as it was worked: the terms that reach its result, and what a hint calls them."""

from collections.abc import Callable, Hashable, Iterator, Mapping

from checker.engine.arrays.axes import Cell
from checker.engine.arrays.marks import KNOWN
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.judging import core
from checker.engine.formula.terms import FLAG, Term
from checker.engine.rulebook.labels import is_words, spelled
from checker.engine.rulebook.names import Node
from checker.engine.working.expressions import plain
from checker.engine.working.transcription import symbolic
from checker.reviewing.batch import Batch, Site, rebuilt
from checker.reviewing.claims import SIDES, is_load
from checker.reviewing.naming import called, in_sentence, is_a_step, label_of, provision_of, written
from checker.reviewing.slips import Slip

_HANDED_ON = ("marked", "cite", "criterion")
LONGEST_FORMULA = 44
Words = Callable[[], str]


def _replaced(t: Term, done: dict[int, Term]) -> Term:
    """With some parts changed. What holds none of them is shared with the original."""
    if t.serial not in done:
        args = [_replaced(arg, done) for arg in t.args]
        same = all(new is old for new, old in zip(args, t.args, strict=True))
        done[t.serial] = t if same else rebuilt(t, *args)
    return done[t.serial]


def factors_of(t: Term, power: int = 1) -> list[tuple[Term, int]]:
    """Those of a product with power 1, and its divisors with -1."""
    if t.op not in ("*", "/"):
        return [(t, power)]
    return factors_of(t.args[0], power) + factors_of(t.args[1], -power if t.op == "/" else power)


class WorkedFormula:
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

    def taken(self, t: Term) -> list[Term]:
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
            parts = self.taken(t)
        else:
            parts = list(t.args[:1] if t.op in _HANDED_ON else t.args)
        for part in parts:
            yield from self._live(part, seen)

    def bare(self, t: Term) -> Term:
        """Without what only hands a value on."""
        while True:
            if t.op in _HANDED_ON:
                t = t.args[0]
            elif t.op in ("where", "otherwise") and len(taken := self.taken(t)) == 1:
                t = taken[0]
            else:
                return t

    def node(self, t: Term) -> Node | None:
        while (t := self.bare(t)).op in ("at", "let", "abs", "otherwise"):
            t = t.args[0]
        return self.ev.argument(self.provision, t.data[2])[1] if t.op == "argument" else None

    def tidied(self, t: Term) -> Term:
        t = self.bare(t)
        if t.op == "where" and (taken := self.taken(t)):
            return self.tidied(max(taken, key=lambda x: sum(1 for _ in x.walk())))
        parts = [x if x.sort is FLAG else self.tidied(x) for x in t.args]
        return t if t.op in ("let", "lookup", "solve") else rebuilt(t, *parts)

    def name_of(self, t: Term) -> str:
        if (node := self.node(t)) and node.origin != "constant":
            return called(self.ev, origin(self.world, node))
        if (t := self.bare(t)).op == "let":
            symbol = spelled(t.data[0])
            return f"the {symbol} term" if is_words(symbol) else symbol
        t = self.tidied(t)
        text = written(self.ev, self.provision, t)
        numbers = (x for x in t.walk() if x.op == "argument" and not isinstance(x.sort, str))
        nodes = [n for n in map(self.node, numbers) if n and n.origin != "constant"]
        sized = [n for n in nodes if (kind := self.ev.names.kind(n)) and kind.us]
        loads = [n for n in sized if (kind := self.ev.names.kind(n)) and is_load(kind)]
        wordy = any(is_words(self.ev.symbol(n)) for n in nodes) or len(text) > LONGEST_FORMULA
        parts = factors_of(t.args[0] if t.op == "abs" else t)
        factored = len(sized) == 1 and len(parts) == len(nodes) < 3 and loads
        if not (nodes and (wordy or factored)):
            return text
        return f"the term with {called(self.ev, origin(self.world, (loads or sized or nodes)[0]))}"

    @property
    def own_name(self) -> str:
        if self.provision.role == "check":
            rule = in_sentence(label_of(self.ev, self.site.node))
            return f"the {self.site.side} for {rule}"
        return called(self.ev, self.site.node)

    def slip(
        self, words: Words, weight: float, changes: Mapping[Term, Term], about: Hashable = None
    ) -> Slip:
        formula = _replaced(self.whole, {t.serial: new for t, new in changes.items()})

        def edit(batch: Batch, _: Cell) -> Cell:
            cell = batch.interpreter(self.provision).cell(formula)
            return Cell(cell.axes, cell.data.copy(), cell.marks)

        weight *= 1 if self.is_stated else 0.5
        return Slip(words, weight, about or formula.serial, {self.site: edit})

    def key_of(self, verb: str, t: Term) -> Hashable:
        """The same for a part wherever it stands."""
        if node := self.node(t):
            return verb, origin(self.world, node).name
        t = self.bare(t)
        fixed = t.op == "let" or not any(x.op == "argument" for x in t.walk())
        return verb, plain(symbolic(t)) if fixed else t.serial

    def is_result(self, t: Term, whole: Term) -> bool:
        """Whether a term is the formula's whole result, in some case."""
        chooses = (whole := self.bare(whole)).op in ("where", "min", "max", "otherwise")
        return t is whole or (chooses and any(self.is_result(t, x) for x in whole.args))

    def say(self, text: str, *terms: Term, **words: str) -> str:
        """`{}` stands for a term's name, and `{own}` for that of the formula."""
        return text.format(*map(self.name_of, terms), own=self.own_name, **words)


def origin(world: Batch, node: Node) -> Node:
    """A step with no clause that only hands a value on goes by that value's name."""
    step = provision_of(world.ev, node)
    if not step or step.role != "step" or step.clause != "":
        return node
    formula = WorkedFormula(world, Site(node), step)
    source = formula.node(formula.whole)
    symbol = world.ev.labels.declared(step)
    if source is None or (source.origin != "provision" and not is_words(world.ev.symbol(node))):
        return node
    if symbol and not is_words(symbol) and is_words(world.ev.symbol(source)):
        return node
    return origin(world, source)
