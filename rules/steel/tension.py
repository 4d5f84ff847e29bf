"""Tensile strength."""

from checker.plugin import *

from .method import available


@step("steel.Ae_tension", "member")
def effective_net_area(An: SectionArea, U: Number, A: SectionArea) -> SectionArea:
    """Effective net area."""
    return U * An.otherwise(A.assume("members.An is not given: the member has no holes"))


@provision("steel.Pt", "member")
def tensile_strength(
    Fy: Stress, Fu: Stress, A: SectionArea, Ae_tension: SectionArea, method: Text
) -> Force:
    """Available tensile strength."""
    yielding = let("yielding", available(Fy * A, method, 0.90, 1.67), Force)
    rupture = let("rupture", available(Fu * Ae_tension, method, 0.75, 2.00), Force)
    return minimum(cite(yielding, "yielding"), cite(rupture, "rupture"))
