"""What rides along with each element of a value: its gaps, notes, assumptions and clause."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np

from checker.engine.arrays import Array, every, some
from checker.engine.formula.citations import Citation
from checker.terminal.text import listing, sentence

T = TypeVar("T", bound=Hashable)
U = TypeVar("U", bound=Hashable)


class Mark(NamedTuple):
    kind: str
    text: str


MarkSet = frozenset[Mark]

# Where several gaps meet, the gravest decides. Those from SKIPPED up drop out of sums.
KNOWN, NOT_CHECKED, ERROR, NOT_AUDITED, SKIPPED, ABSENT = range(6)
_SEVERITY = {
    "missing": NOT_CHECKED,
    "not_checked": NOT_CHECKED,
    "impossible": NOT_CHECKED,
    "error": ERROR,
    "not_audited": NOT_AUDITED,
    "not_applicable": SKIPPED,
    "absent": ABSENT,
}


@lru_cache(maxsize=4096)
def severity(marks: MarkSet) -> int:
    return max((_SEVERITY.get(m.kind, KNOWN) for m in marks), default=KNOWN)


@lru_cache(maxsize=4096)
def _level(marks: MarkSet) -> np.int8:
    return np.int8(severity(marks))


def reasons(marks: MarkSet) -> tuple[str, ...]:
    """What a row says: why it has a gap, or else its notes."""
    level = severity(marks)
    if level == KNOWN:
        said = (sorted(m.text for m in marks if m.kind == kind) for kind in ("reason", "note"))
        return tuple(text for texts in said for text in texts)
    gaps = sorted(m for m in marks if _SEVERITY.get(m.kind) == level)
    lacking = [m.text for m in gaps if m.kind == "missing"]
    others = [m.text for m in gaps if m.kind != "missing"]
    return (*_needs(lacking), *others)


def _needs(lacking: Sequence[str]) -> Iterator[str]:
    """The model's keys share one sentence, and each longer need has its own."""
    if keys := [text for text in lacking if " " not in text]:
        yield f"This needs {listing(keys)}: add {'them' if keys[1:] else 'it'} to the model."
    yield from (sentence(f"this needs {text}") for text in lacking if " " in text)


def _narrow(codes: Array | int, count: int) -> Array:
    """Positions among so many entries, in the smallest type that holds them."""
    return np.asarray(codes).astype(np.min_scalar_type(-count - 1), copy=False)


def _present(codes: Array, count: int) -> list[int]:
    """The positions that occur, in order."""
    if codes.itemsize == 1:
        data = codes.tobytes()
        return [i for i in range(min(count, 256)) if i in data]
    return list(map(int, np.flatnonzero(np.bincount(codes.ravel()))))


def _renumbered(codes: Array, new: Sequence[int] | Array, count: int) -> Array:
    """`new[codes]`, as positions among so many entries."""
    table = _narrow(np.asarray(new), count)
    if codes.itemsize == table.itemsize == 1:  # numpy would first widen each byte to eight.
        data = codes.tobytes().translate(table.tobytes().ljust(256)[:256])
        return np.frombuffer(data, table.dtype).reshape(codes.shape)
    return np.asarray(table.take(codes))


