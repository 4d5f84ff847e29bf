"""docs/reference/model.md and docs/reference/files.md say what the product does."""

import re
import runpy
from pathlib import Path

import pytest
import yaml

import checker
from checker import limits

ROOT = Path(__file__).parents[2]
DOCS = ROOT / "docs" / "reference"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (DOCS / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize("script", ["key_reference.py", "coverage_tables.py"])
def test_the_generated_tables_are_current(script):
    found = runpy.run_path(str(ROOT / "tools" / script))
    assert found["page"]() == found["PAGE"].read_text("utf-8"), f"run `python tools/{script}`"


@pytest.mark.parametrize("basis", [None, "later"])
def test_the_example_model_passes(basis):
    ledger = checker.audit(yaml.safe_load("".join(blocks("model.md", "yaml"))), basis=basis)
    assert ledger.verdict == "pass"
    assert any(row.disposition for row in ledger.results)


def test_the_example_table(load):
    (text,) = blocks("files.md", "csv")
    columns = load("levels: t.csv", t_csv=text).inputs[None].tables["levels"].columns
    assert columns["elevation"].values.tolist() == [4.25, 8.5]
    assert columns["weight"].values.tolist() == [6_675_500, 4_890_000]


def test_each_limit_is_stated():
    section = (DOCS / "files.md").read_text("utf-8").partition("## Limits")[2]
    stated = re.findall(r"\d[\d,]*\d(?: MB)?", section)
    for name, most in vars(limits).items():
        if name.isupper() and not name.startswith(("MB", "MAGNITUDE", "FAULTS", "BAD")):
            assert {f"{most:,}", f"{most // limits.MB} MB"}.intersection(stated), name
