"""Ordinary Python on a formula's symbols works, or is refused with its line and what to write."""

import pytest

import checker

SOURCE = """import math
import numpy as np
from checker.plugin import *

@provision("mine.x", (), clause="1")
def x(h: Annotated[Length, Ref("building.h")], risk_category: Text) -> Number:
    n, category = h / ft, risk_category
    {body}
"""


@pytest.fixture
def value(office, tmp_path):
    """The office is 50 ft high, in risk category III."""

    def find(body):
        (path := tmp_path / "mine.py").write_text(SOURCE.format(body=body))
        return (
            checker.audit(checker.load(office, plugins=[path]), only="mine").value("mine.x").value
        )

    return find


@pytest.mark.parametrize(
    ("wrong", "advice", "right", "expected"),
    [
        (
            '{"III": 2}.get(category, 0.5)',
            "choose(",
            'choose((category == "III", 2), otherwise=0.5)',
            2,
        ),
        ('{"III": 2}[category]', "choose(", 'choose((category == "III", 2), otherwise=0.5)', 2),
        ('where(category in {"III"}, 2, 1)', "isin(", 'where(category.isin("III"), 2, 1)', 2),
        ('where(category in ("III",), 2, 1)', "isin(", 'where(category.isin("III"), 2, 1)', 2),
        ('where(category in "III", 2, 1)', "isin(", 'where(category.isin("III"), 2, 1)', 2),
        ('where(str(category) == "III", 2, 1)', '== "D"', 'where(category == "III", 2, 1)', 2),
        ('n.note(f"h is {h}")', "{x}", 'n.note("h is {x}", x=h)', 50),
        ('n.note("h is %s" % h)', "{x}", 'n.note("h is {x}", x=h)', 50),
        ('n.note(f"h is {h!r}")', "{x}", 'n.note("h is {x}", x=h)', 50),
        ('n.note("{:.1f}".format(n))', "{x}", 'n.note("h is {x}", x=h)', 50),
        ("round(n / 3)", "floor(x + 0.5)", "floor(n / 3 + 0.5)", 17),
        ("np.round(n / 3)", "floor(x + 0.5)", "floor(n / 3 + 0.5)", 17),
        ("math.ceil(n / 7)", "-floor(-x)", "-floor(-n / 7)", 8),
        ("math.floor(n / 7)", "floor(x)", "floor(n / 7)", 7),
        ("n // 7", "floor(x)", "floor(n / 7)", 7),
        ("math.sqrt(n)", "sqrt()", "sqrt(n)", 50**0.5),
        ('h.to("in").magnitude', "h / ft", "h / inch", 600),
        ("h.magnitude", "h / ft", "h / inch", 600),
        ("np.interp(h, [0, 100], [0, 1])", "by a unit", "np.interp(h / ft, [0, 100], [0, 1])", 0.5),
        (
            "interpolate(n, [0, 100], [0, n])",
            "bare numbers",
            "interpolate(n, [0, 100], [0, 1]) * n",
            25,
        ),
        ("np.interp(n, [100, 0], [0, 1])", "rise", "np.interp(n, [0, 100], [1, 0])", 0.5),
        ("np.interp(n, [0, 9], [0, 1], right=5)", "where(", "where(n > 9, 5, 1)", 5),
        ("np.tanh(n)", "compute(", 'compute("tanh", np.tanh, n, kind=Number)', 1),
        ("np.sum(n)", "total(", "n", 50),
        ("where(risk_category is None, 1, 2)", "known(", "where(known(risk_category), 2, 1)", 2),
        ("where((n > 1) is True, 2, 1)", "known(", "where(n > 1, 2, 1)", 2),
        ("n ^ 2", "x**2", "n**2", 2500),
        ('n.note("h is {x:.1f}", x=h)', "{x}", 'n.note("h is {x}", x=h)', 50),
        ("1 if h is None else 2", "known(", "where(known(h), 2, 1)", 2),
        ("where(n > 1 & n < 99, 2, 1)", "brackets", "where((n > 1) & (n < 99), 2, 1)", 2),
    ],
)
def test_what_cannot_work_is_refused_at_load_with_advice_that_does(
    value, wrong, advice, right, expected
):
    with pytest.raises(checker.InputError) as refusal:
        value(f"return {wrong}")
    assert all(part in str(refusal.value) for part in ("mine.py", "line 8", wrong, advice))
    assert value(f"return {right}") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ('np.where(category == "III", 2, 1)', 2),
        ("np.where(h > 60 * ft, 2, n)", 50),
        ("np.interp(n, (0, 200), np.array([1, 3]))", 1.5),
        ("np.clip(n, 0, 40)", 40),
        ("np.clip(n, 60, None)", 60),
        ("np.exp(np.log(n)) + np.floor(n / 7) + np.power(n, 2) + np.cos(0 * n)", 2558),
        ("np.int64(2) * n + n * np.float32(0.5)", 125),
        ("where(np.float64(9) < n, 2, 1)", 2),
        ("where(True & (n > 1), 2, 1)", 2),
        ('where(category.isin(["II", "III"]), 2, 1)', 2),
        ('where(category.isin(("II", "III")), 2, 1)', 2),
        ("sum([n, n, 1])", 101),
    ],
)
def test_what_can_work_does(value, formula, expected):
    assert value(f"return {formula}") == pytest.approx(expected)


