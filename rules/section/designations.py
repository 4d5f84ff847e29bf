"""Reads a section's name as engineers type it: `w14 x 99`, `HSS4½×4½×.375`, `Pipe 8 Std.`."""

import re
import unicodedata
from typing import NamedTuple

_NAME = re.compile(
    r"(2L|[A-Z]+)[ -]*([\d.][\d./X -]*?)[ -]*(XXS|XS|STD|SCH ?40|SCH ?80|LLBB|SLBB)?\.?"
)
_NUMBER = re.compile(r"(\d+\.?\d*|\.\d+)|(?:(\d+)[ -]+)?(\d+)/([1-9]\d*)")
# Up to these sizes, a pipe schedule has the wall of a named weight.
_SCHEDULES = {"SCH40": ("STD", 10), "SCH80": ("XS", 8)}
# Labels round a wall of 5/16 in to 0.312 or 0.313.
_ROUNDING = 0.0011


class Designation(NamedTuple):
    prefix: str
    sizes: tuple[float, ...]
    suffix: str

    def matches(self, other: "Designation") -> bool:
        return (
            (self.prefix, self.suffix) == (other.prefix, other.suffix)
            and len(self.sizes) == len(other.sizes)
            and all(abs(a - b) < _ROUNDING for a, b in zip(self.sizes, other.sizes, strict=True))
        )

    def in_inches(self) -> "Designation":
        """A name too large for inches is metric: millimetres, and then any weight in kg/m."""
        if self.sizes[0] < 50:
            return self
        sizes = [size / 25.4 for size in self.sizes]
        if self.prefix not in ("HSS", "L", "2L") and len(sizes) == 2:
            sizes[1] = self.sizes[1] / 1.488
        return self._replace(sizes=tuple(sizes))

    def distance(self, other: "Designation") -> tuple[float, ...]:
        """Ranks look-alikes: the same sizes in another order first, then the nearest by size."""
        pairs = zip(self.sizes, other.sizes, strict=False)
        return (
            sorted(self.sizes) != sorted(other.sizes),
            len(self.sizes) != len(other.sizes),
            *(abs(a - b) for a, b in pairs),
            self.suffix != other.suffix,
        )


def _size(text: str) -> float | None:
    if (found := _NUMBER.fullmatch(text.strip(" -"))) is None:
        return None
    decimal, whole, numerator, denominator = found.groups()
    return float(decimal) if decimal else int(whole or 0) + int(numerator) / int(denominator)


def designation(text: str) -> Designation | None:
    """None for a text that is not written like the name of a rolled shape."""
    spaced = re.sub("(?=[¼-¾⅛-⅞])", " ", text[:60])
    plain = unicodedata.normalize("NFKC", spaced).upper().translate(str.maketrans("×*⁄–", "XX/-"))
    if (found := _NAME.fullmatch(" ".join(plain.split()))) is None:
        return None
    parts = [_size(part) for part in found[2].split("X")]
    sizes = tuple(size for size in parts if size is not None)
    if len(sizes) < len(parts):
        return None
    suffix = (found[3] or "").replace(" ", "")
    weight, largest = _SCHEDULES.get(suffix, (suffix, 0))
    return Designation(found[1], sizes, weight if sizes[0] <= largest else suffix)
