"""Screens and equipment that stand on a roof."""

from checker.plugin import *

from ..shared import (
    Elevation,
    HasWind,
    Interior,
    SetBack,
    StoryOrigin,
    StoryPlan,
    at_elevation,
    crosswise,
    rounded_up,
    severest,
    wind_conversion,
)
from ..wind import PER_LEVEL, DesignQ, if_stated
from .exposure import pressure_ratio

INPUTS = [
    InputTable(
        "rooftop", "rooftop_unit", "Screens and equipment on a roof", key="name", most_rows=1_000
    ),
    Input("rooftop.name", Text, "Its name", required=True),
    *(
        Input(f"rooftop.size_{axis}", Length, f"Its size along {axis}", required=True, above="0 ft")
        for axis in "xy"
    ),
    Input("rooftop.height", Length, "Its height above the roof", required=True, above="0 ft"),
    Input(
        "rooftop.level", Text, "The level that it stands on; by default, the roof", refers="level"
    ),
    *(
        Input(
            f"rooftop.origin_{axis}",
            Length,
            f"Where it starts along {axis}, from the plan's corner; by default, it is centered",
            minimum="0 ft",
        )
        for axis in "xy"
    ),
    Input(
        "rooftop.design_force",
        Force,
        "The lateral wind force that its supports are designed for either way, before load factors",
        minimum="0 kip",
    ),
    Input("rooftop.design_uplift", Force, "The uplift, likewise", minimum="0 kip"),
]

PER_UNIT = ("rooftop_unit", "direction")
StandsOn = Annotated[Text, Ref("rooftop.level")]
SizeX = Annotated[Length, Ref("rooftop.size_x")]
SizeY = Annotated[Length, Ref("rooftop.size_y")]
Height = Annotated[Length, Ref("rooftop.height")]
DesignForce = Annotated[Force, Ref("rooftop.design_force")]
DesignUplift = Annotated[Force, Ref("rooftop.design_uplift")]
Face = Annotated[Area, Ref("wind.unit_face")]
Under = Annotated[Length, Ref("wind.under_unit")]
LOW_BUILDING = 60 * ft


@step("wind.unit_level", "rooftop_unit", clause="", symbol="z")
def unit_level(on: StandsOn, z: Elevation, roof_level: Length) -> Length:
    """Elevation of the level that takes a unit's force."""
    return where(given(on), at(z, level=on), roof_level)


@step("wind.unit_center", "rooftop_unit", clause="", symbol="zc")
def unit_center(unit_level: Length, roof_level: Length, h: Length, height: Height) -> Length:
    """Height of the middle of a unit's face."""
    return where(unit_level == roof_level, maximum(h, unit_level), unit_level) + height / 2


AT_UNIT = pressure_ratio("wind.unit_ratio", "rooftop_unit", "wind.unit_center")


@step("wind.under_unit", PER_UNIT, clause="", symbol="L")
def under_unit(story_plan: Length, z: Elevation, unit_level: Length) -> Length:
    """Dimension along a direction of the story that a unit stands on."""
    return at_elevation(story_plan, z, unit_level)


@step("wind.unit_size", PER_UNIT, clause="")
def unit_size(x: SizeX, y: SizeY, direction: Text) -> Length:
    """A unit's size along a direction."""
    return where(direction == "x", x, y)


@step("wind.unit_offset", PER_UNIT, clause="")
def unit_offset(
    x: Annotated[Length, Ref("rooftop.origin_x")],
    y: Annotated[Length, Ref("rooftop.origin_y")],
    unit_size: Length,
    under: Under,
    story_origin: Length,
    z: Elevation,
    unit_level: Length,
    direction: Text,
) -> Length:
    """From the middle of its roof to the middle of a unit, along a direction."""
    start = at_elevation(story_origin, z, unit_level)
    centered = (0 * ft).assume("rooftop.origin_x or origin_y is not given, so a unit is centered")
    origin = where(direction == "x", x, y)
    return where(given(origin), origin + unit_size / 2 - (start + under / 2), centered)