def test_a_refusal_cannot_be_caught_and_lost(value):
    with pytest.raises(checker.InputError, match=r"where\(\).*line 9"):
        value("try:\n        return 2 if n > 1 else 1\n    except Exception:\n        return 1")


def test_a_gap_that_is_made_and_not_returned_is_refused(value):
    with pytest.raises(checker.InputError, match=r"return it.*line 8"):
        value('n.unless(n > 9, not_checked("too tall"))\n    return n')


@pytest.mark.parametrize("test", ['category == "iii"', 'category.isin("II", "iii")'])
def test_a_text_that_the_input_never_holds_is_warned_of(office, tmp_path, test):
    (path := tmp_path / "mine.py").write_text(SOURCE.format(body=f"return where({test}, 2, 1)"))
    (warning,) = checker.audit(checker.load(office, plugins=[path])).warnings
    assert warning == "mine.x looks for 'iii', which risk_category never is; did you mean 'III'?"


RULE = """from checker.plugin import *

@check("mine.flange", "member", clause="1")
def flange({arguments}) -> Limit:
    return {body}
"""
BEAM = {"name": "B", "section": "W14X90", "material": "A992", "length": "14 ft"}


@pytest.fixture
def ledger(tmp_path):
    def audit(arguments, body="Limit(bf, 20 * inch)"):
        (path := tmp_path / "mine.py").write_text(RULE.format(arguments=arguments, body=body))
        model = {"codes": ["aisc360-16"], "members": [BEAM]}
        return checker.audit(checker.load(model, plugins=[path]), only="mine")

    return audit


@pytest.mark.parametrize("both", ["and", "&"])
def test_two_limits_joined_are_refused(ledger, both):
    with pytest.raises(checker.InputError, match="one limit"):
        ledger(
            'bf: Annotated[Size, Ref("steel.bf")]', f"Limit(bf, inch) {both} Limit(bf, 99 * inch)"
        )


@pytest.mark.parametrize(
    ("argument", "name"), [("bf: Size", "steel.bf"), ("Fy: Stress", "steel.Fy")]
)
def test_the_advice_for_a_short_name_is_the_value_that_every_member_has(ledger, argument, name):
    with pytest.raises(checker.InputError, match=rf"in full with Ref\('{name}'\)"):
        ledger(argument, f"Limit({argument[:2]}, {argument[:2]})")


@pytest.mark.parametrize(
    ("name", "body", "said"),
    [
        ("sections.bf", "Limit(bf, 20 * inch)", "rows of sections"),
        (
            "steel.bf",
            "Limit(bf, 20 * inch).unless(bf > 0, absent())",
            "a subject that it applies to",
        ),
    ],
)
def test_a_rule_that_gives_no_row_is_listed(ledger, name, body, said):
    found = ledger(f'bf: Annotated[Size, Ref("{name}")]', body)
    (entry,) = found.not_audited
    assert (found.results, entry.rule) == ([], "mine.flange")
    assert said in entry.needs
