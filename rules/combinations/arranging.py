"""The rows of a table of forces, arranged as points by actions, and the combinations of those."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.plugin import *

from ..shared import (
    ActsAs,
    BasicMethod,
    CaseDirection,
    CaseType,
    OnE,
    OnL,
    OnLr,
    OnS,
    Orthogonal,
    Portion,
    Spectrum,
    like_a_bound,
)
from .forming import SYMBOLS, Formed, Lateral, fewest_formed, form

GRAVITY = ("dead", "live", "roof_live", "snow")
_HIGH, _LOW = (
    [x for word in (short, f"{short}.", f"{short}imum") for x in (word, word.lower(), word.upper())]
    for short in ("Max", "Min")
)
ENVELOPE = (*_HIGH, *_LOW)
AXIAL_END = FixedAxis("axial_load", ("", "greatest", "least"))
_FEWER = "leave out the cases that cannot govern, or give envelopes in place of steps"
_FACTORS = SizeLimit(50_000_000, "load combinations times cases and their steps", _FEWER)
_DEMANDS = SizeLimit(500_000_000, "stations times load combinations, or times cases", _FEWER)
FORCE_LIMITS = (_FACTORS, _DEMANDS)


class ForceTable(NamedTuple):
    """A table with the columns `case` and `step`, and the names of its axes."""

    topic: str
    name: str
    row: str
    element: str
    point: str
    action: str
    combination: str
    method: str = "combinations.strength_design"
    """The value that says which set of combinations applies: `lrfd` or `asd`."""
    overstrength: str = "combinations.never"
    """The flag of the elements that take the combinations with overstrength too."""
    taken_down: str = "combinations.never"
    """The flag of the elements that take their gravity load from the takedown."""
    net_factor: bool = False
    """A case's `load_factor` divides the factor on it, and not its forces."""
    both_ends: bool = False
    """A combination that holds an envelope stands twice, with the greatest and least axial load."""


@step("combinations.strength_design", (), clause="")
def strength_design() -> Text:
    """The design method of an element that has no allowable stress design."""
    return term("lrfd")


@step("combinations.never", (), clause="")
def never() -> Flag:
    """A choice that this kind of element does not have."""
    return term(False)


def step_column(table: str) -> Input:
    doc = "A step of the case. Steps are alternatives; Max and Min bound an envelope"
    return Input(f"{table}.step", Text, doc)


def _step_of(actions: Any) -> Any:
    return np.array([label.partition(" step ")[2] for label in actions], str)


def step_names(table: ForceTable) -> object:
    name = Ref(table.action)

    @plausibility(f"{table.name}.step")
    def bounds_are_named(action: Annotated[Text, name]) -> Require:
        return Require(
            ~like_a_bound(compute("step", _step_of, action, kind=Text)),
            "{action} is judged alone. If it bounds an envelope, name the steps Max and Min, so"
            " that each force takes its worse bound",
            action=action,
        )

    return bounds_are_named


def bound_rows(step: Term, row: str, by: str | tuple[str, ...]) -> Term:
    """How many rows are the Max or the Min of an envelope."""
    return count(step.otherwise("").isin(*ENVELOPE), row, by=by)


def both_bounds(step: Term, row: str, by: tuple[str, ...]) -> Term:
    """Whether there is a Max row and a Min row."""
    high, low = (count(step.otherwise("").isin(*words), row, by=by) for words in (_HIGH, _LOW))
    return (high > 0) & (low > 0)


def points_on(
    table: ForceTable, size: int, loaded: Any, labels: Sequence[str], positions: Any
) -> Rows:
    """The points of `size` elements, from each loaded point's element and each row's point.

    An element with no forces has one point, so that it gets its row.
    """
    idle = np.flatnonzero(np.bincount(loaded, minlength=size) == 0)
    return Rows(
        len(loaded) + len(idle),
        [*labels, *[""] * len(idle)],
        keys={table.element: np.concatenate([loaded, idle])},
        named_by=(table.element,),
        shown_as="station",
        sources={table.row: positions},
    )


def action_axis(table: ForceTable) -> object:
    row, stepped = table.row, Ref(f"{table.name}.step")

    @rows(table.action, table.topic, bounded=Flag, ranged=Flag)
    def actions(
        lookup: Lookup, step: Annotated[Text, stepped], kind: CaseType, spectrum: Spectrum
    ) -> Rows:
        """Each case that has forces, and each step of one that is an alternative."""
        names, cases = lookup.labels("case"), lookup.key(row, "case")
        if lookup.any(given(step)):
            bound = given(step) & (step.isin(*ENVELOPE) | kind.isin(*GRAVITY))
            alternative = where(bound, "", step.otherwise(""))
            first, positions = lookup.group(row, "case", alternative)
            used, steps = cases[first], lookup.values(alternative, row)[first].tolist()
            bounded = np.bincount(positions, lookup.values(bound, row), len(first)) > 0
        else:
            present = np.bincount(cases, minlength=len(names)) > 0
            used = np.flatnonzero(present)
            positions = cases if present.all() else (np.cumsum(present) - 1)[cases]
            steps, bounded = [""] * len(used), np.zeros(len(used), bool)
        lookup.hold(_DEMANDS, row, lookup.size(table.point) * len(used))
        if any(lookup.labels(table.point)):  # Two rows at one station bound a range too.
            size = lookup.size(table.point) * len(used)
            cells = np.bincount(lookup.key(row, table.point) * len(used) + positions, None, size)
            bounded |= (cells.reshape(-1, len(used)) > 1).any(axis=0)
        labels = [
            f"{names[case]} step {step}" if step else names[case]
            for case, step in zip(used.tolist(), steps, strict=True)
        ]
        return Rows(
            len(used),
            labels,
            keys={"case": used},
            shown_as="case",
            sources={row: positions},
            columns={"bounded": bounded, "ranged": bounded | lookup.values(spectrum, "case")[used]},
        )

    return actions


