"""Lays a formula out as boxes, which MathML and typst both set."""

import re
from collections.abc import Callable, Iterable, Iterator
from html import escape
from typing import NamedTuple

from checker.engine.working.expressions import (
    COMPARISONS,
    SIGNS,
    Expr,
    needs_brackets,
    plain,
    shown,
)
from checker.reports.words import printable

WIDEST = 46
"""In characters. Neither writer breaks a line inside a fraction, a root or tall brackets."""

_LETTERS = "alpha beta gamma delta epsilon eta theta lambda mu nu rho sigma tau phi psi omega"
_GREEK = dict(zip([*_LETTERS.split(), "Delta", "Omega"], "αβγδεηθλμνρστϕψωΔΩ", strict=True))
_POWERS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_WORDS = {"is", "for", "at the", "in", "and", "or"}


class Box(NamedTuple):
    """`kind` is a leaf (`name`, `number`, `sign`, `mark`, `words`) or a way to set `parts`."""

    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()
    link: str = ""


def typeset_units(text: str) -> str:
    """`kip*ft` and `in^4` as print has them."""
    text = re.sub(r"\b(kip|kN)\*(?=ft|m|in)", r"\1·", text)
    return re.sub(
        r"\b(in|ft|mm|m|s)\^(-?\d+)(?![.\d])", lambda m: m[1] + m[2].translate(_POWERS), text
    )


def _width(box: Box) -> float:
    widths = [_width(part) for part in box.parts]
    if box.kind == "fraction":
        return max(widths)
    return len(box.text) + sum(widths) + 1.5 * (box.kind == "sign")


def _row(boxes: Iterable[Box]) -> Box:
    parts = tuple(boxes)
    return parts[0] if len(parts) == 1 else Box("row", parts=parts)


def symbol(text: str, link: str = "") -> Box:
    """`Kz` and `phi_b` have subscripts; `story_height` is words."""
    if slenderness := re.fullmatch("KL_r([xyz]?)", text):
        ratio = Box("fence", "()", (Box("words", "KL/r", link=link),))
        return Box("sub", parts=(ratio, Box("words", slenderness[1]))) if slenderness[1] else ratio
    greek = "|".join(_GREEK)
    found = re.fullmatch(rf"({greek}|[A-Za-zα-ωΑ-Ω])(?:_(\w+)|([A-Za-z0-9]{{0,3}}(?:_\w+)?))", text)
    is_word = re.fullmatch(r"[a-z]{3,4}(_.*)?|on_.*|by_.*|at_.*|in_.*|to_.*|is_.*", text)
    if not found or (is_word and found[1] not in _GREEK) or text.startswith("GC"):
        return Box("words", text.replace("_", " "), link=link)
    base = Box("name", _GREEK.get(found[1], found[1]), link=link)
    below = (found[2] or found[3]).replace("_", ",")
    if below == "bar":
        return Box("bar", parts=(base,))
    return Box("sub", parts=(base, Box("words", below))) if below else base


def number(text: str) -> Box:
    text = typeset_units(text)
    numeric = re.match(r"-?[\d∞π]", text)
    return Box("number", re.sub(r"^-", "−", text)) if numeric else Box("words", text)


def _fenced(inner: list[Box], fences: str = "()") -> list[Box]:
    if sum(map(_width, inner)) <= WIDEST:
        return [Box("fence", fences, (_row(inner),))]
    return [Box("mark", fences[0]), *inner, Box("mark", fences[1])]


def _joined(groups: Iterable[list[Box]], between: Box) -> list[Box]:
    return [box for i, group in enumerate(groups) for box in [between] * bool(i) + group]


def _is_unit(e: Expr) -> bool:
    return e.op == "unit" or (e.op == "^" and e.args[0].op == "unit" and e.args[1].text.isdigit())


