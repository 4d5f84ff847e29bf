"""Tries every slip on one wrong number, and keeps those that come near it."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from math import exp, inf, isfinite, log

from checker.engine.arrays import Scalar
from checker.engine.rulebook.names import Node
from checker.reviewing.batch import Batch, Edits, Site, Version, read_all
from checker.reviewing.claims import Claim, moved, share
from checker.reviewing.declared import Declared, changes, wrong_levels
from checker.reviewing.editions import old_tables
from checker.reviewing.formulas import Formula, formulas_of
from checker.reviewing.graph import Graph
from checker.reviewing.naming import symbol_of
from checker.reviewing.rounding import roundings
from checker.reviewing.slips import LIKELY, POSSIBLE, Slip, said, scaled
from checker.reviewing.values import Value, of_result
from checker.units import WORDS

_PROBES = (0.4, 2.5)
_SLIGHT = 0.15


def _everywhere(slip: Slip) -> str:
    return f"{slip.words()}, and likewise elsewhere"


class Search:
    """What one claim rests on, in one version of the calculation."""

    def __init__(self, graph: Graph, claim: Claim, version: Version) -> None:
        self.graph, self.claim, self.version = graph, claim, version
        self.world = Batch(graph, [version])
        self.own = self.world.read(claim)[0]
        self.formulas: dict[Node, list[Formula]] = {}
        self.numbers = self._sensitive(list(self._numbers()))
        """The numbers that move it, and how much."""

    def _numbers(self) -> Iterator[Node]:
        """Those whose values reach it, through the branches that are taken."""
        pending, seen = [self.claim.node], {self.claim.node}
        for node in pending:
            self.formulas[node] = formulas_of(self.world, node)
            for formula in self.formulas[node]:
                for t in formula.terms:
                    if t.op == "argument" and not isinstance(t.sort, str):
                        ev, used = formula.ev.argument(formula.provision, t.data[2])
                        if ev is formula.ev and used not in seen:
                            seen.add(used)
                            pending.append(used)
            if node.origin != "none" and node != self.claim.node:
                yield node

    def read(
        self, edits: Sequence[Edits], claims: Sequence[Claim]
    ) -> dict[Claim, list[Scalar | None]]:
        versions = [self.version._replace(edits=[*self.version.edits, each]) for each in edits]
        return read_all(self.graph, versions, claims)

    def _sensitive(self, nodes: list[Node]) -> dict[Node, float]:
        probes = [{Site(node): scaled(x)} for node in nodes for x in _PROBES]
        found = iter(self.read(probes, [self.claim])[self.claim])
        kept = {self.claim.node: 1.0}
        for node in nodes:
            if others := [x for x in [next(found) for _ in _PROBES] if moved(x, self.own)]:
                kept[node] = max(abs(share(x, self.own)) or 1.0 for x in others)
        return kept

    def _discount(self, node: Node) -> float:
        """The many parts of a coefficient that has little effect count as few."""
        kind = self.graph.ev.names.kind(node)
        return (
            POSSIBLE
            if self.numbers.get(node, 1) < _SLIGHT
            and not (kind and kind.us)
            and not self._is_listed(node)
            else 1
        )

    def _is_listed(self, node: Node) -> bool:
        return any(f.provision.role != "step" for f in self.formulas[node])

    def figures(self, slip: Slip) -> str:
        """The tabulated values that a slip leads to, as in " (Fa = 1.2, Fv = 1.7)"."""
        ev, found = self.graph.ev, {}
        batch = Batch(self.graph, [self.version._replace(edits=[*self.version.edits, slip.edits])])
        for node in self.numbers if slip.from_tables else ():
            if (
                any(t.op == "lookup" for f in self.formulas[node] for t in f.terms)
                and node.name in ev.registry.provisions
            ):
                kind, symbol = ev.names.kind(node), symbol_of(ev, node)
                ours, theirs = (each.for_subject(node, self.claim) for each in (self.world, batch))
                if kind and not kind.us and symbol and len(theirs) == 1 and theirs != ours:
                    found[symbol] = f"{symbol} = {theirs[0]:.3g}"
        return f" ({', '.join(list(found.values())[::-1][:3])})" if found else ""

    def _words(self) -> list[Node]:
        """The texts, flags and tables that those numbers take, and that those take in turn."""
        ev, found = self.graph.ev, dict.fromkeys(self.numbers)
        for node in (pending := list(found)):
            for used in ev.uses.get(node.name, ()) if node.origin == "provision" else ():
                is_word = used.origin == "constant" or ev.names.kind(used) in WORDS
                if used not in found and is_word:
                    found[used] = None
                    pending.append(used)
        return [node for node in found if node.origin == "constant" or node not in self.numbers]

    def slips(self, declared: Declared) -> Iterator[Slip]:
        ev, claim, words = self.graph.ev, self.claim, self._words()
        yield from (slip for slip in declared.slips if slip.touches(self.graph.under(claim.node)))
        yield from roundings(ev, (node for node in self.numbers if node != claim.node))
        yield from of_result(claim)
        yield from wrong_levels(ev)
        yield from old_tables(ev, claim, words)
        for node in [*self.numbers, *words]:
            if node.origin in ("provision", "input"):
                value = Value(self.world, node, claim)
                yield from (
                    replace(s, weight=s.weight * self._discount(node)) for s in value.slips()
                )
        alike: dict[Hashable, list[Slip]] = {}
        for node in self.numbers:
            for formula in self.formulas[node]:
                if node != claim.node or claim.part in (None, "ratio", formula.site.side):
                    for slip in formula.slips():
                        alike.setdefault(slip.about, []).append(
                            replace(slip, weight=slip.weight * self._discount(node))
                        )
        for group in alike.values():
            yield from (replace(slip, weight=slip.weight / len(group) ** 0.5) for slip in group)
            everywhere = {site: edit for slip in group[::-1] for site, edit in slip.edits.items()}
            if len(everywhere) > 1 and len(everywhere) == len(group):
                yield replace(group[0], edits=everywhere, words=partial(_everywhere, group[0]))

    def worked_out(self, slip: Slip) -> Edits | None:
        """A slip in one place, as the value that it gives there; None if that is ours."""
        if len(slip.edits) != 1:
            return slip.edits
        ((site, edit),) = slip.edits.items()
        if site.node.origin == "constant":
            return slip.edits
        own = self.world.side(site)
        other = self.world.applied(edit, own)
        return {site: lambda *_: other} if changes(self.world, own, other) else None

    def free_factors(self, nodes: Sequence[Node]) -> Iterator[Slip]:
        """For each of these values, the factor on it that gives the stated number."""
        stated, own = self.claim.stated, self.own
        if not (isinstance(stated, float) and isinstance(own, float) and 0 < stated * own < inf):
            return
        wanted = log(stated / own)
        tried = {node: (0.0, 0.0, max(min(wanted, 0.3), -0.3)) for node in nodes}
        for _ in range(4):
            edits = [{Site(node): scaled(exp(x))} for node, (_, _, x) in tried.items()]
            readings = self.read(edits, [self.claim])[self.claim]
            for (node, (x0, y0, x)), each, got in zip(
                [*tried.items()], edits, readings, strict=True
            ):
                del tried[node]
                if not (isinstance(got, float) and isfinite(got) and got * own > 0):
                    continue
                if abs((y := log(got / own)) - wanted) < 1e-4:
                    yield Slip(said(""), LIKELY, node, each)
                elif abs(y - y0) > 1e-9 and abs(step := x + (wanted - y) * (x - x0) / (y - y0)) < 7:
                    tried[node] = (x, y, step)
