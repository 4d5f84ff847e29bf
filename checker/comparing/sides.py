"""Audits each side, and lays the ledgers beside each other."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any, TypeVar

from checker.auditing.audit import ledger_of
from checker.auditing.entries import Result, Subject, Value
from checker.auditing.ledger import Ledger
from checker.comparing.causes import Ends, Key, causes, factor, key_of, reading, worst
from checker.comparing.comparison import ComparedResult, ComparedValue, Comparison, Headline, Side
from checker.engine.arrays.marks import NOT_CHECKED, reasons, severity
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Model
from checker.errors import InputError, suggest
from checker.model.earlier import AS_WRITTEN
from checker.units import System

Listed = TypeVar("Listed", Result, Value)


def _evaluation(model: Model, side: str, system: System) -> Evaluation:
    """A side is a basis, code ids joined by commas, or both."""
    words = [side] if side in model.bases else [word.strip() for word in side.split(",")]
    bases = [word for word in words if word in model.bases]
    codes = [word for word in words if word not in (*model.bases, AS_WRITTEN)]
    if len(bases) > 1:
        raise InputError(f"the side '{side}' names two bases; give each as a side of its own")
    for code in (code for code in codes if not code.casefold().endswith(".toml")):
        try:
            model.registry.code_id(code)
        except ValueError:
            remedy = suggest(code, [*model.bases, AS_WRITTEN, *model.registry.edition_files])
            raise InputError(f"'{code}' is neither a basis nor a code; {remedy}") from None
    return Evaluation(model, bases[0] if bases else None, codes, system)


def _editions(model: Model, ledger: Ledger) -> list[str]:
    """Every edition of each standard that the model's own ledger cites, from the oldest."""
    registry, selection = model.registry, Evaluation(model).selection
    cited = {row.code for row in ledger.results} | {value.code for value in ledger.values}
    standards = {e.standard for e in selection.editions if e.id in cited or e.references}
    editions = [e for e in map(registry.edition, registry.edition_files) if e.id == e.family]
    wanted = (e for e in editions if e.standard in standards or not selection.editions)
    return [e.id for e in sorted(wanted, key=lambda e: (e.year, bool(e.references), e.id))]


def _aligned(lists: Sequence[Sequence[Listed]]) -> dict[Key, list[Listed | None]]:
    """Each subject's entry on every side, with the entries of one name kept together."""
    found: dict[Key, list[Listed | None]] = {}
    for side, entries in enumerate(lists):
        for entry in entries:
            if (key := key_of(entry)) not in found:
                found[key] = [None] * len(lists)
            found[key][side] = entry
    order = {name: i for i, name in enumerate(dict.fromkeys(name for name, _ in found))}
    return dict(sorted(found.items(), key=lambda item: order[item[0][0]]))


def _shared(entries: list[Listed], seen: dict[str, list[list[Any]]]) -> list[Listed]:
    """Many editions give a tower the same long runs of entries, and these are held once."""
    found: list[Listed] = []
    for name, group in groupby(entries, lambda x: x.rule if isinstance(x, Result) else x.name):
        if len(run := list(group)) > 1000:
            earlier = seen.setdefault(name, [])
            if (same := next((each for each in earlier if each == run), None)) is None:
                earlier.append(run)
            run = same or run
        found += run
    return found


def _gap(ev: Evaluation, name: str) -> str | None:
    """Why a value that this side's editions have could not be found."""
    used = ev.value(name).marks.used() if ev.active(name) else []
    texts = (text for marks in used if severity(marks) == NOT_CHECKED for text in reasons(marks))
    return "; ".join(dict.fromkeys(texts)) or None


def _no_row(ev: Evaluation, rule: str, subject: Subject, labels: dict[str, set[str]]) -> str:
    """Why a side lacks a row that another has. `labels` keeps the names of its tables' rows."""
    if rule in ev.registry.provisions and not ev.active(rule):
        return "Its editions have no such check."
    for axis in (a for a in subject if (t := ev.registry.table_of_axis.get(a)) and t.key):
        if axis not in labels:
            labels[axis] = set(ev.grid[axis].labels or ())
        if subject[axis] not in labels[axis]:
            return f"It has no {axis.replace('_', ' ')} {subject[axis]}."
    return "Its inputs and editions call for no such row."


