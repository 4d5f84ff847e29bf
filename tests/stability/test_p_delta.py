"""In the block, theta = 1000 kip x drift / (100 kip x 100 in): a tenth of the drift in inches."""

import pytest
from pytest import approx

from checker import audit
from checker.testing import Bench

RULE, DRIFT, AMPLIFIED = "seismic.p_delta", "drift.seismic_story", "drift.seismic_p_delta"
WITHOUT_IE = ("asce7-98", "asce7-02", "ibc-2000", "asce7-05")
EDITIONS = (*WITHOUT_IE, "asce7-10", "asce7-16", "asce7-22")


def row(model, rule=RULE, **options):
    (found,) = audit(model, only=rule, **options).rows(rule)
    return found


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("drift", "status"), [(1.25, "pass"), (1.26, "fail")])
def test_theta_against_its_limit(block, code, drift, status):
    found = row(block(drift, codes=[code]))
    assert (found.demand.value, found.limit.value) == approx((drift / 10, 0.5 / 4))
    assert (found.status, found.subject) == (status, {"direction": "x", "level": "1"})


@pytest.mark.parametrize("code", EDITIONS)
def test_importance_enters_theta_from_asce7_10(block, code):
    found = row(block(0.9, codes=[code], risk_category="IV"))
    elastic = 1000 * 0.9 / (150 * 100)
    assert found.demand.value == approx(elastic / 1.5 if code in WITHOUT_IE else elastic)
    assert any("lacks the factor Ie" in note for note in found.notes) == (code in WITHOUT_IE)


@pytest.mark.parametrize(
    ("Cd", "beta", "earlier", "latest"),
    [
        (5.5, 1, 0.5 / 5.5, 0.10),
        (1.5, 1, 0.25, 0.25),
        (4, 0.8, 0.15625, 0.15625),
        (5, 0.4, 0.25, 0.2),
    ],
)
@pytest.mark.parametrize("code", EDITIONS)
def test_the_limit_and_its_bounds(code, Cd, beta, earlier, latest):
    bench = Bench(code, {"seismic.Cd": Cd, "seismic.beta": beta, "seismic.Omega0": 2.5})
    expected = latest if code == "asce7-22" else earlier
    assert bench.value("seismic.theta_max", direction="x") == approx(expected)


@pytest.mark.parametrize("code", EDITIONS)
@pytest.mark.parametrize(("drift", "factor"), [(1.0, 1), (1.01, 1 / 0.899)])
def test_drift_is_amplified_above_a_tenth(block, code, drift, factor):
    model = block(drift, codes=[code])
    assert row(model, DRIFT).demand.value == approx(4 * drift)
    amplified = audit(model, only=AMPLIFIED).results
    assert [r.demand.value for r in amplified] == approx([4 * drift * factor] * (factor > 1))


def test_a_story_that_is_unstable_fails_drift(block):
    assert row(block(0.1, case={"base_shear": "0.5 kip"}), AMPLIFIED).status == "fail"


@pytest.mark.parametrize("code", EDITIONS)
def test_a_second_order_analysis_is_not_amplified_again(block, code):
    model = block(1.2, case={"second_order": True}, codes=[code])
    assert row(model, DRIFT).demand.value == approx(4.8)
    assert row(model).demand.value == approx(0.12 if code in WITHOUT_IE[:3] else 0.12 / 1.12)


@pytest.mark.parametrize(
    ("drift", "case", "theta"),
    [
        (0.5, {"base_shear": "50 kip"}, 0.10),
        (0.5, {"base_shear": "-50 kip"}, 0.10),
        (0.35, {"base_shear": "35 kip", "load_factor": 0.7}, 0.10),
        (0.35, {"load_factor": 0.7}, 0.05),
        (2.0, {"amplified": True}, 0.05),
    ],
)
def test_theta_pairs_a_drift_with_the_shear_that_caused_it(block, drift, case, theta):
    assert row(block(drift, case=case)).demand.value == approx(theta)


def test_theta_is_the_same_under_a_larger_earthquake(block):
    model = block(0.8, case={"base_shear": "100 kip"}, bases={"b": {"seismic": {"SDS": 1.0}}})
    assert row(model, basis="b").demand.value == approx(0.08)


def test_p_is_all_the_load_at_and_above_the_level(block):
    model = block(0.5, level={"live_load": "200 kip", "dead_weight": "1100 kip"})
    model["levels"].append({"name": "2", "elevation": "200 in", "weight": "500 kip"})
    bench = Bench(model=model)
    assert [bench.value("stability.P", level=name) for name in "12"] == approx([1800, 500])


def test_live_load_can_fail_a_story(block):
    found = row(block(1.1, level={"live_load": "200 kip"}))
    assert (found.status, found.demand.value) == ("fail", approx(0.132))
    assert "Px is the weight and the live load at and above the story." in found.notes


def test_live_load_defaults_to_that_of_the_floor_areas(block):
    model = block(
        0.5,
        area_loads=[{"name": "Hall", "use": "lobby", "dead": "80 psf", "live": "100 psf"}],
        floor_areas=[{"level": "1", "load": "Hall", "area": "800 ft^2"}],
    )
    ledger = audit(model, only=RULE)
    assert ledger.results[0].demand.value == approx(1080 * 0.5 / (100 * 100))
    assert any("unreduced live load" in line for line in ledger.assumptions)


@pytest.mark.parametrize(("drift", "doubtful"), [(0.83, False), (0.84, True), (1.3, False)])
def test_a_pass_that_live_load_could_overturn_says_so(block, drift, doubtful):
    ledger = audit(block(drift), only=RULE)
    notes = " ".join(ledger.results[0].notes)
    assert "levels.live_load is not given" in notes
    assert ("live load of 488.1 kip would fail" in notes) == doubtful
    assert ["levels.live_load" in entry.needs for entry in ledger.not_audited] == [True] * doubtful


