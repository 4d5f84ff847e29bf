"""Each level's seismic weight, built up from its areas and their loads."""

from checker.plugin import *

from ..shared import above_base, rounded_up
from . import DeadLoad, HasPointLoads

FloorArea = Annotated[Area, Ref("floor_areas.area")]

_UNWEIGHED = (
    "a level's weight from floor_areas leaves out point_loads, since the model does not say which"
    " level they are on; add them to floor_areas.weight"
)

INPUTS = [
    InputTable("floor_areas", "floor_area", "The area of each kind of floor or roof at each level"),
    Input("floor_areas.level", Text, "The level", required=True, refers="level"),
    Input("floor_areas.load", Text, "The row of area_loads", required=True, refers="area_load"),
    Input("floor_areas.area", Area, "The area", required=True, above="0 ft^2", symbol="A"),
    Input(
        "floor_areas.weight",
        Force,
        "Further dead weight: walls, cladding, framing and equipment",
        default="0 kip",
        minimum="0 kip",
    ),
    Input(
        "area_loads.partition_weight",
        Pressure,
        "Actual weight of movable partitions, for the seismic weight",
        minimum="0 psf",
    ),
]


@step("gravity.unit_weight", "area_load")
def unit_weight(
    D: DeadLoad,
    use: Text,
    uses: Table,
    Lo: Pressure,
    Lp: Pressure,
    partition_weight: Pressure,
    outdoors: Flag,
    pf: Annotated[Pressure, Ref("snow.pf")],
    snow_threshold: Pressure,
    snow_share: Number,
) -> Pressure:
    """Seismic weight of a unit of area."""
    actual = partition_weight.otherwise(0)
    partitions = let("partitions", where(Lp > 0, maximum(actual, 10 * psf), actual), Pressure)
    storage = let("storage", where(uses.flag(use, "storage"), 0.25 * Lo, 0), Pressure)
    snow = let("snow", where(outdoors & (pf > snow_threshold), snow_share * pf, 0), Pressure)
    return D + partitions + storage + snow


def _at_level(load: Term, area: Term) -> Term:
    listed = count(area > 0, "floor_area", by="level") > 0
    return total(load, "floor_area", by="level").unless(~listed, absent())


@provision("gravity.level_weight", "level", symbol="wx", label="Seismic weight from the areas")
def level_weight(
    unit_weight: Pressure,
    area: FloorArea,
    further: Annotated[Force, Ref("floor_areas.weight")],
    point_loads: HasPointLoads,
) -> Force:
    """Seismic weight of a level, from its areas."""
    return (
        _at_level(unit_weight * area + further, area)
        .assume(
            "a level's weight from floor_areas holds the framing only if dead or weight includes it"
        )
        .assume(_UNWEIGHED, when=point_loads)
    )


@step("gravity.level_transient", "level", clause="")
def transient_weight(unit_weight: Pressure, D: DeadLoad, area: FloorArea) -> Force:
    """The part of a level's seismic weight that is not dead load: storage, partitions and snow."""
    return _at_level((unit_weight - D) * area, area)


def _weighed(weight: Force) -> Flag:
    return given(weight)


@check(
    "gravity.seismic_weight",
    "level",
    only=(_weighed, above_base),
    label="Seismic weight of a level",
    sides=("from the areas", "stated"),
)
def stated_weight(level_weight: Force, weight: Force) -> Limit:
    """A level's stated weight is at least that of its areas."""
    return Limit(demand=level_weight, limit=rounded_up(weight, level_weight))


@caveat("gravity.seismic_weight")
def without_point_loads(rule: Limit, point_loads: HasPointLoads) -> Limit:
    """Point loads are on no level."""
    return rule.note(_UNWEIGHED, when=point_loads)


@step("gravity.level_live", "level", clause="")
def level_live_load(Lo: Pressure, Lp: Pressure, is_Lr: Flag, area: FloorArea) -> Force:
    """Unreduced floor live load at a level, with partitions."""
    return _at_level((where(is_Lr, 0, Lo) + Lp) * area, area)
