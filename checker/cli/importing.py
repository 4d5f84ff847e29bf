"""`checker import`."""

import shlex
import sys
import textwrap
from pathlib import Path

from checker.cli import options
from checker.cli.options import Args, Commands
from checker.errors import InputError
from checker.terminal.text import harmless


def run(args: Args) -> int:
    """draft a model from ETABS or SAP2000 files"""
    from checker.importing.importer import import_files
    from checker.importing.records import Units

    units = None
    if args.file_units is not None:
        force, length, *_ = (
            *str(args.file_units).replace(",", " ").replace("-", " ").split(),
            "",
            "",
        )
        try:
            units = Units.of(force, length)
        except ValueError as error:
            raise InputError(f"--file-units: {error}") from None
    draft = import_files(args.files, args.output, units=units, force=args.force, ground=args.ground)
    lines = textwrap.wrap(f"Wrote {', '.join([str(args.output), *draft.files])}.", 100)
    lines += textwrap.wrap(f"Carried over: {', '.join(draft.carried) or 'nothing'}.", 100)
    for title, items in draft.lists():
        lines += ["", title]
        for item in items:
            lines += textwrap.wrap(item, 100, initial_indent="  - ", subsequent_indent="    ")
    lines += ["", f"Next: checker audit {shlex.quote(str(args.output))}"]
    print(harmless("\n".join(lines)), file=sys.stderr)
    return 0


def register(commands: Commands) -> None:
    parser = options.command(commands, "import", run)
    parser.add_argument(
        "files",
        metavar="FILE",
        type=Path,
        nargs="+",
        help=".xlsx, .csv, .parquet, .txt, .e2k, .$et, .s2k or .$2k",
    )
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
