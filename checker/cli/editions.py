"""`checker codes`, `checker codes diff` and `checker rules`."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from difflib import get_close_matches
from typing import Any

from checker.cli import options
from checker.cli.options import Args, Commands, Parser
from checker.cli.output import chosen_format, emit, inputs_of, json_text
from checker.engine.rulebook.registry import Registry, load_registry
from checker.errors import InputError, suggest
from checker.listing import editions as listing
from checker.listing.names import Listed, names_in
from checker.reports.terminal import finished, section
from checker.terminal.text import citation_text, columns, wrap

_SECTIONS = {
    "formula": "Formulas",
    "provision": "Provisions that only one has",
    "map": "Maps",
    "constant": "Constants and tables",
    "clause": "Clauses",
}


def _show(
    args: Args, registry: Registry, key: str, items: Sequence[Any], lines: list[str], **more: Any
) -> int:
    chosen = chosen_format(args, {"text": (".txt",), "json": (".json",)})
    document = {"format": 1, **more, key: [asdict(item) for item in items]}
    text = json_text(document) if chosen == "json" else finished(lines)
    emit(text, args.output, inputs_of(registry, args))
    return 0


def _difference(found: listing.EditionDifference, sides: Sequence[str]) -> Iterator[str]:
    texts = [
        "none" if text is None else text or "no clause" for text in (found.first, found.second)
    ]
    if found.kind == "formula":
        yield from wrap(found.name, 2)
        yield from columns(list(zip(sides, texts, strict=True)), indent=4)
    else:
        yield from wrap(f"{found.name}: {texts[0]} → {texts[1]}", 2, 4)


def _diff(args: Args) -> int:
    if len(sides := options.sides(args.words[1:])) != 2 or args.words[0] != "diff":
        raise InputError("write it as: checker codes diff asce7-05 asce7-10")
    registry = load_registry(args.plugin)
    found = listing.differences(registry, *map(options.code_list, sides))
    lines = wrap(f"From {sides[0]} to {sides[1]}: {len(found)} differences.")
    for kind, title in _SECTIONS.items():
        lines += section(title, (x for d in found if d.kind == kind for x in _difference(d, sides)))
    return _show(args, registry, "differences", found, lines, sides=sides)


def codes(args: Args) -> int:
    """list the editions; with `diff A B`, the formulas, constants and clauses that differ"""
    if args.words:
        return _diff(args)
    found = listing.editions(registry := load_registry(args.plugin))
    rows = [
        (
            e.id,
            f"{e.confirmed} of {e.clauses}",
            e.title + (f"; brings {', '.join(e.references)}" if e.references else ""),
        )
        for e in found
    ]
    lines = columns([("Code", "Confirmed", "Title"), *rows], right=[1], indent=0)
    note = "Confirmed: the edition's own clause numbers that were seen in a public source."
    return _show(args, registry, "codes", found, [*lines, "", note])


def _rule(listed: Listed, every_clause: bool) -> Iterator[str]:
    yield from wrap(f"{listed.name} ({listed.kind}): {listed.title}", 2, 4)
    subject = f"by {', '.join(listed.subject)}" if listed.subject else ""
    quantity = ", ".join(filter(None, (listed.annotation, listed.unit)))
    yield from wrap("; ".join(filter(None, (quantity, subject))), 4)
    for caveat in listed.caveats:
        yield from wrap(f"Caveat: {caveat}", 4)
    if not every_clause:
        own = (c.code + (" (?)" if not c.confirmed else "") for c in listed.clauses if not c.branch)
        yield from wrap(", ".join(own), 4, 0) if listed.clauses else ()
        return
    for c in listed.clauses:
        text = (f"{c.branch}: " if c.branch else "") + citation_text(c.code, c.clause, c.confirmed)
        yield from wrap(text + (f"; not checked: {c.not_checked}" if c.not_checked else ""), 4)


def rules(args: Args) -> int:
    """list every name that a rule can use; with --code, the clauses in that edition"""
    found = names_in(registry := load_registry(args.plugin), args.code)
    for prefix in args.only:
        if not any(each.name.startswith(prefix) for each in found):
            remedy = suggest(prefix, (each.name.partition(".")[0] for each in found))
            raise InputError(f"no rule starts with '{prefix}'; {remedy}")
    found = [each for each in found if each.name.startswith(tuple(args.only) or "")]
    for word in map(str.casefold, " ".join(args.words).split()):
        texts = [f"{each.name} {each.title}".casefold() for each in found]
        if not (found := [each for each, text in zip(found, texts, strict=True) if word in text]):
            near = get_close_matches(word, set(re.findall(r"[a-z]+", " ".join(texts))), n=1)
            remedy = f"did you mean '{near[0]}'?" if near else "try one word, or part of one"
            raise InputError(f"no name or title holds '{' '.join(args.words)}'; {remedy}")
    topics: dict[str, list[str]] = {}
    for listed in found:
        topics.setdefault(listed.name.partition(".")[0], []).extend(_rule(listed, bool(args.code)))
    lines = [line for topic, body in topics.items() for line in section(topic, body)]
    return _show(args, registry, "rules", found, lines[1:])


def _common(parser: Parser) -> None:
    options.output(parser, "text or json")
    options.plugins(parser)


def register(commands: Commands) -> None:
    parser = options.command(commands, "codes", codes)
    parser.add_argument("words", nargs="*", metavar="diff A B", help="code ids joined by commas")
    _common(parser)
    parser = options.command(commands, "rules", rules)
    parser.add_argument(
        "words", nargs="*", metavar="WORD", help="only names or titles that hold each"
    )
    options.codes(parser)
    options.only(parser)
    _common(parser)
