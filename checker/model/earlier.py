"""An earlier state of the building, as a basis of its own under today's editions and loads."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TypeVar

from checker.engine.declarations.inputs import Input
from checker.engine.evaluation.model import Inputs
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, suggest

T = TypeVar("T")
SUFFIX = ":before"
AS_WRITTEN = "as-written"


def _state(now: Inputs, then: Inputs, spec: Input, registry: Registry) -> Inputs:
    def is_todays(name: str) -> bool:
        mapped = name in registry.inputs and registry.inputs[name].mapped
        return mapped or name.startswith(tuple(spec.keeps))

    def merged(ours: Mapping[str, T], theirs: Mapping[str, T]) -> dict[str, T]:
        earlier = {name: x for name, x in theirs.items() if not is_todays(name)}
        return earlier | {name: x for name, x in ours.items() if is_todays(name)}

    entries = merged(now.entries, then.entries)
    entries.pop(spec.name, None)
    return replace(
        then,
        basis=(now.basis or AS_WRITTEN) + SUFFIX,
        codes=now.codes,
        entries=entries,
        tables=merged(now.tables, then.tables),
        reported=(),
        earlier={},
    )


def _first(named: str, basis: str | None, links: Mapping[str, str]) -> str:
    """Changes add up, so an earlier state that has an earlier still gives way to that."""
    seen = [basis, named]
    while (earlier := links.get(named)) and earlier not in seen:
        seen.append(named := earlier)
    return named


def add_earlier_states(inputs: dict[str | None, Inputs], registry: Registry) -> Iterator[Fault]:
    """Yields a fault for each key that names no basis. The one that is named has no earlier."""
    bases = [basis for basis in inputs if basis is not None]
    for spec in (spec for spec in registry.inputs.values() if spec.keeps):
        links = {x: str(e[-1].value) for x in bases if (e := inputs[x].entries.get(spec.name))}
        links = {x: named for x, named in links.items() if named in bases}
        for basis in (None, *bases):
            if not (entries := (now := inputs[basis]).entries.get(spec.name)):
                continue
            named, place = str(entries[-1].value), entries[-1].place
            if named in bases and named != basis:
                if (first := _first(named, basis, links)) != named:
                    said = f"{spec.name}: {named} is itself altered from {first}, so that is used"
                    traced = {spec.name: (replace(entries[-1], value=first),)}
                    now = replace(
                        now, entries={**now.entries, **traced}, warnings=(*now.warnings, said)
                    )
                state = _state(now, inputs[first], spec, registry)
                if state.basis in bases:
                    message = f"the name {state.basis} is needed for the earlier state"
                    yield Fault(f"{message}; rename that basis", place, spec.name)
                inputs[state.basis] = state
                inputs[basis] = replace(now, earlier={**now.earlier, spec.name: str(state.basis)})
                continue
            rest = {name: x for name, x in now.entries.items() if name != spec.name}
            inputs[basis] = replace(now, entries=rest)
            if named != basis:
                remedy = suggest(named, bases) if bases else "describe that state under bases"
                yield Fault(f"there is no basis '{named[:60]}'; {remedy}", place, spec.name)
            elif entries[-1].basis == basis:
                message = f"a basis cannot be its own earlier state; name another than {named}"
                yield Fault(message, place, spec.name)
