"""The factors of the combinations in which dead load counteracts wind or earthquake."""

from checker.plugin import *

from ..frame import Load
from ..shared import Category, HasSeismic, HasWind, Redundancy, ShortPeriod

Method = Annotated[Text, Ref("steel.method")]
Alternative = Annotated[Flag, Ref("combinations.alternative")]


def _cited(x: Term, method: Term, load: Term) -> Term:
    strength = where(load == "wind", cite(x, "lrfd_wind"), cite(x, "lrfd_seismic"))
    allowable = where(load == "wind", cite(x, "asd_wind"), cite(x, "asd_seismic"))
    return where(method == "lrfd", strength, allowable)


@step("stability.loaded", "load", clause="")
def loaded(wind: HasWind, seismic: HasSeismic, load: Load) -> Flag:
    """Whether the model describes this load."""
    return where(load == "wind", wind, seismic)


def _lateral(factor: Term, load: Term, rho: Term) -> Term:
    return where(load == "seismic", factor * rho, factor)


def _dead(factors: Term, row: Term | str, load: Term, SDS: Term, category: Term) -> Term:
    D = where(load == "seismic", factors[row, "seismic_dead"], factors[row, "dead"])
    lifted = D - factors[row, "vertical"] * 0.2 * SDS
    return where((load == "seismic") & (category != "A"), lifted, D).note(
        "the factors on the dead load and on the {load} load come from different combinations,"
        " which errs on the safe side",
        when=factors.flag(row, "apart", load),
        load=load,
    )


@step("stability.alternative_factor", ("direction", "load"))
def alternative_factor(factors: Table, load: Load, rho: Redundancy) -> Number:
    """Factor on the wind or the earthquake in the alternative allowable stress combinations."""
    return _lateral(factors["alternative", load], load, rho)


@step("stability.alternative_dead", "load")
def alternative_dead(factors: Table, load: Load, SDS: ShortPeriod, category: Category) -> Number:
    """Factor on the dead load in the alternative allowable stress combinations."""
    return _dead(factors, "alternative", load, SDS, category)


@step(
    "stability.load_factor",
    ("direction", "load"),
    symbol="γ",
    label="Load factor on the wind or the earthquake",
)
def load_factor(
    factors: Table,
    method: Method,
    load: Load,
    rho: Redundancy,
    alternative: Alternative,
    alternative_factor: Number,
) -> Number:
    """Factor on the wind or the earthquake."""
    basic = _cited(_lateral(factors[method, load], load, rho), method, load)
    return where(alternative & (method == "asd"), cite(alternative_factor), basic)


@step("stability.dead_factor", "load", symbol="γD", label="Load factor on dead load")
def dead_factor(
    factors: Table,
    method: Method,
    load: Load,
    SDS: ShortPeriod,
    category: Category,
    alternative: Alternative,
    alternative_dead: Number,
) -> Number:
    """Factor on the dead load, less what vertical ground motion takes from it."""
    basic = _dead(factors, method, load, SDS, category)
    return where(alternative & (method == "asd"), cite(alternative_dead), basic)
