"""Direct and torsional shear in each frame, and its design shear."""

from checker.plugin import *

from ..frame import HandedDown, Load, from_above
from ..shared import (
    BY_STORY,
    ByEnvelope,
    Capacity,
    InPodium,
    LateralFactor,
    SeismicForce,
    Width,
    crosswise,
)
from .rigidity import PerLength
from .tracing import Lever, on_the_patch, with_frames_above

LOAD = FixedAxis("load", ("wind", "seismic"))
BY_FRAME = ("frame_story", "load")
BY_CASE = ("frame_story", "wind_case")
CaseForce = Annotated[Force, Ref("wind.case_force")]
CaseTorsion = Annotated[Moment, Ref("wind.case_torsion")]


@step("frame.V", (*BY_STORY, "load"), clause="")
def story_shear(
    V_wind: Annotated[Force, Ref("wind.story_shear")],
    V_seismic: Annotated[Force, Ref("seismic.story_shear")],
    load: Load,
) -> Force:
    """Story shear, before any load factor."""
    return where(load == "wind", V_wind, V_seismic)


def _torque(F: Term, x: Term, pivot: Term, traced: Term) -> Term:
    """Torque of forces that act at x. Where the frames above bring theirs down, of one level's."""
    whole = from_above(F * x) - from_above(F) * pivot
    return where(traced, F * (x - pivot), whole)


def _wind_torque(V: Term, F: Term, position: Term, pivot: Term, B: Term, traced: Term) -> Term:
    x = where(F == 0, pivot, position)
    centered = count(may_be(x != B / 2) & surely(F != 0), "level") == 0
    return where(centered & ~traced, V * (B / 2 - pivot), _torque(F, x, pivot, traced))


@step("frame.Mt", (*BY_STORY, "load"), clause="")
def inherent_torque(
    V: Force,
    F: SeismicForce,
    handed: HandedDown,
    in_podium: InPodium,
    mass: Length,
    position: Annotated[Length, Ref("wind.position")],
    pivot: Length,
    B: Width,
    traced: Flag,
    direction: Text,
    load: Load,
) -> Moment:
    """Torque of the forces on and above a story: positive where they lie beyond the pivot.

    Wind acts where its pressures put it, and earthquake at each level's center of mass.
    """
    rest = (crosswise(mass, direction), pivot, traced)
    seismic = where(in_podium, _torque(handed, *rest), _torque(F, *rest))
    wind = _wind_torque(V, V - shift(V, "level", 1, 0), position, pivot, B, traced)
    return where(load == "wind", wind, seismic)


@step("frame.own_shear", BY_FRAME, clause="", symbol="Vown", label="Direct shear from the floor")
def own_shear(
    shear_share: Number,
    V: Force,
    traced: Flag,
    patch_share: Number,
    patch_wind: Number,
    framed_above: Flag,
    load: Load,
) -> Force:
    """A frame's direct shear, but for any that the frames above bring down to it."""
    F = V - shift(V, "level", 1, 0)
    spread = shear_share * where(traced, F, V)
    patch = on_the_patch(F, V, where(load == "wind", patch_wind, 0), framed_above)
    return where(surely(patch_share > 0) & surely(patch > 0), spread + patch_share * patch, spread)


@provision("frame.direct_shear", BY_FRAME, clause="", symbol="Vd", label="Direct shear in a frame")
def direct_shear(
    own_shear: Force,
    traced: Flag,
    lever: Lever,
    line_share: Number,
    in_podium: InPodium,
    load: Load,
) -> Force:
    """A frame's direct shear, under load along its direction."""
    amplified = not_checked(
        "the upper portion's amplified reactions are not traced through a podium's flexible"
        " diaphragm where the stories differ; if it is rigid, say so in levels.diaphragm"
    )
    V = with_frames_above(own_shear, traced, lever, line_share)
    return V.unless(traced & in_podium & (load == "seismic"), amplified)


@step(
    "frame.own_twist", BY_FRAME, clause="", symbol="Vt,own", label="Torsional shear from the floor"
)
def own_twist(torque_share: PerLength, Mt: Moment) -> Force:
    """A frame's torsional shear, but for any that the frames above bring down to it."""
    return torque_share * Mt


