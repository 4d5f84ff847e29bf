"""The forces in walls: combination cases as they are, and load cases combined for strength."""

from checker.plugin import *

from ..combinations.adding import Component, magnitude
from ..combinations.arranging import (
    FORCE_LIMITS,
    ForceTable,
    both_bounds,
    bound_rows,
    points_on,
    step_column,
)
from ..combinations.demands import demands
from ..combinations.lacking import shear_has_its_moment
from ..combinations.portions import (
    NOT_HANDED_DOWN,
    of_other_portion,
    only_from,
    placed_by_its_cases,
)
from ..seismic.system_names import CONCRETE
from ..shared import (
    EVERY_SYSTEM,
    LOADS,
    ActsAs,
    BasicMethod,
    CaseMethod,
    CaseType,
    HasPodium,
    OnE,
    Part,
    Portion,
    Spectrum,
    Systems,
)

INPUTS = [
    InputTable(
        "wall_forces",
        "wall_row",
        "In-plane forces in walls",
        unique=("wall", "case", "station", "step"),
        size_limits=FORCE_LIMITS,
    ),
    Input("wall_forces.wall", Text, "The wall", required=True, refers="wall", aliases=("pier",)),
    Input(
        "wall_forces.case",
        Text,
        "The load case or combination",
        required=True,
        refers="case",
        aliases=("load", "load case", "combination"),
    ),
    Input(
        "wall_forces.station",
        Text,
        "Tells apart a wall's sections, such as the base of each story",
        default="",
        obvious=True,
        aliases=("story", "location"),
    ),
    step_column("wall_forces"),
    Input("wall_forces.P", Force, "Axial force, positive in compression", required=True),
    Input("wall_forces.V", Force, "In-plane shear", required=True, aliases=("shear",)),
    Input("wall_forces.M", Moment, "In-plane moment", required=True, aliases=("moment",)),
]
FORCES = ForceTable(
    "concrete",
    "wall_forces",
    row="wall_row",
    element="wall",
    point="wall_section",
    action="wall_action",
    combination="wall_combination",
    net_factor=True,
    both_ends=True,
)
STEPS = demands(
    FORCES,
    [
        Component("P", Force, "Axial compression", signed=True),
        Component("V", Force, "Shear"),
        Component("M", Moment, "Moment"),
    ],
)
PLAUSIBLE = shear_has_its_moment(FORCES, "M")

BY_CASE = ("wall_section", "case")
BY_ACTION = ("wall_section", "wall_action")
COMBINED = ("wall_section", "wall_combination")

Station = Annotated[Text, Ref("wall_forces.station")]
Stated = Annotated[Flag, Ref("wall_combination.stated")]
Step = Annotated[Text, Ref("wall_forces.step")]
Enveloped = Annotated[Flag, Ref("wall_combination.enveloped")]
Principal = Annotated[Text, Ref("wall_combination.principal")]


@plausibility("wall_forces.P")
def compression_is_positive(P: Annotated[Force, Ref("wall_forces.P")], kind: CaseType) -> Require:
    hanging = total(where(kind.isin("dead", "combination"), P, 0), "wall_row") < 0
    reason = "the walls are in tension overall; P is positive in compression, so check its sign"
    return Require(~hanging, reason)


@rows("wall_section", "concrete")
def sections(lookup: Lookup, station: Station) -> Rows:
    """Each section of each wall. A wall with no forces has one."""
    first, positions = lookup.group("wall_row", "wall", station)
    walls, labels = lookup.key("wall_row", "wall"), lookup.values(station, "wall_row")
    return points_on(FORCES, lookup.size("wall"), walls[first], labels[first].tolist(), positions)


@step("concrete.has_case", BY_CASE, clause="")
def has_case(station: Station) -> Flag:
    """Whether the section has forces in the case."""
    return count(known(station), "wall_row", by=BY_CASE) > 0


@step("concrete.usable", "case", clause="")
def usable(
    own: CaseMethod,
    usual: Annotated[Text, Ref("steel.method", beside="wall_forces")],
    spectrum: Spectrum,
    step: Step,
    other_loads: Flag,
) -> Flag:
    """Whether a combination case gives factored forces under these inputs."""
    bounds = bound_rows(step, "wall_row", by="case")
    unsigned = "a spectrum combination hides the sign of a wall's axial load; give load cases"
    return (
        term(True)
        .unless(
            own.otherwise(usual) != "lrfd",
            not_checked(
                "walls need factored forces: a combination case with method lrfd, or load cases"
            ),
        )
        .unless(spectrum & (bounds == 0), not_checked(unsigned))
        .unless(
            other_loads,
            not_checked("a combination case cannot be scaled to other loads; give load cases"),
        )
    )


