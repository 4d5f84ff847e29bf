import pytest
from pytest import approx

from checker import audit, load
from checker.testing import Bench

ASCE = ["asce7-98", "asce7-02", "asce7-05", "asce7-10", "asce7-16", "asce7-22"]
HUNDRED = {"wind.base_shear": "100 kip", "seismic.base_shear": "100 kip", "seismic.category": "C"}
LOADS = pytest.mark.parametrize("kind", ["wind", "seismic"])

# At 50 mph the minimum load governs: 200 ft × 10 ft × 10 psf is 20 kip along x, or 32 at 16 psf.
# Category A takes 1% of the weight: 10 kip.
SHED = {
    "codes": ["asce7-05"],
    "risk_category": "II",
    "plan": {"x": "100 ft", "y": "200 ft"},
    "levels": [{"name": "Roof", "elevation": "20 ft", "weight": "1000 kip"}],
    "wind": {"speed": {"asce7-05": "50 mph", "asce7-10": "50 mph"}, "exposure": "B"},
    "seismic": {"category": "A"},
}


def case(kind, shear, direction="x", name="C", **more):
    row = {"name": name, "type": kind, "direction": direction, **more}
    row["base_shear"] = None if shear is None else f"{shear} kip"
    return {key: value for key, value in row.items() if value is not None}


def ledger(kind, *cases, code="asce7-10", values=HUNDRED):
    return Bench(code, values, model={"cases": list(cases), "levels": SHED["levels"]}).ledger(
        f"loads.{kind}_applied"
    )


@LOADS
@pytest.mark.parametrize(
    ("shear", "factor", "status"),
    [
        (100, 1, "pass"),
        (99.51, 1, "pass"),
        (99.49, 1, "fail"),
        (-100, 1, "pass"),
        (-99.49, 1, "fail"),
        (70, 0.7, "pass"),
        (159, 1.6, "fail"),
    ],
)
def test_the_applied_shear_loses_its_sign_and_factor(kind, shear, factor, status):
    [row] = ledger(kind, case(kind, shear, load_factor=factor)).results
    assert (row.subject, row.status) == ({"case": "C", "direction": "x"}, status)
    limit = 100 if shear == 99.51 else abs(shear) / factor
    assert (row.demand.value, row.limit.value) == approx((100, limit))
    assert any("0.5%" in note for note in row.notes) == (shear == 99.51)


@LOADS
def test_no_applied_shear_at_all_fails(kind):
    assert [row.status for row in ledger(kind, case(kind, 0)).results] == ["fail"]


@LOADS
def test_what_is_not_offered_is_one_entry(kind):
    other = case({"wind": "seismic", "seismic": "wind"}[kind], 1, "y", "O")
    x, y, bare = case(kind, 100), case(kind, 100, "y", "Y"), case(kind, None, name="B")
    for cases, rows, entries in [
        ([], 0, 1),
        ([other], 0, 1),
        ([bare], 0, 1),
        ([x, other], 1, 1),
        ([x, y, bare], 2, 1),
        ([x, y, other], 2, 0),
    ]:
        found = ledger(kind, *cases)
        assert [row.status for row in found.results] == ["pass"] * rows
        assert len(found.not_audited) == entries


@LOADS
@pytest.mark.parametrize(
    ("direction", "code", "values", "named"),
    [
        (None, "asce7-10", HUNDRED, "cases.direction"),
        ("x", "asce7-10", {}, None),
        ("x", "aisc360-10", {}, "asce7"),
    ],
)
def test_a_shear_that_cannot_be_judged_is_not_checked(kind, direction, code, values, named):
    rows = ledger(kind, case(kind, 100, direction), code=code, values=values).results
    assert {row.status for row in rows} == {"not_checked"}
    assert (named or f" {kind}.") in " ".join(rows[0].notes)


@pytest.mark.parametrize("kind", ["combination", "wind", "seismic"])
def test_steel_alone_with_no_applied_shear_has_no_row(kind):
    model = {"cases": [{"name": "U1", "type": kind}]}
    assert Bench("aisc360-10", model=model).ledger("loads").results == []


@pytest.mark.parametrize(
    ("code", "share", "clause"),
    [
        ("asce7-98", 100, "9.5.4"),
        ("ibc-2000", 100, "1618"),
        ("boca-1996", 100, "1610"),
        ("asce7-02", 85, "9.5.6.8"),
        ("asce7-05", 85, "12.9.4"),
        ("asce7-10", 85, "12.9.4.1"),
        ("asce7-16", 100, "12.9.1.4.1"),
        ("asce7-22", 100, "12.9.1.4.1"),
    ],
)
def test_a_spectrum_case_is_held_to_the_editions_share(code, share, clause):
    [row] = ledger("seismic", case("seismic", 90, spectrum=True), code=code).results
    assert (row.demand.value, row.clause) == (approx(share), clause)


