"""What every command shares: flags, formats, the two streams, and the care taken over -o."""

import csv
import io
import json
import os
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

import pytest

COMMANDS = ["audit m.json", "explain m.json wind.qh", "compare m.json a b", "review m.json"]


def process(line, **options):
    command = [sys.executable, "-m", "checker", *line.split()]
    return subprocess.run(command, stderr=subprocess.PIPE, check=False, **options)


@pytest.mark.parametrize("command", [*COMMANDS, "codes", "rules --code asce7-05"])
def test_json_is_alone_on_standard_output(run, command):
    Path("p.py").write_text("print('loading')")
    _, out, err = run(f"{command} --plugin p.py --format JSON -o -")
    assert json.loads(out)["format"] == 1
    assert "loading" in err


@pytest.mark.parametrize("command", COMMANDS[2:])
def test_strict_is_taken_and_changes_nothing(run, command):
    assert run(f"{command} --strict")[:2] == run(command)[:2]


def test_flags_may_stand_anywhere(run):
    assert run("compare m.json --units SI a --only wind b") == run(
        "compare m.json a b --units si --only wind"
    )
    assert run("audit m.json --units si n.json")[1].count("PASS") == 2
    with pytest.raises(SystemExit, match="2"):
        run("audit m.json --nothing")


def test_codes_may_be_joined_by_commas(run):
    out = run("audit m.json --code asce7-10,aisc360-10 --format json")[1]
    assert json.loads(out)["codes"] == ["asce7-10", "aisc360-10"]


def test_explain_as_data(run):
    line = "explain m.json drift.wind_story --level 2"
    steps = json.loads(run(f"{line} --format json")[1])["steps"]
    assert (steps[0]["name"], steps[0]["result"]) == ("drift.wind_story", "pass, ratio 0.8333")
    assert steps[0]["lines"][-1].endswith("= 0.6 in")
    assert {used for step in steps for used in step["uses"]} == set(range(1, len(steps)))
    rows = list(csv.DictReader(io.StringIO(run(f"{line} --format csv")[1])))
    assert [row["name"] for row in rows] == [step["name"] for step in steps]
    assert "| pass, ratio 0.8333 |" in run(f"{line} --format md --full")[1]
    assert "    Story drift under wind: level 2" in run(f"{line} --format md")[1]
    run(f"{line} -o e.html")
    page = Path("e.html").read_text("utf-8")
    assert "<math>" in page
    assert "Appendix" not in page
    assert "Appendix: every step" in run(f"{line} --format html --full")[1]


@pytest.mark.parametrize("name", ["drift.wind_story", "wind.exposure"])
def test_explain_on_paper(run, name):
    pytest.importorskip("typst")
    assert run(f"explain m.json {name} -o e.pdf")[0] == 0
    assert Path("e.pdf").read_bytes().startswith(b"%PDF")


def test_a_long_id_may_break_between_its_words(run):
    assert "drift.wind_story<" in (page := run("audit m.json --format html")[1])
    assert "stability.<wbr>overturning" in page


def test_a_name_cannot_start_a_line(cli, run, office):
    Path("m.json").write_text(json.dumps(office | {"bases": {"a\nPASS": {}}}))
    assert "\nPASS" not in cli("compare", "m.json", "a\nPASS", "as-written")[1]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a locale that is not UTF-8")
def test_the_same_bytes_in_any_locale(run):
    Path("m.json").rename("é.json")
    ascii_only = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    done = process("audit é.json --format json", stdout=subprocess.PIPE, env=ascii_only)
    assert done.stdout.decode() == run("audit é.json --format json")[1]


@pytest.mark.skipif(os.name != "posix", reason="needs preexec_fn")
def test_closed_streams_leave_the_status(run):
    assert process("audit m.json", preexec_fn=lambda: os.closerange(1, 3)).returncode == 0


@pytest.mark.parametrize("command", ["audit m.json", "report ledger.json"])
def test_strict_reaches_junit(run, command):
    run("audit m.json -o ledger.json")
    lax, strict = (run(f"{command} --format junit {flag}") for flag in ("", "--strict"))
    assert (lax[0], strict[0]) == (0, 3)
    lax, strict = (ElementTree.fromstring(each[1]).attrib for each in (lax, strict))
    assert lax["errors"] == "0" != strict["errors"]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("rules -o r.html", "writes .html"),
        ("schema -o n.yaml", "writes .yaml"),
        ("report --schema -o s.html", "writes .html"),
        ("example crossroads -o c.json", "use .yaml"),
        ("explain m.json wind.qh --format junit", "no format 'junit'"),
        ("audit m.json n.json -o out.json", "names a folder"),
        ("audit m.json -o new/", "does not name a file"),
        ("audit m.json -o loop", "cannot be written"),
        (f"init -o {'x' * 300}.yaml", "cannot be written"),
        ("audit m.json --only=", "is empty"),
        ("rules --only wnd", "did you mean 'wind'"),
    ],
    ids=lambda text: text[:30],
)
def test_a_refusal_writes_nothing(run, link, line, said):
    if "loop" in line:
        link("loop", "loop")
    before = sorted(Path().iterdir())
    status, out, err = run(line)
    assert (status, out, sorted(Path().iterdir())) == (2, "", before)
    assert said in err


@pytest.mark.parametrize("name", ["p.py", "city.toml", "base.toml"])
@pytest.mark.parametrize(
    "command",
    [
        "audit m.json --code city.toml",
        "explain m.json wind.qh --code city.toml",
        "compare m.json a b,city.toml",
        "rules --code city.toml",
        "codes diff asce7-05 city.toml",
    ],
)
def test_no_input_is_written_over(run, command, name):
    files = {"p.py": "", "city.toml": 'extends = "base.toml"', "base.toml": 'extends = "asce7-05"'}
    for file, text in files.items():
        Path(file).write_text(text)
    status, _, err = run(f"{command} --plugin p.py --format text -o {name}")
    assert (status, Path(name).read_text()) == (2, files[name])
    assert "is an input" in err


@pytest.mark.skipif(os.name != "posix", reason="needs file modes")
def test_a_private_report_stays_private(run):
    Path("r.txt").touch(0o600)
    run("audit m.json -o r.txt")
    assert Path("r.txt").stat().st_mode & 0o777 == 0o600


def test_an_interrupted_write_leaves_the_old_report(run, monkeypatch):
    def interrupted(path, data):
        path.write_text("half")
        raise KeyboardInterrupt

    Path("r.txt").write_text("old")
    before = sorted(Path().iterdir())
    monkeypatch.setattr("checker.cli.output._fill", interrupted)
    assert run("audit m.json -o r.txt")[0] == 130
    assert (Path("r.txt").read_text(), sorted(Path().iterdir())) == ("old", before)


def test_a_plugin_cannot_exit_with_a_pass(run):
    Path("p.py").write_text("raise SystemExit(0)")
    assert run("audit m.json --plugin p.py")[0] == 2


def test_a_crash_is_not_a_verdict(run):
    Path("p.py").write_text("from checker.plugin import report\nr = report('x')(lambda _: 1 / 0)")
    done = process("audit m.json --plugin p.py --format x")
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"ZeroDivisionError" in done.stderr


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a full device")
def test_a_full_disk_behind_standard_output(run):
    with Path("/dev/full").open("w") as full:
        done = process("audit m.json", stdout=full)
    assert (done.returncode, done.stderr.count(b"\n")) == (2, 1)
    assert b"standard output" in done.stderr
