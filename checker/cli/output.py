"""Chooses a format, and writes a file whole or not at all."""

import errno
import json
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import TextIO

from checker.cli.options import Args
from checker.engine.evaluation.model import Model
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, InputError, Place, suggest
from checker.readers.files import unwritable
from checker.reports.builtin import for_excel, made_strict, with_appendix
from checker.reports.report import Report
from checker.terminal import progress

_CHANGES = {"appendix": with_appendix, "excel": for_excel, "strict": made_strict}
"""The flags that change a report."""
Content = str | bytes | Iterable[bytes]
"""A text, a file that is not text, or a text in pieces of UTF-8."""
_stdout: list[TextIO] = []


@contextmanager
def only_results() -> Iterator[None]:
    """Standard output gets what is emitted. What a plugin prints goes to standard error."""
    _stdout.append(sys.stdout)
    try:
        with redirect_stdout(sys.stderr):
            yield
    finally:
        _stdout.pop()


def chosen_format(args: Args, formats: Mapping[str, Sequence[str]], default: str = "text") -> str:
    """The one that --format names, else the one with the -o file's extension."""
    if (name := getattr(args, "format", None)) is not None:
        found = [known for known in formats if known.lower() == name.lower()]
        if found := found or [known for known, ends in formats.items() if f".{name}" in ends]:
            return found[0]
        raise InputError(f"this command has no format '{name}'; {suggest(name, formats)}")
    if args.output is None or not (suffix := args.output.suffix.lower()):
        return default
    if found := [known for known, extensions in formats.items() if suffix in extensions]:
        return found[0]
    remedy = "use " + ", ".join(x for extensions in formats.values() for x in extensions[:1])
    remedy += ", or add --format" if hasattr(args, "format") else ""
    raise InputError(f"no format of this command writes {suffix} files; {remedy}")


def chosen_report(args: Args, registry: Registry, of: str) -> Report:
    reports = {r.name: r for r in registry.of(Report, of=of) if r.variant == of}
    report = reports[chosen_format(args, {name: r.extensions for name, r in reports.items()})]
    for flag, change in _CHANGES.items():
        report = change(report) if getattr(args, flag, False) else report
    return report


def written(report: Report, document: object) -> Content:
    progress.doing(f"writing {report.name}")
    return report.pieces(document) if report.pieces else report.write(document)


def json_text(document: object) -> str:
    return json.dumps(document, indent=1, ensure_ascii=False) + "\n"


def inputs_of(source: Model | Registry, args: Args) -> list[Path]:
    """Every file that has been read: plugins, editions with their parts, a model and its tables."""
    registry = source.registry if isinstance(source, Model) else source
    found = [*map(Path, args.plugin), *registry.edition_paths()]
    if isinstance(source, Model) and source.path:
        found += [source.path, *(source.path.parent / name for name in source.files)]
    return found


def _identity(path: Path) -> object:
    """The same for every name of one file. Some network drives do not number their files."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.normcase(path.resolve())


def refuse_inputs(targets: Iterable[Path], inputs: Iterable[Path]) -> None:
    read = set(map(_identity, inputs)) - {None}
    for path in targets:
        if _identity(path) in read:
            raise InputError(Fault("is an input; choose another name for -o", Place(str(path))))


def emit(content: Content, path: Path | None, inputs: Iterable[Path] = ()) -> None:
    try:
        if path is None:
            _show(content, _stdout[-1])
        else:
            refuse_inputs([path], inputs)
            data = content.encode(errors="replace") if isinstance(content, str) else content
            _write([data] if isinstance(data, bytes) else data, path)
    except BrokenPipeError:
        raise
    except OSError as error:
        if path is None and sys.platform == "win32" and error.errno == errno.EINVAL:
            raise BrokenPipeError from None
        raise unwritable(str(path or "standard output"), error) from None


def _show(content: Content, stream: TextIO) -> None:
    if isinstance(content, bytes) and stream.isatty():
        raise InputError("this format is not text; name a file with -o")
    try:
        if isinstance(content, bytes):
            stream.buffer.write(content)
        else:
            stream.writelines([content] if isinstance(content, str) else map(bytes.decode, content))
        stream.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())  # Python flushes it at exit.
        raise


def draft_of(path: Path, process: int) -> Path:
    """Where a process writes a file, until it is whole."""
    target = Path(os.path.realpath(path))
    return target.with_name(f".{target.name[:40]}.{process}.part")


def _fill(path: Path, pieces: Iterable[bytes]) -> None:
    with path.open("wb") as file:
        file.writelines(pieces)


def _write(data: Iterable[bytes], path: Path) -> None:
    target = Path(os.path.realpath(path))
    if target.is_symlink() or (path.exists() and not path.is_file()):
        _fill(path, data)  # A device or a pipe must not be replaced, and a loop is refused.
        return
    draft = draft_of(target, os.getpid())
    try:
        _fill(draft, data)
        if os.name == "posix":  # Windows would not delete a draft that was made read-only.
            with suppress(OSError):
                shutil.copymode(target, draft)
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)


def emit_schema(schema: object, args: Args, inputs: Iterable[Path] = ()) -> None:
    chosen_format(args, {"json": (".json",)})
    emit(json.dumps(schema, indent=2) + "\n", args.output, inputs)


def emit_new(content: str | bytes, path: Path | None, force: bool) -> None:
    """For a file that the user will edit, which a second run must not wipe."""
    if path is not None and os.path.isfile(path) and not force:  # noqa: PTH113
        raise InputError(Fault("exists; choose another name, or add --force", Place(str(path))))
    emit(content, path)
