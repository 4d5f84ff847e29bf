"""What an irregularity prohibits or calls for."""

from checker.plugin import (
    Flag,
    Length,
    Number,
    Require,
    Table,
    Text,
    Texts,
    absent,
    check,
    choose,
    count,
    ft,
    given,
    known,
    not_applicable,
    not_audited,
    step,
    where,
)

from ..shared import HasSeismic
from .stated import TYPES


@step("irregularity.uneven", (), clause="")
def uneven(stated: Texts, soft_story: Flag, mass: Flag) -> Flag:
    """Whether stiffness, mass or geometry is irregular over the height."""
    return stated.has("geometric") | soft_story | (known(mass) & mass)


@step("irregularity.regular", (), clause="")
def regular(stated: Texts, torsional: Flag, uneven: Flag) -> Flag:
    """Whether the building has no irregularity."""
    others = stated.has(*(name for name in TYPES if name != "mass"))
    return ~others & ~uneven & (count(torsional, "direction") == 0)


@check("irregularity.permitted", ())
def permitted(
    category: Text,
    stated: Texts,
    irregularities: Texts,
    extreme_torsional: Flag,
    extreme_soft_story: Flag,
    torsion_ratio: Number,
    prohibited: Table,
    seismic: HasSeismic,
) -> Require:
    """The building has no irregularity that its design category prohibits."""
    present = {
        "extreme-torsional": extreme_torsional,
        "extreme-soft-story": extreme_soft_story,
        "extreme-weak-story": stated.has("extreme-weak-story"),
        "weak-story": stated.has("weak-story"),
    }
    worst = choose(
        *((prohibited.flag(category, name) & has, name) for name, has in present.items()),
        otherwise="none",
    )
    audited = given(irregularities) | (count(known(torsion_ratio), ("direction", "level")) > 0)
    text = "the irregularity {worst} is not permitted in category {category}"
    return (
        Require(worst == "none", text, worst=worst, category=category)
        .unless(audited & (category == "C"), not_applicable("category C prohibits none"))
        .unless(
            ~audited & (worst == "none"),
            not_audited("seismic.irregularities, or edge drifts under a seismic case"),
        )
        .unless(~seismic | ~known(category) | category.isin("A", "B"), absent())
    )


@check("irregularity.weak_story", ())
def weak_story(
    stated: Texts, stories: Number, h: Length, category: Text, seismic: HasSeismic
) -> Require:
    """A building with an extremely weak story is no more than two stories or 30 ft tall."""
    return Require(
        (stories <= 2) & (h <= 30 * ft),
        "an extremely weak story is not permitted at this height, unless it can resist the "
        "seismic force times Omega0, which is not checked here",
    ).unless(~seismic | ~stated.has("extreme-weak-story") | (category == "A"), absent())


@check("irregularity.collectors", ())
def collectors(stated: Texts, torsional: Flag, category: Text, seismic: HasSeismic) -> Require:
    """Collectors and diaphragm connections resist a quarter more force in an irregular building."""
    offsets = (
        "reentrant-corner",
        "diaphragm-discontinuity",
        "out-of-plane-offset",
        "in-plane-offset",
    )
    irregular = stated.has(*offsets) | (count(torsional, "direction") > 0)
    applies = seismic & known(category) & category.isin("D", "E", "F") & irregular
    needs = not_audited("a check of collectors and diaphragm connections for 25% more force")
    return Require(where(applies, needs, absent()), "")
