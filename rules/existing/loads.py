"""Which combinations load an element as a lateral one, and the whole load on a gravity one."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from checker.plugin import *

from ..combinations.stated import Factors, written_out
from ..shared import CaseDirection, CaseType

_LATERAL = ("wind", "seismic")


def _by_factors(names: Sequence[str], kinds: Sequence[str], texts: Sequence[str]) -> list[str]:
    kind = dict(zip(map(str, names), kinds, strict=True))
    sums = written_out(list(kind), list(map(str, texts)))[0]

    def holds(case: str) -> str:
        found = set()
        for each in sums.get(case, [{case: 1.0}]):
            own = {kind[name] for name in each}
            found.add("lateral" if own & {*_LATERAL} else "" if "combination" in own else "gravity")
        return found.pop() if len(found) == 1 else ""

    return list(map(holds, kind))


@step("existing.case_holds", "case", clause="")
def case_holds(case: Text, kind: CaseType, factors: Factors, direction: CaseDirection) -> Text:
    """Whether a case holds lateral load, or gravity load alone. Blank where it may be either."""
    found = compute("holds", _by_factors, case, kind, factors.otherwise(""), kind=Text)
    return where((found == "") & ~given(factors) & given(direction), "lateral", found)


@step("existing.pushed", "member", clause="")
def pushed(
    case_holds: Text,
    resists: Annotated[Text, Ref("members.resists")],
    P: Annotated[Force, Ref("forces.P")],
    Mx: Annotated[Moment, Ref("forces.Mx")],
    My: Annotated[Moment, Ref("forces.My")],
    V: Annotated[Force, Ref("forces.V")],
) -> Flag:
    """Whether a member is a lateral element: wind or earthquake may put a force in it."""
    loaded = reduce(or_, (surely(x != 0) for x in (P, Mx, My, V)))
    rows = count(loaded & (case_holds != "gravity"), "force_row", by="member")
    return (rows > 0) & (resists.otherwise("") != "none")


def _shares(element: str, axis: str) -> list[object]:
    """A combination that may be of either kind counts as both."""
    own, source = Ref(f"{axis}.stated"), Ref(f"{axis}.principal")
    resists = Ref("existing.pushed" if element == "member" else "walls")

    def holds(stated: Term, principal: Term, case_holds: Term) -> Term:
        formed = where(principal == "", "gravity", "lateral")
        return where(stated, at(case_holds, case=principal).otherwise(""), formed)

    @step(f"existing.{element}_lateral", (element, axis), clause="")
    def lateral(
        stated: Annotated[Flag, own],
        principal: Annotated[Text, source],
        case_holds: Text,
        resisting: Annotated[Flag, resists],
    ) -> Flag:
        """Whether the combination loads it as a lateral element."""
        return resisting & (holds(stated, principal, case_holds) != "gravity")

    @step(f"existing.{element}_gravity", (element, axis), clause="")
    def gravity(
        stated: Annotated[Flag, own],
        principal: Annotated[Text, source],
        case_holds: Text,
        resisting: Annotated[Flag, resists],
    ) -> Flag:
        """Whether the combination loads it as a gravity element."""
        return ~resisting | (holds(stated, principal, case_holds) != "lateral")

    return [lateral, gravity]


SHARES = [*_shares("member", "combination"), *_shares("wall", "wall_combination")]


@step("existing.beam_load", "beam", clause="")
def beam_load(
    D: Annotated[Force, Ref("beams.dead_total")],
    L: Annotated[Force, Ref("beams.live_total")],
    S: Annotated[Force, Ref("beams.snow_total")],
    roof: Annotated[Flag, Ref("gravity.is_Lr")],
) -> Force:
    """Unfactored load on a beam."""
    return D + where(roof, maximum(L, S), L + S)


@step("existing.column_load", "member", clause="")
def column_load(
    D: Annotated[Force, Ref("takedown.dead")],
    L: Annotated[Force, Ref("takedown.live")],
    Lr: Annotated[Force, Ref("takedown.roof_live")],
    S: Annotated[Force, Ref("takedown.snow")],
) -> Force:
    """Unfactored load on a column, from its takedown."""
    return D + L + maximum(Lr, S)


@step("existing.point_load", "beam", clause="")
def point_load(
    D: Annotated[Force, Ref("beams.PD")],
    L: Annotated[Force, Ref("beams.PL")],
    Lr: Annotated[Force, Ref("beams.PLr")],
    S: Annotated[Force, Ref("beams.PS")],
) -> Force:
    """Unfactored point loads on a beam, with those that its own beams bring to a girder."""
    return total(D + L + Lr + S, "span_load", by="beam")


@step("existing.column_weight", "column", clause="")
def column_weight(further: Annotated[Force, Ref("column_areas.weight")]) -> Force:
    """Weight on a column beyond that of its areas, where reactions are given."""
    return total(further, "carried", by="column")


@step("existing.is_girder", "member", clause="")
def is_girder(supports: Annotated[Text, Ref("beams.supports")]) -> Flag:
    """Whether the member is a row of beams that supports others."""
    return count(given(supports), "beam", by="member") > 0


@step("existing.analysed_period", (), clause="")
def analysed_period(
    period: Annotated[Time, Ref("seismic.period", stated=True)],
    modes: Annotated[Flag, Ref("modes")],
) -> Text:
    """Where the period comes from; blank for the approximate one."""
    return where(modes | (count(given(period), "direction") > 0), "an analysis", "")


@step("existing.equipment", (), clause="")
def equipment(
    components: Annotated[Force, Ref("components.weight")],
    points: Annotated[Force, Ref("point_loads.dead")],
) -> Force:
    """Weight of the components, or of the point loads if that is more."""
    return maximum(total(components.otherwise(0), "component"), total(points, "point_load"))


@step("existing.obstruction", "rooftop_unit", clause="")
def obstruction(
    x: Annotated[Length, Ref("rooftop.size_x")],
    y: Annotated[Length, Ref("rooftop.size_y")],
    height: Annotated[Length, Ref("rooftop.height")],
) -> Area:
    """Area of the sides that snow drifts against. One under 15 ft long gathers no drift."""
    return height * (where(x >= 15 * ft, x, 0) + where(y >= 15 * ft, y, 0))


@step("existing.in_tension", ("point", "combination"), clause="")
def in_tension(
    P: Annotated[Force, Ref("steel.P_least")],
    Pt: Annotated[Force, Ref("steel.Pt")],
    Mrx: Annotated[Moment, Ref("steel.Mrx")],
    Mcx: Annotated[Moment, Ref("steel.Mcx")],
    Mry: Annotated[Moment, Ref("steel.Mry")],
    Mcy: Annotated[Moment, Ref("steel.Mcy")],
    enveloped: Annotated[Flag, Ref("combination.enveloped")],
) -> Number:
    """A bound on the ratio at an envelope's tension end, which its compression may hide."""
    return where(enveloped & surely(P < 0), -P / Pt + ratio(Mrx, Mcx) + ratio(Mry, Mcy), 0)
