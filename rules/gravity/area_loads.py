"""The loads on each kind of floor or roof, and the least that its use requires."""

from checker.plugin import *

from ..shared import rounded_up

USES = (
    *("office", "lobby", "corridor", "upper-corridor", "access-floor", "computer-floor"),
    *("residential", "residential-public", "sleeping", "attic", "attic-storage"),
    *("classroom", "patient-room", "laboratory", "reading-room", "library-stacks"),
    *("fixed-seats", "assembly", "stage", "retail", "upper-retail", "wholesale"),
    *("light-storage", "heavy-storage", "light-manufacturing", "heavy-manufacturing"),
    *("garage", "driveway", "stairs", "catwalk", "balcony", "roof", "roof-garden", "other"),
)

INPUTS = [
    InputTable("area_loads", "area_load", "The loads on each kind of floor or roof", key="name"),
    Input("area_loads.name", Text, "The load's name", required=True),
    Input(
        "area_loads.use",
        Text,
        "The row of the live-load table; other, where it has none",
        required=True,
        choices=USES,
        aliases=("occupancy",),
    ),
    Input("area_loads.serves", Text, "The use that a balcony serves", choices=USES),
    Input(
        "area_loads.dead",
        Pressure,
        "Dead load, with the slab and deck",
        minimum="0 psf",
        symbol="D",
    ),
    Input(
        "area_loads.live",
        Pressure,
        "Design live load; by default, the least",
        minimum="0 psf",
        symbol="Lo",
    ),
    Input("area_loads.partitions", Pressure, "Live load for movable partitions", minimum="0 psf"),
    Input(
        "area_loads.reduce", Flag, "Reduce the live load as far as the code allows", default=True
    ),
    Input("area_loads.snow", Flag, "Snow lies on it; by default, on roofs and balconies"),
    Input("area_loads.drift", Text, "The snow drift that lies on it", refers="snow_drift"),
    Input(
        "area_loads.slope",
        Slope,
        "A roof's rise over its run, as 4:12; a building's only roof takes roof.slope",
        default=0,
        minimum=0,
        maximum=2,
        hint="write it like 4:12",
    ),
    Input(
        "gravity.self_weight",
        Flag,
        "Add each beam's and column's own weight to the dead loads",
        default=True,
    ),
]


@validation("area_loads.serves")
def only_a_balcony_serves(
    serves: Annotated[Text, Ref("area_loads.serves")], use: Annotated[Text, Ref("area_loads.use")]
) -> Require:
    return Require(~given(serves) | (use == "balcony"), "concerns balconies only; remove it")


@validation("area_loads.drift")
def a_drift_needs_snow(
    drift: Annotated[Text, Ref("area_loads.drift")], snow: Annotated[Flag, Ref("area_loads.snow")]
) -> Require:
    return Require(~given(drift) | snow, "lies where snow is false; remove one of the two")


@provision("gravity.minimum_live", "area_load", symbol="Lo,min", label="Minimum uniform live load")
def least_live_load(use: Text, uses: Table, stage_load: Pressure) -> Pressure:
    """Least uniform live load for the use."""
    tabulated = where(use == "stage", stage_load, uses[use, "uniform"] * psf)
    return tabulated.unless(use == "other", absent())


@provision("gravity.minimum_live", "area_load", variant="balcony_by_use")
def least_live_load_with_balconies(
    use: Text, uses: Table, stage_load: Pressure, serves: Text, balcony_factor: Number
) -> Pressure:
    """Least uniform live load for the use. A balcony's follows the use that it serves."""
    tabulated = least_live_load.function(use, uses, stage_load)
    served = balcony_factor * uses[serves, "uniform"] * psf
    capped = where(balcony_factor > 1, minimum(served, tabulated), served)
    unknown = tabulated.assume(
        "area_loads.serves is not given, so a balcony serves a use of 100 psf at most",
        when=(use == "balcony") & (balcony_factor == 1),
    )
    return where(given(serves), capped, unknown)


@step("gravity.reduced_as", "area_load", clause="")
def reduced_as(use: Text, serves: Text) -> Text:
    """The use whose limits on reduction hold. A balcony has those of the use that it serves."""
    return where(given(serves) & (serves != "roof"), serves, use)


