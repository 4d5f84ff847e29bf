"""What each frame takes from a diaphragm, and what the frames above put on it."""

from checker.plugin import *

from ..frame import Load
from ..frame.rigidity import PerLength
from ..shared import BY_STORY, Flexible, FloorSide, FloorWidth, SeismicForce, crosswise, middle
from . import BY_CASE, Shift

BY_FRAME = ("frame_story", *BY_CASE)
TorqueShare = Annotated[PerLength, Ref("frame.torque_share")]
StoryShear = Annotated[Force, Ref("frame.V")]
WindPosition = Annotated[Length, Ref("wind.position")]


@step("diaphragms.wind_shift", (*BY_STORY, "mass_shift"), clause="", symbol="Δe")
def wind_shift(
    position: WindPosition,
    of_case: Annotated[Length, Ref("wind.case_position")],
    F: Annotated[Force, Ref("wind.case_force")],
    wind_force: Force,
    side: Shift,
) -> Length:
    """How far to each side a level's wind force moves, to have the moment of any load case."""
    apart = surely((F != 0) & (of_case != position))
    moved = where(apart, abs(F) / wind_force * (of_case - position), 0)
    return where(side == "positive", largest(moved, "wind_case"), smallest(moved, "wind_case"))


@step("diaphragms.e", (*BY_STORY, *BY_CASE), clause="", label="Eccentricity of the force")
def eccentricity(
    mass: Annotated[Length, Ref("frame.mass")],
    arm: Annotated[Length, Ref("frame.level_arm")],
    Ax: Annotated[Number, Ref("frame.Ax")],
    position: WindPosition,
    wind_shift: Length,
    wind_force: Force,
    start: FloorSide,
    B: FloorWidth,
    flexible: Flexible,
    direction: Annotated[Text, Ref("direction")],
    load: Load,
    side: Shift,
) -> Length:
    """Distance of a level's force from its floor's middle, with any accidental eccentricity."""
    center = middle(start, B)
    own = crosswise(mass, direction) - center
    moved = where(side == "positive", own + Ax * arm, own - Ax * arm)
    off = surely((wind_force != 0) & ((position != center) | (wind_shift != 0)))
    wind = where(off, position + wind_shift - center, 0)
    return choose((load == "wind", wind), (flexible, own), otherwise=moved)


@step("diaphragms.share", BY_FRAME, clause="", symbol="r", label="Share of the level's force")
def share(
    direct: Annotated[Number, Ref("frame.shear_share")],
    torque_share: TorqueShare,
    pivot: Annotated[Length, Ref("frame.pivot")],
    e: Length,
    start: FloorSide,
    B: FloorWidth,
) -> Number:
    """A frame's share of the force on the level at its top."""
    x = middle(start, B) + e
    return where(x == pivot, direct, direct + torque_share * (x - pivot))


@step("diaphragms.frame_shear", BY_FRAME, clause="", symbol="Vf", label="Shear in a frame")
def frame_shear(
    direct: Annotated[Force, Ref("frame.direct_shear")],
    torsional: Annotated[Force, Ref("frame.torsional_shear")],
    torque_share: TorqueShare,
    Mta: Annotated[Moment, Ref("frame.Mta")],
    load: Load,
    side: Shift,
) -> Force:
    """A frame's shear under load along it, with the masses moved to one side."""
    V = direct + torsional
    moved = where(side == "positive", V + torque_share * Mta, V - torque_share * Mta)
    return where(load == "wind", V, moved)


@step("diaphragms.level_force", (*BY_STORY, "load"), clause="", symbol="Fx")
def level_force(V: StoryShear, Fx: SeismicForce, load: Load) -> Force:
    """What a level itself adds to the story shear."""
    return where(load == "wind", V - shift(V, "level", 1, 0), Fx)


@step("diaphragms.carried", BY_FRAME, clause="", symbol="Vc", label="Shear from the story above")
def carried(
    frame_shear: Force,
    share: Number,
    level_force: Force,
    torque_share: TorqueShare,
    wind_shift: Length,
    load: Load,
) -> Force:
    """The part of a frame's shear that comes from the story above."""
    unmoved = where((load == "wind") & (wind_shift != 0), share - torque_share * wind_shift, share)
    return frame_shear - unmoved * level_force


@step("diaphragms.handed_down", (*BY_STORY, "load"), clause="", symbol="ks")
def handed_down(V: StoryShear, level_force: Force) -> Number:
    """Factor on a story's shear as the story below receives it. It is 1, but on a podium."""
    return where(V > 0, shift(V - level_force, "level", -1, 0) / V, 1)


@step("diaphragms.delivered", BY_FRAME, clause="", symbol="Va", label="Shear at a frame's foot")
def delivered(frame_shear: Force, handed_down: Number) -> Force:
    """The shear that a frame puts on the level at its foot."""
    return where(handed_down == 1, frame_shear, handed_down * frame_shear)


@step("diaphragms.framed_above", BY_STORY, clause="")
def framed_above(framed: Annotated[Flag, Ref("frame.framed_above")]) -> Flag:
    """Whether the model has frames in the story above a level."""
    return framed


def beyond_rounding(x: Term, scale: Term) -> Term:
    """Frames that line up leave nothing to transfer but the last digits."""
    return where(x > 1e-9 * scale, x, 0)
