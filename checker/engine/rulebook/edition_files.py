"""Reads an edition's TOML, and validates its form with pydantic."""

from math import isfinite
from pathlib import Path
from typing import Annotated, Any, Literal

import tomli  # tomllib, compiled: a third of the time
from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator
from pydantic_core import ErrorDetails, PydanticCustomError

from checker.engine.formula.citations import Authority
from checker.errors import Fault, InputError, Place


class _Form(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


class _Claused(_Form):
    """A bare text stands for the clause."""

    @model_validator(mode="before")
    @classmethod
    def _from_text(cls, given: object) -> object:
        return {"clause": given} if isinstance(given, str) else given


class Branch(_Claused):
    clause: str
    confirmed: str | None = None


def _scalar(given: object) -> object:
    if not isinstance(given, str) and not (isinstance(given, int | float) and isfinite(given)):
        raise PydanticCustomError(
            "constant", "A constant is a finite number, a text, true or false"
        )
    return given


Scalar = Annotated[bool | float | str, BeforeValidator(_scalar)]


class ProvisionEntry(_Claused):
    """One provision, as a file maps it."""

    clause: str = ""
    confirmed: str = ""
    variant: str | None = None
    branches: dict[str, Branch] = Field(default_factory=dict)
    authority: Authority | None = None
    note: str = ""
    not_checked: str = ""
    at_least: Scalar | dict[str, Scalar] | None = None
    at_most: Scalar | dict[str, Scalar] | None = None
    by: str = "risk_category"
    """The text that keys a bound which is given as a table."""

    @property
    def bounds(self) -> bool:
        return (self.at_least, self.at_most) != (None, None)


class HazardMap(_Form):
    """Values of different kinds are never exchanged, nor reused if what they depend on changes."""

    kind: str = ""
    depends_on: tuple[str, ...] = ()


class File(_Form):
    format: Literal[1] = 1
    title: str = ""
    standard: str = ""
    year: int = 0
    extends: str = ""
    amends: str = ""
    references: tuple[str, ...] = ()
    replaces: tuple[str, ...] = ()
    listed_if_cited: bool = False
    drop: tuple[str, ...] = ()
    via: dict[str, str] = {}
    maps: dict[str, HazardMap] = {}
    provisions: dict[str, ProvisionEntry] = {}
    constants: dict[str, Scalar] = {}
    tables: dict[str, dict[str, Any]] = {}


def _said(error: ErrorDetails) -> str:
    if error["loc"][:1] == ("provisions",) and error["type"] in ("extra_forbidden", "model_type"):
        return f"give a clause in quotes, or a table of {', '.join(ProvisionEntry.model_fields)}"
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
        return File.model_validate(merged)
    except ValidationError as error:
        faults = (
            Fault(_said(e), Place(str(path)), ".".join(map(str, e["loc"]))) for e in error.errors()
        )
        raise InputError(*faults) from None
