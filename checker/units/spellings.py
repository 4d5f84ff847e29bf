"""The closed list of units that people type, and how they may be joined."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache

from checker.units import DIMENSIONLESS, Dimension, dimension, scale

_US = {
    "in": 'in inch inches "',
    "ft": "ft foot feet '",
    "mi": "mi mile miles",
    "lbf": "lb lbs lbf pound pounds #",
    "kip": "k kip kips klb klbf kipf",
    "kip*ft": "kft kipft ftk ftkip ftkips",
    "kip*in": "kipin",
    "lbf*ft": "lbft ftlb ftlbs",
    "ft^2": "sf sqft",
    "in^2": "sqin",
    "kip/ft^3": "kcf",
    "lbf*s^2/ft": "slug slugs",
    **{unit: unit for unit in ("psi", "ksi", "psf", "ksf", "plf", "klf", "pcf", "mph")},
    "ft/s": "fps",
}
_OTHERS = {
    "mm": "mm millimeter millimeters millimetre millimetres",
    "cm": "cm centimeter centimeters centimetre centimetres",
    "m": "m meter meters metre metres",
    "km": "km",
    "m^2": "sqm",
    "N": "n newton newtons",
    "kN": "kn kilonewton kilonewtons",
    "MN": "mn",
    "kgf": "kgf",
    "tonf": "tonf tf",
    "N*m": "nm",
    "N*mm": "nmm",
    "kN*m": "knm",
    "kN*mm": "knmm",
    "kN*cm": "kncm",
    "MN*m": "mnm",
    **{unit: unit.lower() for unit in ("Pa", "kPa", "MPa", "GPa")},
    "kg": "kg",
    "s": "s sec secs second seconds",
    "h": "h hr hour",
    "km/h": "kph kmh",
    "Hz": "hz hertz cps",
    "": "cyc cycle cycles",
    "deg": "deg degree degrees °",
}
_NAMES = {word: unit for unit, words in (_US | _OTHERS).items() for word in words.split()}
_TONS = {"t", "ton", "tons", "tonne", "tonnes"}
_FACTOR = re.compile(
    r"""\s*(?P<join>[-*·⋅×./]|per\b)?\s*(?P<square>sq(?:uare|\.)?\s+)?(?P<word>[a-z]+|["'#°])"""
    r"""(?:\s*(?:\^|\*\*)\s*(?P<raised>-?\d)|(?P<power>-?\d))?(?:\.(?![a-z]))?""",
    re.IGNORECASE | re.ASCII,
)
_MARKS = str.maketrans(
    dict.fromkeys("‘’′´`", "'")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("−‐‑‒–—", "-")
    | dict.fromkeys("\u200b\u200e\u200f\ufeff", "")
    | {"º": "°", "⁻": "^-"}
    | {c: " " + unicodedata.normalize("NFKC", c).replace("⁄", "/") for c in "½¼¾⅛⅜⅝⅞⅓⅔"}
    | {c: f"^{n}" for n, c in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")}
)


@dataclass(frozen=True, slots=True)
class Unit:
    """A typed unit: its size in base SI units, and what it measures."""

    size: float = 1.0
    dimension: Dimension = DIMENSIONLESS
    angle: int = 0
    """The power of angle, which tells rad/s from Hz."""
    us: bool = False


def tidy(typed: str) -> str:
    """Text with plain quotes, dashes, digits and spaces in place of typographic ones."""
    if not typed.isascii():
        typed = unicodedata.normalize("NFKC", typed.translate(_MARKS))
        typed = typed.replace("^-^", "^-").replace("⁄", "/")
    return " ".join(typed.replace("''", '"').split())


@lru_cache(maxsize=1024)
def parse_unit(typed: str) -> Unit | None:
    """The unit that is spelled so, or None. Raises ValueError for one that has two meanings."""
    text = tidy(typed)
    if text.lower() in ("%", "percent", "pct"):
        return Unit(0.01)
    text = text[1:] if text.startswith("1/") else "*" + text
    size, measures, angle, us, sign, at = 1.0, DIMENSIONLESS, 0, False, 1, 0
    while at < len(text):
        if not (factor := _FACTOR.match(text, at)) or at > 40:
            return None
        at, word = factor.end(), factor["word"].lower()
        sign = -1 if (factor["join"] or "").lower() in ("/", "per") else sign
        power = sign * int(factor["raised"] or factor["power"] or (2 if factor["square"] else 1))
        if word in _TONS:
            raise ValueError(
                f"'{factor['word']}' may be metric or US; write tonf for the metric tonne-force "
                "(9.807 kN), or kip for US tons (1 ton is 2 kip)"
            )
        if word in ("rad", "radian", "radians"):
            angle += power
            continue
        if word not in _NAMES or factor["word"].startswith("mN"):
            return None
        unit = _NAMES[word]
        size *= scale(unit) ** power
        measures *= dimension(unit) ** power
        angle += power * (unit == "deg")
        us |= unit in _US
    return Unit(size, measures, angle, us) if 1e-30 < size < 1e30 else None
