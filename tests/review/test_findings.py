"""One slip is one finding. The right figures are worked out here, from the standard's formulas."""

import json

import pytest
import yaml

import checker

KZ = 2.01 * (50 / 900) ** (2 / 9.5)  # 1.094, at the roof in exposure C
KZ_B = 2.01 * (50 / 1200) ** (2 / 7)  # 0.811
Q = 0.00256 * 0.85 * 90**2 * 1.15  # psf, for Kz = 1


@pytest.fixture
def review(office):
    def run(*rows):
        rows = [{"name": name, "value": value, **more} for name, value, more in rows]
        return checker.review({**office, "reported": rows}).findings

    return run


ROOF = {"level": "Roof"}


@pytest.mark.parametrize(
    ("value", "status"),
    [
        (f"{KZ * 1.009:.4f}", "agrees"),
        (f"{KZ * 1.011:.4f}", "differs"),
        (f"{KZ * 0.991:.4f}", "agrees"),
        (f"{KZ * 0.989:.4f}", "differs"),
        ("1.1", "agrees"),
        ("1", "differs"),  # A factor of 1 is 1.0.
    ],
)
def test_a_value_agrees_within_one_percent(review, value, status):
    assert review(("wind.Kz", value, ROOF))[0].status == status


def test_a_value_agrees_within_the_rounding_of_its_digits(review):
    assert f"{2.01 * (20 / 900) ** (2 / 9.5) * Q:.2f}" == "18.28"
    found = [review(("wind.qz", f"{x} psf", {"level": "2"}))[0] for x in ("18", "17", "17.8")]
    assert [finding.status for finding in found] == ["agrees", "differs", "differs"]


def test_what_a_slip_spoils_follows_in_whatever_order_it_is_listed(review):
    qz, kz = review(("wind.qz", f"{KZ_B * Q:.2f} psf", ROOF), ("wind.Kz", f"{KZ_B:.3f}", ROOF))
    assert (kz.status, kz.errs, qz.status, qz.follows) == ("differs", "low", "follows", [1])
    assert "exposure category B in place of C" in kz.hint
    assert (qz.computed, qz.unit) == (pytest.approx(KZ * Q), "psf")


def test_a_second_slip_after_the_first_is_a_second_finding(review):
    kz, qz = review(("wind.Kz", "0.700", ROOF), ("wind.qz", f"{0.7 * Q / 0.85:.2f} psf", ROOF))
    assert (kz.status, kz.hint, qz.status) == ("differs", None, "differs")
    assert qz.from_reported == pytest.approx(0.7 * Q)
    assert "leaving out the wind directionality factor (Kd), 0.85" in qz.hint


@pytest.mark.parametrize(
    ("name", "value", "subject", "words"),
    [
        ("wind.qz", f"{KZ * Q / 10:.3f} psf", ROOF, "decimal slip"),
        ("wind.qz", f"{KZ * Q / 1.15:.2f} psf", ROOF, "category II in place of III"),
        ("wind.Cp_leeward", "-0.50", {"direction": "x"}, "x and y swapped"),
        ("drift.wind_story", "0.0500 in", {"level": "2", "part": "limit"}, "feet"),
    ],
)
def test_a_hint_names_the_change_that_reproduces_the_number(review, name, value, subject, words):
    (finding,) = review((name, value, subject))
    assert finding.status == "differs"
    assert words in finding.hint


def test_a_wrong_limit_spoils_the_ratio_and_changes_the_verdict(review):
    limit, ratio, verdict = review(
        ("drift.wind_story", "0.0500 in", {"level": "2", "part": "limit"}),
        ("drift.wind_story", "10.0", {"level": "2", "part": "ratio"}),
        ("drift.wind_story", "fail", {"level": "2"}),
    )
    assert [f.status for f in (limit, ratio, verdict)] == ["differs", "follows", "follows"]
    assert limit.effect == "conservative"
    assert [(v.reported, v.computed) for v in limit.verdicts] == [("fail", "pass")]


def test_a_reported_input_can_hide_a_failure(office, review):
    office["criteria"] = {"wind_drift": "h/500"}
    (finding,) = review(("criteria.wind_drift", "h/400", {}))
    assert (finding.status, finding.effect) == ("differs", "unconservative")
    assert [(v.subject["level"], v.computed) for v in finding.verdicts] == [
        ("2", "fail"),
        ("3", "fail"),
    ]


