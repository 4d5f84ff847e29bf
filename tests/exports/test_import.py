from pathlib import Path

import pytest
import yaml
from pytest import approx

import checker

OFFICE = {
    "Story Definitions": "T1|R|12\nT1|2|15",
    "Mass Summary by Story": "R|10000|10000|0\n2|20000|20000|0",
    "Modal Participating Mass Ratios": "Modal|1|0.5|0|0.9|0\nModal|2|0.4|0.9|0|0.9",
    "Load Pattern Definitions": "Dead|No|Dead\nEX|No|Seismic",
    "Load Case Definitions - Linear Static": "Dead|Load|Dead|1\nEX|Load|EX|1",
    "Story Forces": "R|EX|LinStatic|||Bottom|0|-60|0\n2|EX|LinStatic|||Bottom|0|-125|0",
    "Story Drifts": "R|EX|LinStatic|||X|0.002\n2|EX|LinStatic|||X|0.004",
    "Frame Assignments - Summary": "2|C1|7|Column|15|W14X99|W14X99",
    "Element Forces - Columns": """2|C1|7|Dead|LinStatic|||0|-100|0|0|0|0|0
        2|C1|7|EX|LinStatic|||0|20|5|0|0|0|90""",
}


def written(name="m.yaml"):
    return yaml.safe_load(Path(name).read_text("utf-8"))


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def test_from_a_workbook_to_a_ledger(export, folder, run):
    (folder / "audit").mkdir()
    status, said = run("import", export(OFFICE), "-o", "audit/m.yaml")
    assert status == 0
    for key in ("codes:", "risk_category", "seismic: Ss, S1", "members: the material of 1"):
        assert f"- {key}" in said
    model = written("audit/m.yaml")
    assert model["drifts"] == model["forces"] == "../export.xlsx"
    assert model["seismic"] == {"period": {"x": "0.4 s", "y": "0.5 s"}}
    assert run("audit", "audit/m.yaml")[0] == 3

    model |= {"codes": ["ibc-2018"], "risk_category": "II"}
    model["seismic"] |= {"Ss": 1.25, "S1": 0.4, "site_class": "C", "TL": "8 s"}
    model["seismic"]["system"] = "steel-special-moment-frame"
    (folder / "audit/m.yaml").write_text(yaml.safe_dump(model))
    ledger = checker.audit("audit/m.yaml")
    (drift,) = ledger.rows("drift.seismic_story", level="2")
    assert (drift.status, drift.demand.value) == ("fail", approx(5.5 * 0.004 * 180))
    (applied,) = ledger.rows("loads.seismic_applied")
    # SDS = 2/3 x 1.2 x 1.25 = 1, and W is 30,000 slugs.
    assert applied.ratio == approx(1 / 8 * 30 * 32.174 / 125, rel=1e-4)


def test_a_flexible_building_is_asked_for_its_damping(export, run):
    modes = {"Modal Participating Mass Ratios": "Modal|1|1.1|0|0.9|0"}
    assert "speed, exposure, damping" in run("import", export(OFFICE | modes), "-o", "m.yaml")[1]
    assert "damping" not in run("import", export(OFFICE), "-o", "n.yaml")[1]


def test_a_name_does_not_give_a_case_its_type(export, run):
    tables = {key: rows for key, rows in OFFICE.items() if not key.startswith("Load")}
    _, said = run("import", export(tables), "-o", "m.yaml")
    assert "the type of Dead, EX" in said
    assert "cases" not in written()
    assert "{name: EX, type: ?, direction: x, base_shear: 125 kip}" in Path("m.yaml").read_text()
    assert {row.status for row in checker.audit("m.yaml").rows("model")} == {"not_checked"}


@pytest.mark.parametrize(("factor", "listed"), [(1.2, True), (1.0, False)])
def test_service_combinations_alone_are_not_taken_as_factored(export, run, factor, listed):
    combinations = f"All|Linear Add|Dead|1\nC|Linear Add|All|{factor}\n||EX|0.7"
    forces = "2|C1|7|C|Combination|||0|-100|0|0|0|0|0"
    tables = {"Load Combination Definitions": combinations, "Element Forces - Columns": forces}
    run("import", export(OFFICE | tables), "-o", "m.yaml")
    row = {"name": "C", "type": "combination", "factors": {"Dead": factor, "EX": 0.7}}
    assert (row in written()["cases"]) is listed
    # 1.2D + 0.7E is an ASD combination where SDS is 1.43.
    assert ("combinations" in written().get("to_confirm", {})) is listed


def test_forces_alone_give_members_to_fill_in(export, run):
    name = export({"Element Forces - Columns": "2|C1|7|U|Combination|||12.5|-1|0|0|0|0|0"})
    run("import", name, "-o", "m.yaml")
    assert (
        Path("m.members.csv").read_text()
        == "name,section,length (ft),material,role,Lb (ft)\n2/C1,,,,column,\n"
    )
    assert run("audit", "m.yaml", "--code", "aisc360-16")[0] == 3


