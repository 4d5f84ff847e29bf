"""Which flange the major-axis moment compresses. Under 2% of the greatest moment is rounding."""

from checker.plugin import *


def _greatest(M: Term, loaded: Term) -> Term:
    found = largest(M.unless(~surely(loaded) | ~known(M), absent()), "combination", empty=0)
    return largest(found, "point", by="member", empty=0)


@step("steel.sagging", "member", clause="", symbol="Mx,sagging")
def sagging(Mx: Moment, Mx_range: Moment, loaded: Flag) -> Moment:
    """Greatest moment that compresses the top flange."""
    return _greatest(Mx_range + Mx, loaded)


@step("steel.hogging", "member", clause="", symbol="Mx,hogging")
def hogging(Mx: Moment, Mx_range: Moment, loaded: Flag) -> Moment:
    """Greatest moment that compresses the bottom flange."""
    return _greatest(Mx_range - Mx, loaded)


@step("steel.hogs", "member", clause="")
def hogs(sagging: Moment, hogging: Moment) -> Flag:
    """Whether some combination compresses the bottom flange."""
    return hogging > 0.02 * maximum(sagging, 0)


@step("steel.reverses", "member", clause="")
def reverses(hogs: Flag, sagging: Moment, hogging: Moment) -> Flag:
    """Whether the major-axis moment takes both signs."""
    return hogs & (sagging > 0.02 * hogging)
