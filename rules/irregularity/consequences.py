"""What an irregularity prohibits or calls for."""

from checker.plugin import *

from ..shared import HasSeismic, under_earthquake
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


@step("irregularity.forbidden", (), clause="")
def forbidden(
    category: Text,
    stated: Texts,
    extreme_torsional: Flag,
    extreme_soft_story: Flag,
    prohibited: Table,
) -> Text:
    """An irregularity that the building has and its design category prohibits."""
    present = {
        "extreme-torsional": extreme_torsional,
        "extreme-soft-story": extreme_soft_story,
        "extreme-weak-story": stated.has("extreme-weak-story"),
        "weak-story": stated.has("weak-story"),
    }
    found = ((prohibited.flag(category, name) & has, name) for name, has in present.items())
    return choose(*found, otherwise="none")


def _from_category_C(category: Text) -> Flag:
    return known(category) & ~category.isin("A", "B")


@check("irregularity.permitted", (), only=(under_earthquake, _from_category_C))
def permitted(forbidden: Text, category: Text) -> Require:
    """The building has no irregularity that its design category prohibits."""
    text = "the irregularity {worst} is not permitted in category {category}"
    return Require(forbidden == "none", text, worst=forbidden, category=category)


@caveat("irregularity.permitted")
def none_sought(
    rule: Require, category: Text, irregularities: Texts, torsion_ratio: Number
) -> Require:
    """No irregularity is found where none is stated and no result could show one."""
    audited = given(irregularities) | (count(known(torsion_ratio), ("direction", "level")) > 0)
    needs = not_audited("seismic.irregularities, or edge drifts under a seismic case")
    free = not_applicable("category C prohibits none")
    return rule.unless(audited & (category == "C"), free).unless(~audited & rule.passes, needs)


def _extremely_weak(stated: Texts, category: Text) -> Flag:
    return stated.has("extreme-weak-story") & (category != "A")


@check("irregularity.weak_story", (), only=(under_earthquake, _extremely_weak))
def weak_story(stories: Number, h: Length) -> Require:
    """A building with an extremely weak story is no more than two stories or 30 ft tall."""
    return Require(
        (stories <= 2) & (h <= 30 * ft),
        "an extremely weak story is not permitted at this height, unless it can resist the "
        "seismic force times Omega0, which is not checked here",
    )


_DISCONTINUITIES = (
    "reentrant-corner",
    "diaphragm-discontinuity",
    "out-of-plane-offset",
    "in-plane-offset",
)


@check("irregularity.collectors", ())
def collectors(stated: Texts, torsional: Flag, category: Text, seismic: HasSeismic) -> Require:
    """Collectors and diaphragm connections resist a quarter more force in an irregular building."""
    irregular = stated.has(*_DISCONTINUITIES) | (count(torsional, "direction") > 0)
    applies = seismic & known(category) & category.isin("D", "E", "F") & irregular
    needs = not_audited("a check of collectors and diaphragm connections for 25% more force")
    return Require(where(applies, needs, absent()), "")
