"""`checker import`."""

import re
import shlex
import sys
import textwrap
from pathlib import Path

from checker.cli import options
from checker.cli.options import Args, Commands
from checker.errors import InputError
from checker.terminal.text import harmless


def _quoted(word: str) -> str:
    """As this machine's shell takes it."""
    if sys.platform != "win32":
        return shlex.quote(word)
    return word if re.fullmatch(r"[\w.:/\\-]+", word) else f'"{word}"'


def run(args: Args) -> int:
    """draft a model from ETABS or SAP2000 files"""
    from checker.importing.importer import import_files
    from checker.importing.records import Units

    units = None
    if args.file_units is not None:
        force, length, *_ = *re.findall(r"[^\s,-]+", args.file_units), "", ""
        try:
            units = Units.of(force, length)
        except ValueError as error:
            raise InputError(f"--file-units: {error}") from None
    files = list(map(Path, args.files))
    draft = import_files(files, args.output, units=units, force=args.force, ground=args.ground)
    lines = textwrap.wrap(f"Wrote {', '.join([str(args.output), *draft.files])}.", 100)
    lines += textwrap.wrap(f"Carried over: {', '.join(draft.carried) or 'nothing'}.", 100)
    for title, items in draft.lists():
        lines += ["", title]
        for item in items:
            lines += textwrap.wrap(item, 100, initial_indent="  - ", subsequent_indent="    ")
    lines += ["", f"Next: checker audit {_quoted(str(args.output))}"]
    print(harmless("\n".join(lines)), file=sys.stderr)
    return 0


def register(commands: Commands) -> None:
    parser = options.command(commands, "import", run)
    options.files(parser, "files", "FILE", ".xlsx, .csv, .parquet, .txt, .e2k, .$et, .s2k or .$2k")
    parser.add_argument(
        "-o", "--output", type=Path, metavar="MODEL", required=True, help="the .yaml file to write"
    )
    parser.add_argument(
        "--file-units", metavar="FORCE,LENGTH", help="for tables that name none, such as 'kN, m'"
    )
    parser.add_argument(
        "--ground", metavar="LEVEL", help="the level that is on the ground, or base"
    )
    options.force(parser)
