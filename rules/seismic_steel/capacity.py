"""Columns and beams under the forces of their braces at full strength."""

from math import pi

import numpy as np

from checker.plugin import *

from ..combinations.arranging import GRAVITY
from ..shared import ActsAs, BasicMethod, OnDead, OnE, OnL, by_method, h1_branches
from ..steel.members.second_order import amplifier
from . import of_frame, only_if_whole
from .bays import PLACED, BayName, BayWidth, Met
from .overstrength import greatest, passes_with_realistic_strength

UNDER_BRACES = ("point", "Ecl_combination")
IN_BAY = (*PLACED, "Ecl_combination")
StatedEcl = Annotated[Force, Ref("members.Ecl")]
BayDead = Annotated[LineLoad, Ref("braced_bays.dead")]
BayLive = Annotated[LineLoad, Ref("braced_bays.live")]
_OFFSET = "a bay above it stands within the span of a beam, which is not covered"


@rows("Ecl_combination", "seismic_steel")
def combinations(lookup: Lookup, basic: BasicMethod, method: Text, on_E: OnE) -> Rows:
    """The edition's seismic combinations, with the braces' forces in the earthquake's place."""
    labels = lookup.labels("basic_combination")
    seismic = np.flatnonzero(lookup.values((basic == method) & (on_E > 0), "basic_combination"))
    chosen = sorted(seismic.tolist(), key=lambda n: labels[n].count(" "))
    return Rows(
        len(chosen),
        [f"{labels[n]}cl" for n in chosen],
        keys={"basic_combination": np.array(chosen, np.intp)},
        shown_as="combination",
    )


@step("seismic_steel.carries_braces", "member", clause="")
def carries_braces(by_mechanism: Flag, role: Text) -> Flag:
    """Whether the member must carry all its frame's braces at their expected strengths."""
    return by_mechanism & surely(role.isin("beam", "column"))


@step("seismic_steel.has_Ecl", "member", clause="")
def has_Ecl(carries_braces: Flag, in_bay: Flag, column: Flag, stated: StatedEcl) -> Flag:
    """Whether it must, and the model gives those forces."""
    return carries_braces & (in_bay | (column & given(stated)))


@step("seismic_steel.lacks_Ecl", "member", clause="")
def lacks_Ecl(carries_braces: Flag, has_Ecl: Flag) -> Flag:
    """Whether it must, and the model does not give them."""
    return carries_braces & ~has_Ecl


@plausibility("members.Ecl")
def stated_force_is_used(
    Ecl: Force,
    column: Annotated[Flag, Ref("seismic_steel.column")],
    has_Ecl: Annotated[Flag, Ref("seismic_steel.has_Ecl")],
) -> Require:
    idle = given(Ecl) & ~(column & has_Ecl)
    text = (
        "is not used for {members}: it serves for the columns of a special concentrically braced"
        " frame, from AISC 341-10 on"
    )
    return Require(count(idle, "member") == 0, text, members=names(idle, "member"))


def _column_force(name: str, sign: int, title: str) -> object:
    def force(stated: StatedEcl, downward: Force, offset: Flag) -> Force:
        found = largest(downward if sign > 0 else -downward, PLACED, by="member")
        return stated.otherwise(found.unless(offset, not_checked(f"{_OFFSET}; give members.Ecl")))

    force.__doc__ = title
    return step(f"seismic_steel.{name}", "member", clause="", symbol="Ecl")(force)


STEPS = [
    _column_force("Ecl_compression", 1, "Greatest compression that the braces put on the column."),
    _column_force("Ecl_tension", -1, "Greatest tension that the braces put on the column."),
]


@step("seismic_steel.P_gravity", UNDER_BRACES, clause="", symbol="Pg")
def gravity_force(
    factor: Annotated[Number, Ref("combinations.by_case")],
    acts_as: ActsAs,
    P_case: Force,
    P_takedown: Force,
    taken_down: Flag,
    takes_load_cases: Flag,
) -> Force:
    """Axial compression from the gravity loads in the combination."""
    P = total(where(acts_as.isin(*GRAVITY), factor, 0) * P_case, "action")
    lacking = missing("its forces in the dead and live cases, which combination cases do not show")
    return where(taken_down, P + P_takedown, P).unless(~takes_load_cases, lacking)


