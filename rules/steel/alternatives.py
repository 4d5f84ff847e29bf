"""For review: other ways to find a member's strength, some permitted and some not."""

from math import inf

from checker.plugin import *

_PHI_OMEGA = 1.5
"""The product of φ and Ω, in every limit state."""


@alternative("steel.Cb", "steel.Cb_moments", "steel.Cb_tension", permitted=True)
def uniform_moment(Cb: Number) -> Number:
    """Taking Cb as 1."""
    return minimum(Cb, 1)


def _by_the_other_method(kind: object, *values: str) -> list[object]:
    def allowable(strength: Term, method: Text) -> Term:
        """Taking the allowable strength Rn/Ω (ASD) in place of φRn (LRFD)."""
        return where(method == "lrfd", strength / _PHI_OMEGA, strength)

    def design(strength: Term, method: Text) -> Term:
        """Taking the design strength φRn (LRFD) in place of Rn/Ω (ASD)."""
        return where(method == "asd", strength * _PHI_OMEGA, strength)

    for function in (allowable, design):
        function.__annotations__ |= {"strength": kind, "return": kind}
    return [alternative(*values)(function) for function in (allowable, design)]


METHODS = [
    *_by_the_other_method(Force, "steel.Pc", "steel.Pt", "steel.Vc"),
    *_by_the_other_method(Moment, "steel.Mcx_braced", "steel.Mcx_ltb", "steel.Mcy"),
]


@alternative("steel.Mcx_braced", "steel.Mcx_ltb", "steel.Mcy")
def nominal(Mc: Moment, method: Text) -> Moment:
    """Leaving out φ, and taking the nominal flexural strength."""
    return where(method == "lrfd", Mc / 0.9, Mc)


@alternative("steel.Mcx_ltb")
def braced(Mc: Moment) -> Moment:
    """Ignoring lateral-torsional buckling, as if the member were fully braced."""
    return term(inf)


@alternative("steel.Pc")
def older_phi(Pc: Force, method: Text) -> Force:
    """Taking φ as 0.85 for compression, as editions before 2005 did."""
    return where(method == "lrfd", Pc * 0.85 / 0.9, Pc)


def _ends(K: float, ends: str) -> object:
    def row(stated: Number) -> Number:
        return term(K)

    row.__doc__, row.__name__ = f"Taking the effective length factor K as {K}, for {ends}.", ends
    return alternative("members.Kx", "members.Ky")(row)


ENDS = [_ends(0.65, "fixed ends"), _ends(0.8, "one fixed end")]


@alternative("steel.Fy")
def mild_steel(Fy: Stress) -> Stress:
    """Taking Fy as 36 ksi, as for A36 steel."""
    return 36 * ksi


@alternative("steel.Fy")
def grade_50(Fy: Stress) -> Stress:
    """Taking Fy as 50 ksi, as for A992 steel."""
    return 50 * ksi
