"""What real sites and buildings are like. A value outside these ranges is used, with a warning."""

from checker.plugin import *

from ..shared import (
    BuildingWeight,
    Elevation,
    FloorPlan,
    Interior,
    LevelWeight,
    Roof,
    StructuralHeight,
    Uppermost,
)
from .site import StatedSD1, StatedSM1
from .systems import StatedCt

StatedSDS = Annotated[Acceleration, Ref("seismic.SDS", stated=True)]
StatedSMS = Annotated[Acceleration, Ref("seismic.SMS", stated=True)]


@plausibility("seismic.S1")
def S1_is_near_Ss(Ss: Acceleration, S1: Acceleration) -> Require:
    return Require(
        (0.1 * Ss <= S1) & (1.2 * Ss >= S1),
        "{S1} is far from Ss, {Ss}: on the maps S1 is 0.1 to 1.2 times Ss. Check for a slipped "
        "decimal point or swapped values",
        S1=S1,
        Ss=Ss,
    )


@plausibility("seismic.SD1")
def SD1_is_near_SDS(SDS: Acceleration, SD1: Acceleration, Ss: Acceleration) -> Require:
    return Require(
        given(Ss) | ((SD1 >= 0.1 * SDS) & (SD1 <= 4 * SDS)),
        "{SD1} is far from SDS, {SDS}. Check for a slipped decimal point or swapped values",
        SD1=SD1,
        SDS=SDS,
    )


@plausibility("seismic.SDS")
def stated_SDS_follows(SDS: StatedSDS, SMS: Acceleration, site_study: Flag) -> Require:
    text = "{SDS} is used, but the site values give {found}; remove it, or set seismic.site_study"
    return Require(site_study | (SDS >= 0.98 * 2 * SMS / 3), text, SDS=SDS, found=2 * SMS / 3)


@plausibility("seismic.SD1")
def stated_SD1_follows(
    stated: StatedSD1,
    SD1: Acceleration,
    SM1: Acceleration,
    site_study: Flag,
    site_class: Annotated[Text, Ref("seismic.site_class", stated=True)],
) -> Require:
    text = "{SD1} is used, but the site values give {found}; remove it, or set seismic.site_study"
    unrelated = site_study | ~given(stated) | ~given(site_class)
    return Require(unrelated | (SD1 >= 0.98 * 2 * SM1 / 3), text, SD1=SD1, found=2 * SM1 / 3)


@plausibility("seismic.site_class")
def stated_SD1_has_its_class(exception_doubtful: Flag, SD1: Acceleration) -> Require:
    text = (
        "is not given, and an SD1 of {SD1} looks like that of class D or E before the exceptions "
        "of 11.4.8, which are not applied; give the class, or set seismic.site_study"
    )
    return Require(~exception_doubtful, text, SD1=SD1)


@plausibility("seismic.category")
def stated_category_holds(
    stated: Annotated[Text, Ref("seismic.category", stated=True)], category: Text
) -> Require:
    text = "is {stated}, but the site values give {category}, which is used"
    return Require(stated == category, text, stated=stated, category=category)


def _near(period: Term, Ta: Term) -> Term:
    return (period >= Ta / 4) & (period <= 5 * Ta)


@plausibility("seismic.period")
def period_is_near_Ta(period: Time, Ta: Time) -> Require:
    return Require(
        _near(period, Ta),
        "{period} is far from the approximate period, {Ta}. Check that it is not a frequency, "
        "and the model's mass and stiffness",
        period=period,
        Ta=Ta,
    )


@plausibility("seismic.period")
def period_agrees_with_the_drifts(
    period: Time, T_rayleigh: Time, Ta: Time, direction: Text
) -> Require:
    warned = surely(~_near(period, Ta))
    return Require(
        warned | ((period <= 1.35 * T_rayleigh) & (period >= T_rayleigh / 2)),
        "is {period} along {direction}, but the weights, shears and drifts give {found} by"
        " Rayleigh's method. Check the period, the drifts and the case's base_shear",
        period=period,
        direction=direction,
        found=T_rayleigh,
    )


@plausibility("seismic.beta")
def usual_beta(beta: Number) -> Require:
    return Require(
        beta >= 0.2,
        "{beta} says that the stories are over five times as strong as needed; check it",
        beta=beta,
    )


@plausibility("levels.weight")
def each_level_weighs(
    weight: LevelWeight, h: Roof, elevation: Elevation, interior: Interior
) -> Require:
    light = surely((elevation <= h) & ~interior & (weight < 0.02 * largest(weight, "level")))
    text = "is next to nothing at {levels}, beside the other levels; check it, and its unit"
    return Require(count(light, "level") == 0, text, levels=names(light, "level"))


@plausibility("seismic.system.Ct")
def Ct_is_for_feet(Ct: StatedCt) -> Require:
    text = "{Ct} is above every tabulated value. Give Ct for a height in feet, not meters"
    return Require(Ct <= 0.035, text, Ct=Ct)


@plausibility("seismic.system.Ct")
def period_suits_the_system(
    Ct: Number,
    exponent: Number,
    h: StructuralHeight,
    system: Text,
    period_type: Text,
    period_table: Table,
) -> Require:
    Ta = Ct * (h / ft) ** exponent * s
    row = period_table[period_type, "Ct"] * (h / ft) ** period_table[period_type, "exponent"] * s
    return Require(
        ~given(system) | (system == "steel-not-detailed") | (Ta <= row),
        "gives Ta = {Ta}, which is used, but {system} has {row}; a longer period lowers the forces",
        Ta=Ta,
        system=system,
        row=row,
    )


@plausibility("levels.weight")
def weight_suits_the_plan(
    weight: LevelWeight,
    plan: FloorPlan,
    elevation: Elevation,
    h: Roof,
    level: Text,
) -> Require:
    load = let("load", weight / (at(plan, direction="x") * at(plan, direction="y")), Pressure)
    return Require(
        (load <= 600 * psf) & ((load >= 2 * psf) | (elevation > h)),
        "level {level} weighs {load} over the plan, outside 2 to 600 psf. Check its unit",
        level=level,
        load=load,
    )


def _little_above(weight: Term, W: Term, elevation: Term, roof_height: Term) -> Require:
    above = total(where(elevation > roof_height, weight, 0), "level")
    return Require(
        above <= W / 4,
        "has {above} of the weight above it, over a quarter, and the height limits and the count "
        "of stories leave that out; it is meant for a screen or penthouse",
        above=above,
    )


@plausibility("roof_height")
def little_stands_above_the_roof(
    weight: LevelWeight, W: BuildingWeight, elevation: Elevation, roof_height: Length, h: Uppermost
) -> Require:
    return _little_above(weight, W, elevation, maximum(roof_height, h))


@plausibility("roof.eave")
def little_stands_above_the_eave(
    weight: LevelWeight,
    W: BuildingWeight,
    elevation: Elevation,
    eave: Annotated[Length, Ref("roof.eave")],
    h: Uppermost,
) -> Require:
    return _little_above(weight, W, elevation, maximum(eave, h))


@validation("seismic.site_study")
def a_study_gives_values(
    site_study: Flag, SDS: StatedSDS, SD1: StatedSD1, SMS: StatedSMS, SM1: StatedSM1
) -> Require:
    stated = (given(SDS) | given(SMS)) & (given(SD1) | given(SM1))
    return Require(~site_study | stated, "needs the study's values; give SDS and SD1")
