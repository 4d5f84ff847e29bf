"""Splits a change among the differences that lead to it.

Each difference is tried twice: as the only change made to the first side, and as the only change
undone on the last. Its factor is the geometric mean of the two, so no order of trying matters. With
two causes, or a formula that is a product, the factors multiply to the change. Otherwise what is
left goes to the causes whose two trials disagree, in proportion, since it arises between them.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from math import exp, log
from typing import NamedTuple

from checker.auditing.audit import entries_of
from checker.auditing.entries import WAIVED, Result, Value, safest_first
from checker.comparing.changes import Changes
from checker.comparing.comparison import Cause
from checker.comparing.conventions import Conventions
from checker.comparing.differences import Difference, differences
from checker.comparing.elements import Asked
from checker.comparing.pair import Pair
from checker.comparing.reach import Trace
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.trials import Swap
from checker.terminal import progress

Key = tuple[str, frozenset[tuple[str, str]] | None]
"""A name and a subject. None stands for a rule's worst row, whichever that is."""
Reading = float | str | bool | None
Ends = tuple[Result | Value, Result | Value]
_NOISE = 1e-8
_UNJUDGED = {"not_applicable": -2, "not_checked": -1, "error": -1}


def worst(rows: Sequence[Result]) -> Result | None:
    """A row that was judged, if any was. A failure that may stand counts by its ratio."""

    def rank(row: Result) -> tuple[int, tuple[bool, float]]:
        if WAIVED in row.parts:
            return 0, (True, row.parts[WAIVED])
        return _UNJUDGED.get(row.status, 0), safest_first(row)

    return max(rows, key=rank, default=None)


def key_of(entry: Result | Value) -> Key:
    return entry.rule if isinstance(entry, Result) else entry.name, frozenset(entry.subject.items())


def reading(entry: Result | Value | None) -> Reading:
    """What is compared: a value, a row's ratio, or the status of a row that has none."""
    if isinstance(entry, Result):
        judged = entry.status in ("pass", "fail")
        return (
            (entry.status if entry.ratio is None else entry.ratio)
            if judged
            else entry.parts.get(WAIVED)
        )
    return entry.value if entry else None


def factor(before: Reading, after: Reading) -> float | None:
    if isinstance(before, float) and isinstance(after, float) and before * after > 0:
        return after / before
    return None


def _differ(a: Reading, b: Reading) -> bool:
    ratio = factor(a, b)
    return a != b if ratio is None else abs(ratio - 1) > _NOISE


class _Tried(NamedTuple):
    difference: Difference
    made_first: Reading
    undone_last: Reading
    governing: tuple[str | None, str | None]
    """The combination that then governs, in each trial."""


def _factors(before: Reading, after: Reading, change: float, tried: list[_Tried]) -> list[float]:
    trials = ((factor(before, t.made_first), factor(t.undone_last, after)) for t in tried)
    logs = [[log(x) for x in pair if x is not None] for pair in trials]
    means = [sum(each) / len(each) if each else 0.0 for each in logs]
    candidates: Sequence[list[float]] = (
        [float(not each) for each in logs],
        [abs(each[0] - sum(each[1:])) if each else 0.0 for each in logs],
        [float(len(each) < 2) for each in logs],
        [abs(mean) for mean in means],
        [1.0] * len(logs),
    )
    weights = next(w for w in candidates if sum(w) > _NOISE)
    left = (log(change) - sum(means)) / sum(weights)
    return [exp(mean + left * weight) for mean, weight in zip(means, weights, strict=True)]


def _split(
    before: Reading, after: Reading, tried: list[_Tried]
) -> list[tuple[Difference, float | None]]:
    if (change := factor(before, after)) is None:
        acting = [
            t for t in tried if _differ(before, t.made_first) or _differ(t.undone_last, after)
        ]
        return [(t.difference, None) for t in acting or tried if before != after]
    factors = _factors(before, after, change, tried) if tried else []
    return [(t.difference, x) for x, t in zip(factors, tried, strict=True) if _differ(x, 1.0)]


def _size(cause: Cause) -> tuple[float, str]:
    return (-round(abs(log(cause.factor)), 9), cause.name) if cause.factor else (0, "")


def _readings(
    trace: Trace, swap: Swap | None, names: Collection[str]
) -> tuple[set[str], dict[Key, Reading], dict[Key, str]]:
    """The names that a change reaches, their entries, and the combinations that govern those."""
    if swap is None:
        return set(), {}, {}
    found: dict[Key, Reading] = {}
    governing: dict[Key, str] = {}
    with trace.trying(swap) as trial:
        reached = {name for name in names if trial.reaches(name)}
        for name in reached:
            entries = {key_of(e): e for e in entries_of(trial, name)}
            rows = {key: e for key, e in entries.items() if isinstance(e, Result)}
            if row := worst(list(rows.values())):
                entries[name, None] = rows[name, None] = row
            found |= {key: reading(e) for key, e in entries.items()}
            governing |= {key: e.combination for key, e in rows.items() if e.combination}
    return reached, found, governing


def causes(
    first: Evaluation, last: Evaluation, ends: Mapping[Key, Ends]
) -> Iterator[tuple[Key, list[Cause]]]:
    """The causes of each pair of entries, the largest first. Both sides have been audited."""
    pairs = {key: (reading(x), reading(y)) for key, (x, y) in ends.items()}
    keys: dict[str, list[Key]] = {}
    for key in pairs:
        keys.setdefault(key[0], []).append(key)
    tried: dict[Key, list[_Tried]] = {}
    found = differences(first, last)
    forward, backward = Trace(first, last), Trace(last, first)
    for difference in found:
        progress.doing(f"trying {difference.name}")
        ahead, made, then = _readings(forward, difference.made, keys)
        behind, undone, now = _readings(backward, difference.undone, keys)
        for name in ahead | behind:
            for key in keys[name]:
                x = made.get(key) if name in ahead or not difference.made else pairs[key][0]
                y = undone.get(key) if name in behind or not difference.undone else pairs[key][1]
                tried.setdefault(key, []).append(
                    _Tried(difference, x, y, (then.get(key), now.get(key)))
                )
    changes, conventions = Changes(Pair(forward, backward)), Conventions(first, last)
    for key, (before, after) in pairs.items():
        if shares := _split(before, after, tried.get(key, [])):
            asked = Asked.of(key[0], *ends[key], {t.difference: t.governing for t in tried[key]})
            named = conventions.joined(changes.causes(shares, asked), changes.brief)
            acting = (c for c in named if c.factor is None or _differ(c.factor, 1.0))
            yield key, sorted(acting, key=_size)