@step("seismic_steel.P_pressed", UNDER_BRACES, clause="", symbol="Pmax")
def pressed(P_gravity: Force, on_E: OnE, Ecl_compression: Force) -> Force:
    """Axial force as the braces press the column."""
    return P_gravity + on_E * Ecl_compression


@step("seismic_steel.P_limited", UNDER_BRACES, clause="", symbol=by_method("Pu", "Pa"))
def limited_force(
    P_pressed: Force, P_gravity: Force, on_E: OnE, Ecl_tension: Force, Pc: Force, Pt: Force
) -> Force:
    """Required axial strength under the braces, positive in compression."""
    pulled = let("Pmin", P_gravity - on_E * Ecl_tension, Force)
    return where(P_pressed / Pc >= -pulled / Pt, P_pressed, pulled)


@check(
    "seismic_steel.column_under_braces",
    "member",
    only=("marked", "column", "has_Ecl"),
    label="Column under its braces' expected strengths",
    sides=(by_method("Pu", "Pa"), ""),
)
def column_under_braces(P_limited: Force, Pc: Force, Pt: Force) -> Limit:
    """A column carries gravity load with its braces at their expected strengths, or buckled."""
    return Limit(abs(P_limited), where(P_limited >= 0, Pc, Pt))


@caveat("seismic_steel.column_under_braces")
def column_doubts(
    rule: Limit,
    P_limited: Force,
    Pc_realistic: Force,
    Pt_realistic: Force,
    whole: Flag,
    bays_whole: Flag,
    stated: StatedEcl,
) -> Limit:
    """A pass needs all the braces above, and a failure may be spared by the foundation."""
    rule = only_if_whole(rule, whole & (given(stated) | bays_whole))
    return (
        passes_with_realistic_strength(rule, P_limited, term(0), Pc_realistic, Pt_realistic)
        .note("it is in tension", when=P_limited < 0)
        .note(
            "no lower force is taken from the foundation's uplift or from a nonlinear analysis;"
            " give one as members.Ecl",
            when=~rule.passes & ~given(stated),
        )
    )


@step("seismic_steel.w", ("bay_member", "Ecl_combination"), clause="", symbol="w")
def line_load(dead: BayDead, live: BayLive, bay: BayName, on_D: OnDead, on_L: OnL) -> LineLoad:
    """Factored gravity load along the beam."""
    D, L = (at(x.otherwise(0), braced_bay=bay) for x in (dead, live))
    return on_D * let("wD", D, LineLoad) + on_L * let("wL", L, LineLoad)


@step("seismic_steel.span", "bay_member", clause="", symbol="L")
def span(width: BayWidth, bay: BayName) -> Length:
    """Span of the beam, with no support from the braces."""
    return at(width, braced_bay=bay)


@step("seismic_steel.beam_P", IN_BAY, clause="", symbol=by_method("Pu", "Pa"))
def beam_axial(squeeze: Force, push: Force, on_E: OnE, Pc: Force, Pt: Force) -> Force:
    """Axial force in the worse half of the beam, positive in compression."""
    pressed, pulled = (squeeze + abs(push)) / 2, (squeeze - abs(push)) / 2
    return on_E * where(pressed / Pc >= -pulled / Pt, pressed, pulled).note(
        "the floor is taken to feed the bay equally from both ends of the beam"
    )


@step("seismic_steel.beam_M", IN_BAY, clause="", symbol=by_method("Mu", "Ma"))
def beam_moment(
    w: LineLoad,
    span: Length,
    downward: Force,
    on_E: OnE,
    beam_P: Force,
    alpha: Number,
    E: Stress,
    Ix: Inertia,
    Lx: Length,
) -> Moment:
    """Moment in the beam as a simple span, with the braces' unbalanced load at its middle."""
    Pe1 = let("Pe1", pi**2 * E * Ix / Lx**2, Force)
    B1 = let("B1", where(beam_P > 0, amplifier(1, alpha * beam_P, Pe1), 1))
    Q = on_E * downward
    middle = abs(w * span**2 / 8 + Q * span / 4)
    # Under a slight upward load, the moment peaks to either side of it.
    reaction = w * span / 2 + Q / 2
    beside = (Q < 0) & (reaction > 0)
    return B1 * where(beside, maximum(middle, reaction**2 / (2 * w)), middle)


