"""The factor that reaches each case, what a row says of it, and forces under other inputs."""

import pytest
from pytest import approx

import checker
from checker.testing import Bench
from tests.members.test_demands import BUILDING, QUAKE, SHEAR, shears

SNOWY = BUILDING | {"snow": {"ground": "40 psf", "Ce": 1, "Ct": 1}}


@pytest.mark.parametrize(("SDS", "said"), [(0.125, True), (0.126, False)])
def test_the_vertical_effect_is_said_to_be_kept_where_it_might_be_dropped(model, SDS, said):
    """ASCE 7-10 §12.4.2.2 lets it be zero where SDS is 0.125 or less."""
    site = QUAKE | {"seismic": {"SDS": SDS, "SD1": 0.1, "S1": 0.06}}
    ledger = checker.audit(model(*shears(D=10, EX=10), **site), only="steel.shear")
    assert ledger.results[0].demand.value == approx((1.2 + 0.2 * SDS) * 10 + 10)
    assert ("Ev is kept" in str(ledger.assumptions)) == said


@pytest.mark.parametrize(
    "change",
    [
        {"wind": {"speed": "130 mph"}},
        {"wind": {"exposure": "D"}},
        {"snow": {"ground": "30 psf"}},
        {"risk_category": "III"},
    ],
)
def test_a_combination_case_goes_stale_with_a_hazard_whose_load_cannot_be_found(judge, change):
    site = {"wind": BUILDING["wind"], "snow": {"ground": "20 psf"}, "risk_category": "II"}
    found = judge({"V": 1}, codes="ibc-2012", basis="b", bases={"b": change}, **site, **SHEAR)
    assert "cannot be scaled" in str(found.notes)


def test_a_combination_case_goes_stale_with_a_hazard_that_is_new(judge):
    found = judge({"V": 1}, basis="snowy", **BUILDING, **SHEAR)
    assert "cannot be scaled" in str(found.notes)


def test_a_combination_case_goes_stale_with_the_podiums_weight_alone(judge):
    def levels(weight):
        podium = {"name": "P", "elevation": "14 ft", "weight": weight}
        return {"levels": [podium, *BUILDING["levels"]]}

    podium = {"level": "P", "system": "bearing-concrete-special-wall", "rho": 1, "two_stage": True}
    podium |= {"stiffness_ratio": 14, "period_ratio": 1.05}
    site = {"risk_category": "II", "seismic": BUILDING["seismic"] | {"podium": podium}}
    bases = {"bases": {"b": levels("3000 kip")}, "basis": "b"}
    found = judge({"V": 1}, **site, **levels("2000 kip"), **bases, **SHEAR)
    assert "cannot be scaled" in str(found.notes)


def test_a_basis_that_changes_no_load_scales_nothing(judge):
    bases = {"bases": BUILDING["bases"], "basis": "same"}
    assert judge(*shears(D=10, WX=10), **bases, **SHEAR).demand.value == approx(22)


def test_scaled_snow_is_said_to_be_so_and_takes_its_factor(judge):
    found = judge(*shears(D=10, S=10), basis="snowy", steel={"method": "asd"}, **SNOWY, **SHEAR)
    assert found.demand.value == approx(10 + 10 * 30 / 40)
    assert "scaled by 0.75, the ratio of the required roof snow loads" in str(found.notes)


@pytest.mark.parametrize(("Ce", "noted"), [(0.9, True), (1.2, False)])
def test_a_ratio_of_one_needs_no_note(judge, Ce, noted):
    """With the ground snow at 30 psf, a Ce of 1.2 gives the roof load of 40 psf and 0.9."""
    site = {"snow": SNOWY["snow"] | {"Ce": 0.9}, "risk_category": "II"}
    bases = {"b": {"snow": {"ground": "30 psf", "Ce": Ce}}}
    found = judge(*shears(D=10, S=10), basis="b", bases=bases, **site, **SHEAR)
    assert ("scaled by" in str(found.notes)) == noted


