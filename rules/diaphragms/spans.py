"""Shear and moment in each span under the diaphragm's own load, by statics.

The load varies linearly across the floor, so that it acts at the center of mass. A flexible
diaphragm is hinged at its inner lines of frames. A rigid one is a beam held by the frames' shares.
"""

from collections.abc import Callable

from checker.plugin import *

from ..frame.outside import Unreached
from ..shared import BY_STORY, Flexible, FloorWidth
from . import BY_CASE
from .inputs import Cantilever, Span

END = FixedAxis("span_end", ("near", "far"))
BY_SPAN = ("deck_span", *BY_CASE)
BY_END = ("deck_span", "span_end", *BY_CASE)

Start = Annotated[Length, Ref("deck_span.start")]
End = Annotated[Length, Ref("deck_span.end")]
First = Annotated[Length, Ref("deck_span.first")]
Last = Annotated[Length, Ref("deck_span.last")]
Edge = Annotated[Length, Ref("deck_span.edge")]
Above = Annotated[Flag, Ref("span_frame.above")]
Place = Annotated[Length, Ref("span_frame.position")]


def ends(x: Term) -> tuple[Term, Term]:
    return at(x, span_end="near"), at(x, span_end="far")


def over_frames(x: Term, condition: Term) -> Term:
    return total(x.unless(~condition, absent()), "span_frame", by="deck_span")


@step("diaphragms.stated_span", "deck", clause="")
def stated_span(span: Span, cantilever: Cantilever) -> Flag:
    """Whether the model states the span, in place of the frames' layout."""
    return given(span) | given(cantilever)


@step("diaphragms.continuous", "deck", clause="")
def continuous(stated_span: Flag, flexible: Flexible) -> Flag:
    """Whether the diaphragm is one beam, held by the frames in proportion to their stiffness."""
    return ~stated_span & ~flexible


@step("diaphragms.adrift", "deck", clause="")
def adrift(stated_span: Flag, unreached: Unreached) -> Flag:
    """Whether the spans would rest on a frame that lies beyond the floor."""
    return ~stated_span & (count(unreached, "frame_story", by=BY_STORY) > 0)


@step("diaphragms.L", "deck_span", clause="", symbol="L")
def length(start: Start, end: End, stated_span: Flag, adrift: Flag) -> Length:
    """Length of a span or an overhang."""
    text = "a stated span of a diaphragm is simply supported, and evenly loaded"
    lacking = missing("diaphragms.span, or a plan with frames below the level")
    short = missing("diaphragms.span, since the floor does not reach all the frames that hold it")
    found = where(known(end), (end - start).assume(text, stated_span), lacking)
    return where(adrift, short, found)


@step("diaphragms.x", ("deck_span", "span_end"), clause="")
def coordinate(start: Start, end: End, span_end: Text) -> Length:
    """Coordinate of a span's end."""
    return where(span_end == "near", start, end)


@step("diaphragms.overhang", "deck_span", clause="")
def overhang(start: Start, end: End, first: First, last: Last) -> Text:
    """The side of the frames on which a span overhangs, if it does."""
    return choose((end <= first, "near"), (start >= last, "far"), otherwise="none")


@step("diaphragms.w", ("deck", "load"), clause="", label="Average load on the diaphragm")
def average_load(force: Force, width: Length, B: FloorWidth) -> LineLoad:
    """A level's force per length of its width."""
    return force / width.otherwise(B)


@step("diaphragms.slope", ("deck", *BY_CASE), clause="", symbol="Δw", label="Variation of the load")
def slope(w: LineLoad, e: Length, B: FloorWidth, stated_span: Flag) -> LineLoad:
    """By how much the load at the far edge is over the average, and at the near edge under it."""
    far_off = not_checked(
        "the force acts {e} from the floor's middle, too far for a load that varies linearly; give"
        " diaphragms.span and diaphragms.width for each part of the level",
        e=abs(e),
    )
    return where(stated_span, 0, where(abs(e) > B / 4, far_off, 6 * w * e / B))


def _load(x: Term, w: Term, slope: Term, edge: Term) -> Term:
    return where(slope == 0, w, w + slope * (2 * x / edge - 1))


@step("diaphragms.wx", BY_END, clause="", symbol="w(x)", label="Load at a span's end")
def end_load(x: Length, w: LineLoad, slope: LineLoad, edge: Edge) -> LineLoad:
    """Load on the diaphragm at a span's end."""
    return _load(x, w, slope, edge)


def end_moment_of(
    x: Term,
    before: Callable[[Term, str], Term],
    beyond: Callable[[Term, str], Term],
    overhang: Term,
    continuous: Term,
    first: Term,
    last: Term,
) -> Term:
    """The moment at a span's end, from those of the forces before and beyond a section.

    The couple that the frames at right angles take is spread evenly between the outer lines.
    """
    couple = let(
        "Mcross", before(last, "Mw,near") - let("Mfar", beyond(last, "Mw,far"), Moment), Moment
    )
    inner = before(x, "Mw") - couple * (x - first) / (last - first)
    return choose(
        (overhang == "far", beyond(x, "Mw")),
        (x <= first, before(x, "Mw")),
        (x >= last, beyond(x, "Mw")),
        otherwise=where(continuous, inner, 0),
    )