def test_what_cannot_be_computed_is_not_checked_and_names_the_key(office, review):
    del office["wind"]["exposure"]
    (finding,) = review(("wind.Kz", "1.09", ROOF))
    assert (finding.status, finding.computed) == ("not_checked", None)
    assert "wind.exposure" in finding.hint


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (("wind.Kzz", "1", ROOF), "did you mean"),
        (("wind.Kz", "1", {}), "varies by level"),
        (("wind.Kz", "1", {"level": "9"}), "no level '9'"),
        (("wind.qh", "20 ft", {}), "pressure"),
        (("wind.qh", "20 psf", {"part": "limit"}), "not a rule"),
    ],
)
def test_a_row_that_cannot_be_understood_is_refused(review, row, words):
    with pytest.raises(checker.InputError, match=words):
        review(row)


@pytest.mark.parametrize(("kz", "status"), [(KZ, 0), (KZ_B, 1)])
def test_the_command_exits_1_if_a_number_differs(office, cli, tmp_path, kz, status):
    office["reported"] = [{"name": "wind.Kz", "value": round(kz, 3), "source": "=p. 4", **ROOF}]
    (path := tmp_path / "m.yaml").write_text(yaml.safe_dump(office))
    outputs = {f: cli("review", path, "--format", f) for f in ("text", "json", "csv", "markdown")}
    assert {found[0] for found in outputs.values()} == {status}
    assert json.loads(outputs["json"][1])["findings"][0]["reported"] == round(kz, 3)
    assert ",'=p. 4," in outputs["csv"][1]


def test_a_ratio_that_agrees_but_hides_a_failure_says_so(office, review):
    """0.5 in over 240/490 in is 1.02, which is 1.0 to two digits."""
    office["criteria"] = {"wind_drift": "h/490"}
    (finding,) = review(("drift.wind_story", "1.0", {"level": "2", "part": "ratio"}))
    assert (finding.status, finding.computed) == ("agrees", pytest.approx(0.5 * 490 / 240))
    assert [(v.reported, v.computed) for v in finding.verdicts] == [("pass", "fail")]


def test_a_false_fail_is_not_blamed_on_a_demand_that_is_too_low(review):
    demand, limit, verdict = review(
        ("drift.wind_story", "0.217 in", {"level": "2", "part": "demand"}),  # For 0.5 in.
        ("drift.wind_story", "0.0500 in", {"level": "2", "part": "limit"}),  # For 0.6 in.
        ("drift.wind_story", "fail", {"level": "2"}),
    )
    assert [f.status for f in (demand, limit, verdict)] == ["differs", "differs", "follows"]
    assert (demand.verdicts, verdict.follows) == ([], [1])
    assert [v.caused_by for v in verdict.verdicts] == [(1,)]


def test_a_false_pass_is_not_blamed_on_a_limit_that_is_too_low(office, review):
    office["criteria"] = {"wind_drift": "h/600"}
    _, limit, verdict = review(
        ("drift.wind_story", "0.217 in", {"level": "2", "part": "demand"}),  # For 0.5 in.
        ("drift.wind_story", "0.311 in", {"level": "2", "part": "limit"}),  # For 0.4 in.
        ("drift.wind_story", "pass", {"level": "2"}),
    )
    assert (limit.status, limit.verdicts, verdict.follows) == ("differs", [], [0])


PLUGIN = '''
from checker.plugin import *

@alternative("wind.Kz", permitted={})
def from_the_wind_tunnel(Kz: Number) -> Number:
    """Taking Kz from the wind tunnel study."""
    return 0.7731 * Kz
'''


@pytest.mark.parametrize(("permitted", "status"), [(True, "agrees"), (False, "differs")])
def test_a_plugin_declares_a_slip_or_an_option(office, tmp_path, permitted, status):
    (plugin := tmp_path / f"tunnel_{status}.py").write_text(PLUGIN.format(permitted))
    reported = [{"name": "wind.Kz", "value": f"{0.7731 * KZ:.4f}", **ROOF}]
    (finding,) = checker.review({**office, "reported": reported}, plugins=[plugin]).findings
    assert finding.status == status
    assert "taking Kz from the wind tunnel study" in finding.hint
