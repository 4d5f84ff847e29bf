"""The table of beams: what each one supports, and where its load arrives."""

from checker.plugin import *

from . import Span

INPUTS = [
    InputTable("beams", "beam", "Simple spans whose loads come from the floor", unique=("member",)),
    Input(
        "beams.member",
        Text,
        "The row of members; its length is the span",
        required=True,
        refers="member",
    ),
    Input("beams.load", Text, "The row of area_loads", required=True, refers="area_load"),
    Input(
        "beams.spacing",
        Length,
        "Mean distance to the parallel members, taken as equal on both sides; for a girder, by"
        " default, its beams' span",
        above="0 ft",
    ),
    Input(
        "beams.edge", Length, "For an edge member, the distance to the slab's edge", minimum="0 ft"
    ),
    Input(
        "beams.supports",
        Text,
        "For a girder, the beam that frames into it at that beam's spacing",
        refers="member",
    ),
    Input(
        "beams.line_load",
        LineLoad,
        "Further dead load along it, such as cladding",
        default="0 kip/ft",
        obvious=True,
        minimum="0 kip/ft",
    ),
    Input("beams.camber", Size, "Camber", default="0 in", obvious=True, minimum="0 in"),
]

StatedSpacing = Annotated[Length, Ref("beams.spacing", stated=True)]


def of_supported(x: Term, supports: Term) -> Term:
    """A beam's value, for the girder that supports it."""
    return at(largest(x, "beam", by="member", empty=missing("a row of beams")), member=supports)


@validation("beams.supports")
def a_girder_supports_a_beam(supports: Text) -> Require:
    plain = of_supported(where(given(supports), 0, 1), supports).otherwise(0) == 1
    return Require(~given(supports) | plain, "must name a row of beams that is not itself a girder")


@plausibility("beams.spacing")
def beams_on_both_sides(spacing: StatedSpacing, supports: Text, L: Span, member: Text) -> Require:
    span = at(L, member=supports)
    reason = "that of {member} is less than {span}, its beams' span; are both sides counted?"
    return Require(spacing >= span, reason, member=member, span=span)


@step("beams.listed", "member", clause="")
def listed(line_load: LineLoad) -> Flag:
    """Whether the member is a row of beams."""
    return count(known(line_load), "beam", by="member") > 0


@step("beams.spacing", "beam", clause="")
def distance_between(spacing: Length, supports: Text, L: Span) -> Length:
    """Distance to the parallel members."""
    span = at(L, member=supports).assume("a girder's spacing is taken as its beams' span")
    return where(given(supports) & ~given(spacing), span, spacing)


@step("beams.width", "beam", clause="", symbol="wT")
def tributary_width(spacing: Length, edge: Length) -> Length:
    """Tributary width."""
    return where(given(edge), spacing / 2 + edge, spacing)


@step("beams.bays", "beam", clause="")
def bays(supports: Text, spacing: Length, L: Span) -> Number:
    """Number of equal spaces between a girder's beams; 1 under a uniform load."""
    exact = L / of_supported(spacing, supports)
    whole = floor(exact + 0.5)
    reason = "the spacing of {beam} does not divide the span into 2 to 50 equal parts"
    even = (abs(exact / whole - 1) <= 0.01) & (whole >= 2) & (whole <= 50)
    return where(given(supports), whole.unless(~even, not_checked(reason, beam=supports)), 1)


@step("beams.loaded", "beam", clause="")
def loaded_share(bays: Number) -> Number:
    """Share of the tributary area that reaches the span, and not the columns directly."""
    return where(bays == 1, 1, 1 - 1 / bays)


@plausibility("beams.spacing")
def usual_spacing(spacing: Annotated[Length, Ref("beams.spacing")]) -> Require:
    close = count(surely(spacing < 2 * ft), "beam") > 0
    return Require(~close, "is under 2 ft on some row, which is close for steel; check its unit")
