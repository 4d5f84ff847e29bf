"""Allowable stresses in tension and compression."""

from math import pi

from checker.plugin import *

from ...section.families import (
    ANGLE,
    CHANNEL,
    DOUBLE_ANGLE,
    I_SHAPES,
    OTHER,
    RECTANGULAR,
    ROUND,
    STEMMED,
    TEE,
    TUBES,
    uncovered,
)
from ..slender import stress_in_walls, within_round_limit
from . import allowable, root


@step(
    "steel.Ft", "member", limit_state={"yielding": "tensile yielding", "rupture": "tensile rupture"}
)
def tensile_stress(Fy: Stress, Fu: Stress, A: SectionArea, Ae_tension: SectionArea) -> Stress:
    """Allowable tensile stress, on the gross area."""
    return minimum(cite(0.60 * Fy, "yielding"), cite(0.50 * Fu * Ae_tension / A, "rupture"))


@provision("steel.Pt", "member", variant="1989", symbol="Pt,allow")
def tension(Ft: Stress, A: SectionArea, method: Text) -> Force:
    """Allowable tensile force."""
    return allowable(cite(Ft) * A, method)


@step("steel.h", "member", variant="1989")
def clear_depth(shape: Text, d: Size, tf: Size) -> Size:
    """Width of one web element."""
    return choose(
        (shape.isin(*I_SHAPES, CHANNEL), d - 2 * tf),
        (shape == RECTANGULAR, d - 3 * tf),
        otherwise=d,
    )


@step("steel.kc", "member", variant="1989")
def flange_restraint(lambda_w: Number) -> Number:
    """Restraint that the web gives to the flange."""
    return where(lambda_w > 70, 4.05 / lambda_w**0.46, 1)


@step("steel.Qs", "member", variant="1989")
def unstiffened(shape: Text, lambda_f: Number, lambda_w: Number, kc: Number, Fy: Stress) -> Number:
    """Reduction for slender unstiffened elements."""
    x = let("x", lambda_f * sqrt(Fy / ksi / kc))
    flange = choose((x <= 95, 1), (x < 195, 1.293 - 0.00309 * x), otherwise=26200 / x**2)
    x = let("x", maximum(lambda_f, lambda_w) * sqrt(Fy / ksi))
    legs = choose((x <= 76, 1), (x < 155, 1.340 - 0.00447 * x), otherwise=15500 / x**2)
    y = let("y", lambda_w * sqrt(Fy / ksi))
    stem = choose((y <= 127, 1), (y < 176, 1.908 - 0.00715 * y), otherwise=20000 / y**2)
    return choose(
        (shape.isin(*TUBES), 1),
        (shape == DOUBLE_ANGLE, minimum(legs, 1)),
        (shape == TEE, minimum(flange, stem)),
        otherwise=flange,
    )


def ineffective(b: Term, t: Term, f: Term, limit: float, c: float) -> Term:
    """The width of a stiffened element that carries nothing under the stress f.

    The limit of Table B5.1 is over √Fy, and is for an element at 0.60Fy.
    """
    q = root(f, "√f")
    be = minimum(253 * t / q * (1 - c / (b / t * q)), b)
    return where(b / t > limit / root(f / 0.60, "√(f/0.60)"), b - let("be", be, Size), 0)


def _column(Fy: Term, Fe: Term, E: Term) -> tuple[Term, Term]:
    """Whether buckling is inelastic, and the allowable stress."""
    KL_r, Cc = let("KL/r", pi * sqrt(E / Fe)), let("Cc", sqrt(2 * pi**2 * E / Fy))
    safety = let("FS", 5 / term(3) + 3 * KL_r / (8 * Cc) - KL_r**3 / (8 * Cc**3))
    inelastic = (1 - KL_r**2 / (2 * Cc**2)) * Fy / safety
    return KL_r <= Cc, where(KL_r <= Cc, inelastic, 12 * pi**2 * E / (23 * KL_r**2))


@step("steel.Q", "member", variant="1989")
def reduction(
    shape: Text,
    stocky: Flag,
    Qs: Number,
    b: Size,
    h: Size,
    tw: Size,
    A: SectionArea,
    E: Stress,
    Fy: Stress,
    Fe: Stress,
    slender_walls: Text,
) -> Number:
    """Net reduction for slender elements."""

    def share(f: Term) -> Term:
        walls = 2 * (ineffective(b, tw, f, 238, 50.3) + ineffective(h, tw, f, 238, 50.3))
        return 1 - where(shape == RECTANGULAR, walls, ineffective(h, tw, f, 253, 44.3)) * tw / A

    highest = 0.60 * Fy * Qs
    f = stress_in_walls(
        slender_walls, highest, lambda f: _column(Qs * share(f) * Fy, Fe, E)[1] / share(f)
    )
    return choose(
        ((shape == ROUND) | (shape == OTHER) & stocky, 1),
        (shape.isin(*STEMMED) | (share(highest) >= 1), Qs),
        otherwise=Qs * let("Qa", share(f)),
    )


@step("steel.F_round", "member")
def thin_round(lambda_w: Number, Fy: Stress) -> Stress:
    """Allowable stress of a round tube whose D/t is above 3,300/Fy."""
    return within_round_limit(662 * ksi / lambda_w + 0.40 * Fy, lambda_w, 13000 * ksi / Fy)


@step(
    "steel.Fa",
    "member",
    limit_state={
        "": "flexural buckling, {steel.KL_r}",
        "slender": "buckling with slender elements",
        "torsional": "torsional buckling",
    },
)
def compressive_stress(
    shape: Text,
    Q: Number,
    twists: Flag,
    lambda_w: Number,
    F_round: Stress,
    Fy: Stress,
    Fe: Stress,
    E: Stress,
) -> Stress:
    """Allowable compressive stress. KL/r is that of the least elastic buckling stress."""
    inelastic, Fa = _column(Q * Fy, Fe, E)
    cited = choose(
        (Q < 1, cite(Fa, "slender")),
        (twists, cite(Fa, "torsional")),
        (inelastic, cite(Fa, "inelastic")),
        otherwise=cite(Fa, "elastic"),
    )
    return choose(
        (shape == ANGLE, uncovered("compression", shape)),
        ((shape == ROUND) & (lambda_w > 3300 * ksi / Fy), minimum(cited, cite(F_round))),
        otherwise=cited,
    )


@provision("steel.Pc", "member", variant="1989", symbol="Pallow")
def compression(Fa: Stress, A: SectionArea, method: Text) -> Force:
    """Allowable compressive force."""
    return allowable(cite(Fa) * A, method)
