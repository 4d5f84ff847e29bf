"""What a row says of a case that falls short, or that serves for drift alone."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.loads.test_loads import FORCES, HUNDRED, LIGHTER, LOADS, SHED, case, ledger, only_row


@pytest.mark.parametrize(
    ("shear", "factor"), [(80, "1.25"), (99, "1.011"), (79.9999, "1.251"), (100, None), (0, None)]
)
def test_the_factor_that_a_short_case_needs_is_rounded_up(shear, factor):
    (row,) = ledger("seismic", case("seismic", shear)).results
    said = [note for note in row.notes if "multiplied" in note]
    assert said == [f"The results of C must be multiplied by {factor}."] * bool(factor)


@pytest.mark.parametrize(
    ("shear", "changed", "hinted"),
    [
        (85, {}, True),
        (84.9, {}, False),
        (100, {}, False),
        (85, {"wind.gust": 1.0}, False),
        (85, {"wind.G_rigid": 0.9}, False),
        (85, {"wind.envelope": True}, False),
    ],
)
def test_a_rigid_building_that_would_pass_with_the_simple_gust_factor_is_told(
    shear, changed, hinted
):
    """ASCE 7-10 §26.9.1 permits G = 0.85, which makes these 100 kip into 85."""
    values = HUNDRED | {"wind.G": 1.0, "wind.G_rigid": 1.0} | changed
    (row,) = ledger("wind", case("wind", shear), values=values).results
    assert ("G = 0.85 is permitted" in str(row.notes)) == hinted


def test_the_simple_gust_factor_is_held_against_the_computed_one():
    values = HUNDRED | {"wind.G": 0.9, "wind.G_rigid": 0.9}
    rows = [ledger("wind", case("wind", V), values=values).results[0] for V in (94.5, 94.4)]
    assert ["G = 0.85 is permitted" in str(row.notes) for row in rows] == [True, False]


@LOADS
@pytest.mark.parametrize(("share", "warned"), [(5, False), (5.01, True)])
def test_a_shear_over_five_times_the_required_one_is_questioned(kind, share, warned):
    values = HUNDRED | {"seismic.base_shear": "30 kip"}
    shear = share * {"wind": 100, "seismic": 30}[kind]
    found = ledger(kind, case(kind, shear), case("other", 900, name="O"), values=values)
    assert ["five times what is required in C;" in x for x in found.warnings] == [True] * warned


@pytest.mark.parametrize(("direction", "warned"), [("x", False), ("y", True)])
def test_a_shear_is_questioned_only_against_that_of_its_own_direction(direction, warned):
    """The shed needs 20 kip along x, and 10 along y."""
    found = Bench(model=SHED | {"cases": [case("wind", 60, direction)]}).ledger("loads")
    assert ("five times" in str(found.warnings)) == warned


@pytest.mark.parametrize(("shear", "ratio"), [(20, 10 / 20), (19, 20 / 19)])
def test_a_full_analysis_is_held_to_the_lighter_load_of_another_basis(shear, ratio):
    model = {"cases": [case("wind", shear)], "bases": {"half": LIGHTER}, **FORCES}
    assert only_row(model, "wind", basis="half").ratio == approx(ratio)


@LOADS
@pytest.mark.parametrize(("other", "stated"), [(100, False), (None, True)])
def test_with_no_load_standard_only_a_stated_shear_is_not_checked(kind, other, stated):
    own = {"name": "C", "type": kind, "base_shear_x": "100 kip" if stated else None}
    cases = own, case("other", other, name="O")
    rows = ledger(kind, *cases, code="aisc360-10", values={}).results
    assert {row.status for row in rows} == ({"not_checked"} if stated else set())


@pytest.mark.parametrize(
    ("kind", "more", "statuses"),
    [
        ("seismic", {"spectrum": True}, ["not_checked"]),
        ("seismic", {"spectrum": True, "purpose": "drift"}, []),
        ("seismic", {}, []),
        ("wind", {"spectrum": True}, []),
    ],
)
def test_a_spectrum_for_strength_must_state_its_base_shear(kind, more, statuses):
    assert [row.status for row in ledger(kind, case(kind, None, **more)).results] == statuses


@pytest.mark.parametrize(
    ("directions", "rows", "unaudited"),
    [
        ("xy", {("S", "x"): "not_applicable", ("x", "x"): "pass", ("y", "y"): "pass"}, False),
        ("x", {("S", "x"): "not_applicable", ("x", "x"): "pass"}, True),
        ("y", {("y", "y"): "pass"}, True),
    ],
)
def test_a_service_wind_is_let_be_only_beside_a_case_for_strength(directions, rows, unaudited):
    service = case("wind", 40, name="S", purpose="drift")
    found = ledger("wind", service, *(case("wind", 100, x, x) for x in directions))
    assert {(r.subject["case"], r.subject["direction"]): r.status for r in found.results} == rows
    assert bool(found.not_audited) == unaudited
    said = "The case is for drift only, and the service wind is the project's choice."
    assert all(row.notes == (said,) for row in found.rows(case="S"))


@pytest.mark.parametrize(
    ("code", "changed", "least"),
    [
        ("asce7-02", {}, 85),
        ("asce7-02", {"seismic.category": "A"}, 0),
        ("asce7-05", {}, 0),
        ("asce7-10", {}, 0.85 * 0.04 * 1000),
        ("asce7-10", {"seismic.near_fault": False}, 0),
        ("asce7-16", {}, 0.04 * 1000),
        ("asce7-16", {"seismic.for_podium": True}, 0.04 * 8 / 5 * 1000),
    ],
)
def test_the_base_shear_that_a_spectrums_drifts_are_scaled_up_to(code, changed, least):
    """As recalled: ASCE 7-02 §9.5.6.8 scales all drifts, and 7-05 §12.9.4 none. 7-10 §12.9.4.2
    and 7-16 §12.9.1.4.2 scale them where Eq. 12.8-6 gives Cs, which varies inversely with R."""
    values = HUNDRED | {
        "seismic.Cs_fault": 0.04,
        "seismic.W": "1000 kip",
        "seismic.case_V": "100 kip",
    }
    values |= {"seismic.near_fault": True, "seismic.R": 8, "seismic.podium_R": 5} | changed
    cases = [case("seismic", 10, spectrum=True, purpose="drift")]
    bench = Bench(code, values, model={"cases": cases, "levels": SHED["levels"]})
    assert bench.value("loads.least_for_drift", direction="x") == approx(least)
    (row,) = bench.ledger("loads.seismic_applied").results
    assert (f"base shear of {least:g} kip" if least else "are not scaled") in str(row.notes)


@pytest.mark.parametrize(("portion", "V"), [("upper", 30), (None, 100)])
def test_a_case_for_the_upper_portion_needs_only_the_wind_above_the_podium(portion, V):
    levels = [{"name": str(n), "elevation": f"{10 * n} ft", "weight": "500 kip"} for n in (1, 2, 3)]
    model = SHED | {"levels": levels, "cases": [case("wind", 100, portion=portion)]}
    model["seismic"] = {"podium": {"level": "1", "system": "steel-not-detailed", "two_stage": True}}
    bench = Bench(values={"wind.base_shear": "100 kip"}, model=model)
    # The minimum load of 10 psf acts on a wall 200 ft wide, from 15 ft up to the roof at 30 ft.
    assert bench.value("loads.case_wind", direction="x") == approx(V)
