"""A member passes only if it would with a realistic value of whatever the model puts in doubt.

That is a default of U, K or Lz, and the second-order effects that added load cases cannot hold.
"""

from math import pi
from typing import get_args

from checker.plugin import *

from ...shared import (
    ActsAs,
    CaseDirection,
    CaseType,
    SecondOrder,
    h1_branches,
)
from ..realistic import SWAY_K
from . import asd1989, checks
from .demands import COMBINED, Enveloped, Stated, Sways
from .second_order import amplifier, times, with_second_order

StatedB2 = Annotated[Number, Ref("members.B2")]


@step("steel.sway_matters", ("member", "case"), clause="")
def sway_matters(
    analysis: Text,
    second_order_by_B1_B2: Flag,
    stated: StatedB2,
    B2_most: Number,
    kind: CaseType,
    along: CaseDirection,
    braced: Flag,
    unbraced: Flag,
) -> Flag:
    """Whether a moment in this case shows a frame whose columns need a K from its sway."""
    B2 = stated.otherwise(B2_most)
    exempt = (analysis.otherwise("") == "direct") | surely(B2 <= 1.1)
    exempt = where(surely(second_order_by_B1_B2), exempt, surely(stated == 1))
    held = where(given(along), at(braced, direction=along), count(~braced, "direction") == 0)
    framed = (count(unbraced, "direction") > 0) | surely(B2 > 1.1)
    return ~exempt & ~held & where(kind == "combination", framed, kind.isin("wind", "seismic"))


@step("steel.first_order_only", ("member", "combination"), clause="")
def first_order_only(
    amplified: Flag, second_order_by_B1_B2: Flag, stated: Stated, analysis: Text, B2: StatedB2
) -> Flag:
    """Whether the forces are not amplified, although they cannot hold second-order effects."""
    unused = ~given(analysis) & given(B2) & (B2 > 1)
    return ~amplified & surely(second_order_by_B1_B2) & (~stated | unused)


@step("steel.B2_realistic", ("member", "combination"), clause="")
def sway_amplifier(B2: Number, kind: ActsAs, second_order: SecondOrder, action: Text) -> Number:
    """B2, if it can be found and some lateral case was not analysed with P-delta."""
    plain = count(
        kind.isin("wind", "seismic", "combination") & ~second_order & (action != ""), "action"
    )
    return where((plain > 0) & known(B2), B2, 1)


def _about(axis: str) -> list[object]:
    moment, factor, shape = get_args(Moment)[1], Ref(f"members.K{axis}"), Ref(f"members.Cm{axis}")
    parts = ("", "_lt", "_range", "_case", "_case_range", "_notional")
    whole, lateral, half, in_case, case_half, added = (Ref(f"steel.M{axis}{x}") for x in parts)
    required, strength, inertia, length = (Ref(f"steel.{x}{axis}") for x in ("Mr", "Mc", "I", "L"))

    @step(f"steel.K{axis}_doubtful", "member", clause="")
    def K_doubtful(
        K: Annotated[Number, factor],
        sway_matters: Flag,
        M: Annotated[Term, moment, in_case],
        M_range: Annotated[Term, moment, case_half],
        Mc: Annotated[Term, moment, strength],
        free_end: Flag,
    ) -> Flag:
        """Whether the member sways, or has a free end, and has the K of a braced one."""
        bent = (~given(K) | (K < 1)) & sway_matters & surely(abs(M) + M_range > 0.05 * Mc)
        return (total(count(bent, "point", by="member"), "action") > 0) | (free_end & ~given(K))

    @step(f"steel.Mr{axis}_realistic", COMBINED, clause="")
    def moment_realistic(
        Mr: Annotated[Term, moment, required],
        M: Annotated[Term, moment, whole],
        M_lt: Annotated[Term, moment, lateral],
        M_range: Annotated[Term, moment, half],
        notional: Annotated[Term, moment, added],
        Cm: Annotated[Number, shape],
        K: Annotated[Number, factor],
        I: Annotated[Inertia, inertia],  # noqa: E741
        L: Annotated[Length, length],
        stiffness_share: Number,
        E: Stress,
        alpha: Number,
        P_greatest: Force,
        B2_realistic: Number,
        first_order_only: Flag,
        wind_on_span: Flag,
        sways: Sways,
        stated: Stated,
        enveloped: Enveloped,
    ) -> Moment:
        """Required flexural strength, with second-order effects and notional loads."""
        Pe1 = let("Pe1", pi**2 * stiffness_share * E * I / L**2, Force)
        B1, B2 = let("B1", amplifier(Cm, alpha * P_greatest, Pe1)), B2_realistic
        bowed = stated | (B2 == 1) | (wind_on_span & surely(K <= 1))
        amplified = with_second_order(M, M_lt, M_range, B1, B2, bowed, enveloped)
        swayed = where(sways, Mr + times(B2 - 1, abs(M_lt) + M_range), Mr)
        bent = first_order_only & (Mr > 0)
        return where(bent, where(P_greatest > 0, amplified, swayed), Mr) + notional

    return [K_doubtful, moment_realistic]


