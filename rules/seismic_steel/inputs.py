"""The model's keys: what each member resists, the moment joints, and the braced bays."""

from checker.plugin import *

from ..seismic.system_names import SYSTEMS

PATTERNS = {
    "inverted-v": ((0, 0.5), (1, 0.5)),
    "v": ((0.5, 0), (0.5, 1)),
    "x": ((0, 1), (1, 0)),
    "up-right": ((0, 1),),
    "up-left": ((1, 0),),
}
"""Where each brace has its foot and its head, as shares of the bay's width from the left."""


def _member(key: str, doc: str) -> Input:
    return Input(key, Text, doc, refers="member")


BAY_PAIRS = SizeLimit(
    500_000,
    "pairs of bays in one frame, over all frames",
    "give each line of bays its own frame, or keep one line of each kind",
)

_JOINT_LIMIT = SizeLimit(
    200_000_000, "joints times members", "keep one joint of each kind", times="members"
)

INPUTS = [
    Input(
        "members.resists",
        Text,
        "The direction in which it is part of the seismic system; none for a gravity member",
        choices=("x", "y", "both", "none"),
    ),
    Input(
        "members.system",
        Text,
        "The frame that it is of, where the building has more than one in its direction",
        choices=[x for x in SYSTEMS if x.startswith(("steel-", "cantilever-steel"))],
    ),
    *(
        Input(
            f"members.{key}",
            Number,
            f"Expected over specified {what}; by default, the material's",
            minimum=1,
            maximum=2,
        )
        for key, what in (("Ry", "yield stress"), ("Rt", "tensile strength"))
    ),
    Input(
        "members.brace_length",
        Length,
        "A brace's own length, from end to end, for its expected strength in compression",
        above="0 ft",
    ),
    Input(
        "members.Ecl",
        Force,
        "Axial force in a column, either way, from its braces at their expected strengths",
        minimum="0 kip",
    ),
    *(
        Input(f"members.rbs_{key}", Size, f"Reduced beam section: {doc}", above="0 in", symbol=key)
        for key, doc in (
            ("a", "from the column's face to the cut"),
            ("b", "length of the cut"),
            ("c", "depth of the cut"),
        )
    ),
    Input(
        "members.Sh",
        Size,
        "From the column's face to a beam's plastic hinge; by default, a + b/2 or zero",
        minimum="0 in",
    ),
    Input(
        "members.Cpr",
        Number,
        "Factor for the peak strength of a beam's connection, such as 1.4 for WUF-W",
        minimum=1.1,
        maximum=2,
    ),
    Input(
        "cases.overstrength",
        Flag,
        "This combination case holds the seismic load with overstrength",
        default=False,
        obvious=True,
    ),
    Input(
        "steel.project_columns",
        Flag,
        "In the moment ratio, project each column's strength to the beams' centerline",
        default=False,
        obvious=True,
    ),
    InputTable(
        "joints",
        "joint_row",
        "Beam-to-column joints of steel moment frames",
        key="name",
        most_rows=20_000,
        size_limits=(_JOINT_LIMIT,),
    ),
    Input("joints.name", Text, "The joint's name", required=True, aliases=("joint",)),
    *(_member(f"joints.column_{x}", f"The column {x} the joint") for x in ("below", "above")),
    *(_member(f"joints.beam_{x}", f"The beam to its {x}") for x in ("left", "right")),
    *(
        Input(
            f"joints.span_{side}",
            Length,
            f"Between the centers of the {side} beam's columns; by default, that beam's length",
            above="0 ft",
        )
        for side in ("left", "right")
    ),
    Input(
        "joints.axis",
        Text,
        "The columns' axis that the beams bend",
        default="major",
        choices=("major", "minor"),
    ),
    Input(
        "joints.exempt",
        Text,
        "The exception to the moment ratio that you claim for its columns",
        choices=("top_story", "small_share", "strong_story"),
    ),
    InputTable(
        "braced_bays",
        "braced_bay",
        "Each story of each steel braced bay",
        key="name",
        most_rows=5_000,
        size_limits=(BAY_PAIRS,),
    ),
    Input("braced_bays.name", Text, "Its name", required=True),
    Input("braced_bays.frame", Text, "The frame line that it stands in", required=True),
    Input("braced_bays.level", Text, "The level at its top", required=True, refers="level"),
    Input(
        "braced_bays.position",
        Length,
        "Of its left column along the frame line, where the line has several bays",
        default="0 ft",
        obvious=True,
    ),
    Input("braced_bays.width", Length, "Between its columns' centers", required=True, above="0 ft"),
    Input("braced_bays.height", Length, "By default, the story's", above="0 ft"),
    Input(
        "braced_bays.pattern",
        Text,
        "How it is braced. A two-story X is a v over an inverted-v",
        required=True,
        choices=tuple(PATTERNS),
    ),
    _member("braced_bays.brace", "Its brace, or either of a like pair"),
    _member("braced_bays.beam", "The beam at its top"),
    *(_member(f"braced_bays.column_{x}", f"Its {x} column") for x in ("left", "right")),
    Input("braced_bays.dead", LineLoad, "Dead load along that beam", minimum="0 kip/ft"),
    Input("braced_bays.live", LineLoad, "Live or snow load along that beam", minimum="0 kip/ft"),
    Input(
        "braced_bays.top",
        Flag,
        "Its frame line has no braces above it, although the building goes on",
        default=False,
        obvious=True,
    ),
]


