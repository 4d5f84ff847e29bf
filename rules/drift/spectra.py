"""The least base shear that a response spectrum's drifts are scaled up to."""

from checker.plugin import *

from ..shared import PER_CASE, CaseDirection, CaseType, Purpose, Spectrum, meant_for

Applied = Annotated[Force, Ref("loads.applied")]
Least = Annotated[Force, Ref("loads.least_for_drift")]


@step("drift.scaled_up", PER_CASE, clause="")
def scaled_up(kind: CaseType, spectrum: Spectrum, least: Least, applied: Applied) -> Flag:
    """Whether the code sets a least base shear for this case's drifts, and its own is known."""
    return (kind == "seismic") & spectrum & surely((least > 0) & (applied > 0))


@step("drift.to_least_shear", PER_CASE, clause="", symbol="drift scale")
def to_least_shear(least: Least, Vt: Applied) -> Number:
    """The least base shear for drift, over the case's own."""
    return cite(least) / Vt


@step("drift.unscaled", "response", clause="")
def unscaled(
    kind: CaseType,
    spectrum: Spectrum,
    least: Least,
    scaled_up: Flag,
    near_fault: Annotated[Flag, Ref("seismic.near_fault")],
    load_direction: Text,
) -> Flag:
    """Whether a spectrum's drifts may need scaling, by a factor that cannot be found."""
    wanted = where(known(least), least > 0, surely(near_fault))
    lacking = wanted & ~scaled_up
    return (kind == "seismic") & spectrum & at(lacking, direction=load_direction)


@step("drift.to_modes", "response", clause="")
def to_modes(
    spectrum: Spectrum,
    purpose: Purpose,
    modal: Annotated[Force, Ref("seismic.modal_shear")],
    applied: Applied,
    case_scale: Number,
    along: CaseDirection,
    direction: Text,
) -> Number:
    """The base shear of the modes, over that of a spectrum for drift which has less."""
    short = modal / (applied * case_scale)
    own = spectrum & meant_for(purpose, "drift") & (along.otherwise(direction) == direction)
    return where(own & surely(short > 1.1), short, 1)


_UNSCALED = (
    "cases.base_shear of {case}, and the levels' weights: here a spectrum's drifts are scaled up"
    " to a least base shear"
)


@caveat("drift.seismic_story", "drift.seismic_p_delta", "drift.seismic_total")
def spectrum_unscaled(
    rule: Limit, unscaled: Flag, to_modes: Number, spectrum: Spectrum, least: Least, case: Text
) -> Limit:
    """A pass does not stand on a spectrum whose base shear is unknown, or under its modes'."""
    light = not_checked(
        "the modes give {x} times the base shear of {case}, and that would fail this drift;"
        " check the case's spectrum and its scale",
        x=to_modes,
        case=case,
    )
    unsited = spectrum & ~known(least) & ~unscaled
    rule = rule.omits("seismic.S1 and the weights, which tell whether to scale a spectrum", unsited)
    return rule.unless(unscaled & rule.passes, missing(_UNSCALED, case=case)).unless(
        rule.passes & (to_modes * rule.demand > rule.limit), light
    )
