"""The built-in editions: a TOML file each. A large one has its topics in a folder of its name."""

from collections.abc import Sequence
from pathlib import Path

from checker.plugin import editions_in, hookimpl


@hookimpl
def checker_declarations() -> Sequence[object]:
    return editions_in(Path(__file__).parent)
