"""A second system in one direction, and the system of a podium: their factors and limits."""

from checker.plugin import *

from ..shared import EVERY_SYSTEM, HasPodium, Part
from . import ExtremeTorsion
from .coefficient import Stories
from .podium import OwnR, Row, RowName, on_a_podium
from .system_limits import (
    UNCHECKED_EXCEPTION,
    excepted_height,
    height_limit,
    outside_its_range,
    tabulated,
)
from .system_names import DUAL, SYSTEMS, WALL_FRAME
from .systems import Second, in_the_table

PARTS = FixedAxis("seismic_system", ("main", "beside", "below"))
INPUTS = [
    Input(
        "seismic.second_system",
        Text,
        "Another system that resists in the same direction and stories. A dual system goes under"
        " system",
        per="direction",
        choices=[name for name in SYSTEMS if name not in (*DUAL, *WALL_FRAME)],
    )
]


@step("seismic.podium_system", "direction", clause="")
def podium_system(row: Row, name: RowName, systems: Table) -> Text:
    """The podium's row of the table."""
    return in_the_table(name.otherwise(row), systems)


@step("seismic.podium_frames", "direction", clause="")
def podium_frames(podium_system: Text, systems: Table) -> Flag:
    """Whether the podium is of moment frames alone, as one given by its factors may be."""
    return ~given(podium_system) | systems.flag(podium_system, "moment_frame")


@step("seismic.every_system", EVERY_SYSTEM, clause="")
def every_system(
    system: Text, second: Second, podium: HasPodium, podium_system: Text, part: Part, systems: Table
) -> Text:
    """Each system that the building has."""
    return choose(
        (part == "main", system),
        (part == "beside", where(given(second), in_the_table(second, systems), absent())),
        otherwise=where(podium, podium_system, absent()),
    )


def _listed(symbol: str) -> object:
    own = Ref(f"seismic.podium.system.{symbol}")

    def listed(
        stated: Annotated[Number, own], R: OwnR, every_system: Text, part: Part, systems: Table
    ) -> Number:
        by_factors = (part == "below") & (given(stated) | (given(R) & ~given(every_system)))
        return where(by_factors, stated, systems[every_system, symbol])

    listed.__doc__ = f"{symbol} of a second system or a podium's, as if it stood alone."
    return step(f"seismic.own_{symbol}", EVERY_SYSTEM, clause="")(listed)


LISTED = [_listed(symbol) for symbol in ("R", "Cd", "Omega0")]


@step("seismic.combines", EVERY_SYSTEM, clause="")
def combines(second: Second, podium: HasPodium, part: Part, vertical_rule: Text) -> Flag:
    """Whether this other system may set R for the whole direction."""
    below = podium & (part == "below") & (vertical_rule == "least")
    return (given(second) & (part == "beside")) | below


@step("seismic.combined", "direction", clause="")
def combined(second: Second, podium: HasPodium, vertical_rule: Text) -> Flag:
    """Whether another system may set R in this direction."""
    return given(second) | (podium & (vertical_rule == "least"))


def _of_least_R(symbol: str) -> object:
    own = Ref(f"seismic.own_{symbol}")

    def other(x: Annotated[Number, own], own_R: Number, combines: Flag) -> Number:
        return smallest(where(combines, own_R, absent()), "seismic_system", take=x)

    other.__doc__ = f"{symbol} of the other system with the least R."
    return step(f"seismic.other_{symbol}", "direction", symbol=f"{symbol},other")(other)


OTHERS = [_of_least_R(symbol) for symbol in ("R", "Cd", "Omega0")]


@provision(
    "seismic.podium_R",
    "direction",
    only=on_a_podium,
    symbol="Rlower",
    label="Response modification coefficient of the podium",
)
def podium_R(own_R: Number, R: Number, in_stages: Flag) -> Number:
    """R of the podium. In one structure, it is no more than that of the system above."""
    own = let("R_table", at(own_R, seismic_system="below"))
    return where(in_stages, cite(own, "two_stage"), minimum(own, R))


