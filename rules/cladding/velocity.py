"""The velocity pressures on cladding, in the exposure that gives the most."""

from checker.plugin import *

from ..cladding import Height
from ..shared import Elevation, Parapet, severest
from ..wind.exposure import exposed, on_the_feature

RoofPressure = Annotated[Pressure, Ref("wind.qh")]


@step("cladding.least_height", (), clause="", symbol="zmin", label="Least height for Kz")
def least_height(exposure: Text, least_height_in_B: Length) -> Length:
    """The height below which Kz does not fall."""
    return where(exposure == "B", least_height_in_B, 15 * ft)


@provision("cladding.qh", (), label="Velocity pressure on cladding")
def at_the_roof(
    qh: RoofPressure,
    Kh: Number,
    h: Length,
    least_height: Length,
    Kg: Number,
    alpha: Number,
    zg: Length,
    exposure_varies: Flag,
) -> Pressure:
    """Velocity pressure on cladding, at the mean roof height."""
    held = qh * let("Kz", exposed(h, least_height, Kg, alpha, zg)) / Kh
    return severest(
        where((maximum(h, 15 * ft) < least_height) & (held > qh), held, qh), exposure_varies
    )


def _at_a_height(name: str, per: tuple[str, ...], height: object, symbol: str) -> object:
    @step(name, per, clause="", symbol=symbol, label="Velocity pressure at its height")
    def at_a_height(
        z: Annotated[Length, height],
        qh: RoofPressure,
        Kh: Number,
        Kht: Number,
        least_height: Length,
        Kg: Number,
        alpha: Number,
        zg: Length,
        on_feature: Flag,
        K1: Number,
        K2: Number,
        decay_height: Length,
        exposure_varies: Flag,
    ) -> Pressure:
        """Velocity pressure on cladding, at a height other than the roof's."""
        q = qh * let("Kz", exposed(z, least_height, Kg, alpha, zg)) / Kh
        Kzt = let("Kzt", on_the_feature(z, K1, K2, decay_height))
        return severest(where(on_feature, q * Kzt / Kht, q), exposure_varies)

    return at_a_height


@step("cladding.parapet_top", (), clause="", symbol="zp", label="Top of the parapet")
def parapet_top(h: Annotated[Length, Ref("wind.parapet_base")], parapet: Parapet) -> Length:
    """Height of the top of the main roof's parapet."""
    return (h + parapet).unless(parapet <= 0, missing("wind.parapet"))


HEIGHTS = [
    _at_a_height("cladding.q_top", (), Ref("cladding.parapet_top"), "qp"),
    _at_a_height("cladding.qz", ("cladding",), Ref("cladding.elevation"), "qz"),
]


@step("cladding.qp", (), clause="")
def on_the_parapet(q_top: Pressure, qh: Pressure, on_feature: Flag) -> Pressure:
    """Velocity pressure on the parapet. An amendment that raises the roof's raises it too."""
    return where(~on_feature & (qh > q_top), qh, q_top)


@step("cladding.q_wall", (), clause="", symbol="qz", label="Velocity pressure on a tall wall")
def on_any_wall(
    qh: Pressure,
    qz: Annotated[Pressure, Ref("wind.qz")],
    z: Elevation,
    h: Length,
    on_feature: Flag,
    exposure_varies: Flag,
) -> Pressure:
    """The most at any height of a wall. On a hill, that may be below the roof."""
    below = largest(severest(qz, exposure_varies).unless(z > h, absent()), "level", empty=0)
    return where(on_feature, maximum(qh, below), qh)


@step("cladding.q", "cladding", clause="", symbol="qz")
def on_the_row(z: Height, qz: Pressure, q_wall: Pressure) -> Pressure:
    """Velocity pressure that pushes on a tall wall."""
    return where(given(z), qz, q_wall)
