"""For review: other ways to find the seismic forces and drifts, some permitted and some not."""

from math import inf

from checker.plugin import *

from ..shared import CaseCd, Importance, LevelWeight

_FORCES = (
    *(f"seismic.{x}" for x in ("base_shear", "force", "story_shear", "foundation_shear")),
    *(f"seismic.{x}" for x in ("overturning", "story_overturning")),
    *(f"frame.{x}" for x in ("V", "Mt", "shear", "seismic_shear", "bay_shear", "brace_force")),
    *(f"frame.{x}_shear" for x in ("direct", "torsional", "cross")),
)
_LOADS = (*_FORCES, "seismic.diaphragm_force", "drift.seismic", "frame.", "diaphragms.")
_SEISMIC = {"load": "seismic"}
LEVELS = [
    LoadLevel("with the redundancy factor, as E = ρQE", "seismic.rho", _FORCES, _SEISMIC, True),
    LoadLevel("taking 0.7E, the allowable-stress (ASD) or service level", 0.7, _LOADS, _SEISMIC),
    LoadLevel("dividing E by 1.4, for allowable stress design (ASD)", 1 / 1.4, _LOADS, _SEISMIC),
    LoadLevel(
        "applying a load factor of 1.4 to E, which is at strength level", 1.4, _LOADS, _SEISMIC
    ),
    LoadLevel("applying the overstrength factor (Ω0)", "seismic.Omega0", _LOADS, _SEISMIC),
    LoadLevel("applying the redundancy factor (ρ)", "seismic.rho", _LOADS, _SEISMIC),
]
Live = Annotated[Force, Ref("stability.L")]


@alternative("seismic.SDS")
def mapped_short(SDS: Acceleration, Ss: Acceleration) -> Acceleration:
    """Taking the mapped Ss in place of SDS."""
    return Ss


@alternative("seismic.SD1")
def mapped_long(SD1: Acceleration, S1: Acceleration) -> Acceleration:
    """Taking the mapped S1 in place of SD1."""
    return S1


@alternative("seismic.limit_SDS", permitted=True)
def limited(asked: Flag) -> Flag:
    """Taking the lower SDS of a short regular building."""
    return term(True)


@alternative("seismic.T", permitted=True)
def approximate(T: Time, Ta: Time) -> Time:
    """Taking the approximate period Ta for T."""
    return Ta


@alternative("seismic.T")
def upper_limit(T: Time, Cu: Number, Ta: Time) -> Time:
    """Taking the upper limit Cu × Ta for the period, with no analysis that gives it."""
    return Cu * Ta


def _low_moment_frame(period_type: Text, stories: Number, story_height: Length) -> Flag:
    short = count(story_height < 10 * ft, "level") > 0
    return period_type.isin("steel_frame", "concrete_frame") & (stories <= 12) & ~short


@alternative("seismic.Ta", permitted=_low_moment_frame)
def by_stories(Ta: Time, stories: Number) -> Time:
    """Taking Ta as 0.1N, as for a moment frame of up to 12 stories."""
    return 0.1 * stories * s


@alternative("seismic.Ct")
def metric(Ct: Number, exponent: Number) -> Number:
    """Taking the metric Ct, which is for a height in meters."""
    return Ct * (m / ft) ** exponent


def _between(T: Time) -> Flag:
    return 0.5 * s < T


@alternative("seismic.k", permitted=_between)
def parabolic(k: Number) -> Number:
    """Taking the exponent k as 2."""
    return term(2)


@alternative("seismic.Cs_max")
def uncapped(Cs: Number) -> Number:
    """Ignoring the upper limit on Cs, which falls with the period."""
    return term(inf)


@alternative("seismic.Cvx")
def by_weight(Cvx: Number, level_weight: Force, W: Force) -> Number:
    """Sharing the base shear by weight alone, leaving out the heights."""
    return level_weight / W


@alternative("seismic.level_height")
def own_story(h: Length, story_height: Length) -> Length:
    """Taking each story's height in place of its level's elevation above the base."""
    return story_height


@alternative("seismic.overturning")
def short_arms(M: Moment, force: Force, story_height: Length) -> Moment:
    """Taking each story's height in place of its level's elevation above the base."""
    return total(force * story_height, "level")


@alternative("seismic.overturning")
def shears_for_forces(M: Moment, story_shear: Force, elevation: Length) -> Moment:
    """Taking the story shears in place of the level forces in the overturning moment."""
    return total(story_shear * elevation, "level")


@alternative("seismic.level_weight")
def with_live(w: Force, L: Live) -> Force:
    """Counting the live load in the seismic weight."""
    return w + L


@alternative("seismic.W")
def without_the_roof(W: Force, level_weight: Force, elevation: Length) -> Force:
    """Leaving out the roof's weight from the seismic weight W."""
    return W - largest(elevation, "level", take=level_weight)


@alternative("seismic.W")
def with_all_live(W: Force, L: Live) -> Force:
    """Counting the live load in the seismic weight W."""
    return W + total(L, "level")


@alternative("seismic.level_weight")
def with_storage(w: Force, L: Live) -> Force:
    """Counting 25% of the live load in the seismic weight, as for storage."""
    return w + 0.25 * L


@alternative("seismic.level_weight")
def factored(w: Force) -> Force:
    """Taking the factored dead load, 1.2D, for the seismic weight."""
    return 1.2 * w


@alternative("seismic.least_Omega0", permitted=True)
def unreduced(Omega0: Number, system: Text, systems: Table) -> Number:
    """Taking the table's Ω0, and not 0.5 less for flexible diaphragms."""
    return systems[system, "Omega0"]


@alternative("seismic.least_Omega0")
def reduced(Omega0: Number, system: Text, systems: Table) -> Number:
    """Taking 0.5 from Ω0, which only flexible diaphragms allow."""
    return systems[system, "Omega0"] - 0.5


@alternative("drift.design_factor")
def elastic(factor: Number, elastic_factor: Number) -> Number:
    """Taking the elastic drift for the design drift, leaving out Cd/Ie."""
    return elastic_factor


@alternative("stability.case_theta")
def elastic_theta(theta: Number, Cd: CaseCd, Ie: Importance) -> Number:
    """Taking the elastic drift in θ, and still dividing by Cd."""
    return theta * Ie / Cd


@alternative("stability.P")
def factored_gravity(P: Force, level_weight: LevelWeight, L: Live) -> Force:
    """Taking the factored gravity load, 1.2D + 1.6L, in place of the service load for Px."""
    return total_onward(1.2 * level_weight + 1.6 * L, "level")


@alternative("drift.story")
def from_the_base(drift: Size, displacement: Size) -> Size:
    """Taking a level's total displacement in place of its story drift."""
    return displacement


@alternative("building.story_height")
def elevation_for_height(
    hsx: Length, elevation: Annotated[Length, Ref("levels.elevation")]
) -> Length:
    """Taking a level's elevation in place of its story height."""
    return elevation


@alternative("frame.torsional_shear")
def always_added(V: Force) -> Force:
    """Adding the torsional shear to every frame, whatever its sign."""
    return abs(V)


@alternative("frame.torsional_shear")
def never_relieved(V: Force) -> Force:
    """Leaving out the torsional shear where it relieves a frame."""
    return maximum(V, 0)


@alternative("frame.accidental_arm")
def no_accident(arm: Length) -> Length:
    """Leaving out the accidental torsion."""
    return 0 * arm


@alternative("frame.shear_share")
def equal_shares(share: Number) -> Number:
    """Sharing the story shear equally among the frames, ignoring their stiffness."""
    return 1 / count(True, "frame_story", by=("direction", "level"))
