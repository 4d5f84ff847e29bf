"""What a cause says, which causes are one, and each rule's headline."""

import json
from math import prod

import pytest
from pytest import approx

import checker
from checker.comparing.comparison import Cause
from checker.reports.comparison_words import side_texts, visible

SITE = {"Ss": 0.2, "S1": 0.05, "TL": "8 s", "site_class": "D", "system": "steel-not-detailed"}
HUNG = '''
from checker.plugin import *

DECLARED = [
    InputTable("hangers", "hanger", "Loads hung from members."),
    Input("hangers.member", Text, "Member", refers="member", required=True),
    Input("hangers.name", Text, "Name", default=""),
    Input("hangers.weight", Force, "Weight", required=True),
]


@check("hung.total", "member", clause="1")
def hung(weight: Annotated[Force, Ref("hangers.weight")]) -> Limit:
    """A member carries what hangs from it."""
    return Limit(total(weight, "hanger", by="member") + 1 * kip, 10 * kip)
'''


def entry(comparison, name, **subject):
    entries = [e for e in comparison.values if e.name == name]
    entries += [e for e in comparison.results if e.rule == name]
    (found,) = (e for e in entries if subject.items() <= e.subject.items())
    return found


def said(comparison, name, **subject):
    return {cause.name: cause.change for cause in entry(comparison, name, **subject).causes}


def against(model, plugins=(), **basis):
    return checker.compare({**model, "bases": {"b": basis}}, "as-written", "b", plugins=plugins)


@pytest.fixture
def steel(office):
    member = {"material": "A992", "length": "12 ft", "section": "W14X90"}
    cases = [*office["cases"], {"name": "D", "type": "dead"}]
    forces = [
        {"member": name, "case": case, "P": f"{P} kip"}
        for name, load in (("C1", 100), ("C2", 200))
        for case, P in (("D", load), ("WY", 150))
    ]
    members = [{"name": name, **member} for name in ("C1", "C2")]
    codes = ["asce7-05", "aisc360-10"]
    return {**office, "codes": codes, "cases": cases, "members": members, "forces": forces}


def test_a_dropped_factor_is_told_by_its_clauses(office):
    found = checker.compare(office, "asce7-05", "asce7-10")
    assert said(found, "wind.base_shear", direction="y") == {
        "wind.speed": "90 mph → 120 mph",
        "wind.I": "Eq. 6-15 → Eq. 27.3-1, which drops I",
    }


def test_a_speeds_basis_and_its_load_factor_are_one_cause(office):
    found = checker.compare(office, "asce7-05", "asce7-10")
    (cause,) = entry(found, "wind.strength_base_shear", direction="y").causes
    assert cause.change == "90 mph → 120 mph; 1.6W → 1.0W; Eq. 6-15 → Eq. 27.3-1, which drops I"
    parts = {"wind.speed": (120 / 90) ** 2, "wind.I": 1 / 1.15, "wind.strength_factor": 1 / 1.6}
    assert {part.name: part.factor for part in cause.parts} == approx(parts)
    assert cause.factor == approx(prod(parts.values()))


def test_a_higher_speed_and_an_amended_load_factor_stay_two(office, tmp_path):
    (city := tmp_path / "city.toml").write_text('[constants]\n"wind.strength_factor" = 1.3\n')
    found = against(office, codes=[str(city)], wind={"speed": "100 mph"})
    assert said(found, "wind.strength_base_shear", direction="y") == {
        "wind.speed": "90 mph → 100 mph",
        "wind.strength_factor": "1.6W → 1.3W",
    }


def test_a_member_names_the_factor_of_its_own_combination(steel):
    found = checker.compare(steel, "asce7-05", "asce7-10")
    change = said(found, "steel.interaction", member="C1")["wind.speed"]
    assert "1.6W → 1.0W" in change
    assert "0.8W" not in change


def test_two_ways_of_writing_kz_are_one_cause_and_kd_only_moves(office):
    found = checker.compare(office, "asce7-16", "asce7-22")
    (cause,) = entry(found, "wind.Kz", level="Roof").causes
    assert cause.factor == approx(2.41 * (50 / 2460) ** (2 / 9.8) / 2.01 / (50 / 900) ** (2 / 9.5))
    assert all(x in cause.change for x in ("Kg 2.01 → 2.41", "900 ft → 2460 ft", "α 9.5 → 9.8"))
    assert said(found, "wind.qh")["wind.Kd"].startswith("Kd moves from qh into ")
    cladding = (e for e in found.values if e.name.startswith("cladding.zone_"))
    assert all(abs(c.factor - 1) < 0.01 for e in cladding for c in e.causes if "Kd" in c.name)


def test_a_table_is_told_by_the_entry_that_the_building_reads(office):
    office["seismic"] = {**SITE, "site_class": "C"}
    found = checker.compare(office, "asce7-10", "asce7-16")
    assert said(found, "seismic.SD1") == {"seismic.Fv_table": "Fv 1.7 → 1.5 for site class C"}


def test_a_formula_is_told_by_its_clauses_and_what_it_does(steel):
    steel["steel"] = {"method": "asd"}
    found = checker.compare(steel, "aisc-asd-1989", "aisc360-10")
    old, new = (f"{side.value:.4g} kip" for side in entry(found, "steel.Pc", member="C1").sides)
    change = said(found, "steel.interaction", member="C1")["steel.Pc"]
    assert change.startswith("AISC ASD 1989 Eq. E2-1 → AISC 360-10 Eq. E3-2")
    assert change.endswith(f"from {old} to {new}")


