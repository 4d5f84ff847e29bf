"""`--all` on a model whose rows are too many to hold gives what holding them all would."""

import json

import pytest

from checker import limits
from checker.engine.evaluation import evaluation
from tests.engine.test_batches import frame


@pytest.fixture
def model(tmp_path):
    """Some members fail, and one of those has a disposition. One member is not checked."""
    said = [{"rule": "steel.interaction", "member": "M2", "text": "To be plated"}]
    (path := tmp_path / "m.json").write_text(json.dumps(frame() | {"dispositions": said}))
    return path


@pytest.fixture
def shrink(monkeypatch):
    def limits_lowered():
        monkeypatch.setattr("checker.auditing.audit.AT_A_TIME", 150)
        monkeypatch.setattr("checker.auditing.every_row.AT_A_TIME", 150)
        monkeypatch.setattr(evaluation, "FEWEST_BATCHED", 2)
        monkeypatch.setattr(limits, "HELD_ROWS", 500)

    return limits_lowered


@pytest.mark.parametrize("flags", [("--format", "json"), ("--format", "csv", "--excel")])
def test_the_stream_is_the_whole_ledger(cli, model, shrink, flags):
    status, whole, _ = cli("audit", model, "--all", *flags)
    assert status == 1 and whole.count("To be plated") > 50 and whole.count("lightest") > 5
    shrink()
    streamed = cli("audit", model, "--all", *flags)
    if "json" in flags:
        whole, found = json.loads(whole), json.loads(streamed[1])
        for row in (*whole["results"], *found["results"]):  # Each batch words its own worst rows.
            row["finding"] = None
        assert found == whole
    else:
        starts = ([line[:120] for line in text.splitlines()] for text in (whole, streamed[1]))
        assert streamed[1].startswith("\ufeff") and next(starts) == next(starts)
    assert streamed[0] == status


def test_the_text_counts_every_row(cli, model, shrink):
    whole = cli("audit", model, "--all")[1].splitlines()
    shrink()
    assert cli("audit", model, "--all")[1].splitlines()[:8] == whole[:8]


def test_a_format_that_needs_every_row_at_once_is_refused_past_the_limit(cli, model, shrink):
    shrink()
    status, _, err = cli("audit", model, "--all", "-o", model.with_suffix(".md"))
    assert status == 2 and not model.with_suffix(".md").exists()
    assert "--all gives 964 rows, and markdown takes 500 at most; write CSV or JSON" in err
    _, out, _ = cli("audit", model, "--all", "--only", "steel.shear", "--format", "junit")
    assert out.count('classname="steel.shear"') == 476
