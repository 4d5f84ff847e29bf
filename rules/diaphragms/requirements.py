"""What the codes ask of diaphragms, and how much of it the model's rows answer."""

from checker.plugin import *

from ..seismic.system_names import COLD_FORMED, WOOD
from ..shared import (
    BY_STORY,
    Elevation,
    HasSeismic,
    HasWind,
    Systems,
    any_system,
    either_way,
    naming,
)
from .checks import (
    DECK_RULES,
    ChordCapacity,
    CollectorCapacity,
    ConnectionCapacity,
    ShearCapacity,
)


@requirement(
    "building.diaphragms", ("irregularity.collectors", *DECK_RULES, "diaphragms.collector")
)
def diaphragms(
    diaphragm: Annotated[Text, Ref("diaphragm")],
    systems: Systems,
    z: Elevation,
    wind: HasWind,
    seismic: HasSeismic,
    shear: ShearCapacity,
    chord: ChordCapacity,
    connection: ConnectionCapacity,
    collector: CollectorCapacity,
    opening: Annotated[Length, Ref("diaphragms.opening")],
) -> Applies:
    """Diaphragms: whether each is rigid; its shear, chords, collectors, openings and transfers."""
    light = ~given(diaphragm) & any_system(systems, [*WOOD, *COLD_FORMED])
    listed, collected = count(True, "deck") > 0, count(True, "collector") > 0
    bare = listed & (z > 0) & either_way(count(True, "deck", by=BY_STORY) == 0)
    found = (
        Applies(True, "the floors and roofs carry lateral load to the frames and walls")
        .omits("diaphragms, with a row for each level and direction", ~listed)
        .omits("the key diaphragm: a light frame's is seldom as rigid as the default", light)
        .omits("a check that each diaphragm is as rigid or as flexible as it is taken", listed)
        .omits("the site's wind", listed & ~wind)
        .omits("the site and the system under seismic", listed & ~seismic)
        .omits("collectors, wherever a frame is shorter than its diaphragm", listed & ~collected)
        .omits(
            "a check that the listed collectors are all of them, and of their bending", collected
        )
    )
    found = naming(found, "diaphragms in both directions at", bare, "level")
    for needs, lacking in (
        ("diaphragms.shear_capacity for", ~given(shear)),
        ("diaphragms.chord_capacity for", ~given(chord)),
        ("diaphragms.connection_capacity for", ~given(connection)),
        ("a check of the chords and corners at the openings of", opening > 0),
    ):
        found = naming(found, needs, lacking, "deck")
    return naming(found, "collectors.capacity for", ~given(collector), "collector")


@caveat("irregularity.collectors")
def increase_applied(
    rule: Require, connection: ConnectionCapacity, collector: CollectorCapacity
) -> Require:
    """The rows of connections and collectors hold the increase, and the scope names any others."""
    rated = (count(given(connection), "deck") > 0) & (count(given(collector), "collector") > 0)
    return rule.unless(rated, absent())
