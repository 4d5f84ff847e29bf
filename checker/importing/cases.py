"""The draft's load cases and combinations."""

import re
from collections.abc import Sequence

from checker.importing.draft import Draft, DraftRow, Literal, comment, mapping, quoted
from checker.readers.csi.cases import to_list, unproven
from checker.readers.csi.columns import LATERAL
from checker.readers.csi.combinations import REPEATS, factors_text
from checker.readers.csi.load_cases import SHEARS, Case
from checker.readers.words import count, some
from checker.units import FORCE

INLINE_CASES = 500
_SHEARS = dict.fromkeys(SHEARS, FORCE)
_HINTS = {
    "dead": r"(super ?|s)?(dead|dl?)|sw|self ?weight",
    "live": r"live|ll?",
    "wind": r"(wind|w)[ _-]?[xy]?",
    "seismic": r"(eq?|quake|seismic)[ _-]?[xy]?",
}


def suggested_type(name: str) -> str:
    return next((kind for kind, names in _HINTS.items() if re.fullmatch(names, name, re.I)), "")


def write_cases(draft: Draft, every: Sequence[Case]) -> None:
    typed, untyped = to_list(every)
    if any(case.has_results for case in every):
        idle = [c.name for c in every if not c.has_results and c.type != "combination"]
        if idle:
            draft.to_confirm.append(f"cases: no drifts or forces were exported for {some(idle)}")
    listed = {case.name for case in typed}
    if dropped := [c.name for c in every if c.type == "combination" and c.name not in listed]:
        draft.to_confirm.append(
            f"cases: {some(dropped)} are left out, since other combinations have forces and these"
            " have none"
        )
    combinations = sum(case.type == "combination" for case in typed)
    if typed:
        counts = (len(typed) - combinations, "load case"), (combinations, "combination")
        draft.carried += [count(*each) for each in counts if each[0]]
        rows = [_row(case, len(typed) <= INLINE_CASES) for case in typed]
        draft.table("cases", rows, _SHEARS, [c.remark for c in typed], inline=INLINE_CASES)
    if untyped:
        _write_untyped(draft, untyped, len(typed))
    _ask(draft, typed)


def _ask(draft: Draft, typed: Sequence[Case]) -> None:
    if doubted := unproven(typed):
        claim = f"the combinations ({some(doubted, 3)}) are factored for steel.method"
        draft.block("combinations", f"{claim}, which the files do not show")
    if others := [case.name for case in typed if case.type == "other"]:
        draft.to_give.append(
            f"cases: the type of {some(others)}; as other, no combination of the code's has it"
        )
    for_drift = [case for case in typed if case.purpose and case.remark]
    if spectra := [case.name for case in for_drift if case.spectrum]:
        draft.to_confirm.append(
            f"cases: {some(spectra)} are taken as for drift only, being scaled less than their"
            " twins"
        )
    if service := [case.name for case in for_drift if not case.spectrum]:
        draft.to_confirm.append(
            f"cases: {some(service)} are not factored, and are not judged for strength"
        )
    if twice := [case.name for case in typed if case.remark.startswith(REPEATS)]:
        draft.to_confirm.append(
            f"cases: {some(twice)} list a case more than once; its factors are added"
        )
    unmeasured = [c for c in typed if c.type in LATERAL and not c.measured]
    if lateral := [c.name for c in unmeasured if not c.direction]:
        draft.to_give.append(f"cases: the direction of {some(lateral)}, unless it acts both ways")
    if names := [c.name for c in unmeasured]:
        draft.to_give.append(
            f"cases: the base_shear of {some(names)}, or export Story Forces; without it, "
            "nothing shows that the analysis applied the code's loads"
        )
    if any(case.type in LATERAL for case in typed):
        draft.to_confirm.append(
            "cases: wind and seismic cases are taken as unfactored, and drifts as elastic; "
            "otherwise add load_factor or amplified"
        )


def _row(case: Case, inline: bool = True) -> DraftRow:
    keys = ("name", "type", "direction", "spectrum", *SHEARS, "purpose", "method", "second_order")
    row = {key: getattr(case, key) for key in keys}
    if case.accidental_torsion is not None:
        row["accidental_torsion"] = Literal(str(case.accidental_torsion).lower())
    if text := factors_text(case):
        sums = [mapping({quoted(n): f"{x:g}" for n, x in each.items()}) for each in case.sums]
        row["factors"] = (
            Literal(f"[{', '.join(sums)}]" if sums[1:] else sums[0]) if inline else text
        )
    return row | {"to_confirm": case.to_confirm}


def _write_untyped(draft: Draft, cases: Sequence[Case], typed: int) -> None:
    where = draft.file_name("cases") if typed > INLINE_CASES else ""
    draft.to_give.append(
        f"cases: the type of {some([case.name for case in cases])}; list each"
        f"{f' in {where}' if where else ''}, or put it under ignore_cases"
    )
    if not typed:
        draft.add("# cases:")
    lead = "  # - " if 0 < typed <= INLINE_CASES else "#   - "
    for case in cases[:INLINE_CASES]:
        hint = suggested_type(case.name)
        row = draft.flow({**_row(case), "type": "TYPE"}, _SHEARS)
        remark = case.remark + (f"; its name suggests {hint}" if hint else "")
        draft.add(lead + ", type: ?".join(row.rsplit(", type: TYPE", 1)), remark)
    draft.add(
        comment(
            "The types are dead, live, roof_live, snow, wind, seismic, notional and combination."
        )
    )
    draft.add(comment("A case that is listed above counts, even if the next line names it too."))
    draft.add(f"# ignore_cases: [{', '.join(quoted(case.name) for case in cases[:INLINE_CASES])}]")
