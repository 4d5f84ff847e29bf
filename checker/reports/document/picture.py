"""The picture of the building: two elevations, a plan, and the sizes of its parts."""

from collections.abc import Iterator, Sequence
from string import ascii_uppercase

from checker.auditing.ledger import Ledger
from checker.reports.document.blocks import Beside, Block, Plot, Plots, Table
from checker.reports.document.charts import INK, MUTED, Point, signed
from checker.reports.document.drafting import WIDTH, Drawing, fitted, width_of
from checker.reports.document.elevations import (
    EQUIPMENT,
    MOST_NAMED,
    ROOF,
    UNIT,
    WALL,
    Elevation,
    length_text,
    slope_text,
)
from checker.reports.document.massing import Box, Massing, Plan, Span, massing_of
from checker.reports.reading import Reading
from checker.units import LENGTH

MOST_PARTS, MOST_DIMENSIONS = 10, 4
_DEEPEST, _GAP, _NAME = 150, 19, 125
_SHRINK = 0.4
"""The elevations share a scale, unless that leaves one under this share of the size it may have."""


class _PlanView:
    def __init__(self, r: Reading, m: Massing) -> None:
        self.r, self.m, self.sheet = r, m, Drawing()
        plans = [m.plan, m.roof.eaves, *(box.plan for box in (*m.tiers, *m.units))]
        self.start = {d: min(plan[d].start for plan in plans) for d in "xy"}
        x, y = (max(plan[d].end for plan in plans) - self.start[d] for d in "xy")
        self.spans = {
            d: list(dict.fromkeys([m.plan[d], *(t.plan[d] for t in m.tiers)]))[:MOST_DIMENSIONS]
            for d in "xy"
        }
        margin = 14 + _GAP * len(self.spans["y"])
        self.scale = min((WIDTH - margin - 50) / x, _DEEPEST / y)
        self.left = margin + (WIDTH - margin - 50 - x * self.scale) / 2
        self.right = self.left + x * self.scale

    def at(self, x: float, y: float) -> Point:
        return self.left + (x - self.start["x"]) * self.scale, (self.start["y"] - y) * self.scale

    def outline(self, plan: Plan) -> list[Point]:
        x, y = plan["x"], plan["y"]
        corners = (x.start, y.start), (x.end, y.start), (x.end, y.end), (x.start, y.end)
        return [self.at(*corner) for corner in corners]

    def drawn(self, keyed: dict[str, Box]) -> Drawing:
        m, sheet = self.m, self.sheet
        sheet.shape(self.outline(m.plan), "none", MUTED, "1 3")
        for n, tier in enumerate(tier for tier in m.tiers if tier.low >= 0):
            sheet.shape(self.outline(tier.plan), (WALL, ROOF)[n % 2], "none")
        for tier in m.tiers:
            sheet.shape(self.outline(tier.plan), "none", MUTED if tier.low < 0 else INK)
        self.roof()
        for unit in m.units:
            sheet.shape(self.outline(unit.plan), UNIT, EQUIPMENT)
        self.dimensions()
        for axis, tip, end in (("x", (20, 0), (27, 0)), ("y", (0, -20), (0, -28))):
            x = self.right + 16
            sheet.arrow((x, 0), (x + tip[0], tip[1]), MUTED, 1)
            sheet.say(x + end[0], end[1], axis, colour=MUTED)
        for key, box in keyed.items() if len(keyed) > 1 else ():
            self.key(key, box)
        return sheet

    def roof(self) -> None:
        roof = self.m.roof
        eaves = self.outline(roof.eaves)
        if roof.overhang:
            self.sheet.shape(eaves, "none", INK, "5 2")
        if roof.shape != "flat":
            crest = self.outline({d: roof.crest(d) for d in "xy"})
            self.sheet.line(crest[::2], INK, 1.8)
            for ends in zip(eaves, crest, strict=True) if roof.shape == "hip" else ():
                self.sheet.line(ends, INK, 0.7)

    def dimensions(self) -> None:
        """A row for each size, which also gives its distance from the corner if there is room."""
        for d, spans in self.spans.items():
            for n, span in enumerate(reversed(spans), 1):
                offset = length_text(self.r, span.start)
                fits = span.start * self.scale > width_of(offset)
                for each in [span, *[Span(0, span.start)] * fits]:
                    a, b = (self.at(end, end) for end in (each.start, each.end))
                    if d == "x":
                        a, b = (a[0], _GAP * n + 3), (b[0], _GAP * n + 3)
                    else:
                        x = self.left - _GAP * n + 11
                        a, b = (x, a[1]), (x, b[1])
                    self.sheet.dimension(a, b, length_text(self.r, each.size))

    def key(self, key: str, box: Box) -> None:
        """In a corner that nothing higher covers, if there is one. A small part's is beside it."""
        (left, bottom), _, (right, top), _ = self.outline(box.plan)
        if min(right - left, bottom - top) < 16:
            x, y = (left + right) / 2, (top + bottom) / 2
            places = [(right + 7, y), (x, top - 8), (left - 7, y), (x, bottom + 8)]
        else:
            places = [(x, y) for y in (top + 8, bottom - 8) for x in (left + 7, right - 7)]
        higher = (x for x in (*self.m.tiers, *self.m.units) if x.high > box.high)
        for (a, b), _, (c, d), _ in (self.outline(x.plan) for x in higher):
            places = [(x, y) for x, y in places if not (a - 4 < x < c + 4 and d - 5 < y < b + 5)]
        colour = EQUIPMENT if box.name else INK
        any(self.sheet.say(x, y, key, colour=colour, backed=True) for x, y in places)


