"""Weighs the slips against each other, and against a cause that nobody has thought of.

Among hundreds of slips, some come within 1% of anything. So each has a likelihood beforehand, which
grows with how closely it gives the wrong number, and the calculation's other wrong numbers, and
shrinks if it would spoil right ones. A hint is given only if what it names holds nearly all of it.
"""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from math import exp, hypot, isclose, log, pi, sqrt
from typing import NamedTuple

from checker.engine.arrays import Scalar
from checker.reviewing.batch import Graph, Version
from checker.reviewing.claims import TOLERANCE, Claim
from checker.reviewing.declared import Declared
from checker.reviewing.naming import joined
from checker.reviewing.search import Search, moved
from checker.reviewing.slips import Slip
from checker.reviewing.values import whole_editions

_UNKNOWN, _KNOWN, _ROUNDED = 0.25, 0.75, 0.5
"""How likely a cause is to be none of our slips, one of them, or a rounded figure, beforehand."""
_SURE = 0.9
_MOST_NAMED = 3
_RIVAL, _TWIN = 0.11, 0.3
_LEAST_TOTAL = 10.0
_NEAR = 0.03
_SPREAD = 0.3
_CLOSENESS = ((0.0003, 0.85, 0.2), (0.002, 0.1, 0.3), (0.007, 0.045, 0.4), (0.02, 0.005, 0.1))
"""How far beyond its rounding a number lies from the slip that made it, and how often: in a
calculation that carries every digit, and in one that carries rounded figures."""
_MOST_TRIED = 60


class Context(NamedTuple):
    """What else the calculation does that we do not: options that it takes, and earlier slips."""

    slips: tuple[Slip, ...] = ()
    chance: float = 1.0

    def version(self, carried: Collection[Claim], *more: Slip) -> Version:
        return Version([slip.edits for slip in (*self.slips, *more)], carried)


@dataclass(eq=False)
class Guess:
    slip: Slip
    context: Context
    prior: float
    readings: dict[Claim, list[Scalar | None]] = field(default_factory=dict)
    mended: list[Claim] = field(default_factory=list)
    """The other wrong numbers that it gives."""
    score: float = 0.0


class Cause(NamedTuple):
    words: str = ""
    """Nothing where no slip is sure enough to name."""
    slip: Slip | None = None
    mended: Collection[Claim] = ()


@dataclass
class Calculation:
    """All that is stated, and how far it has been understood."""

    graph: Graph
    declared: Declared
    claims: Sequence[Claim]
    digits: float
    """How many significant digits it usually prints."""
    by_hand: float
    """The chance that it carries rounded figures."""
    shortened: Slip
    """Rounds each step as that is usually written."""
    audits: dict[str, object] = field(default_factory=dict)


def _error(claim: Claim, reading: Scalar | None) -> float:
    """The logarithm of the stated number over a reading."""
    a, b = claim.stated, reading
    if not (isinstance(a, float) and isinstance(b, float) and a * b > 0 and abs(b) < 1e300):
        return 3.0
    return log(a / b)


def _mass(twins: Sequence[Guess]) -> float:
    """Slips that give the same numbers are mostly one mistake, made at different steps."""
    return twins[0].score + _TWIN * sum(guess.score for guess in twins[1:])


def _by_chance(error: float) -> float:
    """The density of that error, where its cause is unknown."""
    return 1 / (pi * _SPREAD * (1 + (error / _SPREAD) ** 2))


