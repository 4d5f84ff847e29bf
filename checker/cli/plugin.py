"""`checker plugin new` and `checker plugin test`."""

import keyword
import re
import sys
from importlib.util import find_spec
from pathlib import Path
from string import Template
from tempfile import TemporaryDirectory

from checker.cli import options
from checker.cli.options import Args, Commands
from checker.cli.output import emit
from checker.engine.rulebook.registry import load_registry
from checker.errors import Fault, InputError, Place
from checker.terminal.text import harmless

_TEMPLATE = Path(__file__).with_name("plugin_template")


def _package_name(name: str) -> str:
    package, registry = name.replace("-", "_").lower(), load_registry()
    if not re.fullmatch(r"[A-Za-z][A-Za-z0-9]*([-_][A-Za-z0-9]+)*", name):
        raise InputError(f"'{name}' cannot name a package; use letters, digits and hyphens")
    taken = {*registry.topics, *registry.sections, *registry.inputs, *registry.plugins}
    if keyword.iskeyword(package) or package in taken or find_spec(package):
        raise InputError(f"the name '{package}' is in use; try '{name}-rules'")
    return package


def new(args: Args) -> int:
    """write a rule package in ./NAME, with one rule and its tests"""
    target = Path(args.name)
    if target.exists():
        raise InputError(Fault("exists; choose another name", Place(args.name)))
    words = {"distribution": args.name, "package": _package_name(args.name)}
    try:
        with TemporaryDirectory(prefix=".plugin-", dir=".") as draft:
            for source in _TEMPLATE.rglob("*.txt"):
                parts = source.relative_to(_TEMPLATE).with_suffix("").parts
                file = Path(draft, "new", *(words.get(part, part) for part in parts))
                file.parent.mkdir(parents=True, exist_ok=True)
                file.write_text(Template(source.read_text("utf-8")).substitute(words), "utf-8")
            Path(draft, "new").rename(target)
    except OSError as error:
        fault = Fault(f"cannot be written ({error.strerror}); try another folder", Place(args.name))
        raise InputError(fault) from None
    print(f"Wrote {target}/. Its README says how to install and test it.", file=sys.stderr)
    return 0


def test(args: Args) -> int:
    """run the test cases in YAML files"""
    from checker.testing import cases

    failed = False
    for case in (case for file in args.files for case in cases(file)):
        failures = case.failures(args.plugin)
        lines = [f"{'FAIL' if failures else 'pass'}  {case}", *(f"      {f}" for f in failures)]
        emit(harmless("\n".join(lines)) + "\n", None)
        failed |= bool(failures)
    return int(failed)


def register(commands: Commands) -> None:
    group = commands.add_parser("plugin", help="start a package of rules, or test one")
    actions = group.add_subparsers(metavar="ACTION", required=True)
    options.command(actions, "new", new).add_argument("name", metavar="NAME")
    parser = options.command(actions, "test", test)
    options.files(parser, "files", "CASES.yaml")
    options.plugins(parser)