@step(
    "diaphragms.reaction",
    ("span_frame", *BY_CASE),
    clause="",
    symbol="Rf",
    label="Reaction of a frame",
)
def reaction(share: Number, span_force: Force, above: Above) -> Force:
    """A frame's reaction to the diaphragm's own load."""
    return (share * span_force).unless(above, absent())


@step("diaphragms.span_force", ("deck", "load"), clause="", symbol="F")
def span_force(force: Force) -> Force:
    """Force on a diaphragm."""
    return force


@step("diaphragms.end_moment", BY_END, clause="", symbol="M(x)", label="Moment at a span's end")
def end_moment(
    x: Length,
    w: LineLoad,
    slope: LineLoad,
    reaction: Force,
    p: Place,
    overhang: Text,
    continuous: Flag,
    first: First,
    last: Last,
    edge: Edge,
) -> Moment:
    """Moment at a span's end, positive where the diaphragm bows with the load."""

    def of_load(symbol: str, a: Term, tip: Term, root: Term) -> Term:
        return let(symbol, where(slope == 0, w * a**2 / 2, (2 * tip + root) * a**2 / 6), Moment)

    def before(x: Term, symbol: str) -> Term:
        load = of_load(symbol, x, w - slope, _load(x, w, slope, edge))
        held = over_frames(reaction * (x - p), p < x)
        return choose((x == 0, 0), (x > first, held - load), otherwise=-load)

    def beyond(x: Term, symbol: str) -> Term:
        return where(x == edge, 0, -of_load(symbol, edge - x, w + slope, _load(x, w, slope, edge)))

    return end_moment_of(x, before, beyond, overhang, continuous, first, last)


@step("diaphragms.simple", BY_SPAN, clause="")
def simple(end_moment: Moment, slope: LineLoad, continuous: Flag, overhang: Text) -> Flag:
    """Whether a span is simply supported and evenly loaded."""
    hinged = count(end_moment != 0, "span_end") == 0
    return ~continuous & (overhang == "none") & (slope == 0) & hinged


@step("diaphragms.hinged_shear", BY_SPAN, clause="", symbol="V0")
def hinged_shear(wx: LineLoad, end_moment: Moment, L: Length) -> Force:
    """Shear at a span's start, from its load and its end moments alone."""
    (w1, w2), (M1, M2) = ends(wx), ends(end_moment)
    return (2 * w1 + w2) * L / 6 + M2 / L - M1 / L


@step("diaphragms.inertial_shear", BY_SPAN, clause="", symbol="Vi", label="Shear in a span")
def own_shear(
    w: LineLoad,
    slope: LineLoad,
    wx: LineLoad,
    L: Length,
    hinged_shear: Force,
    reaction: Force,
    p: Place,
    start: Start,
    simple: Flag,
    overhang: Text,
    continuous: Flag,
) -> Force:
    """Greatest shear in a span, under the diaphragm's own load."""
    w1, w2 = ends(wx)
    W = let("Wspan", where(slope == 0, w * L, (w1 + w2) * L / 2), Force)
    held = over_frames(reaction, p <= start) - (w - slope + w1) * start / 2
    V1 = let("V1", where(continuous, held, hinged_shear), Force)
    V = choose(
        (simple, w * L / 2), (overhang != "none", W), otherwise=maximum(abs(V1), abs(V1 - W))
    )
    return where(known(L), V, L * w)


@step("diaphragms.inertial_moment", BY_SPAN, clause="", symbol="Mi", label="Moment in a span")
def own_moment(
    w: LineLoad,
    wx: LineLoad,
    L: Length,
    end_moment: Moment,
    hinged_shear: Force,
    simple: Flag,
    overhang: Text,
    continuous: Flag,
) -> Moment:
    """Greatest moment in a span, under the diaphragm's own load."""
    (w1, w2), (M1, M2), V0 = ends(wx), ends(end_moment), hinged_shear
    root = w1 + sqrt(maximum(w1**2 + 2 * V0 * (w2 - w1) / L, 0))
    t = let("t", where(root > 0, clip(2 * V0 / root, 0, L), 0), Length)
    peak = let("Mpeak", M1 + V0 * t - w1 * t**2 / 2 - (w2 - w1) * t**3 / (6 * L), Moment)
    at_ends = maximum(abs(M1), abs(M2))
    M = choose(
        (simple, w * L**2 / 8), (overhang != "none", at_ends), otherwise=maximum(abs(peak), at_ends)
    )
    text = "the frames across the load take their torque evenly along a rigid diaphragm's spans"
    return where(known(L), M.assume(text, continuous), w * L**2)
