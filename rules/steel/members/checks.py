"""Axial force with flexure, shear and slenderness, each at a member's governing combination."""

from checker.plugin import *

from ...combinations.adding import magnitude
from ...combinations.lacking import if_whole
from ...shared import ActsAs, by_method, h1_branches
from ..method import available
from .demands import COMBINED, Enveloped, Stated
from .gradient import DOUBLY_SYMMETRIC

NEEDS = "members and their forces"
BY_H1 = (*DOUBLY_SYMMETRIC, "channel")


def where_loaded(demand: Term, loaded: Term) -> Term:
    """A point that lacks a combination's forces has no demand to show."""
    return demand.unless(~loaded, absent())


def _h1(p: Term, m: Term, pressed: Term) -> Term:
    large, a, b = h1_branches(p, m)
    return where(
        large,
        where(pressed, cite(a, "compression_a"), cite(a, "tension_a")),
        where(pressed, cite(b, "compression_b"), cite(b, "tension_b")),
    )


@check(
    "steel.interaction",
    "member",
    needs=NEEDS,
    judges="members",
    decisive=True,
    label="Axial force and flexure",
)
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
    twisted: Flag,
    with_torsion: Number,
) -> Limit:
    """Axial force and flexure together are within the member's strength."""
    p = let("axial", ratio(abs(Pr), where(Pr >= 0, Pc, Pt)))
    m = let("flexure", ratio(Mrx, Mcx) + ratio(Mry, Mcy))
    share = where(shape.isin(*BY_H1), _h1(p, m, Pr >= 0), cite(p + m, "unsymmetric"))
    return Limit(where_loaded(where(twisted, cite(with_torsion), share), loaded), 1)


def _pulled_and_bent(holed: Flag, P_least: Force, Mrx: Moment, loaded: Flag) -> Flag:
    return holed & surely(loaded & (P_least < 0) & (Mrx > 0))


@check(
    "steel.flange_rupture", "member", only=_pulled_and_bent, label="Rupture of a flange with holes"
)
def flange_rupture(
    P_least: Force,
    Mrx: Moment,
    Ae_tension: SectionArea,
    Fu: Stress,
    Mc_holes: Moment,
    Mp: Moment,
    method: Text,
) -> Limit:
    """A flange with holes does not rupture under tension and flexure together."""
    Pc = let("Pc", available(Fu * Ae_tension, method, 0.75, 2.00), Force)
    Mcx = let("Mcx", minimum(Mc_holes, available(Mp, method, 0.90, 1.67)), Moment)
    return Limit(-P_least / Pc + Mrx / Mcx, 1)


@caveat("steel.interaction", "steel.shear")
def results_lacking(rule: Limit, whole: Flag) -> Limit:
    """A member does not pass on a part of its results."""
    return if_whole(rule, whole)


@caveat("steel.interaction")
def composite_action(
    rule: Limit,
    composite: Annotated[Flag, Ref("members.composite")],
    as_composite: Flag,
    Mx: Moment,
    Mx_range: Moment,
    Pr: Force,
    Pc: Force,
) -> Limit:
    """A slab adds to the strength in positive bending, which bare steel may then lack."""
    helped = composite & surely(~rule.passes & (Mx > Mx_range))
    slight = ratio(abs(Pr), Pc) < 0.01
    gap = not_checked(
        "it is designed as composite, and needs its slab; describe it under beams, with its slab"
        " and studs"
    )
    return (
        rule.note("it is designed as composite, and passes as bare steel", composite & rule.passes)
        .unless(helped & ~as_composite, gap)
        .unless(
            helped & as_composite & slight, not_applicable("beams.flexure checks it with its slab")
        )
        .unless(
            helped & as_composite & ~slight,
            not_checked("a composite beam with axial force is not covered"),
        )
    )


@step("steel.as_composite", "member", clause="")
def as_composite(composite: Annotated[Flag, Ref("beams.composite")]) -> Flag:
    """Whether the member is a row of beams that names a slab."""
    return count(composite, "beam", by="member") > 0


@caveat("steel.interaction")
def forces_left_out(rule: Limit, P_stated: Flag, Mx_stated: Flag, My_stated: Flag) -> Limit:
    """The ledger says which forces are taken as zero."""
    return rule.unless(~(P_stated & Mx_stated & My_stated), absent())


