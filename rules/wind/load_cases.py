"""The design load cases: level forces along x and y, where they act, and torsion about there.

Each case also acts reversed. Torsion is positive from x towards y. In case 4 the two torques
add, since that bounds every other pairing of their signs.
"""

from checker.plugin import *

from ..shared import Elevation, HasWind, Interior, Width
from ..wind import PER_LEVEL, by_directional, if_stated
from .gust import gQ
from .position import acting_at
from .rooftop import Face

MINIMUM = ("minimum x", "minimum y")
BASIC = ("envelope x+", "envelope x-", "envelope y+", "envelope y-")
TORSIONAL = ("envelope x+t", "envelope x-t", "envelope y+t", "envelope y-t")
PER_CASE = ("wind_case", *PER_LEVEL)

WIND_CASE = FixedAxis(
    "wind_case",
    (
        *("1 x", "1 y"),
        *("2 x+t", "2 x-t", "2 y+t", "2 y-t"),
        *("3 x+y", "3 x-y"),
        *("4 x+y+t", "4 x+y-t", "4 x-y+t", "4 x-y-t"),
        *MINIMUM,
        *BASIC,
        *TORSIONAL,
    ),
)


def _resonant(eQ: Term, eR: Term, Iz: Term, Q: Term, gR: Term, R: Term) -> Term:
    return (eQ + 1.7 * Iz * sqrt((gQ * Q * eQ) ** 2 + (gR * R * eR) ** 2)) / (
        1 + 1.7 * Iz * sqrt((gQ * Q) ** 2 + (gR * R) ** 2)
    )


@provision(
    "wind.eccentricity",
    "direction",
    only=by_directional,
    symbol="e",
    label="Eccentricity in the cases with torsion",
)
def eccentricity(
    B: Width,
    flexible: Flag,
    eR: Length,
    Iz: Number,
    Q: Number,
    gR: Number,
    R: Number,
    wind: HasWind,
) -> Length:
    """Eccentricity of the load in the cases with torsion."""
    eQ = let("eQ", 0.15 * B, Length)
    e = _resonant(eQ, eR, Iz, Q, gR, R)
    presumed = eQ.assume(
        "wind.eR is not given, so the eccentricity is taken as 0.15B, which is enough for"
        " a flexible building while eR is no larger",
        when=flexible.otherwise(True),
    )
    return if_stated(wind, where(known(eR), where(flexible, cite(e, "flexible"), eQ), presumed))


@provision("wind.eccentricity", "direction", variant="half_face")
def half_face_eccentricity(B: Width, wind: HasWind) -> Length:
    """Eccentricity of a load whose one half of the face takes 75% as much as the other."""
    return if_stated(wind, B / 4 * (1 - 0.75) / (1 + 0.75))


@step("wind.story_eccentricity", PER_LEVEL, symbol="e", label="Eccentricity at a level")
def story_eccentricity(
    loaded_width: Length, flexible: Flag, eR: Length, Iz: Number, Q: Number, gR: Number, R: Number
) -> Length:
    """Eccentricity of the load on a level, where the stories' widths differ."""
    eQ = let("eQ", 0.15 * loaded_width, Length)
    return where(known(eR), where(flexible, _resonant(eQ, eR, Iz, Q, gR, R), eQ), eQ)


@step("wind.story_eccentricity", PER_LEVEL, variant="half_face")
def half_story_eccentricity(eccentricity: Length, loaded_width: Length, B: Width) -> Length:
    """Eccentricity of the load on a level, where the stories' widths differ."""
    return eccentricity * loaded_width / B


@step("wind.case_applies", "wind_case", clause="")
def case_applies(
    load_cases: Table, wind_case: Text, h: Length, envelope: Flag, z: Elevation, interior: Interior
) -> Flag:
    """Whether the edition and the procedure ask for this case of this building."""
    above = load_cases[wind_case, "above"] * ft
    small = (count((z > 0) & ~interior, "level") == 1) & (h <= 30 * ft)
    own = wind_case.isin(*BASIC, *MINIMUM) | (wind_case.isin(*TORSIONAL) & ~small)
    return known(above) & (h > above) & where(envelope, own, ~wind_case.isin(*BASIC, *TORSIONAL))


