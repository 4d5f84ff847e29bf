"""Exports as people leave them, and as scripts and printers write them."""

import csv
from pathlib import Path

import polars as pl
import pytest
import xlsxwriter
from pytest import approx

import checker
from checker.readers.tables import read_sheets
from tests.exports.text_models import e2k, imported

TITLE, HEAD = (
    ["TABLE:  Story Drifts"],
    ["Story", "Output Case", "Case Type", "Direction", "Drift", "Z"],
)
UNITS = ["", "", "", "", "", "ft"]
ROWS = [["R", "E", "LinStatic", "X", 0.002, 24], ["2", "E", "LinStatic", "X", 0.003, 12]]
MODEL = {
    "levels": [{"name": "2", "elevation": "12 ft"}, {"name": "R", "elevation": "24 ft"}],
    "cases": [{"name": "E", "type": "seismic"}],
}


def saved(rows, name):
    if name.endswith(".csv"):
        with Path(name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows(rows)
    else:
        with xlsxwriter.Workbook(name) as book:
            sheet = book.add_worksheet()
            for n, row in enumerate(rows):
                sheet.write_row(n, 0, row)
    return name


@pytest.mark.parametrize("name", ["d.csv", "d.xlsx"])
@pytest.mark.parametrize(
    "rows",
    [
        [TITLE, HEAD, UNITS, [*ROWS[0], "", 1, 2], [*ROWS[1], "", *"abcdefghijklmnopq"]],
        [[*TITLE, "", "checked 3/4"], [*HEAD, "", "Limit"], [*UNITS, "", 0.02], *ROWS],
        [["Job 24-118", "rev", 3], [], TITLE, ["from the second run"], HEAD, UNITS, *ROWS],
        [TITLE, HEAD, UNITS, *ROWS, [], ["Max", "", "", "", 0.003], ["All are within h/400."]],
        [TITLE, HEAD, UNITS, *ROWS, ["", "", "", "", 0.005], ["", "", "", "worst", 0.003]],
        [TITLE, HEAD, UNITS, ROWS[0], ["Subtotal", "", "", "", 0.002, 24], HEAD, UNITS, ROWS[1]],
        [TITLE, HEAD, UNITS, *ROWS, ["", "", "", "", "", "", "", "beside and below", 7]],
        [["", *row] for row in (TITLE, HEAD, UNITS, *ROWS)],
        [["TABLE:  Story Forces"], ["Story", "VX"], ["R", 1], [], TITLE, HEAD, UNITS, *ROWS],
        [TITLE, HEAD, UNITS, ROWS[0], TITLE, HEAD, UNITS, ROWS[1]],
    ],
)
def test_sums_and_notes_change_nothing(table, rows, name):
    drifts = table("drifts", MODEL | {"drifts": saved(rows, name)})
    assert sorted(drifts.columns["drift_ratio"].values) == approx([0.002, 0.003])
    assert not drifts.unchecked


def test_notes_in_a_long_file(table):
    many = [[s, "E", "LinStatic", "X", n / 1e7, 12.5] for n in range(9000) for s in "R2"]
    many[5000] += ["", "look", 1]
    rows = [TITLE, HEAD, UNITS, *many, ["Max", "", "", "", 0.5], ["see me"]]
    assert Path(saved(rows, "d.csv")).stat().st_size > 500_000
    drifts = table("drifts", MODEL | {"drifts": "d.csv"})
    assert drifts.columns["drift_ratio"].values == approx([8999e-7] * 2)
    assert "2 rows left out, as sums or notes" in drifts.assumptions[0]


@pytest.mark.parametrize(
    "row", [["", "", "", "X", 0.03, 12], ["2", "", "", "", 0.03], ["", "", "", "", 0.03, 12]]
)
def test_a_row_that_may_be_a_result_is_never_dropped(row):
    with pytest.raises(checker.InputError, match="row 6"):
        checker.load(MODEL | {"drifts": saved([TITLE, HEAD, UNITS, *ROWS, row], "d.csv")})


def test_a_second_table_keeps_its_line_numbers():
    rows = [TITLE, HEAD, UNITS, ROWS[0], TITLE, HEAD, UNITS, [*ROWS[1][:4], "much", 12]]
    with pytest.raises(checker.InputError, match="row 8, column Drift"):
        checker.load(MODEL | {"drifts": saved(rows, "d.csv")})


@pytest.mark.parametrize("suffix", ["csv", "parquet"])
@pytest.mark.parametrize("kind", [str, float])
def test_api_tables_need_no_titles(suffix, kind):
    result = {"OutputCase": ["EX"], "CaseType": ["LinStatic"]}
    tables = {
        "a": {"Tower": ["T1"], "Story": ["L2"], "Height": [kind(14)], "SimilarTo": ["None"]},
        "b": result | {"FX": [kind(-120)], "FY": [kind(0)], "FZ": [kind(0)]},
        "c": {"Name": ["EX"], "Type": ["Seismic"], "SelfWtMult": [kind(0)]},
        "d": result
        | {
            "Story": ["L2"],
            "DispX": [kind(0.05)],
            "DispY": [kind(0)],
            "DriftX": [kind(0.001)],
            "DriftY": [kind(0)],
        },
    }
    for name, columns in tables.items():
        getattr(pl.DataFrame(columns), f"write_{suffix}")(f"{name}.{suffix}")
    model = imported(*(f"{name}.{suffix}" for name in tables), "--file-units", "kip, ft")
    assert model["cases"] == [
        {"name": "EX", "type": "seismic", "direction": "x", "base_shear": "120 kip"}
    ]
    model["cases"][0]["type"] = "wind"
    (total, _) = checker.audit(model, codes="asce7-16").rows("drift.wind_total")
    assert total.demand.value == approx(0.05 * 12)


def test_a_broken_parquet_file_is_refused(run):
    pl.DataFrame({"Story": ["a"] * 99}).write_parquet("a.parquet")
    Path("a.parquet").write_bytes(Path("a.parquet").read_bytes()[:-30])
    assert run("import", "a.parquet", "-o", "m.yaml") == (
        2,
        "error: a.parquet: this is not a Parquet file that can be read; save it again",
    )


def printed(title, *rows):
    return f"Table:  {title}\n\n" + "".join(
        "".join(f"{cell:>12}" for cell in row) + "\n" for row in rows
    )


def test_printed_tables_with_parts_and_pages():
    left = (["Frame", "Station", "OutputCase", "StepType", "P"], ["", "ft", "", "", "Kip"])
    right = (["Frame", "V2", "M3"], ["", "Kip", "Kip-ft"])
    text = "SAP2000 v24.0.0    1/1/24\n\n"
    text += printed(
        "Element Forces - Frames, Part 1 of 2", *left, ["1", "0.0", "1.2D + L", "", "-40.5"]
    )
    text += "\fSAP2000 v24.0.0     Page 2\n"
    text += printed(
        "Element Forces - Frames, Part 1 of 2", *left, ["1", "7.0", "ENV", "Max", "3.0"]
    )
    text += printed(
        "Element Forces - Frames, Part 2 of 2", *right, ["1", "1.0", "9.0"], ["1", "2.0", "8.0"]
    )
    text += printed("Joint Reactions", ["Joint", "F1"], ["", "Kip"], ["1", "2.0"])
    forces, reactions = read_sheets(text.replace("\n", "\r\n").encode(), "t.txt")
    assert reactions.exported_as == "Joint Reactions"
    assert [
        [forces.texts(h)[n] for h in ("OutputCase", "StepType", "P", "M3")] for n in (0, 1)
    ] == [
        ["1.2D + L", "", "-40.5", "9.0"],
        ["ENV", "Max", "3.0", "8.0"],
    ]
    assert forces.column("M3").unit == "Kip-ft"


def test_stray_bytes_in_a_log():
    path = Path(e2k("STARTCOMMENTS\nLOG\nENDCOMMENTS", "Été 12"))
    path.write_bytes(path.read_bytes().replace(b"LOG", b'\x81\x00\xff "\x8d'))
    assert imported(path.name)["levels"][0]["name"] == "Été"


PIERS = {
    "Pier Section Properties": "Story|Pier|# Area Objects|Width Bottom|Thickness Bottom|"
    """Width Top|Thickness Top|Material|CG Bottom Z|CG Top Z
        |||ft|in|ft|in||ft|ft
        R|P1|1|20|12|20|10|C5|12|24
        2|P1|1|20|12|20|12|C5|0|12""",
    "Material Properties - Concrete Data": "Material|Fc|LtWtConc\n|lb/in²\nC5|5000|No",
    "Load Pattern Definitions": "D|No|Dead",
    "Load Combination Definitions": "U|Linear Add|D|1.4",
    "Pier Forces": """Story|Pier|Output Case|Case Type|Location|P|V2|M3
        |||||kip|kip|kip-ft
        R|P1|U|Combination|Bottom|-200|100|1200
        2|P1|U|Combination|Bottom|-400|300|4800""",
}
BARS = {
    "curtains": 2,
    "horizontal_bar": 5,
    "horizontal_spacing": "12 in",
    "vertical_bar": 5,
    "vertical_spacing": "12 in",
}


def test_piers_become_walls(export):
    model = imported(export(PIERS))
    assert model["walls"][0] == {
        "name": "R/P1",
        "length": "20 ft",
        "thickness": "10 in",
        "height": "24 ft",
        "fc": "5 ksi",
    }
    model |= {"codes": ["aci318-19"], "groups": [{"table": "walls", "set": BARS}]}
    (row,) = checker.audit(model).rows("concrete.shear", wall="2/P1")
    # hw/lw = 1.2, so alpha = 3: 0.75 (3 sqrt(5000) + 0.62/144 x 60,000) x 2,880 in² = 1,016 kip.
    assert row.ratio == approx(300 / 1016.2, rel=1e-3)


def test_a_pier_may_be_listed_once(export, table):
    model = {"walls": [{"name": "P1"}], "cases": export(PIERS), "wall_forces": "export.xlsx"}
    columns = table("wall_forces", model).columns
    assert columns["station"].values.tolist() == ["R bottom", "2 bottom"]
    assert columns["P"].values == approx([200 * 4448.22, 400 * 4448.22], rel=1e-5)


def test_pier_forces_alone_do_not_pass(export):
    imported(export({key: rows for key, rows in PIERS.items() if "Properties" not in key}))
    (row, _) = checker.audit("m.yaml", codes="aci318-19").rows("concrete.shear")
    assert (row.status, "walls.length" in row.notes[0]) == ("not_checked", True)


@pytest.mark.parametrize("name", ["d.csv", "d.xlsx"])
@pytest.mark.parametrize(
    "rows",
    [
        [[*TITLE, *[""] * 6, *TITLE], *([*row, "", *row] for row in (HEAD, UNITS, *ROWS))],
        [TITLE, *([*row, "", *row] for row in (HEAD, UNITS, *ROWS))],
        [TITLE, HEAD, UNITS, *([*row, "", *row] for row in ROWS)],
        [TITLE, HEAD, UNITS, *ROWS, ["", *ROWS[0]]],
        [TITLE, HEAD, UNITS, *ROWS, [*HEAD[:4], "Z", "Drift"], [*ROWS[0][:4], 0.001, 0.05]],
    ],
)
def test_results_out_of_place_are_never_taken_for_notes(run, rows, name):
    try:
        assert checker.audit(MODEL | {"drifts": saved(rows, name)}).rows("model.drifts")
    except checker.InputError as error:
        assert "row" in str(error)
    assert run("import", name, "-o", "m.yaml")[0] == 2


def test_a_reaction_counts_once(export):
    rows = (
        "Label|Output Case|Case Type|FX|FY\n|||kip|kip\n"
        + "1|W|LinStatic|-30|0\n2|W|LinStatic|-20|0\n" * 2
    )
    tables = {"Load Pattern Definitions": "W|No|Wind", "Joint Reactions": rows + "|W||-100|0"}
    assert imported(export(tables))["cases"][0]["base_shear"] == "50 kip"
