"""The seismic force-resisting system: a row of the table, or its factors."""

from checker.plugin import *

from ..shared import HasPodium
from .system_names import CANTILEVERS, SYSTEMS


def _factor(name: str, doc: str, least: float, most: float) -> Input:
    key = f"seismic.system.{name}"
    return Input(key, Number, doc, per="direction", minimum=least, maximum=most)


INPUTS = [
    Input(
        "seismic.system",
        Text,
        "Seismic force-resisting system: a row of the table, or keys that give its factors",
        per="direction",
        choices=SYSTEMS,
        example="steel-special-moment-frame",
    ),
    Input(
        "seismic.system.name",
        Text,
        "Seismic force-resisting system: its row, where other keys stand beside it",
        per="direction",
        choices=SYSTEMS,
    ),
    _factor("R", "Response modification coefficient", 1, 10),
    _factor("Cd", "Deflection amplification factor", 1, 10),
    _factor("Omega0", "Overstrength factor", 1, 4),
    _factor("Ct", "Period coefficient, for a height in feet", 0.001, 1),
    _factor("exponent", "Exponent of the height in the approximate period", 0.5, 1),
    Input("seismic.system.moment_frame", Flag, "Moment frames alone resist", per="direction"),
]

StatedR = Annotated[Number, Ref("seismic.system.R")]
Second = Annotated[Text, Ref("seismic.second_system")]
StatedCd = Annotated[Number, Ref("seismic.system.Cd")]
StatedOmega0 = Annotated[Number, Ref("seismic.system.Omega0")]
StatedCt = Annotated[Number, Ref("seismic.system.Ct")]
StatedExponent = Annotated[Number, Ref("seismic.system.exponent")]


@step("seismic.system", "direction")
def table_row(
    system: Text, name: Annotated[Text, Ref("seismic.system.name")], systems: Table
) -> Text:
    """The system's row of the table."""
    return in_the_table(name.otherwise(system), systems)


def in_the_table(row: Term, systems: Term) -> Term:
    lacking = not_checked("this edition's table has no {row}: give the system's factors", row=row)
    return row.unless(given(row) & ~known(systems[row, "R"]), lacking)


def _stated_or(symbol: str, stated: Term, system: Term, tabulated: Term, R: Term) -> Term:
    """A system that is given by its factors has no row, so what it lacks is the factor."""
    by_factors = given(stated) | (given(R) & ~given(system))
    text = f"seismic.system.{symbol} is used in place of the table's value for {{system}}"
    own = stated.note(text, when=given(system), system=system)
    return where(by_factors, own, tabulated)


@step("seismic.other_governs", "direction", clause="")
def other_governs(
    combined: Flag, other_R: Number, stated: StatedR, system: Text, systems: Table
) -> Flag:
    """Whether another system in this direction has a smaller R than the main one."""
    return combined & (other_R < where(given(stated), stated, systems[system, "R"]))


def _with_least_R(own: Term, other: Term, governs: Term, tied: Term) -> Term:
    """Cd or Ω0 goes with the least R, and of two systems with one R is the larger."""
    return choose((governs, cite(other)), (tied, maximum(own, cite(other))), otherwise=own)


@provision("seismic.R", "direction")
def response_modification(
    stated: StatedR, system: Text, systems: Table, other_governs: Flag, other_R: Number
) -> Number:
    """Response modification coefficient."""
    least = cite(other_R).note("R is {R}, the least of the systems in this direction", R=other_R)
    own = _stated_or("R", stated, system, systems[system, "R"], stated)
    return where(other_governs, least, own)


@provision("seismic.R", "direction", variant="least_under_5")
def least_response_modification(
    stated: StatedR, system: Text, systems: Table, other_governs: Flag, other_R: Number
) -> Number:
    """Response modification coefficient. One under 5 holds both ways, but for a dual system's."""
    own = response_modification.function(stated, system, systems, other_governs, other_R)
    dual = surely(given(system) & systems.flag(system, "dual") & ~other_governs)
    low = surely(own < 5) & ~dual
    least = smallest(own.unless(~low, absent()), "direction", empty=absent())
    text = "R is lowered to {R}: a system with R under 5 sets it for the whole structure"
    return where(surely(least < own), least.note(text, R=least), own)


@step("seismic.same_R", "direction", clause="")
def same_R(combined: Flag, other_R: Number, R: Number) -> Flag:
    """Whether another system in this direction has the R that is used."""
    return combined & (other_R == R)


