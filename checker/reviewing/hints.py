"""Names the cause of a wrong number, and only where that is nearly sure.

Among hundreds of slips, some come within 1% of anything. So what a hint names must hold nine tenths
of the likelihood, against the other slips and against a cause that nobody has thought of.
"""

from collections.abc import Collection, Hashable, Sequence
from math import exp, hypot, pi, sqrt
from typing import NamedTuple

from checker.engine.rulebook.names import Node
from checker.reviewing.claims import Claim
from checker.reviewing.editions import whole_editions
from checker.reviewing.inquiry import UNKNOWN, Guess, Inquiry, by_chance, log_error
from checker.reviewing.naming import joined, symbol_of
from checker.reviewing.slips import Slip

_SURE = 0.9
_MOST_NAMED = 3
_RIVALS = (0.11, 0.05)
"""The share of the likeliest slip's likelihood from which another is named beside it. The first
that makes the hint sure enough is taken."""
_TWIN = 0.3
_MOST_DOUBT = 1
_MOST_DRIFT = 0.04


class Cause(NamedTuple):
    words: str = ""
    """Nothing where no slip is sure enough to name."""
    slip: Slip | None = None
    mended: Collection[Claim] = ()
    innocent: bool = False
    mistakes: frozenset[Hashable] = frozenset()
    """What its slips are about, where one of them could be made again in another value."""


def _mass(twins: Sequence[Guess]) -> float:
    """Slips that give the same numbers are mostly one mistake, made at different steps."""
    return twins[0].score + _TWIN * sum(guess.score for guess in twins[1:])


def _says_again(inquiry: Inquiry, first: Slip, twin: Slip) -> bool:
    """Whether a twin is that slip in other words, or in a step that only the program has."""
    if first.declared and first.edits.keys() == twin.edits.keys():
        return True
    ev = inquiry.graph.ev

    def is_unwritten(node: Node) -> bool:
        found = ev.active(node.name)
        return bool(found and found[0].role == "step" and not symbol_of(ev, node))

    nodes = [site.node for site in twin.edits]
    return bool(nodes) and not twin.declared and all(map(is_unwritten, nodes))


def _classes(inquiry: Inquiry, guesses: Sequence[Guess]) -> list[list[Guess]]:
    """The likeliest way to make each mistake, with those that give the same numbers together."""
    best: dict[Hashable, Guess] = {}
    for guess in sorted(guesses, key=lambda g: -g.score):
        best.setdefault(guess.slip.about, guess)
    classes: list[list[Guess]] = []
    for guess in best.values():
        twins = next((each for each in classes if inquiry.are_twins(each[0], guess)), None)
        if twins is None:
            classes.append([guess])
        elif not _says_again(inquiry, twins[0].slip, guess.slip):
            twins.append(guess)
    return classes


def _drift(inquiry: Inquiry) -> float:
    """The likelihood that the number is right, and has only gathered many small roundings."""
    error = log_error(inquiry.claim, inquiry.search.own)
    coarseness = inquiry.claim.coarseness
    width = hypot(inquiry.noise, coarseness / 2)
    if not inquiry.noise or abs(error) > min(2 * inquiry.noise, _MOST_DRIFT) + coarseness:
        return 0.0
    return 2 * exp(-((error / width) ** 2) / 2) / (width * sqrt(2 * pi)) / by_chance(error)


def _named(classes: Sequence[Sequence[Guess]], rival: float) -> tuple[list[Guess], float]:
    """The slips to name, and the likelihood that they hold."""
    top = max((each[0].score for each in classes), default=0)
    ranked = sorted(
        ((g.score * (1 if i else 3), g) for each in classes for i, g in enumerate(each)),
        key=lambda pair: -pair[0],
    )
    named: dict[str, Guess] = {}
    for _, guess in ranked:
        if guess.score > rival * top and len(named) < _MOST_NAMED:
            named.setdefault(guess.slip.words(), guess)
    held = 0.0
    for each in classes:
        told = sum(g.score for g in each if g.score > top / 100 and g.slip.words() in named)
        untold = sum(g.score for g in each) - told
        if told and each[0].slip.declared:  # Many slips lead to one bound, and this one names it.
            held += _mass(each)
        elif told > 1.5 * untold:
            held += _mass(each) - _TWIN * untold / 3
    return sorted(named.values(), key=lambda g: -g.score), held


def _unknown(inquiry: Inquiry, best: Guess, errors: int) -> float:
    """The more separate errors a calculation has, the fewer of them are everyday slips."""
    left = {c.name for c in inquiry.unsettled if c not in best.mended}
    return UNKNOWN * (1 + 1.5 * errors + min(len(left - {inquiry.claim.name}), _MOST_DOUBT))


def _sure(inquiry: Inquiry, guesses: Sequence[Guess], errors: int) -> Cause | None:
    classes, drift = _classes(inquiry, guesses), _drift(inquiry)
    rounded = [each for each in classes if each[0].slip.innocent]
    total = drift + sum(map(_mass, classes))
    if 2 * (drift + sum(map(_mass, rounded))) > total + UNKNOWN:
        if rounded and (best := rounded[0][0]).score > drift:
            option = best.context.presumed
            words = f"by {option.words()}, as the code permits, " if option else ""
            words += f"after {best.slip.words()}"
            return Cause(words, best.slip, best.mended, innocent=True)
        return Cause(innocent=True)
    for rival in _RIVALS:
        named, held = _named([each for each in classes if each not in rounded], rival)
        if named and held >= _SURE * (total + _unknown(inquiry, named[0], errors)):
            break
    else:
        return None
    words = joined(g.slip.words() + inquiry.search.figures(g.slip) for g in named)
    alike = (g for g in guesses if any(g.slip.about == each.slip.about for each in named))
    mended = {c for g in alike if g.score > named[0].score / 100 for c in g.mended}
    mistakes = (g.slip.about for g in named if isinstance(g.slip.about, tuple) or g.slip.declared)
    return Cause(words, named[0].slip, mended, mistakes=frozenset(mistakes))


def cause_of(inquiry: Inquiry, errors: int) -> Cause:
    """`errors` counts the calculation's earlier errors that no slip explains.

    Without a name, the cause may still show which other numbers it spoils.
    """
    calculation, search = inquiry.calculation, inquiry.search
    slips = [*search.slips(calculation.declared), calculation.shortened]
    guesses = inquiry.weighed(inquiry.near(slips))
    found = _sure(inquiry, guesses, errors)
    left = [c for c in inquiry.unsettled if not found or c not in found.mended]
    if not left and (found or errors):
        return found or Cause()
    editions = whole_editions(calculation.ev, inquiry.claim, calculation.editions)
    guesses += inquiry.weighed(inquiry.near(editions))
    if sure := [cause for cause in (found, _sure(inquiry, guesses, errors)) if cause]:
        return max(sure, key=lambda cause: len(cause.mended))
    shared = frozenset().union(*(inquiry.graph.under(c.node) for c in inquiry.unsettled))
    factors = search.free_factors([node for node in search.numbers if node in shared])
    guesses += inquiry.weighed([Guess(x, inquiry.contexts[0], UNKNOWN / 5) for x in factors], True)
    likely = (g for g in guesses if g.whole and not g.slip.innocent and g.score > UNKNOWN / 100)
    best = max(likely, key=lambda g: (len(g.mended), g.score), default=None)
    return Cause("", best.slip, best.mended) if best else Cause()
