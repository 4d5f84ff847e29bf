"""How the braces of a frame line load its beams and columns, each beam being simply supported."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .inputs import PATTERNS

NEAR = 0.1
"""In feet. Lines so near each other are one."""
SWAYS = {"right": 1, "left": -1}


class Bay(NamedTuple):
    """One story of a braced bay, in feet."""

    number: int
    frame: str
    pattern: str
    left: float
    right: float
    foot: float
    head: float
    top: bool


class End(NamedTuple):
    """A brace's end, with what one unit of its strength does to the joint there."""

    place: float
    """A share of the bay's width, from the left."""
    pulls: bool
    down: float
    """Times the sine of the brace's slope."""
    rightward: float
    """Times the cosine."""


def ends(pattern: str, sway: int, head: bool) -> Iterator[End]:
    for low, high in PATTERNS[pattern]:
        lean = 1 if high > low else -1
        force = lean * sway * (1 if head else -1)
        yield End(high if head else low, lean == sway, force, -lean * force)


Shares = dict[str, float]
"""The factors on a bay's strengths in tension and compression, as `down_T` and `down_C`."""
SHARES = tuple(f"{what}_{x}" for what in ("down", "squeeze", "middle") for x in "TC")


def _added(parts: Iterator[tuple[str, End, float]]) -> Shares:
    shares = dict.fromkeys(SHARES, 0.0)
    for what, end, factor in parts:
        shares[f"{what}_{'T' if end.pulls else 'C'}"] += factor
    return shares


def _merged(places: Iterable[float]) -> dict[float, float]:
    """The line that each place is on. A line may creep, as a column's does at its splices."""
    lines = {x: x for x in sorted(places)}
    for before, x in pairwise(list(lines)):
        if round(x - before, 6) <= NEAR:
            lines[x] = lines[before]
    return lines


def _aligned(bays: Sequence[Bay], roof: float) -> Iterator[Bay]:
    """The bays of one frame with their edges on common lines, so that they compare exactly."""
    x = _merged(edge for bay in bays for edge in (bay.left, bay.right))
    z = _merged((roof, *(edge for bay in bays for edge in (bay.foot, bay.head))))
    for bay in bays:
        yield bay._replace(
            left=x[bay.left],
            right=x[bay.right],
            foot=z[bay.foot],
            head=z[bay.head],
            top=bay.top or z[bay.head] == z[roof],
        )


class Lines:
    def __init__(self, bays: Sequence[Bay], roof: float) -> None:
        frames: dict[str, list[Bay]] = defaultdict(list)
        for bay in bays:
            frames[bay.frame].append(bay)
        self.lines = {name: list(_aligned(own, roof)) for name, own in frames.items()}

    def _next_story(self, bay: Bay) -> list[Bay]:
        return [x for x in self.lines[bay.frame] if x.foot == bay.head]

    def over(self, bay: Bay) -> list[Bay]:
        """The bays that stand on this one's beam."""
        return [x for x in self._next_story(bay) if x.left < bay.right and x.right > bay.left]

    def on_column(self, bay: Bay, side: int, sway: int) -> Iterator[tuple[Bay, Shares]]:
        """Each bay beside the column's line, from its story up."""
        line = (bay.left, bay.right)[side]
        for other in self.lines[bay.frame]:
            for edge, place in enumerate((other.left, other.right)):
                if place == line and other.head > bay.foot:
                    heads = (True, False) if other.foot > bay.foot else (True,)
                    acting = (end for head in heads for end in ends(other.pattern, sway, head))
                    parts = (("down", e, e.down * (1 - abs(e.place - edge))) for e in acting)
                    yield other, _added(parts)

    def on_beam(self, bay: Bay, sway: int) -> Iterator[tuple[Bay, Shares]]:
        """The load at midspan, the thrust between the two ends, and the push at midspan."""

        def parts(other: Bay) -> Iterator[tuple[str, End, float]]:
            for end in ends(other.pattern, sway, other is bay):
                if end.place == 0.5:
                    yield from (("down", end, end.down), ("middle", end, end.rightward))
                else:
                    yield "squeeze", end, end.rightward * (1 - 2 * end.place)

        return ((other, _added(parts(other))) for other in (bay, *self.over(bay)))

    def meets_in_span(self, bay: Bay) -> bool:
        """Whether braces meet the beam at the bay's top between its ends."""
        return bay.pattern == "inverted-v" or any(x.pattern == "v" for x in self.over(bay))

    def _bearing(self, bay: Bay, is_beam: bool) -> list[Bay]:
        """The bays whose tops matter: a beam's own, or for a column all from its story up."""
        return [bay] if is_beam else [x for x in self.lines[bay.frame] if x.head > bay.foot]

    def stops_short(self, bay: Bay, is_beam: bool) -> bool:
        """Whether a story above has no bay, and nothing says that the bracing ends there."""
        return any(not (x.top or self._next_story(x)) for x in self._bearing(bay, is_beam))

    def offset(self, bay: Bay, is_beam: bool) -> bool:
        """Whether a bay above stands within the span of a beam."""
        return any(
            (x.left, x.right) != (under.left, under.right)
            for under in self._bearing(bay, is_beam)
            for x in self.over(under)
        )
