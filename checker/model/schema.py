"""The JSON Schema of a model, from the keys that the plugins declare.

It describes each key's standard spelling. Units, and names that refer to rows, are left to loading.
"""

from typing import Any

from checker.engine.declarations.inputs import Input
from checker.engine.rulebook.registry import Registry
from checker.model import headings
from checker.model.keys import OWN_KEYS, TOP_ONLY, Key, key_tree
from checker.model.statements import FIELDS, NAMES, PARTS, shown_keys, subject_keys
from checker.units import FLAG, TEXTS, WORDS

Schema = dict[str, Any]

_TEXT: Schema = {"type": ["string", "number"]}
_TEXTS: Schema = {"type": ["array", "string", "null"], "items": _TEXT}
_EDITION = "^[A-Za-z].*[0-9]"


def model_schema(registry: Registry) -> Schema:
    keys = {word: _key(key) for word, key in key_tree(registry).children.items()}
    code = {"type": "string", "examples": sorted(registry.edition_files)}
    own: dict[str, Schema] = {
        "format": {"enum": [1, "1"]},
        "name": _TEXT,
        "codes": _TEXTS | {"items": code},
        "ignore_cases": _TEXTS,
        "bases": {"type": ["object", "null"], "additionalProperties": {"$ref": "#/$defs/basis"}},
        **{word: _statements(word, registry) for word in FIELDS},
    }
    keys |= {word: {"description": OWN_KEYS[word], **schema} for word, schema in own.items()}
    links = {word: {"$ref": f"#/$defs/keys/properties/{word}"} for word in keys}
    basis = _object({word: link for word, link in links.items() if word not in TOP_ONLY})
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "structural-checker model, format 1",
        **_object(links | {"$schema": {"type": "string"}}),
        "$defs": {"keys": {"properties": keys}, "basis": basis | {"type": ["object", "null"]}},
    }


def _object(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _key(key: Key, labelled: bool = False, by_edition: bool = False) -> Schema:
    if key.table:
        row = _object({word: _value(column) for word, column in key.columns.items()})
        said = f"{key.table.doc}. {key.table.limits_text}"
        return {"description": said, **_table(row | {"required": headings.required(key)})}
    inner = {
        word: _key(child, labelled, by_edition)
        for word, child in key.children.items()
        if child.labels or not labelled
    }
    if not labelled:
        inner |= {label: _key(key, True, by_edition) for label in key.labels}
    keyed = _object(inner) | {"type": ["object", "null"]}
    if key.input is None:
        return keyed
    if key.input.mapped and not by_edition:
        keyed["patternProperties"] = {_EDITION: _key(key, labelled, True)}
    elif not inner:
        return _value(key.input)
    return {"description": key.input.doc, "anyOf": [_value(key.input), keyed]}


def _table(row: Schema) -> Schema:
    """A file's path, several, a list of rows, or a list for each column."""
    columns = {"type": "object", "additionalProperties": {"type": "array"}}
    return {
        "anyOf": [
            {"type": ["string", "null"]},
            {"type": "array", "items": {"type": "string"}},
            {"type": "array", "items": row},
            columns | {"propertyNames": {"pattern": f"^({'|'.join(row['properties'])})"}},
        ]
    }


def _value(declared: Input) -> Schema:
    schema: Schema = {"description": declared.doc}
    if declared.default is not None:
        schema["default"] = declared.default
    if declared.example is not None:
        schema["examples"] = [declared.example]
    if declared.kind == FLAG:
        return schema | {"enum": [True, False, "yes", "no"]}
    if declared.keyed:
        return schema | {"type": ["object", "array", "string"]}
    if declared.kind == TEXTS:
        return schema | _TEXTS | {"items": _word(declared)}
    if declared.kind in WORDS:
        return schema | _word(declared)
    if declared.kind.us:
        # A bare number is not enough.
        return schema | {"type": "string", "pattern": "[^-+0-9eE., ]"}
    bounds = {
        "minimum": declared.minimum,
        "exclusiveMinimum": declared.above,
        "maximum": declared.maximum,
        "exclusiveMaximum": declared.below,
    }
    return schema | _TEXT | {word: x for word, x in bounds.items() if isinstance(x, int | float)}


def _word(declared: Input) -> Schema:
    choices = list(declared.choices)
    if not choices:
        return _TEXT
    if declared.parse:
        return _TEXT | {"examples": choices}
    return {"enum": [*choices, *(int(choice) for choice in choices if choice.isdecimal())]}


def _statements(word: str, registry: Registry) -> Schema:
    fields = {name: _TEXT | {"description": doc} for name, doc in FIELDS[word].items()}
    if "part" in fields:
        fields["part"] |= {"enum": list(PARTS)}
    words = (*NAMES, *subject_keys(registry), *shown_keys(registry))
    row = _object(dict.fromkeys(words, _TEXT) | fields)
    named = [{"required": [name]} for name in NAMES]
    return _table(row | {"required": list(fields)[:1], "oneOf": named})
