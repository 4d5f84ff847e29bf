"""What the codes for existing buildings ask of an alteration."""

from checker.plugin import *

from . import CHECK, Altered

Edition = Annotated[Text, Ref("edition.iebc")]
_WHY = "the building is altered"


@requirement("existing.basis", clause="")
def first_built(altered: Altered, edition: Edition) -> Applies:
    """The building as first built, against which an alteration is judged."""
    why = "a code for existing buildings is chosen, but every element is judged as new work"
    return Applies(known(edition) & ~altered, why).open(
        "existing.basis, naming the basis that describes the building as first built"
    )


@requirement("existing.gravity_elements", "existing.gravity")
def gravity_elements(altered: Altered) -> Applies:
    """Existing elements that carry gravity load: the 5% test."""
    return Applies(altered, _WHY).omits(
        "the same test for the slabs, connections, footings and members that the model leaves out,"
        " and for drifted snow"
    )


@requirement("existing.lateral_elements", "existing.lateral")
def lateral_elements(altered: Altered) -> Applies:
    """Existing elements that resist wind and earthquake: the 10% test."""
    return Applies(altered, _WHY).omits(
        "the same test for the connections, foundations and elements that have no capacity in the"
        " model"
    )


@requirement("existing.occupancy")
def occupancy(altered: Altered, risk_raised: Flag) -> Applies:
    """A change of occupancy: the new use's live load, and the loads of a higher risk category."""
    why = where(
        count(risk_raised, CHECK) > 0,
        "the risk category is higher than it was, so no element has an allowance for wind, snow or"
        " earthquake",
        "the model cannot show whether the alteration changes the occupancy",
    )
    return Applies(altered, "{why}", why=why)


@requirement("existing.substantial")
def substantial(altered: Altered) -> Applies:
    """A substantial structural alteration, under which the whole lateral system must comply."""
    return Applies(
        altered,
        "the model cannot show whether the elements altered within five years support over 30% of"
        " the floor and roof area. If they do, the 10% allowance may not hold",
    )


@requirement("existing.major_work")
def major_work(altered: Altered) -> Applies:
    """Parapets, wall anchors and diaphragms, in reroofing or in work on over half the area."""
    return Applies(altered, "the model cannot show the extent of the work")


@requirement("existing.addition")
def addition(altered: Altered) -> Applies:
    """An addition, and its tie to the existing structure."""
    return Applies(altered, "the model cannot show whether the work adds floor area or height")
