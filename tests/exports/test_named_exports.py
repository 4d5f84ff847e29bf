"""Exports that a key names, that come one table a file, or that are named in the wrong place."""

from pathlib import Path

import pytest
import yaml
from pytest import approx

import checker

KIP = 4448.2216152605
STORIES = {"Story Definitions": "T1|R|12\nT1|2|15"}
MODES = {"Modal Participating Mass Ratios": "Modal|1|0.5|0|0.9|0\nModal|2|0.4|0.9|0|0.9"}
POINTS = {"Point Object Connectivity": "UniqueName|X|Y\n|m|m\n1|-10|5\n2|10|15"}
CENTERS = {
    "Center Mass Rigidity": "Story|Mass X|XCM|YCM|XCR|YCR\n|kg|m|m|m|m\n"
    "R|1000|0|10|1|10.5\n2|3000|2|11|-1|11"
}
PATTERNS = {"Load Pattern Definitions": "D|No|Dead\nW|No|Wind"}
FORCES = {"Element Forces - Columns": "2|C1|7|U|Combination|||0|-100|0|0|0|0|0"}
MEMBERS = [{"name": "2/C1", "section": "W14X99", "material": "A992", "length": "15 ft"}]


def values(model, key, basis=None):
    return {e.label: e.value for e in checker.load(model).inputs[basis].entries[key]}


def test_periods_and_frequencies_are_those_of_each_direction(export):
    name = export(MODES)
    model = {"seismic": {"period": name}, "bases": {"b": {"wind": {"frequency": name}}}}
    assert values(model, "seismic.period") == {"x": 0.4, "y": 0.5}
    assert values(model, "wind.frequency", "b") == {"x": 2.5, "y": 2}
    x, _ = checker.load(model).inputs[None].entries["seismic.period"]
    assert str(x.place) == "export.xlsx, sheet Sheet1, row 5, column Period"


def test_periods_without_their_directions_are_refused(export):
    name = export({"Modal Periods And Frequencies": "Mode|Period\n|sec\n1|0.5"})
    with pytest.raises(checker.InputError, match="export Modal Participating Mass Ratios"):
        checker.load({"seismic": {"period": name}})


def test_centers_are_measured_from_the_joints_corner(export, table):
    name = export(STORIES | CENTERS | POINTS)
    assert values({"center_of_mass": name}, "center_of_mass") == {"x": 11.5, "y": 5.75}
    assert values({"wind": {"eR": name}}, "wind.eR") == {"x": 0.5, "y": 3}
    columns = table("levels", {"levels": name}).columns
    assert columns["center_of_mass_x"].values.tolist() == [12, 10]
    assert columns["center_of_mass_y"].values.tolist() == [6, 5]


def test_centers_with_no_corner_or_no_rigidity_are_not_guessed(export, table):
    name = export(STORIES | {"Centers Of Mass And Rigidity": "R|D1|1000|1000|4|4"})
    assert "centers of mass are not used" in " ".join(table("levels", {"levels": name}).assumptions)
    for model, said in (({"center_of_mass": name}, "corner"), ({"wind": {"eR": name}}, "blank")):
        with pytest.raises(checker.InputError, match=said):
            checker.load(model)


def test_tables_in_files_of_their_own_join(export, table):
    files = [export(CENTERS, "centers.csv"), export(STORIES, "stories.csv")]
    weights = table("levels", {"levels": files}).columns["weight"].values
    assert weights == approx([3000 * 9.80665, 1000 * 9.80665])


@pytest.mark.parametrize(
    ("key", "tables", "said"),
    [
        ("levels", CENTERS, "name both files"),
        ("forces", STORIES, "it serves levels"),
        ("drifts", {"Link Forces": "Story|Output Case|P\n||kN\n2|W|1"}, "lists the tables"),
    ],
)
def test_an_export_in_the_wrong_place_gets_one_message(export, key, tables, said):
    with pytest.raises(checker.InputError) as caught:
        checker.load({key: export(tables)})
    (fault,) = caught.value.faults
    assert said in fault.message


