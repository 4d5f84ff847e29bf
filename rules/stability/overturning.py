"""Overturning of the building as one block."""

from checker.plugin import *

from ..frame import Load
from ..shared import (
    ByEnvelope,
    DeadWeight,
    Elevation,
    FoundationShear,
    HasPodium,
    LevelWeight,
    Overhang,
    Parapet,
    Redundancy,
    StoryOrigin,
    StoryPlan,
    Width,
    crosswise,
)
from .factors import Method

INPUTS = [
    Input(
        "stability.anchorage",
        Moment,
        "Available moment of piles or anchors in tension, about the edge of the lowest story",
        per="direction",
        default="0 kip*ft",
        obvious=True,
        minimum="0 kip*ft",
    ),
]

Transient = Annotated[Force, Ref("gravity.level_transient")]


@step("stability.D", "level", clause="")
def dead_load(dead_weight: DeadWeight, weight: LevelWeight, transient: Transient) -> Force:
    """Weight that resists overturning. At or below the base, only a stated dead_weight counts."""
    whole = weight.assume(
        "levels.dead_weight is not given, so a level's seismic weight is taken to resist "
        "overturning"
    )
    dead = maximum(weight - transient, 0).note(
        "only dead load resists: the storage, partitions and snow of floor_areas are left out"
    )
    return dead_weight.otherwise(where(surely(transient > 0), dead, whole))


def _at_the_foot(x: Term, z: Term) -> Term:
    """The lowest story above the base, and any below it."""
    return x.unless(shift(z, "level", -1, 0) > 0, absent())


@step("stability.near_edge", "direction", clause="", symbol="x1", label="Near edge of the base")
def near_edge(origin: StoryOrigin, z: Elevation) -> Length:
    """Coordinate of the nearer edge that the building can turn about."""
    return largest(_at_the_foot(origin, z), "level", empty=0)


@step("stability.far_edge", "direction", clause="", symbol="x2", label="Far edge of the base")
def far_edge(origin: StoryOrigin, size: StoryPlan, z: Elevation) -> Length:
    """Coordinate of the farther edge that the building can turn about."""
    return smallest(_at_the_foot(origin + size, z), "level", empty=missing("levels"))


@provision(
    "stability.dead_moment",
    "direction",
    clause="",
    symbol="MD",
    label="Resisting moment of the dead load",
)
def dead_moment(
    D: Force,
    mass: Annotated[Length, Ref("frame.mass")],
    plan: Length,
    near_edge: Length,
    far_edge: Length,
) -> Moment:
    """Moment of the dead load about the nearer edge of the base, before any factor."""
    near = where(near_edge == 0, mass, mass - near_edge)
    far = where(surely(far_edge == plan), plan, far_edge) - mass
    M = minimum(total(D * near, "level"), total(D * far, "level"))
    return M.unless(count(D >= 0, "level") == 0, missing("levels"))


@step("stability.M", ("direction", "load"), clause="")
def lateral_moment(
    M_wind: Annotated[Moment, Ref("wind.overturning")],
    M_seismic: Annotated[Moment, Ref("seismic.overturning")],
    V_wind: Annotated[Force, Ref("wind.foundation_shear")],
    V_seismic: FoundationShear,
    dead_weight: DeadWeight,
    z: Elevation,
    load: Load,
) -> Moment:
    """Overturning moment about the base, or about the lowest level whose weight resists it."""
    depth = let("depth", largest(where(given(dead_weight) & (z < 0), -z, 0), "level"), Length)
    M, V = where(load == "wind", M_wind, M_seismic), where(load == "wind", V_wind, V_seismic)
    return where(depth > 0, M + V * depth, M)


@step("stability.base_factor", ("direction", "load"), clause="")
def base_factor(
    load_factor: Number,
    podium: HasPodium,
    rho: Redundancy,
    podium_rho: Annotated[Number, Ref("seismic.podium_rho")],
    load: Load,
) -> Number:
    """Factor on an overturning moment at the base, with the larger ρ of the two portions."""
    larger = podium & (load == "seismic") & (podium_rho > rho)
    return where(larger, cite(load_factor) * podium_rho / rho, cite(load_factor))


@step("stability.strip_moment", "direction", clause="")
def strip_moment(
    p: Annotated[Pressure, Ref("wind.pressure")],
    zones: Annotated[Table, Ref("wind.roof_zones")],
    length: Annotated[Length, Ref("wind.strip_length")],
    surface: Text,
    h: Length,
    plan: Length,
    B: Width,
) -> Moment:
    """Moment of the suction on a flat roof's strips, with the internal pressure."""
    force = -smallest(p, "internal") * B * length
    return total(force * (plan - zones[surface, "start"] * h - length / 2), "surface")