class Palette(Generic[T]):
    """An array of objects, held as the distinct ones and an array of positions among them.

    Most values have one entry and no array, and then cost nothing however many elements they have.
    """

    __slots__ = ("_gapless", "_severity", "codes", "entries")

    def __init__(self, entries: Sequence[T], codes: Array | None = None) -> None:
        if len(entries) == 1:
            codes = None
        elif codes is not None and codes.size:
            first = codes.item(0)
            if first == codes.item(-1) and every(codes == first):
                entries, codes = (entries[first],), None
        self.entries, self.codes = entries, codes if entries else None
        self._severity: Array | None = None
        self._gapless: bool | None = None

    @property
    def severity(self: Marks) -> Array:
        if self._severity is None:
            self._severity = self.test(_level)
        return self._severity

    @property
    def gapless(self: Marks) -> bool:
        """Whether every element is known."""
        if self._gapless is None:
            self._gapless = not some(self.severity)
        return self._gapless

    @staticmethod
    def of(items: Iterable[U], codes: Array) -> Palette[U]:
        """`codes` are positions among `items`, which may repeat."""
        seen: dict[U, int] = {}
        renumber = [seen.setdefault(item, len(seen)) for item in items]
        if 1 < len(seen) < len(renumber):
            codes = _renumbered(np.asarray(codes), renumber, len(seen))
        return Palette(tuple(seen), codes)

    def test(self, function: Callable[[T], Any]) -> Array:
        """A function of each element, as an array that broadcasts."""
        if self.codes is None:
            return np.asarray(function(self.entries[0]))
        results = np.array(found := [function(entry) for entry in self.entries])
        if len(set(found)) == 1:
            return np.asarray(found[0])
        if results.itemsize == 1 and self.codes.size > 5000:
            return _renumbered(self.codes, results.view(np.int8), 127).view(results.dtype)
        return np.asarray(results.take(self.codes))

    def map(self, function: Callable[[T], U]) -> Palette[U]:
        if self.codes is None:
            return Palette((function(self.entries[0]),))
        return Palette.of(map(function, self.entries), self.codes)

    def moved(self, move: Callable[[Array], Array]) -> Palette[T]:
        return self if self.codes is None else Palette(self.entries, move(self.codes))

    def used(self) -> list[T]:
        if self.codes is None:
            return [self.entries[0]]
        return [self.entries[i] for i in _present(self.codes, len(self.entries))]

    def combine(self, other: Palette[U], function: Callable[[T, U], T]) -> Palette[T]:
        if other.codes is None:
            return self.map(lambda mine: function(mine, other.entries[0]))
        if self.codes is None:
            return other.map(lambda theirs: function(self.entries[0], theirs))
        width = len(other.entries)
        count = len(self.entries) * width
        codes = np.asarray(_narrow(self.codes, count) * width + _narrow(other.codes, count))
        pairs: Iterable[int] = range(count)
        if 16 < count <= codes.size:
            pairs = present = _present(codes, count)
            codes = _renumbered(codes, np.searchsorted(present, np.arange(count)), count)
        elif count > 16 and codes.size:
            distinct, inverse = np.unique(codes, return_inverse=True)
            pairs, codes = distinct.tolist(), inverse.reshape(codes.shape)
        return Palette.of(
            (function(self.entries[p // width], other.entries[p % width]) for p in pairs), codes
        )

    def where(self, mask: Array, other: Palette[T]) -> Palette[T]:
        """This where the mask holds, and the other elsewhere."""
        if mask.size == 1:
            return self if mask else other
        if self.codes is None and other.codes is None:
            if self.entries[0] == other.entries[0]:
                return self
            return Palette((other.entries[0], self.entries[0]), mask.view(np.int8))
        if self is other or every(mask):
            return self
        if not some(mask):
            return other
        entries = tuple(dict.fromkeys((*self.entries, *other.entries)))
        mine, theirs = (side.positions_in(entries) for side in (self, other))
        change = mine - theirs
        return Palette(entries, theirs + mask * change if some(change) else theirs)

    def positions_in(self, entries: Sequence[T]) -> Array:
        """Each element's position in a longer list of entries."""
        position = {entry: i for i, entry in enumerate(entries)}
        places = [position[entry] for entry in self.entries]
        if self.codes is None:
            return _narrow(places[0], len(entries))
        if places == list(range(places[0], places[0] + len(places))):
            return np.asarray(_narrow(self.codes, len(entries)) + places[0])
        return _renumbered(self.codes, places, len(entries))


Marks = Palette[MarkSet]
Citations = Palette[Citation | None]
NO_MARKS: Marks = Palette((frozenset(),))
NO_CITATION: Citations = Palette((None,))


@lru_cache(maxsize=4096)
def marked(kind: str, text: str) -> Marks:
    return Palette((frozenset({Mark(kind, text)}),))


def union(a: Marks, b: Marks) -> Marks:
    if a is b or b is NO_MARKS:
        return a
    if a is NO_MARKS:
        return b
    if a.codes is None and b.codes is None:
        mine, theirs = a.entries[0], b.entries[0]
        return a if theirs <= mine else b if mine <= theirs else Palette((mine | theirs,))
    return a.combine(b, frozenset.union)


def add_where(marks: Marks, mask: Array, extra: Marks) -> Marks:
    return union(marks, extra.where(mask, NO_MARKS)) if some(mask) else marks


def first_cited(a: Citations, b: Citations) -> Citations:
    if b is NO_CITATION:
        return a
    return b if a is NO_CITATION else a.combine(b, lambda x, y: x or y)


UNDEFINED = marked("not_checked", "The formula has no value for these inputs; check them.")
