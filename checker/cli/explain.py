"""`checker explain`."""

from checker.api import load
from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import chosen_report, emit, inputs_of, written
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.verify import verify
from checker.errors import InputError
from checker.reports.explanation import Explanation
from checker.terminal import progress

_SUBJECTS = ("level", "direction", "member", "case", "combination")


def _pair(text: str) -> list[str]:
    if "=" not in text:
        raise InputError(f"--at {text}: write it as KEY=NAME, such as frame=F1")
    return [text]


def run(args: Args) -> int:
    """work one value or rule down to the inputs"""
    subject = {key: label for key in _SUBJECTS if (label := getattr(args, key)) is not None}
    subject |= dict(pair.split("=", 1) for pair in args.at)
    with progress.shown():
        model = load(args.model, plugins=args.plugin)
        report = chosen_report(args, model.registry, "explain")
        ev = Evaluation(model, args.basis, args.code, args.units)
        verify(ev.registry, ev.selection)
        content = written(report, Explanation.of(ev, args.name, subject, args.full))
    emit(content, args.output, inputs_of(model, args))
    return 0


def register(commands: Commands) -> None:
    parser = options.command(commands, "explain", run)
    options.model(parser)
    parser.add_argument("name", metavar="NAME", help="a value or rule, such as seismic.Cs")
    for key in _SUBJECTS:
        parser.add_argument(f"--{key}", metavar="NAME")
    options.repeated(parser, "--at", "KEY=NAME", "any other part of the subject", _pair)
    parser.add_argument(
        "--full", action="store_true", help="show every step, where the usual working is shortened"
    )
    options.basis(parser)
    options.report(parser, "text, json, csv, markdown, html or pdf")
    options.units(parser)
    options.plugins(parser)
