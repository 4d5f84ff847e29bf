"""The pluggy hooks through which every plugin, built in or not, adds to the checker."""

import pkgutil
from collections.abc import Iterable, Iterator
from importlib import import_module
from types import ModuleType

import pluggy

from checker.engine.declarations.declaration import Declaration

PROJECT = "structural_checker"
hookspec = pluggy.HookspecMarker(PROJECT)
hookimpl = pluggy.HookimplMarker(PROJECT)


@hookspec
def checker_declarations() -> Iterable[Declaration]:
    """Return provisions, inputs and editions. Without this hook, a plugin's modules are scanned."""
    raise NotImplementedError


@hookspec
def checker_readers() -> Iterable[Declaration]:
    """Return readers. Called only when a model names a file."""
    raise NotImplementedError


@hookspec
def checker_reports(of: str) -> Iterable[Declaration]:
    """Return report formats. Called only when a report of the command `of` is to be written."""
    raise NotImplementedError


def declared_in(*modules: ModuleType) -> Iterator[Declaration]:
    """What stands at the top level of modules and their public submodules, alone or in a list."""
    for module in modules:
        for value in list(vars(module).values()):
            if isinstance(value, Declaration):
                yield value
            elif isinstance(value, (list, tuple)):
                yield from (item for item in value if isinstance(item, Declaration))
        for found in pkgutil.iter_modules(getattr(module, "__path__", [])):
            if not found.name.startswith("_"):
                yield from declared_in(import_module(f"{module.__name__}.{found.name}"))
