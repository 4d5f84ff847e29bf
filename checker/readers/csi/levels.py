"""Levels from story definitions, with weights and centers from the stories' masses."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError
from checker.readers.csi import layouts
from checker.readers.csi.centers import NO_CORNER, extent, masses
from checker.readers.csi.columns import (
    numbers,
    refuse,
    refuse_blanks,
    texts,
    words,
)
from checker.readers.csi.geometry import NEAR
from checker.readers.csi.layouts import STORY
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count, some
from checker.units import LENGTH
from checker.units.parsing import GRAVITY


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    if len(towers := texts(sheet, "Tower").distinct) > 1:
        message = f"there are {len(towers)} towers ({some(towers)}); keep the rows of one"
        raise InputError(Fault(message, sheet.place))
    names = sheet.column("Name", *STORY)
    heading = "Elevation" if sheet.has("Elevation") else "Height"
    values = sheet.numbers(LENGTH, heading)
    refuse_blanks(sheet, values, heading)
    if heading == "Elevation":
        elevation, notes = _above_base(sheet, values)
    else:
        refuse(sheet, values <= 0, heading, "a story's height must be above 0; correct it")
        elevation = np.cumsum(values[::-1])[::-1]
        _refuse_disorder(sheet, words(sheet, names.name), around.sheets)
        notes = [f"{sheet.place}: the stories run from the top down, and the lowest is on the base"]
    above = elevation > 0
    kept = sheet.take(above)
    columns = {"name": names.texts().take(above), "elevation": elevation[above]}
    headers = {"name": names.header, "elevation": heading}
    if weighed := _weights(words(kept, names.name), around.sheets):
        columns["weight"], headers["weight"], note = weighed
        notes.append(note)
    centers, said = _centers(words(kept, names.name), around.sheets)
    columns, notes = columns | centers, notes + said
    headers |= {key: f"{key[-1].upper()}CM of Centers Of Mass And Rigidity" for key in centers}
    depth, unchecked = depth_below_datum(sheet, around.sheets), []
    if sunk := list(names.texts().take(above & (elevation <= depth + NEAR)).distinct):
        unchecked.append(
            f"{sheet.place}: the analysis has {some(sunk)} at or below Z = 0, and this table takes"
            " every story as above the ground; list the levels, with elevations from the ground"
        )
    return Converted(columns, kept.lines, headers=headers, assumptions=notes, unchecked=unchecked)  # type: ignore[arg-type]


def base_height(stories: Sheet, sheets: Sequence[Sheet]) -> float:
    """The Z of the model's base; NaN if the files do not give it."""
    bases = [numbers(sheet, LENGTH, "BSElev")[0] for sheet in layouts.BASE.among(sheets)]
    if len(stories) and stories.has("Elevation"):
        elevation = stories.numbers(LENGTH, "Elevation")
        bases.append(elevation[0] - _above_base(stories, elevation)[0][0])
    return float(bases[0]) if bases else np.nan


def depth_below_datum(stories: Sheet, sheets: Sequence[Sheet]) -> float:
    """How far the model's base lies below the program's Z = 0; or 0."""
    return max(0.0, -float(np.nan_to_num(base_height(stories, sheets))))


def tops(sheets: Sequence[Sheet]) -> dict[str, float]:
    """Each story's Z, as the drift tables give it."""
    found: dict[str, float] = {}
    for sheet in (*layouts.STORY_DRIFTS.among(sheets), *layouts.DIAPHRAGM_TORSION.among(sheets)):
        if (z := sheet.find("Z", "Max Loc Z")) and z.unit:
            story = sheet.texts(*STORY)
            top = np.full(len(story.distinct), np.nan)
            np.fmax.at(top, story.codes, sheet.numbers(LENGTH, z.name))
            found |= dict(zip(story.distinct, top.tolist(), strict=True))
    return {name: z for name, z in found.items() if np.isfinite(z)}


def _refuse_disorder(sheet: Sheet, names: Sequence[str], sheets: Sequence[Sheet]) -> None:
    """Only their order places the stories, and a table is easily sorted by name."""
    z = tops(sheets)
    for upper, lower in pairwise(name for name in names if name in z):
        if z[upper] < z[lower]:
            message = f"{upper} is below {lower} in the drift tables; list the stories top down"
            raise InputError(Fault(message, sheet.place))


def _above_base(sheet: Sheet, elevation: Array) -> tuple[Array, list[str]]:
    """A table with elevations has a row for the base, or else a height for its lowest story."""
    if not len(sheet):
        return elevation, []
    lowest = int(elevation.argmin())
    base = elevation[lowest] - np.nan_to_num(numbers(sheet, LENGTH, "Height")[lowest])
    at_base = int((elevation <= base).sum())
    note = f"{sheet.place}: {count(at_base, 'row')} left out, the lowest, taken as the base"
    return elevation - base, [note] if at_base else []


def _weights(names: Sequence[str], sheets: Sequence[Sheet]) -> tuple[Array, str, str] | None:
    for layout, heading, caution in (
        (layouts.STORY_MASSES, "UX", ""),
        (layouts.CENTERS, "Mass X", ", and so lacks any mass that is on no diaphragm"),
    ):
        for sheet in layout.among(sheets)[:1]:
            stories = sheet.texts(*STORY)
            mass = masses(sheet, heading)
            if sheet.has(across := heading.replace("X", "Y")):
                other = masses(sheet, across)
                mass = np.where(other > mass, other, mass)
            sums = np.bincount(stories.codes, mass * GRAVITY)
            weights = dict(zip(stories.distinct, sums.tolist(), strict=True))
            note = (
                f"{sheet.place}: a level's weight is g times its {heading}, or the mass along Y"
                f" if that is more{caution}"
            )
            listed = set(names)
            if others := [story for story in weights if story not in listed]:
                rows = count(int(stories.where(set(others).__contains__).sum()), "row")
                note += f"; {rows} left out, of no level above the base ({some(others)})"
            source = f"{heading} of {sheet.place.sheet or sheet.place.file}"
            return np.array([weights.get(name, np.nan) for name in names]), source, note
    return None


def _centers(names: Sequence[str], sheets: Sequence[Sheet]) -> tuple[dict[str, Array], list[str]]:
    """Each level's center of mass, by our column."""
    for sheet in layouts.CENTERS.among(sheets)[:1]:
        if not (box := extent(sheets)):
            return {}, [f"{sheet.place}: the centers of mass are not used, since {NO_CORNER}"]
        story, mass = sheet.texts(*STORY), masses(sheet, "Mass X")
        found = {}
        for axis, (corner, _) in box.items():
            moments = np.bincount(story.codes, mass * numbers(sheet, LENGTH, f"{axis}CM"))
            with np.errstate(invalid="ignore", divide="ignore"):
                centers = np.round(moments / np.bincount(story.codes, mass) - corner, 6)
            own = dict(zip(story.distinct, centers.tolist(), strict=True))
            found[f"center_of_mass_{axis}"] = np.array([own.get(name, np.nan) for name in names])
        return found, [f"{sheet.place}: centers of mass are from the joints' least X and Y"]
    return {}, []


_CONSULTED = layouts.any_of(layouts.STORY_MASSES, layouts.CENTERS, layouts.POINTS, layouts.BASE)
READERS = [
    Reader("etabs.stories", "levels", layouts.STORIES.fits, convert, consults=_CONSULTED),
    Reader("etabs.story_response.levels", "levels", layouts.STORY_RESPONSE.fits, convert, rank=1),
]
