"""Members from section assignments, with lengths and steel strengths from the other tables."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.engine.arrays import Array
from checker.engine.rulebook.registry import Registry
from checker.readers.csi import layouts
from checker.readers.csi.bracing import Braced, bracing
from checker.readers.csi.columns import joints_in, names_in, numbers, words
from checker.readers.csi.geometry import NEAR, geometry_in
from checker.readers.csi.overwrites import Overwrites, overwrites_in
from checker.readers.csi.runs import Skeleton
from checker.readers.csi.sections import Section, sections_in
from checker.readers.csi.sections import convert as described
from checker.readers.reader import Converted, Reader, Surroundings
from checker.readers.sheet import Sheet
from checker.readers.words import some
from checker.units import LENGTH, STRESS

_SECTION = ("Analysis Section", "Section Property", "SectProp", "AnalSect", "AnalysisSect")
_GRADE = re.compile(r"(A992|A36)(?:Fy50)?", re.IGNORECASE)
"""The programs' own names for these steels, for an export without its materials."""
_LENGTHS = ("Lx", "Ly", "Lb")
_RANGES = {
    "Kx": (0.1, 20),
    "Ky": (0.1, 20),
    "Cb": (0.1, 5),
    "Cmx": (0.2, 1),
    "Cmy": (0.2, 1),
    "B2": (1, 10),
}

MemberRow = dict[str, str | float | bool]


@dataclass(frozen=True)
class Member:
    name: str
    section: Section
    length: float
    grade: str
    Fy: float
    Fu: float
    sheet: Sheet
    line: int


def members_in(sheets: Sequence[Sheet], known: Registry | None) -> list[Member]:
    sections, lengths = sections_in(sheets, known), dict(_lengths(sheets))
    steels = {
        name: (Fy, Fu)
        for sheet in layouts.STEELS.among(sheets)
        for name, Fy, Fu in zip(
            words(sheet, "Material"),
            numbers(sheet, STRESS, "Fy").tolist(),
            numbers(sheet, STRESS, "Fu").tolist(),
            strict=True,
        )
    }
    assigning = [*layouts.FRAME_SUMMARY.among(sheets), *layouts.FRAME_SECTIONS.among(sheets)]
    for sheet in assigning:
        # A concrete column may well be called C15X40, as a steel channel is.
        for assigned, shape in zip(words(sheet, *_SECTION), words(sheet, "Shape"), strict=True):
            if "concrete" in shape.lower():
                sections.setdefault(assigned, Section(assigned, drawn=True))
    overwritten = {
        name: material
        for sheet in (*assigning, *layouts.FRAME_MATERIALS.among(sheets))
        for name, material in zip(
            names_in(sheet), words(sheet, "MatProp", "Material Overwrite", "Material"), strict=True
        )
        if material.lower() not in ("", "default", "none")
    }
    members: list[Member] = []
    for sheet in assigning:
        # A name repeated within one sheet stays, for the model to refuse.
        earlier = {member.name for member in members}
        columns = names_in(sheet), words(sheet, *_SECTION), sheet.lines.tolist()
        for name, assigned, line in zip(*columns, strict=True):
            if name not in earlier:
                section = sections.get(assigned) or Section(assigned)
                material = overwritten.get(name, section.material)
                usual = None if material in steels else _GRADE.fullmatch(material)
                Fy, Fu = steels.get(material, (math.nan, math.nan))
                grade, length = usual[1] if usual else "", lengths.get(name, math.nan)
                members.append(Member(name, section, length, grade, Fy, Fu, sheet, line))
    return members


def _lengths(sheets: Sequence[Sheet]) -> Iterator[tuple[str, float]]:
    """From joint to joint. The last station of the forces stops short of that."""
    for sheet in (*layouts.FRAME_ENDS.among(sheets), *layouts.FRAME_SUMMARY.among(sheets)):
        if sheet.has("Length"):
            yield from zip(names_in(sheet), sheet.numbers(LENGTH, "Length").tolist(), strict=True)
        elif sheet.find("JointI", "UniquePtI"):
            joints = dict(joints_in(sheets))
            ends = (
                words(sheet, *h)
                for h in (("JointI", "UniquePtI"), ("JointJ", "UniquePtJ"), ["IsCurved"])
            )
            for name, i, j, curved in zip(names_in(sheet), *ends, strict=True):
                if i in joints and j in joints and curved.lower() != "yes":
                    yield name, math.dist(joints[i], joints[j])


def _framed_members(around: Surroundings) -> list[tuple[Member, MemberRow]]:
    members = members_in(around.sheets, around.registry)
    rows = rows_of(members, around.sheets, Skeleton(geometry_in(around.sheets)))
    return list(zip(members, rows, strict=True))


def convert(sheet: Sheet, around: Surroundings) -> Converted:
    own = [(member, row) for member, row in around.once(_framed_members) if member.sheet is sheet]
    members, rows = [member for member, _ in own], [row for _, row in own]
    columns: dict[str, Array | list[str]] = {}
    for key in dict.fromkeys(["name", "section", *(key for row in rows for key in row)]):
        if any(isinstance(row.get(key), float) for row in rows):
            columns[key] = np.array([row.get(key, np.nan) for row in rows])
        else:
            columns[key] = [str(row.get(key, "")) for row in rows]
    return Converted(
        columns,
        np.array([member.line for member in members], dtype=np.intp),
        headers={"name": "Label", "section": sheet.column(*_SECTION).header, "length": "Length"},
        assumptions=[f"{sheet.place}: each member has the section that was analysed"]
        * bool(members),
    )


