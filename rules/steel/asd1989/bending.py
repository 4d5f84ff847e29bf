"""Allowable bending stresses."""

from math import inf

from checker.plugin import *

from ...section.families import (
    CHANNEL,
    DOUBLE_ANGLE,
    I_SHAPES,
    OTHER,
    RECTANGULAR,
    ROLLED_I,
    ROUND,
    STEMMED,
    uncovered,
)
from ...shared import LTB
from ..flexure import unless_unbraced
from ..holes import noting_holes, with_holes
from ..tubes import effective_modulus
from . import allowable, root
from .axial import ineffective


@step("steel.Lc", "member")
def braced_length(shape: Text, d: Size, bf: Size, tf: Size, Fy: Stress) -> Length:
    """Unbraced length up to which a flange does not buckle laterally."""
    width = where(shape == DOUBLE_ANGLE, 2 * bf, bf)
    return minimum(76 * width / root(Fy), 20000 * ksi / (d / (width * tf) * Fy))


@step("steel.Fb_unbraced", "member", symbol="Fb,LTB", limit_state=LTB)
def unbraced(
    shape: Text, Lb: Length, Cb: Number, d: Size, bf: Size, tf: Size, h: Size, tw: Size, Fy: Stress
) -> Stress:
    """Allowable stress for lateral-torsional buckling, before the limit of 0.60Fy."""
    rT = let("rT", sqrt(tf * bf**3 / 12 / (bf * tf + h * tw / 6)), Size)
    warping = where(
        Lb / rT <= sqrt(510_000 * ksi * Cb / Fy),
        cite((2 / term(3) - Fy * (Lb / rT) ** 2 / (1_530_000 * ksi * Cb)) * Fy, "inelastic"),
        cite(170_000 * ksi * Cb / (Lb / rT) ** 2, "elastic"),
    )
    torsion = cite(12_000 * ksi * Cb / (Lb * d / (bf * tf)), "torsion")
    return where(shape == CHANNEL, torsion, maximum(warping, torsion))


@step(
    "steel.Fb_beam",
    "member",
    symbol="Fb",
    label="Allowable bending stress about x",
    limit_state={"": "flange local buckling", "compact": "yielding", "basic": "yielding"},
)
def beam(
    shape: Text,
    Lb: Length,
    Lc: Length,
    Fb_unbraced: Stress,
    lambda_f: Number,
    kc: Number,
    Qs: Number,
    d: Size,
    tw: Size,
    Fy: Stress,
) -> Stress:
    """Allowable stress about x of an I shape or channel, before any reduction for its web."""
    q, x = root(Fy), let("x", lambda_f * sqrt(Fy / ksi / kc))
    basic = where(Qs < 1, cite(0.60 * Fy * Qs, "slender"), cite(0.60 * Fy, "basic"))
    partly = Fy * (0.79 - 0.002 * x)
    return choose(
        (Lb > Lc, minimum(basic, cite(Fb_unbraced))),
        ((shape == CHANNEL) | (d / tw > 640 / q) | (Fy > 65 * ksi) | (x > 95), basic),
        (lambda_f <= 65 / q, cite(0.66 * Fy, "compact")),
        (shape == ROLLED_I, cite(partly, "rolled")),
        otherwise=cite(partly, "built_up"),
    )


@step("steel.Fb_girder", "member")
def girder(Fb_beam: Stress, lambda_w: Number, aw: Number, Fy: Stress) -> Stress:
    """Allowable stress of an unstiffened plate girder."""
    RPG = let("RPG", minimum(1 - 0.0005 * aw * (lambda_w - 760 / root(Fb_beam, "√Fb")), 1))
    limit = minimum(14_000 * ksi / sqrt(Fy * (Fy + 16.5 * ksi)), 260)
    reason = not_checked("h/tw is above {limit}, so the web needs stiffeners", limit=limit)
    return (RPG * Fb_beam).unless(lambda_w > limit, reason)


@step("steel.Sex", "member", variant="1989")
def effective_x(
    Ix: Inertia, A: SectionArea, d: Size, b: Size, tw: Size, Fy: Stress, slender_walls: Text
) -> Modulus:
    """Effective section modulus about x."""
    return effective_modulus(slender_walls, Ix, A, d, ineffective(b, tw, 0.60 * Fy, 238, 50.3), tw)


@step("steel.Sey", "member", variant="1989")
def effective_y(
    Iy: Inertia, A: SectionArea, bf: Size, h: Size, tw: Size, Fy: Stress, slender_walls: Text
) -> Modulus:
    """Effective section modulus about y."""
    return effective_modulus(slender_walls, Iy, A, bf, ineffective(h, tw, 0.60 * Fy, 238, 50.3), tw)


def _box(depth: Term, width: Term, t: Term, share: Term, Lb: Term, Fy: Term) -> Term:
    """Lc is its least value, which holds for any end moments."""
    q, b, Lc = root(Fy), let("b", width - 3 * t, Size), let("Lc", 1200 * ksi * width / Fy, Length)
    compact = (b / t <= 190 / q) & (depth / t <= 640 / q) & (depth <= 6 * width) & (Lb <= Lc)
    return choose(
        (compact, cite(0.66 * Fy, "compact")),
        (
            (depth > 6 * width) & (Lb > Lc),
            not_checked("a tube this deep needs a buckling analysis; make one separately"),
        ),
        (
            (depth - 3 * t) / t > 970 / q,
            not_checked("a tube with a slender web is not covered; check it separately"),
        ),
        (b / t <= 238 / q, cite(0.60 * Fy, "noncompact")),
        otherwise=cite(0.60 * Fy * minimum(share, 1), "slender"),
    )


