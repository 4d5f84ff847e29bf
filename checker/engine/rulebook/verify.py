"""Finds what is wrong with a plugin or an edition file before any model is audited with it."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from typing import Literal

from checker.engine.declarations.alternatives import Alternative
from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.declarations.parameters import Parameter
from checker.engine.declarations.provisions import Provision
from checker.engine.formula.refusals import FormulaError, refuse_by_reading
from checker.engine.formula.terms import Term
from checker.engine.rulebook.editions import Edition
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.registry import Registry
from checker.engine.rulebook.selection import Selection
from checker.errors import Fault, InputError, Place, suggest
from checker.units import TABLE

Stage = Literal["plugins", "model", "audit"]
"""What has been read. A model, and then an audit, may name edition files that a plugin needs."""


def formula_of(provision: Provision) -> Term | None:
    """None for a function that raises an error of its own: that gives an `error` row later."""
    try:
        return None if provision.role == "rows" else provision.formula
    except FormulaError:
        raise
    except Exception:
        return None


def _distance(names: Names, provision: Provision, name: str) -> tuple[bool, bool]:
    """A name is nearest if it varies as the provision does, and a formula gives it everywhere."""
    elsewhere = not set(names.axes_of(name)) <= set(provision.per or ())
    return elsewhere, name not in names.registry.provisions


def _unknown(names: Names, provision: Provision, parameter: Parameter, stage: Stage) -> str:
    """The remedy for an argument that names nothing, or nothing if a file may yet give it."""
    registry, candidates = names.registry, names.candidates(provision, parameter)
    constants = {name for edition in registry.known_editions() for name in edition.constants}
    constants |= {derived.name for derived in registry.of(DerivedConstant)}
    if not constants.isdisjoint(candidates):
        return ""
    known = [*registry.inputs, *registry.provisions, *constants]
    near = [name for name in known if name.endswith(f".{parameter.name}")]
    if parameter.kind is TABLE:
        remedy = f'give [tables."{candidates[0]}"] in an edition file, and name that under codes'
        return remedy if stage == "audit" else ""
    own = parameter.ref and not registry.later.is_released(candidates[0].partition(".")[0])
    if stage == "model" and (own or not (near or parameter.ref)):
        return ""
    nearest = min(near, key=lambda name: _distance(names, provision, name), default=None)
    return f"name it in full with Ref('{nearest}')" if nearest else suggest(candidates[0], known)


def _written_wrongly(names: Names, provision: Provision, stage: Stage) -> Iterator[str]:
    registry = names.registry
    formula_of(provision)
    for function in (provision.function, *(c.function for c in provision.caveats), *provision.only):
        if callable(function) and registry.authors(provision):
            refuse_by_reading(function)
    axes = [*registry.axes, *registry.derived, *registry.table_of_axis]
    for axis in provision.per or ():
        if axis not in axes:
            yield f"there is no axis '{axis}'; {suggest(axis, axes)}"
    for rule in (*provision.rules, *provision.omitted_by):
        if rule not in (checks := [p.name for p in registry.of(Provision) if p.role == "check"]):
            yield f"there is no rule '{rule}'; {suggest(rule, checks)}"
    for parameter in provision.parameters.values():
        node = names.resolve(provision, parameter)
        unwrapped = node.name == provision.name and not provision.variant
        lacking = node.origin == "none" and (node.name not in registry.provisions or unwrapped)
        if (
            lacking
            and stage != "plugins"
            and (remedy := _unknown(names, provision, parameter, stage))
        ):
            yield f"argument '{parameter.name}' names no input, value or constant; {remedy}"
    unclaused = provision.clause is None or (provision.role == "check" and not provision.clause)
    settled = stage == "audit" or (stage == "model" and not provision.variant)
    editions = registry.known_editions() if unclaused and settled else None
    if editions and all(provision.name not in {*e.provisions, *e.changes} for e in editions):
        yield "has no clause; give clause=, or map it in an edition file"


def _cycle(names: Names) -> list[str]:
    graph = {}
    for name in names.registry.provisions:
        if found := names.active(name):
            own = (p for p in found[0].parameters.values() if not (p.ref and p.ref.beside))
            nodes = (names.resolve(found[0], parameter) for parameter in own)
            graph[name] = {node.name for node in nodes if node.origin == "provision"}
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return list(reversed(error.args[1]))
    return []


def provision_faults(
    names: Names, provisions: Iterable[Provision], stage: Stage = "audit"
) -> list[Fault]:
    faults, owners, registry = [], {}, names.registry
    for provision in provisions:
        authors = ", ".join(registry.authors(provision)) or registry.owner(provision)
        owner = owners[provision.name] = f"plugin {authors}"
        try:
            problems = list(_written_wrongly(names, provision, stage))
        except FormulaError as error:
            problems = [str(error)]
        faults += [Fault(f"{owner}: {provision.name}: {text}") for text in problems]
    if owners and not faults and (loop := _cycle(names)):
        owner = next((owners[name] for name in loop if name in owners), "the editions in force")
        faults.append(Fault(f"{owner}: a cycle: {' -> '.join(loop)}; remove one argument"))
    return faults


def _alternatives(registry: Registry) -> Iterator[Provision]:
    """Review's formulas read constants too. One that is unfit is refused by review alone."""
    for each in registry.of(Alternative):
        with suppress(FormulaError):
            formulas = each.formulas(each.values[0])
            yield from (x for x in formulas if isinstance(x, Provision) and x.parameters)


