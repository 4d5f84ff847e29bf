"""Combinations: their factors on the load cases, and whether they are for strength or service."""

import json
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import product

from checker import limits
from checker.readers.cells import fold
from checker.readers.csi import layouts
from checker.readers.csi.columns import NAME, rows_in
from checker.readers.csi.load_cases import Case, formula, stated, terms_of, uncased
from checker.readers.sheet import Sheet
from checker.readers.words import some

Sum = dict[str, float]
REPEATS = "it lists more than once"
_MOST_TERMS = 1_000
_ADDS = ("add", "linearadd")


def defined(sheets: Sequence[Sheet], loads: dict[str, Case]) -> list[Case]:
    """The combinations, each written out as sums of load cases."""
    kinds = stated(sheets, [layouts.COMBINATIONS], "Type", "ComboType")
    terms = terms_of(layouts.COMBINATIONS, sheets, "SF", "Scale Factor")
    cases = {
        name: Case(name, "combination", terms=own)
        for name, own in terms.items()
        if own or name in kinds
    }
    if cases or any(case.nonlinear and case.terms[1:] for case in loads.values()):
        loads.update(uncased(sheets, loads, cases))
    holders = {c.terms[0][0]: c for c in loads.values() if c.type and len(c.terms) == 1}
    for case in loads.values():
        _by_patterns(case, holders)
    try:
        needs = {name: [load for load, _ in case.terms] for name, case in cases.items()}
        order = [name for name in TopologicalSorter(needs).static_order() if name in cases]
    except CycleError:
        order = []  # No program writes this, and none of them then gets its factors.
    every = {**loads, **cases}
    uses = list(rows_in(layouts.COMBINATIONS, sheets, NAME, ("SteelDesign", "Combo Type")))
    for_deflection = {name for name, use in uses if fold(use) in ("deflection", "service")}
    for_deflection -= {name for name, use in uses if fold(use) == "strength"}
    for name in order:
        if name in for_deflection:
            cases[name].purpose, cases[name].remark = "drift", "the program has it for deflection"
        _resolve(cases[name], kinds.get(name, "Linear Add"), every)
    return list(cases.values())


def _by_patterns(case: Case, holders: Mapping[str, Case]) -> None:
    """A case of scaled or mixed patterns is a sum of the cases that each hold one."""
    if not case.type and not case.follows and case.terms:
        parts = [(holders.get(load), x) for load, x in case.terms]
        if all(holder and math.isfinite(x) for holder, x in parts):
            case.sums = [_added([({h.name: h.terms[0][1]}, x) for h, x in parts if h])]


def _resolve(case: Case, kind: str, every: Mapping[str, Case]) -> None:
    named = [every.get(load) or Case(load) for load, _ in case.terms]
    factors, adds = [x for _, x in case.terms], fold(kind) in _ADDS
    if not adds:
        case.remark = f"{kind} of {some([each.name for each in named], 3)}"
    if any(each.nonlinear for each in named):
        case.nonlinear, case.follows = True, any(each.follows for each in named)
        case.second_order = all(each.second_order for each in named)
        if case.follows or set(factors) != {1} or (fold(kind) != "envelope" and len(named) > 1):
            case.type, case.follows = "", True
            case.remark = "it adds, scales or holds nonlinear results that are no design case"
            return
    options = [
        each.sums or ([] if each.type == "combination" else [{each.name: 1.0}]) for each in named
    ]
    size = math.prod(map(len, options)) if adds else sum(map(len, options))
    width = (sum if adds else max)([0, *(max(map(len, sums), default=0) for sums in options)])
    sound = all(options) and all(map(math.isfinite, factors)) and size * width <= _MOST_TERMS
    if sound and adds:
        case.sums = [
            _added(list(zip(choice, factors, strict=True))) for choice in product(*options)
        ]
    elif sound and fold(kind) == "envelope":
        scaled = (
            _added([(each, x)]) for sums, x in zip(options, factors, strict=True) for each in sums
        )
        case.sums = list({tuple(each.items()): each for each in scaled}.values())
    case.sums = [each for each in case.sums if each]
    huge = any(abs(x) > 1e6 for each in case.sums for x in each.values())
    if huge or len(factors_text(case)) > limits.TEXT_LENGTH:
        case.sums = []
    if adds and not case.sums:
        case.remark = formula(case.terms)
    elif adds and (twice := [n for n, uses in Counter(x.name for x in named).items() if uses > 1]):
        case.remark = f"{REPEATS} {some(twice, 3)}"


