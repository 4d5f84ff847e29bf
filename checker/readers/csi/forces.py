"""Member forces: compression becomes positive, and axis 3 becomes x."""

from collections import Counter
from collections.abc import Collection

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError
from checker.readers.cells import Coded, loose
from checker.readers.csi import layouts
from checker.readers.csi.columns import (
    GRAVITY,
    LATERAL,
    Results,
    case_types,
    listed,
    member_names,
    of_results,
    paired,
    refuse_blanks,
    results_of,
    spectra,
    texts,
)
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import FORCE, LENGTH, MOMENT

COMPONENTS = {
    "P": ("P", FORCE),
    "Mx": ("M3", MOMENT),
    "My": ("M2", MOMENT),
    "V": ("V2", FORCE),
    "V_minor": ("V3", FORCE),
    "T": ("T", MOMENT),
}


@of_results
def convert(results: Results, around: Surroundings) -> Converted:
    sheet = results.sheet
    refuse_signed_spectra(results, around)
    present = {name: own for name, own in COMPONENTS.items() if sheet.has(own[0])}
    columns: dict[str, Array | Coded[str]] = {
        name: sheet.numbers(kind, heading) for name, (heading, kind) in present.items()
    }
    headers = {name: heading for name, (heading, _) in present.items()}
    members = _members(sheet, around)
    columns |= {"member": members, "case": results.case}
    if "P" in present:
        columns["P"] = 0.0 - np.asarray(columns["P"])
    headers["station"] = sheet.column("Station", "Loc").name
    columns["station"] = station = sheet.numbers(LENGTH, headers["station"])
    refuse_blanks(sheet, station, headers["station"])
    if (segments := _segments(station, members, results.case, results.step)).max() > 1:
        columns["segment"] = segments
    if any(results.step.distinct):
        columns["step"] = results.step
    if (unfactored := _unfactored(results, around)).any():
        columns["linear_case"] = unfactored
    signs = f"{sheet.place}: P is negative in compression there, and M3 bends the strong axis"
    return Converted(
        columns,
        sheet.lines,
        headers=headers,
        assumptions=["; ".join([signs, *results.left_out])],
        unchecked=[*around.once(_not_exported), *added_nonlinear(results, around)],
        partial=("case", "member"),
    )


def _unfactored(results: Results, around: Surroundings) -> Array:
    types = case_types(around.tables)
    linear = results.case_type.where(lambda kind: kind.startswith("lin") or "spec" in kind)
    return linear & results.case.where(lambda case: types.get(loose(case)) == "combination")


def added_nonlinear(results: Results, around: Surroundings) -> list[str]:
    """A load case's forces are factored and added, which those of a nonlinear one cannot be."""
    if not (nonlinear := results.case_type.where(lambda kind: kind.startswith("non"))).any():
        return []
    types, cases = case_types(around.tables), results.case.take(nonlinear).distinct
    if not (added := [case for case in cases if types.get(loose(case)) in (*GRAVITY, *LATERAL)]):
        return []
    return [
        f"{results.sheet.place}: the forces of {some(added)} are from a nonlinear analysis, and"
        " cannot be factored or added; analyse each factored combination as a case of its own"
    ]


def _not_exported(around: Surroundings) -> list[str]:
    """A load case is easily left unticked, and combinations formed without it would pass."""
    sheets, names = layouts.FRAME_FORCES.among(around.sheets), case_types(around.tables)
    if not names or {s.place.file for s in sheets} != {s.place.file for s in around.sheets}:
        return []
    exported = {loose(case) for s in sheets for case in results_of(s, names).case.distinct}
    columns = around.tables["cases"].columns
    types = dict(zip(columns["name"].values.tolist(), columns["type"].values.tolist(), strict=True))
    covered = {kind for name, kind in types.items() if loose(name) in exported}
    # Lateral cases are alternatives, and some are for drift only.
    spare = {"combination", "notional", "other", *covered.intersection(LATERAL)}
    lacking = [n for n, kind in types.items() if loose(n) not in exported and kind not in spare]
    if not lacking or not covered or "combination" in covered:
        return []
    return [f"{sheets[0].place.file}: there are no forces for {some(lacking)}; export them too"]


def _members(sheet: Sheet, around: Surroundings) -> Coded[str]:
    """Each member as the model names it: `Story/Label`, its unique name, or a label used once."""
    known, names = around.once(_listed_members), member_names(sheet)
    if all(loose(name) in known for name in names.distinct):
        return names
    once = around.once(_used_once)
    return paired(names, texts(sheet, "Unique Name"), lambda a, b: _spelled(a, b, once, known))


def _listed_members(around: Surroundings) -> set[str]:
    return set(listed(around.tables, "members"))


def _used_once(around: Surroundings) -> set[str]:
    sheets = layouts.FRAME_FORCES.among(around.sheets)
    labels = Counter(map(_label, {name for s in sheets for name in member_names(s).distinct}))
    return {label for label, uses in labels.items() if uses == 1}


def _label(name: str) -> str:
    return name.rpartition("/")[2]


def _spelled(name: str, unique: str, once: Collection[str], known: Collection[str]) -> str:
    choices = (name, unique, _label(name) if _label(name) in once else "")
    return next((choice for choice in choices if loose(choice) in known), name)


def refuse_signed_spectra(results: Results, around: Surroundings) -> None:
    """A spectrum's positive P may be compression, so it must not pass for a static case."""
    spectral = results.case_type.where(lambda kind: "spec" in kind)
    if not spectral.any():
        return
    signed = set(listed(around.tables, "cases")) - spectra(around.tables)
    if wrong := [case for case in results.case.take(spectral).distinct if loose(case) in signed]:
        message = f"the forces of {some(wrong)} come from a spectrum; add spectrum: true"
        raise InputError(Fault(message, results.sheet.place, "cases.spectrum"))


def _segments(station: Array, *keys: Coded[str]) -> Array:
    """Numbers the rows that share a station, as those either side of a mesh point do."""
    group = np.zeros(len(station), dtype=np.intp)
    for key in keys:
        group = group * len(key.distinct) + key.codes
    order = np.argsort(group, kind="stable")
    together = np.diff(group[order]) == 0
    if (together & (np.diff(station[order]) < 0)).any():
        order = np.lexsort((station, group))
    again = np.concatenate([[False], together & (np.diff(station[order]) == 0)])
    rows, segments = np.arange(len(station)), np.empty(len(station))
    segments[order] = 1 + rows - np.maximum.accumulate(np.where(again, 0, rows))
    return segments


READER = Reader("csi.forces", "forces", layouts.FRAME_FORCES.fits, convert)
