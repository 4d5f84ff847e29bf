"""From the analysed wind to the service wind. The thresholds are those of the manual."""

import pytest
from pytest import approx

from checker import InputError
from checker.testing import Bench

RULE = "drift.wind_story"
FACTOR, SPEED = "wind_drift_factor", "wind_drift_speed"


@pytest.fixture
def blown(building):
    """A drift of 0.1 in, at a site whose 100 mph gives a base shear of 100 kip."""

    def ledger(code="asce7-10", case=None, row=None, **criteria):
        wind = {"speed": "100 mph", "exposure": "C"}
        row = {"drift": "0.1 in", **(row or {})}
        model = building(row, kind="wind", case=case, codes=[code], wind=wind, criteria=criteria)
        return Bench(code, {"loads.case_wind": "100 kip"}, model=model).ledger(RULE)

    return ledger


def among(words, texts):
    return any(words in text for text in texts)


def for_drift(V):
    return {"purpose": "drift", "base_shear": V and f"{V} kip"}


@pytest.mark.parametrize("off", [1.02, 0.98])
def test_a_speed_and_a_factor_must_agree_within_two_percent(blown, off):
    (row,) = blown(**{SPEED: "80 mph", FACTOR: 0.8**2 / off}).results
    assert row.demand.value == approx(0.1 * 0.8**2)
    with pytest.raises(InputError, match="keep one of them"):
        blown(**{SPEED: "80 mph", FACTOR: 0.8**2 / (1 + (off - 1) * 1.02)})


@pytest.mark.parametrize(
    ("key", "least", "less"), [(FACTOR, 0.25, 0.249), (SPEED, "50 mph", "49.9 mph")]
)
def test_a_service_wind_under_a_quarter_of_the_pressure_gets_a_warning(blown, key, least, less):
    assert [among("ten-year", blown(**{key: x}).warnings) for x in (least, less)] == [False, True]


@pytest.mark.parametrize(
    ("V", "criteria", "warned"),
    [(25, {}, False), (24, {}, True), (24, {FACTOR: 0.5}, False), (24, {SPEED: "70 mph"}, False)],
)
def test_so_does_a_case_for_drift_unless_it_is_scaled_to_a_stated_wind(blown, V, criteria, warned):
    assert among("ten-year", blown(case=for_drift(V), **criteria).warnings) == warned


@pytest.mark.parametrize(
    ("case", "factor"),
    [
        (for_drift(49.75), 1),
        (for_drift(49.7), 50 / 49.7),
        (for_drift(None) | {"direction": None, "base_shear_x": "25 kip"}, 2),
        (
            for_drift(None)
            | {"direction": None, "base_shear_x": "25 kip", "base_shear_y": "50 kip"},
            2,
        ),
    ],
)
def test_a_case_for_drift_over_half_a_percent_short_is_scaled_up(blown, case, factor):
    (row,) = blown(case=case, row={"direction": "x"}, **{FACTOR: 0.5}).results
    assert row.demand.value == approx(0.1 * factor)


@pytest.mark.parametrize(
    ("V", "criteria", "assumed"),
    [(None, {FACTOR: 0.5}, True), (50, {FACTOR: 0.5}, False), (None, {}, False)],
)
def test_a_case_with_no_base_shear_is_assumed_to_be_the_stated_wind(blown, V, criteria, assumed):
    assert among("cannot be held", blown(case=for_drift(V), **criteria).assumptions) == assumed


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({}, {"strength-level"}),
        ({"code": "asce7-05"}, set()),
        ({FACTOR: 1}, set()),
        ({FACTOR: 0.7}, {"multiplied by"}),
        ({FACTOR: 1, "case": {"load_factor": 0.6}}, {"divided by"}),
        ({FACTOR: 1, "row": {"edge_drift": "0.1 in"}}, set()),
        ({FACTOR: 1, "row": {"edge_drift": "0.11 in"}}, {"at the edge"}),
    ],
)
def test_a_row_says_what_was_done_to_its_drift(blown, keys, said):
    (row,) = blown(**keys).results
    words = ("strength-level", "multiplied by", "divided by", "at the edge")
    assert {x for x in words if among(x, row.notes)} == said


def test_a_loose_limit_is_named_in_its_warning(blown):
    assert among("1/40 is looser", blown(wind_drift="h/40").warnings)


@pytest.mark.parametrize(("ratio", "warned"), [(1 / 20_000, False), (1 / 20_001, True)])
def test_drifts_under_a_20_000th_may_be_ratios(blown, ratio, warned):
    assert among("h/20,000", blown(row={"drift": f"{144 * ratio:.12f} in"}).warnings) == warned


def test_overall_drift_under_a_sloped_roof_is_not_taken_at_the_base_or_a_mezzanine(building):
    levels = [
        {"name": "0", "elevation": "0 ft"},
        {"name": "1", "elevation": "8 ft", "interior": True},
        {"name": "2", "elevation": "22 ft"},
    ]
    model = building("0.5 in", "0.1 in", kind="wind", levels=levels)
    roof = {"building.pitched": True, "building.eave": "10 ft"}
    rows = Bench("asce7-10", roof, model=model).ledger("drift.wind_total").results
    assert [row.limit.value for row in rows] == approx([22 * 12 / 400])
