"""Slender elements in compression: the factor Q, and the effective area that replaced it."""

from collections.abc import Callable

from checker.plugin import *

from ..section.families import BUILT_UP_I, DOUBLE_ANGLE, I_SHAPES, RECTANGULAR, ROUND, STEMMED, TEE
from .compression import column_curve


def within_round_limit(value: Term, ratio: Term, limit: Term) -> Term:
    reason = "D/t is not below {limit}, where the rules for round tubes end; use a thicker wall"
    return value.unless(ratio >= limit, not_checked(reason, limit=limit))


def _round_share(ratio: Term, E: Term, Fy: Term) -> Term:
    share = minimum(0.038 * E / (Fy * ratio) + 2 / 3, 1)
    return within_round_limit(share, ratio, 0.45 * E / Fy)


@step("steel.Qs", "member")
def unstiffened(
    shape: Text, lambda_f: Number, lambda_w: Number, kc: Number, E: Stress, Fy: Stress
) -> Number:
    """Reduction for slender unstiffened elements."""
    x = let("x", lambda_f * sqrt(Fy / E))
    rolled = choose((x <= 0.56, 1), (x < 1.03, 1.415 - 0.74 * x), otherwise=0.69 / x**2)
    x = let("x", lambda_f * sqrt(Fy / (kc * E)))
    built_up = choose((x <= 0.64, 1), (x <= 1.17, 1.415 - 0.65 * x), otherwise=0.90 / x**2)
    x = let("x", maximum(lambda_f, lambda_w) * sqrt(Fy / E))
    legs = choose((x <= 0.45, 1), (x <= 0.91, 1.34 - 0.76 * x), otherwise=0.53 / x**2)
    y = let("y", lambda_w * sqrt(Fy / E))
    stem = choose((y <= 0.75, 1), (y <= 1.03, 1.908 - 1.22 * y), otherwise=0.69 / y**2)
    return choose(
        (shape == BUILT_UP_I, built_up),
        (shape == DOUBLE_ANGLE, legs),
        (shape == TEE, minimum(rolled, stem)),
        otherwise=minimum(rolled, 1),
    )


def effective_width(b: Term, t: Term, E: Term, f: Term, c: float) -> Term:
    """The width of a stiffened element that acts under the stress f."""
    be = minimum(1.92 * t * sqrt(E / f) * (1 - c / (b / t) * sqrt(E / f)), b)
    return let("be", be, Size)


def _lost(b: Term, t: Term, E: Term, f: Term, limit: float, c: float) -> Term:
    """The ineffective area of one stiffened element under the stress f."""
    return where(b / t >= limit * sqrt(E / f), (b - effective_width(b, t, E, f, c)) * t, 0)


def stress_in_walls(slender_walls: Term, highest: Term, reached: Callable[[Term], Term]) -> Term:
    """The stress for effective widths: its upper bound, or the one that reproduces itself."""
    balanced = solve("f", lambda f: f - minimum(reached(f), highest), highest / 1e6, highest)
    return let("f", where(slender_walls == "exact", balanced, highest), Stress)


@step("steel.Qa_tube", "member")
def tube_walls(
    b: Size,
    h: Size,
    tw: Size,
    A: SectionArea,
    E: Stress,
    Fy: Stress,
    Fe: Stress,
    slender_walls: Text,
) -> Number:
    """Reduction for the slender walls of a rectangular tube."""

    def share(f: Term) -> Term:
        return 1 - 2 * (_lost(b, tw, E, f, 1.40, 0.38) + _lost(h, tw, E, f, 1.40, 0.38)) / A

    return share(
        stress_in_walls(slender_walls, Fy, lambda f: column_curve(share(f) * Fy, Fe) / share(f))
    )


@step("steel.Q", "member")
def reduction(
    shape: Text,
    Qs: Number,
    Qa_tube: Number,
    lambda_w: Number,
    h: Size,
    tw: Size,
    A: SectionArea,
    E: Stress,
    Fy: Stress,
    Fcr: Stress,
) -> Number:
    """Net reduction for slender elements."""
    Qa = let("Qa", 1 - _lost(h, tw, E, Fcr, 1.49, 0.34) / A)
    return choose(
        (shape == RECTANGULAR, cite(Qa_tube)),
        (shape == ROUND, cite(_round_share(lambda_w, E, Fy), "round")),
        (shape.isin(*STEMMED), cite(Qs)),
        otherwise=Qs * Qa,
    )


def _effective(b: Term, ratio: Term, limit: Term, Fy: Term, Fcr: Term, c1: Term, c2: Term) -> Term:
    Fel = let("Fel", (c2 * limit / ratio) ** 2 * Fy, Stress)
    be = minimum(b * (1 - c1 * sqrt(Fel / Fcr)) * sqrt(Fel / Fcr), b)
    return where(ratio <= limit * sqrt(Fy / Fcr), b, be)


@step("steel.be", "member")
def effective_flange(
    shape: Text, b: Size, lambda_f: Number, lambda_rf_axial: Number, Fy: Stress, Fcr: Stress
) -> Size:
    """Effective width of one flange element."""
    wall = shape == RECTANGULAR
    c1, c2 = where(wall, 0.20, 0.22), where(wall, 1.38, 1.49)
    return _effective(b, lambda_f, lambda_rf_axial, Fy, Fcr, c1, c2)


@step("steel.he", "member")
def effective_web(
    shape: Text, h: Size, lambda_w: Number, lambda_rw_axial: Number, Fy: Stress, Fcr: Stress
) -> Size:
    """Effective width of one web element."""
    wall, stem = shape == RECTANGULAR, shape.isin(*STEMMED)
    c1 = choose((wall, 0.20), (stem, 0.22), otherwise=0.18)
    c2 = choose((wall, 1.38), (stem, 1.49), otherwise=1.31)
    return _effective(h, lambda_w, lambda_rw_axial, Fy, Fcr, c1, c2)


@step("steel.Ae", "member")
def effective_area(
    shape: Text,
    A: SectionArea,
    b: Size,
    be: Size,
    tf: Size,
    h: Size,
    he: Size,
    tw: Size,
    lambda_w: Number,
    E: Stress,
    Fy: Stress,
) -> SectionArea:
    """Effective area in compression."""
    flanges = where(shape.isin(*I_SHAPES), 4, 2)
    webs = where(shape.isin(RECTANGULAR, DOUBLE_ANGLE), 2, 1)
    plates = A - flanges * (b - be) * tf - webs * (h - he) * tw
    return where(shape == ROUND, cite(_round_share(lambda_w, E, Fy) * A, "round"), plates)