@step("gravity.is_Lr", "area_load", clause="")
def is_roof_live_load(use: Text, Lo: Pressure) -> Flag:
    """Whether the live load combines as Lr. A roof's of 40 psf or more is an occupancy's, L."""
    occupied = (use == "roof") & (Lo >= 40 * psf)
    return ((use == "roof") & ~occupied).note(
        "a roof live load of 40 psf or more is an occupancy's, and is combined as L", when=occupied
    )


@step("gravity.full_live", "area_load", clause="")
def takes_full_live_load(reduced_as: Text, uses: Table, Lo: Pressure) -> Flag:
    """Whether the use bars the factor of 0.5 on L."""
    return uses.flag(reduced_as, "assembly") | (reduced_as == "garage") | (Lo > 100 * psf)


def _designed(live: Pressure) -> Flag:
    return given(live)


_NEEDS = "area_loads, with their design live loads"


@check(
    "gravity.live_load",
    "area_load",
    needs=_NEEDS,
    judges="area_loads",
    only=_designed,
    label="Live load used in design",
    sides=("required", "used"),
)
def live_load(minimum_live: Pressure, live: Pressure, use: Text) -> Limit:
    """The design live load is at least the least for the use."""
    unlisted = not_applicable("the table has no row for this use; the authority approves its load")
    least = minimum_live.otherwise(0)
    return Limit(demand=least, limit=rounded_up(live, least)).unless(use == "other", unlisted)


@step("gravity.Lo", "area_load", clause="")
def unreduced_live_load(live: Pressure, minimum_live: Pressure, use: Text) -> Pressure:
    """Unreduced live load: as designed, and no less than the use requires."""
    raised = maximum(live, minimum_live).note(
        "the live load is raised to {least}, the least for its use",
        when=live < minimum_live,
        least=minimum_live,
    )
    return where(use == "other", live, where(given(live), raised, minimum_live))


@plausibility("area_loads.use")
def half_live_is_allowed(
    barred: Annotated[Flag, Ref("gravity.full_live")],
    half_live: Annotated[Flag, Ref("combinations.half_live")],
) -> Require:
    reason = (
        "members under this load take the full L, but combinations.half_live halves it in their"
        " rows of forces"
    )
    return Require(~half_live | ~barred, reason)


@step("gravity.concentrated", "area_load")
def concentrated_load(use: Text, uses: Table) -> Force:
    """Concentrated live load, an alternative to the uniform one."""
    return (uses[use, "point"] * lbf).assume(
        "a corridor takes an office's concentrated load, which is above a school's or a hospital's",
        when=use.isin("corridor", "upper-corridor"),
    )


@step("gravity.minimum_partitions", "area_load", symbol="Lp,min", label="Minimum partition load")
def least_partition_load(
    use: Text, uses: Table, Lo: Pressure, partition_load: Pressure
) -> Pressure:
    """Least allowance for partitions that may be moved."""
    return where(uses.flag(use, "partitions") & (Lo <= 80 * psf), partition_load, 0)


@step("gravity.minimum_partitions", "area_load", variant="waived_at_80")
def least_partition_load_below_80(
    use: Text, uses: Table, Lo: Pressure, partition_load: Pressure
) -> Pressure:
    """Least allowance for partitions that may be moved."""
    return where(uses.flag(use, "partitions") & (Lo < 80 * psf), partition_load, 0)


def _partitioned(minimum_partitions: Pressure, partitions: Pressure, live: Pressure) -> Flag:
    return (minimum_partitions != 0) & (given(live) | given(partitions))


@check(
    "gravity.partitions",
    "area_load",
    only=_partitioned,
    label="Partition load used in design",
    sides=("required", "used"),
)
def partition_allowance(minimum_partitions: Pressure, partitions: Pressure) -> Limit:
    """The design allows for partitions that may be moved."""
    return Limit(demand=cite(minimum_partitions), limit=rounded_up(partitions, minimum_partitions))


@step("gravity.Lp", "area_load", clause="")
def partition_live_load(partitions: Pressure, minimum_partitions: Pressure) -> Pressure:
    """Live load of partitions, which is never reduced."""
    return maximum(partitions.otherwise(0), minimum_partitions)


@plausibility("area_loads.dead")
def usual_dead_load(dead: Annotated[Pressure, Ref("area_loads.dead")], area_load: Text) -> Require:
    text = "{dead} for {name} is less than any floor or roof weighs; check it, and its unit"
    return Require(dead >= 2 * psf, text, dead=dead, name=area_load)
