"""An edition's combinations, with every alternative and both signs written out.

A table's row lists its terms, and the keys of one term are alternatives:
`[{ D = 1.2 }, { L = 1.6 }, { Lr = 0.5, S = 0.5 }]` is 1.2D + 1.6L + 0.5(Lr or S).
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from itertools import product
from typing import Any

from checker.plugin import *

from ..shared import ActsAs
from .forming import SYMBOLS

Factors = Mapping[str, float]
Combination = Sequence[Factors]

LOADS = ("D", "Ev", "L", "Lr", "S", "W", "E")
_PERMANENT = {"D", "Ev"}
_LATERAL = {"W", "E"}


def check_form(name: str, row: Any) -> None:
    """Raises ValueError for a row that a user wrote wrongly."""
    terms = row if isinstance(row, list) and all(isinstance(x, dict) for x in row) else [{}]
    for term in terms:
        if stray := [key for key in term if _load(key) not in LOADS]:
            raise ValueError(
                f"the combination {name} has no load '{stray[0]}'; use {', '.join(LOADS)}"
            )
        numbers = term and all(isinstance(x, int | float) for x in term.values())
        if not numbers or ("D" in term and len(term) > 1):
            raise ValueError(
                f"write the combination {name} as a list of terms, such as [{{ D = 1.2 }},"
                " { W = 1.5 }, { Lr = 0.5, S = 0.5 }]. The loads of one term are alternatives"
            )


def _alternatives(row: Combination, coefficients: Factors) -> Iterator[dict[str, float]]:
    """Each reading of a row. `coefficients` multiply its loads, such as f1 in `f1L`."""
    choices = [[*term.items(), *([] if term.keys() <= _PERMANENT else [("", 0.0)])] for term in row]
    for choice in product(*choices):
        factors: dict[str, float] = {}
        for key, factor in choice:
            load = _load(key)
            if factor:
                factors[load] = factor * coefficients.get(key, 1.0)
        # A row that is there for wind or earthquake says nothing without it.
        if _LATERAL & factors.keys() or not any(term.keys() <= _LATERAL for term in row):
            yield factors


def written_out(table: Mapping[str, Combination], coefficients: Factors) -> list[Factors]:
    """Every distinct combination, also with each variable load not acting."""
    found = {}
    for row in table.values():
        for factors in _alternatives(row, coefficients):
            for sign in (1, -1):
                signed = {k: x * sign if k in _LATERAL else x for k, x in factors.items()}
                found[label(signed)] = signed
    return list(found.values())


def label(factors: Factors) -> str:
    """Such as `1.2D + L - 1.6W`. The lateral load comes last."""
    terms = (
        f"{'-' if x < 0 else '+'} {f'{abs(x):.4g}' if abs(x) != 1 else ''}{load}"
        for load in LOADS
        if (x := factors.get(load))
    )
    return " ".join(terms).removeprefix("+ ")


def _outweighs(heavy: Factors, light: Factors) -> bool:
    """Beside a lateral load the dead load may resist, and so must be the same."""
    lateral = _LATERAL & light.keys()
    alike = lateral == _LATERAL & heavy.keys() and (not lateral or heavy.get("D") == light.get("D"))
    return alike and all(heavy.get(load, 0) >= x for load, x in light.items())


def in_full(
    table: Mapping[str, Combination], coefficients: Factors, loads: Collection[str]
) -> list[Factors]:
    """The readings in which each of these loads acts. That of a row whose leading load is not one
    of them is left out, if a row that has its own outweighs it."""
    led: list[Factors] = []
    others: list[Factors] = []
    for row in table.values():
        terms = [{_load(key) for key, x in term.items() if x} for term in row]
        variable = [term for term in terms if term and not term <= _PERMANENT]
        # Where live load and wind are alternatives, the row stands without wind too.
        acting = [
            term for term in variable if term & {*loads} - (_LATERAL if term - _LATERAL else set())
        ]
        for factors in _alternatives(row, coefficients):
            if factors.keys() - _PERMANENT <= {*loads} and all(t & factors.keys() for t in acting):
                (others if variable and not variable[0] & {*loads} else led).append(factors)
    return [*led, *(x for x in others if not any(_outweighs(heavy, x) for heavy in led))]


def _load(key: str) -> str:
    return key.removeprefix("f1").removeprefix("f2")


@rows(
    "basic_combination",
    "combinations",
    method=Text,
    lateral=Flag,
    required=Flag,
    **{f"on_{load}": Number for load in LOADS},
)
def basic_combinations(
    lookup: Lookup,
    strength: Table,
    asd: Table,
    alternative_asd: Table,
    alternative: Flag,
    half_live: Flag,
    roof_holds_snow: Flag,
    f2_held: Number,
    service_wind: Number,
    service_snow: Number,
    kind: ActsAs,
) -> Rows:
    """The edition's load combinations.

    The last element is no combination and has no method. It stands for results that are
    already combined. Those that an analysis must have, for the model's loads, are `required`.
    """
    held = lookup.values(roof_holds_snow) and lookup.known(f2_held)
    coefficients = {
        "f1L": 0.5 if lookup.values(half_live) else 1.0,
        "f2S": float(lookup.values(f2_held) / 0.2) if held else 1.0,
    }
    tables = {"lrfd": (lookup.table(strength), coefficients), "asd": (lookup.table(asd), {})}
    if lookup.values(alternative):
        levels = {"W": float(lookup.values(service_wind)), "S": float(lookup.values(service_snow))}
        tables["asd"] = lookup.table(alternative_asd), levels
    sets = {method: written_out(*table) for method, table in tables.items()}
    loads = {SYMBOLS.get(each, "") for each in lookup.values(kind, "case").tolist()}
    whole = {(method, label(x)) for method, table in tables.items() for x in in_full(*table, loads)}
    methods = [method for method, found in sets.items() for _ in found]
    every = [*sets["lrfd"], *sets["asd"], {}]
    labels = list(map(label, every))
    return Rows(
        len(every),
        labels=labels,
        shown_as="combination",
        columns={
            "method": [*methods, ""],
            "required": [pair in whole for pair in zip([*methods, ""], labels, strict=True)],
            "lateral": [bool(_LATERAL & factors.keys()) for factors in every],
            **{f"on_{load}": [factors.get(load, 0.0) for factors in every] for load in LOADS},
        },
    )
