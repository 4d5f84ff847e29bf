"""Design drift under earthquake, and its limits."""

from checker.plugin import *

from ..seismic.system_names import MASONRY
from ..shared import (
    BY_RESPONSE,
    EVERY_SYSTEM,
    EXEMPT,
    NO_EDGE,
    CaseTheta,
    CaseType,
    Category,
    HasFrames,
    InPodium,
    Part,
    Redundancy,
    SecondOrder,
    Systems,
    Torsional,
    seismic_case,
)
from .results import Height, total_from_base
from .unjudged import needing_drifts
from .wind import at_the_roof

DriftClass = Annotated[Text, Ref("seismic.drift_class")]
PDelta = Annotated[Number, Ref("stability.p_delta_factor")]
LOW_RISE = "low-rise-accommodating"


@step("drift.at_edge", (), label="Drift taken at the edge")
def at_edge(torsional: Torsional, category: Category, edge_in_category_B: Flag) -> Flag:
    """Whether drift is taken at the edge, as it is in a torsionally irregular building."""
    return (category >= where(surely(edge_in_category_B), "B", "C")) & (
        count(torsional, "direction") > 0
    )


@step(
    "drift.first_order", BY_RESPONSE, only="seismic.serves", symbol="Δ", label="Design story drift"
)
def first_order(design_factor: Number, at_edge: Flag, worst: Size, story: Size) -> Size:
    """Design story drift, before P-delta effects."""
    return design_factor * where(at_edge, worst, story)


@step("drift.table_row", (), clause="")
def table_row(drift_class: DriftClass, stories: Number, systems: Systems, part: Part) -> Text:
    """The row of the table of allowable drifts."""
    masonry = count(surely(systems.isin(*MASONRY)) & (part != "below"), EVERY_SYSTEM) > 0
    walls = term("masonry-wall").assume(
        "seismic.drift_class is not given, so it is taken as masonry-wall, since the system is one"
    )
    too_tall = term("other").note(f"{LOW_RISE} holds up to four stories, so other is used")
    return choose(
        (masonry & ~given(drift_class), walls),
        (
            masonry & drift_class.isin(LOW_RISE, "other"),
            not_checked(
                "{row} excludes masonry walls; change seismic.drift_class", row=drift_class
            ),
        ),
        ((drift_class == LOW_RISE) & (stories > 4), too_tall),
        otherwise=drift_class,
    )


def _one_free_story(table_row: Term, stories: Term) -> Term:
    return (table_row == LOW_RISE) & (stories == 1)


@step("drift.allowable", "direction", label="Allowable story drift ratio", symbol="drift limit")
def allowable(
    limits: Table, table_row: Text, risk_category: Text, stories: Number, category: Category
) -> Ratio:
    """Allowable story drift, as a share of the story's height."""
    free = not_applicable("one story whose finishes accommodate the drift has no limit")
    share = limits[table_row, risk_category].unless(_one_free_story(table_row, stories), free)
    return where(category == "A", not_applicable(EXEMPT), share)


@step("drift.allowable", "direction", variant="over_rho")
def allowable_over_rho(
    limits: Table,
    table_row: Text,
    risk_category: Text,
    stories: Number,
    category: Category,
    moment_frame: Annotated[Flag, Ref("seismic.moment_frame")],
    rho: Redundancy,
) -> Ratio:
    """Allowable story drift, as a share of the story's height."""
    share = allowable.function(limits, table_row, risk_category, stories, category)
    return where((category >= "D") & moment_frame, cite(share / rho, "moment_frame"), share)


@step(
    "drift.podium_allowable",
    "direction",
    label="Allowable drift ratio of the podium",
    symbol="drift limit",
)
def podium_allowable(
    limits: Table,
    table_row: Text,
    risk_category: Text,
    category: Category,
    system: Annotated[Text, Ref("seismic.podium_system")],
    frames: Annotated[Flag, Ref("seismic.podium_frames")],
    rho: Annotated[Number, Ref("seismic.podium_rho")],
    limit_over_rho: Flag,
) -> Ratio:
    """Allowable story drift in the podium. A row for masonry holds only where that may be."""
    masonry, of_masonry = (
        count(surely(system.isin(*MASONRY)), "direction") > 0,
        ~table_row.isin(LOW_RISE, "other"),
    )
    fits = (masonry == of_masonry) | (of_masonry & ~given(system))
    row = where(fits, table_row, where(masonry, "masonry-wall", "other"))
    share = limits[row, risk_category]
    divided = limit_over_rho & frames & (category >= "D")
    return choose(
        (category == "A", not_applicable(EXEMPT)),
        (divided, cite(share / rho, "moment_frame")),
        otherwise=share,
    )


