"""Which files were read, and which of them lie outside the model's folder."""

import hashlib
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from checker.engine.evaluation.model import Model
from checker.engine.rulebook.editions import Edition
from checker.engine.rulebook.registry import Registry
from checker.errors import InputError
from checker.model.sources import Sources


def readable(name: str) -> str:
    """A file's name as text that every format can hold, whatever the locale."""
    return name.encode("utf-8", "surrogateescape").decode("utf-8", "replace")


def _real(path: Path) -> Path:
    try:
        return Path(os.path.realpath(path))
    except UnicodeError:  # The locale cannot spell a name that was made readable.
        return _real(path.parent) / path.name


def _relative(path: str | Path, folder: str | Path) -> str:
    """With forward slashes on any machine."""
    with suppress(ValueError):  # They may be on different drives.
        path = os.path.relpath(path, folder)
    return readable(Path(path).as_posix())


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()


def edition_hashes(
    registry: Registry, choices: Iterable[Sequence[str | Path]], sources: Sources
) -> dict[str, str]:
    """The files that a model's edition files bring: their parts, and those that they build on."""
    paths: set[Path] = set()
    for codes in choices:
        if any(isinstance(code, Path) for code in codes):
            with suppress(InputError):  # Validation reports it.
                paths.update(path for e in registry.select(codes).editions for path in e.files)
    folder, found = sources.folder, {}
    for path in paths - {folder / name for name in sources.hashes}:
        name = (
            readable(_real(path).as_posix())
            if _is_astray(path, folder)
            else _relative(path, folder)
        )
        found[name] = _digest(path)
    return found


def _is_astray(path: Path, folder: Path) -> bool:
    """Whether a short path from the folder would lead elsewhere, because of a link on the way."""
    return _real(folder / _relative(path, folder)) != _real(path)


def outside(names: Iterable[str], folder: Path) -> dict[str, str]:
    """Where each file really is, if `..`, a full path or a link leads out of the folder."""
    home, found = _real(folder), {}
    for name in names:
        if not (real := _real(folder / name)).is_relative_to(home):
            found[name] = readable(real.as_posix()) if Path(name).anchor else _relative(real, home)
    return found


def chosen_hashes(model: Model, editions: Iterable[Edition]) -> dict[str, str]:
    """The edition files that a command chose, and the model did not."""
    folder, found = model.path.parent if model.path else Path(), {}
    read = {_real(folder / name) for name in model.files}
    for edition in editions:
        for path in edition.files:
            if (real := _real(path)) not in read:
                read.add(real)
                name = _relative(path, edition.path.parent)
                taken = name in found or name in model.files
                found[readable(real.as_posix()) if taken else name] = _digest(path)
    return found
