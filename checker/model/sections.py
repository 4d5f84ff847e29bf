"""Validates the keys of a model, or of one basis, with a pydantic schema built from the plugins'.

It is a core schema with only the keys that the model uses: classes for all would be slow to build.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from pydantic_core import CoreSchema, SchemaValidator, ValidationError, core_schema

from checker.engine.evaluation.model import KeyValue
from checker.engine.rulebook.registry import Registry
from checker.errors import suggest
from checker.model.document import Document, Path
from checker.model.keys import OWN_KEYS, TOP_ONLY, Key
from checker.model.values import read_value
from checker.units.parsing import Decimal

# Every key is validated as a mapping, with its own value under this key.
_VALUE = "\0"


def mapping_of(fields: Mapping[str, CoreSchema]) -> CoreSchema:
    """A mapping that may have these keys and no other."""
    keys = {key: core_schema.typed_dict_field(x, required=False) for key, x in fields.items()}
    return core_schema.typed_dict_schema(keys, extra_behavior="forbid")


@dataclass
class Written:
    """What the top of a model, or one basis, says."""

    entries: dict[str, list[KeyValue]] = field(default_factory=dict)
    tables: dict[str, tuple[Path, Any]] = field(default_factory=dict)
    """Each table's place in the document, and its rows or the path of its file."""


@dataclass
class Sections:
    """Reads the keys that plugins declare. Faults go to the document."""

    document: Document
    registry: Registry
    root: Key
    decimal: Decimal

    def read(self, data: Mapping[str, Any], path: Path, basis: str | None) -> Written:
        own = [word for word in OWN_KEYS if basis is None or word not in TOP_ONLY]
        data = {word: value for word, value in data.items() if word not in own}
        adapter = SchemaValidator(self._type(self.root, data))
        try:
            valid = adapter.validate_python(data)
        except ValidationError as error:
            for item in error.errors(include_url=False, include_input=False):
                where = tuple(str(part) for part in item["loc"] if part != _VALUE)
                self.document.fault((*path, *where), self._message(item, where, own))
                _remove(data, where)
            valid = adapter.validate_python(data)
        written = Written()
        for key, at, value, label, edition in self._leaves(self.root, valid, path, None, None):
            if key.table:
                written.tables[key.name] = at, value
            else:
                entry = KeyValue(value, self.document.place(at), label, edition, basis)
                written.entries.setdefault(key.name, []).append(entry)
        for entries in written.entries.values():
            entries.sort(key=lambda entry: (entry.edition is not None, entry.label is not None))
        return written

    def _type(self, key: Key, data: Any, label: str = "", edition: str = "") -> CoreSchema:
        """The type of a key, with only those fields that the data uses."""
        if key.table:
            return core_schema.any_schema()
        fields: dict[str, CoreSchema] = {}
        if key.input:
            reads = partial(read_value, key.input, decimal=self.decimal)
            fields[_VALUE] = core_schema.no_info_plain_validator_function(reads)
        editions: set[str] = set()
        for word, value in data.items() if isinstance(data, dict) else ():
            if child := key.children.get(word):
                if not label or label in child.labels:
                    fields[word] = self._type(child, value, label, edition)
            elif word in key.labels and not label:
                fields[word] = self._type(key, value, word, edition)
            elif not edition and (code := self._edition(key, word)) and code not in editions:
                editions.add(code)
                fields[word] = self._type(key, value, label, code)
        return core_schema.no_info_before_validator_function(_as_mapping, mapping_of(fields))

    def _edition(self, key: Key, word: str) -> str | None:
        try:
            return self.registry.code_id(word) if key.input and key.input.mapped else None
        except ValueError:
            return None

    def _leaves(
        self, key: Key, valid: Any, path: Path, label: str | None, edition: str | None
    ) -> Iterator[tuple[Key, Path, Any, str | None, str | None]]:
        if key.table:
            if valid is not None:
                yield key, path, valid, None, None
            return
        for word, value in valid.items():
            if word == _VALUE:
                yield key, path, value, label, edition
            elif word in key.children:
                yield from self._leaves(key.children[word], value, (*path, word), label, edition)
            elif word in key.labels:
                yield from self._leaves(key, value, (*path, word), word, edition)
            else:
                yield from self._leaves(key, value, (*path, word), label, self._edition(key, word))

    def _message(self, error: Mapping[str, Any], where: tuple[str, ...], own: list[str]) -> str:
        if error["type"] != "extra_forbidden":
            return str(error.get("ctx", {}).get("error", error["msg"]))
        is_value = error["loc"][-1] == _VALUE
        key = self.root
        for word in where if is_value else where[:-1]:
            key = key.children.get(word, key)
        known = [*key.children, *key.labels, *(own if key is self.root else ())]
        if is_value:
            return f"this is a section, not a value; give it keys, such as {', '.join(known[:4])}"
        return self._unknown(key, where[-1], known)

    def _unknown(self, key: Key, word: str, known: list[str]) -> str:
        if key is self.root and word in TOP_ONLY:
            return "a basis cannot have this key; move it to the top of the model"
        if word in known:
            return "this key cannot be given by direction here; move it up a level"
        if key.input and key.input.mapped:
            try:
                return f"{self.registry.code_id(word)} is given twice; keep one of them"
            except ValueError as error:
                return str(error)
        if not known:
            return f"{key.name} takes one value, not keys; write it after the colon"
        homes = [other.name for other in self.root.walk() if other.name.split(".")[-1] == word]
        if homes and word.casefold() not in map(str.casefold, known):
            return f"unknown key here; did you mean '{homes[0]}'? Check the indent"
        return f"unknown key; {suggest(word, known)}"


def _as_mapping(data: Any) -> Any:
    return data if isinstance(data, dict) else {} if data in (None, "") else {_VALUE: data}


def _remove(data: Any, where: tuple[str, ...]) -> None:
    for word in where[:-1]:
        data = data.get(word, {})
    data.pop(where[-1], None)
