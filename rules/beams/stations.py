"""The places along a span at which its moment is checked."""

from typing import Any

import numpy as np

from checker.plugin import *

from ..shared import OnL, OnS
from . import Place, Span
from .points import INFLUENCES

AXES = [FixedAxis("live_form", ("uniform", "concentrated"))]
_BY_FORM = ("beam", "basic_combination", "live_form")

SERVICE = "service"
_STEPS = 1000
"""A peak is placed to the nearest of so many parts, which loses a few millionths of its moment."""

Peak = tuple[int, int, str]
"""A beam, a place in steps, and the combination whose moment is greatest there."""
Station = tuple[int, float, str, str, bool]
"""A beam, a share of its span, a label, and the columns `under` and `peak`."""

LoadPlace = Annotated[Number, Ref("span_load.x")]
Influence = Annotated[Length, Ref("beams.a_influence")]
Under = Annotated[Text, Ref("load_point.under")]


@step("beams.by_floor", _BY_FORM, clause="")
def by_floor(
    on_dead: Number,
    on_live: Number,
    on_L: OnL,
    on_S: OnS,
    wD: LineLoad,
    wL: LineLoad,
    wP: LineLoad,
    wS: LineLoad,
    live_form: Text,
) -> LineLoad:
    """Factored load from the floor, which places the peak moment."""
    return on_dead * wD + on_live * where(live_form == "uniform", wL, 0) + on_L * wP + on_S * wS


@step("beams.by_line", _BY_FORM, clause="")
def by_line(
    on_dead: Number,
    on_live: Number,
    own: LineLoad,
    line_load: LineLoad,
    concentrated: Force,
    L: Span,
    live_form: Text,
) -> LineLoad:
    """Factored load along the member. A load P that may stand anywhere has the moments of 2P/L."""
    roving = where(live_form == "uniform", 0, 2 * concentrated / L)
    return on_dead * (own + line_load) + on_live * roving


