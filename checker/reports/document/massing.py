"""The building's shape, as a ledger states it: boxes on one another, under a roof."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any, NamedTuple

from checker.reports.reading import Reading

_LARGEST = 1e9
"""A saved ledger may hold any number."""


class Span(NamedTuple):
    start: float
    size: float

    @property
    def end(self) -> float:
        return self.start + self.size

    @property
    def middle(self) -> float:
        return self.start + self.size / 2

    def centered(self, size: float) -> "Span":
        return Span(self.middle - size / 2, size)

    def grown(self, by: float) -> "Span":
        return self.centered(self.size + 2 * by)


Plan = Mapping[str, Span]
"""Along x and along y."""


@dataclass(frozen=True)
class Level:
    name: str
    z: float
    plan: Plan
    """Of the story below it."""
    interior: bool
    parapet: float | None


@dataclass(frozen=True)
class Box:
    plan: Plan
    low: float
    high: float
    name: str = ""


@dataclass(frozen=True)
class Roof:
    shape: str
    plan: Plan
    eave: float
    ridge: float
    h: float
    along: str
    """The axis of the ridge."""
    overhang: float
    near: bool = False
    """A monoslope's high edge is the one at the plan's corner."""

    @property
    def across(self) -> str:
        return "y" if self.along == "x" else "x"

    @property
    def eaves(self) -> Plan:
        """With the overhang."""
        return {d: span.grown(self.overhang) for d, span in self.plan.items()}

    @property
    def top(self) -> str:
        return "high edge" if self.shape == "monoslope" else "ridge"

    @property
    def run(self) -> float:
        return self.plan[self.across].size / (1 if self.shape == "monoslope" else 2)

    @property
    def slope(self) -> float:
        return (self.ridge - self.eave) / self.run

    def crest(self, axis: str) -> Span:
        """The ridge, in plan."""
        span = self.plan[axis]
        if axis == self.across:
            return Span(span.end - self.run if self.near else span.start + self.run, 0)
        return span.grown(-self.run if self.shape == "hip" else self.overhang)

    def height_at(self, x: float, y: float) -> float:
        crests = (self.crest("x"), x), (self.crest("y"), y)
        away = max(0, *(max(crest.start - p, p - crest.end) for crest, p in crests))
        return max(self.ridge - self.slope * away, self.eave)


@dataclass(frozen=True)
class Massing:
    plan: Plan
    levels: list[Level]
    tiers: list[Box]
    """From the bottom up: each run of stories that share a plan, on one side of the base."""
    roof: Roof
    parapets: list[Box]
    units: list[Box]


def _length(x: object) -> float | None:
    return x if isinstance(x, float) and abs(x) < _LARGEST else None


def _size(x: object) -> float | None:
    return size if (size := _length(x)) and size > 1 / _LARGEST else None


def _levels(r: Reading, plan: Plan) -> list[Level]:
    """An interior level has the walls of the next one up, and a loft of the last one below."""
    levels: list[Level] = []
    rows = [row for row in r.table("levels", name=str) if _length(row.get("elevation")) is not None]
    for row in sorted(rows, key=lambda row: -row["elevation"]):
        interior = row.get("interior") is True
        own = {
            d: Span(_length(row.get(f"origin_{d}")) or 0, _size(row.get(f"plan_{d}")) or whole.size)
            for d, whole in plan.items()
        }
        walls = levels[-1].plan if interior and levels else own
        parapet = _length(row.get("parapet"))
        levels.append(Level(row["name"], row["elevation"], walls, interior, parapet))
    top = next((level for level in levels if not level.interior), None)
    return [replace(x, plan=top.plan) if top and x.z > top.z else x for x in levels[::-1]]


def _roof(r: Reading, plan: Plan, levels: list[Level]) -> Roof | None:
    """Flat, unless the ledger lists a ridge."""
    outer = [level for level in levels if level.z > 0 and not level.interior]
    top, overhang = _size(outer[-1].z if outer else None), _size(r.number("roof.overhang")) or 0
    eave, ridge, mean, flat = (
        _size(r.number(name))
        for name in (
            "roof.eave",
            "building.ridge_height",
            "building.mean_roof_height",
            "roof_height",
        )
    )
    shape, along, side = (
        next((str(x.value) for x in r.stated(name)), "")
        for name in ("roof.shape", "building.ridge_axis", "roof.high_side")
    )
    if top and ridge and mean and along in plan:
        return Roof(
            shape, levels[-1].plan, eave or top, ridge, mean, along, overhang, side == "near"
        )
    if not (h := max(flat or 0, eave or 0) or top):
        return None
    under = [level for level in outer if level.z <= h] or outer[:1]
    return Roof("flat", under[-1].plan if under else plan, h, h, h, "x", overhang)


def _with_penthouse(r: Reading, plan: Plan, level: Level, roof: Roof) -> Level:
    """Above a flat roof, a story with no plan of its own has the penthouse's."""
    if level.z <= roof.h or roof.shape != "flat":
        return level
    own = dict(level.plan)
    for d in plan:
        if own[d].size == plan[d].size and (size := _size(r.number("wind.penthouse", direction=d))):
            own[d] = roof.plan[d].centered(size)
    return replace(level, plan=own)


