"""B2, from the whole story's load and stiffness, and the limit that it sets on the method."""

from checker.plugin import *

from ...seismic.system_names import CANTILEVERS
from ...shared import (
    Across,
    CaseType,
    DeadWeight,
    Elevation,
    HasSeismic,
    HasWind,
    LevelWeight,
    LoadFactor,
    OnDead,
    OnL,
    OnLr,
    OnS,
    Story,
    StoryHeight,
    StoryShear,
    System,
    Systems,
)
from .demands import Stated, Sways
from .second_order import amplifier

SystemTable = Annotated[Table, Ref("seismic.systems")]
Structure = Annotated[Text, Ref("wind.structure", stated=True)]
Direction = Annotated[Text, Ref("combination.direction")]


@step("steel.story_load", ("level", "combination"), clause="", symbol="Pstory")
def story_load(
    weight: LevelWeight,
    dead_weight: DeadWeight,
    live_load: Annotated[Force, Ref("stability.L")],
    dead: OnDead,
    L: OnL,
    Lr: OnLr,
    S: OnS,
    stated: Stated,
    method: Text,
) -> Force:
    """Vertical load on the whole story. A combination case is taken as 1.2D + L, or D + L."""
    on_dead = let("on_dead", where(stated, where(method == "lrfd", 1.2, 1.0), dead))
    on_live = let("on_live", where(stated, 1.0, maximum(L, Lr, S)))
    D = maximum(weight, dead_weight.otherwise(0))
    guess = (0.5 * D).note("B2 takes half a level's weight as its live load; give levels.live_load")
    live = where(
        known(live_load),
        live_load,
        guess.assume("levels.live_load is not given, so B2 takes it as half the level's weight"),
    )
    return total_onward(on_dead * D + where(on_live > 0, on_live * live, 0), "level")


@step("steel.story_stiffness", ("level", "response"), clause="", symbol="H/ΔH")
def story_stiffness(
    drift: Story,
    Vx_seismic: StoryShear,
    elastic_factor: Annotated[Number, Ref("drift.elastic_factor")],
    Vx_wind: Annotated[Force, Ref("wind.story_shear", beside="drifts")],
    V_wind: Annotated[Force, Ref("loads.case_wind", beside="drifts")],
    stated: Annotated[Force, Ref("loads.case_shear")],
    load_factor: LoadFactor,
    action: Text,
    across: Across,
    kind: CaseType,
) -> Stiffness:
    """Story shear over story drift.

    A wind case that gives no member forces must say what it applied: it may be a service one.
    """
    full = (load_factor * V_wind).assume(
        "cases.base_shear is not given, so B2 takes a wind case with member forces as the full load"
    )
    has_forces = count(action != "", "action", by="case") > 0
    applied = where(has_forces & ~known(stated), full, stated)
    wind = (Vx_wind * abs(applied) / V_wind / drift).unless(across | (kind != "wind"), absent())
    return where(kind == "seismic", Vx_seismic / (elastic_factor * drift), wind)


@step("steel.Pe_story", ("level", "direction"), symbol="Pe,story")
def story_buckling(
    RM: Number, story_stiffness: Stiffness, L: StoryHeight, direction: Text
) -> Force:
    """Elastic buckling load of the story, from the case that shows it least stiff."""
    lacking = missing(
        "drifts along {direction} under a seismic case, or a wind case with its base_shear;"
        " or members.B2",
        direction=direction,
    )
    found = story_stiffness.unless(~known(story_stiffness), absent())
    return RM * let("H_over_drift", smallest(found, "response", by="direction", empty=lacking)) * L


@step("steel.B2_story", ("level", "combination"), symbol="B2")
def story_amplifier(
    alpha: Number, story_load: Force, Pe_story: Force, direction: Direction, lateral: Sways
) -> Number:
    """Amplifier for the sway of the story."""
    softer = where(
        lateral | (count(known(Pe_story), "direction") == 0),
        smallest(Pe_story, "direction"),
        smallest(Pe_story.unless(~known(Pe_story), absent()), "direction"),
    )
    Pe = where(direction == "", softer, at(Pe_story, direction=direction))
    return amplifier(1.0, alpha * story_load, let("Pe", Pe, Force))


