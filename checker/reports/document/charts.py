"""Draws SVG that browsers and typst both read. No mark is told from another by colour alone."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from html import escape
from math import ceil, floor, log10

from checker.reports.words import printable
from checker.units import figure

Point = tuple[float, float]

INK, MUTED, GRID, RED = "#1b2430", "#566070", "#e1e5ea", "#b3261e"
COLOURS = ("#155a9c", "#b45f06", "#1e7a5a", "#7b4397", "#4b5563", "#a23b72", "#0e7490")
DASHES = ("", "7 3", "2 3", "9 3 2 3", "4 4", "12 4", "1 2")
SHAPES = ("circle", "square", "triangle", "diamond")
WIDTH, HEIGHT = 320, 240
_OUTLINES = {
    "circle": "m-{r} 0a{r} {r} 0 1 0 {d} 0a{r} {r} 0 1 0-{d} 0",
    "square": "m-{r}-{r}h{d}v{d}h-{d}z",
    "triangle": "m0-{r}l{r} {d}h-{d}z",
    "diamond": "m0-{r}l{r} {r}l-{r} {r}l-{r}-{r}z",
    "cross": "m-{r}-{r}l{d} {d}m0-{d}l-{d} {d}",
    "plus": "m-{r} 0h{d}m-{r}-{r}v{d}",
}


def signed(x: float) -> str:
    """A figure, with a true minus sign."""
    return figure(x).replace("-", "−")


def shortened(text: str, most: int) -> str:
    return text if len(text) <= most else text[: most - 1] + "…"


def label(
    x: float, y: float, text: str, anchor: str = "start", fill: str = INK, more: str = ""
) -> str:
    place = f'x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{fill}"'
    return f"<text {place} {more}>{escape(printable(text))}</text>"


def line(
    points: Iterable[Point], colour: str, width: float = 1, dash: str = "", fill: str = "none"
) -> str:
    path = "L".join(f"{x:.1f} {y:.1f}" for x, y in points)
    dashed = f' stroke-dasharray="{dash}"' if dash else ""
    return f'<path d="M{path}" fill="{fill}" stroke="{colour}" stroke-width="{width}"{dashed}/>'


def markers(points: Iterable[Point], shape: str, colour: str, radius: float = 3) -> str:
    outline = _OUTLINES[shape].format(r=radius, d=2 * radius)
    path = "".join(dict.fromkeys(f"M{x:.0f} {y:.0f}{outline}" for x, y in points))
    return f'<path d="{path}" fill="#fff" fill-opacity=".6" stroke="{colour}" stroke-width="1.5"/>'


def rectangle(x: float, y: float, w: float, h: float, fill: str, stroke: str = "none") -> str:
    size = f'x="{x:.1f}" y="{y:.1f}" width="{w:.1f}" height="{h:.1f}"'
    return f'<rect {size} fill="{fill}" stroke="{stroke}"/>'


def svg(title: str, width: float, height: float, parts: Iterable[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width:.0f} {height:.0f}" '
        f'role="img" font-family="Libertinus Serif" font-size="12">'
        f"<title>{escape(printable(title))}</title>{''.join(parts)}</svg>"
    )


def ticks(low: float, high: float, most: int = 6) -> list[float]:
    """Round numbers that take in both ends."""
    high = high if high - low > 1e-12 else low + 1
    size = 10.0 ** floor(log10((high - low) / most))
    step = next(size * m for m in (1, 2, 5, 10) if (high - low) / (size * m) <= most)
    return [i * step for i in range(floor(low / step + 1e-9), ceil(high / step - 1e-9) + 1)]


@dataclass
class Series:
    name: str
    points: Sequence[Point]
    colour: str
    dash: str | None = ""
    """None for marks with no line."""
    shape: str = ""
    width: float = 1.8
    radius: float = 3

    def drawn(self, points: Sequence[Point], marked: Sequence[Point]) -> str:
        stroke = "" if self.dash is None else line(points, self.colour, self.width, self.dash)
        return stroke + (
            markers(marked, self.shape, self.colour, self.radius) if self.shape else ""
        )


def styled(name: str, points: Sequence[Point], number: int, marked: bool = False) -> Series:
    """The nth of a plot's lines."""
    shape = SHAPES[number % len(SHAPES)] if marked and len(points) <= 25 else ""
    rounds, place = divmod(number, len(COLOURS))  # A colour comes again with another dash.
    return Series(name, points, COLOURS[place], DASHES[(place + rounds) % len(DASHES)], shape)


