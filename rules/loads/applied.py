"""Whether the analysis applied the base shear that the code requires."""

from checker.plugin import *

from ..shared import (
    ActsAs,
    CaseDirection,
    CaseType,
    Category,
    Purpose,
    ScaledDrifts,
    SeismicShear,
    WindShear,
    meant_for,
    rounded_up,
    seismic_case,
    wind_case,
)

PER_CASE = ("case", "direction")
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


def _by_case(load: str) -> object:
    @caveat(f"loads.{load}_applied")
    def by_case(
        rule: Limit, kind: ActsAs, case_shear: Force, along: CaseDirection, direction: Direction
    ) -> Limit:
        """A row for each case that states its shear, and one entry for what none does."""
        elsewhere = where(known(along), along != direction, False)
        bare = count((kind == load) & ~elsewhere, "case") == 0
        return (
            rule.unless(elsewhere & (~bare | (kind == "none")), absent())
            .unless(~known(case_shear) | elsewhere, not_audited(_needs(load)))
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


@step("loads.wind_conversion", (), clause="", label="Conversion to the wind of this edition")
def wind_conversion(
    factor: Annotated[Number, Ref("wind.strength_factor", unamended=True)],
    factor_then: Annotated[Number, Ref("wind.strength_factor", beside="cases", unamended=True)],
) -> Number:
    """From the wind of the edition that the cases were written for to this edition's."""
    return (factor_then / factor).note(
        "the case is converted at strength level, from {then}W to {now}W",
        when=factor_then != factor,
        then=factor_then,
        now=factor,
    )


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
    V: WindShear,
    V_then: Annotated[Force, Ref("wind.base_shear", beside="cases")],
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
) -> Limit:
    """A rigid building may take G = 0.85 in place of the computed one."""
    lower = ~rule.passes & ~given(gust) & (G_rigid == G) & (0.85 / G * rule.demand <= rule.limit)
    return rule.note("G = 0.85 is permitted too, and would pass: state it as wind.gust", when=lower)


@step("loads.seismic_required", PER_CASE, symbol="Vrequired")
def seismic_required(
    V: SeismicShear,
    spectrum: Flag,
    spectrum_share: Number,
    category: Category,
    purpose: Purpose,
    for_drift: Force,
) -> Force:
    """Least base shear of a seismic case. A spectrum's results are scaled up to a share of V."""
    whole = where(spectrum & (category != "A"), cite(spectrum_share * V, "spectrum"), cite(V))
    return where(meant_for(purpose, "drift"), cite(for_drift), whole)


@step("loads.for_drift", PER_CASE, symbol="Vdrift")
def for_drift(
    Cs: Annotated[Number, Ref("seismic.Cs_drift")],
    Cs_fault: Annotated[Number, Ref("seismic.Cs_fault")],
    W: Annotated[Force, Ref("seismic.W")],
    spectrum: Flag,
    spectrum_share: Number,
) -> Force:
    """Least base shear of a case for drift only, which may use the computed period."""
    free = not_applicable("away from a fault, a spectrum's drifts need no scaling")
    modal = cite(spectrum_share * Cs_fault * W, "spectrum").unless(Cs_fault == 0, free)
    return where(spectrum, modal, Cs * W)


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


@plausibility("cases.base_shear")
def not_far_above(
    applied: Annotated[Force, Ref("loads.applied")],
    wind: WindShear,
    seismic: SeismicShear,
    kind: CaseType,
) -> Require:
    large = surely(
        kind.isin("wind", "seismic") & (applied > 5 * where(kind == "wind", wind, seismic))
    )
    over = count(large, "direction") > 0
    text = "is over five times what is required in {cases}; check its unit, and the case's scale"
    return Require(count(over, "case") == 0, text, cases=names(over, "case"))