def _headlines(results: Sequence[ComparedResult]) -> Iterator[Headline]:
    for rule, group in groupby(results, lambda entry: entry.rule):
        entries = list(group)
        sides = [list(filter(None, rows)) for rows in zip(*(e.sides for e in entries), strict=True)]
        rows = list(map(worst, sides))
        first, *others = (row.subject for row in rows if row)
        shared = {key: x for key, x in first.items() if all(s.get(key) == x for s in others)}
        gaps = [None if row else gap for row, gap in zip(rows, entries[0].gaps, strict=True)]
        unjudged = [sum(r.status in ("not_checked", "error") for r in each) for each in sides]
        yield Headline(rule, shared, rows, gaps=gaps, not_checked=unjudged)


def _explain(
    first: Evaluation, last: Evaluation, entries: Mapping[Key, ComparedValue | ComparedResult]
) -> None:
    """Give each entry that both ends have its factor and its causes."""
    ends: dict[Key, Ends] = {}
    for key, entry in entries.items():
        x, y = entry.sides[0], entry.sides[-1]
        if x and y and reading(x) is not None and reading(y) is not None:
            entry.factor = factor(reading(x), reading(y))
            if key[1] is None and x.subject == y.subject:
                entry.causes = entries[key_of(x)].causes  # One list, which that row fills.
            else:
                ends[key] = x, y
    for key, found in causes(first, last, ends):
        entries[key].causes += found


def _gives_something(ledger: Ledger) -> bool:
    return bool(ledger.summary or ledger.governing())


def comparison_of(
    model: Model, sides: Sequence[str], all_editions: bool, only: Sequence[str], system: System
) -> Comparison:
    if all_editions and sides:
        raise InputError("give either sides or --all-editions, not both")
    if not all_editions and len(sides) < 2:
        raise InputError("give two or more sides, each a basis or code ids, or --all-editions")
    names = list(sides or [AS_WRITTEN])
    evs = [_evaluation(model, name, system) for name in names]
    ledgers, skipped = list[Ledger](), list[str]()
    seen: dict[str, list[list[Any]]] = {}

    def keep(ledger: Ledger) -> None:
        if ledgers[1:]:  # Causes are sought only between the first side and the last.
            evs[len(ledgers) - 1].forget()
        ledger.values, ledger.results = _shared(ledger.values, seen), _shared(ledger.results, seen)
        ledgers.append(ledger)

    for ev in evs:
        keep(ledger_of(ev, only))
    for code in _editions(model, ledgers[0]) if all_editions else ():
        ev = Evaluation(model, None, [code], system)
        if _gives_something(ledger := ledger_of(ev, only)):
            names, evs = [*names, code], [*evs, ev]
            keep(ledger)
        else:
            skipped.append(code)
            ev.forget()

    gap = cache(_gap)
    entries: dict[Key, ComparedValue | ComparedResult] = {}
    for key, values in _aligned([each.values for each in ledgers]).items():
        gaps = [None if v else gap(ev, key[0]) for v, ev in zip(values, evs, strict=True)]
        entries[key] = ComparedValue(key[0], next(v for v in values if v).subject, values, gaps)
    listed = [entry for entry in entries.values() if isinstance(entry, ComparedValue)]
    results, named = [], [dict[str, set[str]]() for _ in evs]
    for key, rows in _aligned([each.results for each in ledgers]).items():
        subject, each_side = next(r for r in rows if r).subject, zip(rows, evs, named, strict=True)
        gaps = [None if r else _no_row(ev, key[0], subject, known) for r, ev, known in each_side]
        results.append(ComparedResult(key[0], subject, rows, gaps=gaps))
        entries.setdefault(key, results[-1])
    headlines = list(_headlines(results))
    _explain(evs[0], evs[-1], entries | {(each.rule, None): each for each in headlines})

    comparison = Comparison(
        building=ledgers[0].building,
        sides=[
            Side(name, e.codes, e.verdict, e.verdict_line)
            for name, e in zip(names, ledgers, strict=True)
        ],
        values=listed,
        results=results,
        skipped=tuple(skipped),
        titles={name: title for each in ledgers for name, title in each.titles.items()},
        summary=tuple(dict.fromkeys(name for each in ledgers for name in each.summary)),
        version=ledgers[0].version,
        files={name: digest for each in ledgers for name, digest in each.files.items()},
        outside_files=ledgers[0].outside_files,
        headlines=headlines,
        labels={name: label for each in ledgers for name, label in each.labels.items()},
        symbols={name: symbol for each in ledgers for name, symbol in each.symbols.items()},
    )
    comparison.ledgers = ledgers
    return comparison
