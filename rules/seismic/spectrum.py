"""A multi-period design spectrum, read at the building's period."""

from checker.plugin import *

INPUTS = [
    InputTable(
        "design_spectrum",
        "ordinate",
        "The multi-period design spectrum, for method 1 of ASCE 7-22",
        unique=("period",),
    ),
    Input("design_spectrum.period", Time, "Period", required=True, minimum="0 s", aliases=("T",)),
    Input(
        "design_spectrum.Sa",
        Acceleration,
        "Design acceleration: two thirds of the maximum considered",
        required=True,
        above=0,
        maximum=6,
    ),
]


@step("seismic.Sa", "direction")
def spectral_acceleration(
    T: Time,
    periods: Annotated[Time, Ref("design_spectrum.period")],
    ordinates: Annotated[Acceleration, Ref("design_spectrum.Sa")],
) -> Acceleration:
    """Design acceleration at the period, or the peak for a period short of the peak's."""
    peak = let("peak", largest(ordinates, "ordinate"))
    peak_period = largest(periods.unless(ordinates < peak, absent()), "ordinate")
    lacking = not_checked("design_spectrum does not reach the period, {T}; extend it", T=T)
    before, after = (periods.unless(side, absent()) for side in (periods >= T, periods < T))
    T1 = let("T1", largest(before, "ordinate", empty=lacking))
    T2 = let("T2", smallest(after, "ordinate", empty=lacking))
    Sa1 = let("Sa1", largest(before, "ordinate", take=ordinates, empty=lacking))
    Sa2 = let("Sa2", smallest(after, "ordinate", take=ordinates, empty=lacking))
    return choose((peak_period >= T, peak), otherwise=Sa1 + (Sa2 - Sa1) * (T - T1) / (T2 - T1))
