"""Weighs each slip that comes near a wrong number, by all that the calculation states.

A slip has a likelihood beforehand. That grows with how closely it gives the number, and the other
wrong numbers, and shrinks if it would spoil right ones.
"""

from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from math import hypot, isclose, isfinite, log, pi
from typing import NamedTuple

from checker.engine.arrays import Scalar
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Version, read_all
from checker.reviewing.calculation import Calculation
from checker.reviewing.claims import TOLERANCE, Claim, moved, share
from checker.reviewing.search import Search
from checker.reviewing.slips import Slip

UNKNOWN, _KNOWN, _ROUNDED = 0.25, 0.75, 0.5
"""How likely a cause is beforehand to be none of our slips, one of them, or a rounded figure."""
_CLOSENESS = ((0.0003, 0.85, 0.2), (0.002, 0.1, 0.3), (0.007, 0.045, 0.4), (0.02, 0.005, 0.1))
"""How far beyond its rounding a number lies from the slip that made it, and how often: in a
calculation that carries every digit, and in one that carries rounded figures."""
_NEAR = 0.03
_BY_ROUNDING = 0.005
"""How closely rounding must give a number, to excuse it."""
_SPREAD = 0.3
_LEAST_WEIGHT = 10.0
_MOST_FOR_A_SECOND, _MOST_FOR_A_THIRD = 12, 100
"""What further numbers add to the odds. Among so many slips, one often meets two by chance."""
_MOST_TRIED = 60
_CONTRADICTED, _PARTLY_USED = 0.03, 0.4
_KIN_LEFT, _MOVED_LEFT = 0.03, 0.3


class Context(NamedTuple):
    """What else the calculation does that we do not: options that it takes, and earlier slips."""

    slips: tuple[Slip, ...] = ()
    chance: float = 1.0
    presumed: Slip | None = None
    """An option among them that no other number shows."""

    def version(self, carried: Collection[Claim], *more: Slip) -> Version:
        return Version([slip.edits for slip in (*self.slips, *more)], carried)


@dataclass(eq=False)
class Guess:
    slip: Slip
    context: Context
    prior: float
    readings: dict[Claim, list[Scalar | None]] = field(default_factory=dict)
    """With the earlier wrong values carried, with every stated one, and perhaps all rounded."""
    mended: list[Claim] = field(default_factory=list)
    """The other wrong numbers that it gives."""
    whole: bool = False
    """Whether every number that it touches bears it out."""
    score: float = 0.0

    @property
    def misused(self) -> set[Node]:
        """The values that may be listed rightly, although it changes them."""
        return {site.node for site in self.slip.edits if self.slip.in_use or self.slip.innocent}


def log_error(claim: Claim, reading: Scalar | None) -> float:
    """The logarithm of the stated number over a reading. One of another sign is far off."""
    ratio = 1 + share(claim.stated, reading)
    return log(ratio) if isinstance(reading, float) and reading and 0 < ratio < 1e300 else 3.0


def by_chance(error: float) -> float:
    """The density of that error, where its cause is unknown."""
    return 1 / (pi * _SPREAD * (1 + (error / _SPREAD) ** 2))


