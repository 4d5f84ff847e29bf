"""Point loads: the table, what each span takes of it, and each load's factored value."""

from typing import Any

import numpy as np

from checker.plugin import *

from ..shared import OnL, OnLr, OnS, by_method
from . import At, Span

MOST_LOADS = 100
"""On one member. Each is worked at the place of every other."""

_KINDS = {
    "dead": ("PD", "Dead load, such as a unit's operating weight"),
    "live": ("PL", "Live load, which is not reduced, and combines as L even on a roof"),
    "roof_live": ("PLr", "Roof live load, which is not reduced"),
    "snow": ("PS", "Snow load, beyond that of the beam's area"),
}

INFLUENCES = SizeLimit(
    500_000,
    "pairs of a point load and a station of its span",
    "join the loads that stand close together, or give a line_load",
)

INPUTS = [
    InputTable(
        "point_loads",
        "point_load",
        "Downward loads at points along the rows of beams",
        most_rows=50_000,
        size_limits=(INFLUENCES,),
    ),
    Input("point_loads.member", Text, "The beam or girder", required=True, refers="member"),
    Input("point_loads.name", Text, "What the load is, for the working"),
    Input(
        "point_loads.at",
        Length,
        "Distance from the member's start",
        required=True,
        minimum="0 ft",
    ),
    *(
        Input(
            f"point_loads.{kind}",
            Force,
            doc,
            default="0 kip",
            obvious=True,
            minimum="0 kip",
            hint="a load acts downward; uplift needs an analysis and forces",
        )
        for kind, (_, doc) in _KINDS.items()
    ),
]

Listed = Annotated[Flag, Ref("beams.listed")]
Own = Annotated[Flag, Ref("span_load.own")]


@validation("point_loads.member")
def a_load_is_on_a_beam(listed: Listed, at: At, member: Text) -> Require:
    reason = "{name} is not a row of beams; add it there, or put the load in your analysis"
    return Require(given(at) & listed, reason, name=member)


@validation("point_loads.member")
def a_beam_has_few_loads(at: At, member: Text) -> Require:
    loads = count(given(at), "point_load", by="member")
    reason = f"{{name}} has over {MOST_LOADS} point loads; join some, or give a line_load"
    return Require(loads <= MOST_LOADS, reason, name=member)


@validation("point_loads.at")
def a_load_is_within_the_span(at: At, L: Span, listed: Listed, member: Text) -> Require:
    reason = "{at} is beyond the end of {name}, which spans {L}; measure it from the member's start"
    return Require(~listed | (at <= L), reason, at=at, name=member, L=L)


@validation("point_loads.dead")
def a_row_has_a_load(dead: Force, live: Force, roof_live: Force, snow: Force) -> Require:
    stated = given(dead) | given(live) | given(roof_live) | given(snow)
    return Require(stated, "this row has no load; give dead, live, roof_live or snow")


@step("beams.has_points", "member", clause="")
def has_points(at: At) -> Flag:
    """Whether the member has rows of point_loads."""
    return count(given(at), "point_load", by="member") > 0


@rows("span_load", "beams", own=Flag, x=Number)
def span_loads(
    lookup: Lookup,
    at: At,
    name: Annotated[Text, Ref("point_loads.name")],
    L: Span,
    supports: Text,
    bays: Number,
) -> Rows:
    """Each member's own point loads, and on a girder the reactions of its beam's."""
    members = lookup.labels("member")
    found: list[tuple[int, int, bool, float, str]] = []
    if lookup.any(given(at)):
        loads = np.arange(lookup.size("point_load"))
        on = lookup.key("point_load", "member").tolist()
        beams = {member: i for i, member in enumerate(lookup.key("beam", "member").tolist())}
        places = np.clip(np.nan_to_num(lookup.values(at / L, "point_load")), 0, 1).tolist()
        texts = zip(*(lookup.texts(x, "point_load", loads) for x in (name, at)), strict=True)
        for i, (called, place) in enumerate(texts):
            found.append((beams[on[i]], i, True, places[i], f"{called} at {place}".lstrip()))
        loaded = {members[member]: i for i, member in enumerate(on)}
        parts = np.nan_to_num(lookup.values(bays, "beam"), nan=2).astype(np.intp).tolist()
        for girder, named in enumerate(lookup.values(supports.otherwise(""), "beam").tolist()):
            n = parts[girder] if named in loaded else 0
            found += [
                (girder, loaded[named], False, i / n, f"{named} at {i}/{n} span")
                for i in range(1, n)
            ]
    found.sort(key=lambda row: (row[0], row[3]))
    beam, load, own, x, labels = ([row[i] for row in found] for i in range(5))
    return Rows(
        len(found),
        labels=list(map(str, labels)),
        keys={"beam": np.array(beam, np.intp), "point_load": np.array(load, np.intp)},
        named_by=("beam",),
        shown_as="load",
        columns={"own": np.array(own, bool), "x": np.array(x, float)},
    )


