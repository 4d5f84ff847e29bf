"""The irregularities that a model states."""

from checker.plugin import *

from ..shared import HasSeismic

# Each type by name, with its numbers: those of ASCE 7-05 to 7-16, and 7-22's where unambiguous.
TYPES = {
    "torsional": ("H1a", "H1"),
    "extreme-torsional": ("H1b",),
    "reentrant-corner": ("H2",),
    "diaphragm-discontinuity": ("H3",),
    "out-of-plane-offset": ("H4",),
    "nonparallel": ("H5",),
    "soft-story": ("V1a",),
    "extreme-soft-story": ("V1b",),
    "mass": ("V2",),
    "geometric": ("V3",),
    "in-plane-offset": ("V4",),
    "weak-story": ("V5a", "V5", "V4a"),
    "extreme-weak-story": ("V5b", "V4b"),
}
_NAMES = {number.lower(): name for name, numbers in TYPES.items() for number in numbers}


def _named(text: str) -> str:
    if text[:1].isdigit():
        raise ValueError(f"'{text[:20]}' may be horizontal or vertical; write H1a or V1a, say")
    return _NAMES.get(text.lower(), text)


INPUTS = [
    Input(
        "seismic.irregularities",
        Texts,
        "The building's irregularities, by name or as H1a to V5b; [] for a regular building",
        choices=(*TYPES, "none"),
        parse=_named,
    )
]


@step("irregularity.stated", (), clause="")
def stated(irregularities: Texts, category: Text, seismic: HasSeismic) -> Texts:
    """The irregularities that the model states."""
    text = (
        "seismic.irregularities is not given: the building is taken as regular, but for what its "
        "weights and drifts show"
    )
    unsaid = ~given(irregularities) & category.isin("C", "D", "E", "F")
    listed = irregularities.otherwise("none").note(text, unsaid).assume(text, unsaid)
    return listed.unless(~seismic, missing("seismic"))
