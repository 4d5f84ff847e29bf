"""The fundamental period."""

from checker.plugin import *

INPUTS = [
    Input("seismic.period", Time, "Fundamental period from analysis", per="direction", above="0 s")
]


@provision("seismic.Ta", "direction")
def approximate_period(h: Length, Ct: Number, exponent: Number) -> Time:
    """Approximate fundamental period from the building's height."""
    return Ct * (h / ft) ** exponent * s


@provision("seismic.Cu", ())
def upper_limit_coefficient(SD1: Acceleration, Cu_table: Table) -> Number:
    """Coefficient for the upper limit on a computed period."""
    return interpolate(SD1, Cu_table["SD1"], Cu_table["Cu"])


@provision("seismic.T", "direction", summary=True)
def design_period(period: Time, Cu: Number, Ta: Time) -> Time:
    """Period for the base shear."""
    approximate = cite(Ta).assume("seismic.period is not given: taken as Ta")
    return where(given(period), minimum(period, Cu * Ta), approximate)