@validation("rooftop.level")
def on_a_roof(
    on: StandsOn,
    z: Elevation,
    set_back: SetBack,
    roof_level: Annotated[Length, Ref("building.roof_level")],
    interior: Interior,
) -> Require:
    return Require(
        at((set_back | (z >= roof_level)) & ~interior, level=on),
        "is a floor; name a roof, or give the story above it a smaller plan",
    )


@plausibility("rooftop.level")
def clear_of_the_story_above(
    on: StandsOn,
    offset: Annotated[Length, Ref("wind.unit_offset")],
    origin: StoryOrigin,
    plan: StoryPlan,
    name: Annotated[Text, Ref("rooftop_unit")],
) -> Require:
    start, length = (at(shift(x, "level", 1, 0), level=on) for x in (origin, plan))
    center = at(origin + plan / 2, level=on) + offset
    inside = (center > start) & (center < start + length)
    return Require(
        count(inside, "direction") < 2,
        "puts {name} inside the story above; give its origin_x and origin_y",
        name=name,
    )


@validation("rooftop.name")
def fits_its_roof(
    size: Annotated[Length, Ref("wind.unit_size")],
    offset: Annotated[Length, Ref("wind.unit_offset")],
    under: Under,
    direction: Annotated[Text, Ref("direction")],
    name: Annotated[Text, Ref("rooftop_unit")],
) -> Require:
    return Require(
        abs(offset) + size / 2 <= under / 2 + 1 * ft,
        "{name} reaches beyond its roof, which is {under} along {direction}; check its"
        " size_{direction} and origin_{direction}",
        name=name,
        under=under,
        direction=direction,
    )


@step("wind.unit_face", PER_UNIT, clause="", symbol="Af", label="Area facing the wind")
def unit_face(x: SizeX, y: SizeY, height: Height, direction: Text) -> Area:
    """A unit's projection on a vertical plane across the wind."""
    return where(direction == "x", y, x) * height


@step("wind.unit_q", (), symbol="q", label="Velocity pressure for rooftop structures")
def unit_q(q: DesignQ, Kd: Number, rooftop_Kd: Number, wind: HasWind) -> Pressure:
    """Velocity pressure at the roof, with the directionality factor of a rooftop structure."""
    return if_stated(wind, where(rooftop_Kd > Kd, q * rooftop_Kd / Kd, q))


@step("wind.GCr", PER_UNIT, label="Coefficient for a rooftop structure")
def lateral_coefficient(Af: Face, under: Under, h: Length, direction: Text) -> Number:
    """1.9 for a small unit, falling to 1.0 for one as large as the building's face."""
    B = let("B", crosswise(under, direction), Length)
    return where(Af <= 0.1 * B * h, 1.9, interpolate(Af / (B * h), [0.1, 1], [1.9, 1.0]))


@step("wind.unit_drag", PER_UNIT, symbol="F", label="Force on a square structure")
def drag(
    unit_q: Pressure, unit_ratio: Number, x: SizeX, y: SizeY, height: Height, Af: Face
) -> Force:
    """Force on a unit as on any other rigid structure of square plan."""
    Cf = let("Cf", interpolate(height / minimum(x, y), [1, 7, 25], [1.3, 1.4, 2.0]))
    return unit_q * unit_ratio * let("G", 0.85) * Cf * Af


@provision("wind.rooftop_force", PER_UNIT, symbol="Fh", label="Force on a rooftop structure")
def rooftop_force(unit_q: Pressure, GCr: Number, Af: Face) -> Force:
    """Lateral force on a rooftop structure."""
    return unit_q * GCr * Af


@provision("wind.rooftop_force", PER_UNIT, variant="low_buildings")
def rooftop_force_if_low(
    unit_q: Pressure, GCr: Number, Af: Face, unit_drag: Force, h: Length
) -> Force:
    """Lateral force on a rooftop structure. GCr is for buildings up to 60 ft."""
    return where(h <= LOW_BUILDING, unit_q * GCr * Af, cite(unit_drag))


