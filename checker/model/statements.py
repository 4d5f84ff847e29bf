"""The rows of `reported` and `dispositions`, which are kept as typed."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from checker import limits
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Inputs, Model, Statement
from checker.engine.rulebook.registry import Registry
from checker.errors import Fault, InputError, suggest
from checker.model.document import Path, dotted
from checker.model.sources import Sources
from checker.readers.cells import Cells, fold, text_of
from checker.readers.sheet import Sheet
from checker.units.parsing import is_bare, with_point

FIELDS = {
    "reported": {
        "value": "The number and its unit, with its digits as the calculation prints them",
        "source": "Where the calculation states it",
        "part": "For a rule: demand, limit or ratio",
        "basis": "The basis that the calculation used",
        "unit": "The unit of a bare value",
    },
    "dispositions": {
        "text": "What was decided. It is printed beside the row, and never changes its status",
        "by": "Who decided",
        "date": "When",
    },
}
"""The first of each is required."""
NAMES = ("name", "rule")
PARTS = ("demand", "limit", "ratio")


def subject_keys(registry: Registry) -> list[str]:
    """The keys that may pick a row of the ledger."""
    named = (table.axis for table in registry.tables.values() if table.key)
    return list(dict.fromkeys((*named, *registry.axes, *registry.derived)))


def shown_keys(registry: Registry) -> list[str]:
    """What the ledger calls axes that have other names. Only working the axes out shows that."""
    grid = Evaluation(Model("", None, {}, {None: Inputs()}, registry)).grid
    found = []
    for axis in registry.derived:
        # A plugin that raises gets an error row in the audit.
        with suppress(Exception):
            found.append(grid[axis].shown_as)
    return list(filter(None, dict.fromkeys(found)))


@dataclass
class Statements:
    """Faults go to the document."""

    sources: Sources
    registry: Registry
    bases: Collection[str]

    def read(self, path: Path, data: Any) -> tuple[Statement, ...]:
        try:
            files = [] if data is None else self.sources.sheets(path, data)
        except InputError as error:
            self.sources.document.faults += error.faults
            return ()
        chosen = (
            next((s for s in sheets if fold(s.place.sheet or "") == path[-1]), sheets[0])
            for sheets in files
        )
        return tuple(statement for sheet in chosen for statement in self._rows(sheet, path))

    def _rows(self, sheet: Sheet, path: Path) -> Iterator[Statement]:
        fields, faults = FIELDS[str(path[-1])], self.sources.document.faults
        if len(sheet) > limits.STATEMENTS:
            message = f"there are over {limits.STATEMENTS:,} rows; keep those that matter"
            faults.append(Fault(message, sheet.place_of(), dotted(path)))
            return
        columns = self._columns(sheet, path)
        comma = "value" in columns and _has_decimal_commas(sheet, columns["value"])
        for row in range(len(sheet)):
            said = {w: text for w, cells in columns.items() if (text := text_of(cells.typed[row]))}
            if problem := self._problem(said, next(iter(fields))):
                faults.append(Fault(problem, sheet.place_of(row), dotted(path)))
                continue
            unit = said.pop("unit", "")
            if value := said.get("value"):
                if comma and isinstance(columns["value"].typed[row], str):
                    value = with_point(value)
                unit = unit or columns["value"].unit
                said["value"] = f"{value} {unit}".strip() if is_bare(value) else value
            (name,) = (said.pop(word) for word in NAMES if word in said)
            subject = {w: self._label(w, text) for w, text in said.items() if w not in fields}
            typed = {word: said[word] for word in fields if word in said}
            yield Statement(name, subject, typed, sheet.place_of(row))

    def _columns(self, sheet: Sheet, path: Path) -> dict[str, Cells]:
        words = (*NAMES, *FIELDS[str(path[-1])], *subject_keys(self.registry))
        if not {fold(column.name) for column in sheet.columns} <= set(map(fold, words)):
            words += tuple(shown_keys(self.registry))
        known, columns = {fold(word): word for word in words}, dict[str, Cells]()
        for column in sheet.columns:
            word = known.get(fold(column.name))
            if word and word not in columns:
                columns[word] = column
                continue
            message = f"unknown key; {suggest(column.name, words)}"
            message = "this is given twice; keep one" if word else message
            key = dotted((*path, column.name))
            self.sources.document.faults.append(Fault(message, sheet.heading_of(column), key))
        return columns

    def _problem(self, said: Mapping[str, str], needed: str) -> str:
        if sum(word in said for word in NAMES) != 1:
            return "the row needs one of 'name' and 'rule'; say what it is about"
        if needed not in said:
            return f"the row has no '{needed}'; add it"
        if max(map(len, said.values())) > limits.TEXT_LENGTH:
            return f"a text is over {limits.TEXT_LENGTH:,} characters long; shorten it"
        for word, choices in (("part", PARTS), ("basis", self.bases)):
            if word in said and said[word] not in choices:
                return f"there is no {word} '{said[word][:40]}'; {suggest(said[word], choices)}"
        return ""

    def _label(self, word: str, text: str) -> str:
        labels = self.registry.axes[word].labels if word in self.registry.axes else ()
        return next((label for label in labels if label.casefold() == text.casefold()), text)


def _has_decimal_commas(sheet: Sheet, values: Cells) -> bool:
    # A source such as `p. 1.2` proves nothing.
    return replace(sheet, columns=[values]).decimal_of(values) == ","
