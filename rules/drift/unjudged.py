"""What the drift rules leave unjudged."""

from typing import Any

from checker.plugin import *

from ..shared import (
    CaseType,
    Elevation,
    HasPodium,
    Portion,
    Purpose,
    Sideways,
    Story,
    StoryHeight,
    either_way,
    meant_for,
    serving,
)
from .inputs import Displacement, Drift, DriftRatio

Used = Annotated[Flag, Ref("combinations.used")]


def needing_drifts(load: str) -> dict[str, Any]:
    return {"needs": f"drifts under a {load} case", "judges": "drifts", "decisive": True}


def _one_way(load: str) -> object:
    @caveat(f"drift.{load}_story")
    def one_way(
        rule: Limit, kind: CaseType, purpose: Purpose, sideways: Flag, direction: Text, used: Used
    ) -> Limit:
        """One direction may have no drifts along its load, and a case no results at all."""
        cases = count((kind == load) & ~sideways, "response", by="direction")
        bare, along = smallest(cases, "direction"), smallest(cases, "direction", take=direction)
        driftless = (kind == load) & ~meant_for(purpose, "strength") & ~used
        return rule.omits(
            f"drifts under a {load} case along {{along}}", bare == 0, along=along
        ).omits(
            "drifts under {cases}", count(driftless, "case") > 0, cases=names(driftless, "case")
        )

    return one_way


@caveat(
    *(f"drift.{x}" for x in ("wind_story", "wind_total", "seismic_story", "seismic_total")),
    "drift.seismic_p_delta",
)
def for_strength_only(rule: Limit, replaced: Flag) -> Limit:
    """A case for strength is not judged for drift, where another of its load is."""
    return rule.unless(replaced, absent())


@caveat("drift.seismic_story", "seismic.p_delta")
def one_portion(
    rule: Limit,
    podium: HasPodium,
    portion: Portion,
    gives_drifts: Annotated[Flag, Ref("seismic.gives_drifts")],
) -> Limit:
    """Beside a podium, one portion may have no drifts."""
    for name, own in zip(("upper", "lower"), serving(portion), strict=True):
        bare = either_way(count(gives_drifts & own, "case") == 0)
        rule = rule.omits(
            f"drifts each way under a seismic case with portion: {name}", podium & bare
        )
    return rule


@step("drift.replaced", "response", clause="")
def replaced(
    kind: CaseType, purpose: Purpose, sideways: Flag, portion: Portion, direction: Text
) -> Flag:
    """Whether the case is for strength only, and another gives the drifts in its place."""
    strength = meant_for(purpose, "strength")
    along = where(sideways, where(direction == "x", "y", "x"), direction)

    def another(load: str) -> Term:
        gives = (kind == load) & ~strength & ~sideways
        upper, lower = (
            ~own | at(count(gives & own, "response", by="direction") > 0, direction=along)
            for own in serving(portion)
        )
        return (kind == load) & upper & lower

    return strength & (another("wind") | another("seismic"))


CAVEATS = [_one_way("wind"), _one_way("seismic")]


def _not_lateral(kind: CaseType) -> Flag:
    return ~kind.isin("wind", "seismic")


@check(
    "drift.case",
    "response",
    clause="cases.type",
    authority="project",
    only=_not_lateral,
    label="Load case of the drifts",
)
def judged_case(kind: CaseType, across: Flag) -> Require:
    """Drifts are under a case that a drift limit concerns.

    It gives a row only where they are not, so that no result is passed over in silence.
    """
    lateral = kind.isin("wind", "seismic")
    others = count(lateral & ~across, "response", by="direction") > 0
    remedy = "a combination's drifts are not judged; give those of a wind or seismic case"
    combined, gravity = kind == "combination", "no limit concerns sway under gravity load alone"
    return (
        Require(lateral, "the case is neither wind nor seismic")
        .unless(combined & ~others, not_checked(remedy))
        .unless(combined & others, not_audited("a separate check of drifts under combinations"))
        .unless(kind == "other", not_checked("give the case its load's type, or ignore it"))
        .unless(~kind.isin("combination", "other"), not_applicable(gravity))
    )


@check(
    "drift.below_base",
    (),
    clause="levels.elevation",
    authority="project",
    label="Drift at or below the base",
)
def below_base(
    z: Elevation, displacement: Displacement, drift: Drift, ratio: DriftRatio
) -> Require:
    """Stories at or below the base are not judged. The ledger says so where the rows move them."""
    moves = (displacement.otherwise(0) != 0) | (drift.otherwise(0) != 0) | (ratio.otherwise(0) != 0)
    needs = not_audited("a separate check of the drifts of levels at or below elevation 0")
    return Require(where(count((z <= 0) & moves, "drift_row") > 0, needs, absent()), "")


def _along_the_load(kind: Term, sideways: Term) -> Term:
    return kind.isin("wind", "seismic") & ~sideways


@plausibility("drifts")
def each_story_moves(story: Story, sideways: Sideways, kind: CaseType, case: Text) -> Require:
    held = surely(_along_the_load(kind, sideways) & (story == 0))
    text = "is zero for the story below {levels} under case {case}; check those rows"
    return Require(count(held, "level") == 0, text, levels=names(held, "level"), case=case)


@plausibility("drifts")
def drifts_are_not_ratios(
    story: Story, height: StoryHeight, sideways: Sideways, kind: CaseType
) -> Require:
    slight = surely(
        _along_the_load(kind, sideways) & (largest(story / height, "level") < 1 / 20_000)
    )
    tiny = count(slight, "response", by="case") > 0
    text = "no story drifts even h/20,000 under {cases}; check that these are not drift ratios"
    return Require(count(tiny, "case") == 0, text, cases=names(tiny, "case"))


def _usual_limit(key: str, loosest: int) -> object:
    limit = Ref(f"criteria.{key}")

    @plausibility(f"criteria.{key}")
    def usual(share: Annotated[Ratio, limit]) -> Require:
        text = f"1/{{n}} is looser than the 1/{loosest} that projects keep within; check its digits"
        return Require(share <= 1 / loosest, text, n=1 / share)

    return usual


LIMITS = [
    *(_usual_limit(key, 100) for key in ("wind_drift", "wind_drift_total")),
    *(_usual_limit(f"{stage}_deflection", 120) for stage in ("live", "total", "construction")),
]