@step("drift.story_allowable", ("direction", "level"), clause="")
def story_allowable(allowable: Ratio, podium_allowable: Ratio, in_podium: InPodium) -> Ratio:
    """Allowable drift of the story below a level."""
    return where(in_podium, cite(podium_allowable), cite(allowable))


@step("drift.unlimited", (), clause="")
def unlimited(category: Category, table_row: Text, stories: Number) -> Flag:
    """Whether the code sets no limit on story drift."""
    return (category == "A") | _one_free_story(table_row, stories)


def _share(allowable: Term, seismic_drift: Term, unlimited: Term) -> Term:
    own = criterion(seismic_drift, "criteria.seismic_drift")
    return choose(
        (~given(seismic_drift), allowable), (unlimited, own), otherwise=minimum(allowable, own)
    )


def _amplified(ratio: Term, Ax: Term) -> Term:
    """Edge drift over story drift, if all the twist is accidental and takes Ax."""
    return 1 + Ax * (ratio - 1)


@step("drift.with_Ax", BY_RESPONSE, clause="")
def with_Ax(
    ratio: Annotated[Number, Ref("drift.edge_over_story")],
    Ax: Annotated[Number, Ref("irregularity.Ax")],
    included: Annotated[Number, Ref("cases.Ax")],
) -> Number:
    """The most that the edge drift could grow by, under the part of Ax that its case lacks."""
    short = surely((Ax > included) & (ratio > 1))
    return where(short, _amplified(ratio, Ax / included) / ratio, 1)


@step("drift.frames_edge_ratio", BY_RESPONSE, clause="")
def frames_edge_ratio(
    frames: HasFrames,
    twists: Annotated[Flag, Ref("frame.twists")],
    ratio: Annotated[Number, Ref("frame.edge_ratio")],
    Ax: Annotated[Number, Ref("frame.Ax")],
    at_edge: Flag,
    category: Category,
    across: Flag,
) -> Number:
    """Edge drift over story drift, where the frames' stiffness shows torsional irregularity.

    An Ax that cannot be found is taken at its upper bound.
    """
    applies = frames & ~across & twists & (at_edge | (category >= "C"))
    most = where(known(Ax), Ax, 3)
    return where(known(applies) & applies & known(ratio), _amplified(ratio, most), 1)


@check(
    "drift.seismic_story",
    BY_RESPONSE,
    only=seismic_case,
    label="Seismic story drift",
    sides=("Δ", "Δa"),
    **needing_drifts("seismic"),
)
def story_drift(
    first_order: Size,
    story_allowable: Ratio,
    seismic_drift: Ratio,
    unlimited: Flag,
    story_height: Length,
) -> Limit:
    """Design story drift is within the allowable."""
    return Limit(
        first_order, _share(cite(story_allowable), seismic_drift, unlimited) * story_height
    )


@caveat("drift.seismic_story", "drift.seismic_p_delta")
def edge_unknown(
    rule: Limit,
    edge: Size,
    at_edge: Flag,
    frames_edge_ratio: Number,
    frames_twist: Flag,
    across: Flag,
) -> Limit:
    """A pass at the center does not clear a building that twists."""
    at_center = rule.passes & ~across & ~known(edge)
    return rule.unless(at_center & at_edge & ~frames_twist, missing(NO_EDGE)).unless(
        at_center & (frames_edge_ratio * rule.demand > rule.limit),
        missing("drifts.edge_drift, since the frames' stiffness puts the edge over the limit"),
    )


