"""Beside a podium, an element has forces only in the lateral cases of its own portion."""

from checker.plugin import *


def of_other_portion(has: Term, portion: Term, over: str) -> Term:
    """Whether a case is for one portion, and the element's forces are in the other's alone."""
    upper, lower = (count(has & (portion == name), over) > 0 for name in ("upper", "lower"))
    return where(portion == "upper", lower & ~upper, (portion == "lower") & upper & ~lower)


def only_from(own: str, has: Term, portion: Term, kind: Term, over: str) -> Term:
    """Whether all of an element's seismic forces are from the cases of this portion."""
    seismic = has & (kind == "seismic")
    return (count(seismic, over) > 0) & (count(seismic & (portion != own), over) == 0)


NOT_HANDED_DOWN = (
    "it is in the podium, and its seismic forces are from the upper portion's cases; give them in"
    " a case with portion: lower, which holds the amplified reactions"
)
NOT_SHAKEN = (
    "it is above the podium, and its seismic forces are from the podium's cases; give them in"
    " the upper portion's"
)


def placed_by_its_cases(x: Term, unplaced: Term, upper: Term, lower: Term) -> Term:
    """Says which portion an element with no level is taken to be of."""
    return x.note(
        "it is taken to stand above the podium, since its seismic forces are from the upper"
        " portion's cases alone",
        unplaced & upper,
    ).note(
        "it is taken to stand in the podium, since its seismic forces are from the podium's cases"
        " alone",
        unplaced & lower,
    )
