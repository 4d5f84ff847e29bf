"""The least base shear of a case that is for drift only."""

from checker.plugin import *

from .coefficient import HasSpectrum


@step("seismic.T_drift", "direction", clause="", symbol="T")
def period_for_drift(period: Time, T: Time) -> Time:
    """Period for drift: the computed one, with no upper limit."""
    return where(given(period), period, T)


@step("seismic.Cs_fault", "direction", clause="", symbol="Cs,S1")
def floor_near_a_fault(
    S1: Acceleration, R: Number, Ie: Number, near_fault: Flag, category: Text
) -> Number:
    """Lower bound on Cs near a fault, which holds for drift too."""
    return where(near_fault | category.isin("E", "F"), 0.5 * S1 / (R / Ie), 0)


def past_TL(period: Term, TL: Term) -> Term:
    """How much faster than 1/T the spectrum has fallen."""
    return where(given(TL), maximum(period / TL, 1), 1)


@step("seismic.Cs_drift", "direction", clause="", symbol="Cs,drift")
def coefficient_for_drift(
    Cs: Number,
    Cs_basic: Number,
    Cs_max: Number,
    Cs_min: Number,
    Cs_fault: Number,
    T: Time,
    T_drift: Time,
    TL: Time,
    category: Text,
    SDS_alone: Flag,
    spectrum: HasSpectrum,
    drift_keeps_least_Cs: Flag,
    has_TL: Flag,
) -> Number:
    """Cs for drift. Its upper bound falls as 1/T, and beyond TL as 1/T²."""
    falling = Cs_max * T / T_drift
    cap = let("Cs,max", where(has_TL, falling * past_TL(T, TL) / past_TL(T_drift, TL), falling))
    least = where(drift_keeps_least_Cs, Cs_min, Cs_fault)
    lowered = minimum(Cs, maximum(minimum(Cs_basic, cap), least))
    return where(SDS_alone | spectrum | (category == "A"), Cs, lowered)
