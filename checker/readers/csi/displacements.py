"""Story drifts from tables of displacements, for an export that has no table of drifts."""

from collections.abc import Sequence

import numpy as np

from checker.engine.arrays import Array
from checker.errors import Fault, InputError
from checker.readers.cells import Coded, loose
from checker.readers.csi import layouts
from checker.readers.csi.columns import (
    Results,
    joints_in,
    largest_rows,
    listed,
    of_results,
    paired,
    refuse,
    refuse_blanks,
    spectra,
)
from checker.readers.csi.geometry import NEAR
from checker.readers.csi.layouts import STORY
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import count, some
from checker.units import SIZE

SOURCES = (layouts.JOINT_DISPLACEMENTS, layouts.CENTER_DISPLACEMENTS)
BASE, NOWHERE = -1, -2


@of_results
def convert(results: Results, around: Surroundings) -> Converted:
    sheet = results.sheet
    if "levels" not in around.tables:
        raise InputError(Fault("displacements need the model's levels; give those", sheet.place))
    level, line, said, unchecked = (_by_story if sheet.find(*STORY) else _by_place)(sheet, around)
    # These extremes do not occur together. As displacements, the rules decline to subtract them.
    step = paired(results.step, results.case_type, _step)
    unsigned = spectra(around.tables)
    extreme = step.where(("Max", "Min").__contains__)
    extreme |= results.case.where(lambda case: loose(case) in unsigned)
    names = around.tables["levels"].columns["name"].values
    load = results.case.codes * len(step.distinct) + step.codes
    below = _below(level, load * len(line.distinct) + line.codes, len(names))
    grounded = (level == 0) & (level != BASE).all()
    usable = (level >= 0) & ((below >= 0) | grounded | extreme)
    picked: list[int] = []
    values: list[float] = []
    directions: list[str] = []
    headings = [sheet.column(*own).name for own in (("UX", "U1"), ("UY", "U2"))]
    for direction, heading in zip("xy", headings, strict=True):
        moved = sheet.numbers(SIZE, heading)
        refuse_blanks(sheet, moved, heading)
        drift = abs(moved - np.where((below >= 0) & ~extreme, moved[below], 0))
        own = largest_rows(np.where(usable, drift, np.nan), load * len(names) + level)
        picked += own
        values += drift[own].tolist()
        directions += [direction] * len(own)
    rows = np.array(picked, dtype=np.intp)
    account = [f"{count(len(sheet), 'row')} give {count(len(rows), 'drift')}, {said}"]
    if lone := int((~usable & (level != BASE)).sum()):
        account.append(f"{count(lone, 'row')} left out, of points on no level or with none below")
    return Converted(
        {
            "level": names[level[rows]],
            "case": results.case.take(rows),
            "direction": directions,
            "step": step.take(rows),
            "drift": np.where(extreme[rows], np.nan, values),
            "displacement": np.where(extreme[rows], values, np.nan),
            "worst_point": np.full(len(rows), layouts.JOINT_DISPLACEMENTS.fits(sheet)),
        },
        sheet.lines[rows],
        headers={"drift": f"{' or '.join(headings)}, less that of the level below"},
        assumptions=[f"{sheet.place}: {'; '.join([*account, *results.left_out])}"],
        unchecked=unchecked,
    )


def _step(stated: str, case_type: str) -> str:
    return stated or ("Max" if "spec" in case_type else "")


Placed = tuple[Array, Coded[object], str, Sequence[str]]
"""Each row's level and plumb line, how they were found, and what could not be placed."""


def _by_story(sheet: Sheet, around: Surroundings) -> Placed:
    """ETABS gives a label to a place in plan, and lists the stories down to the base."""
    story = sheet.texts(*STORY)
    levels = {name: n for n, name in enumerate(listed(around.tables, "levels"))}
    levels.setdefault("base", BASE)
    last = story[len(story) - 1]
    others = np.flatnonzero(story.where(last.__ne__))
    if len(others) and levels.get(loose(story[others[-1]])) == 0:
        levels.setdefault(loose(last), BASE)
    level = story.map(lambda name: levels.get(loose(name), NOWHERE)).array()
    lacking = [name for name in story.distinct if loose(name) not in levels]
    unchecked = [f"{sheet.place}: the model lacks the levels {some(lacking)}; list each"]
    line = sheet.texts("Diaphragm", "Label")
    said = "each the largest difference between a listed point and the one below it"
    one_each = len(paired(story, line, "{}/{}".format).distinct) == len(story.distinct)
    if sheet.has("Diaphragm") and one_each:
        line = line.map(lambda _: "")
        said = "each the difference between two levels' centers of mass"
    return level, line, said, unchecked if lacking else []


def _by_place(sheet: Sheet, around: Surroundings) -> Placed:
    """SAP2000 has no stories, so a joint's coordinates place it."""
    joints, joint = dict(joints_in(around.sheets)), sheet.texts("Joint")
    message = "the joint has no coordinates; export the table Joint Coordinates too"
    refuse(sheet, joint.where(lambda name: name not in joints), "Joint", message)
    base = min(z for _, _, z in joints.values())
    elevations = around.tables["levels"].columns["elevation"].values

    def level_of(name: str) -> int:
        z = joints[name][2] - base
        near = np.flatnonzero(abs(elevations - z) < NEAR)
        return int(near[0]) if len(near) else BASE if z < NEAR else NOWHERE

    line = joint.map(lambda name: tuple(round(x / NEAR) for x in joints[name][:2]))
    said = (
        "each the largest difference between a listed joint and the one below it, with elevations "
        "from the lowest joint, and U1 and U2 taken along x and y"
    )
    return joint.map(level_of).array(), line, said, []


def _below(level: Array, line: Array, levels: int) -> Array:
    """For each row, the row of the same line one level down, or -1."""
    key = line * (levels - NOWHERE) + level - NOWHERE
    order = np.argsort(key, kind="stable")
    found = order[np.searchsorted(key, key - 1, sorter=order)]
    return np.where((key[found] == key - 1) & (level >= 0), found, -1)


READERS = [
    Reader(name, "drifts", layout.fits, convert, rank=rank, consults=layouts.POINTS.fits)
    for rank, (name, layout) in enumerate(
        zip(("csi.joint_displacements", "etabs.center_displacements"), SOURCES, strict=True), 1
    )
]
