"""Turns a solved PyNite frame into a model. PyNite itself is never imported."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from checker.api import load
from checker.engine.arrays import Array
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Model, TableData
from checker.engine.rulebook.plugins import Plugin
from checker.errors import InputError, suggest
from checker.importing.accepted import is_grade
from checker.readers.csi.columns import LATERAL
from checker.readers.csi.sections import stocked
from checker.units import FORCE, LENGTH
from checker.units.parsing import unit_size

__all__ = ["to_model"]

_PLAN_AXES = {"Y": {"x": "X", "y": "Z"}, "Z": {"x": "X", "y": "Y"}}
_TOLERANCE = 0.002
"""In metres: how near a node must be to a level, or to the plumb line of another node."""
_PARTS = {True: 40, False: 8}
"""Intervals between stations, by whether there is a distributed load."""
_ASD_LEVEL = 1.6
_FROM_THE_FRAME = ("drifts", "forces")

Row = dict[str, Any]


def to_model(
    frame: Any,
    building: Mapping[str, Any],
    *,
    force: str,
    length: str,
    up: str = "Y",
    plugins: Sequence[Plugin] = (),
) -> Model:
    """`building` with the members, forces, drifts and base shears of a solved `FEModel3D`.

    `force` and `length` are the units that the frame was built in, and `up` is its vertical axis.
    Each of the building's `cases` names one of the frame's load combinations.
    """
    if frame.solution not in ("Linear", "Nonlinear TC", "P-Delta"):
        raise InputError("the frame has no static solution; analyse it after its last change")
    if up not in _PLAN_AXES:
        raise InputError(f"up: '{up}' is no vertical axis; use Y or Z")
    try:
        unit_size(force, FORCE)
        units = _Units(force, length, unit_size(length, LENGTH))
    except ValueError as error:
        raise InputError(f"force and length: {error}") from None
    _refuse_tables(building)
    outline = {key: building[key] for key in ("levels", "cases") if key in building}
    stated = load(outline, plugins=plugins)
    tables = stated.inputs[None].tables
    cases = _cases(frame, tables.get("cases"), building.get("ignore_cases", ()))
    model = dict(building)
    model["cases"] = [_measured(frame, row, cases, up, units) for row in building["cases"]]
    if "levels" in tables and (drifts := list(_drifts(frame, tables["levels"], cases, up, units))):
        model["drifts"] = drifts
    if frame.members:
        model["members"], model["sections"] = _members(frame, building, units, stated)
        chosen, model["steel"] = _strength_cases(frame, cases, dict(building.get("steel", {})))
        try:
            model["forces"] = _forces(*_as_designed(frame, model, chosen, plugins), up, units)
        except _NoForcesError as why:
            model["to_confirm"] = _also_open(model.get("to_confirm"), str(why))
    return load({key: value for key, value in model.items() if value != []}, plugins=plugins)


@dataclass(frozen=True)
class _Units:
    force: str
    length: str
    metres: float


@dataclass(frozen=True)
class _Case:
    type: str
    direction: str


def _refuse_tables(building: Mapping[str, Any]) -> None:
    for key in _FROM_THE_FRAME:
        if key in building:
            raise InputError(f"{key}: these come from the frame; remove them from the building")
    for key in ("cases", "members", "sections"):
        rows = building.get(key, [])
        if not isinstance(rows, list) or not all(isinstance(r, dict) and "name" in r for r in rows):
            raise InputError(f"{key}: give a list of rows, each a dict with a name")


def _cases(frame: Any, table: TableData | None, ignored: Sequence[str]) -> dict[str, _Case]:
    """PyNite answers 0 for a combination that it does not know, so each name is checked."""
    solved = [name for name in frame.load_combos if all(name in n.DX for n in frame.nodes.values())]
    columns = {key: column.values for key, column in table.columns.items()} if table else {}
    cases, faults = {}, []
    for n, name in enumerate(map(str, columns.get("name", ()))):
        direction = str(columns["direction"][n]) if "direction" in columns else ""
        cases[name] = case = _Case(str(columns["type"][n]), direction)
        if name not in solved:
            faults.append(f"the frame has no solved combination '{name}'; {suggest(name, solved)}")
        elif case.type != "combination":
            carried = (
                np.nan_to_num(columns["load_factor"][n], nan=1) if "load_factor" in columns else 1
            )
            factors = frame.load_combos[name].factors.values()
            if not np.allclose([abs(factor) for factor in factors], carried):
                faults.append(f"'{name}' is factored in the frame; give it that load_factor")
            if case.type in LATERAL and not direction:
                faults.append(f"'{name}' has no direction; add x or y")
    for name in frame.load_combos:
        if name not in cases and name not in ignored:
            faults.append(f"the frame's '{name}' is not listed; list it, or use ignore_cases")
    if faults or not cases:
        raise InputError(*(f"cases: {fault}" for fault in faults or ["list at least one"]))
    return cases


def _measured(frame: Any, row: Row, cases: Mapping[str, _Case], up: str, units: _Units) -> Row:
    """A lateral case, with the base shear that the supports took."""
    case = cases[name := str(row["name"]).strip()]
    if case.type not in LATERAL:
        return row
    reaction = f"RxnF{_PLAN_AXES[up][case.direction]}"
    shear = abs(sum(getattr(node, reaction)[name] for node in frame.nodes.values()))
    return {"base_shear": f"{shear:.12e} {units.force}", **row}


def _drifts(
    frame: Any, levels: TableData, cases: Mapping[str, _Case], up: str, units: _Units
) -> Iterator[Row]:
    """The largest difference between two nodes that stand one above the other."""
    lateral = {name: case for name, case in cases.items() if case.type in LATERAL}
    nodes, axes = list(frame.nodes.values()), _PLAN_AXES[up]
    places = np.array([[getattr(n, a) for a in (*axes.values(), up)] for n in nodes]) * units.metres
    places[:, 2] -= places[:, 2].min()
    named = zip(levels.columns["name"].values, levels.columns["elevation"].values, strict=True)
    stories = pairwise([("", 0.0), *((str(name), z) for name, z in named if z > 0)])
    for (_, bottom), (level, top) in stories if lateral else ():
        lower, upper = (np.flatnonzero(abs(places[:, 2] - z) < _TOLERANCE) for z in (bottom, top))
        apart = abs(places[upper, None, :2] - places[None, lower, :2]).max(axis=2, initial=0)
        above, below = np.nonzero(apart < _TOLERANCE)
        if not len(above):
            raise InputError(
                f"levels: no node at level {level} stands over one at the level below; "
                "check its elevation above the lowest node, and the arguments length and up"
            )
        lines = list(zip(upper[above].tolist(), lower[below].tolist(), strict=True))
        for name, case in lateral.items():
            for across, (direction, axis) in zip((1, 0), axes.items(), strict=True):
                moved = [getattr(node, f"D{axis}")[name] for node in nodes]
                drift = np.array([moved[i] - moved[j] for i, j in lines])
                row = {"level": level, "case": name, "direction": direction, "worst_point": True}
                row["drift"] = f"{abs(drift).max():.12e} {units.length}"
                if direction == case.direction:
                    yield row | _torsion(drift, places[upper[above], across])
                elif abs(drift).max() * units.metres > 1e-9:
                    yield row


def _torsion(drift: Array, position: Array) -> Row:
    """The larger edge's drift over the average of the two. A plane frame shows none."""
    if np.ptp(position) < _TOLERANCE:
        return {}
    sides = (abs(position - edge) < _TOLERANCE for edge in (position.min(), position.max()))
    edges = np.array([max(drift[side], key=abs) for side in sides])
    average = abs(edges.mean())
    return {"torsion_ratio": float(abs(edges).max() / average)} if average > 0 else {}


