"""The factors of a combination case, as they are typed, nested and refused."""

import pytest

import checker
from checker.testing import Bench
from tests.combinations.test_complete import edited, model


def read(factors):
    stated = edited({"factors": factors})
    stated["cases"].append({"name": "É: 1", "type": "dead"})
    return Bench(model=stated).value("cases.factors", case="U1")


def refusal(stated):
    with pytest.raises(checker.InputError) as error:
        checker.load(stated)
    return [str(fault) for fault in error.value.faults]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("D - 0.5L", "D: 1, L: -0.5"),
        ("1.2D + L", "D: 1.2, L: 1"),
        ("1.4D", "D: 1.4"),
        ("0.9 D + 0.3 D", "D: 1.2"),
        ('"É: 1": 1.2, L: 1', '"É: 1": 1.2, L: 1'),
        ("D: 1 | L: 2", "D: 1 | L: 2"),
    ],
)
def test_what_is_typed_is_read_as_a_factor_on_each_case(typed, meant):
    assert read(typed) == meant


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("D" * 50, f"'{'D' * 40}' has no factor"),
        ("D: 1," + "?" * 50, f"'{'?' * 40}' is not understood"),
        ({"D" * 70: "x" * 30}, f"the factor on {'D' * 60}, '{'x' * 20}', is not a number"),
        ({"Q" * 70: 1}, f"there is no case '{'Q' * 60}';"),
        ("[1, 2]", "write each case with its factor"),
        ("[]", "write each case with its factor"),
    ],
)
def test_a_refusal_quotes_the_start_of_what_is_wrong(typed, said):
    assert said in refusal(edited({"factors": typed}))[0]


@pytest.mark.parametrize(
    ("good", "meant", "bad", "said"),
    [("1D", "D: 1", "D", "has no factor"), ("D: 1e6", "D: 1e+06", "D: 1000001", "is not a number")],
)
def test_a_lone_case_needs_a_factor_and_a_million_is_the_most(good, meant, bad, said):
    assert (read(good), said in refusal(edited({"factors": bad}))[0]) == (meant, True)


def test_a_cases_name_may_be_typed_in_any_capitals():
    stated = model([{"Dead": 1.4}])
    stated["cases"][-1]["factors"] = "1.4 DEAD"
    assert checker.audit(stated, only="combinations").results[0].status == "pass"


def nested(*factors):
    stated = model([{"D": 1.4}])
    stated["cases"] += [
        {"name": f"U{n}", "type": "combination", "factors": x} for n, x in enumerate(factors, 1)
    ]
    return stated


def test_a_name_is_suggested_for_the_first_twenty_unknown_cases():
    faults = refusal(nested(*({f"Dead{n}": 1} for n in range(22))))
    assert ["list it" in fault for fault in faults] == [False] * 20 + [True] * 2


def test_a_loop_is_shown_for_eight_steps():
    (fault,) = refusal(nested(*({f"U{n % 9 + 1}": 1} for n in range(1, 10))))
    chain = fault.partition("holds itself (U")[2]
    assert chain.count(" in U") == 7
    assert f"row {int(chain[0]) + 2}:" in fault  # That of the first case in the chain.


def test_an_envelope_may_come_to_a_thousand_sums():
    ten = [[{"D": 1 + n / 10} for n in range(10)]] * 3
    product = {"U1": 1, "U2": 1, "U3": 1}
    assert checker.audit(nested(*ten, product), only="combinations").results[0].status == "pass"
    assert "over 1,000 sums" in refusal(nested(*ten, [product, {"D": 1}]))[0]
