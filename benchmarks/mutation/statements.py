"""The top-level statements of rules/, and which must run again when one changes."""

import ast
import sys
from dataclasses import dataclass
from functools import cache, cached_property
from graphlib import TopologicalSorter
from importlib.util import resolve_name
from pathlib import Path
from types import CodeType, ModuleType

from checker.engine.declarations.declaration import Declaration
from checker.engine.rulebook.registry import load_registry

Name = tuple[str, str]


@dataclass(frozen=True, eq=False)
class Statement:
    module: ModuleType
    node: ast.stmt
    text: str

    @property
    def path(self) -> Path:
        return Path(self.module.__file__ or "").resolve()

    @cached_property
    def code(self) -> CodeType:
        return compile(self.text, self.path, "exec")

    def _names(self, context: type[ast.expr_context]) -> list[str]:
        names = (n for n in ast.walk(self.node) if isinstance(n, ast.Name))
        return [n.id for n in names if isinstance(n.ctx, context)]

    @cached_property
    def binds(self) -> list[str]:
        if isinstance(self.node, ast.FunctionDef | ast.ClassDef):
            return [self.node.name]
        return [] if isinstance(self.node, ast.ImportFrom) else self._names(ast.Store)

    @cached_property
    def flows(self) -> list[tuple[Name, Name]]:
        """Each name that it reads, with a name that it makes from that."""
        here = self.module.__name__
        if isinstance(node := self.node, ast.ImportFrom):
            source = resolve_name("." * node.level + (node.module or ""), self.module.__package__)
            return [((source, a.name), (here, a.asname or a.name)) for a in node.names]
        return [((here, a), (here, b)) for a in set(self._names(ast.Load)) for b in self.binds]

    def declared(self) -> list[Declaration]:
        values = (vars(self.module).get(name) for name in self.binds)
        items = (x for v in values for x in (v if isinstance(v, list | tuple) else (v,)))
        return [item for item in items if isinstance(item, Declaration)]


def _read(module: ModuleType) -> list[Statement]:
    source = Path(module.__file__ or "").read_text("utf-8")
    lines, found = source.splitlines(keepends=True), []
    for node in ast.parse(source).body:
        first = min(n.lineno for n in (node, *getattr(node, "decorator_list", ())))
        found.append(Statement(module, node, "".join(lines[first - 1 : node.end_lineno])))
    return found


@cache
def statements() -> list[Statement]:
    """All of them, each module after those that it imports."""
    load_registry()
    read = {n: _read(m) for n, m in sys.modules.items() if n.startswith("checker.rules.")}
    imports = {
        name: {source for s in found for (source, _), _ in s.flows if source in read} - {name}
        for name, found in read.items()
    }
    return [s for name in TopologicalSorter(imports).static_order() for s in read[name]]


@cache
def _readers() -> dict[Name, list[tuple[Statement, Name]]]:
    found: dict[Name, list[tuple[Statement, Name]]] = {}
    for statement in statements():
        for read, made in statement.flows:
            found.setdefault(read, []).append((statement, made))
    return found


@cache
def affected(statement: Statement) -> list[Statement]:
    """It and all that rests on it, in the order that they run."""
    found, names = {statement}, [(statement.module.__name__, name) for name in statement.binds]
    for name in names:
        for reader, made in _readers().get(name, ()):
            found.add(reader)
            names += [made] * (made not in names)
    return [s for s in statements() if s in found]
