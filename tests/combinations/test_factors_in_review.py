"""A review names the other load factors that reproduce a reported force."""

import pytest

import checker
from tests.members.test_demands import shears

D, L, Lr, S, W = 37, 53, 19, 29, 71
SERVICE, ALLOWABLE = "leaving out the load factors", "allowable-stress (ASD) combinations"
OLDER_SNOW = "older load factor of 1.6"


@pytest.fixture
def finding(model):
    def found(V, loads, **keys):
        reported = {"name": "steel.shear", "member": "C", "part": "demand", "value": f"{V:.3f} kip"}
        return checker.review(model(*shears(**loads), reported=[reported], **keys)).findings[0]

    return found


@pytest.mark.parametrize(
    ("code", "loads", "V", "words"),
    [
        ("ibc-2018", {"D": D, "L": L, "Lr": Lr, "S": S, "WX": W}, D + L + S + W, SERVICE),
        ("ibc-2018", {"D": D, "L": L, "S": 7}, D + L, ALLOWABLE),
        ("ibc-2018", {"D": D, "L": L, "Lr": Lr}, D + 0.75 * (L + Lr), ALLOWABLE),
        ("ibc-2024", {"D": D, "L": L, "S": S}, D + 0.75 * (L + 0.7 * S), ALLOWABLE),
        ("ibc-2018", {"D": D, "L": L}, 1.4 * D + 1.7 * L, "1.4D + 1.7L"),
        ("ibc-2018", {"D": D, "L": L}, 1.6 * D + 1.2 * L, "1.6D + 1.2L"),
        ("ibc-2024", {"D": D, "L": 11, "S": S}, 1.2 * D + 11 + 1.6 * S, OLDER_SNOW),
        ("ibc-2024", {"D": D, "L": L, "Lr": 7, "S": 23}, 1.2 * D + 1.6 * L + 0.5 * 23, OLDER_SNOW),
    ],
)
def test_each_wrong_set_of_factors_is_named(finding, code, loads, V, words):
    assert words in finding(V, loads, codes=code).hint


def test_snow_at_service_level_is_not_said_to_be_at_strength_level(finding):
    found = finding(D + 1.6 * S, {"D": D, "S": S}, steel={"method": "asd"})
    assert (found.status, OLDER_SNOW in str(found.hint)) == ("differs", False)


@pytest.mark.parametrize(
    ("uses", "permitted"), [(["office"], True), (["office", "garage"], False), ([], False)]
)
def test_half_the_live_load_is_permitted_only_on_light_floors(finding, uses, permitted):
    """ASCE 7-16 §2.3.1, exception 1."""
    floors = {"area_loads": [{"name": use, "use": use} for use in uses]} if uses else {}
    found = finding(1.2 * D + 0.5 * L + W, {"D": D, "L": L, "WX": W}, **floors)
    assert (found.status != "differs", "0.5L" in found.hint) == (permitted, True)


def test_the_whole_live_load_is_always_permitted(finding):
    loads = {"D": D, "L": L, "Lr": 7, "WX": W}
    found = finding(1.2 * D + L + 3.5 + W, loads, combinations={"half_live": True})
    assert (found.status != "differs", "whole of L" in found.hint) == (True, True)


def test_allowable_stress_design_has_no_choice_of_live_load(finding):
    keys = {"steel": {"method": "asd"}, "area_loads": [{"name": "F", "use": "office"}]}
    assert finding(D + 0.5 * L, {"D": D, "L": L}, **keys).status == "differs"


@pytest.mark.parametrize(
    ("half", "loads", "V"),
    [
        (False, {"D": D, "L": L, "WX": 50}, 1.2 * D + 1.6 * L),
        (True, {"D": D, "L": L, "Lr": 60, "WX": 40}, 1.2 * D + 1.6 * 60 + L),
    ],
)
def test_the_choice_of_live_load_leaves_the_other_combinations(finding, half, loads, V):
    keys = {"combinations": {"half_live": half}, "area_loads": [{"name": "F", "use": "office"}]}
    assert finding(V, loads, **keys).status == "agrees"
