"""How a plugin declares provisions, and how a provision's function becomes a formula."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from checker.engine.declarations.declaration import Declaration
from checker.engine.formula.citations import Authority
from checker.engine.formula.functions import Axes
from checker.engine.formula.kinds import Ref, kind_in, ref_in
from checker.engine.formula.terms import FormulaError, Term, expect, sort_of
from checker.engine.formula.verdicts import Require, Verdict
from checker.units import NUMBER, Kind

Role = Literal["summary", "value", "step", "check", "validation", "plausibility", "rows"]
Function = Callable[..., Any]


@dataclass(frozen=True)
class Topic(Declaration):
    """Settings for every provision whose name starts with `name.`."""

    name: str
    standard: str | None = None
    """The standard that its clauses come from, such as `asce7`."""
    reads: Sequence[str] = ()
    """Other topics and tables in which an argument's short name is looked up, in order."""
    place: int = 100
    """Where its rows come in a ledger: the lowest first."""


@dataclass(frozen=True)
class Parameter:
    name: str
    kind: Kind
    ref: Ref | None


@dataclass(frozen=True, eq=False)
class Provision(Declaration):
    """One formula for a named value or rule."""

    name: str
    role: Role
    function: Function
    per: tuple[str, ...] | None = None
    variant: str = ""
    clause: str | Mapping[str, str] | None = None
    authority: Authority = "code"
    needs: str | None = None
    judges: str | None = None
    decisive: bool = False
    columns: Mapping[str, object] = field(default_factory=dict)

    @property
    def topic(self) -> str:
        return self.name.partition(".")[0]

    @property
    def title(self) -> str:
        """The first paragraph of the docstring."""
        text = (self.function.__doc__ or self.name).strip().split("\n\n")[0]
        return " ".join(text.split()).rstrip(".")

    @cached_property
    def annotations(self) -> dict[str, Any]:
        try:
            return inspect.get_annotations(self.function, eval_str=True)
        except NameError as error:
            raise FormulaError(f"an annotation is unknown: {error}") from None

    @cached_property
    def parameters(self) -> dict[str, Parameter]:
        code, found = self.function.__code__, {}
        names = code.co_varnames[: code.co_argcount + code.co_kwonlyargcount]
        for name in names[1:] if self.role == "rows" else names:
            annotation = self.annotations.get(name)
            try:
                found[name] = Parameter(name, kind_in(annotation), ref_in(annotation))
            except FormulaError as error:
                raise FormulaError(f"argument '{name}' {error}") from None
        return found

    @cached_property
    def kind(self) -> Kind:
        """The kind of a value. A check's own value is its ratio."""
        if self.role not in ("summary", "value", "step"):
            return NUMBER
        try:
            return kind_in(self.annotations.get("return"))
        except FormulaError as error:
            raise FormulaError(f"its result {error}") from None

    def arguments(self) -> dict[str, Term]:
        return {
            p.name: Term("argument", sort_of(p.kind), data=(p.name, p.kind))
            for p in self.parameters.values()
        }

    @cached_property
    def formula(self) -> Term:
        """Run the function on terms. Raises whatever the function raises."""
        result = self.function(**self.arguments())
        if self.role in ("summary", "value", "step"):
            return expect(result, sort_of(self.kind), "its result")
        if not isinstance(result, Verdict if self.role == "check" else Require):
            raise FormulaError(
                "must return Require(...)" + (self.role == "check") * " or Limit(...)"
            )
        return result.subject


Decorator = Callable[[Function], Provision]


def _declare(name: str, role: Role, per: Axes | None, **options: Any) -> Decorator:
    axes = (per,) if isinstance(per, str) else per
    return lambda function: Provision(name, role, function, axes, **options)


def provision(
    name: str,
    per: Axes | None = None,
    *,
    variant: str = "",
    clause: str | Mapping[str, str] | None = None,
    summary: bool = False,
) -> Decorator:
    """Declare a value that the ledger lists; with `summary`, among the headline loads.

    `per` names its axes. `clause` is for a provision that no edition file maps: one text for
    every edition, or a text by code id.
    """
    return _declare(name, "summary" if summary else "value", per, variant=variant, clause=clause)


def step(
    name: str,
    per: Axes | None = None,
    *,
    variant: str = "",
    clause: str | Mapping[str, str] | None = None,
) -> Decorator:
    """Declare a value that shows in the working, but not in the ledger's list."""
    return _declare(name, "step", per, variant=variant, clause=clause)


def check(
    name: str,
    per: Axes | None = None,
    *,
    variant: str = "",
    clause: str | Mapping[str, str] | None = None,
    authority: Authority = "code",
    needs: str | None = None,
    judges: str | None = None,
    decisive: bool = False,
) -> Decorator:
    """Declare a rule. It gives a row per subject, at the worst element of any further axes.

    `needs` is the `not_audited` entry when it gives no row. `judges` names the table that makes
    it `not_checked` when no edition of its standard is chosen. A ledger is incomplete until a
    `decisive` rule, one of drift or strength, has been judged.
    """
    return _declare(
        name,
        "check",
        per,
        variant=variant,
        clause=clause,
        authority=authority,
        needs=needs,
        judges=judges,
        decisive=decisive,
    )


def validation(key: str) -> Decorator:
    """Declare a requirement on the model. Where it fails, loading stops, pointing at `key`."""
    return _declare(key, "validation", None, clause="")


def plausibility(key: str) -> Decorator:
    """Declare what `key` is like in real buildings. Where it fails, the ledger warns."""
    return _declare(key, "plausibility", None, clause="")


def rows(axis: str, topic: str, **columns: object) -> Decorator:
    """Declare an axis that is worked out from the model, with columns named `axis.column`.

    The function takes a `Lookup`, then arguments by name as real arrays, and returns `Rows`.
    """
    return _declare(f"{topic}.{axis}", "rows", (axis,), clause="", columns=columns)