STEPS = [*_about("x"), *_about("y")]


@step("steel.stiffness_share", COMBINED, clause="")
def stiffness_share(
    analysis: Text, alpha: Number, P_greatest: Force, Fy: Stress, A: SectionArea
) -> Number:
    """The share of a member's flexural stiffness that the method of analysis counts."""
    squash = let("αPr/Py", clip(alpha * P_greatest / (Fy * A), 0.5, 1))
    return where(analysis.otherwise("") == "direct", 0.8 * 4 * squash * (1 - squash), 1)


@step("steel.Pr_added", COMBINED, clause="")
def added_axial_force(
    first_order_only: Flag,
    sways: Sways,
    B2_realistic: Number,
    P_lt: Force,
    P_range: Force,
    P_notional: Force,
) -> Force:
    """What sway and notional loads add to the axial force."""
    swayed = times(B2_realistic - 1, abs(P_lt) + P_range)
    return where(first_order_only & sways, swayed, 0) + P_notional


@step("steel.in_doubt", "member", clause="")
def in_doubt(
    U_doubtful: Flag,
    Kx_doubtful: Flag,
    Ky_doubtful: Flag,
    free_to_twist: Length,
    unamplified: Flag,
    no_notional: Flag,
) -> Flag:
    """Whether the model puts any of these in doubt for the member."""
    return U_doubtful | Kx_doubtful | Ky_doubtful | (free_to_twist > 0) | unamplified | no_notional


@step("steel.unamplified", "member", clause="")
def unamplified(first_order_only: Flag) -> Flag:
    """Whether some combination lacks second-order effects."""
    return count(first_order_only, "combination") > 0


def _worst(share: Term, loaded: Term, in_doubt: Term) -> Term:
    found = share.unless(~surely(loaded) | ~known(share), absent())
    worst = largest(largest(found, "combination", empty=0), "point", by="member", empty=0)
    return where(in_doubt, worst, 0)


@step("steel.realistic_ratio", "member", clause="")
def realistic_ratio(
    Pr_added: Force,
    P_least: Force,
    Mrx_realistic: Moment,
    Mry_realistic: Moment,
    Pc_realistic: Force,
    Pt_realistic: Force,
    P_greatest: Force,
    Mcx: Annotated[Moment, Ref("steel.Mcx_combined")],
    Mcy: Moment,
    shape: Text,
    twisted: Flag,
    shear_and_torsion: Number,
    loaded: Flag,
    in_doubt: Flag,
) -> Number:
    """The member's greatest interaction ratio, with realistic values."""
    pressed = ratio(where(P_greatest >= 0, P_greatest + Pr_added, 0), Pc_realistic)
    pulled = ratio(where(P_least <= 0, Pr_added - P_least, 0), Pt_realistic)
    p = let("axial", maximum(pressed, pulled))
    m = let("flexure", ratio(Mrx_realistic, Mcx) + ratio(Mry_realistic, Mcy))
    plain = where(shape.isin(*checks.BY_H1), where(*h1_branches(p, m)), p + m)
    return _worst(where(twisted, p + m + shear_and_torsion**2, plain), loaded, in_doubt)


