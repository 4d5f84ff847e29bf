"""Everything that the loaded plugins declare, by name."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

from checker.engine.declarations.caveats import Caveat
from checker.engine.declarations.declaration import (
    Catalogue,
    ClauseSource,
    Declaration,
    DerivedConstant,
)
from checker.engine.declarations.inputs import FixedAxis, Input, InputTable
from checker.engine.declarations.provisions import Provision, Topic
from checker.engine.formula.citations import Citation, Evidence
from checker.engine.rulebook.edition_files import parts_of, read_file
from checker.engine.rulebook.editions import Edition, EditionFile, load_edition
from checker.engine.rulebook.later_names import LaterNames, kind_of
from checker.engine.rulebook.plugins import Owned, Plugin, Plugins, released
from checker.engine.rulebook.selection import Selection
from checker.errors import Fault, InputError, Place, suggest

D = TypeVar("D", bound=Declaration)


@cache
def _spelling(text: str) -> str:
    """`ASCE/SEI 7-05` and `asce7-05`, or `2006 IBC` and `ibc-2006`, spell the same."""
    plain = re.sub(r"[\W_]|sei|ansi", "", text.casefold())
    return re.sub(r"^(\d{4})([a-z]+)$", r"\2\1", plain)


def _place(item: Declaration) -> int:
    """Release 1 fixed the order of its rows, so that a provision may move to another file."""
    return released().get((kind_of(item), item.name), len(released()))


def _with_caveats(found: Sequence[Owned]) -> Iterator[Owned]:
    """Each check with its caveats. Those of its own plugin come first."""
    caveats: dict[str, list[tuple[Caveat, str]]] = {}
    checks = [x for x, _ in found if isinstance(x, Provision) and x.role == "check"]
    for item, plugin in found:
        if not isinstance(item, Caveat):
            continue
        for rule in item.rules:
            variants = [check.variant for check in checks if check.name == rule]
            if not variants or item.variant not in (None, *variants):
                lacking = f"variant '{item.variant}' of" if variants else "rule"
                near = (
                    (item.variant or "", variants) if variants else (rule, [c.name for c in checks])
                )
                text = f"there is no {lacking} '{rule}'; {suggest(*near)}"
                raise InputError(f"plugin {plugin}: {item.name}: {text}")
            caveats.setdefault(rule, []).append((item, plugin))
    for item, plugin in found:
        if isinstance(item, Provision) and item.role == "check" and item.name in caveats:
            own = [(c, by) for c, by in caveats[item.name] if c.variant in (None, item.variant)]
            ours = [c for c, by in own if by == plugin]
            theirs = [replace(c, plugin=by) for c, by in own if c not in ours]
            item = replace(item, caveats=(*ours, *theirs))
        yield item, plugin


class Registry:
    def __init__(self, plugins: Plugins) -> None:
        self.builtin, self.files = plugins.builtin, plugins.files
        self.plugins, self._ask = tuple(plugins.modules), plugins.declarations
        self._owners: dict[int, tuple[Declaration, str]] = {}
        self._taken: dict[tuple[type, str, str], str] = {}
        self._kinds: dict[tuple[object, ...], list[Any]] = {}
        self._selections: dict[tuple[str | Path, ...], Selection] = {}
        self._editions: dict[Path, Edition | None] = {}
        found = self._ask("checker_declarations")
        ours = sorted((x for x in found if x[1] in self.builtin), key=lambda x: _place(x[0]))
        theirs = [
            (replace(item, plugin=by) if isinstance(item, Provision) else item, by)
            for item, by in found
            if by not in self.builtin
        ]
        self.added = bool(theirs)
        self.later = LaterNames([item for item, _ in ours], theirs)
        self._add(_with_caveats([*self._beside_plugins(ours), *theirs]))
        self.inputs = self._named(Input)
        self.doubting = [name for name, declared in self.inputs.items() if declared.doubts]
        self.dividing = {name: x.per for name, x in self.inputs.items() if x.divides and x.per}
        self.tables = self._named(InputTable)
        self.axes = self._named(FixedAxis)
        self.topics = self._named(Topic)
        self.catalogues = self._named(Catalogue)
        self.sources = self._named(ClauseSource)
        self.edition_files = self._named(EditionFile)
        self.provisions: dict[str, dict[str, Provision]] = {}
        self.derived: dict[str, Provision] = {}
        for p in self.of(Provision):
            if p.role == "rows":
                self.derived[p.name.partition(".")[2]] = p
            elif p.role not in ("validation", "plausibility"):
                self.provisions.setdefault(p.name, {})[p.variant] = p
        self.requirements = [p for p in self.of(Provision) if p.role == "requirement"]
        self.sections = {name.rpartition(".")[0] for name in self.inputs} - {""}
        self.table_of_axis = {table.axis: table for table in self.tables.values()}

    def of(self, kind: type[D], **asked: str) -> list[D]:
        """`asked` are the arguments of the kind's own hook."""
        if (key := (kind, *asked.values())) not in self._kinds:
            if kind.hook:
                self._add(self._beside_plugins(self._ask(kind.hook, **asked)))
            self._kinds[key] = [x for x, _ in self._owners.values() if isinstance(x, kind)]
        return self._kinds[key]

    def _beside_plugins(self, found: Iterable[Owned]) -> Iterator[Owned]:
        moving = self.builtin if self.later.claims else ()
        return ((self.later.renamed(x) if by in moving else x, by) for x, by in found)

    def _named(self, kind: type[D]) -> dict[str, D]:
        return {item.name: item for item in self.of(kind)}

    def owner(self, item: Declaration) -> str:
        return self._owners[id(item)][1]

    def authors(self, provision: Provision) -> list[str]:
        """The plugins, built-in ones aside, that wrote a provision or one of its caveats."""
        every = dict.fromkeys([self.owner(provision), *(c.plugin for c in provision.caveats)])
        return [plugin for plugin in every if plugin and plugin not in self.builtin]

    def rank(self, name: str) -> tuple[int, str]:
        """Topics go by their declared place, and provisions within one as they were declared."""
        head = name.partition(".")[0]
        return (self.topics.get(head) or Topic).place, head

    def evidence(self, cited: Citation) -> Evidence:
        """How far a clause can be trusted. A source that no plugin declares is second-hand."""
        source = self.sources.get(cited.confirmed)
        if source and cited.code in source.text_of:
            return "text"
        return "second_hand" if cited.confirmed else "recalled"

    def _add(self, found: Iterable[tuple[Declaration, str]]) -> None:
        for item, plugin in (x for x in found if id(x[0]) not in self._owners):
            self._owners[id(item)] = item, plugin
            if isinstance(item, Caveat) or kind_of(item) in ("validation", "plausibility"):
                continue
            if (key := (type(item), item.name, getattr(item, "variant", ""))) in self._taken:
                raise InputError(
                    f"plugin {plugin}: '{item.name}' is already declared by plugin "
                    f"{self._taken[key]}; rename it, or declare another formula as a variant"
                )
            self._taken[key] = plugin

    def code_id(self, text: str) -> str:
        for code in self.edition_files:
            if _spelling(code) == _spelling(text):
                return code
        raise ValueError(f"unknown code '{text}'; {suggest(text, self.edition_files)}")

    def edition(self, code: str | Path) -> Edition:
        """An edition by its id, or by the path of its file."""
        if isinstance(code, Path) or code.casefold().endswith(".toml"):
            path, name, builtin = Path(code), Path(code).stem, False
        else:
            try:
                file = self.edition_files[self.code_id(code)]
            except ValueError as error:
                raise InputError(str(error)) from None
            path, name, builtin = file.path, file.name, self.owner(file) in self.builtin
        if path not in self._editions:
            self._editions[path] = None
            try:
                read = self.later.edition(read_file(path)) if builtin else read_file(path)
                self._editions[path] = load_edition(
                    name, path, read, builtin, partial(self._near, path)
                )
            finally:
                if self._editions[path] is None:
                    del self._editions[path]
        if (edition := self._editions[path]) is None:
            raise InputError(Fault("extends or amends itself; name another", Place(str(path))))
        return edition

    def _near(self, path: Path, code: str) -> Edition:
        try:
            return self.edition(path.parent / code if code.endswith(".toml") else code)
        except InputError as error:
            faults = (f if f.place else Fault(f.message, Place(str(path))) for f in error.faults)
            raise InputError(*faults) from None

    def select(self, codes: Iterable[str | Path]) -> Selection:
        if (key := tuple(codes)) not in self._selections:
            self._selections[key] = Selection(key, self.edition, self.of(DerivedConstant))
        return self._selections[key]

    def known_editions(self) -> list[Edition]:
        """Those that plugins ship, and the user's files that have been read."""
        for code in self.edition_files:
            self.edition(code)
        return list(filter(None, self._editions.values()))

    def edition_paths(self) -> list[Path]:
        """The edition files that have been read, with their parts."""
        return [part for path in self._editions for part in parts_of(path)]

    def forget_user_editions(self) -> None:
        """A user's files may have changed since they were last read."""
        self._editions = {p: e for p, e in self._editions.items() if e and e.builtin}
        self._selections = {}


@cache
def _default() -> Registry:
    return Registry(Plugins(()))


def load_registry(plugins: Sequence[Plugin] = ()) -> Registry:
    """The installed plugins, and those given as files or modules."""
    registry = Registry(Plugins(plugins)) if plugins else _default()
    registry.forget_user_editions()
    return registry