@step("steel.isolated", (), clause="")
def isolated(
    levels: Annotated[Flag, Ref("levels")], wind: HasWind, seismic: HasSeismic, kind: CaseType
) -> Flag:
    """Whether the model has members alone: no levels, and no lateral load."""
    return ~(levels | wind | seismic) & (count(kind.isin("wind", "seismic"), "case") == 0)


@step("steel.B2", ("member", "combination"), clause="")
def member_amplifier(
    stated: Annotated[Number, Ref("members.B2")],
    level: Annotated[Text, Ref("members.level")],
    B2_story: Number,
    isolated: Flag,
    Kx: Number,
    Ky: Number,
) -> Number:
    """Amplifier for sway, on the forces that come with it."""
    worst = largest(B2_story, "level", empty=missing("levels and drifts, or members.B2"))
    of_story = where(given(level), at(B2_story, level=level), worst)
    braced = term(1).note(
        "the member is taken as braced against sway, since the model has no lateral load"
    )
    unbraced = missing("members.B2, since a K above 1 shows that the frame sways")
    return stated.otherwise(where(isolated, where(maximum(Kx, Ky) > 1, unbraced, braced), of_story))


@step("steel.unbraced", "direction", clause="")
def unbraced(system: Systems, systems: SystemTable, structure: Structure) -> Flag:
    """Whether the model says that frames resist sway in this direction by bending."""
    bending = systems.flag(system, "moment_frame") | systems.flag(system, "dual")
    stated = given(structure) & (structure != "other")
    framed = surely(given(system) & (bending | system.isin(*CANTILEVERS)))
    return stated | (count(framed, "seismic_system") > 0)


@step("steel.braced", "direction", clause="")
def braced(unbraced: Flag, system: System, structure: Structure) -> Flag:
    """Whether the model says that braces or walls resist sway in this direction."""
    return ~unbraced & (given(structure) | surely(system != "steel-not-detailed"))


@step("steel.B2_most", (), clause="")
def largest_amplifier(B2_story: Number) -> Number:
    """The largest B2 of any story in any combination, of those that can be found."""
    found = B2_story.unless(~known(B2_story), absent())
    return largest(found, ("level", "combination"), empty=missing("levels and drifts"))


@step("steel.K_assumed", (), clause="")
def K_assumed(
    analysis: Text,
    stated: Annotated[Number, Ref("members.B2")],
    B2_most: Number,
    compressed: Flag,
    Kx: Annotated[Number, Ref("members.Kx")],
) -> Flag:
    """Whether a member in compression takes the default K in a frame that sways too much for it."""
    by_effective_length = analysis.otherwise("direct") != "direct"
    doubtful = known(compressed) & ~given(Kx) & surely(stated.otherwise(B2_most) > 1.1)
    return where(by_effective_length, count(doubtful, "member") > 0, False)


def _not_direct(members: Annotated[Flag, Ref("members")], analysis: Text) -> Flag:
    return members & (analysis.otherwise("") != "direct")


@check(
    "steel.stability",
    (),
    only=_not_direct,
    label="Sway limit of the effective length method",
    sides=("B2", ""),
)
def method_applies(
    analysis: Text,
    B2_story: Number,
    live_load: Annotated[Force, Ref("stability.L")],
    weight: LevelWeight,
) -> Limit:
    """Sway is small enough for the effective length method. Beyond, direct analysis is needed."""
    unstated = not_audited("steel.analysis; the stability of the frame is not checked")
    unknown = not_audited("levels' loads and drifts, to check the stability of the frame")
    loads_stated = count(known(weight) & ~known(live_load), "level") == 0
    B2 = where(known(B2_story), B2_story, unknown)
    return Limit(choose((~given(analysis), unstated), (~loads_stated, unknown), otherwise=B2), 1.5)


@caveat("steel.stability")
def part_of_the_frame(rule: Limit, B2_story: Number, z: Elevation) -> Limit:
    """The row is the worst of the stories and combinations whose B2 can be found."""
    lacking = count((z > 0) & ~known(B2_story), ("level", "combination")) > 0
    return rule.note("it leaves out the stories and combinations whose B2 cannot be found", lacking)
