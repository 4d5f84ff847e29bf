"""A built-in name that is newer than release 1 gives way to a plugin that has the same.

The built-in declaration takes a suffix, and the built-in rules and editions follow it there.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from checker.engine.declarations.caveats import Caveat
from checker.engine.declarations.declaration import Catalogue, Declaration, DerivedConstant, Remedy
from checker.engine.declarations.inputs import FixedAxis, Input, InputTable
from checker.engine.declarations.provisions import Provision
from checker.engine.rulebook.edition_files import File
from checker.engine.rulebook.editions import EditionFile
from checker.engine.rulebook.plugins import Owned, released

SUFFIX = "_builtin"
_VALUES = (Provision, Input, InputTable, FixedAxis, Catalogue, DerivedConstant)
"""These share the names that an argument or a model's key can have. Each other kind has its own."""


def kind_of(item: Declaration) -> str:
    """Its heading in the list of release 1."""
    if isinstance(item, Provision):
        return item.role if item.role in ("validation", "plausibility") else "provision"
    return "input" if isinstance(item, Input) else "other"


def _names(item: Declaration) -> Iterator[tuple[str, str]]:
    """The names that a declaration takes, each with its kind."""
    if isinstance(item, Provision) and item.variant:
        yield "variant", f"{item.name}:{item.variant}"
    elif not isinstance(item, Caveat) and kind_of(item) not in ("validation", "plausibility"):
        yield kind_of(item), item.name
    if isinstance(item, InputTable):
        yield "other", item.axis
    if isinstance(item, Provision) and item.role == "rows":
        yield "other", item.name.partition(".")[2]


class LaterNames:
    def __init__(self, ours: Sequence[Declaration], theirs: Sequence[Owned]) -> None:
        self._released = {name for _, name in released()}
        self.claims = {(self._space(x), name): by for x, by in theirs for _, name in _names(x)}
        self.taken: dict[str, str] = {}
        """Each name that a built-in declaration gave up, and the plugin that has it."""
        self.moved: dict[str, str] = {}
        """The new name of each value, key and axis that moved."""
        self.names = (
            {n for x in ours for kind, n in _names(x) if (kind, n) not in released()}
            if theirs
            else set()
        )
        # A plugin that judges the rows of a later table was written for it, and adds columns to it.
        judged = {axis for x, _ in theirs if isinstance(x, Provision) for axis in x.per or ()}
        keys = {
            x.name
            for x in ours
            if isinstance(x, Input) or (isinstance(x, InputTable) and x.axis not in judged)
        }
        for item, plugin in theirs:
            if isinstance(item, Input) and (section := item.name.rpartition(".")[0]) in keys:
                self.claims.setdefault((None, section), plugin)
        for item in ours if theirs else ():
            self._give_way(item)

    @staticmethod
    def _space(item: Declaration) -> type | None:
        return None if isinstance(item, _VALUES) else type(item)

    def _give_way(self, item: Declaration) -> None:
        for kind, name in _names(item) if isinstance(item, _VALUES) else ():
            head, dot, tail = name.partition(".")
            if kind == "input" and head not in self._released and (None, head) in self.claims:
                self.moved[name] = head + SUFFIX + dot + tail
                name = head
            elif (kind, name) in released() or (None, name) not in self.claims:
                continue
            self.taken[name], self.moved[name] = self.claims[None, name], name + SUFFIX
            self.moved[f"rebased.{name}"] = f"rebased.{name}{SUFFIX}"
            for column in getattr(item, "columns", ()) if kind == "other" else ():
                self.moved[f"{name}.{column}"] = f"{name}{SUFFIX}.{column}"

    def of(self, kind: type, name: str) -> str:
        """The name of a built-in topic, edition, reader, report or remedy."""
        gives_way = (kind, name) in self.claims and ("other", name) not in released()
        return name + SUFFIX if gives_way else name

    def is_released(self, name: str) -> bool:
        return name in self._released

    def _constant(self, name: str) -> str:
        claimed = (None, name) in self.claims and name not in self._released
        return self.moved.get(name, name + SUFFIX if claimed else name)

    def candidates(self, name: str) -> list[str]:
        """What a name means to a built-in rule, in order."""
        gone = name in self.moved and name not in self._released
        return [self.moved[name]] if gone else list(dict.fromkeys([self._constant(name), name]))

    def renamed(self, item: Any) -> Any:
        """A built-in declaration, as it must be beside the plugins."""
        if (
            not isinstance(item, (*_VALUES, Caveat))
            and (new := self.of(type(item), item.name)) != item.name
        ):
            self.taken[item.name] = self.claims[type(item), item.name]
            item = replace(item, name=new)
        changes = self._changes(item) if self.moved else {}
        return (
            replace(item, **changes)
            if any(getattr(item, k) != v for k, v in changes.items())
            else item
        )

    def _changes(self, item: Any) -> dict[str, Any]:
        def new(name: Any) -> Any:
            return self.moved.get(name, name)

        def column(name: Any) -> Any:
            return name and new(f"{item.name}.{name}").partition(".")[2]

        match item:
            case Provision():
                name = new(item.name) if ("provision", item.name) not in released() else item.name
                if item.role == "rows":
                    name = f"{item.topic}.{new(item.name.partition('.')[2])}"
                variant = new(f"{item.name}:{item.variant}").partition(":")[2]
                per = item.per and tuple(map(new, item.per))
                return {
                    "name": name,
                    "variant": variant,
                    "per": per,
                    "judges": new(item.judges),
                    "tested": new(item.tested),
                    "rules": tuple(map(new, item.rules)),
                    "moved": self.moved,
                }
            case Input() if ("input", item.name) not in released():
                aliases = () if item.name in self.moved else item.aliases
                return {
                    "name": new(item.name),
                    "refers": new(item.refers),
                    "per": new(item.per),
                    "aliases": aliases,
                }
            case InputTable():
                return {
                    "name": new(item.name),
                    "axis": new(item.axis),
                    "unique": tuple(map(column, item.unique)),
                }
            case Caveat():
                return {"rules": tuple(map(new, item.rules))}
            case Remedy():
                return {"column": new(item.column)}
        return (
            {"name": new(item.name)}
            if isinstance(item, FixedAxis | Catalogue | DerivedConstant)
            else {}
        )

    def edition(self, file: File) -> File:
        """A built-in edition's file, with the names that moved."""
        if not self.claims:
            return file
        provisions, code = {}, partial(self.of, EditionFile)
        for name, entry in file.provisions.items():
            variant = self.moved.get(f"{name}:{entry.variant}", "").partition(":")[2]
            key = name if ("provision", name) in released() else self.moved.get(name, name)
            provisions[key] = entry._replace(variant=variant) if variant else entry

        def renamed(entries: Mapping[str, Any]) -> dict[str, Any]:
            return {self._constant(name): x for name, x in entries.items()}

        return file._replace(
            provisions=provisions,
            drop=tuple(map(self._constant, file.drop)),
            references=tuple(map(code, file.references)),
            extends=code(file.extends),
            amends=code(file.amends),
            constants=renamed(file.constants),
            tables=renamed(file.tables),
            maps=renamed(file.maps),
        )

    def warnings(self) -> Iterator[str]:
        for name, plugin in self.taken.items():
            yield (
                f"plugin {plugin}: {name} is now a built-in name too. The plugin's own is used, and"
                f" the built-in one is {name}{SUFFIX}; rename the plugin's to end this warning"
            )
