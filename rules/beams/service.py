"""A span's unfactored loads and their effects, by which one state of it is held against another.

The use's concentrated load is no part of them.
"""

from checker.plugin import *

from . import Span
from .points import greater_end, summed
from .stations import Influence, moment_of_points

AXES = [FixedAxis("service", ("live load", "snow"))]


@step("beams.dead_total", "beam", clause="", symbol="WD", label="Whole dead load on the span")
def whole_dead(
    wD: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    loaded: Number,
    L: Span,
    PD: Force,
    pointed: Flag,
) -> Force:
    """Whole dead load on the span."""
    return (wD * loaded + own + line_load) * L + summed(PD, pointed)


@step("beams.live_total", "beam", clause="", symbol="WL", label="Whole live load on the span")
def whole_live(
    wL: LineLoad, wP: LineLoad, loaded: Number, L: Span, PL: Force, PLr: Force, pointed: Flag
) -> Force:
    """Whole floor or roof live load on the span, with partitions."""
    return (wL + wP) * loaded * L + summed(PL + PLr, pointed)


@step("beams.snow_total", "beam", clause="", symbol="WS", label="Whole snow load on the span")
def whole_snow(wS: LineLoad, loaded: Number, L: Span, PS: Force, pointed: Flag) -> Force:
    """Whole snow load on the span."""
    return wS * loaded * L + summed(PS, pointed)


@step("beams.w_service", ("beam", "service"), clause="", symbol="w")
def from_the_floor(
    wD: LineLoad, wL: LineLoad, wP: LineLoad, wS: LineLoad, service: Text
) -> LineLoad:
    """Unfactored load from the floor or roof, with its live load or with snow."""
    return wD + wP + where(service == "snow", wS, wL)


@step("beams.P_service", ("span_load", "service"), clause="", symbol="P")
def at_a_point(PD: Force, PL: Force, PLr: Force, PS: Force, service: Text) -> Force:
    """Unfactored point load, with its roof live load or with snow."""
    return PD + PL + where(service == "snow", PS, PLr)


@step("beams.M_service", ("load_point", "service"), clause="", symbol="M")
def at_a_station(
    w_service: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    from_floor: Number,
    from_line: Number,
    L: Span,
    P_service: Force,
    a: Influence,
    x: Length,
    pointed: Flag,
) -> Moment:
    """Unfactored moment at a station."""
    points = where(pointed, let("MP", moment_of_points(P_service, a, x, L), Moment), 0)
    return (w_service * from_floor + (own + line_load) * from_line) * L**2 + points


@step("beams.service_moment", "beam", clause="", symbol="Ms", label="Greatest unfactored moment")
def greatest_moment(M_service: Moment) -> Moment:
    """Greatest moment under dead load, with the greater of live load and snow."""
    return largest(M_service, ("load_point", "service"), by="beam")


@step("beams.service_shear", "beam", clause="", symbol="Vs", label="Greatest unfactored shear")
def greatest_shear(
    w_service: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    loaded: Number,
    L: Span,
    P_service: Force,
    a: Length,
    pointed: Flag,
) -> Force:
    """Greater end shear under dead load, with the greater of live load and snow."""
    points = where(pointed, greater_end(P_service, a, L), 0)
    return largest((w_service * loaded + own + line_load) * L / 2 + points, "service")