def _lay(e: Expr, numbers: bool, link: Callable[[int], str]) -> list[Box]:
    e = shown(e, numbers)
    if e.op == "symbol":
        return [symbol(e.text, "" if e.step is None else link(e.step))]
    if e.op == "number":
        return [number(e.text)]
    if not e.args:
        return [Box("words", typeset_units(e.text) if e.op == "unit" else e.text)]
    args = [shown(arg, numbers) for arg in e.args]
    if e.op == "*" and args[0].op == "number" and " " not in args[0].text and _is_unit(args[1]):
        return [number(f"{args[0].text} {plain(args[1])}")]
    bare = [_lay(arg, numbers, link) for arg in args]
    fits = all(sum(map(_width, part)) <= WIDEST for part in bare)
    if e.op == "call":
        head, over, axes = e.text.replace("_", " ").partition(" over ")
        name = (
            Box("sub", parts=(Box("words", head), Box("words", axes)))
            if over
            else Box("words", head)
        )
        return [name, *_fenced(_joined(bare, Box("mark", ",")))]
    if e.op == "abs":
        return _fenced(bare[0], "||")
    if e.op == "/" and fits:
        return [Box("fraction", parts=tuple(map(_row, bare)))]
    if e.op == "^" and args[1].text == "0.5":
        if fits:
            return [Box("root", parts=(_row(bare[0]),))]
        return [Box("words", "√"), *_fenced(bare[0])]
    parts = [
        _fenced(part) if needs_brackets(e, i, arg) else part
        for i, (arg, part) in enumerate(zip(args, bare, strict=True))
    ]
    if e.op == "^":
        if parts[0][-1].kind == "words" and " " in parts[0][-1].text:
            parts[0] = _fenced(parts[0])
        return [*parts[0][:-1], Box("power", parts=(parts[0][-1], _row(bare[1])))]
    if e.op in ("neg", "not"):
        return [Box("mark", "−") if e.op == "neg" else Box("words", "not "), *parts[0]]
    sign = SIGNS[e.op].replace("-", "−")
    return _joined(parts, Box("words", f" {sign} ") if sign in _WORDS else Box("sign", sign))


def _pieces(boxes: list[Box]) -> Iterator[Box]:
    piece: list[Box] = []
    for box in boxes:
        long_words = box.kind == "words" and len(box.text) > WIDEST // 2
        words = re.findall(r"\s*\S+\s*", box.text) if long_words else []
        for part in [box._replace(text=word) for word in words] or [box]:
            after_comma = bool(piece) and piece[-1] == Box("mark", ",")
            may_break = part.kind == "sign" or after_comma or long_words or part.text[:1] == " "
            if piece and may_break and sum(map(_width, piece)) + _width(part) > WIDEST / 3:
                yield _row(piece)
                piece = []
            piece.append(part)
    yield from [_row(piece)] if piece else []


def laid_out(e: Expr, numbers: bool, link: Callable[[int], str], equated: bool) -> list[Box]:
    """Pieces that a line may break between. `link` gives the anchor of a step."""
    boxes, op = _lay(e, numbers, link), shown(e, numbers).op
    is_claim = op in COMPARISONS and op not in _WORDS
    return list(_pieces(_fenced(boxes) if equated and is_claim else boxes))


_GROUPS = {"row": "mrow", "fraction": "mfrac", "root": "msqrt", "sub": "msub", "power": "msup"}


def linked_text(box: Box) -> str:
    """The list under each step has the same links, for the keyboard."""
    text = re.sub(r"^ | $", "\xa0", escape(printable(box.text), quote=False))
    return f'<a href="#{box.link}" tabindex=-1>{text}</a>' if box.link else text


def mathml(box: Box) -> str:
    inner = "".join(map(mathml, box.parts))
    if tag := _GROUPS.get(box.kind):
        return f"<{tag}>{inner}</{tag}>"
    text = linked_text(box)
    match box.kind:
        case "fence":
            return f"<mrow><mo>{text[0]}</mo>{inner}<mo>{text[1]}</mo></mrow>"
        case "bar":
            return f'<mover accent="true">{inner}<mo>¯</mo></mover>'
        case "sign":
            return f"<mo form=infix>{text}</mo>"
        case "mark":
            return f"<mo stretchy=false lspace=0em rspace={0.3 * (text == ',')}em>{text}</mo>"
    # Not <mtext>, beside which an operator loses its spaces.
    upright = " mathvariant=normal" if box.kind == "words" and len(box.text) == 1 else ""
    return f"<mn>{text}</mn>" if box.kind == "number" else f"<mi{upright}>{text}</mi>"
