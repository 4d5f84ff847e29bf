"""Which points have forces for which combinations, and what a row must say of them."""

from math import inf
from typing import get_args

from checker.plugin import *

from ...combinations.arranging import GRAVITY
from ...combinations.lacking import shear_has_its_moment
from ...combinations.portions import (
    NOT_HANDED_DOWN,
    NOT_SHAKEN,
    of_other_portion,
    only_from,
    placed_by_its_cases,
)
from ...shared import (
    LOADS,
    ActsAs,
    CaseMethod,
    Category,
    HasPodium,
    InPodium,
    InStages,
    OnDead,
    OnE,
    Orthogonal,
    Portion,
    Shaken,
)
from .demands import BY_ACTION, COMBINED, FORCES, Enveloped, Source, Stated

PLAUSIBLE = shear_has_its_moment(FORCES, "Mx")


def _first(condition: Term, axis: str, take: Term) -> Term:
    return largest(where(condition, 1, 0), axis, take=take, empty="")


def _unused(kind: Term, action: Term) -> Term:
    return kind.isin(*LOADS) & (count(action != "", "action", by="case") == 0)


@step("steel.in_podium", "member", clause="")
def in_podium(
    level: Annotated[Text, Ref("members.level")], of_level: InPodium, podium: HasPodium
) -> Flag:
    """Whether the member is known to be in the podium."""
    return podium & given(level) & at(of_level, level=level)


@step("steel.on_podium", "member", clause="")
def on_podium(
    level: Annotated[Text, Ref("members.level")], in_podium: Flag, in_stages: InStages
) -> Flag:
    """Whether the member is known to be of an upper portion that is analyzed by itself."""
    return in_stages & given(level) & ~in_podium


@step("steel.has_load_cases", "point", clause="")
def has_load_cases(
    present: Flag,
    taken_down: Flag,
    kind: ActsAs,
    action: Text,
    podium: HasPodium,
    portion: Portion,
    in_podium: Flag,
    on_podium: Flag,
    level: Annotated[Text, Ref("members.level")],
) -> Flag:
    """Whether load cases are given at this point. If so, all of them must be.

    A takedown may stand for all the gravity cases.
    """
    load, gravity = kind.isin(*LOADS), kind.isin(*GRAVITY)
    excused = taken_down & gravity & (count(gravity & present, "action") == 0)
    excused |= podium & of_other_portion(present, portion, "action")
    some, lacking = count(load & present, "action") > 0, load & ~present & ~excused
    gap = missing(
        "forces in case {case}, which other members or stations have",
        case=_first(lacking, "action", action),
    )
    upper, lower = (only_from(x, present, portion, kind, "action") for x in ("upper", "lower"))
    return (
        placed_by_its_cases(some, podium & ~given(level), upper, lower)
        .unless(some & (count(lacking, "action") > 0), gap)
        .unless(in_podium & upper, not_checked(NOT_HANDED_DOWN))
        .unless(on_podium & lower, not_checked(NOT_SHAKEN))
    )


@step("steel.formed", "combination", clause="")
def formed(
    combination: Text,
    dead: OnDead,
    orthogonal: Orthogonal,
    companion: Annotated[Text, Ref("combination.companion")],
    on_E: OnE,
) -> Flag:
    """Whether the edition's combination could be formed from the cases that have forces."""
    alone = orthogonal & (on_E != 0) & (companion == "")
    return (
        (dead > -inf)
        .unless(
            known(dead) & (combination == ""),
            not_checked(
                "the edition has no load combinations; give the forces as combination cases"
            ),
        )
        .unless(alone, missing("seismic cases with a direction along both x and y, for 100/30"))
    )


@step("steel.usable", "action", clause="")
def usable(
    own: CaseMethod,
    method: Text,
    method_then: Annotated[Text, Ref("steel.method", beside="forces")],
    other_loads: Flag,
) -> Flag:
    """Whether a combination case, which cannot be scaled, holds under these inputs."""
    theirs = own.otherwise(method_then)
    other_method = not_checked(
        "a combination case for {theirs} cannot be checked by {ours}; give load cases",
        theirs=theirs,
        ours=method,
    )
    stale = not_checked(
        "a combination case cannot be scaled to another load standard or hazard;"
        " give load cases, or forces under these inputs"
    )
    return (theirs == method).unless(theirs != method, other_method).unless(other_loads, stale)


@step("steel.takes_load_cases", "point", clause="")
def takes_load_cases(
    has_load_cases: Flag, taken_down: Flag, present: Flag, kind: ActsAs, action: Text, case: Text
) -> Flag:
    """Whether the edition's combinations apply at this point."""
    dead = count((kind == "dead") & (action != ""), "action") > 0
    unused = _unused(kind, action)
    twice = taken_down & (count(kind.isin(*GRAVITY) & present, "action") > 0)
    loaded = count(kind.isin("live", "roof_live", "snow"), "case") > 0
    return (
        where(has_load_cases, True, taken_down)
        .assume(
            "the model has no live, roof live or snow case, so the members carry none",
            when=has_load_cases & ~taken_down & ~loaded,
        )
        .note("no dead case has forces, so it is given no dead load", when=~taken_down & ~dead)
        .note(
            "no member has forces in case {case}, so the combinations leave it out",
            when=has_load_cases & (count(unused, "case") > 0),
            case=_first(unused, "case", case),
        )
        .note("its takedown is added to its forces in the gravity cases", when=twice)
        .note(
            "the member is checked for the takedown's axial load alone, with no moment and no"
            " lateral load",
            when=taken_down & ~has_load_cases,
        )
    )


