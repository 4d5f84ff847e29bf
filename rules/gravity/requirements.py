"""What the codes ask about dead, live and rain loads."""

from checker.plugin import *

from ..building.requirements import beyond_the_model
from ..shared import EVERY_BUILDING, naming
from . import HasPointLoads


@requirement("gravity.live_loads", ("gravity.live_load", "gravity.partitions"))
def live_loads(use: Text, live: Pressure, Lo: Pressure, is_Lr: Flag) -> Applies:
    """Uniform live loads and partitions, for each use of the floors and roofs."""
    heavy = surely(is_Lr & (Lo > 20 * psf))
    found = Applies(True, EVERY_BUILDING)
    for needs, lacking in (
        ("the design live load of", ~given(live)),
        ("the authority's approval of the live load of", use == "other"),
        ("a check that no occupancy causes the roof live load of", heavy),
    ):
        found = naming(found, needs, lacking, "area_load")
    return found


@requirement("gravity.rain", omitted_by="beams.flexure")
def rain() -> Applies:
    """Rain on the roof with its drains blocked, and ponding."""
    return Applies(True, "every roof needs it").open("a check of roofs under rain and ponding")


REQUIREMENTS = [
    beyond_the_model(
        "gravity.dead_loads",
        "Dead loads against the materials, and any fluid or self-straining loads",
        "the loads are taken as the model states them",
    ),
]


@requirement("gravity.other_live_loads")
def other_live_loads(point_loads: HasPointLoads) -> Applies:
    """Patterned and concentrated live loads; guards, vehicles, impact, cranes and panels."""
    given_loads = where(point_loads, "uniform loads and point_loads", "uniform loads")
    return Applies(True, "the model gives {loads} only", loads=given_loads)
