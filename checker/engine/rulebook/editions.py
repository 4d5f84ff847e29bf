"""Editions: which formula applies, with which constants, under which clause."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from checker.engine.declarations.declaration import Declaration
from checker.engine.formula.citations import Citation
from checker.engine.rulebook.edition_files import File, HazardMap, ProvisionEntry, parts_of
from checker.errors import Fault, InputError, Place


@dataclass(frozen=True)
class EditionFile(Declaration):
    """An edition that a plugin ships. Its id is the file's name."""

    name: str
    path: Path


def editions_in(folder: Path) -> list[EditionFile]:
    return [EditionFile(path.stem, path) for path in sorted(folder.glob("*.toml"))]


class Mapped(NamedTuple):
    """A provision as an edition has it."""

    variant: str
    citation: Citation
    branches: Mapping[str, Citation] = {}
    note: str = ""
    not_checked: str = ""
    replaced: "Mapped | None" = None
    """The formula that was in force before this variant or these bounds."""
    bounds: tuple[ProvisionEntry, Path] | None = None

    def after(self, old: "Mapped") -> "Mapped":
        """The same, knowing which formula it replaced."""
        return self._replace(replaced=old.replaced if self.variant == old.variant else old)


class Constant(NamedTuple):
    """A constant as typed, or a table."""

    value: Any
    code: str
    confirmed: str = ""


@dataclass(frozen=True)
class Edition:
    id: str
    path: Path
    title: str
    standard: str
    family: str
    """Its id without any supplement."""
    year: int
    builtin: bool
    references: tuple[str, ...]
    replaces: tuple[str, ...]
    via: Mapping[str, str]
    maps: Mapping[str, HazardMap]
    provisions: Mapping[str, Mapped]
    constants: Mapping[str, Constant]
    listed_if_cited: bool = False
    dropped: frozenset[str] = frozenset()
    """What it does not have, although an edition that it references may."""
    stated: frozenset[str] = frozenset()
    """The constants and tables that its own file gives."""
    variants: frozenset[tuple[str, str | None]] = frozenset()
    """The variant that its file, or one that it builds on, chooses for each provision."""
    unclaused: Mapping[str, Mapped] = field(default_factory=dict)
    """What a user's edition would inherit, if it gave a clause."""
    amends: str = ""
    changes: Mapping[str, ProvisionEntry] = field(default_factory=dict)
    """A user's amendment is laid over whatever is in force, so it keeps only its changes."""
    files: tuple[Path, ...] = ()
    """A user's file, its parts, and the user's files that it builds on."""


def amend(code: str, path: Path, old: Mapped | None, entry: ProvisionEntry) -> Mapped | None:
    """An entry laid over a mapping. None if that leaves it without a clause.

    Bounds stay outermost, so that a later change of formula does not lift them.
    """
    if entry.bounds:
        own = Citation(code, entry.clause, entry.confirmed, entry.authority)
        formula = entry.variant is not None or entry.branches or entry.not_checked
        plain = entry._replace(at_least=None, at_most=None, note="")
        inner = amend(code, path, old, plain) if formula else old
        bounded = Mapped("", own, {"bound": own}, entry.note, "", inner, (entry, path))
        return bounded if entry.clause else None
    if old and old.bounds:
        return old._replace(replaced=amend(code, path, old.replaced, entry))
    if entry.clause:
        citation = Citation(code, entry.clause, entry.confirmed, entry.authority)
    elif old is None:
        return None
    else:
        citation = old.citation._replace(authority=entry.authority or old.citation.authority)
    branches = {
        name: Citation(code, b.clause, entry.confirmed if b.confirmed is None else b.confirmed)
        for name, b in entry.branches.items()
    }
    if old is None:
        return Mapped(entry.variant or "", citation, branches, entry.note, entry.not_checked)
    kept = dict.fromkeys(old.branches, citation) if entry.clause else old.branches
    variant = old.variant if entry.variant is None else entry.variant
    note = entry.note or ("" if entry.clause else old.note)  # A note speaks of its own clause.
    return Mapped(variant, citation, {**kept, **branches}, note, entry.not_checked).after(old)


