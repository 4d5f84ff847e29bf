"""What a hint calls a value, or a part of a formula."""

import re
from collections.abc import Iterable
from dataclasses import replace

from checker.engine.declarations.provisions import Provision
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.formula.terms import Term
from checker.engine.rulebook.labels import input_label, is_words, opening, spelled
from checker.engine.rulebook.names import Node
from checker.engine.working.expressions import Expr, plain
from checker.engine.working.transcription import symbolic
from checker.units import WORDS

_LONGEST = 70
_SYMBOL = re.compile(r"(?<= )\(([^()= ]+)\)")
_DETERMINED = re.compile(r"(?:the|an?|one|its|their|each|what|how|whether|takes|from) ")


def in_sentence(text: str) -> str:
    """With a small first letter, unless it opens with a symbol."""
    return (
        text[0].lower() + text[1:]
        if re.match(r"A |[A-Z][a-z]{3}|[A-Z][a-z]{2} (?=[a-z]{2})", text)
        else text
    )


def provision_of(ev: Evaluation, node: Node) -> Provision | None:
    """None for an input or a constant, though a provision have its name."""
    found = ev.active(node.name) if node.origin == "provision" else None
    return found[0] if found else None


def is_a_step(provision: Provision) -> bool:
    """Whether a calculation has this value, and not only the program."""
    if provision.role != "step":
        return provision.role != "check"
    return provision.clause != "" or bool(provision.symbol)


def label_of(ev: Evaluation, node: Node) -> str:
    if variants := ev.registry.provisions.get(node.name) if node.origin != "input" else None:
        found = ev.active(node.name)
        return ev.labels.label(found[0] if found else next(iter(variants.values())))
    if spec := ev.registry.inputs.get(node.name):
        said = opening(spec.doc).removesuffix(f", {spec.symbol}")
        label = input_label(spec)
        if spec.kind in WORDS:
            return label
        return said if " " not in label and len(said) <= _LONGEST and said[0].isupper() else label
    return spelled(node.name.rpartition(".")[2])


def symbol_of(ev: Evaluation, node: Node, part: str | None = None) -> str:
    """Nothing where the standard has none."""
    if (rule := provision_of(ev, node)) and rule.role == "check":
        sides = dict(zip(("demand", "limit"), ev.labels.sides(rule), strict=True))
        symbol = sides.get(part or "", "")
    else:
        symbol = ev.symbol(node)
    return "" if is_words(symbol) else symbol


def called(ev: Evaluation, node: Node) -> str:
    """As in "the gust-effect factor (G)"."""
    label, symbol = in_sentence(label_of(ev, node)), symbol_of(ev, node)
    if label == symbol:
        return symbol
    if node.origin == "input" and not symbol and ev.symbol(node) not in label:
        symbol = node.name.rpartition(".")[2]
    label = label if _DETERMINED.match(label) else f"the {label}"
    return f"{label} ({symbol})" if symbol and symbol not in label.split() else label


def written(ev: Evaluation, provision: Provision, t: Term) -> str:
    """A part of a formula, in the symbols of its arguments."""
    symbols = {}
    for name, kind, key in (part.data for part in t.walk() if part.op == "argument"):
        node = ev.argument(provision, key)[1]
        figure = ev.cell(node, kind).data.flat[0] if node.origin == "constant" else None
        symbols[name] = (
            kind.show(figure, ev.system) if isinstance(figure, float) else ev.symbol(node, name)
        )

    def renamed(e: Expr) -> Expr:
        text = symbols.get(e.text) or spelled(e.text) if e.op == "symbol" else e.text
        return replace(e, text=text, args=tuple(map(renamed, e.args)))

    return plain(renamed(symbolic(t)))


def joined(texts: Iterable[str]) -> str:
    """Several slips. A value that has been named goes by its symbol."""
    parts = _SYMBOL.split(", or by ".join(dict.fromkeys(texts)))
    before: dict[str, str] = {}
    done = ""
    for text, symbol in zip(parts[::2], parts[1::2], strict=False):
        starts = (found.start() for found in re.finditer(r"\bthe ", text))
        start = next((i for i in starts if before.get(symbol, "").endswith(text[i:])), None)
        done += f"{text}({symbol})" if start is None else text[:start] + symbol
        before.setdefault(symbol, text)
    return done + parts[-1]
