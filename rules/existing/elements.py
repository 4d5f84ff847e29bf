"""The elements of an altered building, each with its checks before and after."""

from typing import Any

import numpy as np

from checker.plugin import *

from . import CHECK, ELEMENT, KEY, Altered
from .both import Both, key_of
from .pairing import Pairing

_OF_PAIRS = {
    **dict.fromkeys(("rule", "figures_before", "figures_after"), Text),
    **dict.fromkeys(("unjudged", "close", "doubted", "new"), Text),
    **dict.fromkeys(("lateral", "strength", "removed", "stronger"), Flag),
    **dict.fromkeys(("before", "after"), Number),
}
_OF_LOADS = {
    **dict.fromkeys(("effect", "each"), Text),
    **dict.fromkeys(("is_moment", "snow", "weakened"), Flag),
    "most": Number,
}
_SIZES = {"Pbefore": Force, "Pafter": Force, "Mbefore": Moment, "Mafter": Moment}
_ONCE = {"element": Number, "risk_before": Text, "gone": Text}
_TYPES = {Text: str, Flag: bool, Number: float}
MOST_REMOVED = 12


@rows(CHECK, "existing", **_OF_PAIRS, **_OF_LOADS, **_SIZES, **_ONCE)
def checks(
    lookup: Lookup, altered: Altered, gravity_allowance: Number, lateral_allowance: Number
) -> Rows:
    """Its own check."""
    pairs, gone, risk = [], [], ""
    if lookup.any(altered):
        now, then, written = lookup.states(KEY)
        allowances = map(lookup.values, (gravity_allowance, lateral_allowance))
        pairing = Pairing(Both(now, then, *allowances))
        pairs, gone = pairing.pairs(), pairing.identity.removed()
        risk = written.texts("risk_category")[""]
    loads, places = [pair.load for pair in pairs], dict[object, int]()
    columns: dict[str, Any] = {
        name: np.array([getattr(each, name) for each in source], _TYPES[kind])
        for source, kinds in ((pairs, _OF_PAIRS), (loads, _OF_LOADS))
        for name, kind in kinds.items()
    }
    for name in _SIZES:
        kind, state = name[0], name[1:]
        sizes = [getattr(x, state) if x.is_moment == (kind == "M") else np.nan for x in loads]
        columns[name] = np.array(sizes) * lookup.values(kip * ft if kind == "M" else kip)
    subjects = [pair.subject for pair in pairs]
    if len(gone) > MOST_REMOVED:
        gone[MOST_REMOVED:] = [f"and {len(gone) - MOST_REMOVED:,} more"]
    columns |= {
        "element": np.array([places.setdefault(key_of(x), len(places)) for x in subjects]),
        "risk_before": np.array([risk] * len(pairs), str),
        "gone": np.array([", ".join(gone)] * len(pairs), str),
    }
    labels = [pair.label for pair in pairs]
    return Rows(len(pairs), labels, shown_as="check", columns=columns, subjects=subjects)


@rows(ELEMENT, "existing")
def elements(lookup: Lookup, element: Number) -> Rows:
    """Each element that has a check in either state."""
    groups = lookup.values(element, CHECK).astype(np.intp)
    first, subjects = np.unique(groups, return_index=True)[1], lookup.subjects(CHECK)
    return Rows(len(first), subjects=[subjects[i] for i in first], sources={CHECK: groups})
