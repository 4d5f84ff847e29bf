"""Where the ground is. An analysis model has a base, which may be the floor of a basement."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.errors import InputError, suggest
from checker.importing.draft import Draft
from checker.readers.cells import loose
from checker.readers.csi import layouts, levels
from checker.readers.csi.columns import rows_in
from checker.readers.csi.geometry import NEAR
from checker.readers.reader import Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import LENGTH

AUTOMATIC = (layouts.AUTO_SEISMIC, layouts.AUTO_WIND)
_AGAIN = "(otherwise import again with --ground LEVEL, or --ground base)"


@dataclass
class Ground:
    height: float = 0.0
    """Above the model's base."""
    elevations: dict[str, float] = field(default_factory=dict)
    """Of each level, above the model's base."""

    @property
    def story(self) -> str:
        """The story that stands on the ground, if that is above the base."""
        above = {name: z for name, z in self.elevations.items() if z > self.height + NEAR}
        return min(above, key=above.__getitem__) if above and self.height else ""


def find_ground(draft: Draft, sheets: Sequence[Sheet], named: str | None) -> Ground:
    stories = layouts.STORIES.among(sheets)
    if not stories:
        if named:
            raise InputError("--ground: the files have no stories; export Story Definitions too")
        return Ground()
    columns = levels.convert(stories[0], Surroundings(sheets, {})).columns
    own = {columns["name"][n]: float(z) for n, z in enumerate(np.asarray(columns["elevation"]))}
    if named:
        spelled = {"base": 0.0} | {loose(name): z for name, z in own.items()}
        if loose(named) not in spelled:
            raise InputError(
                f"--ground: there is no level '{named}'; {suggest(named, [*own, 'base'])}"
            )
        return Ground(spelled[loose(named)], own)
    return Ground(_inferred(draft, sheets, own, levels.depth_below_datum(stories[0], sheets)), own)


def _inferred(draft: Draft, sheets: Sequence[Sheet], own: dict[str, float], depth: float) -> float:
    """Where the automatic loads start, or else the program's Z = 0. Either is then asked."""
    starts = {
        s for t in AUTOMATIC for (s,) in rows_in(t, sheets, ("Bottom Story", "BotStory")) if s
    }
    top = max(own.values(), default=0)
    raised = sorted(name for name in starts if 0 < own.get(name, 0) < top)

    def sunk(height: float) -> list[str]:
        return [name for name, z in own.items() if z <= height + NEAR]

    if len(starts) == len(raised) == 1:
        draft.block(
            "levels", f"the ground is at {raised[0]}, where the automatic loads start {_AGAIN}"
        )
        return own[raised[0]]
    if sunk(depth) and depth < top - NEAR:
        height = next((z for z in own.values() if abs(z - depth) <= NEAR), depth)
        below = f"{some(sunk(depth))} at or below it"
        draft.block("levels", f"the ground is at the analysis's Z = 0, which puts {below} {_AGAIN}")
        return height
    # The point that reactions are taken about is the base, unless somebody has moved it.
    for sheet in layouts.BASE_REACTIONS.among(sheets)[:1]:
        if (z := sheet.find("Z")) and z.unit:
            raised += sunk(-float(np.nan_to_num(sheet.numbers(LENGTH, "Z")[0])))
    if raised:
        draft.block(
            "levels", f"the ground is at the model's base, and not at {some(raised)} {_AGAIN}"
        )
    return 0.0
