"""The gap that an earthquake calls for between a structure and what adjoins it."""

from checker.plugin import *

from ..shared import EXEMPT, NO_EDGE, Adjoins, Category, Gap

Own = Annotated[Size, Ref("stability.delta_M")]


Other = Annotated[Size, Ref("stability.delta_M2")]


_NEEDS = "separations, if there is a joint, a neighbor or a property line"


@check("seismic.separation", "joint", needs=_NEEDS, judges="separations")
def separation(delta_1: Own, delta_2: Other, gap: Gap) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    return Limit(demand=delta_1 + delta_2, limit=gap)


@caveat("seismic.separation", variant="")
def no_formula(rule: Limit, delta_1: Own, delta_2: Other) -> Limit:
    """An edition with no formula may be met by a gap under the sum of the displacements."""
    squares = sqrt(delta_1**2 + delta_2**2)
    unsettled = not_checked(
        "this edition asks only that there be no damaging contact: the gap of {gap} is under the"
        " sum of the two displacements, {both}, but meets the {squares} of later editions",
        gap=rule.limit,
        both=let("both", rule.demand, Size),
        squares=let("squares", squares, Size),
    )
    return rule.unless(~rule.passes & (rule.limit >= squares), unsettled)


@check("seismic.separation", "joint", variant="root_sum_square", needs=_NEEDS, judges="separations")
def separation_by_squares(delta_1: Own, delta_2: Other, gap: Gap, adjoins: Adjoins) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    squares = sqrt(delta_1**2 + delta_2**2)
    return Limit(where(adjoins == "property-line", cite(delta_1, "setback"), squares), gap)


@caveat("seismic.separation")
def edge_unknown(
    rule: Limit, edge_unknown: Annotated[Flag, Ref("stability.edge_unknown")], category: Category
) -> Limit:
    """A pass at the center does not clear a building that twists. Category A is exempt."""
    exempt = not_applicable(EXEMPT)
    return rule.unless(edge_unknown & rule.passes, missing(NO_EDGE)).unless(category == "A", exempt)
