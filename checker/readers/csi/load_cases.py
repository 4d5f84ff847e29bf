"""Load cases, typed only as far as the program's own definitions say what they hold."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.readers.cells import fold
from checker.readers.csi import layouts
from checker.readers.csi.columns import GRAVITY, LATERAL, NAME, degrees, numbers, rows_in, words
from checker.readers.csi.layouts import Layout
from checker.readers.sheet import Sheet
from checker.units import NUMBER

TYPES = {
    **dict.fromkeys(("dead", "superdead"), "dead"),
    **dict.fromkeys(("live", "reduciblelive", "reducelive"), "live"),
    **dict.fromkeys(("seismic", "quake", "seismic(drift)", "quakedrift"), "seismic"),
    **dict.fromkeys(("wind", "wind(service)", "windservice"), "wind"),
    "rooflive": "roof_live",
    "snow": "snow",
    "notional": "notional",
}
SHEARS = ("base_shear", "base_shear_x", "base_shear_y")
SCALED = 2
"""A spectrum of this many times another may hold Cd, or be the MCE."""
ACCIDENTAL = 0.05
"""The share of the plan by which accidental torsion moves the mass."""

NONLINEAR = "nonlinear, so that its results cannot be factored or added"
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
    purpose: str = ""
    method: str = ""
    accidental_torsion: bool | None = None
    second_order: bool = False
    to_confirm: str = ""
    sums: list[dict[str, float]] = field(default_factory=list)
    """A combination's factor on each load case; several, for an envelope."""
    terms: Terms = field(default_factory=list)
    """As defined: a load case's patterns, or a combination's cases."""
    nonlinear: bool = False
    follows: bool = False
    """It starts from another case, or is pushed to a displacement: its loads do not tell all."""
    has_results: bool = False
    has_forces: bool = False
    defined: bool = True

    @property
    def measured(self) -> bool:
        return not np.isnan([getattr(self, key) for key in SHEARS]).all()


def terms_of(layout: Layout, sheets: Sequence[Sheet], *factor: str) -> dict[str, Terms]:
    """The loads of each case. A row with no name continues the one above."""
    terms: dict[str, Terms] = {}
    for sheet in layout.among(sheets):
        loads = words(sheet, "Load Name", "CaseName", "Load Case/Combo")
        factors = degrees(sheet, *factor) if "Angle" in factor else numbers(sheet, NUMBER, *factor)
        name = ""
        own: dict[str, Terms] = {}
        for named, load, value in zip(words(sheet, *NAME), loads, factors.tolist(), strict=True):
            if name := named or name:
                own.setdefault(name, []).extend([(load, value)] if load else [])
        terms |= own
    return terms


def stated(sheets: Sequence[Sheet], among: Sequence[Layout], *headings: str) -> dict[str, str]:
    """What one column says of each case or pattern."""
    rows = (row for layout in among for row in rows_in(layout, sheets, NAME, headings))
    return {name: text for name, text in rows if text}


def defined(sheets: Sequence[Sheet]) -> list[Case]:
    """Every load case that the sheets define, but modal ones."""
    patterns = _Patterns(sheets)
    static = terms_of(layouts.STATIC_LOADS, sheets, "Load SF")
    spectra = terms_of(layouts.SPECTRUM_LOADS, sheets, "Angle")
    kinds = stated(sheets, [layouts.LOAD_CASES], "Type")
    for sheet in layouts.STATIC_LOADS.among(sheets):
        if "nonlinear" in sheet.exported_as.lower():
            kinds |= dict.fromkeys(words(sheet, *NAME), "Nonlinear Static")
    found = []
    for name in filter(None, {**kinds, **static, **spectra}):
        kind = fold(kinds.get(name, ""))
        if name in spectra or "spec" in kind:
            found.append(_spectrum(name, spectra.get(name, [])))
        elif kind.startswith(("non", "staged")) and "hist" not in kind:
            found.append(Case(name, terms=static.get(name, []), nonlinear=True))
        elif name in static:
            found.append(patterns.static(name, static[name]))
        elif name in patterns.types and "static" in kind:
            found.append(patterns.namesake(name))
        elif "hist" in kind or not re.search("modal|buckling", kind):
            found.append(Case(name, remark=f"a case of the kind '{kinds[name]}'"))
    if not kinds and not static:
        found += (patterns.namesake(name) for name in patterns.types if name[:1] not in "~")
    _describe_nonlinear([case for case in found if case.nonlinear], sheets, kinds)
    _describe_spectra([case for case in found if case.spectrum], sheets)
    _doubt_repeated_loads(found)
    return found


