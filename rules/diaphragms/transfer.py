"""Shear and moment that a diaphragm carries from the frames above it to those below."""

from checker.plugin import *

from ..frame import Load
from . import BY_CASE
from .reactions import StoryShear, beyond_rounding
from .spans import (
    BY_END,
    BY_SPAN,
    Above,
    End,
    First,
    Last,
    Place,
    Start,
    end_moment_of,
    ends,
    over_frames,
)


@step("diaphragms.traced", "deck", clause="")
def traced(stated_span: Flag, framed_above: Flag) -> Flag:
    """Whether the frames give a diaphragm's transfer forces."""
    return ~stated_span & framed_above


@step("diaphragms.push", ("span_frame", *BY_CASE), clause="", symbol="FT", label="Transfer force")
def push(carried: Force, delivered: Force, above: Above) -> Force:
    """A frame's force on the diaphragm, from the story above: positive against the load."""
    return where(above, -delivered, carried)


@step("diaphragms.transfer_end_moment", BY_END, clause="", symbol="MT(x)")
def end_moment(
    x: Length, push: Force, p: Place, overhang: Text, continuous: Flag, first: First, last: Last
) -> Moment:
    """Moment of the transfer forces at a span's end."""

    def before(x: Term, _: str) -> Term:
        return over_frames(push * (x - p), p < x)

    def beyond(x: Term, _: str) -> Term:
        return over_frames(push * (p - x), p > x)

    return end_moment_of(x, before, beyond, overhang, continuous, first, last)


def _by_sense(x: Term, push: Term, inside: Term) -> tuple[Term, Term]:
    """Totals over the frames in a span that push against the load, and over the others.

    Opposite forces cancel at the span's ends, and not between the frames.
    """
    against = push > 0
    return over_frames(x, inside & against), over_frames(x, inside & ~against)


@step("diaphragms.traced_shear", BY_SPAN, clause="", symbol="VT", label="Transfer shear, by frames")
def traced_shear(
    push: Force,
    p: Place,
    start: Start,
    end: End,
    L: Length,
    transfer_end_moment: Moment,
    overhang: Text,
    continuous: Flag,
    V: StoryShear,
) -> Force:
    """A bound on the shear in a span from the frames' shears above and below the level."""
    inside, (M1, M2) = (p > start) & (p < end), ends(transfer_end_moment)
    V1 = choose(
        (overhang == "far", -over_frames(push, p > start)),
        (continuous | (overhang == "near"), over_frames(push, p <= start)),
        otherwise=(M2 - M1 - over_frames(push * (end - p), inside)) / L,
    )
    V1 = let("VT1", V1, Force)
    rise, fall = _by_sense(push, push, inside)
    return beyond_rounding(maximum(abs(V1 + rise), abs(V1 + fall)), V)


@step(
    "diaphragms.traced_moment", BY_SPAN, clause="", symbol="MT", label="Transfer moment, by frames"
)
def traced_moment(
    push: Force,
    p: Place,
    start: Start,
    end: End,
    L: Length,
    transfer_end_moment: Moment,
    V: StoryShear,
) -> Moment:
    """A bound on the moment in a span from the frames' shears above and below the level."""
    M1, M2 = ends(transfer_end_moment)
    peak = abs(push) * (p - start) * (end - p) / L
    against, along = _by_sense(peak, push, (p > start) & (p < end))
    against, along = let("Magainst", against, Moment), let("Mwith", along, Moment)
    M = maximum(maximum(M1, M2) + along, against - minimum(M1, M2))
    return beyond_rounding(where(against + along == 0, maximum(abs(M1), abs(M2)), M), V * L)


def larger(found: Term, traced: Term, from_stated: Term, stated: Term) -> Term:
    """What the frames show, what the model states, or the larger of the two."""
    return choose(
        (traced & stated, maximum(found, from_stated)),
        (traced, found),
        (stated, from_stated),
        otherwise=0,
    )


@step("diaphragms.transfer_shear", BY_SPAN, clause="", symbol="VT", label="Transfer shear")
def transfer_shear(
    traced_shear: Force,
    traced: Flag,
    transfer: Force,
    load: Load,
    L: Length,
    overhang: Text,
) -> Force:
    """Shear that a span transfers. A stated force may cross any span, or act at an overhang."""
    longest = largest(where(overhang != "none", L, 0), "deck_span", by="deck")
    own = where((overhang == "none") & (longest > L), transfer * longest / L, transfer)
    return larger(traced_shear, traced, own, given(transfer) & (load == "seismic"))


@step("diaphragms.transfer_moment", BY_SPAN, clause="", symbol="MT", label="Transfer moment")
def transfer_moment(
    traced_moment: Moment, traced: Flag, transfer: Force, load: Load, L: Length, overhang: Text
) -> Moment:
    """Moment that a span transfers."""
    text = "for the chords, diaphragms.transfer acts at the middle of a span or an overhang's tip"
    own = where(overhang == "none", transfer * L / 4, transfer * L).assume(text, transfer > 0)
    return larger(traced_moment, traced, own, given(transfer) & (load == "seismic"))


def _transfers(transfer_shear: Force) -> Flag:
    return count(count(surely(transfer_shear > 0), "mass_shift") > 0, "deck_span", by="deck") > 0


@provision(
    "diaphragms.transfer_force",
    ("deck", "load"),
    clause="",
    only=_transfers,
    symbol="VT",
    label="Transfer force in a diaphragm",
)
def transfer_force(transfer_shear: Force) -> Force:
    """Greatest shear that a diaphragm carries from one frame to another, before any factor."""
    return largest(largest(transfer_shear, "mass_shift"), "deck_span", by="deck")