def test_category_a_has_no_share_for_a_spectrum():
    values = HUNDRED | {"seismic.category": "A"}
    [row] = ledger("seismic", case("seismic", 90, spectrum=True), values=values).results
    assert row.status == "fail"


def test_boca_earthquake_is_not_checked():
    rows = ledger("seismic", case("seismic", 90), code="boca-1996", values={}).results
    assert [row.status for row in rows] == ["not_checked"]


def only_row(model, kind, **choice):
    [row] = audit(load(SHED | model), only=[f"loads.{kind}_applied"], **choice).results
    return row


def test_the_minimum_wind_load_is_required_and_cited():
    row = only_row({"cases": [case("wind", 19)]}, "wind")
    assert (row.status, row.demand.value, row.clause) == ("fail", approx(20), "6.1.4.1")


@pytest.mark.parametrize(
    ("written", "chosen", "shear", "ratio"),
    [("asce7-05", "asce7-10", 20, 1.0), ("asce7-10", "asce7-05", 24, 32 / 24)],
)
def test_wind_under_another_edition_is_held_at_strength_level(written, chosen, shear, ratio):
    row = only_row({"codes": [written], "cases": [case("wind", shear)]}, "wind", codes=[chosen])
    assert row.ratio == approx(ratio)
    assert any("strength level" in note for note in row.notes)


LIGHTER = {
    "plan": {"x": "100 ft", "y": "100 ft"},
    "levels": [{"name": "Roof", "elevation": "20 ft", "weight": "500 kip"}],
}
FORCES = {
    "members": [{"name": "M", "section": "W14X99", "material": "A992", "length": "14 ft"}],
    "forces": [{"member": "M", "case": "C", "P": "10 kip"}],
}
DRIFTS = {"drifts": [{"level": "Roof", "case": "C", "drift": "0.1 in"}]}


@pytest.mark.parametrize(
    ("kind", "shear", "results", "ratio"),
    [
        ("wind", 16, FORCES, 20 / 16),
        ("wind", 16, DRIFTS, 10 / 16),
        ("seismic", 8, FORCES, 10 / 8),
        ("seismic", 8, DRIFTS, 10 / 8),
        ("seismic", 8, {}, 5 / 8),
    ],
)
def test_scaling_results_down_does_not_hide_a_short_analysis(kind, shear, results, ratio):
    model = {"cases": [case(kind, shear)], "bases": {"half": LIGHTER}, **results}
    assert only_row(model, kind, basis="half").ratio == approx(ratio)


def test_a_short_analysis_stays_short_when_scaled_down_under_a_later_edition():
    model = {"cases": [case("wind", 16)], "bases": {"half": LIGHTER}, **FORCES}
    row = only_row(model, "wind", basis="half", codes=["asce7-10"])
    assert (row.demand.value, row.limit.value) == approx((1.6 * 20, 1.6 * 16))


@pytest.mark.parametrize("code", ASCE)
@pytest.mark.parametrize(("margin", "governs"), [(0.99, "wind"), (1.01, "seismic")])
def test_wind_and_seismic_meet_at_strength_level(code, margin, governs):
    factor = 1.6 if code in ASCE[:3] else 1.0
    values = {"wind.base_shear": "100 kip", "seismic.base_shear": f"{100 * factor * margin} kip"}
    values["wind.overturning"] = f"{1000 * margin} kip*ft"
    values["seismic.overturning"] = f"{1000 * factor} kip*ft"
    b = Bench(code, values)
    assert b.value("loads.governing_shear", direction="x") == governs
    assert {governs, b.value("loads.governing_overturning", direction="x")} == {"wind", "seismic"}


@pytest.mark.parametrize(
    ("E", "rho", "governs", "noted"),
    [
        (80, 1.25, "wind", False),
        (81, 1.25, "wind", True),
        (100, 1.25, "wind", True),
        (101, 1.25, "seismic", False),
        (99, None, "wind", False),
    ],
)
def test_it_is_said_where_redundancy_reverses_the_order(E, rho, governs, noted):
    values = {"wind.base_shear": "100 kip", "seismic.base_shear": f"{E} kip"}
    values |= {"seismic.rho": rho} if rho else {}
    value = Bench("asce7-10", values).ledger("loads.governing_shear").values[0]
    assert (value.value, bool(value.notes)) == (governs, noted)


@pytest.mark.parametrize("lacking", ["wind", "seismic"])
def test_nothing_governs_unless_both_are_known(lacking):
    assert len(audit(load(SHED), only=["loads.governing"]).values) == 4
    model = {key: value for key, value in SHED.items() if key != lacking}
    assert audit(load(model), only=["loads.governing"]).values == []
