"""The draft's levels, cases, members and results."""

import re
from collections.abc import Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.accepted import in_range, is_stocked
from checker.importing.draft import INLINE_ROWS, Draft, DraftRow, comment, csv_text, quoted
from checker.importing.exports import Export
from checker.readers.cells import text_of
from checker.readers.csi import displacements, drifts, layouts, levels
from checker.readers.csi.cases import LATERAL, SHEARS, Case, unproven
from checker.readers.csi.columns import count, member_names, some
from checker.readers.csi.members import members_in
from checker.readers.csi.sections import KINDS
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.units import FORCE, LENGTH, STRESS

FIRST_COPIED_LINE = 3
_SHEARS = dict.fromkeys(SHEARS, FORCE)
_HINTS = {
    "dead": r"(super ?|s)?(dead|dl?)|sw|self ?weight",
    "live": r"live|ll?",
    "wind": r"(wind|w)[ _-]?[xy]?",
    "seismic": r"(eq?|quake|seismic)[ _-]?[xy]?",
}


def write_levels(draft: Draft, sheets: Sequence[Sheet]) -> None:
    rows: list[DraftRow] = []
    stories = [*layouts.STORIES.among(sheets), *layouts.STORY_RESPONSE.among(sheets)]
    if stories:
        columns = levels.convert(stories[0], Surroundings(sheets, {})).columns
        size = len(columns["name"])
        rows = [{key: values[n] for key, values in columns.items()} for n in range(size)]
    elif rows := [{"name": name, "elevation": z} for name, z in levels.tops(sheets).items()]:
        draft.to_confirm.append("levels: the base is taken at Z = 0, for want of Story Definitions")
    if not rows:
        draft.to_give.append("levels: name, elevation and weight, or export Story Definitions")
        return
    draft.carried.append(count(len(rows), "level"))
    lengths = dict.fromkeys(("elevation", "center_of_mass_x", "center_of_mass_y"), LENGTH)
    draft.table("levels", rows, lengths | {"weight": FORCE})
    if "center_of_mass_x" in rows[0]:
        draft.to_confirm.append("levels: centers of mass are from the joints' least X and Y")
    if unweighed := [str(row["name"]) for row in rows if np.isnan(row.get("weight", np.nan))]:
        which = "each level" if len(unweighed) == len(rows) else some(unweighed)
        draft.to_give.append(f"levels: the weight of {which}, or export Mass Summary by Story")
    elif not layouts.STORY_MASSES.among(sheets):
        draft.to_confirm.append("levels: weights are the diaphragms' masses, and lack any other")


def write_cases(draft: Draft, cases: Sequence[Case]) -> None:
    """A case that was left out of an export with results is only mentioned."""
    if any(case.has_results for case in cases):
        idle = [c.name for c in cases if not c.has_results and c.type != "combination"]
        if idle:
            draft.to_confirm.append(f"cases: no drifts or forces were exported for {some(idle)}")
        cases = [c for c in cases if c.has_results or c.type not in ("", "combination")]
    typed, untyped = [c for c in cases if c.type], [c for c in cases if not c.type]
    combinations = sum(case.type == "combination" for case in typed)
    if typed:
        counts = (len(typed) - combinations, "load case"), (combinations, "combination")
        draft.carried += [count(*each) for each in counts if each[0]]
        draft.table("cases", list(map(_case, typed)), _SHEARS, [c.remark for c in typed])
    if untyped:
        _write_untyped(draft, untyped, len(typed))
    if doubted := unproven(typed):
        said = f"the combinations ({some(doubted, 3)}) are factored for steel.method"
        draft.add(f"to_confirm: {quoted(said)}")
        draft.to_give.append(
            "to_confirm: the files do not define the combinations. Remove this key once you know "
            "them to be factored for steel.method (by default lrfd)"
        )
    elif combinations:
        draft.to_confirm.append(
            "cases: combinations are judged as factored for steel.method (by default lrfd); "
            "move service ones to ignore_cases"
        )
    unmeasured = [c for c in typed if c.type in LATERAL and not c.measured]
    if lateral := [c.name for c in unmeasured if not c.direction]:
        draft.to_give.append(f"cases: the direction of {some(lateral)}, unless it acts both ways")
    if names := [c.name for c in unmeasured if not c.drift_only]:
        draft.to_give.append(
            f"cases: the base_shear of {some(names)}, or export Story Forces; without it, "
            "nothing shows that the analysis applied the code's loads"
        )
    if any(case.type in LATERAL for case in typed):
        draft.to_confirm.append(
            "cases: wind and seismic cases are taken as unfactored, and drifts as elastic; "
            "otherwise add load_factor or amplified"
        )


def _case(case: Case) -> DraftRow:
    keys = ("name", "type", "direction", "spectrum", *SHEARS)
    return {key: getattr(case, key) for key in keys}


def _write_untyped(draft: Draft, cases: Sequence[Case], typed: int) -> None:
    where = draft.file_name("cases") if typed > INLINE_ROWS else ""
    draft.to_give.append(
        f"cases: the type of {some([case.name for case in cases])}; list each"
        f"{f' in {where}' if where else ''}, or put it under ignore_cases"
    )
    if not typed:
        draft.add("# cases:")
    lead = "  # - " if 0 < typed <= INLINE_ROWS else "#   - "
    for case in cases[:INLINE_ROWS]:
        hint = next((t for t, names in _HINTS.items() if re.fullmatch(names, case.name, re.I)), "")
        row = draft.flow({**_case(case), "type": "TYPE"}, _SHEARS)
        remark = case.remark + (f"; its name suggests {hint}" if hint else "")
        draft.add(lead + ", type: ?".join(row.rsplit(", type: TYPE", 1)), remark)
    if rest := [case.name for case in cases[INLINE_ROWS:]]:
        draft.add(comment(f"and {some(rest, 200)}"))
    draft.add("# ignore_cases: []", "types: dead live roof_live snow wind seismic combination")


