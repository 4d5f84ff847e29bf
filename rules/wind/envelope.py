"""The envelope procedure for low-rise buildings: its zones, and the forces that they give."""

from checker.plugin import *

from ..shared import (
    ByEnvelope,
    Elevation,
    HasWind,
    Interior,
    Overhang,
    RoofAngle,
    RoofSlope,
    above_base,
)
from ..wind import PER_LEVEL, DesignQ, RoofDepth, RoofWidth, edge_dimension, for_the_envelope, plus
from .roof_forces import lifted
from .walls import band

AXES = [
    FixedAxis("envelope_case", ("A", "B")),
    FixedAxis("envelope_zone", (*"123456", *(f"{zone}E" for zone in "123456"))),
]
BY_ZONE = ("envelope_case", "envelope_zone")
SOFFIT = 0.7
Q = Annotated[Pressure, Ref("wind.envelope_q")]
LoadedWidth = Annotated[Length, Ref("wind.loaded_width")]
EndWidth = Annotated[Length, Ref("wind.end_width")]


@step("wind.envelope", (), clause="")
def envelope(procedure: Text) -> Flag:
    """Whether the model chooses the envelope procedure."""
    return procedure == "envelope"


def by_envelope(envelope: ByEnvelope, wind: HasWind) -> Flag:
    return envelope & wind


@validation("wind.procedure")
def within_its_limits(
    envelope: ByEnvelope, h: Length, L: RoofDepth, roof_shape: Text, enclosure: Text
) -> Require:
    least = smallest(L, "direction")
    why = choose(
        (roof_shape == "monoslope", "it has no figure for a monoslope roof"),
        (enclosure == "open", "it is not for open buildings"),
        (h > 60 * ft, "h is over 60 ft"),
        (h > least, "h is over the least plan dimension under the roof"),
        otherwise="",
    )
    return Require(
        ~envelope | (why == ""),
        "cannot be envelope for this building, whose h is {h}, since {why}; use directional",
        h=h,
        why=why,
    )


@provision("wind.envelope_q", (), only=by_envelope, symbol="q", label="Velocity pressure, envelope")
def envelope_q(q: DesignQ, exposure: Text, Kh: Number, exposure_varies: Flag) -> Pressure:
    """Velocity pressure with Kd, in the site's severest exposure."""
    return for_the_envelope(q, Kh, exposure, exposure_varies)


@provision("wind.envelope_a", (), only=by_envelope, symbol="a", label="Width of the edge strips")
def edge_width(plan: Length, h: Length, theta: RoofAngle, caps_edge_width: Flag) -> Length:
    """The dimension a."""
    return edge_dimension(
        let("least", smallest(plan, "direction"), Length), h, theta, caps_edge_width
    )


@provision("wind.GCpf", BY_ZONE, only=by_envelope, label="Pressure coefficient, envelope")
def coefficient(
    envelope_zones: Table, envelope_case: Text, envelope_zone: Text, theta: RoofAngle
) -> Number:
    """External pressure coefficient of a zone. Case A is across the ridge, and case B along it."""
    GCpf = interpolate(
        theta / deg, [5, 20, 30, 45, 90], envelope_zones[envelope_case, envelope_zone]
    )
    return GCpf.unless(~known(GCpf) & known(theta), absent())


@provision(
    "wind.envelope_pressure", (*BY_ZONE, "internal"), symbol="p", label="Design pressure, envelope"
)
def pressure(q: Q, GCpf: Number, GCpi: Number) -> Pressure:
    """Design pressure on a zone, internal pressure included."""
    return q * (GCpf - GCpi)


@step("wind.case_taken", "direction", clause="")
def case_taken(pitched: Flag, across_the_ridge: Flag) -> Text:
    """The load case of a direction. A flat or hip roof takes case A both ways."""
    return where(pitched & ~across_the_ridge, "B", "A")


def _zone(GCpf: Term, case: Term, zone: Term | str, name: str) -> Term:
    return let(name, at(GCpf, envelope_case=case, envelope_zone=zone))