@provision("wind.rooftop_force", PER_UNIT, variant="increased")
def increased_rooftop_force(GCr: Number, unit_drag: Force, h: Length) -> Force:
    """Lateral force on a rooftop structure, increased on a building of up to 60 ft."""
    return where(h <= LOW_BUILDING, GCr * unit_drag, cite(unit_drag))


@provision("wind.rooftop_force", PER_UNIT, variant="as_any_structure")
def plain_rooftop_force(unit_drag: Force) -> Force:
    """Lateral force on a rooftop structure."""
    return unit_drag


@step("wind.unit_lifted", (), clause="")
def unit_lifted(h: Length, rooftop_uplift_on: Text) -> Flag:
    """Whether the edition puts uplift on this building's rooftop structures."""
    return (rooftop_uplift_on == "all") | ((rooftop_uplift_on == "low") & (h <= LOW_BUILDING))


@provision(
    "wind.rooftop_uplift",
    "rooftop_unit",
    only="unit_lifted",
    symbol="Fv",
    label="Uplift on a rooftop structure",
)
def rooftop_uplift(
    unit_q: Pressure, x: SizeX, y: SizeY, under: Under, exposure_varies: Flag
) -> Force:
    """Uplift on a rooftop structure, which acts with the lateral force."""
    Ar = let("Ar", x * y, Area)
    roof = let("BL", at(under, direction="x") * at(under, direction="y"), Area)
    GCr = let("GCr", interpolate(Ar / roof, [0.1, 1], [1.5, 1.0]))
    return severest(unit_q, exposure_varies) * GCr * Ar


def on_its_level(x: Term, z: Term, unit_level: Term) -> Term:
    """The sum over the units that stand on each level."""
    return total(where(z == unit_level, x, absent()), "rooftop_unit")


@step("wind.on_units", PER_LEVEL, clause="", symbol="ΣFh", label="Force on rooftop structures")
def on_units(rooftop_force: Force, z: Elevation, unit_level: Length) -> Force:
    """Force on the units that stand on a level."""
    return on_its_level(rooftop_force, z, unit_level)


@step("wind.units_area", PER_LEVEL, clause="", symbol="ΣAf", label="Faces of rooftop structures")
def units_area(Af: Face, z: Elevation, unit_level: Length) -> Area:
    """Faces of the units that stand on a level."""
    return on_its_level(Af, z, unit_level)


CONVERSION = wind_conversion("wind.rooftop_conversion", "rooftop")


def _force_stated(design: DesignForce) -> Flag:
    return given(design)


def _uplift_stated(design: DesignUplift) -> Flag:
    return given(design)


@check(
    "wind.rooftop_design_force",
    "rooftop_unit",
    only=_force_stated,
    label="Lateral force used for a rooftop structure",
    sides=("required", "used"),
)
def design_force(
    F: Annotated[Force, Ref("wind.rooftop_force")],
    design: DesignForce,
    rooftop_conversion: Number,
    minimum_pressure: Pressure,
    Af: Face,
) -> Limit:
    """A rooftop structure is designed for at least the required lateral force."""
    required = maximum(cite(F), cite(minimum_pressure * Af, "minimum"))
    return Limit(demand=required, limit=rounded_up(design * rooftop_conversion, required))


@check(
    "wind.rooftop_design_uplift",
    "rooftop_unit",
    only=_uplift_stated,
    label="Uplift used for a rooftop structure",
    sides=("required", "used"),
)
def design_uplift(
    F: Annotated[Force, Ref("wind.rooftop_uplift")],
    design: DesignUplift,
    rooftop_conversion: Number,
) -> Limit:
    """A rooftop structure is designed for at least the required uplift."""
    return Limit(demand=cite(F), limit=rounded_up(design * rooftop_conversion, F))
