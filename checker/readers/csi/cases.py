"""The cases of an analysis: those that it defines, and those that it only has results for."""

from collections.abc import Sequence

import numpy as np

from checker.readers.cells import loose
from checker.readers.csi import combinations, displacements, drifts, layouts, load_cases, shears
from checker.readers.csi.columns import NAME, results_of, words
from checker.readers.csi.load_cases import NONLINEAR, SCALED, SHEARS, Case
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some

DRIFTS = (*drifts.SOURCES[:-1], *displacements.SOURCES)
FORCES = (layouts.FRAME_FORCES, layouts.PIER_FORCES)


def cases_in(sheets: Sequence[Sheet], ground: str = "") -> list[Case]:
    """Every case and combination but modal ones. `ground` is the story on the ground."""
    cases = {case.name: case for case in load_cases.defined(sheets)}
    combined = combinations.defined(sheets, cases)
    cases |= {case.name: case for case in combined}
    known = {loose(name): case.type for name, case in cases.items()}
    for layout in (*FORCES, *DRIFTS, *shears.TABLES):
        for sheet in layout.among(sheets):
            results = results_of(sheet, known)
            _, rows = np.unique(results.case.codes, return_index=True)
            for row in sorted(rows.tolist()):
                if name := results.case[row]:
                    case = cases.setdefault(name, _undefined(name, results.case_type[row]))
                    case.has_results |= layout not in shears.TABLES
                    case.has_forces |= layout in FORCES
                    if (
                        results.case_type[row].startswith("non")
                        and case.type
                        and not case.nonlinear
                    ):
                        case.type, case.nonlinear, case.follows = "", True, True
                        case.remark = "its results are nonlinear, and cannot be factored or added"
    combinations.classify(cases, combinations.design_method(sheets))
    shears.add_base_shears(cases, sheets, known, ground)
    _doubt_scaled_spectra(list(cases.values()))
    return list(cases.values())


def unproven(cases: Sequence[Case]) -> list[str]:
    """The combinations that have member forces, where nothing shows that any is factored."""
    judged = [case for case in cases if case.type == "combination" and case.has_forces]
    return [] if any(case.defined for case in judged) else [case.name for case in judged]


def to_list(cases: Sequence[Case]) -> tuple[list[Case], list[Case]]:
    """The cases that the model lists, and those that have no type for it to list them by.

    Where only combinations have forces, one that has none can vouch for nothing. A case of no
    type is listed as `other` if a combination holds it, or if no results would show its lack.
    """
    forced = {case.type == "combination" for case in cases if case.has_forces and case.type}
    exported = any(case.has_results for case in cases)
    idle = {
        c.name for c in cases if c.type == "combination" and not c.has_results and True in forced
    }
    typed = {case.name: case for case in cases if case.type and case.name not in idle}
    every = {case.name: case for case in cases}
    for case in [case for case in typed.values() if case.type == "combination"]:
        for name in dict.fromkeys(name for each in case.sums for name in each):
            if name not in typed:
                own = every.get(name) or _undefined(name, "")
                typed[name] = Case(name, "other", own.remark)
    rest = []
    for case in (case for case in cases if not case.type and case.name not in typed):
        if case.has_results or case.measured or not exported:
            rest.append(case)
        elif case.terms and not (case.sums or case.nonlinear):
            typed[case.name] = Case(case.name, "other", case.remark)
    return sorted(typed.values(), key=lambda case: case.type == "combination"), rest


def _undefined(name: str, case_type: str) -> Case:
    if case_type == "combination":
        return Case(name, "combination", defined=False)
    if "spec" in case_type:
        return Case(name, "seismic", spectrum=True, defined=False)
    if case_type.startswith("non"):
        return Case(name, remark=NONLINEAR, nonlinear=True, follows=True)
    return Case(name, remark="the files do not say what it holds")


def _doubt_scaled_spectra(cases: Sequence[Case]) -> None:
    for axis in "xy":
        own = [
            c for c in cases if c.spectrum and not c.defined and c.direction == axis and c.measured
        ]
        least = min(own, key=lambda case: case.base_shear, default=None)
        for case in own:
            if least and case.base_shear >= SCALED * least.base_shear > 0:
                times = case.base_shear / least.base_shear
                case.type = ""
                case.remark = f"a spectrum of {times:.3g} times {least.name}'s base shear"


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    """The typed cases. Results of the others are then counted as of cases that the model lacks."""
    if any(first is not sheet for first in layouts.PATTERNS.among(around.sheets)[:1]):
        return Converted({}, sheet.lines[:0])
    cases, untyped = to_list(cases_in(around.sheets))
    lines = dict(zip(words(sheet, *NAME), sheet.lines.tolist(), strict=True))
    notes = [f"{sheet.place}: cases take their patterns' types, and combinations their factors"]
    if names := [case.name for case in untyped]:
        notes.append(f"{sheet.place}: {len(names):,} left out, of no one type: {some(names)}")
    doubted = unproven(cases)
    doubt = (
        f"{sheet.place.file}: nothing shows that the combinations {some(doubted)} are factored; "
        "export Load Combination Definitions too, or list the cases in the model"
    )
    texts = ("name", "type", "direction", "purpose", "method", "to_confirm")
    return Converted(
        {
            **{key: [getattr(case, key) for case in cases] for key in texts},
            **{
                key: np.array([getattr(case, key) for case in cases])
                for key in (*SHEARS, "spectrum", "second_order")
            },
            "accidental_torsion": [str(c.accidental_torsion).replace("None", "") for c in cases],
            "factors": list(map(combinations.factors_text, cases)),
        },
        np.array([lines.get(case.name, sheet.header_line or 1) for case in cases], dtype=np.intp),
        headers=dict.fromkeys(SHEARS, "VX or VY of Story Forces"),
        assumptions=notes,
        unchecked=[doubt] if doubted else [],
    )


_CONSULTED = layouts.any_of(
    *(layouts.LOAD_CASES, layouts.STATIC_LOADS, layouts.SPECTRUM_LOADS, layouts.COMBINATIONS),
    *(layouts.SPECTRA, layouts.NONLINEAR, layouts.STEEL_PREFERENCES, layouts.JOINT_AXES),
    *(layouts.AUTO_SEISMIC, layouts.AUTO_WIND, *shears.TABLES),
    *(layouts.STORIES, *FORCES, *DRIFTS),
)
READER = Reader("csi.cases", "cases", layouts.PATTERNS.fits, convert, consults=_CONSULTED)
