"""The annotations that give a provision's arguments and result their kind."""

from dataclasses import dataclass
from typing import Annotated, get_args

from checker import units
from checker.engine.formula.refusals import FormulaError
from checker.engine.formula.terms import Term
from checker.units import Kind

Number = Annotated[Term, units.NUMBER]
Ratio = Annotated[Term, units.RATIO]
Slope = Annotated[Term, units.SLOPE]
Acceleration = Annotated[Term, units.ACCELERATION]
Angle = Annotated[Term, units.ANGLE]
Length = Annotated[Term, units.LENGTH]
Size = Annotated[Term, units.SIZE]
Area = Annotated[Term, units.AREA]
SectionArea = Annotated[Term, units.SECTION_AREA]
Modulus = Annotated[Term, units.MODULUS]
Inertia = Annotated[Term, units.INERTIA]
Warping = Annotated[Term, units.WARPING]
Force = Annotated[Term, units.FORCE]
Moment = Annotated[Term, units.MOMENT]
LineLoad = Annotated[Term, units.LINE_LOAD]
Stiffness = Annotated[Term, units.STIFFNESS]
Pressure = Annotated[Term, units.PRESSURE]
Stress = Annotated[Term, units.STRESS]
UnitWeight = Annotated[Term, units.UNIT_WEIGHT]
Speed = Annotated[Term, units.SPEED]
Time = Annotated[Term, units.TIME]
Frequency = Annotated[Term, units.FREQUENCY]
Text = Annotated[Term, units.TEXT]
Texts = Annotated[Term, units.TEXTS]
Flag = Annotated[Term, units.FLAG]
Table = Annotated[Term, units.TABLE]

_PLAIN: dict[object, Kind] = {
    float: units.NUMBER,
    int: units.NUMBER,
    str: units.TEXT,
    bool: units.FLAG,
}


@dataclass(frozen=True)
class Ref:
    """Names an argument in full: `Annotated[Number, Ref("wind.G")]`.

    `stated` asks for the model's input where a provision has the same name. `beside` names a
    table of results, and asks for the value under the inputs that the table was written beside.
    `unamended` asks for a constant as the edition has it, or the formula that a variant replaced.
    """

    name: str
    stated: bool = False
    beside: str | None = None
    unamended: bool = False


def _parts(annotation: object) -> tuple[object, ...]:
    """The last first. `get_args` alone would take a twentieth of a small audit."""
    return (getattr(annotation, "__metadata__", None) or get_args(annotation))[::-1]


def kind_in(annotation: object) -> Kind:
    for part in (*_parts(annotation), annotation):
        if isinstance(part, Kind):
            return part
        if isinstance(part, type) and part in _PLAIN:
            return _PLAIN[part]
    raise FormulaError("needs an annotation such as Length, Force, Number or Text")


def ref_in(annotation: object) -> Ref | None:
    return next((p for p in _parts(annotation) if isinstance(p, Ref)), None)