def test_reactions_add_over_supports_but_not_over_steps_or_extremes(export, table):
    rows = (
        "Label|Output Case|Step Type|Step Number|FX|FY\n||||kip|kip\n1|W|S|1|-30|1\n2|W|S|1|-20|0"
    )
    rows += "\n1|W|S|2|0|-40\n1|W|S|3|-35|-45\n1|W|Max||99|0"
    cases = table("cases", {"cases": export(PATTERNS | {"Joint Reactions": rows})}).columns
    assert [cases[f"base_shear_{axis}"].values[1] / KIP for axis in "xy"] == approx([50, 40])


def test_a_step_that_pushes_both_ways_at_once_gives_no_base_shear(export, table):
    forces = {"Story Forces": "2|W|LinStatic|||Bottom|0|-90|-27"}
    cases = table("cases", {"cases": export(PATTERNS | forces)}).columns
    assert not any(cases[key].given.any() for key in cases if key.startswith("base_shear"))


def test_combinations_that_may_be_service_ones_do_not_pass(export, run):
    name = export(PATTERNS | FORCES)
    model = {"codes": ["aisc360-16"], "cases": name, "members": MEMBERS, "forces": name}
    (row,) = checker.audit(model).rows("model")
    assert "nothing shows that the combinations U are factored" in row.notes[0]

    run("import", export(FORCES), "-o", "m.yaml")
    model = yaml.safe_load(Path("m.yaml").read_text("utf-8"))
    model |= {"codes": ["aisc360-16"], "members": MEMBERS}
    assert checker.audit(model).verdict == "incomplete"
    del model["to_confirm"]
    assert checker.audit(model).verdict == "pass"


def test_factored_combinations_that_were_not_exported_prove_nothing(export, table):
    defined = {"Load Combination Definitions": "U|Linear Add|D|1\nV|Linear Add|D|1.4"}
    cases = table("cases", {"cases": export(PATTERNS | defined | FORCES)})
    assert "U" not in cases.columns["name"].values


@pytest.mark.parametrize("text", ["member,case,P (kip)\n", None])
def test_a_file_of_headings_alone_does_not_leave_the_rest_to_pass(export, text):
    name = export({"Element Forces - Columns": ""}, "f.csv")
    if text:
        Path(name).write_text(text)
    (row,) = checker.audit({"forces": name}).rows("model")
    assert (row.status, "f.csv gives no rows of forces" in row.notes[0]) == ("not_checked", True)


def test_an_empty_table_beside_full_ones_is_no_gap(export):
    name = export(FORCES | {"Element Forces - Braces": "Story|Brace|Output Case\n"})
    cases = [{"name": "U", "type": "combination"}]
    assert not checker.audit({"cases": cases, "members": MEMBERS, "forces": name}).rows("model")


def test_rows_added_above_an_export_are_passed_over(export, table):
    name = export(STORIES, "s.csv")
    title, rest = Path(name).read_text().split("\n", 1)
    Path(name).write_text(f"Job 7\n{title}\nBy,JD\n{rest.replace(',,ft', ',,ft,,,a note')}")
    assert table("levels", {"levels": name}).columns["name"].values.tolist() == ["2", "R"]


def test_a_text_model_is_sent_to_import(e2k, run):
    Path("o.e2k").write_text(e2k)
    Path("m.yaml").write_text("members: o.e2k")
    for model in ("o.e2k", "m.yaml"):
        status, said = run("audit", model)
        assert (status, "give it to `checker import`" in said) == (2, True)


def test_a_table_of_forces_alone_sets_the_drafts_units(run):
    head = "Story,OutputCase,CaseType,Location,VX,VY"
    Path("f.csv").write_text(f"{head}\n2,Q,LinRespSpec,Bottom,947,1")
    run("import", "f.csv", "-o", "m.yaml", "--file-units", "kN, m")
    assert "base_shear: 947 kN" in Path("m.yaml").read_text()
    Path("m.yaml").write_text("drifts: f.csv")
    assert "gives no drifts; it serves cases" in run("audit", "m.yaml")[1]
