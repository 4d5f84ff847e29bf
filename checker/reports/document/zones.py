"""The cladding's pressures by zone and area, with a diagram of the zones, as drawings show them."""

from collections.abc import Iterator, Sequence

from checker.auditing.entries import Value
from checker.auditing.ledger import Ledger
from checker.auditing.wording import amount
from checker.reports.document.blocks import Beside, Block, Plot, Plots, Table, TableText, Text
from checker.reports.document.book import Home
from checker.reports.document.charts import INK, MUTED, label, line, rectangle, svg
from checker.reports.reading import Reading
from checker.reports.words import clauses_text
from checker.terminal.text import capital, typeset_units
from checker.units import figure, scale

PUSH, PULL, LEFT_OUT = "cladding.zone_positive", "cladding.zone_negative", "cladding.left_out"
TABULATED = (PUSH, PULL, LEFT_OUT)
"""The values that only this table prints."""

Patch = tuple[str, float, float, float, float]
"""A zone, with the left, top, width and height of a part of it. The diagram is not to scale."""

WIDTH, LEFT, TOP = 240, 4, 30
W, H, A = 190, 140, 17
_FILLS = {"1'": "#ffffff", "1": "#eef2f6", "4": "#eef2f6", "2": "#c9d8e8", "5": "#c9d8e8"}
_FILLS |= {"2'": "#aec4dc", "2n": "#aec4dc", "2r": "#aec4dc", "3'": "#d9a066", "3r": "#d9a066"}
_FILLS |= {"2e": "#c9d8e8", "3": "#edc79c", "3e": "#edc79c"}


def _ends(zone: str, y: float, w: float, h: float) -> list[Patch]:
    return [(zone, 0, y, w, h), (zone, W - w, y, w, h)]


def _eaves(zone: str) -> list[Patch]:
    return [(zone, 0, 0, W, A), (zone, 0, H - A, W, A)]


def _corners(zone: str, w: float = A, h: float = A) -> list[Patch]:
    return [*_ends(zone, 0, w, h), *_ends(zone, H - h, w, h)]


def _rim(zone: str) -> list[Patch]:
    return [*_eaves(zone), *_ends(zone, A, A, H - 2 * A)]


def _gable(rake: str, eave: str, ridge: str, peak: str, corner: str) -> list[Patch]:
    slopes = [*_ends(rake, A, A, H / 2 - 2 * A), *_ends(rake, H / 2 + A, A, H / 2 - 2 * A)]
    rakes = [*_ends(rake, 0, A, H / 2 - A), *_ends(rake, H / 2 + A, A, H / 2 - A)]
    return [
        *([*slopes, *_eaves(eave), *_corners(corner)] if eave else rakes),
        (ridge, 0, H / 2 - A, W, 2 * A),
        *_ends(peak, H / 2 - A, A, 2 * A),
    ]


# Each layout is its patches, and the multiples of a that are dimensioned along and across it.
_LAYOUTS: dict[str, tuple[list[Patch], int, int]] = {
    "square corners": ([*_rim("2"), *_corners("3")], 1, 1),
    "long corners": ([*_rim("2"), *_corners("3", A, 2 * A), *_corners("3", 2 * A)], 2, 1),
    "gable": (_gable("2", "2", "2", "3", "3"), 1, 1),
    "lettered gable": (_gable("2n", "2e", "2r", "3r", "3e"), 1, 1),
    "gable with ridge zones": (_gable("2", "", "2", "3", ""), 1, 0),
    "gable with rake zones": (
        [*_ends("2", A, A, H / 2 - A), *_ends("2", H / 2, A, H / 2 - A), *_corners("3")],
        1,
        1,
    ),
    "hip": ([*_rim("2"), *_corners("3")], 1, 1),
    "lettered hip": ([*_rim("2e"), *_corners("3")], 1, 1),
    "hip with eave zones": (_rim("3"), 1, 1),
    "low monoslope": (
        [
            ("2", 0, H - A, W, A),
            *_ends("2'", 2 * A, 2 * A, H - 4 * A),
            ("2'", 0, 0, W, 2 * A),
            *_ends("3", H - 2 * A, 2 * A, 2 * A),
            *_ends("3'", 0, 4 * A, 2 * A),
        ],
        4,
        2,
    ),
    "steep monoslope": ([*_rim("2"), ("2", 0, 0, W, 2 * A), *_ends("3", 0, 4 * A, 2 * A)], 4, 2),
}
_HIPS = {"hip": "2", "lettered hip": "2r", "hip with eave zones": "2"}


