"""Whether a combination of the analysis serves for one of the code's, and if none does, why."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import NamedTuple

from .forming import ORTHOGONAL_SHARE, same_portion
from .stated import Sum

ROUNDING = 0.0051
"""A factor that is typed to two decimals is taken as the code's."""


class Load(NamedTuple):
    """A load case that serves for strength."""

    name: str
    symbol: str
    direction: str
    spectrum: bool
    shear: float
    """Its base shear with its sign, or 0 if it states none."""
    rho: float
    portion: str


class Wanted(NamedTuple):
    """One of the code's combinations, with its lateral case and sign."""

    label: str
    gravity: Mapping[str, float]
    """By symbol. That on D holds the vertical seismic effect."""
    vertical: float
    """How much of the factor on D that is."""
    dead: float
    """The factor on D without it."""
    principal: Load | None = None
    factor: float = 0.0
    """On the principal case, before ρ."""
    across: str = ""
    """The direction that takes 30%, if the 100/30 rule holds."""
    across_sign: int = 0

    @property
    def resists(self) -> bool:
        """Whether the dead load is there to hold the building down."""
        return self.principal is not None and self.dead < 1


def alternatives(loads: Sequence[Load], used: set[str]) -> list[Load]:
    """The lateral cases that each need combinations.

    Where a direction has both static and spectrum cases, those of a kind that no combination
    uses are there for scaling.
    """

    def needed(load: Load) -> bool:
        alike = [
            x
            for x in loads
            if (x.symbol, x.direction, x.portion) == ("E", load.direction, load.portion)
        ]
        kinds = {x.spectrum for x in alike if x.name in used} or {any(x.spectrum for x in alike)}
        return load.symbol == "W" or load.spectrum in kinds

    return [load for load in loads if load.symbol in ("W", "E") and needed(load)]


def with_laterals(
    bare: Wanted, symbol: str, factor: float, laterals: Sequence[Load], orthogonal: bool
) -> Iterator[Wanted]:
    """A combination once for each case and sign. A spectrum has no sign, nor has half a pair."""
    for load in (load for load in laterals if load.symbol == symbol):
        own = [x for x in laterals if x.symbol == symbol and same_portion(x.portion, load.portion)]
        senses = [x.shear * load.shear for x in own if x.direction == load.direction != ""]
        paired = 0 < sum(x < 0 for x in senses) == sum(x > 0 for x in senses)
        others = [x for x in own if orthogonal and x.direction not in ("", load.direction)]
        across = others[0].direction if others and load.direction and symbol == "E" else ""
        signs = (1,) if load.spectrum or paired else (1, -1)
        companions = (0,) if not across else (1,) if all(x.spectrum for x in others) else (1, -1)
        for sign, second in product(signs, companions):
            label = f"{bare.label} {_term(sign * factor * load.rho, load)}({load.name})"
            if second:
                share = second * ORTHOGONAL_SHARE * factor * others[0].rho
                label += f" {_term(share, others[0])}({across})"
            yield bare._replace(
                label=label, principal=load, factor=sign * factor, across=across, across_sign=second
            )


def _term(factor: float, load: Load) -> str:
    sign = "±" if load.spectrum else "-" if factor < 0 else "+"
    return f"{sign} {f'{abs(factor):.4g}' if abs(factor) != 1 else ''}{load.symbol}"


