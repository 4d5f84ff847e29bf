"""Review each calculation, and count what was found, what was named, and what was said falsely."""

import argparse
import re
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple

HEADINGS = ("cases", "found", "one finding", "named", "of several", "false hint", "no hint")


class Case(NamedTuple):
    name: str
    kind: str
    half: str  # or "clean"
    listing: str
    pattern: str  # what a right hint matches; a blunder has none
    model: dict[str, Any]


class Score(NamedTuple):
    found: bool
    one_finding: bool
    named: bool
    of_several: bool  # the right hint offered alternatives
    false_hint: bool
    no_hint: bool
    findings: list[str]


def score(case: Case) -> Score:
    import checker

    findings = checker.review(checker.load(case.model)).findings
    roots = [finding for finding in findings if finding.status == "differs"]
    hints = [finding.hint for finding in roots if finding.hint]
    right = [hint for hint in hints if case.pattern and re.match(case.pattern, hint, re.I | re.S)]
    # A right calculation must have every figure checked, and none that so much as follows.
    shown = [f for f in findings if f.status != "agrees"] if case.half == "clean" else roots
    return Score(
        found=bool(shown),
        one_finding=len(roots) == 1,
        named=bool(right),
        of_several=any(re.search(r"\bor\b", hint) for hint in right),
        false_hint=len(right) < len(hints),
        no_hint=not hints,
        findings=[
            f"{f.status} {f.name} {f.part or ''} {' '.join(map(str, f.subject.values()))}: "
            f"{f.reported} for {f.computed}; {f.hint or 'no hint'}"
            for f in shown
        ],
    )


def _missed(case: Case, got: Score) -> bool:
    if case.half == "clean":
        return got.found
    return not got.one_finding or got.false_hint or (bool(case.pattern) and not got.named)


def _line(title: str, scores: list[Score]) -> str:
    counts = [len(scores), *(sum(column) for column in zip(*(s[:6] for s in scores), strict=True))]
    return f"{title:38}" + "".join(f"{count:12}" for count in counts) if scores else ""


def _table(results: list[tuple[Case, Score]]) -> str:
    lines = [" " * 38 + "".join(f"{heading:>12}" for heading in HEADINGS)]
    for half in sorted({case.half for case, _ in results} - {"clean"}):
        slips = [(c, s) for c, s in results if c.half == half and c.kind != "blunder"]
        for listing in ("full", "sparse"):
            here = [(c, s) for c, s in slips if c.listing == listing]
            for kind in dict.fromkeys(c.kind for c, _ in here):
                lines.append(_line(f"  {listing} {kind}", [s for c, s in here if c.kind == kind]))
            lines.append(_line(f"{half}, {listing}", [s for _, s in here]))
        lines.append(_line(f"{half}, all slips", [s for _, s in slips]))
        blunders = [s for c, s in results if c.half == half and c.kind == "blunder"]
        lines.append(_line(f"{half}, blunders", blunders))
    for kind in ("clean", "permitted"):
        if alarms := [s.found for c, s in results if c.kind == kind]:
            lines.append(f"{kind}: {sum(alarms)} of {len(alarms)} have a finding")
    return "\n".join(filter(None, lines))


def main(cases: Sequence[Case], program: str | None = None) -> int:
    """Exit 0 if all are found, three slips in four named, no hint false and no alarm false."""
    parser = argparse.ArgumentParser(prog=program, description=__doc__)
    parser.add_argument("match", nargs="?", default="", help="only names or kinds that hold this")
    parser.add_argument("--half", choices=("development", "held-out", "clean"))
    parser.add_argument("--verbose", action="store_true", help="print each miss, with its hints")
    parser.add_argument("--jobs", type=int, default=1, help="reviews at a time")
    args = parser.parse_args()
    cases = [c for c in cases if args.match in f"{c.name} {c.kind}" and args.half in (None, c.half)]
    if not cases:
        parser.error("no calculation has that name or kind")
    with ProcessPoolExecutor(args.jobs) as pool:
        results = list(zip(cases, pool.map(score, cases), strict=True))
    for case, got in results:
        if args.verbose and _missed(case, got):
            flag = "; FALSE HINT" if got.false_hint else ""
            print(f"{case.name} ({case.listing}): {len(got.findings)} findings{flag}")
            print(*(f"    {line}" for line in got.findings[:6]), sep="\n")
    print(_table(results))
    named = [got.named for case, got in results if case.pattern]
    sound = all(got.found == (c.half != "clean") and not got.false_hint for c, got in results)
    return 0 if sound and 4 * sum(named) >= 3 * len(named) else 1
