"""Whether the analysis applied the base shear that the code requires."""

from checker.plugin import *

from ..shared import (
    PER_CASE,
    ActsAs,
    ByEnvelope,
    CaseDirection,
    CaseType,
    CaseV,
    Category,
    ForPodium,
    InPodium,
    Portion,
    Purpose,
    ScaledDrifts,
    WindShear,
    meant_for,
    rounded_up,
    seismic_case,
    wind_case,
    wind_conversion,
)

Direction = Annotated[Text, Ref("direction")]
ShearX = Annotated[Force, Ref("cases.base_shear_x")]
ShearY = Annotated[Force, Ref("cases.base_shear_y")]
ScaledForces = Annotated[Flag, Ref("rebased.forces")]


@step("loads.case_shear", PER_CASE, clause="", symbol="Vcase")
def case_shear(base_shear: Force, x: ShearX, y: ShearY, direction: Direction) -> Force:
    """Base shear that a case states."""
    own = where(direction == "x", x, y)
    return where(given(own), own, base_shear)


@step(
    "loads.applied",
    PER_CASE,
    clause="",
    symbol="Vapplied",
    label="Base shear applied in the analysis",
)
def applied(
    case_shear: Force, base_shear: Force, load_factor: Number, along: CaseDirection
) -> Force:
    """Base shear that a case applied, without its sign or load factor."""
    aimless = given(base_shear) & ~known(along)
    return (abs(case_shear) / load_factor).unless(aimless, missing("cases.direction"))


def _needs(load: str) -> str:
    return f"base_shear on each {load} case, and a case in each direction"


def _stated(load: str, kind: Term, case_shear: Term) -> Term:
    return count(count((kind == load) & known(case_shear), "direction") > 0, "case") > 0


@step("loads.unscaled", PER_CASE, clause="")
def unscaled(kind: ActsAs, spectrum: Flag, case_shear: Force, V: CaseV) -> Flag:
    """Whether a spectrum for strength does not say its base shear. Few are enough unscaled."""
    return (kind == "seismic") & spectrum & ~known(case_shear) & known(V)


def _by_case(load: str) -> object:
    @caveat(f"loads.{load}_applied")
    def by_case(
        rule: Limit,
        kind: ActsAs,
        case_shear: Force,
        along: CaseDirection,
        direction: Direction,
        unscaled: Flag,
    ) -> Limit:
        """A row for each case that states its shear, and one entry for what none does."""
        elsewhere = where(known(along), along != direction, False)
        bare = count((kind == load) & ~elsewhere, "case") == 0
        return (
            rule.unless(elsewhere & (~bare | (kind == "none")), absent())
            .unless(
                unscaled, missing("cases.base_shear, since a spectrum is scaled up to the code's")
            )
            .unless((~known(case_shear) & ~unscaled) | elsewhere, not_audited(_needs(load)))
            .omits(f"base_shear on a {load} case for strength", bare)
        )

    return by_case


CAVEATS = [_by_case("wind"), _by_case("seismic")]


def _also_as_analysed(required: Term, required_then: Term, applied: Term, scaled: Term) -> Term:
    """Scaled results keep any shortfall that the analysis had under its own inputs."""
    binding = scaled & known(required_then) & (required_then > maximum(required, applied))
    then = required_then.note(
        "the case is held to the larger base shear that the analysis was made for, since "
        "its results are scaled down from that"
    )
    return where(binding, then, required)


@step("loads.wind_stated", (), clause="")
def wind_stated(kind: CaseType, case_shear: Force) -> Flag:
    """Whether a wind case states its base shear."""
    return _stated("wind", kind, case_shear)


@step("loads.seismic_stated", (), clause="")
def seismic_stated(kind: CaseType, case_shear: Force) -> Flag:
    """Whether a seismic case states its base shear."""
    return _stated("seismic", kind, case_shear)


CONVERSION = wind_conversion("loads.wind_conversion", "cases")


@step("loads.case_wind", PER_CASE, clause="")
def case_wind(
    V: WindShear,
    Vx: Annotated[Force, Ref("wind.story_shear")],
    portion: Portion,
    in_podium: InPodium,
) -> Force:
    """The wind's base shear on the portion that a case serves for."""
    upper = let("Vupper", largest(where(in_podium, absent(), cite(Vx)), "level"), Force)
    return where(portion == "upper", upper, cite(V))


@check(
    "loads.wind_applied",
    PER_CASE,
    needs=_needs("wind"),
    judges="loads.wind_stated",
    only=wind_case,
    label="Wind base shear applied in the analysis",
    sides=("required", "applied"),
)
def wind_applied(
    V: Annotated[Force, Ref("loads.case_wind")],
    V_then: Annotated[Force, Ref("loads.case_wind", beside="cases")],
    applied: Force,
    wind_conversion: Number,
    scaled: ScaledForces,
) -> Limit:
    """The analysis applied at least the required wind base shear."""
    converted = applied * wind_conversion
    required = _also_as_analysed(cite(V), V_then * wind_conversion, converted, scaled)
    return Limit(demand=required, limit=rounded_up(converted, required))


