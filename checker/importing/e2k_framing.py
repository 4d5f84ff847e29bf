"""The joints, frames and areas of an ETABS text model. A point stands once on each story."""

import math
from collections.abc import Iterator

from checker.importing.e2k_records import Line, Lines, merged
from checker.importing.records import Record
from checker.readers.csi import layouts

Stories = dict[str, tuple[int, float]]
"""Each story's line and elevation, from the top down to the base."""


class Framing:
    def __init__(self, lines: Lines, stories: Stories) -> None:
        self.lines = lines
        self.positions = {story: n for n, story in enumerate(stories)}
        self.heights = [z for _, z in stories.values()]
        self.points = {line.word(0): (line.number, _point(line)) for line in lines["POINT"]}
        self.shells = merged(lines["SHELLPROP"]).items()
        self.joints: dict[str, tuple[int, tuple[float, float, float]]] = {}

    def tables(self) -> dict[layouts.Layout, list[Record]]:
        frames, areas, assigned = list(self._frames()), list(self._areas()), list(self._assigned())
        plan: list[Record] = [(n, {"X": x, "Y": y}) for n, (x, y, _) in self.points.values()]
        joints: list[Record] = [
            (n, {"UniqueName": name, **dict(zip("XYZ", place, strict=True))})
            for name, (n, place) in self.joints.items()
        ]
        return {
            layouts.POINTS: plan + joints,
            **dict.fromkeys(
                (layouts.FRAME_SUMMARY, layouts.FRAME_ENDS, layouts.FRAME_RELEASES), frames
            ),
            layouts.AREAS: areas,
            layouts.AREA_SECTIONS: [(n, row) for n, row in areas if "Section Property" in row],
            layouts.AREA_PROPERTIES: [
                (line.number, {"Name": name, "Deck Type": line.keys.get("DECKTYPE", "")})
                for (name,), line in self.shells
            ],
            **dict.fromkeys((layouts.RESTRAINTS, layouts.JOINT_DIAPHRAGMS), assigned),
        }

    def _joint(self, point: str, story: int) -> str:
        number, (x, y, drop) = self.points[point]
        self.joints[name := f"{story}/{point}"] = number, (x, y, self.heights[story] - drop)
        return name

    def _frames(self) -> Iterator[Record]:
        drawn = {line.word(0): line for line in self.lines["LINE"]}
        for (label, story), assigned in merged(self.lines["LINEASSIGN"], 2).items():
            keys = assigned.keys
            if (section := keys.get("SECTION", "NONE")).upper() == "NONE":
                continue
            if label not in drawn or story not in self.positions:
                raise assigned.refusal(
                    f"there is no line '{label[:40]}' or no story '{story[:40]}'"
                )
            line, top = drawn[label], self.positions[story]
            if not {line.word(2), line.word(3)} <= self.points.keys():
                raise line.refusal("the line ends at a point that is not defined")
            if not 0 <= (bottom := top + int(line.value(line.word(4)))) < len(self.heights):
                raise assigned.refusal("the line reaches beyond the stories")
            i, j = self._joint(line.word(2), bottom), self._joint(line.word(3), top)
            released = keys.get("RELEASE", "").replace("PINNED", "M3I M3J")
            yield (
                assigned.number,
                {
                    "Story": story,
                    "Label": label,
                    "Analysis Section": section,
                    "MatProp": next((x for key, x in keys.items() if key.startswith("MAT")), ""),
                    "Design Type": line.word(1),
                    "Design Procedure": keys.get("DESIGN", ""),
                    "Length": math.dist(self.joints[i][1], self.joints[j][1]),
                    "Axis Angle": assigned.value(keys.get("ANG", "0")),
                    "UniquePtI": i,
                    "UniquePtJ": j,
                    **{end: "Yes" if end in released else "No" for end in ("M3I", "M3J")},
                },
            )

    def _areas(self) -> Iterator[Record]:
        """An area lists its points, and then how many stories each is below the area's own."""
        drawn = {line.word(0): line for line in self.lines["AREA"]}
        kinds = {
            n: line.keys.get("PROPTYPE", line.keys.get("TYPE", "")) for (n,), line in self.shells
        }
        metals = {
            x.word(0)
            for x in self.lines["MATERIAL"]
            if x.keys.get("TYPE", "concrete").lower() != "concrete"
        }
        kinds |= {n: "" for (n,), line in self.shells if line.keys.get("MATERIAL") in metals}
        for (label, story), assigned in merged(self.lines["AREAASSIGN"], 2).items():
            if not (corners := self._corners(drawn.get(label), story)):
                continue
            section = assigned.keys.get("SECTION", "None")
            opening = assigned.keys.get("OPENING", "").lower() == "yes"
            row = {
                "Section Property": section,
                "Property Type": "Opening" if opening else kinds.get(section, ""),
            }
            for start in range(0, len(corners), 4):
                some = {
                    f"UniquePt{n}": name for n, name in enumerate(corners[start : start + 4], 1)
                }
                yield (
                    assigned.number,
                    {"Unique Name": f"{story}/{label}", **some, **({} if start else row)},
                )

    def _corners(self, line: Line | None, story: str) -> list[str]:
        if line is None or story not in self.positions:
            return []
        size = int(line.value(line.word(2)))
        words = [line.word(n) for n in range(3, len(line.tokens))]
        below = [
            int(word) if word.isdecimal() and len(word) < 5 else 0
            for word in words[size : 2 * size]
        ]
        stories = [self.positions[story] + n for n in below or [0] * len(words[:size])]
        if not (
            0 < size == len(stories)
            and max(stories) < len(self.heights)
            and set(words[:size]) <= self.points.keys()
        ):
            return []
        return list(map(self._joint, words[:size], stories))

    def _assigned(self) -> Iterator[Record]:
        for (point, story), line in merged(self.lines["POINTASSIGN"], 2).items():
            if point in self.points and story in self.positions:
                held = line.keys.get("RESTRAINT", "").split()
                yield (
                    line.number,
                    {
                        "Unique Name": self._joint(point, self.positions[story]),
                        "Diaphragm": line.keys.get("DIAPH", ""),
                        **{axis: "Yes" if axis in held else "No" for axis in ("UX", "UY", "UZ")},
                    },
                )


def _point(line: Line) -> tuple[float, float, float]:
    """Its place in plan, and its distance below the story."""
    drop = line.value(line.word(3)) if len(line.tokens) > 3 else 0.0
    return line.value(line.word(1)), line.value(line.word(2)), drop
