"""A request to stop unwinds the work as Ctrl-C does, so that each step clears up after itself."""

import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_REQUESTS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
heard: list[signal.Signals] = []
"""A library may turn the interruption into an error of its own, or swallow it."""
_held = False


def _stop(number: int, _: object) -> None:
    heard.append(signal.Signals(number))
    if not _held and not isinstance(sys.exception(), KeyboardInterrupt):  # It is clearing up.
        raise KeyboardInterrupt


def listen() -> None:
    """A signal that the caller ignores, as nohup does, stays ignored."""
    for number in filter(None, (getattr(signal, name, None) for name in _REQUESTS)):
        if signal.getsignal(number) is not signal.SIG_IGN:
            signal.signal(number, _stop)


def heed() -> None:
    if heard:
        raise KeyboardInterrupt


@contextmanager
def held() -> Iterator[None]:
    """A request waits for the end of the block."""
    global _held
    _held = True
    try:
        yield
    finally:
        _held = False
    heed()


def finished() -> None:
    """A request that comes as Python exits is too late to matter."""
    global _held
    _held = True


def stopped() -> int:
    """Says why the work ended, and gives the status that a shell would."""
    request = heard[0] if heard else signal.SIGINT
    said = f"stopped by {request.name} before the work was done"
    with suppress(OSError):  # The terminal may be gone.
        print("interrupted" if request is signal.SIGINT else said, file=sys.stderr)
    return 128 + request
