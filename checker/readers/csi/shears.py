"""Each lateral case's direction and base shear, from story forces or reactions."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from checker.engine.arrays import Array
from checker.readers.cells import Coded
from checker.readers.csi import layouts
from checker.readers.csi.columns import (
    LATERAL,
    Known,
    member_name,
    paired,
    results_of,
    texts,
    words,
)
from checker.readers.csi.layouts import STORY
from checker.readers.csi.load_cases import Case
from checker.readers.sheet import Sheet
from checker.units import FORCE

TABLES = (layouts.STORY_FORCES, layouts.BASE_REACTIONS, layouts.JOINT_REACTIONS)
CROSS_SHARE = 0.1
"""A case is in one direction if its base shear in the other is under this share."""


def add_base_shears(
    cases: Mapping[str, Case], sheets: Sequence[Sheet], known: Known, story: str
) -> None:
    """The largest over a case's steps, which are alternatives. `story` is the one on the ground."""
    pushes: dict[tuple[str, str], dict[str, bool]] = defaultdict(dict)
    for names, signed_x, signed_y, on_ground in _at_base(sheets, known, story):
        Vx, Vy = abs(signed_x), abs(signed_y)
        square = np.fmin(Vx, Vy) < CROSS_SHARE * np.fmax(Vx, Vy)
        parts = (Vx, Vy, Vx * (square & (Vx > Vy)), Vy * (square & (Vy > Vx)), -signed_x, -signed_y)
        shears = np.zeros((len(parts), len(names.distinct)))
        for largest, V in zip(shears, parts, strict=True):
            np.fmax.at(largest, names.codes, V)
        for name, own in zip(names.distinct, shears.T.tolist(), strict=True):
            vx, vy, only_x, only_y, toward_x, toward_y = own
            case = cases.get(name)
            if not case or case.type not in ("", "notional", *LATERAL) or case.measured:
                continue
            if not case.direction and min(vx, vy) < CROSS_SHARE * max(vx, vy) > 1:
                case.direction = "x" if vx > vy else "y"
            if case.type == "notional":
                continue
            if story and not on_ground and case.type:
                case.to_confirm = (
                    f"the base shear of {name}, which is from below the ground, holds no load"
                    " that acts at or below it"
                )
            if case.direction:
                along_x = case.direction == "x"
                case.base_shear, forward = (vx, toward_x) if along_x else (vy, toward_y)
                if not case.spectrum:
                    pushes[case.type, case.direction][name] = forward >= case.base_shear
            elif min(only_x, only_y) > 1:
                case.base_shear_x, case.base_shear_y = only_x, only_y
    # A sign is kept only where it tells two cases of one load apart.
    for (kind, _), senses in pushes.items():
        for name, forward in senses.items() if kind and any(senses.values()) else ():
            cases[name].base_shear *= 1 if forward else -1


def _at_base(
    sheets: Sequence[Sheet], known: Known, ground: str
) -> Iterator[tuple[Coded[str], Array, Array, bool]]:
    """The case, and the reactions along x and y, of each step; and whether they are at `ground`."""
    tables = []
    order = [n for s in layouts.STORIES.among(sheets) for n in words(s, "Name", *STORY)]
    for sheet in layouts.STORY_FORCES.among(sheets):
        story = sheet.texts(*STORY)
        listed = set(story.distinct)
        lowest = next((n for n in reversed([*order, ground]) if n in listed), story[len(sheet) - 1])
        bottom = sheet.texts("Location", "Loc").where(lambda place: place.lower() == "bottom")
        tables.append((sheet.take(story.where(lowest.__eq__) & bottom), lowest == ground))
    for sheet, on_ground in (*tables, *((s, False) for s in layouts.BASE_REACTIONS.among(sheets))):
        results = results_of(sheet, known)
        Vx, Vy = (results.sheet.numbers(FORCE, f"V{a}", f"F{a}", f"GlobalF{a}") for a in "XY")
        yield results.case, Vx, Vy, on_ground
    turned = {n for s in layouts.JOINT_AXES.among(sheets) for n in words(s, "Joint")}
    for sheet in layouts.JOINT_REACTIONS.among(sheets):
        # SAP2000 gives a reaction along its joint's own axes.
        headings = ("FX", "FY") if sheet.has("FX") else ("F1", "F2")
        if sheet.has(*headings) and turned.isdisjoint(words(sheet, "Joint")):
            results = results_of(sheet, known)
            steps = results.case.codes * len(results.step.distinct) + results.step.codes
            # A sum that somebody has added names no joint, and a pasted row names one again.
            joints = results.sheet.texts("Unique Name", "Joint", "Label", "Joint Label")
            if not results.sheet.find("Unique Name", "Joint"):
                joints = paired(texts(results.sheet, *STORY), joints, member_name)
            once = np.zeros(len(steps), bool)
            _, firsts = np.unique(steps * len(joints.distinct) + joints.codes, return_index=True)
            once[firsts] = True
            once &= joints.where(bool)
            Vx, Vy = (np.bincount(steps, once * results.sheet.numbers(FORCE, h)) for h in headings)
            # The supports' extremes do not occur together, and so do not add.
            adds = ~results.step.where(("Max", "Min").__contains__)
            adds &= ~results.case_type.where(lambda kind: "spec" in kind)
            yield results.case.take(adds), Vx[steps[adds]], Vy[steps[adds]], False
