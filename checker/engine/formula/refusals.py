"""What Python cannot do with a formula's symbols, and what to write instead."""

import ast
import inspect
import linecache
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from textwrap import dedent
from traceback import walk_stack, walk_tb
from types import FrameType
from typing import Any, NoReturn

MANY = "a value stands for many subjects"
_LIBRARIES = ("checker.engine", "numpy", "pint", "contextlib", "functools")
_ROUNDING = (
    "to round down write floor(x), up -floor(-x), and to the nearest floor(x + 0.5), dividing by"
    " a unit first if x has one. The ledger rounds what it prints by itself"
)
_UNITS = (
    "a value carries its unit and needs no converting. For a bare number divide by a unit: h / ft"
)


class FormulaError(Exception):
    """A provision is written wrongly, whatever the model."""


class _NoSuchAttribute(FormulaError, AttributeError):
    """Also an AttributeError, since libraries probe for attributes."""


_refused: ContextVar[list[FormulaError] | None] = ContextVar("refused", default=None)
"""While a formula is being written: what has been refused, in case its author catches it."""


def _line(file: str, number: int) -> str:
    linecache.checkcache(file)
    return f"({Path(file).name}, line {number}: {linecache.getline(file, number).strip()})"


def _placed(text: str, frames: Iterator[tuple[FrameType, int]]) -> FormulaError:
    """The text, with the first line among these that is the author's."""
    own = (x for x in frames if not x[0].f_globals.get("__name__", "").startswith(_LIBRARIES))
    frame, number = next(own, (None, 0))
    return FormulaError(f"{text} {_line(frame.f_code.co_filename, number)}" if frame else text)


def refuse(advice: str) -> NoReturn:
    if (refused := _refused.get()) is not None:
        refused.append(_placed(advice, walk_stack(sys._getframe())))  # noqa: SLF001
    raise FormulaError(advice)


@contextmanager
def writing() -> Iterator[None]:
    """While a provision's function runs. A fault in it is raised with its line."""
    refused: list[FormulaError] = []
    token = _refused.set(refused)
    try:
        yield
    except (FormulaError, TypeError, AttributeError) as error:
        if not (ours := isinstance(error, FormulaError)) and "Term" not in str(error):
            raise
        text = (
            str(error)
            if ours
            else f"{MANY}, so Python cannot use it here: use where(), choose() or isin()"
        )
        refused.append(_placed(text, reversed(list(walk_tb(error.__traceback__)))))
    finally:
        _refused.reset(token)
    if refused:
        raise refused[0] from None


def refuse_by_reading(function: Callable[..., Any]) -> None:
    """What a symbol cannot intercept is looked for in the function's source."""
    code = function.__code__
    try:
        lines, first = inspect.getsourcelines(function)
        nodes = list(ast.walk(ast.parse(dedent("".join(lines)))))
    except (OSError, SyntaxError):
        return
    symbols = code.co_varnames[: code.co_argcount - len(function.__defaults__ or ())]
    for node in nodes:
        match node:
            case ast.Compare(left, [ast.Is() | ast.IsNot()]) if (
                isinstance(left, ast.Compare | ast.BinOp) or getattr(left, "id", "") in symbols
            ):
                advice = f"{MANY}, so `is` cannot test it: use known(x), given(x) or =="
            case ast.Expr(ast.Call(ast.Attribute(_, "unless" | "note" | "assume" | "omits"))):
                advice = "this gives a new value and leaves the old one as it is, so return it"
            case _:
                continue
        raise FormulaError(f"{advice} {_line(code.co_filename, first + node.lineno - 1)}")


def _refusing(advice: str) -> Callable[..., NoReturn]:
    return lambda *_: refuse(advice)


class Symbolic:
    """Refuses what Python would otherwise do to the symbol, and not to its values."""

    __slots__ = ()

    def __bool__(self) -> NoReturn:
        refuse(
            f"{MANY}, so Python cannot branch on it: use where(), minimum(), maximum(), isin(),"
            " &, | and ~ in place of if, min, max, in, and, or and not"
        )

    def __hash__(self) -> int:
        if _refused.get() is not None:
            refuse(
                f"{MANY}, so it cannot be looked up in a dict or a set: write"
                ' choose((x == "D", 2), ..., otherwise=0.5) or x.isin("D", "E"), or index a Table'
            )
        return id(self) >> 4

    def __repr__(self) -> str:
        if _refused.get() is not None:
            refuse(
                f'{MANY}, so it has no one text: compare it directly, as in x == "D", and show it'
                ' in a note or a reason with no f-string, as in note("it is {x}", x=x)'
            )
        return object.__repr__(self)

    def __format__(self, spec: str) -> str:
        return repr(self)

    @property
    def magnitude(self) -> NoReturn:
        raise _NoSuchAttribute(_UNITS)

    to = ito = m = m_as = to_base_units = magnitude
    __float__ = _refusing("use sqrt(), exp() and log() from checker.plugin, not from math")
    __iter__ = _refusing("a value cannot be looped over: use total(), largest() or isin()")
    __xor__ = __rxor__ = _refusing("write a power with **, as in x**2")
    __round__ = __floor__ = __ceil__ = __trunc__ = __int__ = _refusing(_ROUNDING)
    __floordiv__ = __rfloordiv__ = __mod__ = _refusing(_ROUNDING)
