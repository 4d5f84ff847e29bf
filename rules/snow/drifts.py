"""Drifts on a lower roof beside a step, and behind a parapet."""

from checker.plugin import *

from ..shared import Elevation, Interior, Parapet, RoofSlope, StoryPlan, rounded_up
from . import GroundSnow
from .slope import slope_factor_from

DriftType = Annotated[Text, Ref("snow_drifts.type")]
LiesOn = Annotated[Text, Ref("snow_drifts.lower_roof")]
Beside = Annotated[Text, Ref("snow_drifts.rooftop")]
Upper = Annotated[Length, Ref("snow_drifts.upper_length")]

INPUTS = [
    Input("snow.W2", Number, "Winter wind parameter, from ASCE 7-22's map", above=0, maximum=1),
    InputTable("snow_drifts", "snow_drift", "Roof steps and parapets that gather snow", key="name"),
    Input("snow_drifts.name", Text, "The drift's name", required=True),
    Input(
        "snow_drifts.type", Text, "What it lies against", required=True, choices=("step", "parapet")
    ),
    Input(
        "snow_drifts.height",
        Length,
        "Height of the step or parapet above the roof that the drift lies on",
        required=True,
        above="0 ft",
    ),
    Input(
        "snow_drifts.length",
        Length,
        "Length, away from the wall, of the roof that the drift lies on",
        required=True,
        above="0 ft",
    ),
    Input("snow_drifts.upper_length", Length, "Length of the roof above a step", above="0 ft"),
    Input("snow_drifts.surcharge", Pressure, "The peak surcharge designed for", minimum="0 psf"),
    Input(
        "snow_drifts.lower_roof",
        Text,
        "The level of the lower roof that it lies on, at a step in the stories' plans",
        refers="level",
    ),
    Input("snow_drifts.rooftop", Text, "The rooftop unit that it lies by", refers="rooftop_unit"),
    Input(
        "snow_drifts.roof_slope",
        Slope,
        "Slope of the roof that it lies on; by default the main roof's, and a lower roof is level",
    ),
]


@validation("snow_drifts.upper_length")
def only_a_step_has_an_upper_roof(upper_length: Upper, kind: DriftType) -> Require:
    return Require(~given(upper_length) | (kind == "step"), "concerns steps only; remove it")


@step("snow.density", (), symbol="γ")
def snow_density(pg: GroundSnow) -> UnitWeight:
    """Density of snow."""
    return minimum(0.13 * pg / ft + 14 * pcf, 30 * pcf)


@step("snow.balanced", (), symbol="ps")
def balanced_load(pf: Pressure, sloped: Flag, pm: Pressure) -> Pressure:
    """Balanced load under a drift."""
    return where(sloped, maximum(pf, pm), pf)


@step("snow.balanced", (), variant="without_minimum")
def balanced_load_without_minimum(flat: Pressure) -> Pressure:
    """Balanced load under a drift. The minimum load is a case of its own."""
    return flat


@step("snow.under_drift", "snow_drift", clause="")
def under_drift(
    roof_slope: Slope,
    main: RoofSlope,
    lies_on: LiesOn,
    kind: DriftType,
    beside: Beside,
    sloped: Flag,
    curve: Text,
    slope_curves: Table,
    balanced: Pressure,
    pf: Pressure,
    flat: Pressure,
    minimum_apart: Flag,
) -> Pressure:
    """Balanced load on the roof that a drift lies on. The wall keeps it from sliding."""
    on_main = sloped & ~given(lies_on) & ((kind == "parapet") | given(beside))
    theta = atan(roof_slope.otherwise(main))
    Cs = let("Cs", slope_factor_from(slope_curves[curve, "other"], theta))
    no_minimum = given(roof_slope) & (theta >= 15 * deg)
    load = choose((no_minimum, flat), (on_main & ~minimum_apart, pf), otherwise=balanced)
    return where((given(roof_slope) | on_main) & (theta > 30 * deg), Cs * flat, load)


@step("snow.hc", "snow_drift")
def clear_height(height: Length, under_drift: Pressure, density: UnitWeight) -> Length:
    """Height above the balanced snow that a drift can fill."""
    hb = let("hb", under_drift / density, Length)
    return where(height - hb < 0.2 * hb, 0, height - hb)


def from_fetch(lu: Term, least_fetch: Term, pg: Term) -> Term:
    hd = 0.43 * (maximum(lu, least_fetch) / ft) ** (1 / 3) * (pg / psf + 10) ** 0.25 - 1.5
    text = "a roof shorter than {least} is taken as that long for snow drift, with no relief"
    return where(pg > 0, hd * ft, 0).assume(text, when=lu < least_fetch, least=least_fetch)


def from_winter_wind(lu: Term, pg: Term, W2: Term, density: Term) -> Term:
    return 1.5 * sqrt((pg / psf) ** 0.74 * (lu / ft) ** 0.7 * W2**1.7 / (density / pcf)) * ft


@step("snow.leeward", "snow_drift", symbol="hd,leeward")
def leeward(lu: Upper, least_fetch: Length, pg: GroundSnow) -> Length:
    """Height of the drift of snow blown off the upper roof."""
    return from_fetch(lu, least_fetch, pg)


