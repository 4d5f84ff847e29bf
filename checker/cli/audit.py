"""`checker audit`, of one model or of many."""

from argparse import ArgumentTypeError
from functools import partial
from pathlib import Path

from checker import limits
from checker.api import audited, load
from checker.auditing.every_row import EveryRow
from checker.auditing.ledger import Ledger
from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import chosen_report, emit, inputs_of, written
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.evaluation.model import Model
from checker.engine.rulebook.registry import load_registry
from checker.errors import Fault, InputError, Place
from checker.reports.report import Report
from checker.terminal import progress


def _audit(args: Args, model: Model, report: Report | None) -> Ledger:
    ev = Evaluation(model, args.basis, args.code, args.units)
    ledger = audited(ev, args.only, args.all, EveryRow(ev) if args.all else None)
    if ledger.unheld is None or report is None or report.pieces:
        return ledger
    count = len(ledger.results) + ledger.unheld.counts.total()
    if count <= limits.HELD_ROWS:
        return audited(ev, args.only, every=True)
    if report.name == "text":  # It lists only the worst rows in any case.
        return ledger
    message = f"--all gives {count:,} rows, and {report.name} takes {limits.HELD_ROWS:,} at most"
    raise InputError(Fault(f"{message}; write CSV or JSON, or add --only", Place(str(model.path))))


def _one(args: Args) -> int:
    report = chosen_report(args, load_registry(args.plugin), "audit")
    with progress.shown():
        model = load(args.models[0], plugins=args.plugin)
        ledger = _audit(args, model, report)
        content = written(report, ledger)
    emit(content, args.output, inputs_of(model, args))
    return ledger.exit_status(args.strict)


def _one_of_many(args: Args, path: str, target: Path | None) -> Ledger:
    model = load(path, plugins=args.plugin)
    report = chosen_report(args, model.registry, "audit") if target else None
    ledger = _audit(args, model, report)
    if report:
        emit(written(report, ledger), target, inputs_of(model, args))
    return ledger


def run(args: Args) -> int:
    """judge a model and print its ledger, or judge many and print a line for each"""
    many = len(args.models) > 1
    if args.output is not None:
        args.output = options.target(args.output, folder=many)
    if not many:
        return _one(args)
    from checker.cli.many import audit_each

    return audit_each(args, partial(_one_of_many, args))


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise ArgumentTypeError("give a whole number, 1 or more")
    return int(text)


def register(commands: Commands) -> None:
    parser = options.command(commands, "audit", run)
    options.files(parser, "models", "MODEL")
    options.basis(parser)
    options.report(parser, kind=str)
    options.units(parser)
    options.only(parser)
    parser.add_argument("--all", action="store_true", help="a row for every combination")
    options.strict(parser)
    parser.add_argument("--jobs", type=_count, default=1, metavar="N", help="models at a time")
    options.appendix(parser)
    options.plugins(parser)
