"""The draft's walls."""

from collections.abc import Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.accepted import in_range
from checker.importing.draft import Draft, rows_of
from checker.readers.csi import layouts, piers
from checker.readers.csi.members import MemberRow
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count, some
from checker.units import LENGTH, NUMBER, SIZE, STRESS


def write_walls(draft: Draft, sheets: Sequence[Sheet], known: Registry) -> None:
    rows: dict[str, MemberRow] = {}
    for sheet in layouts.PIER_SECTIONS.among(sheets):
        for row in rows_of(piers.walls(sheet, Surroundings(sheets, {}))):
            sizes = {
                key: in_range(f"walls.{key}", float(x), known)
                for key, x in row.items()
                if key != "name"
            }
            if not sizes["thickness"] < sizes["length"]:
                sizes["thickness"] = np.nan
            rows[str(row["name"])] = {"name": row["name"], **sizes}
        if several := piers.of_several_parts(sheet):
            draft.block(
                "walls",
                f"{some(several, 3)} are plain rectangles, although each is drawn in several parts",
            )
    for sheet in layouts.PIER_FORCES.among(sheets):
        for name in filter(None, piers.wall_names(sheet).distinct):
            rows.setdefault(name, {"name": name})
    if not rows:
        return
    to_fill = [
        key
        for key in ("length", "thickness", "height", "fc")
        if any(np.isnan(row.get(key, np.nan)) for row in rows.values())
    ]
    kinds = {"length": LENGTH, "thickness": SIZE, "height": LENGTH, "fc": STRESS}
    filled = [dict.fromkeys(["name", *kinds], np.nan) | row for row in rows.values()]
    draft.carried.append(count(len(rows), "wall"))
    draft.table("walls", filled, kinds | {"lightweight_factor": NUMBER}, to_fill=to_fill)
    if to_fill:
        draft.to_give.append(
            f"walls: {', '.join(to_fill)}, in {draft.file_name('walls')}; or export Pier Section"
            " Properties and Material Properties - Concrete Data"
        )
    draft.to_give.append(
        "walls: their bars, which one line under groups can give, like"
        " {table: walls, set: {curtains: 2,"
        " horizontal_bar: 5, horizontal_spacing: 12 in, vertical_bar: 5, vertical_spacing: 12 in}}"
    )
