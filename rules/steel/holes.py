"""Bolt holes in the flanges of I shapes and channels."""

from math import inf

from checker.plugin import *

from ..section.families import CHANNEL, I_SHAPES
from .method import available


@step("steel.holed", "member", clause="")
def holed(
    An: SectionArea, Afn: SectionArea, A: SectionArea, bf: Size, tf: Size, shape: Text
) -> Flag:
    """Whether the flanges have holes."""
    lost = where(given(Afn), Afn < bf * tf, given(An) & (An < A))
    return (given(An) | given(Afn)) & surely(shape.isin(*I_SHAPES, CHANNEL) & lost)


@step("steel.flange_net", "member", clause="")
def net_share(An: SectionArea, Afn: SectionArea, A: SectionArea, bf: Size, tf: Size) -> Number:
    """Afn/Afg, the net area of a flange over its gross area."""
    shared = maximum(bf * tf - (A - An) / 2, 0).note(
        "half of the holes of An are taken to be in each flange, where Mx acts; members.Afn may"
        " state otherwise"
    )
    return let("Afn", Afn.otherwise(shared), SectionArea) / let("Afg", bf * tf, SectionArea)


@step("steel.Mc_holes", "member", symbol="Mc,holes", limit_state="rupture of the tension flange")
def at_the_holes(flange_net: Number, Fy: Stress, Fu: Stress, Sx: Modulus, method: Text) -> Moment:
    """Available flexural strength for rupture of the tension flange; infinite if it yields."""
    Yt = let("Yt", where(Fy / Fu <= 0.8, 1.0, 1.1))
    return where(
        Fu * flange_net >= Yt * Fy, inf, available(Fu * flange_net * Sx, method, 0.90, 1.67)
    )


@step("steel.Mc_holes", "member", variant="1989", limit_state="rupture of the tension flange")
def on_the_effective_flange(
    flange_net: Number, Fy: Stress, Fu: Stress, Fbx: Stress, Sx: Modulus
) -> Moment:
    """Allowable moment, in proportion to the effective area of the tension flange."""
    effective = let("Afe/Afg", 5 / term(6) * Fu / Fy * flange_net)
    return where(effective >= 1, inf, effective * maximum(Fbx, 0.60 * Fy) * Sx)


def with_holes(M: Term, holed: Term, Mc_holes: Term) -> Term:
    return where(holed, minimum(M, cite(Mc_holes)), M)


def noting_holes(M: Term, shape: Term, An: Term, A: Term, Afn: Term) -> Term:
    unseen = (given(Afn) | (given(An) & (An < A))) & ~shape.isin(*I_SHAPES, CHANNEL)
    return M.note("holes are not allowed for in the flexure of this shape", when=unseen)
