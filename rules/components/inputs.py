"""The table of components."""

from checker.plugin import *

TYPES = (
    "partition",
    "tall-partition",
    "plain-masonry-partition",
    "parapet",
    "braced-parapet",
    "chimney",
    "braced-chimney",
    "wall-panel",
    "wall-panel-fastener",
    "veneer",
    "brittle-veneer",
    "ceiling",
    "cabinet",
    "laboratory-equipment",
    "ornament",
    "sign",
    "egress-stair",
    "egress-stair-fastener",
    "air-side-hvac",
    "wet-side-hvac",
    "air-cooler",
    "pump",
    "elevator",
    "generator",
    "switchgear",
    "light-fixture",
    "other-equipment",
    "neoprene-isolated",
    "spring-isolated",
    "welded-b31-piping",
)


def _coefficient(name: str, doc: str, least: float, most: float) -> Input:
    hint = "take it from the edition's table of components, or give type"
    return Input(f"components.{name}", Number, doc, minimum=least, maximum=most, hint=hint)


INPUTS = [
    InputTable("components", "component", "Nonstructural components", key="name", most_rows=20_000),
    Input("components.name", Text, "The component's name", required=True, aliases=("component",)),
    Input(
        "components.weight",
        Force,
        "Operating weight",
        required=True,
        above="0 kip",
        aliases=("wp", "operating weight"),
        symbol="Wp",
    ),
    Input(
        "components.elevation",
        Length,
        "Height of its attachment above the base",
        required=True,
        aliases=("z",),
        symbol="z",
    ),
    Input("components.type", Text, "Its row of the edition's table of components", choices=TYPES),
    _coefficient("ap", "Amplification factor, before ASCE 7-22", 1, 2.5),
    _coefficient("Rp", "Response modification factor, before ASCE 7-22", 1, 12),
    _coefficient("CAR", "Resonance ductility factor, in ASCE 7-22", 1, 4),
    _coefficient("Rpo", "Strength factor, in ASCE 7-22", 1, 3),
    _coefficient("Omega0p", "Overstrength factor for anchors in concrete or masonry", 1, 3),
    Input(
        "components.Ip",
        Number,
        "Importance factor, 1 or 1.5; by default, 1.5 in risk category IV and otherwise 1",
    ),
    Input(
        "components.capacity",
        Force,
        "Horizontal force that its anchorage can take, beside the weight and the vertical seismic"
        " force, by the model's design method",
        minimum="0 kip",
    ),
    Input(
        "components.anchored_in",
        Text,
        "What its anchors are set in",
        choices=("concrete", "masonry", "steel", "wood"),
    ),
    Input(
        "components.ductile",
        Flag,
        "Yielding steel governs its anchors in concrete or masonry",
        default=False,
        obvious=True,
    ),
    Input(
        "components.snubber_gap",
        Size,
        "Clearance to the restraints of a component on vibration isolators",
        minimum="0 in",
    ),
    Input(
        "components.exempt",
        Flag,
        "Claims an exemption, and declares the attachment, the flexible connections and the"
        " mounting height that it asks for",
        default=False,
        obvious=True,
    ),
    Input(
        "components.discipline",
        Text,
        "Its kind, for an exemption; by default, that of its type",
        choices=("architectural", "parapet", "mechanical", "electrical"),
    ),
]

StatedIp = Annotated[Number, Ref("components.Ip", stated=True)]


@validation("components.Ip")
def one_of_two(Ip: StatedIp) -> Require:
    return Require((Ip == 1) | (Ip == 1.5), "is 1 or 1.5; it is not the building's Ie")
