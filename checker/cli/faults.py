"""How the command says that it could not do its work."""

import sys


def complain(text: str) -> int:
    """Gives the exit status."""
    from checker.terminal.text import harmless

    print(harmless("\n".join(f"error: {line}" for line in text.splitlines())), file=sys.stderr)
    return 2


def unexpected(error: Exception) -> str:
    if sys.flags.dev_mode:
        raise error
    if isinstance(error, MemoryError):
        return "the computer ran out of memory; split the model, or narrow the work with --only"
    remedy = "for the traceback, run it with PYTHONDEVMODE=1"
    return f"the checker or a plugin raised {error!r}; {remedy}"
