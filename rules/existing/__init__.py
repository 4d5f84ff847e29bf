"""Alterations: each element of an existing building, held against what it was as first built."""

from checker.plugin import *

TOPIC = Topic("existing", "iebc", reads=("existing_check",), place=80)

KEY = "existing.basis"
CHECK, ELEMENT = "existing_check", "existing_element"

INPUTS = [
    Input(
        KEY,
        Text,
        "For an alteration, the basis that describes the building as first built",
        keeps=(
            "risk_category",
            *("wind.exposure", "wind.hurricane_prone", "wind.tornado_prone", "wind.procedure"),
            *("wind.ground_elevation", "wind.Kd", "wind.Kzt", "wind.topography."),
            *("wind.gust", "wind.damping"),
            *("seismic.site_", "seismic.category", "seismic.limit_SDS", "design_spectrum"),
            "snow.W2",
            *("steel.method", "steel.one_third_increase", "combinations.", "criteria."),
        ),
    )
]
_NOTE = (
    "Before is its {} as first built, under today's loads. The ratio is the lesser of its change"
    " over what is allowed, and its ratio as new work."
)
TABLES = [
    ChangeTable(
        "existing.lateral",
        "Lateral elements",
        {
            "Before": ["existing.ratio_before"],
            "After": ["existing.ratio_after"],
            "Change": ["existing.ratio_change"],
        },
        change="existing.ratio_change",
        outcome="existing.lateral_outcome",
        complete=("within", "beyond"),
        note=_NOTE.format("demand-capacity ratio"),
    ),
    ChangeTable(
        "existing.gravity",
        "Gravity elements",
        {
            "Before": ["existing.load_before", "existing.moment_before"],
            "After": ["existing.load_after", "existing.moment_after"],
            "Change": ["existing.load_change"],
            "As new work": ["existing.gravity_ratio"],
        },
        change="existing.load_change",
        outcome="existing.gravity_outcome",
        complete=("within", "beyond"),
        note=_NOTE.format("load"),
    ),
]
Altered = Annotated[Flag, Ref("existing.altered")]


@step("existing.altered", (), clause="")
def altered(basis: Text) -> Flag:
    """Whether the model names the building as first built."""
    return given(basis)


def before(name: str) -> Ref:
    """A value of the building as first built, under today's loads."""
    return Ref(name, beside=KEY)
