"""`checker review`."""

from checker.api import load, review
from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import chosen_report, emit, inputs_of, written
from checker.terminal import progress


def run(args: Args) -> int:
    """check the numbers that a calculation reports, and find its root errors"""
    model = load(args.model, plugins=args.plugin)
    report = chosen_report(args, model.registry, "review")
    with progress.shown():
        found = review(model, codes=args.code, basis=args.basis, units=args.units, only=args.only)
        content = written(report, found)
    emit(content, args.output, inputs_of(model, args))
    return found.exit_status()


def register(commands: Commands) -> None:
    parser = options.command(commands, "review", run)
    options.model(parser)
    options.basis(parser)
    options.report(parser)
    options.units(parser)
    options.only(parser)
    options.strict(parser, "changes nothing: a number that is not checked always gives 3")
    options.appendix(parser)
    options.plugins(parser)
