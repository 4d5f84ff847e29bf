"""The seismic force on a wall out of its plane, and on each of its anchors."""

from checker.plugin import *

from ..shared import Category, Elevation, Importance, ShortPeriod


@provision("anchorage.wall_force", "wall_anchor", symbol="fp", label="Seismic force on a wall")
def wall_force(SDS: ShortPeriod, Ie: Importance, weight: Pressure, category: Category) -> Pressure:
    """Seismic force on a structural wall, out of its plane."""
    exempt = not_applicable("in seismic design category A only the wall's anchors have a force")
    return where(category == "A", exempt, maximum(0.4 * SDS * Ie * weight, 0.1 * weight))


@step("anchorage.area", "wall_anchor", clause="", symbol="At")
def tributary_area(tributary_height: Length, spacing: Length) -> Area:
    """Area of wall that loads one anchor."""
    return tributary_height * spacing


@step("anchorage.Wp", "wall_anchor", clause="")
def tributary_weight(weight: Pressure, area: Area) -> Force:
    """Weight of wall that loads one anchor."""
    return weight * area


@provision("anchorage.force", "wall_anchor", symbol="Fp", label="Seismic force on a wall anchor")
def force_per_length(
    wall_force: Pressure,
    area: Area,
    Wp: Force,
    spacing: Length,
    material: Text,
    flexible: Flag,
    SDS: ShortPeriod,
    Ie: Importance,
    category: Category,
    least_in_category_A: LineLoad,
) -> Force:
    """Seismic force on one anchor of a structural wall, at strength level."""
    heavy, own = material != "other", cite(wall_force * area, "wall")
    least = maximum(own, 400 * lbf / ft * SDS * Ie * spacing, 280 * lbf / ft * spacing)
    amplified = maximum(cite(0.8 * SDS * Ie * Wp, "flexible"), least)
    tied = cite(0.05 * Wp, "tie")
    return choose(
        (
            (category == "A") & heavy,
            maximum(tied, cite(least_in_category_A * spacing, "integrity")),
        ),
        (category == "A", tied),
        (~heavy, own),
        ((category >= "C") & flexible, amplified),
        otherwise=least,
    )


def _by_ka(Fp: Term, ka: Term, Ie: Term, Wp: Term, area: Term, category: Term, *more: Term) -> Term:
    integrity = cite(maximum(0.2 * Wp, 5 * psf * area), "integrity")
    least = (cite(x, "least") for x in (0.2 * ka * Ie * Wp, *more))
    return where(category == "A", integrity, maximum(Fp, *least))


@provision("anchorage.force", "wall_anchor", variant="reduced_below_roof")
def force_reduced_below_roof(
    SDS: ShortPeriod,
    ka: Number,
    Ie: Importance,
    Wp: Force,
    area: Area,
    category: Category,
    height_factor: Number,
) -> Force:
    """Seismic force on one anchor of a structural wall, at strength level."""
    Fp = 0.4 * SDS * ka * Ie * Wp
    return _by_ka(where(height_factor < 1, height_factor * Fp, Fp), ka, Ie, Wp, area, category)


@step("anchorage.height_factor", "wall_anchor", symbol="kz", label="Reduction below the roof")
def height_factor(
    z: Elevation,
    h: Length,
    eave: Length,
    set_back: Flag,
    flexible: Flag,
    idealized: Annotated[Flag, Ref("frame.flexible")],
    overall: Annotated[Text, Ref("diaphragm")],
    own: Annotated[Text, Ref("levels.diaphragm")],
) -> Number:
    """Reduction for anchors below a roof, where no diaphragm is flexible. A setback is a roof."""
    doubtful = (z > 0) & (idealized | ~(given(own) | given(overall)))
    roof = largest(z.unless(z > h, absent()), "level", empty=h)
    allowed = ~flexible & (count(doubtful, "level") == 0) & (z < roof) & (z < eave) & ~set_back
    return where(allowed, (1 + 2 * maximum(z, 0) / h) / 3, 1)


@provision("anchorage.force", "wall_anchor", variant="ka")
def force(
    SDS: ShortPeriod, ka: Number, Ie: Importance, Wp: Force, area: Area, category: Category
) -> Force:
    """Seismic force on one anchor of a structural wall, at strength level.

    The reduction below the roof may not go under the wall's own force, so it gives nothing.
    """
    return _by_ka(0.4 * SDS * ka * Ie * Wp, ka, Ie, Wp, area, category)


@provision("anchorage.force", "wall_anchor", variant="least_pressure")
def force_with_least_pressure(
    SDS: ShortPeriod, ka: Number, Ie: Importance, Wp: Force, area: Area, category: Category
) -> Force:
    """Seismic force on one anchor of a structural wall, at strength level."""
    return _by_ka(0.4 * SDS * ka * Ie * Wp, ka, Ie, Wp, area, category, 5 * psf * area)


@step("anchorage.steel_force", "wall_anchor", symbol="Fps", label="Force on the steel parts")
def steel_force(force: Force, category: Category) -> Force:
    """Seismic force on an anchor's steel parts, other than bolts and reinforcement."""
    return where(category >= "C", 1.4 * force, cite(force))
