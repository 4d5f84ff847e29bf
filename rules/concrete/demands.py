"""The forces in walls: combination cases as they are, and load cases combined for strength."""

import numpy as np

from checker.plugin import (
    Annotated,
    Flag,
    Force,
    Input,
    InputTable,
    Lookup,
    Moment,
    Number,
    Ref,
    Require,
    Rows,
    Term,
    Text,
    absent,
    at,
    choose,
    count,
    known,
    largest,
    missing,
    not_checked,
    plausibility,
    rows,
    step,
    term,
    total,
    where,
)

from ..combinations.forming import SYMBOLS, Formed, Lateral, form
from ..combinations.scaling import carried_over
from ..shared import (
    BasicMethod,
    CaseDirection,
    CaseMethod,
    CaseType,
    LoadFactor,
    OnE,
    OnL,
    OnLr,
    OnS,
    Orthogonal,
    Spectrum,
)

INPUTS = [
    InputTable(
        "wall_forces", "wall_row", "In-plane forces in walls", unique=("wall", "case", "station")
    ),
    Input("wall_forces.wall", Text, "The wall", required=True, refers="wall", aliases=("pier",)),
    Input(
        "wall_forces.case",
        Text,
        "The load case or combination",
        required=True,
        refers="case",
        aliases=("load", "load case", "combination"),
    ),
    Input(
        "wall_forces.station",
        Text,
        "Tells apart a wall's sections, such as the base of each story",
        default="",
        obvious=True,
        aliases=("story", "location"),
    ),
    Input("wall_forces.P", Force, "Axial force, positive in compression", required=True),
    Input("wall_forces.V", Force, "In-plane shear", required=True, aliases=("shear",)),
    Input("wall_forces.M", Moment, "In-plane moment", required=True, aliases=("moment",)),
]
STEPS = carried_over("concrete", "wall_forces")

BY_CASE = ("wall_section", "case")
COMBINED = ("wall_section", "wall_combination")

Station = Annotated[Text, Ref("wall_forces.station")]
Stated = Annotated[Flag, Ref("wall_combination.stated")]
Principal = Annotated[Text, Ref("wall_combination.principal")]


@plausibility("wall_forces.P")
def compression_is_positive(P: Annotated[Force, Ref("wall_forces.P")], kind: CaseType) -> Require:
    hanging = total(where(kind.isin("dead", "combination"), P, 0), "wall_row") < 0
    reason = "the walls are in tension overall; P is positive in compression, so check its sign"
    return Require(~hanging, reason)


@rows("wall_section", "concrete")
def sections(lookup: Lookup, station: Station) -> Rows:
    """Each section of each wall. A wall with no forces has one."""
    first, positions = lookup.group("wall_row", "wall", station)
    loaded = lookup.key("wall_row", "wall")[first]
    idle = np.setdiff1d(np.arange(lookup.size("wall")), loaded)
    return Rows(
        len(loaded) + len(idle),
        [*lookup.values(station, "wall_row")[first].tolist(), *[""] * len(idle)],
        keys={"wall": np.concatenate([loaded, idle])},
        named_by=("wall",),
        shown_as="station",
        sources={"wall_row": positions},
    )


@rows("wall_combination", "concrete", stated=Flag, principal=Text, companion=Text, share=Number)
def combinations(
    lookup: Lookup,
    kind: CaseType,
    direction: CaseDirection,
    method: BasicMethod,
    L: OnL,
    Lr: OnLr,
    S: OnS,
    W: Annotated[Number, Ref("basic_combination.on_W")],
    E: OnE,
    orthogonal: Orthogonal,
) -> Rows:
    """The combination cases, and the strength combinations of the load cases.

    Where none can be formed, a nameless one stands in, so that each wall gets its rows.
    """
    axis, used = "basic_combination", np.unique(lookup.key("wall_row", "case"))
    names = [lookup.labels("case")[i] for i in used]
    kinds, directions = (lookup.values(x, "case")[used].tolist() for x in (kind, direction))
    cases = list(zip(names, kinds, directions, strict=True))
    loads = [Lateral(name, SYMBOLS[k], along) for name, k, along in cases if k != "combination"]
    blank = lookup.size(axis) - 1
    stated = [Formed(name, blank, name) for name, k, _ in cases if k == "combination"]
    factors = {
        s: lookup.values(x, axis)
        for s, x in zip(("L", "Lr", "S", "W", "E"), (L, Lr, S, W, E), strict=True)
    }
    basics = {
        i: (lookup.labels(axis)[i], {symbol: column[i] for symbol, column in factors.items()})
        for i in np.flatnonzero(lookup.values(method, axis) == "lrfd").tolist()
    }
    formed = form(
        basics if loads else {},
        {load.symbol for load in loads},
        [load for load in loads if load.symbol in ("W", "E")],
        orthogonal=bool(lookup.values(orthogonal)),
    )
    if not formed and (loads or not stated):
        formed = [Formed("", blank)]
    every = [*stated, *formed]
    return Rows(
        len(every),
        [each.label for each in every],
        keys={axis: np.array([each.basic for each in every])},
        shown_as="combination",
        columns={
            "stated": np.arange(len(every)) < len(stated),
            **{
                k: [getattr(each, k) for each in every] for k in ("principal", "companion", "share")
            },
        },
    )


