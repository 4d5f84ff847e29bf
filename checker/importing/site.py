"""The codes, the plan and the wind and seismic sections, as far as the files hold them."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.automatic import AMERICAN, Keys, agreed, stated_loads
from checker.importing.draft import Draft, mapping
from checker.importing.systems import seismic_system
from checker.readers.csi import centers, layouts, modes
from checker.readers.csi.columns import words
from checker.readers.csi.load_cases import Case, stated
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import LENGTH, NUMBER, SPEED, TEXT, TIME

_SEISMIC: Keys = {
    "Ss": (NUMBER, "Ss"),
    "S1": (NUMBER, "S1"),
    "site_class": (TEXT, "Site Class"),
    "TL": (TIME, "TL"),
}
_WIND: Keys = {
    "speed": (SPEED, "Wind Speed"),
    "exposure": (TEXT, "Exposure Type", "ExpType"),
    "Kzt": (NUMBER, "Kzt"),
    "parapet": (LENGTH, "Parapet Height", "ParapetHt"),
}
_RISK = {"1.25": "III", "1.5": "IV"}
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
    wind = agreed(draft, stated_loads(draft, layouts.AUTO_WIND, sheets, _WIND), "wind")
    speed_codes = set(_editions(layouts.AUTO_WIND.among(sheets), known))
    if "speed" in wind and speed_codes != {edition}:
        draft.to_confirm.append(f"wind.speed: {wind.pop('speed')} is another edition's; left out")
    if sways:
        wind["frequency"] = mapping({d: f"{1 / T:.4g} Hz" for d, T in sways.items()})
    flexible = max(sways.values(), default=0) > 1
    needed = ("speed", "exposure", *["damping"] * flexible)
    _section(draft, "wind", wind | _eccentricity(draft, sheets), needed, cases)
    seismic = agreed(draft, stated_loads(draft, layouts.AUTO_SEISMIC, sheets, _SEISMIC), "seismic")
    if system := seismic_system(draft, sheets, cases, edition, known):
        seismic["system"] = system
        draft.to_confirm.append(
            "seismic.system: R, Cd and Omega0 are the analysis's own; name the system instead, "
            "to have them, its period formula and its height limit taken from the code"
        )
    if periods:
        seismic["period"] = mapping({d: f"{T:.4g} s" for d, T in periods.items()})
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
    factors = stated_loads(draft, layouts.AUTO_SEISMIC, sheets, {"I": (NUMBER, "I")})["I"]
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
        draft.add(f"# plan: {mapping(size)}", "the joints' extent; add the cladding")
    else:
        draft.add("# plan: {x: ?, y: ?}")


def _eccentricity(draft: Draft, sheets: Sequence[Sheet]) -> dict[str, str]:
    for sheet in layouts.CENTERS.among(sheets)[:1]:
        apart = np.asarray(centers.eccentricities(sheet, Surroundings(sheets, {})).columns["value"])
        if np.isfinite(apart).all():
            sizes = (draft.amount(x, LENGTH, 5) for x in apart.tolist())
            return {"eR": mapping(dict(zip("xy", sizes, strict=True)))}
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


def _typed_periods(draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case]) -> _Periods:
    kinds = stated(sheets, [layouts.AUTO_SEISMIC], "Period Type", "PeriodCalc")
    typed = stated_loads(draft, layouts.AUTO_SEISMIC, sheets, {"T": (TIME, "User T")})["T"]
    found: _Periods = {}
    for case in (case for case in cases if case.direction and not case.purpose):
        for load, _ in case.terms:
            if load in typed and "user" in kinds.get(load, "").lower():
                T = float(typed[load].split()[0])
                found[case.direction] = min(T, found.get(case.direction, T))
    return found
