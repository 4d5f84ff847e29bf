"""The draft's seismic system, from the factors and the period type of the automatic loads."""

import math
import re
from collections.abc import Sequence

from checker.engine.rulebook.registry import Registry
from checker.importing.automatic import Keys, stated_loads
from checker.importing.draft import Draft, mapping
from checker.readers.csi import layouts
from checker.readers.csi.load_cases import Case, stated
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import NUMBER, scale

_SYSTEM: Keys = {"R": (NUMBER, "R"), "Cd": (NUMBER, "Cd"), "Omega0": (NUMBER, "Omega")}
_PERIOD_TYPES = ((0.028, 0.8), (0.016, 0.9), (0.03, 0.75), (0.02, 0.75))
"""Ct and its exponent, in the order in which the programs number them."""


def _period_types(sheets: Sequence[Sheet]) -> dict[str, tuple[float, float] | None]:
    """Each pattern's Ct and exponent, for a height in feet; None if they are not understood."""
    found: dict[str, tuple[float, float] | None] = {}
    for name, text in stated(sheets, [layouts.AUTO_SEISMIC], "CtType", "Ct and x", "Ct").items():
        figures = [float(x) for x in re.findall(r"\d*\.\d+", re.sub(r"(?<=\d),(?=\d)", ".", text))]
        rows = (
            row
            for n, row in enumerate(_PERIOD_TYPES)
            if text == str(n)
            or any(
                math.isclose(x, Ct, rel_tol=0.02)
                for x in figures[:1]
                for Ct in (row[0], row[0] / scale("ft") ** row[1])
            )
        )
        found[name] = next(rows, None)
    return found


def _framed_factors(edition: str, known: Registry) -> set[tuple[float, ...]]:
    """R, Cd and Omega0 of each system that is of moment frames alone."""
    table = known.select([edition]).constants.get("seismic.systems") if edition else None
    rows = table.value.values() if table else ()
    return {tuple(row.get(key) for key in _SYSTEM) for row in rows if row.get("moment_frame")}


def seismic_system(
    draft: Draft, sheets: Sequence[Sheet], cases: Sequence[Case], edition: str, known: Registry
) -> str:
    """As YAML, by direction if they differ; or nothing."""
    framed = _framed_factors(edition, known)
    factors, types = (
        stated_loads(draft, layouts.AUTO_SEISMIC, sheets, _SYSTEM),
        _period_types(sheets),
    )
    systems, usual = {}, next(iter(types.values())) if len(set(types.values())) == 1 else None
    for pattern in (p for p in factors["R"] if all(p in factors[key] for key in _SYSTEM)):
        keys = {key: factors[key][pattern] for key in _SYSTEM}
        # A moment frame may be given another period type, to be on the safe side.
        is_frame = tuple(map(float, keys.values())) in framed
        # A pattern with a typed period has no period type of its own.
        if row := types.get(pattern, usual):
            keys |= {"Ct": f"{row[0]:g}", "exponent": f"{row[1]:g}"}
            keys |= {"moment_frame": "true"} if is_frame and row[1] == 0.75 else {}
        elif pattern in types:
            draft.to_confirm.append(
                f"seismic.system: the period type of {pattern} is not understood"
            )
        systems[pattern] = mapping(keys)
    if len(set(systems.values())) == 1:
        return next(iter(systems.values()))
    along = {
        axis: {systems[p] for c in cases if c.direction == axis for p, _ in c.terms if p in systems}
        for axis in "xy"
    }
    if all(len(found) == 1 for found in along.values()):
        return mapping({axis: found.pop() for axis, found in along.items()})
    if systems:
        draft.to_give.append(
            f"seismic.system: the load patterns differ ({some(dict.fromkeys(systems.values()), 2)})"
        )
    return ""
