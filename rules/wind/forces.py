"""Level forces, shears and overturning, under the procedure's pressures and the minimum load."""

from collections.abc import Iterable

from checker.plugin import *

from ..shared import Elevation, HasWind, Interior, StoryWidth, Width, above_base, at_elevation
from ..wind import PER_LEVEL, by_directional, if_stated, plus, under
from .envelope import EndWidth, by_envelope
from .rooftop import Face
from .walls import next_outer


@step("wind.upper_pressure", PER_LEVEL, clause="", symbol="pnet,above", label="Net pressure above")
def upper_pressure(
    windward_pressure: Pressure, leeward_pressure: Pressure, interior: Interior
) -> Pressure:
    """Net pressure on the half story above a level, whose leeward wall has its own suction."""
    return windward_pressure - next_outer(leeward_pressure, interior, leeward_pressure)


@step("wind.directional_force", PER_LEVEL, symbol="Fdesign")
def directional_force(
    net_pressure: Pressure,
    wall_area: Area,
    upper_pressure: Pressure,
    upper_area: Area,
    stepped: Flag,
    on_parapets: Force,
    above_the_eave: Force,
    on_units: Force,
) -> Force:
    """Force on a level from the design pressures."""
    halves = net_pressure * (wall_area - upper_area) + upper_pressure * upper_area
    walls = where(stepped & (upper_pressure != net_pressure), halves, net_pressure * wall_area)
    return plus(walls, on_parapets, above_the_eave, on_units)


@step("wind.design_force", PER_LEVEL, clause="")
def design_force(envelope: Flag, envelope_force: Force, directional_force: Force) -> Force:
    """Force on a level from the pressures of the procedure that is chosen."""
    return where(envelope, cite(envelope_force), cite(directional_force))


@step("wind.least_above_the_eave", PER_LEVEL, clause="")
def least_above_the_eave(
    carries_the_roof: Flag,
    minimum_pressure: Pressure,
    minimum_on_roof: Pressure,
    gable_area: Area,
    roof_area: Area,
) -> Force:
    """The minimum load above the eave. Where a wall hides the roof, it is the wall's."""
    roof = minimum_on_roof * (roof_area - gable_area)
    wall = minimum_pressure * gable_area
    both = where(roof_area > gable_area, wall + roof, wall)
    return where(carries_the_roof, where(gable_area > 0, both, minimum_on_roof * roof_area), 0)


@step("wind.minimum_force", PER_LEVEL, symbol="Fmin")
def minimum_force(
    minimum_pressure: Pressure,
    envelope: Flag,
    envelope_minimum: Pressure,
    wall_area: Area,
    parapet_area: Area,
    lower_parapet_area: Area,
    units_area: Area,
    least_above_the_eave: Force,
    wind: HasWind,
) -> Force:
    """Force on a level from the minimum load."""
    p = where(envelope, cite(envelope_minimum), minimum_pressure)
    walls = p * plus(wall_area, parapet_area, lower_parapet_area, units_area)
    return if_stated(wind, plus(walls, least_above_the_eave))


def _sum(forces: Term, z: Term) -> Term:
    return total(forces, "level").unless(count(z > 0, "level") == 0, missing("levels"))


def _as_minimum(x: Term, envelope: Term, envelope_minimum: Term) -> Term:
    """What comes of the minimum load, under the clause that the procedure has for it."""
    return where(envelope, cite(x, envelope_minimum), cite(x, "minimum"))


@provision("wind.directional_shear", "direction", only=by_directional, symbol="Vdesign")
def directional_shear(directional_force: Force, z: Elevation) -> Force:
    """Base shear from the design pressures."""
    return _sum(directional_force, z)


@provision("wind.envelope_shear", "direction", only=by_envelope, symbol="Vdesign")
def envelope_shear(envelope_force: Force, z: Elevation) -> Force:
    """Base shear from the envelope procedure's pressures."""
    return _sum(envelope_force, z)


