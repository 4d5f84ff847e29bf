"""The 10% test. Frame A takes 65 kip as first built, on a capacity of 50."""

import pytest

import checker
from tests.existing.alterations import SHARE, altered, altering, frames, levels, row, said, shed

A = {"frame": "A", "load": "seismic"}
approx = pytest.approx


def heavier(weight, first=None, **more):
    return altered(first or shed(), levels=levels(("Roof", 20, weight)), **more)


@pytest.mark.parametrize(("weight", "status"), [(1099, "pass"), (1100, "pass"), (1101, "fail")])
def test_an_overstressed_frame_may_stay_up_to_ten_percent(weight, status):
    ledger = heavier(weight)
    found, own = row(ledger, "existing.lateral", **A), row(ledger, "frame.strength", **A)
    assert (found.status, ledger.verdict) == (status, status)
    assert found.ratio == approx(weight / 1000 / 1.10)
    assert found.subject == own.subject == A | {"level": "Roof"}
    assert own.status == {"pass": "not_applicable", "fail": "fail"}[status]
    after = f"{SHARE * weight / 50:.3f}".rstrip("0")
    assert f"was 1.3 (65 kip of 50 kip) and is {after}" in said(found)


def test_the_row_that_stands_keeps_its_ratio_and_the_ledger_warns():
    ledger = heavier(1040)
    own = row(ledger, "frame.strength", **A)
    assert own.ratio is None
    assert "Its ratio is 1.352" in own.notes[0]
    assert "frame A, level Roof, under earthquake (1.352)" in ledger.warnings[0]
    assert checker.Ledger.from_json(ledger.to_json()).verdict == "pass"


def test_a_narrowed_audit_lets_the_same_rows_stand():
    ledger = heavier(1040, only="frame.strength")
    assert row(ledger, "frame.strength", **A).status == "not_applicable"
    assert ledger.warnings


@pytest.mark.parametrize(("capacity", "status"), [(78.1, "pass"), (77.9, "fail")])
def test_beyond_the_allowance_it_must_meet_the_code_for_new_work(capacity, status):
    found = row(heavier(1200, shed(capacity)), "existing.lateral", **A)
    assert (found.status, found.ratio) == (status, approx(78 / capacity))
    assert "up 20%. It is beyond the allowance" in said(found)


@pytest.mark.parametrize(("first", "added", "percent"), [(32147, 1266, 3.9), (1000, 45, 4.48)])
def test_permit_calculations_in_which_weight_stands_for_the_ratio(first, added, percent):
    """Santa Ana's document 4897, under IBC 3404.4; and La Quinta's 549540: 0.45 psf on 10."""
    ledger = heavier(first + added, shed(levels=levels(("Roof", 20, first)), codes=["ibc-2009"]))
    change = ledger.value("existing.ratio_change", **A).value
    assert 100 * (change - 1) == approx(percent, abs=0.05)
    found = row(ledger, "existing.lateral", **A)
    assert (found.status, found.citation) == ("pass", "IBC 2009 §3404.4")


@pytest.mark.parametrize(("capacity", "status"), [(45.5, "pass"), (45.4, "fail")])
def test_lost_capacity_counts_as_added_load_does(capacity, status):
    found = row(altered(shed(), frames=frames(capacity)), "existing.lateral", **A)
    assert (found.status, found.ratio) == (status, approx(50 / capacity / 1.10))


def test_changes_add_up_from_the_building_as_first_built():
    model = altering(shed(), levels=levels(("Roof", 20, 1140)))
    model["bases"]["last year"] = {"levels": levels(("Roof", 20, 1070))}
    assert checker.audit(model, basis="altered").verdict == "fail"


@pytest.mark.parametrize(
    "then",
    [
        {"seismic": {"Ss": 0.9}},
        {"seismic": {"SDS": 0.49, "SD1": 0.19}},
        {"seismic": {"site_class": "D"}},
        {"risk_category": "III"},
        {"codes": ["ibc-2006"], "seismic": {"Ss": 0.6, "S1": 0.17}},
    ],
)
def test_the_loads_that_it_was_designed_for_give_it_no_credit(then):
    found = row(heavier(1150, original=then), "existing.lateral", **A)
    assert (found.status, found.ratio) == ("fail", approx(1.15 / 1.10))


def test_a_higher_hazard_today_is_no_increase():
    ledger = altered(shed(), seismic={"Ss": 0.48})
    assert row(ledger, "existing.lateral", **A).ratio == approx(1 / 1.10)


def test_the_altered_building_may_stand_at_the_top():
    model = shed(levels=levels(("Roof", 20, 1050)), existing={"basis": "1975"})
    model["bases"] = {"1975": {"levels": levels(("Roof", 20, 1000))}}
    assert row(checker.audit(model), "existing.lateral", **A).ratio == approx(1.05 / 1.10)
    assert checker.audit(model, basis="1975").rows("existing") == []
    before = checker.audit(model, basis="as-written:before")
    assert row(before, "frame.strength", **A).ratio == approx(1.3)


