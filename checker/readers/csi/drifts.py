"""The worst drift of each story, case, direction and step, from whichever tables there are."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from operator import itemgetter
from typing import TypeVar

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError, Place
from checker.readers.cells import Coded, loose
from checker.readers.csi import layouts
from checker.readers.csi.columns import (
    Results,
    case_types,
    largest_rows,
    listed,
    no_rows,
    refuse,
    results_of,
    texts,
)
from checker.readers.csi.layouts import CASE, STORY
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count
from checker.units import NUMBER, SIZE

SOURCES = (
    layouts.STORY_DRIFTS,
    layouts.STORY_TORSION,
    layouts.DIAPHRAGM_TORSION,
    layouts.JOINT_DRIFTS,
    layouts.STORY_RESPONSE,
)
"""Where several give one story's drift, the first is used."""
LOADED_SHARE = 0.5
"""A step whose average drift is under this share of its case's largest pushes the other way."""

T = TypeVar("T")
Subject = tuple[str, str, str, str]
"""A level, a case, a direction and a step."""


@dataclass(frozen=True)
class _Worst:
    """One sheet's governing rows."""

    layout: layouts.Layout
    source: Sheet
    results: Results
    heading: str
    drifts: dict[Subject, tuple[float, int]]
    """Each subject's largest drift, and its row."""
    torsion: dict[Subject, float]
    moved: dict[Subject, float]
    """Each subject's largest displacement, where the table has those too."""
    blank: int


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    if not len(sheet):
        return no_rows(sheet)
    own, governing = around.once(_every)[id(sheet)], around.once(_governing)
    subjects = [subject for subject in own.drifts if governing[subject] is own]
    value = "drift" if own.layout is layouts.STORY_TORSION else "drift_ratio"
    columns: dict[str, Array | Sequence[str]] = {
        name: [subject[n] for subject in subjects]
        for n, name in enumerate(("level", "case", "direction", "step"))
    }
    columns[value] = np.array([own.drifts[subject][0] for subject in subjects])
    columns["worst_point"] = np.ones(len(subjects), dtype=bool)
    headers = {"level": "Story", value: own.heading}
    if own.moved:
        columns["level_displacement"] = np.array([own.moved.get(x, np.nan) for x in subjects])
        headers["level_displacement"] = "Disp X or Disp Y"
    ratios, least, place = around.once(_ratios)
    if place:
        # A step with no ratio of its own takes the least of the others', and so does not govern.
        found = (ratios.get(subject, least.get(subject[:3], np.nan)) for subject in subjects)
        columns["torsion_ratio"] = np.fromiter(found, float)
        elsewhere = f" of {place.sheet or place.file}" if place != sheet.place else ""
        headers["torsion_ratio"] = "Ratio" + elsewhere
    rows = own.results.sheet
    blank = f"{sheet.place}: {count(own.blank, 'row')} left out, with no drift; fill each in"
    account = "; ".join([*_account(own, len(subjects)), *own.results.left_out])
    return Converted(
        columns,
        rows.lines[np.array([own.drifts[subject][1] for subject in subjects], dtype=np.intp)],
        headers=headers,
        assumptions=[f"{sheet.place}: {account}"],
        unchecked=[blank] if own.blank else [],
        partial=("case", "level"),
    )


def _every(around: Surroundings) -> dict[int, _Worst]:
    """By each sheet's identity."""
    every = [_worst(layout, s, around) for layout in SOURCES for s in layout.among(around.sheets)]
    ragged = _ragged(every)
    return {id(x.source): _enveloped(x, ragged) if ragged else x for x in reversed(every)}


def _ragged(every: Sequence[_Worst]) -> set[str]:
    """The cases in which a step lacks a level that another has, along the way that it pushes."""
    levels: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for worst in every:
        for level, case, direction, step in worst.drifts:
            levels[case, direction].add(level)
            levels[case, direction, step].add(level)
    ragged = set()
    for worst in every:
        largest: dict[tuple[str, str, str], float] = defaultdict(float)
        for subject, (drift, _) in worst.drifts.items():
            largest[subject[1:]] = max(largest[subject[1:]], drift)
        for (case, direction, step), drift in largest.items():
            across = largest.get((case, "y" if direction == "x" else "x", step), 0)
            lacking = levels[case, direction] - levels[case, direction, step]
            if lacking and drift >= LOADED_SHARE * across:
                ragged.add(case)
    return ragged


def _enveloped(worst: _Worst, cases: Collection[str]) -> _Worst:
    """With one nameless step for each of these cases, that has each story's largest values."""

    def merged(values: Mapping[Subject, T]) -> dict[Subject, T]:
        rising = sorted(values.items(), key=itemgetter(1))
        return {(*own[:3], "") if own[1] in cases else own: value for own, value in rising}

    drifts, torsion = merged(worst.drifts), merged(worst.torsion)
    return replace(worst, drifts=drifts, torsion=torsion, moved=merged(worst.moved))


def _governing(around: Surroundings) -> dict[Subject, _Worst]:
    """The first kind of table that has a subject, and of those the one with the largest drift."""
    found: dict[Subject, _Worst] = {}
    for worst in reversed(around.once(_every).values()):
        for subject, (drift, _) in worst.drifts.items():
            best = found.setdefault(subject, worst)
            if best.layout is worst.layout and drift > best.drifts[subject][0]:
                found[subject] = worst
    return found


