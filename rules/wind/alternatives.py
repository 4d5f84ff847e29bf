"""For review: other ways to find the wind, some permitted and some not."""

from checker.plugin import *

from ..shared import Elevation, Interior, StoryWidth, Width

_LOADS = ("wind.", "frame.", "drift.wind", "stability.", "diaphragms.", "cladding.")
LEVELS = [
    LoadLevel(words, factor, _LOADS, {"load": "wind"})
    for words, factor in (
        ("taking 0.6W, the wind at the allowable-stress (ASD) or service level", 0.6),
        ("applying the load factor of 1.6 to the wind (1.6W)", 1.6),
        ("dividing the wind by 1.6, from strength level to service level", 1 / 1.6),
        ("dividing the wind by 0.6, from the allowable-stress level to strength level", 1 / 0.6),
    )
]


def _tabulated(z: Term, Kg: Term, alpha: Term, zg: Term) -> tuple[Term, Term, Term]:
    """The table's Kz at the heights below and above, and the share of the way between them."""
    z = maximum(z / ft, 15)
    step = choose((z < 30, 5), (z < 100, 10), (z < 200, 20), otherwise=50)
    low = floor(z / step + 1e-9) * step
    below, above = (
        floor(100 * Kg * (x * ft / zg) ** (2 / alpha) + 0.5) / 100 for x in (low, low + step)
    )
    return below, where(z == low, below, above), (z - low) / step


def _from_the_table(value: str, height: str) -> list[object]:
    z_of = Ref(height)

    @alternative(value, permitted=True)
    def between(
        K: Number, z: Annotated[Length, z_of], Kg: Number, alpha: Number, zg: Length
    ) -> Number:
        """Reading Kz from the table."""
        below, above, share = _tabulated(z, Kg, alpha, zg)
        return below + (above - below) * share

    @alternative(value)
    def lower(
        K: Number, z: Annotated[Length, z_of], Kg: Number, alpha: Number, zg: Length
    ) -> Number:
        """Reading Kz from the table's row for the next lower height, with no interpolation."""
        return _tabulated(z, Kg, alpha, zg)[0]

    @alternative(value)
    def higher(
        K: Number, z: Annotated[Length, z_of], Kg: Number, alpha: Number, zg: Length
    ) -> Number:
        """Reading Kz from the table's row for the next height above, with no interpolation."""
        return _tabulated(z, Kg, alpha, zg)[1]

    return [between, lower, higher]


TABLES = [
    *_from_the_table("wind.Kz", "levels.elevation"),
    *_from_the_table("wind.Kh", "building.h"),
]


@alternative("wind.Kz")
def at_mid_height(K: Number, z: Elevation, story_height: Length, alpha: Number) -> Number:
    """Finding Kz at the mid-height of the story below, and not at the level."""
    return K * (maximum(z - story_height / 2, 15 * ft) / maximum(z, 15 * ft)) ** (2 / alpha)


@alternative("wind.Kz")
def at_story_height(K: Number, z: Elevation, story_height: Length, alpha: Number) -> Number:
    """Taking each story's height in place of its level's elevation, for Kz."""
    return K * (maximum(story_height, 15 * ft) / maximum(z, 15 * ft)) ** (2 / alpha)


@alternative("wind.Kh")
def at_the_parapet(K: Number, h: Length, parapet: Length, alpha: Number) -> Number:
    """Taking the height to the top of the parapet in place of the mean roof height h."""
    return K * (maximum(h + parapet, 15 * ft) / maximum(h, 15 * ft)) ** (2 / alpha)


@alternative("wind.Kz", "wind.Kh")
def for_cladding(K: Number, exposure: Text) -> Number:
    """Reading Kz from the column for cladding (case 1), which is at least 0.70 in exposure B."""
    return where(exposure == "B", maximum(K, 0.7), K)


@alternative("wind.K1")
def on_level_ground(K1: Number) -> Number:
    """Leaving out the topographic factor (Kzt)."""
    return term(0)


@alternative("wind.minimum_force")
def no_minimum(F: Force) -> Force:
    """Ignoring the minimum wind load."""
    return 0 * F


@alternative("wind.Ke", permitted=True)
def at_sea_level(Ke: Number) -> Number:
    """Taking Ke as 1."""
    return maximum(Ke, 1)


def _rigid(flexible: Flag) -> Flag:
    return ~flexible


@alternative("wind.G", permitted=_rigid)
def flat_gust(G: Number) -> Number:
    """Taking the gust-effect factor G as 0.85, as for a rigid building."""
    return term(0.85)


@alternative("wind.G", permitted=_rigid)
def rigid_gust(G: Number, G_rigid: Number) -> Number:
    """Finding the gust-effect factor G by the formula for a rigid building."""
    return G_rigid


@alternative("wind.speed")
def nominal_speed(V: Speed, strength_factor: Number) -> Speed:
    """Taking the nominal wind speed of 90 mph, from the older service-level maps."""
    return where(strength_factor == 1, 90 * mph, V)


@alternative("wind.speed")
def ultimate_speed(V: Speed, strength_factor: Number) -> Speed:
    """Taking the ultimate wind speed of 115 mph, from the later strength-level maps."""
    return where(strength_factor > 1, 115 * mph, V)


@alternative("wind.Cp_leeward", "wind.Cp_story")
def side_wall(Cp: Number) -> Number:
    """Taking the side wall's Cp of -0.7 for the leeward wall."""
    return term(-0.7)


@alternative("wind.windward_pressure")
def with_suction_inside(p: Pressure, internal_pressure: Pressure) -> Pressure:
    """Adding the internal pressure (GCpi), which cancels between the walls."""
    return p + largest(internal_pressure, "internal")


@alternative("wind.leeward_pressure")
def with_pressure_inside(p: Pressure, internal_pressure: Pressure) -> Pressure:
    """Adding the internal pressure (GCpi), which cancels between the walls."""
    return p - largest(internal_pressure, "internal")


@alternative("wind.net_pressure")
def with_one_side(p: Pressure, internal_pressure: Pressure) -> Pressure:
    """Adding the internal pressure (GCpi) once, although it cancels between the walls."""
    return p + largest(internal_pressure, "internal")


@alternative("wind.wall_area")
def story_below(A: Area, wall_height: Length, B: StoryWidth, interior: Interior) -> Area:
    """Giving each level the whole story below it as its tributary height."""
    return where(interior, A, B * wall_height)


@alternative("wind.wall_area")
def half_story(A: Area, upper_area: Area) -> Area:
    """Leaving out the half story above each level from its tributary height."""
    return A - upper_area


@alternative("wind.wall_area")
def to_the_ground(A: Area, z: Elevation, lowest_level: Length, ground_area: Area) -> Area:
    """Counting the lowest half story, whose wind goes straight to the ground."""
    return where(z == lowest_level, A + ground_area, A)


@alternative("wind.base_shear")
def at_the_foundation(V: Force, foundation_shear: Force) -> Force:
    """Taking the foundation shear, which counts the lowest half story, for the base shear."""
    return foundation_shear


@alternative("wind.GCr")
def for_uplift(GCr: Number) -> Number:
    """Taking the GCr of 1.5, which is for uplift, for the lateral force."""
    return term(1.5)


@alternative("wind.eccentricity")
def as_for_earthquake(e: Length, B: Width) -> Length:
    """Taking 5% of the width, as for earthquake, in place of 15%."""
    return 0.05 * B