@step("wind.design_shear", "direction", clause="")
def design_shear(envelope: Flag, envelope_shear: Force, directional_shear: Force) -> Force:
    """Base shear from the pressures of the procedure that is chosen."""
    return where(envelope, envelope_shear, directional_shear)


@provision("wind.minimum_shear", "direction", symbol="Vmin")
def minimum_shear(
    minimum_force: Force, z: Elevation, envelope: Flag, envelope_minimum: Pressure
) -> Force:
    """Base shear from the minimum load, which is a case of its own."""
    V = _sum(minimum_force, z)
    return under(envelope, V, envelope_minimum)


@step("wind.minimum_governs", "direction", clause="")
def minimum_governs(design_shear: Force, minimum_shear: Force) -> Flag:
    """Whether the minimum load gives the larger base shear."""
    governs = design_shear < minimum_shear
    return governs.note("the minimum wind load governs", when=governs)


@provision("wind.force", PER_LEVEL, only=above_base, symbol="F", label="Wind force on a level")
def force(minimum_governs: Flag, minimum_force: Force, design_force: Force) -> Force:
    """Wind force on a level, in the case with the larger base shear."""
    return where(minimum_governs, cite(minimum_force), cite(design_force))


def _worse(governs: Term, effects: Iterable[Term], envelope: Term, *lenders: Term) -> Term:
    """The case with the smaller base shear may still be the worse one higher up.

    The governing case is read from the level forces, so that forces stated for them carry through.
    """
    governing, design, least = effects
    envelope_shear, envelope_minimum = lenders
    return where(
        governs,
        maximum(
            _as_minimum(governing, envelope, envelope_minimum),
            under(envelope, design, envelope_shear),
        ),
        maximum(
            under(envelope, governing, envelope_shear),
            _as_minimum(least, envelope, envelope_minimum),
        ),
    )


@provision("wind.base_shear", "direction", summary=True, symbol="Vw")
def base_shear(
    force: Force,
    minimum_governs: Flag,
    z: Elevation,
    envelope: Flag,
    envelope_shear: Force,
    envelope_minimum: Pressure,
) -> Force:
    """Wind base shear: the sum of the level forces."""
    V = _sum(force, z)
    least = _as_minimum(V, envelope, envelope_minimum)
    return where(minimum_governs, least, under(envelope, V, envelope_shear))


@provision("wind.story_shear", PER_LEVEL, only=above_base, symbol="Vx", label="Wind story shear")
def story_shear(
    force: Force,
    minimum_governs: Flag,
    design_force: Force,
    minimum_force: Force,
    envelope: Flag,
    envelope_shear: Force,
    envelope_minimum: Pressure,
) -> Force:
    """Wind shear in the story below a level, in the worse case for that story."""
    shears = (total_onward(F, "level") for F in (force, design_force, minimum_force))
    return _worse(minimum_governs, shears, envelope, envelope_shear, envelope_minimum)


def _moment_above_levels(
    roof: Term, roof_arm: Term, z: Term, units: Term, center: Term, level: Term
) -> Term:
    """The moment that comes of a roof's force, and of each unit's, acting above their level."""
    on_roof = total(where(roof == 0, absent(), roof * (roof_arm - z)), "level")
    return plus(on_roof, total(units * (center - level), "rooftop_unit"))


@step("wind.envelope_above", PER_LEVEL, clause="")
def envelope_above(
    carries_the_roof: Flag,
    inner_above: Force,
    roof_pressure: Pressure,
    roof_end_pressure: Pressure,
    end_of_roof: Area,
) -> Force:
    """The envelope procedure's force above the eave."""
    end = (roof_end_pressure - roof_pressure) * end_of_roof
    return where(carries_the_roof, inner_above + end, 0)


