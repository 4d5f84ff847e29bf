"""The flags that several commands share."""

from __future__ import annotations

import argparse
import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeAlias

from checker.cli import wildcards
from checker.errors import InputError

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"  # noqa: SLF001
Args = argparse.Namespace
Parser = argparse.ArgumentParser

_FORMATS = "text, json, csv, markdown, html, pdf, xlsx or junit"


def command(commands: Commands, name: str, run: Callable[[Args], int]) -> Parser:
    """A command that is described by its function's docstring."""
    parser = commands.add_parser(
        name, help=run.__doc__, description=run.__doc__, allow_abbrev=False
    )
    parser.set_defaults(run=run, parser=parser)
    return parser


class _Flatten(argparse.Action):
    def __call__(self, _: Parser, args: Args, lists: Any, __: str | None = None) -> None:
        setattr(args, self.dest, [name for names in lists for name in names])


def model(parser: Parser) -> None:
    parser.add_argument("model", metavar="MODEL", type=wildcards.one_file)


def files(parser: Parser, name: str, metavar: str, text: str | None = None) -> None:
    parser.add_argument(
        name, metavar=metavar, nargs="+", type=wildcards.files, action=_Flatten, help=text
    )


def repeated(
    parser: Parser, flag: str, metavar: str, text: str, kind: Callable[[str], list[str]]
) -> None:
    """`kind` gives the items that one word stands for."""
    parser.add_argument(
        flag, action="extend", type=kind, default=[], metavar=metavar, help=f"{text}; may repeat"
    )


def plugins(parser: Parser) -> None:
    repeated(parser, "--plugin", "FILE.py", "load the rules in a Python file", wildcards.files)


def _editions(word: str) -> list[str]:
    return wildcards.files(word) if word.lower().endswith(".toml") else [word]


def code_list(text: str) -> list[str]:
    if os.path.isfile(text):  # noqa: PTH113 (pathlib raises for a very long name)
        return [text]
    return [code for word in text.split(",") for code in _editions(word.strip())]


def sides(words: Sequence[str]) -> list[str]:
    """Each edition file that a wildcard finds is a side, unless commas join it to other codes."""
    found: list[str] = []
    for word in words:
        joined = "," in word and set(word) & set("*?")
        found += [",".join(code_list(word))] if joined else _editions(word)
    return found


def codes(
    parser: Parser, text: str = "use this edition, or edition file, for its standard"
) -> None:
    repeated(parser, "--code", "ID", text, code_list)


def basis(parser: Parser) -> None:
    codes(parser)
    parser.add_argument("--basis", metavar="NAME", help="apply one of the model's bases")


def _prefix(text: str) -> list[str]:
    if not text:
        raise InputError("--only is empty; give the start of a name, such as drift")
    return [text]


def only(parser: Parser) -> None:
    repeated(parser, "--only", "PREFIX", "only rules and values whose names start so", _prefix)


def units(parser: Parser) -> None:
    parser.add_argument("--units", type=str.lower, choices=("us", "si"), default="us")


def strict(
    parser: Parser, text: str = "exit 3 while a requirement is open or partly checked"
) -> None:
    parser.add_argument("--strict", action="store_true", help=text)


def target(text: str, folder: bool = False) -> Path | None:
    """What -o names. None is standard output."""
    if not text or (text.endswith(("/", os.sep)) and not folder):
        raise InputError(f"-o '{text}' does not name a file; add a file's name")
    return None if text == "-" else Path(text)


def output(parser: Parser, formats: str = "", kind: Callable[[str], object] = target) -> None:
    parser.add_argument("-o", "--output", type=kind, metavar="FILE", help="write to a file")
    if formats:
        parser.add_argument("--format", help=f"{formats}; by default, as the -o file's extension")


def report(parser: Parser, formats: str = _FORMATS, kind: Callable[[str], object] = target) -> None:
    output(parser, formats, kind)
    text = "mark CSV as UTF-8, so that Excel shows its Greek letters and signs"
    parser.add_argument("--excel", action="store_true", help=text)


def force(parser: Parser) -> None:
    parser.add_argument("--force", action="store_true", help="replace a file that exists")


def appendix(parser: Parser) -> None:
    parser.add_argument(
        "--appendix", action="store_true", help="add every step to a PDF or HTML package"
    )
