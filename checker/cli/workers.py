"""Shares tasks among processes.

Python's own pools do not say which task a dead process had, and leave their processes running
when the command is stopped.
"""

from __future__ import annotations

import os
import signal
import sys
import tempfile
from collections.abc import Callable, Generator, Sequence
from contextlib import suppress
from multiprocessing import get_context
from multiprocessing.connection import wait
from threading import Thread
from typing import Any, TypeVar

from checker.cli import stopping
from checker.terminal.encoding import prepare_streams

T = TypeVar("T")
R = TypeVar("R")
_MOST_ON_WINDOWS = 60
"""It cannot wait for more."""
_CONTEXT = get_context("spawn")


def _follow_parent() -> None:
    """A worker whose command was killed stops too."""
    if parent := _CONTEXT.parent_process():
        parent.join()
        os.kill(os.getpid(), signal.SIGTERM)


def _serve(work: Callable[[T], R], pipe: Any, scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the command too, which ends us.
    prepare_streams()
    sys.stdout, tempfile.tempdir = sys.stderr, scratch
    try:
        stopping.listen()
        Thread(target=_follow_parent, daemon=True).start()
        with suppress(EOFError, ConnectionError):
            while True:
                pipe.send(work(pipe.recv()))
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGTERM)


class _Worker:
    def __init__(self, work: Callable[[T], R], scratch: str) -> None:
        self.pipe, theirs = _CONTEXT.Pipe()
        self.process = _CONTEXT.Process(target=_serve, args=(work, theirs, scratch))
        self.task = 0
        handler = signal.signal(signal.SIGINT, signal.SIG_IGN)  # It inherits this as it starts.
        try:
            self.process.start()
        finally:
            signal.signal(signal.SIGINT, handler)
            theirs.close()

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.pipe.close()


def shared(
    work: Callable[[T], R], tasks: Sequence[T], jobs: int, lost: Callable[[T, int], R]
) -> Generator[tuple[int, R], None, None]:
    """Each task's position and result, as it is done. Closing this ends every process.

    `lost` stands in for a task whose process ended first, and is given that process's id.
    """
    jobs = min(jobs, _MOST_ON_WINDOWS) if sys.platform == "win32" else jobs
    waiting = list(reversed(range(len(tasks))))
    busy: dict[Any, _Worker] = {}

    def assign(worker: _Worker) -> None:
        worker.task = waiting.pop()
        with suppress(OSError):  # If it has died, that shows when its result is read.
            worker.pipe.send(tasks[worker.task])

    def lose(worker: _Worker) -> R:
        worker.end()
        return lost(tasks[worker.task], worker.process.pid or 0)

    with tempfile.TemporaryDirectory(prefix="checker-") as scratch:
        try:
            while waiting or busy:
                while waiting and len(busy) < jobs:
                    with stopping.held():
                        worker = _Worker(work, scratch)
                        busy[worker.pipe] = worker
                        assign(worker)
                # Windows hears Ctrl-C only between waits.
                for worker in [busy[pipe] for pipe in wait(list(busy), timeout=0.2)]:
                    task = worker.task
                    try:
                        result = worker.pipe.recv()
                    except (EOFError, OSError):
                        result = lose(worker)
                        del busy[worker.pipe]
                    else:
                        if waiting:
                            assign(worker)
                        else:
                            worker.end()
                            del busy[worker.pipe]
                    yield task, result
        finally:
            with stopping.held():
                for worker in busy.values():
                    lose(worker)
