"""The forces in a podium: its own, and those that the upper portion hands down."""

from checker.plugin import *

from ..shared import HasPodium, above_base, each_way
from . import ExtremeTorsion
from .coefficient import HasSpectrum
from .drift_forces import past_TL
from .podium import OwnRho, on_a_podium
from .redundancy import ExtremeAlong


def _own_rho(
    stated: Term, rho: Term, category: Term, largest_rho: Term, in_stages: Term, torsion: Term
) -> Term:
    severe = category >= "D"
    text = "seismic.podium.rho is not given, so it is taken as {rho}, the edition's largest"
    default = where(severe, largest_rho.assume(text, rho=largest_rho), 1.0)
    extreme = "seismic.podium.rho is raised to {rho} for extreme torsional irregularity"
    own = choose(
        (~given(stated), default),
        (severe & (stated > 1), largest_rho),
        (severe & torsion, largest_rho.note(extreme, rho=largest_rho)),
        otherwise=stated,
    )
    return where(in_stages, cite(own, "two_stage"), maximum(rho, stated.otherwise(1)))


@provision(
    "seismic.podium_rho",
    "direction",
    only=on_a_podium,
    symbol="ρlower",
    label="Redundancy factor of the podium",
)
def podium_rho(
    stated: OwnRho,
    rho: Number,
    category: Text,
    largest_rho: Number,
    in_stages: Flag,
    extreme_torsion: ExtremeTorsion,
) -> Number:
    """Redundancy factor of the podium. Only in two stages may it be less than the upper one."""
    return _own_rho(stated, rho, category, largest_rho, in_stages, extreme_torsion)


@provision("seismic.podium_rho", "direction", variant="torsion_both_ways", only=on_a_podium)
def podium_rho_with_torsion_both_ways(
    stated: OwnRho,
    rho: Number,
    category: Text,
    largest_rho: Number,
    in_stages: Flag,
    extreme_along: ExtremeAlong,
) -> Number:
    """Redundancy factor of the podium. Only in two stages may it be less than the upper one."""
    return _own_rho(stated, rho, category, largest_rho, in_stages, each_way(extreme_along))


@provision(
    "seismic.amplification",
    "direction",
    only=on_a_podium,
    symbol="amplification",
    label="Factor on the upper portion's reactions",
)
def amplification(
    R: Number, rho: Number, podium_R: Number, podium_rho: Number, in_stages: Flag, category: Text
) -> Number:
    """Factor on the forces that the upper portion hands down to the podium."""
    staged = cite(maximum((R / rho) / (podium_R / podium_rho), 1), "two_stage")
    return choose((category == "A", 1), (in_stages, staged), otherwise=R / podium_R)


@step("seismic.podium_T", "direction", symbol="Tlower", label="Period of the podium")
def podium_period(
    podium_system: Text, podium_height: Length, systems: Table, period_table: Table
) -> Time:
    """Approximate period of the podium as a structure of its own."""
    kind = where(given(podium_system), systems.text(podium_system, "period"), "other")
    Ct, x = let("Ct", period_table[kind, "Ct"]), let("x", period_table[kind, "exponent"])
    return Ct * (podium_height / ft) ** x * s


@step("seismic.staged_Cs", "direction", clause="", symbol="Cs,lower")
def coefficient_in_stages(
    SDS: Acceleration,
    Ie: Number,
    R: Number,
    T: Time,
    TL: Time,
    Cs_max: Number,
    Cs_fault: Number,
    podium_R: Number,
    podium_T: Time,
    SDS_alone: Flag,
) -> Number:
    """Cs of the podium alone. The upper portion's bounds are carried to its R and its period."""
    plateau = SDS / (podium_R / Ie)
    cap = let("Cs,max,lower", Cs_max * (R / podium_R) * (T / podium_T) * past_TL(T, TL))
    least = let("Cs,min,lower", maximum(0.044 * SDS * Ie, 0.01, Cs_fault * R / podium_R))
    return maximum(where(SDS_alone, plateau, minimum(plateau, cap)), least)


@provision(
    "seismic.podium_Cs",
    "direction",
    only=on_a_podium,
    symbol="Cs,lower",
    label="Seismic response coefficient of the podium",
)
def podium_coefficient(
    Cs: Number,
    Cs_basic: Number,
    Cs_max: Number,
    Cs_fault: Number,
    staged_Cs: Number,
    amplification: Number,
    in_stages: Flag,
    category: Text,
    SDS_alone: Flag,
    spectrum: HasSpectrum,
) -> Number:
    """Cs of the podium. In one structure, it is that of the whole with the podium's R."""
    by_R = where(SDS_alone | spectrum, Cs, maximum(minimum(Cs_basic, Cs_max), Cs_fault))
    return choose(
        (category == "A", Cs),
        (in_stages, cite(staged_Cs, "two_stage")),
        otherwise=maximum(amplification * by_R, Cs),
    )


