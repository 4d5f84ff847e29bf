"""The rows of `forces`, arranged as points by actions, and the combinations of those actions.

A point is a station of a member. An action is a case, or a step of one that is an alternative.
"""

from typing import Any

import numpy as np

from checker.plugin import (
    Annotated,
    Flag,
    Lookup,
    Number,
    Ref,
    Rows,
    Term,
    Text,
    floor,
    given,
    inch,
    known,
    rows,
    where,
)

from ...combinations.forming import SYMBOLS, Formed, Lateral, form
from ...shared import (
    BasicMethod,
    CaseDirection,
    CaseType,
    OnE,
    OnL,
    OnLr,
    OnS,
    Orthogonal,
    Spectrum,
)
from .inputs import Station, StepName
from .takedown import Live, RoofLive, Snow

GRAVITY = ("dead", "live", "roof_live", "snow")
ENVELOPE = ("Max", "Min", "max", "min", "MAX", "MIN")

Stated = Annotated[Flag, Ref("combination.stated")]
Enveloped = Annotated[Flag, Ref("combination.enveloped")]
Source = Annotated[Text, Ref("combination.principal")]
Sways = Annotated[Flag, Ref("combination.lateral")]


@rows("point", "steel")
def points(lookup: Lookup, station: Station, segment: Number) -> Rows:
    """Each station of each member. A member with no stations, or no forces, has one."""
    members, size = lookup.key("force_row", "member"), lookup.size("member")
    owners, labels, positions = np.arange(size), [""] * size, members
    if lookup.any(given(station) | given(segment)):
        # Stations within a hundredth of an inch are one, in whatever units they were typed.
        place = floor(station / (0.01 * inch) + 0.5).otherwise(-1)
        first, positions = lookup.group("force_row", "member", place, segment.otherwise(0))
        idle = np.setdiff1d(owners, members[first])
        owners = np.concatenate([members[first], idle])
        texts = zip(*(lookup.texts(x, "force_row", first) for x in (station, segment)), strict=True)
        labels = [at if part in ("", "1") else f"{at} ({part})".strip() for at, part in texts]
        labels += [""] * len(idle)
    return Rows(
        len(owners),
        labels,
        keys={"member": owners},
        named_by=("member",),
        shown_as="station",
        sources={"force_row": positions},
    )


@rows("action", "steel", ranged=Flag)
def actions(
    lookup: Lookup, step: StepName, station: Station, kind: CaseType, spectrum: Spectrum
) -> Rows:
    """Each case that has forces, and each step of one that is an alternative."""
    names, cases = lookup.labels("case"), lookup.key("force_row", "case")
    if lookup.any(given(step)):
        bound = given(step) & (step.isin(*ENVELOPE) | kind.isin(*GRAVITY))
        alternative = where(bound, "", step.otherwise(""))
        first, positions = lookup.group("force_row", "case", alternative)
        used, steps = cases[first], lookup.values(alternative, "force_row")[first].tolist()
        ranged = np.bincount(positions, lookup.values(bound, "force_row"), len(first)) > 0
    else:
        present = np.bincount(cases, minlength=len(names)) > 0
        used = np.flatnonzero(present)
        positions = cases if present.all() else (np.cumsum(present) - 1)[cases]
        steps, ranged = [""] * len(used), np.zeros(len(used), bool)
    if lookup.any(given(station)):  # Two rows that fall on one point bound a range too.
        size = lookup.size("point") * len(used)
        cells = np.bincount(lookup.key("force_row", "point") * len(used) + positions, None, size)
        ranged |= (cells.reshape(-1, len(used)) > 1).any(axis=0)
    labels = [
        f"{names[case]} step {step}" if step else names[case]
        for case, step in zip(used.tolist(), steps, strict=True)
    ]
    return Rows(
        len(used),
        labels,
        keys={"case": used},
        shown_as="case",
        sources={"force_row": positions},
        columns={"ranged": ranged | lookup.values(spectrum, "case")[used]},
    )


def _basics(lookup: Lookup, chosen: Term, **factors: Term) -> dict[int, Any]:
    axis = "basic_combination"
    labels = lookup.labels(axis)
    columns = {symbol: lookup.values(x, axis).tolist() for symbol, x in factors.items()}
    return {
        i: (labels[i], {symbol: column[i] for symbol, column in columns.items()})
        for i in np.flatnonzero(lookup.values(chosen, axis)).tolist()
    }


@rows(
    "combination",
    "steel",
    stated=Flag,
    enveloped=Flag,
    lateral=Flag,
    principal=Text,
    companion=Text,
    share=Number,
    direction=Text,
    overstrength=Flag,
)
def combinations(
    lookup: Lookup,
    kind: CaseType,
    direction: CaseDirection,
    ranged: Annotated[Flag, Ref("action.ranged")],
    method: Text,
    basic_method: BasicMethod,
    L: OnL,
    Lr: OnLr,
    S: OnS,
    W: Annotated[Number, Ref("basic_combination.on_W")],
    E: OnE,
    orthogonal: Orthogonal,
    overstrength: Flag,
    taken_down: Flag,
    live: Live,
    roof_live: RoofLive,
    snow: Snow,
) -> Rows:
    """The combination cases, and the edition's combinations of the load cases.

    Where none can be formed, a nameless one stands in, so that each member gets its row.
    """
    names = lookup.labels("action")
    kinds, directions, ranges = (
        lookup.values(x, "action").tolist() for x in (kind, direction, ranged)
    )
    loads = [
        Lateral(name, SYMBOLS[k], along)
        for name, k, along in zip(names, kinds, directions, strict=True)
        if k != "combination"
    ]
    blank = lookup.size("basic_combination") - 1
    stated = [Formed(n, blank, n) for n, k in zip(names, kinds, strict=True) if k == "combination"]
    symbols = {load.symbol for load in loads}
    if lookup.any(taken_down):
        carried = {"L": live, "Lr": roof_live, "S": snow}.items()
        symbols |= {"D", *(s for s, x in carried if lookup.any(taken_down & (~known(x) | (x > 0))))}
    formed: list[Formed] = []
    if symbols:
        formed = form(
            _basics(lookup, basic_method == method, L=L, Lr=Lr, S=S, W=W, E=E),
            symbols,
            [load for load in loads if load.symbol in ("W", "E")],
            orthogonal=bool(lookup.values(orthogonal)),
            overstrength=lookup.any(overstrength),
        )
    if not formed and (symbols or not stated):
        formed = [Formed("", blank)]
    every = [*stated, *formed]
    bounded = {name for name, is_range in zip(names, ranges, strict=True) if is_range}
    gravity = any(load.name in bounded for load in loads if load.symbol not in ("W", "E"))
    is_stated = np.arange(len(every)) < len(stated)
    columns = {field: [getattr(c, field) for c in every] for field in Formed._fields}
    return Rows(
        len(every),
        columns.pop("label"),
        keys={"basic_combination": np.array(columns.pop("basic"))},
        columns={
            **columns,
            "stated": is_stated,
            "lateral": [bool(c.principal) for c in every],
            "enveloped": np.array([c.principal in bounded or c.companion in bounded for c in every])
            | (gravity & ~is_stated),
        },
    )
