"""Major-axis strength in one combination, whose moments and tension may raise Cb."""

from math import pi

from checker.plugin import *

from ...shared import by_method
from .demands import Enveloped
from .inputs import Station

OF_MEMBER = ("member", "combination")
DOUBLY_SYMMETRIC = ("rolled-i", "built-up-i", "rectangular-hss", "round-hss")


@step("steel.place", "point", clause="")
def place(station: Station, length: Length) -> Number:
    """A station's place between the member's first and last, which must be near its ends."""
    x = largest(station, "force_row", by="point")
    first, last = (extreme(x, "point", by="member") for extreme in (smallest, largest))
    return ((x - first) / (last - first)).unless(last - first < 0.8 * length, absent())


@step("steel.Cb_moments", OF_MEMBER, symbol="Cb")
def from_moments(
    Mx: Moment,
    place: Number,
    loaded: Flag,
    Lb: Length,
    length: Length,
    free_end: Flag,
    enveloped: Enveloped,
    Cb_most: Number,
) -> Number:
    """Cb from the moments at the quarter points of an unbraced member."""
    M = abs(Mx).unless(~loaded, absent())

    def near(symbol: str, fraction: float) -> Term:
        there = M.unless(abs(place - fraction) > 0.01, absent())
        return let(symbol, largest(there, "point", by="member", empty=absent()), Moment)

    Mmax = let("Mmax", largest(M, "point", by="member", empty=absent()), Moment)
    MA, MB, MC = near("MA", 0.25), near("MB", 0.5), near("MC", 0.75)
    Cb = where(Mmax > 0, minimum(12.5 * Mmax / (2.5 * Mmax + 3 * MA + 4 * MB + 3 * MC), Cb_most), 1)
    return Cb.unless(enveloped | free_end | (Lb != length), absent())


@step("steel.Cb_tension", OF_MEMBER, symbol="Cb,factor")
def tension_factor(
    P: Annotated[Force, Ref("steel.P_greatest")],
    method: Text,
    alpha_tension: Number,
    E: Stress,
    Iy: Inertia,
    Lb: Length,
) -> Number:
    """Factor on Cb for the least tension along the member."""
    Pr = let("Pr", maximum(-largest(P, "point", by="member"), 0), Force)
    Pey = let("Pey", pi**2 * E * Iy / Lb**2, Force)
    return sqrt(1 + where(method == "asd", alpha_tension, 1.0) * Pr / Pey)


@step(
    "steel.Mcx_combined",
    OF_MEMBER,
    clause="",
    symbol=by_method("φMnx", "Mnx/Ω"),
    label="Available flexural strength in this combination",
)
def strength(
    Mcx: Moment,
    Mcx_ltb: Moment,
    Mcx_braced: Moment,
    shape: Text,
    Cb: Number,
    Cb_stated: Annotated[Number, Ref("members.Cb", stated=True)],
    Cb_from_moments: Flag,
    Cb_moments: Number,
    Cb_tension: Number,
    in_tension: Flag,
) -> Moment:
    """Available major-axis strength, with the Cb of this combination."""
    symmetric, asked = shape.isin(*DOUBLY_SYMMETRIC), Cb_from_moments & ~given(Cb_stated)
    found = asked & symmetric & known(Cb_moments)
    gradient = where(found, Cb_moments.note("Cb is from this combination's moments"), Cb)
    factor = where(in_tension, gradient * Cb_tension, gradient)
    raised = minimum(factor * cite(Mcx_ltb), cite(Mcx_braced))
    return where((found | in_tension) & symmetric & (Mcx < Mcx_braced), raised, cite(Mcx)).note(
        "Cb is not taken from the moments: that needs a doubly symmetric shape, Lb equal to the"
        " length, no free end, and signed moments at the ends and quarter points",
        when=asked & ~found,
    )


@step("steel.in_tension", OF_MEMBER, clause="")
def in_tension(P: Annotated[Force, Ref("steel.P_greatest")]) -> Flag:
    """Whether the member is in tension all along its length."""
    return largest(P, "point", by="member") < 0
