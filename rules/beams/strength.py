"""Flexure and shear under the gravity combinations."""

from checker.plugin import *

from ..shared import BasicMethod, OnL, OnLr, OnS, by_method
from . import Free, Place, Span
from .points import greater_end, summed
from .stations import Influence, Under, moment_of_points

OnD = Annotated[Number, Ref("basic_combination.on_D")]
IsLr = Annotated[Flag, Ref("gravity.is_Lr")]
Lateral = Annotated[Flag, Ref("basic_combination.lateral")]


@step(
    "beams.on_dead", "basic_combination", clause="", symbol="γD", label="Load factor on dead load"
)
def dead_factor(on_D: OnD, lateral: Lateral, theirs: BasicMethod, method: Text) -> Number:
    """Factor on dead load, in each gravity combination of the design method."""
    chosen = (theirs == method) & ~lateral
    none = count(chosen, "basic_combination") == 0
    lacking = missing("an edition of asce7 under codes")
    return where(none, lacking, on_D.unless(~chosen, absent()))


@step(
    "beams.on_live",
    ("beam", "basic_combination"),
    clause="",
    symbol="γL",
    label="Load factor on live load",
)
def live_factor(
    on_L: OnL,
    on_Lr: OnLr,
    on_S: OnS,
    roof: IsLr,
    wP: LineLoad,
    wS: LineLoad,
    PL: Force,
    PLr: Force,
    PS: Force,
    pointed: Flag,
) -> Number:
    """Factor on the live load of the floor or roof, in combinations whose loads all act."""
    no_L, no_Lr, no_S = (summed(P, pointed) == 0 for P in (PL, PLr, PS))
    idle = where(roof, (on_L > 0) & (wP == 0) & no_L, (on_Lr > 0) & no_Lr)
    idle |= (on_S > 0) & (wS == 0) & no_S
    return where(roof, on_Lr, on_L).unless(idle, absent())


@step(
    "beams.from_floor",
    "load_point",
    clause="",
    label="Moment coefficient for the floor's load",
    symbol="kM",
)
def moment_of_floor(x: Place, bays: Number, free: Free) -> Number:
    """Moment over wL², for a load that arrives by the slab or by the beams."""
    curve = x * (1 - x) / 2
    past = let("f", x * bays - floor(x * bays))
    at_a_beam = x * bays == floor(x * bays)
    chord = where(at_a_beam, curve, curve - past * (1 - past) / (2 * bays**2))
    return where(bays == 1, where(free, curve, 1 / 8), where(free, chord, curve))


@step(
    "beams.from_line",
    "load_point",
    clause="",
    label="Moment coefficient for a line load",
    symbol="kM,line",
)
def moment_of_line(
    from_floor: Number, peak: Annotated[Flag, Ref("load_point.peak")], x: Place, free: Free
) -> Number:
    """Moment over wL², for a load along the member. The innermost point takes that of midspan."""
    return choose((free, x * (1 - x) / 2), (peak, 1 / 8), otherwise=from_floor)


@step(
    "beams.M_points",
    ("load_point", "basic_combination"),
    clause="",
    symbol="MP",
    label="Moment from the point loads",
)
def point_moment(
    Pr: Force,
    a: Influence,
    x: Length,
    L: Span,
    pointed: Flag,
    under: Under,
    basic_combination: Text,
) -> Moment:
    """Moment from the point loads. The station at a combination's peak serves for that alone."""
    anothers = pointed & (under != "") & (under != basic_combination)
    return where(pointed, moment_of_points(Pr, a, x, L), 0).unless(anothers, absent())


@step(
    "beams.V_points",
    ("beam", "basic_combination"),
    clause="",
    symbol="VP",
    label="Shear from the point loads",
)
def point_shear(Pr: Force, a: Length, L: Span, pointed: Flag) -> Force:
    """Shear from the point loads, at the end where it is greater."""
    return where(pointed, greater_end(Pr, a, L), 0)


