"""The combinations of the analysis, held against the code's."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from checker.plugin import *

from ..shared import (
    LOADS,
    ActsAs,
    BasicMethod,
    CaseDirection,
    CaseMethod,
    CaseRho,
    CaseType,
    Category,
    Irregularities,
    LoadFactor,
    OnE,
    OnL,
    OnLr,
    OnS,
    Orthogonal,
    Portion,
    Redundancy,
    Spectrum,
    has_force_rows,
)
from .factors import along
from .forming import SYMBOLS
from .serving import Analysis, Load, Wanted, alternatives, with_laterals
from .sets import label
from .stated import Factors, Sum, written_out

MOST_NAMED = 200
_AXIS = "code_combination"
ServedBy = Annotated[Text, Ref(f"{_AXIS}.served_by")]


@step("combinations.counted", "case", clause="")
def counted(kind: ActsAs) -> Flag:
    """Whether a combination case counts: it has forces, unless none has or load cases have."""
    has = has_force_rows()
    stated = kind == "combination"
    only = (count(has & stated, "case") > 0) & (count(has & kind.isin(*LOADS), "case") == 0)
    return stated & (has | ~only)


@step("combinations.case_method", "case", clause="")
def case_method(own: CaseMethod, usual: Annotated[Text, Ref("steel.method")]) -> Text:
    """The design method of a combination case."""
    return own.otherwise(usual)


@step("combinations.both_ways", (), clause="")
def both_ways(orthogonal: Orthogonal, category: Category, stated: Irregularities) -> Flag:
    """Whether the 100/30 rule holds."""
    return orthogonal | surely((category >= "C") & stated.has("nonparallel"))


@rows(_AXIS, "combinations", served_by=Text, nearest=Text, named=Flag)
def code_combinations(
    lookup: Lookup,
    factors: Factors,
    kind: ActsAs,
    counted: Flag,
    case_method: Text,
    direction: CaseDirection,
    spectrum: Spectrum,
    base_shear: Force,
    load_factor: LoadFactor,
    rho: CaseRho,
    portion: Portion,
    both_ways: Flag,
    required: Flag,
    method: BasicMethod,
    on_D: Number,
    on_Ev: Number,
    Ev: Number,
    L: OnL,
    Lr: OnLr,
    S: OnS,
    W: Annotated[Number, Ref("basic_combination.on_W")],
    E: OnE,
) -> Rows:
    """Each combination that the code asks for the model's loads, and what serves for it."""

    def cases(x: Term) -> list[Any]:
        return list(lookup.values(x, "case").tolist())

    names, kinds, methods = lookup.labels("case"), cases(kind), cases(case_method)
    seismic = where(kind == "seismic", along(rho, direction), 1)
    columns = map(
        cases,
        (
            direction.otherwise(""),
            spectrum,
            base_shear.otherwise(0) / kip,
            where(known(seismic), seismic, 1),
            portion,
        ),
    )
    loads = [
        Load(n, SYMBOLS[k], *more)
        for n, k, *more in zip(names, kinds, *columns, strict=True)
        if k in SYMBOLS
    ]
    sums = written_out(names, cases(factors.otherwise("")))[0]
    # A case may carry a factor of its own. Notional loads may join any combination.
    carried = {
        n: x * (k != "notional") for n, k, x in zip(names, kinds, cases(load_factor), strict=True)
    }
    stated: dict[str, list[tuple[str, Sum]]] = {}
    for n in np.flatnonzero(cases(counted)).tolist():
        for each in sums.get(names[n], ()):
            scaled = {case: x * carried[case] for case, x in each.items() if carried[case]}
            stated.setdefault(methods[n], []).append((names[n], scaled))
    vertical = where(on_Ev == 0, 0, on_Ev * where(known(Ev), Ev, 0))
    terms = {"D": on_D, "Ev": vertical, "L": L, "Lr": Lr, "S": S, "W": W, "E": E}
    basics = {key: lookup.values(x, "basic_combination").tolist() for key, x in terms.items()}
    found = []
    for own, listed in stated.items():
        analysis = Analysis(loads, listed)
        laterals = alternatives(loads, {case for _, each in listed for case in each})
        chosen = lookup.values(required & (method == own), "basic_combination")
        for basic in np.flatnonzero(chosen).tolist():
            row = {key: column[basic] for key, column in basics.items() if column[basic]}
            for wanted in _wanted(row, laterals, bool(lookup.values(both_ways))):
                found.append((basic, wanted.label, *analysis.judge(wanted)))
    basic_of, labels, served_by, nearest = zip(*found, strict=True) if found else ((),) * 4
    lacking = np.cumsum([not name for name in served_by])
    return Rows(
        len(found),
        labels,
        keys={"basic_combination": np.array(basic_of, np.intp)},
        shown_as="combination",
        columns={
            "served_by": np.array(served_by, str),
            "nearest": np.array(nearest, str),
            "named": lacking <= MOST_NAMED,
        },
    )