def _members(
    frame: Any, building: Mapping[str, Any], units: _Units, stated: Model
) -> tuple[list[Row], list[Row]]:
    own = {str(row["name"]): row for row in building.get("members", [])}
    for name in own.keys() - frame.members.keys():
        raise InputError(f"members: the frame has no '{name}'; {suggest(name, frame.members)}")
    members = []
    for name, member in frame.members.items():
        row = {"name": name, "section": member.section.name}
        row["length"] = f"{member.L():.12e} {units.length}"
        changes = own.get(name, {})
        if not changes.keys() & {"material", "Fy"}:
            if is_grade(member.material.name, stated.registry):
                row["material"] = member.material.name
            if member.material.fy:
                row["Fy"] = f"{member.material.fy:.12e} {units.force}/{units.length}^2"
        members.append(row | changes)
    sections = list(building.get("sections", []))
    others = {str(row["section"]) for row in members} - {str(row["name"]) for row in sections}
    sections += [{"name": n} for n in sorted(others) if not stocked(n, stated.registry)]
    return members, sections


def _strength_cases(frame: Any, cases: Mapping[str, _Case], steel: Row) -> tuple[list[str], Row]:
    """The cases whose forces can be used, and what that says of `steel.analysis`."""
    combinations = [name for name, case in cases.items() if case.type == "combination"]
    one_way = any(x.tension_only or x.comp_only for x in (frame.members | frame.springs).values())
    springs = (
        getattr(n, f"spring_{kind}{axis}")
        for n in frame.nodes.values()
        for kind in "DR"
        for axis in "XYZ"
    )
    lifts_off = any(stiffness is not None and sense is not None for stiffness, sense, _ in springs)
    if frame.solution == "P-Delta" and combinations:
        return combinations, steel
    if steel.setdefault("analysis", "first_order") != "first_order":
        raise InputError(
            "steel.analysis: these forces lack second-order effects; say first_order, or solve "
            "factored combinations with analyze_PDelta and list them as cases"
        )
    if one_way and not combinations:
        raise InputError(
            "cases: with tension-only or compression-only members, load cases cannot be added; "
            "solve factored combinations and list them"
        )
    return combinations if one_way or lifts_off else list(cases), steel


