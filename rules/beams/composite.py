"""Plastic strength and lower-bound inertia of a composite beam, with partial interaction."""

from checker.plugin import *

from ..section.families import I_SHAPES
from ..shared import by_method
from ..steel.method import available
from . import Span
from .stations import at_peak


@step("beams.Cf", "beam")
def full_force(
    fc_credited: Stress,
    effective_width: Length,
    cover: Size,
    Fy: Stress,
    A: SectionArea,
    shape: Text,
) -> Force:
    """Force in the slab at full interaction."""
    return (
        minimum(0.85 * fc_credited * effective_width * cover, Fy * A)
        .unless(
            ~shape.isin(*I_SHAPES),
            not_checked(
                "composite action is covered for I shapes only; check this beam separately"
            ),
        )
        .unless(Fy > 75 * ksi, not_checked("composite action is covered for Fy up to 75 ksi"))
    )


@step("beams.C", "load_point")
def slab_force(Cf: Force, sum_Qn: Force) -> Force:
    """Force in the slab."""
    return minimum(Cf, sum_Qn)


@step("beams.d1", "load_point", clause="")
def slab_arm(thickness: Size, C: Force, fc_credited: Stress, effective_width: Length) -> Size:
    """Height of the slab's force above the steel."""
    return thickness - let("a", C / (0.85 * fc_credited * effective_width), Size) / 2


@step("beams.Mn", "load_point")
def plastic_moment(
    C: Force,
    d1: Size,
    A: SectionArea,
    d: Size,
    bf: Size,
    tf: Size,
    tw: Size,
    k: Size,
    Fy: Stress,
    E: Stress,
) -> Moment:
    """Nominal flexural strength, from the plastic stress distribution. Fillets are ignored."""
    compressed = let("Asc", (Fy * A - C) / (2 * Fy), SectionArea)
    in_flange = let("y_flange", minimum(compressed / bf, tf), Size)
    in_web = let("y_web", maximum(compressed - bf * tf, 0) / tw, Size)
    about_top = bf * in_flange**2 / 2 + tw * in_web * (tf + in_web / 2)
    return (C * d1 + Fy * A * d / 2 - 2 * Fy * about_top).unless(
        (d - 2 * k) / tw > 3.76 * sqrt(E / Fy),
        not_checked(
            "a composite beam whose web is not compact is not covered; check it separately"
        ),
    )


@provision(
    "beams.Mc",
    "load_point",
    symbol=by_method("φMn", "Mn/Ω"),
    label="Available strength of the composite beam",
    limit_state="plastic strength of the composite section",
)
def available_moment(Mn: Moment, method: Text, composite: Flag) -> Moment:
    """Available flexural strength of a composite beam."""
    return available(Mn, method, 0.90, 1.67).unless(~composite, absent())


@provision("beams.I_LB", "beam", symbol="ILB", label="Lower-bound moment of inertia")
def lower_bound_inertia(
    C: Force,
    d1: Size,
    Fy: Stress,
    A: SectionArea,
    d: Size,
    Ix: Inertia,
    composite: Flag,
    Mr: Moment,
    pointed: Flag,
) -> Inertia:
    """Lower-bound moment of inertia: the steel, and only the concrete that balances the studs."""
    Aq = let("Aq", C / Fy, SectionArea)
    Y = let("Y", (A * d / 2 + Aq * (d + d1)) / (A + Aq), Size)
    inertia = Ix + A * (Y - d / 2) ** 2 + Aq * (d + d1 - Y) ** 2
    return at_peak(inertia, C, Mr, pointed).unless(~composite, absent())


@step("beams.interaction", "beam", clause="", symbol="C/Cf", label="Degree of composite action")
def degree_of_interaction(C: Force, Cf: Force, Mr: Moment, pointed: Flag) -> Number:
    """The slab's force at the peak moment, over that of full interaction."""
    return at_peak(C, C, Mr, pointed, empty=absent()) / Cf


@check(
    "beams.composite_action",
    "beam",
    authority="guidance",
    only="composite",
    label="Degree of composite action",
    sides=("required", "provided"),
)
def composite_action(interaction: Number) -> Limit:
    """The studs give at least a quarter of full interaction."""
    return Limit(demand=0.25, limit=interaction)


@check("beams.slip_capacity", "beam", only="composite", label="Slip capacity of the studs")
def slip_capacity(interaction: Number, L: Span, Qn: Force, stud_pitch: Size) -> Require:
    """The studs can take their slip: the span is short, or they are many."""
    exempt = (30 * ft >= L) | (interaction >= 0.5) | (Qn / stud_pitch >= 16 * kip / ft)
    reason = (
        "slip capacity needs an analysis, since the span is over 30 ft, with under 50% "
        "composite action and under 16 kip/ft of studs; add studs, or make the analysis"
    )
    return Require(exempt, reason).unless(~exempt, not_checked(reason))
