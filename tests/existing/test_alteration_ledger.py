"""An alteration's keys, clauses, scope and package."""

import html
import re

import pytest
import yaml

import checker
from tests.existing.alterations import altered, altering, frames, levels, roof, roof_load, row, shed

BOTH = shed() | roof(30)
CHANGES = {"levels": levels(("Roof", 20, 1040)), "area_loads": roof_load(34)}


@pytest.mark.parametrize(
    ("codes", "gravity", "lateral", "evidence"),
    [
        (["ibc-2009"], "3404.3", "3404.4", "second_hand"),
        (["ibc-2012"], "3404.3", "3404.4", "recalled"),
        (["ibc-2015", "iebc-2015"], "403.3", "403.4", "text"),
        (["ibc-2018", "iebc-2018"], "503.3", "503.4", "text"),
        (["iebc-2021", "ibc-2021"], "503.3", "503.4", "text"),
        (["ibc-2021", "iebc-2024"], "503.3", "503.4", "text"),
    ],
)
def test_each_edition_has_its_clauses_and_both_allowances(codes, gravity, lateral, evidence):
    ledger = altered(BOTH | {"codes": codes}, **CHANGES)
    beam, frame = row(ledger, "existing.gravity"), row(ledger, "existing.lateral", frame="A")
    assert (beam.clause, frame.clause, frame.evidence) == (gravity, lateral, evidence)
    assert (beam.ratio, frame.ratio) == pytest.approx((1.08 / 1.05, 1.04 / 1.10))
    assert "existing.occupancy" in {each.id for each in ledger.unsettled()}


@pytest.mark.parametrize("code", ["ibc-2006", "ibc-2021"])
def test_no_allowance_without_a_code_for_existing_buildings(code):
    ledger = altered(shed(codes=[code]))
    assert row(ledger, "frame.strength", frame="A").status == "fail"
    assert "an edition of iebc" in row(ledger, "existing.lateral").notes[0]


def test_the_scope_asks_of_occupancy_and_of_a_substantial_alteration():
    scope = {each.id: each for each in altered(BOTH).scope}
    found = [scope[f"existing.{id}"] for id in ("occupancy", "substantial", "lateral_elements")]
    assert [(x.status, x.clause) for x in found] == [
        ("open", "506.5"),
        ("open", "503.11"),
        ("partly_checked", "503.4"),
    ]


def test_with_no_basis_all_is_new_work_and_the_scope_says_so():
    ledger = checker.audit(shed())
    assert (ledger.verdict, ledger.rows("existing")) == ("fail", [])
    assert [x.id for x in ledger.scope if x.id.startswith("existing")] == ["existing.basis"]
    new = checker.audit(shed(codes=["ibc-2012"]))
    assert [x.id for x in new.scope if x.id.startswith("existing")] == []


@pytest.mark.parametrize(
    ("model", "message"),
    [
        (altering(shed(), existing={"basis": "orignal"}), "no basis 'orignal'.*original"),
        (shed(existing={"basis": "original"}), "no basis 'original'; describe that state"),
        (altering(shed(), existing={"basis": "altered"}), "cannot be its own earlier state"),
    ],
)
def test_a_basis_that_does_not_exist_is_refused(model, message, tmp_path, cli):
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model))
    status, _, error = cli("audit", path)
    assert status == 2
    assert re.search(rf"model.yaml:\d+.*existing.basis.*{message}", " ".join(error.split()))


def test_the_package_has_the_table_of_elements(tmp_path, cli):
    saved, page = tmp_path / "ledger.json", tmp_path / "ledger.html"
    saved.write_text(altered(BOTH, **CHANGES).to_json())
    cli("report", saved, "-o", page)
    text = " ".join(html.unescape(re.sub("<[^>]+>", " ", page.read_text("utf-8"))).split())
    assert "Element Before After Change Ratio Verdict" in text
    assert re.search(
        r"Frame A, level Roof, under earthquake, story shear 1.300 1.352 \+4.0% 0.945 \W*pass", text
    )
    assert re.search(r"B, W8X10, flexure 10 kip 10.8 kip \+8.0% 1.1\d\d 1.029 \W*FAIL Beyond", text)


def test_the_working_shows_the_arithmetic():
    working = str(altered(BOTH, **CHANGES).explain("existing.lateral", frame="A"))
    assert "(1 + 0.1) × 1.3 = 1.43" in working


def test_the_two_states_compare_under_the_same_loads():
    model = altering(BOTH, {"seismic": {"Ss": 0.3}}, **CHANGES)
    found = checker.compare(model, "altered:before", "altered", only="seismic.base_shear")
    assert [v.factor for v in found.values] == pytest.approx([1.04, 1.04])


def test_a_comparison_counts_an_overstress_that_may_stay():
    found = checker.compare(altering(BOTH, **CHANGES), "altered:before", "altered")
    headline = next(each for each in found.headlines if each.rule == "frame.strength")
    assert headline.factor == pytest.approx(1.04)
    assert [(c.name, c.factor) for c in headline.causes] == [("levels.weight", pytest.approx(1.04))]


@pytest.fixture
def explain(tmp_path, cli):
    def run(model, *arguments):
        (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model))
        return " ".join(cli("explain", path, *arguments)[1].split())

    return run


@pytest.mark.parametrize(("weight", "ratio", "waived"), [(1040, 1.352, True), (1110, 1.443, False)])
def test_the_working_of_a_waived_row_says_so(explain, weight, ratio, waived):
    model = altering(shed(), levels=levels(("Roof", 20, weight)))  # 0.065 W / 50 kip
    text = explain(model, "frame.strength", "--basis", "altered")
    assert f"a ratio of {ratio}: {'not applicable (waived)' if waived else 'FAIL'}" in text
    assert ("an existing element may stay" in text, "FAIL" in text) == (waived, not waived)


def test_a_failure_is_worked_before_a_larger_ratio_that_is_waived(explain):
    model = altering(shed(), frames=frames(B=60))  # A stays at 65/50; B goes from 65/500 to 65/60.
    text = explain(model, "frame.strength", "--basis", "altered")
    assert "frame B" in text
    assert "a ratio of 1.083: FAIL" in text


@pytest.mark.parametrize("every", [(), ("--all",)])
def test_the_package_works_waived_rows_as_waived(tmp_path, cli, every):
    model = altering(BOTH, area_loads=roof_load(31))
    (path := tmp_path / "model.yaml").write_text(yaml.safe_dump(model))
    page = tmp_path / "ledger.html"
    cli("audit", path, "--basis", "altered", "--appendix", "-o", page, *every)
    text = page.read_text("utf-8")
    assert "not applicable (waived), ratio 1.3" in text
    assert "FAIL" not in text


def test_a_pass_that_awaits_confirmation_is_not_worked_as_a_pass(explain):
    model = shed(130, to_confirm={"seismic": "the site class is C"})
    text = explain(model, "frame.strength")
    assert re.search(r"65 kip[^,]* ≤ [^,]*130 kip[^,]*, a ratio of 0.5: not checked", text)
    assert "Confirm that the site class is C" in text
    assert "a ratio of 0.5: pass" in explain(shed(130), "frame.strength")
