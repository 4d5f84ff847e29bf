"""The factors of the combinations in which dead load counteracts wind or earthquake."""

from checker.plugin import *

from ..frame import Load
from ..shared import Category, HasSeismic, HasWind, Redundancy

Method = Annotated[Text, Ref("steel.method")]


def _cited(x: Term, method: Term, load: Term) -> Term:
    strength = where(load == "wind", cite(x, "lrfd_wind"), cite(x, "lrfd_seismic"))
    allowable = where(load == "wind", cite(x, "asd_wind"), cite(x, "asd_seismic"))
    return where(method == "lrfd", strength, allowable)


@step("stability.loaded", "load", clause="")
def loaded(wind: HasWind, seismic: HasSeismic, load: Load) -> Flag:
    """Whether the model describes this load."""
    return where(load == "wind", wind, seismic)


@step("stability.load_factor", ("direction", "load"))
def load_factor(factors: Table, method: Method, load: Load, rho: Redundancy) -> Number:
    """Factor on the wind or the earthquake."""
    factor = factors[method, load]
    return _cited(where(load == "seismic", factor * rho, factor), method, load)


@step("stability.dead_factor", "load")
def dead_factor(
    factors: Table,
    method: Method,
    load: Load,
    SDS: Annotated[Number, Ref("seismic.SDS")],
    category: Category,
) -> Number:
    """Factor on the dead load, less what vertical ground motion takes from it."""
    D = factors[method, "dead"]
    return where((load == "seismic") & (category != "A"), D - factors[method, load] * 0.2 * SDS, D)
