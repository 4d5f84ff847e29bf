"""The factors of a combination case: as they are typed, and with nested cases written out."""

import json
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter
from itertools import product

from checker.plugin import *

from ..shared import CaseType

Sum = dict[str, float]
"""The factor on each case."""
MOST_SUMS = 1_000
"""Of one envelope, once its nested envelopes are written out."""

_NUMBER = r"[-+]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d+)?"
_PAIR = re.compile(rf"""\s*("(?:[^"\\]|\\.)*"|[^:=,;|"]+?)\s*[:=]\s*({_NUMBER})\s*([,;|]|$)""")
_TERM = re.compile(r"\s*([-+]?)\s*(\d+(?:[.,]\d+)?|\.\d+)?\s*\*?\s*([A-Za-z][\w ]*?)\s*(?=[-+]|$)")
_HOW = "write each case with its factor, like {D: 1.2, L: 1.6}"


def _pairs(text: str) -> Iterator[tuple[str, object] | None]:
    """Each case with its factor. None ends one sum of an envelope."""
    try:
        found = json.loads(text)
    except (ValueError, RecursionError):
        yield from _typed(text.strip().removeprefix("{").removesuffix("}").replace("−", "-"))
        return
    for each in found if isinstance(found, list) else [found]:
        if not isinstance(each, dict):
            raise ValueError(_HOW)
        yield from (*each.items(), None)


def _typed(text: str) -> Iterator[tuple[str, object] | None]:
    """`D: 1.2, L: 1.6`, with a bar between the sums of an envelope; or `1.2D + 1.6L`."""
    at, keyed = 0, bool(re.search("[:=]", text))
    while at < len(text):
        if not (found := (_PAIR if keyed else _TERM).match(text, at)):
            raise ValueError(f"'{text[at : at + 40].strip()}' is not understood; {_HOW}")
        at = found.end()
        if not keyed:
            if not found[2] and at == len(text) and not found.start():
                raise ValueError(f"'{text[:40]}' has no factor; {_HOW}")
            yield found[3], found[1] + (found[2] or "1")
            continue
        yield json.loads(found[1]) if found[1].startswith('"') else found[1], found[2]
        if found[3] == "|":
            yield None


def sums_in(text: str) -> list[Sum]:
    """One sum, or those of an envelope. Raises ValueError with the remedy."""
    sums: list[Sum] = [{}]
    for pair in _pairs(text):
        if pair is None:
            sums.append({})
            continue
        name, typed = " ".join(pair[0].split()), str(pair[1]).strip().lower()
        factor = float(typed.replace(",", ".")) if re.fullmatch(_NUMBER, typed) else math.inf
        if abs(factor) > 1e6:
            raise ValueError(f"the factor on {name[:60]}, '{typed[:20]}', is not a number; {_HOW}")
        sums[-1][name] = sums[-1].get(name, 0) + factor
    if not any(sums):
        raise ValueError(_HOW)
    return [each for each in sums if each]


def spelled(text: str) -> str:
    def named(name: str) -> str:
        return json.dumps(name, ensure_ascii=False) if re.search(r'[:=,;|"{}]', name) else name

    sums = (", ".join(f"{named(n)}: {x:.6g}" for n, x in each.items()) for each in sums_in(text))
    return " | ".join(sums)


def written_out(
    names: Sequence[str], texts: Sequence[str]
) -> tuple[dict[str, list[Sum]], Mapping[str, str]]:
    """Each combination as sums of the cases that have no factors, and what is wrong with any."""
    spelling = {name.casefold(): name for name in names} | {name: name for name in names}
    own: dict[str, list[Sum]] = {}
    faults: dict[str, str] = {}
    for name, text in zip(names, texts, strict=True):
        sums = sums_in(text) if text else []
        cases = {c: spelling.get(c) or spelling.get(c.casefold(), "") for s in sums for c in s}
        if unknown := [typed for typed, case in cases.items() if not case]:
            remedy = suggest(unknown[0], names) if len(faults) < 20 else "list it"
            faults[name] = f"there is no case '{unknown[0][:60]}'; {remedy}"
        elif sums:
            own[name] = [{cases[typed]: x for typed, x in each.items()} for each in sums]
    found: dict[str, list[Sum]] = {}
    try:
        order = list(TopologicalSorter({n: set().union(*s) for n, s in own.items()}).static_order())
    except CycleError as error:
        loop = error.args[1]
        return {}, faults | {loop[0]: f"it holds itself ({' in '.join(loop[:8])}); take it out"}
    for name in filter(own.__contains__, order):
        parts = [[(found.get(c, [{c: 1.0}]), x) for c, x in each.items()] for each in own[name]]
        if sum(math.prod(len(sums) for sums, _ in each) for each in parts) > MOST_SUMS:
            faults[name] = f"its envelopes come to over {MOST_SUMS:,} sums; leave out its factors"
            continue
        found[name] = [
            _added(list(zip(choice, (x for _, x in each), strict=True)))
            for each in parts
            for choice in product(*(sums for sums, _ in each))
        ]
    return found, faults


def _added(parts: Sequence[tuple[Sum, float]]) -> Sum:
    together: Sum = {}
    for each, factor in parts:
        for case, x in each.items():
            together[case] = together.get(case, 0) + factor * x
    return {case: x for case, x in together.items() if x}


FACTORS = Input(
    "cases.factors",
    Text,
    "A combination's factor on each case, like {D: 1.2, L: 1.6}. A list of such is an envelope",
    parse=spelled,
    prose=True,
    keyed=True,
)
Factors = Annotated[Text, Ref("cases.factors")]


def _faults(names: Sequence[str], texts: Sequence[str]) -> list[str]:
    faults = written_out(list(map(str, names)), list(map(str, texts)))[1]
    return [faults.get(name, "") for name in names]


@validation("cases.factors")
def factors_name_cases(factors: Factors, kind: CaseType, case: Text) -> Require:
    fault = compute("fault", _faults, case, factors.otherwise(""), kind=Text)
    said = where(kind == "combination", fault, "concerns combination cases only; remove it")
    return Require(~given(factors) | (said == ""), "{fault}", fault=said)
