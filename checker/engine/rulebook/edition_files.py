"""Reads an edition's TOML, and validates its form.

The schema is pydantic's core one: importing its classes would take a twelfth of a small audit.
"""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple, get_args

import tomli  # tomllib, compiled: a third of the time
from pydantic_core import (
    CoreSchema,
    ErrorDetails,
    PydanticCustomError,
    SchemaValidator,
    ValidationError,
)
from pydantic_core import core_schema as schema

from checker.engine.formula.citations import Authority
from checker.errors import Fault, InputError, Place

Scalar = bool | float | str


class Branch(NamedTuple):
    clause: str
    confirmed: str | None = None


class ProvisionEntry(NamedTuple):
    """One provision, as a file maps it."""

    clause: str = ""
    confirmed: str = ""
    variant: str | None = None
    branches: Mapping[str, Branch] = {}
    authority: Authority | None = None
    note: str = ""
    not_checked: str = ""
    at_least: Scalar | dict[str, Scalar] | None = None
    at_most: Scalar | dict[str, Scalar] | None = None
    by: str = "risk_category"
    """The text that keys a bound which is given as a table."""

    @property
    def bounds(self) -> bool:
        return self.at_least is not None or self.at_most is not None


class HazardMap(NamedTuple):
    """Values of different kinds are never exchanged, nor reused if what they depend on changes."""

    kind: str = ""
    depends_on: tuple[str, ...] = ()


class File(NamedTuple):
    format: int = 1
    title: str = ""
    standard: str = ""
    year: int = 0
    extends: str = ""
    amends: str = ""
    references: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    listed_if_cited: bool = False
    drop: tuple[str, ...] = ()
    via: Mapping[str, str] = {}
    maps: Mapping[str, HazardMap] = {}
    provisions: Mapping[str, ProvisionEntry] = {}
    constants: Mapping[str, Scalar] = {}
    tables: Mapping[str, dict[str, Any]] = {}


def _form(kind: Callable[..., Any], **others: CoreSchema) -> CoreSchema:
    """A table with the fields of a named tuple. Those not in `others` are texts."""
    defaults = vars(kind)["_field_defaults"]
    fields = {
        name: schema.typed_dict_field(others.get(name, _TEXT), required=name not in defaults)
        for name in vars(kind)["_fields"]
    }
    table = schema.typed_dict_schema(fields, extra_behavior="forbid")
    return schema.no_info_after_validator_function(lambda given: kind(**given), table)


def _claused(form: CoreSchema) -> CoreSchema:
    """A bare text stands for the clause."""
    return schema.no_info_before_validator_function(
        lambda given: {"clause": given} if isinstance(given, str) else given, form
    )


def _scalar(given: object) -> Scalar:
    if isinstance(given, str | bool):
        return given
    if isinstance(given, int | float) and abs(given) < 1e308:
        return float(given)
    raise PydanticCustomError("constant", "A constant is a finite number, a text, true or false")


def _bound(given: object) -> object:
    return {k: _scalar(x) for k, x in given.items()} if isinstance(given, dict) else _scalar(given)


def _by_name(each: CoreSchema) -> CoreSchema:
    return schema.dict_schema(_TEXT, each)


_TEXT = schema.str_schema()
_TEXTS = schema.tuple_schema([_TEXT], variadic_item_index=0)
_ENTRY = _form(
    ProvisionEntry,
    branches=_by_name(_claused(_form(Branch))),
    authority=schema.literal_schema(list(get_args(Authority))),
    **dict.fromkeys(("at_least", "at_most"), schema.no_info_plain_validator_function(_bound)),
)
_FILE = SchemaValidator(
    _form(
        File,
        format=schema.literal_schema([1]),
        year=schema.int_schema(),
        listed_if_cited=schema.bool_schema(),
        via=_by_name(_TEXT),
        maps=_by_name(_form(HazardMap, depends_on=_TEXTS)),
        provisions=_by_name(_claused(_ENTRY)),
        constants=_by_name(schema.no_info_plain_validator_function(_scalar)),
        tables=_by_name(_by_name(schema.any_schema())),
        **dict.fromkeys(("references", "replaces", "drop"), _TEXTS),
    )
)


def _said(error: ErrorDetails) -> str:
    if error["loc"][:1] == ("provisions",) and error["type"] in ("extra_forbidden", "dict_type"):
        return f"give a clause in quotes, or a table of {', '.join(ProvisionEntry._fields)}"
    return f"{error['msg']}; see the docs on editions"


def parts_of(path: Path) -> list[Path]:
    """A file, and the parts in the folder of the same name."""
    return [path, *sorted(path.with_suffix("").glob("*.toml"))]


def read_file(path: Path) -> File:
    merged: dict[str, Any] = {}
    for part in parts_of(path):
        try:
            data = tomli.loads(part.read_text("utf-8-sig"))
        except OSError as error:
            raise InputError(Fault(f"{error.strerror}; check the path", Place(str(part)))) from None
        except (ValueError, RecursionError) as error:
            fault = Fault(f"{error}; save it as valid TOML in UTF-8", Place(str(part)))
            raise InputError(fault) from None
        for key, value in data.items():
            if isinstance(value, dict | list) and type(merged.get(key)) is type(value):
                value = merged[key] | value if isinstance(value, dict) else merged[key] + value
            merged[key] = value
    try:
        file: File = _FILE.validate_python(merged)
    except ValidationError as error:
        faults = (
            Fault(_said(e), Place(str(path)), ".".join(map(str, e["loc"]))) for e in error.errors()
        )
        raise InputError(*faults) from None
    return file
