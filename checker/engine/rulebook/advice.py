"""Warnings about what a user brought: edition files and plugins that do less than they seem to."""

from collections.abc import Iterator

from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.rulebook.names import Names


def advice(names: Names) -> Iterator[str]:
    for edition in names.selection.editions:
        for derived in () if edition.builtin else names.registry.of(DerivedConstant):
            if derived.name in edition.stated:
                yield f"{edition.path.name}: {derived.name} {derived.advice}"
