"""Results that the model shows to be missing, or to be nothing but zeros."""

from collections.abc import Sequence
from functools import reduce
from operator import or_
from typing import get_args

from checker.plugin import *

from ..shared import LOADS, ActsAs, CaseDirection, CaseType
from .adding import Component
from .arranging import GRAVITY, ForceTable


@step("combinations.used", "case", clause="")
def used(shear: Annotated[Force, Ref("loads.case_shear")]) -> Flag:
    """Whether a case has a base shear, or rows in some table of results."""
    rows = sum(count(True, axis, by="case") for axis in ("drift_row", "force_row", "wall_row"))
    return (count(known(shear), "direction") > 0) | (rows > 0)


def _acting(table: ForceTable, component: Component, before: str) -> object:
    """Whether this component, or one before it, is not zero."""
    kind, column = get_args(component.annotation)[1], Ref(f"{table.name}.{component.name}")
    earlier = Ref(before)

    def acts(force: Annotated[Term, kind, column], others: Annotated[Flag, earlier]) -> Flag:
        """Whether the row has a force other than zero."""
        return others | may_be(force != 0)

    return step(f"{table.topic}.{component.name}_acts", table.row, clause="")(acts)


def lacking_steps(table: ForceTable, components: Sequence[Component]) -> list[object]:
    """The step `whole` has a gap for each element whose results cannot be all that it has."""
    element, topic, taken = table.element, table.topic, Ref(table.taken_down)
    chain = ["combinations.never", *(f"{topic}.{each.name}_acts" for each in components)]
    any_force = Ref(chain[-1])

    @step(f"{topic}.zero_rows", (element, "case"), clause="")
    def zero_rows(acts: Annotated[Flag, any_force]) -> Number:
        """How many of the element's rows in the case are nothing but zeros."""
        return count(~acts, table.row, by=(element, "case"))

    @step(f"{topic}.rows_in_case", (element, "case"), clause="")
    def rows_in_case() -> Number:
        """How many rows of forces the element has in the case."""
        return count(True, table.row, by=(element, "case"))

    @step(f"{topic}.unexported", "case", clause="")
    def unexported(rows_in_case: Number, used: Annotated[Flag, Ref("combinations.used")]) -> Flag:
        """Whether a listed case has no forces, although it is there for nothing else."""
        return (total(rows_in_case, element) == 0) & ~used

    @step(f"{topic}.all_zero", "case", clause="")
    def all_zero(rows_in_case: Number, zero_rows: Number) -> Flag:
        """Whether a case has rows of forces, and all are zero."""
        return (total(rows_in_case, element) > 0) & (count(rows_in_case > zero_rows, element) == 0)

    @step(f"{topic}.uncombined", "case", clause="")
    def uncombined(
        rows_in_case: Number, all_zero: Flag, type: CaseType, kind: ActsAs, along: CaseDirection
    ) -> Flag:
        """Whether a case has forces that no combination takes, and no other case stands for."""
        has = total(rows_in_case, element) > 0

        def alone(load: str, axis: str) -> Term:
            acts = (type == load) & (along.otherwise(axis) == axis) & has
            return acts & (count(acts & (kind == load), "case") == 0)

        lateral = reduce(or_, (alone(load, axis) for load in ("wind", "seismic") for axis in "xy"))
        summed = count(has & (kind == "combination"), "case") > 0
        return ~summed & (lateral | (has & ~all_zero & (type == "other")))

    @step(f"{topic}.whole", element, clause="")
    def whole(
        rows_in_case: Number,
        zero_rows: Number,
        unexported: Flag,
        all_zero: Flag,
        kind: ActsAs,
        uncombined: Flag,
        case: Annotated[Text, Ref("case")],
        taken_down: Annotated[Flag, taken],
    ) -> Flag:
        """Whether the element has all its results."""
        stated, gravity, load = kind == "combination", kind.isin(*GRAVITY), kind.isin(*LOADS)
        has = (rows_in_case > 0) & (stated | load)
        combinations, loads = count(has & stated, "case"), count(has & load, "case")
        by_cases = (loads > 0) & ~taken_down
        only_stated = (combinations > 0) & (loads == 0)
        unloaded = gravity & (total(rows_in_case, element) == 0)
        lacks_load, lacks_sum = unloaded | (unexported & load), unexported & stated
        exported = stated & (total(rows_in_case, element) > 0)
        behind = exported & ~has & (count(combinations == count(exported, "case"), element) > 0)
        weightless = (count(has & gravity, "case") > 0) & (
            count(has & (kind == "dead"), "case") == 0
        )
        nothing = has & (
            (all_zero & stated) | (count(has & (rows_in_case > zero_rows), "case") == 0)
        )
        blank = has & (zero_rows > 0) & (stated | (zero_rows == rows_in_case))
        absent_text = "forces in {cases}, which cases lists; give them, or take it out of cases"
        return (
            term(True)
            .note(
                "it has a row of nothing but zeros in {case}",
                when=count(blank, "case") > 0,
                case=largest(where(blank, 1, 0), "case", take=case, empty=""),
            )
            .unless(
                by_cases & (count(lacks_load, "case") > 0),
                missing(absent_text, cases=names(lacks_load, "case")),
            )
            .unless(
                only_stated & (count(lacks_sum, "case") > 0),
                missing(absent_text, cases=names(lacks_sum, "case")),
            )
            .unless(
                only_stated & (count(behind, "case") > 0),
                missing(
                    f"forces in {{case}}, which other {element}s have; write 0 if there are none",
                    case=largest(where(behind, 1, 0), "case", take=case, empty=""),
                ),
            )
            .unless(
                count(uncombined, "case") > 0,
                not_checked(
                    "no combination takes the forces of {cases}; give forces in a case for"
                    " strength, or give the case its load's type",
                    cases=names(uncombined, "case"),
                ),
            )
            .unless(by_cases & weightless, missing("forces in a dead case"))
            .unless(
                ~taken_down & (count(nothing, "case") > 0),
                not_checked(
                    "every force is zero in {cases}; check that the analysis was run and exported",
                    cases=names(nothing, "case"),
                ),
            )
        )

    @plausibility(table.name)
    def each_case_acts(
        all_zero: Annotated[Flag, Ref(f"{topic}.all_zero")], kind: CaseType
    ) -> Require:
        idle = all_zero & kind.isin(*GRAVITY) & (count(~all_zero & kind.isin(*GRAVITY), "case") > 0)
        text = "every force is zero in {cases}; check that the analysis applied that load"
        return Require(count(idle, "case") == 0, text, cases=names(idle, "case"))

    acting = (_acting(table, *pair) for pair in zip(components, chain, strict=False))
    return [
        *acting,
        rows_in_case,
        zero_rows,
        unexported,
        all_zero,
        uncombined,
        whole,
        each_case_acts,
    ]


def if_whole(rule: Limit, whole: Term) -> Limit:
    """A pass takes the gaps of `whole`. A failure stands on the results that there are."""
    return rule.unless(~whole & rule.passes, absent())


def shear_has_its_moment(table: ForceTable, moment: str) -> object:
    shears, moments = Ref(f"{table.name}.V"), Ref(f"{table.name}.{moment}")

    @plausibility(f"{table.name}.{moment}")
    def bends(V: Annotated[Force, shears], M: Annotated[Moment, moments]) -> Require:
        sheared, bent = (count(x != 0, table.row) > 0 for x in (V, M))
        text = "is zero on every row, although V is not; check that its column was exported"
        return Require(bent | ~sheared, text)

    return bends
