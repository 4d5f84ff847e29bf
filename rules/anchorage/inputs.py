"""The table of wall anchors."""

from checker.plugin import *

_BY_METHOD = ", by the model's design method"

INPUTS = [
    InputTable(
        "wall_anchors",
        "wall_anchor",
        "Structural walls' anchors to a floor or roof",
        key="name",
        most_rows=20_000,
    ),
    Input("wall_anchors.name", Text, "The name of a line of anchors", required=True),
    Input(
        "wall_anchors.level",
        Text,
        "The level whose diaphragm holds the wall",
        required=True,
        refers="level",
        aliases=("story", "storey", "floor"),
    ),
    Input(
        "wall_anchors.weight",
        Pressure,
        "The wall's weight per area of its face",
        required=True,
        above="0 psf",
        symbol="ww",
    ),
    Input(
        "wall_anchors.tributary_height",
        Length,
        "Height of wall that loads the anchors, with any parapet",
        required=True,
        above="0 ft",
        symbol="ht",
    ),
    Input(
        "wall_anchors.spacing",
        Length,
        "Distance between the anchors",
        required=True,
        above="0 ft",
        symbol="s",
    ),
    Input(
        "wall_anchors.material",
        Text,
        "What the wall is made of",
        choices=("concrete", "masonry", "other"),
        default="concrete",
    ),
    Input(
        "wall_anchors.direction",
        Text,
        "The direction of the load, at right angles to the wall; by default, the worse",
        choices=("x", "y"),
    ),
    Input(
        "wall_anchors.span",
        Length,
        "Span of the flexible diaphragm; by default, the longest between lines of frames",
        above="0 ft",
        aliases=("lf",),
        symbol="Lf",
    ),
    Input(
        "wall_anchors.wind_pressure",
        Pressure,
        "The largest wind pressure or suction on the wall as cladding, before any load factor",
        minimum="0 psf",
        hint="give its magnitude",
        symbol="p",
    ),
    Input(
        "wall_anchors.capacity",
        Force,
        "Available strength of one anchor" + _BY_METHOD,
        minimum="0 kip",
    ),
    Input(
        "wall_anchors.steel_capacity",
        Force,
        "The same of its straps and other steel parts, but for bolts and reinforcement",
        minimum="0 kip",
    ),
    Input(
        "wall_anchors.wall_capacity",
        Pressure,
        "Pressure that the wall can take out of its plane" + _BY_METHOD,
        minimum="0 psf",
    ),
]
