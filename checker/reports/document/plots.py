"""The plots of one ledger, or of several laid over each other. Each reads the ledger by name."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise, product

from checker.auditing.entries import Result, safest_first
from checker.auditing.ledger import Ledger
from checker.reports.document.blocks import Plot
from checker.reports.document.charts import COLOURS, INK, MUTED, RED, Chart, Point, Series, styled
from checker.reports.document.massing import massing_of
from checker.reports.reading import Reading
from checker.units import LENGTH, figure

Sides = Sequence[tuple[str, Reading]]
"""One side has no name."""

MOST_CASES = 4
MOST_OVERLAID = 4


def _name(*parts: str) -> str:
    return ", ".join(filter(None, parts))


def _merged(series: list[Series], sides: Sides) -> list[Series]:
    """Among many sides, those whose lines are the same share the first's, which they would hide.

    A few are each drawn, since one shows through the dashes of the next.
    """
    if 1 < len(sides) <= MOST_OVERLAID:
        return series
    groups: dict[object, list[Series]] = {}
    for each in series:
        groups.setdefault(tuple(each.points), []).append(each)
    merged: list[Series] = []
    for first, *same in (group for points, group in groups.items() if points):
        name = (
            f"{first.name} and {len(same)} more"
            if same[2:]
            else _name(first.name, *(s.name for s in same))
        )
        merged.append(replace(first, name=name))
    return merged


def _plot(caption: str, chart: Chart) -> Iterator[Plot]:
    chart.series = [each for each in chart.series if each.points]
    if chart.series:
        yield Plot(caption, chart.svg(caption))


def _over_height(caption: str, x_title: str, series: list[Series], sides: Sides) -> Iterator[Plot]:
    named = {z: name for _, r in sides[::-1] for name, z in r.elevations.items() if z > 0}
    levels, y_title = sorted(named.items()), f"Elevation ({LENGTH.unit(sides[0][1].ledger.units)})"
    return _plot(caption, Chart(x_title, y_title, series, levels=levels))


def _profile(r: Reading, name: str, **subject: str) -> list[Point]:
    """A value at each level above the base. One that is the same at all has no level."""
    found = {v.subject.get("level"): float(v.value) for v in r.values(name, **subject)}
    pairs = ((found.get(level, found.get(None)), z) for level, z in r.elevations.items() if z > 0)
    return [(x, z) for x, z in pairs if x is not None]


def _by_story(r: Reading, points: Sequence[Point]) -> list[Point]:
    """Each figure holds over the story below its level."""
    below = {z: under for under, z in pairwise(sorted({0.0, *r.elevations.values()}))}
    return [point for x, z in points for point in ((x, below.get(z, z)), (x, z))]


def _unit(sides: Sides, *names: str) -> str:
    return next((v.unit for _, r in sides for name in names for v in r.values(name)), "")


def _wind_pressure(sides: Sides, d: str) -> Iterator[Plot]:
    faces = ("windward", "leeward", "net") if len(sides) == 1 else ("net",)
    lines = [(side, r, face) for side, r in sides for face in faces]
    series = [
        styled(side or face, _profile(r, f"wind.{face}_pressure", direction=d), i, marked=True)
        for i, (side, r, face) in enumerate(lines)
    ]
    what = "Wind pressure" if len(sides) == 1 else "Net wind pressure"
    title = f"Pressure ({_unit(sides, 'wind.net_pressure')})"
    yield from _over_height(
        f"{what} along {d}, before load factors", title, _merged(series, sides), sides
    )


def _story_shears(sides: Sides, d: str) -> Iterator[Plot]:
    for loads in [("wind", "seismic")] if len(sides) == 1 else [("wind",), ("seismic",)]:
        lines = [(side, r, load) for side, r in sides for load in loads]
        title = f"Story shear ({_unit(sides, *(f'{load}.story_shear' for load in loads))})"
        series = [
            styled(side or load, _by_story(r, _profile(r, f"{load}.story_shear", direction=d)), i)
            for i, (side, r, load) in enumerate(lines)
        ]
        what = "Story shear" if len(sides) == 1 else f"{loads[0].capitalize()} story shear"
        yield from _over_height(
            f"{what} along {d}, before load factors", title, _merged(series, sides), sides
        )


def _ordinates(r: Reading, last: float) -> list[Point]:
    """The model's own spectrum, or the standard shape through the ledger's corner points."""
    if stated := r.table("design_spectrum", period=float, Sa=float):
        points = sorted((float(row["period"]), float(row["Sa"])) for row in stated)
        return points[: sum(last > T for T, _ in points) + 1]
    SDS, SD1, T0, Ts = (r.number(f"seismic.{name}") for name in ("SDS", "SD1", "T0", "Ts"))
    if not (SDS and SD1 and T0 and Ts) or Ts < 0:
        return []
    TL = r.number("seismic.TL") or float("inf")
    falling = [Ts * (max(last, 2 * Ts) / Ts) ** (i / 40) for i in range(41)]
    return [(0, 0.4 * SDS), (T0, SDS), *((T, SD1 / T * min(1, TL / T)) for T in falling)]


def _spectrum(sides: Sides) -> Iterator[Plot]:
    last = max([2.0, *(1.5 * float(v.value) for _, r in sides for v in r.values("seismic.T"))])
    chart = Chart("Period (s)", "Spectral acceleration (g)", [])
    curves, marks = [], dict[tuple[float, str], tuple[float, list[str]]]()
    for number, (side, r) in enumerate(sides):
        if not (points := _ordinates(r, last)):
            continue
        curves.append(styled(side or "design spectrum", points, number))
        periods: dict[float, list[str]] = {}
        for v in r.values("seismic.T"):
            periods.setdefault(float(v.value), []).extend(v.subject.values())
        peak = max(Sa for _, Sa in points)
        for T, directions in periods.items():
            chart.series.append(Series("", [(T, 0), (T, peak)], MUTED, "2 3", width=1.2))
            text = f"T = {figure(T, 3)} s ({', '.join(directions)})"
            marks.setdefault((T, text), (peak, []))[1].append(side)
    for i, ((T, text), (peak, names)) in enumerate(marks.items()):
        whose = f" {names[0]}" if len(names) < len(curves) else ""
        chart.notes.append((T, peak * (0.05 + 0.11 * (i % 8)), text + whose))
    chart.series += _merged(curves, sides)
    return _plot("Design spectrum, with the period used for the base shear", chart)


def _drift_points(r: Reading, rows: Sequence[Result], part: str) -> list[Point]:
    pairs = ((getattr(row, part), r.elevations.get(row.subject.get("level", ""))) for row in rows)
    return sorted(((x.value, z) for x, z in pairs if x and z is not None), key=lambda p: p[1])


def _drifts(sides: Sides, load: str, d: str) -> Iterator[Plot]:
    series: list[Series] = []
    limits: list[Series] = []
    unit = ""
    for number, (side, r) in enumerate(sides):
        cases: dict[str, list[Result]] = {}
        judged = [
            row for row in r.rows(f"drift.{load}_story", direction=d) if row.demand and row.limit
        ]
        for row in sorted(judged, key=safest_first, reverse=True):
            cases.setdefault(row.subject.get("case", ""), []).append(row)
            unit = row.limit.unit if row.limit else unit
        for case, rows in list(cases.items())[: MOST_CASES if len(sides) == 1 else 1]:
            points = _by_story(r, _drift_points(r, rows, "demand"))
            series.append(styled(_name(side, case), points, number if sides[1:] else len(series)))
            allowed = _by_story(r, _drift_points(r, rows, "limit"))
            if all(allowed != each.points for each in limits):
                name = _name("limit", side * bool(limits))
                limits.append(Series(name, allowed, INK, "1 2" if limits else "5 3", width=1.1))
            failed = _drift_points(r, [row for row in rows if row.status == "fail"], "demand")
            ends = _by_story(r, failed)
            middles = [
                (x, (a + b) / 2) for (x, a), (_, b) in zip(ends[::2], ends[1::2], strict=True)
            ]
            limits.append(Series("fails", middles, RED, None, "cross", radius=5))
    what = "Story drift under wind" if load == "wind" else "Design seismic story drift"
    title = f"Story drift ({unit})"
    return _over_height(
        f"{what} along {d}, against its limit", title, _merged(series, sides) + limits, sides
    )


def _centre(r: Reading, name: str, level: str) -> list[Point]:
    x, y = (r.number(name, direction=d, level=level) for d in "xy")
    return [] if x is None or y is None else [(x, y)]


def _plan(r: Reading, colours: Sequence[str] = COLOURS[:2], whose: str = "") -> Iterator[Plot]:
    """The lowest story, which carries the most shear. `colours` are of frames and of mass."""
    level = next((name for name, z in r.elevations.items() if z > 0), "")
    stated = sorted(
        r.table("frames", name=str, direction=str, position=float), key=lambda row: "level" in row
    )
    frames = {row["name"]: row for row in stated if row.get("level", level) == level}
    if not (frames and (massing := massing_of(r))):
        return
    plan = next((each.plan for each in massing.levels if each.name == level), massing.plan)
    (x0, X), (y0, Y) = ((plan[d].start, plan[d].end) for d in "xy")
    unit = LENGTH.unit(r.ledger.units)
    outline = Series("", [(x0, y0), (X, y0), (X, Y), (x0, Y), (x0, y0)], INK, "4 2", width=1)
    chart = Chart(f"x ({unit})", f"y ({unit})", [outline])
    names: dict[tuple[str, float], list[str]] = {}
    for name, row in frames.items():
        if row.get("stiffness") != 0:
            names.setdefault((row["direction"], row["position"]), []).append(name)
    chart.lines = [(d, p, ", ".join(together)) for (d, p), together in names.items()]
    for d, p in names:
        ends = [(x0, p), (X, p)] if d == "x" else [(p, y0), (p, Y)]
        chart.series.append(Series("line of frames", ends, colours[0], width=1.6))
    for what, shape, colour in (("mass", "circle", colours[1]), ("rigidity", "plus", INK)):
        points = _centre(r, f"frame.center_of_{what}", level)
        place = "".join(f" ({figure(x)}, {figure(y)})" for x, y in points)
        chart.series.append(
            Series(f"center of {what}{place}", points, colour, None, shape, radius=6)
        )
    yield from _plot(f"Plan of the story below level {level}{whose}", chart)


def _plans(sides: Sides) -> Iterator[Plot]:
    """A plan that all sides share takes no side's colour. Else the first and last each have one."""
    if len(sides) == 1:
        yield from _plan(sides[0][1])
        return
    ends = {i: sides[i] for i in (0, len(sides) - 1)}
    first, last = (list(_plan(r, (MUTED, INK))) for _, r in ends.values())
    if first == last:
        yield from first
        return
    for i, (side, r) in ends.items():
        yield from _plan(r, [styled(side, (), i).colour] * 2, f", under {side}")


