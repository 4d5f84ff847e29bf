"""`checker report`."""

import json
from pathlib import Path

from checker.auditing.ledger import Ledger, ledger_from
from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import FORMATS, chosen_format, chosen_report, emit, written
from checker.engine.rulebook.registry import load_registry
from checker.errors import InputError


def run(args: Args) -> int:
    """write a saved ledger in another format, without the working"""
    from checker.auditing.ledger_file import ledger_bytes, ledger_schema

    if args.schema == (args.ledger is not None):
        raise InputError("give either a ledger's file or --schema")
    if args.schema:
        chosen_format(args, {"json": (".json",)})
        emit(json.dumps(ledger_schema(Ledger), indent=2) + "\n", args.output)
        return 0
    report = chosen_report(args, load_registry(args.plugin), "audit")
    ledger = ledger_from(ledger_bytes(args.ledger), str(args.ledger))
    inputs = [args.ledger, *map(Path, args.plugin)]
    inputs += (folder / name for name in ledger.files for folder in (args.ledger.parent, Path()))
    emit(written(report, ledger, args.strict), args.output, inputs)
    return ledger.exit_status(args.strict)


def register(commands: Commands) -> None:
    parser = options.command(commands, "report", run)
    parser.add_argument("ledger", metavar="LEDGER.json", type=Path, nargs="?")
    parser.add_argument("--schema", action="store_true", help="print the JSON Schema of a ledger")
    options.output(parser, FORMATS)
    options.strict(parser)
    options.plugins(parser)