@caveat("loads.wind_applied")
def service_wind(rule: Limit, kind: ActsAs, along: CaseDirection, direction: Direction) -> Limit:
    """The code does not say which wind a project checks its drift under."""
    own = not_applicable("the case is for drift only, and the service wind is the project's choice")
    acts = along.otherwise(direction) == direction
    bare, drift_only = count((kind == "wind") & acts, "case") == 0, (kind == "none") & acts
    return rule.unless(drift_only & ~bare, own).unless(
        drift_only & bare, not_audited(_needs("wind"))
    )


@caveat("loads.wind_applied")
def simple_gust_factor(
    rule: Limit,
    G: Annotated[Number, Ref("wind.G")],
    G_rigid: Annotated[Number, Ref("wind.G_rigid")],
    gust: Annotated[Number, Ref("wind.gust")],
    envelope: ByEnvelope,
) -> Limit:
    """A rigid building may take G = 0.85 in place of the computed one."""
    lower = ~rule.passes & ~given(gust) & (G_rigid == G) & (0.85 / G * rule.demand <= rule.limit)
    return rule.note(
        "G = 0.85 is permitted too, and would pass: state it as wind.gust", when=lower & ~envelope
    )


@step("loads.seismic_required", PER_CASE, symbol="Vrequired")
def seismic_required(
    V: CaseV,
    spectrum: Flag,
    spectrum_share: Number,
    category: Category,
    purpose: Purpose,
    for_drift: Force,
) -> Force:
    """Least base shear of a seismic case. A spectrum's results are scaled up to a share of V."""
    whole = where(spectrum & (category != "A"), cite(spectrum_share * V, "spectrum"), cite(V))
    return where(meant_for(purpose, "drift"), cite(for_drift), whole)


@step("loads.least_for_drift", PER_CASE, symbol="Vleast")
def least_for_drift(
    V: CaseV,
    Cs_fault: Annotated[Number, Ref("seismic.Cs_fault")],
    W: Annotated[Force, Ref("seismic.W")],
    spectrum_share: Number,
    spectrum_drifts: Text,
    near_fault: Annotated[Flag, Ref("seismic.near_fault")],
    for_podium: ForPodium,
    R: Annotated[Number, Ref("seismic.R")],
    podium_R: Annotated[Number, Ref("seismic.podium_R")],
    category: Category,
) -> Force:
    """The base shear that a spectrum's drifts are scaled up to, if the edition sets one."""
    Cs = where(for_podium, Cs_fault * R / podium_R, Cs_fault)
    return choose(
        ((spectrum_drifts == "never") | (category == "A"), 0),
        (spectrum_drifts == "always", spectrum_share * V),
        (~near_fault, 0),
        otherwise=spectrum_share * Cs * W,
    )


@step("loads.for_drift", PER_CASE, symbol="Vdrift")
def for_drift(
    Cs: Annotated[Number, Ref("seismic.Cs_drift")],
    W: Annotated[Force, Ref("seismic.W")],
    V: CaseV,
    for_podium: ForPodium,
    spectrum: Flag,
    least: Annotated[Force, Ref("loads.least_for_drift")],
) -> Force:
    """Least base shear of a static case for drift only, which may use the computed period."""
    free = not_applicable("the case is for drift only, and here a spectrum's drifts are not scaled")
    scaled = not_applicable(
        "the case is for drift only; its drifts are scaled up to a base shear of {V} where it has"
        " less",
        V=least,
    )
    modal = where(least > 0, cite(least, "spectrum").unless(True, scaled), free)
    return where(spectrum, modal, where(for_podium, V, Cs * W))


@check(
    "loads.seismic_applied",
    PER_CASE,
    needs=_needs("seismic"),
    judges="loads.seismic_stated",
    only=seismic_case,
    label="Seismic base shear applied in the analysis",
    sides=("required", "applied"),
)
def seismic_applied(
    V: Annotated[Force, Ref("loads.seismic_required")],
    V_then: Annotated[Force, Ref("loads.seismic_required", beside="cases")],
    applied: Force,
    scaled_forces: ScaledForces,
    scaled_drifts: ScaledDrifts,
) -> Limit:
    """The analysis applied at least the required seismic base shear."""
    required = _also_as_analysed(cite(V), V_then, applied, scaled_forces | scaled_drifts)
    return Limit(demand=required, limit=rounded_up(applied, required))


@caveat("loads.seismic_applied")
def factor_needed(rule: Limit, case: Text) -> Limit:
    """A case that falls short is scaled up."""
    factor = -floor(-1000 * rule.demand / rule.limit) / 1000
    text = "the results of {case} must be multiplied by {x}"
    return rule.note(text, ~rule.passes & (rule.limit > 0), case=case, x=factor)


@plausibility("cases.base_shear")
def not_far_above(
    applied: Annotated[Force, Ref("loads.applied")],
    wind: WindShear,
    seismic: CaseV,
    kind: CaseType,
    along: CaseDirection,
    direction: Direction,
) -> Require:
    large = surely(
        kind.isin("wind", "seismic") & (applied > 5 * where(kind == "wind", wind, seismic))
    )
    over = count(large & (along.otherwise(direction) == direction), "direction") > 0
    text = "is over five times what is required in {cases}; check its unit, and the case's scale"
    return Require(count(over, "case") == 0, text, cases=names(over, "case"))
