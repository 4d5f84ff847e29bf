"""Frame sections: a name in AISC's catalogue, or else the properties that the file gives."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.readers.cells import fold
from checker.readers.csi import layouts
from checker.readers.csi.columns import numbers, words
from checker.readers.reader import Converted, Surroundings
from checker.readers.sheet import Sheet
from checker.units import INERTIA, MODULUS, SECTION_AREA, SIZE, WARPING, Kind, scale

PROPERTIES: dict[str, tuple[Kind, *tuple[str, ...]]] = {
    "d": (SIZE, "t3", "Total Depth", "Outside Diameter"),
    "bf": (SIZE, "t2", "Top Flange Width", "Total Width"),
    "tf": (SIZE, "tf", "Top Flange Thickness", "Flange Thickness"),
    "tw": (SIZE, "tw", "Web Thickness", "Wall Thickness"),
    "bottom_bf": (SIZE, "t2b", "Bottom Flange Width"),
    "bottom_tf": (SIZE, "tfb", "Bottom Flange Thickness"),
    "fillet": (SIZE, "Fillet Radius"),
    "A": (SECTION_AREA, "Area"),
    "Ix": (INERTIA, "I33"),
    "Iy": (INERTIA, "I22"),
    "Sx": (MODULUS, "S33", "S33Pos", "S33Top"),
    "Sy": (MODULUS, "S22", "S22Pos", "S22Left"),
    "Zx": (MODULUS, "Z33"),
    "Zy": (MODULUS, "Z22"),
    "J": (INERTIA, "J", "TorsConst"),
    "Cw": (WARPING, "Cw"),
}
KINDS = {"t": SIZE, "k": SIZE} | {name: own[0] for name, own in PROPERTIES.items()}
_AISC = re.compile(r"(?:[WMS]T?|HP|M?C|2?L|HSS) ?[\d./-]+ ?X.*|PIPE ?\d.*", re.IGNORECASE)
_OWN = re.compile("concrete|sdsection|sectiondesigner|general|nonprismatic|coverplate|builtup")
"""Kinds of section that are never a catalogue's."""
SAME = 0.05
"""The editions of the catalogue, and a shape with and without its fillets, agree within this."""
_SHAPE = "Frame Section Property Definitions - "


@dataclass
class Section:
    """What all the tables say of one section."""

    name: str = ""
    material: str = ""
    kind: str = ""
    in_library: str = ""
    """Its name in the program's library, if it was taken from there."""
    drawn: bool = False
    """The files say that it is not from a library."""
    sizes: dict[str, float] = field(default_factory=dict)

    @property
    def designation(self) -> str:
        """Its AISC name, if it has one. A section's own name is free text."""
        name = self.in_library or ("" if self.drawn else self.name)
        return name if _AISC.fullmatch(name) else ""

    @property
    def label(self) -> str:
        """What the model calls it."""
        lookalike = _AISC.fullmatch(self.name)
        return self.designation or (f"{self.name} as modelled" if lookalike else self.name)

    def described(self) -> tuple[str, dict[str, float]]:
        """Our shape and properties. With none, its members are not checked."""
        size = defaultdict(float, self.sizes)
        whole = {n: x for n, x in self.sizes.items() if KINDS[n] is not SIZE}
        d, bf, tf, tw = (size[name] for name in ("d", "bf", "tf", "tw"))
        if "wideflange" in self.kind and min(d - 2 * tf, bf - tw, tf, tw) > 0:
            equal = np.allclose([size["bottom_bf"] or bf, size["bottom_tf"] or tf], [bf, tf])
            if equal and size["Ix"] >= size["Iy"]:
                plates = {"d": d, "bf": bf, "tf": tf, "tw": tw}
                if self.in_library and size["fillet"]:
                    return "rolled-i", plates | {"k": tf + size["fillet"]} | whole
                return "built-up-i", plates | whole
        whole.pop("Cw", None)
        if self.kind in ("pipe", "steelpipe") and d > 2 * tw > 0:
            return "round-hss", {"d": d, "t": tw} | whole
        # A tube that is not from a library may be a welded box, which has other limits.
        tube = self.kind in ("box/tube", "steeltube") and self.in_library
        if tube and d >= bf > 4 * tw > 0 and tf == tw:
            return "rectangular-hss", {"d": d, "bf": bf, "t": tw} | whole
        return "", {}


def sections_in(sheets: Sequence[Sheet], known: Registry | None) -> dict[str, Section]:
    found: dict[str, Section] = defaultdict(Section)
    for sheet in layouts.SECTIONS.among(sheets):
        shape = sheet.exported_as.partition(_SHAPE)[2]
        is_steel = not shape.startswith("Concrete")
        sizes = {n: numbers(sheet, *own) for n, own in PROPERTIES.items() if is_steel}
        for row, (name, material, kind, library, from_file) in enumerate(
            zip(
                words(sheet, "Name", "SectionName"),
                words(sheet, "Material"),
                words(sheet, "Shape"),
                words(sheet, "Section in File", "SectInFile"),
                words(sheet, "From File?", "FromFile"),
                strict=True,
            )
        ):
            section = found[name]
            section.name, section.material = name, material or section.material
            section.kind = fold(kind) or section.kind or fold(shape)
            section.in_library = library or section.in_library
            section.drawn |= from_file.lower() == "no" or bool(_OWN.search(section.kind))
            section.sizes |= {n: float(x[row]) for n, x in sizes.items() if x[row] > 0}
    found.pop("", None)
    for section in found.values():
        if known and _differs(section, stocked(section.designation, known)):
            section.drawn, section.in_library = True, ""
    return dict(found)


def stocked(name: str, known: Registry) -> Mapping[str, Any]:
    """The catalogue's row for a shape, in inches, or nothing."""
    parse = known.inputs["members.section"].parse
    return (
        known.catalogues["steel.shapes"].load().get(parse(name) if parse else name, {})
        if name
        else {}
    )


def _differs(section: Section, shape: Mapping[str, Any]) -> bool:
    """Whether its properties are another shape's. A tube's may rest on its nominal wall."""
    family, inch = shape.get("shape", ""), scale("in")
    powers = {"A": 2, "Ix": 4, "Iy": 4, "Zx": 3} if family.endswith(("-i", "hss")) else {"A": 2}
    powers |= dict.fromkeys(("d", "bf", "tf", "tw") if family.endswith("-i") else (), 1)
    return any(
        not 1 - SAME
        <= section.sizes[key] / (shape[key] * inch**n)
        <= 1 + SAME * (1 + family.endswith("hss"))
        for key, n in powers.items()
        if key in section.sizes and isinstance(shape.get(key), float)
    )


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    """The sections outside AISC's catalogue, each from the first sheet that names it."""
    sheets = layouts.SECTIONS.among(around.sheets)
    every = sections_in(sheets, around.registry)
    for earlier in sheets:
        if earlier is sheet:
            break
        for name in words(earlier, "Name", "SectionName"):
            every.pop(name, None)
    lines = dict(zip(words(sheet, "Name", "SectionName"), sheet.lines.tolist(), strict=True))
    own = [s for name, s in every.items() if name in lines and not s.designation]
    described = [section.described() for section in own]
    used = [name for name in KINDS if any(name in sizes for _, sizes in described)]
    return Converted(
        {
            "name": [section.label for section in own],
            "shape": [shape for shape, _ in described],
            **{n: np.array([sizes.get(n, np.nan) for _, sizes in described]) for n in used},
        },
        np.array([lines[section.name] for section in own], dtype=np.intp),
    )
