"""The editions in force for one audit, and what they say together."""

from collections.abc import Callable, Container, Iterable, Sequence
from itertools import filterfalse
from pathlib import Path

from checker.engine.declarations.declaration import DerivedConstant
from checker.engine.rulebook.editions import Constant, Edition, Mapped, amend, overlay
from checker.errors import Fault, InputError, Place

UNAMENDED = "_unamended"
"""Added to a name, for what stood under it before an amendment."""
Finder = Callable[[str | Path], Edition]


def _covers(edition: Edition) -> set[str]:
    return {edition.standard, *edition.replaces}


def _add(active: list[Edition], edition: Edition, find: Finder) -> list[Edition]:
    """An edition replaces those of its standard, and any amendment of what it replaces."""
    if edition.amends and all(e.family != find(edition.amends).family for e in active):
        active = _add(active, find(edition.amends), find)
    for reference in edition.references:
        active = _add(active, find(reference), find)
    kept = [
        e
        for e in active
        if e.standard not in _covers(edition) and edition.standard not in e.replaces
    ]
    families = {e.family for e in (*kept, edition) if e is edition or not e.amends}
    for e in kept:  # An amendment comes after what it amends, which may be another.
        if e.amends and find(e.amends).family in families:
            families.add(e.family)
    return [*(e for e in kept if not e.amends or e.family in families), edition]


class Selection:
    """Where two editions map one provision, the later wins. A user's own layers come last."""

    def __init__(
        self, codes: Iterable[str | Path], find: Finder, derived: Sequence[DerivedConstant]
    ) -> None:
        active: list[Edition] = []
        named = [find(code) for code in codes]
        for edition in named:
            before, active = active, _add(active, edition, find)
            # When one building code replaces another, what the old one brought goes with it.
            ids, kept = {e.id for e in active}, {*edition.references, *(e.id for e in named)}
            orphans = {code for e in before if e.id not in ids for code in e.references} - kept
            active = [e for e in active if e.id not in orphans or not edition.references]
        self.editions: Sequence[Edition] = sorted(active, key=self.is_layer)
        self._settle(derived)
        self.standards = {standard for e in active for standard in _covers(e)}
        referenced = [find(code) for e in active for code in e.references]
        self._referenced = {e.family for e in referenced}
        self._places = {e.standard: place for place, e in enumerate(referenced)}

    def _settle(self, derived: Sequence[DerivedConstant]) -> None:
        self.provisions: dict[str, Mapped] = {}
        self.constants: dict[str, Constant] = {}
        self.amended: set[str] = set()
        self.repeated: set[tuple[str, str]] = set()
        """Each layer's id, with each name under which it says what was in force already."""
        for edition in filterfalse(self.is_layer, self.editions):
            self._lay(edition)
        found = self._derive(derived)
        unamended = self.constants | found
        if layers := list(filter(self.is_layer, self.editions)):
            for edition in layers:
                self._lay(edition)
            found = self._derive(derived)
        self.constants |= found
        self.amended |= {n for n, c in found.items() if c.value != unamended.get(n, c).value}
        self.constants |= {n + UNAMENDED: unamended[n] for n in self.amended if n in unamended}

    @staticmethod
    def is_layer(edition: Edition) -> bool:
        return not edition.builtin and (bool(edition.amends) or edition.standard == edition.id)

    def _lay(self, edition: Edition) -> None:
        for name in edition.dropped:
            self.provisions.pop(name, None)
        self.provisions |= edition.provisions
        for name, entry in edition.changes.items():
            old = self.provisions.get(name)
            if (mapped := amend(edition.id, edition.path, old, entry)) is None:
                message = "has no clause here or in the editions in force; give one"
                raise InputError(Fault(message, Place(str(edition.path)), name))
            self.provisions[name] = mapped
            if mapped == old:
                self.repeated.add((edition.id, name))
        layer = self.is_layer(edition)
        if not layer and not edition.references:
            self.constants |= edition.constants
            return
        for name, constant in edition.constants.items():
            before = self.constants.get(name)
            self.constants[name] = overlay(before, constant)
            if layer and before:
                self.amended.add(name)
                if before.value == self.constants[name].value:
                    self.repeated.add((edition.id, name))

    def _derive(self, derived: Sequence[DerivedConstant]) -> dict[str, Constant]:
        """Each is credited to the last layer that it rests on, or else to its first source."""
        found, layers = {}, {e.id: e for e in self.editions if self.is_layer(e)}
        for each in derived:
            given = [self.constants.get(name) for name in (each.name, *each.sources)]
            if codes := [c.code for c in given if c]:
                code = next((id_ for id_ in reversed(layers) if id_ in codes), codes[0])
                try:
                    found[each.name] = Constant(each.find(*(c and c.value for c in given)), code)
                except (TypeError, ValueError, LookupError, AttributeError) as error:
                    own = [e for e in self.editions if not e.builtin] or self.editions
                    said = f"check the form of {', '.join([each.name, *each.sources])}"
                    message = str(error) if isinstance(error, ValueError) else said
                    raise InputError(Fault(message, Place(str(own[-1].path)))) from None
        return found

    @property
    def ids(self) -> tuple[str, ...]:
        """A building code first, then the standards, then the user's layers."""
        last = len(self._places)
        order = sorted(
            self.editions,
            key=lambda e: (self.is_layer(e), not e.references, self._places.get(e.standard, last)),
        )
        return tuple(e.id for e in order)

    def listed(self, cited: Container[str]) -> tuple[str, ...]:
        """The ids, less those that a building code brought for a material that was not used."""
        brought = (e for e in self.editions if e.listed_if_cited and e.family in self._referenced)
        idle = {e.id for e in brought if e.id not in cited}
        return tuple(code for code in self.ids if code not in idle)

    def of_standard(self, standard: str) -> Edition | None:
        return next((e for e in reversed(self.editions) if standard in _covers(e)), None)

    def map_owner(self, key: str) -> Edition | None:
        """The edition whose map an input is read from."""
        return next((e for e in reversed(self.editions) if key in e.maps), None)

    def via(self, name: str, code: str) -> str:
        """The section of the building code that leads to a referenced standard's provision."""
        if any(e.id == code and e.family in self._referenced for e in self.editions):
            for edition in reversed(self.editions):
                if keys := [key for key in edition.via if name.startswith(key)]:
                    return f"{edition.id} {edition.via[max(keys, key=len)]}"
        return ""
