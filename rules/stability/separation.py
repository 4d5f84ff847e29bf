"""The gap to a neighboring structure, across a joint, or to a property line."""

import numpy as np

from checker.plugin import *

from ..shared import (
    Across,
    Adjoins,
    CaseType,
    Edge,
    Elevation,
    Gap,
    Portion,
    Sideways,
    Story,
    Torsional,
)

INPUTS = [
    InputTable(
        "separations",
        "separation_row",
        "Joints, and gaps to other structures or to property lines",
        unique=("name", "level", "direction"),
    ),
    Input("separations.name", Text, "The joint's name", required=True, aliases=("joint",)),
    Input(
        "separations.direction",
        Text,
        "The direction in which the gap closes",
        required=True,
        choices=("x", "y"),
    ),
    Input(
        "separations.gap",
        Size,
        "Its clear width",
        required=True,
        minimum="0 in",
        aliases=("width",),
    ),
    Input(
        "separations.level",
        Text,
        "The highest level that could touch; by default, the top",
        refers="level",
    ),
    Input(
        "separations.adjoins",
        Text,
        "What is on the other side; a twin moves as much as this structure",
        choices=("structure", "twin", "property-line"),
        default="structure",
        obvious=True,
    ),
    Input(
        "separations.neighbor_displacement",
        Size,
        "The other structure's design displacement at that height, with its own Cd/Ie",
        minimum="0 in",
    ),
    Input(
        "separations.neighbor_wind_displacement",
        Size,
        "The other structure's displacement at that height under the service wind",
        minimum="0 in",
    ),
]

Neighbor = Annotated[Size, Ref("separations.neighbor_displacement")]
NeighborInWind = Annotated[Size, Ref("separations.neighbor_wind_displacement")]
OwnLevel = Annotated[Text, Ref("separations.level")]


@rows("joint", "stability")
def joints(
    lookup: Lookup,
    name: Annotated[Text, Ref("separations.name")],
    along: Annotated[Text, Ref("separations.direction")],
    own: OwnLevel,
) -> Rows:
    """Each gap, at its level."""
    places = {label: i for i, label in enumerate(lookup.labels("level"))}
    each = np.arange(lookup.size("separation_row") if places else 0)
    names, directions, levels = (
        lookup.values(x, "separation_row")[each] for x in (name, along, own)
    )
    keys = {
        "separation_row": each,
        "direction": directions == "y",
        "level": np.array([places.get(label, len(places) - 1) for label in levels], int),
    }
    return Rows(len(each), names.tolist(), keys, named_by=("direction", "level"))


@validation("separations.neighbor_displacement")
def only_a_structure_has_one(neighbor: Neighbor, adjoins: Adjoins) -> Require:
    return Require(
        ~given(neighbor) | (adjoins == "structure"),
        "has no use where adjoins is {adjoins}; remove one of the two",
        adjoins=adjoins,
    )


@validation("separations.level")
def above_the_base(own: OwnLevel, z: Elevation) -> Require:
    return Require(
        ~given(own) | (at(z, level=own) > 0),
        "is not above the base; name the highest level that could touch",
    )


@step("stability.delta_M", ("direction", "level"), symbol="δM")
def largest_displacement(
    delta: Annotated[Size, Ref("drift.design_displacement")],
    kind: CaseType,
    sideways: Sideways,
    direction: Text,
) -> Size:
    """Design displacement at the edge of the structure."""
    lacking = missing("drifts under a seismic case along {along}", along=direction)
    return largest(
        delta.unless((kind != "seismic") | sideways, absent()),
        "response",
        by="direction",
        empty=lacking,
    )


@step("stability.delta_M2", "joint", clause="", symbol="δM2")
def other_displacement(delta_M: Size, neighbor: Neighbor, adjoins: Adjoins) -> Size:
    """Design displacement of what is on the other side."""
    return choose((adjoins == "twin", delta_M), (adjoins == "property-line", 0), otherwise=neighbor)


@step("stability.edge_unknown", "direction", clause="")
def edge_unknown(
    torsional: Torsional, edge: Edge, story: Story, kind: CaseType, across: Across
) -> Flag:
    """Whether the building is torsionally irregular, and its drifts at the edge are not given."""
    lacking = (kind == "seismic") & ~across & known(story) & ~known(edge)
    return (count(lacking, ("response", "level"), by="direction") > 0) & torsional


@step("stability.wind_sway", ("direction", "level"), clause="", symbol="δW")
def wind_sway(
    delta: Annotated[Size, Ref("drift.displacement")],
    factor: Annotated[Number, Ref("drift.wind_factor")],
    kind: CaseType,
    sideways: Sideways,
    direction: Text,
) -> Size:
    """Displacement under the service wind."""
    lacking = missing("drifts under a wind case along {along}", along=direction)
    sway = (factor * delta).unless((kind != "wind") | sideways, absent())
    return largest(sway, "response", by="direction", empty=lacking)


def _both_sway(
    neighbor: NeighborInWind, adjoins: Adjoins, kind: CaseType, sideways: Sideways
) -> Flag:
    blown = count((kind == "wind") & ~sideways, "response", by="direction") > 0
    return given(neighbor) | ((adjoins == "twin") & blown)


@check(
    "stability.wind_separation",
    "joint",
    clause="separations.gap",
    authority="project",
    only=_both_sway,
    label="Separation under wind",
    sides=("required", "provided"),
)
def separation_under_wind(
    delta_1: Annotated[Size, Ref("stability.wind_sway")], neighbor: NeighborInWind, gap: Gap
) -> Limit:
    """The gap is wide enough under wind, for which no edition has a rule."""
    delta_2 = let("delta_2", where(given(neighbor), neighbor, delta_1), Size)
    rule = Limit(demand=sqrt(delta_1**2 + delta_2**2), limit=gap)
    return rule.note("the rule for earthquake is borrowed: the code sets no gap for wind")


@caveat("stability.wind_separation")
def podium_sways_too(rule: Limit, kind: CaseType, portion: Portion) -> Limit:
    """A wind case on the upper portion leaves out the podium's sway."""
    upper = count((kind == "wind") & (portion == "upper"), "case") > 0
    return rule.omits("the podium's own sway under wind", upper)


@plausibility("separations.neighbor_displacement")
def a_neighbor_moves(neighbor: Neighbor, name: Annotated[Text, Ref("separations.name")]) -> Require:
    text = "is zero at {name}, and no structure stands still in an earthquake; check it"
    return Require(neighbor > 0, text, name=name)