@step("wind.case_load", PER_CASE)
def case_load(
    wind_case: Text,
    case_applies: Flag,
    directional_force: Force,
    envelope_force: Force,
    torsional_force: Force,
    minimum_force: Force,
    z: Elevation,
) -> Force:
    """The whole level force that a load case takes shares of."""
    F = choose(
        (wind_case.isin(*MINIMUM), cite(minimum_force)),
        (wind_case.isin(*BASIC), cite(envelope_force)),
        (wind_case.isin(*TORSIONAL), cite(torsional_force)),
        otherwise=directional_force,
    )
    return F.unless((z <= 0) | ~case_applies, absent())


@provision("wind.case_force", PER_CASE, symbol="Fcase", label="Force in a wind load case")
def case_force(
    load_cases: Table, wind_case: Text, direction: Text, case_load: Force, envelope: Flag
) -> Force:
    """Force on a level in a design load case."""
    F = load_cases[wind_case, direction] * where(envelope, cite(case_load), case_load)
    return where(wind_case.isin(*MINIMUM) & ~envelope, cite(F, "minimum"), F)


@step("wind.case_position", PER_CASE, clause="", symbol="xF", label="Where the force acts")
def case_position(
    load_cases: Table,
    wind_case: Text,
    story_middle: Length,
    design_offset: Moment,
    least_offset: Moment,
    end_moment: Moment,
    case_load: Force,
) -> Length:
    """Where a load case's force on a level acts, across the wind, from the plan's corner."""
    at_an_end = design_offset + load_cases[wind_case, "end"] * end_moment
    moment = choose(
        (wind_case.isin(*MINIMUM), least_offset),
        (wind_case.isin(*BASIC), at_an_end),
        otherwise=design_offset,
    )
    return acting_at(story_middle, moment, case_load)


@provision(
    "wind.case_line",
    PER_CASE,
    clause="",
    symbol="xF",
    label="Line of the force in a wind load case",
)
def case_line(case_position: Length, case_force: Force, B: Width) -> Length:
    """Where a load case's force acts, if that is not the middle of the plan."""
    return case_position.unless((case_force == 0) | (case_position == B / 2), absent())


@step("wind.full_torque", ("wind_case", *PER_LEVEL), clause="")
def full_torque(
    envelope: Flag,
    envelope_torque: Moment,
    case_load: Force,
    stepped: Flag,
    story_eccentricity: Length,
    eccentricity: Length,
) -> Moment:
    """The torque that a load case takes shares of."""
    e = where(stepped, story_eccentricity, eccentricity)
    return where(envelope, envelope_torque, case_load * e)


@provision(
    "wind.case_torsion", ("wind_case", "level"), symbol="MT", label="Torsion in a wind load case"
)
def case_torsion(
    load_cases: Table,
    wind_case: Text,
    direction: Text,
    full_torque: Moment,
    envelope: Flag,
    envelope_a: Length,
    case_applies: Flag,
    z: Elevation,
    wind: HasWind,
) -> Moment:
    """Torsional moment on a level in a design load case."""
    share = load_cases[wind_case, where(direction == "x", "tx", "ty")]
    M = total(where(share == 0, 0, share * full_torque), "direction")
    directional = M.assume("no exemption from the wind's torsional load cases is taken").note(
        "a wind load case is named by its number, the axes along which it acts and the sign of"
        " its torsion t: 4 x-y+t is Case 4, along +x and -y, with positive torsion"
    )
    named = cite(M, envelope_a).note(
        "an envelope case is named by its axis, and by the end that has the end zone or the sign"
        " of its torsion t"
    )
    return if_stated(wind, where(envelope, named, directional)).unless(
        (z <= 0) | ~case_applies, absent()
    )


@step("wind.case_on_unit", ("wind_case", "rooftop_unit", "direction"), clause="", symbol="Fh,case")
def case_on_unit(
    load_cases: Table,
    wind_case: Text,
    direction: Text,
    rooftop_force: Force,
    minimum_pressure: Pressure,
    Af: Face,
) -> Force:
    """Force on a rooftop structure in a load case."""
    F = where(wind_case.isin(*MINIMUM), minimum_pressure * Af, rooftop_force)
    return load_cases[wind_case, direction] * F