def uncased(
    sheets: Sequence[Sheet], cases: Mapping[str, Case], taken: Collection[str]
) -> dict[str, Case]:
    """A case for each pattern that no case of its type holds: combinations must have it too."""
    patterns, found = _Patterns(sheets), {}
    held = {load for case in cases.values() if case.type for load, _ in case.terms}
    for load in (x for x in patterns.types if x not in held and x[:1] not in "~"):
        name = f"{load} pattern" if load in cases or load in taken else load
        if (case := patterns.static(name, [(load, 1.0)])).type in (*GRAVITY, *LATERAL):
            case.remark, found[name] = "no linear case holds this pattern unscaled", case
    return found


def formula(terms: Terms) -> str:
    text = " + ".join(f"{factor:g} {load}" for load, factor in terms[:30])
    return text.replace("+ -", "- ")


class _Patterns:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        rows = rows_in(layouts.PATTERNS, sheets, NAME, ("Type", "DesignType"))
        self.types = {row[0]: row[1] for row in rows}
        self.directions, self.eccentric = _directions(sheets), dict(_eccentric(sheets))

    def namesake(self, name: str) -> Case:
        case = self.static(name, [(name, 1.0)])
        if case.type:
            case.remark = "taken to be its load pattern of the same name, unscaled"
        return case

    def static(self, name: str, terms: Terms) -> Case:
        own = [self.types.get(load, "") for load, _ in terms]
        types = {TYPES.get(fold(kind), "") for kind in own}
        case = Case(name, terms=terms, remark=formula(terms))
        kind = types.pop() if len(types) == 1 else ""
        if len(terms) == 1 and not kind:
            case.remark = f"its load pattern's type is {own[0] or 'not in the files'}"
        elif kind in LATERAL and len(terms) == 1 and abs(terms[0][1]) == 1:
            case.type, case.direction = kind, self.directions.get(terms[0][0], "")
            case.purpose = "drift" if re.search("drift|service", fold(own[0])) else ""
            case.accidental_torsion, case.remark = self.eccentric.get(terms[0][0]), ""
        elif kind not in ("", *LATERAL) and all(factor == 1 for _, factor in terms):
            axes = {self.directions.get(load, "") for load, _ in terms}
            case.type, case.remark = kind, (case.remark if len(terms) > 1 else "")
            case.direction = axes.pop() if kind == "notional" and len(axes) == 1 else ""
        return case


def _spectrum(name: str, terms: Terms) -> Case:
    axes = {load.upper() for load, _ in terms} - {"U3"}
    square = all(np.nan_to_num(angle) == 0 for _, angle in terms)
    direction = {"U1": "x", "U2": "y"}.get("".join(axes), "") if square else ""
    return Case(name, "seismic", "", direction, spectrum=True)


def _describe_spectra(cases: Sequence[Case], sheets: Sequence[Sheet]) -> None:
    """Of two spectra along one axis that differ only in scale, the lesser is there for drift."""
    tables = (layouts.SPECTRUM_LOADS, layouts.SPECTRA)
    eccentric = _figures(stated(sheets, tables, "Eccentricity Ratio", "EccenRatio"))
    scales = _figures(stated(sheets, tables, "TransAccSF", "Trans Accel SF", "Scale Factor"))
    functions = stated(sheets, tables, "Function")
    for case in cases:
        if case.name in eccentric:
            case.accidental_torsion = eccentric[case.name] >= ACCIDENTAL
    for axis in "xy":
        pair = [case for case in cases if case.direction == axis]
        alike = len({functions[case.name] for case in pair if case.name in functions}) <= 1
        if len(pair) == 2 and alike and all(scales.get(case.name, 0) > 0 for case in pair):
            lesser, greater = sorted(pair, key=lambda case: scales[case.name])
            if (share := scales[lesser.name] / scales[greater.name]) <= 1 / SCALED:
                greater.type = ""
                greater.remark = f"a spectrum of {1 / share:.3g} times {lesser.name}"
            elif share < 0.99:
                lesser.purpose, lesser.remark = "drift", f"scaled to {share:.0%} of {greater.name}"


