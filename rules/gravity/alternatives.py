"""For review: other ways to find gravity loads, some permitted and some not."""

from checker.plugin import *

from . import Tributary


@alternative("gravity.beam_reduction", "gravity.column_reduction", permitted=True)
def floors_unreduced(share: Number) -> Number:
    """Leaving the floor live load unreduced."""
    return term(1)


@alternative("gravity.beam_Lr", "gravity.column_Lr", permitted=True)
def roof_unreduced(Lr: Pressure, Lo: Pressure) -> Pressure:
    """Leaving the roof live load unreduced."""
    return Lo


@alternative("gravity.self_weight")
def weightless(added: Flag) -> Flag:
    """Leaving out the members' self-weight."""
    return term(False)


def _another_use(load: int, use: str) -> object:
    def row(Lo: Pressure, use: Text) -> Pressure:
        return where(use == "roof", Lo, load * psf)

    row.__doc__, row.__name__ = f"Taking a live load of {load} psf, from the row for {use}.", use
    return alternative("gravity.Lo")(row)


USES = [
    _another_use(*row)
    for row in ((40, "classrooms and dwellings"), (50, "offices"), (80, "upper corridors"))
]


@alternative("gravity.column_area")
def one_floor(AT: Area, area: Tributary) -> Area:
    """Reducing a column's live load by the area of one floor, and not of all that it carries."""
    return largest(area, "carried", by="column")


@alternative("gravity.column_area")
def with_the_roof(AT: Area, area: Tributary) -> Area:
    """Counting the roof in the tributary area that reduces a column's live load."""
    return total(area, "carried", by="column")


@alternative("beams.from_floor", "beams.from_line")
def fixed_ends(coefficient: Number) -> Number:
    """Taking wL²/12, as for fixed ends, in place of wL²/8."""
    return coefficient * 8 / 12


@alternative("beams.from_floor", "beams.from_line")
def continuous(coefficient: Number) -> Number:
    """Taking wL²/10, as for a continuous beam, in place of wL²/8."""
    return coefficient * 8 / 10


@alternative("beams.delta_live")
def fixed_ends_sag(delta: Size) -> Size:
    """Taking wL⁴/384EI, as for fixed ends, leaving out the 5."""
    return delta / 5


@alternative("beams.delta_live")
def factored_sag(delta: Size) -> Size:
    """Finding the deflection under the factored load 1.6L, and not the service load."""
    return 1.6 * delta


@alternative("beams.delta_live")
def total_sag(delta: Size, delta_dead: Size) -> Size:
    """Finding the deflection under dead and live load, the total, in place of live load."""
    return delta + delta_dead


@alternative("snow.flat")
def on_the_ground(pf: Pressure, pg: Annotated[Pressure, Ref("snow.ground")]) -> Pressure:
    """Taking the ground snow load pg in place of the roof's pf."""
    return pg
