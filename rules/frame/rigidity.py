"""Each frame's share of a story's shear and torque. It follows from statics, with no clause.

A frame's shear is positive along the positive axis of its own direction.
"""

from checker.plugin import *

from ..shared import (
    BY_STORY,
    Eave,
    Elevation,
    Extent,
    FloorPlan,
    FloorSide,
    FloorWidth,
    HasFrames,
    Position,
    Rigidity,
    Roof,
    StoryOrigin,
    StoryPlan,
    crosswise,
    middle,
)
from .inputs import Deflection, Mass, MassX, MassY, StatedStiffness, TestLoad

FloorOrigin = Annotated[Length, Ref("building.floor_origin")]
PerLength = Annotated[Term, Kind("share per unit of arm", "1/ft", "1/m")]


@rows("frame_line", "frame")
def lines(lookup: Lookup, position: Position) -> Rows:
    """Each line of frames in each story, in order across the plan."""
    first, groups = lookup.group("frame_story", "level", "direction", floor(position / mm + 0.5))
    keys = {axis: lookup.key("frame_story", axis)[first] for axis in BY_STORY}
    return Rows(len(first), keys=keys, named_by=BY_STORY, sources={"frame_story": groups})


@step("frame.flexible", "level", clause="")
def flexible(
    own: Annotated[Text, Ref("levels.diaphragm")], diaphragm: Annotated[Text, Ref("diaphragm")]
) -> Flag:
    """Whether a level's diaphragm is flexible."""
    return own.otherwise(diaphragm) == "flexible"


@step("frame.line", "frame_line", clause="")
def line(position: Position) -> Length:
    """Coordinate of a line of frames."""
    return largest(position, "frame_story", by="frame_line")


@step("frame.on_the_roof", "level", clause="")
def on_the_roof(z: Elevation, h: Roof, eave: Eave, pitched: Flag) -> Flag:
    """Whether a story stands above a flat roof, or wholly above a sloped roof's eave."""
    return where(pitched, shift(z, "level", -1, 0) >= eave, z > h)


@validation("frames")
def stable(
    line: Annotated[Length, Ref("frame.line")],
    flexible: Annotated[Flag, Ref("frame.flexible")],
    z: Elevation,
    on_top: Annotated[Flag, Ref("frame.on_the_roof")],
    level: Annotated[Text, Ref("level")],
    direction: Annotated[Text, Ref("direction")],
) -> Require:
    along = count(line >= 0, "frame_line", by=BY_STORY)
    lines = total(along, "direction")
    unframed = (z <= 0) | (on_top & (lines == 0))
    lack = where(
        along == 0,
        "no frame resists load along",
        where(
            flexible,
            "a flexible diaphragm needs two lines of frames, and has one along",
            "all frames meet at one point and cannot resist torsion; add a second line along",
        ),
    )
    turns = where(flexible, along == 1, (lines == 2) & (along == 1) & (direction == "x"))
    return Require(
        unframed | ((along > 0) & ~turns),
        "the layout is unstable below level {level}: {lack} {direction}",
        level=level,
        lack=lack,
        direction=direction,
    )


@step("frame.k", "frame_story", clause="")
def stiffness(stiffness: StatedStiffness, P: TestLoad, deflection: Deflection) -> Stiffness:
    """Stiffness of a frame in a story."""
    return where(given(P), P / deflection, stiffness)


@step("frame.K", BY_STORY, clause="")
def story_stiffness(k: Stiffness) -> Stiffness:
    """Stiffness of a story."""
    return total(k, "frame_story", by=BY_STORY)


@provision("frame.center_of_rigidity", BY_STORY, clause="", symbol="CR", label="Center of rigidity")
def center_of_rigidity(
    k: Stiffness, position: Position, K: Stiffness, flexible: Flag, direction: Text
) -> Length:
    """Coordinate of a story's center of rigidity, from the frames at right angles to the axis."""
    moment = total(k * position, "frame_story", by=BY_STORY)
    return crosswise((moment / K).unless(flexible | (K == 0), absent()), direction)


@step("frame.mass", BY_STORY, clause="", symbol="CM", label="Center of mass")
def mass(
    x: MassX,
    y: MassY,
    overall: Mass,
    origin: FloorOrigin,
    size: FloorPlan,
    plan: Length,
    direction: Text,
) -> Length:
    """Where a level's weight acts."""
    own = may_be(size != plan) | (origin != 0)
    text = "center_of_mass is not given, so it is taken as the plan's middle"
    by_floor = "a floor with a plan of its own and no center of mass has it at its middle"
    center = middle(origin, size).assume(text, ~own).assume(by_floor, own)
    shared = overall.assume("center_of_mass holds for floors with plans of their own, too", own)
    return where(direction == "x", x, y).otherwise(shared.otherwise(center))


