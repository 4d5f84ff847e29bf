"""The table of member forces, and what the model says of the analysis behind it."""

from checker.plugin import *

from ...combinations.arranging import FORCE_LIMITS, step_column

Station = Annotated[Length, Ref("forces.station")]

_AXIS = "which axis? Head the major axis's column '{}' and the minor axis's '{}'"
_EXPORTED = (
    "this is an analysis program's column, and its P may be positive in tension. Give the export"
    " as it came, or head the columns Mx, My, V and V_minor, with P positive in compression"
)


def _component(name: str, kind: object, doc: str, *aliases: str, example: str = "") -> Input:
    zero = "0 kip" if kind is Force else "0 kip-ft"
    return Input(
        f"forces.{name}",
        kind,
        doc,
        default=zero,
        obvious=True,
        aliases=aliases,
        example=example or None,
    )


INPUTS = [
    InputTable(
        "forces",
        "force_row",
        "Member forces from the analysis",
        unique=("member", "case", "station", "segment", "step"),
        aliases={
            **dict.fromkeys(("m", "moment"), _AXIS.format("Mx", "My")),
            **dict.fromkeys(("m2", "m3", "v2", "v3"), _EXPORTED),
        },
        size_limits=FORCE_LIMITS,
    ),
    Input(
        "forces.member",
        Text,
        "The member",
        required=True,
        refers="member",
        aliases=("member name", "name"),
    ),
    Input(
        "forces.case",
        Text,
        "The load case or combination",
        required=True,
        refers="case",
        aliases=("load case", "combination", "combo", "load combination"),
    ),
    Input("forces.station", Length, "Distance along the member", minimum="0 ft"),
    Input("forces.segment", Number, "Tells apart rows at one station, as beside a point load"),
    step_column("forces"),
    Input(
        "forces.linear_case",
        Flag,
        "The analysis program calls the row's case a linear load case. A reader of exports sets it",
        default=False,
        obvious=True,
    ),
    _component("P", Force, "Axial force, positive in compression", "Pu", "Pr", example="100 kip"),
    _component("Mx", Moment, "Major-axis moment", "Mux", "Mrx", example="50 kip-ft"),
    _component("My", Moment, "Minor-axis moment", "Muy", "Mry"),
    _component("V", Force, "Shear that goes with Mx", "Vu", "shear", "V major"),
    _component("V_minor", Force, "Shear that goes with My", "minor shear"),
    _component("T", Moment, "Torsion", "Tu", "torsion", "torque"),
    Input(
        "steel.analysis",
        Text,
        "How the forces were found. First-order forces are amplified by B1 and B2",
        choices=("direct", "effective_length", "first_order"),
    ),
    Input(
        "steel.RM",
        Number,
        "RM in B2: 0.85 for moment frames, up to 1 where there are none",
        default=0.85,
        minimum=0.85,
        maximum=1,
    ),
    Input(
        "steel.one_third_increase",
        Flag,
        "Raise the 1989 allowable stresses by a third, where the load combinations allow it",
        default=False,
        obvious=True,
    ),
    *(
        Input(
            f"members.Cm{axis}",
            Number,
            f"Equivalent uniform moment factor about {axis}",
            default=1.0,
            minimum=0.2,
            maximum=1,
            hint="Cm = 0.6 - 0.4 M1/M2, where M1 is the smaller end moment",
        )
        for axis in "xy"
    ),
    Input("members.B2", Number, "Sway amplifier, in place of the story's; 1 if braced", minimum=1),
    Input(
        "members.level",
        Text,
        "The level at the top of the member's story, for B2; by default the worst story",
        refers="level",
    ),
    Input(
        "members.Cb_from_moments",
        Flag,
        "Find Cb from each combination's moments. Both ends must be braced: not for a cantilever",
        default=False,
        obvious=True,
    ),
    Input(
        "members.overstrength",
        Flag,
        "Also check the member under the seismic load with overstrength",
        default=False,
        obvious=True,
    ),
]


@plausibility("forces.station")
def on_the_member(
    station: Station, length: Annotated[Length, Ref("members.length")], member: Text
) -> Require:
    beyond = "lies beyond the end of {member}; check its unit and members.length"
    return Require(~given(station) | (station <= 1.02 * length), beyond, member=member)


@plausibility("forces.P")
def compression_is_positive(
    P: Annotated[Force, Ref("steel.P_case")],
    kind: Annotated[Text, Ref("cases.type")],
    shape: Annotated[Text, Ref("steel.shape")],
) -> Require:
    """Columns hold a building up, so its W shapes and tubes are not all hangers."""
    dead = (kind == "dead") & shape.isin("rolled-i", "built-up-i", "rectangular-hss", "round-hss")
    standing = dead | ((kind == "combination") & (shape == "rolled-i"))
    net = total(where(surely(standing), P, 0), ("point", "action"))
    text = "the members are in tension overall; P is positive in compression, so check its sign"
    return Require(net >= 0, text)


@plausibility("members.B2")
def amplifier_is_used(
    B2: Annotated[Number, Ref("members.B2")],
    amplified: Annotated[Flag, Ref("steel.amplified")],
) -> Require:
    idle = given(B2) & (B2 > 1) & ~amplified
    text = "is not applied to the forces of {members}: that takes steel.analysis: first_order"
    return Require(count(idle, "member") == 0, text, members=names(idle, "member"))
