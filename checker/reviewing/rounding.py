"""The ways in which a calculation shortens the values that it carries forward."""

from collections.abc import Iterable, Iterator
from functools import partial

import numpy as np

from checker.engine.arrays import Array
from checker.engine.evaluation.evaluation import Evaluation
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Edit, Site
from checker.reviewing.naming import called, is_a_step, provision_of
from checker.reviewing.slips import EVERYDAY, LIKELY, POSSIBLE, Slip, mapped, said
from checker.units import WORDS, scale

_MOST_CHANGE = 0.1
_POWERS_OF_TEN = 10.0 ** np.arange(-300, 301)


def _rounded(size: float, digits: int | Array, places: int | None, data: Array) -> Array:
    """To so many digits or decimals, whichever keeps more."""
    with np.errstate(all="ignore"):
        x = data / size
        power = np.floor(np.log10(abs(x))) + 1 - digits
        power = power if places is None else np.minimum(power, -places)
        step = _POWERS_OF_TEN.take((power + 300).astype(int), mode="clip")
        short = np.sign(x) * np.floor(abs(x) / step + 0.5 + 1e-9) * step
        return np.where(abs(short - x) <= _MOST_CHANGE * abs(x), short * size, data)


def _as_written(size: float, data: Array) -> Array:
    """Three digits, or two for a figure under 1."""
    return _rounded(size, np.where(abs(data) < size, 2, 3), None, data)


def _steps(ev: Evaluation, nodes: Iterable[Node]) -> Iterator[tuple[Node, str, bool]]:
    """Those that a calculation writes down, each with its unit and whether the ledger lists it."""
    for node in nodes:
        step = provision_of(ev, node)
        if step and is_a_step(step) and step.kind not in WORDS:
            yield node, step.kind.unit(ev.system), step.role != "step"


def by_hand(ev: Evaluation, nodes: Iterable[Node]) -> Slip:
    edits = {Site(n): mapped(partial(_as_written, scale(unit))) for n, unit, _ in _steps(ev, nodes)}
    return Slip(said("rounding each earlier step"), 3 * EVERYDAY, "by hand", edits, innocent=True)


def roundings(ev: Evaluation, nodes: Iterable[Node]) -> Iterator[Slip]:
    """Of each value alone, and of all that the ledger lists. Each is `about` its digits."""
    together: dict[str, dict[Site, Edit]] = {}
    for node, unit, listed in _steps(ev, nodes):
        ways = {f"{n} digits": (n, None) for n in (2, 3)} | ({} if unit else {"2 decimals": (1, 2)})
        for way, digits in ways.items():
            edits = {Site(node): mapped(partial(_rounded, scale(unit), *digits))}
            words = said(f"rounding {called(ev, node)} to {way}")
            yield Slip(words, POSSIBLE if unit else LIKELY, (way, node), edits, innocent=True)
            together.setdefault(way, {}).update(edits if listed else {})
    for way, edits in together.items():
        yield Slip(
            said(f"rounding each earlier value to {way}"), EVERYDAY, way, edits, innocent=True
        )
