"""Each topic's results, kept between runs, and the tables made from them."""

import json
from collections import Counter
from collections.abc import Iterable

from benchmarks.mutation.mutant import ROOT

FOLDER = ROOT / "build" / "mutation"
Entries = dict[str, dict[str, str]]
"""By mutant: its kind, its fate, and the test that caught it."""


def read(topic: str) -> Entries:
    path = FOLDER / f"{topic}.json"
    return dict(json.loads(path.read_text("utf-8"))) if path.exists() else {}


def write(topic: str, entries: Entries) -> None:
    FOLDER.mkdir(parents=True, exist_ok=True)
    (FOLDER / f"{topic}.json").write_text(json.dumps(entries, indent=1), "utf-8")


def survivors(entries: Entries) -> list[str]:
    alive = ((name, e) for name, e in entries.items() if e["fate"] not in ("caught", "refused"))
    return [f"{entry['fate']}: {name}" for name, entry in alive]


def _cells(entries: Iterable[dict[str, str]]) -> tuple[str, str, str]:
    fates = Counter(entry["fate"] for entry in entries)
    refused = fates.pop("refused", 0)
    caught = f"{fates['caught']:,} ({fates['caught'] / fates.total():.1%})" if fates else ""
    return f"{refused:,}", f"{fates.total():,}", caught


def _table(head: tuple[str, ...], rows: Iterable[tuple[str, ...]]) -> str:
    rule = ("---", *["---:"] * (len(head) - 1))
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *rows))


def tables(topics: Iterable[str]) -> str:
    by_topic = {topic: entries for topic in topics if (entries := read(topic))}
    by_topic["all"] = whole = {k: e for entries in by_topic.values() for k, e in entries.items()}
    rows = []
    for topic, entries in by_topic.items():
        rules, codes = (
            [e for k, e in entries.items() if k.startswith(x)] for x in ("rules", "codes")
        )
        rows.append((topic, *_cells(rules), *_cells(codes)[1:]))
    kinds = dict.fromkeys(entry["kind"] for entry in whole.values())
    by_kind = [(kind, *_cells(e for e in whole.values() if e["kind"] == kind)) for kind in kinds]
    head = ("Topic", "Rules: refused", "Rules: run", "Caught", "Codes: run", "Caught")
    return f"{_table(head, rows)}\n\n{_table(('Kind', 'Refused', 'Run', 'Caught'), by_kind)}"
