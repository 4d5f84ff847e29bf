"""The forces that the braces of `braced_bays` put on the beams and columns that those name."""

from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from checker.plugin import *

from ..shared import Elevation, StoryHeight
from .inputs import BAY_PAIRS
from .statics import SHARES, SWAYS, Bay, Lines

STATE = FixedAxis("brace_state", ("buckling", "post-buckling"))
PLACED = ("bay_member", "brace_state")
HasBays = Annotated[Flag, Ref("braced_bays")]
Brace = Annotated[Text, Ref("braced_bays.brace")]
Pattern = Annotated[Text, Ref("braced_bays.pattern")]
BayWidth = Annotated[Length, Ref("braced_bays.width")]
BayName = Annotated[Text, Ref("bay_member.bay")]
Line = Annotated[Text, Ref("braced_bays.frame")]
Position = Annotated[Length, Ref("braced_bays.position")]
Top = Annotated[Flag, Ref("braced_bays.top")]
Beam = Annotated[Text, Ref("braced_bays.beam")]
Left = Annotated[Text, Ref("braced_bays.column_left")]
Right = Annotated[Text, Ref("braced_bays.column_right")]


class Place(NamedTuple):
    """A member in a bay, as the frame sways one way. A beam has no side."""

    bay: Bay
    member: int
    side: int | None
    sway: str


@step("seismic_steel.bay_height", "braced_bay", clause="", symbol="h")
def bay_height(
    stated: Annotated[Length, Ref("braced_bays.height")], story_height: StoryHeight
) -> Length:
    """Height of the bay."""
    return stated.otherwise(story_height)


@validation("braced_bays.level")
def bay_has_height(height: Annotated[Length, Ref("seismic_steel.bay_height")]) -> Require:
    return Require(surely(height > 0), "has no story under it; name the level at the bay's top")


def _layout(lookup: Lookup, *terms: Term) -> tuple[Lines, list[Place]]:
    line, pattern, top, position, width, height, elevation, *named = terms
    axis = "braced_bay"
    if not lookup.size(axis):
        return Lines([], 0), []
    lengths = (position, position + width, elevation - height, elevation)
    columns = (line, pattern, *(x / ft for x in lengths), top)
    values = (lookup.values(x, axis).tolist() for x in columns)
    bays = [Bay(n, *row) for n, row in enumerate(zip(*values, strict=True))]
    lookup.hold(BAY_PAIRS, axis, sum(n * n for n in Counter(bay.frame for bay in bays).values()))
    members = {name: n for n, name in enumerate(lookup.labels("member"))}
    places = [
        Place(bay, members[name], side, sway)
        for side, column in zip((None, 0, 1), named, strict=True)
        for bay, name in zip(bays, lookup.values(column.otherwise(""), axis).tolist(), strict=True)
        for sway in SWAYS
        if name
    ]
    return Lines(bays, float(lookup.values(elevation / ft, "level").max())), places


@rows("bay_member", "seismic_steel", bay=Text, in_V=Flag, stops_short=Flag, offset=Flag)
def bay_members(
    lookup: Lookup,
    line: Line,
    pattern: Pattern,
    top: Top,
    position: Position,
    width: BayWidth,
    bay_height: Length,
    elevation: Elevation,
    beam: Beam,
    left: Left,
    right: Right,
) -> Rows:
    """Each beam and column that a bay names, once for each way that the frame sways."""
    given_ = line, pattern, top, position, width, bay_height, elevation, beam, left, right
    lines, places = _layout(lookup, *given_)
    bays = [lookup.labels("braced_bay")[x.bay.number] for x in places]
    sides = {None: "", 0: ", left column", 1: ", right column"}
    flags = {
        "in_V": [x.side is None and lines.meets_in_span(x.bay) for x in places],
        "stops_short": [lines.stops_short(x.bay, x.side is None) for x in places],
        "offset": [lines.offset(x.bay, x.side is None) for x in places],
    }
    return Rows(
        len(places),
        [f"{bay}{sides[x.side]}, swaying {x.sway}" for bay, x in zip(bays, places, strict=True)],
        keys={"member": np.array([x.member for x in places], np.intp)},
        named_by=("member",),
        shown_as="braced_bay",
        columns={"bay": np.array(bays, str), **{k: np.array(x, bool) for k, x in flags.items()}},
    )


@rows("bay_load", "seismic_steel", **dict.fromkeys(SHARES, Number))
def bay_loads(
    lookup: Lookup,
    line: Line,
    pattern: Pattern,
    top: Top,
    position: Position,
    width: BayWidth,
    bay_height: Length,
    elevation: Elevation,
    beam: Beam,
    left: Left,
    right: Right,
) -> Rows:
    """Each bay whose braces load one of those members."""
    given_ = line, pattern, top, position, width, bay_height, elevation, beam, left, right
    lines, places = _layout(lookup, *given_)

    def loads() -> Iterator[tuple[int, int, Any]]:
        for n, (bay, _, side, way) in enumerate(places):
            sway = SWAYS[way]
            found = lines.on_beam(bay, sway) if side is None else lines.on_column(bay, side, sway)
            yield from ((n, source.number, shares) for source, shares in found)

    found = list(loads())
    return Rows(
        len(found),
        keys={
            "bay_member": np.array([x[0] for x in found], np.intp),
            "braced_bay": np.array([x[1] for x in found], np.intp),
        },
        named_by=("braced_bay",),
        columns={key: np.array([x[2][key] for x in found], float) for key in SHARES},
    )


