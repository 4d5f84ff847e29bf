"""The modes of the analysis: the mass that takes part, and the base shear that they give."""

from checker.plugin import *

from ..shared import CaseDirection, CaseType, Purpose, Spectrum, meant_for
from .coefficient import HasSpectrum
from .drift_forces import past_TL

Period = Annotated[Time, Ref("modes.period")]
HasModes = Annotated[Flag, Ref("modes")]
_SHARE = "write a share of the total mass, such as 0.81 or 81%"

INPUTS = [
    InputTable("modes", "mode", "The modes of the analysis", unique=("mode",), most_rows=10_000),
    Input("modes.mode", Number, "The mode's number", required=True, minimum=1),
    Input("modes.period", Time, "Its period", required=True, above="0 s", aliases=("T",)),
    *(
        Input(
            f"modes.mass_{axis}",
            Ratio,
            f"The share of the total mass that it moves along {axis}",
            minimum=0,
            maximum=1,
            hint=_SHARE,
        )
        for axis in "xy"
    ),
]


def _within_the_whole(axis: str) -> object:
    shares = Ref(f"modes.mass_{axis}")

    @validation(f"modes.mass_{axis}")
    def at_most_all(share: Annotated[Ratio, shares]) -> Require:
        together = total(share.otherwise(0), "mode")
        text = "the shares add to {x}, which is over 1; give each mode's own, not a running sum"
        return Require(together <= 1.02, text, x=together)

    return at_most_all


@validation("modes.mode")
def counted(mode: Annotated[Number, Ref("modes.mode")]) -> Require:
    return Require(mode == floor(mode), "must be a whole number; is this column the period?")


VALIDATIONS = [_within_the_whole(axis) for axis in "xy"]


@step("seismic.mode_share", ("direction", "mode"), clause="", symbol="mass share")
def mode_share(
    x: Annotated[Ratio, Ref("modes.mass_x")],
    y: Annotated[Ratio, Ref("modes.mass_y")],
    direction: Text,
) -> Number:
    """The share of the mass that a mode moves in a direction. A blank is none."""
    own = where(direction == "x", x, y)
    lacking = missing("modes.mass_{along}", along=direction)
    return own.otherwise(0).unless(count(given(own), "mode") == 0, lacking)


@step("seismic.by_spectrum", "direction", clause="")
def by_spectrum(acts: Flag, spectrum: Spectrum) -> Flag:
    """Whether a spectrum case acts in this direction."""
    return count(acts & spectrum, "case") > 0


def _modes_matter(modes: HasModes, by_spectrum: Flag) -> Flag:
    return modes | by_spectrum


@check(
    "seismic.modal_mass",
    "direction",
    only=_modes_matter,
    label="Mass participation of the modes",
    sides=("required", "provided"),
)
def modal_mass(mode_share: Number) -> Limit:
    """The modes of the analysis move at least 90% of the mass."""
    return Limit(demand=term(0.90), limit=total(mode_share, "mode"))


@caveat("seismic.modal_mass")
def modes_unused(rule: Limit, modes: HasModes, by_spectrum: Flag, kind: CaseType) -> Limit:
    """A spectrum may have no modes, and static forces need none."""
    static = ~by_spectrum & (count(kind == "seismic", "case") > 0)
    return (
        rule.note("add modes until they move 90% of the mass", when=~rule.passes)
        .unless(static, not_applicable("no spectrum case acts in this direction"))
        .unless(~modes, not_audited("modes, with mass_x and mass_y"))
    )


@step("seismic.modal_shear", "direction", clause="", symbol="Vt", label="Base shear of the modes")
def modal_shear(
    mode_share: Number,
    Tn: Period,
    SDS: Acceleration,
    SD1: Acceleration,
    TL: Time,
    W: Force,
    R: Number,
    Ie: Number,
    modes: HasModes,
    spectrum: HasSpectrum,
    site_study: Flag,
) -> Force:
    """Base shear of the modes under the two-period spectrum, by the root of the sum of squares.

    Any permitted way of combining them gives at least this much.
    """
    rising = SDS * (0.4 + 0.6 * (Tn / s) / (0.2 * SD1 / SDS))
    Sa = let("Sa", minimum(rising, SDS, SD1 / (Tn / s) / past_TL(Tn, TL)))
    Vt = sqrt(total((Sa * mode_share) ** 2, "mode")) * W / (R / Ie)
    return where(modes & ~spectrum & ~site_study, Vt, missing("modes, and a two-period spectrum"))


@plausibility("cases.base_shear")
def drift_spectrum_has_its_modes_shear(
    applied: Annotated[Force, Ref("loads.applied")],
    modal_shear: Annotated[Force, Ref("seismic.modal_shear")],
    spectrum: Spectrum,
    purpose: Purpose,
    along: CaseDirection,
    direction: Annotated[Text, Ref("direction")],
    case: Text,
) -> Require:
    own = spectrum & meant_for(purpose, "drift") & (along.otherwise(direction) == direction)
    text = "is {V} in {case}, but the modes give {Vt}; check the case's spectrum and its scale"
    return Require(
        ~own | (1.1 * applied >= modal_shear), text, V=applied, Vt=modal_shear, case=case
    )


@plausibility("seismic.period")
def period_is_the_main_modes(
    period: Time, modes: HasModes, Tn: Period, mode_share: Number, direction: Text
) -> Require:
    main = largest(mode_share, "mode", take=Tn)
    return Require(
        ~modes | (period <= 1.05 * main),
        "is {period} along {direction}, but the mode that moves most mass that way has {main};"
        " a longer period lowers the forces",
        period=period,
        direction=direction,
        main=main,
    )
