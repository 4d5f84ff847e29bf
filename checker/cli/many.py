"""`checker audit` of many models: a line for each, and with -o a report for each."""

from __future__ import annotations

import gc
import os
import sys
from collections import Counter
from collections.abc import Callable, Generator, Sequence
from contextlib import closing, suppress
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from unicodedata import normalize

from checker.auditing.ledger import Ledger
from checker.cli import stopping
from checker.cli.faults import complain, unexpected
from checker.cli.options import Args
from checker.cli.output import chosen_report, draft_of, emit, inputs_of, json_text, refuse_inputs
from checker.engine.rulebook.registry import load_registry
from checker.errors import Fault, InputError, Place
from checker.model.loading import files_named
from checker.reports.report import Report
from checker.terminal import progress
from checker.terminal.text import harmless

Task = tuple[str, Path | None]
"""A model, and where its report goes."""
Audit = Callable[[str, Path | None], Ledger]

_FROM_THE_WORST = (2, 1, 3, 0)
_DIED = "the process that audited it ended early, perhaps for lack of memory; audit it alone"


@dataclass(frozen=True)
class _Outcome:
    model: str
    status: int
    verdict: str | None
    summary: str
    open_requirements: int | None = None
    warnings: int | None = None


def _refused(path: str, why: str) -> _Outcome:
    return _Outcome(path, 2, None, f"ERROR: {why}")


def _outcome(audit: Audit, strict: bool, task: Task) -> _Outcome:
    """May run in a worker, which writes its own report and returns only a summary."""
    gc.collect()  # The last model's arrays, which may be large.
    stopping.heed()
    try:
        ledger = audit(*task)
    except Exception as error:
        stopping.heed()
        if not isinstance(error, InputError):
            return _refused(task[0], unexpected(error))
        more = f" (and {len(error.faults) - 1} more)" if len(error.faults) > 1 else ""
        return _refused(task[0], f"{error.faults[0]}{more}")
    said = ledger.verdict, ledger.verdict_line, ledger.open_requirements, len(ledger.warnings)
    return _Outcome(task[0], ledger.exit_status(strict), *said)


def _lost(task: Task, process: int) -> _Outcome:
    path, target = task
    if target is not None:
        with suppress(OSError):
            draft_of(target, process).unlink()
    return _refused(path, _DIED)


def _spot(path: Path) -> str:
    """The same for two names that are one file on Windows or macOS, or through a link."""
    return normalize("NFC", os.path.realpath(path)).casefold()


def _named(models: Sequence[str], folder: Path, extension: str) -> list[Path]:
    """A report has its model's name. Where models share one, each adds its place in the list."""
    stems = [Path(model).stem for model in models]
    targets = [folder / (stem + extension) for stem in stems]
    spots = list(map(_spot, targets))
    wanted = Counter(spots)
    taken = set(spots)
    for i, stem in enumerate(stems):
        if wanted[spots[i]] > 1:
            while _spot(targets[i]) in taken:
                stem += f"-{i + 1}"
                targets[i] = folder / (stem + extension)
            taken.add(_spot(targets[i]))
    return targets


def _targets(args: Args) -> Sequence[Path | None]:
    if (folder := args.output) is None:
        if args.format not in (None, "text", "json"):
            raise InputError(f"with several models, --format {args.format} needs -o FOLDER")
        if args.excel:
            raise InputError("with several models, --excel needs --format csv and -o FOLDER")
        return [None] * len(args.models)
    registry, suffix = load_registry(args.plugin), folder.suffix.lower()
    if any(suffix in r.extensions for r in registry.of(Report, of="audit")) and not folder.is_dir():
        message = "with several models, -o names a folder; give one, and a --format"
        raise InputError(Fault(message, Place(str(folder))))
    args.format = args.format or "text"
    extension = "".join(chosen_report(args, registry, "audit").extensions[:1])
    targets = _named(args.models, folder, extension)
    if any(map(os.path.exists, targets)):  # One model's report must not replace another's table.
        named = (file for model in args.models for file in files_named(Path(model), registry))
        refuse_inputs(targets, [*map(Path, args.models), *named, *inputs_of(registry, args)])
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        message = f"{error.strerror}; with several models, -o names a folder"
        raise InputError(Fault(message, Place(str(folder)))) from None
    return targets


def _outcomes(args: Args, audit: Audit, tasks: list[Task]) -> list[_Outcome]:
    work, done = partial(_outcome, audit, args.strict), dict[int, _Outcome]()
    found: Generator[tuple[int, _Outcome], None, None]
    if args.jobs == 1:
        found = ((position, work(task)) for position, task in enumerate(tasks))
    else:
        from checker.cli.workers import shared

        found = shared(work, tasks, args.jobs, _lost)
    progress.doing(f"0 of {len(tasks)} models")
    with progress.shown(), closing(found):
        for position, outcome in found:
            done[position] = outcome
            progress.doing(f"{len(done)} of {len(tasks)} models")
    return [done[position] for position in range(len(tasks))]


def audit_each(args: Args, audit: Audit) -> int:
    """Gives the worst status."""
    tasks = list(zip(args.models, _targets(args), strict=True))
    outcomes = _outcomes(args, audit, tasks)
    if args.format == "json" and args.output is None:
        emit(json_text({"format": 1, "models": list(map(asdict, outcomes))}), None)
    else:
        emit(harmless("".join(f"{each.model}  {each.summary}\n" for each in outcomes)), None)
    for (path, target), outcome in zip(tasks, outcomes, strict=True):
        if outcome == _refused(path, _DIED):
            complain(f"{path}: {_DIED}")
        elif outcome.verdict and target and target.stem != Path(path).stem:
            print(harmless(f"note: the report of {path} is {target}"), file=sys.stderr)
    return min((outcome.status for outcome in outcomes), key=_FROM_THE_WORST.index)
