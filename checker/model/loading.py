"""From a file or a mapping to a Model, listing every fault in one run."""

import hashlib
import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from dataclasses import replace
from pathlib import Path as FilePath
from typing import Any

from checker import limits
from checker.engine.evaluation.model import Inputs, KeyValue, Model
from checker.engine.evaluation.validation import validate
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, InputError, Place
from checker.model import headings
from checker.model.document import Document, Path, leaves
from checker.model.earlier import add_earlier_states
from checker.model.exports import Exports
from checker.model.keys import Key, key_tree
from checker.model.python_form import read_mapping
from checker.model.record import edition_hashes, outside, readable
from checker.model.sections import Sections, Written
from checker.model.sources import Sources, file_and_sheet
from checker.model.statements import FIELDS, NAMES, Statements
from checker.model.tables import Tables
from checker.model.values import read_text, read_texts
from checker.readers.files import E2K, S2K, decode, is_workbook, read_bytes, refusal

FORMAT = "1"


def load_model(source: str | os.PathLike[str] | Mapping[str, Any], registry: Registry) -> Model:
    """Raises InputError with every fault found."""
    root = key_tree(registry)
    known = _headings(root)
    if isinstance(source, Mapping):
        path, document, hashes = None, read_mapping(source), {}
    else:
        path = FilePath(source)
        content = _content(path)
        document = _parse(content, path, root, known)
        hashes = {readable(path.name): hashlib.sha256(content).hexdigest()}
    if not isinstance(document.data, dict):
        what = "is empty" if document.data is None else "does not hold keys"
        raise refusal(document.file, f"the model {what}; `checker init` writes one to start from")
    document.data.pop("$schema", None)  # Editors look for it.
    keyed = {name for name, declared in registry.inputs.items() if declared.keyed}
    folder = path.parent if path else FilePath()
    sources = Sources(document, folder, document.decimal(), known, keyed)
    loader = _Loader(sources, registry, root)
    inputs = loader.read(readable(path.stem) if path else "")
    document.faults += dict.fromkeys(add_earlier_states(inputs, registry))
    editions = edition_hashes(registry, [each.codes for each in inputs.values()], sources)
    files = dict(sorted((hashes | sources.hashes | editions).items()))
    model = Model(inputs[None].name, path, files, inputs, registry, outside(files, folder))
    if faults := _together(document.faults, validate(model), registry.inputs.keys()):
        raise InputError(*sorted(faults, key=lambda fault: _position(fault, document.file)))
    return model


def files_named(path: FilePath, registry: Registry) -> set[FilePath]:
    """The files that a model may read, found without reading them, and whatever its faults."""
    root, content = key_tree(registry), b""
    try:
        content = _content(path)
        texts = set(leaves(_parse(content, path, root, _headings(root)).data))
    except InputError:
        texts = set(re.findall(r"""[^\s"',\[\]]+""", content.decode(errors="replace")))
    names = (file_and_sheet(text)[0] for text in texts if isinstance(text, str))
    return set(filter(os.path.isfile, (path.parent / name for name in names)))


def _headings(root: Key) -> set[str]:
    known = {word for key in root.walk() if key.table for word in headings.heading_words(key)}
    return known | {*NAMES, *(word for fields in FIELDS.values() for word in fields)}


def _content(path: FilePath) -> bytes:
    most = limits.WORKBOOK_BYTES if path.suffix.lower() == ".xlsx" else limits.DOCUMENT_BYTES
    return read_bytes(path, str(path), most)


def _parse(content: bytes, path: FilePath, root: Key, known: Collection[str]) -> Document:
    name = str(path)
    if path.suffix.lower() in (*E2K, *S2K):
        raise refusal(name, "this is an analysis program's model; give it to `checker import`")
    if is_workbook(content) or path.suffix.lower() == ".xlsx":
        from checker.model.workbook_form import read_workbook

        return read_workbook(content, name, root, known)
    # Text copied from a web page is often spaced and indented with no-break spaces.
    text = decode(content, name).replace("\xa0", " ")
    if path.suffix.lower() == ".json":
        from checker.model.json_form import read_json

        return read_json(text, name)
    if path.suffix.lower() == ".toml":
        from checker.model.toml_form import read_toml

        return read_toml(text, name)
    from checker.model.yaml_form import read_yaml

    return read_yaml(text, name)


def _together(found: Sequence[Fault], further: Sequence[Fault], inputs: Set[str]) -> list[Fault]:
    """Leaves out the faults that only follow from a value having been refused."""
    keys = {fault.key for fault in found if fault.key}
    refused: dict[Place | None, set[str]] = {}
    for fault in found:
        refused.setdefault(_line(fault), set()).add(fault.key)

    def follows(fault: Fault) -> bool:
        here = refused.get(_line(fault), set())
        unclear = bool(here) and not (fault.rests_on and here <= inputs)
        return unclear or bool(
            here & fault.rests_on or keys & {fault.key, fault.key.partition(".")[0]}
        )

    return [*found, *(fault for fault in further if not follows(fault))]


def _line(fault: Fault) -> Place | None:
    return fault.place and replace(fault.place, column=None)