def overlay(old: Constant | None, new: Constant) -> Constant:
    """A table's rows replace those of the same name, and a row set to false is removed."""
    if not isinstance(new.value, dict):
        return new
    rows = (old.value if old and isinstance(old.value, dict) else {}) | new.value
    return new._replace(value={key: row for key, row in rows.items() if row is not False})


def _recoded(mapped: Mapped, code: str) -> Mapped:
    branches = {name: c._replace(code=code) for name, c in mapped.branches.items()}
    return mapped._replace(citation=mapped.citation._replace(code=code), branches=branches)


def _without_clauses(mapped: Mapped, code: str) -> Mapped:
    blank = Citation(code, "")
    return Mapped(mapped.variant, blank, dict.fromkeys(mapped.branches, blank))


def _address(edition: Edition) -> str:
    """What finds it again: a user's file has no id that the registry knows."""
    return edition.id if edition.builtin else str(edition.path)


def load_edition(
    code: str, path: Path, file: File, builtin: bool, find: Callable[[str], Edition]
) -> Edition:
    place = Place(str(path))
    if file.extends and file.amends:
        raise InputError(Fault("give either extends or amends, not both", place))
    parent = find(file.extends or file.amends) if file.extends or file.amends else None
    layer = not builtin and not file.extends and (bool(file.amends) or not file.standard)
    base = None if layer else parent

    constants = dict(base.constants) if base else {}
    if file.extends:
        constants = {name: Constant(c.value, code) for name, c in constants.items()}
    for name, value in {**file.constants, **file.tables}.items():
        confirmed = value.pop("confirmed", "") if isinstance(value, dict) else ""
        own = Constant(value, code, confirmed)
        constants[name] = own if layer else overlay(constants.get(name), own)

    inherited = {n: m for n, m in (base.provisions if base else {}).items() if n not in file.drop}
    provisions = {n: _recoded(m, code) for n, m in inherited.items()} if file.amends else {}
    unclaused = [n for n in inherited if builtin and file.extends and n not in file.provisions]
    for name, entry in {} if layer else file.provisions.items():
        earlier = inherited.get(name) if file.extends and entry.variant is None else None
        if earlier and (earlier.variant or entry.bounds):
            entry = entry._replace(variant=earlier.variant)
        if (mapped := amend(code, path, provisions.get(name), entry)) is None:
            unclaused.append(name)
        elif file.extends and name in inherited and not mapped.bounds:
            provisions[name] = mapped.after(inherited[name])
        else:
            provisions[name] = mapped
    if unclaused:
        message = "has no clause; give one, since an edition never inherits clause numbers"
        raise InputError(*(Fault(message, place, name) for name in unclaused))

    amended = base if file.amends else None
    return Edition(
        id=code,
        path=path,
        title=file.title or code,
        standard=file.standard or (base.standard if base else code),
        family=amended.family if amended else code,
        year=file.year or (parent.year if parent else 0),
        builtin=builtin,
        references=file.references or (base.references if base else ()),
        replaces=file.replaces or (base.replaces if base else ()),
        via={**(amended.via if amended else {}), **file.via},
        maps={**(base.maps if base else {}), **file.maps},
        provisions=provisions,
        listed_if_cited=file.listed_if_cited or bool(base and base.listed_if_cited),
        constants={name: c for name, c in constants.items() if name not in file.drop},
        dropped=frozenset(file.drop if layer or file.references else ()),
        stated=frozenset({*file.constants, *file.tables}),
        variants=frozenset((name, entry.variant) for name, entry in file.provisions.items())
        | (parent.variants if parent else frozenset()),
        unclaused={
            name: _without_clauses(mapped, code)
            for name, mapped in (
                {**base.unclaused, **inherited} if base and not builtin else {}
            ).items()
            if name not in provisions and name not in file.drop
        },
        amends=_address(parent) if parent and layer else "",
        changes=file.provisions if layer else {},
        files=() if builtin else (*parts_of(path), *(parent.files if parent else ())),
    )
