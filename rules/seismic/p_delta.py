"""The stability coefficient of each story, and its limit."""

from checker.plugin import *

from ..shared import (
    EXEMPT,
    POSSIBLE_LIVE,
    Amplification,
    CaseTheta,
    CaseType,
    Category,
    SecondOrder,
    StoryLoad,
    StoryShear,
)

Beta = Annotated[Number, Ref("seismic.beta")]


def _governing(theta: Term, case: Term, category: Term) -> Term:
    named = theta.note("θ is found under case {case}", case=case)
    worst = largest(named, "response", by="direction", empty=absent())
    return worst.unless(category == "A", not_applicable(EXEMPT))


@provision("seismic.theta", ("direction", "level"), label="Stability coefficient")
def theta(case_theta: CaseTheta, case: Text, category: Category) -> Number:
    """Stability coefficient of a story."""
    return _governing(case_theta, case, category)


@provision("seismic.theta", ("direction", "level"), variant="first_order")
def first_order_theta(
    case_theta: CaseTheta, second_order: SecondOrder, case: Text, category: Category
) -> Number:
    """Stability coefficient of a story, less any P-delta effect that the analysis included."""
    return _governing(
        where(second_order, case_theta / (1 + case_theta), case_theta), case, category
    )


@step("seismic.theta_max", "direction", symbol="θmax")
def largest_theta(beta: Beta, Cd: Amplification) -> Number:
    """Largest stability coefficient allowed."""
    return minimum(0.5 / (beta * Cd), 0.25)


@step("seismic.theta_max", "direction", variant="bounded")
def largest_theta_bounded(
    beta: Beta, Cd: Amplification, Omega0: Annotated[Number, Ref("seismic.Omega0")]
) -> Number:
    """Largest stability coefficient allowed."""
    used = let("beta_used", where(beta < 1, clip(beta, 1.25 / Omega0, 1), beta))
    return clip(0.5 / (used * Cd), 0.10, 0.25)


@step("seismic.podium_theta_max", "direction", clause="", symbol="θmax")
def largest_theta_of_podium(beta: Beta, podium_Cd: Number) -> Number:
    """Largest stability coefficient allowed in the podium."""
    theta_max: Term = largest_theta.function(beta, podium_Cd)
    return theta_max


@step("seismic.podium_theta_max", "direction", variant="bounded")
def largest_theta_of_podium_bounded(beta: Beta, podium_Cd: Number, podium_Omega0: Number) -> Number:
    """Largest stability coefficient allowed in the podium."""
    theta_max: Term = largest_theta_bounded.function(beta, podium_Cd, podium_Omega0)
    return theta_max


def _has_drifts(kind: CaseType) -> Flag:
    return count(kind == "seismic", "response", by="direction") > 0


@check(
    "seismic.p_delta",
    ("direction", "level"),
    needs="drifts under a seismic case",
    only=_has_drifts,
    label="P-delta stability coefficient",
    sides=("θ", "θmax"),
)
def p_delta(theta: Number, theta_max: Number, in_podium: Flag, podium_theta_max: Number) -> Limit:
    """The stability coefficient is within its limit."""
    return Limit(demand=theta, limit=where(in_podium, podium_theta_max, theta_max))


@caveat("seismic.p_delta")
def gravity_load_unknown(
    rule: Limit,
    P: StoryLoad,
    Vx: StoryShear,
    unstated: Annotated[Force, Ref("stability.without_live")],
) -> Limit:
    """The live load, or the weight itself, may not be given."""
    theta, theta_max = rule.demand, rule.limit
    spare = P * (theta_max / theta - 1)
    doubtful = rule.passes & (spare < POSSIBLE_LIVE * unstated)
    sheared = count(known(Vx), "response", by="direction") > 0
    return (
        rule.note("Px is the weight and the live load at and above the story", when=unstated == 0)
        .note("Px lacks live load, since levels.live_load is not given; add it", when=unstated > 0)
        .note("a live load of {spare} would fail this story", when=doubtful, spare=spare)
        .omits("levels.live_load, which could fail a story that passes without it", when=doubtful)
        .note(
            "θ is over 0.10, so include P-delta effects in the member forces too", when=theta > 0.10
        )
        .unless(
            ~known(P) | ~sheared | ~known(theta_max),
            not_audited("levels.weight, and all that the seismic story shears need"),
        )
    )
