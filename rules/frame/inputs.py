"""The frames and walls, the diaphragms and the centers of mass."""

import numpy as np

from checker.plugin import *

from ..shared import Elevation, Extent, Position, crosswise

DIAPHRAGMS = ("rigid", "flexible")
_CORNER = "measure it from the plan's corner"

TRACED_STORIES = SizeLimit(
    10_000,
    "stories of frames, where a flexible diaphragm carries shear from one line to another",
    "join the frames on each line",
)

INPUTS = [
    InputTable(
        "frames",
        "frame_row",
        "Frames and walls that resist lateral load",
        unique=("name", "level"),
        size_limits=(TRACED_STORIES,),
    ),
    Input("frames.name", Text, "The frame's name", required=True, aliases=("frame", "wall")),
    Input(
        "frames.direction",
        Text,
        "The direction of the load that it resists",
        required=True,
        choices=("x", "y"),
    ),
    Input(
        "frames.position",
        Length,
        "Its coordinate across its direction, from the plan's corner",
        required=True,
        minimum="0 ft",
        hint=_CORNER,
    ),
    Input(
        "frames.level",
        Text,
        "The level at the top of the story; by default, every story that has no row of its own",
        refers="level",
        aliases=("story", "storey", "floor"),
    ),
    Input(
        "frames.stiffness",
        Stiffness,
        "Story shear over story drift; zero where the frame stops",
        minimum="0 kip/in",
        aliases=("k", "rigidity"),
        symbol="k",
    ),
    Input("frames.load", Force, "A load that, with deflection, gives the stiffness", above="0 kip"),
    Input("frames.deflection", Size, "The deflection under that load", above="0 in"),
    Input(
        "frames.capacity",
        Force,
        "Available shear strength, by the model's design method",
        minimum="0 kip",
    ),
    Input(
        "diaphragm",
        Text,
        "How the floors and roof act in plan",
        choices=DIAPHRAGMS,
        default="rigid",
    ),
    Input("levels.diaphragm", Text, "By default, the building's", choices=DIAPHRAGMS),
    Input(
        "center_of_mass",
        Length,
        "Center of mass, from the plan's corner; by default, each floor's middle",
        per="direction",
        minimum="0 ft",
        hint=_CORNER,
    ),
    *(
        Input(
            f"levels.center_of_mass_{axis}",
            Length,
            f"The level's own center of mass along {axis}",
            minimum="0 ft",
            hint=_CORNER,
            aliases=(f"{axis}cm",),
        )
        for axis in "xy"
    ),
]

Name = Annotated[Text, Ref("frames.name")]
RowDirection = Annotated[Text, Ref("frames.direction")]
RowLevel = Annotated[Text, Ref("frames.level")]
StatedStiffness = Annotated[Stiffness, Ref("frames.stiffness")]
Deflection = Annotated[Size, Ref("frames.deflection")]
TestLoad = Annotated[Force, Ref("frames.load")]
MassX = Annotated[Length, Ref("levels.center_of_mass_x")]
MassY = Annotated[Length, Ref("levels.center_of_mass_y")]
Mass = Annotated[Length, Ref("center_of_mass")]


@rows("frame", "frame")
def frames(lookup: Lookup, name: Name, along: RowDirection) -> Rows:
    """Each frame or wall."""
    first, groups = lookup.group("frame_row", name)
    return Rows(
        len(first),
        labels=lookup.values(name, "frame_row")[first].tolist(),
        keys={"direction": lookup.values(along, "frame_row")[first] == "y"},
        sources={"frame_row": groups},
    )


@rows("frame_story", "frame")
def frame_stories(lookup: Lookup, own: RowLevel, z: Elevation, k: StatedStiffness) -> Rows:
    """Each story of each frame, tied to the row of frames that describes it."""
    frame, levels = lookup.key("frame_row", "frame"), lookup.labels("level")
    row_of = np.full((lookup.size("frame"), len(levels)), -1)
    if row_of.size:
        one_level = lookup.known(own, "frame_row")
        row_of[frame[~one_level]] = np.flatnonzero(~one_level)[:, None]
        order = np.argsort(levels)
        named = np.searchsorted(levels, lookup.values(own, "frame_row")[one_level], sorter=order)
        row_of[frame[one_level], order[named]] = np.flatnonzero(one_level)
        stopped = lookup.values(k, "frame_row").magnitude == 0
        row_of[stopped[row_of] | (lookup.values(z, "level").magnitude <= 0)] = -1
    frame, level = np.nonzero(row_of >= 0)
    keys = {"frame_row": row_of[frame, level], "frame": frame, "level": level}
    return Rows(len(frame), keys=keys, named_by=("frame", "level"))


@validation("frames.direction")
def one_direction(own: RowDirection, name: Name) -> Require:
    return Require(
        (own == "x") | (count(own == "x", "frame_row", by="frame") == 0),
        "is x in another row of frame {name}; give the two frames names of their own",
        name=name,
    )


@validation("frames.level")
def above_the_base(own: RowLevel, z: Elevation) -> Require:
    return Require(
        ~given(own) | (at(z, level=own) > 0),
        "is not above the base; name the level at the story's top",
    )


@validation("frames.position")
def within_the_plan(position: Position, plan: Extent, own: RowDirection, frame: Name) -> Require:
    B = crosswise(plan, own)
    return Require(
        position <= B,
        "puts frame {frame} outside the plan, which is {B} across its direction;"
        " a frame along x is placed by its y, and one along y by its x",
        frame=frame,
        B=B,
    )


@validation("frames.stiffness")
def one_stiffness(k: StatedStiffness, P: TestLoad, d: Deflection) -> Require:
    return Require(
        (given(P) == given(d)) & ~(given(k) & given(P)),
        "give either stiffness, or both load and deflection",
    )


def _inside(coordinate: Term, side: Term) -> Require:
    return Require(
        coordinate <= side, "lies outside the plan, which is {side} that way; " + _CORNER, side=side
    )


@validation("center_of_mass")
def mass_within_the_plan(center: Mass, plan: Extent) -> Require:
    return _inside(center, plan)


@validation("levels.center_of_mass_x")
def level_mass_within_x(x: MassX, plan: Extent) -> Require:
    return _inside(x, at(plan, direction="x"))


@validation("levels.center_of_mass_y")
def level_mass_within_y(y: MassY, plan: Extent) -> Require:
    return _inside(y, at(plan, direction="y"))
