import json
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context
from pathlib import Path

import pytest
import yaml

import checker


@pytest.fixture
def models(office, tmp_path):
    variants = {
        "passes": office,
        "fails": {**office, "criteria": {"wind_drift": "h/600"}},
        "incomplete": {**office, "drifts": office["drifts"][:2]},
        "bad": {**office, "plan": {"x": 200}},
    }
    for name, model in variants.items():
        (tmp_path / f"{name}.yaml").write_text(yaml.safe_dump(model))
    return {name: tmp_path / f"{name}.yaml" for name in variants}


@pytest.mark.parametrize(
    ("names", "status"),
    [
        (["passes", "passes"], 0),
        (["passes", "incomplete"], 3),
        (["incomplete", "fails", "passes"], 1),
        (["bad", "fails"], 2),
    ],
)
def test_the_worst_status_wins_and_each_model_gets_a_line(cli, models, names, status):
    found, out, _ = cli("audit", *(models[name] for name in names))
    words = {"passes": "PASS", "fails": "FAIL", "incomplete": "INCOMPLETE", "bad": "ERROR"}
    assert found == status
    assert [line.split()[1] for line in out.splitlines()] == [f"{words[n]}:" for n in names]


def test_workers_write_the_same_ledgers_as_single_audits(cli, models, tmp_path):
    folder = tmp_path / "out"
    status, _, _ = cli("audit", *models.values(), "--jobs", 2, "--format", "json", "-o", folder)
    assert status == 2
    assert sorted(file.stem for file in folder.iterdir()) == ["fails", "incomplete", "passes"]
    alone = cli("audit", models["fails"], "--format", "json")[1]
    assert (folder / "fails.json").read_text() == alone


def test_the_summary_can_be_json(cli, models):
    document = json.loads(cli("audit", models["bad"], models["fails"], "--format", "json")[1])
    assert [(m["status"], m["verdict"]) for m in document["models"]] == [(2, None), (1, "fail")]


@pytest.mark.parametrize(
    "pool", [lambda: ThreadPoolExecutor(2), lambda: ProcessPoolExecutor(1, get_context("spawn"))]
)
def test_any_executor_serves(models, pool):
    with pool() as executor:
        *ledgers, error = checker.audit_many(models.values(), executor=executor, units="si")
    assert [ledger.verdict for ledger in ledgers] == ["pass", "fail", "incomplete"]
    assert ledgers[0].value("wind.qh").unit == "kPa"
    assert isinstance(error, checker.InputError)
    assert "plan" in str(error)


@pytest.mark.parametrize(
    ("names", "reports"),
    [
        ("a/x.json b/x.json y.json", "x-1 x-2 y"),
        ("a/x.json b/x.json x-1.json", "x-1-1 x-2 x-1"),
        ("a/x.json b/x.json x-1.json c/x-1.json", "x-1-1 x-2 x-1-3 x-1-4"),
        ("x.json x.yaml", "x-1 x-2"),
        ("a/X.json b/x.json c/X-2.json", "X-1 x-2-2 X-2"),
        ("a/\u00e9.json b/e\u0301.json", "\u00e9-1 e\u0301-2"),
        ("x.json x.json", "x-1 x-2"),
    ],
    ids=range(7),
)
def test_no_report_replaces_another(run, office, names, reports):
    for name in names.split():
        Path(name).parent.mkdir(exist_ok=True)
        Path(name).write_text(json.dumps(office | {"name": name}, ensure_ascii=False), "utf-8")
    status, _, err = run(f"audit {names} --format json -o out")
    assert (status, len(list(Path("out").iterdir()))) == (0, len(names.split()))
    for name, stem in zip(names.split(), reports.split(), strict=True):
        report = Path("out", f"{stem}.json")
        assert json.loads(report.read_bytes())["building"] == name
        assert (f"the report of {name} is {report}" in err) == (stem != Path(name).stem)


def test_nor_through_a_link(run, link):
    Path("out").mkdir()
    link("out/m.txt", "n.txt")
    run("audit m.json n.json -o out")
    assert {"m-1.txt", "n-2.txt"} < {file.name for file in Path("out").iterdir()}


@pytest.mark.parametrize(
    ("table", "form", "model"),
    [
        ("m.csv", "csv", '{"levels": "m.csv"}'),
        ("m.md", "markdown", '{"bases": {"later": {"levels": ["./m.md"]}}}'),
        ("m.xlsx", "xlsx", '{"levels": "m.xlsx#Levels"}'),
        ("m.csv", "csv", '{"levels": "m.csv", "plan": "a fault"}'),
        ("m.csv", "csv", '{"levels": "m.csv", cut short'),
    ],
)
def test_one_models_report_spares_anothers_table(run, table, form, model):
    Path(table).write_text(rows := "name,elevation (ft)\nRoof,12\n")
    Path("n.json").write_text(model)
    status, out, err = run(f"audit m.json n.json --format {form} -o .")
    assert (status, out, Path(table).read_text()) == (2, "", rows)
    assert f"{table}: is an input" in err


def test_a_report_spares_the_models(run):
    before = Path("m.json").read_bytes()
    assert run("audit m.json n.json --format json -o .")[0] == 2
    assert Path("m.json").read_bytes() == before


def test_a_second_run_replaces_the_reports(run):
    run("audit m.json n.json --format csv -o .")
    Path("m.csv").write_text("old")
    assert run("audit m.json n.json --format csv -o .")[0] == 0
    assert Path("m.csv").read_bytes() == Path("n.csv").read_bytes()


@pytest.mark.parametrize(
    ("error", "said"), [("KeyError", "KeyError"), ("MemoryError", "out of memory")]
)
def test_a_crash_costs_only_its_own_model(run, error, said):
    Path("p.py").write_text(
        "from checker.plugin import report\n"
        "@report('x', '.x')\ndef x(ledger):\n"
        f"    if 'm.json' in ledger.files: raise {error}\n    return 'done'"
    )
    status, out, _ = run("audit m.json n.json --plugin p.py --format x -o out")
    assert (status, [file.name for file in Path("out").iterdir()]) == (2, ["n.x"])
    assert said in out.splitlines()[0]
