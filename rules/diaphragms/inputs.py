"""The tables of diaphragms and of collectors."""

from checker.plugin import *

from ..shared import Elevation, FloorPlan, FloorWidth

_BY_METHOD = ", by the model's design method"


def _placed(table: str, what: str) -> list[Input]:
    return [
        Input(f"{table}.name", Text, f"The {what}'s name", required=True),
        Input(
            f"{table}.level",
            Text,
            "Its level",
            required=True,
            refers="level",
            aliases=("story", "storey", "floor"),
        ),
        Input(
            f"{table}.direction",
            Text,
            "The direction of the load",
            required=True,
            choices=("x", "y"),
            refers="direction",
        ),
        Input(
            f"{table}.depth",
            Length,
            "The diaphragm's dimension along the load, between its chords; by default, the floor's",
            above="0 ft",
        ),
        Input(
            f"{table}.width",
            Length,
            "Dimension across the load over which the level's force is spread, where frames do"
            " not give the spans; by default, the floor's",
            above="0 ft",
            symbol="B",
        ),
        Input(
            f"{table}.transfer",
            Force,
            f"Seismic force that the {what} carries from one frame to another, before ρ or Ω0",
            minimum="0 kip",
            hint="give its magnitude",
            symbol="QE",
        ),
        Input(
            f"{table}.precast",
            Flag,
            "The diaphragm is of precast concrete",
            default=False,
        ),
    ]


_FEWER = "keep the rows that govern, or join the frames on each line"
SPAN_FRAMES = SizeLimit(4_000_000, "pairs of a span and a frame below or above it", _FEWER)
DECK_STORIES = SizeLimit(100_000_000, "diaphragms times stories of frames", _FEWER)
COLLECTOR_FRAMES = SizeLimit(
    2_000_000, "pairs of a collector and a frame below or above it", _FEWER
)

INPUTS = [
    InputTable(
        "diaphragms",
        "deck",
        "Floors and roofs, each under load along one axis",
        key="name",
        most_rows=5_000,
        size_limits=(SPAN_FRAMES, DECK_STORIES),
    ),
    *_placed("diaphragms", "diaphragm"),
    Input(
        "diaphragms.span",
        Length,
        "A simple span across the load; by default, the spans between the lines of frames",
        above="0 ft",
    ),
    Input("diaphragms.cantilever", Length, "An overhang, alone or beyond that span", above="0 ft"),
    Input(
        "diaphragms.opening",
        Length,
        "The most depth that openings take from any one section along the load",
        minimum="0 ft",
        default="0 ft",
        symbol="do",
    ),
    Input(
        "diaphragms.shear_capacity",
        LineLoad,
        "Available shear per length" + _BY_METHOD,
        minimum="0 kip/ft",
    ),
    Input(
        "diaphragms.connection_capacity",
        LineLoad,
        "The same of its connection to a frame or collector, from one side",
        minimum="0 kip/ft",
    ),
    Input(
        "diaphragms.chord_capacity",
        Force,
        "Available axial strength of a chord and its splices" + _BY_METHOD,
        minimum="0 kip",
    ),
    InputTable(
        "collectors",
        "collector",
        "Members that drag shear to a frame or wall",
        key="name",
        most_rows=10_000,
        size_limits=(COLLECTOR_FRAMES,),
    ),
    *_placed("collectors", "collector"),
    Input("collectors.frame", Text, "The row of frames on whose line it lies"),
    Input(
        "collectors.tributary_width",
        Length,
        "In place of frame: the width of diaphragm that loads its line",
        above="0 ft",
        symbol="bt",
    ),
    Input(
        "collectors.length",
        Length,
        "Length of the diaphragm's edge whose shear it gathers",
        required=True,
        above="0 ft",
        symbol="Lc",
    ),
    Input(
        "collectors.capacity",
        Force,
        "Available axial strength, with its splices and connections" + _BY_METHOD,
        minimum="0 kip",
    ),
]

StatedDepth = Annotated[Length, Ref("diaphragms.depth", stated=True)]
Span = Annotated[Length, Ref("diaphragms.span")]
Cantilever = Annotated[Length, Ref("diaphragms.cantilever")]
CollectorFrame = Annotated[Text, Ref("collectors.frame")]
CollectorDepth = Annotated[Length, Ref("collectors.depth")]
CollectorWidth = Annotated[Length, Ref("collectors.width")]
CollectorLength = Annotated[Length, Ref("collectors.length")]
Tributary = Annotated[Length, Ref("collectors.tributary_width")]
_BASE = "is not above the base, where no lateral force is found; check that diaphragm separately"
_WITH_FRAMES = "goes with {keys}; the frames spread the force over the whole floor"


@validation("diaphragms.level")
def deck_above_the_base(z: Elevation, name: Annotated[Text, Ref("diaphragms.name")]) -> Require:
    return Require(given(name) & (z > 0), _BASE)


@validation("collectors.level")
def collector_above_the_base(z: Elevation, length: CollectorLength) -> Require:
    return Require(given(length) & (z > 0), _BASE)


@validation("diaphragms.opening")
def leaves_a_section(opening: Length, depth: StatedDepth, plan: FloorPlan) -> Require:
    d = depth.otherwise(plan)
    return Require(opening < d, "leaves nothing of the diaphragm's depth, which is {d}", d=d)


@validation("diaphragms.width")
def width_with_a_span(width: Length, span: Span, cantilever: Cantilever) -> Require:
    stated = given(span) | given(cantilever)
    return Require(~given(width) | stated, _WITH_FRAMES.format(keys="span or cantilever"))


def _within(length: Term, B: Term) -> Require:
    return Require(length <= B, "reaches beyond the diaphragm, which is {B} across the load", B=B)


@validation("diaphragms.span")
def span_within_the_width(
    span: Span, cantilever: Cantilever, width: Length, B: FloorWidth
) -> Require:
    return _within(span + cantilever.otherwise(0), width.otherwise(B))


@validation("diaphragms.cantilever")
def overhang_within_the_width(cantilever: Cantilever, width: Length, B: FloorWidth) -> Require:
    return _within(cantilever, width.otherwise(B))


@validation("collectors.tributary_width")
def strip_within_the_width(b: Tributary, width: CollectorWidth, B: FloorWidth) -> Require:
    return _within(b, width.otherwise(B))


@validation("collectors.width")
def width_with_a_strip(width: CollectorWidth, b: Tributary) -> Require:
    return Require(~given(width) | given(b), _WITH_FRAMES.format(keys="tributary_width"))


@validation("collectors.length")
def within_the_depth(length: CollectorLength, depth: CollectorDepth, plan: FloorPlan) -> Require:
    d = depth.otherwise(plan)
    return Require(length <= d, "is more than the diaphragm's depth, which is {d}", d=d)


@validation("collectors")
def one_source(frame: CollectorFrame, b: Tributary) -> Require:
    return Require(given(frame) != given(b), "give each collector a frame or a tributary_width")


@validation("collectors.frame")
def on_a_frame(frame: CollectorFrame) -> Require:
    return Require(
        ~given(frame) | (count(True, "collector_frame", by="collector") > 0),
        "no frame {frame} resists load in that direction, just below or above that level",
        frame=frame,
    )