def _name(m: Massing, box: Box) -> str:
    if box.name:
        return fitted(box.name, _NAME)
    top = "the roof" if m.roof.shape == "flat" else "the eave"
    top = next((fitted(x.name, _NAME) for x in m.levels if x.z == box.high), top)
    return f"Walls up to {top}" if box.high else "Below the base"


def _parts(r: Reading, m: Massing, keyed: dict[str, Box], notes: Sequence[str]) -> Table:
    def pair(x: float, between: str, y: float) -> str:
        return between.join(signed(round(n, 6)) for n in (x, y))

    rows = [
        [
            f"{key}: " * (len(keyed) > 1) + _name(m, box),
            pair(box.plan["x"].size, " × ", box.plan["y"].size),
            pair(box.plan["x"].start, ", ", box.plan["y"].start),
            pair(box.low, " to ", box.high),
        ]
        for key, box in keyed.items()
    ]
    unit = LENGTH.unit(r.ledger.units)
    head = ("Part", f"x by y ({unit})", f"Starts at ({unit})", f"Height ({unit})")
    return Table(head, rows, (3.5, 2.2, 2.1, 2.3), (1, 2, 3), note=" ".join(notes))


def _notes(r: Reading, m: Massing) -> Iterator[str]:
    roof = m.roof
    if roof.shape != "flat":
        ridge = f"its {roof.top} along {roof.along}"
        yield f"The roof is a {roof.shape} at {slope_text(roof)}, with {ridge}."
    elif shape := next((g.value for g in r.stated("roof.shape") if g.value != "flat"), ""):
        yield f"The {shape} roof is not drawn, since this ledger does not list its heights."
    if roof.overhang:
        yield f"The roof overhangs the walls by {length_text(r, roof.overhang)}."
    if roof.shape == "flat" and not r.stated("roof.shape"):
        yield "The model describes no roof, so it is flat."
    if heights := dict.fromkeys(length_text(r, box.high - box.low) for box in m.parapets):
        yield f"Parapets stand {' or '.join(list(heights)[:4])} high."
    if any(level.interior for level in m.levels):
        yield "A dashed level is interior."
    if len(m.levels) > MOST_NAMED:
        yield f"All {len(m.levels):,} levels are drawn, and some are named."
    if r.values("wind.force"):
        yield "Wind forces are before load factors."
    elif r.stated("wind.speed"):
        yield "This ledger has no wind forces to draw."


def _plot(caption: str, sheet: Drawing) -> list[Block]:
    return [Plots([Plot(caption, sheet.svg(caption))])]


def picture_of(ledger: Ledger) -> list[Block]:
    r = Reading(ledger)
    if not (m := massing_of(r)):
        return []
    views, notes = [Elevation(r, m, axis) for axis in "xy"], list(_notes(r, m))
    least, most = sorted(view.largest_scale for view in views)
    shared = least >= _SHRINK * most
    notes.append("The elevations have one scale." if shared else "Each view has its own scale.")
    x, y = (
        _plot(
            f"Elevation along {view.axis}" + ", with the wind forces" * bool(view.forces),
            view.drawn(least if shared else view.largest_scale),
        )
        for view in views
    )
    parts = [*m.tiers, *m.units]
    keyed = dict(zip(ascii_uppercase[:MOST_PARTS], parts, strict=False))
    if hidden := len(parts) - len(keyed):
        notes.append(f"The Inputs have the sizes of {hidden:,} more that are drawn.")
    plan = _plot("Plan", _PlanView(r, m).drawn(keyed))
    return [Beside(x, y, even=True), Beside(plan, [_parts(r, m, keyed, notes)], even=True)]
