"""Heights and widths. They follow from the model alone, so they cite no clause."""

from checker.plugin import *

from ..shared import Uppermost, above_base, crosswise
from .roof import top_level


@step("building.h", (), clause="")
def height(roof_height: Length, elevation: Length, has_eave: Flag, mean_height: Length) -> Length:
    """Height of the roof above the base."""
    higher = surely(roof_height > mean_height)
    return where(has_eave & ~higher, mean_height, roof_height.otherwise(top_level(elevation)))


@step(
    "building.story_height", "level", clause="", only=above_base, symbol="hsx", label="Story height"
)
def story_height(elevation: Length) -> Length:
    """Height of the story below a level that is above the base."""
    return elevation - maximum(shift(elevation, "level", -1, 0), 0)


@step("building.hn", (), clause="", symbol="hn", label="Structural height")
def structural_height(h: Length, eave: Length, rise: Length) -> Length:
    """Structural height, which runs to the mean height of a roof of any slope."""
    mean = eave + rise / 2
    return where(surely(mean > h), mean, h)


@step("building.uppermost", (), clause="")
def uppermost(h: Length, pitched: Flag, elevation: Length) -> Length:
    """Height above which a level is a penthouse or a screen. Under a sloped roof, none is."""
    return where(pitched, maximum(h, top_level(elevation)), h)


@step("building.stories", (), clause="", symbol="N")
def stories(elevation: Length, h: Uppermost) -> Number:
    """Number of stories between the base and the roof. An interior level counts as one."""
    return count((elevation > 0) & (elevation <= h), "level").unless(h <= 0, missing("levels"))


@step("building.width", "direction", clause="", symbol="B")
def width(plan: Length, direction: Text) -> Length:
    """Plan dimension across the direction of load."""
    return crosswise(plan, direction)
