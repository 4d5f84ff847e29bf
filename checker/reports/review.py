"""A review as text, Markdown and CSV, and the wording that other formats share."""

from collections import Counter
from collections.abc import Iterator, Sequence

from checker.auditing.entries import Measure
from checker.auditing.wording import STATUSES, amount
from checker.reports.data import csv_text
from checker.reports.junit import JunitCase, junit_xml, outside_remarks
from checker.reports.markdown import escape, listing, table
from checker.reports.report import report
from checker.reports.terminal import bullets, finished, outside_section, section
from checker.reports.words import OUTSIDE, outside
from checker.reviewing.naming import in_sentence
from checker.reviewing.review import Figure, Finding, Review
from checker.terminal.text import DOUBT, capital, citation_text, subject_text, wrap
from checker.units import figure

_OUTCOMES = {
    "differs": ("differs", "differ"),
    "follows": ("follows from those", "follow from those"),
    "agrees": ("agrees", "agree"),
    "not_checked": ("not checked", "not checked"),
}
CAPTIONS = {
    "differs": "Root errors",
    "follows": "Wrong only because of those",
    "agrees": "Agreed",
    "not_checked": "Not checked",
}


def tally(review: Review) -> str:
    counts = Counter[str](finding.status for finding in review.findings)
    parts = ", ".join(f"{n} {words[n > 1]}" for s, words in _OUTCOMES.items() if (n := counts[s]))
    return f"Of {len(review.findings)} reported: {parts}."


def heading(finding: Finding) -> str:
    """By its id, which stays the same between releases."""
    return "  ".join(filter(None, (finding.name, finding.part, _place(finding))))


def named(finding: Finding) -> str:
    """As in "Seismic story drift, demand Δ" or "Gust-effect factor G"."""
    label = capital(finding.label) or finding.name
    part = "verdict" if finding.part == "status" else finding.part
    symbol = "" if finding.symbol in label.split() else finding.symbol
    return (
        label
        + (f", {part}" if part else "")
        + (f" {symbol}" if part and symbol else f" ({symbol})" if symbol else "")
    )


def subject_of(finding: Finding) -> dict[str, str]:
    return {**finding.subject, **({"basis": finding.basis} if finding.basis else {})}


def _place(finding: Finding) -> str:
    return subject_text(subject_of(finding))


def title(finding: Finding) -> str:
    return ": ".join(filter(None, (named(finding), _place(finding))))


def figure_text(x: Figure | None, unit: str) -> str:
    if isinstance(x, bool | str):
        return x if isinstance(x, str) else "yes" if x else "no"
    return "" if x is None else amount(Measure(x, unit))


def error_text(finding: Finding) -> str:
    """Which way it errs."""
    if finding.status == "agrees":
        return ""
    stated, ours, size = finding.reported, finding.computed, ""
    if isinstance(stated, float) and isinstance(ours, float) and ours:
        ratio = stated / ours
        size = f"{figure(abs(ratio - 1) * 100, 2)}% {finding.errs}"
        size = f"{figure(ratio, 3)} times ours" if not 0.2 < ratio < 3 else size
    effect = "raises some ratios and lowers others" if finding.effect == "mixed" else finding.effect
    return ", ".join(filter(None, (size, effect)))


def verdict_changes(finding: Finding, root: int | None = None) -> list[tuple[str, str, str]]:
    """Each rule whose status is another than the calculation's, where, and how.

    With the position of a root error, only those that it is to blame for.
    """
    groups: dict[tuple[str, str, str], list[str]] = {}
    for v in (v for v in finding.verdicts if root is None or root in v.caused_by):
        key = (v.label or v.rule, v.reported, v.computed)
        groups.setdefault(key, []).append(subject_text(v.subject))
    return [
        (
            rule,
            (places[0] or "overall") + (f" and {len(places) - 1} more" if len(places) > 1 else ""),
            f"is {STATUSES[ours]}, "
            + ("and does apply" if theirs == "not_applicable" else f"not {STATUSES[theirs]}"),
        )
        for (rule, theirs, ours), places in groups.items()
    ]


def verdict_texts(finding: Finding) -> list[str]:
    return [f"{rule} ({where}) {how}" for rule, where, how in verdict_changes(finding)]


def cited(finding: Finding) -> str:
    return citation_text(finding.code, finding.clause, finding.confirmed)


def figures_text(f: Finding) -> str:
    source = f" ({f.source})" if f.source else ""
    ours = f", ours {figure_text(f.computed, f.unit)}" if f.computed is not None else ""
    return f"reported {figure_text(f.reported, f.unit)}{source}{ours}"


def _brief(f: Finding) -> str:
    return f.symbol or in_sentence(named(f)).replace(",", "")


def own_text(f: Finding) -> str:
    """Nothing where they give our figure."""
    ours, own = (figure_text(x, f.unit) for x in (f.computed, f.from_reported))
    return "" if own in ("", ours) else f"its own earlier values give {own}"


