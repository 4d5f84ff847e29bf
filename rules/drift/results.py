"""From the rows of `drifts` to the movement of each level, in each case and direction.

These are the analysis's own figures, before any factor.
"""

from checker.plugin import *

from ..shared import BY_RESPONSE, CaseDirection, CaseType, Spectrum, like_a_bound
from .inputs import Displacement, Drift, DriftRatio, EdgeDrift, EdgeRatio, OwnDirection

StepName = Annotated[Text, Ref("drifts.step")]
TorsionRatio = Annotated[Number, Ref("drifts.torsion_ratio")]
Height = Annotated[Length, Ref("seismic.case_elevation")]
BY_STEP = ("level", "drift_step")


@step("drift.row_direction", "drift_row", clause="")
def row_direction(own: OwnDirection, cases: CaseDirection) -> Text:
    """The direction of a result."""
    return own.otherwise(cases)


@rows("response", "drift")
def responses(lookup: Lookup, row_direction: Text) -> Rows:
    """Each case and direction that has drifts."""
    first, groups = lookup.group("drift_row", "case", row_direction)
    along_y = lookup.values(row_direction, "drift_row")[first] == "y"
    keys = {"case": lookup.key("drift_row", "case")[first], "direction": along_y}
    return Rows(
        len(first), keys=keys, named_by=("case", "direction"), sources={"drift_row": groups}
    )


@rows("drift_step", "drift")
def steps(lookup: Lookup, name: StepName) -> Rows:
    """Each step of each case and direction."""
    first, groups = lookup.group("drift_row", "response", name)
    return Rows(
        len(first),
        labels=lookup.values(name, "drift_row")[first].tolist(),
        keys={"response": lookup.key("drift_row", "response")[first]},
        named_by=("response",),
        shown_as="step",
        sources={"drift_row": groups},
    )


@rows("case_step", "drift")
def case_steps(lookup: Lookup, drift_step: Text) -> Rows:
    """Each step of each case, with both its directions."""
    first, groups = lookup.group("drift_step", "case", drift_step)
    return Rows(len(first), sources={"drift_step": groups})


@validation("drifts.level")
def one_row_a_story(own: OwnDirection) -> Require:
    """The table's own test of repeats cannot see that a row's direction is its case's."""
    return Require(
        given(own) | (count(given(own), "drift_row", by=BY_STEP) == 0),
        "has another row for this case, whose direction is the same; remove one",
    )


def total_from_base(x: Term) -> Term:
    """The sum over each level and all those below it."""
    return total(x, "level") - shift(total_onward(x, "level"), "level", 1, 0)


def _of_story(x: Term, lacking: Term) -> Term:
    """A column's value at each level, in each step."""
    return largest(x, "drift_row", by=BY_STEP, empty=lacking)


def _stated(x: Term) -> Term:
    return x.unless(~given(x), absent())


def _envelope(x: Term, name: Term, said: str = "step {step} governs") -> Term:
    named = x.note(said, when=name != "", step=name)
    return largest(named, "drift_step", by="response", empty=absent())


@step("drift.across", "response", clause="")
def across(own: CaseDirection, direction: Text) -> Flag:
    """Whether the movement is at right angles to the case's load."""
    return given(own) & (own != direction)


@step("drift.row_story", "drift_row", clause="", symbol="Δe")
def row_story(drift: Drift, drift_ratio: DriftRatio, story_height: Length) -> Size:
    """The story drift that a row states."""
    return abs(_stated(drift.otherwise(drift_ratio * story_height)))


@step("drift.incidental", "drift_step", clause="")
def incidental(row_story: Size, own: CaseDirection, across: Flag) -> Flag:
    """Whether a step's movement in one direction is a side effect of its load in the other."""
    here = largest(row_story, "drift_row", by="drift_step", empty=0)
    either = largest(here, "drift_step", by="case_step")
    return where(given(own), across & (here < either), here < either / 2)


@step("drift.sideways", "response", clause="")
def sideways(across: Flag, incidental: Flag) -> Flag:
    """Whether no step of the case loads the building in this direction."""
    return across | (count(~incidental, "drift_step", by="response") == 0)


@step("drift.step_displacement", BY_STEP, clause="", symbol="δe")
def step_displacement(displacement: Displacement, level: Text) -> Size:
    """Displacement from the analysis, with its sign."""
    return _of_story(
        _stated(displacement), missing("drifts.displacement at level {level}", level=level)
    )


def _above_its_base(elevation: Height) -> Flag:
    return elevation > 0


