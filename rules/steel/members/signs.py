"""Which flange the major-axis moment compresses. Under 2% of the greatest moment is rounding."""

from checker.plugin import *


def _greatest(M: Term, loaded: Term) -> Term:
    found = largest(M.unless(~surely(loaded) | ~known(M), absent()), "combination", empty=0)
    return largest(found, "point", by="member", empty=0)


@step("steel.reverses", "member", clause="")
def reverses(Mx: Moment, Mx_range: Moment, loaded: Flag) -> Flag:
    """Whether the major-axis moment takes both signs."""
    up, down = _greatest(Mx_range + Mx, loaded), _greatest(Mx_range - Mx, loaded)
    return minimum(up, down) > 0.02 * maximum(up, down, 0)


@step("steel.hogs", "member", clause="")
def hogs(Mx: Moment, Mx_range: Moment, loaded: Flag) -> Flag:
    """Whether some combination compresses the bottom flange."""
    up, down = _greatest(Mx_range + Mx, loaded), _greatest(Mx_range - Mx, loaded)
    return down > 0.02 * maximum(up, 0)
