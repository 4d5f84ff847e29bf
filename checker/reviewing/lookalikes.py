"""The values that may be taken for another: Sx for Zx, qh for qz, one length for the next."""

import re

from checker.engine.arrays.marks import KNOWN
from checker.engine.rulebook.names import Node
from checker.reviewing.graph import Graph
from checker.reviewing.naming import label_of
from checker.reviewing.slips import LIKELY, POSSIBLE, RARE
from checker.units import NUMBER, WORDS

_LONGEST_SYMBOL = 4


def _a_letter_apart(a: str, b: str) -> bool:
    if max(len(a), len(b)) > _LONGEST_SYMBOL or len(a) == len(b) == 1:
        return False
    if len(a) != len(b):
        return a[:-1] == b or b[:-1] == a
    return sum(x != y for x, y in zip(a, b, strict=True)) == 1


def _shared_words(graph: Graph, a: Node, b: Node) -> int:
    first, second = (set(re.findall(r"\w{4,}", label_of(graph.ev, x).lower())) for x in (a, b))
    return len(first & second)


def _weight(graph: Graph, node: Node, other: Node) -> float:
    """Symbols a letter apart are confused as often as their labels are alike."""
    ev = graph.ev
    tails = [x.name.rpartition(".")[2] for x in (node, other)]
    is_number = ev.names.kind(node) == NUMBER
    if _a_letter_apart(*tails) or (
        "input" in (node.origin, other.origin)
        and _a_letter_apart(ev.symbol(node), ev.symbol(other))
    ):
        if tails[0].replace("x", "y") == tails[1].replace("x", "y"):
            return LIKELY
        shared = min(
            _shared_words(graph, node, other),
            2 if len(ev.symbol(node)) == len(ev.symbol(other)) else 1,
        )
        return (
            (RARE / 4, RARE / 2, LIKELY)[shared]
            if is_number
            else (RARE, POSSIBLE, 1.5 * LIKELY)[shared]
        )
    return POSSIBLE / 2 * (node.origin == other.origin == "input" and not is_number)


def lookalikes(graph: Graph, node: Node) -> list[tuple[Node, float]]:
    """Those of its own topic and kind that the model has, each with its likelihood."""
    if node not in graph.lookalikes:
        graph.lookalikes[node] = _found(graph, node)
    return graph.lookalikes[node]


def _found(graph: Graph, node: Node) -> list[tuple[Node, float]]:
    ev, topic, kind = graph.ev, node.name.rpartition(".")[0], graph.ev.names.kind(node)
    names = graph.names_in(topic) if kind and kind not in WORDS else ()
    others = (ev.names.node(f"{topic}.{name}") for name in names)
    like = (x for x in others if x and x != node and ev.names.kind(x) == kind)
    weighed = ((x, weight) for x in like if (weight := _weight(graph, node, x)))
    return [
        (x, w)
        for x, w in weighed
        if ((ev.cell(x).severity == KNOWN) & (ev.cell(x).data != 0)).any()
    ]
