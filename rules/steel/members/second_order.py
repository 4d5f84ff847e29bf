"""Required strengths, with first-order forces amplified by B1 and B2."""

from math import inf, pi
from typing import get_args

from checker.plugin import *

from ...combinations.adding import magnitude
from ...shared import by_method
from .demands import COMBINED, Enveloped, Stated, Sways


def amplifier(Cm: Term | float, load: Term, critical: Term) -> Term:
    """Cm / (1 - load / critical), at least 1. At the critical load it is infinite."""
    return where(load < critical, maximum(Cm / (1 - load / critical), 1), inf)


def times(factor: Term, force: Term) -> Term:
    """No force stays none, even where the frame is unstable and the factor is infinite."""
    return where(force == 0, 0, factor * force)


@step("steel.alpha", (), clause="", label="Factor from ASD loads to strength level")
def alpha(method: Text) -> Number:
    """Raises ASD loads to the level at which second-order effects act."""
    return where(method == "asd", 1.6, 1.0)


@step("steel.amplified", (), clause="")
def amplified(analysis: Text, second_order_by_B1_B2: Flag) -> Flag:
    """Whether the forces are first-order ones that need B1 and B2."""
    return (analysis.otherwise("") == "first_order") & second_order_by_B1_B2


@step(
    "steel.P_greatest",
    COMBINED,
    clause="",
    symbol="Pmax",
    label="Greatest axial force (compression positive)",
)
def greatest_compression(
    P: Force,
    P_takedown: Force,
    taken_down: Flag,
    stated: Stated,
    P_lt: Force,
    P_range: Force,
    B2: Number,
    amplified: Flag,
    sways: Sways,
    enveloped: Enveloped,
) -> Force:
    """Axial force, at the compressive end of its range."""
    spread = where(amplified & sways, B2 * P_range, P_range)
    first_order = where(taken_down & ~stated, P + P_takedown, P)
    middle = where(amplified & sways, first_order + (B2 - 1) * P_lt, first_order)
    return where(enveloped, middle + spread, middle)


@step(
    "steel.P_least",
    COMBINED,
    clause="",
    symbol="Pmin",
    label="Least axial force (compression positive)",
)
def least_compression(
    P_greatest: Force,
    P_range: Force,
    B2: Number,
    amplified: Flag,
    sways: Sways,
    enveloped: Enveloped,
) -> Force:
    """Axial force, at the tensile end of its range."""
    spread = where(amplified & sways, B2 * P_range, P_range)
    return where(enveloped, P_greatest - 2 * spread, P_greatest)


@step(
    "steel.Pr",
    COMBINED,
    clause="",
    symbol=by_method("Pu", "Pa"),
    label="Required axial strength (compression positive)",
)
def required_axial(
    P_greatest: Force, P_least: Force, Pc: Force, Pt: Force, enveloped: Enveloped
) -> Force:
    """Required axial strength, positive in compression."""
    compression, tension = ratio(maximum(P_greatest, 0), Pc), ratio(maximum(-P_least, 0), Pt)
    pressed = (P_greatest > 0) & (compression >= tension)
    return where(enveloped, where(pressed, P_greatest, P_least), P_greatest)


@step("steel.wind_on_span", COMBINED, clause="")
def wind_on_span(
    on_W: Annotated[Number, Ref("basic_combination.on_W")],
    direction: Annotated[Text, Ref("combination.direction")],
    unbraced: Flag,
    place: Number,
) -> Flag:
    """Whether wind may bend the member here by its pressure, and not by the frame's sway."""
    framed = surely(at(unbraced, direction=direction))
    return (on_W != 0) & ~framed & ~surely((place < 0.01) | (place > 0.99))


def with_second_order(
    M: Term, M_lt: Term, M_range: Term, B1: Term, B2: Term, bowed: Term, enveloped: Term
) -> Term:
    """A moment of added load cases. Where it is `bowed`, a lateral load's moment takes B1 too."""
    larger = maximum(B1, B2)
    on_lateral = where((B1 > B2) & bowed, B1, B2)
    middle = B1 * let("M_nt", M - M_lt) + on_lateral * M_lt
    return where(larger < inf, magnitude(middle, larger * M_range, enveloped), inf)


def _about(axis: str, words: str) -> list[object]:
    """B1 and the required flexural strength about one axis."""
    moment = get_args(Moment)[1]
    names = (f"M{axis}", f"M{axis}_lt", f"M{axis}_range", f"B1{axis}", f"I{axis}", f"L{axis}")
    whole, lateral, half, factor, inertia, length = (Ref(f"steel.{name}") for name in names)
    shape, effective = Ref(f"members.Cm{axis}"), Ref(f"members.K{axis}")

    def member_amplifier(
        Cm: Annotated[Number, shape],
        alpha: Number,
        Pr: Annotated[Force, Ref("steel.P_greatest")],
        E: Stress,
        I: Annotated[Inertia, inertia],  # noqa: E741
        L: Annotated[Length, length],
    ) -> Number:
        Pe1 = let("Pe1", pi**2 * E * I / L**2, Force)
        return where(Pr > 0, amplifier(Cm, alpha * Pr, Pe1), 1)

    def required_flexure(
        M: Annotated[Term, moment, whole],
        M_lt: Annotated[Term, moment, lateral],
        M_range: Annotated[Term, moment, half],
        B1: Annotated[Number, factor],
        B2: Number,
        amplified: Flag,
        sways: Sways,
        stated: Stated,
        enveloped: Enveloped,
        wind_on_span: Flag,
        K: Annotated[Number, effective],
    ) -> Moment:
        first_order, larger = magnitude(M, M_range, enveloped), maximum(B1, B2)
        bowed = (B2 == 1) | (wind_on_span & surely(K <= 1))
        split = with_second_order(M, M_lt, M_range, B1, B2, bowed, enveloped)
        # A combination case cannot be split into its parts with and without sway.
        second_order = where(sways, where(stated, larger * first_order, split), B1 * first_order)
        return where(amplified & (first_order > 0), second_order, first_order)

    member_amplifier.__doc__ = f"Amplifier for the member's own curvature about its {words} axis."
    required_flexure.__doc__ = f"Required flexural strength about the {words} axis."
    return [
        step(f"steel.B1{axis}", COMBINED)(member_amplifier),
        step(f"steel.Mr{axis}", COMBINED, clause="", symbol=by_method(f"Mu{axis}", f"Ma{axis}"))(
            required_flexure
        ),
    ]


STEPS = [*_about("x", "major"), *_about("y", "minor")]
