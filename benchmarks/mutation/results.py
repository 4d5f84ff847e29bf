"""Each topic's results, kept between runs, and the tables made from them."""

import json
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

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


def equivalent(topic: str) -> set[str]:
    """The mutants that no input can tell from the product. Each lies under a line of reasons."""
    path = Path(__file__).with_name("equivalent") / f"{topic}.txt"
    lines = path.read_text("utf-8").splitlines() if path.exists() else []
    return {f"rules/{line}" for line in lines if line and not line.startswith("#")}


def _excused(topic: str) -> Entries:
    listed = equivalent(topic)
    return {
        name: entry | {"fate": "equivalent"} if name in listed and _lives(entry) else entry
        for name, entry in read(topic).items()
    }


def _lives(entry: dict[str, str]) -> bool:
    return entry["fate"] not in ("caught", "refused", "equivalent")


def survivors(topic: str) -> list[str]:
    """Those with no excuse, and each excuse that does not hold."""
    entries = _excused(topic)
    wrong = (x for x in equivalent(topic) if entries.get(x, {}).get("fate") != "equivalent")
    return [
        *(f"{entry['fate']}: {name}" for name, entry in entries.items() if _lives(entry)),
        *(f"listed as equivalent, but caught or gone: {name}" for name in sorted(wrong) if entries),
    ]


def _share(caught: int, of: int) -> str:
    return f"{caught / of:.1%}" if of else ""


def _row(name: str, entries: Iterable[dict[str, str]]) -> str:
    fates = Counter(entry["fate"] for entry in entries)
    refused, caught, same = fates.pop("refused", 0), fates["caught"], fates["equivalent"]
    run = fates.total()
    counts = " | ".join(f"{n:,}" for n in (refused, run, caught, same, run - caught - same))
    return f"| {name} | {counts} | {_share(caught, run)} | {_share(caught, run - same)} |"


def _table(head: str, groups: dict[str, list[dict[str, str]]]) -> str:
    columns = "Refused | Run | Caught | Equivalent | Missed | Of those run | Less the equivalent"
    rows = (_row(name, entries) for name, entries in groups.items() if entries)
    return "\n".join((f"| {head} | {columns} |", f"|---{'|---:' * 7}|", *rows))


def tables(topics: Iterable[str]) -> str:
    by_topic = {topic: list(_excused(topic).values()) for topic in topics}
    by_topic["all"] = whole = [entry for entries in by_topic.values() for entry in entries]
    by_kind = {k: [e for e in whole if e["kind"] == k] for k in sorted({e["kind"] for e in whole})}
    return f"{_table('Topic', by_topic)}\n\n{_table('Kind', by_kind)}"
