"""What the model marks as awaiting confirmation takes away the passes that rest on it."""

from collections.abc import Iterator, Sequence

import numpy as np

from checker.auditing.entries import Result
from checker.auditing.wording import ratio_text
from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.judging import Judged


def withhold(ev: Evaluation, provision: Provision, judged: Judged, rows: Sequence[Result]) -> None:
    doubts = list(_doubts(ev, provision, judged))
    for n, row in enumerate(rows if doubts else ()):
        if row.status == "pass" and (notes := [note for each in doubts for note in each[n]]):
            found = f" at {ratio_text(row)}" if row.ratio is not None else ""
            row.notes = (f"This passes{found} only if what follows is true.", *notes)
            row.status, row.ratio, row.finding = "not_checked", None, None


def _doubts(ev: Evaluation, provision: Provision, judged: Judged) -> Iterator[list[list[str]]]:
    """For each key that is open, what each row must say of it."""
    for name in ev.registry.doubting:
        head, _, tail = name.partition(".")
        table = ev.inputs.tables.get(head)
        column = table.columns.get(tail) if table else None
        if column is None and not ev.inputs.entries.get(name):
            continue
        starts = tuple(ev.registry.inputs[name].doubts)
        upstream = ev.upstream(provision.name)
        if not any(node.origin == "input" and node.name.startswith(starts) for node in upstream):
            continue
        if table is None or column is None:
            yield [[_ask(str(ev.inputs.entries[name][-1].value), name)]] * judged.size
            continue
        # A row that is about one member or case answers for that one, and any other for all.
        axis, texts = ev.registry.tables[head].axis, column.values.tolist()
        labels = ev.grid[axis].labels or texts
        notes = [
            text and _ask(text, f"{tail} from {x}") for text, x in zip(texts, labels, strict=True)
        ]
        own = ev.grid.complete({each: judged.index[each] for each in judged.subject_axes})
        if axis in own:
            yield [[notes[i]] if notes[i] else [] for i in np.asarray(own[axis]).tolist()]
        else:
            yield [list(filter(None, notes))[:3]] * judged.size


def _ask(text: str, key: str) -> str:
    return f"Confirm that {text.rstrip('.')}; then remove {key}."
