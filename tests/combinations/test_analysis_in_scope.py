"""What the scope says of the combinations that an analysis made for itself."""

import pytest

from checker.testing import Bench
from tests.combinations.test_complete import GRAVITY, model, wind


def entry(sums, factors=True, **keys):
    stated = model(sums, **{"seismic": None} | keys)
    if not factors:
        stated["cases"] = [case | {"factors": None} for case in stated["cases"]]
    scope = Bench(model=stated).ledger("combinations").scope
    return next((x for x in scope if x.id == "combinations.analysis"), None)


def test_load_cases_alone_call_for_nothing():
    assert entry([], cases={"D": {}}) is None


def test_one_combination_with_factors_is_enough_to_be_judged():
    assert "are made by the analysis" in entry([{"D": 1.4}]).why


def test_without_factors_only_they_are_asked_for():
    cases = {"WX": {}, "N": {"type": "other"}}
    found = entry([{"D": 1.4}], factors=False, cases=cases, snow={"ground": "30 psf"})
    assert (found.status, "unverified" in found.why) == ("open", True)
    assert [x in found.text for x in ("cases.factors", "wind", "snow", "other")] == [
        True,
        *[False] * 3,
    ]


@pytest.mark.parametrize(
    ("sums", "keys", "lacks"),
    [
        (GRAVITY, {}, ""),
        (GRAVITY, {"snow": {"ground": "0 psf"}}, ""),
        (GRAVITY, {"snow": {"ground": "0.5 psf"}}, "a snow case"),
        ([{"D": 1.4}, {"D": 1.2, "S": 1.6}], {"snow": {"ground": "30 psf"}}, ""),
        (GRAVITY[:1], {}, "a live, roof live or snow case"),
        (GRAVITY, {"cases": {"N": {"type": "other"}}}, "the loads of N"),
        (GRAVITY + wind(cases=["WX"]), {}, "a wind case for strength along y"),
        (GRAVITY, {"wind": {"exposure": "C"}}, "a wind case for strength along x"),
    ],
)
def test_a_load_that_the_combinations_leave_out_is_named(sums, keys, lacks):
    found = entry(sums, **keys)
    assert (found.status, lacks in found.text) == ("partly_checked" if lacks else "checked", True)
