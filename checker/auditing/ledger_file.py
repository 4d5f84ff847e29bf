"""Reads a ledger that was saved as JSON, and describes one as a JSON Schema."""

import json
from collections.abc import Callable, Iterator
from functools import cache
from math import isfinite
from pathlib import Path
from typing import Any, TypeVar, cast

from pydantic import TypeAdapter, ValidationError

from checker import limits
from checker.errors import Fault, InputError, Place

MOST_BYTES = 1000 * limits.MB
L = TypeVar("L")
_adapter = cache(TypeAdapter[Any])
_REMEDY = "save one with: checker audit MODEL -o ledger.json"


def ledger_schema(kind: type) -> dict[str, Any]:
    """Keys that it does not list are allowed: later versions add them within format 1."""
    schema = _adapter(kind).json_schema()
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **schema,
        "title": "structural-checker ledger, format 1",
        "required": ["format", *schema["required"]],
    }


def _finite(text: str) -> float:
    if not isfinite(number := float(text)):
        raise ValueError(f"{text[:20]} is not a finite number")
    return number


def _recognise(text: str | bytes, place: Place) -> None:
    """Say what else the file is, before listing the keys that it lacks."""
    try:
        document = json.loads(text, parse_float=_finite, parse_constant=_finite)
    except json.JSONDecodeError as error:
        message = f"is not JSON ({error.msg}); {_REMEDY}"
        raise InputError(Fault(message, Place(place.file, error.lineno))) from None
    except (ValueError, RecursionError) as error:
        raise InputError(Fault(f"is not a ledger ({error}); {_REMEDY}", place)) from None
    keys = document if isinstance(document, dict) else {}
    if keys.get("format", 1) != 1:
        message = "is not 1, the one that this version reads; upgrade structural-checker"
        raise InputError(Fault(message, place, "format"))
    if not {"format", "verdict", "results"} <= keys.keys():
        other = (
            "a comparison, " if "sides" in keys else ("a review, " if "findings" in keys else "")
        )
        raise InputError(Fault(f"is {other}not an audit's ledger; {_REMEDY}", place))


def parse_ledger(
    kind: type[L],
    contradictions: Callable[[L], Iterator[tuple[str, str]]],
    text: str | bytes,
    name: str,
) -> L:
    place = Place(name)
    _recognise(text, place)
    if isinstance(text, bytes):
        text = text.decode(json.detect_encoding(text), "replace")
    try:
        ledger: L = _adapter(cast(type, kind)).validate_json(text, strict=True)
    except ValidationError as error:
        found = [
            (
                "".join(f"[{p}]" if isinstance(p, int) else f".{p}" for p in e["loc"]).lstrip("."),
                "is missing" if e["type"] == "missing" else e["msg"].removeprefix("Input "),
            )
            for e in error.errors(include_url=False, include_input=False)[: limits.FAULTS]
        ]
    else:
        if not (found := list(contradictions(ledger))):
            return ledger
    raise InputError(*(Fault(f"{why}; audit the model again", place, key) for key, why in found))


def ledger_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise InputError(Fault(f"cannot be read ({error.strerror}); {_REMEDY}", place)) from None
    if len(data) > MOST_BYTES:
        message = f"is over {MOST_BYTES // limits.MB} MB; save the ledger without --all"
        raise InputError(Fault(message, place))
    return data
