"""What the codes ask about stability and separation."""

from checker.plugin import *

from ..shared import DeadWeight, Elevation, HasSeismic, HasWind, Shaken


@requirement("stability.overturning", ("stability.overturning", "stability.uplift"))
def overturning(
    wind: HasWind,
    seismic: HasSeismic,
    dead_load: Annotated[Force, Ref("frames.dead_load")],
    use: Annotated[Text, Ref("area_loads.use")],
    areas: Annotated[Flag, Ref("floor_areas")],
    dead_weight: DeadWeight,
    z: Elevation,
) -> Applies:
    """Overturning of the building, and uplift at the ends of its frames and walls."""
    stores = count(use.isin("light-storage", "heavy-storage", "library-stacks"), "area_load") > 0
    return (
        Applies(True, "lateral loads act on every building")
        .omits("the site's wind", seismic & ~wind)
        .omits("the site and the system under seismic", wind & ~seismic)
        .omits(
            "a check that frames.dead_load is net of the suction on the roof",
            when=wind & (count(given(dead_load), "frame_row") > 0),
        )
        .omits(
            "levels.dead_weight, since a storage floor's seismic weight holds live load",
            when=stores & ~areas & (count(given(dead_weight) & (z > 0), "level") == 0),
        )
    )


@requirement("stability.p_delta", "seismic.p_delta")
def p_delta(shaken: Shaken) -> Applies:
    """P-delta effects under earthquake: each story's stability coefficient."""
    return Applies(shaken, "the building is designed for earthquake")


@requirement("stability.separation", "seismic.separation")
def separation(shaken: Shaken, listed: Annotated[Flag, Ref("separations")]) -> Applies:
    """Separation from other structures and from property lines."""
    return Applies(shaken | listed, "an earthquake moves the building, and whatever adjoins it")
