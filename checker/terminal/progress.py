"""What long work is doing now. The command shows it on a terminal, once a second has passed."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from checker.terminal.text import WIDTH, harmless

PATIENCE = 1.0
_doing = ""


def doing(text: str) -> None:
    global _doing
    _doing = text


@contextmanager
def shown() -> Iterator[None]:
    """Keep a line on standard error up to date, and wipe it at the end."""
    if not sys.stderr.isatty():
        yield
        return
    start, done = time.monotonic(), threading.Event()

    def tick() -> None:
        if done.wait(PATIENCE):
            return
        while not done.wait(0.1):
            line = harmless(f"{time.monotonic() - start:.0f} s  {_doing}")[: WIDTH - 1]
            print(f"\r{line:<{WIDTH - 1}}", end="", file=sys.stderr, flush=True)
        print(f"\r{'':<{WIDTH - 1}}\r", end="", file=sys.stderr, flush=True)

    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    try:
        yield
    finally:
        done.set()
        ticker.join()
