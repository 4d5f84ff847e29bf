"""`checker init` and `checker schema`."""

from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import emit_new, emit_schema, inputs_of
from checker.engine.rulebook.registry import load_registry
from checker.errors import InputError
from checker.model.schema import model_schema
from checker.model.starter import Starter

CODE = "ibc-2018"


def init(args: Args) -> int:
    """write a commented model to start from"""
    registry = load_registry(args.plugin)
    try:
        starter = Starter(registry, [registry.code_id(code) for code in args.code or [CODE]])
    except ValueError as error:
        raise InputError(str(error)) from None
    writers = {".json": starter.json, ".toml": starter.toml}
    writers |= dict.fromkeys(("", ".yaml", ".yml"), starter.yaml)
    suffix = args.output.suffix.lower() if args.output else ""
    if suffix == ".xlsx":
        from checker.model.template import template

        emit_new(template(starter), args.output, args.force)
    elif suffix in writers:
        emit_new(writers[suffix](), args.output, args.force)
    else:
        raise InputError(f"a model cannot be a {suffix} file; use .yaml, .json, .toml or .xlsx")
    return 0


def schema(args: Args) -> int:
    """print the JSON Schema of a model"""
    registry = load_registry(args.plugin)
    emit_schema(model_schema(registry), args, inputs_of(registry, args))
    return 0


def register(commands: Commands) -> None:
    parser = options.command(commands, "init", init)
    options.output(parser)
    options.codes(parser, f"start with this edition, not {CODE}")
    options.force(parser)
    options.plugins(parser)
    parser = options.command(commands, "schema", schema)
    options.output(parser, "json")
    options.plugins(parser)
