"""Makes one cause of the changes that belong together. The rules declare which those are."""

import re
from collections.abc import Callable, Sequence
from math import prod

from checker.comparing.comparison import Cause, Share
from checker.engine.declarations.declaration import Convention
from checker.engine.evaluation.evaluation import Evaluation


def _maps_differ(name: str, sides: Sequence[Evaluation]) -> bool:
    """False where both sides read a key from maps of one kind: then its change is a real one."""
    owners = [ev.selection.map_owner(name) for ev in sides]
    kinds = {owner.maps[name].kind if owner else None for owner in owners}
    return len(kinds) > 1 or kinds == {None}


def _refactors(load: str, change: str) -> bool:
    """Whether a change is to the factor on a load, and not to a combination's whole form."""
    return any(re.fullmatch(rf"[\d.]+{load} → [\d.]+{load}", x) for x in change.split("; "))


def together(causes: Sequence[Cause], label: str, change: str) -> Cause:
    """Several causes as one, under the name of the first."""
    parts = tuple(
        part
        for c in causes
        for part in c.parts or [Share(c.name, c.kind, c.factor, c.change, c.label)]
    )
    factors = [part.factor for part in parts if part.factor]
    factor = prod(factors) if factors else None
    return Cause(causes[0].name, causes[0].kind, factor, change, label, parts)


class Conventions:
    def __init__(self, first: Evaluation, last: Evaluation) -> None:
        declared = first.registry.of(Convention)
        self.in_play = [each for each in declared if _maps_differ(each.lead, (first, last))]

    def joined(self, causes: Sequence[Cause], brief: Callable[[Cause], str]) -> list[Cause]:
        """In the order of their declaration, so that one may take in what another has joined."""
        found = {cause.name: cause for cause in causes}
        for each in (each for each in self.in_play if each.lead in found):
            against = [found[name] for name in each.against if name in found]
            against = [c for c in against if not each.load or _refactors(each.load, c.change)]
            group = [found[each.lead], *against, *(found[x] for x in each.along if x in found)]
            shares = (part for cause in group for part in cause.parts or [cause])
            if against and len({share.factor > 1 for share in shares if share.factor}) != 1:
                texts = dict.fromkeys(x for cause in group for x in brief(cause).split("; "))
                found = {name: cause for name, cause in found.items() if cause not in group}
                found[each.lead] = together(group, each.label, "; ".join(texts))
        return list(found.values())
