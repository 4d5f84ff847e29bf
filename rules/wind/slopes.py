"""Pressure coefficients on the slopes of a gable, hip or monoslope roof."""

from checker.plugin import *

from ..building.roof import LOW_SLOPE
from ..shared import RoofAngle
from ..wind import RoofDepth

LIFTING, PRESSING, _ = SLOPES = (
    "windward slope, case 1",
    "windward slope, case 2",
    "leeward slope",
)


@step("wind.across_the_ridge", "direction", clause="")
def across_the_ridge(pitched: Flag, roof_shape: Text, ridge: Text, direction: Text) -> Flag:
    """Whether the wind meets an eave. On a hip roof, it does either way."""
    return pitched & ((roof_shape == "hip") | (ridge != direction))


@step("wind.faces_the_wind", "direction", clause="")
def faces_the_wind(across_the_ridge: Flag, theta: RoofAngle) -> Flag:
    """Whether the roof has a windward and a leeward slope, each with its own pressure."""
    return across_the_ridge & (theta >= LOW_SLOPE)


@step("wind.in_strips", "direction", clause="")
def in_strips(faces_the_wind: Flag, ridge: Text, direction: Text) -> Flag:
    """Whether the roof's pressure goes by the distance from its windward edge."""
    return ~faces_the_wind | (ridge == direction)


@step("wind.h_over_L", "direction", clause="", symbol="h/L")
def proportion(h: Length, L: RoofDepth) -> Number:
    """Mean roof height over the roof's dimension along the wind."""
    return h / L


def _from_the_figure(table: Term, line: str, theta: Term, proportion: Term) -> Term:
    """One line of the figure, interpolated in the angle and then in h/L."""
    low, middle, high = (
        let(f"Cp at {row}", interpolate(theta / deg, table["angles", "deg"], table[line, row]))
        for row in ("0.25", "0.5", "1.0")
    )
    return choose(
        ((proportion <= 0.25) | ((low == middle) & (middle == high)), low),
        (proportion < 0.5, low + (middle - low) * (proportion - 0.25) / 0.25),
        (proportion < 1, middle + (high - middle) * (proportion - 0.5) / 0.5),
        otherwise=high,
    )


@step("wind.Cp_lifting", "direction", symbol="Cp,w1", label="Windward slope, case 1")
def lifting_coefficient(roof_slopes: Table, theta: RoofAngle, h_over_L: Number) -> Number:
    """The greater suction on the windward slope."""
    return _from_the_figure(roof_slopes, "suction", theta, h_over_L)


@step("wind.Cp_pressing", "direction", symbol="Cp,w2", label="Windward slope, case 2")
def pressing_coefficient(roof_slopes: Table, theta: RoofAngle, h_over_L: Number) -> Number:
    """The pressure on the windward slope, or its lesser suction. Unlike signs are never mixed."""
    pressure = _from_the_figure(roof_slopes, "pressure", theta, h_over_L)
    return where(
        pressure > 0, pressure, _from_the_figure(roof_slopes, "least suction", theta, h_over_L)
    )


@step("wind.Cp_lee_slope", "direction", symbol="Cp,ls", label="Leeward slope")
def lee_coefficient(roof_slopes: Table, theta: RoofAngle, h_over_L: Number) -> Number:
    """The suction on the leeward slope."""
    return _from_the_figure(roof_slopes, "leeward", theta, h_over_L)


@step("wind.Cp_slope", ("direction", "surface"), clause="")
def slope_coefficient(
    surface: Text, Cp_lifting: Number, Cp_pressing: Number, Cp_lee_slope: Number
) -> Number:
    """External pressure coefficient of a slope. A steep windward one has no suction."""
    lifting = Cp_lifting.unless(Cp_lifting == 0, absent())
    return choose(
        (surface == LIFTING, lifting), (surface == PRESSING, Cp_pressing), otherwise=Cp_lee_slope
    )
