"""What a model states, as the ledger lists it."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from checker.auditing.entries import Given, GivenColumn
from checker.auditing.ledger import tidied
from checker.engine.arrays.marks import KNOWN, severity
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.names import Node
from checker.model.record import chosen_hashes
from checker.units import WORDS, Kind, scale


def _shown(ev: Evaluation, kind: Kind, values: Any) -> list[Any]:
    if kind in WORDS:
        return list(values.tolist())
    return tidied(values / scale(kind.unit(ev.system)))


def files_of(ev: Evaluation) -> dict[str, str]:
    """The SHA-256 of the model's files, of the plugins, and of edition files chosen for the run."""
    return {**ev.model.files, **ev.registry.files, **chosen_hashes(ev.model, ev.selection.editions)}


def keys_of(ev: Evaluation, assumptions: Collection[str]) -> Iterator[Given]:
    for name, spec in ev.registry.inputs.items():
        node = Node("input", name)
        if name.partition(".")[0] in ev.registry.tables:
            continue
        if not ev.inputs.entries.get(name) and node not in ev.cells:
            continue
        cell = ev.cell(node)
        per = spec.per if cell.axes or not spec.divides else None
        for i, label in enumerate(ev.registry.axes[per].labels if per else ("",)):
            index = {per: i} if per else {}
            marks = cell.marks_at(index)
            defaults = [m.text for m in marks if m.kind == "default"]
            if severity(marks) == KNOWN and all(text and text in assumptions for text in defaults):
                (value,) = _shown(ev, spec.kind, np.array([cell.value_at(index)]))
                subject, unit = dict.fromkeys(index, label), spec.kind.unit(ev.system)
                if value is not None:
                    yield Given(name, subject, value, unit, bool(defaults))


def columns_of(ev: Evaluation) -> Iterator[GivenColumn]:
    """Tables whose rows are keyed to other tables' hold results, and are left out."""
    specs = ev.registry.inputs
    keyed = {
        name.partition(".")[0] for name, spec in specs.items() if spec.refers and spec.required
    }
    for title, table in ev.inputs.tables.items():
        for name, column in table.columns.items() if title not in keyed else ():
            if spec := specs.get(f"{title}.{name}"):
                values = _shown(ev, spec.kind, column.values)
                if column.given is not None:
                    values = [
                        x if has else None for x, has in zip(values, column.given, strict=True)
                    ]
                if any(x is not None for x in values):
                    yield GivenColumn(spec.name, spec.kind.unit(ev.system), values)
