"""The annotations and conditions that more than one topic uses."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.plugin import *

LOADS = ("dead", "live", "roof_live", "snow", "wind", "seismic")
"""The types of case that the combinations are made of."""

Rigidity = Annotated[Term, Kind("torsional stiffness", "kip*ft^2/in", "kN*m^2/mm")]
Elevation = Annotated[Length, Ref("levels.elevation")]
Roof = Annotated[Length, Ref("building.h")]
StoryHeight = Annotated[Length, Ref("building.story_height")]
Width = Annotated[Length, Ref("building.width")]
Interior = Annotated[Flag, Ref("levels.interior")]
StoryPlan = Annotated[Length, Ref("building.story_plan")]
StoryOrigin = Annotated[Length, Ref("building.story_origin")]
StoryWidth = Annotated[Length, Ref("building.story_width")]
StorySide = Annotated[Length, Ref("building.story_side")]
FloorPlan = Annotated[Length, Ref("building.floor_plan")]
FloorSide = Annotated[Length, Ref("building.floor_side")]
FloorWidth = Annotated[Length, Ref("building.floor_width")]
Extent = Annotated[Length, Ref("building.extent")]
Uppermost = Annotated[Length, Ref("building.uppermost")]
StructuralHeight = Annotated[Length, Ref("building.hn")]
Pitched = Annotated[Flag, Ref("building.pitched")]
RoofSlope = Annotated[Slope, Ref("building.roof_slope")]
Overhang = Annotated[Length, Ref("roof.overhang")]
Parapet = Annotated[Length, Ref("wind.parapet")]
SetBack = Annotated[Flag, Ref("building.set_back")]
RoofShape = Annotated[Text, Ref("building.roof_shape")]
RoofAngle = Annotated[Angle, Ref("building.roof_angle")]
RoofPlan = Annotated[Length, Ref("building.roof_plan")]
Eave = Annotated[Length, Ref("building.eave")]
DeadWeight = Annotated[Force, Ref("levels.dead_weight")]
LevelWeight = Annotated[Force, Ref("seismic.level_weight")]
HasWind = Annotated[Flag, Ref("wind")]
ByEnvelope = Annotated[Flag, Ref("wind.envelope")]
HasSeismic = Annotated[Flag, Ref("seismic")]
HasFrames = Annotated[Flag, Ref("frames")]
Position = Annotated[Length, Ref("frames.position")]
FrameLength = Annotated[Length, Ref("frames.length")]
Capacity = Annotated[Force, Ref("frames.capacity")]
Flexible = Annotated[Flag, Ref("frame.flexible")]
LateralFactor = Annotated[Number, Ref("frame.story_factor")]
CaseType = Annotated[Text, Ref("cases.type")]
Purpose = Annotated[Text, Ref("cases.purpose")]
ActsAs = Annotated[Text, Ref("combinations.acts_as")]
CaseDirection = Annotated[Text, Ref("cases.direction")]
CaseMethod = Annotated[Text, Ref("cases.method")]
LoadFactor = Annotated[Number, Ref("cases.load_factor")]
SecondOrder = Annotated[Flag, Ref("cases.second_order")]
Spectrum = Annotated[Flag, Ref("cases.spectrum")]
HasMembers = Annotated[Flag, Ref("members")]
HasWalls = Annotated[Flag, Ref("walls")]
System = Annotated[Text, Ref("seismic.system")]
Systems = Annotated[Text, Ref("seismic.every_system")]
Part = Annotated[Text, Ref("seismic_system")]
HasPodium = Annotated[Flag, Ref("seismic.podium")]
InPodium = Annotated[Flag, Ref("seismic.in_podium")]
InStages = Annotated[Flag, Ref("seismic.in_stages")]
Portion = Annotated[Text, Ref("seismic.portion")]
ForPodium = Annotated[Flag, Ref("seismic.for_podium")]
Shaken = Annotated[Flag, Ref("seismic.designed_for")]
Irregularities = Annotated[Texts, Ref("irregularity.stated")]
BasicMethod = Annotated[Text, Ref("basic_combination.method")]
OnDead = Annotated[Number, Ref("combinations.dead")]
OnL = Annotated[Number, Ref("basic_combination.on_L")]
OnLr = Annotated[Number, Ref("basic_combination.on_Lr")]
OnS = Annotated[Number, Ref("basic_combination.on_S")]
OnE = Annotated[Number, Ref("basic_combination.on_E")]
Orthogonal = Annotated[Flag, Ref("combinations.orthogonal")]
WindShear = Annotated[Force, Ref("wind.base_shear")]
SeismicShear = Annotated[Force, Ref("seismic.base_shear")]
FoundationShear = Annotated[Force, Ref("seismic.foundation_shear")]
SeismicForce = Annotated[Force, Ref("seismic.force")]
BuildingWeight = Annotated[Force, Ref("seismic.W")]
ShortPeriod = Annotated[Acceleration, Ref("seismic.SDS")]
Category = Annotated[Text, Ref("seismic.category")]
Amplification = Annotated[Number, Ref("seismic.Cd")]
Importance = Annotated[Number, Ref("seismic.Ie")]
Redundancy = Annotated[Number, Ref("seismic.rho")]
CaseV = Annotated[Force, Ref("seismic.case_V")]
CaseRho = Annotated[Number, Ref("seismic.case_rho")]
CaseCd = Annotated[Number, Ref("seismic.case_Cd")]
Torsional = Annotated[Flag, Ref("irregularity.torsional")]
Story = Annotated[Size, Ref("drift.story")]
Edge = Annotated[Size, Ref("drift.edge")]
Across = Annotated[Flag, Ref("drift.across")]
Sideways = Annotated[Flag, Ref("drift.sideways")]
ScaledDrifts = Annotated[Flag, Ref("rebased.drifts")]
CaseTheta = Annotated[Number, Ref("stability.case_theta")]
StoryLoad = Annotated[Force, Ref("stability.P")]
StoryShear = Annotated[Force, Ref("stability.Vx")]
Gap = Annotated[Size, Ref("separations.gap")]
Adjoins = Annotated[Text, Ref("separations.adjoins")]


def above_base(elevation: Elevation) -> Flag:
    return elevation > 0


def wind_case(kind: CaseType) -> Flag:
    return kind == "wind"


def seismic_case(kind: CaseType) -> Flag:
    return kind == "seismic"


def meant_for(purpose: Term, use: str) -> Term:
    """Whether a case is for this alone: drift, or strength."""
    return purpose.otherwise("") == use


def serving(portion: Term) -> tuple[Term, Term]:
    """Whether a case serves for the upper portion, and for the lower. With no podium, both."""
    return portion != "lower", portion != "upper"


def has_force_rows() -> Term:
    """Whether a case has forces in a member or a wall."""
    return count(True, "force_row", by="case") + count(True, "wall_row", by="case") > 0


def under_wind(wind: HasWind) -> Flag:
    return wind


def under_earthquake(seismic: HasSeismic) -> Flag:
    return seismic


def by_method(lrfd: str, asd: str) -> tuple[str, dict[str, str]]:
    """A symbol that follows the method of steel design, as φMn and Mn/Ω do."""
    return "steel.method", {"lrfd": lrfd, "asd": asd}


def rounded_up(stated: Term, required: Term) -> Term:
    """A load that the model states. Within 0.5% under the required one, it is taken as that."""
    text = (
        "the stated {x} is {short}% under what is required; up to 0.5% is taken as rounding,"
        " so it counts as {full}"
    )
    short = floor(1e4 * (1 - stated / required) + 1) / 100
    within = (stated < required) & (stated >= 0.995 * required)
    return where(surely(within), required.note(text, x=stated, short=short, full=required), stated)


def wind_conversion(name: str, table: str, subject: str = "the stated load is") -> object:
    """Declares the factor that brings a table's wind loads to the edition in force."""

    @step(name, (), clause="", label="Conversion to the wind of this edition")
    def conversion(
        factor: Annotated[Number, Ref("wind.strength_factor", unamended=True)],
        factor_then: Annotated[Number, Ref("wind.strength_factor", beside=table, unamended=True)],
    ) -> Number:
        """From the wind of the edition that the loads were written for to this edition's."""
        return (factor_then / factor).note(
            subject + " converted at strength level, from {then}W to {now}W",
            when=factor_then != factor,
            then=factor_then,
            now=factor,
        )

    return conversion


