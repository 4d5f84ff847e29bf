"""Lays each check of the altered building beside the same check of the building as first built."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from math import isinf, isnan, nan
from typing import Any

from .both import SAME, Both, Key, Subject, exceeds, growth, key_of
from .covered import FROM_FORCES, GRAVITY, LATERAL, MARGINS, Covered
from .doubts import Doubts
from .effects import Load, load_on
from .identity import Identity

_LAPSED = "It has a capacity as first built, and none as altered; give one"
_TENSION = "existing.in_tension"
Places = Mapping[str, Mapping[str, float]]


@dataclass
class Pair:
    """One check of one element."""

    subject: Subject
    rule: str
    label: str
    lateral: bool
    strength: bool = True
    removed: bool = False
    before: float = nan
    after: float = nan
    figures_before: str = ""
    figures_after: str = ""
    unjudged: str = ""
    """Why its own check could not pass."""
    close: str = ""
    """Why its own check has too little room to spare."""
    doubted: str = ""
    """Why its change may be greater than it seems."""
    new: str = ""
    """Why it has no allowance."""
    stronger: bool = False
    load: Load = field(default_factory=Load)


def _elsewhere(pair: Pair, now: Places, then: Places, allowance: float) -> None:
    """An overstress at one place, or in one sense, is no cover for another's."""
    most = max(1 + allowance, (1 + SAME) * growth(pair.before, pair.after))
    for place, ratios in now.items():
        if not exceeds(after := max(ratios.values()), 1):
            continue
        if place not in then:
            pair.doubted = pair.doubted or f"As first built it has no results for this: {place}"
            continue
        changes = [(place, max(then[place].values()), after)]
        passed = (x for x, ratio in then[place].items() if x in ratios and not exceeds(ratio, 1))
        newly = (x for x in passed if exceeds(ratios[x], 1))
        changes += [(", ".join(filter(None, (place, x))), then[place][x], ratios[x]) for x in newly]
        for at, a, b in changes:
            if exceeds(growth(a, b), most):
                text = f"one of its ratios grows from {a:.3f} to {b:.3f} ({at})"
                pair.new = pair.new or text.removesuffix(" ()")


class Pairing:
    def __init__(self, both: Both) -> None:
        self.both, self.identity, self.doubts = both, Identity(both), Doubts(both)

    def _paired(self, pair: Pair, after: Any, old: Sequence[Any]) -> None:
        pair.after, pair.figures_after = after.value, after.figures
        pair.unjudged, pair.close = after.doubt, after.close
        pair.new = self.identity.why_new(pair.subject)
        if not old:
            pair.new = pair.new or "it had no such check as first built, under these combinations"
            return
        before = min(old, key=lambda x: -1 if isnan(x.value) else x.value)
        pair.before, pair.figures_before = before.value, before.figures
        pair.doubted = after.doubt or max(x.doubt for x in old)
        if (story := before.subject.get("level")) != pair.subject.get("level"):
            pair.figures_before += f", in the story below {story}"
        if isinf(before.value):
            pair.new = pair.new or "it had no capacity as first built"

    def _doubt(self, pair: Pair) -> None:
        table, member = FROM_FORCES.get(pair.rule.partition(".")[0]), pair.subject.get("member")
        if table and self.both.texts("beams.analysed")[0].get(member or "") != "False":
            unchanged, stale = self.doubts.unanalysed(table)
            if unchanged:
                pair.before, pair.doubted, pair.unjudged = nan, unchanged, pair.unjudged or stale
            pair.doubted = pair.doubted or self.doubts.analysis
        if pair.lateral:
            pair.doubted = pair.doubted or self.doubts.lateral
        if pair.lateral and pair.rule == "steel.interaction":
            grown = growth(pair.before, pair.after)
            pair.doubted = pair.doubted or self.doubts.sway(key_of(pair.subject), grown)

    def _overstressed(self, covered: Covered, pairs: Sequence[Pair], lateral: bool) -> None:
        """What matters only to an element that needs its allowance."""
        failing = {key_of(x.subject): x for x in pairs if exceeds(x.after, 1) and not x.new}
        if not failing or covered.per:
            return
        earlier = {key: self.identity.was(x.subject) for key, x in failing.items()}
        wanted = {old for keys in earlier.values() for old in keys}
        now = self.both.now.places(covered.rule, covered.where, failing, MARGINS)
        then = self.both.then.places(covered.rule, covered.where, wanted, MARGINS)
        limits = self.both.read(covered.rule, "", covered.where, "limit")
        allowance = self.both.on_ratio if lateral else self.both.on_load
        for key, pair in failing.items():
            for old in (old for old in earlier[key] if old in then):
                _elsewhere(pair, now[key], then[old], allowance)
                if covered.rule == "steel.interaction":
                    a, b = (x.get(key) for x in self.both.read(_TENSION, "member", covered.where))
                    ends = ({"in tension": {"": x.value if x else 0}} for x in (a, b))
                    _elsewhere(pair, next(ends), next(ends), allowance)
                gain = growth(limits[1][old].value, limits[0][key].value)
                pair.stronger |= exceeds(gain, 1 + allowance)

    def _pairs(self, covered: Covered, lateral: bool) -> Iterator[Pair]:
        now, then = self.both.read(covered.rule, covered.per, covered.where)
        named = (covered.rule, covered.label, lateral, covered.strength)
        pairs, taken = [], set[Key]()
        for after in now.values():
            taken.update(was := self.identity.was(after.subject))
            pairs.append(pair := Pair(after.subject, *named))
            self._paired(pair, after, [then[key] for key in was] if then.keys() >= {*was} else [])
            self._doubt(pair)
        self._overstressed(covered, pairs, lateral)
        yield from (pair for pair in pairs if pair.after or pair.unjudged)
        for before in (x for key, x in then.items() if key not in taken and x.value):
            gone = self.identity.is_gone(before.subject)
            if covered.strength and (gone or not {"member", "wall"} & before.subject.keys()):
                yield Pair(before.subject, *named, gone, before.value, unjudged=_LAPSED)

    def pairs(self) -> list[Pair]:
        """An element's worst check comes first. One that it no longer has is left out."""
        elements: dict[tuple[bool, Key], list[Pair]] = {}
        for lateral, rules in ((True, LATERAL), (False, GRAVITY)):
            for pair in (pair for covered in rules for pair in self._pairs(covered, lateral)):
                elements.setdefault((lateral, key_of(pair.subject)), []).append(pair)
        found: list[Pair] = []
        for (lateral, key), every in elements.items():
            own = [x for x in every if x.unjudged != _LAPSED] or every
            load = Load() if lateral else load_on(self.both, self.doubts, key)
            for pair in own:
                pair.load, pair.doubted = load, pair.doubted or load.doubt
            found += sorted(own, key=lambda x: -(x.before if isnan(x.after) else x.after))
        return found