@step("drift.step_story", BY_STEP, clause="", only=_above_its_base, symbol="Δe")
def step_story(
    row_story: Size,
    displacement: Displacement,
    step_displacement: Size,
    incidental: Flag,
    elevation: Height,
    spectrum: Spectrum,
    drift_step: Text,
) -> Size:
    """Story drift in one step of a case."""
    base = where(elevation == 0, step_displacement.otherwise(0), 0)
    below = shift(where(elevation > 0, step_displacement, base), "level", -1, 0)
    difference = (step_displacement - let("displacement_below", below, Size)).unless(
        spectrum | like_a_bound(drift_step),
        not_checked(
            "displacements from a spectrum or an envelope do not occur together, so their"
            " difference is not a drift; give drifts.drift or drifts.drift_ratio"
        ),
    )
    # Programs print the movement across a load only where it is worth printing.
    lacking = where(incidental, absent(), missing("a row of drifts for this level"))
    direct = _of_story(row_story, lacking)
    subtracted = count(given(displacement), "drift_row", by=BY_STEP) > 0
    return abs(where(subtracted, difference, direct))


@step("drift.still", "response", clause="")
def still(step_story: Size, kind: CaseType, sideways: Flag) -> Flag:
    """Whether no story moves along a wind or seismic case's load."""
    moving = total(count(surely(step_story > 0), "level"), "drift_step", by="response")
    listed = total(count(known(step_story), "level"), "drift_step", by="response")
    return kind.isin("wind", "seismic") & ~sideways & (listed > 0) & (moving == 0)


def _if_moved(x: Term, still: Term, case: Term) -> Term:
    text = "every story's drift is zero under case {case}; check its direction, and that it was run"
    return x.unless(still, not_checked(text, case=case))


@step("drift.story", BY_RESPONSE, clause="", symbol="Δe")
def story(step_story: Size, drift_step: Text, still: Flag, case: Text) -> Size:
    """Story drift from the analysis."""
    return _if_moved(_envelope(step_story, drift_step), still, case)


@step("drift.step_edge", BY_STEP, clause="", symbol="Δe,edge")
def step_edge(
    edge_drift: EdgeDrift,
    edge_drift_ratio: EdgeRatio,
    worst_point: Annotated[Flag, Ref("drifts.worst_point")],
    torsion_ratio: TorsionRatio,
    step_story: Size,
    story_height: Length,
    elevation: Height,
    incidental: Flag,
) -> Size:
    """Story drift at the edge, in one step of a case."""
    stated = _stated(edge_drift.otherwise(edge_drift_ratio * story_height))
    at_worst = count(worst_point | given(torsion_ratio), "drift_row", by=BY_STEP) > 0
    found = _of_story(abs(stated), where(at_worst, step_story, missing("drifts.edge_drift")))
    return found.unless((elevation <= 0) | (incidental & ~known(step_story)), absent())


@step("drift.edge", BY_RESPONSE, clause="", symbol="Δe,edge")
def edge(step_edge: Size, drift_step: Text) -> Size:
    """Story drift at the edge, from the analysis."""
    return _envelope(step_edge, drift_step)


@step("drift.edge_over_story", BY_RESPONSE, clause="")
def edge_over_story(
    step_edge: Size,
    step_story: Size,
    torsion_ratio: TorsionRatio,
    worst_point: Annotated[Flag, Ref("drifts.worst_point")],
    across: Flag,
    incidental: Flag,
    elevation: Height,
    drift_step: Text,
) -> Number:
    """Drift at the edge over drift at the center, both from one step and along the load."""
    no_center = count(worst_point, "drift_row", by=BY_STEP) > 0
    found = where(step_edge == 0, 1, step_edge / step_story)
    ratio = _of_story(
        _stated(torsion_ratio), where(no_center, missing("drifts.torsion_ratio"), found)
    )
    along = ratio.unless(across | incidental | (elevation <= 0), absent())
    return _envelope(along, drift_step, "step {step} twists the story most")


@step("drift.displacement", BY_RESPONSE, clause="", symbol="δe")
def displacement(
    step_displacement: Size,
    beside: Annotated[Size, Ref("drifts.level_displacement")],
    step_story: Size,
    elevation: Height,
    drift_step: Text,
    still: Flag,
    case: Text,
) -> Size:
    """Displacement of a level: as given, or else the sum of the story drifts up to it."""
    summed = _of_story(abs(_stated(beside)), total_from_base(step_story))
    found = abs(step_displacement).otherwise(summed).unless(elevation <= 0, absent())
    return _if_moved(_envelope(found, drift_step), still, case)


@step(
    "drift.worst",
    BY_RESPONSE,
    clause="",
    label="Larger story drift, at the edge or the center",
)
def worst(story: Size, step_edge: Size, drift_step: Text) -> Size:
    """Story drift at the edge, where that is given and larger, and else at the center."""
    edge = _envelope(step_edge.unless(~known(step_edge), absent()), drift_step).otherwise(0)
    return where(edge > story, edge.note("drift is taken at the edge"), story)
