"""The draft's levels and modes."""

from collections.abc import Sequence

import numpy as np

from checker.importing.cases import suggested_type
from checker.importing.draft import Draft, DraftRow, Value, rows_of
from checker.importing.ground import Ground
from checker.importing.plans import write_plans
from checker.importing.roof import ask_about_the_roof, rafters_of
from checker.readers.csi import centers, layouts, levels, modes
from checker.readers.csi.columns import results_of, texts
from checker.readers.csi.geometry import NEAR, Geometry
from checker.readers.csi.layouts import STORY
from checker.readers.csi.lines import Lines
from checker.readers.csi.load_cases import Case
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count, some
from checker.units import FORCE, LENGTH, NUMBER, TIME


def write_levels(
    draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case], ground: Ground, geometry: Geometry
) -> None:
    rows: list[dict[str, Value]] = []
    stories = [*layouts.STORIES.among(sheets), *layouts.STORY_RESPONSE.among(sheets)]
    if stories:
        rows = rows_of(levels.convert(stories[0], Surroundings(sheets, {})))
    elif rows := [{"name": name, "elevation": z} for name, z in levels.tops(sheets).items()]:
        draft.block(
            "levels", "the ground is at the analysis's Z = 0, from which the elevations are taken"
        )
    _take_the_shape(draft, rows, sheets, geometry, ground)
    if not rows:
        draft.to_give.append("levels: name, elevation and weight, or export Story Definitions")
        return
    weighed = "weight" in rows[0]
    for row in rows:
        row["elevation"] = round(float(row["elevation"]) - ground.height, 9)
    if not weighed and stories:
        _weigh_by_dead_load(draft, rows, sheets, cases)
    draft.carried.append(count(len(rows), "level"))
    placed = (f"{key}_{axis}" for key in ("center_of_mass", "plan", "origin") for axis in "xy")
    lengths = dict.fromkeys(("elevation", *placed), LENGTH)
    draft.table("levels", rows, lengths | {"weight": FORCE})
    if "center_of_mass_x" in rows[0]:
        draft.to_confirm.append("levels: centers of mass are from the joints' least X and Y")
    if unweighed := [str(row["name"]) for row in rows if np.isnan(row.get("weight", np.nan))]:
        which = "each level" if len(unweighed) == len(rows) else some(unweighed)
        draft.to_give.append(f"levels: the weight of {which}, or export Mass Summary by Story")
    elif weighed and not layouts.STORY_MASSES.among(sheets):
        claim = (
            "the weights are whole: they are the diaphragms' masses, and lack any that is on none"
        )
        draft.block("levels", f"{claim} (Mass Summary by Story has it all)")


def _take_the_shape(
    draft: Draft,
    rows: Sequence[dict[str, Value]],
    sheets: Sequence[Sheet],
    geometry: Geometry,
    ground: Ground,
) -> None:
    """Where the files do not give the Z of the base, it is 0 or the lowest joint's, whichever puts
    more levels on joints."""
    if not (lines := Lines.of(geometry)):
        return
    z, heights = geometry.points[:, 2], np.sort([float(row["elevation"]) for row in rows])
    base = next((levels.base_height(s, sheets) for s in layouts.STORIES.among(sheets)), np.nan)
    if np.isnan(base):
        base = max(z.min(), 0.0, key=lambda at: sum(abs(z - at - h).min() < NEAR for h in heights))
    rafters = rafters_of(lines, (base + heights).tolist())
    ask_about_the_roof(draft, lines, rafters, base + ground.height)
    if rows:
        write_plans(draft, rows, lines, rafters, base, centers.extent(sheets))


def _weigh_by_dead_load(
    draft: Draft, rows: Sequence[dict[str, Value]], sheets: Sequence[Sheet], cases: Sequence[Case]
) -> None:
    """With no masses, a level's weight is what the dead cases add to the story below it."""
    dead = [case.name for case in cases if case.type == "dead"]
    dead = dead or [c.name for c in cases if not c.type and suggested_type(c.name) == "dead"]
    for sheet in (s for s in layouts.STORY_FORCES.among(sheets)[:1] if s.has("P")):
        results = results_of(sheet, {})
        bottom = texts(results.sheet, "Location", "Loc").where(lambda end: end.lower() == "bottom")
        sheet = results.sheet.take(bottom & results.case.where(set(dead).__contains__))
        story = sheet.texts(*STORY)
        sums = np.bincount(story.codes, sheet.numbers(FORCE, "P")).tolist()
        carried = dict(zip(story.distinct, sums, strict=True))
        ordered = sorted(rows, key=lambda row: -float(row["elevation"]))
        weights = np.diff([carried.get(str(row["name"]), np.nan) for row in ordered], prepend=0)
        if len(sheet) == len(dead) * len(story.distinct) and (weights > 0).all():
            for row, weight in zip(ordered, weights.tolist(), strict=True):
                row["weight"] = weight
            draft.block(
                "levels",
                f"the seismic weights are the dead loads of {some(dead)}, from which they are"
                " taken for want of Mass Summary by Story",
            )


def write_modes(draft: Draft, sheets: Sequence[Sheet]) -> None:
    for sheet in layouts.MODAL_MASSES.among(sheets)[:1]:
        rows: Sequence[DraftRow] = rows_of(modes.convert(sheet, Surroundings(sheets, {})))
        if rows:
            draft.carried.append(count(len(rows), "mode"))
            draft.table("modes", rows, dict.fromkeys(rows[0], NUMBER) | {"period": TIME}, inline=12)