def test_a_table_without_units_needs_them_from_the_user(folder, run, table):
    (folder / "f.csv").write_text(
        "Story,Column,OutputCase,CaseType,Station,P,V2,M3\n2,C1,U,Combination,0,-2,0,3"
    )
    status, said = run("import", "f.csv", "-o", "m.yaml")
    assert (status, "--file-units" in said) == (2, True)
    assert run("import", "f.csv", "-o", "m.yaml", "--file-units", "m, kN")[0] == 2
    assert run("import", "f.csv", "-o", "m.yaml", "--file-units", "Ton, m")[0] == 0
    assert table("forces", "m.yaml").columns["P"].values == approx([2 * 9806.65])


@pytest.mark.parametrize("name", ["no", "1.10", "a: b, #c", '1.2D+[E] "x"', "é\x7fx", "=1+1"])
def test_names_stay_as_typed(export, run, table, name):
    row = '2,C1,"{}",Combination,0,-2,0,3'.format(name.replace('"', '""'))
    head = "Story,Column,Output Case,Case Type,Station (m),P (kN),V2 (kN),M3 (kN-m)"
    Path("f.csv").write_text(f"{head}\n{row}", "utf-8")
    assert run("import", "f.csv", "-o", "m.yaml")[0] == 0
    assert table("cases", "m.yaml").columns["name"].values.tolist() == [name]


def test_long_tables_go_beside_the_model(export, run, table):
    stories = "\n".join(f"T1|L{n}|10" for n in range(40, 0, -1))
    run("import", export({"Story Definitions": stories}), "-o", "m.yaml")
    assert written()["levels"] == "m.levels.csv"
    assert table("levels", "m.yaml").columns["elevation"].values[-1] == approx(400 * 0.3048)


@pytest.mark.parametrize("existing", ["m.yaml", "m.members.csv"])
def test_nothing_is_overwritten_unasked(export, folder, run, existing):
    name = export(OFFICE)
    (folder / existing).write_text("mine")
    before = snapshot(folder)
    status, said = run("import", name, "-o", "m.yaml")
    assert (status, f"{existing}: exists" in said, snapshot(folder)) == (2, True, before)
    assert run("import", name, "-o", "m.yaml", "--force")[0] == 0
    assert (folder / existing).read_text() != "mine"


def test_an_input_is_never_overwritten(export, folder, run):
    name = export({"Element Forces - Columns": OFFICE["Element Forces - Columns"]}, "m.members.csv")
    assert "is an input" in run("import", name, "-o", "m.yaml", "--force")[1]


def test_a_failure_part_way_restores_every_file(export, folder, run, monkeypatch):
    name = export(OFFICE)
    for existing in ("m.yaml", "m.members.csv"):
        (folder / existing).write_text("mine")
    before, replace = snapshot(folder), Path.replace

    def failing(source, target):
        if source.parts[-2:] == ("new", "m.yaml"):
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", failing)
    assert run("import", name, "-o", "m.yaml", "--force")[0] == 130
    assert snapshot(folder) == before


@pytest.mark.parametrize(
    ("tables", "output", "said"),
    [
        ({"Link Forces": "Story|P\n|kN\nBase|1"}, "m.yaml", "it holds Link Forces"),
        (OFFICE | {"Story Drifts": "R|EX|LinStatic|||X|much"}, "m.yaml", "row 4, column Drift"),
        (OFFICE, "m.json", "end it in .yaml"),
        (OFFICE, "nowhere/m.yaml", "cannot be written"),
    ],
)
def test_bad_input_writes_nothing(export, folder, run, tables, output, said):
    name = export(tables)
    before = snapshot(folder)
    status, message = run("import", name, "-o", output)
    assert (status, snapshot(folder)) == (2, before)
    assert said in message


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_e2k(e2k, folder, run, encoding):
    (folder / "o.$et").write_text(e2k.replace("Pier", "Béton"), encoding, newline="\r\n")
    status, said = run("import", "o.$et", "-o", "m.yaml")
    model = written()
    assert (status, model["codes"], model["risk_category"]) == (
        0,
        ["asce7-16", "aisc360-16"],
        "III",
    )
    assert model["wind"] == {"speed": "120 mph", "exposure": "B", "Kzt": 1, "parapet": "3 ft"}
    system = {"R": 8, "Cd": 5.5, "Omega0": 3}
    assert model["seismic"] == {
        "Ss": 1.5,
        "S1": 0.6,
        "site_class": "C",
        "TL": "8 s",
        "system": system,
    }
    assert [list(row.values()) for row in model["levels"]] == [["R", "27 ft"], ["2", "15 ft"]]
    assert [list(row.values()) for row in model["cases"]] == [
        ["Dead", "dead"],
        ["Q", "seismic", "y"],
        ["RS", "seismic", "x", True],
        ["W", "wind"],
        ["U1", "combination", {"Dead": 1.4}],
    ]
    steel = ["36 ksi", "58 ksi"]
    keys = ("name", "section", "length", "Fy", "Fu")
    assert [[row[key] for key in keys if key in row] for row in model["members"]] == [
        ["R/C1", "W14X99", "12 ft", *steel],
        ["2/C1", "W14X99", "15 ft", *steel],
        ["R/C2", "Béton", "12 ft"],
        ["R/B1", "W18X50 as modelled", "20 ft", *steel],
        ["2/D1", "W14X99", "25 ft", *steel],
    ]
    assert "the type of Live" in said
    assert "jdoe" not in said + Path("m.yaml").read_text("utf-8")
    assert checker.audit("m.yaml").rows("combinations.complete")[0].status == "fail"