def _walls(GCpf: Term, table: Term, case: Term, part: str) -> Term:
    windward, leeward = (
        _zone(GCpf, case, table.text(case, side + part), f"GCpf,{side[0]}{part}")
        for side in ("windward", "leeward")
    )
    return windward - leeward


@step("wind.inner_pressure", "direction", symbol="pnet", label="Net pressure on both walls")
def inner_pressure(q: Q, GCpf: Number, envelope_walls: Table, case_taken: Text) -> Pressure:
    """Pressure on the windward and leeward walls together, away from the end zone."""
    return q * _walls(GCpf, envelope_walls, case_taken, "")


@step("wind.end_pressure", "direction", symbol="pnet,E", label="Net pressure in the end zone")
def end_pressure(q: Q, GCpf: Number, envelope_walls: Table, case_taken: Text) -> Pressure:
    """Pressure on the windward and leeward walls together, in the end zone."""
    return q * _walls(GCpf, envelope_walls, case_taken, "E")


@step("wind.end_width", "direction", clause="", symbol="bE", label="Width of the end zone")
def end_width(envelope_a: Length, envelope_walls: Table, case_taken: Text, B: RoofWidth) -> Length:
    """Width of the end zone across the wind."""
    return minimum(envelope_walls[case_taken, "width"] * envelope_a, B)


def _slopes(GCpf: Term, part: str) -> Term:
    windward, leeward = (_zone(GCpf, term("A"), z + part, f"GCpf,{z}{part}") for z in "23")
    return windward - leeward


@step("wind.end_of_roof", "direction", clause="", symbol="AE,r")
def end_of_roof(
    b: EndWidth,
    roof_face: Length,
    roof_slope: RoofSlope,
    run: Length,
    across_the_ridge: Flag,
    roof_shape: Text,
) -> Area:
    """The part of what is above the eave that lies in the end zone."""
    corner = minimum(b, run)
    rising = roof_slope * corner * (b - corner / 2)
    return where(across_the_ridge & (roof_shape != "hip"), b * roof_face, rising)


@step(
    "wind.roof_pressure", "direction", clause="", symbol="pr", label="Net pressure above the eave"
)
def roof_pressure(q: Q, GCpf: Number, inner_pressure: Pressure, across_the_ridge: Flag) -> Pressure:
    """Horizontal pressure on both slopes, or both gables. One against the wind is left out."""
    return where(across_the_ridge, q * maximum(_slopes(GCpf, ""), 0), inner_pressure)


@step("wind.roof_end_pressure", "direction", clause="", symbol="pr,E")
def roof_end_pressure(
    q: Q, GCpf: Number, end_pressure: Pressure, across_the_ridge: Flag
) -> Pressure:
    """Net pressure above the eave, in the end zone."""
    return where(across_the_ridge, q * maximum(_slopes(GCpf, "E"), 0), end_pressure)


@step("wind.inner_above", PER_LEVEL, clause="", symbol="Fr", label="Force above the eave")
def inner_above(
    roof_pressure: Pressure, roof_area: Area, gable_area: Area, carries_the_roof: Flag
) -> Force:
    """Force above the eave from the pressure of the inner zones, over the whole width."""
    return where(carries_the_roof, roof_pressure * where(roof_area > 0, roof_area, gable_area), 0)


@step("wind.inner_force", PER_LEVEL, clause="", symbol="Fu", label="Force at the inner pressure")
def inner_force(inner_pressure: Pressure, wall_area: Area, inner_above: Force) -> Force:
    """Force on a level from the pressure of the inner zones, over the whole width."""
    return plus(inner_pressure * wall_area, inner_above)


@step("wind.end_of_wall", PER_LEVEL, clause="", symbol="AE", only=above_base)
def end_of_wall(
    b: EndWidth,
    z: Elevation,
    wall_height: Length,
    wall_top: Length,
    pitched: Flag,
    interior: Interior,
) -> Area:
    """The part of a level's wall that lies in the end zone."""
    low, high = band(z, wall_height, wall_top, interior)
    top = where(pitched & (high > wall_top), maximum(wall_top, low), high)
    return where(interior, 0, b * (top - low))


