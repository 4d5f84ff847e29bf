"""Mutants of codes/: each number of each constant and table, one at a time."""

import re
import tomllib
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from unittest.mock import patch

from benchmarks.mutation.mutant import Mutant, Reach, wrong
from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.rulebook.edition_files import read_file
from checker.engine.rulebook.registry import load_registry

Keys = tuple[str | int, ...]
_QUANTITY = re.compile(r"([hHL]/)?(\d+(?:\.\d+)?)(%| [a-zA-Z/^\d]+)?")
_file = cache(read_file)


@cache
def _heirs(code: str, name: str, row: str | int | None) -> list[str]:
    """An edition, and those that take this constant or row from it."""
    found = [code]
    for other, source in load_registry().edition_files.items():
        file = _file(source.path)
        own = name in file.constants or name in file.drop or row in file.tables.get(name, {})
        if code in (file.extends, file.amends) and not own:
            found += _heirs(other, name, row)
    return found


def _with(value: Any, keys: Keys, new: Any) -> Any:
    if not keys:
        return new
    changed = copy(value)
    changed[keys[0]] = _with(value[keys[0]], keys[1:], new)
    return changed


@dataclass(frozen=True)
class EditionMutant(Mutant):
    keys: Keys
    value: float | str

    def reach(self) -> Reach:
        derived = [d.name for d in load_registry().of(DerivedConstant) if self.site in d.sources]
        if derived:
            return Reach(leaves=[self.site, *derived])
        return Reach(leaves=[self.site], keys=tuple(map(str, self.keys)))

    @contextmanager
    def applied(self) -> Iterator[None]:
        registry = load_registry()
        own = self.path.stem if self.path.parent.name == "codes" else self.path.parent.name
        with ExitStack() as undo:
            undo.enter_context(patch.object(registry, "_selections", {}))
            for code in _heirs(own, self.site, next(iter(self.keys), None)):
                constants = registry.edition(code).constants
                old = constants[self.site]
                new = old._replace(value=_with(old.value, self.keys, self.value))
                undo.enter_context(patch.dict(constants, {self.site: new}))
            yield


def _numbers(value: Any, keys: Keys = ()) -> Iterator[tuple[Keys, float | str, float | str]]:
    """Each number, bare or with its unit: where it is, what it is, and a near miss."""
    if isinstance(value, dict | list):
        for key, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from _numbers(inner, (*keys, key))
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield keys, value, wrong(float(value))
    elif isinstance(value, str) and (parts := _QUANTITY.fullmatch(value)) and not keys:
        yield keys, value, f"{parts[1] or ''}{wrong(float(parts[2]))}{parts[3] or ''}"


def edition_mutants(path: Path) -> Iterator[EditionMutant]:
    data = tomllib.loads(path.read_text("utf-8"))
    for name, value in (data.get("constants", {}) | data.get("tables", {})).items():
        for keys, old, new in _numbers(value):
            change = f"{'.'.join(map(str, keys))} = {old}".removeprefix(" = ")
            yield EditionMutant(path, name, "table" if keys else "constant", change, keys, new)
