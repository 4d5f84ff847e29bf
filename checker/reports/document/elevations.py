"""The building from the side, with its levels on the right and the wind on the left."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import atan, ceil, degrees, isfinite

from checker.auditing.wording import amount
from checker.reports.document.charts import COLOURS, INK, MUTED, Point, signed
from checker.reports.document.drafting import ROW, WIDTH, Drawing, fitted, spread, width_of
from checker.reports.document.massing import Box, Massing, Roof, Span
from checker.reports.reading import Reading
from checker.units import LENGTH, figure

WALL, ROOF, BURIED, UNIT = "#eef1f5", "#d5dbe3", "#ffffff", "#fbe9d5"
WIND, EQUIPMENT = COLOURS[:2]
MOST_NAMED = 24
_TALLEST, _TOWER = 230, 330
_ARROW, _LEADER, _NAME = 30, 18, 84


def length_text(r: Reading, x: float) -> str:
    return f"{signed(round(x, 6))} {LENGTH.unit(r.ledger.units)}"


def slope_text(roof: Roof) -> str:
    return f"{figure(12 * roof.slope, 3)}:12 ({figure(degrees(atan(roof.slope)), 3)}°)"


@dataclass
class Elevation:
    r: Reading
    m: Massing
    axis: str
    """The one that runs to the right."""

    @cached_property
    def _boxes(self) -> list[Box]:
        roof = self.m.roof
        over = Box(roof.eaves, roof.eave, roof.ridge)
        return [*self.m.tiers, *self.m.parapets, *self.m.units, over]

    @cached_property
    def _across(self) -> Span:
        spans = [self.m.plan[self.axis], *(box.plan[self.axis] for box in self._boxes)]
        start = min(span.start for span in spans)
        return Span(start, max(span.end for span in spans) - start)

    @cached_property
    def forces(self) -> dict[float, tuple[float, str]]:
        """By elevation."""
        found = {
            v.subject.get("level"): v for v in self.r.values("wind.force", direction=self.axis)
        }
        return {
            level.z: (float(v.value), amount(v).replace("-", "−"))
            for level in self.m.levels
            if (v := found.get(level.name)) and v.value and isfinite(float(v.value))
        }

    @cached_property
    def named(self) -> dict[float, str]:
        """From the top down: the heights that are written out. A tower has room for only some."""
        m, roof = self.m, self.m.roof
        levels = m.levels
        if len(levels) > MOST_NAMED:
            steps = {tier.high for tier in m.tiers}
            marked = [x for x in levels if x.z in steps or x.interior][-MOST_NAMED // 4 :]
            every = ceil(len(levels) / (MOST_NAMED * 2 / 3))
            levels = [levels[0], *levels[::-every], *marked]
        names = {level.z: fitted(level.name, _NAME) for level in levels}
        marks = [("base", 0.0)]
        marks += [("eave", roof.eave), (roof.top, roof.ridge)] * (roof.shape != "flat")
        marks += [("h", roof.h), *(("parapet", box.high) for box in m.parapets[:3])]
        said: dict[float, list[str]] = {}
        for word, z in marks:
            said.setdefault(next((x for x in (*names, *said) if abs(x - z) < 1e-6), z), []).append(
                word
            )
        for z, words in said.items():
            text = ", ".join(word for word in words if word != names.get(z, "").lower())
            if z in names and text:
                text = f"{fitted(names[z], max(1.5 * _NAME - width_of(text), 30))} ({text})"
            names[z] = text or names[z]
        return dict(sorted(names.items(), reverse=True))

    @cached_property
    def _margins(self) -> tuple[float, float, float]:
        """The room for the forces, the heights and the names."""
        forces = [width_of(text) + _ARROW + 20 for _, text in self.forces.values()]
        heights = max(width_of(length_text(self.r, z)) for z in self.named)
        return max([12, *forces]), _LEADER + heights + 10, max(map(width_of, self.named.values()))

    @cached_property
    def largest_scale(self) -> float:
        height = max(box.high for box in self._boxes) - min(box.low for box in self._boxes)
        room = min(max(_TALLEST, ROW * len(self.named)), _TOWER)
        return min(max(WIDTH - sum(self._margins) - 4, 40) / self._across.size, room / height)

    def drawn(self, scale: float) -> Drawing:
        self._scale, self._sheet = scale, Drawing()
        spare = WIDTH - sum(self._margins) - scale * self._across.size
        self._left = self._margins[0] + max(spare, 0) / 2
        self._right = self._left + scale * self._across.size
        self._walls()
        self._roof()
        for unit in self.m.units:
            self._sheet.shape(self._outline(unit), UNIT, EQUIPMENT)
        self._floors()
        self._dimensions()
        self._heights()
        self._wind()
        self._slope()
        return self._sheet

    def _at(self, along: float, z: float) -> Point:
        return self._left + (along - self._across.start) * self._scale, -z * self._scale

    def _outline(self, box: Box) -> list[Point]:
        a, b = box.plan[self.axis].start, box.plan[self.axis].end
        corners = (a, box.low), (b, box.low), (b, box.high), (a, box.high)
        return [self._at(*corner) for corner in corners]

    def _walls(self) -> None:
        for box in self.m.parapets:
            self._sheet.shape(self._outline(box), ROOF)
        for box in self.m.tiers:
            buried = box.low < 0
            self._sheet.shape(
                self._outline(box), BURIED if buried else WALL, MUTED if buried else INK
            )
        self._sheet.line([(self._left - 8, 0), (self._right + 4, 0)], INK, 2)

    def _roof(self) -> None:
        roof, sheet = self.m.roof, self._sheet
        walls, crest = roof.plan[self.axis], roof.crest(self.axis)
        eaves, drop = roof.eaves[self.axis], roof.slope * roof.overhang
        low = [(eaves.start, roof.eave - drop), (eaves.end, roof.eave - drop)]
        if roof.shape == "flat":
            sheet.line([self._at(*end) for end in low], INK, 1.8)
            return
        single = roof.shape == "monoslope"
        if self.axis == roof.along or roof.shape == "hip":
            top = roof.ridge + drop * single
            corners = [*low, (crest.end, top), (crest.start, top)]
            sheet.shape([self._at(*corner) for corner in corners], ROOF)
        else:
            corners = [(walls.start, roof.eave), (walls.end, roof.eave), (crest.start, roof.ridge)]
            sheet.shape([self._at(*corner) for corner in corners], WALL)
            foot, head = low[::-1] if roof.near else low
            edge = [foot, corners[2], (head[0], roof.ridge + drop) if single else head]
            sheet.line([self._at(*point) for point in edge], INK, 1.8)
        if roof.h > roof.eave:
            y = self._at(0, roof.h)[1]
            sheet.line([(self._left, y), (self._right, y)], MUTED, 0.7, "8 2 1 2")

    def _slope(self) -> None:
        """Over the roof; or over the heights too, where they are in the way."""
        roof, sheet = self.m.roof, self._sheet
        if roof.shape != "flat" and self.axis == roof.across:
            top = max(box.high for box in self._boxes) + roof.slope * roof.overhang
            x, y = self._at(roof.plan[self.axis].middle, top)
            any(sheet.say(x, above - 9, slope_text(roof)) for above in (y, sheet.top))

    def _floors(self) -> None:
        """A level in the roof is as wide as the roof is there."""
        roof = self.m.roof
        for level in self.m.levels:
            span = level.plan[self.axis]
            start, end = span.start, span.end
            if roof.eave < level.z and roof.eave < roof.ridge:
                share = min((level.z - roof.eave) / (roof.ridge - roof.eave), 1)
                crest = roof.crest(self.axis)
                start += share * max(crest.start - start, 0)
                end -= share * max(end - crest.end, 0)
            ends = [self._at(start, level.z), self._at(end, level.z)]
            dash = "4 3" * level.interior
            self._sheet.line(ends, INK if dash else MUTED, 0.9 if dash else 0.5, dash)

    def _dimensions(self) -> None:
        """Under the drawing, clear of the heights beside it."""
        sheet, whole = self._sheet, self.m.plan[self.axis]
        *_, (_, _, last) = self._rows(list(self.named))
        y = max(sheet.bottom + 22, last + 22 * (self._right - self._left < 60))
        a, b = (self._at(end, 0)[0] for end in (whole.start, whole.end))
        sheet.dimension((a, y), (b, y), length_text(self.r, whole.size))
        for shear in self.r.values("wind.base_shear", direction=self.axis)[:1]:
            y = max(y, last) + 16
            sheet.arrow((self._left - 4, y), (self._left - 4 - _ARROW, y), WIND, 2)
            sheet.say(self._left + 2, y, f"Wind base shear {amount(shear)}", "start", WIND)

    def _rows(self, heights: Sequence[float]) -> Iterator[tuple[float, float, float]]:
        """Each height, where it is on the sheet, and where its words are."""
        places = [self._at(0, z)[1] for z in heights]
        return zip(heights, places, spread(places), strict=True)

    def _heights(self) -> None:
        sheet, right = self._sheet, self._right
        for z, y, row in self._rows(list(self.named)):
            sheet.line([(right + 2, y), (right + 6, y), (right + _LEADER, row)], MUTED, 0.5)
            sheet.say(right + self._margins[1] - 7, row, length_text(self.r, z), "end")
            sheet.say(right + self._margins[1], row, self.named[z], "start", MUTED)

    def _wind(self) -> None:
        sheet, tip = self._sheet, self._left - 4
        most = max((abs(force) for force, _ in self.forces.values()), default=1)
        for z, (force, _) in self.forces.items():
            y = self._at(0, z)[1]
            ends = (tip - max(_ARROW * abs(force) / most, 4), y), (tip, y)
            tail, head = ends if force > 0 else ends[::-1]
            sheet.arrow(tail, head, WIND, 1.4 if z in self.named else 0.6)
        for z, y, row in self._rows([z for z in self.named if z in self.forces]):
            sheet.line([(tip, y), (tip - _ARROW - 2, y), (tip - _ARROW - 11, row)], WIND, 0.4)
            sheet.say(tip - _ARROW - 13, row, self.forces[z][1], "end", WIND)
