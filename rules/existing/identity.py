"""What each element of the altered building was: itself, a part of a story, or nothing."""

from collections.abc import Mapping

from .both import Both, Key, Subject, exceeds, key_of, trend

SLIGHT = 0.3048
"""A level that moves no further, in meters, is the same level: a topping makes no new story."""
ELEMENTS = ("member", "wall", "frame", "brace", "deck", "collector", "wall_anchor")
NAMED = (*ELEMENTS, "level")
Stories = Mapping[str, tuple[float, float]]


def _far(distance: float) -> bool:
    return exceeds(distance, SLIGHT)


def _stories(elevations: Mapping[str, float]) -> Stories:
    tops = {level: z for level, z in elevations.items() if z > 0}
    bottoms = [0.0, *tops.values()]
    return {level: (low, tops[level]) for level, low in zip(tops, bottoms, strict=False)}


def _earlier_stories(new: Stories, old: Stories) -> dict[str, list[str]]:
    """For each story, those that stood where it stands.

    A level that keeps its name shows how far the datum has moved, unless a new one is in its place.
    """
    kept = {level: top - old[level][1] for level, (_, top) in new.items() if level in old}
    others = [top for level, (_, top) in new.items() if level not in old]
    if any(_far(abs(kept[x])) and not _far(abs(top - old[x][1])) for top in others for x in kept):
        kept = {}
    found, roof = {}, max((top for _, top in old.values()), default=0)
    for level, story in new.items():
        above = [shift for x, shift in kept.items() if new[x][1] >= story[1]]
        shift = (above or [0, *kept.values()][-1:])[0]
        bottom, top = (z - shift for z in story)
        room = min(SLIGHT, (top - bottom) / 3)
        shared = {x: min(top, high) - max(bottom, low) for x, (low, high) in old.items()}
        within = [x for x in old if exceeds(shared[x], room)]
        found[level] = [] if _far(-bottom) or _far(top - roof) else within
    return found


class Identity:
    def __init__(self, both: Both) -> None:
        self.both = both
        self.names = {axis: both.texts(axis) for axis in NAMED}
        self.stories = _earlier_stories(*map(_stories, both.numbers("levels.elevation")))
        self.reshaped = {
            member
            for name in ("steel.A", "steel.Ix")
            for member, change in both.changes(name).items()
            if trend(change)
        }

    def was(self, subject: Subject) -> list[Key]:
        if (level := subject.get("level")) not in self.stories:
            return [key_of(subject)]
        return [key_of({**subject, "level": x}) for x in self.stories[level]]

    def is_gone(self, subject: Subject) -> bool:
        if "frame" in subject and "level" in subject:
            return key_of(subject) not in self.both.read("frame.direct_shear")[0]
        return any(x not in self.names[key][0] for key, x in subject.items() if key in NAMED)

    def why_new(self, subject: Subject) -> str:
        """Blank for an element that the building had."""
        unheard = any(x not in self.names[k][1] for k, x in subject.items() if k in ELEMENTS)
        if unheard or not self.was(subject):
            return "it is new"
        if "frame" in subject:
            return self._rebuilt(subject["frame"])
        if "deck" in subject and self._frames_change():
            return "a frame that may have held it is gone or moved"
        members = [subject.get("member", "")] * 2
        if "brace" in subject:
            members = [each[subject["brace"]] for each in self.both.texts("braces.member")]
        sections = zip(self.both.texts("members.section"), members, strict=True)
        now, then = (each.get(member, "") for each, member in sections)
        if now != then:
            return f"it is new, {now} in place of {then}"
        return "it is new" if members[0] != members[1] or members[0] in self.reshaped else ""

    def _frames_change(self) -> bool:
        earlier = (x.subject for x in self.both.read("frame.direct_shear")[1].values())
        now = self.both.read("frame.direct_shear")[0]
        kept = {old for x in now.values() for old in self.was(x.subject)}
        return any(key_of(x) not in kept or self._rebuilt(x["frame"]) for x in earlier)

    def _rebuilt(self, frame: str) -> str:
        def values(column: str) -> list[str]:
            return [each[frame] for each in self.both.texts(f"frames.{column}", "frame")]

        kinds, places = values("kind"), list(map(float, values("position")))
        if len(set(values("direction"))) > 1 or (all(kinds) and len(set(kinds)) > 1):
            return "it is new, of another kind or direction"
        same_plan = not any(map(trend, self.both.changes("building.extent").values()))
        return (
            "it is new, in another place" if same_plan and _far(abs(places[0] - places[1])) else ""
        )

    def removed(self) -> list[str]:
        return [
            f"{axis.replace('deck', 'diaphragm').replace('_', ' ')} {name}"
            for axis, (now, then) in self.names.items()
            for name in then
            if name not in now
        ]