@step("steel.in_combination_case", BY_ACTION, clause="")
def in_combination_case(present: Flag, usable: Flag, kind: ActsAs, action: Text) -> Flag:
    """Whether a combination case gives forces at this point."""
    others = (kind == "combination") & (count(present, "point", by="member") == 0)
    return where(present, usable, False).note(
        "it has no forces in {case}, a combination that other members have",
        when=count(others, "action") > 0,
        case=_first(others, "action", action),
    )


@step("steel.omitted", "case", clause="")
def omitted(
    rows_in_case: Number,
    all_zero: Flag,
    kind: ActsAs,
    factors: Annotated[Text, Ref("cases.factors")],
) -> Flag:
    """Whether some member is not checked under a case of the model, or not at every station."""
    stated, has = kind == "combination", rows_in_case > 0
    loads = count(has & kind.isin(*LOADS), ("member", "case")) > 0
    # A combination with factors may be there only to be held against the code's.
    unused = (count(has, "member") == 0) & where(stated, ~(loads & given(factors)), loads)
    partial = stated & (count(has, "member") > 0) & ~has & (count(has, "case") > 0)
    return (stated | kind.isin(*LOADS)) & (unused | all_zero | (count(partial, "member") > 0))


@step("steel.mistyped", "case", clause="")
def mistyped(linear_case: Flag, kind: ActsAs, own: CaseMethod) -> Flag:
    """Whether a load case of the analysis is listed as a combination, and states no method."""
    return (kind == "combination") & ~given(own) & (count(linear_case, "force_row", by="case") > 0)


@step("steel.stations_omitted", "member", clause="")
def stations_omitted(present: Flag, kind: ActsAs) -> Flag:
    """Whether a member has forces at fewer stations in one combination case than in another."""
    stations = count(surely(present) & (kind == "combination"), "point", by="member")
    return count((stations > 0) & (stations < largest(stations, "action", empty=0)), "action") > 0


@step("steel.cases_omitted", (), clause="")
def cases_omitted(omitted: Flag, taken_down: Flag, kind: ActsAs, action: Text) -> Text:
    """The loads that the model has, or must have, and that some member is not checked under."""
    loads = count(kind.isin(*LOADS) & (action != ""), "action") > 0
    dead = count((kind == "dead") & (action != ""), "action") + count(taken_down, "member")
    named = names(omitted, "case")
    return choose((named != "", named), (loads & (dead == 0), "a dead case"), otherwise="")


@step("steel.has_forces", "member", clause="")
def has_forces(rows_in_case: Number, kind: ActsAs) -> Flag:
    """Whether the member has forces in a case that serves for strength."""
    return count((rows_in_case > 0) & kind.isin(*LOADS, "combination"), "case") > 0


@step("steel.overstrength", "member", clause="")
def with_overstrength(overstrength: Flag, role: Text, shaken: Shaken, category: Category) -> Flag:
    """Whether the member takes the combinations with overstrength. A collector does from C on."""
    collects = surely(role == "collector") & shaken & may_be(category >= "C")
    return overstrength | collects


@step("steel.loaded", COMBINED, clause="")
def loaded(
    stated: Stated,
    source: Source,
    enveloped: Enveloped,
    em: Annotated[Flag, Ref("combination.overstrength")],
    overstrength: Flag,
    in_combination_case: Flag,
    takes_load_cases: Flag,
    formed: Flag,
    taken_down: Flag,
    beam: Annotated[Flag, Ref("beams.listed")],
    has_forces: Flag,
) -> Flag:
    """Whether this point has forces in this combination."""
    ours = where(~em | overstrength, where(takes_load_cases, formed, False), False)
    found = where(stated, at(in_combination_case, action=source), ours).note(
        "the forces are from a spectrum or an envelope, so each is taken with its worse sign",
        when=enveloped,
    )
    lacking = where(beam, False, missing("rows of forces for this member"))
    return where(taken_down | has_forces, found, lacking)


def _left_out(name: str, annotation: object) -> object:
    kind, column = get_args(annotation)[1], Ref(f"forces.{name}")

    @step(f"steel.{name}_stated", (), clause="")
    def stated(force: Annotated[Term, kind, column]) -> Flag:
        """Whether the table has this force. One that is left out is zero."""
        rows, acts = count(True, "force_row"), count(may_be(force != 0), "force_row") > 0
        return (
            term(True)
            .assume(f"forces.{name} is zero, or left out, on every row", when=(rows > 0) & ~acts)
            .assume(
                f"forces.{name} is taken as zero on the rows that leave it out",
                when=acts & (count(given(force), "force_row") < rows),
            )
        )

    return stated


LEFT_OUT = [_left_out("P", Force), _left_out("Mx", Moment), _left_out("My", Moment)]