@provision(
    "frame.torsional_shear", BY_FRAME, clause="", symbol="Vt", label="Torsional shear in a frame"
)
def torsional_shear(own_twist: Force, traced: Flag, lever: Lever, line_share: Number) -> Force:
    """What the story's twist adds to the direct shear; negative where it relieves the frame."""
    return with_frames_above(own_twist, traced, lever, line_share)


@step(
    "frame.own_cross",
    BY_FRAME,
    clause="",
    symbol="Vcross,own",
    label="Shear from the story's twist",
)
def own_cross(torque_share: PerLength, Mt: Moment, direction: Text, flexible: Flag) -> Force:
    """A frame's shear from its own story's twist under load at right angles to it."""
    return where(flexible, 0, -torque_share * let("Mt_across", crosswise(Mt, direction), Moment))


@step(
    "frame.cross_shear",
    BY_FRAME,
    clause="",
    symbol="Vcross",
    label="Shear under load at right angles",
)
def cross_shear(own_cross: Force, traced: Flag, lever: Lever, line_share: Number) -> Force:
    """A frame's shear under load at right angles to it."""
    return with_frames_above(own_cross, traced, lever, line_share)


@step("frame.own_accidental", "frame_story", clause="", symbol="Vta", label="Accidental shear")
def own_accidental(torque_share: PerLength, Mta: Moment, Mt_added: Moment) -> Force:
    """A bound on a frame's shear from accidental torsion and Ax, under load either way."""
    return torque_share * largest(Mta + abs(Mt_added), "direction")


@step("frame.twist_above", "frame_story", clause="", symbol="Vta", label="Accidental shear above")
def twist_above(own_accidental: Force, traced: Flag, lever: Lever, line_share: Number) -> Force:
    """What the frames above bring down of that, under a flexible diaphragm."""
    return where(traced, abs(with_frames_above(own_accidental, traced, lever, line_share)), 0)


def _with_accidental(
    own: Term, cross: Term, torque_share: Term, Mta: Term, above: Term, direction: Term
) -> Term:
    along = abs(at(own, load="seismic")) + abs(torque_share * Mta)
    across = abs(at(cross, load="seismic")) + abs(torque_share * crosswise(Mta, direction))
    V = maximum(let("along", along, Force), let("across", across, Force))
    return where(above > 0, V + above, V)


@step("frame.seismic_shear", "frame_story", symbol="VE")
def seismic_shear(
    direct_shear: Force,
    torsional_shear: Force,
    cross_shear: Force,
    torque_share: PerLength,
    Mta: Moment,
    twist_above: Force,
    direction: Text,
) -> Force:
    """A frame's shear under earthquake along either axis, with accidental torsion either way."""
    return _with_accidental(
        direct_shear + torsional_shear, cross_shear, torque_share, Mta, twist_above, direction
    )


@step("frame.seismic_shear", "frame_story", variant="whole_torque")
def seismic_shear_with_whole_torque(
    direct_shear: Force,
    torsional_shear: Force,
    cross_shear: Force,
    torque_share: PerLength,
    Mta: Moment,
    Mt_added: Moment,
    twist_above: Force,
    direction: Text,
    flexible: Flag,
) -> Force:
    """A frame's shear under earthquake, where Ax multiplies the inherent torque too.

    Where the torque relieves the frame, it is not amplified.
    """
    rest = (torque_share, Mta, twist_above, direction)
    own = torsional_shear + torque_share * Mt_added
    cross = cross_shear - where(flexible, 0, torque_share * crosswise(Mt_added, direction))
    plain = _with_accidental(direct_shear + torsional_shear, cross_shear, *rest)
    return maximum(_with_accidental(direct_shear + own, cross, *rest), plain)


