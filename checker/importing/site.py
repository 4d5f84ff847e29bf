"""The codes, the plan and the wind and seismic sections, as far as the files hold them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.draft import Draft, quoted
from checker.readers.csi import centers, layouts, modes
from checker.readers.csi.cases import NAME, Case
from checker.readers.csi.columns import numbers, some, words
from checker.readers.csi.layouts import Layout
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
_AMERICAN = re.compile(r"ASCE ?7-\d\d|IBC ?\d{4}", re.IGNORECASE)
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
    periods = _periods(draft, sheets)
    wind = _agreed(draft, _stated(draft, layouts.AUTO_WIND, sheets, _WIND), "wind")
    speed_codes = set(_editions(layouts.AUTO_WIND.among(sheets), known))
    if "speed" in wind and speed_codes != {edition}:
        draft.to_confirm.append(f"wind.speed: {wind.pop('speed')} is another edition's; left out")
    if periods:
        wind["frequency"] = _by_direction({d: f"{1 / T:.4g} Hz" for d, T in periods.items()})
    flexible = max(periods.values(), default=0) > 1
    needed = ("speed", "exposure", *["damping"] * flexible)
    _section(draft, "wind", wind | _eccentricity(draft, sheets), needed, cases)
    seismic = _agreed(draft, _stated(draft, layouts.AUTO_SEISMIC, sheets, _SEISMIC), "seismic")
    if system := _system(draft, sheets, cases):
        seismic["system"] = system
        draft.to_confirm.append(
            "seismic.system: R, Cd and Omega0 are the analysis's own; name the system instead, "
            "to have them, its period formula and its height limit taken from the code"
        )
    if periods:
        seismic["period"] = _by_direction({d: f"{T:.4g} s" for d, T in periods.items()})
    _section(draft, "seismic", seismic, (*_SEISMIC, "system"), cases)
    _other_automatic_loads(draft, sheets)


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
        if (found := _AMERICAN.search(sheet.title)) and (code := _code_id(found[0], known)):
            yield code


def _codes(draft: Draft, sheets: Sequence[Sheet], known: Registry) -> str:
    """Writes `codes`, and returns the edition that the automatic loads follow."""
    automatic = [*layouts.AUTO_SEISMIC.among(sheets), *layouts.AUTO_WIND.among(sheets)]
    loads = sorted(set(_editions(automatic, known)))
    stated = [x for s in layouts.PROGRAM.among(sheets) for x in words(s, "StlFrmCode", "SteelCode")]
    steel = [code for text in stated if (code := _code_id(text, known))][:1]
    if len(loads) != 1:
        found = f" (the automatic loads follow {' and '.join(loads)})" if loads else ""
        draft.to_give.append(f"codes: the building code{found}, such as ibc-2021")
        draft.add("# codes: [?]", "`checker codes` lists them")
        if steel:
            draft.to_confirm.append(f"codes: the program was set to design steel by {steel[0]}")
        return ""
    draft.add(f"codes: [{', '.join(loads + steel)}]", "as the program was set")
    if not steel and not loads[0].startswith("ibc"):
        draft.to_give.append("codes: a steel specification, such as aisc360-16, to check members")
    return loads[0]


def _risk_category(draft: Draft, sheets: Sequence[Sheet]) -> None:
    factors = _stated(draft, layouts.AUTO_SEISMIC, sheets, {"I": (NUMBER, "I")})["I"]
    if len(stated := set(factors.values())) == 1 and (factor := stated.pop()) in _RISK:
        draft.add(f"risk_category: {_RISK[factor]}", f"the seismic loads have Ie = {factor}")
    else:
        draft.add("# risk_category: ?", "I, II, III or IV")
        draft.to_give.append("risk_category")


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


def _periods(draft: Draft, sheets: Sequence[Sheet]) -> dict[str, float]:
    for sheet in layouts.MODAL_MASSES.among(sheets)[:1]:
        if found := modes.fundamental(sheet):
            names = words(sheet, "Mode", "StepNum")
            whence = " and ".join(f"mode {names[row]} in {a}" for a, (_, row) in found.items())
            draft.carried.append("periods")
            draft.to_confirm.append(f"seismic.period, wind.frequency: from {whence}")
            return {axis: period for axis, (period, _) in found.items()}
    for sheet in layouts.MODAL_PERIODS.among(sheets)[:1]:
        longest = sorted(sheet.numbers(TIME, "Period", unit="s"), reverse=True)[:3]
        draft.to_give.append(
            f"seismic.period: the longest are {', '.join(f'{T:.4g} s' for T in longest)}; "
            "the table Modal Participating Mass Ratios would tell their directions"
        )
    return {}


def _by_direction(values: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{axis}: {value}" for axis, value in values.items()) + "}"


def _stated(
    draft: Draft, layout: Layout, sheets: Sequence[Sheet], keys: _Keys
) -> dict[str, dict[str, str]]:
    """By key, what each load pattern that follows ASCE 7 or the IBC says."""
    stated: dict[str, dict[str, str]] = defaultdict(dict)
    for sheet in layout.among(sheets):
        for key, (kind, *headings) in keys.items() if _AMERICAN.search(sheet.title) else ():
            if kind is TEXT:
                values = [quoted(text) if text else "" for text in words(sheet, *headings)]
            else:
                unit = {TIME: "s", SPEED: "mph"}.get(kind, "")
                sizes = numbers(sheet, kind, *headings, unit=unit).tolist()
                values = [draft.amount(x, kind, 7) if 0 < x < math.inf else "" for x in sizes]
            stated[key] |= {n: x for n, x in zip(words(sheet, *NAME), values, strict=True) if x}
    return stated


def _agreed(draft: Draft, stated: Mapping[str, Mapping[str, str]], section: str) -> dict[str, str]:
    agreed = {}
    for key, values in stated.items():
        if len(distinct := list(dict.fromkeys(values.values()))) == 1:
            agreed[key] = distinct[0]
        elif distinct:
            draft.to_give.append(f"{section}.{key}: the load patterns differ ({some(distinct)})")
    return agreed


def _system(draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case]) -> str:
    stated = _stated(draft, layouts.AUTO_SEISMIC, sheets, _SYSTEM)
    systems = {
        pattern: _by_direction({key: stated[key][pattern] for key in _SYSTEM})
        for pattern in stated["R"]
        if all(pattern in stated[key] for key in _SYSTEM)
    }
    if len(set(systems.values())) == 1:
        return next(iter(systems.values()))
    along = {
        axis: {systems[p] for c in cases if c.direction == axis for p, _ in c.terms if p in systems}
        for axis in "xy"
    }
    if all(len(found) == 1 for found in along.values()):
        return _by_direction({axis: found.pop() for axis, found in along.items()})
    return ""


def _other_automatic_loads(draft: Draft, sheets: Sequence[Sheet]) -> None:
    stories = [name for s in layouts.STORIES.among(sheets) for name in words(s, "Name", "Story")]
    for sheet in (*layouts.AUTO_SEISMIC.among(sheets), *layouts.AUTO_WIND.among(sheets)):
        names = some(dict.fromkeys(words(sheet, *NAME)))
        if not _AMERICAN.search(sheet.title):
            code = sheet.exported_as.rpartition(" - ")[2]
            draft.to_confirm.append(f"{names}: generated by '{code}', so no site value is taken")
        for story in dict.fromkeys(words(sheet, "Bottom Story", "BotStory")):
            if story in stories[:-1]:
                draft.to_confirm.append(
                    f"levels: elevations are from the lowest story's base, but the loads {names} "
                    f"start at {story}; if the ground is there, subtract its elevation"
                )
