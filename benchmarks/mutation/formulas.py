"""Mutants of rules/."""

from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from unittest.mock import patch

from cosmic_ray.ast import ast_nodes, get_ast
from cosmic_ray.mutating import mutate_code
from cosmic_ray.operators.operator import Operator

from benchmarks.mutation.mutant import Mutant, Reach, Refused
from benchmarks.mutation.operators import OPERATORS
from benchmarks.mutation.statements import Statement, affected, statements
from checker.engine.declarations.declaration import Catalogue, Declaration
from checker.engine.declarations.provisions import Provision

# Names of shapes and systems are spelled and looked up in these files, which hold no formula.
_NO_FORMULAS = ("catalogue.py", "designations.py", "system_names.py")


@dataclass(frozen=True)
class FormulaMutant(Mutant):
    statement: Statement
    operator: Operator
    occurrence: int

    def reach(self) -> Reach:
        declared = [d for s in affected(self.statement) for d in s.declared()]
        return Reach(
            [d for d in declared if isinstance(d, Provision)],
            [d.name for d in declared if not isinstance(d, Provision)],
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
        for registered, new in pairs:
            if isinstance(new, Provision) and new.role != "rows":
                new.formula  # noqa: B018 - tracing it checks its dimensions
            undo.enter_context(patch.dict(vars(registered), dict(vars(new)), clear=True))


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
    in_inputs = any(not isinstance(d, Provision | Catalogue) for d in statement.declared())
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
