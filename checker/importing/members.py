"""The draft's members, sections and moment joints."""

from collections import Counter
from collections.abc import Sequence

import numpy as np

from checker.engine.rulebook.registry import Registry
from checker.importing.accepted import in_range
from checker.importing.draft import Draft, DraftRow
from checker.importing.ground import Ground
from checker.readers.csi import layouts, members
from checker.readers.csi.columns import member_names
from checker.readers.csi.geometry import NEAR, Geometry
from checker.readers.csi.joints import moment_joints
from checker.readers.csi.members import MemberRow
from checker.readers.csi.runs import Skeleton
from checker.readers.csi.sections import KINDS, stocked
from checker.readers.sheet import Sheet
from checker.readers.words import count, some
from checker.units import LENGTH, NUMBER, STRESS

_KINDS = {
    **dict.fromkeys(("length", "framed_Lx", "framed_Ly", "framed_Lb", "Lb"), LENGTH),
    **dict.fromkeys(("Fy", "Fu"), STRESS),
    **dict.fromkeys(("Kx", "Ky", "Cb", "Cmx", "Cmy", "B2"), NUMBER),
}
_ROLES = ("Column", "Beam", "Brace")


def write_members(
    draft: Draft, sheets: Sequence[Sheet], known: Registry, ground: Ground, geometry: Geometry
) -> bool:
    """Whether there is any that can be checked."""
    assigned, skeleton = members.members_in(sheets, known), Skeleton(geometry)
    rows = {str(row["name"]): row for row in members.rows_of(assigned, sheets, skeleton)}
    for row in rows.values():
        row |= {
            key: in_range(f"members.{key}", float(row[key]), known)
            for key in ("length", "Fy", "Fu")
        }
    for sheet in layouts.FRAME_FORCES.among(sheets):
        role = next((word.lower() for word in _ROLES if sheet.has(word)), "")
        for name in filter(None, member_names(sheet).distinct):
            row = rows.setdefault(
                name, {"name": name, "section": "", "length": np.nan, "material": ""}
            )
            row["role"] = row.get("role") or role
    if not rows:
        return False
    _place_on_levels(list(rows.values()), ground)
    used = {m.section.label: m.section for m in assigned if m.section.label}
    own = {n: s.described() for n, s in used.items() if not (s.designation and stocked(n, known))}
    unknown = {name: None for name, (shape, _) in own.items() if not shape}
    judged = [row for row in rows.values() if row["section"] not in unknown]
    lacking = {
        "section": [row for row in judged if not row["section"]],
        "length": [row for row in judged if not float(row["length"]) > 0],
        "material": [r for r in judged if not r["material"] and np.isnan(r.get("Fy", np.nan))],
    }
    to_fill = [key for key, those in lacking.items() if those]
    draft.carried.append(count(len(rows), "member"))
    draft.table(
        "members",
        list(rows.values()),
        _KINDS,
        to_fill=to_fill,
        spare=["Lb"] * bool(judged),
        inline=12,
    )
    if to_fill:
        what = ", ".join(f"the {key} of {count(len(lacking[key]), 'member')}" for key in to_fill)
        draft.to_give.append(
            f"members: {what}, in {draft.file_name('members')}; or export the frame assignments, "
            "section definitions and materials"
        )
    if own:
        sections = [{"name": n, "shape": shape, **sizes} for n, (shape, sizes) in own.items()]
        draft.table("sections", sections, KINDS)  # type: ignore[arg-type]
    if unknown:
        draft.to_give.append(
            f"sections: {some(unknown)}: no steel shape that can be checked, so "
            f"{count(len(rows) - len(judged), 'member')} will be not_checked"
        )
    _ask(draft, judged)
    _write_joints(draft, skeleton, judged)
    return bool(judged)


def _place_on_levels(rows: Sequence[MemberRow], ground: Ground) -> None:
    """A member that stays within its story takes that story's B2."""
    tops = sorted(ground.elevations.values())
    heights = dict(zip(tops, np.diff(tops, prepend=0).tolist(), strict=True))
    for row in rows:
        story = str(row["name"]).rpartition("/")[0]
        if (z := ground.elevations.get(story, 0)) > ground.height + NEAR and "Lx_from" in row:
            reach = max(float(row.get(key, 0)) for key in ("length", "framed_Lx", "framed_Ly"))
            within = row["role"] == "beam" or (
                row["role"] == "column" and reach <= heights[z] + NEAR
            )
            row |= {"level": story} if within else {}


def _write_joints(draft: Draft, skeleton: Skeleton, members: Sequence[MemberRow]) -> None:
    """A joint is judged only once its beams are said to be of a special moment frame."""
    beams, columns = (
        {str(row["name"]): float(row["length"]) for row in members if row["role"] == role}
        for role in ("beam", "column")
    )
    rows: list[MemberRow] = []
    used = Counter[str]()
    for joint in moment_joints(skeleton, beams, columns) if beams and columns else ():
        name = f"{joint.below or f'under {joint.above}'} {joint.along}"
        used[name.casefold()] += 1
        row: MemberRow = {"name": name if (n := used[name.casefold()]) == 1 else f"{name} ({n})"}
        row |= {"column_below": joint.below, "column_above": joint.above, "axis": joint.axis}
        for side, beam in (("left", joint.left), ("right", joint.right)):
            row[f"beam_{side}"] = beam.name if beam else ""
            if beam and abs(beam.span - beams[beam.name]) > NEAR:
                row[f"span_{side}"] = beam.span
        rows.append(row)
    if rows:
        draft.carried.append(count(len(rows), "moment joint"))
        draft.table("joints", rows, {"span_left": LENGTH, "span_right": LENGTH}, inline=12)


def _ask(draft: Draft, rows: Sequence[DraftRow]) -> None:
    blind = [row for row in rows if row.get("Ly_from", "unknown") == "unknown"]
    # Only columns of one label, or other members of one story, can be pieces of one.
    lines = Counter(
        str(row["name"]).rpartition("/")[2 if row["role"] == "column" else 0] for row in blind
    )
    if max(lines.values(), default=0) > 1:
        draft.block(
            "members",
            "each is braced both ways at both its ends, or is given Lx, Ly and Lb: the files do"
            " not show their joints, so one that is drawn in pieces or passes a story with no floor"
            " would be taken too short (the .e2k or .s2k file, or the connectivity tables, would"
            " show it)",
        )
    for said, those in {
        "run on past a joint that nothing braces, and take the whole length": (
            [row for row in rows if "pieces" in (row.get("Lx_from"), row.get("Ly_from"))]
        ),
        "are designed as composite; one that needs its slab is not_checked": (
            [row for row in rows if row.get("composite")]
        ),
    }.items():
        if those:
            names = some([str(row["name"]) for row in those], 3)
            draft.to_confirm.append(f"members: {names} {said}")
    if held := [str(row["name"]) for row in rows if row.get("to_confirm")]:
        draft.to_give.append(
            f"members: {some(held, 3)} have design overwrites that are not taken, and cannot pass"
            " until you empty their to_confirm"
        )
    if rows:
        draft.add("# groups:", "one line sets a property for many members")
        draft.add('#   - {role: beam, section: "W16*", set: {Lb: 5 ft}}')
        draft.add(
            '#   - {name: "*/C1", set: {resists: x}}',
            "for AISC 341: x, y, both, or none for gravity",
        )
