"""A component's anchorage against its stated capacity, and what that leaves out."""

from checker.plugin import *

from ..shared import BuildingWeight, Category, Elevation, HasWind, Shaken
from ..stability.capacities import other_method
from ..stability.factors import Method

OnEarthquake = Annotated[Number, Ref("anchorage.seismic_factor")]


def _judged(capacity: Force, exempt: Flag) -> Flag:
    return given(capacity) | exempt


@check(
    "components.anchorage",
    "component",
    judges="components",
    decisive=True,
    only=_judged,
    label="Anchorage of a component",
    sides=("factored force", "capacity"),
)
def anchorage(factor: OnEarthquake, anchor_force: Force, capacity: Force) -> Limit:
    """The seismic force on a component is within the stated capacity of its anchorage."""
    return Limit(demand=factor * cite(anchor_force), limit=capacity)


@caveat("components.anchorage")
def claimed(rule: Limit, exempt: Flag, excused: Flag, category: Category) -> Limit:
    """An exemption is taken only where the model claims it and the code allows it."""
    granted = not_applicable(
        "components.exempt claims an exemption, which category {category} allows for it",
        category=category,
    )
    refused = (
        "components.exempt is not applied: category {category} has no exemption for this"
        " discipline, Ip and weight, or components.discipline is not given"
    )
    rule = rule.note(refused, exempt & ~excused & (category != "A"), category=category)
    return rule.unless(excused & (category != "A"), granted)


@caveat("components.anchorage")
def beside_the_force(
    rule: Limit,
    vertical_force: Force,
    anchored_in: Text,
    W: BuildingWeight,
    wind: HasWind,
    elevation: Length,
    eave: Length,
    set_back: Flag,
    z: Elevation,
) -> Limit:
    """The capacity must allow for the vertical force, and the anchors' material matters."""
    lowest_roof = minimum(eave, smallest(z.unless(~set_back, absent()), "level", empty=eave))
    vertical = "the capacity is taken to hold with a vertical force of {Fpv}, up or down"
    unsaid = "the force has no increase for anchors in concrete or masonry; if it has such anchors,"
    return (
        rule.note(vertical, Fpv=vertical_force)
        .note(unsaid + " give components.anchored_in", ~given(anchored_in))
        .omits("components.anchored_in", ~given(anchored_in))
        .omits("levels.weight, to show that no component is too heavy to be one", ~known(W))
        .omits(
            "a check of the components on the roof under wind",
            wind & surely(elevation >= lowest_roof),
        )
    )


@caveat("components.anchorage")
def by_method(
    rule: Limit, method: Method, then: Annotated[Text, Ref("steel.method", beside="components")]
) -> Limit:
    """A design strength is not an allowable one."""
    return other_method(rule, "components.capacity", term(True), method, then)


@requirement("seismic.components", "components.anchorage")
def components(
    shaken: Shaken,
    category: Category,
    capacity: Annotated[Force, Ref("components.capacity")],
    exempt: Annotated[Flag, Ref("components.exempt")],
) -> Applies:
    """Nonstructural components and their anchorage."""
    listed, bare = count(True, "component") > 0, ~given(capacity) & ~exempt
    why = "the design category is {category}"
    return (
        Applies(shaken & (category >= "B"), why, category=category)
        .omits("components, each with its weight, elevation, type and capacity", ~listed)
        .omits(
            "components.capacity for {names}",
            count(bare, "component") > 0,
            names=names(bare, "component"),
        )
        .omits(
            "a check that the listed components are all of them, and of their own strength and"
            " their room to move with the story drift",
            listed,
        )
    )