@step("wind.design_moment_above", "direction", clause="", symbol="Mabove")
def design_moment_above(
    envelope: Flag,
    envelope_above: Force,
    above_the_eave: Force,
    roof_arm: Length,
    z: Elevation,
    rooftop_force: Force,
    unit_center: Length,
    unit_level: Length,
) -> Moment:
    """Moment about their level of the design forces on a sloped roof and on rooftop structures."""
    roof = where(envelope, envelope_above, above_the_eave)
    return _moment_above_levels(roof, roof_arm, z, rooftop_force, unit_center, unit_level)


@step("wind.least_moment_above", "direction", clause="", symbol="Mabove")
def least_moment_above(
    least_above_the_eave: Force,
    roof_arm: Length,
    z: Elevation,
    minimum_pressure: Pressure,
    Af: Face,
    unit_center: Length,
    unit_level: Length,
) -> Moment:
    """Moment about their level of the minimum load on a sloped roof and on rooftop structures."""
    units = minimum_pressure * Af
    return _moment_above_levels(least_above_the_eave, roof_arm, z, units, unit_center, unit_level)


@provision(
    "wind.overturning", "direction", summary=True, symbol="Mw", label="Wind overturning moment"
)
def overturning(
    force: Force,
    minimum_governs: Flag,
    design_force: Force,
    minimum_force: Force,
    design_moment_above: Moment,
    least_moment_above: Moment,
    z: Elevation,
    envelope: Flag,
    envelope_shear: Force,
    envelope_minimum: Pressure,
) -> Moment:
    """Wind overturning moment about the base, in the worse case."""
    cases = (
        (force, where(minimum_governs, least_moment_above, design_moment_above)),
        (design_force, design_moment_above),
        (minimum_force, least_moment_above),
    )
    moments = (plus(_sum(F * z, z), above) for F, above in cases)
    return _worse(minimum_governs, moments, envelope, envelope_shear, envelope_minimum)


@step("wind.lowest_level", (), clause="", symbol="z")
def lowest_level(z: Elevation, interior: Interior) -> Length:
    """Elevation of the lowest level that the walls load."""
    return smallest(z.unless((z <= 0) | interior, absent()), "level")


@step("wind.ground_area", "direction", clause="", symbol="A")
def ground_area(
    stepped: Flag, own: StoryWidth, B: Width, z: Elevation, lowest_level: Length
) -> Area:
    """The lowest half story's wall."""
    return where(stepped, at_elevation(own, z, lowest_level), B) * lowest_level / 2


@step("wind.ground_force", "direction", clause="")
def ground_force(
    envelope: Flag,
    net_pressure: Pressure,
    inner_pressure: Pressure,
    end_pressure: Pressure,
    b: EndWidth,
    ground_area: Area,
    z: Elevation,
    lowest_level: Length,
) -> Force:
    """Force on the lowest half story, from the design pressures."""
    p = let("p", at_elevation(net_pressure, z, lowest_level), Pressure)
    end = (end_pressure - inner_pressure) * b * lowest_level / 2
    return where(envelope, inner_pressure * ground_area + end, p * ground_area)


@provision("wind.foundation_shear", "direction", symbol="Vf")
def foundation_shear(
    design_shear: Force,
    minimum_shear: Force,
    ground_force: Force,
    minimum_pressure: Pressure,
    ground_area: Area,
    envelope: Flag,
    envelope_shear: Force,
    envelope_minimum: Pressure,
) -> Force:
    """Wind shear on the foundation: the base shear and the lowest half story."""
    return maximum(
        under(envelope, design_shear + ground_force, envelope_shear),
        _as_minimum(minimum_shear + minimum_pressure * ground_area, envelope, envelope_minimum),
    )


@provision("wind.strength_base_shear", "direction", summary=True, symbol="Vu")
def strength_base_shear(strength_factor: Number, base_shear: Force) -> Force:
    """Wind base shear at strength level."""
    return strength_factor * base_shear


@provision("wind.strength_overturning", "direction", symbol="Mu")
def strength_overturning(strength_factor: Number, overturning: Moment) -> Moment:
    """Wind overturning moment at strength level."""
    return strength_factor * overturning
