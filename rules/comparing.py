"""What a comparison calls the editions' constants and tables, and which changes belong together."""

from collections.abc import Sequence
from typing import Any

from checker.plugin import *

_COMBINATIONS = [f"combinations.{x}" for x in ("strength", "asd", "alternative_asd")]
_ON_WIND = [
    "wind.strength_factor",
    "stability.factors",
    "combinations.service_wind",
    *_COMBINATIONS,
]
_ON_SNOW = ["combinations.service_snow", "snow.service_share", *_COMBINATIONS]

CONVENTIONS = [
    Convention(
        "wind.averaging_time",
        "Fastest-mile or gust speed, with its Kz and G",
        "wind.speed",
        ["wind.G"],
        ["wind.Kg", "wind.terrain", "wind.importance", "wind.I"],
    ),
    Convention("wind.profile", "How Kz is written", "wind.Kg", ["wind.terrain"]),
    Convention(
        "wind.level",
        "Basis of the wind speed, with its load factor",
        "wind.speed",
        _ON_WIND,
        ["wind.I", "wind.importance", "wind.qz", "wind.qh"],
        load="W",
    ),
    Convention("wind.directionality", "Where Kd is applied", "wind.Kd", ["cladding.Kd_apart"]),
    Convention(
        "snow.level",
        "Basis of the ground snow load, with its load factor",
        "snow.ground",
        _ON_SNOW,
        ["snow.Is", "snow.flat", "snow.pm"],
        load="S",
    ),
    Convention(
        "concrete.shear_limit",
        "How the limit on shear is written",
        "concrete.shear_cap",
        ["concrete.shear_area"],
    ),
    Convention(
        "wind.envelope_case",
        "How the envelope's load cases are laid out",
        "wind.envelope_zones",
        ["wind.envelope_walls"],
    ),
    Convention("steel.slender", "Reduction for slender elements", "steel.Q", ["steel.Qs"]),
    Convention(
        "seismic_steel.expected_limits",
        "Limits written with Ry",
        "seismic_steel.Ry",
        [f"seismic_steel.{x}" for x in ("elements", "webs", "spacing")],
    ),
]

_LOADS = {"wind": "W", "frames": "W", "seismic": "E", "vertical": "Ev"}


def _times(factor: float, load: str) -> str:
    return f"{factor:.1f}{load}" if factor == round(factor, 1) else f"{factor:.3g}{load}"


def _combination(keys: Sequence[str], entry: Any) -> str:
    """One load with its factor, or a whole row."""
    if not isinstance(entry, list):
        return _times(entry, keys[-1])
    terms = [[_times(x, load) for load, x in term.items()] for term in entry]
    text = " + ".join(f"({' or '.join(term)})" if term[1:] else term[0] for term in terms)
    return text.replace("+ -", "- ")


def _lateral(keys: Sequence[str], entry: Any) -> str:
    if "apart" in keys or not isinstance(entry, int | float):
        return f"{' '.join(keys)} {entry}"
    return _times(entry, _LOADS.get(keys[-1], "D"))