def _wanted(row: Mapping[str, float], laterals: Sequence[Load], both: bool) -> Iterator[Wanted]:
    gravity = {key: x for key, x in row.items() if key in ("D", "L", "Lr", "S")}
    dead, vertical = row.get("D", 0), row.get("Ev", 0)
    gravity["D"] = dead + vertical
    bare = Wanted(label(gravity), gravity, vertical, dead)
    if symbol := next((key for key in "WE" if key in row), ""):
        yield from with_laterals(bare, symbol, row[symbol], laterals, both)
    else:
        yield bare


@provision("combinations.served_by", _AXIS, clause="", label="What serves in the analysis")
def served(served_by: ServedBy) -> Text:
    """The combination of the analysis that serves for one of the code's."""
    return where(served_by == "", "none", served_by)


@step("combinations.lacking", (), clause="", label="Combinations of the code that are lacking")
def lacking(
    served_by: ServedBy,
    nearest: Annotated[Text, Ref(f"{_AXIS}.nearest")],
    named: Annotated[Flag, Ref(f"{_AXIS}.named")],
    combination: Annotated[Text, Ref(_AXIS)],
) -> Number:
    """How many of the code's combinations the analysis lacks, or has too light."""
    unserved = served_by == ""
    said = unserved.note(
        "the analysis lacks {combination}",
        named & unserved & (nearest == ""),
        combination=combination,
    ).note(
        "the analysis lacks {combination}: {nearest}",
        named & unserved & (nearest != ""),
        combination=combination,
        nearest=nearest,
    )
    return count(said, _AXIS)


@step("combinations.judged", (), clause="")
def judged(kind: ActsAs, factors: Factors) -> Flag:
    """Whether a combination case for strength gives its factors."""
    return count((kind == "combination") & given(factors), "case") > 0


@check("combinations.complete", (), only="judged", label="Load combinations of the analysis")
def complete(
    lacking: Number, served_by: ServedBy, method: BasicMethod, alternative: Flag
) -> Require:
    """The analysis has each of the code's load combinations."""
    asked = let("required", count(known(served_by), _AXIS))
    strength = count(known(served_by) & (method == "lrfd"), _AXIS)
    holds = (lacking == 0).note("it has all {n} of the code's for its loads", lacking == 0, n=asked)
    cited = choose(
        (strength == asked, cite(holds, "strength")),
        (strength == 0, where(alternative, cite(holds, "alternative"), cite(holds, "asd"))),
        otherwise=holds,
    )
    text = (
        "of the code's {n} combinations for the model's loads, {lacking} must be added or corrected"
    )
    return Require(cited, text, n=asked, lacking=lacking)


@caveat("combinations.complete")
def cannot_tell(
    rule: Require,
    counted: Flag,
    factors: Factors,
    kind: ActsAs,
    served_by: ServedBy,
    dead: Number,
    on_E: OnE,
    rho: Redundancy,
    both_ways: Flag,
    direction: CaseDirection,
) -> Require:
    """A combination with no factors may be the one that is lacking, and E needs SDS and ρ."""
    blank, asked = counted & ~given(factors), known(served_by)
    unknown = missing(
        "cases.factors for {cases}, since the others lack some of the code's combinations",
        cases=names(blank, "case"),
    )
    needed = where(on_E == 0, dead, dead + largest(rho, "direction"))
    aimless = both_ways & (count((kind == "seismic") & ~given(direction), "case") > 0)
    return (
        rule.unless(~rule.passes & (count(blank, "case") > 0), unknown)
        .unless(
            count(asked, _AXIS) == 0,
            not_checked(
                "none of the edition's combinations can be held against those that have forces"
            ),
        )
        .unless(rule.passes & (count(asked & (needed < 0), _AXIS) > 0), absent())
        .unless(
            rule.passes & aimless, missing("a direction on each seismic case, for the 100/30 rule")
        )
    )


@caveat("combinations.complete")
def for_drift_only(
    rule: Require, type: CaseType, kind: ActsAs, direction: CaseDirection
) -> Require:
    """No combination is asked of a case for drift, so a load may have none in some direction."""
    for load, axis in product(("wind", "seismic"), "xy"):
        acts = (type == load) & (direction.otherwise(axis) == axis)
        alone = (count(acts, "case") > 0) & (count(acts & (kind == load), "case") == 0)
        gap = missing(f"a {load} case for strength along {axis}, and its combinations")
        rule = rule.unless(rule.passes & alone, gap)
    return rule