def rows_of(
    members: Sequence[Member], sheets: Sequence[Sheet], skeleton: Skeleton
) -> list[MemberRow]:
    """Each member by our columns, as it is framed and as its design is overwritten."""
    braced, overwrites = bracing(skeleton), overwrites_in(sheets)
    roles, composite = dict[str, str](), set[str]()
    for sheet in (*layouts.FRAME_SUMMARY.among(sheets), *layouts.FRAME_PROCEDURES.among(sheets)):
        said = (words(sheet, *h) for h in (["Design Type"], ["Design Procedure", "DesignProc"]))
        for name, kind, procedure in zip(names_in(sheet), *said, strict=True):
            roles |= {name: kind.lower()} if kind.lower() in ("beam", "column", "brace") else {}
            composite.update([name] if re.match("composite( ?beam.*)?$", procedure.lower()) else ())
    if not any(sheet.find("Design Procedure") for sheet in sheets):
        composite.update(n for s in layouts.COMPOSITE_OVERWRITES.among(sheets) for n in names_in(s))
    rows = []
    for member in members:
        name, own = member.name, braced.get(member.name)
        row: MemberRow = {"name": name, "section": member.section.label, "length": member.length}
        row |= {"material": member.grade, "Fy": member.Fy, "Fu": member.Fu}
        row["role"] = roles.get(name) or (own.role if own else "")
        if member.section.designation or member.section.described()[0]:
            row |= {"composite": True} if name in composite else {}
            row |= _framed(member.length, own) if member.length > 0 else {}
            row |= _overwritten(member, overwrites[name], row) if name in overwrites else {}
        rows.append(row)
    return rows


def _framed(length: float, braced: Braced | None) -> MemberRow:
    if braced is None:
        return {f"{key}_from": "unknown" for key in _LENGTHS}
    row: MemberRow = {}
    for key, found in zip(_LENGTHS, braced.lengths, strict=True):
        same = abs(found - length) <= NEAR
        row[f"{key}_from"] = "ends" if same else "pieces" if found > length else "framing"
        row |= {} if same else {f"framed_{key}": found}
    return row | {key: True for key in ("under_slab", "free_end") if getattr(braced, key)}


def _overwritten(member: Member, own: Overwrites, framed: MemberRow) -> MemberRow:
    """A lower Fy is taken. What would strengthen the member, or is not understood, is asked."""
    values, doubts = dict(own.values), list(own.others)
    row: MemberRow = {}
    if (K := values.pop("K_ltb", 1)) > 1:
        flange = values.get("Lb") or float(framed.get("framed_Lb", member.length)) / member.length
        values["Lb"] = K * flange
    for key in _LENGTHS:
        if key in values:
            row |= {f"framed_{key}": values.pop(key) * member.length, f"{key}_from": "overwrite"}
    if row.get("Lb_from"):
        row["under_slab"] = False
    if (Fy := values.pop("Fy", math.inf)) < member.Fy:
        row["Fy"] = Fy
    elif Fy < math.inf and not math.isclose(Fy, member.Fy, rel_tol=0.005):
        doubts.append("a yield stress that is not its material's")
    if (share := values.pop("net_area", 1)) < 1:
        doubts.append(f"a net area of {share:g} of the gross, which members.An must give")
    doubts += (f"{key} = {values[key]:g}" for key in ("K1", "B1") if values.get(key, 0) > 1)
    for key, (least, most) in _RANGES.items():
        if key in values and least <= values[key] <= most:
            row[key] = values[key]
        elif key in values:
            doubts.append(f"{key} = {values[key]:g}")
    if own.section and own.section not in (member.section.name, member.section.label):
        doubts.append(f"the section {own.section}, where {member.section.name} was analysed")
    if doubts:
        row["to_confirm"] = (
            f"it is rightly checked without what its design overwrites: {some(doubts)}"
        )
    return row


def undefined_sections(sheet: Sheet, around: Surroundings) -> Converted:
    """Assigned sections that are neither AISC's nor described. Their members are not checked."""
    defined, first = sections_in(around.sheets, around.registry), dict[str, Member]()
    for member in members_in(around.sheets, around.registry):
        if member.section.name not in defined and not member.section.designation:
            first.setdefault(member.section.label, member)
    lines = {name: member.line for name, member in first.items() if name and member.sheet is sheet}
    return Converted({"name": list(lines)}, np.array(list(lines.values()), dtype=np.intp))


def _sections(sheet: Sheet, around: Surroundings) -> Converted:
    return (described if layouts.SECTIONS.fits(sheet) else undefined_sections)(sheet, around)


_ASSIGNING = layouts.FRAME_SUMMARY, layouts.FRAME_SECTIONS
_CONSULTED = layouts.any_of(
    *(layouts.FRAME_MATERIALS, layouts.FRAME_ENDS, layouts.POINTS),
    *(layouts.SECTIONS, layouts.STEELS),
    *(layouts.FRAME_AXES, layouts.FRAME_RELEASES, layouts.FRAME_PROCEDURES, layouts.RESTRAINTS),
    *(layouts.AREAS, layouts.OPENINGS, layouts.AREA_SECTIONS, layouts.AREA_PROPERTIES),
    *(layouts.FRAME_AXES_ADVANCED, layouts.JOINT_AXES),
    *(layouts.MATERIALS, layouts.JOINT_DIAPHRAGMS, layouts.DIAPHRAGMS),
    *(layouts.STEEL_OVERWRITES, layouts.COMPOSITE_OVERWRITES),
)
READERS = [
    Reader(
        "csi.members",
        "members",
        layouts.any_of(*_ASSIGNING),
        convert,
        consults=_CONSULTED,
        brings=("sections",),
    ),
    Reader(
        "csi.sections",
        "sections",
        layouts.any_of(layouts.SECTIONS, *_ASSIGNING),
        _sections,
        consults=_CONSULTED,
    ),
]