def _root(review: Review, position: int) -> Iterator[str]:
    f = review.findings[position]
    yield from wrap(title(f), 2, 4)
    yield from wrap("; ".join(filter(None, (figures_text(f), error_text(f)))), 4)
    yield from wrap(own, 4) if (own := own_text(f)) else ()
    yield from wrap("; ".join(filter(None, (cited(f), f.name))), 4)
    yield from wrap(f"Hint: {f.hint}", 4) if f.hint else ()
    for text in verdict_texts(f):
        yield from wrap(f"VERDICT CHANGES: {text}", 4)
    spoiled = Counter(_brief(other) for other in review.findings if position in other.follows)
    names = [name + (f" ({count})" if count > 1 else "") for name, count in spoiled.items()]
    yield from wrap(f"Spoils: {', '.join(names)}", 4) if names else ()


def _follower(review: Review, f: Finding) -> Iterator[str]:
    yield from wrap(title(f), 2, 4)
    yield from wrap(f"{figures_text(f)}; {f.hint}", 4)
    if (f.hint or "").startswith("probably") and (own := own_text(f)):
        yield from wrap(own, 4)
    blamed = sorted({i for v in f.verdicts for i in v.caused_by})
    names = ", ".join(_brief(review.findings[i]) for i in blamed)
    for text in verdict_texts(f):
        blame = f", because of {names}" if blamed and blamed != f.follows else ""
        yield from wrap(f"VERDICT CHANGES: {text}{blame}", 4)


def _agreement(f: Finding) -> list[str]:
    figures = f"{figure_text(f.reported, '')}, ours {figure_text(f.computed, f.unit)}"
    return wrap(f"{title(f)} = {figures}", 2, 4)


def roots(review: Review) -> list[int]:
    """The positions of the findings that differ, those that change a verdict first."""
    found = [i for i, f in enumerate(review.findings) if f.status == "differs"]
    return sorted(found, key=lambda i: not review.findings[i].verdicts)


@report("text", ".txt", of="review")
def review_text(review: Review) -> str:
    def of(status: str) -> list[Finding]:
        return [finding for finding in review.findings if finding.status == status]

    def listed(findings: Sequence[Finding]) -> Iterator[str]:
        return (line for f in findings for line in _follower(review, f))

    return finished(
        [
            *wrap(review.building),
            *wrap(f"Codes: {', '.join(review.codes)}"),
            *wrap(tally(review)),
            *section(CAPTIONS["differs"], (x for i in roots(review) for x in _root(review, i))),
            *section(CAPTIONS["follows"], listed(of("follows"))),
            *section(CAPTIONS["not_checked"], listed(of("not_checked"))),
            *section("Warnings", bullets(review.warnings)),
            *section("Right, but not our figure", listed([f for f in of("agrees") if f.hint])),
            *section(
                CAPTIONS["agrees"], (x for f in of("agrees") if not f.hint for x in _agreement(f))
            ),
            *outside_section(review.outside_files),
        ]
    )


@report("markdown", ".md", of="review")
def review_markdown(review: Review) -> str:
    head = ("Value", "Reported", "Ours", "Error", "Hint", "Verdicts", "Clause", "Source", "Id")
    lines = [f"# {escape(review.building)}", "", f"**{tally(review)}**", ""]
    lines.append(escape(f"Codes: {', '.join(review.codes)}."))
    for status, caption in CAPTIONS.items():
        rows = (
            (
                *(title(f), figure_text(f.reported, f.unit), figure_text(f.computed, f.unit)),
                *(error_text(f), f.hint or "", "; ".join(verdict_texts(f))),
                *(cited(f), f.source, f.name),
            )
            for f in review.findings
            if f.status == status
        )
        lines += table(caption, head, rows)
    lines += listing("Warnings", review.warnings)
    lines += listing(OUTSIDE, outside(review.outside_files))
    return "\n".join([*lines, "", DOUBT]) + "\n"


@report("csv", ".csv", of="review")
def review_csv(review: Review) -> str:
    fields = ("part", "basis", "status", "reported", "computed", "from_reported", "unit", "errs")
    more = ("effect", "hint", "code", "clause", "source")
    rows: list[Sequence[object]] = [["name", "subject", *fields, *more, "verdicts"]]
    for f in review.findings:
        cells = (getattr(f, name) for name in (*fields, *more))
        rows.append([f.name, subject_text(f.subject), *cells, "; ".join(verdict_texts(f))])
    return csv_text(rows)


@report("junit", ".xml", of="review")
def review_junit(review: Review) -> str:
    cases = (
        JunitCase(
            f.name,
            heading(f),
            f.status,
            (figures_text(f), f.hint, *verdict_texts(f)),
        )
        for f in review.findings
    )
    return junit_xml(review.building, [*cases, *outside_remarks("record", review.outside_files)])