@caveat("steel.interaction", "steel.shear")
def unfactored(rule: Limit, mistyped: Flag) -> Limit:
    """A load case that is taken for a combination is judged with no factors."""
    gap = not_checked(
        "the export calls {cases} a linear load case, not a combination; give it the type of its"
        " load, or state its method if its loads are factored",
        cases=names(mistyped, "case"),
    )
    return rule.unless((count(mistyped, "case") > 0) & rule.passes, gap)


@caveat("steel.interaction")
def cases_left_out(rule: Limit, cases_omitted: Text, stations_omitted: Flag) -> Limit:
    """Some member may have no forces in a case, or at a station."""
    needs = "forces in {case}, for each member that it loads"
    stations = "forces at every station in every combination case, for {members}"
    return rule.omits(needs, when=cases_omitted != "", case=cases_omitted).omits(
        stations, count(stations_omitted, "member") > 0, members=names(stations_omitted, "member")
    )


@caveat("steel.interaction")
def overstrength_left_out(
    rule: Limit,
    overstrength: Flag,
    role: Text,
    rows_in_case: Number,
    kind: ActsAs,
    holds_Em: Annotated[Flag, Ref("seismic_steel.holds_Em")],
) -> Limit:
    """Only a seismic load case can be given overstrength."""
    declared = count(holds_Em, "direction") > 0
    shaken = count((rows_in_case > 0) & ((kind == "seismic") | declared), "case") > 0
    lacking = missing(
        "the collector's forces with overstrength: load cases, or combination cases marked"
        " cases.overstrength that hold Ω0"
    )
    return rule.unless(surely(role == "collector") & overstrength & ~shaken & rule.passes, lacking)


@caveat("steel.interaction", variant="")
def cautious_interaction(rule: Limit, shape: Text, Pr: Force, Mrx: Moment, Mry: Moment) -> Limit:
    """Other equations are permitted, and may be less severe."""
    text = "H1 is permitted for this shape from AISC 360-16 on, and may give a lower ratio"
    return rule.note(
        text, when=surely(shape.isin("tee", "double-angle")) & ~rule.passes & (Pr != 0)
    ).assume(
        "H1.3, which may give a lower ratio for bending about x alone, is not used",
        when=surely((shape == "rolled-i") & (Pr > 0) & (Mrx > 0) & (Mry == 0)) & ~rule.passes,
    )


@caveat("steel.interaction", variant="")
def second_order(rule: Limit, analysis: Text, K_assumed: Flag, stated: Stated) -> Limit:
    """The forces and effective lengths may not allow for sway."""
    return rule.omits(
        "members.Kx, or members.B2 of 1 if braced: K = 1 is too low where B2 is over 1.1",
        when=K_assumed,
    ).note(
        "the forces are taken to include second-order effects, since steel.analysis is "
        "not given; state the method of analysis there",
        when=~given(analysis) & stated,
    )


@check(
    "steel.shear",
    "member",
    needs=NEEDS,
    judges="members",
    decisive=True,
    label="Shear in a steel member",
    sides=(by_method("Vu", "Va"), ""),
)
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


@caveat("steel.shear")
def unstiffened(rule: Limit, shape: Text) -> Limit:
    """Stiffeners and tension field action may raise a girder's strength."""
    text = "the web is taken as unstiffened, with no tension field action"
    return rule.note(text, when=surely(shape == "built-up-i") & ~rule.passes)


@step("steel.compressed", "member", clause="")
def compressed(P_greatest: Force, loaded: Flag) -> Flag:
    """Whether some combination puts the member in compression, beyond an analysis's rounding."""
    acts = known(loaded) & loaded & known(P_greatest)
    pressed = count(acts & (P_greatest > 1 * lbf), COMBINED, by="member")
    return known(pressed.unless(pressed == 0, absent()))


@check(
    "steel.slenderness",
    "member",
    authority="guidance",
    only="compressed",
    label="Slenderness of a compression member",
    sides=("KL/r", ""),
)
def slenderness(KL_r: Number) -> Limit:
    """A member in compression is preferably no more slender than 200."""
    return Limit(KL_r, 200)
