"""How the wind grows with height, and over a hill."""

from checker.plugin import *

from ..shared import Elevation, HasWind, above_base
from ..wind import if_stated

Shape = Annotated[Text, Ref("wind.topography.shape")]
Side = Annotated[Text, Ref("wind.topography.side")]
Rise = Annotated[Length, Ref("wind.topography.H")]
HalfLength = Annotated[Length, Ref("wind.topography.Lh")]
Distance = Annotated[Length, Ref("wind.topography.x")]
ParapetBase = Annotated[Length, Ref("wind.parapet_base")]
StatedKzt = Annotated[Number, Ref("wind.Kzt", stated=True)]


@step("wind.exposure", (), clause="")
def exposure_category(exposure: Text, terrain: Table) -> Text:
    """Exposure category."""
    dropped = given(exposure) & ~known(terrain[exposure, "alpha"])
    return exposure.unless(
        dropped,
        not_checked(
            "exposure {e} is not in this edition; choose another wind.exposure", e=exposure
        ),
    )


@step("wind.exposure_varies", (), clause="")
def exposure_varies(exposure: Text) -> Flag:
    """Whether the exposure may differ for wind along x and along y."""
    return may_be(at(exposure, direction="x") != at(exposure, direction="y"))


@step("wind.alpha", ())
def power_law_exponent(terrain: Table, exposure: Text) -> Number:
    """Power-law constant of the exposure."""
    return terrain[exposure, "alpha"]


@step("wind.zg", ())
def gradient_height(terrain: Table, exposure: Text) -> Length:
    """Gradient height of the exposure."""
    return terrain[exposure, "zg"] * ft


def exposed(z: Term, least: Term, Kg: Term, alpha: Term, zg: Term) -> Term:
    """Kz at a height, which is taken as no lower than `least`."""
    return Kg * (clip(z, least, zg) / zg) ** (2 / alpha)


def _power_law(z: Term, Kg: Term, alpha: Term, zg: Term, z_limit: Term) -> Term:
    beyond = not_checked("a height of {z} is above the range of Kz; check the elevations", z=z)
    K = exposed(z, 15 * ft, Kg, alpha, zg)
    return K.unless(z > maximum(zg, z_limit), beyond)


def _at_roof(by_level: Term, z: Term, h: Term, between_levels: Term) -> Term:
    """The roof level's own value, so that a value stated for that level carries through."""
    return largest(by_level.unless(z != h, absent()), "level", empty=between_levels)


@provision("wind.Kz", "level", only=above_base)
def exposure_coefficient(
    z: Elevation, Kg: Number, alpha: Number, zg: Length, z_limit: Length
) -> Number:
    """Velocity pressure exposure coefficient."""
    return _power_law(z, Kg, alpha, zg, z_limit)


@provision("wind.Kh", (), label="Exposure coefficient at the roof")
def exposure_coefficient_at_roof(
    Kz: Number, z: Elevation, h: Length, Kg: Number, alpha: Number, zg: Length, z_limit: Length
) -> Number:
    """Velocity pressure exposure coefficient at the roof."""
    return _at_roof(Kz, z, h, _power_law(h, Kg, alpha, zg, z_limit))


@step("wind.parapet_base", (), clause="")
def parapet_base(pitched: Flag, eave: Length, rise: Length, h: Length) -> Length:
    """Height that the main roof's parapet stands on. On a sloped roof it may follow the rake."""
    return where(pitched, eave + rise, h)


@step("wind.Kp", (), label="Exposure coefficient at the parapet")
def exposure_coefficient_at_parapet(
    h: ParapetBase,
    parapet: Length,
    Kh: Number,
    Kg: Number,
    alpha: Number,
    zg: Length,
    z_limit: Length,
) -> Number:
    """Velocity pressure exposure coefficient at the top of the parapet."""
    K = _power_law(h + parapet, Kg, alpha, zg, z_limit)
    return where(Kh > K, Kh, K)


@step("wind.on_feature", (), clause="")
def on_feature(shape: Shape, H: Rise, Lh: HalfLength, x: Distance, side: Side) -> Flag:
    """Whether the model describes a hill, ridge or escarpment."""
    return given(shape) | given(H) | given(Lh) | given(x) | given(side)


