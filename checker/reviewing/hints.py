"""Picks the slip that explains a wrong number, and only where the match is unlikely to be chance.

Among hundreds of slips, some come within 1% of anything. So a match is weighed: the closer it is,
the fewer likelier slips land nearby, and the more of the calculation's other wrong numbers it also
reproduces, the less it can be luck. A slip that would spoil a number which the calculation has
right is dropped, unless other numbers bear it out: each outweighs two that it spoils.
The everyday slips are few, so they are weighed against each other alone, and less strictly.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from math import isclose, prod

from checker.engine.arrays import Scalar
from checker.reviewing.claims import TOLERANCE, Claim
from checker.reviewing.slips import Slip, Slips

_NEARBY = 0.2
_CLOSEST = 0.001
_MOST_CHANCE = 0.02
_MOST_CHANCE_IF_COMMON = 0.1
_MOST_RIVALS = 2
_FOILED = 0.05
_SAME_FACTOR = 0.04
Readings = Mapping[Claim, Scalar | None]


def _miss(claim: Claim, reading: Scalar | None) -> float:
    """How far a reading is from the stated number, as a share of it."""
    if isinstance(reading, float) and isinstance(claim.stated, float) and claim.stated:
        return abs(reading / claim.stated - 1)
    return float("inf")


def _luck(claim: Claim, slip: Slip) -> float:
    """The chance that a slip which lands nearby lands this close."""
    return max(_miss(claim, slip.reading(claim)), _CLOSEST) / _NEARBY


def _lucks(claims: Sequence[Claim], slip: Slip, readings: Readings) -> list[float]:
    """One for each piece of evidence. Numbers that are off by the same factor are one piece.

    The first of them speaks for the rest, unless it has too few digits to tell.
    """
    groups: dict[float, list[Claim]] = {}
    for claim in claims:
        off = _miss(claim, readings[claim])
        same = (x for x in groups if isclose(1 + x, 1 + off, rel_tol=_SAME_FACTOR))
        groups.setdefault(next(same, off), []).append(claim)
    return [
        min(_luck(c, slip) for c in (group if group[0].rounding > TOLERANCE else group[:1]))
        for group in groups.values()
    ]


class _Evidence:
    """What the calculation's other numbers say for or against each slip, as they are tried."""

    def __init__(self, claim: Claim, claims: Sequence[Claim], slips: Slips) -> None:
        others = [c for c in claims if c is not claim and isinstance(c.stated, float)]
        self.claim = claim
        self.readings = {c: c.read(slips.stated).value for c in [claim, *others]}
        self.right = [c for c in others if c.fits(self.readings[c])]
        self.wrong = [c for c in others if c not in self.right and self.readings[c] is not None]
        self.nearby: dict[float, bool] = {}
        """What the slips so far have given near the number, and whether a common one did."""

    def mended(self, slip: Slip) -> list[Claim]:
        return [c for c in self.wrong if c.fits(slip.reading(c))]

    def bears_out(self, slip: Slip) -> bool:
        """Where a value is wrong for several subjects, the slip must explain most of them."""
        claim, reading = self.claim, slip.reading(self.claim)
        if not isinstance(reading, float) or reading == self.readings[claim]:
            return False
        if _miss(claim, reading) < _NEARBY:
            figure = float(f"{reading:.4g}")
            self.nearby[figure] = slip.common or self.nearby.get(figure, False)
        if not claim.fits(reading):
            return False
        if slip.foil and _miss(claim, slip.foil.reading(claim)) < _FOILED:
            return False
        mended = self.mended(slip)
        luck = prod(_lucks([claim, *mended], slip, self.readings))
        rivals = sum(self.nearby.values()) if slip.common else len(self.nearby)
        if rivals * luck > (_MOST_CHANCE_IF_COMMON if slip.common else _MOST_CHANCE):
            return False
        kin = [c for c in self.wrong if c.is_like(claim)]
        if 2 * (1 + sum(c in mended for c in kin)) <= 1 + len(kin):
            return False
        return sum(not c.fits(slip.reading(c)) for c in self.right) <= 2 * len(mended)


def likeliest(claim: Claim, claims: Sequence[Claim], slips: Slips) -> Slip | None:
    """Common slips that the numbers cannot tell from the likeliest are named beside it."""
    evidence = _Evidence(claim, claims, slips)
    found = {s.words: s for s in slips.simple(claim) if evidence.bears_out(s)}.values()
    if not found:
        return next(filter(evidence.bears_out, slips.further(claim)), None)
    mended = {slip.words: len(evidence.mended(slip)) for slip in found}
    first, *rest = (slip for slip in found if mended[slip.words] == max(mended.values()))
    close = max(_miss(claim, first.reading(claim)) + _CLOSEST, claim.rounding)
    rivals = [s.words for s in rest if s.common and _miss(claim, s.reading(claim)) <= close]
    return replace(first, words=", or by ".join([first.words, *rivals[:_MOST_RIVALS]]))