def _of_podium(name: str, symbol: str, words: str) -> object:
    own_, upper_ = Ref(f"seismic.own_{name}"), Ref(f"seismic.{name}")

    def factor(
        listed: Annotated[Number, own_],
        upper: Annotated[Number, upper_],
        own_R: Number,
        R: Number,
        in_stages: Flag,
        vertical_rule: Text,
    ) -> Number:
        own, lower_R = at(listed, seismic_system="below"), at(own_R, seismic_system="below")
        return choose(
            (in_stages, cite(own, "two_stage")),
            ((vertical_rule != "by_portion") | (lower_R == R), maximum(own, upper)),
            (lower_R < R, own),
            otherwise=upper,
        )

    factor.__doc__ = f"{words} of the podium."
    id, label = f"seismic.podium_{name}", f"{words} of the podium"
    return provision(id, "direction", only=on_a_podium, symbol=f"{symbol},lower", label=label)(
        factor
    )


OF_PODIUM = [
    _of_podium("Cd", "Cd", "Deflection amplification factor"),
    _of_podium("Omega0", "Ω0", "Overstrength factor"),
]


@step("seismic.limited_height", EVERY_SYSTEM, clause="", symbol="hn")
def limited_height(h: Length, podium_height: Length, in_stages: Flag, part: Part) -> Length:
    """The height that a system's limit applies to."""
    return where(in_stages & (part == "below"), podium_height, h)


@step("seismic.other_allowed", EVERY_SYSTEM, clause="", label="Permitted at this height")
def other_allowed(
    every_system: Text,
    category: Text,
    limited_height: Length,
    stories: Number,
    all_stories: Stories,
    part: Part,
    extreme_torsion: ExtremeTorsion,
    height_exception: Flag,
    systems: Table,
    height_exceptions: Table,
) -> Flag:
    """Whether the table, or an exception that the model declares, allows the system.

    A podium carries the stories above it, so it is never a building of one story.
    """
    stories = where(part == "below", all_stories, stories)
    excepted = excepted_height.function(
        every_system, category, stories, extreme_torsion, systems, height_exceptions
    )
    outside = outside_its_range(systems, every_system, limited_height, stories)
    listed = tabulated.function(every_system, category, limited_height, systems)
    allowed: Term = ~outside & (listed | (height_exception & (limited_height <= excepted)))
    return allowed


def _another(second: Second, podium: HasPodium, part: Part) -> Flag:
    return (given(second) & (part == "beside")) | (podium & (part == "below"))


@check(
    "seismic.combined_permitted", EVERY_SYSTEM, only=_another, label="Limits on a combined system"
)
def combined_permitted(
    every_system: Text,
    category: Text,
    other_allowed: Flag,
    own_R: Number,
    own_Cd: Number,
    own_Omega0: Number,
    systems: Table,
) -> Require:
    """Each system of a combination is permitted in this design category, at this height."""
    R, Cd, Omega0 = (systems[every_system, name] for name in ("R", "Cd", "Omega0"))
    as_listed = (own_R <= R) & (own_Cd >= Cd) & (own_Omega0 >= Omega0)
    return Require(
        other_allowed & as_listed,
        "the system {system} is not permitted in category {category} {how}; in a combination,"
        " the stricter of the two systems' limits governs",
        system=every_system,
        category=category,
        how=where(as_listed, "at this height", "with these factors in place of the table's"),
    )


@caveat("seismic.combined_permitted")
def combined_heights(
    rule: Require,
    every_system: Text,
    category: Text,
    limited_height: Length,
    R: OwnR,
    part: Part,
    systems: Table,
) -> Require:
    """The table's height. Only a named system has one, and only beyond category A."""
    limit = height_limit(systems, every_system, category)
    unnamed = not_audited("seismic.podium.system by name: factors alone have no height limit")
    text = "the height is {h}, and the table allows {limit} for {system}"
    return (
        rule.note(text, known(limit), h=limited_height, limit=limit, system=every_system)
        .unless((part == "below") & given(R) & ~given(every_system), unnamed)
        .unless(surely(category == "A"), not_applicable("category A has no limits on the system"))
    )


@caveat("seismic.combined_permitted")
def by_exception(
    rule: Require, every_system: Text, category: Text, limited_height: Length, systems: Table
) -> Require:
    """A pass beyond the table rests on the conditions of an exception."""
    listed = tabulated.function(every_system, category, limited_height, systems)
    return rule.omits(UNCHECKED_EXCEPTION, surely(rule.passes & ~listed))
