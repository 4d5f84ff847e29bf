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
Altered = Annotated[Flag, Ref("existing.altered")]


@step("existing.altered", (), clause="")
def altered(basis: Text) -> Flag:
    """Whether the model names the building as first built."""
    return given(basis)


def before(name: str) -> Ref:
    """A value of the building as first built, under today's loads."""
    return Ref(name, beside=KEY)
