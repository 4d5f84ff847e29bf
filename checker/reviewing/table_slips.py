"""The slips in reading a table: another row or column, or no interpolation."""

from collections.abc import Iterator, Mapping
from functools import partial
from itertools import combinations

import numpy as np

from checker.engine.arrays.lookups import rows_at
from checker.engine.formula.functions import where
from checker.engine.formula.terms import Term, term
from checker.engine.rulebook.labels import spelled
from checker.reviewing.batch import rebuilt
from checker.reviewing.naming import written
from checker.reviewing.slips import LIKELY, POSSIBLE, Slip
from checker.reviewing.worked import WorkedFormula, origin
from checker.units import WORDS

FEW = 12
"""The rows of a short table."""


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


def misinterpolated(formula: WorkedFormula, t: Term) -> Iterator[Slip]:
    """A tabulated value, in place of one between two."""
    try:
        xs = rows_at(formula.interp, t.args[1], lambda cell: int(cell.data.flat[0]))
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
            formula.say, f"reading {{own}} at the table's entry {side}, with no interpolation"
        )
        yield formula.slip(words, LIKELY, {t: rebuilt(t, place, *rest)}, (t.serial, "entry"))
    for end, inner in ((places[0], places[1]), (places[-1], places[-2])) if places[1:] else ():
        y, before = (rebuilt(t, term(place), *rest) for place in (end, inner))
        past = (rebuilt(x, x, op="let") - end) / (end - inner)
        line = where(past > 0, y + (y - before) * past, rebuilt(t, x, *rest))
        limit = "minimum" if end == places[0] else "upper limit"
        words = partial(formula.say, f"extrapolating {{own}} past its table, ignoring the {limit}")
        yield formula.slip(words, POSSIBLE, {t: line})
    for at in places:
        words = partial(_entry_words, formula, t, other := rebuilt(t, term(at), *rest), at)
        weight = 2 * LIKELY if len(places) < 4 else LIKELY
        yield formula.slip(words, weight * 0.7, {t: other}, (t.serial, "entry"))


def _figure(formula: WorkedFormula, t: Term) -> str:
    cell = formula.interp.cell(t)
    values = np.unique(cell.data)
    values = values[np.isfinite(values)]
    return f"{values[0]:.4g}" if len(values) == 1 else ""


def _entry_words(formula: WorkedFormula, t: Term, other: Term, at: float) -> str:
    place = written(formula.ev, formula.provision, formula.tidied(t.args[0]))
    figure = f" as {x}," if (x := _figure(formula, other)) else ""
    return f"reading {formula.own_name}{figure} from the table's entry for {place} = {at:g}"


def misread(formula: WorkedFormula, t: Term) -> Iterator[Slip]:
    """Another row or column of this table alone."""
    entries = [formula.interp.cell(t.args[0]).data.item()]
    for i, key in enumerate(t.args[1:], 1):
        own = [x for x in formula.interp.cell(key).distinct[0] if x]
        tables = [x for x in entries if isinstance(x, Mapping)]
        if not tables or len(tables[0]) > 10 * FEW:
            return
        entries = [table.get(x) for table in tables for x in own]
        few = len(tables[0]) <= FEW
        if key.op == "literal" and not few:
            continue
        for option, share in nearest(list(tables[0]), own):
            other = rebuilt(t, *t.args[:i], term(option), *t.args[i + 1 :])
            node = formula.node(key)
            one_column = any(x.op == "literal" for x in t.args[i + 1 :])
            weight = share * (POSSIBLE if one_column else 2 * LIKELY)
            weight *= 2 if formula.site.side == "limit" else 1
            if key.op == "literal" and i > 1:
                topic = formula.site.node.name.partition(".")[0]
                column = formula.ev.active(f"{topic}.{option}")
                if not column or column[0].kind in WORDS:
                    continue
                weight = POSSIBLE if formula.provision.role == "step" else LIKELY
            about = ("row", origin(formula.world, node).name if node else t.serial)
            words = partial(_row_words, formula, t, other, key, option, own)
            yield formula.slip(words, weight, {t: other}, about)


def _row_words(
    formula: WorkedFormula, t: Term, other: Term, key: Term, option: str, own: list[str]
) -> str:
    named = next((x for x in formula.terms if x.op == "let" and formula.bare(x.args[0]) is t), None)
    value = spelled(named.data[0]) if named is not None else formula.own_name
    ours = (
        f" in place of {spelled(own[0]) if key.op == 'literal' else own[0]}"
        if len(own) == 1
        else ""
    )
    figure = f" as {x}," if (x := _figure(formula, other)) else ""
    if key.op == "literal" and len(t.args) > 2:
        return f"taking the table's {spelled(option)}{ours}"
    if key.op == "literal":
        return f"reading {value}{figure} from the table's entry for {spelled(option)}{ours}"
    if named is None and x and not formula.is_result(t, formula.whole):
        return f"reading {x} from the table's row for {option}{ours}, in {value}"
    return f"reading {value}{figure} from the table's row for {option}{ours}"