def _ratios(
    around: Surroundings,
) -> tuple[dict[Subject, float], dict[tuple[str, ...], float], Place | None]:
    """Each step's torsion ratio, the least over each case's steps, and where they are from."""
    own: dict[Subject, float] = {}
    least: dict[tuple[str, ...], float] = {}
    place = None
    for worst in around.once(_every).values():
        for subject, ratio in worst.torsion.items():
            own[subject] = max(ratio, own.get(subject, ratio))
            least[subject[:3]] = min(ratio, least.get(subject[:3], ratio))
            place = worst.source.place
    return own, least, place


def _account(own: _Worst, used: int) -> list[str]:
    sheet = own.results.sheet
    said = count(len(sheet), "row")
    if layouts.STORY_RESPONSE.fits(sheet):
        case = own.results.case[0]
        return [f"{said} taken as drift ratios under {case}, though the table names neither"]
    if used:
        return [f"{said} give {count(used, 'drift')}, each the largest of its story"]
    use = (
        "give max-over-average ratios only"
        if own.torsion
        else "left out, since another table has these drifts"
    )
    return [f"{said} {use}"] if len(sheet) else []


def _worst(layout: layouts.Layout, sheet: Sheet, around: Surroundings) -> _Worst:
    if layout is layouts.STORY_RESPONSE:
        results = _plotted(sheet, around)
    else:
        results = results_of(sheet, case_types(around.tables))
    source = sheet
    sheet, case, step = results.sheet, results.case, results.step
    heading, x, y = _by_direction(sheet)
    story = sheet.texts(*STORY)
    pairs = story.codes * len(case.distinct) + case.codes
    steps = pairs * len(step.distinct) + step.codes
    drifts, torsion, moved = {}, {}, {}
    for direction, values in (("x", x), ("y", y)):
        for row in largest_rows(values, steps):
            drifts[story[row], case[row], direction, step[row]] = float(values[row]), row
        if (column := sheet.find(f"Disp {direction}")) and column.unit:
            sizes = abs(sheet.numbers(SIZE, column.name))
            for row in largest_rows(sizes, steps):
                moved[story[row], case[row], direction, step[row]] = float(sizes[row])
        if sheet.has("Avg Drift", "Ratio"):
            ratios = _torsion(sheet, ~np.isnan(values), pairs)
            for row in largest_rows(ratios, steps):
                torsion[story[row], case[row], direction, step[row]] = float(ratios[row])
    blank = int((np.isnan(x) & np.isnan(y)).sum())
    return _Worst(layout, source, results, heading, drifts, torsion, moved, blank)


def _by_direction(sheet: Sheet) -> tuple[str, Array, Array]:
    """The heading, and each row's drift along x and along y: NaN where it has none."""
    for x, y in (("Drift X", "Drift Y"), ("X-Dir", "Y-Dir")):
        if sheet.has(x, y):
            return f"{x} or {y}", abs(sheet.numbers(NUMBER, x)), abs(sheet.numbers(NUMBER, y))
    heading = sheet.column("Drift", "Max Drift").name
    values = abs(sheet.numbers(SIZE if layouts.STORY_TORSION.fits(sheet) else NUMBER, heading))
    column = sheet.column("Direction", "Item")
    along = column.texts().map(lambda item: item.lower().rpartition(" ")[2])
    is_x, is_y = along.where("x".__eq__), along.where("y".__eq__)
    refuse(sheet, ~(is_x | is_y), column.name, "the direction is neither X nor Y; correct it")
    return heading, np.where(is_x, values, np.nan), np.where(is_y, values, np.nan)


def _torsion(sheet: Sheet, along: Array, pairs: Array) -> Array:
    """Max over average, but NaN in a step that hardly moves the diaphragm in this direction."""
    kind = SIZE if layouts.STORY_TORSION.fits(sheet) else NUMBER
    average = np.where(along, abs(sheet.numbers(kind, "Avg Drift")), np.nan)
    item = texts(sheet, "Item")
    groups = np.unique_inverse(pairs * len(item.distinct) + item.codes)[1]
    largest = np.zeros(len(sheet))
    np.fmax.at(largest, groups, average)
    loaded = (average >= LOADED_SHARE * largest[groups]) & (average > 0)
    return np.where(loaded, np.maximum(abs(sheet.numbers(NUMBER, "Ratio")), 1), np.nan)


def _plotted(sheet: Sheet, around: Surroundings) -> Results:
    """The table behind the story plot, which names neither its case nor its quantity."""
    table = around.tables.get("cases")
    cases: list[str] = table.columns["name"].values.tolist() if table else []
    if sheet.column("X-Dir").unit or not sheet.column("Elevation").unit:
        problem = "the plot's table does not show that it holds drift ratios"
    elif len(cases) != 1:
        problem = "the plot's table names no case, so it serves only a model with one case"
    else:
        elevation = sheet.numbers(SIZE, "Elevation")
        levels = listed(around.tables, "levels")
        unlisted = sheet.texts(*STORY).where(lambda story: loose(story) not in levels)
        base = (elevation == elevation.min()) & unlisted
        note = f"{count(int(base.sum()), 'row')} left out, at the base"
        sheet = sheet.take(~base if not base.all() else base)
        blank = texts(sheet, *CASE[:1])
        return Results(sheet, Coded([cases[0]], blank.codes * 0), blank, blank, [note])
    raise InputError(Fault(f"{problem}; export the table Story Drifts instead", sheet.place))


READER = Reader("etabs.drifts", "drifts", layouts.any_of(*SOURCES), convert)
