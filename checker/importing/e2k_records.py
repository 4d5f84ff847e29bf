"""The records of an ETABS text model: a keyword, some names, then keys and values."""

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from checker import limits
from checker.errors import InputError
from checker.importing.records import number
from checker.readers.files import refusal

_TOKEN = re.compile(r'"(?:[^"]|"")*"|[^\s"]+')
_KEYWORDS = {
    *("PROGRAM", "UNITS", "STORY", "MATERIAL", "FRAMESECTION", "POINT", "LINE", "LINEASSIGN"),
    *("LOADPATTERN", "LOADCASE", "RSCASE", "COMBO", "SEISMIC", "WIND", "PDELTA"),
    *("STEELPREFERENCE", "STEELDATA", "COMPOSITEDATA", "WALLPREFERENCE"),
    *("SHELLPROP", "AREA", "AREAASSIGN", "POINTASSIGN"),
}


@dataclass(frozen=True)
class Line:
    """A record without its keyword: some names, then keys and values."""

    file: str
    number: int
    tokens: list[str]

    def refusal(self, message: str) -> InputError:
        return refusal(self.file, f"{message}; export the file again", self.number)

    def word(self, n: int) -> str:
        if n >= len(self.tokens):
            raise self.refusal("the record stops short")
        return _unquoted(self.tokens[n])

    def value(self, text: str) -> float:
        if (value := number(text)) is None or abs(value) > limits.MAGNITUDE:
            raise self.refusal(f"'{text[:40]}' is not a number")
        return value

    @cached_property
    def keys(self) -> dict[str, str]:
        pairs = reversed(list(pairwise(self.tokens)))
        return {key.upper(): _unquoted(value) for key, value in pairs if key[0].isalpha()}

    def under(self, headings: dict[str, str]) -> dict[str, str]:
        return {heading: self.keys[key] for key, heading in headings.items() if key in self.keys}

    def every(self, names: int, headings: Mapping[str, str]) -> dict[str, str]:
        """Each key after so many names, under its heading if it has one."""
        pairs = zip(self.tokens[names::2], self.tokens[names + 1 :: 2], strict=False)
        return {headings.get(key.upper(), key[:60]): _unquoted(value) for key, value in pairs}


def _unquoted(token: str) -> str:
    return (token[1:-1].replace('""', '"') if token.startswith('"') else token).strip()


Lines = dict[str, list[Line]]


def lines_in(text: str, name: str) -> Lines:
    lines: Lines = defaultdict(list)
    in_log = False
    for count, line in enumerate(text.split("\n"), 1):
        keyword = next(iter(line.split(maxsplit=1)), "").upper()
        if keyword == "END" and not in_log:
            return lines
        if keyword in ("STARTCOMMENTS", "ENDCOMMENTS"):
            in_log = keyword == "STARTCOMMENTS"
        elif keyword in _KEYWORDS and not in_log:
            lines[keyword].append(Line(name, count, _TOKEN.findall(line)[1:]))
            if line.count('"') % 2:
                raise lines[keyword][-1].refusal("a quote is not closed")
    raise refusal(name, "the file stops short of its END record; export it again")


def merged(lines: list[Line], names: int = 1) -> dict[tuple[str, ...], Line]:
    """A long record repeats its keyword and names on further lines."""
    found: dict[tuple[str, ...], Line] = {}
    for line in lines:
        key = tuple(map(line.word, range(names)))
        found.setdefault(key, Line(line.file, line.number, [])).tokens.extend(line.tokens)
    return found
