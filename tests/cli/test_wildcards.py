"""The shells of Windows pass a wildcard on as it was typed."""

import json
import shutil
from pathlib import Path

import pytest


def audited(out):
    return [Path(line.partition("  ")[0]).as_posix() for line in out.splitlines()]


def copy(*names):
    for name in map(Path, names):
        name.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy("m.json", name)


@pytest.mark.parametrize("pattern", ["*.json", "?.json", "[mn].json", "m* n*"])
def test_audit_takes_every_match_in_order(run, pattern):
    assert audited(run(f"audit {pattern}")[1]) == ["m.json", "n.json"]


def test_two_stars_go_down_through_folders(run):
    copy("jobs/a.json", "jobs/old/b.json")
    assert audited(run("audit jobs/**/*.json")[1]) == ["jobs/a.json", "jobs/old/b.json"]


def test_folders_and_excels_lock_files_are_passed_over(run):
    Path("folder.json").mkdir()
    Path("~$m.json").write_text("locked")
    assert audited(run("audit *.json")[1]) == ["m.json", "n.json"]


def test_brackets_in_a_name_are_taken_as_written(run):
    copy("[mn].json", "job[1]/a.json", "job[1]/b.json", "job1/c.json")
    assert json.loads(run("audit [mn].json --format json")[1])["files"].keys() == {"[mn].json"}
    assert audited(run("audit job[1]/*.json")[1]) == ["job[1]/a.json", "job[1]/b.json"]
    assert "no such file" in run("audit job[2].json")[2]


@pytest.mark.parametrize(
    "line",
    [
        "audit {}.json",
        "explain {}.json wind.qh",
        "compare {}.json a b",
        "review {}.json",
        "report {}.ledger",
        "audit m.json --plugin {}.py",
        "audit m.json --code {}.toml",
        "audit m.json --code aisc360-10,{}.toml",
        "compare m.json a {}.toml",
        "compare m.json a b,{}.toml",
        "codes diff asce7-05 {}.toml",
        "plugin test {}.yaml",
        "import {}.csv -o out.yml --force",
    ],
)
def test_each_command_expands_and_refuses_what_matches_nothing(run, line):
    run("audit m.json --format json -o m.ledger")
    Path("m.py").write_text("")
    Path("m.toml").write_text('amends = "asce7-05"')
    case = {"name": "h", "values": {"building.h": "9 ft"}}
    Path("m.yaml").write_text(
        json.dumps([case | {"expect": [{"name": "building.h", "value": "9 ft"}]}])
    )
    Path("m.csv").write_text("TABLE:  Story Definitions\nTower,Name,Height\n,,ft\nT1,Roof,12\n")
    spelled = run(line.format("m"))
    assert spelled[0] != 2, spelled[2]
    assert run(line.format("m*")) == spelled
    status, out, err = run(line.format("z*"))
    assert (status, out) == (2, "")
    assert err.startswith("error: z*.")
    assert "no file matches" in err


@pytest.mark.parametrize("line", ["review *.json", "compare *.json a b", "report *.json"])
def test_a_command_for_one_file_does_not_choose_among_several(run, line):
    assert run(line) == (2, "", "error: *.json: 2 files match (m.json, n.json); name one\n")
