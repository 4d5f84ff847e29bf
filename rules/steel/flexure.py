"""Flexural strength: which limit states apply to which section."""

from math import inf

from checker.plugin import *

from ..section.families import CHANNEL, I_SHAPES, OTHER, RECTANGULAR, ROUND, STEMMED, uncovered
from ..shared import by_method
from .holes import noting_holes, with_holes
from .method import available


def unless_unbraced(M: Term, axis: str, about: Term, other: Term, Lb: Term) -> Term:
    """A gap where the bending is about the stiffer axis, with no rule for lateral buckling."""
    reason = f"lateral-torsional buckling of this section about {axis} is not covered; is Lb zero?"
    return M.unless((about > other) & (Lb > 0), not_checked(reason))


def _by_web(shape: Term, web_class: Term, compact: Term, noncompact: Term, slender: Term) -> Term:
    return choose(
        (web_class == "compact", cite(compact)),
        (shape == CHANNEL, uncovered("a web that is not compact", shape)),
        (web_class == "noncompact", cite(noncompact)),
        otherwise=cite(slender),
    )


@step(
    "steel.Mcx_braced",
    "member",
    symbol=by_method("φMn,braced", "Mn,braced/Ω"),
    label="Available flexural strength if fully braced",
)
def without_Cb(
    shape: Text,
    web_class: Text,
    Mn_beam: Moment,
    Mn_noncompact: Moment,
    Mn_slender: Moment,
    Mnx_tube: Moment,
    Mn_round: Moment,
    Mn_tee: Moment,
    stocky: Flag,
    Fy: Stress,
    Sx: Modulus,
    method: Text,
    holed: Flag,
    Mc_holes: Moment,
) -> Moment:
    """Available flexural strength about x for the limit states that Cb does not affect."""
    flanged = _by_web(shape, web_class, Mn_beam, Mn_noncompact, Mn_slender)
    Mn = choose(
        (shape.isin(*I_SHAPES, CHANNEL), flanged),
        (shape == RECTANGULAR, cite(Mnx_tube)),
        (shape == ROUND, cite(Mn_round)),
        (shape.isin(*STEMMED), cite(Mn_tee)),
        ((shape == OTHER) & stocky, cite(Fy * Sx, "other")),
        otherwise=uncovered("flexure", shape),
    )
    return with_holes(available(Mn, method, 0.90, 1.67), holed, Mc_holes)


@step(
    "steel.Mcx_ltb",
    "member",
    symbol=by_method("φMn,LTB", "Mn,LTB/Ω"),
    label="Available lateral-torsional strength at Cb = 1",
)
def per_Cb(
    shape: Text,
    web_class: Text,
    Mn_beam_ltb: Moment,
    Mn_noncompact_ltb: Moment,
    Mn_slender_ltb: Moment,
    Mn_tube_ltb: Moment,
    Ix: Inertia,
    Iy: Inertia,
    Lb: Length,
    method: Text,
) -> Moment:
    """Available lateral-torsional strength at Cb = 1; infinite where Cb affects nothing."""
    flanged = _by_web(shape, web_class, Mn_beam_ltb, Mn_noncompact_ltb, Mn_slender_ltb)
    Mn = choose(
        (shape.isin(*I_SHAPES, CHANNEL), flanged),
        (shape == RECTANGULAR, cite(Mn_tube_ltb)),
        (shape == OTHER, unless_unbraced(term(inf), "x", Ix, Iy, Lb)),
        otherwise=inf,
    )
    return available(Mn, method, 0.90, 1.67)


@provision("steel.Mcx", "member", symbol=by_method("φMnx", "Mnx/Ω"))
def major_axis(
    Mcx_braced: Moment,
    Mcx_ltb: Moment,
    Cb: Number,
    An: SectionArea,
    A: SectionArea,
    shape: Text,
    Afn: SectionArea,
) -> Moment:
    """Available flexural strength about x."""
    unbraced = minimum(cite(Mcx_braced), Cb * cite(Mcx_ltb))
    return noting_holes(where(Mcx_ltb < inf, unbraced, cite(Mcx_braced)), shape, An, A, Afn)


@provision("steel.Mcy", "member", symbol=by_method("φMny", "Mny/Ω"))
def minor_axis(
    shape: Text,
    Mny_beam: Moment,
    Mny_tube: Moment,
    Mn_round: Moment,
    stocky: Flag,
    Fy: Stress,
    Sy: Modulus,
    Ix: Inertia,
    Iy: Inertia,
    Lb: Length,
    method: Text,
) -> Moment:
    """Available flexural strength about y."""
    Mn = choose(
        (shape.isin(*I_SHAPES, CHANNEL), cite(Mny_beam)),
        (shape == RECTANGULAR, cite(Mny_tube)),
        (shape == ROUND, cite(Mn_round)),
        ((shape == OTHER) & stocky, cite(Fy * Sy, "other")),
        otherwise=uncovered("flexure about y", shape),
    )
    Mc = available(Mn, method, 0.90, 1.67)
    return where(shape.isin(*STEMMED), Mc, unless_unbraced(Mc, "y", Iy, Ix, Lb))
