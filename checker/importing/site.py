"""The codes, the plan and the wind and seismic sections, as far as the files hold them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.draft import Draft, quoted
from checker.importing.settings import AMERICAN
from checker.readers.csi import centers, layouts, modes
from checker.readers.csi.columns import NAME, numbers, some, words
from checker.readers.csi.layouts import Layout
from checker.readers.csi.load_cases import Case, stated
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.units import LENGTH, NUMBER, SPEED, TEXT, TIME, Kind

_Keys = Mapping[str, tuple[Kind, *tuple[str, ...]]]
_SEISMIC: _Keys = {
    "Ss": (NUMBER, "Ss"),
    "S1": (NUMBER, "S1"),
    "site_class": (TEXT, "Site Class"),
    "TL": (TIME, "TL"),
}
_SYSTEM: _Keys = {"R": (NUMBER, "R"), "Cd": (NUMBER, "Cd"), "Omega0": (NUMBER, "Omega")}
_WIND: _Keys = {
    "speed": (SPEED, "Wind Speed"),
    "exposure": (TEXT, "Exposure Type", "ExpType"),
    "Kzt": (NUMBER, "Kzt"),
    "parapet": (LENGTH, "Parapet Height", "ParapetHt"),
}
_RISK = {"1.25": "III", "1.5": "IV"}
_PERIOD_TYPES = ((0.028, 0.8), (0.016, 0.9), (0.03, 0.75), (0.02, 0.75))
"""Ct and its exponent, in the order in which the programs number them."""
_Periods = dict[str, float]
_EXAMPLES = {
    "speed": "115 mph",
    "exposure": "C",
    "damping": "0.01",
    "Ss": "1.0",
    "S1": "0.4",
    "site_class": "C",
    "TL": "8 s",
    "system": "steel-special-moment-frame",
}


def write_site(
    draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case], known: Registry
) -> None:
    edition = _codes(draft, sheets, known)
    _risk_category(draft, sheets)
    _plan(draft, sheets)
    periods, sways = _periods(draft, sheets, cases)
    wind = _agreed(draft, _stated(draft, layouts.AUTO_WIND, sheets, _WIND), "wind")
    speed_codes = set(_editions(layouts.AUTO_WIND.among(sheets), known))
    if "speed" in wind and speed_codes != {edition}:
        draft.to_confirm.append(f"wind.speed: {wind.pop('speed')} is another edition's; left out")
    if sways:
        wind["frequency"] = _by_direction({d: f"{1 / T:.4g} Hz" for d, T in sways.items()})
    flexible = max(sways.values(), default=0) > 1
    needed = ("speed", "exposure", *["damping"] * flexible)
    _section(draft, "wind", wind | _eccentricity(draft, sheets), needed, cases)
    seismic = _agreed(draft, _stated(draft, layouts.AUTO_SEISMIC, sheets, _SEISMIC), "seismic")
    if system := _system(draft, sheets, cases, _framed_factors(edition, known)):
        seismic["system"] = system
        draft.to_confirm.append(
            "seismic.system: R, Cd and Omega0 are the analysis's own; name the system instead, "
            "to have them, its period formula and its height limit taken from the code"
        )
    if periods:
        seismic["period"] = _by_direction({d: f"{T:.4g} s" for d, T in periods.items()})
    _section(draft, "seismic", seismic, (*_SEISMIC, "system"), cases)


def _section(
    draft: Draft, name: str, values: dict[str, str], needed: Sequence[str], cases: Sequence[Case]
) -> None:
    """Live if the analysis has such loads, and otherwise there to be uncommented."""
    lacking = [key for key in needed if key not in values]
    loaded = any(case.type == name for case in cases) or len(lacking) < len(needed)
    draft.add(f"{name}:" if loaded and values else f"# {name}:")
    for key, value in values.items():
        draft.add(f"  {key}: {value}" if loaded else f"#   {key}: {value}")
    for key in lacking:
        line = f"  # {key}: " if loaded and values else f"#   {key}: "
        draft.add(line + "?", f"such as {_EXAMPLES[key]}")
    if lacking:
        why = "" if loaded else f", and a {name} case in the analysis, to audit it"
        draft.to_give.append(f"{name}: {', '.join(lacking)}{why}")
    if len(lacking) < len(needed):
        draft.carried.append(f"{name} parameters")
        draft.to_confirm.append(
            f"{name}: the values are the analysis's own; check them for the site"
        )


def _code_id(text: str, known: Registry) -> str:
    try:
        return known.code_id(text.partition("/")[0].replace("ASD89", "ASD1989"))
    except ValueError:
        return ""


def _editions(sheets: Sequence[Sheet], known: Registry) -> Iterator[str]:
    for sheet in sheets:
        if (found := AMERICAN.search(sheet.title)) and (
            code := _code_id(found[0].replace("7 ", "7-"), known)
        ):
            yield code


def _set_to(sheets: Sequence[Sheet], known: Registry, *headings: str) -> list[str]:
    texts = (x for sheet in layouts.PROGRAM.among(sheets) for x in words(sheet, *headings))
    return [code for text in texts if (code := _code_id(text, known))][:1]


def _codes(draft: Draft, sheets: Sequence[Sheet], known: Registry) -> str:
    """Writes `codes`, and returns the edition that the automatic loads follow."""
    automatic = [*layouts.AUTO_SEISMIC.among(sheets), *layouts.AUTO_WIND.among(sheets)]
    loads = sorted(set(_editions(automatic, known)))
    steel = _set_to(sheets, known, "StlFrmCode", "SteelCode")
    walled = layouts.PIER_SECTIONS.among(sheets) or layouts.PIER_FORCES.among(sheets)
    concrete = _set_to(sheets, known, "ShrWallCode") if walled else []
    if len(loads) != 1:
        found = f" (the automatic loads follow {' and '.join(loads)})" if loads else ""
        draft.to_give.append(f"codes: the building code{found}, such as ibc-2021")
        draft.add("# codes: [?]", "`checker codes` lists them")
        if designed := " and ".join(steel + concrete):
            draft.to_confirm.append(f"codes: the program was set to design by {designed}")
        return ""
    draft.add(f"codes: [{', '.join(loads + steel + concrete)}]", "as the program was set")
    if not steel and "steel.interaction" not in known.select(loads).provisions:
        draft.to_give.append("codes: a steel specification, such as aisc360-16, to check members")
    return loads[0]


def _risk_category(draft: Draft, sheets: Sequence[Sheet]) -> None:
    factors = _stated(draft, layouts.AUTO_SEISMIC, sheets, {"I": (NUMBER, "I")})["I"]
    if len(distinct := set(factors.values())) == 1 and (factor := distinct.pop()) in _RISK:
        draft.add(f"risk_category: {_RISK[factor]}", f"the seismic loads have Ie = {factor}")
    else:
        draft.add("# risk_category: ?", "I, II, III or IV")
        had = some(dict.fromkeys(factors.values()))
        draft.to_give.append(
            "risk_category" + (f": the seismic loads have Ie = {had}" if had else "")
        )


def _plan(draft: Draft, sheets: Sequence[Sheet]) -> None:
    """Only suggested: wind acts on the cladding, which lies outside the joints."""
    draft.to_give.append("plan: the outside dimensions")
    if box := centers.extent(sheets):
        size = {axis: draft.amount(high - low, LENGTH, 5) for axis, (low, high) in box.items()}
        draft.add(f"# plan: {_by_direction(size)}", "the joints' extent; add the cladding")
    else:
        draft.add("# plan: {x: ?, y: ?}")


def _eccentricity(draft: Draft, sheets: Sequence[Sheet]) -> dict[str, str]:
    for sheet in layouts.CENTERS.among(sheets)[:1]:
        apart = np.asarray(centers.eccentricities(sheet, Surroundings(sheets, {})).columns["value"])
        if np.isfinite(apart).all():
            sizes = (draft.amount(x, LENGTH, 5) for x in apart.tolist())
            return {"eR": _by_direction(dict(zip("xy", sizes, strict=True)))}
    return {}


def _periods(
    draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case]
) -> tuple[_Periods, _Periods]:
    """For earthquake, and for wind."""
    for sheet in layouts.MODAL_MASSES.among(sheets)[:1]:
        found, names = (modes.heaviest(sheet), modes.lowest(sheet)), words(sheet, "Mode", "StepNum")
        for key, own in zip(("seismic.period", "wind.frequency"), found, strict=True):
            if whence := " and ".join(f"mode {names[row]} in {a}" for a, (_, row) in own.items()):
                draft.to_confirm.append(f"{key}: from {whence}")
        if any(found):
            draft.carried.append("periods")
            seismic, wind = ({axis: T for axis, (T, _) in own.items()} for own in found)
            return seismic, wind
    if typed := _typed_periods(draft, sheets, cases):
        draft.block(
            "seismic",
            "seismic.period, which was typed into the automatic loads, is from an analysis",
        )
        return typed, {}
    for sheet in layouts.MODAL_PERIODS.among(sheets)[:1]:
        longest = sorted(sheet.numbers(TIME, "Period", unit="s"), reverse=True)[:3]
        draft.to_give.append(
            f"seismic.period: the longest are {', '.join(f'{T:.4g} s' for T in longest)}; "
            "the table Modal Participating Mass Ratios would tell their directions"
        )
    return {}, {}


def _by_direction(values: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{axis}: {value}" for axis, value in values.items()) + "}"


def _stated(
    draft: Draft, layout: Layout, sheets: Sequence[Sheet], keys: _Keys
) -> dict[str, dict[str, str]]:
    """By key, what each load pattern that follows ASCE 7 or the IBC says."""
    said: dict[str, dict[str, str]] = defaultdict(dict)
    for sheet in layout.among(sheets):
        for key, (kind, *headings) in keys.items() if AMERICAN.search(sheet.title) else ():
            if kind is TEXT:
                values = [quoted(text) if text else "" for text in words(sheet, *headings)]
            else:
                unit = {TIME: "s", SPEED: "mph"}.get(kind, "")
                sizes = numbers(sheet, kind, *headings, unit=unit).tolist()
                values = [draft.amount(x, kind, 7) if 0 < x < math.inf else "" for x in sizes]
            said[key] |= {n: x for n, x in zip(words(sheet, *NAME), values, strict=True) if x}
    return said


def _agreed(draft: Draft, said: Mapping[str, Mapping[str, str]], section: str) -> dict[str, str]:
    agreed = {}
    for key, values in said.items():
        if len(distinct := list(dict.fromkeys(values.values()))) == 1:
            agreed[key] = distinct[0]
        elif distinct:
            draft.to_give.append(f"{section}.{key}: the load patterns differ ({some(distinct)})")
    return agreed


def _typed_periods(draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case]) -> _Periods:
    kinds = stated(sheets, [layouts.AUTO_SEISMIC], "Period Type", "PeriodCalc")
    typed = _stated(draft, layouts.AUTO_SEISMIC, sheets, {"T": (TIME, "User T")})["T"]
    found: _Periods = {}
    for case in (case for case in cases if case.direction and not case.purpose):
        for load, _ in case.terms:
            if load in typed and "user" in kinds.get(load, "").lower():
                T = float(typed[load].split()[0])
                found[case.direction] = min(T, found.get(case.direction, T))
    return found


def _period_types(sheets: Sequence[Sheet]) -> dict[str, tuple[float, float] | None]:
    """Each pattern's Ct and exponent, for a height in feet; None if they are not understood."""
    found: dict[str, tuple[float, float] | None] = {}
    for name, text in stated(sheets, [layouts.AUTO_SEISMIC], "CtType", "Ct and x", "Ct").items():
        figures = [float(x) for x in re.findall(r"\d*\.\d+", re.sub(r"(?<=\d),(?=\d)", ".", text))]
        rows = (
            row
            for n, row in enumerate(_PERIOD_TYPES)
            if text == str(n)
            or any(
                math.isclose(x, Ct, rel_tol=0.02)
                for x in figures[:1]
                for Ct in (row[0], row[0] / 0.3048 ** row[1])
            )
        )
        found[name] = next(rows, None)
    return found


