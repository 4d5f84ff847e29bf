"""Steel grades, and a member's specified strengths."""

import re

from checker.plugin import *

from ..section.families import OTHER, ROUND, TUBES

_SHAPES_AND_PLATES = {
    "A992": (50, 65),
    "A36": (36, 58),
    "A572 Gr. 42": (42, 60),
    "A572 Gr. 50": (50, 65),
    "A572 Gr. 55": (55, 70),
    "A572 Gr. 60": (60, 75),
    "A572 Gr. 65": (65, 80),
    "A529 Gr. 50": (50, 65),
    "A529 Gr. 55": (55, 70),
    "A588": (50, 70),
    "A913 Gr. 50": (50, 65),
    "A913 Gr. 60": (60, 75),
    "A913 Gr. 65": (65, 80),
    "A913 Gr. 70": (70, 90),
    "A7": (33, 60),
}
_TUBES = {
    "A500 Gr. B": (46, 58),
    "A500 Gr. C": (50, 62),
    "A501 Gr. A": (36, 58),
    "A53 Gr. B": (35, 60),
    "A847": (50, 70),
    "A1085": (50, 65),
}
_ROUND_YIELD = {"A500 Gr. B": 42, "A500 Gr. C": 46}
_GRADES = {
    name: {"Fy": Fy, "Fu": Fu, "Fy_round": _ROUND_YIELD.get(name, Fy), "tube": name in _TUBES}
    for name, (Fy, Fu) in (_SHAPES_AND_PLATES | _TUBES).items()
}

GRADES = Catalogue("steel.grades", "Specified minimum strengths of ASTM steels, ksi", _GRADES.copy)
Grades = Annotated[Table, Ref("steel.grades")]


def _folded(text: str) -> str:
    return re.sub(r"ASTM|GRADE|GR|FY|[\W_]", "", text.upper())


_SPELLINGS = {_folded(name): name for name in _GRADES} | {
    "A99250": "A992",
    "A53": "A53 Gr. B",
    "A500B42": "A500 Gr. B",
    "A500B46": "A500 Gr. B",
    "A1085A": "A1085",
}


def material_name(text: str) -> str:
    """The standard spelling of a grade. Raises ValueError with the remedy."""
    if name := _SPELLINGS.get(_folded(text)):
        return name
    grades = [f"'{name}'" for name in _GRADES if name.split()[0] == _folded(text)]
    remedy = f"did you mean {' or '.join(grades)}?" if grades else suggest(text, _GRADES)
    raise ValueError(
        f"unknown material '{text[:60]}' (any steel may be given by Fy and Fu); {remedy}"
    )


def grade_stress(grades: Term, material: Term, shape: Term, key: str) -> Term:
    """A grade's `Fy` or `Fu`. Round A500 tubes have a lower yield stress than shaped ones."""
    column = where(shape == ROUND, "Fy_round", "Fy") if key == "Fy" else key
    return grades[material, column] * ksi


@step("steel.Fy", "member", clause="")
def yield_stress(
    Fy: Stress, material: Text, shape: Text, grades: Grades, unified_A500: Flag
) -> Stress:
    """Specified minimum yield stress."""
    unified = (grades[material, "Fy"] * ksi).note(
        "round A500 has the Fy of ASTM A500-21: give Fy for tubes made to an earlier edition",
        when=(shape == ROUND) & material.isin(*_ROUND_YIELD),
    )
    graded = where(unified_A500, unified, grade_stress(grades, material, shape, "Fy"))
    graded = graded.assume(
        "a catalogue's tube has 0.93 of its nominal wall, although A1085 may count all of it",
        when=material == "A1085",
    )
    return Fy.otherwise(where(given(material), graded, missing("members.material or members.Fy")))


@step("steel.Fu", "member", clause="")
def tensile_strength(Fu: Stress, material: Text, grades: Grades) -> Stress:
    """Specified minimum tensile strength."""
    lacking = missing("members.material or members.Fu")
    return Fu.otherwise(where(given(material), grades[material, "Fu"] * ksi, lacking))


@validation("members.Fy")
def yields_before_it_breaks(Fy: Stress, Fu: Stress, material: Text, grades: Grades) -> Require:
    strength = Fu.otherwise(grades[material, "Fu"] * ksi)
    return Require(Fy <= strength, "is above Fu, {Fu}; correct one of them", Fu=strength)


@plausibility("members.Fy")
def within_the_grade(Fy: Stress, material: Text, grades: Grades) -> Require:
    specified = let("specified", grades[material, "Fy"] * ksi, Stress)
    reason = "{Fy} is used, though {material} is specified at {specified}; check both"
    return Require(Fy <= 1.1 * specified, reason, Fy=Fy, material=material, specified=specified)


@plausibility("members.material")
def grade_suits_shape(
    material: Text, shape: Annotated[Text, Ref("steel.shape")], section: Text, grades: Grades
) -> Require:
    suits = (shape == OTHER) | (grades.flag(material, "tube") == shape.isin(*TUBES))
    return Require(
        suits, "{section} is not made in {material}; check it", section=section, material=material
    )
