"""The changes made to a formula: cosmic-ray's operators, and two that it lacks."""

from ast import literal_eval
from collections.abc import Iterator
from typing import Any

from cosmic_ray.operators.operator import Operator
from cosmic_ray.operators.provider import OperatorProvider

from benchmarks.mutation.mutant import wrong

_PAIRS = (("minimum", "maximum"), ("smallest", "largest"), ("min", "max"), ("sin", "cos"))
_OPPOSITE = {a: b for pair in _PAIRS for a, b in (pair, pair[::-1])}
_BORROWED = {
    "arithmetic": (
        *(f"ReplaceBinaryOperator_{x}" for x in ("Add_Sub", "Sub_Add", "Mul_Div", "Div_Mul")),
        "ReplaceUnaryOperator_Delete_USub",
    ),
    "comparison": tuple(
        f"ReplaceComparisonOperator_{x}"
        for x in ("Lt_GtE", "LtE_Gt", "Gt_LtE", "GtE_Lt", "Eq_NotEq", "NotEq_Eq")
    ),
    "boundary": tuple(
        f"ReplaceComparisonOperator_{x}" for x in ("Lt_LtE", "LtE_Lt", "Gt_GtE", "GtE_Gt")
    ),
    "logic": (
        *(f"ReplaceBinaryOperator_{x}" for x in ("BitAnd_BitOr", "BitOr_BitAnd")),
        *(f"ReplaceUnaryOperator_Delete_{x}" for x in ("Invert", "Not")),
        *("ReplaceAndWithOr", "ReplaceOrWithAnd"),
    ),
}


class _Token(Operator):  # type: ignore[misc]
    """Replaces one token."""

    def replacement(self, node: Any) -> str | None:
        raise NotImplementedError

    def mutation_positions(self, node: Any) -> Iterator[tuple[Any, Any]]:
        if self.replacement(node):
            yield node.start_pos, node.end_pos

    def mutate(self, node: Any, index: int) -> Any:
        node.value = self.replacement(node)
        return node

    @classmethod
    def examples(cls) -> tuple[()]:
        return ()


class NearMiss(_Token):
    """cosmic-ray adds 1 to a number, which makes 0.85 into 1.85: too easy to notice."""

    def replacement(self, node: Any) -> str | None:
        return repr(wrong(literal_eval(node.value))) if node.type == "number" else None


class Opposite(_Token):
    """Swaps a function for its opposite, which the module need not have imported."""

    def replacement(self, node: Any) -> str | None:
        if node.type != "name" or node.value not in _OPPOSITE or node.get_next_leaf() != "(":
            return None
        other = _OPPOSITE[node.value]
        is_plain = node.get_previous_leaf() == "." or other in ("min", "max")
        return other if is_plain else f"__import__('checker.plugin').plugin.{other}"


OPERATORS: list[tuple[str, Operator]] = [
    ("number", NearMiss()),
    ("min/max", Opposite()),
    *((kind, OperatorProvider()[name]()) for kind, names in _BORROWED.items() for name in names),
]
