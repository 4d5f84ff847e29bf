"""Wherever a verdict is shown, its open requirements and warnings are counted beside it."""

import csv
import io
import json

import openpyxl
import pytest

import checker

REASON = "=SUM(A1) <b>by</b> the *geotechnical* engineer"


@pytest.fixture
def path(shed, tmp_path):
    shed["seismic"]["period"] = "0.9 s"
    shed["scope"] = [{"id": "foundations", "status": "by_others", "text": REASON}]
    (found := tmp_path / "shed.yaml").write_text(json.dumps(shed))
    return found


@pytest.fixture
def counts(path):
    ledger = checker.audit(path)
    standing = [each.status for each in ledger.scope]
    assert (ledger.verdict, len(ledger.warnings), standing.count("open") > 20) == ("pass", 1, True)
    return standing.count("open"), standing.count("partly_checked")


@pytest.mark.parametrize("kind", ["text", "markdown", "html", "junit", "json"])
def test_the_line_and_the_reason_are_printed(cli, path, counts, kind):
    out = " ".join(cli("audit", path, "--format", kind)[1].split())
    assert "; {} open requirements, {} partly checked; 1 warning.".format(*counts) in out
    assert "geotechnical" in out
    assert ("<b>by</b>" in out) == (kind in ("text", "json"))


def test_the_csv_stays_one_table_with_the_counts_on_each_row(cli, path, counts):
    rows = list(csv.DictReader(io.StringIO(cli("audit", path, "--format", "csv")[1])))
    added = ("verdict", "open_requirements", "partly_checked_requirements", "warnings")
    assert tuple(rows[0])[-7:-3] == added
    assert {tuple(row[key] for key in added) for row in rows} == {("pass", *map(str, counts), "1")}


def test_the_workbook_has_the_scope_as_text(cli, path, counts, tmp_path):
    cli("audit", path, "-o", tmp_path / "a.xlsx")
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    cells = [cell for row in book["Scope"].values for cell in row]
    assert (REASON in cells, cells.count("open")) == (True, counts[0])
    assert f"{counts[0]} open requirements" in str(list(book.worksheets[0].values))


def test_the_summary_of_many_models_counts_them(cli, path, counts):
    (other := path.with_name("twin.yaml")).write_text(path.read_text())
    status, out, _ = cli("audit", path, other, "--jobs", "1")
    assert (status, " ".join(out.split()).count(f"{counts[0]} open requirements")) == (0, 2)
    assert cli("audit", path, other, "--jobs", "1", "--strict")[0] == 3


@pytest.mark.parametrize(("flags", "green"), [((), True), (("--strict",), False)])
def test_junit_is_red_for_an_open_requirement_only_when_strict(cli, path, flags, green):
    assert ("<error" not in cli("audit", path, "--format", "junit", *flags)[1]) == green
