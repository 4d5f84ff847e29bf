"""What notional loads would add to the forces in combinations of gravity cases that lack them."""

from typing import get_args

from checker.plugin import *

from ...shared import CaseDirection, CaseType, OnDead, OnL, OnLr, OnS
from .demands import COMBINED, Sways
from .second_order import times

NOTIONAL = 0.002


@step("steel.notional_shear", "combination", clause="")
def notional_shear(story_load: Force, sways: Sways, second_order_by_B1_B2: Flag) -> Force:
    """The sum of the notional loads that a combination of gravity cases lacks."""
    N = NOTIONAL * largest(story_load, "level", empty=0)
    return where(surely(second_order_by_B1_B2) & ~sways & known(N), N, 0)


@step("steel.notional_along", ("action", "direction"), clause="")
def notional_along(kind: CaseType, along: CaseDirection, direction: Text) -> Flag:
    """Whether the action is a notional load in this direction."""
    return (kind == "notional") & (along.otherwise(direction) == direction)


@step("steel.notional_factor", "combination", clause="")
def notional_factor(
    notional_along: Flag, sways: Sways, dead: OnDead, L: OnL, Lr: OnLr, S: OnS
) -> Number:
    """Factor on the notional cases in a combination of gravity cases: its largest on any load."""
    analysed = count(notional_along, ("action", "direction")) > 0
    return where(analysed & ~sways & known(dead), maximum(dead, L, Lr, S), 0)


@step("steel.case_shear", "case", clause="")
def case_shear(
    applied: Annotated[Force, Ref("loads.applied")],
    wind: Annotated[Force, Ref("wind.base_shear", beside="forces")],
    seismic: Annotated[Force, Ref("seismic.base_shear", beside="forces")],
    kind: CaseType,
    along: CaseDirection,
) -> Force:
    """Base shear that goes with a lateral case's forces."""
    V = at(applied.otherwise(where(kind == "wind", wind, seismic)), direction=along)
    return V.unless(~kind.isin("wind", "seismic") | ~surely(V > 0), absent())


def _notional(name: str, annotation: object) -> object:
    kind, middle, half = (
        get_args(annotation)[1],
        *(Ref(f"steel.{name}_case{x}") for x in ("", "_range")),
    )

    def notional(
        effect: Annotated[Term, kind, middle],
        spread: Annotated[Term, kind, half],
        case_shear: Force,
        notional_shear: Force,
        no_notional: Flag,
        notional_factor: Number,
        notional_along: Flag,
        B2: Number,
    ) -> Annotated[Term, kind]:
        """What notional loads add: their own cases', or in proportion to the worst lateral case."""
        share = largest((abs(effect) + spread) / case_shear, "action", empty=0)
        own = largest(total(where(notional_along, abs(effect), 0), "action"), "direction")
        estimated = where(notional_shear > 0, share * notional_shear, 0)
        added = where(notional_factor > 0, maximum(notional_factor * own, estimated), estimated)
        lacks = no_notional & ((notional_shear > 0) | (notional_factor > 0))
        return where(lacks, times(where(known(B2), B2, 1), added), 0)

    return step(f"steel.{name}_notional", COMBINED, clause="")(notional)


STEPS = [_notional("Mx", Moment), _notional("My", Moment), _notional("P", Force)]


@step("steel.no_notional", (), clause="")
def no_notional(
    notional_shear: Force, notional_factor: Number, case_shear: Force, action: Text
) -> Flag:
    """Whether some combination lacks notional loads, whose effect another case shows."""
    lateral = count(known(case_shear) & (action != ""), "action") > 0
    return count((lateral & (notional_shear > 0)) | (notional_factor > 0), "combination") > 0
