"""Sorts the stated numbers into the right ones, the root errors, and what follows from those."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import log
from statistics import median_low

from checker.engine.arrays import Scalar
from checker.reviewing.batch import Batch, Graph, Version
from checker.reviewing.claims import FEWEST_DIGITS, SIDES, TOLERANCE, Claim, status_of
from checker.reviewing.consequences import consequences
from checker.reviewing.declared import Declared, permitted_levels
from checker.reviewing.hints import Calculation, Cause, Context, Inquiry
from checker.reviewing.search import moved, share
from checker.reviewing.slips import EVERYDAY, Slip, said, scaled
from checker.reviewing.values import as_by_hand
from checker.terminal import progress
from checker.units import WORDS

_PARTS = (None, "demand", "limit", "ratio", "status")
_MOST_OPTIONS = 3
_UNDER_AN_OPTION = 0.006
_MOST_CARRIED, _MOST_CARRIED_FROM_A_TABLE = 0.1, 0.05
_LEAST_PART = 0.1
_ROUNDED = "given the rounding of earlier values"


class Tracer:
    def __init__(self, graph: Graph, claims: Sequence[Claim], rules: Sequence[str]) -> None:
        self.graph, self.rules, ev = graph, rules, graph.ev
        readings = [claim.read(ev) for claim in claims]
        rounded = (c for c, ours in zip(claims, readings, strict=True) if share(c.stated, ours.value))
        counts = [c.digits.count for c in rounded if c.digits.count]
        self.digits = max(median_low(counts) if counts else 3, FEWEST_DIGITS)
        self.claims = [self._as_meant(c, claims, x.value) for c, x in zip(claims, readings, strict=True)]
        self.ours = dict(zip(self.claims, readings, strict=True))
        carried = Batch(graph, [Version((), self.claims)])
        self.printed = {claim: self._from_parts(claim, carried) for claim in self.claims}
        """What each one's own earlier values give."""
        self.wrong: dict[Claim, Collection[Claim]] = {}
        """Each wrong number so far, with the errors that it comes from."""
        self.causes: dict[Claim, Cause] = {}
        self.allowances: dict[Claim, str] = {}
        """Why a number is right although it is not ours."""
        self.presumed: set[Claim] = set()
        """What is taken to follow from an error whose cause is unknown."""
        self._options: dict[Claim, Sequence[Slip]] = {}
        self._alone: dict[Claim, dict[Claim, Scalar | None]] = {}

    def _as_meant(self, claim: Claim, claims: Sequence[Claim], ours: Scalar | None) -> Claim:
        """Its final zeros count where the like figures have as many digits."""
        least = max(FEWEST_DIGITS, *(c.digits.count for c in claims if c.is_like(claim)))
        rounding = claim.digits.rounding(max(least, self.digits))
        if claim.stated == 1 and not claim.kind.us and self.digits > 2 and len(claims) > 2:
            rounding = min(rounding, 0.005)  # Among longer figures, it is a factor left out.
        return replace(claim, rounding=rounding, levels=permitted_levels(self.graph.ev, claim))

    def _earlier_parts(self, claim: Claim) -> dict[str, Claim]:
        """The stated demand and limit behind a stated ratio, and the ratio behind a verdict."""
        parts = {"ratio": SIDES, "status": (*SIDES, "ratio")}.get(claim.part or "")
        return {
            other.part: other
            for other in (self.claims if parts else ())
            if other.name == claim.name
            and other.part
            and other.part in (parts or ())
            and claim.said.subject.items() <= other.said.subject.items()
            and (claim.part == "status" or claim.said.subject == other.said.subject)
        }

    def _from_parts(self, claim: Claim, carried: Batch) -> Scalar | None:
        if not (parts := self._earlier_parts(claim)):
            return carried.read(claim)[0]
        one = next(iter(parts.values()))
        demand, limit = (
            parts[side].stated if side in parts else carried.read(replace(one, part=side))[0]
            for side in SIDES
        )
        ratio = parts["ratio"].stated if "ratio" in parts else None
        if ratio is None and isinstance(demand, float) and isinstance(limit, float) and limit:
            ratio = demand / limit
        return status_of(ratio) if isinstance(ratio, float) and claim.part == "status" else ratio

    def _movers(self, claim: Claim, among: Collection[Claim]) -> dict[Claim, float]:
        """Those whose stated values would change this one, each with its share of the change.

        For a verdict, that is the change in its ratio.
        """
        alone, ours = self._alone.get(claim, {}), self._ratio_or_value(claim)
        found = {c: share(x, ours) for c, x in alone.items() if c in among and moved(x, ours)}
        parts = self._earlier_parts(claim)
        if claim.part == "status" and parts:
            found = {c: x for c, x in found.items() if c.kind not in WORDS}
        for part, other in parts.items():
            if other in among:
                change = share(other.stated, self.ours[other].value)
                found[other] = -change if part == "limit" else change
        return found

    def _ratio_or_value(self, claim: Claim) -> Scalar | None:
        return claim.read(self.graph.ev, "ratio").value if claim.part == "status" else self.ours[claim].value

    def _roots(self, claim: Claim) -> set[Claim]:
        return {root for c in self._movers(claim, self.wrong) for root in self.wrong[c]}

    def pushes(self, root: Claim, claim: Claim) -> bool:
        """Whether a root error moves a number the way that it errs."""
        ours = self.ours[claim].value
        way = share(claim.stated, ours) if claim.part != "status" else 1 - 2 * claim.fits("pass")
        if root is claim:
            return way * share(claim.stated, self.printed[claim]) >= 0
        through = [c for c, roots in self.wrong.items() if root in roots and c is not claim]
        alone = [c for c in through if len(self.wrong[c]) == 1]
        movers = self._movers(claim, alone)
        if not movers and (mixed := self._movers(claim, through)):
            return any(way * x >= 0 and self.pushes(root, c) for c, x in mixed.items())
        return not movers or any(way * x >= 0 for x in movers.values())

    def _carried_too_short(self, claim: Claim, off: Collection[Claim]) -> bool:
        """Whether a figure that is right to its digits is too coarse for the use made of it."""
        ours = self.ours[claim].value
        tabulated = isinstance(ours, float) and not claim.kind.us and ours > 0.5 and abs(round(ours, 2) - ours) < 1e-9
        if abs(share(claim.stated, ours)) <= (_MOST_CARRIED_FROM_A_TABLE if tabulated else _MOST_CARRIED):
            return False
        users = [c for c in off if c.fits(self.printed[c]) and claim in self._movers(c, [claim])]
        if not users or (tabulated and self.digits > 2):
            return bool(users)
        raises = dict(consequences(self.graph, self.rules, [claim]))[claim].raises
        return False in (raises or {share(c.stated, self.ours[c].value) > 0 for c in users})

    def _permitted(self, claim: Claim) -> Sequence[Slip] | None:
        """The fewest of the code's options that give the number, and spoil no earlier one."""
        under = {claim.node, *self.graph.upstream(claim.node)}
        options = [o for o in self.declared.options if any(site.node in under for site in o.edits)]
        sets = [each for n in range(_MOST_OPTIONS) for each in combinations(options, n + 1)]
        carried = ([c for c in self.wrong if c.kind not in WORDS], self.claims)
        versions = [Context(each).version(stated) for each in sets for stated in carried]
        before = [c for c in self.claims if c.node in under and c.node != claim.node and c not in self.wrong and not c.is_about_another(claim)]
        found = self._under_options(tuple(options), len(self.wrong), versions, [claim, *before])
        fitting = (i for i, x in enumerate(found[claim]) if claim.fits(x, _UNDER_AN_OPTION))
        for i in fitting:
            agreed = all(c.fits(found[c][i]) or not c.fits(self.ours[c].value) for c in before)
            needed = not claim.fits(self.printed[claim]) if i % 2 else agreed
            if needed and self._each_tells(sets[i // 2], versions[i], claim):
                return sets[i // 2]
        return None

    def _each_tells(self, options: Sequence[Slip], version: Version, claim: Claim) -> bool:
        """Two options are not presumed where they only lead to a bound, as a slip would."""
        nudges = [dict.fromkeys(option.edits, scaled(0.98)) for option in options]
        versions = [version._replace(edits=[*version.edits, x]) for x in [{}, *nudges]]
        plain, *nudged = self.graph.readings(versions, [claim])[claim] if options[1:] else [None]
        return all(moved(x, plain) for x in nudged)

    def _under_options(self, options, n, versions, claims):
        if (options, n) not in self._batches:
            self._batches[options, n] = list(self.graph.batches(versions, {c.node for c in claims}))
        return {c: [x for b in self._batches[options, n] for x in b.read(c)] for c in claims}

    def _follows(self, claim: Claim) -> bool:
        """Whether it is what its own earlier values give, as printed or with more digits."""
        if claim.fits(self.printed[claim]):
            return True
        if not (movers := self._movers(claim, self.wrong)):
            return False
        errors = ((x, c, share(c.stated, self.ours[c].value)) for c, x in movers.items())
        slack = max((abs(x / error) * c.coarseness for x, c, error in errors if error), default=0)
        numbers = [c for c in self.wrong if c.kind not in WORDS]
        stated = (numbers, list(self.wrong), [c for c in self.claims if c not in self.wrong or c in numbers])
        readings = self.graph.readings([Version((), each) for each in stated], [claim])[claim]
        readings.append(self.printed[claim])
        return any(claim.fits(x, TOLERANCE + slack + claim.coarseness) for x in readings)

    def _in_proportion(self, claim: Claim) -> Claim | None:
        """An error by whose factor this number is off, which is one of its terms or its like.

        The other terms, which are not listed, then have that error too.
        """
        movers = self._movers(claim, self.causes)
        for root in (root for root in self.causes if not root.said.subject == claim.said.subject or root in movers):
            like = root.is_like(claim)
            theirs, ours = (self.printed[c] if like else self.ours[c].value for c in (root, claim))
            error = share(root.stated, theirs)
            if error and isinstance(ours, float) and (like or movers.get(root, 0) / error > _LEAST_PART):
                if claim.fits(ours * (1 + error), TOLERANCE + min(root.coarseness, abs(error) / 4)):
                    return root
        return None

    def _presumed(self, claim: Claim) -> Claim | None:
        """An error of unknown cause that is probably this number's too.

        Either the same step errs alike for another subject, or this one rests on subjects of that
        step which are not listed.
        """
        error = share(claim.stated, self.printed[claim])
        for root in (root for root, cause in self.causes.items() if not cause.words):
            theirs = share(root.stated, self.printed[root])
            if min(error, theirs) <= -1 or not (error and theirs):
                continue
            times = log(1 + error) / log(1 + theirs)
            if root.is_like(claim) and root.said.subject != claim.said.subject:
                keys = {k for k, x in root.said.subject.items() if claim.said.subject.get(k) != x}
                kin = [c for c in self.claims if c.is_like(claim) and not c.fits(self.printed[c])]
                tables = self.graph.ev.registry.table_of_axis
                apart = any(k in tables and not tables[k].order for k in keys)
                if not apart and (len(kin) > 2 or 0.5 < times < 2):
                    return root
            elif root.part is None and self._movers(claim, [root]) and 0 < times < 1.5:
                if any(k not in claim.said.subject for k in root.said.subject) and self._has_unlisted(root):
                    return root
        return None

    def _has_unlisted(self, root: Claim) -> bool:
        cell = self.graph.ev.cell(root.node)
        known = self.graph.ev.grid.full(cell.severity == 0, cell.axes).sum()
        return bool(known > sum(c.is_like(root) for c in self.claims))

    def _contexts(self, claim: Claim) -> Iterator[Context]:
        """The likeliest first."""
        under = {claim.node, *self.graph.upstream(claim.node)}

        def within(slips: Collection[Slip | None]) -> tuple[Slip, ...]:
            return tuple(s for s in dict.fromkeys(slips) if s and any(site.node in under for site in s.edits))

        taken = within([o for options in self._options.values() for o in options])
        slips = within([cause.slip for cause in self.causes.values() if cause.words])
        yield Context((*taken, *slips))
        if slips:
            yield Context(taken, 0.5)
        if taken:
            yield Context(slips, 0.3)
        for option in (o for o in within(self.declared.options) if o not in taken):
            yield Context((*taken, option, *slips), 0.1)

    def _settle(self, claim: Claim, later: Sequence[Claim]) -> None:
        roots = self._roots(claim)
        mending = {root for root, cause in self.causes.items() if claim in cause.mended}
        if claim.fits(self.printed[claim]) and roots:
            self.wrong[claim] = roots
        elif mending:
            self.wrong[claim] = roots | mending
        elif claim.fits(self.printed[claim]) and (earlier := list(self._movers(claim, self._options))):
            self._options[claim] = self._options[earlier[0]]
            self.allowances[claim] = self.allowances.get(earlier[0], _ROUNDED)
        elif options := self._permitted(claim):
            self._options[claim] = options
            self._allow(claim, roots, "by " + " and ".join(o.words() for o in options) + ", as the code permits")
        elif claim in self.allowances:
            self._allow(claim, roots, self.allowances[claim])
        elif self._follows(claim) and (roots or claim.part != "status"):
            self._allow(claim, roots, _ROUNDED)
        elif root := self._in_proportion(claim):
            self.wrong[claim] = {root, *roots}
        else:
            self._inquire(claim, later, roots)

    def _allow(self, claim: Claim, roots: set[Claim], why: str) -> None:
        if roots:
            self.wrong[claim] = roots
        else:
            self.allowances[claim] = why

    def _inquire(self, claim: Claim, later: Sequence[Claim], roots: set[Claim]) -> None:
        cause = Cause()
        if isinstance(claim.stated, float):
            numbers = [c for c in self.wrong if c.kind not in WORDS]
            taken = {c for each in self.causes.values() for c in each.mended}
            later = [c for c in later if c not in taken and c not in self.allowances]
            contexts = list(self._contexts(claim))
            words = [c for c in self.causes if c.kind in WORDS]
            cause = Inquiry(self.calculation, claim, numbers, contexts, [*later, *words], self.printed).cause()
        elif claim.part == "status" and claim.fits(self.printed[claim]):
            cause = Cause("the rounding of earlier values")
        if cause.slip and cause.slip.innocent:
            why = f"given {cause.words}".replace("given rounding", "after rounding")
            self.allowances.update(dict.fromkeys(cause.mended, why))
            self._allow(claim, roots, why)
        elif not cause.words and (root := self._presumed(claim)):
            self.presumed.add(claim)
            self.wrong[claim] = {root, *roots}
            self.causes[root] = self.causes[root]._replace(mended=[*self.causes[root].mended, *cause.mended])
        else:
            self.wrong[claim], self.causes[claim] = {claim}, cause
            for word in [c for c in self.causes if c in cause.mended]:
                del self.causes[word]
                self.wrong = {c: {claim if r is word else r for r in each} for c, each in self.wrong.items()}

    def _by_hand(self, claims: Sequence[Claim], off: Collection[Claim]) -> float:
        """The chance that it carries rounded figures, from how closely its right ones agree."""
        misses = [(c.miss(self.ours[c].value), c.coarseness) for c in claims if c not in off]
        beyond = [miss > 1.01 * rounding + 1e-4 for miss, rounding in misses if miss > 1e-9]
        return min((4 * sum(beyond) + 1) / (len(beyond) + 3), 1)

    def trace(self) -> None:
        """From the inputs up, so that roots come first."""
        judged = [c for c in self.claims if self.ours[c].value is not None]
        off = [c for c in judged if not c.fits(self.ours[c].value)]
        for claim in judged:
            ours = self.ours[claim].value
            if claim not in off and not replace(claim, levels={"": 1.0}).fits(ours):
                self.allowances[claim] = min(claim.levels, key=lambda w: abs(claim.levels[w] * ours - claim.stated))
        if not off:
            return
        under = {node for c in off for node in (c.node, *self.graph.upstream(c.node))}
        coarse = [c for c in judged if c not in off and abs(share(c.stated, self.ours[c].value)) > _MOST_CARRIED_FROM_A_TABLE and c not in self.allowances]
        sources = [c for c in [*off, *coarse] if c.value]
        ratios = [replace(c, part="ratio") if c.part == "status" else c for c in [*off, *coarse]]
        found = self.graph.readings([Version((), [c]) for c in sources], ratios)
        self._alone = {c: dict(zip(sources, found[r], strict=True)) for c, r in zip([*off, *coarse], ratios, strict=True)}
        self.declared = Declared(self.graph, frozenset(under))
        shortened = Slip(said("rounding each earlier step"), 3 * EVERYDAY, "by hand", as_by_hand(self.graph.ev, under), in_use=False, innocent=True)
        self.calculation = Calculation(self.graph, self.declared, judged, self.digits, self._by_hand(judged, off), shortened)
        self._batches = {}
        short = [c for c in coarse if self._carried_too_short(c, off)]
        for claim in short:
            object.__setattr__(claim, "rounding", 0.0)
        off += short
        off.sort(key=lambda c: (self.graph.depth(c.node), _PARTS.index(c.part)))
        for i, claim in enumerate(off):
            progress.doing(claim.name)
            self._settle(claim, off[i + 1 :])
            if claim in short and claim in self.causes and not self.causes[claim].words:
                self.causes[claim] = Cause("rounding it so far, which is too coarse to carry forward")