def _tiers(levels: list[Level], upper: list[Level], roof: Roof) -> list[Box]:
    """The walls are cut at the base and at the eave. Above a flat roof, the `upper` plans hold."""
    heights = sorted({0.0, roof.eave, *(level.z for level in levels)})
    tiers: list[Box] = []
    for low, high in pairwise(heights):
        if low >= roof.eave and roof.shape != "flat":
            break
        walls = [x for x in levels if x.z <= roof.h or roof.shape != "flat"]
        among = upper if low >= roof.eave else walls
        plan = next((level.plan for level in among if level.z >= high), roof.plan)
        if tiers and tiers[-1].plan == plan and low != 0:
            low = tiers.pop().low
        tiers.append(Box(plan, low, high))
    return tiers


def _parapets(r: Reading, levels: list[Level], tiers: list[Box], roof: Roof) -> Iterator[Box]:
    """On the main roof, and on each lower one that the story above leaves bare."""
    usual = _size(r.number("wind.parapet")) or 0
    stated = {level.z: level.parapet for level in levels if level.parapet is not None}
    if usual:
        yield Box(roof.plan, roof.eave, roof.eave + usual)
    for tier, above in pairwise(tiers):
        bare = any(
            own.start < above.plan[d].start or own.end > above.plan[d].end
            for d, own in tier.plan.items()
        )
        if bare and 0 < tier.high < roof.eave and (height := stated.get(tier.high, usual)) > 0:
            yield Box(tier.plan, tier.high, tier.high + height)


def _unit(row: Mapping[str, Any], levels: list[Level], roof: Roof) -> Iterator[Box]:
    x, y, height = (_size(row.get(key)) for key in ("size_x", "size_y", "height"))
    if not (x and y and height):
        return
    level = next((level for level in levels if level.name == row.get("level")), None)
    plan = {}
    for d, size in (("x", x), ("y", y)):
        start = _length(row.get(f"origin_{d}"))
        plan[d] = (level or roof).plan[d].centered(size) if start is None else Span(start, size)
    if level is None or (
        level.z <= roof.ridge and not any(level.z < x.z <= roof.ridge for x in levels)
    ):
        low = roof.height_at(plan["x"].middle, plan["y"].middle)
    else:
        low = level.z
    yield Box(plan, low, low + height, row["name"])


def massing_of(r: Reading) -> Massing | None:
    """None for a ledger with no plan, or no height."""
    x, y = (_size(r.number("plan", direction=d)) for d in "xy")
    if not (x and y):
        return None
    plan = {"x": Span(0, x), "y": Span(0, y)}
    levels = _levels(r, plan)
    if not (roof := _roof(r, plan, levels)):
        return None
    upper = [_with_penthouse(r, plan, level, roof) for level in levels]
    levels, tiers = upper, _tiers(levels, upper, roof)
    units = [box for row in r.table("rooftop", name=str) for box in _unit(row, levels, roof)]
    return Massing(plan, levels, tiers, roof, list(_parapets(r, levels, tiers, roof)), units)
