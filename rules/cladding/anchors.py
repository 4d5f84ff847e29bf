"""The wind that wall_anchors states, held against the wall's pressure as cladding."""

from checker.plugin import *

from ..anchorage.checks import RULES
from ..frame import Load
from ..shared import HasWind
from .pressures import Internal, on_a_wall


def _suction(zone: str) -> object:
    @step(f"cladding.anchor_zone_{zone}", "wall_anchor", clause="", symbol=f"p{zone}")
    def suction(
        A: Annotated[Area, Ref("anchorage.area")],
        curves: Table,
        wall_figure: Text,
        reduced: Flag,
        GCpi: Internal,
        qh: Pressure,
        Kd: Number,
        Kd_apart: Flag,
        minimum_pressure: Pressure,
    ) -> Pressure:
        """Suction on the wall that one anchor holds, which is never less than the push."""
        p = qh * (GCpi - on_a_wall(curves, A, wall_figure, "negative", zone, reduced))
        return maximum(where(Kd_apart, Kd * p, p), minimum_pressure)

    return suction


STEPS = [_suction("4"), _suction("5")]


@caveat(*RULES)
def as_cladding(
    rule: Limit,
    load: Load,
    p: Annotated[Pressure, Ref("anchorage.pressure")],
    field: Annotated[Pressure, Ref("cladding.anchor_zone_4")],
    corner: Annotated[Pressure, Ref("cladding.anchor_zone_5")],
) -> Limit:
    """A pass under a low stated pressure stands only if it has room for the code's."""
    outside = (load == "wind") & surely(p > 0)
    low, low_at_corners = (outside & surely(p < 0.995 * x) for x in (field, corner))
    text = (
        "wall_anchors.wind_pressure is below the wall's suction as cladding for this anchor's area:"
        " {field} in zone 4, and {corner} in zone 5"
    )

    def undone(required: Term) -> Term:
        return surely(rule.passes & (rule.demand * required / p > rule.limit))

    gap = not_checked("the suction in zone 4 would fail this; correct wall_anchors.wind_pressure")
    return (
        rule.note(text, low, field=field, corner=corner)
        .note(
            "wall_anchors.wind_pressure does not cover the {corner} of zone 5, at the corners",
            low_at_corners & ~low,
            corner=corner,
        )
        .omits("a check of the anchors in wall zone 5", low_at_corners & undone(corner))
        .unless(low & undone(field), gap)
    )


@caveat(*RULES)
def suction_not_found(
    rule: Limit,
    load: Load,
    wind: HasWind,
    p: Annotated[Pressure, Ref("anchorage.pressure")],
    field: Annotated[Pressure, Ref("cladding.anchor_zone_4")],
) -> Limit:
    """The model describes the wind, and the stated pressure cannot be held against it."""
    unheld = wind & (load == "wind") & surely(p > 0) & ~known(field)
    text = "wall_anchors.wind_pressure is taken as stated: the suction on cladding cannot be found"
    return rule.note(text, unheld)
