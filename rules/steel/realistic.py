"""Strengths at a realistic value of each default that the model shows may be unsafe."""

from math import inf

from checker.plugin import *

from ..section.families import ANGLE, CHANNEL, DOUBLE_ANGLE, I_SHAPES, TEE
from .buckling import about_an_offset_axis
from .compression import column_curve
from .method import available

SWAY_K = 2


@step("steel.U_doubtful", "member", clause="")
def shear_lag_doubtful(U: Number, shape: Text) -> Flag:
    """Whether U is left at 1 for a shape that is seldom connected by all its elements."""
    return ~given(U) & surely(shape.isin(ANGLE, DOUBLE_ANGLE, TEE, CHANNEL))


@step("steel.Pt_realistic", "member", clause="")
def tension(
    Pt: Force,
    U_doubtful: Flag,
    shape: Text,
    An: SectionArea,
    A: SectionArea,
    Fu: Stress,
    method: Text,
) -> Force:
    """Tensile strength with the U of a short bolted connection, and a line of holes."""
    U = let("U", where(shape.isin(ANGLE, DOUBLE_ANGLE), 0.6, 0.7))
    rupture = available(Fu * U * An.otherwise(0.85 * A), method, 0.75, 2.00)
    return where(U_doubtful, minimum(Pt, rupture), Pt)


@step("steel.free_to_twist", "member", clause="")
def free_to_twist(
    Lz: Length,
    Lb: Annotated[Length, Ref("members.Lb")],
    framed_Lb: Length,
    Lcy: Length,
    brace_offset: Size,
    shape: Text,
) -> Length:
    """Length over which the braces for y leave an I shape free to twist about them; else zero."""
    free = Lz.otherwise(Lb.otherwise(framed_Lb.otherwise(0)))
    settled = given(brace_offset) & given(Lz)
    return where(surely(shape.isin(*I_SHAPES) & (free > Lcy) & ~settled), free, 0)


@step("steel.Pc_realistic", "member", clause="")
def compression(
    Pc: Force,
    Fe: Stress,
    Fex: Stress,
    Fey: Stress,
    Kx: Number,
    Ky: Number,
    Kx_doubtful: Flag,
    Ky_doubtful: Flag,
    free_to_twist: Length,
    brace_offset: Size,
    d: Size,
    ho: Size,
    Ix: Inertia,
    Iy: Inertia,
    J: Inertia,
    A: SectionArea,
    E: Stress,
    G: Stress,
    Fy: Stress,
) -> Force:
    """Compressive strength with the K of a sway frame, and with braces on one flange."""
    ya = brace_offset.otherwise(d / 2)
    twisting = about_an_offset_axis(ya, free_to_twist, ho, Ix, Iy, J, A, E, G)
    least = minimum(
        Fe,
        where(Kx_doubtful, Fex * (Kx / SWAY_K) ** 2, inf),
        where(Ky_doubtful, Fey * (Ky / SWAY_K) ** 2, inf),
        where(free_to_twist > 0, twisting, inf),
    )
    doubtful = Kx_doubtful | Ky_doubtful | (free_to_twist > 0)
    return where(doubtful, Pc * column_curve(Fy, least) / column_curve(Fy, Fe), Pc)
