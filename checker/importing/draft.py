"""A model in the making: its text, the tables beside it, and what is left for the user."""

import csv
import io
import json
import math
import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from checker.readers.reader import Converted
from checker.readers.sheet import Sheet
from checker.units import Kind, System, scale

INLINE_ROWS = 30
"""A longer table goes in a file of its own."""


class Literal(str):
    """Text that is already YAML."""

    __slots__ = ()


Value = str | float | bool
DraftRow = Mapping[str, Value]
_PLAIN = re.compile(r"[A-Za-z][\w./+-]*(?: [\w./+-]+)*", re.ASCII)
_RESERVED = {"true", "false", "yes", "no", "on", "off", "null", "y", "n"}


def quoted(text: str) -> str:
    """Text that YAML reads back unchanged."""
    if text == "y" or (_PLAIN.fullmatch(text) and text.lower() not in _RESERVED):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in escaped)


def mapping(values: Mapping[str, str]) -> str:
    """On one line. The keys and the values are already YAML."""
    return "{" + ", ".join(f"{key}: {value}" for key, value in values.items()) + "}"


def comment(text: str) -> str:
    """Text from a file, kept to one line."""
    return "# " + " ".join("".join(c if c.isprintable() else " " for c in text).split())


def rows_of(converted: Converted) -> list[dict[str, Value]]:
    columns = converted.columns.items()
    return [{key: values[n] for key, values in columns} for n in range(len(converted.lines))]


def csv_text(rows: Iterable[Iterable[object]]) -> str:
    out = io.StringIO()
    csv.writer(out, lineterminator="\n").writerows(rows)
    return out.getvalue()


@dataclass
class Draft:
    stem: str
    """What the names of the files beside the model start with."""
    system: System
    lines: list[str] = field(default_factory=list)
    files: dict[str, str] = field(default_factory=dict)
    copies: dict[str, Sheet] = field(default_factory=dict)
    """The source of each of the files that is a copy of an export's table."""
    results: dict[str, list[str]] = field(default_factory=dict)
    """By table: the names of files beside the model, and the absolute paths of exports."""
    carried: list[str] = field(default_factory=list)
    to_give: list[str] = field(default_factory=list)
    to_confirm: list[str] = field(default_factory=list)
    blocking: dict[str, list[str]] = field(default_factory=dict)
    """By key of `to_confirm`: what is unsafe until it is confirmed."""

    def block(self, part: str, claim: str) -> None:
        """The claim follows "confirm that"."""
        self.blocking.setdefault(part, []).append(comment(claim)[2:])

    def add(self, line: str, remark: str = "") -> None:
        self.lines.append(f"{line:<38}  {comment(remark)[:200]}" if remark else line)

    def amount(self, value: float, kind: Kind, digits: int = 10) -> str:
        unit = kind.unit(self.system)
        return f"{value / scale(unit):.{digits}g} {unit}".rstrip()

    def flow(self, row: DraftRow, kinds: Mapping[str, Kind]) -> str:
        cells = {
            key: self.amount(x, kinds[key]) if isinstance(x, float) else _word(x)
            for key, x in row.items()
            if _is_given(x)
        }
        return mapping(cells)

    def table(
        self,
        name: str,
        rows: Sequence[DraftRow],
        kinds: Mapping[str, Kind],
        remarks: Sequence[str] = (),
        to_fill: Sequence[str] = (),
        spare: Sequence[str] = (),
        inline: int = INLINE_ROWS,
    ) -> None:
        """Inline if it is short and has no columns `to_fill`. A file gets the `spare` ones too."""
        if len(rows) <= inline and not to_fill:
            self.add(f"{name}:")
            for n, row in enumerate(rows):
                self.add(f"  - {self.flow(row, kinds)}", "".join(remarks[n : n + 1]))
            return
        keys = list(dict.fromkeys(key for row in rows for key in row))
        keys = [k for k in keys if k in to_fill or any(_is_given(r.get(k, "")) for r in rows)]
        keys += spare
        units = {key: kinds[key].unit(self.system) for key in keys if key in kinds}
        header = [f"{key} ({units[key]})" if units.get(key) else key for key in keys]
        cells = ([_cell(row.get(key, ""), units.get(key, "")) for key in keys] for row in rows)
        self.files[file := self.file_name(name)] = csv_text([header, *cells])
        self.add(f"{name}: {quoted(file)}")

    def file_name(self, table: str) -> str:
        return f"{self.stem}.{table}.csv"

    def text(self, paths: Mapping[str, str]) -> str:
        """`paths` gives the spelling of each export's path."""
        head = [
            line
            for title, items in self.lists()
            for line in (f"# {title}", *(part for item in items for part in _bullet(item)), "")
        ]
        tail = []
        for table, names in self.results.items():
            spelled = [quoted(paths.get(name, name)) for name in names]
            tail.append(f"{table}: " + (f"[{', '.join(spelled)}]" if names[1:] else spelled[0]))
        if self.blocking:
            tail += [
                "",
                "# No row that rests on one of these can pass. Remove each once it is true.",
                "to_confirm:",
            ]
            tail += (f"  {part}: {quoted(claim)}" for part, claim in self._claims().items())
        return "\n".join([*head, *self.lines, *tail]).rstrip("\n") + "\n"

    def _claims(self) -> dict[str, str]:
        return {part: "; and that ".join(own[:8])[:5000] for part, own in self.blocking.items()}

    def lists(self) -> list[tuple[str, list[str]]]:
        held = [f"to_confirm.{part}: that {claim}" for part, claim in self._claims().items()]
        titled = (
            ("Still to give:", self.to_give),
            ("To confirm before anything that rests on it can pass:", held),
            ("To confirm:", self.to_confirm),
        )
        return [(title, items) for title, items in titled if items]


def _bullet(item: str) -> list[str]:
    return textwrap.wrap(comment(item)[2:], 98, initial_indent="# - ", subsequent_indent="#   ")


def _is_given(value: Value) -> bool:
    return not math.isnan(value) if isinstance(value, float) else bool(value)


def _word(value: str | bool) -> str:
    if isinstance(value, bool):
        return "true"
    return value if isinstance(value, Literal) else quoted(value)


def _cell(value: Value, unit: str) -> str:
    if not _is_given(value):
        return ""
    if isinstance(value, float):
        return f"{value / scale(unit):.10g}"
    return "true" if isinstance(value, bool) else value
