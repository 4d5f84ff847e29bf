"""Unbalanced snow: what the wind carries over the ridge of a gable or hip roof."""

from checker.plugin import *

from ..shared import RoofAngle, RoofShape, RoofSlope, rounded_up
from . import HALF_IN_12, GroundSnow
from .drifts import from_fetch, from_winter_wind
from .roof import at_the_same_level
from .slope import least_drifting_angle

Run = Annotated[Length, Ref("snow.W")]
Peak = Annotated[Pressure, Ref("snow.unbalanced")]

_NEEDS = "snow.design_unbalanced, the peak of the unbalanced snow load designed for"

INPUTS = [
    Input(
        "snow.rafters",
        Flag,
        "Simply supported prismatic members span from ridge to eave; asked where that is 20 ft or"
        " less",
    ),
    Input(
        "snow.design_unbalanced",
        Pressure,
        "The unbalanced snow load designed for, at its peak on the leeward side",
        minimum="0 psf",
    ),
    Input(
        "snow.design_unbalanced_width",
        Length,
        "How far from the ridge, in plan, the design carries that peak",
        minimum="0 ft",
    ),
]


@step("snow.drifting_slope", ())
def drifting_slope(theta: RoofAngle, W: Length) -> Flag:
    """Whether the slope is in the range that takes an unbalanced load."""
    return (theta >= least_drifting_angle(W)) & (theta <= 70 * deg)


@step("snow.drifting_slope", (), variant="half_in_12")
def drifting_slope_from_half_in_12(theta: RoofAngle, slope: RoofSlope, W: Length) -> Flag:
    """Whether the slope is in the range that takes an unbalanced load."""
    return (slope >= HALF_IN_12) & (theta >= least_drifting_angle(W)) & (theta <= 70 * deg)


@step("snow.drifting_slope", (), variant="to_7_in_12")
def drifting_slope_to_7_in_12(theta: RoofAngle) -> Flag:
    """Whether the slope is in the range that takes an unbalanced load: 1/2 to 7 in 12."""
    return (theta >= 2.38 * deg) & (theta <= 30.3 * deg)


@step("snow.unbalances", (), clause="")
def unbalances(sloped: Flag, shape: RoofShape, drifting_slope: Flag) -> Flag:
    """Whether the roof takes an unbalanced load."""
    return sloped & shape.isin("gable", "hip") & drifting_slope


@step("snow.narrow", (), label="A narrow roof")
def narrow(run: Run) -> Flag:
    """Whether the roof is narrow, and so takes a uniform load on its leeward side alone."""
    return run <= 20 * ft


@step("snow.narrow", (), variant="rafters")
def narrow_with_rafters(run: Run, rafters: Flag) -> Flag:
    """Whether the roof is narrow and of rafters, and so is loaded on its leeward side alone."""
    return (run <= 20 * ft) & rafters


def _surcharged(unbalances: Flag, narrow: Flag) -> Flag:
    return unbalances & ~narrow


@step("snow.beta", (), symbol="β")
def drift_parameter(pg: GroundSnow) -> Number:
    """Gable roof drift parameter."""
    return clip(1.5 - 0.025 * pg / psf, 0.5, 1)


@step("snow.ridge_drift", (), symbol="hd")
def ridge_drift(W: Length, least_fetch: Length, pg: GroundSnow) -> Length:
    """Height of the drift of snow blown over the ridge."""
    return from_fetch(W, least_fetch, pg)


@step("snow.ridge_drift", (), variant="with_importance")
def ridge_drift_with_importance(
    W: Length, least_fetch: Length, pg: GroundSnow, Is: Number
) -> Length:
    """Height of the drift of snow blown over the ridge."""
    return sqrt(Is) * from_fetch(W, least_fetch, pg)


@step("snow.ridge_drift", (), variant="winter_wind")
def ridge_drift_by_winter_wind(
    W: Length, pg: GroundSnow, W2: Number, density: UnitWeight
) -> Length:
    """Height of the drift of snow blown over the ridge."""
    return from_winter_wind(W, pg, W2, density)


@step("snow.run_per_rise", (), clause="", symbol="S")
def run_per_rise(slope: RoofSlope) -> Number:
    """The roof's run for a rise of one."""
    return 1 / slope


@provision("snow.unbalanced_surcharge", (), only=_surcharged, symbol="pd", label="Ridge surcharge")
def surcharge(ridge_drift: Length, density: UnitWeight, run_per_rise: Number) -> Pressure:
    """Surcharge on the leeward side, over the balanced load."""
    return ridge_drift * density / sqrt(run_per_rise)


@provision("snow.unbalanced_width", (), only=_surcharged, symbol="w", label="Ridge surcharge width")
def surcharge_width(ridge_drift: Length, run_per_rise: Number, W: Length) -> Length:
    """Distance in plan from the ridge over which the surcharge lies."""
    return minimum(8 * ridge_drift * sqrt(run_per_rise) / 3, W)