def naming(applies: Applies, needs: str, condition: Term, axis: str) -> Applies:
    """The requirement lacks something for each element that meets the condition."""
    return applies.omits(
        needs + " {names}", count(condition, axis) > 0, names=names(condition, axis)
    )


def either_way(condition: Term) -> Term:
    """Whether something is known to hold in one direction or the other."""
    return count(surely(condition), "direction") > 0


def each_way(condition: Term) -> Term:
    """Whether something holds in both directions."""
    return count(condition, "direction") == 2


EVERY_SYSTEM = ("direction", "seismic_system")


def any_system(systems: Term, names: Sequence[str]) -> Term:
    """Whether the building is known to have one of these systems, anywhere."""
    return count(surely(systems.isin(*names)), EVERY_SYSTEM) > 0


def crosswise(x: Term, direction: Term) -> Term:
    """The value that belongs to the other direction."""
    return at(x, direction=where(direction == "x", "y", "x"))


def middle(start: Term, size: Term) -> Term:
    """The middle of a story or a floor."""
    return where(start == 0, size / 2, start + size / 2)


def at_elevation(x: Term, z: Term, elevation: Term) -> Term:
    """The value at the level that has this elevation."""
    return smallest(abs(z - elevation), "level", take=x)


def severest(x: Term, exposure_varies: Term) -> Term:
    """A wind's effect in the exposure that gives the most of it."""
    return where(exposure_varies, largest(x, "direction"), at(x, direction="x"))


def _names_a_bound(steps: Any) -> Any:
    words = re.compile(r"(?<![a-z])m(ax|in)(imum)?(?![a-z])", re.IGNORECASE)
    return np.array([bool(words.search(str(x))) for x in np.ravel(steps)], bool).reshape(
        np.shape(steps)
    )


def like_a_bound(name: Term) -> Term:
    """Whether a step's name has Max or Min as a word, however that is spelled."""
    return compute("bound", _names_a_bound, name, kind=Flag)


def h1_branches(p: Term, m: Term) -> tuple[Term, Term, Term]:
    """Whether Eq. H1-1a applies to these shares of axial and flexural strength; it; and H1-1b."""
    return p >= 0.2, p + term(8) / 9 * m, p / 2 + m


# With no live load given, one of up to this share of the weight is thought possible.
POSSIBLE_LIVE = 0.5


EXEMPT = "seismic design category A is exempt"


NO_EDGE = "drifts.edge_drift, since the building is torsionally irregular"


PER_CASE = ("case", "direction")


BY_STORY = ("direction", "level")
BY_RESPONSE = ("level", "response")


EVERY_BUILDING = "every building needs it"


LTB = "lateral-torsional buckling, {steel.Lb}"
