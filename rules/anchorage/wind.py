"""The stated wind on a wall, which belongs to the edition and site that it is written beside."""

from checker.plugin import *

from ..frame import Load
from ..shared import HasWind
from .checks import RULES

_ALL = ("direction", "surface", "internal")
Rebased = Annotated[Flag, Ref("rebased.wall_anchors")]
WindPressure = Annotated[Pressure, Ref("wind.pressure")]
WindPressureThen = Annotated[Pressure, Ref("wind.pressure", beside="wall_anchors")]


def _change(p: Term, p_then: Term) -> Term:
    now = let("p,now", largest(abs(p), _ALL), Pressure)
    return now / let("p,then", largest(abs(p_then), _ALL), Pressure)


@step("anchorage.wind_scale", (), clause="", symbol="kw", label="Change in the wind's pressure")
def wind_scale(
    rebased: Rebased,
    p: WindPressure,
    p_then: WindPressureThen,
    factor: Annotated[Number, Ref("wind.strength_factor")],
    factor_then: Annotated[Number, Ref("wind.strength_factor", beside="wall_anchors")],
) -> Number:
    """The wind's greatest pressure in this audit, over that where the table is written.

    With no wind in the model, a pressure keeps its value at strength level.
    """
    found = _change(p, p_then)
    return where(rebased, where(known(found), found, factor_then / factor), 1)


@step("anchorage.pressure", "wall_anchor", clause="", symbol="pw", label="Wind on the wall")
def pressure(wind_pressure: Pressure, wind_scale: Number) -> Pressure:
    """Wind pressure on a wall, before the load factor."""
    text = "wall_anchors.wind_pressure is scaled by {k}, for this edition's and this basis's wind"
    scaled = (wind_scale * wind_pressure).note(text, k=wind_scale)
    return where(wind_scale == 1, wind_pressure, scaled)


@step("anchorage.wind_force", "wall_anchor", clause="", symbol="Fw")
def wind_force(pressure: Pressure, area: Area) -> Force:
    """Wind force on one anchor."""
    return pressure * area


@caveat(*RULES)
def wind_not_found(
    rule: Limit,
    load: Load,
    wind: HasWind,
    wind_pressure: Pressure,
    rebased: Rebased,
    p: WindPressure,
    p_then: WindPressureThen,
) -> Limit:
    """A stated pressure cannot be carried to a wind that the model describes, and is not found."""
    found = known(_change(p, p_then))
    lost = wind & rebased & ~found & (load == "wind") & surely(rule.passes & (wind_pressure > 0))
    gap = not_checked(
        "wall_anchors.wind_pressure is written beside other inputs or codes, and cannot be scaled"
        " without the wind's pressures under both; complete wind, or give wall_anchors here"
    )
    return rule.unless(lost, gap)
