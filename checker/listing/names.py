"""Every name that a rule can use, with its unit, its subject and its clauses."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import get_args

from checker.engine.declarations.provisions import Provision
from checker.engine.formula import kinds
from checker.engine.formula.citations import Citation, Evidence
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import UNAMENDED
from checker.listing.editions import citations, editions, verified_names
from checker.units import FLAG, TABLE, TEXT, Kind

_ANNOTATIONS = {
    get_args(x)[1]: name for name, x in vars(kinds).items() if name[0].isupper() and get_args(x)
}


@dataclass(frozen=True)
class Clause:
    code: str
    clause: str
    confirmed: bool
    source: str
    """The public source in which the number was seen."""
    branch: str = ""
    not_checked: str = ""
    evidence: Evidence = "recalled"
    where: str = ""
    """Where the source is to be found."""


@dataclass
class Listed:
    name: str
    kind: str
    """rule, requirement, value, step, input, constant, table, column, axis or flag"""
    title: str
    plugin: str
    clauses: list[Clause] = field(default_factory=list)
    annotation: str = ""
    unit: str = ""
    subject: Sequence[str] = ()
    caveats: Sequence[str] = ()

    def of(self, kind: Kind, subject: Sequence[str] = ()) -> "Listed":
        self.annotation, self.unit, self.subject = _ANNOTATIONS.get(kind, ""), kind.us, subject
        return self


def _clause(registry: Registry, c: Citation, branch: str, not_checked: str) -> Clause:
    source = registry.sources.get(c.confirmed)
    graded = registry.evidence(c), source.where if source else ""
    return Clause(c.code, c.clause, bool(c.confirmed), c.confirmed, branch, not_checked, *graded)


def _provisions(registry: Registry, selections: Sequence[Names]) -> Iterator[Listed]:
    for name, variants in registry.provisions.items():
        if found := [each for names in selections if (each := names.active(name))]:
            clauses = [
                _clause(registry, c, branch, mapped.not_checked)
                for _, mapped in found
                for branch, c in citations(mapped).items()
            ]
            p = found[-1][0]
            kind = {"check": "rule", "step": "step", "requirement": "requirement"}.get(
                p.role, "value"
            )
            owner = registry.owner(variants.get(p.variant, p))
            listed = Listed(name, kind, p.title, owner, list(dict.fromkeys(clauses)))
            listed.caveats = [caveat.title for caveat in p.caveats]
            yield listed.of(p.kind, p.per or ())


def _inputs(names: Names) -> Iterator[Listed]:
    registry = names.registry
    for name, spec in registry.inputs.items():
        title = spec.doc + (
            f". One of {', '.join(spec.choices)}" if 0 < len(spec.choices) < 13 else ""
        )
        yield Listed(name, "input", title, registry.owner(spec)).of(spec.kind, names.axes_of(name))
    for name in sorted(registry.sections - registry.inputs.keys() - registry.table_of_axis.keys()):
        yield Listed(name, "flag", f"Whether the model gives {name}", "").of(FLAG)
    for name in registry.tables:
        title = f"Whether {name} is used under another basis or edition than it was written beside"
        yield Listed(f"rebased.{name}", "flag", title, "").of(FLAG)


def _axes(registry: Registry) -> Iterator[Listed]:
    titled = [
        *(
            (axis.name, f"One of {', '.join(filter(None, axis.labels))}", axis)
            for axis in registry.axes.values()
        ),
        *((table.axis, f"A row of {table.name}", table) for table in registry.tables.values()),
        *((name, rows.title, rows) for name, rows in registry.derived.items()),
    ]
    for name, title, declared in titled:
        yield Listed(name, "axis", title, owner := registry.owner(declared)).of(TEXT, [name])
        for column, annotation in getattr(declared, "columns", {}).items():
            listed = Listed(f"{name}.{column}", "column", f"A column of the axis {name}", owner)
            yield listed.of(kinds.kind_in(annotation), [name])


def _constants(registry: Registry, selections: Sequence[Names]) -> Iterator[Listed]:
    """A constant has no title or kind of its own, so it takes those of a formula that reads it."""
    for name, catalogue in registry.catalogues.items():
        yield Listed(name, "table", catalogue.doc, registry.owner(catalogue)).of(TABLE)
    held = (name for names in selections for name in names.selection.constants)
    left = {name for name in held if not name.endswith(UNAMENDED)} - registry.inputs.keys()
    for p in registry.of(Provision):
        for parameter in p.parameters.values():
            for name in left.intersection(selections[-1].candidates(p, parameter)):
                left.remove(name)
                kind = "table" if parameter.kind is TABLE else "constant"
                yield Listed(name, kind, f"Set by the edition, for {p.name}", registry.owner(p)).of(
                    parameter.kind
                )
    standards = {x for names in selections for x in names.selection.standards}
    for standard in sorted(
        standards | {t.standard for t in registry.topics.values() if t.standard}
    ):
        words = "The id of the edition in force, if any"
        yield Listed(f"edition.{standard}", "constant", words, "").of(TEXT)


def names_in(registry: Registry, codes: Sequence[str | Path] = ()) -> list[Listed]:
    """The names under these editions, or with none given, under each edition."""
    choices = [codes] if codes else [[edition.id] for edition in editions(registry)]
    selections = [verified_names(registry, each) for each in choices]
    found = [
        *_provisions(registry, selections),
        *_inputs(selections[0]),
        *_constants(registry, selections),
        *_axes(registry),
    ]
    return sorted(found, key=lambda listed: registry.rank(listed.name))