def _position(fault: Fault, model: str) -> tuple[bool, str, str, int]:
    place = fault.place
    if place is None:
        return True, "", "", 0
    return place.file != model, place.file, place.sheet or "", place.line or 0


class _Loader:
    def __init__(self, sources: Sources, registry: Registry, root: Key) -> None:
        self.document, self.sources, self.registry = sources.document, sources, registry
        self.keys = {key.name: key for key in root.walk()}
        tables = {name: key for name, key in self.keys.items() if key.table}
        self.sections = Sections(sources.document, registry, root, sources.decimal)
        self.exports = Exports(registry, sources)
        self.tables = Tables(registry, tables, sources, self.exports)
        self.bases = dict(self._bases(sources.document.data.get("bases")))
        self.statements = Statements(sources, registry, self.bases)

    def read(self, name: str) -> dict[str | None, Inputs]:
        data = self.document.data
        if (version := self._text(data, "format") or FORMAT).removesuffix(".0") != FORMAT:
            message = (
                f"this version reads format {FORMAT}, not {version[:20]}; upgrade, or correct it"
            )
            raise self.sources.refusal(("format",), message)
        written = self._written(data, (), None)
        ignored = self._texts(data, ("ignore_cases",))
        aside: dict[str, Any] = {"warnings": self.document.warnings, "unread": self.document.unread}
        top = self._over(
            Inputs(self._text(data, "name") or name, **aside), data, (), written, ignored
        )
        inputs: dict[str | None, Inputs] = {None: top}
        for basis, own in self.bases.items():
            path = ("bases", basis)
            changed = self._written(own, path, basis)
            changed.tables = written.tables | changed.tables
            more = [*ignored, *self._texts(own, (*path, "ignore_cases"))]
            inputs[basis] = self._over(replace(top, basis=basis), own, path, changed, more)
        return inputs

    def _written(self, data: Mapping[str, Any], path: Path, basis: str | None) -> Written:
        exported = self.exports.take_keys(data, path, basis)
        written = self.sections.read(data, path, basis)
        written.entries |= exported
        return written

    def _over(
        self, base: Inputs, data: Mapping[str, Any], path: Path, own: Written, ignored: list[str]
    ) -> Inputs:
        """The inputs with what one part of the model says laid over them."""
        entries = {name: list(self._kept(name, old, own)) for name, old in base.entries.items()}
        for name, new in own.entries.items():
            entries.setdefault(name, []).extend(new)
        statements: dict[str, Any] = {
            word: self.statements.read((*path, word), data[word]) for word in FIELDS if word in data
        }
        return replace(
            base,
            codes=(*base.codes, *self._codes(data, (*path, "codes"))),
            entries={name: tuple(values) for name, values in entries.items() if values},
            tables=self.tables.read(own.tables, ignored, base.basis),
            **statements,
        )

    def _kept(self, name: str, entries: Sequence[KeyValue], own: Written) -> Iterator[KeyValue]:
        """A value and keys under it replace each other, as a system's name and its factors do."""
        replaced = {
            entry.label
            for other, written in own.entries.items()
            if other == name.rpartition(".")[0] or other.rpartition(".")[0] == name
            for entry in written
        }
        for entry in entries:
            if not replaced:
                yield entry
            elif None not in replaced:
                labels = [entry.label] if entry.label else self.keys[name].labels
                yield from (replace(entry, label=x) for x in labels if x not in replaced)

    def _bases(self, bases: Any) -> Iterator[tuple[str, Mapping[str, Any]]]:
        if bases is not None and not isinstance(bases, dict):
            self.document.fault(("bases",), "give each basis a name, like designer: {codes: [...]}")
        elif len(bases or ()) > limits.BASES:
            self.document.fault(("bases",), f"there are over {limits.BASES} bases; split the model")
        else:
            for name, own in (bases or {}).items():
                if own is None or isinstance(own, dict):
                    yield name, own or {}
                else:
                    self.document.fault(("bases", name), "a basis holds keys; write {} for none")

    def _codes(self, data: Mapping[str, Any], path: Path) -> Iterator[str | FilePath]:
        texts = self._texts(data, path)
        if len(texts) > limits.CODES:
            raise self.sources.refusal(path, f"over {limits.CODES} codes; list those in force")
        for n, text in enumerate(texts):
            try:
                if text.lower().endswith(".toml"):
                    name = text.replace("\\", "/")
                    self.sources.content(name, (*path, n), limits.DOCUMENT_BYTES)
                    yield self.sources.folder / name
                else:
                    yield self.registry.code_id(text)
            except ValueError as error:
                self.document.fault((*path, n), str(error))
            except InputError as error:
                self.document.faults += error.faults

    def _text(self, data: Mapping[str, Any], word: str) -> str:
        try:
            return "" if data.get(word) is None else read_text(data[word])
        except ValueError as error:
            self.document.fault((word,), str(error))
            return ""

    def _texts(self, data: Mapping[str, Any], path: Path) -> list[str]:
        try:
            return read_texts(data.get(str(path[-1])) or [])
        except ValueError:
            message = (
                f"this is not a list of up to {limits.LIST_ITEMS:,} names; write it like [a, b]"
            )
            self.document.fault(path, message)
            return []
