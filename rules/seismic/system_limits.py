"""Where, and to what height, a system is permitted."""

from checker.plugin import *

from ..seismic import ExtremeTorsion
from ..shared import under_earthquake
from .systems import StatedR

UNCHECKED_EXCEPTION = "a check of the conditions that seismic.height_exception declares met"

INPUTS = [
    Input(
        "seismic.height_exception",
        Flag,
        "The conditions of the code's exception to the system's height limit are met",
        per="direction",
        default=False,
        obvious=True,
    )
]


@step("seismic.excepted_height", "direction")
def excepted_height(
    system: Text,
    category: Text,
    stories: Number,
    extreme_torsion: ExtremeTorsion,
    systems: Table,
    height_exceptions: Table,
) -> Length:
    """Height that the code allows the system on further conditions; zero where it has none."""
    kind = systems.text(system, "exception")
    height = height_exceptions[kind, where(stories == 1, "one_story", "more"), category]
    return where(known(height) & ~((kind == "tall") & extreme_torsion), height * ft, 0)


def height_limit(systems: Term, system: Term, category: Term) -> Term:
    return systems[system, category] * ft


def outside_its_range(systems: Term, system: Term, h: Term, stories: Term) -> Term:
    """Some systems have a least height, or a greatest number of stories."""
    least, most = systems[system, "least_height"] * ft, systems[system, "most_stories"]
    return (known(least) & (h < least)) | (known(most) & (stories > most))


@step("seismic.tabulated", "direction", clause="")
def tabulated(system: Text, category: Text, h: Length, systems: Table) -> Flag:
    """Whether the table allows the system in this category, at this height."""
    limit = height_limit(systems, system, category)
    return where(known(limit), h <= limit, systems.text(system, category) == "NL")


@step("seismic.system_fault", "direction", clause="")
def system_fault(
    system: Text,
    category: Text,
    h: Length,
    stories: Number,
    R: Number,
    Cd: Number,
    Omega0: Number,
    least_Omega0: Number,
    systems: Table,
    tabulated: Flag,
    height_exception: Flag,
    excepted_height: Length,
    other_governs: Flag,
) -> Text:
    """How the system goes beyond what the table and its exceptions allow."""
    own_factors = (systems[system, "R"] >= R) & (other_governs | (Cd >= systems[system, "Cd"]))
    out_of_scope = outside_its_range(systems, system, h, stories)
    excepted = height_exception & ~tabulated & (h <= excepted_height)
    return choose(
        (
            surely(~other_governs & (Omega0 < least_Omega0)),
            "with a smaller Omega0 than the table's",
        ),
        (own_factors & ~out_of_scope & (tabulated | excepted), "none"),
        (~own_factors, "with a larger R or a smaller Cd than the table's"),
        (known(height_limit(systems, system, category)) | out_of_scope, "at this height"),
        otherwise="at any height",
    )


@check(
    "seismic.system_permitted",
    "direction",
    only=under_earthquake,
    label="Limits on the seismic system",
)
def system_permitted(system: Text, category: Text, system_fault: Text) -> Require:
    """The system is permitted in this design category, at this height."""
    text = (
        "the system {system} is not permitted in category {category} {how}; choose one "
        "that the table allows"
    )
    return Require(system_fault == "none", text, system=system, category=category, how=system_fault)


@caveat("seismic.system_permitted")
def heights(
    rule: Require,
    system: Text,
    category: Text,
    h: Length,
    systems: Table,
    tabulated: Flag,
    excepted_height: Length,
) -> Require:
    """The table's height, and an exception whose conditions are not checked."""
    limit = height_limit(systems, system, category)
    return rule.note(
        "the height is {h}, and the table allows {limit}", known(limit), h=h, limit=limit
    ).note(
        "an exception allows {height} on conditions that are not checked here; "
        "seismic.height_exception declares them met",
        when=~tabulated & (h <= excepted_height),
        height=excepted_height,
    )


@caveat("seismic.system_permitted")
def no_named_system(
    rule: Require,
    system: Text,
    category: Text,
    stated_R: StatedR,
    has_system: Flag,
    forces_sought: Flag,
) -> Require:
    """Only a named system has limits, and only beyond category A."""
    exempt = known(category) & (category == "A")
    return (
        rule.unless(
            known(category) & ~exempt & given(stated_R) & ~given(system),
            not_audited("seismic.system by name: factors alone have no height limit"),
        )
        .unless(~has_system & ~forces_sought & ~exempt, not_audited("seismic.system"))
        .unless(exempt, not_applicable("category A has no limits on the system"))
    )