def _name(zone: str) -> str:
    return zone.replace("'", "\u2032")


def _tag(zone: str, x: float, y: float) -> str:
    return label(LEFT + x, TOP + y + 4, _name(zone), "middle")


def _painted(patches: Sequence[Patch]) -> list[str]:
    """Each patch is named where no later one hides its middle."""
    parts = [rectangle(LEFT + x, TOP + y, w, h, _FILLS[z]) for z, x, y, w, h in patches]
    for i, (zone, x, y, w, h) in enumerate(patches):
        mx, my = x + w / 2, y + h / 2
        if not any(a <= mx <= a + c and b <= my <= b + d for _, a, b, c, d in patches[i + 1 :]):
            parts.append(_tag(zone, mx, my - 7 * (my == H / 2 and h == 2 * A)))
    return parts


def _along(size: float, text: str) -> list[str]:
    y, ends = TOP - 7, (LEFT, LEFT + size)
    ticks = [line([(x, y - 4), (x, y + 4)], INK) for x in ends]
    return [line([(x, y) for x in ends], INK), *ticks, label(LEFT, y - 8, text)]


def _across(start: float, size: float, text: str) -> list[str]:
    x, ends = LEFT + W + 7, (TOP + start, TOP + start + size)
    ticks = [line([(x - 4, y), (x + 4, y)], INK) for y in ends]
    return [line([(x, y) for y in ends], INK), *ticks, label(x + 6, sum(ends) / 2 + 4, text)]


def _times(n: int, a: Value) -> tuple[str, str]:
    return f"{n}a".removeprefix("1"), f"{figure(n * float(a.value), 3)} {a.unit}"


def _banded(band: Value, corner: Value, zones: set[str]) -> tuple[list[str], str]:
    size = 28 if "1'" in zones else 45 if "1" in zones else H / 2
    depth, rings = max(size / 3, 12), [z for z in ("2", "1", "1'") if z in zones]
    parts = []
    for i, zone in enumerate(rings):
        parts.append(
            rectangle(
                LEFT + i * size, TOP + i * size, W - 2 * i * size, H - 2 * i * size, _FILLS[zone]
            )
        )
        parts.append(_tag(zone, W / 2, H / 2 if zone == rings[-1] else (i + 0.5) * size))
    legs = [*_corners("3", depth, size), *_corners("3", size, depth)]
    parts += [rectangle(LEFT + x, TOP + y, w, h, _FILLS[z]) for z, x, y, w, h in legs]
    parts += [_tag(z, x + w / 2, y + h / 2) for z, x, y, w, h in _corners("3", depth, depth)]
    parts += _along(size, f"b2 = {amount(band)}, b3 = {amount(corner)}")
    parts += _across(H - depth, depth, "b3")
    parts += [x for i in range(len(rings) - 1) for x in _across(i * size, size, "b2")]
    return parts, ""


def _edged(layout: str, a: Value) -> tuple[list[str], str]:
    patches, along, across = _LAYOUTS[layout]
    parts = [rectangle(LEFT, TOP, W, H, _FILLS["1"])]
    ridge = [(LEFT + x, TOP + H / 2) for x in ((H / 2, W - H / 2) if layout in _HIPS else (0, W))]
    ridges = [ridge] * ("gable" in layout)
    if zone := _HIPS.get(layout):
        tips = [(end, x, y) for end, x in zip(ridge, (0, W), strict=True) for y in (0, H)]
        ridges = [ridge, *([end, (LEFT + x, TOP + y)] for end, x, y in tips)]
        for end, x, y in tips:
            start = LEFT + abs(x - A * 0.7), TOP + abs(y - A * 0.7)
            parts.append(line([start, end, (LEFT + W / 2, end[1])], _FILLS[zone], 1.6 * A))
        parts.append(_tag(zone, W / 2, H / 2 - 7))
    parts += _painted(patches) + [line(each, MUTED, 0.6, "4 2") for each in ridges]
    parts.append(_tag("1", W / 2, H / 4 + 1 if ridges else H / 2 + 8))
    parts += _along(along * A, " = ".join(_times(along, a)))
    parts += _across(0, across * A, _times(across, a)[0]) if across else []
    if any(y == H / 2 - A for _, _, y, _, _ in patches):
        parts += _across(H / 2 - A, 2 * A, "2a")
    elif "monoslope" in layout:
        parts += _across(H - A, A, "a")
        return parts, "the high edge is at the top" + "; its sides are 2a wide" * ("low" in layout)
    return parts, "each band reaches a from its ridge or hip" * (layout in _HIPS)


