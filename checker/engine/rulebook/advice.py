"""Warnings about what a user brought: edition files and plugins that do less than they seem to."""

import json
import re
from collections.abc import Container, Iterator

from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.declarations.provisions import Provision
from checker.engine.rulebook.editions import Edition
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.selection import UNAMENDED
from checker.engine.rulebook.verify import formula_of
from checker.errors import suggest


def _read(names: Names) -> set[str]:
    """The constants and inputs that some formula in force takes."""
    registry = names.registry
    in_force = filter(None, map(names.active, [*registry.provisions, *names.selection.provisions]))
    always = (p for p in registry.of(Provision) if p.role in ("rows", "validation", "plausibility"))
    earlier = filter(None, (names.active(name + UNAMENDED) for name in names.selection.provisions))
    provisions = [*(found[0] for found in (*in_force, *earlier)), *always]
    nodes = {names.resolve(p, each) for p in provisions for each in p.parameters.values()}
    sources = (name for derived in registry.of(DerivedConstant) for name in derived.sources)
    return {node.name for node in nodes if node.origin != "provision"} | set(sources)


def _as_a_bound(name: str, typed: str) -> str:
    entry = f'"{name}" = {{ clause = "...", at_least = {typed} }}'
    return f"To set a least value, write under [provisions]: {entry}"


def _idle(names: Names, edition: Edition, stated: Container[str]) -> Iterator[tuple[str, str]]:
    """Each name under which a file changes nothing, with the reason and the remedy."""
    selection, read = names.selection, _read(names) if edition.stated else set()
    for name in sorted({*edition.stated, *edition.changes}):
        value = edition.constants[name].value if name in edition.stated else None
        bound = _as_a_bound(name, json.dumps(value, default=str))
        if (edition.id, name) in selection.repeated:
            yield (
                name,
                "the editions in force already say the same. Give the amended value or clause",
            )
        elif name not in edition.stated:
            if re.fullmatch(r"0?\.\d+", clause := edition.changes[name].clause):
                yield name, f"{clause} is read as its clause. {_as_a_bound(name, clause)}"
            elif names.active(name) is None:
                yield name, "the editions in force have no such formula. See `checker rules --code`"
        elif name not in read and names.active(name):
            yield name, f"a formula gives this value, and a constant does not replace it. {bound}"
        elif name in stated:
            yield name, f"a constant is only its default, and the model gives its own. {bound}"
        elif name not in read:
            yield name, "no formula of the editions in force uses it. See `checker rules --code`"
        elif isinstance(value, dict) and (old := selection.constants.get(name + UNAMENDED)):
            rows = {key.casefold(): key for key in old.value} if isinstance(old.value, dict) else {}
            for key in value:
                if (meant := rows.get(key.casefold(), key)) != key:
                    yield (
                        f"the row {key} of {name}",
                        f"the row {meant} stays as it was beside it; to amend that, write {meant}",
                    )


def _unchosen(names: Names) -> Iterator[str]:
    registry = names.registry
    for p in registry.of(Provision):
        if p.variant and (plugin := registry.owner(p)) not in registry.builtin:
            shipped = (
                f.name for f in registry.edition_files.values() if registry.owner(f) == plugin
            )
            editions = [*names.selection.editions, *map(registry.edition, shipped)]
            if all((p.name, p.variant) not in edition.variants for edition in editions):
                yield (
                    f"plugin {plugin}: the variant '{p.variant}' of {p.name} changes nothing, since"
                    " no edition file chooses it. Write one with, under [provisions]:"
                    f' "{p.name}" = {{ clause = "...", variant = "{p.variant}" }}'
                )


def _never_equal(names: Names) -> Iterator[str]:
    """A text that a plugin's rule looks for, and that the input cannot hold."""
    registry = names.registry
    for p in filter(registry.authors, registry.of(Provision)):
        for t in formula.walk() if (formula := formula_of(p)) is not None else ():
            if t.op in ("==", "!=", "isin") and (asked := t.args[0]).op == "argument":
                name = names.resolve(p, p.parameters[asked.data[2]]).name
                spec, axis = registry.inputs.get(name), registry.axes.get(name)
                choices = spec.choices if spec else axis.labels if axis else ()
                texts = t.data or [x.data for x in t.args if x.op == "literal"]
                for text in (x for x in texts if choices and x and x not in choices):
                    remedy = suggest(text, choices)
                    yield f"{p.name} looks for '{text}', which {name} never is; {remedy}"


def advice(names: Names, stated: Container[str]) -> Iterator[str]:
    """`stated` holds the keys that the model gives."""
    for edition in (e for e in names.selection.editions if not e.builtin):
        file = edition.path.name
        for derived in names.registry.of(DerivedConstant):
            if derived.name in edition.stated:
                yield f"{file}: {derived.name} {derived.advice}"
        if names.selection.is_layer(edition):
            for name, why in _idle(names, edition, stated):
                yield f"{file}: {name} changes nothing: {why}"
            if not (edition.stated or edition.changes or edition.dropped or edition.references):
                yield f"{file}: it changes nothing; give it [provisions], [constants] or [tables]"
    if names.registry.added:
        yield from (*_unchosen(names), *_never_equal(names))
    yield from names.registry.later.warnings()