def _names_one(table: str, axis: str, what: str, *columns: str) -> object:
    first, last, own = Ref(f"{table}.{columns[0]}"), Ref(f"{table}.{columns[-1]}"), Ref(axis)
    text = f"'{{name}}' has no {what}; give {' or '.join(columns)}"

    @validation(f"{table}.name")
    def names_one(
        one: Annotated[Text, first], other: Annotated[Text, last], name: Annotated[Text, own]
    ) -> Require:
        return Require(given(one) | given(other), text, name=name)

    return names_one


def _has_role(key: str, *roles: str) -> object:
    named = Ref(key)

    @validation(key)
    def has_role(
        name: Annotated[Text, named], role: Annotated[Text, Ref("members.role")]
    ) -> Require:
        own = at(role, member=name)
        text = f"{{name}} has the role {{role}}; name a {roles[0]}"
        return Require(own.isin(*roles), text, name=name, role=own)

    return has_role


VALIDATIONS = [
    _names_one("joints", "joint_row", "column", "column_below", "column_above"),
    _names_one("joints", "joint_row", "beam", "beam_left", "beam_right"),
    _names_one("braced_bays", "braced_bay", "brace", "brace"),
    *(_has_role(f"joints.column_{x}", "column") for x in ("below", "above")),
    *(_has_role(f"joints.beam_{x}", "beam", "collector", "link") for x in ("left", "right")),
    *(_has_role(f"braced_bays.column_{x}", "column") for x in ("left", "right")),
    _has_role("braced_bays.beam", "beam", "collector"),
    _has_role("braced_bays.brace", "brace"),
]


@validation("members.rbs_c")
def cut_is_whole(
    rbs_a: Size, rbs_b: Size, rbs_c: Size, bf: Annotated[Size, Ref("steel.bf")]
) -> Require:
    parts = given(rbs_a), given(rbs_b), given(rbs_c)
    whole = parts[0] & parts[1] & parts[2]
    fault = where(
        whole,
        "cuts the whole flange away; check it",
        "a reduced section needs rbs_a, rbs_b and rbs_c; give all three",
    )
    sound = where(whole, 2 * rbs_c < bf, ~(parts[0] | parts[1] | parts[2]))
    return Require(sound, "{fault}", fault=fault)


@plausibility("members.rbs_c")
def cut_is_prequalified(
    rbs_a: Size,
    rbs_b: Size,
    rbs_c: Size,
    bf: Annotated[Size, Ref("steel.bf")],
    d: Annotated[Size, Ref("steel.d")],
) -> Require:
    ranges = ((rbs_a, bf, 0.5, 0.75), (rbs_b, d, 0.65, 0.85), (rbs_c, bf, 0.1, 0.25))
    a, b, c = ((x >= low * of) & (x <= high * of) for x, of, low, high in ranges)
    text = (
        "the cut is outside AISC 358's range: a of 0.5 to 0.75 bf, b of 0.65 to 0.85 d, and c of"
        " 0.1 to 0.25 bf"
    )
    return Require(~given(rbs_c) | (a & b & c), text)


@validation("members.system")
def gravity_member_has_no_system(system: Text, resists: Text) -> Require:
    both = given(system) & (resists == "none") & (system != "steel-not-detailed")
    return Require(~both, "is given for a member that resists none; remove one of the two")


@validation("cases.overstrength")
def overstrength_is_combined(overstrength: Flag, type: Text) -> Require:
    text = "concerns combination cases only; a seismic case is multiplied by Ω0 where needed"
    return Require(~overstrength | (type == "combination"), text)
