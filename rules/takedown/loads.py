"""The unfactored loads on a column."""

from checker.plugin import *

from ..gravity import DeadLoad, HasPointLoads, Tributary
from ..shared import Elevation


@step("takedown.steel", "column", clause="")
def own_weight(
    self_weight: Flag,
    top: Length,
    highest: Elevation,
    weight: Annotated[LineLoad, Ref("steel.weight")],
    length: Annotated[Length, Ref("members.length")],
) -> Force:
    """Weight of the column line, as if this section ran to the top."""
    above = largest(highest, "carried", by="column") - top
    return where(self_weight, weight * (length + above), 0)


def _on_member(load: Term) -> Term:
    return largest(load, "column", by="member", empty=absent())


@provision("takedown.dead", "member", clause="", symbol="PD")
def dead(
    D: DeadLoad,
    area: Tributary,
    further: Annotated[Force, Ref("column_areas.weight")],
    steel: Force,
    elevation: Elevation,
    point_loads: HasPointLoads,
) -> Force:
    """Dead load on a column."""
    ends = largest(elevation, "carried", by="column") < largest(elevation, "level")
    load = (total(D * area + further, "carried", by="column") + steel).assume(
        "a line of columns that column_areas ends below the top level carries nothing from above",
        when=surely(ends),
    )
    unplaced = (
        "the takedown leaves out point_loads, since the model does not say which columns they"
        " reach; add their reactions to column_areas"
    )
    return _on_member(load.note(unplaced, when=point_loads))


@provision("takedown.live", "member", clause="", symbol="PL", label="Reduced live load on a column")
def live(
    Lo: Pressure, column_reduction: Number, Lp: Pressure, use: Text, is_Lr: Flag, area: Tributary
) -> Force:
    """Reduced floor live load on a column, with partitions."""
    load = where(use == "roof", where(is_Lr, 0, Lo), column_reduction * Lo) + Lp
    return _on_member(total(load * area, "carried", by="column"))


@step("takedown.full_live", "member", clause="")
def full_live(full_live: Annotated[Flag, Ref("gravity.full_live")], area: Tributary) -> Flag:
    """Whether a column carries a use that bars the factor of 0.5 on L."""
    return total(count(full_live & (area > 0), "carried", by="column"), "column", by="member") > 0


@provision("takedown.roof_live", "member", clause="", symbol="PLr")
def roof_live(column_Lr: Pressure, is_Lr: Flag, area: Tributary) -> Force:
    """Reduced roof live load on a column."""
    return _on_member(total(where(is_Lr, column_Lr * area, 0), "carried", by="column"))


@provision("takedown.snow", "member", clause="", symbol="PS")
def snow(S: Pressure, area: Tributary) -> Force:
    """Snow load on a column."""
    return _on_member(total(S * area, "carried", by="column"))
