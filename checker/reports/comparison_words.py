"""How every format words and orders a comparison."""

from collections.abc import Iterator, Sequence
from math import log, prod

from checker.auditing.entries import Result, Value, safest_first
from checker.auditing.wording import STATUSES, amount, ratio_text
from checker.comparing.comparison import Cause, ComparedResult, ComparedValue, Comparison, Headline
from checker.reports.words import clause_of
from checker.terminal.text import place_text, sentence

Compared = ComparedValue | ComparedResult
Entries = list[Compared]
HEADLINES = "Worst ratio of each check"
SMALL = (0.01, 0.03)
"""A cause is small under the first share, and under the second beside one ten times its size."""


def name_of(entry: Compared) -> str:
    return entry.name if isinstance(entry, ComparedValue) else entry.rule


def label_of(comparison: Comparison, entry: Compared) -> str:
    """A value's label has its symbol."""
    name = name_of(entry)
    label = comparison.labels.get(name, name)
    symbol = comparison.symbols.get(name) if isinstance(entry, ComparedValue) else None
    return f"{label}, {symbol}" if symbol and symbol not in label.split() else label


def heading(comparison: Comparison, entry: Compared) -> str:
    return ": ".join(filter(None, (label_of(comparison, entry), place_text(entry.subject))))


def side_texts(entry: Compared) -> list[tuple[str, str]]:
    """Each side's figure, and its clause or the reason that it has no figure."""
    if isinstance(entry, ComparedValue):
        return [_side(side, gap) for side, gap in zip(entry.sides, entry.gaps, strict=True)]
    texts = []
    for i, row in enumerate(entry.sides):
        figure, detail = _side(row, None) if row else ("none", entry.gaps[i] or "")
        if row and isinstance(entry, Headline):
            own = place_text({k: x for k, x in row.subject.items() if k not in entry.subject})
            left = entry.not_checked[i] if row.status in ("pass", "fail") else 0
            unjudged = f"{left} more row{'s' * (left > 1)} not checked" if left else ""
            detail = "; ".join(filter(None, (own, detail, unjudged)))
        texts.append((figure, detail))
    return texts


def _side(side: Result | Value | None, gap: str | None) -> tuple[str, str]:
    if side is None:
        return ("not checked", gap) if gap else ("none", "")
    cited = clause_of(side)
    if isinstance(side, Value):
        return amount(side), cited
    judged = side.status in ("pass", "fail")
    figure = f"{STATUSES[side.status]} {ratio_text(side)}".rstrip()
    return figure, cited if judged else " ".join(side.notes)


def factor_text(factor: float | None) -> str:
    if factor is None:
        return ""
    return f"×{round(factor, 6) + 1e-9:.{2 if abs(factor - 1) > 0.05 and factor > 0.1 else 3}f}"


def factors_note(comparison: Comparison) -> str:
    first, last = comparison.sides[0].name, comparison.sides[-1].name
    return f"Factors are from {first} to {last}, and multiply to each change."


def cause_text(cause: Cause) -> str:
    return f"{cause.label}: {cause.change}"


def visible(causes: Sequence[Cause]) -> list[Cause]:
    """Those that show in three decimals, with the small ones as one cause that has no name."""
    sizes = [abs(log(cause.factor or 1)) for cause in causes]
    least = max(SMALL[0], min(SMALL[1], max(sizes, default=0) / 10))
    small = [c for c, size in zip(causes[1:], sizes[1:], strict=True) if c.factor and size < least]
    shown = [*causes[: len(causes) - len(small)], *small[: len(small) == 1]]
    if small[1:]:
        labels = list(dict.fromkeys(c.label for c in small))
        factor = prod(c.factor or 1 for c in small)
        shown.append(
            Cause(
                "",
                "provision",
                factor,
                "; ".join(labels[:3]) + "; ..." * bool(labels[3:]),
                f"{len(small)} small changes",
            )
        )
    return [c for c in shown if c.factor is None or abs(c.factor - 1) >= 0.0005]


def _worst(entry: ComparedResult) -> tuple[bool, float]:
    return max(safest_first(row) for row in entry.sides if row)


def changed_verdicts(comparison: Comparison) -> list[ComparedResult]:
    """The worst first."""
    return sorted((e for e in comparison.results if e.verdict_changed), key=_worst, reverse=True)


def loads(comparison: Comparison) -> list[ComparedValue]:
    return [entry for entry in comparison.values if entry.name in comparison.summary]


def governing(comparison: Comparison) -> list[Headline]:
    """The headline of each rule that two sides have."""
    return [e for e in comparison.headlines if sum(row is not None for row in e.sides) > 1]


def _one_sided(comparison: Comparison) -> list[tuple[str, list[str], list[Result]]]:
    """Rules with rows that some side lacks: the sides that have them, and those rows."""
    groups: dict[tuple[str, tuple[str, ...]], list[Result]] = {}
    for entry in (e for e in comparison.results if None in e.sides):
        pairs = [(s.name, r) for s, r in zip(comparison.sides, entry.sides, strict=True) if r]
        names = tuple(name for name, _ in pairs)
        groups.setdefault((entry.rule, names), []).append(
            max((r for _, r in pairs), key=safest_first)
        )
    return [(rule, list(names), rows) for (rule, names), rows in groups.items()]


def one_sided_texts(comparison: Comparison) -> Iterator[str]:
    for rule, names, rows in _one_sided(comparison):
        row = max(rows, key=lambda r: (safest_first(r), r.status != "pass"))
        figure, detail = _side(row, None)
        count = f"worst of {len(rows)} rows" * (len(rows) > 1)
        found = ", ".join(filter(None, (count, place_text(row.subject), figure)))
        label = comparison.labels.get(rule, rule)
        yield f"{label} ({rule}), under {', '.join(names)}: {found}; {detail}"


def reasons(comparison: Comparison) -> Iterator[str]:
    """What each side lacks."""
    sides: dict[str, dict[str, None]] = {}
    for entry in Entries([*loads(comparison), *comparison.results]):
        for side, (figure, why) in zip(comparison.sides, side_texts(entry), strict=True):
            if figure in ("not checked", "error"):
                sides.setdefault(why, {})[side.name] = None
    for why, names in sides.items():
        yield f"{', '.join(names)}: {why}"
    if comparison.skipped:
        yield f"{', '.join(comparison.skipped)}: left out, since the inputs give nothing under them"


def cause_lines(entry: Compared) -> list[str]:
    return [f"{factor_text(c.factor)} {cause_text(c)}".strip() for c in visible(entry.causes)]


def causes_text(entry: Compared) -> str:
    return " ".join(map(sentence, cause_lines(entry)))


def is_steady(entry: Compared) -> bool:
    """A headline that leaves rows unjudged is not, so that it says so."""
    unjudged = isinstance(entry, Headline) and any(entry.not_checked)
    figures = {figure for figure, _ in side_texts(entry)}
    return len(figures) == 1 and not (unjudged or visible(entry.causes))
