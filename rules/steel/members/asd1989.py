"""Combined stresses by the 1989 specification. Each stress ratio is written as one of forces."""

from math import pi

from checker.plugin import *

from .checks import NEEDS, where_loaded
from .demands import COMBINED


@step("steel.increased", "combination", clause="")
def increased(
    one_third_increase: Flag,
    allowed: Annotated[Flag, Ref("combinations.increase")],
    lateral: Annotated[Flag, Ref("basic_combination.lateral")],
    stated: Annotated[Flag, Ref("combination.stated")],
    increase_in_specification: Flag,
) -> Flag:
    """Whether allowable stresses are increased by a third for wind or earthquake."""
    taken = one_third_increase & increase_in_specification & ~stated & allowed
    return taken.note("allowable stresses are increased by a third", when=taken).note(
        "steel.one_third_increase is not taken: this combination or edition does not allow it",
        when=one_third_increase & ~taken & (lateral | stated),
    )


@step(
    "steel.Mcx_combined",
    COMBINED,
    variant="1989",
    symbol="Mx,allow",
    label="Allowable moment in this combination",
)
def strength(
    Mcx: Moment,
    Mcx_noncompact: Moment,
    P: Annotated[Force, Ref("steel.P_greatest")],
    P_compact: Force,
) -> Moment:
    """Allowable major-axis moment. Enough compression makes a web noncompact."""
    return where(P_compact < P, Mcx_noncompact, cite(Mcx))


def increase(increased: Term) -> Term:
    return let("k", where(increased, term(4) / 3, 1))


@step("steel.bending_x", COMBINED, clause="", symbol="fbx/Fbx")
def bending_x(
    Mrx: Moment, Mcx: Annotated[Moment, Ref("steel.Mcx_combined")], increased: Flag
) -> Number:
    """Major-axis bending stress over that allowed."""
    return ratio(Mrx, increase(increased) * Mcx)


@step("steel.bending_y", COMBINED, clause="", symbol="fby/Fby")
def bending_y(Mry: Moment, Mcy: Moment, increased: Flag) -> Number:
    """Minor-axis bending stress over that allowed."""
    return ratio(Mry, increase(increased) * Mcy)


@step("steel.bending_amplified", COMBINED, clause="")
def bending_amplified(
    P_greatest: Force,
    Mrx: Moment,
    bending_x: Number,
    bending_y: Number,
    Cmx: Number,
    Cmy: Number,
    Cb: Number,
    E: Stress,
    Ix: Inertia,
    Iy: Inertia,
    Lcx: Length,
    Lcy: Length,
    increased: Flag,
) -> Number:
    """The bending terms of Eq. H1-1, which compression amplifies."""
    k = increase(increased)

    def amplified(bending: Term, Cm: Term, symbol: str, inertia: Term, length: Term) -> Term:
        Pe = let(symbol, 12 * pi**2 * E * inertia / (23 * length**2), Force)
        return ratio(Cm * bending, maximum(1 - P_greatest / (k * Pe), 0))

    both = amplified(bending_x, Cmx, "Pex", Ix, Lcx) + amplified(bending_y, Cmy, "Pey", Iy, Lcy)
    return both.unless(
        (Cb > 1) & (Cmx < 0.85) & (Mrx > 0),
        not_checked("a braced frame's members take Cb = 1 in Eq. H1-1; remove Cb or Cmx"),
    )


@check("steel.interaction", "member", variant="1989", needs=NEEDS, judges="members", decisive=True)
def interaction(
    P_greatest: Force,
    P_least: Force,
    Pc: Force,
    Pt: Force,
    Fy: Stress,
    A: SectionArea,
    bending_x: Number,
    bending_y: Number,
    bending_amplified: Number,
    increased: Flag,
    loaded: Flag,
) -> Limit:
    """Axial and bending stresses together are within those allowed."""
    k, x, y = increase(increased), let("bending_x", bending_x), let("bending_y", bending_y)
    axial = let("axial", ratio(P_greatest, k * Pc))
    yielding = cite(P_greatest / (k * 0.6 * Fy * A) + x + y, "yielding")
    heavy = maximum(cite(axial + bending_amplified, "stability"), yielding)
    pressed = where(axial <= 0.15, cite(axial + x + y, "low_axial"), heavy)
    pulled = cite(ratio(-P_least, k * Pt) + x + y, "tension")
    share = where(P_least >= 0, pressed, where(P_greatest <= 0, pulled, maximum(pressed, pulled)))
    return Limit(where_loaded(share, loaded), 1)