@step("stability.suction_moment", "direction", clause="")
def suction_moment(
    strip_moment: Moment,
    U: Annotated[Force, Ref("wind.roof_uplift")],
    on_units: Annotated[Force, Ref("wind.rooftop_uplift")],
    lifted: Annotated[Flag, Ref("wind.unit_lifted")],
    envelope: ByEnvelope,
    pitched: Flag,
    stepped: Flag,
    overhang: Overhang,
    extent: Length,
    roof_plan: Length,
    direction: Text,
) -> Moment:
    """Moment of the uplift on the roofs, about the lee edge.

    Beyond a plain flat roof it is a bound: the main roof's mean uplift covers the whole footprint,
    at 0.65 of its length, which no figure's centroid exceeds.
    """
    L = let("L", extent, Length)
    spread = L * crosswise(L, direction) / (roof_plan * crosswise(roof_plan, direction))
    bound = U * spread * 0.65 * (L + 2 * overhang)
    roofs = where(pitched | stepped | envelope | (overhang > 0), bound, strip_moment)
    units = where(lifted, total(on_units, "rooftop_unit"), 0)
    return where(units > 0, roofs + units * L, roofs)


@step("stability.parapet_moment", "direction", clause="")
def parapet_moment(F: Annotated[Force, Ref("wind.parapet_force")], parapet: Parapet) -> Moment:
    """Moment of the parapets' force about the roof, where the level forces have it."""
    return where(known(F), F * parapet / 2, 0)


_NEEDS = "plan, levels.weight, and wind or seismic loads"


@check(
    "stability.overturning",
    "direction",
    needs=_NEEDS,
    only="loaded",
    label="Overturning of the building",
    sides=("MOT", "MR"),
)
def overturning(
    base_factor: Number, M: Moment, dead_factor: Number, dead_moment: Moment, anchorage: Moment
) -> Limit:
    """The factored dead load keeps the building from overturning."""
    return Limit(demand=cite(base_factor) * M, limit=dead_factor * dead_moment + anchorage)


@caveat("stability.overturning")
def roof_suction(
    rule: Limit, load_factor: Number, suction_moment: Moment, parapet_moment: Moment, load: Load
) -> Limit:
    """The suction on the roof, and the height of the parapets, add to the moment on the walls."""
    wind, bounded = load == "wind", known(suction_moment)
    added = load_factor * (suction_moment + parapet_moment)
    lifted = wind & bounded & rule.passes & (rule.demand + added > rule.limit)
    diagonal = wind & bounded & rule.passes & (0.75 * rule.demand + 1.5 * added > rule.limit)
    rule = rule.omits("a check with the wind on both axes and the roof's worst suction", diagonal)
    gap = not_checked(
        "the dead load resists the wind on the walls, but not with the suction on the"
        " roof; give the foundation's levels.dead_weight, or stability.anchorage"
    )
    unknown = "a check with the suction on the roof, which is not found"
    return rule.omits(unknown, when=wind & ~bounded).unless(lifted, gap)


@caveat("stability.overturning")
def relief_not_taken(rule: Limit, load: Load) -> Limit:
    """The code permits less seismic overturning at the foundation."""
    text = "the reductions that the code permits at the foundation are not taken"
    return rule.note(text, when=(load == "seismic") & ~rule.passes)


@caveat("stability.overturning")
def not_described(
    rule: Limit,
    load: Load,
    loaded: Flag,
    forces_sought: Annotated[Flag, Ref("seismic.forces_sought")],
    factors: Table,
    method: Method,
) -> Limit:
    """The model may not describe the building or its loads.

    Beside a load that is found, one that the model sets out to give and the edition covers keeps
    its gap, and so takes the pass away.
    """
    found = known(rule.demand) & known(rule.limit)
    sought = (load == "wind") | (forces_sought & known(factors[method, "seismic"]))
    in_doubt = sought & (count(loaded & found, "load") > 0)
    needs = not_audited("plan, levels.weight, and all that the {load} loads need", load=load)
    alone = count(loaded & ~found & ~in_doubt, "load") > 0
    text = "earthquake is left out of this row, since its forces cannot be found"
    return rule.note(text, alone).unless(~found & ~in_doubt, needs)
