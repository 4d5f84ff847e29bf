"""The strength that each part of a dual or a wall-frame system must have by itself."""

from collections.abc import Callable

from checker.plugin import *

from ..shared import BY_STORY, Capacity, Elevation, LateralFactor, Uppermost
from .system_names import DUAL, WALL_FRAME

Kinds = Annotated[Text, Ref("frames.kind")]
_PARTS = {"moment_frame": ("moment-frame", "moment frames"), "wall": ("wall", "shear walls")}

INPUTS = [
    Input(
        f"levels.{part}_capacity_{axis}",
        Force,
        f"Available shear strength along {axis} of the story's {words} alone, by the"
        " model's design method",
        minimum="0 kip",
    )
    for part, (_, words) in _PARTS.items()
    for axis in "xy"
]


def _strength(part: str) -> object:
    own_kind, words = _PARTS[part]
    along_x, along_y = (Ref(f"levels.{part}_capacity_{axis}") for axis in "xy")

    def strength(
        x: Annotated[Force, along_x],
        y: Annotated[Force, along_y],
        kind: Kinds,
        capacity: Capacity,
        direction: Text,
    ) -> Force:
        stated, own = where(direction == "x", x, y), kind.otherwise("") == own_kind
        listed = total(where(own, capacity, absent()), "frame_story", by=BY_STORY)
        unsorted = count(~given(kind), "frame_story", by=BY_STORY)
        sorted_ = (count(given(kind), "frame_story", by=BY_STORY) > 0) & (unsorted == 0)
        needs = not_audited(
            f"the strength of the {words} alone: frames with their kind and capacity, or"
            f" levels.{part}_capacity_x and _y"
        )
        return choose((given(stated), stated), (sorted_, listed), otherwise=needs)

    strength.__doc__ = f"Available shear strength of a story's {words}."
    symbol = f"capacity of the {words}"
    return step(f"seismic.{part}_strength", BY_STORY, clause="", symbol=symbol)(strength)


STRENGTHS = [_strength(part) for part in _PARTS]


@step("seismic.story_system", BY_STORY, clause="")
def story_system(system: Text, podium_system: Text, in_podium: Flag) -> Text:
    """The system of the story below a level."""
    return where(in_podium, podium_system, system)


@step("seismic.design_shear", BY_STORY, clause="", symbol="Vstory", label="Factored story shear")
def design_shear(story_shear: Force, factor: LateralFactor) -> Force:
    """A story's seismic shear, with ρ and the load factor of the model's design method."""
    return let("γ", at(factor, load="seismic")) * story_shear


def _stories_of(systems: list[str]) -> Callable[..., Term]:
    def holds(designed_for: Flag, story_system: Text, z: Elevation, h: Uppermost) -> Flag:
        return surely(story_system.isin(*systems)) & designed_for & (z <= h)

    return holds


@check(
    "seismic.dual_frames",
    BY_STORY,
    only=_stories_of(DUAL),
    label="Moment frames of a dual system",
    sides=("required", "provided"),
)
def dual_frames(design_shear: Force, moment_frame_strength: Force) -> Limit:
    """The moment frames of a dual system can resist 25% of the story shear by themselves."""
    return Limit(demand=0.25 * design_shear, limit=moment_frame_strength)


@check(
    "seismic.interactive_frames",
    BY_STORY,
    only=_stories_of(WALL_FRAME),
    label="Frames of a wall-frame system",
    sides=("required", "provided"),
)
def interactive_frames(design_shear: Force, moment_frame_strength: Force) -> Limit:
    """The frames of a wall-frame interactive system can resist 25% of the story shear."""
    return Limit(demand=0.25 * design_shear, limit=moment_frame_strength)


@check(
    "seismic.interactive_walls",
    BY_STORY,
    only=_stories_of(WALL_FRAME),
    label="Walls of a wall-frame system",
    sides=("required", "provided"),
)
def interactive_walls(design_shear: Force, wall_strength: Force) -> Limit:
    """The walls of a wall-frame interactive system can resist 75% of the story shear."""
    return Limit(demand=0.75 * design_shear, limit=wall_strength)
