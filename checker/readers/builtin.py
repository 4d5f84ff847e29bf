"""Registers the built-in readers."""

from collections.abc import Iterable

from checker.engine.declarations.declaration import Declaration
from checker.engine.declarations.hooks import declared_in, hookimpl


@hookimpl
def checker_readers() -> Iterable[Declaration]:
    from checker.readers import csi

    return declared_in(csi)
