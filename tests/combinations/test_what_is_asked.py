"""The combinations that an analysis must have, where the model lacks some kinds of load."""

import pytest

from tests.combinations.test_complete import complete, lacking

ASD = {"steel": {"method": "asd"}}
ALTERNATIVE = ASD | {"code": "ibc-2018", "combinations": {"alternative": True}}


def asked(loads, **keys):
    """With one sign of the lateral load. The analysis has nothing that could serve."""
    cases = {name: {} for name in loads.split()} | {"N": {"type": "other"}}
    found = lacking([{"N": 1}], cases=cases, **keys)
    return {x.partition("(")[0] for x in found if " - " not in x}


@pytest.mark.parametrize(
    ("loads", "keys", "expected"),
    [
        ("D", {}, "1.4D"),
        ("D R", {}, "1.4D; 1.2D + 1.6Lr"),
        ("D L W", {}, "1.4D; 1.2D + 1.6L; 1.2D + L + W; 0.9D + W"),
        ("D W", {}, "1.4D; 1.2D + W; 0.9D + W"),
        ("D S", ASD, "D; D + S"),
        ("D S W", ASD | {"code": "boca-1996"}, "D; D + S; D + S + W; 0.6667D + W"),
        (
            "D S W",
            ALTERNATIVE,
            "D + S; D + 0.5S + 0.6W; D + S + 0.3W; 0.6667D + 0.6W",
        ),
        ("D S E", ALTERNATIVE, "D + S; 1.143D + S + 0.9286E; 0.7571D + 0.9286E"),
    ],
)
def test_a_combination_is_skipped_only_where_a_heavier_one_is_asked_for(loads, keys, expected):
    """ASCE 7-16 §2.3.1 and §2.4.1, and IBC 2018 §1605.3.2, with SDS = 1 and ρ = 1.3."""
    assert asked(loads, **keys) == set(expected.split("; "))


def test_a_roof_with_no_floor_load_does_not_pass_on_uplift_alone():
    uplift = [{"D": 0.75, "EX": sign * 0.93} for sign in (1, -1)]
    assert complete(uplift, cases={"S": {}}, **ALTERNATIVE).status == "fail"
