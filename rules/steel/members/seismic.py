"""What seismic design asks of steel members beyond the basic combinations."""

from checker.plugin import *

from ...shared import CaseType, Category, HasSeismic, Orthogonal

Irregularities = Annotated[Texts, Ref("irregularity.stated")]


def _may_be(condition: Term) -> Term:
    return ~known(condition) | condition


@step("steel.shaken", (), clause="")
def shaken(seismic: HasSeismic, kind: CaseType, category: Category) -> Flag:
    """Whether the members are designed for earthquake, beyond category A."""
    return (seismic | (count(kind == "seismic", "case") > 0)) & _may_be(category != "A")


@step("steel.orthogonal_omitted", (), clause="")
def orthogonal_omitted(
    shaken: Flag,
    category: Category,
    irregularities: Irregularities,
    orthogonal: Orthogonal,
    kind: CaseType,
) -> Flag:
    """Whether the 100/30 combination of directions may be required, and is not made."""
    skewed = (category == "C") & irregularities.has("nonparallel")
    made = orthogonal & (count(kind == "seismic", "action") > 0)
    return shaken & ~made & _may_be(category.isin("D", "E", "F") | skewed)


@step("steel.overstrength_omitted", (), clause="")
def overstrength_omitted(
    shaken: Flag,
    category: Category,
    irregularities: Irregularities,
    overstrength: Flag,
    kind: CaseType,
) -> Flag:
    """Whether some members may need the overstrength combinations, and none is given them."""
    offset = irregularities.has("out-of-plane-offset", "in-plane-offset")
    made = (count(overstrength, "member") > 0) & (count(kind == "seismic", "action") > 0)
    return shaken & ~made & _may_be((category != "B") | offset)


@step("steel.detailing_omitted", (), clause="")
def detailing_omitted(
    shaken: Flag, category: Category, R: Annotated[Number, Ref("seismic.R")]
) -> Flag:
    """Whether AISC 341 may apply."""
    return shaken & _may_be(category.isin("D", "E", "F") | (largest(R, "direction") > 3))


@caveat("steel.interaction")
def seismic_design(
    rule: Limit, orthogonal_omitted: Flag, overstrength_omitted: Flag, detailing_omitted: Flag
) -> Limit:
    """Seismic design may ask for more than the basic combinations."""
    orthogonal = "seismic cases and combinations.orthogonal, for the 100/30 rule"
    collectors = (
        "seismic cases and members.overstrength, for collectors and what supports an offset"
    )
    return (
        rule.omits(orthogonal, when=orthogonal_omitted)
        .omits(collectors, when=overstrength_omitted)
        .omits("a separate check of the seismic system's members by AISC 341", detailing_omitted)
    )
