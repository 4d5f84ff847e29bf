"""The 10% test of a lateral element's ratio, and the 5% test of a gravity element's load."""

from checker.plugin import *

from . import CHECK, ELEMENT
from .allowances import Lateral

UNEXPLAINED = 1.10
"""A gravity element whose ratio outgrows its load by more has lost capacity in some other way."""


def shown(x: Term, places: int = 3) -> Term:
    scale = float(10**places)
    return floor(x * scale + 0.5) / scale


@step("existing.DCR_before", CHECK, clause="", symbol="(D/C)before")
def first_built(before: Number, doubted: Text) -> Number:
    """Demand-capacity ratio as first built, under today's loads."""
    gap = not_checked("its ratio as first built is not known. {why}", why=doubted)
    return where(known(before), before, gap)


@step("existing.DCR", CHECK, clause="", symbol="D/C")
def altered(after: Number, unjudged: Text, removed: Flag, before: Number) -> Number:
    """Demand-capacity ratio as altered."""
    gone = not_applicable("the alteration removes it; its ratio was {was}", was=shown(before))
    return choose(
        (removed & ~known(before), not_applicable("the alteration removes it")),
        (removed, gone),
        ((unjudged != "") & may_be(after <= 1), not_checked("{why}", why=unjudged)),
        otherwise=after,
    )


def _unless_doubted(x: Term, within: Term, doubted: Term) -> Term:
    """Doubt takes away an allowance, and never a failure."""
    gap = not_checked("its change is not known. {why}", why=doubted)
    return where((doubted != "") & may_be(within), gap, x)


@step("existing.allowed", CHECK, clause="", symbol="(D/C)allowed")
def allowed(
    DCR_before: Number, lateral_allowance: Number, DCR: Number, barred: Text, doubted: Text
) -> Number:
    """Ratio up to which an existing lateral element may stay."""
    most = (1 + lateral_allowance) * DCR_before
    return where(barred == "", _unless_doubted(most, most >= DCR, doubted), absent())


def _lateral(lateral: Lateral) -> Flag:
    return lateral


@check(
    "existing.lateral",
    ELEMENT,
    judges="existing.altered",
    only=_lateral,
    label="Existing lateral element",
    sides=("D/C", "(D/C)max"),
)
def lateral(DCR: Number, allowed: Number, barred: Text) -> Limit:
    """A lateral element meets the code for new work, or its ratio has grown by at most 10%."""
    as_new = surely(barred != "") | (~known(allowed) & may_be(DCR <= 1))
    return Limit(DCR, where(as_new, 1, maximum(1, allowed)))


@step("existing.growth", CHECK, clause="", symbol="growth", label="Growth of the load")
def growth(
    is_moment: Flag,
    Pbefore: Force,
    Pafter: Force,
    Mbefore: Moment,
    Mafter: Moment,
    gravity_allowance: Number,
    doubted: Text,
) -> Number:
    """Load after over load before, for the effect that has grown the most."""
    grown = where(is_moment, ratio(Mafter, Mbefore), ratio(Pafter, Pbefore))
    return _unless_doubted(grown, grown <= 1 + gravity_allowance, doubted)


@step("existing.gravity_barred", CHECK, clause="")
def gravity_barred(barred: Text, DCR: Number, DCR_before: Number, growth: Number) -> Text:
    """Why a gravity element has no allowance; blank where it has one."""
    weaker = surely((DCR > 1) & (UNEXPLAINED * maximum(growth, 1) * DCR_before < DCR))
    return where((barred == "") & weaker, "it has lost capacity", barred)


def _gravity(lateral: Lateral, strength: Flag) -> Flag:
    return ~lateral & strength


@check(
    "existing.gravity",
    ELEMENT,
    judges="existing.altered",
    only=_gravity,
    decisive=True,
    label="Existing gravity element",
)
def gravity(DCR: Number, growth: Number, gravity_allowance: Number, gravity_barred: Text) -> Limit:
    """A gravity element meets the code for new work, or its load has grown by at most 5%."""
    most = 1 + gravity_allowance
    helps = where(known(growth), growth / most < DCR, DCR > 1)
    by_load = (gravity_barred == "") & known(DCR) & helps
    return Limit(where(by_load, growth, DCR), where(by_load, most, 1))


@step("existing.within", CHECK, clause="")
def within(
    lateral: Lateral,
    DCR: Number,
    allowed: Number,
    growth: Number,
    gravity_allowance: Number,
    gravity_barred: Text,
) -> Flag:
    """Whether its change is within its allowance."""
    by_load = (gravity_barred == "") & known(DCR) & (growth <= 1 + gravity_allowance)
    return where(lateral, allowed >= DCR, by_load)


@caveat("existing.lateral", "existing.gravity")
def no_room_to_spare(rule: Limit, close: Text, within: Flag) -> Limit:
    """It passes as new work only where its own check does."""
    doubtful = (close != "") & surely(rule.passes) & ~surely(within)
    return rule.unless(doubtful, not_checked("{why}", why=close))


@step("existing.may_stay", CHECK, label="Allowance for an existing element")
def may_stay(
    lateral: Lateral,
    as_lateral: Annotated[Number, Ref("existing.lateral")],
    as_gravity: Annotated[Number, Ref("existing.gravity")],
    strength: Flag,
    within: Flag,
) -> Flag:
    """Whether a check passes, or its element is within its allowance."""
    return choose((lateral, as_lateral <= 1), (strength, as_gravity <= 1), otherwise=within)


WAIVER = Waiver(
    "existing.may_stay",
    f"{CHECK}.rule",
    "an existing element may stay as it is while the alteration is within its allowance",
)
