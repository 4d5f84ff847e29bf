"""Pairs an edition's combinations with the lateral cases of an analysis."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

SYMBOLS = {"dead": "D", "live": "L", "roof_live": "Lr", "snow": "S", "wind": "W", "seismic": "E"}
ORTHOGONAL_SHARE = 0.3


class Lateral(NamedTuple):
    """One alternative: a wind or seismic case, or a step of one."""

    name: str
    symbol: str
    direction: str
    portion: str = "whole"


def same_portion(one: str, other: str) -> bool:
    """Beside a podium, a case for the upper portion does not act with one for the lower."""
    return {one, other} != {"upper", "lower"}


class Formed(NamedTuple):
    label: str
    basic: int
    """Its position on the axis `basic_combination`."""
    principal: str = ""
    """The lateral alternative that acts in full."""
    companion: str = ""
    """The seismic alternative at right angles, which acts with `share`."""
    share: float = 0.0
    direction: str = ""
    overstrength: bool = False


def _with_lateral(
    label: str, basic: int, load: Lateral, factor: float, others: Sequence[Lateral]
) -> Iterator[Formed]:
    label = f"{label}({load.name})"
    across = [o for o in others if o.symbol == "E" and o.direction not in ("", load.direction)]
    across = [o for o in across if same_portion(o.portion, load.portion)]
    if load.symbol == "W" or not across:
        yield Formed(label, basic, load.name, direction=load.direction)
        return
    for other in across:
        for share in (ORTHOGONAL_SHARE, -ORTHOGONAL_SHARE):
            term = f"{'-' if share * factor < 0 else '+'} {abs(share * factor):.4g}E({other.name})"
            yield Formed(f"{label} {term}", basic, load.name, other.name, share)


def fewest_formed(laterals: Sequence[Lateral], orthogonal: bool) -> int:
    """How many combinations there are at least, found without forming them."""
    x, y = (sum((a.symbol, a.direction) == ("E", axis) for a in laterals) for axis in "xy")
    return max(len(laterals), 2 * x * y * orthogonal)


def form(
    basics: Mapping[int, tuple[str, Mapping[str, float]]],
    gravity: Collection[str],
    laterals: Sequence[Lateral],
    *,
    orthogonal: bool = False,
    overstrength: bool = False,
) -> list[Formed]:
    """Each basic combination whose variable loads all exist, once for each lateral alternative.

    `basics` holds each one's label and factors, and `gravity` the symbols of the loads that exist.
    """
    formed: list[Formed] = []
    for basic, (label, factors) in basics.items():
        if any(factors[symbol] and symbol not in gravity for symbol in ("L", "Lr", "S")):
            continue
        if not factors["W"] and not factors["E"]:
            formed.append(Formed(label, basic))
        for load in laterals:
            if factor := factors[load.symbol]:
                formed += _with_lateral(label, basic, load, factor, laterals if orthogonal else ())
    if overstrength:
        formed += [
            each._replace(label=each.label.replace("E(", "Em("), overstrength=True)
            for each in formed
            if basics[each.basic][1]["E"]
        ]
    return formed