@validation("wind.Kzt")
def factor_or_topography(Kzt: StatedKzt, on_feature: Flag) -> Require:
    return Require(~(given(Kzt) & on_feature), "is given beside wind.topography; remove one")


@step("wind.K1", ())
def shape_multiplier(
    speed_up: Table, shape: Shape, exposure: Text, H: Rise, Lh: HalfLength
) -> Number:
    """Multiplier for the feature's shape: nothing where it is too low or too gentle."""
    slight = (H / Lh < 0.2) | (where(exposure.isin("C", "D"), 15, 60) * ft > H)
    return where(slight, 0, speed_up[shape, exposure] * minimum(H / Lh, 0.5))


@step("wind.K2", ())
def distance_multiplier(
    speed_up: Table, shape: Shape, side: Side, x: Distance, H: Rise, Lh: HalfLength
) -> Number:
    """Multiplier for the distance from the crest."""
    mu = let("mu", speed_up[shape, side])
    return maximum(1 - x / (mu * maximum(Lh, 2 * H)), 0)


@step("wind.decay_height", ())
def decay_height(speed_up: Table, shape: Shape, H: Rise, Lh: HalfLength) -> Length:
    """Lh/γ, the height over which the speed-up dies away."""
    return maximum(Lh, 2 * H) / let("gamma", speed_up[shape, "gamma"])


def on_the_feature(z: Term, K1: Term, K2: Term, decay: Term) -> Term:
    """Kzt at a height over a hill, a ridge or an escarpment."""
    K3 = let("K3", exp(-z / decay))
    return (1 + K1 * K2 * K3) ** 2


def _topographic(z: Term, Kzt: Term, on_feature: Term, K1: Term, K2: Term, decay: Term) -> Term:
    stated = where(given(Kzt), criterion(Kzt, "wind.Kzt"), Kzt)
    sped_up = on_the_feature(z, K1, K2, decay).assume(
        "the hill or escarpment stands clear of others, and the site is on its upper half"
    )
    return where(on_feature, sped_up, stated)


@provision("wind.Kzt", "level", only=above_base)
def topographic_factor(
    z: Elevation,
    Kzt: StatedKzt,
    on_feature: Flag,
    K1: Number,
    K2: Number,
    decay_height: Length,
    wind: HasWind,
) -> Number:
    """Topographic factor."""
    factor = _topographic(z, Kzt, on_feature, K1, K2, decay_height)
    return if_stated(wind, factor)


@step("wind.Kht", ())
def topographic_factor_at_roof(
    Kzt: Number,
    z: Elevation,
    h: Length,
    stated: StatedKzt,
    on_feature: Flag,
    K1: Number,
    K2: Number,
    decay_height: Length,
) -> Number:
    """Topographic factor at the roof."""
    return _at_roof(Kzt, z, h, _topographic(h, stated, on_feature, K1, K2, decay_height))


@step("wind.Kpt", ())
def topographic_factor_at_parapet(
    h: ParapetBase,
    parapet: Length,
    Kzt: StatedKzt,
    on_feature: Flag,
    K1: Number,
    K2: Number,
    decay_height: Length,
) -> Number:
    """Topographic factor at the top of the parapet."""
    return _topographic(h + parapet, Kzt, on_feature, K1, K2, decay_height)


def pressure_ratio(name: str, per: str | tuple[()], height: str) -> object:
    """Declares the velocity pressure at the height of that name, as a multiple of the roof's."""

    @step(name, per, clause="", symbol="kq", label="Velocity pressure over the roof's")
    def ratio_to_roof(
        z: Annotated[Length, Ref(height)],
        h: Length,
        Kht: Number,
        Kg: Number,
        alpha: Number,
        zg: Length,
        z_limit: Length,
        stated: StatedKzt,
        on_feature: Flag,
        K1: Number,
        K2: Number,
        decay_height: Length,
    ) -> Number:
        """Velocity pressure at another height, over that at the roof."""
        Kz = let("Kz", _power_law(z, Kg, alpha, zg, z_limit))
        Kh = let("Kh", _power_law(h, Kg, alpha, zg, z_limit))
        Kzt = _topographic(z, stated, on_feature, K1, K2, decay_height)
        return where(on_feature, Kz * let("Kzt", Kzt) / (Kh * Kht), Kz / Kh)

    return ratio_to_roof