@step(
    "frame.case_torque",
    (*BY_STORY, "wind_case"),
    clause="",
    symbol="Mt",
    label="Torque in a wind load case",
)
def case_torque(
    F: CaseForce,
    T: CaseTorsion,
    position: Annotated[Length, Ref("wind.case_position")],
    pivot: Length,
    B: Width,
    flexible: Flag,
    traced: Flag,
    direction: Text,
) -> Moment:
    """Torque on the frames of a direction, in a design wind load case."""
    offset = _wind_torque(from_above(F), F, position, pivot, B, traced)
    torque = where(traced, T, from_above(T))
    own = let("Mt_along", offset + where(direction == "x", -torque, torque), Moment)
    return where(flexible, own, own - let("Mt_across", crosswise(offset, direction), Moment))


@step("frame.case_idle", (*BY_STORY, "wind_case"), clause="")
def case_idle(
    F: CaseForce, T: CaseTorsion, flexible: Flag, traced: Flag, stories: Number, direction: Text
) -> Flag:
    """Whether the frames under a flexible diaphragm are spared a case.

    It passes nothing from one direction to the other, and up to two stories it takes none of the
    code's added torque. A force that is off center spares no case.
    """
    V, twisted = from_above(F), from_above(T) != 0
    across = (crosswise(V, direction) != 0) & (twisted | (V == 0))
    under_rigid = traced & (from_above(where(flexible, 0, 1)) > 0)
    return flexible & ~under_rigid & (across | ((stories <= 2) & twisted))


@step(
    "frame.own_case",
    BY_CASE,
    clause="",
    symbol="Vown",
    label="Shear from the floor, in a wind case",
)
def own_case(
    F: CaseForce,
    case_torque: Moment,
    shear_share: Number,
    torque_share: PerLength,
    patch_share: Number,
    patch_wind: Number,
    framed_above: Flag,
    traced: Flag,
    under_units: Force,
) -> Force:
    """A frame's shear in a wind load case, but for any that the frames above bring down to it."""
    V = from_above(F)
    spread = shear_share * let("V", where(traced, F, V), Force) + torque_share * case_torque
    patch = patch_share * on_the_patch(F, V, patch_wind, framed_above)
    V = where(surely(patch_share > 0), spread + patch, spread)
    return where(surely(under_units != 0), V + under_units, V)


@step("frame.case_shear", BY_CASE, clause="", symbol="Vcase")
def case_shear(
    own_case: Force, traced: Flag, lever: Lever, line_share: Number, case_idle: Flag
) -> Force:
    """A frame's shear in a design wind load case, with its sign."""
    return with_frames_above(own_case, traced, lever, line_share).unless(case_idle, absent())


@step("frame.wind_shear", "frame_story", symbol="VW")
def wind_shear(case_shear: Force, wind_case: Text, envelope: ByEnvelope) -> Force:
    """A frame's shear in its worst wind load case."""
    V = largest(abs(case_shear).note("wind load case {case} governs", case=wind_case), "wind_case")
    return where(envelope, cite(V, "envelope"), V)


@provision(
    "frame.shear", BY_FRAME, clause="", symbol="Vframe", label="Design shear in a frame, unfactored"
)
def design_shear(wind_shear: Force, seismic_shear: Force, load: Load) -> Force:
    """Design shear in a frame, torsion included, before any load factor."""
    return where(load == "wind", cite(wind_shear), cite(seismic_shear))


def _rated(capacity: Capacity) -> Flag:
    return given(capacity)


@check(
    "frame.strength",
    BY_FRAME,
    needs="frames, with their capacity",
    decisive=True,
    only=(_rated, "stability.loaded"),
    label="Shear in a frame",
    sides=("factored shear", "capacity"),
)
def strength(shear: Force, factor: LateralFactor, capacity: Capacity) -> Limit:
    """A frame's factored shear is within its stated capacity."""
    return Limit(demand=cite(factor) * shear, limit=capacity)


@caveat("frame.strength")
def unrated(rule: Limit, capacity: Capacity) -> Limit:
    """Some frames may have no capacity."""
    bare = count(~given(capacity), "frame_story", by="frame") > 0
    needs = "frames.capacity for {frames}"
    return rule.omits(needs, when=count(bare, "frame") > 0, frames=names(bare, "frame"))
