"""Axial force with flexure, shear and slenderness, each at a member's governing combination."""

from checker.plugin import *

from ...combinations.adding import magnitude
from .demands import COMBINED, Enveloped
from .gradient import DOUBLY_SYMMETRIC

NEEDS = "members and their forces"


@step("steel.twist", COMBINED, clause="")
def twist(
    T: Moment,
    T_range: Moment,
    enveloped: Enveloped,
    shape: Text,
    Fy: Stress,
    C: Modulus,
    J: Inertia,
    tf: Size,
    tw: Size,
) -> Number:
    """Torsion, as a share of that which yields the section in shear."""
    modulus = where(shape.isin("rectangular-hss", "round-hss"), C, J / maximum(tf, tw))
    return ratio(magnitude(T, T_range, enveloped), 0.6 * Fy * modulus)


def where_loaded(demand: Term, loaded: Term) -> Term:
    """A point that lacks a combination's forces has no demand to show."""
    return demand.unless(~loaded, absent())


@check("steel.interaction", "member", needs=NEEDS, judges="members", decisive=True)
def interaction(
    Pr: Force,
    Mrx: Moment,
    Mry: Moment,
    Pc: Force,
    Pt: Force,
    Mcx: Annotated[Moment, Ref("steel.Mcx_combined")],
    Mcy: Moment,
    shape: Text,
    loaded: Flag,
) -> Limit:
    """Axial force and flexure together are within the member's strength."""
    pressed = Pr >= 0
    p = let("axial", ratio(abs(Pr), where(pressed, Pc, Pt)))
    m = let("flexure", ratio(Mrx, Mcx) + ratio(Mry, Mcy))
    a, b = p + term(8) / 9 * m, p / 2 + m
    h1 = where(
        p >= 0.2,
        where(pressed, cite(a, "compression_a"), cite(a, "tension_a")),
        where(pressed, cite(b, "compression_b"), cite(b, "tension_b")),
    )
    share = where(shape.isin(*DOUBLY_SYMMETRIC, "channel"), h1, cite(p + m, "unsymmetric"))
    return Limit(where_loaded(share, loaded), 1)


@caveat("steel.interaction")
def torsion(rule: Limit, twist: Number) -> Limit:
    """No rule covers torsion. A failure stands whatever the torsion."""
    gap = not_checked("torsion is over 5% of that which yields the section; no rule covers it")
    share = rule.demand.args[0] if rule.demand.op == "marked" else rule.demand  # Loaded or not.
    return rule.unless((twist > 0.05) & (share <= rule.limit), gap)


@caveat("steel.interaction")
def cases_left_out(rule: Limit, cases_omitted: Text) -> Limit:
    """Some member may have no forces in a case."""
    needs = "forces in {case}, for each member that it loads"
    return rule.omits(needs, when=cases_omitted != "", case=cases_omitted)


@caveat("steel.interaction", variant="")
def second_order(rule: Limit, analysis: Text, K_assumed: Flag) -> Limit:
    """The forces and effective lengths may not allow for sway."""
    return rule.omits(
        "members.Kx, or members.B2 of 1 if braced: K = 1 is too low where B2 is over 1.1",
        when=K_assumed,
    ).note(
        "forces are taken to include second-order effects, since steel.analysis is not given",
        when=~given(analysis),
    )


@check("steel.shear", "member", needs=NEEDS, judges="members", decisive=True)
def shear(
    V: Force,
    V_range: Force,
    V_minor: Force,
    V_minor_range: Force,
    Vc: Force,
    Vcy: Force,
    shape: Text,
    enveloped: Enveloped,
    increased: Flag,
    loaded: Flag,
) -> Limit:
    """Shear along each axis is within the member's strength."""
    Vx, Vy = magnitude(V, V_range, enveloped), magnitude(V_minor, V_minor_range, enveloped)
    round_ = (shape == "round-hss") & (Vy > 0)
    minor = (Vy > 0) & ~round_ & (ratio(Vy, Vcy) > ratio(Vx, Vc))
    demand = where(minor, Vy, where(round_, sqrt(Vx**2 + Vy**2), Vx))
    strength = where(minor, cite(Vcy).note("minor-axis shear governs"), cite(Vc))
    limit = where(increased, term(4) / 3 * strength, strength)
    idle = ~known(Vc) & (Vx + Vy == 0) & known(loaded)
    rule = Limit(where_loaded(demand, loaded), limit)
    return rule.unless(idle, not_applicable("it carries no shear"))


@step("steel.compressed", "member", clause="")
def compressed(P_greatest: Force, loaded: Flag) -> Flag:
    """Whether some combination puts the member in compression, beyond an analysis's rounding."""
    acts = known(loaded) & loaded & known(P_greatest)
    pressed = count(acts & (P_greatest > 1 * lbf), COMBINED, by="member")
    return known(pressed.unless(pressed == 0, absent()))


@check("steel.slenderness", "member", authority="guidance", only="compressed")
def slenderness(KL_r: Number) -> Limit:
    """A member in compression is preferably no more slender than 200."""
    return Limit(KL_r, 200)
