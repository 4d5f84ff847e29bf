"""The wall that loads each level, and the plan dimensions that the wind's formulas take."""

from checker.plugin import *

from ..building.plans import Penthouse
from ..shared import Elevation, Interior, StoryPlan, StoryWidth, Width, crosswise
from ..wind import PER_LEVEL, Depth

BelowRoof = Annotated[Length, Ref("wind.width_below_roof")]


def next_outer(x: Term, interior: Term, edge: Term | float) -> Term:
    """The value at the next level above that reaches the walls."""
    return shift(x, "level", 1, edge, past=interior)


@step("wind.roof_depth", "direction", clause="")
def roof_depth(stepped: Flag, roof_plan: Length, L: Depth) -> Length:
    """The main roof's dimension along the wind."""
    return where(stepped, roof_plan, L)


@step("wind.roof_width", "direction", clause="")
def roof_width(stepped: Flag, roof_plan: Length, B: Width, direction: Text) -> Length:
    """The main roof's dimension across the wind."""
    return where(stepped, let("B", crosswise(roof_plan, direction), Length), B)


@step("wind.mean_plan", "direction", clause="", symbol="Leff", label="Effective length")
def mean_plan(L: StoryPlan, z: Elevation, roof_level: Length, interior: Interior) -> Length:
    """The stories' dimension along a direction, weighted by their height above the ground."""
    height = z.unless((z <= 0) | (z > roof_level) | interior, absent())
    return total(height * L, "level") / total(height, "level")


@step("wind.mean_depth", "direction", clause="")
def mean_depth(stepped: Flag, mean_plan: Length, L: Depth) -> Length:
    """The building's dimension along the wind."""
    return where(stepped, mean_plan, L)


@step("wind.mean_width", "direction", clause="")
def mean_width(stepped: Flag, mean_plan: Length, B: Width, direction: Text) -> Length:
    """The building's dimension across the wind."""
    return where(stepped, let("Beff", crosswise(mean_plan, direction), Length), B)


@step("wind.wall_top", (), clause="")
def wall_top(pitched: Flag, eave: Length, h: Length) -> Length:
    """Height at which the building's own walls end."""
    return where(pitched, eave, h)


def band(z: Term, wall_height: Term, wall_top: Term, interior: Term) -> tuple[Term, Term]:
    """Where the wall that loads a level starts and ends. The top level takes all above it."""
    low = let("z_low", z - wall_height / 2, Length)
    return low, let("z_high", next_outer(low, interior, maximum(z, wall_top)), Length)


@step("wind.upper_width", "direction", clause="", symbol="Bupper")
def upper_width(penthouse: Penthouse, B: Width, direction: Text) -> Length:
    """Width across the wind of what stands above the roof."""
    whole = B.assume("wind.penthouse is not given, so levels above roof_height are as wide as plan")
    return crosswise(penthouse, direction).otherwise(whole)


@validation("wind.penthouse")
def one_penthouse(
    penthouse: Penthouse,
    x: Annotated[Length, Ref("levels.plan_x")],
    y: Annotated[Length, Ref("levels.plan_y")],
    z: Elevation,
    h: Length,
    direction: Text,
    level: Text,
) -> Require:
    own = where(direction == "x", x, y)
    return Require(
        (z <= h) | (abs(own - penthouse) <= 1 * inch),
        "is {size} along {direction}, but the story below {level} has plan_{direction} {own};"
        " keep one of them",
        size=penthouse,
        direction=direction,
        level=level,
        own=own,
    )


@step("wind.width_above_roof", PER_LEVEL, clause="")
def width_above_roof(
    upper_width: Length, penthouse: Penthouse, own: StoryWidth, B: Width, direction: Text
) -> Length:
    """Width of the part of a story that is higher than the roof."""
    return where((own == B) | given(crosswise(penthouse, direction)), upper_width, own)


@step("wind.width_below_roof", PER_LEVEL, clause="")
def width_below_roof(
    own: StoryWidth, roof_width: Length, z: Elevation, roof_level: Length, h: Length
) -> Length:
    """Width of the part of a story that is lower than the roof, which may stand above its level."""
    return where((z > roof_level) & (h > roof_level), roof_width, own)


def _wall(low: Term, high: Term, top: Term, B: Term, upper: Term, pitched: Term) -> Term:
    """The area between two heights. Above a sloped roof's eave, none of it counts here."""
    roof = clip(top, low, high)
    over = where(pitched, B * (roof - low), B * (roof - low) + upper * (high - roof))
    return where(high > top, over, B * (high - low))


@step("wind.upper_area", PER_LEVEL, clause="", symbol="Aabove", label="Wall area above a level")
def upper_area(
    z: Elevation,
    wall_height: Length,
    wall_top: Length,
    B: BelowRoof,
    width_above_roof: Length,
    pitched: Flag,
    interior: Interior,
) -> Area:
    """The half story above a level, on that story's own width."""
    _, high = band(z, wall_height, wall_top, interior)
    B_above = let("Babove", next_outer(B, interior, B), Length)
    upper = next_outer(width_above_roof, interior, width_above_roof)
    return where(interior, 0, _wall(z, high, wall_top, B_above, upper, pitched))


@step("wind.wall_area", PER_LEVEL, clause="", symbol="A", label="Tributary wall area")
def wall_area(
    z: Elevation,
    wall_height: Length,
    wall_top: Length,
    B: Width,
    own: BelowRoof,
    width_above_roof: Length,
    upper_area: Area,
    stepped: Flag,
    pitched: Flag,
    interior: Interior,
) -> Area:
    """Wall that loads a level: half the story below and half the story above."""
    low, high = band(z, wall_height, wall_top, interior)
    below = let("Abelow", _wall(low, z, wall_top, own, width_above_roof, pitched), Area)
    whole = _wall(low, high, wall_top, B, width_above_roof, pitched)
    none = (0 * ft**2).note("an interior level takes no wind")
    return where(interior, none, where(stepped, below + upper_area, whole)).unless(z <= 0, absent())


@step("wind.loaded_width", PER_LEVEL, clause="", symbol="B", label="Mean width of a level's wall")
def loaded_width(B: BelowRoof, wall_area: Area, upper_area: Area, interior: Interior) -> Length:
    """Width of the two half stories that load a level, weighted by their areas."""
    above = let("Babove", next_outer(B, interior, B), Length)
    return where(above == B, B, B + (above - B) * upper_area / wall_area)
