"""Flexure of tees and double angles in their plane of symmetry.

Sx is to the tip of the stem. A double angle's stem is its two web legs.
"""

from math import inf, pi

from checker.plugin import *

from ..section.families import DOUBLE_ANGLE, TEE
from ..shared import LTB
from .beams import between


def _leg_buckling(ratio: Term, Sc: Term, E: Term, Fy: Term) -> Term:
    """Local buckling of an angle's leg, as for a single angle."""
    x = let("x", ratio * sqrt(Fy / E))
    return choose(
        (x <= 0.54, inf),
        (x <= 0.91, cite(Fy * Sc * (2.43 - 1.72 * x), "legs")),
        otherwise=cite(0.71 * E / ratio**2 * Sc, "legs"),
    )


@step("steel.Mn_tee_flange", "member", symbol="Mn,flange", limit_state="flange local buckling")
def flange_by_stress(
    shape: Text, flange_class: Text, lambda_f: Number, Sx_flange: Modulus, E: Stress, Fy: Stress
) -> Moment:
    """Local buckling of the flange of a tee or double angle."""
    noncompact = Fy * (1.19 - 0.50 * lambda_f * sqrt(Fy / E)) * Sx_flange
    return choose(
        (shape == DOUBLE_ANGLE, _leg_buckling(lambda_f, Sx_flange, E, Fy)),
        (flange_class == "compact", inf),
        (flange_class == "noncompact", cite(noncompact, "noncompact")),
        otherwise=cite(0.69 * E / lambda_f**2 * Sx_flange, "slender"),
    )


@step("steel.Mn_tee_flange", "member", variant="from_Mp", limit_state="flange local buckling")
def flange_by_moment(
    shape: Text,
    flange_class: Text,
    lambda_f: Number,
    lambda_pf: Number,
    lambda_rf: Number,
    Sx_flange: Modulus,
    Mp_tee: Moment,
    E: Stress,
    Fy: Stress,
) -> Moment:
    """Local buckling of the flange of a tee or double angle."""
    noncompact = between(Mp_tee, 0.7 * Fy * Sx_flange, lambda_f, lambda_pf, lambda_rf)
    return choose(
        (shape == DOUBLE_ANGLE, _leg_buckling(lambda_f, Sx_flange, E, Fy)),
        (flange_class == "compact", inf),
        (flange_class == "noncompact", cite(noncompact, "noncompact")),
        otherwise=cite(0.7 * E * Sx_flange / lambda_f**2, "slender"),
    )


@step(
    "steel.Fcr_stem",
    "member",
    symbol="Fcr,stem",
    label="Local buckling stress of the stem",
    limit_state="stem local buckling",
)
def stem_within_lateral_buckling() -> Stress:
    """A stem has no local buckling stress in this edition: lateral-torsional buckling covers it."""
    return term(inf)


@step("steel.Fcr_stem", "member", variant="2010", limit_state="stem local buckling")
def stem_2010(lambda_w: Number, E: Stress, Fy: Stress) -> Stress:
    """Local buckling stress of a tee's stem in flexure."""
    x = let("x", lambda_w * sqrt(Fy / E))
    slender = 0.69 * E / lambda_w**2
    return choose((x <= 0.84, Fy), (x <= 1.03, (2.55 - 1.84 * x) * Fy), otherwise=slender)


@step("steel.Fcr_stem", "member", variant="2016", limit_state="stem local buckling")
def stem_2016(lambda_w: Number, E: Stress, Fy: Stress) -> Stress:
    """Local buckling stress of a tee's stem in flexure."""
    x = let("x", lambda_w * sqrt(Fy / E))
    slender = 1.52 * E / lambda_w**2
    return choose((x <= 0.84, Fy), (x <= 1.52, (1.43 - 0.515 * x) * Fy), otherwise=slender)


@step("steel.Mn_tee_stem", "member", symbol="Mn,stem", limit_state="stem local buckling")
def stem_buckling(
    shape: Text, lambda_w: Number, Fcr_stem: Stress, Sx: Modulus, E: Stress, Fy: Stress
) -> Moment:
    """Local buckling of the stem of a tee or double angle."""
    return where(shape == TEE, cite(Fcr_stem) * Sx, _leg_buckling(lambda_w, Sx, E, Fy))


@step("steel.Mp_tee", "member", symbol="Mp", limit_state="yielding")
def plastic_moment(Fy: Stress, Zx: Modulus, Sx: Modulus) -> Moment:
    """Plastic moment with the stem in tension."""
    return minimum(Fy * Zx, 1.6 * Fy * Sx)


