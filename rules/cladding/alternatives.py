"""For review: other ways to find the pressures on cladding."""

from checker.plugin import *


@alternative("cladding.GCpi")
def outside_only(GCpi: Number) -> Number:
    """Leaving out the internal pressure (GCpi)."""
    return term(0)
