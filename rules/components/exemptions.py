"""The components that the code exempts, and those too heavy to be components."""

from checker.plugin import *

from ..shared import BuildingWeight, Category


@step("components.excused", "component", label="Exemption")
def excused(
    exempt: Flag,
    discipline: Text,
    type: Text,
    types: Table,
    category: Category,
    Ip: Number,
    weight: Force,
) -> Flag:
    """Whether the model claims an exemption that the category, Ip and the weight allow."""
    kind = discipline.otherwise(types.text(type, "discipline"))
    equipment = kind.isin("mechanical", "electrical")
    allowed = choose(
        (category == "B", equipment | ((kind == "architectural") & (Ip == 1))),
        (category == "C", equipment & (Ip == 1)),
        otherwise=equipment & (Ip == 1) & (weight <= 400 * lbf),
    )
    return exempt & surely(allowed)


@step("components.heavy", "component", label="Weight limit of a component")
def heavy(weight: Force, W: BuildingWeight, heavy_share: Number) -> Flag:
    """Whether a component weighs enough to change how the structure responds."""
    return surely(weight >= heavy_share * W)


@step("components.Wp", "component", clause="")
def covered_weight(weight: Force, heavy: Flag, heavy_share: Number, category: Category) -> Force:
    """Operating weight of a component that the chapter covers."""
    beyond = not_checked(
        "it weighs {share}% or more of the seismic weight W, so it is designed together with the"
        " structure, as a nonbuilding structure is",
        share=100 * heavy_share,
    )
    exempt = not_applicable("the components of seismic design category A are exempt")
    return where(category == "A", exempt, weight.unless(heavy, beyond))