def _framed_factors(edition: str, known: Registry) -> set[tuple[float, ...]]:
    """R, Cd and Omega0 of each system that is of moment frames alone."""
    table = known.select([edition]).constants.get("seismic.systems") if edition else None
    rows = table.value.values() if table else ()
    return {tuple(row.get(key) for key in _SYSTEM) for row in rows if row.get("moment_frame")}


def _system(
    draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case], framed: set[tuple[float, ...]]
) -> str:
    factors, types = _stated(draft, layouts.AUTO_SEISMIC, sheets, _SYSTEM), _period_types(sheets)
    systems, usual = {}, next(iter(types.values())) if len(set(types.values())) == 1 else None
    for pattern in (p for p in factors["R"] if all(p in factors[key] for key in _SYSTEM)):
        keys = {key: factors[key][pattern] for key in _SYSTEM}
        # A moment frame may be given another period type, to be on the safe side.
        is_frame = tuple(map(float, keys.values())) in framed
        # A pattern with a typed period has no period type of its own.
        if row := types.get(pattern, usual):
            keys |= {"Ct": f"{row[0]:g}", "exponent": f"{row[1]:g}"}
            keys |= {"moment_frame": "true"} if is_frame and row[1] == 0.75 else {}
        elif pattern in types:
            draft.to_confirm.append(
                f"seismic.system: the period type of {pattern} is not understood"
            )
        systems[pattern] = _by_direction(keys)
    if len(set(systems.values())) == 1:
        return next(iter(systems.values()))
    along = {
        axis: {systems[p] for c in cases if c.direction == axis for p, _ in c.terms if p in systems}
        for axis in "xy"
    }
    if all(len(found) == 1 for found in along.values()):
        return _by_direction({axis: found.pop() for axis, found in along.items()})
    if systems:
        draft.to_give.append(
            f"seismic.system: the load patterns differ ({some(dict.fromkeys(systems.values()), 2)})"
        )
    return ""
