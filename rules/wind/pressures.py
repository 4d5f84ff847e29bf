"""Pressures on the walls, the roof and the parapets. Positive pushes on the surface."""

from checker.plugin import *

from ..shared import Elevation, HasWind, StoryPlan, StoryWidth, above_base
from ..wind import RoofDepth, RoofWidth, by_directional, if_stated, under
from .slopes import SLOPES

ROOF_ZONES = ("roof 0 to h/2", "roof h/2 to h", "roof h to 2h", "roof beyond 2h", "roof least")
_OPEN = (
    "wind.enclosure is open, and only buildings with walls are covered; find the wind separately"
)
OfStory = Annotated[Number, Ref("wind.leeward_of_story")]
AXES = [
    FixedAxis("surface", ("windward", "leeward", "side", *ROOF_ZONES, *SLOPES)),
    FixedAxis("internal", ("positive", "negative")),
    FixedAxis("parapet_side", ("windward", "leeward")),
]


@step("wind.Cp_windward", (), symbol="Cp,w", label="Pressure coefficient, windward wall")
def windward_coefficient(enclosure: Text) -> Number:
    """External pressure coefficient of the windward wall."""
    return where(enclosure == "open", not_checked(_OPEN), 0.8)


def _leeward(L: Term, B: Term) -> Term:
    return interpolate(L / B, [1, 2, 4], [-0.5, -0.3, -0.2])


@provision(
    "wind.Cp_leeward", "direction", symbol="Cp,l", label="Pressure coefficient, leeward wall"
)
def leeward_coefficient(L: RoofDepth, B: RoofWidth, wind: HasWind) -> Number:
    """External pressure coefficient of the leeward wall, under the main roof."""
    return if_stated(wind, _leeward(L, B))


@step("wind.Cp_story", ("direction", "level"), symbol="Cp,l", label="Leeward wall of a story")
def story_coefficient(L: StoryPlan, B: StoryWidth) -> Number:
    """External pressure coefficient of the leeward wall of a story with its own plan."""
    return _leeward(L, B)


@step("wind.leeward_of_story", ("direction", "level"), clause="")
def leeward_of_story(
    stepped: Flag, z: Elevation, roof_level: Length, Cp_story: Number, Cp_leeward: Number
) -> Number:
    """The leeward coefficient of the story below a level."""
    return where(stepped & (z < roof_level), Cp_story, Cp_leeward)


@provision("wind.Cp", ("direction", "surface"), label="External pressure coefficient")
def external_coefficient(
    surface: Text,
    Cp_windward: Number,
    Cp_leeward: Number,
    roof_zones: Table,
    h: Length,
    L: RoofDepth,
    in_strips: Flag,
    Cp_slope: Number,
    faces_the_wind: Flag,
    wind: HasWind,
) -> Number:
    """External pressure coefficient of a wall, a slope, or a strip of roof."""
    roof = interpolate(h / L, [0.5, 1.0], roof_zones[surface, "Cp"])
    roof = roof.assume("the roof's Cp of up to -1.3 is not reduced for area", when=roof < -0.9)
    Cp = choose(
        (surface == "windward", Cp_windward),
        (surface == "leeward", Cp_leeward),
        (surface == "side", -0.7),
        (surface.isin(*SLOPES), where(faces_the_wind, Cp_slope, absent())),
        otherwise=roof.unless(~in_strips | (roof_zones[surface, "start"] * h >= L), absent()),
    )
    return if_stated(wind, Cp)


@provision("wind.GCpi", "internal")
def internal_coefficient(
    enclosure_classes: Table, enclosure: Text, internal: Text, wind: HasWind
) -> Number:
    """Internal pressure coefficient."""
    GCpi = enclosure_classes[enclosure, internal]
    reducible = enclosure == "partially_enclosed"
    whole = GCpi.assume("GCpi is not reduced for a large volume", when=reducible)
    return if_stated(wind, whole)


@provision(
    "wind.windward_pressure",
    ("direction", "level"),
    only=by_directional,
    symbol="pw",
    label="Windward wall pressure",
)
def windward_pressure(qz: Pressure, G: Number, Cp_windward: Number) -> Pressure:
    """External pressure on the windward wall."""
    return qz * G * Cp_windward


@provision("wind.windward_pressure", ("direction", "level"), variant="with_Kd", only=by_directional)
def windward_pressure_with_Kd(qz: Pressure, Kd: Number, G: Number, Cp_windward: Number) -> Pressure:
    """External pressure on the windward wall."""
    return qz * Kd * G * Cp_windward


@provision(
    "wind.leeward_pressure",
    ("direction", "level"),
    only=(above_base, by_directional),
    symbol="pl",
    label="Leeward wall pressure",
)
def leeward_pressure(qh: Pressure, G: Number, Cp: OfStory) -> Pressure:
    """External pressure on the leeward wall."""
    return qh * G * Cp


@provision(
    "wind.leeward_pressure",
    ("direction", "level"),
    variant="with_Kd",
    only=(above_base, by_directional),
)
def leeward_pressure_with_Kd(qh: Pressure, Kd: Number, G: Number, Cp: OfStory) -> Pressure:
    """External pressure on the leeward wall."""
    return qh * Kd * G * Cp


@provision(
    "wind.net_pressure", ("direction", "level"), symbol="pnet", label="Net pressure on both walls"
)
def net_pressure(windward_pressure: Pressure, leeward_pressure: Pressure) -> Pressure:
    """Pressure on both walls together, in which internal pressure cancels."""
    return windward_pressure - leeward_pressure


@provision(
    "wind.pressure",
    ("direction", "surface", "internal"),
    symbol="p",
    label="Design pressure at roof height",
)
def design_pressure(qh: Pressure, G: Number, Cp: Number, GCpi: Number) -> Pressure:
    """Design pressure on a surface at roof height, internal pressure included."""
    return qh * G * Cp - qh * GCpi


@provision("wind.pressure", ("direction", "surface", "internal"), variant="with_Kd")
def design_pressure_with_Kd(
    qh: Pressure, Kd: Number, G: Number, Cp: Number, GCpi: Number
) -> Pressure:
    """Design pressure on a surface at roof height, internal pressure included."""
    return qh * Kd * G * Cp - qh * Kd * GCpi


@provision("wind.internal_pressure", "internal", symbol="pi", label="Internal pressure")
def internal_pressure(qh: Pressure, GCpi: Number) -> Pressure:
    """Internal pressure, which is subtracted from each external one."""
    return qh * GCpi


@provision("wind.internal_pressure", "internal", variant="with_Kd")
def internal_pressure_with_Kd(qh: Pressure, Kd: Number, GCpi: Number) -> Pressure:
    """Internal pressure, which is subtracted from each external one."""
    return qh * Kd * GCpi


@provision("wind.parapet_pressure", "parapet_side", symbol="pp")
def parapet_pressure(
    qp: Pressure, GCpn: Table, parapet_side: Text, envelope: Flag, envelope_GCpn: Number
) -> Pressure:
    """Net pressure on a parapet."""
    return under(envelope, qp * GCpn[parapet_side], envelope_GCpn)


@provision("wind.parapet_pressure", "parapet_side", variant="with_Kd")
def parapet_pressure_with_Kd(
    qp: Pressure, Kd: Number, GCpn: Table, parapet_side: Text, envelope: Flag, envelope_GCpn: Number
) -> Pressure:
    """Net pressure on a parapet."""
    return under(envelope, qp * Kd * GCpn[parapet_side], envelope_GCpn)
