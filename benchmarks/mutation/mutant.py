"""What the runner needs to know of a mutant, of whichever source."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from contextlib import AbstractContextManager
from dataclasses import dataclass
from pathlib import Path

from checker.engine.declarations.provisions import Provision

ROOT = Path(__file__).resolve().parents[2]
STEP = 1.05


class Refused(Exception):
    """The mutant does not load, as when its dimensions no longer agree."""


def wrong(number: float) -> float:
    """A near miss: 5% more, or one more for a zero or a whole number that 5% would not move."""
    if isinstance(number, int) or not number:
        return max(number + 1, round(number * STEP)) if number >= 0 else -wrong(-number)
    return float(f"{number * STEP:.6g}")


@dataclass(frozen=True)
class Reach:
    """Where a mutant enters the graph."""

    provisions: Collection[Provision] = ()
    leaves: Collection[str] = ()
    """Inputs, constants, tables and catalogues, by name."""
    keys: tuple[str, ...] = ()
    """The way to a table's cell."""


@dataclass(frozen=True)
class Mutant(ABC):
    path: Path
    site: str
    """The function or table that it lies in. Its neighbours there tend to die by the same test."""
    kind: str
    change: str
    """With the file and the site, this names it whatever its line."""

    def __str__(self) -> str:
        return f"{self.path.relative_to(ROOT).as_posix()} {self.site}: {self.change}"

    @abstractmethod
    def reach(self) -> Reach: ...

    @abstractmethod
    def applied(self) -> AbstractContextManager[None]:
        """In force, in this process's memory only, until the block ends."""