def _shares(row: Result) -> Point:
    bending = sum(row.parts.get(name, 0) for name in ("flexure", "bending_x", "bending_y"))
    return bending, row.parts["axial"]


def _interaction(sides: Sides) -> Iterator[Plot]:
    """A member far outside is drawn at the edge, so that the envelope stays readable."""
    chart = Chart("Flexure, Mrx/Mcx + Mry/Mcy", "Axial force, Pr/Pc", [])
    caption = "Members on the H1-1 envelope, each at its governing combination"
    drawn: list[Result] = []
    for i, (side, r) in enumerate(sides):
        drawn += (rows := [row for row in r.rows("steel.interaction") if "axial" in row.parts])
        for status, word in (("pass", "passes"), ("fail", "fails")):
            shares = [_shares(row) for row in rows if row.status == status]
            each = styled(_name(side, word), [(min(x, 2), min(y, 2)) for x, y in shares], i)
            marks = styled("", (), i, marked=True).shape if status == "pass" else "cross"
            colour = RED if status == "fail" and len(sides) == 1 else each.colour
            chart.series.append(replace(each, dash=None, shape=marks, colour=colour))
    for row in sorted(drawn, key=safest_first, reverse=True)[:8]:
        x, y = _shares(row)
        chart.notes.append((min(x, 2), min(y, 2), row.subject.get("member", "")))
    if any("flexure" in row.parts for row in drawn):
        chart.series.insert(0, Series("H1-1", [(0, 1), (0.9, 0.2), (1, 0)], INK, width=1.2))
    if any("flexure" not in row.parts for row in drawn):
        chart.series.insert(0, Series("sum of 1", [(0, 1), (1, 0)], INK, "5 2", width=1.2))
        caption += ". The 1989 equations also amplify bending, which is not drawn"
    if any(max(_shares(row)) > 2 for row in drawn):
        caption += ". Shares over 2 are drawn at 2"
    return _plot(caption, chart)


def _placed(plots: Iterator[Plot], topic: str, **subject: str) -> list[Plot]:
    return [replace(plot, topic=topic, subject=subject) for plot in plots]


def plots_of(ledgers: Sequence[tuple[str, Ledger]]) -> list[Plot]:
    sides = [(name, Reading(ledger)) for name, ledger in ledgers]
    shaken = "seismic" if sides[0][1].values("seismic.story_shear") else "wind"
    plots = [p for d in "xy" for p in _placed(_wind_pressure(sides, d), "wind", direction=d)]
    plots += [p for d in "xy" for p in _placed(_story_shears(sides, d), shaken, direction=d)]
    plots += _placed(_spectrum(sides), "seismic")
    for load, d in product(("wind", "seismic"), "xy"):
        rows = sorted(sides[0][1].rows(f"drift.{load}_story", direction=d), key=safest_first)
        case = rows[-1].subject.get("case", "") if rows else ""
        plots += _placed(_drifts(sides, load, d), "drift", direction=d, case=case)
    return plots + _placed(_plans(sides), "frame") + _placed(_interaction(sides), "steel")
