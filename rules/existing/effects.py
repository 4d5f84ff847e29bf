"""The load on a gravity element, before and after."""

from dataclasses import dataclass
from math import isnan, nan
from typing import Any

from .both import Both, Key, exceeds, growth, trend
from .covered import EFFECTS, LOADS, Effect
from .doubts import Doubts

NEGLIGIBLE = 0.05
"""An effect that uses less of its strength is left out, unless all do."""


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
    """It may carry some."""
    weakened: bool = False
    doubt: str = ""


def _sizes(both: Both, name: tuple[str, str], effect: Effect, key: Key) -> list[Any]:
    where = effect.where if name == effect.load or name[1] else ""
    return [each.get(key) for each in both.read(name[0], effect.per, where, name[1])]


def _effects(both: Both, key: Key) -> list[Load]:
    found: list[tuple[bool, Load]] = []
    for effect in EFFECTS:
        after, before = _sizes(both, effect.load, effect, key)
        if after is None or not (after.value or after.doubt):
            continue
        load = Load(effect.label, effect.is_moment, before.value if before else 0, after.value)
        load.doubt = after.doubt or (before.doubt if before else "")
        pairs = [_sizes(both, name, effect, key) for name in effect.capacities]
        limits = [(a.value, b.value) for a, b in pairs if a and b]
        load.weakened = any(trend(growth(then, now)) < 0 for now, then in limits)
        small = bool(limits) and all(exceeds(NEGLIGIBLE * now, after.value) for now, _ in limits)
        found.append((small, load))
    return [x for small, x in found if not small] or [x for _, x in found] or [Load()]


def load_on(both: Both, doubts: Doubts, key: Key) -> Load:
    effects = _effects(both, key)
    load = max(effects, key=lambda x: round(growth(x.before, x.after), 9))
    load.weakened, load.doubt = any(x.weakened for x in effects), max(x.doubt for x in effects)
    said, totals = [], {}
    for kind, names in LOADS.items():
        found = [[side.get(key) for side in both.read(name, "member")] for name in names]
        after, before = (sum(x[i].value for x in found if x[i]) for i in (0, 1))
        totals[kind] = max(after, before)
        if totals[kind] and not isnan(change := growth(before, after) - 1):
            said.append(f"{kind} " + (f"{change:+.1%}" if before else "new"))
            load.most = max(load.most, change)
    load.each, load.snow = ", ".join(said), not totals["dead"] or totals["snow"] != 0
    if totals["dead"] and not load.doubt:
        load.doubt = doubts.gravity or doubts.unplaced.get(key) or doubts.snow * load.snow
    return load
