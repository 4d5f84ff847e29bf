"""`only=`, `@caveat` and the hooks, as a plugin uses them."""

import pytest

import checker

HEAD = """from checker.plugin import *
Elevation = Annotated[Length, Ref("levels.elevation")]

def high(z: Elevation) -> Flag:
    return z > 30 * ft

def below_roof(level: Text) -> Flag:
    return level != "Roof"

@step("mine.lofty", "level", clause="")
def lofty(z: Elevation) -> Flag:
    return z > 40 * ft
"""


@pytest.fixture
def load(office, tmp_path):
    def loaded(source, **more):
        (path := tmp_path / "mine.py").write_text(HEAD + source)
        return checker.load(office | more, plugins=[path])

    return loaded


@pytest.mark.parametrize(
    ("only", "levels"),
    [
        ("high", ["3", "Roof"]),
        ("(high, below_roof)", ["3"]),
        ("lofty", ["Roof"]),
        ('"mine.lofty"', ["Roof"]),
    ],
)
def test_there_is_no_row_or_value_outside_only(load, only, levels):
    source = f"""
@provision("mine.z", "level", clause="1", only={only})
def z(z: Elevation) -> Length:
    return z

@check("mine.height", "level", clause="1", only={only})
def height(z: Elevation) -> Limit:
    return Limit(z, 100 * ft)
"""
    ledger = checker.audit(load(source), only="mine")
    assert [row.subject["level"] for row in ledger.results] == levels
    assert [value.subject["level"] for value in ledger.values] == levels


def test_a_row_is_not_checked_where_only_is_unknown(load):
    source = """
GLAZED = Input("levels.glazed", Flag, "It has glass")

@check("mine.height", "level", clause="1", only="levels.glazed")
def height(z: Elevation) -> Limit:
    return Limit(z, 100 * ft)
"""
    rows = checker.audit(load(source), only="mine").results
    assert [row.status for row in rows] == ["not_checked"] * 3
    assert "levels.glazed" in rows[0].notes[0]


CAVEAT = """
@caveat("drift.wind_story")
def brittle(rule: Limit, z: Elevation) -> Limit:
    return {}
"""


def test_a_caveat_on_a_built_in_rule_withholds_a_pass_and_never_a_failure(load, office):
    office["drifts"][2]["drift"] = "3 in"
    model = load(CAVEAT.format('rule.unless(z > 30 * ft, not_checked("brittle finishes"))'))
    rows = checker.audit(model).rows("drift.wind_story")
    assert [row.status for row in rows] == ["pass", "not_checked", "fail"]
    assert "brittle finishes" in rows[1].notes


def test_a_caveat_reads_the_rules_sides_and_adds_notes_and_omissions(load):
    near = 'rule.note("close", when=rule.demand > 0.85 * rule.limit).omits("a check of the glass")'
    ledger = checker.audit(load(CAVEAT.format(near)))
    # 0.5 of 0.6 in, 0.4 of 0.45 in, 0.3 of 0.45 in
    assert ["close" in row.notes for row in ledger.rows("drift.wind_story")] == [False, True, False]
    assert ("drift.wind_story", "a check of the glass") in [
        (x.rule, x.needs) for x in ledger.not_audited
    ]


@pytest.mark.parametrize(
    ("source", "said"),
    [
        (CAVEAT.format("Limit(0, 1)"), "must return the rule"),
        (CAVEAT.format("rule if z > 0 else rule"), "where()"),
        (CAVEAT.format("rule").replace("wind_story", "wind_storey"), "'drift.wind_story'"),
        (CAVEAT.format("rule").replace("z: Elevation", "qh: Pressure"), "argument 'qh'"),
        ('@check("mine.a", (), clause="1", only=True)\ndef f(): ...', "only= takes"),
    ],
)
def test_a_faulty_caveat_or_condition_is_refused_at_load(load, source, said):
    with pytest.raises(checker.InputError) as refusal:
        load(source)
    assert "mine.py" in str(refusal.value)
    assert said in str(refusal.value)


def test_a_report_from_its_hook_is_asked_for_only_when_one_is_written(cli, tmp_path):
    (plugin := tmp_path / "mine.py").write_text("""from checker.plugin import *

@hookimpl
def checker_reports():
    print("asked")
    return [report("word", ".word")(lambda ledger: ledger.verdict)]
""")
    (model := tmp_path / "model.yaml").write_text("codes: [asce7-16]")
    assert cli("rules", "wind.speed", "--plugin", plugin)[2] == ""
    assert cli("audit", model, "--plugin", plugin, "--format", "word")[1:] == (
        "incomplete",
        "asked\n",
    )
