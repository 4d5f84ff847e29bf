"""Where the frames, floors, walls and supports of an analysis model are."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.arrays import Array
from checker.readers.cells import fold
from checker.readers.csi import layouts
from checker.readers.csi.columns import degrees, joints_in, names_in, rows_in, words
from checker.readers.files import E2K, S2K
from checker.readers.sheet import Sheet

NEAR = 0.025
"""In metres. Points so near each other are one, and a point so near a line is on it."""
_JOINT = ("Joint", "Unique Name")
_NO_DIAPHRAGM = ("", "none", "fromshellobject", "fromarea", "disconnected", "disconnect")


@dataclass(frozen=True)
class Frame:
    name: str
    i: int
    j: int
    angle: float | None
    """Of its section about its axis, in degrees. None if not exported; infinite if not read."""
    pinned: tuple[bool, bool]
    """At each end, whether its major-axis moment is released."""


@dataclass(frozen=True)
class Area:
    corners: Array
    kind: str
    """`slab`, `opening`, or else `sheet`: a bare deck, a wall, or an area of unknown section."""


@dataclass
class Geometry:
    points: Array
    """Each joint's place, in metres. Joints at one place are one."""
    frames: list[Frame]
    areas: list[Area] = field(default_factory=list)
    supports: dict[int, Array] = field(default_factory=dict)
    """By joint: whether it is held along X, Y and Z."""
    in_diaphragm: set[int] = field(default_factory=set)


def normal_of(corners: Array) -> Array:
    """An area's, of unit length; or zero for one that has none."""
    around = corners - corners[0]
    normal = np.cross(around, np.roll(around, -1, axis=0)).sum(axis=0)
    return normal / (np.linalg.norm(normal) or 1)  # type: ignore[no-any-return]


def geometry_in(sheets: Sequence[Sheet]) -> Geometry:
    places: dict[tuple[int, ...], int] = {}
    joints, points = {}, list[list[float]]()
    for name, place in joints_in(sheets):
        joints[name] = places.setdefault(tuple(round(5 * x / NEAR) for x in place), len(places))
        if len(points) < len(places):
            points.append(place)
    found = Geometry(np.array(points).reshape(-1, 3), list(_frames(sheets, joints)))
    found.areas = list(_areas(sheets, joints, found.points))
    if not found.frames:
        return found
    turned = {name for (name,) in rows_in(layouts.JOINT_AXES, sheets, _JOINT)}
    held = ((f"U{axis}", f"U{n}") for n, axis in enumerate("XYZ", 1))
    for name, *flags in rows_in(layouts.RESTRAINTS, sheets, _JOINT, *held):
        if name in joints and "Yes" in flags:
            found.supports[joints[name]] = (np.array(flags) == "Yes") & (
                "No" not in flags or name not in turned
            )
    rigid = {name for (name,) in rows_in(layouts.DIAPHRAGMS, sheets, ("Name",))}
    tied = rows_in(layouts.JOINT_DIAPHRAGMS, sheets, _JOINT, ("Diaphragm",), ("Constraint",))
    for name, diaphragm, constraint in tied:
        if name in joints and (fold(diaphragm) not in _NO_DIAPHRAGM or constraint in rigid):
            found.in_diaphragm.add(joints[name])
    return found


def _frames(sheets: Sequence[Sheet], joints: Mapping[str, int]) -> Iterator[Frame]:
    angles: dict[str, float] = {}
    turned = [*layouts.FRAME_SUMMARY.among(sheets), *layouts.FRAME_AXES.among(sheets)]
    for sheet in turned:
        stated = degrees(sheet, "Angle", "Axis Angle")
        angles |= {n: x for n, x in zip(names_in(sheet), stated.tolist(), strict=True) if x == x}
    for sheet in layouts.FRAME_AXES_ADVANCED.among(sheets):
        angles |= dict.fromkeys(names_in(sheet), np.inf)
    pinned = {
        name: (i == "Yes", j == "Yes")
        for sheet in layouts.FRAME_RELEASES.among(sheets)
        for name, i, j in zip(
            names_in(sheet), words(sheet, "M3I"), words(sheet, "M3J"), strict=True
        )
    }
    seen: set[str] = set()
    for sheet in layouts.FRAME_ENDS.among(sheets):
        # These tables list only the frames that are turned, and a text model has every table.
        usual = 0.0 if turned or sheet.place.file.lower().endswith((*E2K, *S2K)) else None
        ends = (words(sheet, f"Joint{end}", f"UniquePt{end}") for end in "IJ")
        for name, i, j, curved in zip(
            names_in(sheet), *ends, words(sheet, "IsCurved"), strict=True
        ):
            placed = i in joints and j in joints and joints[i] != joints[j]
            if placed and curved.lower() != "yes" and name not in seen:
                seen.add(name)
                yield Frame(
                    name,
                    joints[i],
                    joints[j],
                    angles.get(name, usual),
                    pinned.get(name, (False, False)),
                )


def _areas(sheets: Sequence[Sheet], joints: Mapping[str, int], points: Array) -> Iterator[Area]:
    kinds = dict(_kinds(sheets))
    for layout in (layouts.AREAS, layouts.OPENINGS):
        for sheet in layout.among(sheets):
            headings = [
                c.name for c in sheet.columns if re.fullmatch(r"(uniquept|joint)\d+", fold(c.name))
            ]
            corners: dict[str, list[str]] = {}
            name = ""
            # An area of many corners goes on in further rows.
            for named, *own in rows_in(
                layout, [sheet], ("Unique Name", "Area"), *([h] for h in headings)
            ):
                corners.setdefault(name := named or name, []).extend(filter(None, own))
            for name, own in corners.items():
                kind = "opening" if layout is layouts.OPENINGS else kinds.get(name, "sheet")
                if kind and len(own) > 2 and all(corner in joints for corner in own):
                    yield Area(points[[joints[corner] for corner in own]], kind)


def _kinds(sheets: Sequence[Sheet]) -> Iterator[tuple[str, str]]:
    """What each area is. One with no section is there only to carry load, and is blank."""
    concrete = {
        n
        for n, kind in rows_in(layouts.MATERIALS, sheets, ("Material",), ("Type",))
        if kind == "Concrete"
    }
    properties = rows_in(
        layouts.AREA_PROPERTIES, sheets, ("Name", "Section"), ("Deck Type",), ("Material",)
    )
    solid = {
        n
        for n, deck, material in properties
        if fold(deck) in ("filled", "solid", "solidslab") or material in concrete
    }
    columns = (
        ("Unique Name", "Area"),
        ("Section Property", "SectProp", "Section"),
        ("Property Type", "PropType"),
    )
    for name, section, kind in rows_in(layouts.AREA_SECTIONS, sheets, *columns):
        if "opening" in (fold(kind), fold(section)):
            yield name, "opening"
        elif fold(section) == "none":
            yield name, ""
        else:
            yield name, "slab" if fold(kind) == "slab" or section in solid else "sheet"