def test_e2k_of_version_9(folder, run):
    (folder / "o.e2k").write_text("""  PROGRAM  "ETABS"  VERSION "9.7.1"
  UNITS  "KN"  "M"
  STORY "1"  HEIGHT 3,5
  STORY "BASE"  ELEV 0
  LOADCASE "G"  TYPE  "DEAD"  SELFWEIGHT  1
  LOADCASE "W"  TYPE  "WIND"  SELFWEIGHT  0
  WIND "W"  "EUROCODE1 2005"  ANG 90  VB 35
  COMBO "U"  TYPE "ADD"
  COMBO "U"  LOAD "G"  SF 1,4
  END""")
    run("import", "o.e2k", "-o", "m.yaml")
    assert written()["levels"] == [{"name": "1", "elevation": "3.5 m"}]
    cases = [list(row.values()) for row in written()["cases"]]
    assert cases == [["G", "dead"], ["W", "wind", "y"], ["U", "combination", {"G": 1.4}]]
    assert "wind" not in written()


def test_a_wind_speed_of_another_edition_is_not_carried(e2k, folder, run):
    (folder / "o.e2k").write_text(e2k.replace('"W"  "ASCE 7-16"', '"W"  "ASCE 7-05"'))
    _, said = run("import", "o.e2k", "-o", "m.yaml")
    assert "asce7-05 and asce7-16" in said
    assert "speed" not in written()["wind"]


def test_a_text_model_and_a_workbook_of_results_join(e2k, export, folder, run):
    (folder / "o.e2k").write_text(e2k)
    name = export({"Element Forces - Columns": "2|C1|7|U1|Combination|||0|-100|0|0|0|0|0"})
    run("import", "o.e2k", name, "-o", "m.yaml")
    assert checker.audit("m.yaml").rows("steel.interaction", member="2/C1")[0].status == "pass"


@pytest.mark.parametrize("mark", ".,")
def test_s2k_with_results(s2k, folder, run, mark):
    for number in ("0.5", "168.5", "1.4", "14.2"):
        s2k = s2k.replace(f"={number}", f"={number.replace('.', mark)}")
    (folder / "p.s2k").write_text(s2k)
    assert run("import", "p.s2k", "-o", "m.yaml")[0] == 0
    (row,) = checker.audit("m.yaml", codes="aisc360-16").rows("steel.interaction")
    assert (row.subject["member"], row.ratio) == ("1.10", approx(0.93, abs=0.005))


@pytest.mark.parametrize(
    ("kind", "old", "new", "said"),
    [
        ("e2k", "  END\n$ END", "", "stops short"),
        ("e2k", '"KIP"', '"STONE"', "t.e2k:5: UNITS"),
        ("e2k", "HEIGHT 144", "HEIGHT 1e999", "t.e2k:7"),
        ("e2k", 'POINT "2"', 'POINT "9"', "not defined"),
        ("e2k", '"Pier"  MATERIAL', '"Pier  MATERIAL', "quote"),
        ("s2k", "END TABLE DATA", "", "stops short"),
        ("s2k", "PROGRAM CONTROL", "OTHER", "gives the units"),
        ("s2k", "P=-400", "P=much", "t.s2k, row 13, column P"),
        ("e2k", "S1 0.6", "S1 60", "(in 'S1: 60')"),
        ("s2k", "Fy=36", "Fy 36", "not Key=Value"),
    ],
)
def test_a_damaged_text_model_is_refused(request, folder, run, kind, old, new, said):
    (folder / f"t.{kind}").write_text(request.getfixturevalue(kind).replace(old, new))
    status, message = run("import", f"t.{kind}", "-o", "m.yaml")
    assert status == 2
    assert said in message


def test_a_dummy_steel_leaves_its_members_to_be_filled_in(e2k, folder, run):
    (folder / "o.e2k").write_text(e2k.replace("FY 36  FU 58", "FY 1E6  FU 1E6"))
    status, said = run("import", "o.e2k", "-o", "m.yaml")
    assert status == 0
    assert "members: the material of 4" in said
