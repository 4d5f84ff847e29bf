"""The stated numbers as a whole: how they were printed, and what each one's earlier values give."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property
from statistics import median_low

from checker.engine.arrays import Scalar
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Batch, Version, read_all
from checker.reviewing.claims import FEWEST_DIGITS, SIDES, Claim, is_load, moved, share, status_of
from checker.reviewing.declared import Declared, permitted_levels
from checker.reviewing.graph import Graph
from checker.reviewing.rounding import by_hand
from checker.reviewing.slips import Slip
from checker.units import WORDS, scale

SLIGHT_ROUNDING = 0.05
_EARLIER = {"ratio": SIDES, "status": (*SIDES, "ratio")}


class Calculation:
    def __init__(self, ev: Evaluation, claims: Sequence[Claim]) -> None:
        self.ev, self.graph = ev, Graph(ev)
        readings = [claim.read(ev) for claim in claims]
        pairs = list(zip(claims, readings, strict=True))
        counts = [c.digits.significant for c, ours in pairs if moved(c.stated, ours.value)]
        self.digits = max(median_low([*filter(None, counts)] or [3]), FEWEST_DIGITS)
        """How many significant digits it usually prints."""
        longest = {
            (c.name, c.part): c.digits.significant
            for c in sorted(claims, key=lambda c: c.digits.significant)
        }
        self.claims = [
            self._as_meant(claim, ours.value, longest[claim.name, claim.part], len(claims))
            for claim, ours in pairs
        ]
        self._alike: dict[tuple[str, str | None], list[Claim]] = {}
        for claim in self.claims:
            self._alike.setdefault((claim.name, claim.part), []).append(claim)
        self.readings = dict(zip(self.claims, readings, strict=True))
        self.ours = {claim: reading.value for claim, reading in self.readings.items()}
        self.judged = [claim for claim in self.claims if self.ours[claim] is not None]
        self.off = [claim for claim in self.judged if not claim.fits(self.ours[claim])]
        self.coarse = [
            claim
            for claim in self.judged
            if claim not in self.off
            and (claim.miss(self.ours[claim]) if claim.stated else self.ours[claim] != 0)
            > SLIGHT_ROUNDING
        ]
        """Those that are right only to their few digits."""
        self.printed = self._carrying(self.claims)
        """What each one's own earlier values give."""
        named = [claim for claim in self.off if claim.kind in WORDS and claim.value]
        self.unclassed = self.printed
        """The same without the wrong classes, which may have been named and not acted on."""
        if named:
            self.unclassed = self._carrying([c for c in self.claims if c not in named])
            for claim, x in self.unclassed.items():
                if claim.fits(x) or self.printed[claim] is None:
                    self.printed[claim] = x
        self.editions: dict[str, Evaluation] = {}

    def _carrying(self, stated: Sequence[Claim]) -> dict[Claim, Scalar | None]:
        carried = Batch(self.graph, [Version((), stated)])
        return {claim: self._from_earlier(claim, carried) for claim in self.claims}

    def _as_meant(self, claim: Claim, ours: Scalar | None, longest: int, count: int) -> Claim:
        """Some short figures are exact, and were not rounded."""
        # The zeros that end a whole number count, where the other figures have as many digits.
        rounding = claim.digits.rounding(max(self.digits, longest))
        if not claim.kind.us:  # A factor of 1 is 1.0. Among longer figures, it is 1.00.
            left_out = claim.stated in (0, 1) and self.digits > 2 and count > 2
            rounding = min(rounding, 0.005 if left_out else max(0.05, rounding / 10))
        if claim.stated == 0 and not is_load(claim.kind):
            rounding = min(rounding, 0.005 * scale(claim.kind.unit(self.ev.system)))
        if claim.node.origin == "input" and isinstance(ours, float) and claim.kind.us:
            typed = ours / scale(claim.kind.unit(self.ev.system))
            if not moved(float(f"{typed:.3g}"), typed):  # It is copied, as 115 mph is.
                rounding = min(rounding, 0.005 * abs(ours))
        return replace(claim, rounding=rounding, levels=permitted_levels(self.ev, claim))

    def parts(self, claim: Claim) -> dict[str, Claim]:
        """The stated demand and limit behind a stated ratio, and the ratio behind a verdict."""
        parts = _EARLIER.get(claim.part or "", ())
        return {
            part: other
            for part in parts
            for other in self._alike.get((claim.name, part), ())
            if claim.said.subject.items() <= other.said.subject.items()
            and (claim.part == "status" or claim.said.subject == other.said.subject)
        }

    def _from_earlier(self, claim: Claim, carried: Batch) -> Scalar | None:
        if not (parts := self.parts(claim)):
            return carried.read(claim)[0] if carried.reaches(claim.node) else self.ours[claim]
        one = next(iter(parts.values()))
        demand, limit = (
            parts[side].stated if side in parts else carried.read(replace(one, part=side))[0]
            for side in SIDES
        )
        ratio = parts["ratio"].stated if "ratio" in parts else None
        if ratio is None and isinstance(demand, float) and isinstance(limit, float) and limit:
            ratio = demand / limit
        return status_of(ratio) if isinstance(ratio, float) and claim.part == "status" else ratio

    @cached_property
    def _alone(self) -> dict[Claim, dict[Claim, float]]:
        """For each doubtful number, the others that change it, with the change as a share."""
        sources = [claim for claim in (*self.off, *self.coarse) if claim.value]
        ratios = [replace(c, part="ratio") if c.part == "status" else c for c in self.off]
        versions = [Version(), *(Version((), [claim]) for claim in sources)]
        found = read_all(self.graph, versions, ratios)
        return {
            claim: {c: share(x, ours) for c, x in zip(sources, each, strict=True) if moved(x, ours)}
            for claim, (ours, *each) in zip(self.off, found.values(), strict=True)
        }

    def movers(self, claim: Claim, among: Collection[Claim]) -> dict[Claim, float]:
        """Those whose stated values would change this one, or a verdict's ratio, and how much."""
        found = {c: x for c, x in self._alone.get(claim, {}).items() if c in among}
        parts = self.parts(claim)
        if claim.part == "status" and parts:
            found = {c: x for c, x in found.items() if c.kind not in WORDS}
        for part, other in parts.items():
            if other in among:
                change = share(other.stated, self.ours[other])
                found[other] = -change if part == "limit" else change
        return found

    @cached_property
    def _under(self) -> frozenset[Node]:
        return frozenset().union(*(self.graph.under(c.node) for c in (*self.off, *self.coarse)))

    @cached_property
    def declared(self) -> Declared:
        return Declared(self.graph, self._under)

    @cached_property
    def shortened(self) -> Slip:
        return by_hand(self.ev, self._under)

    @cached_property
    def by_hand(self) -> float:
        """The chance that it carries rounded figures, from how closely its right ones agree."""
        misses = ((c.miss(self.ours[c]), c.coarseness) for c in self.judged if c not in self.off)
        beyond = [miss > 1.01 * rounding + 1e-4 for miss, rounding in misses if miss > 1e-9]
        return min((4 * sum(beyond) + 1) / (len(beyond) + 3), 1)