@step("snow.leeward", "snow_drift", variant="with_importance")
def leeward_with_importance(
    lu: Upper, least_fetch: Length, pg: GroundSnow, Is: Number, length: Length
) -> Length:
    """Height of the drift of snow blown off the upper roof."""
    return minimum(sqrt(Is) * from_fetch(lu, least_fetch, pg), 0.6 * length)


@step("snow.leeward", "snow_drift", variant="winter_wind")
def leeward_by_winter_wind(
    lu: Upper, pg: GroundSnow, W2: Number, density: UnitWeight, length: Length
) -> Length:
    """Height of the drift of snow blown off the upper roof."""
    return minimum(from_winter_wind(lu, pg, W2, density), 0.6 * length)


@step("snow.windward", "snow_drift", symbol="hd,windward")
def windward(length: Length, least_fetch: Length, pg: GroundSnow) -> Length:
    """Height of the drift of snow blown against the wall."""
    return 0.75 * from_fetch(length, least_fetch, pg)


@step("snow.windward", "snow_drift", variant="with_importance")
def windward_with_importance(
    length: Length, least_fetch: Length, pg: GroundSnow, Is: Number
) -> Length:
    """Height of the drift of snow blown against the wall."""
    return 0.75 * sqrt(Is) * from_fetch(length, least_fetch, pg)


@step("snow.windward", "snow_drift", variant="winter_wind")
def windward_by_winter_wind(
    length: Length, pg: GroundSnow, W2: Number, density: UnitWeight
) -> Length:
    """Height of the drift of snow blown against the wall."""
    return 0.75 * from_winter_wind(length, pg, W2, density)


@step("snow.hd", "snow_drift")
def free_height(kind: DriftType, leeward: Length, windward: Length) -> Length:
    """Height of the governing drift, were the wall tall enough."""
    return where(
        kind == "step", cite(maximum(leeward, windward), "step"), cite(windward, "parapet")
    )


@provision("snow.drift_surcharge", "snow_drift", symbol="pd", label="Drift surcharge")
def peak_surcharge(hd: Length, hc: Length, density: UnitWeight) -> Pressure:
    """Peak surcharge of a drift, over the balanced load."""
    return minimum(cite(hd), cite(hc, hd)) * density


def _width(hd: Term, hc: Term) -> Term:
    return where(hd <= hc, 4 * hd, minimum(4 * hd**2 / hc, 8 * hc))


@provision("snow.drift_width", "snow_drift", symbol="w", label="Drift width")
def drift_width(hd: Length, hc: Length) -> Length:
    """Width over which a drift tapers to nothing."""
    return _width(hd, hc)


@provision("snow.drift_width", "snow_drift", variant="wide_windward")
def drift_width_of_either(kind: DriftType, leeward: Length, windward: Length, hc: Length) -> Length:
    """Width of the wider of the leeward and windward drifts."""
    return maximum(where(kind == "step", _width(leeward, hc), 0), 8 * minimum(windward, hc))


@check(
    "snow.drift_load",
    "snow_drift",
    judges="snow_drifts",
    label="Snow drift surcharge used in design",
    sides=("required", "used"),
)
def drift_load(drift_surcharge: Pressure, surcharge: Pressure) -> Limit:
    """The roof was designed for at least the drift's peak surcharge."""
    return Limit(demand=cite(drift_surcharge), limit=rounded_up(surcharge, drift_surcharge)).unless(
        ~given(surcharge), not_audited("snow_drifts.surcharge, the peak surcharge designed for")
    )


@step("snow.shown_height", "snow_drift", clause="")
def shown_height(
    lies_on: LiesOn,
    beside: Beside,
    kind: DriftType,
    z: Elevation,
    interior: Interior,
    own: Annotated[Length, Ref("levels.parapet")],
    parapet: Parapet,
    unit: Annotated[Length, Ref("rooftop.height")],
) -> Length:
    """The least height that the building's geometry gives the wall that a drift names."""
    story = shift(z, "level", 1, z, past=interior) - z
    wall = where(
        kind == "step", at(story, level=lies_on), at(own.otherwise(parapet), level=lies_on)
    )
    return choose(
        (given(beside), at(unit, rooftop_unit=beside)), (given(lies_on), wall), otherwise=0
    )


@caveat("snow.drift_load")
def as_the_building_shows(
    rule: Limit,
    height: Length,
    shown_height: Length,
    hd: Length,
    hc: Length,
    upper: Upper,
    lies_on: LiesOn,
    plan: StoryPlan,
) -> Limit:
    """A drift that names its roof or unit passes only with that one's dimensions."""
    least = at(shift(smallest(plan, "direction"), "level", 1, 0), level=lies_on)
    low = not_checked(
        "snow_drifts.height is {height}, which limits the drift, but the wall that it names is"
        " {shown} high; correct one",
        height=height,
        shown=shown_height,
    )
    short = not_checked(
        "snow_drifts.upper_length is {upper}, but the story above is at least {least} each way;"
        " correct one",
        upper=upper,
        least=least,
    )
    passes = surely(rule.passes)
    return rule.unless(passes & surely((hd > hc) & (height < 0.95 * shown_height)), low).unless(
        passes & surely(upper < 0.95 * least), short
    )


@caveat("snow.drift_load")
def peak_only(rule: Limit, drift_width: Length) -> Limit:
    """The model does not say how wide a drift the design has."""
    text = "only the peak is checked; the design must carry the drift over its width of {w}"
    return rule.note(text, surely(rule.passes & (rule.demand > 0)), w=drift_width)
