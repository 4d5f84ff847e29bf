"""Finds and loads plugins, and asks them what they declare."""

import hashlib
import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.metadata import entry_points
from itertools import chain
from os import PathLike
from pathlib import Path
from traceback import extract_tb
from types import ModuleType
from typing import Any

import pluggy

from checker.engine.declarations import hooks
from checker.engine.declarations.declaration import Declaration
from checker.errors import Fault, InputError, Place

Plugin = str | PathLike[str] | ModuleType


Owned = tuple[Declaration, str]
"""A declaration, and the name of its plugin."""


@contextmanager
def _blaming(plugin: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Exception as error:
        lines = [f.lineno for f in extract_tb(error.__traceback__) if f.filename.endswith(plugin)]
        where = f", line {lines[-1]}" if lines else ""
        raise InputError(
            f"plugin {plugin}{where}: {type(error).__name__}: {error}; mend it or leave it out"
        ) from None


def _run_file(path: Path) -> tuple[ModuleType, str]:
    try:
        source = path.read_bytes()
    except OSError as error:
        raise InputError(Fault(f"{error.strerror}; give a .py file", Place(str(path)))) from None
    digest = hashlib.sha256(source).hexdigest()
    module = ModuleType(f"checker_plugin_{digest[:12]}")
    module.__file__ = str(path)
    sys.modules[module.__name__] = module
    with _blaming(path.name):
        exec(compile(source, path, "exec"), vars(module))
    return module, digest


@cache
def _installed() -> tuple[list[tuple[str, Any]], set[str]]:
    """The plugins found by entry point, the built-in ones first, and those ones' names."""
    points = entry_points(group=hooks.PROJECT)
    builtin = {p.name for p in points if p.module.startswith("checker.")}
    found = []
    for point in sorted(points, key=lambda p: (p.name not in builtin, p.name)):
        with _blaming(point.name):
            found.append((point.name, point.load()))
    return found, builtin


class Plugins:
    """The installed plugins, and those given as files or modules."""

    def __init__(self, extra: Sequence[Plugin]) -> None:
        installed, self.builtin = _installed()
        modules = list(installed)
        self.files: dict[str, str] = {}
        for plugin in dict.fromkeys(extra):
            if not isinstance(plugin, ModuleType):
                module, self.files[Path(plugin).name] = _run_file(Path(plugin))
                modules.append((Path(plugin).name, module))
            elif all(plugin is not module for _, module in installed):
                modules.append((plugin.__name__, plugin))
        self._manager = pluggy.PluginManager(hooks.PROJECT)
        self._manager.add_hookspecs(hooks)
        for name, module in modules:
            with _blaming(name):
                self._manager.register(module, name)
                self._manager.check_pending()
        self.modules = dict(modules)

    def declarations(self, hook: str, **asked: str) -> list[Owned]:
        """What the plugins give to a hook. One that two of them hold belongs to the first."""
        found: dict[int, Owned] = {}
        for name, module in self.modules.items():
            others = [other for other in self.modules.values() if other is not module]
            with _blaming(name):
                answers = self._manager.subset_hook_caller(hook, others)(**asked)
                if hook == "checker_declarations" and not hasattr(module, hook):
                    answers = [hooks.declared_in(module)]
                for item in chain(*answers):
                    found.setdefault(id(item), (item, name))
        return list(found.values())


@cache
def released() -> dict[tuple[str, str], int]:
    """The built-in names of release 1, by kind, each with its place in their order."""
    path = Path(dict(_installed()[0])["rules"].__file__).with_name("release-1.txt")
    parts = re.split(r"^\[(\w+)\]$", path.read_text("utf-8"), flags=re.MULTILINE)
    kinds = zip(parts[1::2], parts[2::2], strict=True)
    words = enumerate((kind, word) for kind, text in kinds for word in text.split())
    return {(kind, name): place for place, (kind, word) in words for name in word.split("|")}
