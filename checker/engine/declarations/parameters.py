"""What a function's signature says: its title, and the name and kind of each argument."""

import inspect
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from checker.engine.formula.kinds import Ref, kind_in, ref_in
from checker.engine.formula.refusals import FormulaError
from checker.units import Kind

Function = Callable[..., Any]


class Parameter(NamedTuple):
    name: str
    kind: Kind
    ref: Ref | None
    plugin: str = ""
    """Set where it belongs to a caveat that a plugin put on another's rule."""

    def __hash__(self) -> int:
        return hash(self.name)

    def beside(self, moved: Mapping[str, str]) -> "Parameter":
        """The same, if its table of results has another name."""
        if not (self.ref and self.ref.beside and self.ref.beside in moved):
            return self
        return self._replace(ref=replace(self.ref, beside=moved[self.ref.beside]))


def title_of(function: Function, otherwise: str) -> str:
    """The first paragraph of the docstring."""
    text = (function.__doc__ or otherwise).strip().split("\n\n")[0]
    return " ".join(text.split()).rstrip(".")


def annotations_of(function: Function) -> dict[str, Any]:
    if str not in map(type, function.__annotations__.values()):
        return function.__annotations__
    try:
        return inspect.get_annotations(function, eval_str=True)
    except NameError as error:
        raise FormulaError(f"an annotation is unknown: {error}") from None


def parameters_of(function: Function, skip: int = 0) -> list[Parameter]:
    code, annotations, found = function.__code__, annotations_of(function), []
    for name in code.co_varnames[skip : code.co_argcount + code.co_kwonlyargcount]:
        annotation = annotations.get(name)
        try:
            found.append(Parameter(name, kind_in(annotation), ref_in(annotation)))
        except FormulaError as error:
            raise FormulaError(f"argument '{name}' {error}") from None
    return found