def _critical(stiffness: Term, Lb: Term, d: Term, Iy: Term, J: Term, *, tension: bool) -> Term:
    """stiffness/Lb · (B + √(1 + B²)), arranged so that it has a value at Lb = 0."""
    BLb = let("|B|·Lb", 2.3 * d * sqrt(Iy / J), Length)
    reach = BLb + sqrt(Lb**2 + BLb**2)
    return let("Mcr", stiffness * reach / Lb**2 if tension else stiffness / reach, Moment)


@step("steel.Mn_stem_tension", "member", symbol="Mn,t", limit_state={"lateral": LTB})
def stem_in_tension(
    Mp_tee: Moment,
    Mn_tee_flange: Moment,
    Lb: Length,
    d: Size,
    Iy: Inertia,
    J: Inertia,
    E: Stress,
    G: Stress,
) -> Moment:
    """Nominal flexural strength with the stem in tension."""
    Mcr = _critical(pi * sqrt(E * Iy * G * J), Lb, d, Iy, J, tension=True)
    return minimum(cite(Mp_tee), cite(Mcr, "lateral"), cite(Mn_tee_flange))


@step("steel.Mn_stem_tension", "member", variant="inelastic", limit_state={"lateral": LTB})
def stem_in_tension_inelastic(
    Mp_tee: Moment,
    Mn_tee_flange: Moment,
    Lb: Length,
    d: Size,
    Iy: Inertia,
    J: Inertia,
    ry: Size,
    Sx: Modulus,
    E: Stress,
    Fy: Stress,
) -> Moment:
    """Nominal flexural strength with the stem in tension."""
    Lp = let("Lp", 1.76 * ry * sqrt(E / Fy), Length)
    Lr = let("Lr", 1.95 * E / Fy * sqrt(Iy * J) / Sx * sqrt(2.36 * Fy / E * d * Sx / J + 1), Length)
    Mcr = _critical(1.95 * E * sqrt(Iy * J), Lb, d, Iy, J, tension=True)
    lateral = choose(
        (Lb <= Lp, inf), (Lb <= Lr, between(Mp_tee, Fy * Sx, Lb, Lp, Lr)), otherwise=Mcr
    )
    return minimum(cite(Mp_tee), cite(lateral, "lateral"), cite(Mn_tee_flange))


@step(
    "steel.Mn_stem_compression",
    "member",
    symbol="Mn,c",
    limit_state={"lateral": LTB, "yielding": "yielding"},
)
def stem_in_compression(
    Mn_tee_stem: Moment,
    Lb: Length,
    d: Size,
    Iy: Inertia,
    J: Inertia,
    Sx: Modulus,
    E: Stress,
    G: Stress,
    Fy: Stress,
) -> Moment:
    """Nominal flexural strength with the stem in compression."""
    Mcr = _critical(pi * sqrt(E * Iy * G * J), Lb, d, Iy, J, tension=False)
    return minimum(cite(Fy * Sx, "yielding"), cite(Mcr, "lateral"), cite(Mn_tee_stem))


@step(
    "steel.Mn_stem_compression",
    "member",
    variant="inelastic",
    limit_state={"lateral": LTB, "yielding": "yielding"},
)
def stem_in_compression_inelastic(
    shape: Text,
    Mn_tee_stem: Moment,
    Lb: Length,
    d: Size,
    Iy: Inertia,
    J: Inertia,
    Sx: Modulus,
    E: Stress,
    Fy: Stress,
) -> Moment:
    """Nominal flexural strength with the stem in compression."""
    My = let("My", Fy * Sx, Moment)
    Mcr = _critical(1.95 * E * sqrt(Iy * J), Lb, d, Iy, J, tension=False)
    angles = where(My <= Mcr, (1.92 - 1.17 * sqrt(My / Mcr)) * My, (0.92 - 0.17 * Mcr / My) * Mcr)
    return minimum(
        cite(where(shape == TEE, My, 1.5 * My), "yielding"),
        cite(where(shape == TEE, Mcr, angles), "lateral"),
        cite(Mn_tee_stem),
    )


@step("steel.Mn_tee", "member", symbol="Mn")
def nominal(
    stem: Text, reverses: Flag, Mn_stem_tension: Moment, Mn_stem_compression: Moment
) -> Moment:
    """Nominal flexural strength of a tee or double angle: for the stated sense, or the lesser."""
    tension, compression = cite(Mn_stem_tension), cite(Mn_stem_compression)
    weaker = minimum(tension, compression)
    unstated = (
        "members.stem is not given, so a tee or double angle is taken as bent in its weaker sense"
    )
    both = "Mx takes both signs, so the weaker sense is used in place of members.stem"
    return choose(
        (~given(stem), weaker.assume(unstated)),
        (surely(reverses), weaker.note(both)),
        (stem == "tension", tension),
        otherwise=compression,
    )
