"""A comparison's waterfall of causes, and a review's chain from an error to what it spoils."""

from collections import Counter
from collections.abc import Iterator

from checker.comparing.comparison import ComparedValue, Comparison
from checker.reports import comparison_words as words
from checker.reports.document.blocks import Plot
from checker.reports.document.charts import (
    COLOURS,
    GRID,
    INK,
    MUTED,
    RED,
    label,
    line,
    rectangle,
    shortened,
    svg,
    ticks,
)
from checker.reports.review import error_text, figure_text, title, verdict_changes
from checker.reviewing.review import Finding, Review
from checker.terminal.text import typeset_units
from checker.units import figure

WIDTH = 420
BAR = 30
MOST_CAUSES = 8
MOST_LINKS = 10


def _ends(entry: words.Compared) -> tuple[object, object, str]:
    if isinstance(entry, ComparedValue):
        first, last = entry.sides[0], entry.sides[-1]
        return first and first.value, last and last.value, first.unit if first else ""
    start, end = entry.sides[0], entry.sides[-1]
    return start and start.ratio, end and end.ratio, "ratio to the limit"


def waterfall(comparison: Comparison, entry: words.Compared) -> Iterator[Plot]:
    """From the first side's figure to the last's, one factor at a time."""
    start, end, unit = _ends(entry)
    factors = [
        (f"{c.label}\n{c.change}", c.factor) for c in words.visible(entry.causes) if c.factor
    ]
    if not (isinstance(start, float) and isinstance(end, float) and factors and entry.factor):
        return
    bars = [(comparison.sides[0].name, 0.0, start, figure(start), COLOURS[0])]
    for name, factor in factors[:MOST_CAUSES]:
        before = bars[-1][2]
        bars.append((name, before, before * factor, words.factor_text(factor), MUTED))
    if others := len(factors[MOST_CAUSES:]):
        before = bars[-1][2]
        bars.append((f"{others} more", before, end, words.factor_text(end / before), MUTED))
    last = COLOURS[(len(comparison.sides) - 1) % len(COLOURS)]
    bars.append((comparison.sides[-1].name, 0.0, end, figure(end), last))
    xs = ticks(min(0, *(bar[2] for bar in bars)), max(0, *(bar[2] for bar in bars)), 4)
    left, right, bottom = 200, WIDTH - 52, 8 + BAR * len(bars)

    def at(x: float) -> float:
        return left + (x - xs[0]) / (xs[-1] - xs[0]) * (right - left)

    parts = [label((left + right) / 2, bottom + 33, typeset_units(unit) or "value", "middle")]
    for x in xs:
        parts.append(line([(at(x), 4), (at(x), bottom)], GRID if x else MUTED))
        parts.append(label(at(x), bottom + 15, figure(x), "middle", MUTED))
    for i, (name, a, b, text, colour) in enumerate(bars):
        y, (low, high) = 12 + BAR * i, sorted((at(a), at(b)))
        parts.append(rectangle(low, y, max(high - low, 1), 16, colour))
        parts += [line([(at(b), y), (at(b), y + BAR)], INK, 0.7)] * (i < len(bars) - 1)
        name, _, change = name.partition("\n")
        parts += [
            label(left - 6, y + (6 if change else 12), shortened(name, 34), "end"),
            label(left - 6, y + 18, shortened(change, 36), "end", MUTED, 'font-size="11"'),
            label(high + 4, y + 12, text),
        ]
    caption = f"{words.heading(comparison, entry)}. Causes of the change in {words.name_of(entry)}"
    yield Plot(caption, svg(caption, WIDTH, bottom + 42, parts))


def _link(x: float, y: float, width: float, texts: tuple[str, str], stroke: str) -> list[str]:
    room = int(width / 6.2) - 2
    return [
        rectangle(x, y, width, 38, "#fff", stroke),
        label(x + 7, y + 15, shortened(texts[0], room * 6 // 7), more='font-weight="bold"'),
        label(x + 7, y + 31, shortened(typeset_units(texts[1]), room), fill=MUTED),
    ]


def _figures(f: Finding) -> str:
    return f"reported {figure_text(f.reported, f.unit)}, ours {figure_text(f.computed, f.unit)}"


def chain(review: Review, position: int) -> Iterator[Plot]:
    """Nothing for an error that spoils no other number and changes no verdict."""
    root = review.findings[position]
    spoiled = [f for f in review.findings if position in f.follows]
    counts, links = Counter(f.name for f in spoiled), []
    for name, count in counts.items():
        first = next(f for f in spoiled if f.name == name)
        more = f" and {count - 1} more" if count > 1 else ""
        links.append(((title(first) + more, _figures(first)), MUTED))
    if hidden := len(links[MOST_LINKS:]):
        links[MOST_LINKS:] = [((f"and {hidden} more values", "see the table"), MUTED)]
    changes = dict.fromkeys(text for f in (root, *spoiled) for text in verdict_changes(f, position))
    links += [
        ((f"{rule} {how}", f"A verdict changes: {where}"), RED)
        for rule, where, how in list(changes)[:MOST_LINKS]
    ]
    if not links:
        return
    parts = _link(2, 2, WIDTH - 4, (f"Root error: {title(root)}", _figures(root)), RED)
    for i, (texts, stroke) in enumerate(links):
        y = 50 + 46 * i
        parts.append(line([(14, 40), (14, y + 19), (32, y + 19)], INK))
        parts.append(line([(27, y + 15), (32, y + 19), (27, y + 23)], INK))
        parts += _link(33, y, WIDTH - 35, texts, stroke)
    error = error_text(root)
    caption = title(root) + (f" ({error})" if error else "")
    yield Plot(caption, svg(caption, WIDTH, 46 * len(links) + 46, parts))
