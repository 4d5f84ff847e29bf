"""JUnit XML. What fails is a failure, and what could not be checked is an error, never a pass."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from checker.auditing import wording
from checker.auditing.ledger import UNSETTLED, Ledger
from checker.reports import words
from checker.reports.report import report
from checker.terminal.text import subject_text

_OUTCOMES = {
    "fail": "failure",
    "differs": "failure",
    "follows": "failure",
    "not_checked": "error",
    "error": "error",
    "incomplete": "error",
    "not_applicable": "skipped",
    "not_audited": "skipped",
    "not_audited_strict": "error",
    "by_others": "skipped",
    "open": "skipped",
    "open_strict": "error",
    "partly_checked": "skipped",
    "partly_checked_strict": "error",
}
_REMARK = "remark"
"""No test case: a line of its suite's own output."""


class JunitCase(NamedTuple):
    suite: str
    name: str
    status: str
    parts: tuple[str | None, ...]


def _counts(cases: list[JunitCase]) -> dict[str, str]:
    cases = [case for case in cases if case.status != _REMARK]
    found = Counter(_OUTCOMES.get(case.status) for case in cases)
    counts = (len(cases), found["failure"], found["error"], found["skipped"])
    return dict(zip(("tests", "failures", "errors", "skipped"), map(str, counts), strict=True))


def junit_xml(title: str, found: Iterable[JunitCase]) -> str:
    from xml.etree.ElementTree import Element, SubElement, indent, tostring

    cases, suites = list(found), dict[str, list[JunitCase]]()
    for case in cases:
        suites.setdefault(words.printable(case.suite), []).append(case)
    root = Element("testsuites", {"name": words.printable(title), **_counts(cases)})
    del root.attrib["skipped"]  # Jenkins's schema allows it only on a suite.
    for name, members in suites.items():
        suite, seen = (
            SubElement(root, "testsuite", {"name": name, **_counts(members)}),
            Counter[str](),
        )
        remarks = [words.printable(case.name) for case in members if case.status == _REMARK]
        for case in (case for case in members if case.status != _REMARK):
            seen[case.name] += 1
            label = words.printable(case.name) + (
                f" ({seen[case.name]})" if seen[case.name] > 1 else ""
            )
            element = SubElement(suite, "testcase", classname=name, name=label)
            text = words.printable("; ".join(filter(None, case.parts)))
            if outcome := _OUTCOMES.get(case.status):
                SubElement(element, outcome, message=text, type=case.status).text = text
            else:
                SubElement(element, "system-out").text = text
        if remarks:
            SubElement(suite, "system-out").text = "\n".join(remarks)
    indent(root, " ")
    return f'<?xml version="1.0" encoding="utf-8"?>\n{tostring(root, encoding="unicode")}\n'


def outside_remarks(suite: str, files: Mapping[str, str]) -> list[JunitCase]:
    return [JunitCase(suite, f"{words.OUTSIDE}: {x}", _REMARK, ()) for x in words.outside(files)]


def ledger_cases(ledger: Ledger, side: str = "", strict: bool = False) -> Iterator[JunitCase]:
    """A case is named by its subject alone, so that it keeps its name as the design changes."""
    for row in ledger.results:
        ratio = wording.ratio_text(row)
        parts = (
            f"{wording.STATUSES[row.status]}{f', ratio {ratio}' if ratio else ''}",
            *(
                wording.finding_text(row),
                row.combination,
                subject_text(row.at),
                wording.clause_text(row),
            ),
            *(*row.notes, words.disposition_text(row)),
        )
        yield JunitCase(side + row.rule, subject_text(row.subject) or "building", row.status, parts)
    status = "not_audited" + ("_strict" if strict else "")
    for entry in ledger.not_audited:
        yield JunitCase(side + entry.rule, "not audited", status, (f"needs {entry.needs}",))
    for each in (each for each in ledger.scope or () if each.status != "checked"):
        status = each.status + ("_strict" if strict and each.status in UNSETTLED else "")
        said = words.why_text(each), words.standing_text(ledger, each)
        parts = (each.title, words.requirement_clause(each), " ".join(said))
        yield JunitCase(f"{side}scope", each.id, status, parts)
    for text in (ledger.verdict_line, *(f"Warning: {text}" for text in ledger.warnings)):
        yield JunitCase(f"{side}scope", text, _REMARK, ())
    yield from outside_remarks(f"{side}scope", ledger.outside_files)
    if ledger.verdict == "incomplete" and not words.unchecked(ledger.results):
        yield JunitCase(f"{side}audit", "verdict", "incomplete", (ledger.verdict_line,))


@report("junit", ".xml")
def ledger_junit(ledger: Ledger) -> str:
    return junit_xml(ledger.building, ledger_cases(ledger))


def strict_junit(ledger: Ledger) -> str:
    """What is open, partly checked or not audited is an error."""
    return junit_xml(ledger.building, ledger_cases(ledger, strict=True))