@provision("seismic.Cd", "direction")
def deflection_amplification(
    stated: StatedCd,
    system: Text,
    systems: Table,
    R: StatedR,
    other_Cd: Number,
    other_governs: Flag,
    same_R: Flag,
) -> Number:
    """Deflection amplification factor."""
    own = _stated_or("Cd", stated, system, systems[system, "Cd"], R)
    return _with_least_R(own, other_Cd, other_governs, same_R)


@step("seismic.least_Omega0", "direction", clause="")
def least_overstrength(
    system: Text,
    systems: Table,
    flexible: Annotated[Flag, Ref("frame.flexible")],
    elevation: Length,
) -> Number:
    """The table's overstrength factor, less 0.5 from 2.5 up if every diaphragm is flexible."""
    tabulated, raised = systems[system, "Omega0"], elevation > 0
    all_flexible = (count(raised, "level") > 0) & (count(raised & ~flexible, "level") == 0)
    reduced = (tabulated - 0.5).note("Ω0 is 0.5 less, since the diaphragms are flexible")
    return where(
        surely(all_flexible & (tabulated >= 2.5)) & ~system.isin(*CANTILEVERS), reduced, tabulated
    )


@provision("seismic.Omega0", "direction")
def overstrength(
    stated: StatedOmega0,
    system: Text,
    least_Omega0: Number,
    R: StatedR,
    other_Omega0: Number,
    other_governs: Flag,
    same_R: Flag,
) -> Number:
    """Overstrength factor."""
    own = _stated_or("Omega0", stated, system, least_Omega0, R)
    return _with_least_R(own, other_Omega0, other_governs, same_R)


@step("seismic.mixed", "direction", clause="")
def mixed(
    system: Text,
    second: Second,
    podium: HasPodium,
    in_stages: Flag,
    podium_system: Text,
    systems: Table,
) -> Flag:
    """Whether the structure's systems are of different rows in the table of period coefficients."""

    def differs(other: Term) -> Term:
        return may_be(systems.text(other, "period") != systems.text(system, "period"))

    return (given(second) & differs(second)) | (podium & ~in_stages & differs(podium_system))


@step("seismic.period_type", "direction", clause="")
def period_type(system: Text, systems: Table, R: StatedR, mixed: Flag) -> Text:
    """The system's row in the table of period coefficients."""
    other = term("other").assume(
        "seismic.system lacks Ct or exponent, so it is taken as for all other structural systems"
    )
    both = term("other").assume("the systems differ, so Ta is as for all other structural systems")
    return choose(
        (given(R) & ~given(system), other), (mixed, both), otherwise=systems.text(system, "period")
    )


@step("seismic.Ct", "direction")
def period_coefficient(stated: StatedCt, period_type: Text, period_table: Table) -> Number:
    """Coefficient of the approximate period, for a height in feet."""
    framed = period_type.isin("steel_frame", "concrete_frame")
    text = "for Ta, the moment frames take all the seismic force, with nothing stiffer adjoining"
    return stated.otherwise(period_table[period_type, "Ct"].assume(text, when=framed))


@step("seismic.exponent", "direction", symbol="x")
def period_exponent(stated: StatedExponent, period_type: Text, period_table: Table) -> Number:
    """Exponent of the approximate period."""
    return stated.otherwise(period_table[period_type, "exponent"])


@step("seismic.moment_frame", "direction", clause="")
def moment_frames_alone(
    stated: Annotated[Flag, Ref("seismic.system.moment_frame")],
    system: Text,
    systems: Table,
    R: StatedR,
    Ct: StatedCt,
    exponent: StatedExponent,
    second: Second,
) -> Flag:
    """Whether moment frames alone resist the earthquake."""
    braced = given(Ct) & (Ct <= 0.03) & (exponent.otherwise(0.75) <= 0.75)
    text = "seismic.system.moment_frame is not given, so it is taken as "
    inferred = (
        (~braced)
        .assume(text + "true, unless Ct and exponent are another system's", when=~braced)
        .assume(text + "false, from Ct and exponent", when=braced)
    )
    tabulated = systems.flag(system, "moment_frame")
    main = where(given(R) & ~given(system), stated.otherwise(inferred), tabulated)
    return where(given(second), main & systems.flag(second, "moment_frame"), main)
