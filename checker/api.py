"""The functions that the package exports."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from os import PathLike
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar

from checker.auditing.audit import ledger_of
from checker.auditing.every_row import EveryRow
from checker.auditing.ledger import Ledger
from checker.auditing.remedies import add_remedies
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Model
from checker.engine.rulebook.plugins import Plugin
from checker.engine.rulebook.registry import load_registry
from checker.engine.rulebook.verify import verify
from checker.errors import InputError
from checker.model import load_model
from checker.terminal import progress
from checker.units import System

if TYPE_CHECKING:
    from concurrent.futures import Executor

    from checker.comparing.comparison import Comparison
    from checker.reviewing.review import Review

Source = str | PathLike[str] | Mapping[str, Any]
Codes = str | Path | Sequence[str | Path]
R = TypeVar("R")
T = TypeVar("T", bound=str | Path)


def _with_room(work: Callable[[], R]) -> R:
    """CPython maps and unmaps memory each time that a deep recursion crosses the end of a 16 kB
    piece of its stack, which costs an audit a tenth of its time. This frame's piece is 1 MB."""
    return work()


_with_room.__code__ = _with_room.__code__.replace(co_stacksize=2**16)


def load(source: Source, *, plugins: Sequence[Plugin] = ()) -> Model:
    """Read and validate a model, from a file or a mapping. Raises `InputError` with every fault."""
    registry = load_registry([plugins] if isinstance(plugins, str | Path | ModuleType) else plugins)
    verify(registry, registry.select(()), "plugins")
    progress.doing("reading the model")
    model = _with_room(lambda: load_model(source, registry))
    verify(registry, registry.select(()), "model")
    return model


def _model(model: Model | Source, plugins: Sequence[Plugin]) -> Model:
    if not isinstance(model, Model):
        return load(model, plugins=plugins)
    if plugins:
        raise InputError("this model is loaded already; give plugins= to load(), or pass its file")
    return model


def _system(units: System) -> System:
    if units not in ("us", "si"):
        raise InputError(f"unknown units '{units}'; use us or si")
    return units


def _listed(items: T | Sequence[T]) -> Sequence[T]:
    return [items] if isinstance(items, str | Path) else items


def audit(
    model: Model | Source,
    *,
    codes: Codes = (),
    basis: str | None = None,
    units: System = "us",
    only: str | Sequence[str] = (),
    all_rows: bool = False,
    plugins: Sequence[Plugin] = (),
) -> Ledger:
    """Judge every rule. `codes` replace the model's editions of the same standards."""
    ev = Evaluation(_model(model, plugins), basis, _listed(codes), _system(units))
    return audited(ev, _listed(only), all_rows)


def audited(
    ev: Evaluation, only: Sequence[str], every: bool, lean: EveryRow | None = None
) -> Ledger:
    ledger = _with_room(lambda: ledger_of(ev, only, every, lean))
    _with_room(lambda: add_remedies(ev, ledger))
    return ledger


def _attempt(
    plugins: Sequence[Plugin], options: Mapping[str, Any], source: Source
) -> Ledger | InputError:
    try:
        return audit(source, plugins=plugins, **options)
    except InputError as error:
        return error


def audit_many(
    sources: Iterable[Source],
    *,
    executor: Executor | None = None,
    plugins: Sequence[Plugin] = (),
    **options: Any,
) -> list[Ledger | InputError]:
    """Each model's ledger, in order, or the error that it gave. `options` are those of `audit`."""
    attempt = partial(_attempt, plugins, options)
    return list(executor.map(attempt, sources) if executor else map(attempt, sources))


def compare(
    model: Model | Source,
    *sides: str,
    all_editions: bool = False,
    units: System = "us",
    only: str | Sequence[str] = (),
    plugins: Sequence[Plugin] = (),
) -> Comparison:
    """Audit each side, a basis or code ids joined by commas, and find the causes of each change."""
    from checker.comparing.sides import comparison_of

    given = _model(model, plugins), sides, all_editions, _listed(only), _system(units)
    return _with_room(lambda: comparison_of(*given))


def review(
    model: Model | Source,
    *,
    codes: Codes = (),
    basis: str | None = None,
    units: System = "us",
    only: str | Sequence[str] = (),
    plugins: Sequence[Plugin] = (),
) -> Review:
    """Hold the model's `reported` numbers against recomputed ones."""
    from checker.reviewing.findings import review_of
    from checker.reviewing.review import limited

    given = _model(model, plugins), basis, _listed(codes), _system(units)
    found = _with_room(lambda: review_of(*given))
    return limited(found, _listed(only)) if only else found