@step("steel.Fbx_tube", "member")
def box_x(d: Size, bf: Size, tw: Size, Sex: Modulus, Sx: Modulus, Lb: Length, Fy: Stress) -> Stress:
    """Allowable stress about x of a rectangular tube, on its gross section."""
    return _box(d, bf, tw, Sex / Sx, Lb, Fy)


@step("steel.Fby_tube", "member")
def box_y(d: Size, bf: Size, tw: Size, Sey: Modulus, Sy: Modulus, Lb: Length, Fy: Stress) -> Stress:
    """Allowable stress about y of a rectangular tube, on its gross section."""
    return _box(bf, d, tw, Sey / Sy, Lb, Fy)


@step("steel.Fb_round", "member")
def round_tube(lambda_w: Number, F_round: Stress, Fy: Stress) -> Stress:
    """Allowable bending stress of a round tube."""
    return where(lambda_w <= 3300 * ksi / Fy, 0.66 * Fy, cite(F_round))


@step("steel.Fbx", "member")
def stress_x(
    shape: Text,
    stocky: Flag,
    Fb_beam: Stress,
    Fb_girder: Stress,
    Fbx_tube: Stress,
    Fb_round: Stress,
    lambda_w: Number,
    Qs: Number,
    Lb: Length,
    Lc: Length,
    Ix: Inertia,
    Iy: Inertia,
    Fy: Stress,
) -> Stress:
    """Allowable bending stress about x."""
    flanged = where(lambda_w <= 970 / root(Fy), cite(Fb_beam), cite(Fb_girder))
    reason = "the 1989 specification has no rule for this shape unbraced beyond Lc, {Lc}"
    stemmed = (0.60 * Fy * Qs).unless(Lb > Lc, not_checked(reason, Lc=Lc))
    return choose(
        (shape.isin(*I_SHAPES, CHANNEL), flanged),
        (shape == RECTANGULAR, cite(Fbx_tube)),
        (shape == ROUND, cite(Fb_round)),
        (shape.isin(*STEMMED), cite(stemmed, "basic")),
        ((shape == OTHER) & stocky, cite(unless_unbraced(0.60 * Fy, "x", Ix, Iy, Lb), "basic")),
        otherwise=uncovered("flexure", shape),
    )


@step("steel.Fby", "member")
def stress_y(
    shape: Text,
    stocky: Flag,
    Fby_tube: Stress,
    Fb_round: Stress,
    lambda_f: Number,
    Qs: Number,
    Lb: Length,
    Ix: Inertia,
    Iy: Inertia,
    Fy: Stress,
) -> Stress:
    """Allowable bending stress about y."""
    x = let("x", lambda_f * root(Fy))
    flanged = choose(
        (Qs < 1, cite(0.60 * Fy * Qs, "slender")),
        ((shape == CHANNEL) | (Fy > 65 * ksi), cite(0.60 * Fy, "basic")),
        (x <= 65, cite(0.75 * Fy, "compact")),
        otherwise=cite(Fy * (1.075 - 0.005 * x), "noncompact"),
    )
    return choose(
        (shape.isin(*I_SHAPES, CHANNEL), unless_unbraced(flanged, "y", Iy, Ix, Lb)),
        (shape == RECTANGULAR, cite(Fby_tube)),
        (shape == ROUND, cite(Fb_round)),
        ((shape == OTHER) & stocky, cite(unless_unbraced(0.60 * Fy, "y", Iy, Ix, Lb), "basic")),
        otherwise=uncovered("flexure about y", shape),
    )


@provision("steel.Mcx", "member", variant="1989", symbol="Mx,allow")
def moment_x(
    Fbx: Stress,
    Sx: Modulus,
    An: SectionArea,
    A: SectionArea,
    shape: Text,
    method: Text,
    holed: Flag,
    Mc_holes: Moment,
    Afn: SectionArea,
) -> Moment:
    """Allowable moment about x."""
    M = with_holes(cite(Fbx) * Sx, holed, Mc_holes)
    return allowable(noting_holes(M, shape, An, A, Afn), method)


@provision("steel.Mcy", "member", variant="1989", symbol="My,allow")
def moment_y(Fby: Stress, Sy: Modulus, method: Text) -> Moment:
    """Allowable moment about y."""
    return allowable(cite(Fby) * Sy, method)


@step("steel.P_compact", "member")
def compact_up_to(shape: Text, d: Size, tw: Size, A: SectionArea, Fy: Stress) -> Force:
    """Axial compression up to which the web stays compact in flexure about x."""
    x = let("x", d / tw * root(Fy))
    limited = shape.isin(*I_SHAPES, RECTANGULAR) & (x > 257)
    return where(limited, maximum(1 - x / 640, 0) / 3.74 * Fy * A, inf)


@step(
    "steel.Mcx_noncompact",
    "member",
    symbol="Mx,noncompact",
    limit_state="a web that compression makes noncompact",
)
def moment_noncompact(Mcx: Moment, Fy: Stress, Sx: Modulus) -> Moment:
    """Allowable moment about x where axial compression makes the web noncompact."""
    return minimum(cite(Mcx), 0.60 * Fy * Sx)