def _added(parts: Sequence[tuple[Sum, float]]) -> Sum:
    together: Sum = {}
    for each, factor in parts:
        for case, x in each.items():
            together[case] = together.get(case, 0) + factor * x
    return {case: float(f"{x:.6g}") for case, x in together.items() if abs(x) > 1e-9}


def factors_text(case: Case) -> str:
    """As `cases.factors` takes them."""
    listed = case.type == "combination" and case.sums
    return (
        json.dumps(case.sums if case.sums[1:] else case.sums[0], ensure_ascii=False)
        if listed
        else ""
    )


def design_method(sheets: Sequence[Sheet]) -> str:
    """`lrfd` or `asd`, if the program's steel design preferences say."""
    for sheet in layouts.STEEL_PREFERENCES.among(sheets):
        column = sheet.find("Provision", "Design Provision")
        said = f"{column.texts()[0]} " if column else sheet.exported_as
        if found := [method for method in ("lrfd", "asd") if method in said.lower()]:
            return found[0]
    return ""


def classify(cases: Mapping[str, Case], method: str) -> None:
    """Judged as strength combinations, service ones would pass too easily."""
    types = {name: case.type for name, case in cases.items()}
    for case in cases.values():
        if (
            case.nonlinear
            and not (case.type or case.follows)
            and _solved_whole(case, types, method)
        ):
            case.type, case.remark = "combination", f"nonlinear, under {formula(case.terms)}"
    sums = [case for case in cases.values() if case.type == "combination" and case.defined]
    if "dead" not in types.values():
        for case in sums:
            case.defined = False
        return
    judged = [case for case in sums if case.has_forces] or sums
    factored = {c.name for c in sums if any(_is_factored(each, types) for each in c.sums)}
    for case in sums:
        case.defined = bool(case.sums)
    if method == "asd":
        # ASD with overstrength looks like LRFD, so only a set without E can show LRFD.
        quakes = {
            c.name for c in sums for each in c.sums for n in each if types.get(n) == "seismic"
        }
        for case in sums:
            strong = any(
                x >= 1
                for each in case.sums
                for kind, x in _split(each, types)[1]
                if kind == "seismic"
            )
            case.method = (
                "lrfd" if factored - quakes and (strong or case.name in factored) else "asd"
            )
    elif any(case.name in factored for case in judged):
        for case in sums:
            if case.sums and all(_is_service(each, types) for each in case.sums):
                case.purpose, case.remark = "drift", "not factored, so not judged for strength"
    elif any(_split(each, types)[0] >= 1.2 for case in judged for each in case.sums):
        for case in judged:
            case.defined = False
    else:
        for case in (case for case in judged if case.sums):
            case.type = ""
            case.remark = (
                f"{formula(case.terms)}; none is factored for LRFD, so this may be ASD or service"
            )


def _solved_whole(case: Case, types: Mapping[str, str], method: str) -> bool:
    """Whether a nonlinear case holds a combination, and not one load.

    Under ASD such a case may be solved at 1.6 times the combination, which the files do not show.
    """
    if method == "asd" or not case.sums:
        return False
    dead, others = _split(case.sums[0], types)
    return _is_factored(case.sums[0], types) or (0 < dead < 1 and bool(others))


def _split(factors: Sum, types: Mapping[str, str]) -> tuple[float, list[tuple[str, float]]]:
    """The largest factor on dead load, and the type and size of each other one."""
    sizes = [(types.get(case, ""), abs(x)) for case, x in factors.items()]
    dead = max((x for kind, x in sizes if kind == "dead"), default=0)
    return dead, [(kind, x) for kind, x in sizes if kind not in ("dead", "notional")]


def _is_factored(factors: Sum, types: Mapping[str, str]) -> bool:
    """ASD reaches 1.2D too, with the vertical seismic effect; but then with at most 0.7ρE."""
    dead, others = _split(factors, types)
    quake = max((x for kind, x in others if kind in ("seismic", "")), default=0)
    return dead >= 1.2 and (not quake or quake >= 1)


def _is_service(factors: Sum, types: Mapping[str, str]) -> bool:
    """Whether no load in it is factored, and the dead load is not lessened against uplift."""
    dead, others = _split(factors, types)
    alike = 1 < dead < 1.2 and all(x == dead for _, x in others)
    return alike or (dead in (0, 1) and all(x <= 1 for _, x in others))
