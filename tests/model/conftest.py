"""A small plugin of the tests' own, so that they do not move with the built-in rules."""

from types import ModuleType
from unittest.mock import patch

import pytest

from checker.engine.declarations.inputs import FixedAxis, Input, InputTable
from checker.engine.formula.kinds import (
    Acceleration,
    Flag,
    Force,
    Frequency,
    Length,
    Moment,
    Number,
    Ratio,
    Size,
    Speed,
    Text,
    Texts,
)
from checker.engine.rulebook.editions import EditionFile
from checker.engine.rulebook.plugins import Plugins, released
from checker.engine.rulebook.registry import Registry
from checker.errors import InputError
from checker.model import load_model

ZERO = {"default": "0 kip", "obvious": True}
DECLARED = [
    FixedAxis("direction", ("x", "y")),
    Input("risk_category", Text, "Risk.", choices=("I", "II", "III", "IV"), example="II"),
    Input("plan", Length, "Plan size.", per="direction", above="0 ft", example="100 ft"),
    Input("wind.speed", Speed, "Speed.", mapped=True, above="0 mph", example="90 mph"),
    Input("wind.frequency", Frequency, "Frequency.", per="direction"),
    Input("wind.damping", Number, "Damping.", above=0, maximum=0.1, hint="2% is 0.02"),
    Input("seismic.Ss", Acceleration, "Ss.", mapped=True),
    Input("seismic.system", Text, "System.", per="direction", choices=("frame", "braced-frame")),
    Input("seismic.system.R", Number, "R.", per="direction"),
    Input("seismic.irregularities", Texts, "Types.", choices=("H1a", "V2")),
    Input("criteria.wind_drift", Ratio, "Limit.", default="h/400"),
    InputTable(
        "levels",
        "level",
        "Levels.",
        key="name",
        order="elevation",
        unique=("elevation",),
        aliases={"height": "this may be a story's height or its elevation; give 'elevation'"},
    ),
    Input("levels.name", Text, "Name.", required=True, aliases=("story", "floor"), example="Roof"),
    Input("levels.elevation", Length, "Elevation.", required=True, example="14 ft"),
    Input("levels.weight", Force, "Weight.", minimum="0 kip"),
    InputTable("cases", "case", "Cases.", key="name"),
    Input("cases.name", Text, "Name.", required=True),
    Input("cases.type", Text, "Type.", required=True, choices=("dead", "wind", "roof_live")),
    Input("cases.direction", Text, "Direction.", refers="direction"),
    Input("cases.spectrum", Flag, "Spectrum.", default=False, obvious=True),
    InputTable("drifts", "drift", "Drifts.", unique=("level", "case")),
    Input("drifts.level", Text, "Level.", required=True, refers="level", aliases=("story",)),
    Input("drifts.case", Text, "Case.", required=True, refers="case"),
    Input("drifts.drift", Size, "Drift."),
    InputTable("members", "member", "Members.", key="name"),
    Input("members.name", Text, "Name.", required=True),
    InputTable("forces", "force", "Forces."),
    Input("forces.member", Text, "Member.", required=True, refers="member"),
    Input("forces.case", Text, "Case.", required=True, refers="case"),
    Input("forces.P", Force, "Axial force.", **ZERO),
    Input("forces.V", Force, "Shear.", **ZERO),
    Input("forces.Mx", Moment, "Moment.", default="0 kip-ft", obvious=True),
]


@pytest.fixture(scope="session")
def registry_with(tmp_path_factory):
    folder = tmp_path_factory.mktemp("codes")
    editions = []
    for code in ("asce7-05", "asce7-10"):
        path = folder / f"{code}.toml"
        path.write_text(f'title = "{code}"\nstandard = "asce7"\nyear = 20{code[-2:]}\n')
        editions.append(EditionFile(code, path))

    def build(*more):
        module = ModuleType("declared")
        module.DECLARED = [*DECLARED, *editions, *more]
        released()  # Read while the built-in plugins are still in sight.
        with patch("checker.engine.rulebook.plugins._installed", lambda: ([], set())):
            return Registry(Plugins([module]))

    return build


@pytest.fixture(scope="session")
def registry(registry_with):
    return registry_with()


@pytest.fixture
def load(registry, tmp_path, monkeypatch):
    """Writes a model, and any files named by keyword (`levels_csv=...`), and loads it."""
    monkeypatch.chdir(tmp_path)

    def run(text, name="m.yaml", using=registry, **files):
        files = {file.replace("_", "."): content for file, content in files.items()}
        for file, content in {name: text, **files}.items():
            (tmp_path / file).write_bytes(content.encode() if isinstance(content, str) else content)
        return load_model(name, using)

    return run


@pytest.fixture
def faults(load):
    """The messages with which a model is refused."""

    def run(*args, **files):
        with pytest.raises(InputError) as caught:
            load(*args, **files)
        return [str(fault) for fault in caught.value.faults]

    return run