def _roof(r: Reading, a: Value, zones: set[str]) -> Iterator[Plot]:
    layout = next((str(x.value) for x in r.stated("cladding.layout")), "")
    bands = [*r.values("cladding.band"), *r.values("cladding.corner")]
    if bands or layout in _LAYOUTS:
        parts, words = _banded(bands[0], bands[1], zones) if bands else _edged(layout, a)
        parts.append(rectangle(LEFT, TOP, W, H, "none", INK))
        caption = "Roof zones in plan, not to scale" + f": {words}" * bool(words)
        yield Plot(caption, svg(caption, WIDTH, TOP + H + 4, parts))


def _wall(a: Value) -> Plot:
    height = 44
    parts = _painted([("4", 0, 0, W, height), *_ends("5", 0, A, height)])
    parts += [rectangle(LEFT, TOP, W, height, "none", INK), *_along(A, " = ".join(_times(1, a)))]
    caption = "Wall zones in elevation"
    return Plot(caption, svg(caption, WIDTH, TOP + height + 4, parts))


def _area(text: str, ledger: Ledger) -> str:
    square_metres = float(text.partition(" ")[0]) * scale("ft^2")
    return text if ledger.units == "us" else f"{figure(square_metres, 3)} m²"


def _table(r: Reading, pairs: Sequence[tuple[Value, Value]]) -> Table:
    unit = pairs[0][0].unit
    places = 1 if unit == "psf" else 2
    cells: dict[tuple[str, str], list[TableText]] = {}
    for push, pull in pairs:
        text = f"{push.value:+.{places}f} / \u2212{-float(pull.value):.{places}f}"
        cells.setdefault((push.subject["cladding_surface"], push.subject["zone"]), []).append(text)
    areas = dict.fromkeys(push.subject["effective_area"] for push, _ in pairs)
    rows = [[f"{capital(surface)} {_name(zone)}", *x] for (surface, zone), x in cells.items()]
    clauses = clauses_text(v for pair in pairs for v in pair)
    note = (
        "Plus acts toward the surface, and minus away from it. No load factor is applied. For an"
        f" area between two columns, take the larger of their pressures. By {clauses}."
    )
    return Table(
        ["Zone", *(_area(x, r.ledger) for x in areas)],
        rows,
        (1.05, *[1.2] * len(areas)),
        range(1, len(areas) + 1),
        f"Design wind pressures ({typeset_units(unit)}) by effective wind area",
        note=note,
    )


def _left_out(r: Reading) -> Table:
    rows: list[list[TableText]] = [
        [
            capital(str(v.value)),
            Text("Not checked", status="not_checked"),
            " ".join(v.notes),
        ]
        for v in r.stated(LEFT_OUT)
        if isinstance(v, Value)
    ]
    return Table(("Left out", "Status", "Reason"), rows, (1.7, 1.5, 5))


def zone_blocks(ledger: Ledger, home: Home) -> Iterator[Block]:
    """What opens the topic's section."""
    if home != ("topic", "cladding"):
        return
    r = Reading(ledger)
    pulls = {tuple(v.subject.values()): v for v in r.values(PULL)}
    pairs = [(v, pulls[k]) for v in r.values(PUSH) if (k := (*v.subject.values(),)) in pulls]
    if pairs:
        zones = {v.subject["zone"] for v, _ in pairs}
        plots = [p for a in r.values("cladding.a") for p in (*_roof(r, a, zones), _wall(a))]
        tables = [x for x in (_table(r, pairs), _left_out(r)) if x.rows]
        yield from [Beside(tables, [Plots(plots)])] if plots else tables