@dataclass
class Chart:
    """Both axes take in zero. Series with one name share an entry of the legend."""

    x_title: str
    y_title: str
    series: list[Series]
    notes: list[tuple[float, float, str]] = field(default_factory=list)
    """Words beside points. One that would cover another is left out."""
    levels: Sequence[tuple[float, str]] = ()
    """Names along the right edge."""
    lines: Sequence[tuple[str, float, str]] = ()
    """Makes it a plan, to scale: the direction, position and name of each line of frames."""

    def svg(self, title: str) -> str:
        every = [point for each in self.series for point in each.points]
        xs, ys = (ticks(min(0, *axis), max(0, *axis), 5) for axis in zip(*every, strict=True))
        left, top, right, bottom = 52.0, 10.0, WIDTH - 18.0, HEIGHT - 40.0
        if self.lines:
            top, right, bottom = top + 70, right - 70, bottom + 70
        elif self.levels:
            right -= 30
        across, up = (right - left) / (xs[-1] - xs[0]), (bottom - top) / (ys[-1] - ys[0])
        if self.lines:
            across = up = min(across, up)
            right, bottom = left + across * (xs[-1] - xs[0]), top + up * (ys[-1] - ys[0])

        def at(x: float, y: float) -> Point:
            return left + (x - xs[0]) * across, bottom - (y - ys[0]) * up

        parts = []
        for x in xs[:: 1 if right - left > 150 else len(xs) - 1]:
            parts.append(line([at(x, ys[0]), at(x, ys[-1])], GRID if x else MUTED))
            parts.append(label(at(x, 0)[0], bottom + 15, signed(x), "middle", MUTED))
        for y in ys[:: 1 if bottom - top > 80 else len(ys) - 1]:
            parts.append(line([at(xs[0], y), at(xs[-1], y)], GRID if y else MUTED))
            parts.append(label(left - 6, at(0, y)[1] + 4, signed(y), "end", MUTED))
        middle = (top + bottom) / 2
        parts.append(label((left + right) / 2, bottom + 33, self.x_title, "middle"))
        turned = f'transform="rotate(-90 14 {middle:.1f})"'
        parts.append(label(14, middle, self.y_title, "middle", more=turned))
        for each in self.series:
            points = [at(*point) for point in each.points]
            parts.append(each.drawn(points, points))
        words = [(right + 1, at(0, z)[1] + 9, shortened(name, 6)) for z, name in self.levels[::-1]]
        words += [(*at(x, y), shortened(text, 32)) for x, y, text in self.notes]
        for x, name in _spread((at(p, 0)[0], n) for d, p, n in self.lines if d == "y"):
            turned = f'font-size="11" transform="rotate(-90 {x + 4:.1f} {top - 4})"'
            parts.append(label(x + 4, top - 4, name, more=turned))
        for y, name in _spread((at(0, p)[1], n) for d, p, n in self.lines if d == "x"):
            parts.append(label(right + 5, y + 4, name, more='font-size="11"'))
        legend, height = self._legend(bottom + 54)
        return svg(title, WIDTH, height, [*parts, *_placed(words), *legend])

    def _legend(self, y: float) -> tuple[list[str], float]:
        x, parts = 16.0, []
        for name, each in {shortened(s.name, 42): s for s in self.series if s.name}.items():
            width = 46 + 6.5 * len(name)
            if x > 16 and x + width > WIDTH:
                x, y = 16, y + 17
            parts.append(each.drawn([(x, y - 4), (x + 24, y - 4)], [(x + 12, y - 4)]))
            parts.append(label(x + 29, y, name))
            x += width
        return parts, y + 8


def _spread(names: Iterable[tuple[float, str]]) -> Iterator[tuple[float, str]]:
    """Names along an edge, each moved just clear of the last, or left out if that is too far."""
    last = -100.0
    for place, name in sorted(names):
        if last + 11 - place <= 22:
            last = max(place, last + 11)
            yield last, shortened(name, 11)


def _placed(words: Iterable[tuple[float, float, str]]) -> list[str]:
    taken: list[tuple[float, float, float]] = []
    parts = []
    for x, y, text in words:
        width = 6.2 * len(text)
        start, y = x + 5 if x + 5 + width <= WIDTH else x - 5 - width, max(y - 5, 10)
        if all(abs(y - b) > 11 or start > a + w or a > start + width for a, b, w in taken):
            taken.append((start, y, width))
            parts.append(label(start, y, text, more='font-size="11"'))
    return parts
