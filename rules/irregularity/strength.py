"""Weak stories and lopsided strength, from the capacities of the frames."""

from checker.plugin import *

from ..shared import BY_STORY, Capacity, HasFrames, Uppermost, crosswise
from .vertical import above, has_above


@step("irregularity.strength", BY_STORY, clause="")
def story_strength(capacity: Capacity, frames: HasFrames) -> Force:
    """A story's lateral strength: the sum of its frames' capacities."""
    return total(capacity, "frame_story", by=BY_STORY).unless(~frames, missing("frames"))


@step("irregularity.weakest", (), clause="")
def weakest(strength: Force, elevation: Length, h: Uppermost) -> Number:
    """The least of the stories' strengths, each over that of the story above."""
    share = strength / above(strength, 1)
    found = share.unless(~has_above(1, elevation, h) | ~known(share), absent())
    return smallest(found, BY_STORY, empty=1)


def _shown(weakest: Term, limit: float) -> Term:
    found = surely(weakest < limit)
    text = "the frames' capacities give a story {share} of the strength of the one above"
    return found.note(text, when=found, share=weakest)


@step("irregularity.weak", (), clause="")
def weak(stated: Texts, weakest: Number) -> Flag:
    """Whether a story has under 80% of the strength of the one above."""
    return stated.has("weak-story", "extreme-weak-story") | _shown(weakest, 0.8)


@step("irregularity.extremely_weak", (), clause="")
def extremely_weak(stated: Texts, weakest: Number) -> Flag:
    """Whether a story has under 65% of the strength of the one above."""
    return stated.has("extreme-weak-story") | _shown(weakest, 0.65)


@step("irregularity.by_story", (), clause="")
def described_by_story(own: Annotated[Text, Ref("frames.level")]) -> Flag:
    """Whether the frames are described story by story. One row for all can show no difference."""
    return count(given(own), "frame_row") > 0


@step("irregularity.strength_tested", (), clause="")
def strength_tested(strength: Force, by_story: Flag, stories: Number) -> Flag:
    """Whether the model could show a weak story."""
    return (stories == 1) | (by_story & (count(~known(strength), BY_STORY) == 0))


@step("irregularity.one_side", BY_STORY, clause="")
def share_on_one_side(
    capacity: Capacity,
    position: Annotated[Length, Ref("frames.position")],
    mass: Annotated[Length, Ref("frame.mass")],
    strength: Force,
    flexible: Annotated[Flag, Ref("frame.flexible")],
    direction: Text,
) -> Number:
    """The larger share of a story's strength at or on one side of the center of mass."""
    center = crosswise(mass, direction)
    sides = (position <= center, position >= center)
    near, far = (total(where(side, capacity, 0), "frame_story", by=BY_STORY) for side in sides)
    return (maximum(near, far) / strength).unless(flexible | surely(strength == 0), absent())


@step("irregularity.lopsided", (), clause="")
def lopsided(torsion_by_strength: Flag, one_side: Number) -> Flag:
    """Whether over 75% of a story's strength is on one side, where the edition counts that."""
    found = surely(torsion_by_strength) & (count(surely(one_side > 0.75), BY_STORY) > 0)
    text = "over 75% of a story's strength is on one side of its center of mass"
    return found.note(text, when=found)
