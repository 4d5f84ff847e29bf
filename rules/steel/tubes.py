"""Flexure of rectangular and round tubes."""

from math import inf

from checker.plugin import *

from ..shared import LTB
from .beams import lateral
from .slender import effective_width, within_round_limit


def effective_modulus(
    slender_walls: Term, inertia: Term, A: Term, depth: Term, width: Term, t: Term
) -> Term:
    """The section modulus without a strip of the compression flange.

    The simplified form takes the strip from both flanges, so that the neutral axis stays central.
    """
    strip, arm = let("strip", width * t, SectionArea), (depth - t) / 2
    lost, shift = strip * (arm**2 + t**2 / 12), let("shift", strip * arm / (A - strip), Size)
    exact = (inertia - lost - (A - strip) * shift**2) / (depth / 2 + shift)
    return where(slender_walls == "exact", exact, (inertia - 2 * lost) / (depth / 2))


def _ineffective(b: Term, t: Term, E: Term, Fy: Term) -> Term:
    return b - effective_width(b, t, E, Fy, 0.38)


@step("steel.Sex", "member")
def effective_x(
    Ix: Inertia,
    d: Size,
    b: Size,
    tw: Size,
    A: SectionArea,
    E: Stress,
    Fy: Stress,
    slender_walls: Text,
) -> Modulus:
    """Effective section modulus about x."""
    return effective_modulus(slender_walls, Ix, A, d, _ineffective(b, tw, E, Fy), tw)


@step("steel.Sey", "member")
def effective_y(
    Iy: Inertia,
    bf: Size,
    h: Size,
    tw: Size,
    A: SectionArea,
    E: Stress,
    Fy: Stress,
    slender_walls: Text,
) -> Modulus:
    """Effective section modulus about y."""
    return effective_modulus(slender_walls, Iy, A, bf, _ineffective(h, tw, E, Fy), tw)


def _rectangular(
    flange: Term, web: Term, Z: Term, S: Term, Se: Term, E: Term, Fy: Term, *, linear: bool
) -> Term:
    """`linear` interpolates between the limits, in place of the same line's rounded form."""
    Mp, root = let("Mp", Fy * Z, Moment), let("√(E/Fy)", sqrt(E / Fy))
    x, y = flange / root, web / root
    flange_share = (x - 1.12) / (1.40 - 1.12) if linear else 3.57 * x - 4.0
    web_share = (y - 2.42) / (5.70 - 2.42) if linear else 0.305 * y - 0.738
    by_flange = choose(
        (x <= 1.12, inf),
        (x <= 1.40, cite(Mp - (Mp - Fy * S) * flange_share, "flange")),
        otherwise=cite(Fy * Se, "slender"),
    )
    by_web = choose(
        (y <= 2.42, inf),
        (y <= 5.70, cite(Mp - (Mp - Fy * S) * web_share, "web")),
        otherwise=not_checked(
            "a tube with a slender web in flexure is not covered; check it separately"
        ),
    )
    return minimum(
        cite(Mp, "yielding"), let("M_flange", by_flange, Moment), let("M_web", by_web, Moment)
    )


_STATES = {"": "flange local buckling", "web": "web local buckling", "yielding": "yielding"}


def _both_axes(variant: str) -> list[object]:
    linear = variant == "linear"

    @step("steel.Mnx_tube", "member", variant=variant, symbol="Mnx", limit_state=_STATES)
    def major(
        lambda_f: Number,
        lambda_w: Number,
        Zx: Modulus,
        Sx: Modulus,
        Sex: Modulus,
        E: Stress,
        Fy: Stress,
    ) -> Moment:
        """Yielding and local buckling of a rectangular tube about x."""
        return _rectangular(lambda_f, lambda_w, Zx, Sx, Sex, E, Fy, linear=linear)

    @step("steel.Mny_tube", "member", variant=variant, symbol="Mny", limit_state=_STATES)
    def minor(
        lambda_f: Number,
        lambda_w: Number,
        Zy: Modulus,
        Sy: Modulus,
        Sey: Modulus,
        E: Stress,
        Fy: Stress,
    ) -> Moment:
        """Yielding and local buckling of a rectangular tube about y, where h is the flange."""
        return _rectangular(lambda_w, lambda_f, Zy, Sy, Sey, E, Fy, linear=linear)

    return [major, minor]


RECTANGULAR_TUBES = [*_both_axes(""), *_both_axes("linear")]


@step(
    "steel.Mn_tube_ltb",
    "member",
    symbol="Mn,LTB",
    label="Lateral-torsional buckling",
    limit_state=LTB,
)
def never_buckles_laterally() -> Moment:
    """Lateral-torsional buckling is not a limit state of tubes in this edition."""
    return term(inf)


@step("steel.Mn_tube_ltb", "member", variant="buckles", limit_state=LTB)
def unbraced(
    d: Size,
    bf: Size,
    Lb: Length,
    Mp: Moment,
    Fy: Stress,
    E: Stress,
    Sx: Modulus,
    ry: Size,
    J: Inertia,
    A: SectionArea,
) -> Moment:
    """Lateral-torsional buckling of a rectangular tube at Cb = 1."""
    Lp = let("Lp", 0.13 * E * ry * sqrt(J * A) / Mp, Length)
    Lr = let("Lr", 2 * E * ry * sqrt(J * A) / (0.7 * Fy * Sx), Length)
    Mn = lateral(Lb, Lp, Lr, Mp, 0.7 * Fy * Sx, 2 * E * sqrt(J * A) / (Lb / ry))
    return where(d > bf, Mn, inf)


@step(
    "steel.Mn_round",
    "member",
    symbol="Mn",
    limit_state={"": "local buckling", "yielding": "yielding"},
)
def round_tube(
    flange_class: Text, lambda_f: Number, Fy: Stress, E: Stress, Zx: Modulus, Sx: Modulus
) -> Moment:
    """Yielding and local buckling of a round tube."""
    local = choose(
        (flange_class == "compact", inf),
        (flange_class == "noncompact", cite((0.021 * E / lambda_f + Fy) * Sx, "noncompact")),
        otherwise=cite(0.33 * E / lambda_f * Sx, "slender"),
    )
    return within_round_limit(minimum(cite(Fy * Zx, "yielding"), local), lambda_f, 0.45 * E / Fy)
