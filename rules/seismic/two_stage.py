"""The conditions for designing a podium and what stands on it as two structures."""

from checker.plugin import *

from ..shared import (
    ActsAs,
    Elevation,
    HasFrames,
    Part,
    Spectrum,
    StructuralHeight,
    Uppermost,
    above_base,
)
from .podium import Asked
from .system_limits import tabulated

StatedStiffness = Annotated[Number, Ref("seismic.podium.stiffness_ratio")]
ByStory = Annotated[Flag, Ref("irregularity.by_story")]
PeriodRatio = Annotated[Number, Ref("seismic.podium.period_ratio")]


def _lower_over_upper(K: Term, story_shear: Term, in_podium: Term, z: Term, h: Term) -> Term:
    """A portion's stiffness is its base shear over the displacement of its top."""

    def stiffness(name: str, inside: Term) -> Term:
        shear = where(inside & above_base(z) & (z <= h), story_shear, absent())
        return let(name, largest(shear, "level") / total(shear / K, "level"), Stiffness)

    return stiffness("Klower", in_podium) / stiffness("Kupper", ~in_podium)


@step("seismic.frames_ratio", "direction", clause="", symbol="Klower/Kupper")
def stiffness_ratio_of_frames(
    K: Annotated[Stiffness, Ref("frame.K")],
    story_shear: Force,
    in_podium: Flag,
    z: Elevation,
    h: Uppermost,
) -> Number:
    """The podium's stiffness over the upper portion's, by the frames."""
    return _lower_over_upper(K, story_shear, in_podium, z, h)


@step("seismic.drifts_ratio", "direction", clause="", symbol="Klower/Kupper")
def stiffness_ratio_of_drifts(
    by_case: Annotated[Stiffness, Ref("steel.story_stiffness")],
    story_shear: Force,
    in_podium: Flag,
    z: Elevation,
    h: Uppermost,
) -> Number:
    """The podium's stiffness over the upper portion's, by the cases' shears and drifts."""
    found = by_case.unless(~known(by_case), absent())
    K = smallest(found, "response", by="direction", empty=missing("drifts"))
    return _lower_over_upper(K, story_shear, in_podium, z, h)


@plausibility("seismic.podium.stiffness_ratio")
def frames_bear_it_out(
    stated: StatedStiffness,
    found: Annotated[Number, Ref("seismic.frames_ratio")],
    by_story: ByStory,
    frames: HasFrames,
) -> Require:
    text = (
        "is not borne out by frames, which are as stiff in the podium as above; give them by level"
    )
    return Require(~given(stated) | ~frames | by_story | (found >= 10), text)


@step("seismic.stiffness_ratio", "direction", clause="", symbol="Klower/Kupper")
def stiffness_ratio(stated: StatedStiffness, frames_ratio: Number, by_story: ByStory) -> Number:
    """The podium's stiffness over the upper portion's."""
    less = surely(frames_ratio < stated)
    found = frames_ratio.note("the stiffness ratio is found from the frames' story stiffnesses")
    return where(by_story & (less | ~given(stated)), found, stated)


def _asked(asked: Asked) -> Flag:
    return asked


@check("seismic.two_stage", (), only=_asked, label="Conditions of the two-stage analysis")
def two_stage(stiffness_ratio: Number, period_ratio: PeriodRatio) -> Require:
    """The podium is stiff enough for the two portions to be designed apart."""
    K = let("Klower/Kupper", smallest(stiffness_ratio, "direction"))
    T = let("Twhole/Tupper", largest(period_ratio, "direction"))
    return (
        Require(
            (K >= 10) & (T <= 1.1), "design the building as one structure, or stiffen the podium"
        )
        .note("the podium is {K} times as stiff as the upper portion, and must be 10 times", K=K)
        .note("the whole's period is {T} times the upper portion's, and may be 1.1 times", T=T)
    )


@caveat("seismic.two_stage")
def static_podium(
    rule: Require, kind: ActsAs, spectrum: Spectrum, portion: Text, has_two_stage: Flag
) -> Require:
    """The podium takes static forces, and not every edition is known to have the procedure."""
    modal = (kind == "seismic") & spectrum & (portion == "lower")
    text = "the podium is to be analyzed for static forces, and {cases} is a spectrum"
    unknown = not_checked(
        "this edition's two-stage procedure could not be established, so the building is taken"
        " as one structure"
    )
    return rule.unless(
        rule.passes & (count(modal, "case") > 0), not_checked(text, cases=names(modal, "case"))
    ).unless(~has_two_stage, unknown)


@caveat("seismic.two_stage")
def softer_by_its_drifts(rule: Require, drifts_ratio: Number) -> Require:
    """The results may belie the stated stiffness. They give it only roughly."""
    least = smallest(drifts_ratio.unless(~known(drifts_ratio), absent()), "direction", empty=10)
    gap = not_checked(
        "the cases' base shears and drifts make the podium only {x} times as stiff as the upper"
        " portion; check them, and the stiffness_ratio",
        x=least,
    )
    return rule.unless(rule.passes & (least < 9), gap)


def _with_consent(
    rule: Require, shortened: Term, system: Term, category: Term, h: Term, systems: Term
) -> Require:
    too_tall = ~tabulated.function(system, category, h, systems)
    relied = surely(shortened & rule.passes & too_tall)
    text = "the height counts from the podium; from the base it is {h}, which is over the limit"
    return rule.note(text, relied, h=h).omits(
        "the building official's consent to measuring the height from the podium", relied
    )


@caveat("seismic.system_permitted")
def height_from_the_podium(
    rule: Require,
    in_stages: Flag,
    system: Text,
    category: Text,
    h: StructuralHeight,
    systems: Table,
    height_from_podium: Flag,
) -> Require:
    """Only ASCE 7-22 says that the upper portion's height counts from the podium."""
    return _with_consent(rule, in_stages & ~height_from_podium, system, category, h, systems)


@caveat("seismic.combined_permitted")
def second_height_from_the_podium(
    rule: Require,
    in_stages: Flag,
    every_system: Text,
    part: Part,
    category: Text,
    h: StructuralHeight,
    systems: Table,
    height_from_podium: Flag,
) -> Require:
    """The same holds for a second system of the upper portion."""
    shortened = in_stages & ~height_from_podium & (part == "beside")
    return _with_consent(rule, shortened, every_system, category, h, systems)