@step("concrete.has_case", BY_CASE, clause="")
def has_case(station: Station) -> Flag:
    """Whether the section has forces in the case."""
    return count(known(station), "wall_row", by=BY_CASE) > 0


@step("concrete.usable", "case", clause="")
def usable(
    own: CaseMethod,
    usual: Annotated[Text, Ref("steel.method", beside="wall_forces")],
    spectrum: Spectrum,
    other_loads: Flag,
) -> Flag:
    """Whether a combination case gives factored forces under these inputs."""
    return (
        term(True)
        .unless(
            own.otherwise(usual) != "lrfd",
            not_checked(
                "walls need factored forces: a combination case with method lrfd, or load cases"
            ),
        )
        .unless(
            spectrum,
            not_checked(
                "a spectrum combination hides the sign of a wall's axial load; give load cases"
            ),
        )
        .unless(
            other_loads,
            not_checked("a combination case cannot be scaled to other loads; give load cases"),
        )
    )


@step("concrete.loaded", COMBINED, clause="")
def loaded(
    has_case: Flag,
    usable: Flag,
    kind: CaseType,
    case: Text,
    stated: Stated,
    principal: Principal,
    method: BasicMethod,
) -> Flag:
    """Whether the section has all that the combination needs."""
    is_load = kind != "combination"
    needed = ~kind.isin("wind", "seismic") | (count(has_case, "wall_section") > 0)
    lacks = is_load & needed & ~has_case
    lacking = largest(where(lacks, 1, 0), "case", take=case, empty="")
    formed = choose(
        (count(has_case & is_load, "case") == 0, absent()),
        (count(lacks, "case") > 0, missing("wall_forces in case {case}", case=lacking)),
        (count(has_case & (kind == "dead"), "case") == 0, missing("wall_forces in a dead case")),
        (method == "", missing("an edition of asce7 under codes")),
        otherwise=True,
    )
    return choose(
        (count(has_case, "case") == 0, missing("rows of wall_forces")),
        (stated, at(where(has_case, usable, absent()), case=principal)),
        otherwise=formed,
    )


@step("concrete.factor", ("wall_combination", "case"), clause="")
def factor(
    by_case: Annotated[Number, Ref("combinations.by_case")],
    load_factor: LoadFactor,
    kind: CaseType,
    case: Text,
    stated: Stated,
    principal: Principal,
    companion: Annotated[Text, Ref("wall_combination.companion")],
    share: Annotated[Number, Ref("wall_combination.share")],
    rescaled: Flag,
    scale: Number,
) -> Number:
    """Factor on a case's results in a combination."""
    scaled = where(rescaled, by_case * scale, by_case)
    required = choose(
        (stated, where(case == principal, 1, 0)),
        (~kind.isin("wind", "seismic"), scaled),
        (case == principal, scaled),
        (case == companion, share * scaled),
        otherwise=0,
    )
    return required / load_factor


def _effects(x: Term, factor: Term) -> Term:
    return factor * total(x, "wall_row", by=BY_CASE)


def _magnitude(x: Term, factor: Term, spectrum: Term) -> Term:
    """A spectrum's result has no sign, so it always adds."""
    effects = _effects(x, factor)
    signed = total(where(spectrum, 0, effects), "case")
    return abs(signed) + total(where(spectrum, abs(effects), 0), "case")


@step("concrete.Pu", COMBINED, clause="")
def axial_force(P: Annotated[Force, Ref("wall_forces.P")], factor: Number, loaded: Flag) -> Force:
    """Factored axial force, positive in compression."""
    return where(loaded, total(_effects(P, factor), "case"), 0)


@step("concrete.Vu", COMBINED, clause="")
def shear_force(
    V: Annotated[Force, Ref("wall_forces.V")], factor: Number, spectrum: Spectrum, loaded: Flag
) -> Force:
    """Factored shear."""
    return where(loaded, _magnitude(V, factor, spectrum), 0)


@step("concrete.Mu", COMBINED, clause="")
def moment(
    M: Annotated[Moment, Ref("wall_forces.M")], factor: Number, spectrum: Spectrum, loaded: Flag
) -> Moment:
    """Factored moment."""
    return where(loaded, _magnitude(M, factor, spectrum), 0)


@step("concrete.earthquake", "wall_combination", clause="")
def earthquake(stated: Stated, on_E: OnE) -> Flag:
    """Whether the combination holds an earthquake, as a combination case may."""
    return stated | (on_E != 0)


@step("concrete.unused_cases", (), clause="")
def unused_cases(has_case: Flag) -> Flag:
    """Whether the model has a case in which no wall has forces."""
    return count(count(has_case, "wall_section") == 0, "case") > 0
