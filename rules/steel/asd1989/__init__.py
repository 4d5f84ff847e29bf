"""The 1989 specification's allowable stresses, reported as allowable forces and moments.

Its formulas are empirical, with stresses in ksi.
"""

from checker.plugin import *


def root(stress: Term, symbol: str = "√Fy") -> Term:
    return let(symbol, sqrt(stress / ksi))


def allowable(strength: Term, method: Term) -> Term:
    reason = (
        "the 1989 specification has no LRFD: set steel.method to asd and give service loads, "
        "or choose an edition of AISC 360"
    )
    return where(method == "asd", strength, not_checked(reason))
