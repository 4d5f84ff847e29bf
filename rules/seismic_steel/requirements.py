"""What AISC 341 asks of a building with a ductile steel system."""

from checker.plugin import *

from ..seismic.system_names import DUAL
from ..shared import EVERY_SYSTEM, Systems
from . import Edition, of_frame
from .frames import frame_in, moment_frame_in
from .joints import Claimed, HasJoints

_RELIES = "the system's R, or the design category, relies on its ductility"
_ROLES = "each member's role and frame"


def _some(condition: Term) -> Term:
    return count(condition, "member") > 0


def _naming(found: Applies, needs: str, members: Term) -> Applies:
    """The requirement leaves this out for some members, which `{members}` names."""
    return found.omits(needs, _some(members), members=names(members, "member"))


@step("seismic_steel.governs", (), clause="")
def governs(called_for: Flag, marked: Flag, resisting: Flag) -> Flag:
    """Whether AISC 341 governs the building's system, or some member's own."""
    return (count(may_be(called_for), "direction") > 0) | (marked & _some(resisting))


@step("seismic_steel.named_frame", EVERY_SYSTEM, clause="")
def named_frame(system: Systems) -> Text:
    """The steel frame that each of the building's systems names."""
    return frame_in(system)


@step("seismic_steel.dual_frame", EVERY_SYSTEM, clause="")
def dual_frame(system: Systems) -> Text:
    """The moment frame of the building's system, if that is a dual one."""
    return where(system.isin(*DUAL), moment_frame_in(system), "none")


def _has(name: str, *frames: str) -> object:
    def has(governs: Flag, named_frame: Text, dual_frame: Text, marked: Flag, kind: Text) -> Flag:
        """Whether the building has such a frame."""
        named = (
            count(surely(named_frame.isin(*frames) | dual_frame.isin(*frames)), EVERY_SYSTEM) > 0
        )
        return governs & (named | (marked & _some(of_frame(kind, *frames))))

    return step(f"seismic_steel.has_{name}", (), clause="")(has)


STEPS = [
    *(_has(frame, frame) for frame in ("SMF", "IMF", "SCBF", "OCBF", "EBF", "BRBF")),
    _has("other", "other", "composite"),
]


@requirement(
    "steel.seismic",
    [f"seismic_steel.{x}" for x in ("width_thickness", "brace_slenderness", "column_axial")],
    omitted_by="steel.interaction",
    clause="",
)
def members(
    called_for: Annotated[Flag, Ref("seismic_steel.called_for")],
    governs: Annotated[Flag, Ref("seismic_steel.governs")],
    marked: Annotated[Flag, Ref("seismic_steel.marked")],
    resisting: Annotated[Flag, Ref("seismic_steel.resisting")],
    unassigned: Annotated[Flag, Ref("seismic_steel.unassigned")],
    other: Annotated[Flag, Ref("seismic_steel.has_other")],
    kind: Annotated[Text, Ref("seismic_steel.kind")],
    column: Annotated[Flag, Ref("seismic_steel.column")],
    by_load_cases: Annotated[Flag, Ref("seismic_steel.by_load_cases")],
    by_declared_cases: Annotated[Flag, Ref("seismic_steel.by_declared_cases")],
    brace: Annotated[Flag, Ref("seismic_steel.concentric_brace")],
    edition: Edition,
    resists: Text,
    Fy: Stress,
) -> Applies:
    """Ductility of the steel seismic system's members, and its columns' strength, by AISC 341."""
    found = Applies(called_for | (marked & _some(resisting)), _RELIES).open(
        "a separate check of the system's members and connections by AISC 341, or one of"
        " aisc341-05, -10, -16 and -22 under codes",
        when=~known(edition),
    )
    can = governs & known(edition)
    bare = marked & may_be(called_for) & (count(kind != "none", "member") == 0)
    strong = resisting & surely(Fy > where(column, 65 * ksi, 50 * ksi))
    omissions = {
        "members.role and members.resists for {members}, so that AISC 341 can be applied; a gravity"
        " member resists none": can & unassigned,
        "a check that the steel of {members} is permitted, since its Fy is high": strong,
        "a check of {members} with the frames yielding in both directions at once": (
            column & surely(resists == "both")
        ),
        "a check that the cases marked overstrength hold Ω0 with each sign, for {members}": (
            column & ~by_load_cases & by_declared_cases
        ),
    }
    for needs, those in omissions.items():
        found = _naming(found, needs, those)
    listed = marked | _some(unassigned)
    braced = marked & _some(of_frame(kind, "SCBF", "OCBF"))
    return (
        found.omits("the system's members, each with its role and resists", can & ~listed)
        .omits(
            "the system's members along {way}",
            bare & ~_some(unassigned),
            way=names(bare, "direction"),
        )
        .omits("the system's columns", marked & ~_some(column | unassigned))
        .omits("the system's braces", braced & ~_some(brace | unassigned))
        .omits("a separate check of the rules of this kind of system", can & other)
    )


