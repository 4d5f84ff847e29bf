"""The `checker` command. Results go to standard output, and everything else to standard error."""

import argparse
import ctypes
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from checker.cli import stopping
from checker.cli.faults import complain, unexpected
from checker.errors import InputError
from checker.terminal.encoding import prepare_streams
from checker.version import VERSION

_COMMANDS = (
    *("audit", "explain", "compare", "review", "report"),
    *("editions", "example", "starter", "importing", "plugin"),
)
_STATUS = """exit status: 0 all checked and passed; 1 something failed; 2 bad input or usage;
3 nothing failed, but the audit is incomplete."""


def _parser(argv: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="checker",
        description="Check a building against a code edition, with every clause and sum shown.",
        epilog=_STATUS,
    )
    parser.add_argument("--version", action="version", version=f"structural-checker {VERSION}")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in _COMMANDS:
        import_module(f"checker.cli.{name}").register(commands)
        if argv and argv[0] in commands.choices:
            break
    return parser


def _parse(argv: Sequence[str]) -> argparse.Namespace:
    """Flags may stand between a command's other words."""
    args, rest = _parser(argv).parse_known_args(argv)
    parser: argparse.ArgumentParser = vars(args).pop("parser")
    if rest:
        args = parser.parse_intermixed_args(argv[len(parser.prog.split()) - 1 :])
        del args.parser
    return args


def _run(args: argparse.Namespace) -> int:
    from checker.cli.output import only_results

    try:
        with only_results():
            status: int = args.run(args)
    except SystemExit:  # Its status of 0 would read as a pass.
        return complain("a plugin ended the run; take the exit() out of it")
    return status


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        status = _run(_parse(sys.argv[1:] if argv is None else argv))
        stopping.heed()
    except (Exception, KeyboardInterrupt) as error:
        if stopping.heard or isinstance(error, KeyboardInterrupt):
            return stopping.stopped()
        if isinstance(error, InputError):
            return complain(str(error))
        if isinstance(error, BrokenPipeError):
            return 141
        raise
    return status


def _reuse_freed_memory() -> None:
    """glibc gives each large array back to the system when it is freed, and the next must then be
    paged in afresh. That takes an eighth of a tower's time."""
    trim_threshold, mmap_max = -1, -4
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(trim_threshold, 2**30)
        mallopt(mmap_max, 0)


def script() -> int:
    """`main`, in a process of its own. Nearly all that it makes lives until it exits, so looking
    for garbage would take a fifth of its time for nothing."""
    gc.set_threshold(1_000_000)
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "1")  # It would read all packages' metadata.
    os.environ.setdefault("OPENBLAS_THREAD_TIMEOUT", "4")  # Idle, its threads would spin for 0.1 s.
    _reuse_freed_memory()
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:  # The caller closed it.
            setattr(sys, name, os.fdopen(os.open(os.devnull, os.O_WRONLY), "w"))
    try:
        stopping.listen()
        status = main()
    except Exception as error:  # Python's own status of 1 would read as a failed check.
        status = complain(unexpected(error))
    stopping.finished()
    gc.freeze()
    return status
