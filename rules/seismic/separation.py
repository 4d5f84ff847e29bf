"""The gap that an earthquake calls for between a structure and what adjoins it."""

from checker.plugin import *

from ..shared import EXEMPT, NO_EDGE, Adjoins, Category, Gap

Own = Annotated[Size, Ref("stability.delta_M")]


Other = Annotated[Size, Ref("stability.delta_M2")]


_NEEDS = "separations, if there is a joint, a neighbor or a property line"


@check(
    "seismic.separation",
    "joint",
    needs=_NEEDS,
    judges="separations",
    label="Seismic separation",
    sides=("required", "provided"),
)
def separation(delta_1: Own, delta_2: Other, gap: Gap) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    return Limit(demand=delta_1 + delta_2, limit=gap)


@step("seismic.contact_gap", "joint")
def contact_gap(delta_1: Own, delta_2: Other) -> Size:
    """Gap at which the two sides cannot touch."""
    return delta_1 + delta_2


@step("seismic.by_formula", (), clause="")
def by_formula(category: Category, formula_from_category: Text) -> Flag:
    """Whether the edition's formula for the gap holds in this design category."""
    return ~known(formula_from_category) | (category >= formula_from_category)


@check("seismic.separation", "joint", variant="root_sum_square", needs=_NEEDS, judges="separations")
def separation_by_squares(
    delta_1: Own, delta_2: Other, gap: Gap, adjoins: Adjoins, by_formula: Flag, contact_gap: Size
) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    squares = sqrt(delta_1**2 + delta_2**2)
    found = where(adjoins == "property-line", cite(delta_1, "setback"), squares)
    return Limit(where(by_formula, found, cite(contact_gap)), gap)


@caveat("seismic.separation")
def no_formula(rule: Limit, delta_1: Own, delta_2: Other) -> Limit:
    """Where there is no formula, a gap under the sum of the displacements may do."""
    squares = sqrt(delta_1**2 + delta_2**2)
    unsettled = not_checked(
        "this edition asks only that there be no damaging contact: the gap of {gap} is under the"
        " sum of the two displacements, {both}, but meets the {squares} of later editions",
        gap=rule.limit,
        both=let("both", rule.demand, Size),
        squares=let("squares", squares, Size),
    )
    return rule.unless(~rule.passes & (rule.limit >= squares), unsettled)


@caveat("seismic.separation")
def edge_unknown(
    rule: Limit,
    edge_unknown: Annotated[Flag, Ref("stability.edge_unknown")],
    with_Ax: Annotated[Number, Ref("drift.with_Ax")],
    category: Category,
) -> Limit:
    """A pass at the center, or without Ax, does not clear a building that twists."""
    grown = largest(largest(with_Ax, "level", empty=1), "response", by="direction", empty=1)
    amplified = missing("drifts with accidental torsion multiplied by Ax, and cases.Ax")
    return (
        rule.unless(edge_unknown & rule.passes, missing(NO_EDGE))
        .unless(rule.passes & (grown * rule.demand > rule.limit), amplified)
        .unless(category == "A", not_applicable(EXEMPT))
    )


@caveat("seismic.separation")
def displacement_short(
    rule: Limit, unscaled: Annotated[Flag, Ref("drift.unscaled")], in_stages: Flag
) -> Limit:
    """A spectrum may need scaling, and in two stages the podium moves beneath the upper portion."""
    gap = missing("cases.base_shear of each spectrum, whose displacements may need scaling")
    bare = count(unscaled, "response", by="direction") > 0
    return rule.unless(bare & rule.passes, gap).omits(
        "the podium's own displacement, which adds to the upper portion's", in_stages
    )


@caveat("seismic.separation")
def no_setback(
    rule: Limit, adjoins: Adjoins, category: Category, setback_from_category: Text
) -> Limit:
    """The older editions set a building back from its property line in categories D to F only."""
    free = (adjoins == "property-line") & surely(category < setback_from_category)
    exempt = not_applicable("this edition asks for no setback in categories B and C")
    return rule.unless(free & may_be(~rule.passes), exempt)