def test_a_row_names_its_own_member_and_only_the_columns_that_it_rests_on(steel):
    one, two = steel["members"]
    changed = [{**one, "section": "W14X61", "Lb": "6 ft"}, {**two, "section": "W14X109"}]
    found = against(steel, members=changed)
    assert said(found, "steel.Pc", member="C1") == {"members.section": "W14X90 → W14X61"}
    assert said(found, "steel.Pc", member="C2") == {"members.section": "W14X90 → W14X109"}
    found = against(steel, members=[*changed, {**one, "name": "C3"}])
    assert list(said(found, "steel.Pc", member="C1").values()) == ["W14X90 → W14X61"]


def test_a_member_names_its_own_forces(steel):
    forces = [{**row, "P": "300 kip"} if row["case"] == "D" else row for row in steel["forces"]]
    found = against(steel, forces=forces)
    assert said(found, "steel.interaction", member="C2") == {
        "forces": "P 200 kip → 300 kip for case D"
    }


def test_rows_and_values_that_both_change_are_both_said(office):
    office["seismic"], (*lower, roof) = SITE, office["levels"]
    del office["drifts"]
    mezzanine = {"name": "Mezz", "elevation": "10 ft", "weight": "200 kip"}
    levels = [mezzanine, *lower, {**roof, "weight": "1200 kip"}]
    found = against(office, levels=levels)
    both = "level Mezz added; level Roof weight 1100 kip → 1200 kip"
    assert said(found, "seismic.W") == {"levels": both}
    assert said(found, "wind.base_shear", direction="y") == {"levels": "level Mezz added"}
    back = checker.compare({**office, "bases": {"b": {"levels": levels}}}, "b", "as-written")
    assert said(back, "wind.base_shear", direction="y") == {"levels": "level Mezz removed"}


def test_a_long_list_is_cut_with_a_count(office):
    more = [{"name": f"P{i}", "elevation": f"{60 + i} ft", "weight": "9 kip"} for i in range(7)]
    found = against(office, levels=[*office["levels"], *more])
    assert said(found, "wind.base_shear", direction="y") == {
        "levels": "levels P0, P1, P2 and 4 more added"
    }


@pytest.mark.parametrize(
    ("rows", "change"),
    [
        ([{"weight": "2 kip"}, {"weight": "3 kip"}], "hanger for C1 added (weight 3 kip)"),
        ([{"weight": "3 kip"}, {"weight": "2 kip"}], "hanger for C1 added (weight 3 kip)"),
        (
            [{"weight": "2 kip"}, {"name": "Fan", "weight": "3 kip"}],
            "hanger Fan for C1 added (weight 3 kip)",
        ),
        ([{"weight": "4 kip"}], "2 kip → 4 kip"),
        ([], "hanger for C1 removed (weight 2 kip)"),
    ],
)
def test_rows_keyed_to_a_member_need_no_name(steel, tmp_path, rows, change):
    (plugin := tmp_path / "hung.py").write_text(HUNG)
    steel["hangers"] = [{"member": name, "weight": "2 kip"} for name in ("C1", "C2")]
    hangers = [*({"member": "C1", **row} for row in rows), {"member": "C2", "weight": "5 kip"}]
    found = against(steel, [plugin], hangers=hangers)
    assert list(said(found, "hung.total", member="C1").values()) == [change]


def test_a_headline_counts_the_rows_that_only_one_side_has(office):
    drifts = [*office["drifts"], {"level": "Top", "case": "WY", "drift": "0.36 in"}]
    levels = [*office["levels"], {"name": "Top", "elevation": "60 ft", "weight": "9 kip"}]
    found = against(office, levels=levels, drifts=drifts)
    headline = next(e for e in found.headlines if e.rule == "drift.wind_story")
    assert [row.subject["level"] for row in headline.sides] == ["3", "Top"]
    assert headline.factor == approx((0.36 / 120) / (0.4 / 180))
    assert prod(cause.factor for cause in headline.causes) == approx(headline.factor)
    assert "level Top added" in headline.causes[0].change

    top = entry(found, "drift.wind_story", level="Top")
    assert (top.verdict_changed, top.gaps) == (True, ["It has no level Top.", None])
    document = json.loads(found.to_json())
    assert headline.factor in [each["factor"] for each in document["headlines"]]
    assert sum(each["verdict_changed"] for each in document["results"]) >= 1


def test_a_headline_says_how_many_rows_were_not_checked(office):
    found = against(office, drifts=office["drifts"][:2])
    headline = next(e for e in found.headlines if e.rule == "drift.wind_story")
    assert headline.not_checked == [0, 1]
    assert side_texts(headline)[1][1].endswith("1 more row not checked")


def test_small_causes_fold_into_one_and_the_product_stands():
    factors = (2.0, 1.2, 1.02, 0.995, 1.004)
    shown = visible([Cause(f"a.{x}", "input", x, "1 → 2", f"A{x}") for x in factors])
    assert [cause.label for cause in shown] == ["A2.0", "A1.2", "3 small changes"]
    assert prod(cause.factor for cause in shown) == approx(prod(factors))
