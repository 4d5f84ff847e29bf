"""Drift under wind: guidance, which a project can replace with limits of its own."""

from checker.plugin import (
    Flag,
    Length,
    Limit,
    Number,
    Ratio,
    Size,
    Term,
    Text,
    absent,
    check,
    criterion,
    given,
    largest,
    step,
    where,
)

from ..shared import CaseType, LoadFactor
from .unjudged import barest_direction


def _share(ratio: Term, key: str) -> Term:
    customary = ratio == 1 / 400
    noted = ratio.note("the limit is commentary guidance, not a requirement of the code", customary)
    return where(given(ratio) & ~customary, criterion(ratio, key), noted)


@step("drift.wind_factor", "case", clause="")
def wind_factor(wind_drift_factor: Number, load_factor: LoadFactor) -> Number:
    """Takes a case's drifts to the service wind."""
    service = wind_drift_factor.note(
        "multiplied by {f}, criteria.wind_drift_factor",
        when=wind_drift_factor != 1,
        f=wind_drift_factor,
    )
    return (service / load_factor).note(
        "divided by {f}, the case's load_factor", when=load_factor != 1, f=load_factor
    )


@check(
    "drift.wind_story",
    ("level", "response"),
    authority="guidance",
    needs="drifts under a wind case",
    judges="drifts",
    decisive=True,
)
def story_drift(
    worst: Size,
    wind_factor: Number,
    story_height: Length,
    wind_drift: Ratio,
    kind: CaseType,
    sideways: Flag,
    direction: Text,
) -> Limit:
    """Story drift under wind is within the limit."""
    limit = _share(wind_drift, "criteria.wind_drift") * story_height
    bare, along = barest_direction(kind == "wind", sideways, direction)
    return (
        Limit(demand=wind_factor * worst, limit=limit)
        .omits("drifts under a wind case along {along}", when=bare, along=along)
        .unless(kind != "wind", absent())
    )


def below_the_roof(elevation: Term, h: Term) -> Term:
    """Overall drift is judged at the highest level that is not above h, and at any above it."""
    roof = largest(elevation.unless(elevation > h, absent()), "level", empty=0)
    return (elevation < roof) | (elevation <= 0)


@check("drift.wind_total", "response", authority="guidance", decisive=True)
def total_drift(
    displacement: Size,
    wind_factor: Number,
    elevation: Length,
    h: Length,
    wind_drift_total: Ratio,
    kind: CaseType,
) -> Limit:
    """Overall drift under wind is within the limit."""
    limit = _share(wind_drift_total, "criteria.wind_drift_total") * elevation
    return Limit(demand=wind_factor * displacement, limit=limit).unless(
        (kind != "wind") | below_the_roof(elevation, h), absent()
    )
