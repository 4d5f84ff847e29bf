"""The table of member forces, and what the model says of the analysis behind it."""

from checker.plugin import *

from ...combinations.arranging import step_column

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


@plausibility("forces.member")
def some_force_is_given(
    member: Annotated[Text, Ref("forces.member")],
    P: Force,
    Mx: Moment,
    My: Moment,
    V: Force,
    V_minor: Force,
    T: Moment,
) -> Require:
    stated = given(P) | given(Mx) | given(My) | given(V) | given(V_minor) | given(T)
    idle = (count(stated, "force_row") == 0) & (count(given(member), "force_row") > 0)
    return Require(~idle, "no row gives P, Mx, My, V, V_minor or T, so every force is zero")