@pytest.mark.parametrize(("live", "doubtful"), [({}, True), ({"live_load": "0 kip"}, False)])
def test_a_drift_that_live_load_could_fail_says_so(block, live, doubtful):
    """1.8 in against 2 in, with theta = 0.09: half as much again would give 1.8 / 0.865."""
    found = row(block(0.45, case={"base_shear": "50 kip"}, level=live), DRIFT)
    assert found.status == "pass"
    assert any("could fail" in note for note in found.notes) == doubtful


def test_without_weights_it_is_not_audited_and_the_model_passes(block):
    model = block(0.1)
    model["seismic"] = {"category": "B", "system": "steel-special-moment-frame"}
    del model["levels"][0]["weight"]
    ledger = audit(model, only=["drift", RULE, "stability"])
    assert not ledger.rows(RULE)
    assert RULE in {entry.rule for entry in ledger.not_audited}
    assert ledger.exit_status() == 0


def test_category_a_is_exempt(block):
    model = block(5, seismic={"SDS": 0.1, "SD1": 0.05, "S1": 0.04})
    assert row(model).status == "not_applicable"


def test_a_level_without_a_drift_is_not_checked(block):
    model = block(0.1)
    model["levels"].append({"name": "2", "elevation": "200 in", "weight": "500 kip"})
    assert [r.status for r in audit(model, only=RULE).results] == ["pass", "not_checked"]


@pytest.mark.parametrize(
    ("drift", "second_order", "factor"),
    [(2 / 3, False, 1), (0.68, False, 1 / (1 - 1.5 * 0.068)), (0.68, True, 1)],
)
def test_live_load_of_half_the_weight_is_thought_possible(block, drift, second_order, factor):
    bench = Bench(model=block(drift, case={"second_order": second_order}))
    assert bench.value("stability.possible_factor") == approx(factor)


@pytest.mark.parametrize(("drift", "said"), [(1.0, False), (1.01, True)])
def test_above_a_tenth_the_member_forces_need_p_delta_too(block, drift, said):
    notes = " ".join(row(block(drift, level={"live_load": "0 kip"})).notes)
    assert ("in the member forces too" in notes) == said
    assert "lacks live load" not in notes


def test_a_story_just_at_the_limit_has_no_live_load_to_spare(block):
    assert any("would fail this story" in note for note in row(block(1.25)).notes)


def test_the_worst_seismic_case_along_the_load_gives_theta(block):
    model = block(0.3)
    for name, kind, along, drift in (
        ("F", "seismic", "x", 0.5),
        ("G", "seismic", "y", 0.9),
        ("W", "wind", "x", 0.9),
    ):
        model["cases"].append({"name": name, "type": kind, "direction": along})
        model["drifts"].append(
            {"level": "1", "case": name, "direction": "x", "drift": f"{drift} in"}
        )
    found = row(model)
    assert (found.demand.value, "θ is found under case F." in found.notes) == (approx(0.05), True)


@pytest.mark.parametrize(
    ("weighed", "case", "said"),
    [
        (False, {}, True),
        (True, {}, False),
        (False, {"second_order": True}, False),
        (False, {"direction": "y"}, False),
    ],
)
def test_a_drift_says_when_it_lacks_p_delta(block, weighed, case, said):
    model = block({"direction": "x", "drift": "0.1 in"}, case=case)
    if not weighed:
        del model["levels"][0]["weight"]
    assert any("are not included" in note for note in row(model, DRIFT).notes) == said


@pytest.mark.parametrize(
    "seismic",
    [
        {"system": {"R": 5, "Ct": 0.02, "exponent": 0.75}},
        {"SDS": None, "SD1": None, "category": "D"},
    ],
    ids=["no Cd", "no shear"],
)
def test_without_a_limit_or_a_story_shear_it_is_not_audited(block, seismic):
    ledger = audit(block(0.1, seismic=seismic), only=RULE)
    assert (ledger.results, len(ledger.not_audited)) == ([], 1)


def test_2022_takes_no_beta_above_1_for_a_system_with_little_overstrength():
    bench = Bench("asce7-22", {"seismic.Cd": 4, "seismic.beta": 0.9, "seismic.Omega0": 1.1})
    assert bench.value("seismic.theta_max", direction="x") == approx(0.5 / 4)


@pytest.mark.parametrize(("risk", "said"), [("II", False), ("III", True)])
def test_an_early_theta_says_that_it_lacks_an_importance_factor_over_1(block, risk, said):
    model = block(0.1, codes=["asce7-05"], risk_category=risk)
    (row,) = audit(model, only="seismic.p_delta").results
    assert any("lacks the factor Ie" in note for note in row.notes) == said


@pytest.mark.parametrize(
    ("weight", "second_order", "said"),
    [("1000 kip", False, ""), (None, False, "x"), (None, True, "")],
)
def test_a_displacement_along_its_load_says_when_it_lacks_p_delta(
    block, weight, second_order, said
):
    keys = {"level": {"weight": weight}, "criteria": {"seismic_drift_total": 0.02}}
    model = block(0.1, {"second_order": second_order}, **keys)
    model["drifts"].append(model["drifts"][0] | {"direction": "y"})
    rows = audit(model, only="drift.seismic_total").results
    lacking = [row for row in rows if any("are not included" in note for note in row.notes)]
    assert (len(rows), "".join(row.subject["direction"] for row in lacking)) == (2, said)
