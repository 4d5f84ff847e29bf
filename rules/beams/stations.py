"""The places along a span at which its moment is checked."""

from typing import Any

import numpy as np

from checker.plugin import *

from ..shared import OnL, OnS
from . import Place, Span

AXES = [FixedAxis("live_form", ("uniform", "concentrated"))]
_BY_FORM = ("beam", "basic_combination", "live_form")

SERVICE = "service"
_STEPS = 1000
"""A peak is placed to the nearest of so many parts, which loses a few millionths of its moment."""

LoadPlace = Annotated[Number, Ref("span_load.x")]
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
    wL: LineLoad,
    loaded: Number,
    concentrated: Force,
    L: Span,
    live_form: Text,
) -> LineLoad:
    """Factored load along the member. A load P that may stand anywhere has the moments of 2P/L."""
    roving = (2 * concentrated / L).unless(2 * concentrated / L <= wL * loaded, absent())
    return on_dead * (own + line_load) + on_live * where(live_form == "uniform", 0, roving)


def _ranks(counts: Any) -> tuple[Any, Any]:
    """For groups of these sizes, each element's group, and its place within it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]


def _zero_shear(bays: Any, on: Any, x: Any, P: Any, floor: Any, line: Any) -> Any:
    """Where the shear of each span changes sign, in each case: a share of the span, or NaN.

    Loads `P` lie at `x` along the spans `on`. `floor` and `line` are whole loads. Cases run across.
    """
    span, i = _ranks(bays)  # The start, and then each of a girder's beams.
    framing = floor[span] / bays[span, None] * (i > 0)[:, None]
    spread = np.maximum(line + floor * (bays == 1)[:, None], 1e-12)
    order = np.lexsort((x := np.r_[i / bays[span], x], on := np.r_[span, on]))
    on, x, P = on[order], x[order, None], np.nan_to_num(np.r_[framing, P][order])
    starts = np.searchsorted(on, np.arange(len(bays)))
    passed = np.cumsum(P, axis=0)
    reaction = np.add.reduceat(P * (1 - x), starts) + spread / 2
    roots = ((reaction + (passed - P)[starts])[on] - passed) / spread[on]
    return np.minimum.reduceat(np.maximum(x, roots), starts)


def _peaks(lookup: Lookup, bays: Any, x: Term, *loads: Term, cases: tuple[str, ...]) -> Any:
    """Each peak's beam, its place in steps, and its position on the first axis of `cases`."""
    beams, on = np.unique(lookup.key("span_load", "beam"), return_inverse=True)
    P, floor, line = (
        lookup.values(load / kip, axis, *cases).reshape(lookup.size(axis), -1)
        for load, axis in zip(loads, ("span_load", "beam", "beam"), strict=True)
    )
    found = _zero_shear(
        bays[beams], on, lookup.values(x, "span_load"), P, floor[beams], line[beams]
    )
    span, case = np.nonzero((found > 0) & (found < 1))
    steps = np.rint(found[span, case] * _STEPS).astype(np.intp)
    forms = found.shape[1] // max(lookup.size(cases[0]), 1)
    return zip(beams[span].tolist(), steps.tolist(), (case // forms).tolist(), strict=True)


def _further(bays: Any, loads: Any, peaks: Any) -> list[tuple[int, float, str, str]]:
    """The stations of the spans with point loads: each one's beam, place, label and combination."""
    fixed: dict[tuple[int, float], str] = {}
    for beam in dict.fromkeys(beam for beam, _ in loads):
        for i, n in [*((i, bays[beam]) for i in range(1, bays[beam])), (1, 2)]:
            fixed.setdefault((beam, round(i / n, 12)), f"{i}/{n} span")
    for beam, x in loads:
        if 0 < x < 1:
            fixed.setdefault((beam, round(x, 12)), f"{x:.4g} span")
    taken = {(beam, round(x * _STEPS)) for beam, x in fixed}
    shared: dict[tuple[int, int], set[str]] = {}
    for beam, steps, case in peaks:
        if (beam, steps) not in taken:
            shared.setdefault((beam, steps), set()).add(case)
    found = [(beam, x, label, "") for (beam, x), label in fixed.items()]
    for (beam, steps), cases in shared.items():
        first, *others = cases - {SERVICE} or cases
        found.append((beam, steps / _STEPS, f"{steps / _STEPS:g} span", "" if others else first))
    return sorted(found)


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
    """Midspan, or each of a girder's beams up to midspan. A span with point loads is `free` of that
    symmetry: it has every load and beam, and each peak, for the combination that it is `under`."""
    spaces = np.nan_to_num(lookup.values(bays, "beam"), nan=1).astype(np.intp)
    free, parts = lookup.values(pointed, "beam").astype(bool), np.maximum(spaces, 2)
    beam, i = _ranks(np.where(free, 0, parts // 2))
    place, n = i + 1, parts[beam]
    labels = [f"{i}/{n} span" for i, n in zip(place.tolist(), n.tolist(), strict=True)]
    more = []
    if free.any():
        combinations = lookup.labels("basic_combination")
        factored = _peaks(lookup, spaces, x, Pr, by_floor * L, by_line * L, cases=_BY_FORM[1:])
        service = (P_service, w_service * L, (own + line_load) * L)
        peaks = [(b, steps, combinations[case]) for b, steps, case in factored]
        peaks += [
            (*p[:2], SERVICE) for p in _peaks(lookup, spaces, x, *service, cases=("service",))
        ]
        on, places = lookup.key("span_load", "beam"), lookup.values(x, "span_load")
        more = _further(
            spaces.tolist(), list(zip(on.tolist(), places.tolist(), strict=True)), peaks
        )
    beam = np.r_[beam, np.array([row[0] for row in more], np.intp)]
    order = np.argsort(beam, kind="stable")
    columns = {
        "x": np.r_[place / n, [row[1] for row in more]],
        "peak": np.r_[place == n // 2, np.zeros(len(more), bool)],
        "free": free[beam],
        "under": np.array([""] * len(n) + [row[3] for row in more], str),
    }
    labels += [row[2] for row in more]
    return Rows(
        len(beam),
        labels=[labels[i] for i in order.tolist()],
        keys={"beam": beam[order]},
        named_by=("beam",),
        shown_as="station",
        columns={name: column[order] for name, column in columns.items()},
    )


@rows("influence", "beams")
def influences(lookup: Lookup) -> Rows:
    """Each point load, at each station of its span."""
    stations, loads = (lookup.key(axis, "beam") for axis in ("load_point", "span_load"))
    first, last = (np.searchsorted(loads, stations, side) for side in ("left", "right"))
    station, i = _ranks(last - first)
    keys = {"load_point": station, "span_load": first[station] + i}
    return Rows(len(station), keys=keys, named_by=("span_load",))


@step("beams.x", "load_point", clause="", symbol="x", label="Place of the station")
def distance(x: Place, L: Span) -> Length:
    """Distance of the station from the member's start."""
    return x * L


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
