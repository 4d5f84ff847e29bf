"""How a rule's elements become rows, and rows a verdict. Nothing doubtful may pass."""

from typing import Annotated

import pytest

from checker import plugin as p
from checker.plugin import Force, Length, Limit, Require, check, ft, kip


@pytest.fixture
def ledger(bench):
    def make(verdict, per="level", decisive=True):
        @check("toy.rule", per, clause="9.9", decisive=decisive, needs="something")
        def rule(weight: Force, elevation: Length) -> Limit:
            """A toy rule."""
            return verdict(weight, elevation)

        return bench(rule).ledger("toy.")

    return make


def statuses(ledger):
    return [row.status for row in ledger.results]


def test_a_limit_met_exactly_passes_and_a_hair_more_fails(ledger):
    assert statuses(ledger(lambda w, z: Limit(w, 200 * kip))) == ["fail", "pass", "pass"]
    assert statuses(ledger(lambda w, z: Limit(w, 199.9999 * kip))) == ["fail", "fail", "pass"]


@pytest.mark.parametrize("capacity", [0, -50])
def test_a_demand_on_no_capacity_fails(ledger, capacity):
    found = ledger(lambda w, z: Limit(w, capacity * kip))
    assert statuses(found) == ["fail"] * 3
    assert '"verdict": "fail"' in found.to_json()


def test_nan_on_either_side_is_not_checked(ledger):
    for verdict in (
        lambda w, z: Limit(w * p.sqrt(-z / ft), 1e9 * kip),
        lambda w, z: Limit(w, p.sqrt(-z / ft) * kip),
        lambda w, z: Limit(w * p.sqrt(-z / ft), 0 * kip),
        lambda w, z: Require(p.sqrt(-z / ft) != 1, "never"),
    ):
        found = ledger(verdict)
        assert (statuses(found), found.exit_status()) == (["not_checked"] * 3, 3)


def test_one_row_takes_a_failure_before_a_gap_and_a_gap_before_a_pass(ledger):
    def limit(most):
        return lambda w, z: Limit(w, most * kip).unless(z > 30 * ft, p.not_checked("tall"))

    (failed,), (unknown,) = (ledger(limit(most), per=()).results for most in (250, 400))
    assert (failed.status, failed.at, failed.ratio) == ("fail", {"level": "A"}, 1.2)
    assert (unknown.status, unknown.notes) == ("not_checked", ("tall",))


def test_a_failed_requirement_gives_its_reason(ledger):
    rows = ledger(lambda w, z: Require(z < 30 * ft, "{z} is too high", z=z)).results
    assert [(r.status, r.notes) for r in rows[1:]] == [
        ("pass", ()),
        ("fail", ("36 ft is too high",)),
    ]


def test_a_rule_with_no_row_is_not_audited_and_passes_nothing(ledger):
    found = ledger(lambda w, z: Limit(w, 1 * kip).unless(z > 0, p.absent()))
    assert (found.results, found.verdict) == ([], "incomplete")
    assert [(e.rule, e.needs) for e in found.not_audited] == [("toy.rule", "something")]


def test_passes_make_a_verdict_only_with_a_rule_of_drift_or_strength(ledger):
    assert ledger(lambda w, z: Limit(w, 400 * kip)).exit_status() == 0
    assert ledger(lambda w, z: Limit(w, 400 * kip), decisive=False).exit_status() == 3


def test_strict_counts_what_was_not_audited(ledger):
    found = ledger(lambda w, z: Limit(w, 400 * kip).omits("the connections"))
    assert (found.exit_status(), found.exit_status(strict=True)) == (0, 3)


def test_a_rule_that_raises_gives_an_error_row(ledger):
    found = ledger(lambda w, z: {}["oops"])
    assert (statuses(found), found.exit_status()) == (["error"], 3)
    assert "KeyError" in found.results[0].notes[0]


def test_the_working_shows_the_branch_taken_in_symbols_and_numbers(ledger):
    found = ledger(lambda w, z: Limit(w, p.where(z > 20 * ft, 10 * kip / ft * z, 500 * kip)))
    text = found.explain("toy.rule", level="B").text(full=True)
    assert "toy.rule [level B] = pass, ratio 0.9091" in text
    assert "since elevation > 20 ft:  22 ft > 20 ft" in text
    assert "limit = 10 kip / ft × elevation\n          = 10 kip / ft × 22 ft\n" in text
    assert "= 220 kip" in text
    assert "500" not in text
    assert "levels.weight [level B] = 200 kip" in text
    folded = str(found.explain("toy.rule", level="B"))
    assert (
        "z > 20 ft (22 ft > 20 ft)\n  limit = 10 kip / ft × z = 10 kip / ft × 22 ft = 220 kip"
        in folded
    )
    assert "wx = 200 kip ≤ 220 kip limit, a ratio of 0.9091: pass" in folded


@pytest.mark.parametrize(
    "verdict", [lambda x: Limit(x, 1), lambda x: Require(x <= 1, "over"), lambda x: Limit(2 * x, 1)]
)
def test_a_rule_that_reads_a_requirement_fails_where_that_does(bench, verdict):
    @check("toy.light", "level", clause="1")
    def light(weight: Force, elevation: Length) -> Require:
        """A level is light."""
        return Require(weight < 250 * kip, "heavy").unless(elevation > 30 * ft, p.missing("more"))

    @check("toy.second", "level", clause="2")
    def second(ratio: Annotated[p.Number, p.Ref("toy.light")]) -> Limit:
        """It follows the first."""
        return verdict(ratio)

    assert statuses(bench(light, second).ledger("toy.second")) == ["fail", "pass", "not_checked"]
