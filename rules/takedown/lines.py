"""Columns, and the areas that each one carries."""

import numpy as np

from checker.plugin import *

from ..gravity import Tributary
from ..shared import Elevation

POSITIONS = ("interior", "exterior", "edge-cantilever", "corner-cantilever", "other")


INPUTS = [
    InputTable("columns", "column", "Members whose axial load is taken down", unique=("member",)),
    Input("columns.member", Text, "The row of members", required=True, refers="member"),
    Input("columns.line", Text, "The column line, as in column_areas", required=True),
    Input("columns.top", Text, "The level at the top of its lowest story", refers="level"),
    Input(
        "columns.position",
        Text,
        "Its place in the plan and whether slabs cantilever past it, which give KLL",
        choices=POSITIONS,
        default="other",
    ),
    InputTable("column_areas", "column_area", "The tributary areas of each column line"),
    Input("column_areas.line", Text, "The column line", required=True),
    Input("column_areas.level", Text, "The level", required=True, refers="level"),
    Input("column_areas.load", Text, "The row of area_loads", required=True, refers="area_load"),
    Input("column_areas.area", Area, "Tributary area", required=True, above="0 ft^2", symbol="A"),
    Input(
        "column_areas.weight",
        Force,
        "Further dead load: cladding, framing and equipment",
        default="0 kip",
        minimum="0 kip",
    ),
]


Line = Annotated[Text, Ref("columns.line")]


AreaLine = Annotated[Text, Ref("column_areas.line")]


Top = Annotated[Text, Ref("columns.top")]


@step("takedown.top", "column", clause="")
def top_elevation(name: Top, elevation: Elevation) -> Length:
    """Elevation of the lowest level that a column carries."""
    return at(elevation, level=name)


@rows("carried", "takedown")
def carried(lookup: Lookup, line: Line, top: Length, on: AreaLine, elevation: Elevation) -> Rows:
    """Each area that each column carries."""
    own, other = lookup.values(line, "column"), lookup.values(on, "column_area")
    order = np.argsort(other, kind="stable")
    first = np.searchsorted(other[order], own, "left")
    counts = np.searchsorted(other[order], own, "right") - first
    column = np.repeat(np.arange(len(own)), counts)
    area = order[np.arange(counts.sum()) + np.repeat(first - np.cumsum(counts) + counts, counts)]
    kept = lookup.values(elevation, "column_area")[area] >= lookup.values(top, "column")[column]
    keys = {"column": column[kept], "column_area": area[kept]}
    return Rows(int(kept.sum()), keys=keys, named_by=("column", "column_area"))


@rows("column_line", "takedown")
def column_lines(lookup: Lookup, line: Line, on: AreaLine) -> Rows:
    """Each line that a column or an area names."""
    own, other = lookup.values(line, "column"), lookup.values(on, "column_area")
    labels, places = np.unique(np.concatenate([own, other]).astype(str), return_inverse=True)
    sources = {"column": places[: len(own)], "column_area": places[len(own) :]}
    return Rows(len(labels), labels=labels.tolist(), sources=sources)


@validation("columns.top")
def a_column_carries_something(name: Top, area: Tributary, line: Line) -> Require:
    carries = count(area > 0, "carried", by="column") > 0
    return Require(
        given(name) & carries,
        "must name a level with a row of column_areas for line {line} at or above it",
        line=line,
    )


@validation("column_areas.line")
def an_area_has_a_column(line: Line, on: AreaLine) -> Require:
    has_column = count(given(line), "column", by="column_line") > 0
    return Require(
        has_column & given(on), "is the line of no row of columns; correct it or add one"
    )


@plausibility("columns.line")
def no_level_is_skipped(
    top: Annotated[Length, Ref("takedown.top")],
    elevation: Elevation,
    area: Tributary,
    line: Line,
    level: Text,
) -> Require:
    between = (elevation >= top) & (elevation < largest(elevation, "carried", by="column"))
    has_area = count(area > 0, "carried", by=("column", "level")) > 0
    reason = "{line} has no row of column_areas at level {level}, and takes no load there"
    return Require(has_area | ~between, reason, line=line, level=level)


@plausibility("column_areas.area")
def usual_area(area: Tributary) -> Require:
    small = count((area > 0) & (area < 10 * ft**2), "carried") > 0
    return Require(
        ~small, "is under 10 ft² on some row, which is little for a column; check its unit"
    )
