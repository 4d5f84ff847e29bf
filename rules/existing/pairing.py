"""Lays each check of the altered building beside the same check of the building as first built."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import inf, isnan, nan
from typing import Any

from .covered import (
    DRIFTS_AGAINST,
    EFFECTS,
    FROM_FORCES,
    GRAVITY,
    LATERAL,
    LOADS,
    MARGINS,
    REALISTIC,
    Covered,
    Effect,
)

Key = frozenset[tuple[str, str]]
NEGLIGIBLE = 0.05
"""An effect that uses less of its strength is left out of the test of load, unless all do."""
SAME = 1e-6
INCH = 0.0254
NAMED = ("member", "wall", "frame", "brace", "deck", "collector", "wall_anchor", "level")
"""The axes whose elements can be removed."""
_UNPLACED = "The new point loads may reach it. Give their reactions to whatever carries them, under"
_LAPSED = "It has a capacity as first built, and none as altered; give one"


@dataclass
class Pair:
    """One check of one element."""

    subject: Mapping[str, str]
    rule: str
    label: str
    lateral: bool
    strength: bool = True
    removed: bool = False
    before: float = nan
    after: float = nan
    figures_before: str = ""
    figures_after: str = ""
    doubt_before: str = ""
    doubt_after: str = ""
    close: str = ""
    new: str = ""
    """Why it has no allowance."""
    load: "Load" = field(default_factory=lambda: Load())


@dataclass
class Load:
    """The effect of gravity load on an element that has grown the most."""

    effect: str = ""
    is_moment: bool = False
    before: float = nan
    after: float = nan
    each: str = ""
    """How much each kind of load has changed."""
    most: float = 0.0
    snow: bool = True
    drifts: bool = False
    """Its snow is uniform, and the alteration adds something that snow drifts against."""
    weakened: str = ""
    doubt: str = ""


def _growth(before: float, after: float) -> float:
    return after / before if before else inf if after else 1.0


class Alteration:
    def __init__(self, now: Any, then: Any, on_load: float, on_ratio: float) -> None:
        """Two states of the building, as `Lookup.states` gives them, and the two allowances."""
        self.on_load, self.on_ratio = on_load, on_ratio
        self.now, self.then, self._readings = now, then, dict[tuple[str, ...], list[Any]]()
        self.names = {axis: self._both(axis) for axis in NAMED}
        self.sections = self._both("members.section")
        self.analysed = self._both("beams.analysed")
        self.drifts = any(map(self._has_grown, DRIFTS_AGAINST))
        self.stories = [self._stories(each) for each in self._both("levels.elevation")]

    def _both(self, name: str) -> list[Mapping[str, str]]:
        return [self.now.texts(name), self.then.texts(name)]

    def _has_grown(self, name: str) -> bool:
        now, then = self._both(name)
        return any(float(x) > float(then.get(at) or 0) * (1 + SAME) for at, x in now.items() if x)

    def _read(self, *asked: str) -> list[Any]:
        if asked not in self._readings:
            self._readings[asked] = [x.read(*asked, margins=MARGINS) for x in (self.now, self.then)]
        return self._readings[asked]

    @staticmethod
    def _stories(elevations: Mapping[str, str]) -> dict[str, tuple[float, float]]:
        tops = {level: float(z) for level, z in elevations.items() if z and float(z) > 0}
        bottoms = [0.0, *tops.values()]
        return {level: (low, tops[level]) for level, low in zip(tops, bottoms, strict=False)}

    def was(self, subject: Mapping[str, str]) -> list[Key]:
        """What it was: for a story, each that stood where it stands. One above the roof is new."""
        if (level := subject.get("level")) not in self.stories[0]:
            return [frozenset(subject.items())]
        (bottom, top), old = self.stories[0][level], self.stories[1]
        if top > max((z for _, z in old.values()), default=0) + INCH:
            return []
        within = (x for x, (low, high) in old.items() if min(top, high) > max(bottom, low) + INCH)
        return [frozenset({**subject, "level": x}.items()) for x in within]

    def _is_gone(self, subject: Mapping[str, str]) -> bool:
        return any(x not in self.names[key][0] for key, x in subject.items() if key in NAMED)

    def _new(self, subject: Mapping[str, str]) -> str:
        if any(x not in self.names[k][1] for k, x in subject.items() if k in NAMED[:-1]):
            return "it is new"
        now, then = (each.get(subject.get("member", ""), "") for each in self.sections)
        return f"it is new, {now} in place of {then}" if now != then else ""

    def _unanalysed(self, covered: Covered, subject: Mapping[str, str]) -> tuple[str, str]:
        """One table of results shows no change. It is the altered building's if written there."""
        table = FROM_FORCES.get(covered.rule.partition(".")[0])
        if not table or self.now.written_in(table) != self.then.written_in(table):
            return "", ""
        if "member" in subject and self.analysed[0][subject["member"]] != "True":
            return "", ""
        text = f"Both states have the same rows of {table}; give each the results of its own"
        return text, "" if self.now.written_in(table) == self.now.basis else text

    def _pairs(self, covered: Covered, lateral: bool) -> Iterator[Pair]:
        per = "member" if covered.rule.startswith("beams.") else ""
        now, then = self._read(covered.rule, per, covered.where)
        named, taken = (covered.rule, covered.label, lateral, covered.strength), set()
        for after in now.values():
            pair = Pair(after.subject, *named, after=after.value, figures_after=after.figures)
            old = [then[key] for key in self.was(after.subject) if key in then]
            taken.update(self.was(after.subject))
            pair.new, pair.close = self._new(after.subject), after.close
            if old:
                before = min(old, key=lambda x: -1 if isnan(x.value) else x.value)
                pair.before, pair.doubt_before = before.value, max(x.doubt for x in old)
                pair.figures_before = before.figures
                if (story := before.subject.get("level")) != after.subject.get("level"):
                    pair.figures_before += f", in the story below {story}"
            elif not pair.new:
                gone = "level" in after.subject and not self.was(after.subject)
                pair.new = "it is new" if gone else "it had no such check as first built"
            if lateral and covered.rule == "steel.interaction":
                pair.doubt_before = pair.doubt_before or self._sways_more(pair)
            earlier, later = self._unanalysed(covered, after.subject)
            if earlier:
                pair.before, pair.doubt_before = nan, earlier
            pair.doubt_after = after.doubt or later
            if after.value or pair.doubt_after:
                yield pair
        for key, before in then.items():
            if key not in taken and covered.strength and before.value:
                gone = self._is_gone(before.subject) or self._stops(before.subject)
                if gone or not {"member", "wall"} & before.subject.keys():
                    pair = Pair(before.subject, *named, removed=gone, before=before.value)
                    pair.figures_before, pair.doubt_after = before.figures, _LAPSED
                    yield pair

    def _sways_more(self, pair: Pair) -> str:
        """Second-order effects that the forces lack grow faster than the forces do."""
        key = frozenset(pair.subject.items())
        for name in REALISTIC:
            now, then = (side.get(key) for side in self._read(name))
            grown = _growth(then.value, now.value) if now and then and now.value > 1 else 0
            if grown > max(1 + self.on_ratio, 1.001 * _growth(pair.before, pair.after)):
                return (
                    f"With a realistic allowance for second-order effects and K, its ratio grows by"
                    f" {grown - 1:.1%}. State steel.analysis, and each member's Kx and Ky"
                )
        return ""

    def _stops(self, subject: Mapping[str, str]) -> bool:
        """Whether a frame no longer stands in a story."""
        standing = self._read("frame.direct_shear")[0] if "frame" in subject else {}
        return "level" in subject and frozenset(subject.items()) not in standing

    def _sizes(self, name: tuple[str, str], effect: Effect, key: Key) -> list[Any]:
        where = effect.where if name == effect.load or name[1] else ""
        return [each.get(key) for each in self._read(name[0], effect.per, where, name[1])]

    def _load(self, key: Key) -> Load:
        found: list[tuple[bool, Load]] = []
        for effect in EFFECTS:
            after, before = self._sizes(effect.load, effect, key)
            if after is None or not (after.value or after.doubt):
                continue
            load = Load(effect.label, effect.is_moment, before.value if before else 0, after.value)
            load.doubt = after.doubt or (before.doubt if before else "")
            pairs = [self._sizes(name, effect, key) for name in effect.capacities]
            limits = [(a.value, b.value) for a, b in pairs if a and b]
            if any(now < then * (1 - SAME) for now, then in limits):
                load.weakened = "it has lost capacity"
            small = bool(limits) and all(after.value < NEGLIGIBLE * now for now, _ in limits)
            found.append((small, load))
        loads = [x for small, x in found if not small] or [x for _, x in found] or [Load()]
        most = max(loads, key=lambda x: round(_growth(x.before, x.after), 9))
        most.weakened, most.doubt = max(x.weakened for x in loads), max(x.doubt for x in loads)
        most.doubt = most.doubt or self._unplaced.get(key, "")
        self._each(key, most)
        return most

    @cached_property
    def _unplaced(self) -> dict[Key, str]:
        """Girders and columns that new point loads may overload, where none has been given them."""
        beams, columns = (
            {key: (then[key].value if key in then else 0, x.value) for key, x in now.items()}
            for now, then in (
                self._read(f"existing.{x}_load", "member") for x in ("beam", "column")
            )
        )
        loaded, girders = (
            {
                frozenset({("member", name)})
                for name, x in self.now.texts(flag).items()
                if x == "True"
            }
            for flag in ("beams.has_points", "existing.is_girder")
        )
        added = sum(max(b - a, 0) for key, (a, b) in beams.items() if key in loaded)
        found = {}
        for loads, share, table in (
            ({key: x for key, x in beams.items() if key in girders}, 2, "point_loads"),
            (columns, 1, "column_areas"),
        ):
            if not any(b > a * (1 + SAME) for a, b in loads.values()):
                near = (
                    k for k, (a, b) in loads.items() if b + share * added > a * (1 + self.on_load)
                )
                found |= dict.fromkeys(near, f"{_UNPLACED} {table}")
        return found

    def _each(self, key: Key, load: Load) -> None:
        said, totals = [], {}
        for kind, names in LOADS.items():
            found = [[side.get(key) for side in self._read(name, "member")] for name in names]
            after, before = (sum(x[i].value for x in found if x[i]) for i in (0, 1))
            totals[kind] = after
            if (after or before) and not isnan(change := _growth(before, after) - 1):
                said.append(f"{kind} " + (f"{change:+.1%}" if before else "new"))
                load.most = max(load.most, change)
        load.each, load.snow = ", ".join(said), not totals["dead"] or totals["snow"] != 0
        load.drifts = self.drifts and bool(totals["dead"])

    def pairs(self) -> list[Pair]:
        """An element's worst check comes first. One that it no longer has is left out."""
        elements: dict[tuple[bool, Key], list[Pair]] = {}
        for lateral, rules in ((True, LATERAL), (False, GRAVITY)):
            for pair in (pair for covered in rules for pair in self._pairs(covered, lateral)):
                elements.setdefault((lateral, frozenset(pair.subject.items())), []).append(pair)
        found: list[Pair] = []
        for (lateral, key), own in elements.items():
            own = [x for x in own if x.doubt_after != _LAPSED] or own
            if not lateral:
                load = self._load(key)
                for pair in own:
                    pair.load = load
            found += sorted(own, key=lambda x: -(x.before if isnan(x.after) else x.after))
        return found

    def removed(self) -> Sequence[str]:
        return [
            f"{axis.replace('deck', 'diaphragm').replace('_', ' ')} {name}"
            for axis, (now, then) in self.names.items()
            for name in then
            if name not in now
        ]
