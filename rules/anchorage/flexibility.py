"""How much a flexible diaphragm amplifies the force in a wall's anchors."""

from checker.plugin import *

from ..shared import BY_STORY


@step("anchorage.flexible", "wall_anchor", clause="")
def flexible(
    own: Annotated[Text, Ref("levels.diaphragm")],
    overall: Annotated[Text, Ref("diaphragm")],
    idealized: Annotated[Flag, Ref("frame.flexible")],
    span: Length,
) -> Flag:
    """Whether the diaphragm at the anchors is flexible. The default, rigid, would halve a force."""
    unsaid = missing("diaphragm, rigid or flexible, which can double the force in an anchor")
    text = "wall_anchors.span is not used, since the diaphragm is rigid"
    stated = idealized.note(text, given(span) & ~idealized)
    return choose((given(own) | given(overall), stated), (given(span), True), otherwise=unsaid)


@step("anchorage.longest_span", BY_STORY, clause="", symbol="Lf")
def longest_span(
    line: Annotated[Length, Ref("frame.line")],
    start: Annotated[Length, Ref("frame.strip_start")],
    end: Annotated[Length, Ref("frame.strip_end")],
) -> Length:
    """Longest span between lines of frames. An overhang counts as twice its length."""
    span = (2 * maximum(line - start, end - line)).unless(surely(start == end), absent())
    return largest(span, "frame_line", by=BY_STORY)


@step("anchorage.Lf", "wall_anchor", clause="")
def diaphragm_span(span: Length, longest_span: Length, direction: Text) -> Length:
    """Span of the flexible diaphragm that holds the wall."""
    worse = largest(longest_span, "direction")
    return span.otherwise(where(given(direction), at(longest_span, direction=direction), worse))


@step("anchorage.ka", "wall_anchor")
def amplification(flexible: Flag, Lf: Length) -> Number:
    """Amplification for the diaphragm's flexibility."""
    most = term(2.0).assume(
        "ka is taken as 2, its greatest, where neither wall_anchors.span nor frames gives the span"
    )
    return where(flexible, where(known(Lf), minimum(1 + Lf / (100 * ft), 2), most), 1)
