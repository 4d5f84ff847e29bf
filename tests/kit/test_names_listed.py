"""`checker rules` lists every name that a rule can use."""

import json

import pytest

import checker
from checker.engine.rulebook.names import Names
from checker.engine.rulebook.registry import load_registry


@pytest.fixture
def listed(cli):
    def run(*words):
        found = json.loads(cli("rules", *words, "--format", "json")[1])["rules"]
        return {(each["name"], each["kind"]): each for each in found}

    return run


@pytest.mark.parametrize(
    ("name", "kind", "annotation", "unit", "subject"),
    [
        ("steel.bf", "step", "Size", "in", ["member"]),
        ("steel.Zx", "step", "Modulus", "in^3", ["member"]),
        ("members.Lb", "input", "Length", "ft", ["member"]),
        ("wind.speed", "input", "Speed", "mph", []),
        ("seismic.base_shear", "value", "Force", "kip", ["direction"]),
        ("wind.minimum_pressure", "constant", "Pressure", "psf", []),
        ("drift.limits", "table", "Table", "", []),
        ("combination.stated", "column", "Flag", "", ["combination"]),
        ("direction", "axis", "Text", "", ["direction"]),
        ("stability.overturning", "rule", "Number", "", ["direction"]),
    ],
)
def test_each_kind_of_name_has_its_unit_and_subject(listed, name, kind, annotation, unit, subject):
    entry = listed("--only", name)[name, kind]
    assert [entry[key] for key in ("annotation", "unit", "subject")] == [annotation, unit, subject]


def test_every_name_that_a_built_in_formula_reads_is_listed(listed):
    registry = load_registry()
    names = Names(registry, registry.select(["ibc-2018"]))
    formulas = (found[0] for found in map(names.active, registry.provisions) if found)
    read = {names.resolve(p, each) for p in formulas for each in p.parameters.values()}
    shown = {name for name, _ in listed("--code", "ibc-2018")}
    assert {node.name for node in read if node.origin != "none"} - shown == set()


def test_a_listed_name_and_annotation_can_be_used_as_they_stand(listed, tmp_path):
    entries = [e for e in listed("--code", "ibc-2018").values() if e["annotation"]]
    arguments = ", ".join(
        f'x{i}: Annotated[{e["annotation"]}, Ref("{e["name"]}", stated={e["kind"] == "input"})]'
        for i, e in enumerate(entries)
    )
    (path := tmp_path / "mine.py").write_text(
        f'from checker.plugin import *\n@provision("mine.x", (), clause="1")\n'
        f"def f({arguments}) -> Number:\n    return term(1)"
    )
    model = checker.load({"codes": ["ibc-2018"]}, plugins=[path])
    assert len(entries) > 900
    assert checker.audit(model, only="mine").value("mine.x").value == 1


def test_words_search_names_and_titles_whatever_their_case(listed, cli):
    found = listed("Flange", "WIDTH")
    assert {("steel.bf", "step"), ("sections.bf", "input")} <= found.keys()
    assert ("wind.speed", "input") not in found
    assert "Size, in; by member" in cli("rules", "steel.bf")[1]
    status, _, error = cli("rules", "flnage")
    assert (status, "flange" in error) == (2, True)