class Analysis:
    """The sums of one design method, by the kinds of gravity load and the lateral case in each."""

    def __init__(self, loads: Sequence[Load], sums: Sequence[tuple[str, Sum]]) -> None:
        self.loads = {load.name: load for load in loads}
        self.gravity = [load for load in loads if load.symbol not in ("W", "E")]
        self.holding: dict[str, list[tuple[str, Sum, list[str]]]] = defaultdict(list)
        for name, factors in sums:
            own = {case: x for case, x in factors.items() if case in self.loads}
            for case in self._lateral(own) or [""]:
                self.holding[case].append((name, own, [x for x in factors if x not in own]))

    def _lateral(self, factors: Sum) -> list[str]:
        return [case for case in factors if self.loads[case].symbol in ("W", "E")]

    def judge(self, wanted: Wanted) -> tuple[str, str]:
        """The combination that serves; or else what is wrong with the one that is nearest."""
        tried = [
            ([*self._faults(wanted, factors), *map(_foreign, others)], name, factors)
            for name, factors, others in self.holding[
                wanted.principal.name if wanted.principal else ""
            ]
            if self._is_akin(wanted, factors)
        ]
        sound = [
            (name, self._spare(wanted, factors)) for faults, name, factors in tried if not faults
        ]
        # A static case at right angles lessens some forces, unless it acts each way.
        spares = {spare for _, spare in sound}
        for name, spare in sound:
            if all(((case, -sign),) in spares for case, sign in spare):
                return name, ""
        if sound:
            return "", f"{sound[0][0]} adds {sound[0][1][0][0]} with one sign only"
        if not tried:
            return "", ""
        faults, name, _ = min(tried, key=lambda each: (sum(x for x, _ in each[0]), each[1]))
        return "", f"the nearest, {name}, " + "; and ".join(text for _, text in faults[:4])

    def _is_akin(self, wanted: Wanted, factors: Sum) -> bool:
        """Whether it has the same kinds of load, and the same sign on the leading one."""
        if {self.loads[case].symbol for case in factors} - {"W", "E"} != wanted.gravity.keys():
            return False
        if (load := wanted.principal) is None:
            return True
        others = [self.loads[case] for case in self._lateral(factors) if case != load.name]
        crossing = all(
            x.symbol == load.symbol == "E"
            and (x.direction != load.direction or x.spectrum != load.spectrum)
            for x in others
        )
        leads = all(abs(factors[x.name]) <= abs(factors[load.name]) for x in others)
        return (
            crossing
            and leads
            and len(others) < 3
            and (load.spectrum or factors[load.name] * wanted.factor > 0)
        )

    def _spare(self, wanted: Wanted, factors: Sum) -> tuple[tuple[str, int], ...]:
        """The static lateral cases that it has and the code's has not, each with its sign."""
        loads = (self.loads[case] for case in self._lateral(factors))
        return tuple(
            (x.name, 1 if factors[x.name] > 0 else -1)
            for x in loads
            if x != wanted.principal
            and not x.spectrum
            and not (wanted.across and x.direction == wanted.across)
        )

    def _faults(self, wanted: Wanted, factors: Sum) -> Iterator[tuple[float, str]]:
        """Each factor that is wrong, with how far."""
        wrong: dict[tuple[str, float], list[str]] = defaultdict(list)
        for load in (load for load in self.gravity if load.symbol in wanted.gravity):
            x, y = factors.get(load.name, 0), wanted.gravity[load.symbol]
            resists = load.symbol == "D" and wanted.resists
            if x > y + ROUNDING if resists else x < y - ROUNDING:
                wrong[load.symbol, x].append(load.name)
        for (symbol, x), cases in wrong.items():
            y, named = wanted.gravity[symbol], ", ".join(cases[:4])
            why = ""
            if symbol == "D" and wanted.vertical:
                sign = "less" if wanted.vertical < 0 else "with"
                why = f", {sign} {abs(wanted.vertical):.3g}D for the vertical effect 0.2 SDS D"
            elif symbol == "L" and y == 1 and wanted.dead > 1 and abs(2 * x - y) < ROUNDING:
                why = " unless combinations.half_live applies"
            yield abs(x - y), _said(x, named, y, why, symbol == "D" and wanted.resists)
        if lead := wanted.principal:
            x, y = abs(factors[lead.name]), abs(wanted.factor) * lead.rho
            if x < y - ROUNDING:
                why = " at this edition's level of wind" if lead.symbol == "W" else ""
                yield (
                    y - x,
                    _said(x, lead.name, y, f" with ρ = {lead.rho:g}" if lead.rho > 1 else why),
                )
        if wanted.across:
            yield from self._lacks_companion(wanted, factors)

    def _lacks_companion(self, wanted: Wanted, factors: Sum) -> Iterator[tuple[float, str]]:
        loads = (self.loads[case] for case in self._lateral(factors))
        own = wanted.principal.portion if wanted.principal else "whole"
        across = [x for x in loads if x.direction == wanted.across and same_portion(x.portion, own)]
        signed = [x for x in across if x.spectrum or factors[x.name] * wanted.across_sign > 0]
        if not signed:
            sign = " with that sign" if across else ""
            yield 1.0, f"has no earthquake along {wanted.across}{sign}, which the 100/30 rule asks"
            return
        load = max(signed, key=lambda x: abs(factors[x.name]))
        x, y = abs(factors[load.name]), ORTHOGONAL_SHARE * abs(wanted.factor) * load.rho
        if x < y - ROUNDING:
            yield y - x, _said(x, load.name, y, " by the 100/30 rule")


def _foreign(case: str) -> tuple[float, str]:
    return 0.0, f"also has {case}, which is for drift only or is none of these loads"


def _said(x: float, cases: str, y: float, why: str, at_most: bool = False) -> str:
    if not x:
        return f"leaves out {cases}"
    bound = "allows at most" if at_most else "asks"
    return f"has {x:.4g} on {cases}, where the code {bound} {y:.4g}{why}"