@step("seismic.podium_W", (), clause="", symbol="Wlower")
def podium_weight(level_weight: Force, in_podium: Flag) -> Force:
    """Seismic weight of the podium."""
    return total(where(in_podium, level_weight, absent()), "level")


@provision(
    "seismic.reaction",
    "direction",
    only=on_a_podium,
    symbol="Vreaction",
    label="Amplified reaction on the podium",
)
def reaction(
    amplification: Number, base_shear: Force, force: Force, in_podium: Flag, in_stages: Flag
) -> Force:
    """The upper portion's shear, as the podium takes it."""
    above = let("Vupper", total(where(in_podium, absent(), force), "level"), Force)
    return where(in_stages, cite(amplification * base_shear, "two_stage"), amplification * above)


@step("seismic.own_shear", ("direction", "level"), clause="", only=above_base, symbol="ΣFi")
def own_shear(force: Force, in_podium: Flag) -> Force:
    """Shear in a story of the podium from the podium's own levels."""
    return total_onward(where(in_podium, force, absent()), "level")


@provision(
    "seismic.podium_shear",
    "direction",
    only=on_a_podium,
    summary=True,
    symbol="Vbase",
    label="Seismic shear at the base of the podium",
)
def podium_shear(reaction: Force, force: Force, in_podium: Flag, in_stages: Flag) -> Force:
    """Seismic shear at the base of the podium."""
    V = reaction + let("Vlower", total(where(in_podium, force, absent()), "level"), Force)
    return where(in_stages, cite(V, "two_stage"), V)


@step("seismic.foundation_shear", "direction", clause="")
def foundation_shear(podium: HasPodium, podium_shear: Force, base_shear: Force) -> Force:
    """Seismic shear at the base of the whole building."""
    return where(podium, podium_shear, base_shear)


@step("seismic.handed_down", ("direction", "level"), clause="", only=above_base)
def handed_down(force: Force, amplification: Number, podium: HasPodium, in_podium: Flag) -> Force:
    """A level's force, as the podium and the foundation take it."""
    return where(podium & ~in_podium, amplification * force, force)


@step("seismic.blended_rho", "direction", clause="", symbol="ρ")
def blended_rho(
    rho: Number,
    podium_rho: Number,
    reaction: Force,
    own_shear: Force,
    in_podium: Flag,
    in_stages: Flag,
) -> Number:
    """Redundancy factor on the podium's whole shear, in the story where it is largest."""
    by_story = (rho * reaction + podium_rho * own_shear) / (reaction + own_shear)
    blended = largest(where(in_podium, by_story, absent()), "level")
    text = (
        "in the podium, the reaction keeps the upper portion's ρ of {upper} and the podium's own"
        " force takes {lower}, which comes to {rho} on the two together"
    )
    noted = blended.note(text, upper=rho, lower=podium_rho, rho=blended)
    return where(in_stages & (podium_rho != rho), noted, podium_rho)


def _of_story(name: str, lower_name: str) -> object:
    above, below = Ref(f"seismic.{name}"), Ref(f"seismic.{lower_name}")

    def of_story(
        upper: Annotated[Number, above], lower: Annotated[Number, below], in_podium: Flag
    ) -> Number:
        return where(in_podium, lower, upper)

    of_story.__doc__ = f"{name} of the story below a level."
    return step(f"seismic.story_{name}", ("direction", "level"), clause="")(of_story)


def _of_case(name: str, lower_name: str) -> object:
    above, below = Ref(f"seismic.{name}"), Ref(f"seismic.{lower_name}")

    def of_case(
        upper: Annotated[Number, above],
        lower: Annotated[Number, below],
        for_podium: Flag,
        portion: Text,
    ) -> Number:
        return where(for_podium, where(portion == "lower", lower, maximum(upper, lower)), upper)

    of_case.__doc__ = f"{name} of the portion that a case serves for; for both, the larger."
    return step(f"seismic.case_{name}", ("case", "direction"), clause="")(of_case)


BY_PORTION = [
    _of_story("rho", "blended_rho"),
    _of_story("Omega0", "podium_Omega0"),
    _of_case("rho", "blended_rho"),
    _of_case("Omega0", "podium_Omega0"),
    _of_case("Cd", "podium_Cd"),
]


@step("seismic.case_V", ("case", "direction"), clause="")
def shear_of_case(for_podium: Flag, podium_shear: Force, base_shear: Force) -> Force:
    """The code's base shear for the portion that a case serves for."""
    return where(for_podium, cite(podium_shear), cite(base_shear))