@validation("levels")
def mass_on_its_floor(
    mass: Annotated[Length, Ref("frame.mass")],
    origin: FloorOrigin,
    size: FloorPlan,
    walls_origin: StoryOrigin,
    walls: StoryPlan,
    extent: Extent,
    level: Annotated[Text, Ref("level")],
    direction: Annotated[Text, Ref("direction")],
) -> Require:
    start, end = minimum(origin, walls_origin), maximum(origin + size, walls_origin + walls)
    refused_already = mass > extent
    return Require(
        ((mass >= start) & (mass <= end)) | refused_already,
        "the center of mass of {level} is at {axis} = {mass}, outside that level, which runs from"
        " {start} to {end}; give its own center_of_mass_{axis}, from the plan's corner",
        level=level,
        axis=direction,
        mass=mass,
        start=start,
        end=end,
    )


@provision("frame.center_of_mass", BY_STORY, clause="", symbol="CM", label="Center of mass")
def center_of_mass(mass: Length, z: Elevation, frames: HasFrames) -> Length:
    """Coordinate of a level's center of mass."""
    return mass.unless(~frames | (z <= 0), absent())


@step("frame.pivot", BY_STORY, clause="")
def pivot(
    center_of_rigidity: Length, side: FloorSide, B: FloorWidth, flexible: Flag, direction: Text
) -> Length:
    """Coordinate, across a direction, about which a story's torque is taken."""
    return where(flexible, middle(side, B), crosswise(center_of_rigidity, direction))


@step(
    "frame.arm", "frame_story", clause="", symbol="d", label="Distance from the center of rigidity"
)
def arm(position: Position, pivot: Length) -> Length:
    """A frame's distance from the center of rigidity, with its sign."""
    return position - pivot


@step("frame.J", "level", clause="")
def torsional_stiffness(k: Stiffness, arm: Length) -> Rigidity:
    """Torsional stiffness of a story, from the frames of both directions."""
    return total(k * arm**2, "frame_story", by="level")


def next_line(line: Term, level: Term, direction: Term, side: int) -> tuple[Term, Term]:
    """Whether the story has another line of frames on one side, and where that is."""
    level_there, direction_there = (shift(x, "frame_line", side, "") for x in (level, direction))
    beside = (level_there == level) & (direction_there == direction)
    return beside, shift(line, "frame_line", side, 0)


def _halfway(line: Term, level: Term, direction: Term, side: int, start: Term, end: Term) -> Term:
    """Half way to the next line of the story on one side, or else the floor's edge."""
    beside, there = next_line(line, level, direction, side)
    half = (line + there) / 2
    within = choose((surely(half < start), start), (surely(half > end), end), otherwise=half)
    return where(beside, within, start if side < 0 else end)


@step("frame.strip_start", "frame_line", clause="")
def strip_start(
    line: Length, level: Text, direction: Text, side: FloorSide, B: FloorWidth
) -> Length:
    """Where a line's tributary width starts."""
    return _halfway(line, level, direction, -1, side, side + B)


@step("frame.strip_end", "frame_line", clause="")
def strip_end(line: Length, level: Text, direction: Text, side: FloorSide, B: FloorWidth) -> Length:
    """Where a line's tributary width ends."""
    return _halfway(line, level, direction, 1, side, where(side == 0, B, side + B))


@step("frame.tributary_width", "frame_story", clause="")
def tributary_width(
    strip_start: Length, strip_end: Length, k: Stiffness, position: Position
) -> Length:
    """Width of flexible diaphragm that loads a frame. Frames on one line share it by stiffness."""
    alone = count(position >= 0, "frame_story", by="frame_line") == 1
    b = strip_end - strip_start
    return where(alone, b, b * k / total(k, "frame_story", by="frame_line"))


@step("frame.shear_share", "frame_story", clause="")
def shear_share(
    k: Stiffness, K: Stiffness, tributary_width: Length, B: FloorWidth, flexible: Flag
) -> Number:
    """A frame's share of the story shear along its direction."""
    return where(flexible, tributary_width / B, k / K)


@step("frame.torque_share", "frame_story", clause="")
def torque_share(
    k: Stiffness,
    arm: Length,
    J: Rigidity,
    tributary_width: Length,
    strip_start: Length,
    strip_end: Length,
    side: FloorSide,
    B: FloorWidth,
    flexible: Flag,
) -> PerLength:
    """A frame's shear under a unit torque.

    On a flexible diaphragm, the torque is a load that varies linearly across the floor.
    """
    from_corner = (strip_start + strip_end - B) / 2
    offset = let("offset", where(side == 0, from_corner, from_corner - side), Length)
    return where(flexible, 12 * tributary_width * offset / B**3, k * arm / J)
