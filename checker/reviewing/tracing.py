"""Sorts the stated numbers into the right ones, the root errors, and what follows from those."""

from collections.abc import Collection, Iterable, Iterator, Sequence

from checker.reviewing.batch import Site, Version, read_all
from checker.reviewing.calculation import SLIGHT_ROUNDING, Calculation
from checker.reviewing.claims import TOLERANCE, Claim, share
from checker.reviewing.consequences import consequences
from checker.reviewing.hints import Cause, cause_of
from checker.reviewing.inquiry import Context, Inquiry, log_error
from checker.reviewing.options import permitted, uncontradicted
from checker.reviewing.slips import Slip, scaled
from checker.terminal import progress
from checker.units import WORDS

_PARTS = (None, "demand", "limit", "ratio", "status")
_MOST_CARRIED = 0.1
_LEAST_PART = 0.1
_PRESUMED_ERRORS = 5
_MOST_FAILURES = 3
"""After so many errors of one value that no slip explains, no more are looked into."""
_ROUNDED = "given the rounding of earlier values"


class Tracer:
    def __init__(self, calculation: Calculation, rules: Sequence[str]) -> None:
        self.calculation, self.graph, self.rules = calculation, calculation.graph, rules
        self.ours, self.printed = calculation.ours, calculation.printed
        self.wrong: dict[Claim, Collection[Claim]] = {}
        """Each wrong number so far, with the errors that it comes from."""
        self.causes: dict[Claim, Cause] = {}
        self.allowances: dict[Claim, str] = {}
        """Why a number is right although it is not ours."""
        self.presumed: set[Claim] = set()
        """What is taken to follow from an error whose cause is unknown."""
        self._options: dict[Claim, Sequence[Slip]] = {}

    def trace(self) -> None:
        """From the inputs up, so that roots come first."""
        calculation = self.calculation
        short = [claim for claim in calculation.coarse if self._is_too_short(claim)]
        for claim in (c for c in calculation.judged if c not in (*calculation.off, *short)):
            if why := claim.allowance(self.ours[claim]):
                self.allowances[claim] = why
        off = sorted(
            [*calculation.off, *short],
            key=lambda c: (self.graph.depth(c.node), _PARTS.index(c.part)),
        )
        for i, claim in enumerate(off):
            progress.doing(claim.name)
            if claim in short:
                self.wrong[claim] = {claim}
                self.causes[claim] = Cause("rounding it, too coarsely to be carried forward")
            else:
                self._settle(claim, off[i + 1 :])

    def _is_too_short(self, claim: Claim) -> bool:
        """Whether a figure that is right to its digits is too coarse for the use made of it.

        That is a tabulated factor among longer figures, or one that errs on the unsafe side.
        """
        calculation, ours = self.calculation, self.ours[claim]
        tabulated = isinstance(ours, float) and not claim.kind.us and ours > 0.5
        tabulated = tabulated and f"{ours:.2f}0000" == f"{ours:.6f}"
        if abs(share(claim.stated, ours)) <= (SLIGHT_ROUNDING if tabulated else _MOST_CARRIED):
            return False
        users = [c for c in calculation.off if c.fits(self.printed[c])]
        users = [c for c in users if calculation.movers(c, [claim])]
        if not users or (tabulated and calculation.digits > 2):
            return bool(users)
        raises = dict(consequences(self.graph, self.rules, [claim]))[claim].raises
        return False in (raises or {share(c.stated, self.ours[c]) > 0 for c in users})

    def _roots(self, claim: Claim) -> set[Claim]:
        """The errors behind each wrong number that changes this one.

        A wrong class counts only where it was acted on, and not just named.
        """
        movers = self.calculation.movers(claim, self.wrong)
        unclassed = self.calculation.unclassed[claim]
        acted_on = claim.fits(self.printed[claim]) and not claim.fits(unclassed)
        used = (c for c in movers if acted_on or c.kind not in WORDS)
        return {root for c in used for root in self.wrong[c]}

    def _settle(self, claim: Claim, later: Sequence[Claim]) -> None:
        movers, as_printed = self.calculation.movers, claim.fits(self.printed[claim])
        roots = self._roots(claim)
        mending = {root for root in self.causes if self._mends(root, claim)}
        if as_printed and roots:
            self.wrong[claim] = roots
        elif mending:
            self.wrong[claim] = roots | mending
            self.presumed.update([] if any(self.causes[r].words for r in mending) else [claim])
        elif as_printed and (earlier := next(iter(movers(claim, self._options)), None)):
            self._allow(claim, roots, self._options[earlier])
        elif options := permitted(self.calculation, claim, self.wrong):
            self._allow(claim, roots, options)
        elif claim in self.allowances or (
            self._follows(claim) and (roots or claim.part != "status")
        ):
            self._allow(claim, roots, self.allowances.get(claim, _ROUNDED))
        elif root := self._in_proportion(claim):
            self.wrong[claim] = {root, *roots}
        else:
            self._inquire(claim, later, roots)

    def _mends(self, root: Claim, claim: Claim) -> bool:
        """A cause with no name is not carried from one member or frame to another."""
        cause = self.causes[root]
        return claim in cause.mended and bool(cause.words or not self._apart(claim, root))

    def _apart(self, a: Claim, b: Claim) -> bool:
        """Whether they are about two rows of a table that has no order, as levels have."""
        tables = self.graph.ev.registry.table_of_axis
        keys = (k for k, x in b.said.subject.items() if a.said.subject.get(k, x) != x)
        return any(k in tables and not tables[k].order for k in keys)

    def _allow(self, claim: Claim, roots: set[Claim], why: str | Sequence[Slip]) -> None:
        """Its own step is right."""
        if not isinstance(why, str):
            self._options[claim] = why
            why = f"by {' and '.join(option.words() for option in why)}, as the code permits"
        if roots:
            self.wrong[claim] = roots
        else:
            self.allowances[claim] = why

    def _follows(self, claim: Claim) -> bool:
        """Whether it is what its own earlier values give, as printed or with more digits."""
        if claim.fits(self.printed[claim]):
            return True
        if not (movers := self.calculation.movers(claim, self.wrong)):
            return False
        errors = ((x, c, share(c.stated, self.ours[c])) for c, x in movers.items())
        slack = max((abs(x / error) * c.coarseness for x, c, error in errors if error), default=0)
        numbers = [c for c in self.wrong if c.kind not in WORDS]
        versions = [Version((), self.wrong), Version((), numbers)]
        readings = [*read_all(self.graph, versions, [claim])[claim], self.printed[claim]]
        return any(claim.fits(x, max(TOLERANCE, slack + claim.coarseness)) for x in readings)

    def _in_proportion(self, claim: Claim) -> Claim | None:
        """An error by whose factor this number is off, which is its like or one of its terms.

        The other terms, which are not listed, then have that error too.
        """
        movers = self.calculation.movers(claim, self.causes)
        few = sum(root.is_like(claim) for root in self.causes) <= _MOST_FAILURES
        for root in self.causes:  # Among many errors, some are alike by chance.
            like = few and root.is_like(claim) and root.said.subject != claim.said.subject
            theirs, ours = ((self.printed if like else self.ours)[c] for c in (root, claim))
            error = share(root.stated, theirs)
            if not (error and isinstance(ours, float)):
                continue
            term = movers.get(root, 0) / error > _LEAST_PART and claim.coarseness < SLIGHT_ROUNDING
            tolerance = TOLERANCE + min(root.coarseness, abs(error) / 4)
            if (like or term) and claim.fits(ours * (1 + error), tolerance):
                return root
        return None

    def _presumed(self, claim: Claim) -> Claim | None:
        """An error of unknown cause that is probably this number's too."""
        unknown = (root for root, cause in self.causes.items() if not cause.words)
        numbers = (root for root in unknown if isinstance(root.stated, float))
        return next(
            (r for r in numbers if self._errs_alike(claim, r) or self._rests_on_its_like(claim, r)),
            None,
        )

    def _errs_alike(self, claim: Claim, root: Claim) -> bool:
        """Whether the same step is wrong for another level or direction, or for many."""
        if not root.is_like(claim) or root.said.subject == claim.said.subject:
            return False
        if self._apart(claim, root):
            return False
        kin = (c for c in self.calculation.off if c.is_like(claim) and c is not claim)
        errors = [log_error(c, self.printed[c]) for c in kin if not c.fits(self.printed[c])]
        a, b = (log_error(c, self.printed[c]) for c in (claim, root))
        if b != 0 and 0.5 < a / b < 2:
            return True
        # A wrong distribution errs by a different share at each level, but none stands out.
        spread = max(errors, default=0) - min(errors, default=0)
        return len(errors) > 1 and min(errors) - 2 * spread <= a <= max(errors) + 2 * spread

    def _rests_on_its_like(self, claim: Claim, root: Claim) -> bool:
        """Whether a like error in the root's unlisted subjects could give the number."""
        own = self.printed[claim]
        if root.part or root.node not in self.graph.upstream(claim.node):
            return False
        edits = {Site(root.node): scaled(1 + share(root.stated, self.printed[root]))}
        (reading,) = read_all(self.graph, [Version([edits], self.calculation.judged)], [claim])[
            claim
        ]
        reach = share(reading, own)
        return abs(reach) > TOLERANCE and 0 < share(claim.stated, own) / reach < 2

    def _contexts(self, claim: Claim) -> Iterator[Context]:
        """The likeliest first."""
        under = self.graph.under(claim.node)

        def within(slips: Iterable[Slip | None]) -> tuple[Slip, ...]:
            return tuple(slip for slip in dict.fromkeys(slips) if slip and slip.touches(under))

        taken = within(option for options in self._options.values() for option in options)
        slips = within(cause.slip for cause in self.causes.values() if cause.words)
        yield Context((*taken, *slips))
        if slips:
            yield Context(taken, 0.5)
        if taken:
            yield Context(slips, 0.3)
        others = [o for o in within(self.calculation.declared.options) if o not in taken]
        for option in uncontradicted(self.calculation, claim, others):
            yield Context((*taken, option, *slips), 0.3, option)

    def _cause(self, claim: Claim, later: Sequence[Claim], errors: int) -> Cause:
        """A letter, a verdict or a zero has none of its own: too many changes would give it."""
        failures = sum(c.is_like(claim) and not each.words for c, each in self.causes.items())
        if claim.stated == 0 or failures >= _MOST_FAILURES:
            return Cause()
        if not isinstance(claim.stated, float):
            rounded = claim.part == "status" and claim.fits(self.printed[claim])
            return Cause("the rounding of earlier values" * rounded)
        known = {*self.allowances, *(c for cause in self.causes.values() for c in cause.mended)}
        later = [
            *(c for c in later if c not in known),
            *(c for c in self.causes if c.kind in WORDS),
        ]
        numbers = [c for c in self.wrong if c.kind not in WORDS]
        inquiry = Inquiry(self.calculation, claim, list(self._contexts(claim)), numbers, later)
        return cause_of(inquiry, errors)

    def _inquire(self, claim: Claim, later: Sequence[Claim], roots: set[Claim]) -> None:
        root = self._presumed(claim) if isinstance(claim.stated, float) else None
        unexplained = [
            c for c, cause in self.causes.items() if not cause.words and c.kind not in WORDS
        ]
        cause = self._cause(claim, later, _PRESUMED_ERRORS if root else len(unexplained))
        again = next((c for c, each in self.causes.items() if each.mistakes & cause.mistakes), None)
        if cause.innocent:
            self.allowances.update(dict.fromkeys(cause.mended, cause.words or _ROUNDED))
            self._allow(claim, roots, cause.words or _ROUNDED)
        elif root := again or (None if cause.words else root):
            self.presumed.update([] if again else [claim])
            self.wrong[claim] = {root, *roots}
            mended = [*self.causes[root].mended, *cause.mended]
            self.causes[root] = self.causes[root]._replace(mended=mended)
        else:
            self.wrong[claim], self.causes[claim] = {claim}, cause
            for word in [c for c in self.causes if c in cause.mended]:
                del self.causes[word]
                for c, each in self.wrong.items():
                    self.wrong[c] = {claim if root is word else root for root in each}

    def pushes(self, root: Claim, claim: Claim) -> bool:
        """Whether a root error moves a number, or a verdict, the way that it errs."""
        if claim.part == "status":
            way = -1.0 if claim.fits("pass") else 1.0
        else:
            way = share(claim.stated, self.ours[claim])
        if root is claim:
            return way * share(claim.stated, self.printed[claim]) >= 0
        through = [c for c, roots in self.wrong.items() if root in roots and c is not claim]
        movers = self.calculation.movers(claim, through)
        if alone := [x for c, x in movers.items() if len(self.wrong[c]) == 1]:
            return any(way * x >= 0 for x in alone)
        return not movers or any((way * x >= 0) == self.pushes(root, c) for c, x in movers.items())