@requirement("seismic_steel.beam_stability", "seismic_steel.beam_bracing")
def beam_stability(
    has_SMF: Flag, has_IMF: Flag, has_SCBF: Flag, has_BRBF: Flag, unsettled: Flag
) -> Applies:
    """Stability bracing of the beams of moment frames, and of V and inverted V frames."""
    return (
        Applies(has_SMF | has_IMF | has_SCBF | has_BRBF, _RELIES)
        .omits(_ROLES, unsettled)
        .omits("a check of the braces' strength and stiffness, and of those at hinges and gussets")
    )


@requirement("seismic_steel.strong_columns", "seismic_steel.moment_ratio")
def strong_columns(
    has_SMF: Flag,
    joints: HasJoints,
    unsettled: Flag,
    marked: Flag,
    kind: Text,
    role: Text,
    claimed: Claimed,
    left: Annotated[Length, Ref("joints.span_left")],
    right: Annotated[Length, Ref("joints.span_right")],
    on_left: Annotated[Flag, Ref("joint_beam.first")],
    special_joint: Flag,
) -> Applies:
    """Columns stronger than beams, at each joint of a special moment frame."""
    # A beam that is drawn in pieces has one piece at each of its joints.
    ends = total(where(given(where(on_left, left, right)), 2, 1), "joint_beam", by="member")
    met = count(special_joint, "joint_column", by="member") > 0
    lacking = ((role == "beam") & (ends < 2)) | ((role == "column") & ~met)
    unjoined = joints & marked & of_frame(kind, "SMF") & surely(lacking)
    found = Applies(has_SMF, "the building has a special moment frame")
    found = found.omits("joints, with the beams and columns that meet at each", ~joints)
    return (
        _naming(found, "the joints at the ends of {members}", unjoined)
        .omits(_ROLES, unsettled)
        .omits(
            "a check of the exemption that is claimed for {joints}",
            joints & (count(given(claimed), "joint_row") > 0),
            joints=names(given(claimed), "joint_row"),
        )
    )


@requirement(
    "seismic_steel.brace_forces",
    ("seismic_steel.column_under_braces", "seismic_steel.beam_under_braces"),
)
def brace_forces(
    has_SCBF: Flag,
    has_OCBF: Flag,
    unsettled: Flag,
    marked: Flag,
    kind: Text,
    role: Text,
    resists: Text,
    lacks_Ecl: Flag,
    has_Ecl: Flag,
    in_bay: Flag,
    in_V: Flag,
    concentric_brace: Flag,
    mechanism_analysis: Flag,
) -> Applies:
    """Beams and columns of concentrically braced frames, under their braces' full strength."""
    framed = marked & of_frame(kind, "SCBF", "OCBF")
    unplaced = framed & surely(role.isin("beam", "brace")) & ~in_bay
    unknown = unsettled | ~_some(concentric_brace)
    no_V = ~unknown & ~_some(concentric_brace & may_be(in_V))
    applies = (has_SCBF & mechanism_analysis) | ((has_SCBF | has_OCBF) & ~no_V)
    found = Applies(applies, "the building has a concentrically braced frame")
    found = _naming(found, "rows of braced_bays that name {members}", lacks_Ecl | unplaced)
    return _naming(
        found,
        "a check of {members} under the braces of both directions at once",
        marked & has_Ecl & surely(resists == "both"),
    ).omits(f"{_ROLES}, and braced_bays", unknown)


@requirement("seismic_steel.brace_layout")
def brace_layout(has_SCBF: Flag, has_OCBF: Flag) -> Applies:
    """The layout and make-up of concentric braces."""
    return (
        Applies(has_SCBF | has_OCBF, "the building has a concentrically braced frame")
        .open("a check for K and multi-tiered bracing")
        .open(
            "a check of the tension braces' share of each line's shear, and of the braces' net"
            " area and stitches",
            when=has_SCBF,
        )
    )


@requirement("seismic_steel.links")
def links(has_EBF: Flag) -> Applies:
    """Links, and the members that must carry their strength."""
    return Applies(has_EBF, "the building has an eccentrically braced frame").open(
        "a check of each link's section, strength, rotation, stiffeners and bracing, and of the"
        " beams, braces and columns under its adjusted strength"
    )


@requirement("seismic_steel.restrained_braces")
def restrained_braces(has_BRBF: Flag) -> Applies:
    """Buckling-restrained braces, and the members that must carry their strength."""
    return Applies(has_BRBF, "the building has a buckling-restrained braced frame").open(
        "a check of each core and its tests, and of the beams and columns under its adjusted"
        " strength"
    )


@requirement("seismic_steel.connections")
def connections(governs: Flag, has_SMF: Flag) -> Applies:
    """Connections of the steel seismic system."""
    return (
        Applies(governs, _RELIES)
        .open("a check of connections, splices, bases, demand critical welds and protected zones")
        .open("a check of panel zones, continuity plates and the joints' bracing", when=has_SMF)
    )