def _ranks(counts: Any) -> tuple[Any, Any]:
    """For groups of these sizes, each element's group, and its place within it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


def _zero_shear(bays: Any, on: Any, x: Any, P: Any, floor: Any, line: Any) -> tuple[Any, Any]:
    """Where the shear of each unit span changes sign in each case, or NaN, and the moment there.

    Loads `P` lie at `x` along the spans `on`. `floor` and `line` are whole loads. Cases run across.
    """
    span, i = _ranks(bays)  # The start, and then each of a girder's beams.
    framing = floor[span] / bays[span, None]  # That at the start bends nothing.
    spread = np.maximum(line + floor * (bays == 1)[:, None], 1e-12)
    x, on = np.r_[i / bays[span], x], np.r_[span, on]
    order = np.lexsort((x, on))
    on, x, P = on[order], x[order, None], np.nan_to_num(np.r_[framing, P][order])
    starts = np.searchsorted(on, np.arange(len(bays)))
    passed = np.cumsum(P, axis=0)
    reaction = np.add.reduceat(P * (1 - x), starts) + spread / 2
    roots = ((reaction + (passed - P)[starts])[on] - passed) / spread[on]
    peak = np.minimum.reduceat(np.maximum(x, roots), starts)
    behind = np.add.reduceat(P * np.maximum(peak[on] - x, 0), starts)
    return peak, (reaction - spread * peak / 2) * peak - behind


def _peaks(
    lookup: Lookup, bays: Any, x: Term, loads: tuple[Term, Term, Term], *cases: str
) -> list[Peak]:
    """The peak moments within the spans, the greatest first. Of the last axis, the worst counts."""
    beams, on = np.unique(lookup.key("span_load", "beam"), return_inverse=True)
    P, floor, line = (
        lookup.values(load / kip, axis, *cases).reshape(lookup.size(axis), -1)
        for load, axis in zip(loads, ("span_load", "beam", "beam"), strict=True)
    )
    places = lookup.values(x, "span_load")
    found = _zero_shear(bays[beams], on, places, P, floor[beams], line[beams])
    peak, moment = (each.reshape(len(beams), -1, lookup.size(cases[-1])) for each in found)
    peak = np.take_along_axis(peak, moment.argmax(2, keepdims=True), 2)[..., 0]
    span, case = np.nonzero(np.isfinite(peak))
    names = np.array(lookup.labels(cases[0]) if cases[1:] else [SERVICE], str)
    columns = beams[span], np.rint(peak[span, case] * _STEPS).astype(np.intp), names[case]
    order = np.argsort(-moment.max(2)[span, case], kind="stable")
    return list(zip(*(column[order].tolist() for column in columns), strict=True))


def _by_symmetry(bays: Any, free: Any) -> list[Station]:
    """Midspan, or each of a girder's beams up to midspan."""
    parts = np.maximum(bays, 2)
    beam, rank = _ranks(np.where(free, 0, parts // 2))
    each = zip(beam.tolist(), (rank + 1).tolist(), parts[beam].tolist(), strict=True)
    return [(beam, i / n, f"{i}/{n} span", "", i == n // 2) for beam, i, n in each]


def _along_the_span(bays: list[int], on: Any, x: Any, peaks: list[Peak]) -> list[Station]:
    """Midspan, each load and beam, and each peak that is at none of them."""
    fixed: dict[tuple[int, float], str] = {}
    for beam in np.unique(on).tolist():
        for i, n in [*((i, bays[beam]) for i in range(1, bays[beam])), (1, 2)]:
            fixed.setdefault((beam, round(i / n, 12)), f"{i}/{n} span")
    for beam, place in zip(on.tolist(), x.tolist(), strict=True):
        if 0 < place < 1:
            fixed.setdefault((beam, round(place, 12)), f"{place:.4g} span")
    found = [(beam, place, label, "", False) for (beam, place), label in fixed.items()]
    taken = {(beam, round(place * _STEPS)) for beam, place in fixed}
    for beam, steps, case in peaks:
        if (beam, steps) not in taken:
            taken.add((beam, steps))
            found.append((beam, steps / _STEPS, f"{steps / _STEPS:g} span", case, False))
    return found


@rows("load_point", "beams", x=Number, peak=Flag, free=Flag, under=Text)
def load_points(
    lookup: Lookup,
    bays: Number,
    pointed: Flag,
    x: LoadPlace,
    L: Span,
    Pr: Force,
    by_floor: LineLoad,
    by_line: LineLoad,
    P_service: Force,
    w_service: LineLoad,
    own: LineLoad,
    line_load: LineLoad,
) -> Rows:
    """Where the moment is checked. A span with point loads is `free` of symmetry, and has a station
    at the peak `under` each combination."""
    spaces = np.nan_to_num(lookup.values(bays, "beam"), nan=1).astype(np.intp)
    free = lookup.values(pointed, "beam").astype(bool)
    found = _by_symmetry(spaces, free)
    if free.any():
        peaks = _peaks(lookup, spaces, x, (Pr, by_floor * L, by_line * L), *_BY_FORM[1:])
        unfactored = P_service, w_service * L, (own + line_load) * L
        peaks += _peaks(lookup, spaces, x, unfactored, SERVICE)
        on, places = lookup.key("span_load", "beam"), lookup.values(x, "span_load")
        found = sorted(found + _along_the_span(spaces.tolist(), on, places, peaks))
    beam, place, labels, under, peak = list(zip(*found, strict=True)) or [()] * 5
    beams = np.array(beam, np.intp)
    columns = {"x": np.array(place), "peak": np.array(peak, bool), "under": np.array(under, str)}
    columns["free"] = free[beams]
    return Rows(len(found), labels, {"beam": beams}, ("beam",), "station", columns=columns)


@rows("influence", "beams")
def influences(lookup: Lookup, station_x: Place, load_x: LoadPlace) -> Rows:
    """Each point load, at each station of its span."""
    stations, loads = (
        lookup.key(axis, "beam")[lookup.known(x, axis)]  # Reading x ties these rows to theirs.
        for axis, x in (("load_point", station_x), ("span_load", load_x))
    )
    first, last = (np.searchsorted(loads, stations, side) for side in ("left", "right"))
    lookup.hold(INFLUENCES, "point_load", (last - first).sum())
    station, i = _ranks(last - first)
    keys = {"load_point": station, "span_load": first[station] + i}
    return Rows(len(station), keys=keys, named_by=("span_load",))


@step("beams.x", "load_point", clause="", symbol="x", label="Place of the station")
def distance(x: Place, L: Span) -> Length:
    """Distance of the station from the member's start."""
    return x * L


@step("beams.a_influence", "influence", clause="", symbol="xP", label="Place of a point load")
def place_at_station(a: Length) -> Length:
    """Distance of a point load from the member's start."""
    return a  # Without this, each load would meet the stations of every span.


def moment_of_points(P: Term, a: Term, x: Term, L: Term) -> Term:
    """The moment at a station from a span's point loads."""
    each = where(a <= x, P * a * (L - x) / L, P * (L - a) * x / L)
    return total(each, "influence", by="load_point")


@step("beams.reach", "load_point", clause="")
def reach(x: Place, bays: Number, under: Under) -> Number:
    """Share of the span whose studs act at a station: that to the nearer support. As without point
    loads, the studs between a girder's two middle beams do not count."""
    nearer = minimum(x, 1 - x)
    found = where(bays == 1, nearer, minimum(nearer, floor(bays / 2) / bays))
    return found.unless(under == SERVICE, absent())


def at_peak(x: Term, C: Term, Mr: Term, pointed: Term, **options: Term) -> Term:
    """A composite beam's value where its moment is greatest, which is also where the slab's force
    is unless it has point loads."""
    by_moment = largest(
        largest(Mr, "basic_combination", empty=absent()), "load_point", by="beam", take=x
    )
    return where(pointed, by_moment, largest(C, "load_point", by="beam", take=x, **options))
