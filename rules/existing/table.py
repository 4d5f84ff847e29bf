"""The figures of each element's governing check, for the table of elements."""

from typing import get_args

from checker.plugin import *

from . import CHECK, ELEMENT


@step("existing.DCR_growth", CHECK, clause="")
def ratio_growth(DCR: Number, DCR_before: Number) -> Number:
    """Ratio after over ratio before."""
    return ratio(DCR, DCR_before)


def _listed(rule: str, name: str, source: str, annotation: object, title: str) -> object:
    kind, of, judged = get_args(annotation)[1], Ref(source), Ref(f"existing.{rule}")

    def value(
        x: Annotated[Term, kind, of], ratio: Annotated[Number, judged]
    ) -> Annotated[Term, kind]:
        return largest(ratio, CHECK, by=ELEMENT, take=x, empty=absent())

    value.__doc__ = f"Existing {rule} element's {title}."
    return provision(f"existing.{name}", ELEMENT, clause="")(value)


VALUES = [
    _listed("lateral", "ratio_before", "existing.DCR_before", Number, "ratio as first built"),
    _listed("lateral", "ratio_after", "existing.DCR", Number, "ratio as altered"),
    _listed("lateral", "ratio_change", "existing.DCR_growth", Number, "ratio after over before"),
    _listed("lateral", "lateral_outcome", "existing.outcome", Text, "standing"),
    _listed("gravity", "load_before", f"{CHECK}.Pbefore", Force, "load as first built"),
    _listed("gravity", "load_after", f"{CHECK}.Pafter", Force, "load as altered"),
    _listed("gravity", "moment_before", f"{CHECK}.Mbefore", Moment, "moment as first built"),
    _listed("gravity", "moment_after", f"{CHECK}.Mafter", Moment, "moment as altered"),
    _listed("gravity", "load_change", "existing.growth", Number, "load after over before"),
    _listed("gravity", "gravity_ratio", "existing.DCR", Number, "ratio as new work"),
    _listed("gravity", "gravity_outcome", "existing.outcome", Text, "standing"),
]