@step("concrete.complete", BY_ACTION, clause="")
def complete(
    present: Flag, has_case: Flag, step: Step, spectrum: Spectrum, kind: CaseType, wall_action: Text
) -> Flag:
    """Whether the section has the action. If it has the case, it must have each step and bound."""
    bounded = both_bounds(step, "wall_row", BY_ACTION)
    unsigned = spectrum & (kind == "combination") & has_case & ~bounded
    return present.unless(
        has_case & ~present, missing("wall_forces in case {case}", case=wall_action)
    ).unless(unsigned, missing("both a Max and a Min row of {case}", case=wall_action))


@step("concrete.loaded", COMBINED, clause="")
def loaded(
    has_case: Flag,
    complete: Flag,
    usable: Flag,
    kind: ActsAs,
    case: Text,
    stated: Stated,
    principal: Principal,
    method: BasicMethod,
    axial_load: Text,
    podium: HasPodium,
    portion: Portion,
    systems: Systems,
    part: Part,
) -> Flag:
    """Whether the section has all that the combination needs."""
    is_load = kind.isin(*LOADS)
    needed = ~kind.isin("wind", "seismic") | (count(has_case, "wall_section") > 0)
    lacks = is_load & needed & ~has_case & ~(podium & of_other_portion(has_case, portion, "case"))
    above = (part != "below") & where(
        part == "main", may_be(systems.isin(*CONCRETE)), surely(systems.isin(*CONCRETE))
    )
    in_podium = podium & (count(above, EVERY_SYSTEM) == 0)
    lacking = largest(where(lacks, 1, 0), "case", take=case, empty="")
    upper, lower = (only_from(x, has_case, portion, kind, "case") for x in ("upper", "lower"))
    formed = choose(
        (count(has_case & is_load, "case") == 0, absent()),
        (count(lacks, "case") > 0, missing("wall_forces in case {case}", case=lacking)),
        (count(has_case & (kind == "dead"), "case") == 0, missing("wall_forces in a dead case")),
        (in_podium & upper, not_checked(NOT_HANDED_DOWN)),
        (method == "", missing("an edition of asce7 under codes")),
        otherwise=count(is_load & complete, "wall_action") > 0,
    )
    given_whole = where(has_case, where(usable, complete, False), absent())
    return choose(
        (
            count(has_case & (is_load | (kind == "combination")), "case") == 0,
            missing("rows of wall_forces"),
        ),
        (stated, at(given_whole, wall_action=principal)),
        otherwise=placed_by_its_cases(formed, podium & ~in_podium, upper, lower),
    ).note(
        "the forces are from an envelope, so the greatest shear and moment are taken with"
        " the {end} axial load",
        when=axial_load != "",
        end=axial_load,
    )


@step("concrete.Pu", COMBINED, clause="")
def axial_force(P: Force, P_range: Force, axial_load: Text, loaded: Flag) -> Force:
    """Factored axial force, positive in compression."""
    end = where(axial_load == "least", P - P_range, P + P_range)
    return where(loaded, where(axial_load == "", P, end), 0)


@step("concrete.Vu", COMBINED, clause="")
def shear_force(V: Force, V_range: Force, enveloped: Enveloped, loaded: Flag) -> Force:
    """Factored shear."""
    return where(loaded, magnitude(V, V_range, enveloped), 0)


@step("concrete.Mu", COMBINED, clause="")
def moment(M: Moment, M_range: Moment, enveloped: Enveloped, loaded: Flag) -> Moment:
    """Factored moment."""
    return where(loaded, magnitude(M, M_range, enveloped), 0)


@step("concrete.earthquake", "wall_combination", clause="")
def earthquake(stated: Stated, on_E: OnE) -> Flag:
    """Whether the combination holds an earthquake, as a combination case may."""
    return stated | (on_E != 0)


@step("concrete.left_out", "case", clause="")
def left_out(has_case: Flag, all_zero: Flag, kind: ActsAs) -> Flag:
    """Whether a section that has forces has none in this case, or all are zero in it."""
    lacking = count(~has_case & (count(has_case, "case") > 0), "wall_section") > 0
    return kind.isin(*LOADS, "combination") & (all_zero | lacking)


@step("concrete.unused_cases", (), clause="")
def unused_cases(left_out: Flag) -> Flag:
    """Whether the model has a case that some wall is not checked under."""
    return count(left_out, "case") > 0
