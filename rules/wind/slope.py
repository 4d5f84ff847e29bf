"""A slope that only area_loads states. A pass stands only if it has room for that roof's wind."""

from checker.plugin import *

from ..shared import Elevation, RoofSlope, Width

SLOPED = 0.1763
"""Rise over run at 10 degrees, below which a roof counts as flat."""


@step("wind.roof_slope", (), clause="")
def roof_slope(slope: Annotated[Ratio, Ref("area_loads.slope")]) -> Ratio:
    """The steepest slope that an area load states."""
    return largest(slope.unless(~given(slope), absent()), "area_load", empty=0)


@step("wind.slope_left_out", (), clause="")
def slope_left_out(roof_slope: Ratio, described: RoofSlope) -> Flag:
    """Whether an area load lies on a slope of 10° or more, and steeper than the described roof."""
    return (roof_slope >= SLOPED) & (roof_slope > 1.01 * described)


@step("wind.slope_allowance", "direction", clause="")
def slope_allowance(
    roof_slope: Ratio,
    plan: Length,
    B: Width,
    h: Length,
    z: Elevation,
    qh: Pressure,
    G: Number,
    design_shear: Force,
    slope_left_out: Flag,
) -> Number:
    """The most that a gable of that slope, over the shorter side, multiplies the load by."""
    rise = let("rise", roof_slope * smallest(plan, "direction") / 2, Length)
    Cp = let("Cp_net", interpolate(roof_slope, [SLOPED, 0.36, 0.7, 2], [0.65, 0.7, 1.0, 1.1]))
    as_wall = 1.3 * maximum(h - largest(z, "level"), 0)
    added = qh * G * B * maximum(Cp * rise - as_wall, 0)
    return where(slope_left_out, 1 + added / design_shear, 1)


Allowance = Annotated[Number, Ref("wind.slope_allowance")]


def _with_room(rule: Limit, allowance: Term) -> Limit:
    gap = not_checked(
        "the wind leaves out the slope in area_loads, which could add enough to fail this; describe"
        " the roof under roof, with its shape, slope and ridge"
    )
    return rule.unless(surely(rule.passes) & ~surely(allowance * rule.demand <= rule.limit), gap)


@caveat("loads.wind_applied")
def sloped_roof(rule: Limit, allowance: Allowance) -> Limit:
    """A sloped roof takes more wind than a flat one."""
    return _with_room(rule, allowance)


@caveat("frame.strength", "stability.overturning", "stability.uplift")
def under_a_sloped_roof(
    rule: Limit, allowance: Allowance, load: Annotated[Text, Ref("load")]
) -> Limit:
    """A sloped roof takes more wind than a flat one."""
    return _with_room(rule, where(load == "wind", allowance, 1))


@caveat("frame.brace_strength")
def brace_under_a_sloped_roof(
    rule: Limit, allowance: Allowance, load: Annotated[Text, Ref("load")]
) -> Limit:
    """A sloped roof takes more wind than a flat one."""
    return _with_room(rule, where(load == "wind", largest(allowance, "direction"), 1))