@rows("bay_brace", "seismic_steel")
def bay_braces(lookup: Lookup, brace: Brace) -> Rows:
    """The brace of each bay."""
    members = {name: n for n, name in enumerate(lookup.labels("member"))}
    named = lookup.values(brace.otherwise(""), "braced_bay").tolist()
    bays = [n for n, name in enumerate(named) if name]
    keys = {"braced_bay": bays, "member": [members[named[n]] for n in bays]}
    return Rows(len(bays), keys={axis: np.array(x, np.intp) for axis, x in keys.items()})


@step("seismic_steel.in_bay", "member", clause="")
def in_bay(bays: HasBays) -> Flag:
    """Whether a braced bay names the member."""
    return bays & (
        count(True, "bay_member", by="member") + count(True, "bay_brace", by="member") > 0
    )


@step("seismic_steel.in_V", "member", clause="")
def in_V(in_bay: Flag, pattern: Pattern, met: Annotated[Flag, Ref("bay_member.in_V")]) -> Flag:
    """Whether the member is a brace or beam of a V or inverted V. Only a bay can tell."""
    braces = count(pattern.isin("v", "inverted-v"), "bay_brace", by="member")
    found = braces + count(met, "bay_member", by="member") > 0
    return where(in_bay, found, missing("braced_bays"))


@step("seismic_steel.run", "braced_bay", clause="", symbol="b")
def run(pattern: Pattern, width: BayWidth) -> Length:
    """Horizontal reach of the bay's brace."""
    return where(pattern.isin("v", "inverted-v"), width / 2, width)


@step("seismic_steel.sine", "braced_bay", clause="", symbol="sinθ")
def sine(bay_height: Length, run: Length) -> Number:
    """Sine of the brace's slope."""
    return bay_height / sqrt(bay_height**2 + run**2)


@step("seismic_steel.cosine", "braced_bay", clause="", symbol="cosθ")
def cosine(bay_height: Length, run: Length) -> Number:
    """Cosine of the brace's slope."""
    return run / sqrt(bay_height**2 + run**2)


def _of_brace(x: Term, brace: Term, known_brace: Term) -> Term:
    gap = missing("the role and frame of {brace}, as a concentric frame's brace", brace=brace)
    return where(at(known_brace, member=brace), at(x, member=brace), gap)


@step("seismic_steel.bay_T", "braced_bay", clause="", symbol="T")
def bay_tension(brace_pull: Force, brace: Brace, concentric_brace: Flag) -> Force:
    """Force in the bay's brace in tension."""
    return _of_brace(brace_pull, brace, concentric_brace)


@step("seismic_steel.bay_C", ("braced_bay", "brace_state"), clause="", symbol="C")
def bay_compression(
    expected_compression: Force,
    post_buckling: Force,
    by_mechanism: Flag,
    brace_state: Text,
    brace: Brace,
    concentric_brace: Flag,
) -> Force:
    """Force in the bay's brace in compression."""
    C = where(by_mechanism & (brace_state != "post-buckling"), expected_compression, post_buckling)
    return _of_brace(C, brace, concentric_brace)


def _summed(what: str, name: str, slope: str, symbol: str, title: str) -> object:
    pull, push, part = Ref(f"bay_load.{what}_T"), Ref(f"bay_load.{what}_C"), Ref(slope)

    def summed(
        nT: Annotated[Number, pull],
        nC: Annotated[Number, push],
        bay_T: Force,
        bay_C: Force,
        slope: Annotated[Number, part],
    ) -> Force:
        return total((nT * bay_T + nC * bay_C) * slope, "bay_load", by="bay_member")

    summed.__doc__ = title
    return step(f"seismic_steel.{name}", PLACED, clause="", symbol=symbol)(summed)


_SINE, _COSINE = "seismic_steel.sine", "seismic_steel.cosine"
STEPS = [
    _summed("down", "downward", _SINE, "Q", "Downward force from the braces."),
    _summed("squeeze", "squeeze", _COSINE, "He", "Inward force from the braces at a beam's ends."),
    _summed("middle", "push", _COSINE, "Hm", "Force along a beam from the braces at its midspan."),
]


@step("seismic_steel.bays_whole", "member", clause="")
def bays_whole(
    stops_short: Annotated[Flag, Ref("bay_member.stops_short")],
    by_mechanism: Flag,
    brace_length: Length,
    brace: Brace,
    downward: Force,
) -> Flag:
    """Whether the bays give all that the braces put on the member."""
    guessed = at(by_mechanism & ~given(brace_length), member=brace)
    by_place = count(guessed, "bay_load", by="bay_member") > 0
    return (
        (count(downward > 0, PLACED, by="member") >= 0)
        .unless(
            count(stops_short, "bay_member", by="member") > 0,
            missing("the braced_bays above it, or top: true on the highest one of its frame"),
        )
        .unless(
            count(by_place, "bay_member", by="member") > 0,
            missing("members.brace_length of its braces, since a shorter brace pushes harder"),
        )
    )


@step("seismic_steel.offset", "member", clause="")
def offset(offset: Annotated[Flag, Ref("bay_member.offset")]) -> Flag:
    """Whether a bay above the member stands within the span of a beam."""
    return count(offset, "bay_member", by="member") > 0
