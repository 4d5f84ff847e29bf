"""The rules that an allowance covers, and what is read of a gravity element's load and capacity."""

from typing import NamedTuple


class Covered(NamedTuple):
    rule: str
    label: str
    where: str = ""
    """The flag of the combinations that count."""
    strength: bool = True
    """Otherwise it is no part of the element's ratio, but may stand as the element does."""

    @property
    def per(self) -> str:
        """The axis of its element, where that is not the rule's own."""
        return "member" if self.rule.startswith("beams.") else ""


class Effect(NamedTuple):
    """A load on a gravity element, and the capacities that resist it. Each is a name and a part."""

    label: str
    load: tuple[str, str]
    capacities: tuple[tuple[str, str], ...] = ()
    is_moment: bool = False
    where: str = ""
    per: str = "member"


_STEEL = (
    ("steel.interaction", "axial force and flexure"),
    ("steel.shear", "shear"),
    ("steel.flange_rupture", "flange rupture"),
)
_WALLS = (
    ("concrete.axial", "axial load"),
    ("concrete.flexure", "flexure"),
    ("concrete.shear", "shear"),
)
_MEMBER, _WALL = "existing.member_gravity", "existing.wall_gravity"

LATERAL = (
    Covered("frame.strength", "story shear"),
    Covered("frame.brace_strength", "axial force"),
    Covered("stability.overturning", "overturning"),
    Covered("stability.uplift", "uplift"),
    Covered("diaphragms.shear", "diaphragm shear"),
    Covered("diaphragms.chord", "chord"),
    Covered("diaphragms.connection", "connection"),
    Covered("diaphragms.collector", "collector"),
    Covered("anchorage.anchor", "anchor"),
    Covered("anchorage.steel", "anchor's steel"),
    Covered("anchorage.wall", "wall out of plane"),
    *(Covered(*each, "existing.member_lateral") for each in _STEEL),
    Covered("seismic_steel.column_axial", "axial force with overstrength"),
    Covered("seismic_steel.column_under_braces", "braces' expected strengths"),
    Covered("seismic_steel.beam_under_braces", "braces' expected strengths"),
    *(Covered(*each, "existing.wall_lateral") for each in _WALLS),
)
GRAVITY = (
    Covered("beams.flexure", "flexure"),
    Covered("beams.shear", "shear"),
    Covered("beams.unshored_stress", "steel stress"),
    Covered("beams.concrete_stress", "concrete stress"),
    *(Covered(*each, _MEMBER) for each in _STEEL),
    *(Covered(*each, _WALL) for each in _WALLS),
    *(
        Covered(f"beams.{name}", name, strength=False)
        for name in ("live_deflection", "total_deflection", "construction")
    ),
)
FROM_FORCES = {"steel": "forces", "seismic_steel": "forces", "concrete": "wall_forces"}
"""The topics that judge an analysis's results, with their tables."""


def _value(name: str) -> tuple[str, str]:
    return name, ""


def _analysed(label: str, load: str, *capacities: str, is_moment: bool = False) -> Effect:
    where, per = (_WALL, "wall") if load.startswith("concrete.") else (_MEMBER, "member")
    return Effect(label, _value(load), tuple(map(_value, capacities)), is_moment, where, per)


_FLEXURE, _SHEAR = (("beams.flexure", "limit"),), (("beams.shear", "limit"),)
EFFECTS = (
    Effect("unfactored load", _value("existing.beam_load")),
    Effect("unfactored moment", _value("beams.service_moment"), _FLEXURE, is_moment=True),
    Effect("unfactored end shear", _value("beams.service_shear"), _SHEAR),
    Effect("required moment", ("beams.flexure", "demand"), _FLEXURE, is_moment=True),
    Effect("required shear", ("beams.shear", "demand"), _SHEAR),
    Effect("unfactored axial load", _value("existing.column_load")),
    _analysed("required axial force", "steel.Pr", "steel.Pc", "steel.Pt"),
    _analysed("required moment", "steel.Mrx", "steel.Mcx", is_moment=True),
    _analysed("required minor-axis moment", "steel.Mry", "steel.Mcy", is_moment=True),
    Effect("required shear", ("steel.shear", "demand"), (("steel.shear", "limit"),), where=_MEMBER),
    _analysed("factored axial load", "concrete.Pu", "concrete.Pc"),
    Effect(
        "factored moment",
        ("concrete.flexure", "demand"),
        (("concrete.flexure", "limit"),),
        is_moment=True,
        where=_WALL,
        per="wall",
    ),
)
LOADS = {
    "dead": ("beams.dead_total", "takedown.dead"),
    "live": ("beams.live_total", "takedown.live"),
    "roof live": ("takedown.roof_live",),
    "snow": ("beams.snow_total", "takedown.snow"),
}
DRIFTS_AGAINST = (
    *("snow.drift_surcharge", "snow.drift_width", "building.h", "building.roof_slope"),
    *("wind.parapet", "levels.parapet", "existing.obstruction"),
)
"""Where one of these is new or greater, a roof may have drifts that it did not have."""
REALISTIC = ("steel.realistic_ratio", "steel.realistic_stress_ratio")
MARGINS = (*REALISTIC, "steel.Pr", "steel.Pr_added", "seismic_steel.P_limited")
"""A default that may be unsafe is the same in both states, so it is no doubt about the change."""
