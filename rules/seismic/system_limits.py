"""Where, and to what height, a system is permitted."""

from checker.plugin import (
    Flag,
    Input,
    Length,
    Number,
    Require,
    Table,
    Text,
    absent,
    check,
    choose,
    ft,
    given,
    known,
    let,
    not_applicable,
    not_audited,
    step,
    where,
)

from ..seismic import ExtremeTorsion
from ..shared import HasSeismic
from .systems import StatedR

INPUTS = [
    Input(
        "seismic.height_exception",
        Flag,
        "The conditions of the code's exception to the system's height limit are met",
        per="direction",
        default=False,
        obvious=True,
    ),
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


@check("seismic.system_permitted", "direction")
def system_permitted(
    system: Text,
    category: Text,
    h: Length,
    stories: Number,
    R: Number,
    Cd: Number,
    systems: Table,
    height_exception: Flag,
    excepted_height: Length,
    stated_R: StatedR,
    has_system: Flag,
    forces_sought: Flag,
    seismic: HasSeismic,
) -> Require:
    """The system is permitted in this design category, at this height."""
    entry, limit = systems.text(system, category), systems[system, category] * ft
    tabulated = let("tabulated", where(known(limit), h <= limit, entry == "NL"))
    excepted = ~tabulated & (h <= excepted_height)
    own_factors = (systems[system, "R"] >= R) & (Cd >= systems[system, "Cd"])
    least, most = systems[system, "least_height"] * ft, systems[system, "most_stories"]
    out_of_scope = (known(least) & (h < least)) | (known(most) & (stories > most))
    fault = choose(
        (~own_factors, "with a larger R or a smaller Cd than the table's"),
        (known(limit) | out_of_scope, "at this height"),
        otherwise="at any height",
    )
    exempt = known(category) & (category == "A")
    verdict = Require(
        own_factors & ~out_of_scope & (tabulated | (height_exception & excepted)),
        "{system} is not permitted in category {category} {fault}",
        system=system,
        category=category,
        fault=fault,
    )
    return (
        verdict.note(
            "the height is {h}, and the table allows {limit}", known(limit), h=h, limit=limit
        )
        .note(
            "an exception allows {height} on conditions that are not checked here; "
            "seismic.height_exception declares them met",
            when=excepted,
            height=excepted_height,
        )
        .unless(
            known(category) & ~exempt & given(stated_R) & ~given(system),
            not_audited("seismic.system by name: factors alone have no height limit"),
        )
        .unless(~has_system & ~forces_sought & ~exempt, not_audited("seismic.system"))
        .unless(exempt, not_applicable("category A has no limits on the system"))
        .unless(~seismic, absent())
        .omits(
            "a check that the moment frames of a dual system resist 25% of the seismic force",
            when=given(system) & systems.flag(system, "dual") & (category != "A"),
        )
    )
