"""Reads an edition's TOML, and validates its form with pydantic."""

import tomllib
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple, get_args

from pydantic_core import CoreSchema, SchemaValidator, ValidationError
from pydantic_core import core_schema as schema

from checker.engine.formula.citations import Authority
from checker.errors import Fault, InputError, Place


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
    constants: Mapping[str, bool | float | str] = {}
    tables: Mapping[str, dict[str, Any]] = {}


def mapping_of(fields: Mapping[str, CoreSchema], *required: str) -> CoreSchema:
    """A mapping that may have these keys and no other."""
    keys = {key: schema.typed_dict_field(x, required=key in required) for key, x in fields.items()}
    return schema.typed_dict_schema(keys, extra_behavior="forbid")


def _record(make: Callable[..., Any], *required: str, **fields: CoreSchema) -> CoreSchema:
    return schema.no_info_after_validator_function(
        lambda found: make(**found), mapping_of(fields, *required)
    )


def _or_clause(record: CoreSchema) -> CoreSchema:
    return schema.no_info_before_validator_function(
        lambda x: {"clause": x} if isinstance(x, str) else x, record
    )


def _named(values: CoreSchema) -> CoreSchema:
    return schema.dict_schema(_TEXT, values)


_TEXT = schema.str_schema()
_TEXTS = schema.tuple_schema([_TEXT], variadic_item_index=0)
_ENTRY = _record(
    ProvisionEntry,
    **dict.fromkeys(("clause", "confirmed", "variant", "note", "not_checked"), _TEXT),
    branches=_named(_or_clause(_record(Branch, "clause", clause=_TEXT, confirmed=_TEXT))),
    authority=schema.literal_schema(list(get_args(Authority))),
)
_SCALAR = schema.union_schema(
    [schema.bool_schema(), schema.float_schema(allow_inf_nan=False), _TEXT],
    custom_error_type="constant",
    custom_error_message="A constant is a finite number, a text, true or false",
)
_FILE = SchemaValidator(
    _record(
        File,
        **dict.fromkeys(("title", "standard", "extends", "amends"), _TEXT),
        **dict.fromkeys(("references", "replaces", "drop"), _TEXTS),
        format=schema.literal_schema([1]),
        year=schema.int_schema(),
        listed_if_cited=schema.bool_schema(),
        via=_named(_TEXT),
        maps=_named(_record(HazardMap, kind=_TEXT, depends_on=_TEXTS)),
        provisions=_named(_or_clause(_ENTRY)),
        constants=_named(_SCALAR),
        tables=_named(_named(schema.any_schema())),
    )
)


def parts_of(path: Path) -> list[Path]:
    """A file, and the parts in the folder of the same name."""
    return [path, *sorted(path.with_suffix("").glob("*.toml"))]


def read_file(path: Path) -> File:
    merged: dict[str, Any] = {}
    for part in parts_of(path):
        try:
            data = tomllib.loads(part.read_text("utf-8-sig"))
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
            Fault(
                f"{e['msg']}; see the docs on editions",
                Place(str(path)),
                ".".join(map(str, e["loc"])),
            )
            for e in error.errors()
        )
        raise InputError(*faults) from None
    return file