def edition_faults(names: Names, edition: Edition) -> Iterator[Fault]:
    registry, place = names.registry, Place(str(edition.path))
    for name in (*edition.provisions, *edition.changes, *edition.dropped):
        mapped = names.selection.provisions.get(name)
        bounded = bool(mapped and mapped.bounds)
        while mapped and mapped.bounds:
            mapped = mapped.replaced
        if (variants := registry.provisions.get(name)) is None:
            known = [*registry.provisions, *(registry.inputs if bounded else ())]
            if name in registry.inputs and not bounded:
                yield Fault(
                    "is an input; give it at_least or at_most, or a default under [constants]",
                    place,
                    name,
                )
            elif name not in known:
                yield Fault(f"no such provision; {suggest(name, known)}", place, name)
        elif mapped and mapped.variant not in variants:
            remedy = suggest(mapped.variant, variants)
            yield Fault(f"no variant '{mapped.variant}'; {remedy}", place, name)
        elif mapped and (formula := formula_of(variants[mapped.variant])) is not None:
            cited = {t.data for t in formula.walk() if t.op == "cite" and t.data}
            for branch in () if mapped.not_checked else sorted(cited - set(mapped.branches)):
                yield Fault(f"the branch '{branch}' has no clause; add it to branches", place, name)
        names.active(name)  # Refuses a bound that is unfit.
    wanted = {
        name
        for provision in (*registry.of(Provision), *_alternatives(registry))
        for parameter in provision.parameters.values()
        for name in names.candidates(provision, parameter)
    } | {name for derived in registry.of(DerivedConstant) for name in derived.sources}
    for name in sorted(edition.constants.keys() - wanted):
        remedy = suggest(name, (c for c in names.selection.constants if c in wanted))
        if name in registry.provisions:
            remedy = "a formula gives it, so bound it under [provisions] with at_least or at_most"
        yield Fault(f"no provision uses it; {remedy}", place, name)


def verify(registry: Registry, selection: Selection, stage: Stage = "audit") -> None:
    """Check what the user brought. The test suite does the same for all that is built in."""
    names = Names(registry, selection)
    added = [p for p in registry.of(Provision) if registry.authors(p)] if registry.added else []
    faults = provision_faults(names, added, stage)
    for edition in () if faults else selection.editions:
        if not edition.builtin:
            faults += edition_faults(names, edition)
    if faults:
        raise InputError(*faults)
