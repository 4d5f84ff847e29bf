"""The factors on wind and earthquake, read from the combinations for rules that take one load."""

from collections.abc import Mapping
from typing import Any

from checker.plugin import DerivedConstant

from .sets import Combination, check_form

CombinationSet = Mapping[str, Combination]
_WORSE = {"wind": max, "seismic": max, "vertical": max, "dead": min, "seismic_dead": min}


def _holding(table: CombinationSet, load: str) -> list[dict[str, float]]:
    """The factors of each combination that has the load."""
    merged = ({key: x for term in row for key, x in term.items()} for row in table.values())
    return [factors for factors in merged if factors.get(load)]


def _factors(table: CombinationSet, wind_level: float = 1.0) -> dict[str, Any]:
    """The greatest factor on each lateral load, with the least on the dead load beside it."""
    found: dict[str, Any] = {"apart": {}}
    for name, row in table.items():
        check_form(name, row)
    for name, load, level in (("wind", "W", wind_level), ("seismic", "E", 1.0)):
        if rows := _holding(table, load):
            greatest, least = max(abs(r[load]) for r in rows), min(r.get("D", 0) for r in rows)
            together = any((abs(r[load]), r.get("D", 0)) == (greatest, least) for r in rows)
            found |= {name: greatest * level, "dead" if load == "W" else "seismic_dead": least}
            found["apart"][name] = not together
    lifting = (-r.get("Ev", 0) for r in _holding(table, "E"))
    return found | {"vertical": max([0, *lifting]), "frames": found.get("wind")}


def by_method(
    stated: Mapping[str, Any] | None,
    strength: CombinationSet | None,
    asd: CombinationSet | None,
    alternative: CombinationSet | None,
    service_wind: float | None,
) -> dict[str, Any]:
    """A row for each set of combinations. A row that an edition states takes its place."""
    found = {"lrfd": _factors(strength or {}), "asd": _factors(asd or {})}
    if alternative:
        found["alternative"] = _factors(alternative, float(service_wind or 1))
    for method, row in (stated or {}).items():
        implied = {"seismic_dead": row.get("dead"), "vertical": row.get("seismic")}
        found[method] = {**implied, "frames": found.get(method, {}).get("frames"), **row}
    if alternative and "asd" in (stated or {}) and "alternative" not in (stated or {}):
        # The stated row is honoured only where it is the more severe.
        for key, worse in _WORSE.items():
            factors = (found[method].get(key) for method in ("alternative", "asd"))
            found["alternative"][key] = worse((x for x in factors if x is not None), default=None)
    return found


CONSTANTS = [
    DerivedConstant(
        "stability.factors",
        [f"combinations.{x}" for x in ("strength", "asd", "alternative_asd", "service_wind")],
        by_method,
        "reaches frames, braces and overturning, but not members or walls. To reach them all,"
        " amend combinations.strength and combinations.asd instead",
    ),
    DerivedConstant(
        "wind.strength_factor",
        ["combinations.strength"],
        lambda stated, strength: _factors(strength).get("wind", 0) if stated is None else stated,
        "sets only the wind's base shear and overturning moment at strength level. To reach"
        " members, walls, frames and overturning too, amend combinations.strength instead",
    ),
]