@provision("snow.unbalanced_windward", (), only=unbalances, symbol="pw", label="Windward snow load")
def windward(narrow: Flag, ps: Pressure) -> Pressure:
    """Unbalanced snow load on the windward side."""
    return where(narrow, 0, 0.3 * ps)


@provision(
    "snow.unbalanced", (), only=unbalances, summary=True, symbol="pu", label="Unbalanced snow load"
)
def leeward(narrow: Flag, ps: Pressure, Ce: Number, beta: Number) -> Pressure:
    """Unbalanced snow load, uniform over the leeward side."""
    return where(narrow, 1.5 * ps / Ce, 1.2 * (1 + beta / 2) * ps / Ce)


@provision("snow.unbalanced", (), variant="surcharge", summary=True)
def leeward_with_surcharge(
    narrow: Flag, ps: Pressure, unbalanced_surcharge: Pressure, Is: Number, pg: GroundSnow
) -> Pressure:
    """Unbalanced snow load, at its peak on the leeward side."""
    return where(narrow, Is * pg, ps + unbalanced_surcharge)


@provision("snow.unbalanced", (), variant="strength", summary=True)
def leeward_at_strength(
    narrow: Flag, ps: Pressure, unbalanced_surcharge: Pressure, pg: GroundSnow
) -> Pressure:
    """Unbalanced snow load, at its peak on the leeward side."""
    return where(narrow, pg, ps + unbalanced_surcharge)


@step("snow.greatest", (), clause="")
def greatest(uniform: Pressure, unbalances: Flag, peak: Peak) -> Pressure:
    """The most snow that lies anywhere on the sloped roof, away from drifts."""
    return where(unbalances, maximum(uniform, peak), uniform).assume(
        "each member under the sloped roof carries the peak of the unbalanced snow over its whole"
        " area",
        when=unbalances & (peak > uniform),
    )


@check(
    "snow.unbalanced_load",
    (),
    only=unbalances,
    label="Unbalanced snow load used in design",
    sides=("required", "used"),
)
def unbalanced_load(peak: Peak, design_unbalanced: Pressure, design: Pressure) -> Limit:
    """The roof was designed for at least the peak of the unbalanced snow load."""
    used = where(given(design) & ~given(design_unbalanced), design, design_unbalanced)
    return Limit(demand=cite(peak), limit=rounded_up(used, peak))


@caveat("snow.unbalanced_load")
def only_a_uniform_load(
    rule: Limit, peak: Peak, design_unbalanced: Pressure, design: Pressure
) -> Limit:
    """A uniform design load under the peak does not show that the unbalanced case was left out."""
    unstated = ~given(design_unbalanced)
    short = not_checked(
        "the unbalanced snow load peaks at {peak}, above the uniform {design} of snow.design; give"
        " snow.design_unbalanced, the peak that the roof was designed for",
        peak=peak,
        design=design,
    )
    return (
        rule.unless(unstated & surely(~rule.passes), short)
        .unless(unstated & ~given(design), not_audited(_NEEDS))
        .note("the uniform snow.design covers the peak", when=unstated & surely(rule.passes))
        .omits(
            "snow.design_unbalanced: an uneven load may strain trusses and frames more than an even"
            " one",
            when=unstated & surely(rule.passes),
        )
    )


@caveat("snow.unbalanced_load")
def whole_leeward_side(
    rule: Limit,
    unbalanced_width: Length,
    design_unbalanced_width: Length,
    design: Pressure,
    run: Run,
) -> Limit:
    """A load with no surcharge at the ridge is as heavy all the way to the eave."""
    short = surely(rule.passes & (design_unbalanced_width < 0.995 * run))
    gap = not_checked(
        "this unbalanced load lies on the whole leeward side, which is {run} wide, and"
        " snow.design_unbalanced_width is {width}; design the rest for it too",
        run=run,
        width=design_unbalanced_width,
    )
    return rule.unless(short & ~known(unbalanced_width) & ~surely(design >= rule.demand), gap)


def _peak_is_stated(design_unbalanced: Pressure) -> Flag:
    return given(design_unbalanced)


@check(
    "snow.unbalanced_extent",
    (),
    only=(_peak_is_stated, _surcharged),
    label="Width of unbalanced snow used in design",
    sides=("required", "used"),
)
def unbalanced_extent(unbalanced_width: Length, design_unbalanced_width: Length) -> Limit:
    """The design carries the peak at least as far from the ridge as the surcharge lies."""
    used = rounded_up(design_unbalanced_width, unbalanced_width)
    return Limit(demand=cite(unbalanced_width), limit=used).unless(
        ~given(design_unbalanced_width),
        not_audited("snow.design_unbalanced_width, how far from the ridge the peak was carried"),
    )


@plausibility("snow.design_unbalanced")
def has_a_ridge(design_unbalanced: Pressure, shape: RoofShape) -> Require:
    return Require(
        ~given(design_unbalanced) | shape.isin("gable", "hip"),
        "is not checked, since roof.shape is not gable or hip",
    )


CAVEATS = [
    at_the_same_level("snow.design", "snow.unbalanced_load"),
    at_the_same_level("snow.design_unbalanced", "snow.unbalanced_load"),
]
