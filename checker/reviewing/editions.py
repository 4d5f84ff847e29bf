"""The slips of working to another edition, in whole or in part."""

from collections.abc import Iterator, Mapping
from functools import partial

from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.stated import boxed
from checker.engine.rulebook.editions import Edition
from checker.engine.rulebook.names import Node
from checker.errors import InputError
from checker.reviewing.batch import Edit, Site
from checker.reviewing.claims import Claim
from checker.reviewing.slips import FAR_FETCHED, LIKELY, Slip, fixed, said, scaled
from checker.terminal.text import edition_text


def _other_editions(ev: Evaluation, claim: Claim) -> list[Edition]:
    """Those of the standard that the claim's topic comes from, the nearest first."""
    topic = ev.registry.topics.get(claim.name.partition(".")[0])
    own = ev.selection.of_standard(topic.standard) if topic and topic.standard else None
    others = map(ev.registry.edition, ev.registry.edition_files if own else ())
    kin = [
        e for e in others if own and e.standard == own.standard and e.id == e.family != own.family
    ]
    return sorted(kin, key=lambda e: (abs(e.year - (own.year if own else 0)), e.year))


def _constant(ours: object, theirs: object) -> Edit | None:
    """A table, or a number in the same unit."""
    if isinstance(theirs, Mapping):
        return fixed(boxed(theirs))
    (a, _, unit), (b, _, other) = (str(x).partition(" ") for x in (ours, theirs))
    try:
        return scaled(float(b) / float(a)) if unit == other else None
    except (ValueError, ZeroDivisionError):
        return None


def old_tables(ev: Evaluation, claim: Claim, nodes: list[Node]) -> Iterator[Slip]:
    """Another edition's tables and constants, in our formulas."""
    topics = {node.name.partition(".")[0] for node in nodes if node.origin == "constant"}
    ours, seen = ev.selection.constants, set[str]()
    for rank, edition in enumerate(_other_editions(ev, claim) if topics else ()):
        theirs = ev.registry.select([edition.id]).constants
        for topic in sorted(topics):
            names = [name for name in ours if name in theirs and name.startswith(f"{topic}.")]
            pairs = ((Node("constant", x), ours[x].value, theirs[x].value) for x in names)
            other = {n: (a, b) for n, a, b in pairs if n in ev.cells and a != b}
            edits = {Site(n): edit for n, pair in other.items() if (edit := _constant(*pair))}
            key = repr([other[node][1] for node in nodes if Site(node) in edits])
            if key not in ("[]", *seen):
                seen.add(key)
                words = f"taking tabulated values from {edition_text(edition.id)}"
                yield Slip(said(words), LIKELY / (1 + rank), "edition", edits, from_tables=True)


def whole_editions(ev: Evaluation, claim: Claim, audits: dict[str, Evaluation]) -> Iterator[Slip]:
    """`audits` keeps their evaluations."""

    def factor(code: str, claim: Claim) -> float | None:
        if code not in audits:
            audits[code] = Evaluation(ev.model, ev.basis, [*ev.codes, code])
        try:
            theirs = claim.under(audits[code]).read(audits[code]).value
        except InputError:
            return None
        ours = claim.read(ev).value
        return (
            theirs / ours
            if isinstance(theirs, float) and isinstance(ours, float) and ours
            else None
        )

    for edition in _other_editions(ev, claim)[:3]:
        words = f"working to {edition_text(edition.id)}"
        yield Slip(said(words), 3 * FAR_FETCHED, "edition", factor=partial(factor, edition.id))
