"""`checker init` and `checker schema`, with every built-in input."""

import json
import re
from importlib.resources import files

import jsonschema
import pytest
import yaml

import checker
from checker.cli import main
from checker.engine.rulebook.registry import load_registry
from checker.model.schema import model_schema

BUILDINGS = sorted(f.name for f in files("checker.fixtures").iterdir() if f.name.endswith(".yaml"))


@pytest.fixture(scope="module")
def starters(tmp_path_factory):
    folder = tmp_path_factory.mktemp("starters")
    paths = {form: folder / f"model.{form}" for form in ("yaml", "json", "toml", "xlsx")}
    assert [main(["init", "-o", str(path)]) for path in paths.values()] == [0] * 4
    return paths


@pytest.fixture(scope="module")
def validator():
    schema = model_schema(load_registry())
    jsonschema.Draft202012Validator.check_schema(schema)
    return jsonschema.Draft202012Validator(schema)


@pytest.mark.parametrize("form", ["json", "toml", "xlsx"])
def test_each_starter_audits_alike_and_without_error(starters, form):
    ours, usual = (checker.audit(starters[each]) for each in (form, "yaml"))
    statuses = [row.status for row in usual.results]
    assert "pass" in statuses
    assert "error" not in statuses
    assert [row.status for row in ours.results] == statuses
    assert [v.value for v in ours.values] == pytest.approx([v.value for v in usual.values])


@pytest.mark.parametrize("form", ["yaml", "xlsx"])
def test_the_examples_do_not_pass_for_a_building(starters, form):
    ledger = checker.audit(starters[form])
    (row,) = [row for row in ledger.results if row.status != "pass"]
    assert (ledger.verdict, row.rule) == ("incomplete", "building.confirmed")


def test_a_statement_may_use_the_name_that_a_plugin_shows_its_axis_by(tmp_path):
    plugin = tmp_path / "bays.py"
    plugin.write_text(
        "from checker.plugin import Lookup, Rows, rows\n"
        "@rows('roof_bay', 'roofing')\n"
        "def bays(lookup: Lookup) -> Rows:\n"
        "    'Each bay.'\n"
        "    return Rows(1, labels=['A'], shown_as='bay')\n"
    )
    model = {"dispositions": [{"rule": "roofing.ponding", "bay": "A", "text": "Drained"}]}
    assert checker.load(model, plugins=[plugin]).inputs[None].dispositions[0].subject == {
        "bay": "A"
    }
    with pytest.raises(checker.InputError, match="bay: unknown key"):
        checker.load(model)


def test_the_starter_mentions_every_key(starters):
    text = starters["yaml"].read_text("utf-8")
    words = {word for name in load_registry().inputs for word in name.split(".")[:2]}
    assert words - set(re.findall(r"\w+", text)) == set()


def test_init_overwrites_nothing_unasked(tmp_path):
    path = tmp_path / "m.yaml"
    path.write_text("mine")
    assert main(["init", "-o", str(path)]) == 2
    assert path.read_text() == "mine"
    assert main(["init", "-o", str(path), "--force", "--code", "IBC 2006"]) == 0
    assert "codes: [ibc-2006]" in path.read_text("utf-8")


@pytest.mark.parametrize("name", BUILDINGS)
def test_the_schema_takes_each_bundled_building(validator, name):
    data = yaml.safe_load(files("checker.fixtures").joinpath(name).read_text("utf-8"))
    validator.validate(data)


def test_the_schema_takes_the_starter(validator, starters, capsys):
    validator.validate(yaml.safe_load(starters["yaml"].read_text("utf-8")))
    assert main(["schema"]) == 0
    assert json.loads(capsys.readouterr().out) == validator.schema


@pytest.mark.parametrize(
    ("text", "valid"),
    [
        ("wind: {speed: {asce7-05: 90 mph}, frequency: {x: 1 Hz}, damping: 0.02}", True),
        ("seismic: {system: {x: frame, y: {R: 3}}, irregularities: [H1a]}", True),
        ("bases: {a: {levels: a.csv, codes: [asce7-10]}, b: }", True),
        ("levels: [{name: 2, elevation: 14 ft}]", True),
        ("reported: [{rule: a, part: limit, level: 2, value: 3}]", True),
        ("$schema: model.schema.json", True),
        ("wind: {sped: 90 mph}", False),
        ("wind: {speed: 90}", False),
        ("wind: {speed: '90'}", False),
        ("wind: {damping: 0.5}", False),
        ("plan: {z: 9 ft}", False),
        ("risk_category: V", False),
        ("bases: {a: {name: b}}", False),
        ("levels: [{name: 2}]", False),
        ("reported: [{value: 3}]", False),
    ],
)
def test_the_schema_and_the_loader_agree(registry, load, faults, text, valid):
    schema = model_schema(registry)
    assert jsonschema.Draft202012Validator(schema).is_valid(yaml.safe_load(text)) == valid
    assert load(text, a_csv="name,elevation (m)\n2,4") if valid else faults(text)
