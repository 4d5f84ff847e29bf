"""The axial force that a story's shear puts in a brace, by statics."""

from checker.plugin import *

from ..shared import Elevation, LateralFactor, Position, by_method
from .inputs import RowDirection

INPUTS = [
    InputTable("braces", "brace", "Diagonal braces that carry a story's shear", key="name"),
    Input("braces.name", Text, "The brace's name", required=True, aliases=("brace",)),
    Input(
        "braces.level",
        Text,
        "The level at the top of its story",
        required=True,
        refers="level",
        aliases=("story", "storey", "floor"),
    ),
    Input(
        "braces.angle",
        Angle,
        "Its slope from the horizontal",
        required=True,
        above="0 deg",
        below="90 deg",
    ),
    Input("braces.frame", Text, "The row of frames whose design shear it carries"),
    Input(
        "braces.direction",
        Text,
        "In place of frame: the direction whose story shear it carries a share of",
        choices=("x", "y"),
    ),
    Input(
        "braces.share",
        Ratio,
        "Its bay's share of the frame's or the story's shear",
        default=1.0,
        above=0,
        maximum=1,
    ),
    Input("braces.count", Number, "Braces that act together in the bay", default=1, minimum=1),
    Input("braces.member", Text, "The row of members that gives its strength", refers="member"),
]

BY_BRACE = ("brace", "load")
Frame = Annotated[Text, Ref("braces.frame")]
Along = Annotated[Text, Ref("braces.direction")]
BraceDirection = Annotated[Text, Ref("frame.brace_direction")]
Member = Annotated[Text, Ref("braces.member")]
Incline = Annotated[Angle, Ref("braces.angle")]
Braces = Annotated[Number, Ref("braces.count")]


@validation("braces.frame")
def one_source_of_shear(frame: Frame, along: Along) -> Require:
    return Require(given(frame) != given(along), "give either frame or direction")


@step("frame.brace_direction", "brace", clause="")
def brace_direction(frame: Frame, along: Along, position: Position, own: RowDirection) -> Text:
    """Direction of the load that a brace resists."""
    of_frames = largest(position, "frame_row", by="frame", take=own)
    return where(given(frame), at(of_frames, frame=frame), along)


@validation("braces.frame")
def in_a_frame(frame: Frame, along: BraceDirection) -> Require:
    return Require(~given(frame) | known(along), "names no row of frames; correct it or add one")


@validation("braces.level")
def above_the_base(z: Elevation, angle: Incline) -> Require:
    return Require(given(angle) & (z > 0), "is not above the base; name the story's top level")


@validation("braces.count")
def whole_braces(n: Braces) -> Require:
    return Require(n == floor(n), "must be a whole number")


@provision(
    "frame.bay_shear", BY_BRACE, clause="", symbol="Vbay", label="Shear in a braced bay, unfactored"
)
def bay_shear(
    share: Annotated[Ratio, Ref("braces.share")], frame: Frame, along: Along, shear: Force, V: Force
) -> Force:
    """Shear in a braced bay, before any load factor."""
    stopped = missing("a row of frames for the brace's story")
    by_story = largest(shear, "frame_story", by=("frame", "level"), empty=stopped)
    of_story = at(V, direction=along).note(
        "the brace takes its share of the story shear, with no torsion added"
    )
    return share * where(given(frame), at(by_story, frame=frame), of_story)


@provision(
    "frame.brace_force", BY_BRACE, clause="", symbol="Pbrace", label="Force in a brace, unfactored"
)
def brace_force(bay_shear: Force, n: Braces, angle: Incline) -> Force:
    """Tension or compression in a brace, before any load factor."""
    return bay_shear / (n * cos(angle))


@check(
    "frame.brace_strength",
    BY_BRACE,
    judges="braces",
    only="stability.loaded",
    label="Axial force in a brace from the story shear",
    sides=(by_method("Pu", "Pa"), by_method("φPn", "Pn/Ω")),
)
def brace_strength(
    brace_force: Force,
    factor: LateralFactor,
    along: BraceDirection,
    Pc: Annotated[Force, Ref("steel.Pc")],
    Pt: Annotated[Force, Ref("steel.Pt")],
    member: Member,
) -> Limit:
    """A brace's factored force from the story's shear is within its strength either way."""
    limit = at(minimum(cite(Pc), cite(Pt)), member=member)
    return Limit(demand=at(factor, direction=along) * brace_force, limit=limit)


@caveat("frame.brace_strength")
def realistic(
    rule: Limit,
    member: Member,
    Pc: Annotated[Force, Ref("steel.Pc_realistic")],
    Pt: Annotated[Force, Ref("steel.Pt_realistic")],
) -> Limit:
    """A brace passes only if it would with a realistic value of what is in doubt."""
    over = surely(rule.passes & (rule.demand > at(minimum(Pc, Pt), member=member)))
    return rule.unless(over, missing("members.U, or Lz and brace_offset: a realistic value fails"))


@caveat("frame.brace_strength")
def statics_only(rule: Limit, member: Member) -> Limit:
    """The force is the story shear's alone, and the strength is that of a named member."""
    more = "rows of forces for braces, with gravity load, bending, P-delta and overstrength"
    return rule.omits(more).unless(~given(member), not_audited("braces.member"))
