"""What each topic is made of. A mutant meets only the tests listed for its topic."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from benchmarks.mutation.editions import edition_mutants
from benchmarks.mutation.formulas import formula_mutants
from benchmarks.mutation.mutant import ROOT, Mutant

_EVERY_TOPIC = (
    "scope/test_requirements.py",
    "scope/test_stated_limits.py",
    *(
        f"verdicts/test_{kind}*.py"
        for kind in ("missing", "facts", "uns", "second", "editions", "right", "unlikely")
    ),
)


@dataclass(frozen=True)
class Topic:
    names: tuple[str, ...]
    """Of folders in rules/ and tests/, of files in an edition's folder, and of ids."""
    users: tuple[str, ...] = ()
    """Other folders and files in tests/, where some of its values are first put to use."""

    def _paths(self, pattern: str, *others: str) -> list[Path]:
        names = (*self.names, *others)
        return [path for name in names for path in sorted(ROOT.glob(pattern.format(name)))]

    def tests(self) -> list[Path]:
        return self._paths("tests/{}", *self.users, *_EVERY_TOPIC)

    def mutants(self) -> Iterator[Mutant]:
        for folder in self._paths("rules/{}"):
            yield from formula_mutants(folder)
        yield from self.edition_mutants()

    def edition_mutants(self) -> Iterator[Mutant]:
        for file in self._paths("codes/*/{}.toml"):
            yield from edition_mutants(file)
        for file in sorted(ROOT.glob("codes/*.toml")):
            yield from (m for m in edition_mutants(file) if m.site.partition(".")[0] in self.names)


_LATERAL = "independent/test_lateral_verdicts.py"
_MEMBERS = "independent/test_member_pitfalls.py"
_GRAVITY = "independent/test_gravity_pitfalls.py"
_SLOPES = "independent/test_cladding_and_snow_by_longhand.py"
_PARTS = "independent/test_parts_by_longhand.py"
_SYSTEMS = "independent/test_systems_by_longhand.py"
_OF_COMBINATIONS = (
    "review/test_hints.py",
    "model/test_table_limits.py",
    "beams/test_peak_moments.py",
)
_SHAPES = "independent/test_wind_shapes_by_longhand.py"

TOPICS = {
    topic.names[0]: topic
    for topic in (
        Topic(("building",), (_LATERAL, "plans")),
        Topic(("wind", "wind-shapes"), ("loads", _LATERAL, _SHAPES)),
        Topic(("cladding",), (_SLOPES,)),
        Topic(("seismic", "systems"), ("irregularity", "stability", _LATERAL, _SYSTEMS)),
        Topic(("irregularity",), (_LATERAL, "plans")),
        Topic(("loads",), (_LATERAL,)),
        Topic(("drift",), (_LATERAL, "plans")),
        Topic(("stability",), (_LATERAL, "plans")),
        Topic(("frame",), (_LATERAL, "plans")),
        Topic(("diaphragms",), ("plans", _PARTS)),
        Topic(("anchorage",), ("diaphragms", _PARTS)),
        Topic(("components",), (_PARTS,)),
        Topic(("steel", "section", "members"), (_MEMBERS, "seismic/test_podiums.py")),
        Topic(("seismic_steel",), ("independent/test_seismic_steel_by_longhand.py",)),
        Topic(("combinations",), ("members", "concrete", "stability", _MEMBERS, *_OF_COMBINATIONS)),
        Topic(("gravity", "takedown"), ("beams", _GRAVITY)),
        Topic(("snow",), ("beams", _GRAVITY, _SLOPES)),
        Topic(("beams",), (_GRAVITY,)),
        Topic(("concrete",), (_GRAVITY,)),
        Topic(("existing",)),
    )
}