@step("beams.pointed", "beam", clause="")
def pointed(has_points: Flag, supports: Text) -> Flag:
    """Whether point loads reach the span: its own, or those of the beam that it supports."""
    by_beams = given(supports) & at(has_points, member=supports)
    plain = has_points & ~given(supports)
    others = given(supports) & (count(plain, "beam") > where(by_beams, 1, 0))
    return (has_points | by_beams).note(
        "of the beams with point loads ({beams}), a girder carries only the one that it names"
        " under supports; if another frames into it, give that reaction under point_loads",
        when=others,
        beams=names(plain, "member"),
    )


@step("beams.a", "span_load", clause="", symbol="xP", label="Place of a point load")
def place(own: Own, at: At, x: Annotated[Number, Ref("span_load.x")], L: Span) -> Length:
    """Distance of a point load from the member's start."""
    return where(own, at, x * L)


def _reactions(P: Term, a: Term, L: Term, by: str) -> list[Term]:
    """What a span's point loads put on its start, and on its end."""
    return [total(P * arm / L, "span_load", by=by) for arm in (L - a, a)]


def _on_the_span(kind: str, symbol: str) -> list[object]:
    """Declares one kind of load: as stated, as a beam's reaction, and as any span takes it."""
    words, R = f"{kind.replace('_', ' ')} load", f"R{symbol[1:]}"

    def stated(P: Term, own: Own) -> Force:
        return P.unless(~own, absent())

    def reaction(P: Term, a: Length, L: Span) -> Force:
        return maximum(*_reactions(P, a, L, "member"))

    def taken(own: Own, P: Term, R: Term, supports: Text, edge: Length) -> Force:
        from_beams = (where(given(edge), 1, 2) * at(R, member=supports)).note(
            "each of this girder's beams is taken to carry the point loads of the one that it"
            " names, and to bring its greater reaction here; for loads on one beam alone, give"
            " that beam its own row of beams, and the girder its reaction under point_loads"
        )
        return where(own, P, from_beams)

    def declared(name: str, per: str, shown: str, formula: Any, title: str, **refs: str) -> object:
        formula.__doc__ = title
        formula.__annotations__ |= {x: Annotated[Force, Ref(ref)] for x, ref in refs.items()}
        return step(f"beams.{name}", per, clause="", symbol=shown)(formula)

    P, title = f"beams.own_{symbol}", f"{words.capitalize()} at a point."
    return [
        declared(f"own_{symbol}", "span_load", symbol, stated, title, P=f"point_loads.{kind}"),
        declared(R, "member", R, reaction, f"Greater reaction from {words} at points.", P=P),
        declared(symbol, "span_load", symbol, taken, title, P=P, R=f"beams.{R}"),
    ]


STEPS = [each for kind, (symbol, _) in _KINDS.items() for each in _on_the_span(kind, symbol)]


def summed(x: Term, pointed: Term) -> Term:
    """The sum over a span's point loads."""
    return where(pointed, total(x, "span_load", by="beam"), 0)


def greater_end(P: Term, a: Term, L: Term) -> Term:
    """The greater end shear from a span's point loads."""
    start, end = _reactions(P, a, L, "beam")
    return maximum(let("Vstart", start, Force), let("Vend", end, Force))


@step(
    "beams.Pr",
    ("span_load", "basic_combination"),
    clause="",
    symbol=by_method("Pu", "Pa"),
    label="Point load in the combination",
)
def combined(
    on_dead: Number, on_L: OnL, on_Lr: OnLr, on_S: OnS, PD: Force, PL: Force, PLr: Force, PS: Force
) -> Force:
    """A point load, with the combination's factors."""
    return on_dead * PD + on_L * PL + on_Lr * PLr + on_S * PS
