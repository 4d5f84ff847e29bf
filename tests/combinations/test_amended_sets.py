"""Combinations that an edition file states, in the forms that no built-in edition has."""

import pytest
from pytest import approx

import checker
from tests.combinations.test_one_home import RULES, amended, row
from tests.members.test_demands import shears

__all__ = ["amended"]

STRENGTH = 'amends = "asce7-16"\n[tables."combinations.strength"]\n'
RESISTED = 1500 * 60  # The building's weight times half its length.


@pytest.mark.parametrize("terms", ["[{ D = 1.2, W = 1.5 }]", "[1.2]", "[{}]", '[{ W = "1" }]'])
def test_a_row_that_is_not_a_list_of_terms_is_refused(amended, terms):
    with pytest.raises(checker.InputError, match="as a list of terms"):
        amended(f"{STRENGTH}wind = {terms}")


def test_a_row_for_wind_or_earthquake_does_not_stand_without_them(tmp_path, judge):
    (path := tmp_path / "city.toml").write_text(STRENGTH + "both = [{ D = 2 }, { W = 2, E = 2 }]")
    keys = {"rule": "steel.shear", "codes": ["ibc-2018", str(path)]}
    assert judge(*shears(D=10), **keys).demand.value == approx(14)
    assert judge(*shears(D=10, WX=5), **keys).demand.value == approx(30)


def test_a_row_with_no_dead_load_leaves_nothing_to_resist(amended):
    found = row(amended(STRENGTH + "wind_uplift = [{ W = 1.0 }]"), RULES[2])
    assert (found.limit.value, "different combinations" in str(found.notes)) == (0, False)


def test_only_a_vertical_effect_that_lifts_lessens_what_resists(amended):
    ledger = amended(STRENGTH + "seismic = [{ D = 1.2 }, { Ev = 1.5 }, { E = 1.0 }]")
    assert row(ledger, RULES[2], "seismic").limit.value == approx((0.9 - 0.2 * 0.5) * RESISTED)


def test_a_stated_row_for_the_alternative_set_is_honoured_beside_a_heavier_basic_one(amended):
    table = """[tables."stability.factors"]
asd = { dead = 0.5, wind = 1.0, seismic = 0.7 }
alternative = { dead = 0.8, wind = 0.6, seismic = 0.7 }"""
    ledger = amended(table, combinations={"alternative": True}, steel={"method": "asd"})
    assert row(ledger, RULES[2]).limit.value == approx(0.8 * RESISTED)
