"""The engineer's decisions on rows, which never change a status."""

from collections.abc import Iterator, Sequence

from checker.auditing.entries import Result
from checker.engine.evaluation.evaluation import Evaluation


def dispose(ev: Evaluation, results: Sequence[Result]) -> Iterator[str]:
    """Print each of the reviewer's dispositions beside its rows. Yields those that have none."""
    found: dict[tuple[str, tuple[str, ...]], dict[tuple[str | None, ...], list[Result]]] = {}
    for said in ev.inputs.dispositions:
        if (form := (said.name, keys := tuple(said.subject))) not in found:
            found[form] = {}
            for row in (row for row in results if row.rule == said.name):
                found[form].setdefault(tuple(map(row.subject.get, keys)), []).append(row)
        rows = found[form].get(tuple(said.subject.values()), [])
        signed = ", ".join(said.fields[key] for key in ("by", "date") if key in said.fields)
        for row in rows:
            text = said.fields.get("text", "") + (f" ({signed})" if signed else "")
            row.disposition = f"{row.disposition}; {text}" if row.disposition else text
        if not rows:
            yield f"the disposition for {said.name} matches no row of this ledger"
