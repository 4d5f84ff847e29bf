"""Load cases, typed only as far as the program's own definitions say what they hold."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.arrays import Array
from checker.readers.cells import Coded, fold, loose
from checker.readers.csi import displacements, drifts, layouts
from checker.readers.csi.columns import numbers, results_of, some, words
from checker.readers.csi.layouts import STORY, Layout
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.units import FORCE, NUMBER

TYPES = {
    **dict.fromkeys(("dead", "superdead"), "dead"),
    **dict.fromkeys(("live", "reduciblelive", "reducelive"), "live"),
    **dict.fromkeys(("seismic", "quake", "seismic(drift)", "quakedrift"), "seismic"),
    "rooflive": "roof_live",
    "snow": "snow",
    "wind": "wind",
}
LATERAL = ("wind", "seismic")
NAME = ("Name", "Case", "LoadPat", "ComboName")
CROSS_SHARE = 0.1
"""A case is in one direction if its base shear in the other is under this share."""
STRENGTH_DEAD_FACTOR = 1.2
SHEARS = ("base_shear", "base_shear_x", "base_shear_y")

DRIFTS = (*drifts.SOURCES[:-1], *displacements.SOURCES)
_SHEAR_TABLES = (layouts.STORY_FORCES, layouts.BASE_REACTIONS, layouts.JOINT_REACTIONS)

Terms = list[tuple[str, float]]


@dataclass
class Case:
    name: str
    type: str = ""
    """Blank where the files do not settle it."""
    remark: str = ""
    """What it is made of, or why it has no type."""
    direction: str = ""
    spectrum: bool = False
    base_shear: float = float("nan")
    base_shear_x: float = float("nan")
    base_shear_y: float = float("nan")
    """For a case whose steps act both ways."""
    drift_only: bool = False
    has_results: bool = False
    has_forces: bool = False
    defined: bool = True
    terms: Terms = field(default_factory=list)

    @property
    def measured(self) -> bool:
        return not np.isnan([getattr(self, key) for key in SHEARS]).all()


def cases_in(sheets: Sequence[Sheet]) -> list[Case]:
    """Every case and combination that the sheets define or have results for, but modal ones."""
    cases = {case.name: case for case in (*_defined(sheets), *_combinations(sheets))}
    _doubt_repeated_loads(cases)
    known = set(map(loose, cases))
    for layout in (layouts.FRAME_FORCES, *DRIFTS, *_SHEAR_TABLES):
        for sheet in layout.among(sheets):
            results = results_of(sheet, known)
            _, rows = np.unique(results.case.codes, return_index=True)
            for row in sorted(rows.tolist()):
                if name := results.case[row]:
                    case = cases.setdefault(name, _undefined(name, results.case_type[row]))
                    case.has_results |= layout not in _SHEAR_TABLES
                    case.has_forces |= layout is layouts.FRAME_FORCES
    _doubt_service_combinations(cases)
    _add_base_shears(cases, sheets)
    return list(cases.values())


def unproven(cases: Sequence[Case]) -> list[str]:
    """The combinations that have member forces, where nothing shows that any is factored."""
    judged = [case for case in cases if case.type == "combination" and case.has_forces]
    return [] if any(case.defined for case in judged) else [case.name for case in judged]


def _undefined(name: str, case_type: str) -> Case:
    if case_type == "combination":
        return Case(name, "combination", defined=False)
    if "spec" in case_type:
        return Case(name, "seismic", "response spectrum", spectrum=True)
    return Case(name, remark="the files do not say what it holds")


def _rows(layout: Layout, sheets: Sequence[Sheet], *headings: str) -> Iterator[tuple[str, str]]:
    for sheet in layout.among(sheets):
        yield from zip(words(sheet, *NAME), words(sheet, *headings), strict=True)


def _terms(layout: Layout, sheets: Sequence[Sheet], *factor: str) -> dict[str, Terms]:
    """The loads of each case. A row with no name continues the one above."""
    terms: dict[str, Terms] = {}
    for sheet in layout.among(sheets):
        loads, factors = words(sheet, "Load Name", "CaseName"), numbers(sheet, NUMBER, *factor)
        name = ""
        own: dict[str, Terms] = {}
        for named, load, value in zip(words(sheet, *NAME), loads, factors.tolist(), strict=True):
            if name := named or name:
                own.setdefault(name, []).extend([(load, value)] if load else [])
        terms |= own
    return terms


def _defined(sheets: Sequence[Sheet]) -> Iterator[Case]:
    patterns = dict(_rows(layouts.PATTERNS, sheets, "Type", "DesignType"))
    static = _terms(layouts.STATIC_LOADS, sheets, "Load SF")
    spectra = _terms(layouts.SPECTRUM_LOADS, sheets, "Angle")
    kinds = dict(_rows(layouts.LOAD_CASES, sheets, "Type"))
    directions = _directions(sheets)
    for name in filter(None, {**kinds, **static, **spectra}):
        kind = fold(kinds.get(name, ""))
        if name in spectra or "spec" in kind:
            yield _spectrum(name, spectra.get(name, []))
        elif name in static:
            yield _static(name, static[name], patterns, directions)
        elif name in patterns and "static" in kind:
            yield _namesake(name, patterns, directions)
        elif "hist" in kind or not re.search("modal|buckling", kind):
            yield Case(name, remark=f"a case of the kind '{kinds[name]}'")
    if not kinds and not static:
        yield from (_namesake(n, patterns, directions) for n in patterns if n[:1] not in "~")


def _namesake(name: str, patterns: dict[str, str], directions: dict[str, str]) -> Case:
    case = _static(name, [(name, 1.0)], patterns, directions)
    if case.type:
        case.remark = "taken to be its load pattern of the same name, unscaled"
    return case


def _spectrum(name: str, terms: Terms) -> Case:
    axes = {load.upper() for load, _ in terms} - {"U3"}
    square = all(np.nan_to_num(angle) == 0 for _, angle in terms)
    direction = {"U1": "x", "U2": "y"}.get("".join(axes), "") if square else ""
    return Case(name, "seismic", "response spectrum", direction, spectrum=True)


def _static(name: str, terms: Terms, patterns: dict[str, str], directions: dict[str, str]) -> Case:
    stated = [patterns.get(load, "") for load, _ in terms]
    types = {TYPES.get(fold(kind), "") for kind in stated}
    case = Case(name, terms=terms, remark=formula(terms))
    kind = types.pop() if len(types) == 1 else ""
    if len(terms) == 1 and not kind:
        case.remark = f"its load pattern's type is {stated[0] or 'not in the files'}"
    elif kind in LATERAL and len(terms) == 1 and abs(terms[0][1]) == 1:
        case.type, case.direction = kind, directions.get(terms[0][0], "")
        case.drift_only = "drift" in fold(stated[0])
        case.remark = "for drift only" if case.drift_only else ""
    elif kind not in ("", *LATERAL) and all(factor == 1 for _, factor in terms):
        case.type, case.remark = kind, (case.remark if len(terms) > 1 else "")
    return case


def formula(terms: Terms) -> str:
    text = " + ".join(f"{factor:g} {load}" for load, factor in terms)
    return text.replace("+ -", "- ")


def _directions(sheets: Sequence[Sheet]) -> dict[str, str]:
    """The one direction of each automatic load pattern that has only one."""
    found: dict[str, set[str]] = {}
    for sheet in layouts.AUTO_SEISMIC.among(sheets):
        names = words(sheet, *NAME)
        for name, stated in zip(names, words(sheet, "Dir"), strict=True):
            found.setdefault(name, set()).update(re.findall(r"(?<!ecc )\b[xy]\b", stated.lower()))
        for column in sheet.columns:
            if fold(column.name).startswith(("xdir", "ydir")):
                for name, flag in zip(names, words(sheet, column.name), strict=True):
                    found[name].update(fold(column.name)[0] if flag.lower() == "yes" else "")
    for sheet in layouts.AUTO_WIND.among(sheets):
        # ASCE 7's load cases turn one pattern both ways, which only the results can show.
        plain = not re.search("asce|ibc", sheet.title, re.IGNORECASE)
        angles = numbers(sheet, NUMBER, "Angle").tolist() if plain else [np.nan] * len(sheet)
        for name, angle in zip(words(sheet, *NAME), angles, strict=True):
            found.setdefault(name, set()).add({0.0: "x", 90.0: "y"}.get(angle % 180, ""))
    return {name: axes.pop() for name, axes in found.items() if len(axes) == 1}


def _combinations(sheets: Sequence[Sheet]) -> Iterator[Case]:
    kinds = {n: k for n, k in _rows(layouts.COMBINATIONS, sheets, "Type", "ComboType") if k}
    for name, terms in _terms(layouts.COMBINATIONS, sheets, "SF", "Scale Factor").items():
        kind = kinds.get(name, "Linear Add")
        if fold(kind) in ("add", "linearadd"):
            yield Case(name, "combination", formula(terms), terms=terms)
        else:
            remark = f"{kind} of {some([load for load, _ in terms], 3)}"
            yield Case(name, "combination", remark, terms=terms)


def _doubt_repeated_loads(cases: dict[str, Case]) -> None:
    """Gravity cases of one type add, so a pattern in two of them would count twice."""
    holders: dict[str, str] = {}
    gravity = [c for c in cases.values() if c.type not in ("", "combination", *LATERAL)]
    for case in sorted(gravity, key=lambda case: len(case.terms)):
        if again := next((load for load, _ in case.terms if load in holders), None):
            case.type, case.remark = "", f"it holds {again}, as case {holders[again]} does"
        else:
            holders |= {load: case.name for load, _ in case.terms}


def _doubt_service_combinations(cases: dict[str, Case]) -> None:
    """Judged as strength combinations, a set of service ones would pass too easily."""
    dead = {name: 1.0 for name, case in cases.items() if case.type == "dead"}
    sums = [case for case in cases.values() if case.type == "combination" and case.terms]
    if not dead or not sums:
        for case in sums:
            case.defined = False
        return
    for _ in range(5):  # Combinations may hold combinations.
        for case in sums:
            parts = [(load, f * dead.get(load, 0)) for load, f in case.terms]
            dead[case.name] = max(part for _, part in parts)
    judged = [case for case in sums if case.has_forces] or sums
    if not any(dead[case.name] >= STRENGTH_DEAD_FACTOR for case in judged):
        for case in judged:
            case.type = ""
            case.remark += "; none has 1.2 D, so this may be ASD or service"


def _add_base_shears(cases: dict[str, Case], sheets: Sequence[Sheet]) -> None:
    """The largest over a case's steps, which are alternatives."""
    for names, Vx, Vy in _at_base(sheets, set(map(loose, cases))):
        square = np.fmin(Vx, Vy) < CROSS_SHARE * np.fmax(Vx, Vy)
        shears = np.zeros((4, len(names.distinct)))
        for largest, V in zip(
            shears, (Vx, Vy, Vx * (square & (Vx > Vy)), Vy * (square & (Vy > Vx))), strict=True
        ):
            np.fmax.at(largest, names.codes, V)
        for name, (vx, vy, *alone) in zip(names.distinct, shears.T.tolist(), strict=True):
            case = cases.get(name)
            if not case or case.type not in ("", *LATERAL) or case.measured:
                continue
            if not case.direction and min(vx, vy) < CROSS_SHARE * max(vx, vy) > 1:
                case.direction = "x" if vx > vy else "y"
            if case.direction and not case.drift_only:
                case.base_shear = vx if case.direction == "x" else vy
            elif min(alone) > 1 and not case.drift_only:
                case.base_shear_x, case.base_shear_y = alone


