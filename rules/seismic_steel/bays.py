"""The forces that the braces of `braced_bays` put on the beams and columns that those name."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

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
Met = Annotated[Flag, Ref("seismic_steel.met_in_span")]
_PARTS = ("beam", "left column", "right column")
_OF_LAYOUT = ("in_V", "stops_short", "offset")


@step("seismic_steel.bay_height", "braced_bay", clause="", symbol="h")
def bay_height(
    stated: Annotated[Length, Ref("braced_bays.height")], story_height: StoryHeight
) -> Length:
    """Height of the bay."""
    return stated.otherwise(story_height)


@validation("braced_bays.level")
def bay_has_height(height: Annotated[Length, Ref("seismic_steel.bay_height")]) -> Require:
    return Require(surely(height > 0), "has no story under it; name the level at the bay's top")


@rows("bay_member", "seismic_steel", bay=Text, part=Text, sway=Text)
def bay_members(lookup: Lookup, beam: Beam, left: Left, right: Right) -> Rows:
    """Each beam and column that a bay names, once for each way that the frame sways."""
    members = {name: n for n, name in enumerate(lookup.labels("member"))}
    named = (lookup.values(x.otherwise(""), "braced_bay").tolist() for x in (beam, left, right))
    found = [
        (members[name], bay, part, sway)
        for part, names in zip(_PARTS, named, strict=True)
        for bay, name in zip(lookup.labels("braced_bay"), names, strict=True)
        for sway in SWAYS
        if name
    ]
    member, *columns = list(zip(*found, strict=True)) or [()] * 4
    return Rows(
        len(found),
        [
            f"{bay}{'' if part == 'beam' else f', {part}'}, swaying {sway}"
            for _, bay, part, sway in found
        ],
        keys={"member": np.array(member, np.intp)},
        named_by=("member",),
        shown_as="braced_bay",
        columns={
            key: np.array(x, str) for key, x in zip(("bay", "part", "sway"), columns, strict=True)
        },
    )


def _loading(lines: Lines, bay: Bay, part: str, sway: int) -> Iterator[dict[str, float]]:
    """Each bay that loads a beam or a column, with its shares and how that member is placed."""
    is_beam = part == "beam"
    placed = {
        "in_V": is_beam and lines.meets_in_span(bay),
        "stops_short": lines.stops_short(bay, is_beam),
        "offset": lines.offset(bay, is_beam),
    }
    side = int(part == "right column")
    for source, shares in lines.on_beam(bay, sway) if is_beam else lines.on_column(bay, side, sway):
        yield {"braced_bay": source.number, **shares, **placed}


@rows(
    "bay_load", "seismic_steel", **dict.fromkeys(SHARES, Number), **dict.fromkeys(_OF_LAYOUT, Flag)
)
def bay_loads(
    lookup: Lookup,
    line: Line,
    pattern: Pattern,
    top: Top,
    position: Position,
    width: BayWidth,
    bay_height: Length,
    elevation: Elevation,
    bay: BayName,
    part: Annotated[Text, Ref("bay_member.part")],
    sway: Annotated[Text, Ref("bay_member.sway")],
) -> Rows:
    """Each bay whose braces load one of those members."""
    found: list[dict[str, float]] = []
    if lookup.size("bay_member"):
        lengths = (position, position + width, elevation - bay_height, elevation)
        columns = (line, pattern, *(x / ft for x in lengths), top)
        values = (lookup.values(x, "braced_bay").tolist() for x in columns)
        bays = [Bay(n, *row) for n, row in enumerate(zip(*values, strict=True))]
        pairs = sum(n * n for n in Counter(each.frame for each in bays).values())
        lookup.hold(BAY_PAIRS, "braced_bay", pairs)
        lines = Lines(bays, float(lookup.values(elevation / ft, "level").max()))
        labels = lookup.labels("braced_bay")
        named = {labels[each.number]: each for own in lines.lines.values() for each in own}
        places = (lookup.values(x, "bay_member").tolist() for x in (bay, part, sway))
        for n, (name, own, way) in enumerate(zip(*places, strict=True)):
            found += ({"bay_member": n, **x} for x in _loading(lines, named[name], own, SWAYS[way]))

    def arrays(keys: Sequence[str], kind: type) -> dict[str, Any]:
        return {key: np.array([x[key] for x in found], kind) for key in keys}

    return Rows(
        len(found),
        keys=arrays(("bay_member", "braced_bay"), np.intp),
        named_by=("braced_bay",),
        columns=arrays(SHARES, float) | arrays(_OF_LAYOUT, bool),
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


@step("seismic_steel.met_in_span", "bay_member", clause="")
def met_in_span(met: Annotated[Flag, Ref("bay_load.in_V")]) -> Flag:
    """Whether it is a beam that braces meet between its ends."""
    return count(met, "bay_load", by="bay_member") > 0


@step("seismic_steel.in_V", "member", clause="")
def in_V(in_bay: Flag, pattern: Pattern, met: Met) -> Flag:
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
    stops_short: Annotated[Flag, Ref("bay_load.stops_short")],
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
            count(stops_short, "bay_load", by="member") > 0,
            missing("the braced_bays above it, or top: true on the highest one of its frame"),
        )
        .unless(
            count(by_place, "bay_member", by="member") > 0,
            missing("members.brace_length of its braces, since a shorter brace pushes harder"),
        )
    )


@step("seismic_steel.offset", "member", clause="")
def offset(offset: Annotated[Flag, Ref("bay_load.offset")]) -> Flag:
    """Whether a bay above the member stands within the span of a beam."""
    return count(offset, "bay_load", by="member") > 0
