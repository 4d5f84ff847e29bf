"""One building in each form that a model may take."""

import json

import numpy as np
import pint
import pytest
from pytest import approx

from checker.model import load_model
from checker.units import ureg

FT, KIP = 0.3048, 4448.2216152605
YAML = """\
format: 1
name: Office
codes: [ASCE 7-05]
plan: {x: 200 ft, y: 80 ft}
wind:
  speed: {asce7-05: 90 mph, ASCE 7-10: 115 mph}
  damping: 0.01
levels:
  - {name: NO, elevation: 27 ft, weight: 1,100 kip}
  - name: 1.10
    elevation: 14 ft
cases:
  - {name: WX, type: wind, direction: x, spectrum: true}
drifts:
  - {level: NO, case: WX, drift: 0.5 in}
reported:
  - {name: seismic.Cs, direction: x, value: 0.030, source: p. 14}
"""
DATA = {
    "format": 1,
    "name": "Office",
    "codes": ["ASCE 7-05"],
    "plan": {"x": "200 ft", "y": "80 ft"},
    "wind": {"speed": {"asce7-05": "90 mph", "ASCE 7-10": "115 mph"}, "damping": 0.01},
    "levels": [
        {"name": "NO", "elevation": "27 ft", "weight": "1100 kip"},
        {"name": "1.10", "elevation": "14 ft"},
    ],
    "cases": [{"name": "WX", "type": "wind", "direction": "x", "spectrum": True}],
    "drifts": [{"level": "NO", "case": "WX", "drift": "0.5 in"}],
    "reported": [{"name": "seismic.Cs", "direction": "x", "value": "0.030", "source": "p. 14"}],
}
JSON = json.dumps(DATA, indent="\t").replace('"0.030"', "0.030")
TOML = """\
format = 1
name = "Office"
codes = ["ASCE 7-05"]
plan = {x = "200 ft", y = "80 ft"}
cases = [
  # a comment with = and [
  {name = "WX", type = "wind", direction = "x", spectrum = true},
]
drifts = [{level = "NO", case = "WX", drift = "0.5 in"}]
[wind]
speed.asce7-05 = "90 mph"
speed."ASCE 7-10" = "115 mph"
damping = 0.01
[[levels]]
name = "NO"
elevation = "27 ft"
weight = "1100 kip"
[[levels]]
name = 1.10
elevation = "14 ft"
[[reported]]
name = "seismic.Cs"
direction = "x"
value = 0.030
source = "p. 14"
"""
FORMS = {"m.yaml": YAML, "m.json": JSON, "m.toml": TOML}


@pytest.mark.parametrize("name", [*FORMS, "mapping"])
def test_each_form_gives_the_same_inputs(load, registry, name):
    model = load(FORMS[name], name) if name in FORMS else load_model(DATA, registry)
    top = model.inputs[None]
    assert (model.name, top.codes) == ("Office", ("asce7-05",))
    assert [(e.label, e.value) for e in top.entries["plan"]] == [
        ("x", approx(200 * FT)),
        ("y", approx(80 * FT)),
    ]
    assert [(e.edition, e.value) for e in top.entries["wind.speed"]] == [
        ("asce7-05", approx(40.2336)),
        ("asce7-10", approx(51.4096)),
    ]
    levels = top.tables["levels"].columns
    assert levels["name"].values.tolist() == ["1.10", "NO"]
    assert levels["weight"].given.tolist() == [False, True]
    assert levels["weight"].values[1] == approx(1100 * KIP)
    assert top.tables["cases"].columns["spectrum"].values.tolist() == [True]
    assert top.tables["drifts"].columns["level"].values.tolist() == [1]
    (said,) = top.reported
    assert (said.name, said.subject) == ("seismic.Cs", {"direction": "x"})
    assert said.fields == {"value": "0.030", "source": "p. 14"}


@pytest.mark.parametrize("name", FORMS)
@pytest.mark.parametrize("typed", ["80 ft", "115 mph", "14 ft", "0.5 in"])
def test_a_fault_names_its_line_in_each_form(faults, name, typed):
    text = FORMS[name]
    line = text[: text.index(typed)].count("\n") + 1
    (fault,) = faults(text.replace(typed, "3 kip"), name)
    assert fault.startswith(f"{name}:{line}: ")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("name", FORMS)
def test_encodings_and_line_ends(load, name, encoding):
    text = FORMS[name].replace("Office", "Café").replace("\n", "\r\n")
    assert load(text.encode(encoding), name).name == "Café"


@pytest.mark.parametrize("units", [ureg, "another registry"])
def test_a_mapping_takes_pint_quantities_and_arrays(registry, units):
    units = units if units is ureg else pint.UnitRegistry(system="imperial")
    source = {
        "plan": 100 * units.foot,
        "levels": {
            "name": np.array([3, 2]),
            "elevation": np.array([24, 12]) * units.foot,
            "weight (kip)": [10, None],
        },
    }
    top = load_model(source, registry).inputs[None]
    levels = top.tables["levels"].columns
    assert top.entries["plan"][0].value == approx(30.48)
    assert levels["name"].values.tolist() == ["2", "3"]
    assert levels["elevation"].values == approx([12 * FT, 24 * FT])
    assert levels["weight"].values[1] == approx(10 * KIP)


def test_yaml_anchors_and_merges(load):
    model = load(
        "cases:\n  - &wind {name: WX, type: wind, direction: x}\n"
        "  - {<<: *wind, name: WY, direction: y}\n"
    )
    cases = model.inputs[None].tables["cases"].columns
    assert cases["type"].values.tolist() == ["wind", "wind"]
    assert cases["direction"].values.tolist() == ["x", "y"]


def test_factors_in_a_basis_replace_a_named_system(load):
    model = load(
        YAML + "seismic: {system: frame}\nbases: {new: {seismic: {system: {x: {R: 3}}}}}\n"
    )
    assert [e.label for e in model.inputs["new"].entries["seismic.system"]] == ["y"]


def test_a_basis_merges_keys_and_replaces_tables(load):
    model = load(
        YAML + "seismic: {system: {R: 3}}\nbases:\n"
        "  new: {codes: [asce7-10], plan: {x: 1 m}, drifts: [], seismic: {system: {x: frame}}}\n"
    )
    top, new = model.inputs[None], model.inputs["new"]
    assert new.codes == ("asce7-05", "asce7-10")
    assert [(e.label, e.basis) for e in new.entries["plan"]] == [
        ("x", None),
        ("y", None),
        ("x", "new"),
    ]
    assert [e.label for e in new.entries["seismic.system.R"]] == ["y"]
    assert (len(top.tables["drifts"].lines), len(new.tables["drifts"].lines)) == (1, 0)
    assert new.tables["levels"] is top.tables["levels"]


def test_a_table_may_join_files_or_be_given_by_columns(load):
    files = {"a_csv": "name,elevation (m)\nB,8", "b_csv": "Floor;Elevation (mm)\nA;4000"}
    joined = load("levels: [a.csv, b.csv]", **files).inputs[None].tables["levels"]
    inline = load("levels: {name: [B, A], elevation (m): [8, 4]}").inputs[None].tables["levels"]
    for table in (joined, inline):
        assert table.columns["elevation"].values.tolist() == [4, 8]
    assert (joined.place_of(0, "name").file, joined.place_of(1, "name").file) == ("b.csv", "a.csv")
