"""A step's arithmetic, laid out for a page: folded, or whole for the appendix."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from checker.engine.rulebook.labels import spelled
from checker.engine.working.expressions import plain
from checker.engine.working.folding import rests_on
from checker.engine.working.sheet import Part, forms
from checker.engine.working.steps import WAIVED, Step
from checker.engine.working.tidying import totalled
from checker.engine.working.transcription import Line
from checker.reports.document.blocks import (
    Block,
    Equation,
    Group,
    Steps,
    Table,
    TableText,
    Text,
    Worked,
)
from checker.reports.document.mathematics import laid_out, number, symbol
from checker.reports.words import topic_title
from checker.terminal.text import citation_text, place_text, typeset_units
from checker.units import WORDS

Link = Callable[[int], str]
"""Gives the anchor of a step."""
_LOOKS = {"FAIL": "fail", "pass": "pass", WAIVED: "not_applicable"}


def _equation(line: Line, link: Link, symbols: bool = True) -> Equation:
    ways = [numbers for numbers, _ in forms(line) if symbols or numbers or not line.symbol]
    laid = [laid_out(line.expression, way, link, bool(line.symbol)) for way in ways]
    if not line.symbol:
        return Equation(None, laid, "unknown whether" if line.result else "")
    result = [] if line.result == "?" else [[number(line.result)]]
    return Equation(symbol(spelled(line.symbol)), [*(x for x in laid if [x] != result), *result])


def _totalled(line: Line) -> Line:
    e = line.expression
    return replace(line, expression=totalled(replace(e, total=line.result) if e.total else e))


def _ends_a_run(part: Part) -> bool:
    step = part.found.step
    several = sum(bool(line.symbol) for line in part.lines) > 2
    return step.role != "step" or step.kind in WORDS or several or (step.named and not step.clause)


def _leads_on(part: Part, later: Sequence[Part]) -> bool:
    """Whether the next value that ends a run rests on it."""
    end = next(filter(_ends_a_run, later), None)
    used = rests_on([end.found]) if end else ()
    return any(x.step.name == part.found.step.name for x in used)


def runs(parts: Sequence[Part]) -> Iterator[list[Part]]:
    """The steps on the way to a value stand with it, as Iz, Lz and Q do with G."""
    run: list[Part] = []
    for i, part in enumerate(parts):
        run.append(part)
        again = any(x.found.step.name == part.found.step.name for x in parts[:i])
        if _ends_a_run(part) or again or not _leads_on(part, parts[i + 1 :]):
            yield run
            run = []


def _shorter(cited: str, beside: str) -> str:
    """Without the edition, or the section, that the run's own clause has said."""
    for start in (
        beside.partition(", ")[0] + ", ",
        re.split("§|Table|Eq|Fig|Appendix|Commentary", beside)[0],
    ):
        if start and cited.startswith(start):
            return cited.removeprefix(start)
    return cited


def worked(
    run: Sequence[Part], anchors: list[str], link: Link, others: Mapping[int, str], tabled: bool
) -> Worked:
    """`others` has the figures of a part's other instances, by the part's identity.

    Where the sheet is `tabled`, a long sum shows only its total.
    """
    last, lines = run[-1], []
    for part in run:
        tidy = (_totalled(x) if tabled else x for x in part.lines)
        own = [x for x in (_equation(line, link) for line in tidy) if x.forms]
        place = part.place_of(part.found)
        said = [place * (place not in last.place_of(last.found))]
        said += [
            _shorter(part.source, last.source) * (part.source != last.source),
            others.get(id(part), ""),
        ]
        if own:
            own[-1].remark = "; ".join(filter(None, said))
        lines += own
    step, verdict = last.found.step, typeset_units(last.found.verdict)
    status = _LOOKS.get(step.result.partition(", ratio")[0], "not_checked")
    outcome = Text(verdict, status=status) if verdict else ""
    return Worked(
        anchors, last.title, step.name * (step.role != "step"), last.source, lines, outcome
    )


def _in_order(steps: Sequence[Step]) -> list[Step]:
    """Each value after those that it uses, with its subjects together."""
    uses: dict[str, dict[str, None]] = {}
    for step in steps:
        uses.setdefault(step.name, {}).update((steps[i].name, None) for i in step.uses)
    rank: dict[str, int] = {}

    def visit(name: str) -> None:
        if (used := uses.pop(name, None)) is not None:
            for other in used:
                visit(other)
            rank[name] = len(rank)

    for name in list(uses):
        visit(name)
    return sorted(steps, key=lambda step: (rank[step.name], step.place))


def _whole(steps: Iterable[Step], link: Link) -> Iterator[Worked]:
    """A formula is given in symbols the first time, and then in numbers alone."""
    said: set[tuple[str, str]] = set()
    for step in steps:
        keys = [(step.name, plain(line.expression)) for line in step.lines]
        laid = (_equation(x, link, k not in said) for x, k in zip(step.lines, keys, strict=True))
        lines = [line for line in laid if line.forms]
        said.update(keys)
        title = ", ".join(filter(None, (step.label, place_text(step.subject))))
        cited = citation_text(step.code, step.clause, step.confirmed)
        shows = lines and lines[-1].lead and step.role != "check"
        yield Worked(
            [link(step.id)],
            title,
            step.name,
            cited,
            lines,
            "" if shows else typeset_units(step.result),
        )


def every_step(steps: Sequence[Step], prefix: str, side: str = "") -> Iterator[Block]:
    """By topic, then by member, and last the inputs."""

    def link(id: int) -> str:
        return f"{prefix}a{id}" if steps[id].role != "axis" else ""

    groups: dict[tuple[bool, str], list[Step]] = {}
    leaves: list[list[TableText]] = []
    for step in _in_order(steps):
        if step.title:
            member = step.subject.get("member")
            title = f"Member {member}" if member else topic_title(step.name.partition(".")[0])
            groups.setdefault((bool(member), title), []).append(step)
        elif link(step.id):
            figure, origin = typeset_units(step.result), step.source or " ".join(step.notes)
            leaves.append(
                [Text(step.name, anchor=link(step.id)), place_text(step.subject), figure, origin]
            )
    for key in sorted(groups, key=lambda key: key[0]):
        yield Group(side + key[1], [Steps(list(_whole(groups[key], link)))], "folded")
    table = Table(("Name", "For", "Value", "From"), leaves, (3, 3, 2, 3))
    yield Group(f"{side}Inputs and constants", [table], "folded")
