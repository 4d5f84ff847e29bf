"""The gap that an earthquake calls for between a structure and what adjoins it."""

from checker.plugin import (
    Annotated,
    Flag,
    Limit,
    Ref,
    Size,
    Term,
    check,
    cite,
    let,
    missing,
    not_applicable,
    not_checked,
    sqrt,
    where,
)

from ..shared import EXEMPT, NO_EDGE, Adjoins, Category, Gap

Own = Annotated[Size, Ref("stability.delta_M")]


Other = Annotated[Size, Ref("stability.delta_M2")]


Twisting = Annotated[Flag, Ref("stability.edge_unknown")]


def _rule(needed: Term, gap: Term, edge_unknown: Term, category: Term) -> Limit:
    return (
        Limit(demand=needed, limit=gap)
        .unless(edge_unknown & (needed <= gap), missing(NO_EDGE))
        .unless(category == "A", not_applicable(EXEMPT))
    )


_NEEDS = "separations, if there is a joint, a neighbor or a property line"


@check("seismic.separation", "joint", needs=_NEEDS, judges="separations")
def separation(
    delta_1: Own, delta_2: Other, gap: Gap, edge_unknown: Twisting, category: Category
) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    both, squares = delta_1 + delta_2, sqrt(delta_1**2 + delta_2**2)
    no_formula = not_checked(
        "this edition asks only that there be no damaging contact: the gap of {gap} is under the"
        " sum of the two displacements, {both}, but meets the {squares} of later editions",
        gap=gap,
        both=let("both", both, Size),
        squares=let("squares", squares, Size),
    )
    rule = _rule(both, gap, edge_unknown, category)
    return rule.unless((gap < both) & (gap >= squares), no_formula)


@check("seismic.separation", "joint", variant="root_sum_square", needs=_NEEDS, judges="separations")
def separation_by_squares(
    delta_1: Own,
    delta_2: Other,
    gap: Gap,
    edge_unknown: Twisting,
    category: Category,
    adjoins: Adjoins,
) -> Limit:
    """The gap is wide enough that the two sides cannot touch."""
    needed = where(
        adjoins == "property-line", cite(delta_1, "setback"), sqrt(delta_1**2 + delta_2**2)
    )
    return _rule(needed, gap, edge_unknown, category)
