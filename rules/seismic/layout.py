"""Whether the layout of the frames allows a redundancy factor of 1.0."""

from math import inf

from checker.plugin import *

from ..shared import (
    BY_STORY,
    Capacity,
    Elevation,
    FloorWidth,
    FrameLength,
    HasFrames,
    Position,
    Rigidity,
    StorySide,
    StoryWidth,
    Uppermost,
    crosswise,
    middle,
)
from .irregularities import TYPES
from .shares import Kinds

Share = Annotated[Ratio, Ref("frames.element_share")]
_IN_PLAN = [name for name, numbers in TYPES.items() if numbers[0].startswith("H")]

INPUTS = [
    Input(
        "frames.kind",
        Text,
        "What the frame is, for the shares of a dual system and for redundancy",
        choices=("moment-frame", "braced-frame", "wall", "cantilever-columns"),
    ),
    Input(
        "frames.element_share",
        Ratio,
        "The share of its strength and stiffness that goes with one brace, one beam's moment"
        " connections, or one pier; by default, all. For a wall no taller than it is long, 0",
        minimum=0,
        maximum=1,
    ),
    Input("frames.bays", Number, "Its bays; for a wall, length over story height", minimum=0),
]


@step("seismic.heavy_story", BY_STORY, clause="")
def heavy_story(
    story_shear: Force,
    base_shear: Force,
    foundation_shear: Force,
    in_podium: Flag,
    z: Elevation,
    h: Uppermost,
) -> Flag:
    """Whether a story resists over 35% of the base shear."""
    base = where(in_podium, foundation_shear, base_shear)
    return (z > 0) & (z <= h) & (story_shear > 0.35 * base)


@step("seismic.removed", "frame_story", clause="", symbol="share")
def removed(
    share: Share,
    kind: Kinds,
    length: FrameLength,
    h: Length,
    in_podium: Flag,
    in_stages: Flag,
    podium_height: Length,
) -> Number:
    """The share of a frame that goes with one element.

    A wall that is as long as its structure is tall is not tested.
    """
    squat = surely((kind == "wall") & (where(in_stages & in_podium, podium_height, h) <= length))
    return where(given(share), share, where(squat, 0, 1))


@step("seismic.strength_lost", BY_STORY, clause="", symbol="strength lost")
def strength_lost(
    removed: Number, capacity: Capacity, strength: Annotated[Force, Ref("irregularity.strength")]
) -> Number:
    """The largest share of a story's strength that goes with one element."""
    return largest(removed * capacity, "frame_story", by=BY_STORY, empty=0) / strength


@step("seismic.mass_above", BY_STORY, clause="", symbol="CM,above")
def mass_above(Cvx: Number, mass: Annotated[Length, Ref("frame.mass")], direction: Text) -> Length:
    """Where a story's shear acts, across its direction."""
    return total_onward(Cvx * crosswise(mass, direction), "level") / total_onward(Cvx, "level")


@step("seismic.width_above", BY_STORY, clause="", symbol="B")
def width_above(Cvx: Number, B: FloorWidth) -> Length:
    """Width of the floors that load a story, each counted by its force."""
    mean = total_onward(Cvx * B, "level") / total_onward(Cvx, "level")
    return where(surely(mean != B), mean, B)


def _edge_ratio(way: str, K: Term, pivot: Term, J: Term, *plan: Term) -> Term:
    """Under a shear of 1 kip, with each mass moved 5% of its floor to each side in turn."""
    mass, floors, side, B = plan

    def with_mass_at(sign: str, moved: Term) -> Term:
        twist = let(f"θ{sign},{way}", 1 * kip * (moved - pivot) / J)
        average = let(f"Δavg{sign},{way}", 1 * kip / K + twist * (middle(side, B) - pivot), Size)
        return 1 + abs(twist * B / 2 / average)

    ratios = with_mass_at("+", mass + 0.05 * floors), with_mass_at("−", mass - 0.05 * floors)
    return let(f"ratio {way}", maximum(*ratios))


@step("seismic.ratio_without", "frame_story", clause="", symbol="Δmax/Δavg")
def ratio_without(
    removed: Number,
    k: Annotated[Stiffness, Ref("frame.k")],
    K: Annotated[Stiffness, Ref("frame.K")],
    J: Annotated[Rigidity, Ref("frame.J")],
    arm: Annotated[Length, Ref("frame.arm")],
    pivot: Annotated[Length, Ref("frame.pivot")],
    flexible: Annotated[Flag, Ref("frame.flexible")],
    mass_above: Length,
    width_above: Length,
    side: StorySide,
    B: StoryWidth,
    direction: Text,
) -> Number:
    """Edge drift over the average with one element of this frame gone, under load either way."""
    lost = removed * k
    left = let("K′", K - lost, Stiffness)
    twisting = let("J′", J - lost * arm**2 * K / left, Rigidity)
    moved = let("CR′", pivot - lost * arm / left, Length)
    plan = (mass_above, width_above, side, B)
    along = _edge_ratio("along", left, moved, twisting, *plan)
    K_across, *others = (crosswise(x, direction) for x in (K, pivot, *plan))
    across = _edge_ratio("across", K_across, others[0], twisting, *others[1:])
    unstable = (left <= 1e-6 * K) | (twisting <= 1e-6 * J)
    return choose((flexible, 1), (unstable, inf), otherwise=maximum(along, across))


