"""The model's keys for the building as a whole."""

from checker.plugin import *

from ..shared import LOADS, CaseDirection, CaseMethod, CaseType, Elevation, Purpose

CASE_TYPES = (*LOADS, "combination", "notional", "other")
_AMBIGUOUS = "is it a story's own height, or its height above the base? Head the column 'elevation'"

INPUTS = [
    Input(
        "risk_category",
        Text,
        "Risk or occupancy category, as ASCE 7 numbers it",
        choices=("I", "II", "III", "IV"),
        example="II",
    ),
    Input(
        "plan",
        Length,
        "Plan dimension along each axis",
        per="direction",
        above="0 ft",
        example="100 ft",
    ),
    Input(
        "roof_height",
        Length,
        "Roof height: h and hn, where the top level is a screen or penthouse",
        above="0 ft",
        symbol="h",
    ),
    *(
        Input(f"project.{key}", Text, words, prose=True)
        for key, words in {
            "name": "Project",
            "number": "Project number",
            "address": "Address",
            "client": "Client",
            "firm": "Firm",
            "engineer": "Prepared by",
            "checker": "Checked by",
            "date": "Date",
            "revision": "Revision",
            "note": "Note",
        }.items()
    ),
    InputTable(
        "levels",
        "level",
        "Floors and roofs",
        key="name",
        order="elevation",
        aliases=dict.fromkeys(("height", "story height", "storey height", "h"), _AMBIGUOUS),
    ),
    Input(
        "levels.name",
        Text,
        "The level's name",
        required=True,
        aliases=("story", "storey", "level", "floor"),
        example="Roof",
    ),
    Input(
        "levels.elevation",
        Length,
        "Height above the base",
        required=True,
        aliases=("elev", "z"),
        example="14 ft",
        symbol="z",
    ),
    Input(
        "levels.weight",
        Force,
        "Seismic weight",
        minimum="0 kip",
        aliases=("seismic weight", "w"),
        example="900 kip",
        symbol="wx",
    ),
    Input(
        "levels.dead_weight",
        Force,
        "Weight that resists overturning; by default, weight",
        minimum="0 kip",
        symbol="D",
    ),
    InputTable("cases", "case", "The load cases of the analysis", key="name"),
    Input(
        "cases.name",
        Text,
        "The case's name",
        required=True,
        aliases=("case", "load case"),
        example="WX",
    ),
    Input(
        "cases.type", Text, "What the case holds", required=True, choices=CASE_TYPES, example="wind"
    ),
    Input(
        "cases.direction",
        Text,
        "Direction of a wind, seismic or notional case",
        choices=("x", "y"),
        example="x",
    ),
    Input("cases.base_shear", Force, "The base shear that the analysis applied", symbol="Vcase"),
    *(
        Input(
            f"cases.base_shear_{axis}",
            Force,
            f"For a case whose steps act both ways: the largest base shear of those along {axis}",
        )
        for axis in "xy"
    ),
    Input(
        "cases.load_factor",
        Number,
        "A factor that the case's results carry",
        default=1.0,
        obvious=True,
        above=0,
        real=(None, 3),
        hint="no code has such a factor. Write 70% as 0.7, and say amplified for Cd",
    ),
    Input("cases.amplified", Flag, "Its drifts already include Cd/Ie", default=False, obvious=True),
    Input(
        "cases.spectrum",
        Flag,
        "Its results come from a spectrum and have no sign",
        default=False,
        obvious=True,
    ),
    Input(
        "cases.purpose",
        Text,
        "The case serves for this alone; by default, for both",
        choices=("drift", "strength"),
    ),
    Input("cases.accidental_torsion", Flag, "A seismic case's results include accidental torsion"),
    Input(
        "cases.method",
        Text,
        "A combination's design method; by default, steel.method",
        choices=("lrfd", "asd"),
    ),
]


@validation("levels.elevation")
def distinct_elevations(elevation: Elevation, level: Text) -> Require:
    same = elevation == shift(elevation, "level", -1, float("-inf"))
    below = shift(level, "level", -1, "")
    return Require(~same, "is also that of level {other}; give each level its own", other=below)


@validation("cases.amplified")
def only_seismic_is_amplified(amplified: Flag, kind: CaseType) -> Require:
    return Require(~amplified | (kind == "seismic"), "concerns seismic cases only; remove it")


@validation("cases.base_shear")
def one_base_shear(
    along: CaseDirection,
    base_shear: Annotated[Force, Ref("cases.base_shear")],
    x: Annotated[Force, Ref("cases.base_shear_x")],
    y: Annotated[Force, Ref("cases.base_shear_y")],
) -> Require:
    return Require(
        ~(given(x) | given(y)) | ~(given(along) | given(base_shear)),
        "give direction and base_shear, or else base_shear_x and base_shear_y",
    )


@validation("cases.method")
def only_combinations_have_a_method(method: CaseMethod, kind: CaseType) -> Require:
    return Require(
        ~given(method) | (kind == "combination"), "concerns combination cases only; remove it"
    )


@validation("cases.purpose")
def gravity_serves_all(purpose: Purpose, kind: CaseType) -> Require:
    return Require(
        ~given(purpose) | kind.isin("wind", "seismic", "combination"),
        "concerns wind, seismic and combination cases only; remove it",
    )