def write_members(draft: Draft, sheets: Sequence[Sheet], known: Registry) -> None:
    members = members_in(sheets)
    rows: dict[str, DraftRow] = {
        m.name: {
            "name": m.name,
            "section": m.section.label,
            "length": in_range("members.length", m.length, known),
            "material": m.grade,
            "Fy": in_range("members.Fy", m.Fy, known),
            "Fu": in_range("members.Fu", m.Fu, known),
        }
        for m in members
    }
    for sheet in layouts.FRAME_FORCES.among(sheets):
        for name in filter(None, member_names(sheet).distinct):
            rows.setdefault(name, {"name": name, "section": "", "length": np.nan, "material": ""})
    if not rows:
        return
    used = {m.section.label: m.section for m in members if m.section.label}
    own = {
        n: s.described() for n, s in used.items() if not (s.designation and is_stocked(n, known))
    }
    unknown = [name for name, (shape, _) in own.items() if not shape]
    judged = [row for row in rows.values() if row["section"] not in unknown]
    lacking = {
        "section": [row for row in judged if not row["section"]],
        "length": [row for row in judged if not float(row["length"]) > 0],
        "material": [r for r in judged if not r["material"] and np.isnan(r.get("Fy", np.nan))],
    }
    to_fill = [key for key, those in lacking.items() if those]
    kinds = {"length": LENGTH, "Fy": STRESS, "Fu": STRESS, "Lb": LENGTH}
    draft.carried.append(count(len(rows), "member"))
    draft.table("members", list(rows.values()), kinds, to_fill=to_fill, spare=["Lb"] * bool(judged))
    if to_fill:
        what = ", ".join(f"the {key} of {count(len(lacking[key]), 'member')}" for key in to_fill)
        draft.to_give.append(
            f"members: {what}, in {draft.file_name('members')}; or export the frame assignments, "
            "section definitions and materials"
        )
    if own:
        sections = [{"name": n, "shape": shape, **sizes} for n, (shape, sizes) in own.items()]
        draft.table("sections", sections, KINDS)  # type: ignore[arg-type]
    if unknown:
        draft.to_give.append(
            f"sections: {some(unknown)}: no steel shape that can be checked, so "
            f"{count(len(rows) - len(judged), 'member')} will be not_checked"
        )
    if judged:
        draft.to_confirm.append(
            "members: each is taken as braced at its two ends only, with K = 1; give Lx, Ly or "
            "Lb where a slab braces a beam, or where a column or beam was drawn in pieces"
        )
        draft.add("# steel: {method: lrfd, analysis: ?}", "direct, effective_length or first_order")
        draft.to_give.append("steel.analysis: how second-order effects were found")


def write_results(draft: Draft, exports: Sequence[Export]) -> None:
    """Names the exports themselves where it can, so that `explain` leads to their rows."""
    for table, sources, titles in (
        ("drifts", _drift_sources(exports), "Story Drifts"),
        ("forces", [layouts.FRAME_FORCES], "Element Forces"),
    ):
        names: list[str] = []
        rows = 0
        for export in exports:
            sheets = [sheet for layout in sources for sheet in layout.among(export.sheets)]
            rows += sum(map(len, sheets))
            if export.as_it_comes:
                names += [str(export.path.absolute())] * bool(sheets)
                continue
            for sheet in sheets:
                names.append(draft.file_name(table + (f"-{len(names) + 1}" if names else "")))
                draft.files[names[-1]], draft.copies[names[-1]] = _copy(sheet), sheet
        if names:
            draft.results[table] = names
            draft.carried.append(f"{count(rows, 'row')} of {table}")
        else:
            draft.to_give.append(f"{table}: export the table {titles}, and name its file here")
    for export in exports:
        if layouts.STORY_RESPONSE.among(export.sheets) and "drifts" not in draft.results:
            draft.add(
                f"# drifts: {quoted(export.path.name)}",
                "if its Story Response holds drift ratios; list its one case under cases",
            )


def _drift_sources(exports: Sequence[Export]) -> Sequence[layouts.Layout]:
    """Displacements serve only where there is no table of drifts, and there are stories."""
    sheets = [sheet for export in exports for sheet in export.sheets]
    if layouts.STORIES.among(sheets) and not any(x.among(sheets) for x in drifts.SOURCES[:-1]):
        return [layout for layout in displacements.SOURCES if layout.among(sheets)][:1]
    return drifts.SOURCES[:-1]


def _copy(sheet: Sheet) -> str:
    """A table in the layout of an export, with its units."""
    layout = layouts.layout_of(sheet)
    title = sheet.exported_as or (layout.titles[0] if layout else "")
    columns = (column.typed.map(text_of).array().tolist() for column in sheet.columns)
    return csv_text(
        [
            [f"TABLE:  {title}"],
            [f"{c.name} ({c.unit})" if c.unit else c.name for c in sheet.columns],
            *zip(*columns, strict=True),
        ]
    )