def _at_base(
    sheets: Sequence[Sheet], known: Collection[str]
) -> Iterator[tuple[Coded[str], Array, Array]]:
    """The case, and the shears along x and y, of each step in each table that has them."""
    tables = []
    for sheet in layouts.STORY_FORCES.among(sheets):
        story = sheet.texts(*STORY)
        order = [n for s in layouts.STORIES.among(sheets) for n in words(s, "Name", *STORY)]
        lowest = next((n for n in reversed(order) if n in story.distinct), story[len(sheet) - 1])
        bottom = sheet.texts("Location", "Loc").where(lambda place: place.lower() == "bottom")
        tables.append(sheet.take(story.where(lowest.__eq__) & bottom))
    for sheet in (*tables, *layouts.BASE_REACTIONS.among(sheets)):
        results = results_of(sheet, known)
        Vx, Vy = (results.sheet.numbers(FORCE, f"V{a}", f"F{a}", f"GlobalF{a}") for a in "XY")
        yield results.case, abs(Vx), abs(Vy)
    for sheet in layouts.JOINT_REACTIONS.among(sheets):
        if sheet.has("FX", "FY"):
            results = results_of(sheet, known)
            steps = results.case.codes * len(results.step.distinct) + results.step.codes
            Vx, Vy = (np.bincount(steps, results.sheet.numbers(FORCE, h)) for h in ("FX", "FY"))
            # The supports' extremes do not occur together, and so do not add.
            adds = ~results.step.where(("Max", "Min").__contains__)
            adds &= ~results.case_type.where(lambda kind: "spec" in kind)
            yield results.case.take(adds), abs(Vx[steps[adds]]), abs(Vy[steps[adds]])


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    """The typed cases. Results of the others are then counted as of cases that the model lacks."""
    if any(first is not sheet for first in layouts.PATTERNS.among(around.sheets)[:1]):
        return Converted({}, sheet.lines[:0])
    every = cases_in(around.sheets)
    cases = [case for case in every if case.type]
    lines = dict(zip(words(sheet, *NAME), sheet.lines.tolist(), strict=True))
    notes = [f"{sheet.place}: cases take their patterns' types, and combinations are factored"]
    if untyped := [case.name for case in every if not case.type]:
        notes.append(f"{sheet.place}: {len(untyped):,} left out, of no one type: {some(untyped)}")
    doubted = unproven(cases)
    doubt = (
        f"{sheet.place.file}: nothing shows that the combinations {some(doubted)} are factored; "
        "export Load Combination Definitions too, or list the cases in the model"
    )
    return Converted(
        {
            "name": [case.name for case in cases],
            "type": [case.type for case in cases],
            "direction": [case.direction for case in cases],
            "spectrum": np.array([case.spectrum for case in cases], dtype=bool),
            **{key: np.array([getattr(case, key) for case in cases]) for key in SHEARS},
        },
        np.array([lines.get(case.name, sheet.header_line or 1) for case in cases], dtype=np.intp),
        headers=dict.fromkeys(SHEARS, "VX or VY of Story Forces"),
        assumptions=notes,
        unchecked=[doubt] if doubted else [],
    )


_CONSULTED = layouts.any_of(
    *(layouts.LOAD_CASES, layouts.STATIC_LOADS, layouts.SPECTRUM_LOADS, layouts.COMBINATIONS),
    *(layouts.AUTO_SEISMIC, layouts.AUTO_WIND, *_SHEAR_TABLES),
    *(layouts.STORIES, layouts.FRAME_FORCES, *DRIFTS),
)
READER = Reader("csi.cases", "cases", layouts.PATTERNS.fits, convert, consults=_CONSULTED)
