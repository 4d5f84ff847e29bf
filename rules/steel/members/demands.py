"""Each component of force at each point: under each action, and then in each combination.

A spectrum or an envelope gives a range and not a value. It is held as its middle and its half
width, since in a sum the middles add with their signs and the half widths without.
"""

from collections.abc import Callable
from typing import get_args

from checker.plugin import (
    Annotated,
    Flag,
    Force,
    Moment,
    Number,
    Ref,
    Term,
    Text,
    at,
    choose,
    largest,
    smallest,
    step,
    total,
    where,
)

from ...combinations.factors import along
from ...shared import CaseDirection, CaseType, LoadFactor, OnE, Spectrum
from .axes import GRAVITY, Source, Stated

BY_ACTION = ("point", "action")
COMBINED = ("point", "combination")

Ranged = Annotated[Flag, Ref("action.ranged")]


@step("steel.factor", ("combination", "action"), clause="")
def factor(
    by_case: Annotated[Number, Ref("combinations.by_case")],
    kind: CaseType,
    action: Text,
    principal: Source,
    companion: Annotated[Text, Ref("combination.companion")],
    share: Annotated[Number, Ref("combination.share")],
    overstrength: Annotated[Flag, Ref("combination.overstrength")],
    on_E: OnE,
    Omega0: Annotated[Number, Ref("seismic.Omega0")],
    direction: CaseDirection,
    rescaled: Flag,
    scale: Number,
) -> Number:
    """Factor on a case in a combination."""
    required = where(overstrength, on_E * along(Omega0, direction), by_case)
    lateral = where(rescaled, required * scale, required)
    return choose(
        ((kind == "snow") & rescaled & (by_case != 0), by_case * scale),
        (kind.isin(*GRAVITY), by_case),
        (action == principal, lateral),
        (action == companion, share * lateral),
        otherwise=0,
    )


def _component(name: str, annotation: object, title: str, lateral: bool = False) -> list[object]:
    """The steps for one component, such as `steel.Mx_case`, `steel.Mx` and `steel.Mx_range`."""
    kind = get_args(annotation)[1]
    row = Ref(f"forces.{name}")
    middle, half = Ref(f"steel.{name}_case"), Ref(f"steel.{name}_case_range")

    def bounds(x: Term, spectrum: Term) -> tuple[Term, Term]:
        high = largest(where(spectrum, abs(x), x), "force_row", by=BY_ACTION, empty=0)
        return high, smallest(where(spectrum, -abs(x), x), "force_row", by=BY_ACTION, empty=0)

    def combined(x: Term, factors: Term, stated: Term, source: Term) -> Term:
        return where(stated, at(x, action=source), total(factors * x, "action"))

    def in_case(
        row: Annotated[Term, kind, row], ranged: Ranged, spectrum: Spectrum, load_factor: LoadFactor
    ) -> Annotated[Term, kind]:
        high, low = bounds(row, spectrum)
        x = where(ranged, (high + low) / 2, total(row, "force_row", by=BY_ACTION))
        return where(load_factor == 1, x, x / load_factor)

    def range_in_case(
        row: Annotated[Term, kind, row], ranged: Ranged, spectrum: Spectrum, load_factor: LoadFactor
    ) -> Annotated[Term, kind]:
        high, low = bounds(row, spectrum)
        return where(ranged, (high - low) / 2 / load_factor, 0)

    def in_combination(
        effect: Annotated[Term, kind, middle], factor: Number, stated: Stated, case: Source
    ) -> Annotated[Term, kind]:
        return combined(effect, factor, stated, case)

    def range_in_combination(
        effect: Annotated[Term, kind, half], factor: Number, stated: Stated, case: Source
    ) -> Annotated[Term, kind]:
        return combined(effect, abs(factor), stated, case)

    def of_sway(
        effect: Annotated[Term, kind, middle],
        factor: Number,
        type: CaseType,
        stated: Stated,
        case: Source,
    ) -> Annotated[Term, kind]:
        return combined(effect, where(type.isin(*GRAVITY), 0, factor), stated, case)

    declared: list[tuple[str, tuple[str, str], Callable[..., Term], str]] = [
        ("_case", BY_ACTION, in_case, "in one case"),
        ("_case_range", BY_ACTION, range_in_case, "in one case: its range to either side"),
        ("", COMBINED, in_combination, "in the combination"),
        ("_range", COMBINED, range_in_combination, "in the combination: its range to either side"),
        *([("_lt", COMBINED, of_sway, "that comes with sway")] if lateral else []),
    ]
    steps: list[object] = []
    for suffix, axes, function, words in declared:
        function.__doc__ = f"{title} {words}."
        steps.append(step(f"steel.{name}{suffix}", axes, clause="")(function))
    return steps


STEPS = [
    *_component("P", Force, "Axial compression", lateral=True),
    *_component("Mx", Moment, "Major-axis moment", lateral=True),
    *_component("My", Moment, "Minor-axis moment", lateral=True),
    *_component("V", Force, "Shear"),
    *_component("V_minor", Force, "Minor-axis shear"),
    *_component("T", Moment, "Torsion"),
]


def magnitude(x: Term, spread: Term, enveloped: Term) -> Term:
    """A component with its worse sign."""
    return where(enveloped, abs(x) + spread, abs(x))
