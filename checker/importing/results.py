"""The draft's tables of results."""

from collections.abc import Sequence

from checker.importing.draft import Draft, csv_text, quoted
from checker.importing.exports import Export
from checker.readers.cells import text_of
from checker.readers.csi import displacements, drifts, layouts
from checker.readers.sheet import Sheet
from checker.readers.words import count

FIRST_COPIED_LINE = 3


def write_results(draft: Draft, exports: Sequence[Export]) -> None:
    """Names the exports themselves where it can, so that `explain` leads to their rows."""
    for table, sources, titles in (
        ("drifts", _drift_sources(exports), "Story Drifts"),
        ("forces", [layouts.FRAME_FORCES], "Element Forces"),
        ("wall_forces", [layouts.PIER_FORCES], ""),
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
                draft.to_confirm += (x for x in sheet.assumptions if "left out" in x)
                names.append(draft.file_name(table + (f"-{len(names) + 1}" if names else "")))
                draft.files[names[-1]], draft.copies[names[-1]] = _copy(sheet), sheet
        if names:
            draft.results[table] = names
            draft.carried.append(f"{count(rows, 'row')} of {table}")
        elif titles:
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
