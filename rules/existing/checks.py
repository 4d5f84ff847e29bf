"""The 10% test of a lateral element's ratio, and the 5% test of a gravity element's load."""

from checker.plugin import *

from . import CHECK, ELEMENT
from .allowances import Lateral

UNEXPLAINED = 1.10
"""A gravity element whose ratio outgrows its load by more has lost capacity in some other way."""


def shown(x: Term, places: int = 3) -> Term:
    scale = float(10**places)
    return floor(x * scale + 0.5) / scale


@step("existing.DCR_before", CHECK, clause="", symbol="DCRbefore")
def first_built(before: Number, doubt_before: Text) -> Number:
    """Demand-capacity ratio as first built, under today's loads."""
    gap = not_checked("its ratio as first built is not known. {why}", why=doubt_before)
    return where(doubt_before != "", gap, before)


@step("existing.DCR", CHECK, clause="", symbol="DCR")
def altered(after: Number, doubt_after: Text, removed: Flag, before: Number) -> Number:
    """Demand-capacity ratio as altered."""
    gone = not_applicable("the alteration removes it; its ratio was {was}", was=shown(before))
    return choose(
        (removed & ~known(before), not_applicable("the alteration removes it")),
        (removed, gone),
        (doubt_after != "", not_checked("{why}", why=doubt_after)),
        otherwise=after,
    )


@step("existing.allowed", CHECK, clause="", symbol="DCRallowed")
def allowed(DCR_before: Number, lateral_allowance: Number, barred: Text, unlike: Text) -> Number:
    """Ratio up to which an existing lateral element may stay."""
    text = "only the altered building has {what}, which may hide an increase; give it for both"
    most = (1 + lateral_allowance) * DCR_before
    return where(barred == "", most.unless(unlike != "", not_checked(text, what=unlike)), absent())


def _lateral(lateral: Lateral) -> Flag:
    return lateral


@check(
    "existing.lateral",
    ELEMENT,
    judges="existing",
    only=_lateral,
    label="Existing lateral element",
    sides=("DCR", "DCRmax"),
)
def lateral(DCR: Number, allowed: Number, barred: Text) -> Limit:
    """A lateral element meets the code for new work, or its ratio has grown by at most 10%."""
    as_new = surely(barred != "") | (~known(allowed) & surely(DCR <= 1))
    return Limit(DCR, where(as_new, 1, maximum(1, allowed)))


@step("existing.growth", CHECK, clause="", symbol="load growth")
def growth(
    is_moment: Flag,
    P_before: Force,
    P_after: Force,
    M_before: Moment,
    M_after: Moment,
    doubt: Text,
    doubt_before: Text,
    snow: Flag,
    drifts: Flag,
    has_snow: Annotated[Flag, Ref("snow")],
) -> Number:
    """Load after over load before, for the effect that has grown the most."""
    drifted = (
        "The alteration may gather drifted snow, which is not in its load. Give it forces that"
        " hold the drift, or make it strong enough as new work."
    )
    why = choose(
        (doubt_before != "", doubt_before), (has_snow & snow & drifts, drifted), otherwise=doubt
    )
    gap = not_checked("its change of load is not known. {why}", why=why)
    grown = where(is_moment, ratio(M_after, M_before), ratio(P_after, P_before))
    return where(why != "", gap, grown)


@step("existing.gravity_barred", CHECK, clause="")
def gravity_barred(
    barred: Text, DCR: Number, DCR_before: Number, growth: Number, strength: Flag
) -> Text:
    """Why a gravity element has no allowance; blank where it has one."""
    weaker = strength & surely((DCR > 1) & (UNEXPLAINED * maximum(growth, 1) * DCR_before < DCR))
    return where((barred == "") & weaker, "it has lost capacity", barred)


def _gravity(lateral: Lateral, strength: Flag) -> Flag:
    return ~lateral & strength


@check(
    "existing.gravity", ELEMENT, judges="existing", only=_gravity, label="Existing gravity element"
)
def gravity(DCR: Number, growth: Number, gravity_allowance: Number, gravity_barred: Text) -> Limit:
    """A gravity element meets the code for new work, or its load has grown by at most 5%."""
    most = 1 + gravity_allowance
    helps = where(known(growth), growth / most < DCR, DCR > 1)
    by_load = (gravity_barred == "") & known(DCR) & helps
    return Limit(where(by_load, growth, DCR), where(by_load, most, 1))


@step("existing.may_stay", CHECK, label="Allowance for an existing element")
def may_stay(
    lateral: Lateral,
    as_lateral: Annotated[Number, Ref("existing.lateral")],
    as_gravity: Annotated[Number, Ref("existing.gravity")],
    strength: Flag,
    DCR: Number,
    growth: Number,
    gravity_allowance: Number,
    gravity_barred: Text,
) -> Flag:
    """Whether a check passes, or its element is within its allowance."""
    unchanged = known(DCR) & (gravity_barred == "") & (growth <= 1 + gravity_allowance)
    return choose((lateral, as_lateral <= 1), (strength, as_gravity <= 1), otherwise=unchanged)


WAIVER = Waiver(
    "existing.may_stay",
    f"{CHECK}.rule",
    "an existing element may stay as it is while the alteration is within its allowance",
)
