"""Combined stresses by the 1989 specification. Each stress ratio is written as one of forces."""

from math import pi

from checker.plugin import (
    Annotated,
    Flag,
    Force,
    Inertia,
    Length,
    Limit,
    Moment,
    Number,
    Ref,
    SectionArea,
    Stress,
    Term,
    Text,
    check,
    choose,
    cite,
    let,
    maximum,
    not_checked,
    ratio,
    step,
    term,
    where,
)

from .checks import NEEDS, judged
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


@step("steel.Mcx_combined", COMBINED, variant="1989")
def strength(
    Mcx: Moment,
    Mcx_noncompact: Moment,
    P: Annotated[Force, Ref("steel.P_greatest")],
    P_compact: Force,
) -> Moment:
    """Allowable major-axis moment. Enough compression makes a web noncompact."""
    return where((P > 0) & (P_compact < P), Mcx_noncompact, Mcx)


@check("steel.interaction", "member", variant="1989", needs=NEEDS, judges="members", decisive=True)
def interaction(
    P_greatest: Force,
    P_least: Force,
    Mrx: Moment,
    Mry: Moment,
    Pc: Force,
    Pt: Force,
    Mcx: Annotated[Moment, Ref("steel.Mcx_combined")],
    Mcy: Moment,
    Cmx: Number,
    Cmy: Number,
    Cb: Number,
    Fy: Stress,
    E: Stress,
    A: SectionArea,
    Ix: Inertia,
    Iy: Inertia,
    Lcx: Length,
    Lcy: Length,
    increased: Flag,
    loaded: Flag,
    twist: Number,
    cases_omitted: Text,
    orthogonal_omitted: Flag,
    overstrength_omitted: Flag,
    detailing_omitted: Flag,
) -> Limit:
    """Axial and bending stresses together are within those allowed."""
    k = let("k", where(increased, term(4) / 3, 1))
    axial = let("axial", ratio(P_greatest, k * Pc))
    x, y = let("bending_x", ratio(Mrx, k * Mcx)), let("bending_y", ratio(Mry, k * Mcy))

    def amplified(bending: Term, Cm: Term, symbol: str, inertia: Term, length: Term) -> Term:
        Pe = let(symbol, 12 * pi**2 * E * inertia / (23 * length**2), Force)
        return ratio(Cm * bending, maximum(1 - P_greatest / (k * Pe), 0))

    stability = axial + amplified(x, Cmx, "Pex", Ix, Lcx) + amplified(y, Cmy, "Pey", Iy, Lcy)
    stability = stability.unless(
        (Cb > 1) & (Cmx < 0.85) & (Mrx > 0),
        not_checked("a braced frame's members take Cb = 1 in Eq. H1-1; remove Cb or Cmx"),
    )
    yielding = P_greatest / (k * 0.6 * Fy * A) + x + y
    heavy = maximum(cite(stability, "stability"), cite(yielding, "yielding"))
    compression = where(axial <= 0.15, cite(axial + x + y, "low_axial"), heavy)
    tension = cite(ratio(-P_least, k * Pt) + x + y, "tension")
    share = choose(
        (P_least >= 0, compression),
        (P_greatest <= 0, tension),
        otherwise=maximum(compression, tension),
    )
    omitted = cases_omitted, orthogonal_omitted, overstrength_omitted, detailing_omitted
    return judged(share, loaded, twist, *omitted)