def test_each_part_of_a_divided_story_is_held_against_the_whole():
    ledger = altered(shed(), levels=levels(("Mezz", 10, 150), ("Roof", 20, 1000)))
    lower, upper = (row(ledger, "existing.lateral", level=x, **A) for x in ("Mezz", "Roof"))
    assert (lower.status, lower.ratio) == ("fail", approx(1.15 / 1.10))
    # The roof takes 1000 × 20 / (1000 × 20 + 150 × 10) of the base shear.
    assert (upper.status, upper.ratio) == ("pass", approx(1.15 * 20000 / 21500 / 1.10))
    assert "in the story below Roof" in said(lower)


def test_a_merged_story_is_held_against_the_less_stressed_of_its_parts():
    first = shed(levels=levels(("2", 10, 500), ("Roof", 20, 1000)))
    ledger = altered(first, levels=levels(("Roof", 20, 1400)))
    assert row(ledger, "existing.lateral", **A).ratio == approx(1400 / (1500 * 0.8) / 1.10)
    assert "removes level 2" in " ".join(ledger.warnings)


def test_a_story_on_top_is_new_although_it_takes_the_roofs_name():
    first = shed(frames=frames(4))
    ledger = altered(first, levels=levels(("2", 20, 950), ("Roof", 30, 100)))
    top = row(ledger, "existing.lateral", level="Roof", **A)
    assert (top.status, top.limit.value) == ("fail", 1)
    assert "since it is new" in said(top)
    assert row(ledger, "existing.lateral", level="2", **A).status == "pass"


def test_a_new_frame_meets_the_code_and_a_removed_one_is_named():
    renamed = [each | {"name": each["name"].replace("A", "E")} for each in frames()]
    ledger = altered(shed(), frames=renamed)
    new, gone = (row(ledger, "existing.lateral", frame=name) for name in "EA")
    assert (new.status, new.ratio) == ("fail", approx(1.3))
    assert row(ledger, "frame.strength", frame="E").status == "fail"
    assert (gone.status, said(gone)) == (
        "not_applicable",
        "The alteration removes it; its ratio was 1.3.",
    )
    assert "removes frame A" in " ".join(ledger.warnings)


def test_a_capacity_that_is_left_out_is_no_removal():
    unrated = frames()
    del unrated[0]["capacity"]
    assert row(altered(shed(), frames=unrated), "existing.lateral", **A).status == "not_checked"
    first = altered(shed(frames=unrated), frames=frames())
    assert row(first, "existing.lateral", **A).status == "fail"


@pytest.mark.parametrize(("was", "status"), [([], "fail"), (["extreme-weak-story"], "pass")])
def test_no_allowance_covers_a_new_prohibited_irregularity(was, status):
    first = shed()
    first["seismic"] |= {"Ss": 1.5, "S1": 0.6, "irregularities": was}
    ledger = altered(first, seismic={"irregularities": ["extreme-weak-story"]})
    found = row(ledger, "existing.lateral", **A)
    assert found.status == status
    assert ("prohibited irregularity" in said(found)) == (status == "fail")
    assert row(ledger, "irregularity.permitted").status == "fail"


@pytest.mark.parametrize(("height", "status"), [(30, "pass"), (31, "fail")])
def test_an_extremely_weak_story_is_prohibited_by_height_in_category_C(height, status):
    first = shed(levels=levels(("Roof", height, 1000)))
    ledger = altered(first, seismic={"irregularities": ["extreme-weak-story"]})
    assert row(ledger, "existing.lateral", **A).status == status


def test_an_irregularity_that_is_permitted_leaves_the_allowance():
    ledger = altered(shed(), seismic={"irregularities": ["extreme-soft-story"]})
    assert row(ledger, "existing.lateral", **A).status == "pass"


def test_a_higher_risk_category_has_no_allowance():
    ledger = altered(shed(), risk_category="III")
    found = row(ledger, "existing.lateral", **A)
    assert (found.status, found.ratio) == ("fail", approx(1.25 * 1.3))
    assert (
        "risk category is higher"
        in next(x for x in ledger.scope if x.id == "existing.occupancy").why
    )


def test_a_period_for_the_altered_building_alone_hides_no_increase():
    first = shed(levels=levels(("Roof", 60, 1000)))
    ledger = altered(first, levels=levels(("Roof", 60, 1300)), seismic={"period": "0.65 s"})
    assert row(ledger, "existing.lateral", **A).status == "not_checked"
    assert row(ledger, "frame.strength", **A).status == "fail"


def test_what_would_withhold_a_pass_withholds_the_allowance():
    ledger = altered(
        shed(),
        steel={"method": "asd"},
        levels=levels(("Roof", 20, 1200)),
        original={"levels": levels(("Roof", 20, 1200))},
    )
    assert row(ledger, "frame.strength", **A).status == "fail"
    assert "written for lrfd" in said(row(ledger, "existing.lateral", **A))
    doubted = altered(shed(), to_confirm={"seismic": "the site class is right"})
    assert doubted.verdict != "pass"
