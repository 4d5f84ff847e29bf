"""The table of lateral results, and the keys that set drift limits."""

from checker.plugin import *

from ..shared import CaseDirection

DRIFT_CLASSES = (
    "other",
    "low-rise-accommodating",
    "masonry-cantilever-wall",
    "masonry-wall",
    "masonry-wall-frame",
)
_SHARE = "write a share of the height, such as h/400, 0.0025 or 0.25%"

INPUTS = [
    InputTable(
        "drifts",
        "drift_row",
        "Lateral results of the analysis",
        unique=("level", "case", "direction", "step"),
    ),
    Input(
        "drifts.level",
        Text,
        "The level at the top of the story",
        required=True,
        refers="level",
        aliases=("story", "storey", "floor"),
        example="Roof",
    ),
    Input(
        "drifts.case",
        Text,
        "The load case",
        required=True,
        refers="case",
        aliases=("load case", "output case"),
        example="WX",
    ),
    Input(
        "drifts.direction",
        Text,
        "Direction of the movement; by default, the case's",
        choices=("x", "y"),
        aliases=("dir",),
    ),
    Input(
        "drifts.step",
        Text,
        "One of a case's alternatives, which are enveloped",
        default="",
        obvious=True,
        aliases=("step number",),
    ),
    Input(
        "drifts.displacement",
        Size,
        "Movement of the level's center of mass from its place at rest",
        aliases=("disp", "deflection"),
        example="0.3 in",
        symbol="δe",
    ),
    Input(
        "drifts.drift",
        Size,
        "Movement of the level's center of mass from the level below",
        aliases=("story drift", "storey drift", "interstory drift"),
        symbol="Δe",
    ),
    Input(
        "drifts.drift_ratio", Ratio, "Story drift over story height", aliases=("story drift ratio",)
    ),
    Input(
        "drifts.level_displacement",
        Size,
        "Beside a drift: the level's largest displacement, in place of the sum of the drifts",
        symbol="δe",
    ),
    Input("drifts.edge_drift", Size, "Story drift at the edge that moves more", symbol="Δe,edge"),
    Input("drifts.edge_drift_ratio", Ratio, "edge_drift over story height"),
    Input(
        "drifts.worst_point",
        Flag,
        "The row is for the point of the floor that drifts most, not for its center",
        default=False,
        obvious=True,
    ),
    Input(
        "drifts.torsion_ratio",
        Number,
        "Largest over average drift, as the analysis states it; implies worst_point",
        minimum=0,
    ),
    Input(
        "cases.second_order",
        Flag,
        "Its results already include P-delta effects",
        default=False,
        obvious=True,
    ),
    Input(
        "criteria.wind_drift",
        Ratio,
        "Story drift limit under wind",
        default="h/400",
        above=0,
        below=0.1,
        hint=_SHARE,
        example="h/400",
        symbol="drift limit",
    ),
    Input(
        "criteria.wind_drift_total",
        Ratio,
        "Overall drift limit under wind",
        default="H/400",
        above=0,
        below=0.1,
        hint=_SHARE,
        example="H/400",
        symbol="overall limit",
    ),
    Input(
        "criteria.wind_drift_factor",
        Number,
        "Factor on wind drifts: from the analysed wind to the service wind",
        default=1.0,
        obvious=True,
        above=0,
        real=(0.1, None),
        hint="it is the square of the service speed over the analysed one",
    ),
    Input(
        "criteria.wind_drift_speed",
        Speed,
        "The service wind's speed: drifts are scaled by the square of its ratio to wind.speed",
        above="0 mph",
        real=("40 mph", None),
        hint="check its unit",
    ),
    Input(
        "cases.Ax",
        Number,
        "The Ax by which a seismic case's accidental torsion is already multiplied",
        default=1.0,
        obvious=True,
        minimum=1,
        maximum=3,
    ),
    Input(
        "criteria.seismic_drift",
        Ratio,
        "The project's limit on design story drift, where stricter than the code's",
        above=0,
        below=0.1,
        hint=_SHARE,
        symbol="drift limit",
    ),
    Input(
        "criteria.seismic_drift_total",
        Ratio,
        "The project's limit on overall design drift",
        above=0,
        below=0.1,
        hint=_SHARE,
        symbol="overall limit",
    ),
    Input(
        "seismic.drift_class",
        Text,
        "Class of structure for drift: the row of the table of allowable story drifts",
        choices=DRIFT_CLASSES,
        default="other",
    ),
]

Displacement = Annotated[Size, Ref("drifts.displacement")]
Drift = Annotated[Size, Ref("drifts.drift")]
DriftRatio = Annotated[Ratio, Ref("drifts.drift_ratio")]
EdgeDrift = Annotated[Size, Ref("drifts.edge_drift")]
EdgeRatio = Annotated[Ratio, Ref("drifts.edge_drift_ratio")]
OwnDirection = Annotated[Text, Ref("drifts.direction")]


@validation("drifts.drift")
def one_measure(displacement: Displacement, drift: Drift, ratio: DriftRatio) -> Require:
    stated = sum(where(given(x), 1, 0) for x in (displacement, drift, ratio))
    return Require(stated == 1, "give the row exactly one of displacement, drift and drift_ratio")


@validation("drifts.edge_drift")
def one_edge_measure(edge: EdgeDrift, ratio: EdgeRatio) -> Require:
    return Require(~(given(edge) & given(ratio)), "repeats edge_drift_ratio; keep one")


@validation("drifts.direction")
def has_a_direction(own: OwnDirection, cases: CaseDirection) -> Require:
    return Require(given(own) | given(cases), "is needed; give x or y on this row or on its case")
