"""Each fault names its file, line and key, and says what to do."""

import pytest

from checker.cli import main

LEVEL = "levels:\n  - {name: Roof, elevation: 14 ft}\n"
CASE = "cases:\n  - {name: WX, type: wind}\n"


@pytest.mark.parametrize(
    ("text", "start", "remedy"),
    [
        ("plan: {x: 200 kip}", "1: plan.x", "give a length"),
        ("wind:\n  speed: 90", "2: wind.speed", "write it like '90 mph'"),
        ("wind:\n  sped: 90 mph", "2: wind.sped", "did you mean 'speed'?"),
        ("wind:\nspeed: 90 mph", "2: speed", "did you mean 'wind.speed'?"),
        ("siesmic: {Ss: 0.2}", "1: siesmic", "did you mean 'seismic'?"),
        ("wind: 90 mph", "1: wind", "give it keys"),
        ("codes: [asce7-5]", "1: codes", "did you mean 'asce7-05'?"),
        ("wind: {speed: {asce7-11: 90 mph}}", "1: wind.speed.asce7-11", "did you mean"),
        ("risk_category: V", "1: risk_category", "use one of I, II, III, IV"),
        ("seismic: {Ss: .nan}", "1: seismic.Ss", "give an acceleration"),
        ("wind: {damping: 0.5}", "1: wind.damping", "2% is 0.02"),
        ("wind: {damping: 2}", "1: wind.damping", "2% is 0.02"),
        ("plan: 9 ft\nplan: 8 ft", "2: plan", "already on line 1; keep one"),
        ("format: 2", "1: format", "upgrade"),
        ("plan: {x: 3,5 m}", "1: plan.x", "write 3.5"),
        ("bases:\n  old: {plan: 3}", "2: bases.old.plan", "write it like"),
        ("levels: none.csv", "1: levels", "no such file"),
        (
            LEVEL + "  - {name: A, elevation: 9 ft, weight: -1 kip}",
            "3: levels.weight",
            "at least 0",
        ),
        (LEVEL + "  - {name: A, elevation: NaN ft}", "3: levels.elevation", "give a length"),
        (LEVEL + "  - {name: A}", "3: levels.elevation", "every row needs it"),
        (LEVEL + "  - {name: Roof, elevation: 9 ft}", "3: levels.name", "m.yaml:2; rename"),
        (LEVEL + "  - {name: A, elevation: 9 ft, wieght: 1 k}", "3: levels.wieght", "'weight'?"),
        (LEVEL + CASE + "drifts: [{level: Rof, case: WX}]", "5: drifts.level", "'Roof'?"),
        (LEVEL + CASE + "drifts: [{level: Roof, case: EX}]", "5: drifts.case", "use one of WX"),
        ("reported: [{name: a.b}]", "1: reported", "no 'value'; add it"),
        ("reported: [{value: 1}]", "1: reported", "one of 'name' and 'rule'"),
        ("reported: [{name: a, value: 1, levle: 2}]", "1: reported.levle", "'level'?"),
        ("reported: [{name: a, value: 1, part: limt}]", "1: reported", "'limit'?"),
        ("bases: {old: }\nreported: [{name: a, value: 1, basis: odl}]", "2: reported", "'old'?"),
        ("dispositions: [{rule: a.b}]", "1: dispositions", "no 'text'; add it"),
    ],
)
def test_one_fault(faults, text, start, remedy):
    (fault,) = faults(text)
    assert fault.startswith(f"m.yaml:{start}: ")
    assert remedy in fault


def test_the_command_lists_every_fault_in_order_and_exits_2(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "levels.csv").write_text("name,elevation (ft),weight (kip)\n2,14,-5\n3,x,9\n")
    (tmp_path / "m.yaml").write_text(
        "codes: [ibc-2007]\nplan: {x: 200}\nrisk: II\nlevels: levels.csv\n"
        "cases: [{name: D, type: dead, amplified: true}]\n"
    )
    assert main(["audit", "m.yaml"]) == 2
    out, err = capsys.readouterr()
    assert out == ""
    assert [line.split(": ")[1:3] for line in err.splitlines()] == [
        ["m.yaml:1", "codes"],
        ["m.yaml:2", "plan.x"],
        ["m.yaml:3", "risk"],
        ["m.yaml:5", "cases.amplified"],
        ["levels.csv, row 2, column weight (kip)", "levels.weight"],
        ["levels.csv, row 3, column elevation (ft)", "levels.elevation"],
    ]


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("wind: {damping: 0.5}", "wind.damping: 0.5 is out of range"),
        ("wind: {damping: 2}", "wind.damping: 2 is out of range"),
        ("members: [{name: C1, section: W14X98}]", "members.section: "),
        ("seismic: {system: steel-frame}", "seismic.system: "),
    ],
)
def test_the_built_in_inputs_refuse_what_cannot_be(tmp_path, monkeypatch, capsys, text, start):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "m.yaml").write_text(f"codes: [ibc-2006]\n{text}")
    assert main(["audit", "m.yaml"]) == 2
    assert capsys.readouterr().err.startswith(f"error: m.yaml:2: {start}")


@pytest.mark.parametrize(
    "text",
    [
        "plugins: [rules.py]",
        "codes: [rules.py]",
        "levels: rules.py",
        "plan: !!python/object/apply:builtins.open [ran, w]",
        "plan: open('ran', 'w') ft",
    ],
)
def test_a_model_never_runs_code(tmp_path, monkeypatch, text):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rules.py").write_text("open('ran', 'w').close()\n")
    (tmp_path / "m.yaml").write_text(text)
    assert main(["audit", "m.yaml"]) == 2
    assert not (tmp_path / "ran").exists()


def test_reported_rows_and_dispositions_are_kept_as_typed(load):
    top = load(
        "bases: {old: }\nreported:\n"
        "  - {rule: drift.story, part: limit, level: 2, direction: X, value: 0.40 in, basis: old}\n"
        "dispositions:\n"
        "  - {rule: drift.story, level: 2, text: 'Fine, see A-3', by: QA, date: 2024-01-02}\n"
    ).inputs[None]
    (said,), (decided,) = top.reported, top.dispositions
    assert (said.name, said.subject) == ("drift.story", {"level": "2", "direction": "x"})
    assert said.fields == {"value": "0.40 in", "part": "limit", "basis": "old"}
    assert decided.fields == {"text": "Fine, see A-3", "by": "QA", "date": "2024-01-02"}


def test_reported_rows_from_a_file_with_decimal_commas(load):
    rows = "Name;Value;Unit;Source\na.V;1.355,70;kN;p. 1.2\na.Cs;0,030;;\na.category;B;;\n"
    said = load("reported: r.csv", r_csv=rows).inputs[None].reported
    assert [row.fields["value"] for row in said] == ["1355.70 kN", "0.030", "B"]


@pytest.mark.parametrize("text", ["wind:\n  speed: ?  # such as 115 mph", "\nplan: {x: ?, y: ?}"])
def test_a_drafts_question_mark_asks_for_its_value(faults, text):
    assert faults(text) == ["m.yaml:2: a ? stands for a value; write that in its place"]