def test_a_case_that_was_run_at_twice_its_load_is_halved(judge):
    found = judge(*shears(D=10, WX=40), cases={"WX": {"load_factor": 2}}, **SHEAR)
    assert found.demand.value == approx(12 + 20)


def test_a_case_that_a_combination_does_not_hold_has_no_factor(model):
    bench = Bench(model=model(*shears(D=1, EX=1, U=1)))
    found = (
        bench.value("combinations.by_case", combination="1.4D", case=x) for x in ("D", "EX", "U")
    )
    assert list(found) == [1.4, 0, 0]


@pytest.mark.parametrize(("step", "noted"), [({}, False), ({"step": "Max"}, True)])
def test_only_a_range_of_forces_is_said_to_take_its_worse_sign(judge, step, noted):
    found = judge(
        *shears(D=10),
        {"case": "L", "V": 10, **step},
        *[{"case": "L", "V": 1, "step": "Min"}] * noted,
        **SHEAR,
    )
    assert ("worse sign" in str(found.notes)) == noted


def test_the_working_writes_a_cases_force_by_its_symbol(model):
    ledger = checker.audit(model({"case": "D", "V_minor": 2}), only="steel.shear")
    working = ledger.explain("steel.V_minor_case", member="C")
    assert "V,minor = 2 kip" in str(working)
    assert "V,minor,case" not in str(working)


@pytest.mark.parametrize(
    ("code", "recalled"),
    [
        ("asce7-98", "strength asd"),
        ("asce7-02", "asd"),
        ("asce7-05", ""),
        ("ibc-2003", "asd alternative"),
        ("ibc-2009", "alternative"),
        ("ibc-2018", ""),
    ],
)
def test_the_sets_that_are_recalled_say_so(model, code, recalled):
    """As the manual lists them. Choosing the alternative set changes nothing in strength design."""

    def said(method, alternative):
        keys = {"steel": {"method": method}, "combinations": {"alternative": alternative}}
        bench = Bench(model=model(*shears(D=1), codes=[code, "aisc360-16"], **keys))
        return "factors are recalled" in str(bench.ledger("steel.shear").assumptions)

    assert (said("lrfd", True), said("asd", False)) == tuple(
        x in recalled for x in ("strength", "asd")
    )
    if "ibc" in code:
        assert said("asd", True) == ("alternative" in recalled)


@pytest.mark.parametrize("code", ["boca-1996", "boca-1999"])
@pytest.mark.parametrize(
    ("method", "fullest"),
    [
        ("lrfd", {"1.2D + Ev + L + 0.2S + E(EX)", "0.9D - Ev + E(EX)"}),
        ("asd", {"D + Ev + L + Lr + E(EX)", "D + Ev + L + S + E(EX)"}),
    ],
)
def test_bocas_combinations_with_earthquake_are_listed_and_none_is_judged(
    model, code, method, fullest
):
    """They are named as in ASCE 7-95 §2.3.2 and §2.4.1, as recalled. Snow is at service level."""
    stated = model(
        *shears(D=1, L=1, Lr=1, S=1, EX=1), codes=[code, "aisc360-16"], steel={"method": method}
    )
    rows = checker.audit(stated, only="steel.shear", all_rows=True).results
    shaken = {x.combination: x.status for x in rows if "E(" in x.combination}
    assert (fullest <= shaken.keys(), set(shaken.values())) == (True, {"not_checked"})
    assert Bench(code).value("combinations.service_snow") == 1


def test_stations_times_combinations_are_limited(model):
    """50 by 50 cases make 40,000 combinations by the 100/30 rule, at each of 12,600 stations."""
    cases = {f"E{axis}{n}": {"type": "seismic"} for axis in "XY" for n in range(50)}
    rows = [{"case": "D", "V": 1, "station": n / 100} for n in range(12_600)]
    rows += [{"case": name, "V": 1, "station": 0} for name in cases]
    stated = model(
        *rows, cases=cases, member={"length": "126 ft"}, combinations={"orthogonal": True}, **QUAKE
    )
    with pytest.raises(checker.InputError, match="over 500,000,000 stations times"):
        Bench(model=stated).value("steel.factor", combination="1.4D", case="D")
