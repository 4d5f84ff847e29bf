"""How closely a figure was printed."""

import re
from typing import NamedTuple

from checker.units import Kind
from checker.units.parsing import parse_quantity

_FRACTION = re.compile(r"(?<![\d.,])(\d+) ?/ ?(\d+)(?![\d.,])")
_NUMBER = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?:[, ]\d{3})+(?!\d)|\d+|(?=[.,]\d))"
    r"(?P<mark>[.,](?P<places>\d*))?(?P<power>[eE][-+]?\d+)?"
)
_FEET = re.compile(r"\W*\d+ ?(?:['’′]|ft\.?|feet|foot) ?[-+,]? ?(?=\d)|\W*1 ?[/:] ?(?=\d{3})")
_COARSEST_FRACTION = 4


class Digits(NamedTuple):
    significant: int
    """Without the zeros that end a whole number."""
    zeros: int
    step: float
    """One unit of the last digit that is printed, in base units."""

    def rounding(self, least: int) -> float:
        """Half of the last digit that counts. So many do at least, though they be zeros."""
        return float(
            self.step * 10 ** min(self.zeros, max(self.significant + self.zeros - least, 0)) / 2
        )


def digits_of(typed: str, kind: Kind) -> Digits:
    """The step is found by reading the figure again, with its last digit changed."""
    lead = _FEET.match(typed)
    start = lead.end() if lead else 0
    if found := _FRACTION.search(typed, start):
        parts = max(int(found[2]), _COARSEST_FRACTION)
        count, zeros, others = 2, 0, [f"{k}/{parts}" for k in (1, 2)]
    elif found := _NUMBER.search(typed, start):
        places = found["places"] or ""
        figures = (re.sub(r"\D", "", found["whole"]) + places).lstrip("0")
        count = len(figures if found["mark"] or lead else figures.rstrip("0"))
        zeros, n, power = len(figures) - count, max(int(figures or 0), 2), found["power"] or ""
        others = [f"{k / 10 ** len(places):.{len(places)}f}{power}" for k in (n - 1, n)]
    else:
        return Digits(0, 0, 0.0)
    try:
        a, b = (
            parse_quantity(typed[: found.start()] + x + typed[found.end() :], kind) for x in others
        )
    except ValueError:
        return Digits(count, zeros, 0.0)
    return Digits(count + 2 * bool(lead), zeros, abs(b - a))