@step("seismic.torsion_without", BY_STORY, clause="", symbol="Δmax/Δavg")
def torsion_without(ratio_without: Number) -> Number:
    """The worst torsion ratio of a story with one element gone."""
    return largest(ratio_without, "frame_story", by=BY_STORY, empty=1)


@step("seismic.bays", "frame_story", clause="")
def bays(
    stated: Annotated[Number, Ref("frames.bays")],
    kind: Kinds,
    length: FrameLength,
    wall_height: Length,
    light_frame: Flag,
    in_podium: Flag,
) -> Number:
    """A frame's bays. A wall has its length over the story's height; in light frame, twice."""
    light = where(surely(light_frame) & ~in_podium, 2, 1)
    of_wall = where(surely(kind == "wall"), light * length / wall_height, stated)
    return where(given(stated), stated, of_wall)


def _two_bays(bays: Term, *sides: Term) -> Term:
    near, far = (total(where(side, bays, 0), "frame_story", by=BY_STORY) for side in sides)
    return (near >= 2) & (far >= 2)


@step("seismic.two_bays_around", (), clause="", label="Regular plan with two bays on each side")
def two_bays_around(
    bays: Number,
    position: Position,
    side: StorySide,
    B: StoryWidth,
    heavy_story: Flag,
    irregularities: Texts,
    torsional: Annotated[Flag, Ref("irregularity.torsional")],
) -> Flag:
    """Whether the plan is regular, with two bays of framing on each side of its perimeter."""
    inward = where(side == 0, position, position - side)
    framed = _two_bays(bays, inward <= 0.05 * B, inward >= 0.95 * B)
    regular = ~irregularities.has(*_IN_PLAN) & (count(torsional, "direction") == 0)
    bare = count(surely(heavy_story & ~framed), BY_STORY) > 0
    return ~bare & regular & (count(heavy_story & ~framed, BY_STORY) == 0)


@step("seismic.claims_one", BY_STORY, clause="")
def claims_one(
    rho: Number,
    podium_rho: Number,
    in_podium: Flag,
    largest_rho: Number,
    category: Text,
    rho_from_shares: Flag,
) -> Flag:
    """Whether the model takes ρ as 1.0 in a story of a building in category D, E or F."""
    own = where(in_podium, podium_rho, rho)
    return surely(~rho_from_shares & (category >= "D") & (own < largest_rho))


def _tested(frames: HasFrames, claims_one: Flag, heavy_story: Flag) -> Flag:
    return frames & claims_one & heavy_story


@check("seismic.redundancy", BY_STORY, only=_tested, label="Layout for a redundancy factor of 1.0")
def redundancy(strength_lost: Number, torsion_without: Number, two_bays_around: Flag) -> Require:
    """The story can lose one element, or the plan is regular with two bays on each side."""
    spare = (torsion_without <= 1.4) & (strength_lost <= 0.33)
    text = (
        "without one element, the story loses {lost} of its strength (0.33 is allowed), and its"
        " edge drifts {ratio} times the average (1.4 is allowed)"
    )
    either = spare.note(text, lost=strength_lost, ratio=torsion_without) | two_bays_around.note(
        "the plan is regular, with two bays on each side", when=two_bays_around
    )
    return Require(either, "take ρ as 1.3, or add frames")


@caveat("seismic.redundancy")
def element_unknown(
    rule: Require,
    share: Share,
    kind: Kinds,
    bays: Number,
    removed: Number,
    length: FrameLength,
    z: Elevation,
    strength_lost: Number,
) -> Require:
    """A frame of several elements loses only part of itself, and one may have no capacity."""
    low = surely(largest(z, "frame_story", by="frame") <= length)
    whole = (
        (removed == 1)
        & ~given(share)
        & ~surely(where(kind.otherwise("") == "wall", ~low, bays <= 1))
    )
    gap = missing("frames.element_share: ρ of 1.0 is not allowed if a whole frame is lost")
    rule = rule.unless(~rule.passes & (count(whole, "frame_story", by=BY_STORY) > 0), gap)
    needs = not_audited("frames.capacity, or frames.bays, to test the layout for ρ of 1.0")
    return rule.unless(~known(strength_lost) & ~known(rule.passes), needs)


@caveat("seismic.redundancy")
def whole_lines(
    rule: Require,
    redundancy_by_lines: Flag,
    two_bays_around: Flag,
    bays: Number,
    capacity: Capacity,
    strength: Annotated[Force, Ref("irregularity.strength")],
    position: Position,
    mass_above: Length,
) -> Require:
    """ASCE 7-22 adds conditions to the first test. They are only recalled, so they fail nothing."""
    of_line = total(capacity, "frame_story", by="frame_line")
    spread = largest(of_line, "frame_line", by=BY_STORY, empty=0) <= 0.35 * strength
    met = spread & _two_bays(bays.otherwise(1), position < mass_above, position > mass_above)
    gap = not_checked(
        "this edition also asks for two bays on each side of the center of mass, and limits the"
        " strength of one line of frames; read its conditions, or take ρ as 1.3"
    )
    doubtful = surely(redundancy_by_lines) & ~surely(two_bays_around) & ~surely(met)
    return rule.unless(doubtful & rule.passes, gap)
