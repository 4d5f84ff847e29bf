"""Whether a number that is not ours is right by something that the code permits."""

from collections.abc import Collection, Sequence
from itertools import combinations

from checker.reviewing.batch import Version, read_all
from checker.reviewing.calculation import Calculation
from checker.reviewing.claims import Claim, moved
from checker.reviewing.inquiry import Context
from checker.reviewing.slips import Slip, scaled
from checker.units import WORDS

_MOST_AT_ONCE = 3
_TOLERANCE = 0.006
"""Less than for our own figure, since there are several to meet by chance."""


def _each_tells(
    calculation: Calculation, options: Sequence[Slip], version: Version, claim: Claim
) -> bool:
    """Two options are not presumed where they only lead to a bound, as a slip would."""
    nudges = [{}, *(dict.fromkeys(option.edits, scaled(0.98)) for option in options)]
    versions = [version._replace(edits=[*version.edits, nudge]) for nudge in nudges]
    plain, *nudged = read_all(calculation.graph, versions, [claim])[claim]
    return all(moved(x, plain) for x in nudged)


def _right_steps(calculation: Calculation, claim: Claim) -> list[Claim]:
    under = calculation.graph.upstream(claim.node)
    steps = (c for c in calculation.judged if c.node in under and not c.is_about_another(claim))
    return [c for c in steps if c.fits(calculation.ours[c])]


def uncontradicted(calculation: Calculation, claim: Claim, options: Sequence[Slip]) -> list[Slip]:
    """Those that the calculation may have taken, for all that the number's listed steps show."""
    steps = _right_steps(calculation, claim)
    found = read_all(calculation.graph, [Version([option.edits]) for option in options], steps)
    return [x for i, x in enumerate(options) if all(c.fits(found[c][i]) for c in steps)]


def permitted(calculation: Calculation, claim: Claim, wrong: Collection[Claim]) -> Sequence[Slip]:
    """The fewest options that give the number, and contradict none of its listed steps."""
    graph = calculation.graph
    under = graph.under(claim.node)
    options = [option for option in calculation.declared.options if option.touches(under)]
    sets = [each for n in range(_MOST_AT_ONCE) for each in combinations(options, n + 1)]
    stated = ([c for c in wrong if c.kind not in WORDS], calculation.judged)
    versions = [Context(each).version(carried) for each in sets for carried in stated]
    steps = _right_steps(calculation, claim)
    found = read_all(graph, versions, [claim, *steps])
    for i in (i for i, x in enumerate(found[claim]) if claim.fits(x, _TOLERANCE)):
        each, as_printed = sets[i // 2], i % 2
        if as_printed and claim.fits(calculation.printed[claim]):
            continue
        agreed = as_printed or all(c.fits(found[c][i]) for c in steps)
        if agreed and (len(each) == 1 or _each_tells(calculation, each, versions[i], claim)):
            return each
    return ()
