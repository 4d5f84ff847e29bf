"""Rewrites the tables that end docs/reference/coverage.md: `python tools/coverage_tables.py`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from checker.engine.declarations.provisions import SCOPE
from checker.engine.rulebook.registry import load_registry
from checker.listing import editions as listing
from checker.listing.names import names_in

PAGE = Path(__file__).parents[1] / "docs" / "reference" / "coverage.md"
MARK = "<!-- What follows is written by tools/coverage_tables.py. -->\n"


def spans(codes: set[str], families: Sequence[Sequence[str]]) -> str:
    """Editions that follow each other, as a range."""
    runs = (list(run) for ids in families for has, run in groupby(ids, codes.__contains__) if has)
    return ", ".join(run[0] + f" to {run[-1]}" * (len(run) > 1) for run in runs)


def tables() -> Iterator[str]:
    registry = load_registry()
    editions = [e for e in listing.editions(registry) if registry.edition(e.id).family == e.id]
    listed = names_in(registry)
    families = [[e.id for e in run] for _, run in groupby(editions, lambda e: e.id[:3])]

    yield "\n## Rules\n"
    yield "| Rule | What it requires | Editions that give it a clause |\n|---|---|---|"
    for rule in (each for each in listed if each.kind == "rule"):
        runs, gaps = (
            {c.code for c in rule.clauses if bool(c.not_checked) == x} for x in (False, True)
        )
        unchecked = f"; `not_checked` under {spans(gaps, families)}" * bool(gaps)
        yield f"| `{rule.name}` | {rule.title} | {spans(runs, families) or 'any'}{unchecked} |"

    yield "\n## Requirements\n\n| Id | Title | Its rules |\n|---|---|---|"
    for each in sorted(registry.requirements, key=lambda p: registry.rank(p.topic)):
        rules = ", ".join(f"`{rule}`" for rule in each.rules)
        yield f"| `{each.name.removeprefix(SCOPE)}` | {each.title} | {rules} |"

    yield "\n## Clauses by grade\n"
    yield "| Edition | Text | Second-hand | Recalled | Not recalled, by topic |"
    yield "|---|---|---|---|---|"
    for edition in editions:
        topics: dict[str, list[str]] = {}
        for each in listed:
            own = [c.evidence for c in each.clauses if c.code == edition.id]
            topics.setdefault(each.name.partition(".")[0], []).extend(own)
        grades = Counter(grade for own in topics.values() for grade in own)
        totals = " | ".join(str(grades[x]) for x in ("text", "second_hand", "recalled"))
        by_topic = ", ".join(
            f"{topic} {len(own) - own.count('recalled')}/{len(own)}"
            for topic, own in topics.items()
            if own
        )
        yield f"| {edition.title} | {totals} | {by_topic} |"


def page() -> str:
    return PAGE.read_text("utf-8").partition(MARK)[0] + MARK + "\n".join(tables()) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