@step("beams.Mr", ("load_point", "basic_combination"), clause="", symbol=by_method("Mu", "Ma"))
def required_moment(
    on_dead: Number,
    on_live: Number,
    on_L: OnL,
    on_S: OnS,
    wD: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    wL: LineLoad,
    wP: LineLoad,
    wS: LineLoad,
    concentrated: Force,
    from_floor: Number,
    from_line: Number,
    L: Span,
    M_points: Moment,
) -> Moment:
    """Required flexural strength."""
    MD = let("MD", (wD * from_floor + (own + line_load) * from_line) * L**2, Moment)
    ML = let("ML", maximum(wL * from_floor * L**2, 2 * concentrated * from_line * L), Moment)
    return on_dead * MD + on_live * ML + (on_L * wP + on_S * wS) * from_floor * L**2 + M_points


@step("beams.Vr", ("beam", "basic_combination"), clause="", symbol=by_method("Vu", "Va"))
def required_shear(
    on_dead: Number,
    on_live: Number,
    on_L: OnL,
    on_S: OnS,
    wD: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
    wL: LineLoad,
    wP: LineLoad,
    wS: LineLoad,
    concentrated: Force,
    loaded: Number,
    L: Span,
    V_points: Force,
) -> Force:
    """Required shear strength."""
    VD = let("VD", (wD * loaded + own + line_load) * L / 2, Force)
    VL = let("VL", maximum(wL * loaded * L / 2, concentrated), Force)
    return on_dead * VD + on_live * VL + (on_L * wP + on_S * wS) * loaded * L / 2 + V_points


@step("beams.analysed", "member", clause="")
def analysed() -> Flag:
    """Whether the member also has forces from an analysis."""
    return count(True, "force_row", by="member") > 0


@check(
    "beams.flexure", "beam", judges="beams", decisive=True, label="Flexure of a floor or roof beam"
)
def flexure(Mr: Moment, Mcx: Moment, Mc: Moment, composite: Flag) -> Limit:
    """The moment from the floor's loads is within the available strength."""
    return Limit(demand=Mr, limit=where(composite, cite(Mc), cite(Mcx)))


@caveat("beams.flexure")
def floor_loads_only(rule: Limit, analysed: Flag) -> Limit:
    """Only the floor's loads are on the span."""
    text = (
        "this member's rows of forces are checked separately, so they must include the "
        "floor's loads too"
    )
    return rule.note(text, when=analysed)


@caveat("beams.flexure")
def stated_gradient(rule: Limit, pointed: Flag, composite: Flag, Cb: Number, Lb: Length) -> Limit:
    """Cb is the member's, and is not found from the loads."""
    text = "Cb is the stated {Cb}; confirm that it holds with the point loads"
    return rule.note(text, when=pointed & ~composite & (Cb > 1) & (Lb > 0), Cb=Cb)


@check("beams.shear", "beam", judges="beams", decisive=True, label="Shear in a floor or roof beam")
def shear(Vr: Force, Vc: Force) -> Limit:
    """The shear from the floor's loads is within the steel's available strength."""
    return Limit(demand=Vr, limit=cite(Vc))


@step("beams.M_wet", "load_point", clause="", symbol="Mwet")
def before_hardening(
    unshored: Flag, wet: LineLoad, own: LineLoad, from_floor: Number, from_line: Number, L: Span
) -> Moment:
    """Moment that the bare steel keeps from the wet slab."""
    return where(unshored, (wet * from_floor + own * from_line) * L**2, 0)


def _while_building(unshored: Flag, on_Lr: OnLr, on_S: OnS) -> Flag:
    return unshored & (on_Lr <= 0) & (on_S <= 0)


@check(
    "beams.construction",
    "beam",
    decisive=True,
    only=_while_building,
    label="Flexure under the wet slab",
    sides=(by_method("Mu", "Ma"), ""),
)
def construction(
    on_dead: Number,
    on_L: OnL,
    M_wet: Moment,
    construction_live: Pressure,
    width: Length,
    from_floor: Number,
    L: Span,
    Mcx: Moment,
) -> Limit:
    """Without shores, the bare steel carries the wet slab and the construction load."""
    ML = let("ML", construction_live * width * from_floor * L**2, Moment)
    return Limit(demand=on_dead * M_wet + on_L * ML, limit=Mcx)
