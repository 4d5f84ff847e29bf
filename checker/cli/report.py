"""`checker report`."""

from pathlib import Path

from checker.auditing.ledger import Ledger, ledger_from
from checker.cli import options, wildcards
from checker.cli.options import Args, Commands
from checker.cli.output import chosen_report, emit, emit_schema, written
from checker.engine.rulebook.registry import load_registry
from checker.errors import InputError


def run(args: Args) -> int:
    """write a saved ledger in another format, without the working"""
    from checker.auditing.ledger_file import ledger_bytes, ledger_schema

    if args.schema == (args.ledger is not None):
        raise InputError("give either a ledger's file or --schema")
    if args.schema:
        emit_schema(ledger_schema(Ledger), args)
        return 0
    report = chosen_report(args, load_registry(args.plugin), "audit")
    path = Path(args.ledger)
    ledger = ledger_from(ledger_bytes(path), str(path))
    inputs = [path, *map(Path, args.plugin)]
    inputs += (folder / name for name in ledger.files for folder in (path.parent, Path()))
    emit(written(report, ledger), args.output, inputs)
    return ledger.exit_status(args.strict)


def register(commands: Commands) -> None:
    parser = options.command(commands, "report", run)
    parser.add_argument("ledger", metavar="LEDGER.json", type=wildcards.one_file, nargs="?")
    parser.add_argument("--schema", action="store_true", help="print the JSON Schema of a ledger")
    options.report(parser)
    options.strict(parser)
    options.plugins(parser)