class Inquiry:
    """Into the cause of one wrong number."""

    def __init__(
        self,
        calculation: Calculation,
        claim: Claim,
        wrong: Collection[Claim],
        contexts: Sequence[Context],
        unsettled: Collection[Claim],
        printed: Mapping[Claim, Scalar | None],
    ) -> None:
        """`wrong` are the earlier wrong numbers, and `unsettled` the later ones."""
        self.calculation, self.graph, self.claim = calculation, calculation.graph, claim
        self.carried, self.contexts, self.printed = list(wrong), contexts, printed
        self.search = Search(self.graph, claim, contexts[0].version(self.carried))
        self.loose = 4 if calculation.digits < 3 else 1
        self.tolerance = TOLERANCE * self.loose**0.5 * (1 + calculation.by_hand / 2)
        self.rounded = [calculation.shortened] if calculation.by_hand > 0.4 else []
        self.unsettled = [c for c in unsettled if not c.fits(printed[c])]
        """The later numbers whose own steps are wrong."""
        self.spoiled = [c for c in unsettled if c.fits(printed[c])]
        self.right = [c for c in calculation.claims if c is not claim and c not in wrong and c not in unsettled]
        self.plain = {c: self.search.world.read(c)[0] for c in (claim, *self.unsettled)}
        self.noise = 0.0
        """What the rounding of unlisted values usually does to the number, as a share."""

    def _screened(self, slips: Sequence[Slip]) -> list[Guess]:
        """Those that come near, with their share of all that could be this number's cause."""
        claim, own, search = self.claim, self.search.own, self.search
        worked = {slip: edits for slip in slips if (edits := search.worked_out(slip)) is not None}
        under = self.graph.upstream(claim.node)
        before = [c for c in self.right if c.node in under and not c.is_about_another(claim)]
        before = [c for c in before if c.fits(search.world.read(c)[0])]
        found = search.read(list(worked.values()), [claim, *before])
        shifts = self._shifts()
        weights: dict[Hashable, float] = {}
        near, noise = [], 0.0
        for i, slip in enumerate(worked):
            reading = found[claim][i]
            if slip.factor and isinstance(reading, float):
                reading *= slip.factor(claim) or 1
            if not (isinstance(reading, float) and isinstance(own, float) and moved(reading, own)):
                continue
            edited = {site.node for site in slip.edits} if slip.in_use else ()
            spoils = any(not c.fits(found[c][i], 2 * TOLERANCE) for c in before if c.node not in edited)
            if slip.innocent and len(slip.edits) == 1 and own and f"to {self.calculation.digits:.0f} digits" in slip.words():
                noise = hypot(noise, reading / own - 1)
            if reading and abs(reading - own) > TOLERANCE * abs(own) / 2:
                key = (slip.innocent, slip.about, f"{reading:.5g}")
                if DEBUG > 1 and slip.weight >= .25 and key not in weights and not spoils and not slip.innocent: print(f'      {slip.weight:.2f} {reading/own:.3f}', slip.words())
                weights[key] = max(weights.get(key, 0), slip.weight * (0.1 if spoils else 1))
            for context, shift in shifts:
                if claim.miss(reading * shift) <= _NEAR * (1 + len(self.rounded)) + claim.coarseness:
                    near.append(Guess(slip, context, slip.weight * context.chance))
        self.noise = max(self.noise, noise)
        totals = {x: sum(w for key, w in weights.items() if key[0] == x) for x in (True, False)}  # type: ignore[index]
        self.total = max(getattr(self, "total", _LEAST_TOTAL), totals[False])
        for guess in near:
            guess.prior *= _ROUNDED / max(totals[True], _LEAST_TOTAL) if guess.slip.innocent else _KNOWN / self.total
        return near

    def _versions(self, context: Context, every: Sequence[Claim], *slips: Slip) -> list[Version]:
        """With the earlier wrong values carried, with every stated one, and with all rounded."""
        rounded = (context.version(every, *slips, each) for each in self.rounded)
        return [context.version(self.carried, *slips), context.version(every, *slips), *rounded]

    def _shifts(self) -> list[tuple[Context, float]]:
        """What each context does to the number, with the stated values carried or not."""
        claim, own = self.claim, self.search.own
        versions = [x for c in self.contexts for x in self._versions(c, self.calculation.claims)]
        readings = iter(self.graph.readings(versions, [claim])[claim])
        found: dict[float, Context] = {}
        for context in self.contexts:
            for x in [next(readings) for _ in range(2 + len(self.rounded))]:
                if isinstance(x, float) and isinstance(own, float):
                    found.setdefault(round(x / own, 6) if own else 1.0, context)
        return [(context, shift) for shift, context in found.items()]

    def _read(self, guesses: Sequence[Guess], claims: Sequence[Claim]) -> None:
        """With only the earlier wrong values carried, and with all that are stated."""
        versions = []
        for guess in guesses:
            edited = {site.node for site in guess.slip.edits} if guess.slip.in_use else ()
            every = [c for c in self.calculation.claims if c.node not in edited or c not in self.right]
            versions += self._versions(guess.context, every, guess.slip)
        n = 2 + len(self.rounded)
        for claim, readings in self.graph.readings(versions, claims).items():
            for i, guess in enumerate(guesses):
                pair = readings[n * i : n * (i + 1)]
                if x := guess.slip.factor and claim not in self.right and guess.slip.factor(claim):
                    pair = [min((x * each, each), key=claim.miss) if isinstance(each, float) else each for each in pair]
                guess.readings[claim] = pair

    def _odds(self, claim: Claim, guess: Guess) -> float:
        """How much likelier the stated number is under a guess than by chance."""
        misses = [claim.miss(x) for x in guess.readings[claim]]
        miss = min(misses[:2], default=1.0)
        p = self.calculation.by_hand
        widths = ((claim.coarseness + self.loose * x, a + p * (b - a)) for x, a, b in _CLOSENESS)
        density = sum(share / (2 * width) for width, share in widths if miss <= width)
        if min(misses[2:], default=1.0) <= claim.coarseness + _CLOSENESS[1][0]:
            density = max(density, p / (2 * _NEAR))  # Rounding makes many slips give one number.
        return density / _by_chance(_error(claim, self.plain[claim]))

    def _fits(self, claim: Claim, guess: Guess) -> bool:
        return any(claim.fits(x, self.tolerance + claim.coarseness) for x in guess.readings[claim])

    def _evidence(self, guess: Guess, free: bool = False) -> float:
        """Numbers that are off by one factor are one piece, for which the most precise speaks."""
        pieces: dict[float, list[Claim]] = {}
        for claim in (self.claim, *(c for c in guess.mended if c in self.plain and isinstance(c.stated, float))):
            error = _error(claim, self.plain[claim])
            same = (x for x, (first, *_) in pieces.items() if abs(x - error) < self.tolerance * 2 + first.coarseness + claim.coarseness)
            pieces.setdefault(next(same, error), []).append(claim)
        odds = [
            self._odds(min(piece, key=lambda c: c.coarseness * (1 if c is self.claim else 2)), guess)
            for piece in pieces.values()
        ]
        total = 1.0 if free else odds[0]
        for more in odds[1:]:
            total *= min(max(more, 1), 12)
        return total

    def _weigh(self, guess: Guess, free: bool = False) -> None:
        claim, slip = self.claim, guess.slip
        guess.mended = [c for c in (*self.unsettled, *self.spoiled) if self._fits(c, guess)]
        guess.score = guess.prior * self._evidence(guess, free)
        edited = {site.node for site in slip.edits} if slip.in_use else ()
        spoiled = [
            c
            for c in (*self.right, *self.spoiled)
            if c in guess.readings and c.node not in edited and c.fits(self.printed[c]) and not self._fits(c, guess)
        ]
        under = self.graph.upstream(claim.node)
        beside = [c for c in spoiled if not c.is_about_another(claim)]
        here = {c.name for c in beside if not slip.in_use or c.node in under or c.name == claim.name}
        guess.score *= 0.03 ** min(len(here), 2) * (0.4 if spoiled and not here else 1)
        left = [c for c in self.unsettled if c not in guess.mended]
        kin = sum(c.is_like(claim) for c in left)
        if kin > sum(c.is_like(claim) for c in guess.mended):
            guess.score *= 0.03
        elif kin or any(moved(guess.readings[c][0] if guess.readings[c] else None, self.plain[c]) for c in left):
            guess.score *= 0.2
        elif left:
            guess.score *= 0.5

    def _weighed(self, guesses: list[Guess], free: bool = False) -> list[Guess]:
        self._read(guesses, [self.claim])
        guesses = list({(g.slip, g.context): g for g in guesses if free or self._odds(self.claim, g)}.values())
        guesses.sort(key=lambda g: -g.prior * (free or self._odds(self.claim, g)))
        del guesses[_MOST_TRIED:]
        edited = {site.node for g in guesses for site in g.slip.edits}
        touched = [c for c in self.right if c.node in edited or not edited.isdisjoint(self.graph.upstream(c.node))]
        self._read(guesses, [*self.unsettled, *self.spoiled, *touched])
        for guess in guesses:
            self._weigh(guess, free)
        return guesses

    def _twins(self, a: Guess, b: Guess) -> bool:
        """Whether the calculation's wrong numbers cannot tell them apart."""
        pairs = ((a.readings[c][:1], b.readings[c][:1]) for c in (self.claim, *a.mended))
        return a.mended == b.mended and all(
            x == y or (isinstance(x, float) and isinstance(y, float) and isclose(x, y, rel_tol=1e-4))
            for first, second in pairs
            for x, y in zip(first, second, strict=False)
        )

    def _named(self, guesses: list[Guess]) -> Cause | None:
        best: dict[Hashable, Guess] = {}
        for guess in sorted(guesses, key=lambda g: -g.score):
            best.setdefault(guess.slip.about, guess)
        ranked = list(best.values())
        error, width = _error(self.claim, self.search.own), hypot(self.noise, self.claim.coarseness / 2)
        drift = 2 * exp(-((error / width) ** 2) / 2) / (width * sqrt(2 * pi)) / _by_chance(error) if width and self.noise else 0
        classes: list[list[Guess]] = []
        for guess in ranked:
            same = (each for each in classes if self._twins(each[0], guess) and each[0].slip.innocent == guess.slip.innocent)
            if (found := next(same, None)) is None:
                classes.append(found := [])
            found.append(guess)
        total = _UNKNOWN + drift + sum(_mass(each) for each in classes)
        innocent = [g for g in ranked if g.slip.innocent]
        if drift + sum(_mass(each) for each in classes if each[0].slip.innocent) > total / 2:
            if innocent and innocent[0].score > drift:
                return Cause(innocent[0].slip.words(), innocent[0].slip, innocent[0].mended)
            return Cause("the rounding of earlier values", Slip(str, 0, None, innocent=True))
        firsts = [each[0] for each in classes]
        rivals = [g for g in ranked if not g.slip.innocent and g.score > _RIVAL * ranked[0].score]
        rivals = list({g.slip.words(): g for g in reversed(rivals)}.values())
        named = sorted(rivals, key=lambda g: -g.score * (3 if g in firsts else 1))[:_MOST_NAMED]
        named.sort(key=lambda g: -g.score)
        held = 0.0
        said = {g.slip.words() for g in named}
        for each in classes:
            told = sum(g.score for g in each if g.score > _RIVAL**2 * ranked[0].score and g.slip.words() in said)
            untold = sum(g.score for g in each) - told
            held += _mass(each) - _TWIN * untold / 3 if told > 1.5 * untold else 0
        if DEBUG:
            print("==", self.claim.name, self.claim.said.subject, f"held {held / total:.2f} W {self.total:.0f} drift {drift:.2g}")
            for g in list(best.values())[:1]: print('   left',[(c.name,c.said.subject,c.stated,g.readings[c]) for c in self.unsettled if c not in g.mended][:2])
            for g in list(best.values())[:5]:
                print(f"   {g.score:.3g} p {g.prior:.2g} mends {len(g.mended)}/{len(self.unsettled)+len(self.spoiled)} miss {min(map(self.claim.miss,g.readings[self.claim])):.4f}", g.slip.words(), [s.words() for s in g.context.slips])
        LOG.append((held / total, bool(named)))
        if held < _SURE * total:
            return None
        words = joined(g.slip.words() + self.search.figures(g.slip) for g in named)
        alike = (g for g in guesses if any(g.slip.about == n.slip.about for n in named))
        mended = {c for g in alike if g.score > named[0].score / 100 for c in g.mended}
        return Cause(words, named[0].slip, mended)

    def cause(self) -> Cause:
        calculation = self.calculation
        guesses = self._weighed(self._screened([*self.search.slips(calculation.declared), calculation.shortened]))
        if found := self._named(guesses):
            return found
        if self.unsettled:
            editions = whole_editions(self.graph.ev, self.claim, calculation.audits)  # type: ignore[arg-type]
            guesses += self._weighed(self._screened(list(editions)))
            if found := self._named(guesses):
                return found
            shared = {n for c in self.unsettled for n in (c.node, *self.graph.upstream(c.node))}
            nodes = [n for n in self.search.numbers if n in shared and self.graph.ev.names.kind(n) not in WORDS]
            free = [Guess(slip, self.contexts[0], _UNKNOWN / 5) for slip in self.search.free_factors(nodes)]
            guesses += self._weighed(free, free=True)
        likely = [g for g in guesses if g.score > _UNKNOWN / 100 and not g.slip.innocent]
        best = max(likely, key=lambda g: (len(g.mended), g.score), default=None)
        return Cause("", best.slip, best.mended) if best else Cause()


import os
LOG = []
DEBUG = int(os.environ.get("RDEBUG", 0))
from checker.units import WORDS