@step("steel.realistic_stress_ratio", "member", clause="")
def realistic_stress_ratio(
    P_greatest: Force,
    P_least: Force,
    Pc_realistic: Force,
    Pt_realistic: Force,
    bending_x: Number,
    bending_y: Number,
    Cmx: Number,
    Cmy: Number,
    Kx_doubtful: Flag,
    Ky_doubtful: Flag,
    Fex: Stress,
    Fey: Stress,
    A: SectionArea,
    increased: Flag,
    loaded: Flag,
    in_doubt: Flag,
) -> Number:
    """The member's greatest ratio by the 1989 specification, with realistic values."""
    k = asd1989.increase(increased)

    def amplified(bending: Term, Cm: Term, Fe: Term, sways: Term) -> Term:
        Pe = 12 / term(23) * Fe * A / where(sways, SWAY_K**2, 1)
        return ratio(
            where(sways, maximum(Cm, 0.85), Cm) * bending, maximum(1 - P_greatest / (k * Pe), 0)
        )

    axial = let("axial", ratio(maximum(P_greatest, 0), k * Pc_realistic))
    both = amplified(bending_x, Cmx, Fex, Kx_doubtful) + amplified(bending_y, Cmy, Fey, Ky_doubtful)
    pressed = axial + where(axial <= 0.15, bending_x + bending_y, both)
    pulled = ratio(maximum(-P_least, 0), k * Pt_realistic) + bending_x + bending_y
    return _worst(maximum(pressed, pulled), loaded, in_doubt)


def _passes_only_if_realistic(variant: str, source: str) -> object:
    worst = Ref(source)

    @caveat("steel.interaction", variant=variant)
    def realistic(
        rule: Limit,
        r: Annotated[Number, worst],
        in_doubt: Flag,
        U_doubtful: Flag,
        Kx_doubtful: Flag,
        Ky_doubtful: Flag,
        free_end: Flag,
        free_to_twist: Length,
        unamplified: Flag,
        no_notional: Flag,
    ) -> Limit:
        """A member passes only if it would with a realistic value of what is in doubt."""
        over = in_doubt & surely(r > 1)
        doubts = {
            "members.U and An, since the shape is seldom connected by all its elements": U_doubtful,
            "members.Kx, since the member bends with the frame's sway": Kx_doubtful & ~free_end,
            "members.Ky, since the member bends with the frame's sway": Ky_doubtful & ~free_end,
            "members.Kx and Ky, since nothing holds one end": free_end
            & (Kx_doubtful | Ky_doubtful),
            "members.Lz and brace_offset, since the braces for y leave it free to twist": (
                free_to_twist > 0
            ),
            "combination cases from a second-order analysis, or steel.analysis: first_order": (
                unamplified
            ),
            "combination cases with notional loads": no_notional,
        }
        for needs, doubt in doubts.items():
            rule = rule.unless(over & doubt & rule.passes, missing(needs))
        gap = not_checked(
            "a realistic allowance for what is lacking gives a ratio of {r}", r=where(over, r, 0)
        )
        return rule.unless(over & rule.passes, gap)

    return realistic


CAVEATS = [
    _passes_only_if_realistic("", "steel.realistic_ratio"),
    _passes_only_if_realistic("1989", "steel.realistic_stress_ratio"),
]


@caveat("steel.interaction", variant="")
def added_load_cases(rule: Limit, first_order_only: Flag, P_greatest: Force) -> Limit:
    """Load cases that are added hold no second-order effects."""
    text = (
        "the sum of the load cases has no second-order effects, but the member also passes with"
        " B1 and B2 applied"
    )
    return rule.note(text, when=first_order_only & rule.passes & (P_greatest > 0))
