"""Accidental torsion under earthquake, and its amplification."""

from checker.plugin import *

from ..drift.results import total_from_base
from ..frame import HandedDown, from_above
from ..shared import (
    BY_STORY,
    Category,
    Elevation,
    FloorSide,
    FloorWidth,
    HasFrames,
    InPodium,
    Interior,
    Rigidity,
    SeismicForce,
    SeismicShear,
    StorySide,
    StoryWidth,
    Torsional,
    Width,
    crosswise,
    middle,
)

Share = Annotated[Number, Ref("seismic.Cvx")]
SHIFT = FixedAxis("mass_shift", ("positive", "negative"))
BY_SHIFT = (*BY_STORY, "mass_shift")


@step("frame.accidental_arm", "direction", symbol="ea", label="Accidental eccentricity")
def accidental_arm(B: Width, category: Category) -> Length:
    """How far each center of mass is moved, either way, across the load."""
    return where(category == "A", 0, 0.05 * B)


@step("frame.level_arm", BY_STORY, clause="")
def level_arm(accidental_arm: Length, floor_width: FloorWidth, B: Width) -> Length:
    """The same share of a floor's own width."""
    return where(floor_width == B, accidental_arm, accidental_arm * floor_width / B)


@step(
    "frame.unit_twist", BY_SHIFT, clause="", symbol="θ1", label="Rotation under a unit base shear"
)
def unit_twist(
    Cvx: Share,
    mass: Length,
    pivot: Length,
    level_arm: Length,
    J: Rigidity,
    flexible: Flag,
    direction: Text,
    mass_shift: Text,
) -> Number:
    """A story's rotation under a seismic base shear of 1 kip, before Ax."""
    moved = crosswise(mass, direction) + where(mass_shift == "positive", 1, -1) * level_arm
    Mt = (from_above(Cvx * moved) - from_above(Cvx) * pivot) * kip
    return (Mt / J).unless(flexible | (J == 0), absent())


@step(
    "frame.unit_sway",
    BY_SHIFT,
    clause="",
    symbol="Δ1",
    label="Average drift under a unit base shear",
)
def unit_sway(
    Cvx: Share, K: Stiffness, unit_twist: Number, pivot: Length, side: StorySide, B: StoryWidth
) -> Size:
    """A story's drift under that shear, averaged over its two edges."""
    return from_above(Cvx) * kip / K + unit_twist * (middle(side, B) - pivot)


@step("frame.twist", BY_SHIFT, clause="")
def twist(unit_twist: Number, V: SeismicShear) -> Number:
    """A story's rotation under earthquake, with the accidental torque unamplified."""
    return unit_twist * (V / kip)


@step("frame.sway", BY_SHIFT, clause="")
def sway(unit_sway: Size, V: SeismicShear) -> Size:
    """A story's drift under earthquake, averaged over its two edges."""
    return unit_sway * (V / kip)


def _edge_over_average(sway: Term, twist: Term, B: Term) -> Term:
    ratio = where(twist == 0, 1, 1 + abs(twist * B / 2 / sway))
    return largest(ratio, "mass_shift", empty=absent())


@step("frame.edge_ratio", BY_STORY, clause="")
def edge_ratio(unit_sway: Size, unit_twist: Number, B: StoryWidth) -> Number:
    """A story's drift at the edge over its average, from the frames' stiffness.

    It does not rest on the base shear, which may itself rest on the building's being regular.
    """
    return _edge_over_average(unit_sway, unit_twist, B)


@step("frame.twists", (), clause="")
def twists(edge_ratio: Number) -> Flag:
    """Whether the frames' stiffness makes the building torsionally irregular."""
    return count(edge_ratio > 1.2, BY_STORY) > 0


@step("frame.level_ratio", BY_STORY, clause="", symbol="δmax/δavg")
def level_ratio(
    sway: Size,
    twist: Number,
    story_side: StorySide,
    story_width: StoryWidth,
    floor_side: FloorSide,
    floor_width: FloorWidth,
    interior: Interior,
    stepped: Flag,
) -> Number:
    """Edge displacement over the average. The twist of each story below turns the whole level."""
    B = where(interior, story_width, floor_width)
    below = middle(story_side, story_width)
    here = where(interior, below, middle(floor_side, floor_width))
    swayed, turned = total_from_base(sway), total_from_base(twist)
    moved = swayed + turned * here - total_from_base(twist * below)
    return _edge_over_average(where(stepped, moved, swayed), turned, B)


@provision("frame.Ax", BY_STORY, label="Torsional amplification factor")
def amplification(
    level_ratio: Number,
    twists: Flag,
    torsional: Torsional,
    analysed: Annotated[Number, Ref("irregularity.Ax")],
    category: Category,
    z: Elevation,
    flexible: Flag,
    frames: HasFrames,
) -> Number:
    """Amplification of accidental torsion: from the frames' stiffness, or the drifts if larger."""
    found = maximum(clip((level_ratio / 1.2) ** 2, 1, 3), where(known(analysed), analysed, 1))
    irregular = (category >= "C") & (twists | (count(torsional, "direction") > 0))
    return where(irregular, found, 1).unless(~frames | flexible | (z <= 0), absent())


@step("frame.Mta", BY_STORY)
def accidental_torque(
    F: SeismicForce,
    handed: HandedDown,
    in_podium: InPodium,
    level_arm: Length,
    Ax: Number,
    flexible: Flag,
) -> Moment:
    """Accidental torque in a story."""

    def torque(force: Term) -> Term:
        return from_above(where(flexible, 1, Ax) * force * level_arm)

    return where(flexible, 0, where(in_podium, torque(handed), torque(F)))


@step("frame.Mt_added", BY_STORY, clause="")
def added_torque(
    F: SeismicForce, mass: Length, pivot: Length, Ax: Number, flexible: Flag, direction: Text
) -> Moment:
    """What Ax adds to a story's inherent torque, in the editions that amplify that too."""
    more = (where(flexible, 1, Ax) - 1) * F
    return where(
        flexible, 0, from_above(more * crosswise(mass, direction)) - from_above(more) * pivot
    )


@plausibility("frames")
def twist_is_declared(
    twists: Annotated[Flag, Ref("frame.twists")],
    stated: Annotated[Texts, Ref("irregularity.stated")],
    category: Category,
) -> Require:
    return Require(
        ~twists | (category < "C") | stated.has("torsional", "extreme-torsional"),
        "their stiffness makes an edge drift more than 1.2 times the average, which is a torsional"
        " irregularity; state it under seismic.irregularities, or check the frames",
    )
