"""What the drift rules leave unjudged."""

from typing import Any

from checker.plugin import *

from ..shared import Across, CaseDirection, CaseType, Elevation, Story
from .inputs import Displacement, Drift, DriftRatio


def needing_drifts(load: str) -> dict[str, Any]:
    return {"needs": f"drifts under a {load} case", "judges": "drifts", "decisive": True}


def _one_way(load: str) -> object:
    @caveat(f"drift.{load}_story")
    def one_way(rule: Limit, kind: CaseType, sideways: Flag, direction: Text) -> Limit:
        """One direction may have no drifts along its load."""
        cases = count((kind == load) & ~sideways, "response", by="direction")
        bare, along = smallest(cases, "direction"), smallest(cases, "direction", take=direction)
        return rule.omits(f"drifts under a {load} case along {{along}}", bare == 0, along=along)

    return one_way


CAVEATS = [_one_way("wind"), _one_way("seismic")]


def _not_lateral(kind: CaseType) -> Flag:
    return ~kind.isin("wind", "seismic")


@check("drift.case", "response", clause="cases.type", authority="project", only=_not_lateral)
def judged_case(kind: CaseType, across: Flag) -> Require:
    """Drifts are under a case that a drift limit concerns.

    It gives a row only where they are not, so that no result is passed over in silence.
    """
    lateral = kind.isin("wind", "seismic")
    others = count(lateral & ~across, "response", by="direction") > 0
    remedy = "a combination's drifts are not judged; give those of a wind or seismic case"
    combined = kind == "combination"
    return (
        Require(lateral, "is neither a wind nor a seismic case")
        .unless(combined & ~others, not_checked(remedy))
        .unless(combined & others, not_audited("a separate check of drifts under combinations"))
        .unless(~combined, not_applicable("no limit concerns sway under gravity load alone"))
    )


@check("drift.below_base", (), clause="levels.elevation", authority="project")
def below_base(
    z: Elevation, displacement: Displacement, drift: Drift, ratio: DriftRatio
) -> Require:
    """Stories at or below the base are not judged. The ledger says so where the rows move them."""
    moves = (displacement.otherwise(0) != 0) | (drift.otherwise(0) != 0) | (ratio.otherwise(0) != 0)
    needs = not_audited("a separate check of the drifts of levels at or below elevation 0")
    return Require(where(count((z <= 0) & moves, "drift_row") > 0, needs, absent()), "")


@plausibility("drifts")
def a_lateral_case_moves_the_building(
    story: Story,
    across: Across,
    along: CaseDirection,
    kind: CaseType,
    case: Annotated[Text, Ref("case")],
) -> Require:
    return Require(
        ~kind.isin("wind", "seismic") | ~given(along) | across | (largest(story, "level") > 0),
        "every story's drift is zero under case {case}; check its direction, and that it was run",
        case=case,
    )
