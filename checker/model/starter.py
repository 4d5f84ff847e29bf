"""A model to start from, made of the examples that the plugins give with their inputs."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from typing import Any

from checker.engine.declarations.inputs import Input, Typed
from checker.engine.rulebook.registry import Registry
from checker.model import headings
from checker.model.keys import Key, key_tree
from checker.units import FLAG, TEXTS, WORDS

ADVICE = (
    "Every value here is only an example: replace each with your building's, and delete what "
    "you do not have. Every quantity carries its unit, US or SI."
)
_TABLES = (
    "A table is a list of rows, or the path of a CSV or XLSX file, such as levels.csv. "
    "Run `checker audit` on this file at any stage: it says what is still needed. "
    "docs/reference/model.md and `checker schema` describe every key."
)
_MORE = """
# Results of load cases that are left out on purpose:
# ignore_cases: [Modal]

# Named overrides, for `checker audit --basis` and `checker compare`:
# bases:
#   stricter: {risk_category: III}

# Numbers that somebody's calculation states, for `checker review`:
# reported:
#   - {name: seismic.base_shear, direction: x, value: 355.07 kip, source: p. 14}

# Requirements of the ledger's scope that are met elsewhere, or do not apply:
# scope:
#   - {id: foundations, status: by_others, text: See the geotechnical report}

# Decisions on rows of the ledger. They never change a row's status:
# dispositions:
#   - {rule: drift.wind_story, level: Roof, text: The cladding allows for it}
"""
_WIDTH, _MARGIN = 100, 36


class Starter:
    def __init__(self, registry: Registry, codes: Sequence[str]) -> None:
        self.registry, self.root = registry, key_tree(registry)
        self.head = {"format": 1, "name": "My building", "codes": list(codes)}

    def example(self, key: Key) -> Any:
        """What the starter holds under a key, or None."""
        if key.table:
            return [row] if (row := self.row(key)) else None
        if key.input and key.input.example is not None:
            value = key.input.example
            return dict.fromkeys(key.labels, value) if key.labels and _is_short(value) else value
        inner = {word: self.example(child) for word, child in key.children.items()}
        return {word: value for word, value in inner.items() if value is not None} or None

    def row(self, table: Key) -> dict[str, Typed]:
        """One row, if each column that it needs has an example."""
        if all(column.example is None for column in table.columns.values()):
            return {}
        cells = {word: self._cell(column) for word, column in table.columns.items()}
        row = {word: cell for word, cell in cells.items() if cell is not None}
        return row if row.keys() >= set(headings.required(table)) else {}

    def _cell(self, column: Input) -> Typed | None:
        other = self.registry.table_of_axis.get(column.refers or "")
        if other and (column.required or column.example is not None):
            return self.registry.inputs[f"{other.name}.{other.key}"].example
        return column.example

    def json(self) -> str:
        return json.dumps(self.head | (self.example(self.root) or {}), indent=2) + "\n"

    def toml(self) -> str:
        lines = [*_comment(ADVICE), *_comment(_TABLES), ""]
        lines += [f"{word} = {_toml(value)}" for word, value in self.head.items()]
        for key in self.root.walk():
            if (key.table and self.row(key)) or (key.input and key.input.example is not None):
                about = key.table.doc if key.table else describe(key)
                lines += ["", *_comment(about), f"{key.name} = {_toml(self.example(key))}"]
        return "\n".join(lines) + "\n"

    def yaml(self) -> str:
        lines = [*_comment(ADVICE), *_comment(_TABLES), ""]
        for word, value in self.head.items():
            about = "`checker codes` lists the editions" if word == "codes" else ""
            lines += _remarked(f"{word}: {_yaml(value)}", about)
        unused = []
        for word, key in self.root.children.items():
            if self.example(key) is not None:
                lines += [""] * (key.input is None) + list(self._lines(word, key, ""))
            elif key.input:
                lines += _remarked(f"# {word}:", describe(key))
            else:
                form = "rows of " if key.table else ""
                unused += _comment(f"{word}: {form}{', '.join(key.children)}", hanging=True)
        further = ["", "# Further sections and tables:", *unused] if unused else []
        return "\n".join(lines + further) + "\n" + _MORE

    def _lines(self, word: str, key: Key, indent: str) -> Iterator[str]:
        """A key that has an example, and the names of those under it that have none."""
        value, start = self.example(key), f"{indent}{word}:"
        if key.input:
            yield from _remarked(f"{start} {_yaml(value)}", describe(key))
            return
        if key.table:
            yield from _remarked(start, key.table.doc)
            yield f"{indent}  - {_yaml(value := value[0])}"
            for name, column in key.columns.items():
                if name in value and column.choices:
                    yield from _comment(f"{name}: {takes(column)}", indent + "  ", hanging=True)
        else:
            yield start
            for name in value:
                yield from self._lines(name, key.children[name], indent + "  ")
        if others := [name for name in key.children if name not in value]:
            yield from _comment(f"also: {', '.join(others)}", indent + "  ", hanging=True)


def describe(key: Key) -> str:
    """What a key means and what it takes, in one line."""
    assert key.input
    parts = [key.input.doc.rstrip("."), takes(key.input)]
    parts += ["required"] * key.input.required
    parts += [f"may be keyed by {' and '.join(key.labels)}"] * bool(key.labels)
    parts += ["may be keyed by edition"] * key.input.mapped
    parts += [f"or give {', '.join(key.children)}"] * bool(key.children)
    return "; ".join(filter(None, parts))


def takes(declared: Input, most: int = 8) -> str:
    kind, choices = declared.kind, declared.choices
    if choices:
        listed = ", ".join(choices if len(choices) <= most else [*choices[:3], "..."])
        return f"{'any' if kind == TEXTS else 'one'} of {listed}"
    if kind in WORDS:
        return "true or false" if kind == FLAG else ""
    return f"unit: {' or '.join(dict.fromkeys((kind.us, kind.si)))}" if kind.us else ""


def _is_short(value: Typed) -> bool:
    return len(str(value)) < 10


def _comment(text: str, indent: str = "", hanging: bool = False) -> list[str]:
    start = f"{indent}# "
    below = start + "  " * hanging
    return textwrap.wrap(
        text, _WIDTH, initial_indent=start, subsequent_indent=below, break_on_hyphens=False
    )


def _remarked(line: str, remark: str) -> list[str]:
    """A line with a remark in the margin, which may run on below."""
    first, *rest = _comment(remark, " " * _MARGIN) or [""]
    if len(line) >= _MARGIN:
        return [line, *filter(None, [first]), *rest]
    return [line + first[len(line) :], *rest]


def _yaml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{word}: {_yaml(x)}" for word, x in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_yaml, value)) + "]"
    plain = isinstance(value, str) and re.fullmatch(r"\w[\w ./*^%-]*", value)
    return value if plain else json.dumps(value)


def _toml(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{word} = {_toml(x)}" for word, x in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_toml, value)) + "]"
    return json.dumps(value)