@step("drift.frames_twist", (), clause="")
def frames_twist(
    frames: HasFrames,
    twists: Annotated[Flag, Ref("frame.twists")],
    stated: Annotated[Texts, Ref("irregularity.stated")],
    ratio: Annotated[Number, Ref("drift.edge_over_story")],
    kind: CaseType,
) -> Flag:
    """Whether only the frames' stiffness shows the twist, and so stands for the edge drifts."""
    analysed = count(surely((kind == "seismic") & (ratio > 1.2)), BY_RESPONSE) > 0
    return frames & surely(twists & ~stated.has("torsional", "extreme-torsional")) & ~analysed


@caveat("drift.seismic_story", "drift.seismic_p_delta")
def torsion_unamplified(
    rule: Limit, with_Ax: Number, Ax: Annotated[Number, Ref("irregularity.Ax")]
) -> Limit:
    """The analysis may not have multiplied its accidental torsion by Ax."""
    gap = not_checked(
        "accidental torsion must be multiplied by Ax = {Ax}, which could take this drift to"
        " {drift}; analyse it so, and state cases.Ax",
        Ax=Ax,
        drift=let("amplified", with_Ax * rule.demand, Size),
    )
    return rule.unless(rule.passes & (with_Ax * rule.demand > rule.limit), gap)


@caveat("drift.seismic_story")
def without_p_delta(
    rule: Limit,
    second_order: SecondOrder,
    across: Flag,
    theta: CaseTheta,
    p_delta_factor: PDelta,
    possible_factor: Annotated[Number, Ref("stability.possible_factor")],
) -> Limit:
    """The drift is first-order, and P-delta may add to it."""
    no_theta = ~second_order & ~across & ~known(theta)
    drift, limit = rule.demand, rule.limit
    doubtful = (p_delta_factor * drift <= limit) & (possible_factor * drift > limit)
    return (
        rule.note(
            "P-delta effects are not included, since θ could not be found; give the levels' "
            "weights and the case's base shear",
            when=no_theta,
        )
        .note(
            "θ is over 0.10, so this drift is also checked with P-delta effects",
            when=p_delta_factor > 1,
        )
        .note("P-delta under live load, which is not given, could fail this story", when=doubtful)
        .omits("levels.live_load, whose P-delta effect could fail a story", when=doubtful)
    )


def _amplified_by_p_delta(p_delta_factor: PDelta) -> Flag:
    return known(p_delta_factor) & (p_delta_factor > 1)


@check(
    "drift.seismic_p_delta",
    BY_RESPONSE,
    only=(seismic_case, _amplified_by_p_delta),
    label="Seismic story drift with P-delta",
    sides=("ΔPΔ", "Δa"),
)
def story_drift_with_p_delta(
    first_order: Size,
    p_delta_factor: PDelta,
    story_allowable: Ratio,
    seismic_drift: Ratio,
    unlimited: Flag,
    story_height: Length,
) -> Limit:
    """Design story drift, with the P-delta effect of a theta over 0.10, is within the allowable."""
    limit = _share(story_allowable, seismic_drift, unlimited) * story_height
    return Limit(demand=p_delta_factor * first_order, limit=limit)


@step("drift.design_displacement", BY_RESPONSE, clause="", symbol="δx", label="Design displacement")
def design_displacement(
    design_factor: Number, displacement: Size, p_delta_factor: PDelta, worst: Size, story: Size
) -> Size:
    """Design displacement of a level, with what the edge and P-delta add to each story below."""
    added = where(known(story), p_delta_factor * worst - story, 0)
    return design_factor * (displacement + let("added", total_from_base(added), Size))


def _project_has_a_limit(seismic_drift_total: Ratio) -> Flag:
    return given(seismic_drift_total)


@check(
    "drift.seismic_total",
    "response",
    clause="criteria.seismic_drift_total",
    authority="project",
    decisive=True,
    only=(_project_has_a_limit, seismic_case, at_the_roof),
    label="Overall seismic drift",
    sides=("δx", "δa"),
)
def total_drift(design_displacement: Size, seismic_drift_total: Ratio, elevation: Height) -> Limit:
    """Overall design drift is within the project's limit."""
    return Limit(demand=design_displacement, limit=seismic_drift_total * elevation)