@step("wind.end_force", PER_LEVEL, clause="", symbol="FE", label="What the end zone adds")
def end_force(
    end_pressure: Pressure,
    inner_pressure: Pressure,
    end_of_wall: Area,
    roof_end_pressure: Pressure,
    roof_pressure: Pressure,
    end_of_roof: Area,
    carries_the_roof: Flag,
) -> Force:
    """What the end zone's higher pressure adds to a level's force."""
    walls = (end_pressure - inner_pressure) * end_of_wall
    roof = (roof_end_pressure - roof_pressure) * end_of_roof
    return where(carries_the_roof, walls + roof, walls)


@step("wind.envelope_GCpn", (), symbol="GCpn", label="Coefficient of both parapets")
def parapet_coefficient(GCpn: Table) -> Number:
    """Net coefficient of the windward and leeward parapets together."""
    return GCpn["windward"] - GCpn["leeward"]


@step("wind.envelope_force", PER_LEVEL, symbol="Fdesign", label="Force from the design pressures")
def envelope_force(
    inner_force: Force, end_force: Force, on_parapets: Force, on_units: Force
) -> Force:
    """Force on a level, with the end zone at one end."""
    return plus(inner_force + end_force, on_parapets, on_units)


@step("wind.end_moment", PER_LEVEL, clause="", symbol="ME")
def end_moment(end_force: Force, B: LoadedWidth, b: EndWidth) -> Moment:
    """Moment of the end zone's added force about the middle of the face."""
    return end_force * (B - b) / 2


@step("wind.torsional_force", PER_LEVEL, symbol="FT", label="Force in the torsional case")
def torsional_force(envelope_force: Force, inner_force: Force) -> Force:
    """Force on a level whose far half takes a quarter of the pressure."""
    return envelope_force - 0.75 * inner_force / 2


@step("wind.envelope_torque", PER_LEVEL, symbol="MT", label="Torque in the torsional case")
def envelope_torque(
    inner_force: Force,
    inner_above: Force,
    B: LoadedWidth,
    end_moment: Moment,
    run: Length,
    across_the_ridge: Flag,
    roof_shape: Text,
) -> Moment:
    """Torque on a level whose far half takes a quarter of the pressure."""
    # The half of a gable or a hip has its centroid nearer the middle than B/4.
    tapered = let("arm", (B**2 / 4 - run * (B / 2 - run / 3)) / (B - run), Length)
    arm = where(across_the_ridge & (roof_shape != "hip"), B / 4, tapered)
    with_roof = (inner_force - inner_above) * B / 4 + inner_above * arm
    return 0.75 / 2 * where(inner_above > 0, with_roof, inner_force * B / 4) + end_moment


@step("wind.envelope_minimum", (), symbol="pmin", label="Minimum pressure on walls")
def envelope_minimum(minimum_pressure: Pressure) -> Pressure:
    """The minimum load of the envelope procedure."""
    return minimum_pressure


@step("wind.envelope_uplift", "direction", symbol="U", label="Uplift on the roof")
def envelope_uplift(
    q: Q,
    GCpf: Number,
    case_taken: Text,
    envelope_walls: Table,
    envelope_a: Length,
    eave: Length,
    GCpi: Number,
    B: RoofWidth,
    L: RoofDepth,
    overhang: Overhang,
) -> Force:
    """Total uplift on the main roof. In case A, zone 2's suction ends at 2.5 eave heights."""
    across = case_taken == "A"

    def mean(part: str) -> Term:
        two, three = (_zone(GCpf, case_taken, z + part, f"GCpf,{z}{part}") for z in "23")
        share = where(across & (two < 0), minimum(0.5, 2.5 * eave / L), 0.5)
        return share * two + (1 - share) * three

    # The roof's end zone runs from wall 1 to wall 4, whichever way the edition turns them.
    along_the_wind = envelope_walls.text(case_taken, "windward") == "1"
    end = minimum(2 * envelope_a / where(along_the_wind, B, L), 1)
    top = let("GCpf,mean", mean("") + end * (mean("E") - mean("")))
    return lifted(q, top, GCpi, term(SOFFIT), B, L, overhang)
