"""Accidental torsion under earthquake, and its amplification."""

from checker.plugin import *

from ..drift.results import total_from_base
from ..frame import BY_STORY, SeismicForce, from_above
from ..shared import Category, Elevation, HasFrames, Torsional, Width
from .rigidity import Rigidity

SHIFT = FixedAxis("mass_shift", ("positive", "negative"))
BY_SHIFT = (*BY_STORY, "mass_shift")


@step("frame.accidental_arm", "direction")
def accidental_arm(B: Width, category: Category) -> Length:
    """How far each center of mass is moved, either way, across the load."""
    return where(category == "A", 0, 0.05 * B)


@step("frame.twist", BY_SHIFT, clause="")
def twist(
    Mt: Moment,
    F: SeismicForce,
    accidental_arm: Length,
    J: Rigidity,
    flexible: Flag,
    mass_shift: Text,
) -> Number:
    """A story's rotation under earthquake, with the accidental torque unamplified."""
    accidental = from_above(F) * accidental_arm
    Mt = at(Mt, load="seismic") + where(mass_shift == "positive", accidental, -accidental)
    return (Mt / J).unless(flexible | (J == 0), absent())


@step("frame.sway", BY_SHIFT, clause="")
def sway(V: Force, K: Stiffness, twist: Number, pivot: Length, B: Width) -> Size:
    """A story's drift under earthquake, averaged over its two edges."""
    return at(V, load="seismic") / K + twist * (B / 2 - pivot)


def _edge_over_average(sway: Term, twist: Term, B: Term) -> Term:
    ratio = where(twist == 0, 1, 1 + abs(twist * B / 2 / sway))
    return largest(ratio, "mass_shift", empty=absent())


@step("frame.edge_ratio", BY_STORY, clause="")
def edge_ratio(sway: Size, twist: Number, B: Width) -> Number:
    """A story's drift at the edge over its average, from the frames' stiffness."""
    return _edge_over_average(sway, twist, B)


@step("frame.twists", (), clause="")
def twists(edge_ratio: Number) -> Flag:
    """Whether the frames' stiffness makes the building torsionally irregular."""
    return count(edge_ratio > 1.2, BY_STORY) > 0


@provision("frame.Ax", BY_STORY)
def amplification(
    sway: Size,
    twist: Number,
    B: Width,
    twists: Flag,
    torsional: Torsional,
    analysed: Annotated[Number, Ref("irregularity.Ax")],
    category: Category,
    z: Elevation,
    flexible: Flag,
    frames: HasFrames,
) -> Number:
    """Amplification of accidental torsion: from the frames' stiffness, or the drifts if larger."""
    ratio = _edge_over_average(total_from_base(sway), total_from_base(twist), B)
    found = maximum(clip((ratio / 1.2) ** 2, 1, 3), where(known(analysed), analysed, 1))
    irregular = (category >= "C") & (twists | (count(torsional, "direction") > 0))
    return where(irregular, found, 1).unless(~frames | flexible | (z <= 0), absent())


@step("frame.Mta", BY_STORY)
def accidental_torque(
    F: SeismicForce, accidental_arm: Length, Ax: Number, flexible: Flag
) -> Moment:
    """Accidental torque in a story."""
    return where(flexible, 0, from_above(where(flexible, 1, Ax) * F * accidental_arm))


@plausibility("frames")
def twist_is_declared(
    twists: Annotated[Flag, Ref("frame.twists")], torsional: Torsional, category: Category
) -> Require:
    return Require(
        ~twists | (category < "C") | (count(torsional, "direction") > 0),
        "their stiffness makes an edge drift more than 1.2 times the average, which is a torsional"
        " irregularity; state it under seismic.irregularities, or give drifts.edge_drift",
    )
