"""Other ways to work a value, which review knows by name: slips, and what the code permits."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial

from checker.engine.declarations.declaration import Declaration
from checker.engine.declarations.parameters import Function, title_of
from checker.engine.declarations.provisions import Provision
from checker.engine.formula.refusals import FormulaError


@dataclass(frozen=True, eq=False)
class Alternative(Declaration):
    name: str
    values: tuple[str, ...]
    function: Function
    permitted: bool | Function

    @property
    def words(self) -> str:
        return title_of(self.function, self.name)

    def formulas(self, value: str, plugin: str = "") -> tuple[Provision, Provision | bool]:
        """The other way, and where it is permitted. Their arguments are in the value's topic."""
        made = partial(Provision, f"{value} alternative", "step", plugin=plugin)
        permitted = self.permitted
        return made(self.function), permitted if isinstance(permitted, bool) else made(permitted)


def alternative(
    *values: str, permitted: bool | Function = False
) -> Callable[[Function], Alternative]:
    """Declare another way to work these values. It changes no audit.

    The function takes our value, then arguments by name, and returns the other. Its docstring
    completes "reproduced by". Where `permitted` holds, a flag or a function that returns one, a
    calculation may work it so. Elsewhere it is an everyday slip. Those with one docstring are one.
    """
    if not values or not all(isinstance(value, str) for value in values):
        raise FormulaError('name the value, as in @alternative("seismic.T")')
    return lambda function: Alternative(
        f"{values[0]} by {function.__name__}", values, function, permitted
    )


@dataclass(frozen=True, eq=False)
class LoadLevel(Declaration):
    """Another level at which loads are stated. Its name completes "reproduced by"."""

    name: str
    factor: float | str
    """A number, or the id of a value."""
    of: Sequence[str]
    """How the ids of the loads start."""
    where: Mapping[str, str] = field(default_factory=dict)
    """Labels that a load's subject must have, if it has those keys."""
    permitted: bool = False
