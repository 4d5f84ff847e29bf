"""Why an element's change may be greater than the two states show."""

from collections.abc import Iterator
from functools import cached_property
from math import inf

from .both import SAME, Both, Key, exceeds, growth, key_of, trend
from .covered import DRIFTS_AGAINST, REALISTIC

_ALIKE = "which may hide an increase; state it alike in both"
_LESS_LATERAL = {
    "seismic.rho": (-1, "a lower ρ"),
    "seismic.R": (1, "a higher R"),
    "seismic.Ct": (1, "a longer approximate period"),
    "seismic.exponent": (1, "a longer approximate period"),
}
_LESS_GRAVITY = {"snow.Ce": (-1, "a lower Ce"), "snow.Ct": (-1, "a lower Ct")}
_LOADS_OF_AN_ANALYSIS = ("seismic.base_shear", "wind.base_shear", "area_loads.dead", "gravity.Lo")
_RESCALED = 1.02
_HIGHER = 1.05
_CARRIERS = (
    ("existing.beam_load", "existing.point_load", "existing.is_girder", 2, "point_loads"),
    ("existing.column_load", "existing.column_weight", "", 1, "column_areas.weight"),
)
"""Girders and columns: the whole load, and the part that holds reactions; which members they are;
how much more a point load counts than a spread one; and where a reaction is given."""


class Doubts:
    """Each is a reason with its remedy, or blank."""

    def __init__(self, both: Both) -> None:
        self.both = both

    def _differs(self, name: str, *per: str) -> bool:
        now, then = self.both.texts(name, *per)
        return any(x and then.get(at) and x != then[at] for at, x in now.items())

    def _eased(self, values: dict[str, tuple[int, str]]) -> Iterator[str]:
        for name, (sign, words) in values.items():
            if sign in map(trend, self.both.changes(name).values()):
                yield words

    @cached_property
    def lateral(self) -> str:
        found = list(self._eased(_LESS_LATERAL))
        now, then = (any(x.values()) for x in self.both.texts("existing.analysed_period"))
        found += ["a period from analysis"] * (now and not then)
        found += ["another kind of diaphragm"] * self._differs("frame.flexible")
        return f"The altered building has {found[0]}, {_ALIKE}" if found else self._unweighed

    @cached_property
    def _unweighed(self) -> str:
        added, weighed = map(self._gained, ("existing.equipment", "seismic.W"))
        weights = filter(None, self.both.numbers("seismic.level_weight")[0].values())
        most = self.both.on_ratio / 2 * min(weights, default=inf)
        text = "The new components and point loads are in no level's weight; add them there"
        return text if exceeds(added - weighed, most) else ""

    def _gained(self, name: str) -> float:
        now, then = (sum(each.values()) for each in self.both.numbers(name))
        return max(now - then, 0)

    @cached_property
    def gravity(self) -> str:
        """For an element whose load comes from the areas, and not from an analysis."""
        uses, then = self.both.texts("area_loads.use")
        less = (at for at, x in self.both.changes("gravity.Lo").items() if trend(x) < 0)
        found = [f"less live load for the same use, in {at}" for at in less if uses[at] == then[at]]
        found += ["another choice of area_loads.reduce"] * self._differs("area_loads.reduce")
        found += ["another choice of gravity.self_weight"] * self._differs("gravity.self_weight")
        return f"The altered building has {found[0]}, {_ALIKE}" if found else ""

    @cached_property
    def snow(self) -> str:
        for words in self._eased(_LESS_GRAVITY):
            return f"The altered building has {words}, {_ALIKE}"
        for now, then in map(self.both.numbers, DRIFTS_AGAINST):
            if any(exceeds(x, _HIGHER * then.get(at, 0)) for at, x in now.items()):
                return (
                    "The alteration may gather drifted snow, which is not in its load. Give it"
                    " forces that hold the drift, or make it strong enough as new work"
                )
        return ""

    def unanalysed(self, table: str) -> tuple[str, str]:
        """Why a table of results shows no change; and why it may not be the altered building's."""
        (now, ours), (then, theirs) = self.both.written(table)
        text = f"Both states have the same rows of {table}; give each the results of its own"
        if now == then:
            return text, "" if now == self.both.now.basis else text
        changes = (x for name in _LOADS_OF_AN_ANALYSIS for x in self.both.changes(name).values())
        stale = ours == theirs and any(trend(x) > 0 for x in changes)
        return (text, text) if stale else ("", "")

    @cached_property
    def analysis(self) -> str:
        """For an element whose forces come from an analysis."""
        if self._differs("cases.factors"):
            return f"A combination has other factors in the two states, {_ALIKE}"
        for rule in ("loads.wind_applied", "loads.seismic_applied"):
            now, then = self.both.read(rule)
            for key in now.keys() & then.keys():
                if exceeds(now[key].value, _RESCALED * then[key].value):
                    case = now[key].subject["case"]
                    return (
                        f"As first built, {case} applies more of the required base shear than it"
                        " does now, which may hide an increase; analyse both for the same share"
                    )
        return ""

    def sway(self, key: Key, grown: float) -> str:
        """Second-order effects that the forces lack grow faster than the forces do."""
        for name in REALISTIC:
            now, then = (side.get(key) for side in self.both.read(name))
            more = growth(then.value, now.value) if now and then and exceeds(now.value, 1) else 0
            if exceeds(more, max(1 + self.both.on_ratio, (1 + SAME) * grown)):
                return (
                    f"With a realistic allowance for second-order effects and K, its ratio grows by"
                    f" {more - 1:.1%}. State steel.analysis, and each member's Kx and Ky"
                )
        return ""

    def _loads(self, name: str, among: str = "") -> dict[Key, tuple[float, float]]:
        """Before and after, for the members at which a flag holds."""
        now, then = self.both.read(name, "member")
        flags = self.both.texts(among)[0].items() if among else ()
        keys = {key_of({"member": member}) for member, x in flags if x == "True"}
        return {
            key: (then[key].value if key in then else 0, x.value)
            for key, x in now.items()
            if key in keys or not among
        }

    @cached_property
    def unplaced(self) -> dict[Key, str]:
        """Girders and columns that new point loads may overload, where none has been given them."""
        loaded = self._loads("existing.point_load", "beams.has_points").values()
        added, most = sum(max(b - a, 0) for a, b in loaded), 1 + self.both.on_load
        text = "The new point loads may reach it. Give their reactions to what carries them, under"
        found: dict[Key, str] = {}
        for whole, placed, among, share, table in _CARRIERS if added else ():
            if not any(exceeds(b, a) for a, b in self._loads(placed, among).values()):
                loads = self._loads(whole, among).items()
                near = (key for key, (a, b) in loads if exceeds(b + share * added, most * a))
                found |= dict.fromkeys(near, f"{text} {table}")
        return found
