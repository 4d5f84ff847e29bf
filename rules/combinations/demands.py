"""The one way from a table of forces to the demands in each combination.

A point is a section of an element. An action is a case, or a step of one that is an alternative.
"""

from collections.abc import Sequence

from checker.plugin import Batching

from .adding import Component, component_steps, factor_step, presence_step
from .arranging import ForceTable, action_axis, combination_axis, step_names
from .lacking import lacking_steps
from .scaling import carried_over


def demands(table: ForceTable, components: Sequence[Component]) -> list[object]:
    """A topic's axes and steps: for a component `M`, `M` in each combination and `M_range`.

    The topic declares the axis of points itself, with `points_on`.
    """
    return [
        Batching(table.combination, table.element, table.point),
        action_axis(table),
        combination_axis(table),
        presence_step(table),
        step_names(table),
        factor_step(table),
        *lacking_steps(table, components),
        *carried_over(table.topic, table.name),
        *(each for component in components for each in component_steps(table, component)),
    ]
