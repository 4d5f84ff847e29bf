"""Mutants of rules/."""

from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from unittest.mock import patch

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator

from benchmarks.mutation.mutant import Mutant, Reach, Refused
from benchmarks.mutation.operators import OPERATORS
from benchmarks.mutation.statements import Statement, affected, statements
from checker.engine.declarations.caveats import Caveat
from checker.engine.declarations.declaration import Catalogue, Declaration
from checker.engine.declarations.provisions import Provision
from checker.engine.rulebook.registry import load_registry

# Names of shapes and systems are spelled and looked up in these files, which hold no formula.
_NO_FORMULAS = ("catalogue.py", "designations.py", "system_names.py")


def _registered(item: Declaration) -> list[Provision]:
    """The provisions that hold a declaration. The registry has a copy of a check with caveats."""
    every = load_registry().of(Provision)
    if isinstance(item, Provision):
        return [p for p in every if p.function is item.function]
    return [p for p in every if item in p.caveats]


@dataclass(frozen=True)
class FormulaMutant(Mutant):
    statement: Statement
    operator: Operator
    occurrence: int

    def reach(self) -> Reach:
        declared = [d for s in affected(self.statement) for d in s.declared()]
        return Reach(
            [p for d in declared for p in _registered(d)],
            [d.name for d in declared if not isinstance(d, Provision | Caveat)],
        )

    @contextmanager
    def applied(self) -> Iterator[None]:
        with ExitStack() as undo:
            for module in {s.module for s in affected(self.statement)}:
                undo.enter_context(patch.dict(vars(module)))
            try:
                self._run_again(undo)
            except Exception as error:
                raise Refused(str(error)) from error
            yield

    def _run_again(self, undo: ExitStack) -> None:
        """The registry keeps its declarations, which take on the contents of the new ones."""
        text = mutate_code(self.statement.text, self.operator, self.occurrence)
        pairs: list[tuple[Declaration, Declaration]] = []
        for each in affected(self.statement):
            old = each.declared()
            exec(text if each is self.statement else each.code, vars(each.module))
            pairs += zip(old, each.declared(), strict=True)
        undo.enter_context(patch.object(load_registry(), "_selections", {}))
        holders = [(p, new) for old, new in pairs for p in _registered(old)]
        for old, new in pairs:
            undo.enter_context(patch.dict(vars(old), dict(vars(new)), clear=True))
        for p, new in holders:
            fresh = replace(new, caveats=p.caveats) if isinstance(new, Provision) else replace(p)
            if fresh.role != "rows":
                fresh.formula  # noqa: B018 - tracing it checks its dimensions
            undo.enter_context(patch.dict(vars(p), dict(vars(fresh)), clear=True))


def _is_formula(node: Any, in_inputs: bool) -> bool:
    """Not a message, an annotation or an input's declaration, apart from its default."""
    while (parent := node.parent) is not None:
        if node.type in ("fstring", "decorator", "tfpdef") or parent.type == "parameters":
            return False
        if parent.type in ("funcdef", "annassign") and node.get_previous_leaf() in ("->", ":"):
            return bool(node.type == "suite")
        if node.type == "argument" and node.children[0].get_code(False) == "default":
            return True
        node = parent
    return not in_inputs


def _of(statement: Statement) -> Iterator[FormulaMutant]:
    nodes, lines = list(ast_nodes(get_ast(statement.text))), statement.text.splitlines()
    in_inputs = any(not isinstance(d, Provision | Caveat | Catalogue) for d in statement.declared())
    seen: Counter[str] = Counter()
    for kind, operator in OPERATORS:
        spans = ((node, span) for node in nodes for span in operator.mutation_positions(node))
        for occurrence, (node, ((row, start), (_, end))) in enumerate(spans):
            if _is_formula(node, in_inputs):
                line = lines[row - 1]
                change = f"{kind} in {line[:start].lstrip()}«{line[start:end]}»{line[end:]}"
                seen[change] += 1
                change += f" (#{seen[change]})" * (seen[change] > 1)
                site = statement.binds[0]
                yield FormulaMutant(
                    statement.path, site, kind, change, statement, operator, occurrence
                )


def formula_mutants(folder: Path) -> Iterator[FormulaMutant]:
    for statement in statements():
        path = statement.path
        if statement.binds and path.is_relative_to(folder) and path.name not in _NO_FORMULAS:
            yield from _of(statement)