@step("seismic_steel.beam_V", IN_BAY, clause="", symbol=by_method("Vu", "Va"))
def beam_shear(w: LineLoad, span: Length, downward: Force, on_E: OnE) -> Force:
    """Shear in the beam as a simple span."""
    half = on_E * downward / 2
    return maximum(w * span / 2 + half, -half)


def _loaded_beam(
    marked: Flag,
    in_bay: Flag,
    role: Text,
    kind: Text,
    by_mechanism: Flag,
    met: Met,
    brace_state: Text,
) -> Flag:
    chevron = of_frame(kind, "SCBF", "OCBF") & met & (brace_state == "post-buckling")
    return marked & in_bay & surely(role == "beam") & (by_mechanism | chevron)


@check(
    "seismic_steel.beam_under_braces",
    "member",
    only=_loaded_beam,
    label="Beam under its braces' expected strengths",
)
def beam_under_braces(
    beam_P: Force,
    beam_M: Moment,
    beam_V: Force,
    Pc: Force,
    Pt: Force,
    Mcx: Moment,
    Vc: Force,
    special: Flag,
) -> Limit:
    """A beam carries gravity load, and what its braces put on it at their full strength."""
    p = let("axial", ratio(abs(beam_P), where(beam_P >= 0, Pc, Pt)))
    m = let("flexure", ratio(beam_M, Mcx))
    share = maximum(where(*h1_branches(p, m)), let("shear", beam_V / Vc))
    return Limit(where(special, share, cite(share, "OCBF")), 1)


@caveat("seismic_steel.beam_under_braces")
def beam_doubts(
    rule: Limit,
    bays_whole: Flag,
    offset: Flag,
    dead: BayDead,
    live: BayLive,
    bay: BayName,
    downward: Force,
    Lb: Annotated[Length, Ref("steel.Lb")],
    beam_P: Force,
    beam_M: Moment,
    Pc_realistic: Force,
    Mcx: Moment,
) -> Limit:
    """A pass needs the beam's gravity load, and bracing for the flange that is compressed."""
    unloaded = ~at(given(dead) & given(live), braced_bay=bay)
    gravity = missing("braced_bays.dead and live, which the beam carries with no help from braces")
    lifted = missing("members.Lb, since the braces lift the beam and compress its bottom flange")
    twisting = missing("members.Lz and brace_offset, since the braces for y leave it free to twist")
    weaker = surely(where(*h1_branches(beam_P / Pc_realistic, beam_M / Mcx)) > 1)
    return (
        only_if_whole(rule, bays_whole)
        .unless(offset, not_checked(_OFFSET))
        .unless(rule.passes & unloaded, gravity)
        .unless(rule.passes & (downward < 0) & (Lb == 0), lifted)
        .unless(rule.passes & weaker, twisting)
    )


@step("seismic_steel.P_braces", "member", clause="", symbol="Pcl")
def compression_under_braces(
    column: Flag, P_pressed: Force, squeeze: Force, push: Force, on_E: OnE
) -> Force:
    """Greatest compression with the braces at their expected strengths."""
    thrust = on_E * (squeeze + abs(push)) / 2
    in_beam = largest(thrust.unless(~known(thrust), absent()), IN_BAY, by="member", empty=0)
    return where(column, greatest(P_pressed, term(True), "Ecl_combination"), in_beam)


@step("seismic_steel.Ecl_whole", "member", clause="")
def Ecl_whole(
    lacks_Ecl: Flag,
    has_Ecl: Flag,
    column: Flag,
    stated: StatedEcl,
    bays_whole: Flag,
    P_pressed: Force,
) -> Flag:
    """Whether that compression is known, where the member must carry it."""
    found = count(P_pressed > 0, UNDER_BRACES, by="member") >= 0
    whole = where(column, found & (given(stated) | bays_whole), bays_whole)
    lacking = missing("braced_bays, since the braces' expected strengths lower its web's limit")
    return where(has_Ecl, whole, True).unless(lacks_Ecl, lacking)
