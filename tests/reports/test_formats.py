"""PDF, XLSX, JUnit and the text formats, read back as their users' programs would."""

import csv
import io
import sys
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest
from pypdf import PdfReader

import checker

KINDS = ("audit", "compare", "review")


def pages(data):
    return [
        " ".join(p.extract_text().replace("\u200b", "").split())
        for p in PdfReader(io.BytesIO(data)).pages
    ]


def sheets(data):
    tables = {
        sheet.title: [["" if cell is None else cell for cell in row] for row in sheet.values]
        for sheet in openpyxl.load_workbook(io.BytesIO(data))
    }
    return {
        name: [dict(zip(t[0], row, strict=True)) for row in t[1:]] for name, t in tables.items()
    }


def sheet_xml(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return [archive.read(n).decode() for n in archive.namelist() if "worksheets/sheet" in n]


def test_pdf_is_a_package_to_sign(write, building):
    ledger = checker.audit(building, only="drift.wind")
    data = write(ledger, "pdf")
    found = pages(data)
    for text in (
        "Harbor Street offices",
        "FAIL: 1 failed",
        "Prepared by",
        "Checked by",
        "Contents",
    ):
        assert text in found[0]
    assert ledger.files["building.yaml"] in found[0]
    assert f"structural-checker {checker.__version__}" in found[0]
    assert all(f"Page {i} of {len(found)}" in text for i, text in enumerate(found, 1))
    for text in (
        "Disposition: The cladding",
        "Δ = 0.42 in > Δa = 0.39 in",
        "Story drift (in)",
        "building.yaml:",
    ):
        assert text in " ".join(found)
    assert write(ledger, "pdf") == data


def test_pdf_of_members_in_si_is_on_a4(write, crowd):
    data = write(checker.audit(crowd(2, 2), units="si"), "pdf")
    assert round(PdfReader(io.BytesIO(data)).pages[0].mediabox.width) == 595
    assert "Member M0" in pages(data)[0]


def test_pdf_without_typst(cli, building, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    status, out, err = cli("audit", building, "-o", tmp_path / "a.pdf")
    assert (status, out, list(tmp_path.iterdir())) == (2, "", [])
    assert "pip install typst" in err


def test_workbook_has_numbers_with_units_in_headers(write, ledger):
    data = write(ledger, "xlsx")
    book = sheets(data)
    (row,) = (r for r in book["Drift"] if r["status"] == "FAIL")
    assert (row["level"], row["demand (in)"], row["limit (in)"]) == ("3", 0.42, 0.39)
    assert row["disposition"] == "The cladding's joints allow 0.5 in"
    assert book["Seismic values"][0]["seismic.W (kip)"] == 4700
    topics = {r.rule.partition(".")[0].capitalize() for r in ledger.results}
    assert sum(len(book[topic]) for topic in topics) == len(ledger.results)
    assert all('state="frozen"' in xml and "<autoFilter" in xml for xml in sheet_xml(data))
    assert write(ledger, "xlsx") == data


def test_workbook_in_si(write, building):
    rows = sheets(write(checker.audit(building, units="si", only="drift.wind_story"), "xlsx"))[
        "Drift"
    ]
    assert rows[1]["demand (mm)"] == pytest.approx(0.42 * 25.4)


def test_workbooks_of_a_comparison_and_a_review(write, comparison, review):
    book = sheets(write(comparison, "xlsx"))
    row = next(r for r in book["Wind values"] if r["name"] == "wind.base_shear")
    assert row["sheltered: value (kip)"] / row["as-written: value (kip)"] == pytest.approx(
        row["factor"]
    )
    assert "wind.exposure" in {r["cause"] for r in book["Causes"]}
    row = sheets(write(review, "xlsx"))["Root errors"][0]
    assert (row["reported (s)"], row["ours (s)"]) == (0.9, pytest.approx(0.028 * 54**0.8))


def test_junit_fails_a_build(cli, building, tmp_path, ledger):
    assert cli("audit", building, "-o", tmp_path / "a.xml")[0] == 1
    root = ElementTree.parse(tmp_path / "a.xml").getroot()
    assert (root.get("failures"), root.get("errors")) == ("2", "2")
    scope = [each for each in ledger.scope if each.status != "checked"]
    assert int(root.get("tests")) == len([*ledger.results, *ledger.not_audited, *scope])
    failed = [(c.get("classname"), c.get("name")) for c in root.findall(".//testcase[failure]")]
    assert ("steel.interaction", "member C2") in failed
    assert "Disposition: The cladding" in root.find(".//failure").text
    names = [(c.get("classname"), c.get("name")) for c in root.iter("testcase")]
    assert len(set(names)) == len(names)


def test_junit_is_green_only_for_a_pass(write, office):
    root = ElementTree.fromstring(write(checker.audit(office), "junit"))
    assert (root.get("failures"), root.get("errors")) == ("0", "0")
    del office["drifts"]
    assert ElementTree.fromstring(write(checker.audit(office), "junit")).get("errors") == "1"


def test_junit_of_a_comparison_and_a_review(write, comparison, review):
    root = ElementTree.fromstring(write(comparison, "junit"))
    assert root.find("testsuite[@name='sheltered: drift.wind_story']").get("failures") == "1"
    assert ElementTree.fromstring(write(review, "junit")).get("failures") == "5"


def test_terminal_keeps_to_80_columns(write, ledger, comparison, review):
    for found in (ledger, comparison, review):
        assert max(map(len, write(found, "text").splitlines())) <= 80


@pytest.mark.parametrize("name", ["text", "markdown", "csv", "json", "junit", "html"])
def test_a_disposition_is_printed_and_the_row_still_fails(write, ledger, name):
    assert ledger.rows("drift.wind_story", level="3")[0].status == "fail"
    assert "joints allow 0.5 in" in write(ledger, name)


@pytest.mark.parametrize("name", ["html", "pdf", "xlsx", "junit", "markdown", "csv", "text"])
def test_an_empty_model_says_it_is_incomplete(write, name):
    content = write(checker.audit({"codes": ["asce7-16"]}), name)
    read = {"pdf": pages, "xlsx": sheets}.get(name, str)
    assert ("not_audited" if name == "csv" else "INCOMPLETE") in str(read(content))


@pytest.mark.parametrize("name", ["a.html", "a.pdf", "a.xlsx", "a.xml"])
def test_a_report_never_replaces_an_input(cli, tmp_path, name):
    model = tmp_path / "m.yaml"
    model.write_text("codes: [asce7-16]")
    (tmp_path / name).symlink_to(model)
    assert cli("audit", model, "-o", tmp_path / name)[0] == 2
    assert model.read_text() == "codes: [asce7-16]"


@pytest.mark.parametrize("kind", KINDS)
class TestNamesStayText:
    def test_pdf(self, write, awkward, kind):
        assert "#panic()" in pages(write(awkward[1][kind], "pdf"))[0]

    def test_workbook(self, write, awkward, kind):
        data = write(awkward[1][kind], "xlsx")
        assert sheets(data)["Summary"][0]["detail"] == " ".join(awkward[0])
        assert not any("<f>" in xml or "<hyperlink" in xml for xml in sheet_xml(data))
        assert kind == "review" or "<r>x</r>" in str(sheets(data))

    def test_csv(self, write, awkward, kind):
        cells = [c for row in csv.reader(io.StringIO(write(awkward[1][kind], "csv"))) for c in row]
        assert any("=1+1" in cell for cell in cells)
        assert not any(cell.startswith(("=", "@", "+")) for cell in cells)

    def test_markdown(self, write, awkward, kind):
        text = write(awkward[1][kind], "markdown")
        assert "&lt;script" in text
        assert not any(markup in text for markup in ("<", "http://", "[x](", " #panic"))

    def test_junit_and_plots(self, write, awkward, kind):
        root = ElementTree.fromstring(write(awkward[1][kind], "junit"))
        assert root.get("name") == " ".join(awkward[0])
        html = write(awkward[1][kind], "html")
        assert (html.count("<script"), html.count("<img"), "<svg" in html) == (1, 0, True)


@pytest.mark.parametrize("name", ["text", "markdown", "csv", "junit", "html"])
def test_control_characters_are_not_passed_on(write, office, name):
    ledger = checker.audit(office)
    ledger.building = ledger.results[0].disposition = "a\x1b[2J\u202eb\x00"
    assert not set(write(ledger, name)) & set("\x1b\u202e\x00")