_LABELS = {
    "anchorage.least_in_category_A": "Least wall anchorage force in category A",
    "beams.solid_Rp": "Position factor of a stud in a solid slab, Rp",
    "cladding.Kd_apart": "Kd stands in the pressure on cladding",
    "cladding.curves": "External pressure coefficient on cladding",
    "cladding.least_height_in_B": "Least height for Kz on cladding in exposure B",
    "cladding.minimum_pressure": "Minimum pressure on cladding",
    "cladding.parapet_pushes": "A roof behind a parapet takes the walls' positive pressure",
    "cladding.summed_overhang": "An overhang takes the sum of the roof's and the wall's GCp",
    "cladding.tall_slope": "Steepest roof that counts as flat on a tall building",
    "combinations.increased_set": "Combinations that allow a stress increase",
    "components.types": "Coefficients of nonstructural components",
    "concrete.greatest_fy": "Greatest yield strength of reinforcement",
    "concrete.low_shear_relief": "A special wall under low shear may have less reinforcement",
    "concrete.shear_cap": "Limit on shear strength, in √f'c",
    "concrete.special_fyt": "Greatest yield strength in a special wall",
    "concrete.two_curtains_if_slender": "A slender special wall needs two curtains",
    "drift.edge_in_category_B": "Drift is taken at the edge from category B",
    "drift.limit_over_rho": "The drift limit of moment frames is divided by ρ",
    "drift.limits": "Allowable story drift",
    "gravity.balcony_factor": "Factor on a balcony's live load",
    "gravity.partition_load": "Least partition load",
    "gravity.snow_share": "Share of snow in the seismic weight",
    "gravity.snow_threshold": "Snow load above which it counts as seismic weight",
    "gravity.stage_load": "Live load on a stage",
    "gravity.uses": "Minimum live loads",
    "loads.spectrum_drifts": "When a spectrum's drifts are scaled",
    "loads.spectrum_share": "Share of the static base shear that a spectrum must reach",
    "seismic.Cu_table": "Coefficient for the upper limit on the period",
    "seismic.Fa_table": "Site coefficient at short periods",
    "seismic.Fv_table": "Site coefficient at 1 s",
    "seismic.drift_keeps_least_Cs": "The minimum Cs holds for drift",
    "seismic.has_TL": "The spectrum has a long-period transition",
    "seismic.has_two_stage": "A two-stage analysis is permitted",
    "seismic.largest_rho": "Largest redundancy factor",
    "seismic.least_diaphragm_factor": "Least diaphragm force, over SDS Ie wpx",
    "seismic.most_diaphragm_factor": "Greatest diaphragm force, over SDS Ie wpx",
    "seismic.period_table": "Coefficients of the approximate period",
    "seismic.podium.level": "Top level of the podium",
    "seismic.podium.system.name": "The podium's system",
    "seismic.systems": "Table of seismic systems",
    "seismic.vertical_rule": "Rule for systems that stand on each other",
    "seismic_steel.Cpr_by_connection": "Cpr follows from the steel's Fy and Fu",
    "seismic_steel.Em_above": "Axial ratio above which a column takes overstrength",
    "seismic_steel.Em_in_Pr": "A column's Pr includes overstrength",
    "seismic_steel.classes": "Ductility that a member must have",
    "seismic_steel.elements": "Limits on width over thickness",
    "seismic_steel.expected": "Expected over specified strength",
    "seismic_steel.mechanism_analysis": "A mechanism analysis is required",
    "seismic_steel.on_Fcre": "Factor on a brace's expected buckling stress",
    "seismic_steel.spacing": "Coefficient for the spacing of a beam's braces",
    "seismic_steel.up_to_200": "A special brace may have KL/r up to 200",
    "seismic_steel.webs": "Limits on a web's slenderness",
    "snow.least_fetch": "Least fetch for a drift",
    "snow.minimum_apart": "The minimum snow load is a case of its own",
    "snow.thermal_factors": "Thermal factor",
    "steel.Cb_max": "Upper limit on Cb",
    "steel.Cb_most": "Upper limit on Cb",
    "steel.alpha_tension": "Factor α on tension in Cb, under ASD",
    "steel.analysis": "Kind of analysis",
    "steel.increase_in_specification": "The specification allows the one-third increase",
    "steel.minor_flange_buckling": "Coefficient for a slender flange bent about y",
    "steel.second_order_by_B1_B2": "Second-order effects are found by B1 and B2",
    "steel.thinnest_web": "Limit on a web's slenderness, over E/Fy",
    "steel.unified_A500": "Round and rectangular A500 tubes have one Fy",
    "wind.GCpn": "Net pressure coefficient of a parapet",
    "wind.Kg": "Kz at the gradient height",
    "wind.caps_edge_width": "The edge zone of a wide, flat building is limited to 0.8h",
    "wind.envelope_walls": "Zones of the windward and leeward walls",
    "wind.envelope_zones": "Pressure coefficients of the envelope procedure",
    "wind.importance": "Importance factor for wind",
    "wind.load_cases": "Wind load cases",
    "wind.minimum_on_roof": "Minimum wind pressure on the roof",
    "wind.minimum_pressure": "Minimum wind pressure",
    "wind.rooftop_Kd": "Directionality factor of a rooftop structure",
    "wind.terrain": "Terrain constants",
}

NOTATIONS = [
    *(Notation(name, label) for name, label in _LABELS.items()),
    Notation("combinations.strength", "Strength combinations", _combination),
    Notation("combinations.asd", "Allowable stress combinations", _combination),
    Notation("combinations.alternative_asd", "Alternative ASD combinations", _combination),
    Notation("combinations.service_wind", "Wind at service level", lambda _, x: _times(x, "W")),
    Notation("combinations.service_snow", "Snow at service level", lambda _, x: _times(x, "S")),
    Notation("snow.service_share", "Snow for deflection", lambda _, x: _times(x, "S")),
    Notation("stability.factors", "Load factors", _lateral),
    Notation("steel.method", "Design method", lambda _, method: method.upper()),
    Notation("wind.strength_factor", "Load factor on wind", lambda _, x: _times(x, "W")),
]
