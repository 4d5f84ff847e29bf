"""A comparison as text, Markdown and CSV."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from checker.comparing.comparison import ComparedValue, Comparison, Headline, Side
from checker.reports import comparison_words as words
from checker.reports.data import csv_text
from checker.reports.junit import junit_xml, ledger_cases
from checker.reports.markdown import escape, listing, table
from checker.reports.report import report
from checker.reports.terminal import (
    MOST_ROWS,
    bullets,
    finished,
    more,
    outside_section,
    section,
    with_id,
)
from checker.reports.words import OUTSIDE, outside
from checker.terminal.text import DOUBT, columns, place_text, subject_text, wrap

MOST_SIDES = 4
"""With more, sides that give the same figure share a line."""


def _sides(comparison: Comparison, entry: words.Compared) -> list[str]:
    texts = list(zip(comparison.sides, words.side_texts(entry), strict=True))
    if len(texts) <= MOST_SIDES:
        return columns([(side.name, *text) for side, text in texts], indent=4)
    shared: dict[str, list[str]] = {}
    for side, (figure, _) in texts:
        shared.setdefault(figure, []).append(side.name)
    return columns([(figure, ", ".join(names)) for figure, names in shared.items()], indent=4)


def _causes(entry: words.Compared) -> Iterator[str]:
    for cause in words.visible(entry.causes):
        start = f"{words.factor_text(cause.factor) or 'by':6}  "
        lines = wrap(start + words.cause_text(cause), 6, len(start))
        yield from with_id(lines, "", cause.name, 0) if cause.name else lines


def _entries(
    comparison: Comparison, entries: Iterable[words.Compared], above: Sequence[words.Compared] = ()
) -> Iterator[str]:
    """Subjects of one name that read the same, such as x and y, share their lines."""

    def body(entry: words.Compared) -> tuple[str, str, str, list[str]]:
        said = entry.causes and any(entry.causes is each.causes for each in above)
        causes = ["      Its causes are under the changed verdicts."] if said else _causes(entry)
        name, label = words.name_of(entry), words.label_of(comparison, entry)
        return name, label, words.factor_text(entry.factor), [*_sides(comparison, entry), *causes]

    for (name, label, factor, lines), alike in groupby(entries, body):
        heading = ": ".join(filter(None, (label, "; ".join(place_text(e.subject) for e in alike))))
        yield from with_id(wrap(f"{heading}  {factor}", 2, 4), "", name, 0)
        yield from lines


def _counts(side: Side) -> str:
    return side.verdict_line.partition(": ")[2]


def _steady(comparison: Comparison, entries: Iterable[words.Compared]) -> Iterator[str]:
    def body(entry: words.Compared) -> tuple[str, str, str]:
        return (
            words.name_of(entry),
            words.label_of(comparison, entry),
            words.side_texts(entry)[0][0],
        )

    for (name, label, figure), alike in groupby(filter(words.is_steady, entries), body):
        places = "; ".join(place_text(entry.subject) for entry in alike)
        text = f"{label}{f' ({places})' * bool(places)}: {figure}"
        yield from with_id(wrap(text, 2, 4), "", name, 0)


@report("text", ".txt", of="compare")
def comparison_text(comparison: Comparison) -> str:
    changed, loads = words.changed_verdicts(comparison), words.loads(comparison)
    ratios = words.governing(comparison)
    sides = [
        row
        for s in comparison.sides
        for row in ((s.name, s.verdict.upper(), ", ".join(s.codes)), ("", "", _counts(s)))
    ]
    shown = [*_entries(comparison, changed[:MOST_ROWS]), *more(len(changed))]
    lacking = list(words.reasons(comparison))
    return finished(
        [
            *wrap(comparison.building),
            *columns(sides),
            *wrap(words.factors_note(comparison)),
            *section("Changed verdicts", shown or ["  None."]),
            *section("Loads", _entries(comparison, (e for e in loads if not words.is_steady(e)))),
            *section(
                words.HEADLINES,
                _entries(
                    comparison, (e for e in ratios if not words.is_steady(e)), changed[:MOST_ROWS]
                ),
            ),
            *section("The same on every side", _steady(comparison, [*loads, *ratios])),
            *section("Checks that not every side has", bullets(words.one_sided_texts(comparison))),
            *section("Not checked", [*bullets(lacking[:MOST_ROWS]), *more(len(lacking))]),
            *outside_section(comparison.outside_files),
        ]
    )


@report("markdown", ".md", of="compare")
def comparison_markdown(comparison: Comparison) -> str:
    def entries(title: str, listed: Iterable[words.Compared]) -> list[str]:
        rows = (
            (
                f"{words.heading(comparison, entry)} ({words.name_of(entry)})",
                *("; ".join(filter(None, texts)) for texts in words.side_texts(entry)),
                *(words.factor_text(entry.factor), words.causes_text(entry)),
            )
            for entry in listed
        )
        return table(title, ("", *(s.name for s in comparison.sides), "Change", "Causes"), rows)

    sides = ((s.name, ", ".join(s.codes), s.verdict_line) for s in comparison.sides)
    lines = [
        f"# {escape(comparison.building)}",
        *table("Sides", ("Side", "Codes", "Verdict"), sides),
        *entries("Changed verdicts", words.changed_verdicts(comparison)),
        *entries("Loads", words.loads(comparison)),
        *entries(words.HEADLINES, words.governing(comparison)),
        *listing("Checks that not every side has", words.one_sided_texts(comparison)),
        *listing("Not checked", words.reasons(comparison)),
        *listing(OUTSIDE, outside(comparison.outside_files)),
        "",
        DOUBT,
    ]
    return "\n".join(lines) + "\n"


@report("csv", ".csv", of="compare")
def comparison_csv(comparison: Comparison) -> str:
    """For a rule, each side's figure is its ratio. The rules' headlines come last."""
    head = [f"{s.name} {word}" for s in comparison.sides for word in ("figure", "status", "clause")]
    rows: list[Sequence[object]] = [
        ["name", "subject", "unit", *head, "factor", "causes", "verdict_changed"]
    ]
    for entry in words.Entries([*comparison.results, *comparison.values, *comparison.headlines]):
        details = [detail for _, detail in words.side_texts(entry)]
        cells: list[tuple[object, object]]
        if isinstance(entry, ComparedValue):
            name, unit = entry.name, next(v.unit for v in entry.sides if v)
            pairs = zip(entry.sides, entry.gaps, strict=True)
            cells = [(v and v.value, gap and "not_checked") for v, gap in pairs]
        else:
            name, unit = entry.rule, ""
            cells = [(r and r.ratio, r and r.status) for r in entry.sides]
        flat = (x for pair, detail in zip(cells, details, strict=True) for x in (*pair, detail))
        subject = "worst row" if isinstance(entry, Headline) else subject_text(entry.subject)
        changed = "yes" * (not isinstance(entry, ComparedValue) and entry.verdict_changed)
        rows.append([name, subject, unit, *flat, entry.factor, words.causes_text(entry), changed])
    return csv_text(rows)


@report("junit", ".xml", of="compare")
def comparison_junit(comparison: Comparison) -> str:
    sides = zip(comparison.sides, comparison.ledgers, strict=True)
    cases = (case for side, ledger in sides for case in ledger_cases(ledger, f"{side.name}: "))
    return junit_xml(comparison.building, cases)
