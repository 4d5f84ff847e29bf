"""The redundancy factor."""

from checker.plugin import *

from ..shared import each_way
from . import ExtremeTorsion
from .system_names import having

SPECIAL_FRAMES = having("special-moment-frame")
StatedRho = Annotated[Number, Ref("seismic.rho", stated=True)]
ExtremeAlong = Annotated[Flag, Ref("irregularity.extreme_along")]

INPUTS = [
    Input("seismic.rho", Number, "Redundancy factor", per="direction", minimum=1, maximum=1.5)
]


def _stated_or_default(rho: Term, category: Term, largest_rho: Term) -> Term:
    severe = category.isin("D", "E", "F")
    default = "seismic.rho is not given, so it is taken as {rho}, the edition's largest"
    stated = "seismic.rho is as stated; see the scope for the layout that allows less than {rho}"
    return rho.assume(stated, severe & (rho < largest_rho), rho=largest_rho).otherwise(
        where(severe, largest_rho.assume(default, rho=largest_rho), 1.0)
    )


def _one_or_largest(rho: Term, category: Term, largest_rho: Term, torsion: Term) -> Term:
    lower = given(rho) & (rho < largest_rho) & category.isin("D", "E", "F")
    between = "seismic.rho is raised to {rho}: this edition has no value between that and 1"
    extreme = "seismic.rho is raised to {rho} for extreme torsional irregularity"
    return choose(
        (lower & (rho > 1), largest_rho.note(between, rho=largest_rho)),
        (lower & torsion, cite(largest_rho, "torsion").note(extreme, rho=largest_rho)),
        otherwise=_stated_or_default(rho, category, largest_rho),
    )


@provision("seismic.rho", "direction")
def redundancy(rho: Number, category: Text, largest_rho: Number) -> Number:
    """Redundancy factor."""
    return _stated_or_default(rho, category, largest_rho)


@provision("seismic.rho", "direction", variant="torsion")
def redundancy_with_torsion(
    rho: Number, category: Text, largest_rho: Number, extreme_torsion: ExtremeTorsion
) -> Number:
    """Redundancy factor, which is the largest under extreme torsion."""
    return _one_or_largest(rho, category, largest_rho, extreme_torsion)


@provision("seismic.rho", "direction", variant="torsion_both_ways")
def redundancy_with_torsion_both_ways(
    rho: Number, category: Text, largest_rho: Number, extreme_along: ExtremeAlong
) -> Number:
    """Redundancy factor, which is the largest under extreme torsion in both directions."""
    return _one_or_largest(rho, category, largest_rho, each_way(extreme_along))


def _special_frames_alone(system: Text, category: Text, rho: StatedRho) -> Flag:
    return given(rho) & surely(system.isin(*SPECIAL_FRAMES) & (category >= "D"))


@check(
    "seismic.rho_limit",
    "direction",
    only=_special_frames_alone,
    label="Redundancy of special moment frames",
    sides=("ρ", "ρmax"),
)
def rho_limit(rho: StatedRho, category: Text) -> Limit:
    """Special moment frames that resist alone are laid out so that ρ is within its limit."""
    return Limit(demand=rho, limit=where(category == "D", 1.25, 1.1))
