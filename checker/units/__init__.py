"""The pint registry, and the kinds of quantity with the units that each is shown in.

The engine holds magnitudes in base SI units. pint supplies every conversion factor and
dimension, and never sees text that a user typed: `checker.units.parsing` reads that.
"""

from dataclasses import dataclass
from functools import cache
from math import floor, isfinite, log10
from typing import Any, Literal

import pint
from pint.util import UnitsContainer

System = Literal["us", "si"]

# pint's own registry takes 200 ms to build, and reads `k` as Boltzmann's constant.
_DEFINITIONS = """
meter = [length] = m
second = [time] = s
kilogram = [mass] = kg
millimeter = meter / 1000 = mm
centimeter = meter / 100 = cm
kilometer = 1000 * meter = km
inch = 0.0254 * meter = in
foot = 12 * inch = ft
mile = 5280 * foot = mi
hour = 3600 * second = h
hertz = 1 / second = Hz
mph = mile / hour
newton = kilogram * meter / second ** 2 = N
kilonewton = 1000 * newton = kN
meganewton = 1e6 * newton = MN
kgf = 9.80665 * newton
tonf = 1000 * kgf
lbf = 0.45359237 * kgf
kip = 1000 * lbf
pascal = newton / meter ** 2 = Pa
kilopascal = 1000 * pascal = kPa
megapascal = 1e6 * pascal = MPa
gigapascal = 1e9 * pascal = GPa
psi = lbf / inch ** 2
ksi = kip / inch ** 2
psf = lbf / foot ** 2
ksf = kip / foot ** 2
plf = lbf / foot
klf = kip / foot
pcf = lbf / foot ** 3
degree = 0.017453292519943295 = deg
"""

ureg: pint.UnitRegistry[Any] = pint.UnitRegistry(None)
ureg.load_definitions(_DEFINITIONS.strip().splitlines())

Dimension = UnitsContainer
_BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s"}
DIMENSIONLESS = UnitsContainer()


@cache
def scale(unit: str) -> float:
    """The size of one of our own unit spellings, in base SI units."""
    return float(ureg.Quantity(1.0, unit).to_root_units().magnitude) if unit else 1.0


@cache
def dimension(unit: str) -> Dimension:
    return ureg.get_dimensionality(unit) if unit else DIMENSIONLESS


def in_base_units(quantity: Any) -> tuple[Any, str]:
    """Works for a quantity of any registry, in whatever system of units."""
    powers = dict(quantity.dimensionality)
    if not powers.keys() <= _BASE_UNITS.keys():
        return quantity.magnitude, str(quantity.units)
    unit = "*".join(f"{_BASE_UNITS[name]}^{power:g}" for name, power in powers.items())
    turns = "rad" if str(quantity.units) in ("degree", "radian") else ""
    if "radian" in str(quantity.units) and unit:
        return quantity.m_as(unit), f"{unit}*rad"
    return quantity.m_as(unit), unit or turns


def adopted(value: Any) -> Any:
    """A number, or a quantity of any registry, as a quantity of ours."""
    if isinstance(value, ureg.Quantity) or not isinstance(value, pint.Quantity):
        return ureg.Quantity(value)
    magnitude, unit = in_base_units(value)
    return ureg.Quantity(magnitude, unit.removesuffix("rad").rstrip("*"))


@dataclass(frozen=True, slots=True)
class Kind:
    """A kind of value: its name in messages, and the US and SI units that it is shown in."""

    name: str
    us: str = ""
    si: str = ""

    def unit(self, system: System) -> str:
        return self.us if system == "us" else self.si

    def show(self, magnitude: Any, system: System) -> str:
        """A value held in base SI units, as a reader should see it."""
        if self is FLAG:
            return "yes" if magnitude else "no"
        if not self.us and self in WORDS:
            return str(magnitude)
        unit = self.unit(system)
        tidy = float(f"{float(magnitude) / scale(unit):.10g}")  # Rounds as a ledger does.
        return f"{figure(tidy)} {unit}".rstrip()

    def show_apart(self, a: float, b: float, system: System) -> list[str]:
        """Two values that are not equal, and must not read so."""
        unit = self.unit(system)
        return [f"{x} {unit}".rstrip() for x in apart(a / scale(unit), b / scale(unit))]


NUMBER = Kind("number")
RATIO = Kind("ratio")
SLOPE = Kind("slope")
ACCELERATION = Kind("acceleration in g")
ANGLE = Kind("angle", "deg", "deg")
LENGTH = Kind("length", "ft", "m")
SIZE = Kind("length", "in", "mm")
AREA = Kind("area", "ft^2", "m^2")
SECTION_AREA = Kind("area", "in^2", "mm^2")
MODULUS = Kind("section modulus", "in^3", "mm^3")
INERTIA = Kind("moment of inertia", "in^4", "mm^4")
WARPING = Kind("warping constant", "in^6", "mm^6")
FORCE = Kind("force", "kip", "kN")
MOMENT = Kind("moment", "kip*ft", "kN*m")
LINE_LOAD = Kind("load per length", "kip/ft", "kN/m")
STIFFNESS = Kind("stiffness", "kip/in", "kN/mm")
PRESSURE = Kind("pressure", "psf", "kPa")
STRESS = Kind("stress", "ksi", "MPa")
UNIT_WEIGHT = Kind("unit weight", "pcf", "kN/m^3")
SPEED = Kind("speed", "mph", "m/s")
TIME = Kind("time", "s", "s")
FREQUENCY = Kind("frequency", "Hz", "Hz")
TEXT = Kind("text")
TEXTS = Kind("list of texts")
FLAG = Kind("yes or no")
TABLE = Kind("table")

WORDS = (TEXT, TEXTS, FLAG, TABLE)
QUANTITIES = (
    *(NUMBER, LENGTH, AREA, MODULUS, INERTIA, WARPING, FORCE, MOMENT, LINE_LOAD),
    *(PRESSURE, UNIT_WEIGHT, SPEED, TIME, FREQUENCY),
)


@cache
def kind_of(dim: Dimension) -> Kind:
    """The usual kind for a dimension, or one composed of force, length and time."""
    for kind in QUANTITIES:
        if dimension(kind.us) == dim:
            return kind
    force, length, time = (float(str(dim[base])) for base in ("[mass]", "[length]", "[time]"))
    powers = (force, length - force, time + 2 * force)
    us, si = (
        "*".join(u if p == 1 else f"{u}^{p:g}" for u, p in zip(units, powers, strict=True) if p)
        for units in (("kip", "ft", "s"), ("kN", "m", "s"))
    )
    return Kind(f"quantity in {us}", us, si)


def figure(x: float, digits: int = 4) -> str:
    """A number for reading: four significant digits, and every digit before the point."""
    if x == 0 or not isfinite(x):
        return "0" if x == 0 else {"inf": "∞", "-inf": "-∞"}.get(str(x), "?")
    size = floor(log10(abs(x)))
    if not -5 <= size < 12:
        return f"{x:.{digits}g}"
    text = f"{x:,.{max(digits - 1 - size, 0)}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return text if size >= 4 else text.replace(",", "")


def apart(a: float, b: float) -> tuple[str, str]:
    """Two numbers, each with as many digits as show that they differ."""
    pairs = ((figure(a, digits), figure(b, digits)) for digits in range(4, 13))
    return next((pair for pair in pairs if pair[0] != pair[1]), (figure(a), figure(b)))
