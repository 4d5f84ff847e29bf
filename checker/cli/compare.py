"""`checker compare`."""

import sys

from checker.api import compare, load
from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import chosen_report, emit, inputs_of, written
from checker.terminal import progress


def run(args: Args) -> int:
    """hold a building's bases or editions side by side, and say why they differ"""
    sides = options.sides(args.sides)
    model = load(args.model, plugins=args.plugin)
    report = chosen_report(args, model.registry, "compare")
    with progress.shown():
        comparison = compare(
            model, *sides, all_editions=args.all_editions, units=args.units, only=args.only
        )
        content = written(report, comparison)
    emit(content, args.output, inputs_of(model, args))
    if args.strict:
        print("note: compare exits 0 even with --strict; audit a side to judge it", file=sys.stderr)
    return 0


def register(commands: Commands) -> None:
    parser = options.command(commands, "compare", run)
    options.model(parser)
    parser.add_argument(
        "sides", metavar="SIDE", nargs="*", help="a basis, code ids joined by commas, or as-written"
    )
    parser.add_argument(
        "--all-editions", action="store_true", help="the model as written, then every edition"
    )
    options.report(parser)
    options.units(parser)
    options.only(parser)
    options.strict(parser, "changes nothing: compare exits 0 unless the input is bad")
    options.appendix(parser)
    options.plugins(parser)