class Inquiry:
    """Into the cause of one wrong number."""

    def __init__(
        self,
        calculation: Calculation,
        claim: Claim,
        contexts: Sequence[Context],
        earlier: Collection[Claim],
        later: Collection[Claim],
    ) -> None:
        """`earlier` are wrong numbers that it may rest on, and `later` are yet unexplained."""
        self.calculation, self.graph, self.claim = calculation, calculation.graph, claim
        self.contexts, self.earlier = contexts, list(earlier)
        self.search = Search(self.graph, claim, contexts[0].version(self.earlier))
        self.loose = 4 if calculation.digits < 3 else 1
        self.tolerance = TOLERANCE * self.loose**0.5 * (1 + calculation.by_hand / 2)
        self.rounded = [calculation.shortened] if calculation.by_hand > 0.4 else []
        self.unsettled = [c for c in later if not c.fits(calculation.printed[c])]
        """The later numbers whose own steps are wrong."""
        self.spoiled = [c for c in later if c.fits(calculation.printed[c])]
        self.right = [c for c in calculation.judged if c not in (claim, *earlier, *later)]
        self.plain = {c: self.search.world.read(c)[0] for c in (claim, *later)}
        self.noise = 0.0
        """What the rounding of unlisted values usually does to the number, as a share."""
        self._weight = _LEAST_WEIGHT
        self._shifts = self._context_shifts()

    def _versions(self, context: Context, every: Sequence[Claim], *slips: Slip) -> list[Version]:
        rounded = (context.version(every, *slips, each) for each in self.rounded)
        return [context.version(self.earlier, *slips), context.version(every, *slips), *rounded]

    def _context_shifts(self) -> dict[float, Context]:
        """What each context does to the number."""
        pairs = [(c, x) for c in self.contexts for x in self._versions(c, self.calculation.judged)]
        readings = read_all(self.graph, [version for _, version in pairs], [self.claim])[self.claim]
        shifts = [round(1 + share(x, self.search.own), 6) for x in readings]
        return dict(zip(shifts[::-1], (context for context, _ in pairs[::-1]), strict=True))

    def _own_readings(self, slips: Iterable[Slip]) -> Iterable[tuple[Slip, float, bool]]:
        """Each slip that moves the number, with what it gives and whether it spoils a step."""
        claim, search, under = self.claim, self.search, self.graph.upstream(self.claim.node)
        worked = {slip: edits for slip in slips if (edits := search.worked_out(slip)) is not None}
        steps = [c for c in self.right if c.node in under and not c.is_about_another(claim)]
        steps = [c for c in steps if c.fits(search.world.read(c)[0])]
        found = search.read(list(worked.values()), [claim, *steps])
        for i, slip in enumerate(worked):
            if isinstance(reading := found[claim][i], float) and isfinite(reading):
                reading *= (slip.factor and slip.factor(claim)) or 1
                edited = {site.node for site in slip.edits} if slip.in_use else ()
                kept = (c.node in edited or c.fits(found[c][i], 2 * TOLERANCE) for c in steps)
                if moved(reading, search.own):
                    yield slip, reading, not all(kept)

    def near(self, slips: Iterable[Slip]) -> list[Guess]:
        """Those that come near, each with its share of all that could be this number's cause."""
        claim, own, found = self.claim, self.search.own, {}
        window = _NEAR * (1 + len(self.rounded)) + claim.coarseness
        weights: dict[bool, dict[Hashable, float]] = {True: {}, False: {}}
        for slip, reading, spoils in self._own_readings(slips):
            usual = f"{self.calculation.digits} digits"
            if slip.innocent and isinstance(slip.about, tuple) and slip.about[0] == usual:
                self.noise = hypot(self.noise, share(reading, own))
            if reading and not isclose(
                reading, own if isinstance(own, float) else 0, rel_tol=0.005
            ):
                each, key = weights[slip.innocent], (slip.about, f"{reading:.5g}")
                each[key] = max(each.get(key, 0), slip.weight * (0.1 if spoils else 1))
            for shift, context in self._shifts.items():
                # An option may also undo a part of the slip, as G = 0.85 does of a wrong exposure.
                if claim.miss(reading * shift) <= window + _NEAR * bool(context.presumed):
                    found[slip, context] = Guess(slip, context, slip.weight * context.chance)
        self._weight = max(self._weight, sum(weights[False].values()))
        rounding = _ROUNDED / max(sum(weights[True].values()), _LEAST_WEIGHT)
        for guess in found.values():
            guess.prior *= rounding if guess.slip.innocent else _KNOWN / self._weight
        return list(found.values())

    def _read(self, guesses: Sequence[Guess], claims: Sequence[Claim]) -> None:
        """A guess has no reading of a claim that it cannot touch."""
        edited = {site.node for guess in guesses for site in guess.slip.edits}
        scaled = [g.slip.factor for g in guesses if g.slip.factor]
        claims = [
            c
            for c in claims
            if not edited.isdisjoint(self.graph.under(c.node))
            or (c not in self.right and any(factor(c) for factor in scaled))
        ]
        versions, n = [], 2 + len(self.rounded)
        for guess in guesses:
            misused = {c for c in self.right if c.node in guess.misused}
            every = [c for c in self.calculation.judged if c not in misused]
            versions += self._versions(guess.context, every, guess.slip)
        for claim, readings in read_all(self.graph, versions, claims).items():
            for i, guess in enumerate(guesses):
                factor = guess.slip.factor
                x = (factor and claim not in self.right and factor(claim)) or 1
                guess.readings[claim] = [
                    min(x * each, each, key=claim.miss) if isinstance(each, float) else each
                    for each in readings[n * i : n * (i + 1)]
                ]

    def _odds(self, claim: Claim, guess: Guess) -> float:
        """How much likelier the stated number is under a guess than by chance."""
        misses, p = [claim.miss(x) for x in guess.readings.get(claim, ())], self.calculation.by_hand
        miss = min(misses[:2], default=1.0)
        if guess.slip.innocent and not any(
            claim.fits(x, _BY_ROUNDING) for x in guess.readings.get(claim, ())
        ):
            return 0.0
        rounding = claim.coarseness
        if miss < 1e-9:  # A short figure that is met exactly was not rounded.
            rounding = min(rounding, 2 * 0.1**self.calculation.digits)
        widths = ((rounding + self.loose * x, a + p * (b - a)) for x, a, b in _CLOSENESS)
        density = sum(often / (2 * width) for width, often in widths if miss <= width)
        if min(misses[2:], default=1.0) <= claim.coarseness + _CLOSENESS[1][0]:
            density = max(density, p / (2 * _NEAR))  # Rounding makes many slips give one number.
        return density / by_chance(log_error(claim, self.plain[claim]))

    def _fits(self, claim: Claim, guess: Guess) -> bool:
        readings = guess.readings.get(claim, [self.calculation.printed[claim]])
        return any(claim.fits(x, self.tolerance + claim.coarseness) for x in readings)

    def _moves(self, claim: Claim, guess: Guess) -> bool:
        reading, plain = guess.readings.get(claim, [self.plain[claim]])[0], self.plain[claim]
        return abs(share(reading, plain)) > TOLERANCE / 2 or (
            moved(reading, plain) and not share(reading, plain)
        )

    def _evidence(self, guess: Guess, free: bool) -> float:
        """Numbers that are off by one factor are one piece, for which the most precise speaks.

        A free factor was chosen to give the first.
        """
        pieces: dict[float, list[Claim]] = {}
        for claim in (self.claim, *(c for c in guess.mended if c in self.unsettled)):
            error, reach = (
                log_error(claim, self.plain[claim]),
                2 * self.tolerance + claim.coarseness,
            )
            same = (x for x, (one, *_) in pieces.items() if abs(x - error) < reach + one.coarseness)
            if isinstance(claim.stated, float):
                pieces.setdefault(next(same, error), []).append(claim)
        first, *more = (
            self._odds(min(each, key=lambda c: c.coarseness * (1 if c is self.claim else 2)), guess)
            for each in pieces.values()
        )
        total = 1.0 if free else first
        for i, odds in enumerate(more):
            total *= min(max(odds, 1), _MOST_FOR_A_THIRD if i else _MOST_FOR_A_SECOND)
        return total

    def _hold_to_the_wrong(self, guess: Guess, free: bool) -> None:
        """A wrong number that it leaves needs a second cause."""
        later = (*self.unsettled, *self.spoiled)
        guess.mended = [c for c in later if self._moves(c, guess) and self._fits(c, guess)]
        alike = [c for c in self.unsettled if c.is_like(self.claim) and self._moves(c, guess)]
        if 3 * sum(c in guess.mended for c in alike) < len(alike):  # It meets a few by chance.
            guess.mended = [c for c in guess.mended if c not in alike]
        guess.score = guess.prior * self._evidence(guess, free)
        left = [c for c in self.unsettled if c not in guess.mended]
        kin = sum(c.is_like(self.claim) for c in left)
        guess.whole = not kin and not any(self._moves(c, guess) for c in left)
        if kin > sum(c.is_like(self.claim) for c in guess.mended):
            guess.score *= _KIN_LEFT
        elif not guess.whole:
            guess.score *= _MOVED_LEFT

    def _hold_to_the_right(self, guess: Guess) -> None:
        """It may have been made for this subject alone, or in this one use of a value."""
        claim, printed, under = (
            self.claim,
            self.calculation.printed,
            self.graph.under(self.claim.node),
        )
        sound = (c for c in (*self.right, *self.spoiled) if c.fits(printed[c]))
        sound = (c for c in sound if not self.calculation.parts(c))
        spoiled = [c for c in sound if c.node not in guess.misused and not self._fits(c, guess)]
        beside = (c for c in spoiled if not c.is_about_another(claim))
        here = {c.name for c in beside if not guess.misused or c.node in under}
        guess.score *= (
            _CONTRADICTED ** min(len(here), 2) if here else _PARTLY_USED if spoiled else 1
        )
        guess.whole &= not here

    def weighed(self, guesses: list[Guess], free: bool = False) -> list[Guess]:
        """The hopeless ones are dropped at each step, since each costs more than the last."""
        self._read(guesses, [self.claim])
        for guess in guesses:
            guess.score = guess.prior * (free or self._odds(self.claim, guess))
        guesses = sorted((g for g in guesses if g.score), key=lambda g: -g.score)[:_MOST_TRIED]
        self._read(guesses, [*self.unsettled, *self.spoiled])
        for guess in guesses:
            self._hold_to_the_wrong(guess, free)
        least = max([UNKNOWN, *(guess.score / 1000 for guess in guesses)]) / 100
        guesses = [guess for guess in guesses if guess.score > least]
        self._read(guesses, self.right)
        for guess in guesses:
            self._hold_to_the_right(guess)
        return guesses

    def are_twins(self, a: Guess, b: Guess) -> bool:
        """Whether the calculation's wrong numbers cannot tell them apart."""
        if a.mended != b.mended or a.slip.innocent != b.slip.innocent:
            return False
        pairs = ((a.readings[c][0], b.readings[c][0]) for c in (self.claim, *a.mended))
        return all(x == y or 0 < abs(share(x, y)) < 1e-4 for x, y in pairs)
