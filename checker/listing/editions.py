"""What the editions hold, and how two of them differ. No model is needed."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.judging import core
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.editions import Mapped
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import UNAMENDED
from checker.engine.rulebook.verify import formula_of, verify
from checker.engine.working.expressions import plain
from checker.engine.working.transcription import definitions, symbolic


@dataclass(frozen=True)
class EditionSummary:
    id: str
    title: str
    standard: str
    year: int
    references: tuple[str, ...]
    clauses: int
    """How many clause numbers its own file gives, and how many of them are confirmed."""
    confirmed: int


@dataclass(frozen=True)
class EditionDifference:
    name: str
    kind: Literal["provision", "formula", "constant", "map", "clause"]
    first: str | None
    second: str | None


def citations(mapped: Mapped) -> dict[str, Citation]:
    return {"": mapped.citation, **mapped.branches} if mapped.citation.clause else {}


def editions(registry: Registry) -> list[EditionSummary]:
    found = []
    for e in map(registry.edition, registry.edition_files):
        cited = [c for mapped in e.provisions.values() for c in citations(mapped).values()]
        counts = len(cited), sum(bool(c.confirmed) for c in cited)
        found.append(EditionSummary(e.id, e.title, e.standard, e.year, e.references, *counts))
    return sorted(found, key=lambda e: (e.standard, e.year, e.id))


def verified_names(registry: Registry, codes: Sequence[str | Path]) -> Names:
    verify(registry, selection := registry.select(codes), "model")
    return Names(registry, selection)


def _formula_text(provision: Provision, mapped: Mapped) -> str:
    if mapped.not_checked or (formula := formula_of(provision)) is None:
        return f"not checked: {mapped.not_checked or 'it raises an error'}"
    text = plain(symbolic(formula))
    if provision.role == "check" and core(provision).op == "limit":
        text = " ≤ ".join(plain(symbolic(side)) for side in core(provision).args)
    parts = dict.fromkeys(f"{symbol} = {plain(e)}" for symbol, e in definitions(formula))
    return "; ".join([text, *parts])


def _cells(name: str, value: Any) -> Iterator[tuple[str, str]]:
    """A constant, or each cell of a table, under its full name."""
    if isinstance(value, Mapping):
        for key, inner in value.items():
            yield from _cells(f"{name}[{key}]", inner)
    else:
        items = value if isinstance(value, list) else [value]
        yield name, ", ".join(f"{x:g}" if type(x) in (int, float) else str(x) for x in items)


def _facts(names: Names) -> dict[tuple[Any, str], str]:
    """Everything that a choice of editions settles, as text, by its kind and name."""
    registry, facts = names.registry, dict[tuple[Any, str], str]()
    for name in sorted(registry.provisions, key=registry.rank):
        if found := names.active(name):
            facts["provision", name] = found[1].citation.clause
            facts["formula", name] = _formula_text(*found)
            for branch, c in citations(found[1]).items():
                facts["clause", f"{name}[{branch}]" if branch else name] = c.clause
    for name, constant in sorted(names.selection.constants.items()):
        if not name.endswith(UNAMENDED):
            facts |= {("constant", key): text for key, text in _cells(name, constant.value)}
    for edition in names.selection.editions:
        for key, hazard in edition.maps.items():
            by = "".join(f", by {other}" for other in hazard.depends_on)
            facts["map", key] = (hazard.kind or "one kind") + by
    return facts


def differences(
    registry: Registry, first: Sequence[str | Path], second: Sequence[str | Path]
) -> list[EditionDifference]:
    a, b = (_facts(verified_names(registry, codes)) for codes in (first, second))
    found = []
    for kind, name in a | b:
        x, y = a.get((kind, name)), b.get((kind, name))
        lone = None in (x, y)
        if x != y and (kind in ("constant", "map") or lone == (kind == "provision")):
            found.append(EditionDifference(name, kind, x, y))
    return found
