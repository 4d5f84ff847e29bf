"""Walls and their anchors against stated capacities, under earthquake and under wind."""

from checker.plugin import *

from ..frame import Load
from ..seismic.system_names import MASONRY, having
from ..shared import Category, Elevation, HasWalls, Systems, any_system, naming
from ..stability.capacities import other_method
from ..stability.factors import Method

BY_LOAD = ("wall_anchor", "load")
RULES = ("anchorage.anchor", "anchorage.steel", "anchorage.wall")
_HEAVY_WALLS = [*having("concrete-wall", "precast"), *MASONRY]
_HEAVY_WALLS += [name for name in having("concrete", "composite") if name.endswith("-wall")]

Capacity = Annotated[Force, Ref("wall_anchors.capacity")]
SteelCapacity = Annotated[Force, Ref("wall_anchors.steel_capacity")]
WallCapacity = Annotated[Pressure, Ref("wall_anchors.wall_capacity")]


def _loaded(load: Load, wind_pressure: Pressure) -> Flag:
    return (load == "seismic") | given(wind_pressure)


def _anchor_rated(capacity: Capacity) -> Flag:
    return given(capacity)


def _steel_rated(capacity: SteelCapacity) -> Flag:
    return given(capacity)


def _wall_rated(capacity: WallCapacity) -> Flag:
    return given(capacity)


def factored(factor: Term, load: Term, wind: Term, seismic: Term) -> Term:
    """Under wind a row cites the combination, and under earthquake the force's own clause."""
    return where(load == "wind", cite(factor) * wind, factor * cite(seismic))


@check(
    "anchorage.anchor",
    BY_LOAD,
    judges="wall_anchors",
    decisive=True,
    only=(_anchor_rated, _loaded),
    label="Wall anchor",
    sides=("factored force", "capacity"),
)
def anchor(
    load_factor: Number, load: Load, wind_force: Force, force: Force, capacity: Capacity
) -> Limit:
    """The force on a wall's anchor is within its stated capacity."""
    return Limit(factored(load_factor, load, wind_force, force), capacity)


@check(
    "anchorage.steel",
    BY_LOAD,
    decisive=True,
    only=(_steel_rated, _loaded),
    label="Steel parts of a wall anchor",
    sides=("factored force", "capacity"),
)
def steel(
    load_factor: Number, load: Load, wind_force: Force, steel_force: Force, capacity: SteelCapacity
) -> Limit:
    """The force on the steel parts of a wall's anchor is within their stated capacity."""
    return Limit(factored(load_factor, load, wind_force, steel_force), capacity)


@check(
    "anchorage.wall",
    BY_LOAD,
    decisive=True,
    only=(_wall_rated, _loaded),
    label="Wall out of its plane",
    sides=("factored pressure", "capacity"),
)
def wall(
    load_factor: Number,
    load: Load,
    pressure: Pressure,
    wall_force: Pressure,
    capacity: WallCapacity,
) -> Limit:
    """The pressure on a structural wall is within its stated capacity."""
    return Limit(factored(load_factor, load, pressure, wall_force), capacity)


@caveat(*RULES)
def wind_left_out(rule: Limit, wind_pressure: Pressure) -> Limit:
    """A pass under earthquake says nothing of the wind."""
    text = "wind is not checked here; give wall_anchors.wind_pressure, or 0 psf for an inside wall"
    unsaid = ~given(wind_pressure)
    return rule.note(text, unsaid).omits(
        "wall_anchors.wind_pressure, since wind may govern", unsaid
    )


@caveat("anchorage.anchor")
def far_apart(rule: Limit, spacing: Length) -> Limit:
    """The wall must span between anchors that are far apart."""
    text = "the anchors are over 4 ft apart, so the wall must also be designed to span between them"
    return rule.note(text, spacing > 4 * ft)


@caveat(*RULES)
def by_method(
    rule: Limit, method: Method, then: Annotated[Text, Ref("steel.method", beside="wall_anchors")]
) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "the capacity in wall_anchors", term(True), method, then)


@requirement("seismic.wall_anchorage", RULES)
def wall_anchorage(
    described: Flag,
    walls: HasWalls,
    systems: Systems,
    category: Category,
    z: Elevation,
    capacity: Capacity,
    steel: SteelCapacity,
    wall: WallCapacity,
    spacing: Annotated[Length, Ref("wall_anchors.spacing")],
) -> Applies:
    """Concrete and masonry walls out of plane: their forces, anchorage and cross-ties."""
    listed, tied = count(True, "wall_anchor") > 0, may_be(category >= "C")
    heavy = walls | any_system(systems, _HEAVY_WALLS)
    why = where(heavy, "the building has concrete or masonry walls", "the model lists wall anchors")
    found = Applies((described & heavy) | listed, "{why}", why=why)
    found = found.omits("wall_anchors, with each wall's weight and its anchors' capacity", ~listed)
    bare = listed & (z > 0) & (count(True, "wall_anchor", by="level") == 0)
    found = naming(found, "wall_anchors at", bare, "level")
    for needs, lacking in (
        ("wall_anchors.capacity for", ~given(capacity)),
        ("wall_anchors.steel_capacity for", tied & ~given(steel)),
        ("wall_anchors.wall_capacity for", may_be(category != "A") & ~given(wall)),
        ("a check of the wall in bending between the anchors of", spacing > 4 * ft),
    ):
        found = naming(found, needs, lacking, "wall_anchor")
    ties = "a check of the cross-ties, subdiaphragms, pilasters and the anchors' detailing"
    return found.omits(ties, listed & tied)