def _basics(lookup: Lookup, chosen: Term, **factors: Term) -> dict[int, Any]:
    axis = "basic_combination"
    labels = lookup.labels(axis)
    columns = {symbol: lookup.values(x, axis).tolist() for symbol, x in factors.items()}
    return {
        i: (labels[i], {symbol: column[i] for symbol, column in columns.items()})
        for i in np.flatnonzero(lookup.values(chosen, axis)).tolist()
    }


def combination_axis(table: ForceTable) -> object:
    own_method, em, carried = map(Ref, (table.method, table.overstrength, table.taken_down))
    in_bounds, in_range = Ref(f"{table.action}.bounded"), Ref(f"{table.action}.ranged")
    flags = dict.fromkeys(("stated", "enveloped", "lateral", "overstrength"), Flag)
    texts = dict.fromkeys(("principal", "companion", "direction"), Text)

    @rows(table.combination, table.topic, share=Number, **flags, **texts)
    def combinations(
        lookup: Lookup,
        kind: ActsAs,
        direction: CaseDirection,
        portion: Portion,
        bounded: Annotated[Flag, in_bounds],
        ranged: Annotated[Flag, in_range],
        method: Annotated[Text, own_method],
        basic_method: BasicMethod,
        L: OnL,
        Lr: OnLr,
        S: OnS,
        W: Annotated[Number, Ref("basic_combination.on_W")],
        E: OnE,
        orthogonal: Orthogonal,
        overstrength: Annotated[Flag, em],
        taken_down: Annotated[Flag, carried],
        live: Annotated[Force, Ref("takedown.live")],
        roof_live: Annotated[Force, Ref("takedown.roof_live")],
        snow: Annotated[Force, Ref("takedown.snow")],
    ) -> Rows:
        """The combination cases, and the edition's combinations of the load cases.

        Where none can be formed, a nameless one stands in, so that each element gets its row.
        """
        names, blank = lookup.labels(table.action), lookup.size("basic_combination") - 1
        described = (lookup.values(x, table.action).tolist() for x in (kind, direction, portion))
        actions = list(zip(names, *described, strict=True))
        loads = [Lateral(name, SYMBOLS[k], *more) for name, k, *more in actions if k in SYMBOLS]
        stated = [Formed(name, blank, name) for name, k, *_ in actions if k == "combination"]
        symbols = {load.symbol for load in loads}
        if lookup.any(taken_down):
            variable = {"L": live, "Lr": roof_live, "S": snow}.items()
            symbols |= {
                "D",
                *(s for s, x in variable if lookup.any(taken_down & (~known(x) | (x > 0)))),
            }
        formed: list[Formed] = []
        if symbols:
            laterals = [load for load in loads if load.symbol in ("W", "E")]
            both_ways = bool(lookup.values(orthogonal))
            lookup.hold(_FACTORS, table.row, len(names) * fewest_formed(laterals, both_ways))
            formed = form(
                _basics(lookup, basic_method == method, L=L, Lr=Lr, S=S, W=W, E=E),
                symbols,
                laterals,
                orthogonal=both_ways,
                overstrength=lookup.any(overstrength),
            )
        if not formed and (symbols or not stated):
            formed = [Formed("", blank)]

        def holding(every: Sequence[Formed], flag: Term) -> list[bool]:
            flagged = {names[i] for i in np.flatnonzero(lookup.values(flag, table.action)).tolist()}
            gravity = any(x.name in flagged for x in loads if x.symbol not in ("W", "E"))
            return [
                bool({c.principal, c.companion} & flagged) or (gravity and c.basic != blank)
                for c in every
            ]

        every, keys = [*stated, *formed], {}
        lookup.hold(_FACTORS, table.row, len(every) * len(names))
        lookup.hold(_DEMANDS, table.row, len(every) * lookup.size(table.point))
        if table.both_ends:
            ends = [(1, 2) if twice else (0,) for twice in holding(every, bounded)]
            every = [c for c, own in zip(every, ends, strict=True) for _ in own]
            keys[AXIAL_END.name] = np.concatenate(ends)
        columns = {field: [getattr(c, field) for c in every] for field in Formed._fields}
        return Rows(
            len(every),
            columns.pop("label"),
            keys={"basic_combination": np.array(columns.pop("basic")), **keys},
            named_by=tuple(keys),
            shown_as="combination",
            columns={
                **columns,
                "stated": [c.basic == blank and bool(c.principal) for c in every],
                "lateral": [bool(c.principal) for c in every],
                "enveloped": holding(every, ranged),
            },
        )

    return combinations