def _figures(texts: Mapping[str, str]) -> dict[str, float]:
    plain = {name: text.replace(",", ".") for name, text in texts.items()}
    return {
        n: float(x) for n, x in plain.items() if re.fullmatch(r"\d+\.?\d*(e[-+]?\d+)?", x, re.I)
    }


def _describe_nonlinear(
    cases: Sequence[Case], sheets: Sequence[Sheet], kinds: Mapping[str, str]
) -> None:
    tables = (layouts.LOAD_CASES, layouts.STATIC_LOADS, layouts.NONLINEAR)
    control = stated(sheets, tables, "LoadApp", "Load Application", "Load Control")
    start = stated(sheets, tables, "InitialCond", "Initial Condition")
    geometry = stated(sheets, tables, "GeoNonLin", "Geometric Nonlinearity", "Nonlinear Geometry")
    for case in cases:
        pushed = re.search("displ|quasi", control.get(case.name, ""), re.IGNORECASE)
        fresh = fold(start.get(case.name, "")) in ("", "none", "zero", "unstressed", "preset")
        case.follows = bool(pushed) or not fresh or "staged" in fold(kinds.get(case.name, ""))
        case.second_order = fold(geometry.get(case.name, "none")) != "none"
        case.remark = "a pushover, which is no design case" if pushed else NONLINEAR


def _directions(sheets: Sequence[Sheet]) -> dict[str, str]:
    """The one direction of each automatic load pattern that has only one."""
    found: dict[str, set[str]] = {}
    for name, axis in stated(sheets, [layouts.PATTERNS], "NotDir", "Notional Direction").items():
        found[name] = {axis[-1].lower()} & {"x", "y"}
    for sheet in layouts.AUTO_SEISMIC.among(sheets):
        names = words(sheet, *NAME)
        for name, text in zip(names, words(sheet, "Dir"), strict=True):
            found.setdefault(name, set()).update(re.findall(r"(?<!ecc )\b[xy]\b", text.lower()))
        for column in sheet.columns:
            if fold(column.name).startswith(("xdir", "ydir")):
                for name, flag in zip(names, words(sheet, column.name), strict=True):
                    found[name].update(fold(column.name)[0] if flag.lower() == "yes" else "")
    for sheet in layouts.AUTO_WIND.among(sheets):
        # ASCE 7's load cases turn one pattern both ways, which only the results can show.
        plain = not re.search("asce|ibc", sheet.title, re.IGNORECASE)
        angles = degrees(sheet, "Angle").tolist() if plain else [np.nan] * len(sheet)
        for name, angle in zip(words(sheet, *NAME), angles, strict=True):
            found.setdefault(name, set()).add({0.0: "x", 90.0: "y"}.get(angle % 180, ""))
    return {name: axes.pop() for name, axes in found.items() if len(axes) == 1}


def _eccentric(sheets: Sequence[Sheet]) -> Iterator[tuple[str, bool]]:
    """Whether each automatic seismic load has accidental torsion, where its table shows that."""
    for sheet in layouts.AUTO_SEISMIC.among(sheets):
        flags = [
            c.name for c in sheet.columns if re.match("[xy]dir(plus|minus|[+-])", fold(c.name))
        ]
        ratios = numbers(sheet, NUMBER, "Ecc Ratio", "PercentEcc").tolist()
        columns = (words(sheet, heading) for heading in ("Dir", *flags))
        for name, ratio, along, *marks in zip(words(sheet, *NAME), ratios, *columns, strict=True):
            if along or flags:
                moved = (
                    "ecc" in along.lower()
                    or "yes" in map(str.lower, marks)
                    or sheet.has("PercentEcc")
                )
                if not (moved and np.isnan(ratio)):
                    yield name, moved and ratio >= ACCIDENTAL


def _doubt_repeated_loads(cases: Sequence[Case]) -> None:
    """Gravity cases of one type add, so a pattern in two of them would count twice."""
    holders: dict[str, str] = {}
    for case in sorted((c for c in cases if c.type in GRAVITY), key=lambda case: len(case.terms)):
        if again := next((load for load, _ in case.terms if load in holders), None):
            case.type, case.remark = "", f"it holds {again}, as case {holders[again]} does"
        else:
            holders |= {load: case.name for load, _ in case.terms}
