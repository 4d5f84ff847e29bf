"""The table of walls, and what follows from a wall's section alone."""

import re

from checker.plugin import *

from ..shared import Category, Systems, any_system
from . import Thickness, WallHeight, WallLength

# ASTM A615 bar numbers and their nominal areas, in square inches.
AREAS = {
    "3": 0.11,
    "4": 0.20,
    "5": 0.31,
    "6": 0.44,
    "7": 0.60,
    "8": 0.79,
    "9": 1.00,
    "10": 1.27,
    "11": 1.56,
    "14": 2.25,
    "18": 4.00,
}
BARS = Catalogue("concrete.bars", "Nominal bar areas, in square inches", lambda: AREAS)

SPECIAL_SYSTEMS = [
    f"{frame}concrete-{kind}-wall"
    for frame in ("", "bearing-", "dual-", "dual-intermediate-")
    for kind in ("special", "ductile-coupled")
]


def bar_number(typed: str) -> str:
    number = re.sub(r"^(#|no\.?)\s*", "", typed.strip().lower())
    if number not in AREAS:
        raise ValueError(f"'{typed}' is not an inch-pound bar size; use one of {', '.join(AREAS)}")
    return number


INPUTS = [
    InputTable("walls", "wall", "Rectangular concrete shear walls", key="name"),
    Input("walls.name", Text, "The wall's name", required=True, aliases=("wall", "pier")),
    Input("walls.length", Length, "Length in plan, lw", above="0 ft", symbol="lw"),
    Input("walls.thickness", Size, "Thickness, h", above="0 in", symbol="h"),
    Input(
        "walls.height",
        Length,
        "Height of the whole wall, base to top, hw",
        above="0 ft",
        symbol="hw",
    ),
    Input(
        "walls.fc",
        Stress,
        "Concrete strength, f'c",
        minimum="2.5 ksi",
        maximum="20 ksi",
        symbol="f'c",
    ),
    Input(
        "walls.fy",
        Stress,
        "Yield strength of the bars",
        default="60 ksi",
        minimum="30 ksi",
        maximum="120 ksi",
    ),
    Input(
        "walls.lightweight_factor",
        Number,
        "λ: 0.85 for sand-lightweight concrete and 0.75 for all-lightweight",
        default=1.0,
        minimum=0.75,
        maximum=1,
        symbol="λ",
    ),
    Input("walls.curtains", Number, "Layers of distributed bars", minimum=1, maximum=4),
    Input("walls.horizontal_bar", Text, "Size of the horizontal bars, such as 5", parse=bar_number),
    Input("walls.horizontal_spacing", Size, "Their spacing in each curtain", minimum="1 in"),
    Input("walls.vertical_bar", Text, "Size of the distributed vertical bars", parse=bar_number),
    Input("walls.vertical_spacing", Size, "Their spacing in each curtain", minimum="1 in"),
    Input("walls.end_bars", Number, "Number of vertical bars at each end", default=0, minimum=0),
    Input("walls.end_bar", Text, "Their size", parse=bar_number),
    Input(
        "walls.end_length",
        Size,
        "Length of wall that they are spread over: twice the distance to their centroid",
        above="0 in",
    ),
    Input(
        "walls.special",
        Flag,
        "It is a special structural wall; by default, as the seismic system and category say",
    ),
]


@validation("walls.thickness")
def thinner_than_long(h: Thickness, lw: WallLength) -> Require:
    return Require(h < lw, "is not less than the wall's length, {lw}; check both units", lw=lw)


@validation("walls.curtains")
def whole_curtains(curtains: Number) -> Require:
    return Require(curtains == floor(curtains), "must be a whole number")


@validation("walls.end_bars")
def end_bars_are_counted(end_bars: Number, end_bar: Text, end_length: Size) -> Require:
    described = given(end_bar) | given(end_length)
    return Require(
        (end_bars == floor(end_bars)) & (given(end_bars) | ~described),
        "must be the whole number of bars at each end",
    )


@validation("walls.end_length")
def ends_fit(
    end_length: Size,
    lw: WallLength,
    h: Thickness,
    end_steel: Annotated[SectionArea, Ref("concrete.end_steel")],
) -> Require:
    return Require(
        (2 * end_length <= lw) & (end_steel < 0.25 * h * end_length),
        "must be at most half the wall's length, and long enough to hold the end bars",
    )


@step("concrete.special", "wall", clause="")
def is_special(special: Flag, category: Category, systems: Systems) -> Flag:
    """Whether it is a special structural wall."""
    named = any_system(systems, SPECIAL_SYSTEMS)
    called_for = named | known(category) & category.isin("D", "E", "F")
    inferred = called_for.note(
        "it is checked as a special wall, which the seismic system or category calls for",
        called_for,
    ).assume("walls.special is not given, so it is taken as an ordinary wall", ~called_for)
    stated = special.note(
        "the wall is stated not to be special, although the seismic system or category "
        "calls for special walls; check that",
        called_for & ~special,
    )
    return where(given(special), stated, inferred)


@plausibility("walls.special")
def special_where_called_for(
    special: Annotated[Flag, Ref("walls.special")], category: Category
) -> Require:
    ordinary = given(special) & ~special & surely(category >= "D")
    text = (
        "is false for {walls}, although a wall that resists earthquake in this category is special"
    )
    return Require(count(ordinary, "wall") == 0, text, walls=names(ordinary, "wall"))


@step("concrete.aspect", "wall", clause="", symbol="hw/lw")
def aspect(hw: WallHeight, lw: WallLength) -> Number:
    """Height over length."""
    return hw / lw


@step("concrete.root_fc", "wall", symbol="√f'c")
def root_of_strength(fc: Stress) -> Stress:
    """√f'c, for shear."""
    return minimum(sqrt(fc / psi), 100) * psi


@step("concrete.Acv", "wall", clause="")
def gross_area(h: Thickness, lw: WallLength) -> SectionArea:
    """Gross area of the section."""
    return h * lw


def _ratio(curtains: Term, area: Term, spacing: Term, h: Term) -> Term:
    return curtains * area * inch**2 / (spacing * h)


@provision("concrete.rho_t", "wall", clause="", label="Horizontal reinforcement ratio")
def horizontal_ratio(
    curtains: Number, bars: Table, horizontal_bar: Text, horizontal_spacing: Size, h: Thickness
) -> Number:
    """Ratio of distributed horizontal reinforcement."""
    return _ratio(curtains, bars[horizontal_bar], horizontal_spacing, h)


@provision("concrete.rho_l", "wall", clause="", label="Vertical reinforcement ratio")
def vertical_ratio(
    curtains: Number, bars: Table, vertical_bar: Text, vertical_spacing: Size, h: Thickness
) -> Number:
    """Ratio of distributed vertical reinforcement."""
    return _ratio(curtains, bars[vertical_bar], vertical_spacing, h)


@step("concrete.end_steel", "wall", clause="")
def end_steel(end_bars: Number, bars: Table, end_bar: Text) -> SectionArea:
    """Area of the bars at one end."""
    return where(end_bars > 0, end_bars * bars[end_bar] * inch**2, 0)
