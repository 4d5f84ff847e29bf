"""From nominal to available strength."""

from checker.plugin import *


def available(Rn: Term, method: Term, phi: float, omega: float) -> Term:
    """The design strength for LRFD, or the allowable strength for ASD."""
    return where(method == "lrfd", let("φ", phi) * Rn, Rn / let("Ω", omega))