class _NoForcesError(Exception):
    """The frame gives no forces that members can be judged by. The text says what to confirm."""


def _also_open(stated: Any, claim: str) -> Any:
    """`to_confirm` is one text, or a text for each part of the model."""
    if isinstance(stated, Mapping):
        return {**stated, "combinations": _also_open(stated.get("combinations"), claim)}
    return f"{stated}; {claim}" if stated else claim


def _as_designed(
    frame: Any, model: Row, cases: Sequence[str], plugins: Sequence[Plugin]
) -> tuple[Any, dict[str, float]]:
    """The frame to take forces from, and what to divide each case's by.

    Second-order effects grow faster than the load, so ASD combinations are solved at 1.6 times.
    """
    if not cases:
        raise _NoForcesError(
            "factored combinations are solved and listed, since load cases that were solved with"
            " one-way springs cannot be added"
        )
    divisors = dict.fromkeys(cases, 1.0)
    if frame.solution != "P-Delta":
        return frame, divisors
    ev = Evaluation(
        load({k: model[k] for k in ("codes", "steel", "cases") if k in model}, plugins=plugins)
    )
    keys = ("name", "type", "method", "load_factor")
    columns = (ev.grid.full(ev.value(f"cases.{key}").data, ("case",)).tolist() for key in keys)
    usual = str(ev.value("steel.method").data)
    for name, kind, method, carried in zip(*columns, strict=True):
        allowable = (method or usual) == "asd" and ev.value("steel.second_order_by_B1_B2").data != 0
        if kind == "combination" and allowable and carried < _ASD_LEVEL:
            divisors[name] = _ASD_LEVEL / carried
    if set(divisors.values()) == {1.0}:
        return frame, divisors
    raised = deepcopy(frame)
    for name, factor in divisors.items():
        combination = raised.load_combos[name]
        combination.factors = {case: factor * x for case, x in combination.factors.items()}
    try:
        raised.analyze_PDelta()
    except Exception as error:
        raise _NoForcesError(
            f"the frame is stable at {_ASD_LEVEL} times its ASD combinations ({error})"
        ) from None
    return raised, divisors


def _forces(frame: Any, cases: Mapping[str, float], up: str, units: _Units) -> dict[str, Array]:
    """Compression is positive in PyNite too. The axis with the larger inertia is x."""
    names, rows = [], []
    for name, member in frame.members.items():
        start = 0.0
        for piece in member.sub_members.values():
            stations, components = _stations(piece), _components(piece, up)
            for case, divisor in cases.items():
                names += [(name, case)] * len(stations)
                rows += [
                    [start + x, *(part(x, case) / divisor for part in components)] for x in stations
                ]
            start += piece.L()
    F, L = units.force, units.length
    headings = [f"station ({L})", *(f"{key} ({F})" for key in ("P", "V", "V_minor"))]
    headings += [f"{key} ({F}*{L})" for key in ("Mx", "My", "T")]
    columns = [*np.transpose(names), *np.array(rows, dtype=float).T]
    return dict(zip(["member", "case", *headings], columns, strict=True))


def _components(piece: Any, up: str) -> list[Callable[[float, str], float]]:
    major, minor = "zy" if piece.section.Iz >= piece.section.Iy else "yz"
    # Mx is positive where it compresses the top. PyNite's is negative where it compresses +y or +z.
    sign = -1 if piece.T()["xyz".index(minor), "XYZ".index(up)] > 1e-9 else 1
    return [
        piece.axial,
        lambda x, case: piece.shear(f"F{minor}", x, case),
        lambda x, case: piece.shear(f"F{major}", x, case),
        lambda x, case: sign * piece.moment(f"M{major}", x, case),
        lambda x, case: piece.moment(f"M{minor}", x, case),
        piece.torque,
    ]


def _stations(piece: Any) -> list[float]:
    """Even steps, and either side of each point load. The ends stay clear of the next piece's."""
    even = np.linspace(0, 1, _PARTS[bool(piece.DistLoads)] + 1)
    loads = [load[2] / piece.L() + side for load in piece.PtLoads for side in (-1e-8, 1e-8)]
    shares = np.unique(np.clip([*even, *loads], 0, 1 - 1e-9).round(10))
    return [float(share * piece.L()) for share in shares]
