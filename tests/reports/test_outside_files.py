"""A file from outside the model's folder is named in the record, and in each report."""

import hashlib
import io
import json
from pathlib import Path

import openpyxl
import pytest
from pypdf import PdfReader

import checker

LEVELS = "name,elevation (ft),weight (kip)\n2,20,1500\n3,35,1400\nRoof,50,1100\n"
HEADING = "Read from outside"


@pytest.fixture
def job(office, tmp_path, monkeypatch):
    """Writes job/m.json with some keys changed, and any other files by their paths."""
    monkeypatch.chdir(tmp_path)

    def write(files, **keys):
        for name, text in {"job/m.json": json.dumps(office | keys), **files}.items():
            Path(name).parent.mkdir(parents=True, exist_ok=True)
            Path(name).write_bytes(text.encode())
        return "job/m.json"

    return write


def digest(name):
    return hashlib.sha256(Path(name).read_bytes()).hexdigest()


@pytest.mark.parametrize("name", ["../jobs/t.csv", "..\\jobs\\t.csv"])
def test_a_table_in_a_folder_beside(job, name):
    ledger = checker.audit(job({"jobs/t.csv": LEVELS}, levels=name))
    assert ledger.outside_files == {"../jobs/t.csv": "../jobs/t.csv"}
    assert ledger.files["../jobs/t.csv"] == digest("jobs/t.csv")
    assert (ledger.verdict, ledger.warnings) == ("pass", [])


def test_a_full_path(job, tmp_path):
    full = (tmp_path / "t.csv").resolve().as_posix()
    assert checker.audit(job({"t.csv": LEVELS}, levels=full)).outside_files == {full: full}


@pytest.mark.parametrize("name", ["sub/t.csv", "../job/sub/t.csv", "{}/job/sub/t.csv"])
def test_a_file_within_the_folder_is_not_named_however_it_is_reached(job, tmp_path, name, write):
    ledger = checker.audit(job({"job/sub/t.csv": LEVELS}, levels=name.format(tmp_path)))
    assert ledger.outside_files == {}
    assert HEADING not in write(ledger, "text")


@pytest.mark.parametrize(
    ("name", "made", "target"),
    [("t.csv", "job/t.csv", "../firm/t.csv"), ("sub/t.csv", "job/sub", "../firm")],
)
def test_a_link_is_followed(job, link, write, name, made, target):
    model = job({"firm/t.csv": LEVELS}, levels=name)
    link(made, target)
    ledger = checker.audit(model)
    assert ledger.outside_files == {name: "../firm/t.csv"}
    assert f"{name}, which is ../firm/t.csv" in write(ledger, "text")


def test_a_folder_that_is_reached_by_a_link_is_still_the_models_own(job, link):
    job({"job/t.csv": LEVELS}, levels="t.csv")
    link("shortcut", "job")
    assert checker.audit("shortcut/m.json").outside_files == {}


def test_an_edition_brings_its_parts_and_what_it_builds_on(job):
    files = {
        "job/city.toml": 'amends = "../firm/city.toml"',
        "firm/city.toml": 'amends = "asce7-05"',
        "firm/city/wind.toml": '[constants]\n"wind.minimum_pressure" = "25 psf"',
    }
    ledger = checker.audit(job(files, codes=["city.toml"]))
    names = {"city.toml": "job/city.toml"} | {f"../{name}": name for name in list(files)[1:]}
    assert ledger.files == {
        x: digest(path) for x, path in (names | {"m.json": "job/m.json"}).items()
    }
    assert list(ledger.outside_files) == ["../firm/city.toml", "../firm/city/wind.toml"]


def test_an_edition_that_the_command_chose_is_recorded_with_what_it_builds_on(job):
    files = {"firm/city.toml": 'amends = "state.toml"', "firm/state.toml": 'amends = "asce7-05"'}
    ledger = checker.audit(job(files), codes="firm/city.toml")
    assert ledger.files.keys() == {"m.json", "city.toml", "state.toml"}
    assert ledger.files["state.toml"] == digest("firm/state.toml")


def test_a_saved_ledger_keeps_them(job):
    ledger = checker.audit(job({"t.csv": LEVELS}, levels="../t.csv"))
    assert checker.Ledger.from_json(ledger.to_json()).outside_files == {"../t.csv": "../t.csv"}


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(" ".join(p.extract_text() for p in PdfReader(path).pages).split())
    if path.suffix == ".xlsx":
        return str(list(openpyxl.load_workbook(io.BytesIO(path.read_bytes()))["Summary"].values))
    return path.read_text("utf-8")


@pytest.mark.parametrize(
    ("command", "suffix"),
    [
        *(
            (command, suffix)
            for command in ("audit {}", "compare {} as-written asce7-10", "review {}")
            for suffix in ("txt", "md", "html", "xlsx", "xml", "json")
        ),
        *(("explain {} wind.qh", suffix) for suffix in ("html", "json")),
        ("audit {}", "pdf"),
    ],
)
def test_each_report_names_them(cli, job, command, suffix):
    reported = [{"name": "wind.qh", "value": "22 psf"}]
    model, report = (
        job({"t.csv": LEVELS}, levels="../t.csv", reported=reported),
        Path(f"r.{suffix}"),
    )
    assert cli(*command.format(model).split(), "-o", report)[0] != 2
    after = text_of(report).partition("outside_files" if suffix == "json" else HEADING)[2]
    assert "../t.csv" in after.replace("\u200b", "").replace("<wbr>", "")[:150]
