"""What the codes ask of every building, whatever it is made of, and how the model closes that."""

from checker.plugin import *

from ..seismic.system_names import COLD_FORMED, MASONRY, WOOD
from ..shared import (
    EVERY_BUILDING,
    CaseType,
    Elevation,
    HasFrames,
    HasMembers,
    HasSeismic,
    HasWalls,
    HasWind,
    Systems,
    any_system,
    has_force_rows,
)

INPUTS = [
    InputTable(
        "scope", "closure", "Requirements that the engineer closes", unique=("id",), most_rows=1_000
    ),
    Input("scope.id", Text, "The requirement's id, as the ledger's scope gives it", required=True),
    Input(
        "scope.status",
        Text,
        "Why it is not checked here",
        required=True,
        choices=("by_others", "not_applicable"),
    ),
    Input(
        "scope.text",
        Text,
        "The reason, which the package prints. It never changes a row",
        required=True,
        prose=True,
    ),
]


def beyond_the_model(id: str, title: str, why: str = EVERY_BUILDING) -> object:
    """A requirement of every building, of which a model can show nothing."""

    def applies() -> Applies:
        return Applies(True, why)

    applies.__doc__ = title
    return requirement(id)(applies)


@requirement("building.loads", clause="")
def loads(standard: Annotated[Text, Ref("edition.asce7")]) -> Applies:
    """The design loads and their combinations."""
    return Applies(~known(standard), "no load standard is chosen, so no load is checked").open(
        "an edition of ASCE 7 or the IBC under codes"
    )


@requirement("building.lateral_system", ("frame.strength", "frame.brace_strength"))
def lateral_system(
    frames: HasFrames,
    stories: Number,
    kind: CaseType,
    members: HasMembers,
    walls: HasWalls,
    wind: HasWind,
    seismic: HasSeismic,
) -> Applies:
    """Strength of all the frames and walls that resist wind and earthquake."""
    pushed = count(kind.isin("wind", "seismic", "combination") & has_force_rows(), "case") > 0
    return (
        Applies(True, "every building must carry lateral loads to the ground")
        .omits("forces under wind or earthquake in its members and walls", ~frames & ~pushed)
        .omits("the site's wind", frames & ~wind)
        .omits("the site and the system under seismic", frames & ~seismic)
        .omits(
            "a check that the listed members and walls are all of them", (members | walls) & pushed
        )
        .omits(
            "an analysis of how the frames interact over the height, and of transfer forces",
            when=frames & (stories > 1),
        )
    )


@requirement("building.gravity_system", ("beams.flexure", "beams.shear", "beams.construction"))
def gravity_system(
    columns: Annotated[Flag, Ref("columns")], has_points: Annotated[Flag, Ref("beams.has_points")]
) -> Applies:
    """Strength of all the floor and roof framing, deck, joists and columns."""
    return (
        Applies(True, "every building must carry its gravity loads to the ground")
        .omits("a check of the framing that the model does not list")
        .omits("the moments from eccentric reactions, which a takedown lacks", when=columns)
        .omits(
            "a check of the webs and bracing of {members} under their point loads, and that those"
            " loads are in the supporting girders, the columns and the seismic weight",
            when=count(has_points, "member") > 0,
            members=names(has_points, "member"),
        )
    )


@requirement(
    "building.serviceability",
    ("beams.live_deflection", "beams.total_deflection", "beams.construction_deflection"),
)
def serviceability(composite: Annotated[Flag, Ref("beams.composite")]) -> Applies:
    """Deflection and vibration of floors and roofs."""
    return (
        Applies(True, EVERY_BUILDING)
        .omits("a check of vibration, and of the deflection of what is not a row of beams")
        .omits(
            "an allowance for creep and shrinkage in composite beams", count(composite, "beam") > 0
        )
    )


@requirement("building.basement", "drift.below_base")
def basement(z: Elevation, weight: Annotated[Force, Ref("levels.weight")]) -> Applies:
    """What stands at or below the base: its weight, its drift and the soil against its walls."""
    moves = count(True, "drift_row", by="level") > 0
    below = (z < 0) | ((z == 0) & (surely(weight > 0) | moves))
    why = "the lateral forces leave out {levels}, at or below elevation 0"
    return Applies(count(below, "level") > 0, why, levels=names(below, "level"))


def _material(id: str, systems: list[str], material: str) -> object:
    def applies(systems_used: Systems) -> Applies:
        return Applies(any_system(systems_used, systems), f"the lateral system is of {material}")

    applies.__doc__ = f"Members, connections and seismic detailing of {material}."
    return requirement(id)(applies)


@requirement("building.tsunami")
def tsunami(risk_category: Text) -> Applies:
    """Tsunami loads, in a tsunami design zone."""
    why = "the risk category is {category}, and the model cannot show where the site is"
    return Applies(risk_category.isin("III", "IV"), why, category=risk_category)


@requirement("building.high_rise")
def high_rise(risk_category: Text, h: Length) -> Applies:
    """Structural integrity ties of a high-rise building."""
    why = "the building is {h} high, in risk category {category}"
    tall = risk_category.isin("III", "IV") & (h > 75 * ft)
    return Applies(tall, why, h=h, category=risk_category)


REQUIREMENTS = [
    beyond_the_model(
        "building.load_path", "A continuous load path, with its connections and anchors"
    ),
    beyond_the_model(
        "foundations", "Foundations: bearing, sliding, uplift and ties; soil and water pressure"
    ),
    beyond_the_model(
        "building.flood", "Flood loads, in a flood hazard area", "the model cannot show the site"
    ),
    beyond_the_model(
        "building.ice", "Ice on what is sensitive to it", "the model cannot show such parts"
    ),
    beyond_the_model("building.fire", "Fire resistance of the structure"),
    beyond_the_model("building.documents", "The design loads and data on the drawings"),
    beyond_the_model(
        "building.inspection", "Special inspections, tests and structural observation"
    ),
    beyond_the_model(
        "building.amendments",
        "State and local amendments, and the building code's own to its standards",
        "only the editions under codes are applied",
    ),
    _material("building.wood", WOOD, "wood"),
    _material("building.masonry", MASONRY, "masonry"),
    _material("building.cold_formed", COLD_FORMED, "cold-formed steel"),
]
