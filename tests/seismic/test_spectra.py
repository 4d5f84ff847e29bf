"""Response spectra: the modes' mass, each case's base shear, drift scaling and torsion."""

from functools import partial

import pytest
from pytest import approx

import checker
from checker.errors import InputError

TEN = tuple(range(14, 141, 14))
# SDS = 0.96, R = 8 and W = 10,000 kip. The S1 floor is 0.5 x 0.74 x 10,000 / 8 = 462.5 kip.
NEAR = {"SDS": 0.96, "SD1": 0.395, "S1": 0.74, "period": "2.6 s", "rho": 1.0, "TL": "8 s"}


def spectrum(name, shear=None, along="x", **keys):
    stated = {"base_shear": f"{shear} kip"} if shear else {}
    return {"name": name, "type": "seismic", "direction": along, "spectrum": True, **stated, **keys}


def modes(*shares, periods=(0.9, 0.7, 0.3, 0.2, 0.1)):
    rows = enumerate(zip(periods, shares, strict=False), 1)
    return [{"mode": n, "period": f"{T} s", "mass_x": x, "mass_y": y} for n, (T, (x, y)) in rows]


def drifts(case, inches, levels=TEN, edge=1.05):
    row = {"case": case, "drift": f"{inches} in", "edge_drift": f"{edge * inches} in"}
    return [{"level": str(z), **row} for z in levels]


def test_mass_is_summed_by_direction_as_etabs_does(building):
    # The first five modes of an ETABS 22 model, whose own sums are 0.98962 and 0.99432.
    table = modes((0, 0.95345), (0.92337, 0), (0, 0), (0, 0.04087), (0.06625, 0))
    b = building("asce7-16", top={"modes": table})
    assert b.value("seismic.modal_mass", direction="x") == approx(0.9 / 0.98962, rel=1e-4)
    assert b.value("seismic.modal_mass", direction="y") == approx(0.9 / 0.99432, rel=1e-4)


@pytest.mark.parametrize(("second", "status"), [(0.09, "pass"), (0.089, "fail")])
def test_ninety_percent_of_the_mass(building, code, second, status):
    top = {"modes": modes((0.81, 0.95), (second, 0)), "cases": [spectrum("RSX")]}
    b = building(code, top=top)
    assert b.status("seismic.modal_mass", direction="x") == status
    assert [r.status for r in b.ledger().scope if r.id == "seismic.modal_mass"] == ["checked"]


def test_a_direction_with_no_shares_is_not_checked_and_static_forces_need_none(building):
    table = [{"mode": 1, "period": "1 s", "mass_x": 0.5}]
    cases = [spectrum("EX", spectrum=False), spectrum("RSY", along="y")]
    b = building("asce7-16", top={"modes": table, "cases": cases})
    assert b.status("seismic.modal_mass", direction="x") == "not_applicable"
    assert b.status("seismic.modal_mass", direction="y") == "not_checked"


def test_shares_over_the_whole_are_refused(model):
    with pytest.raises(InputError, match=r"mass_x.*add to 1\.1"):
        checker.audit({"codes": ["asce7-16"], **model(top={"modes": modes((0.9, 0), (0.2, 0))})})


@pytest.mark.parametrize(("code", "factor"), [("asce7-10", "1.311"), ("asce7-16", "1.542")])
def test_a_short_case_fails_alone_and_says_its_factor(building, code, factor):
    # 0.85 x 462.5 / 300 = 1.3104 and 462.5 / 300 = 1.5417, each rounded up.
    cases = [spectrum("A", 470), spectrum("B", 300), spectrum("C")]
    ledger = building(code, TEN, top={"cases": cases}, **NEAR).ledger("loads")
    a, b, c = (ledger.rows("loads.seismic_applied", case=x, direction="x")[0] for x in "ABC")
    assert (a.status, b.status, c.status) == ("pass", "fail", "not_checked")
    assert any(f"multiplied by {factor}" in note for note in b.notes)


@pytest.mark.parametrize(
    ("code", "S1", "Vt", "scale"),
    [
        ("asce7-16", 0.74, 190, 462.5 / 190),
        ("asce7-22", 0.74, 190, 462.5 / 190),
        ("asce7-10", 0.74, 190, 0.85 * 462.5 / 190),
        ("asce7-05", 0.74, 190, 1),
        ("asce7-02", 0.74, 190, 0.85 * 0.044 * 0.96 * 10_000 / 190),
        ("asce7-16", 0.74, 500, 1),
        ("asce7-16", 0.60, 190, 375 / 190),
        ("asce7-16", 0.59, 190, 1),
    ],
)
def test_drifts_are_scaled_near_a_fault(building, code, S1, Vt, scale):
    top = {"cases": [spectrum("D", Vt, purpose="drift")], "drifts": drifts("D", 0.45)}
    b = building(code, TEN, top=top, **{**NEAR, "S1": S1})
    place = {"level": "14", "case": "D"}
    assert b.value("drift.seismic_story", **place) == approx(scale * 5.5 * 0.45 / 3.36)
    theta = 10_000 * 0.45 / (Vt * 168)  # Scaling the case does not change its stiffness.
    assert b.value("stability.case_theta", **place) == approx(theta)


@pytest.mark.parametrize(("inches", "status"), [(0.1, "not_checked"), (0.7, "fail")])
def test_near_a_fault_no_pass_stands_on_an_unknown_base_shear(building, inches, status):
    top = {"cases": [spectrum("D", purpose="drift")], "drifts": drifts("D", inches)}
    assert building("asce7-16", TEN, top=top, **NEAR).status("drift.seismic_story") == status


@pytest.mark.parametrize(("Vt", "status"), [(250, "pass"), (150, "not_checked")])
def test_a_spectrum_for_drift_is_held_to_its_modes(building, Vt, status):
    # Sa = 0.5 / 0.9 and 1.0: Vt = 3000 / 8 x hypot(0.8 x 0.5556, 0.15 x 1.0) = 175.9 kip.
    top = {
        "cases": [spectrum("D", Vt, purpose="drift")],
        "drifts": drifts("D", 0.6, (15, 30, 45)),
        "modes": modes((0.8, 0.95), (0, 0), (0.15, 0)),
    }
    b = building("asce7-16", top=top, rho=1.0)
    assert b.value("seismic.modal_shear", "kip", direction="x") == approx(175.9, rel=1e-3)
    assert b.status("drift.seismic_story") == status


def test_a_period_longer_than_its_modes_draws_a_warning(building):
    b = building("asce7-16", top={"modes": modes((0, 0.95), (0.95, 0))}, period="0.9 s")
    (warning,) = (w for w in b.ledger().warnings if "moves most mass" in w)
    assert "along x" in warning


def torsion(building, code, *cases, edge=1.05, **keys):
    rows = [
        r
        for c in cases
        if "drift" in c.values()
        for r in drifts(c["name"], 0.2, (15, 30, 45), edge)
    ]
    b = building(code, top={"cases": list(cases), "drifts": rows, **keys})
    return b.status("seismic.accidental_torsion", direction="x")


def test_accidental_torsion_is_as_the_cases_state(building):
    has, lacks = (spectrum(n, accidental_torsion=x) for n, x in (("A", True), ("B", False)))
    assert torsion(building, "asce7-10", has) == "pass"
    assert torsion(building, "asce7-10", has, lacks) == "pass"
    assert torsion(building, "asce7-10", lacks) == "fail"
    assert torsion(building, "asce7-10", spectrum("C")) == "not_audited"
    assert torsion(building, "asce7-10", has, {**lacks, "purpose": "drift"}) == "fail"
    assert torsion(building, "asce7-10", lacks, {**has, "purpose": "drift"}) == "fail"
    assert torsion(building, "asce7-10", lacks, diaphragm="flexible") == "not_audited"


def test_later_editions_spare_a_building_that_is_shown_to_be_regular(building):
    lacks = spectrum("B", accidental_torsion=False)
    shown = [spectrum(x, along=x, accidental_torsion=True, purpose="drift") for x in "xy"]
    assert torsion(building, "asce7-16", lacks) == "not_checked"
    assert torsion(building, "asce7-16", lacks, *shown, edge=1.19) == "not_applicable"
    assert torsion(building, "asce7-16", lacks, *shown, edge=1.21) == "fail"


@pytest.mark.parametrize(
    ("code", "SDS", "edge", "status"),
    [
        ("asce7-16", 0.32, 1.40, "not_applicable"),
        ("asce7-16", 0.32, 1.41, "fail"),
        ("asce7-22", 0.32, 1.40, "not_checked"),  # Its test of strength has not been made.
        ("asce7-22", 0.32, 1.41, "fail"),
        ("asce7-16", 0.33, 1.21, "fail"),
        ("asce7-10", 0.32, 1.05, "fail"),
    ],
)
def test_category_B_needs_accidental_torsion_only_if_extreme(building, code, SDS, edge, status):
    lacks = spectrum("B", accidental_torsion=False)
    shown = [spectrum(x, along=x, accidental_torsion=True, purpose="drift") for x in "xy"]
    site = partial(building, SDS=SDS, SD1=0.1, S1=0.1)
    assert torsion(site, code, lacks, *shown, edge=edge) == status


@pytest.mark.parametrize(("SDS", "shown"), [(0.32, "no extreme torsional"), (0.33, "no torsional")])
def test_a_row_says_what_would_spare_the_accidental_torsion(building, row, SDS, shown):
    top = {"cases": [spectrum("B", accidental_torsion=False)]}
    b = building("asce7-16", top=top, SDS=SDS, SD1=0.1, S1=0.1)
    assert f"shows {shown} irregularity" in row(b, "seismic.accidental_torsion").notes[0]


@pytest.mark.parametrize(("Ax", "status"), [(1.0, "not_checked"), (1.17, "pass")])
def test_an_irregular_buildings_torsion_is_amplified(building, Ax, status):
    # Ax = (1.3 / 1.2)^2 = 1.174.
    both = [
        spectrum(name, accidental_torsion=True, Ax=Ax, purpose=name)
        for name in ("drift", "strength")
    ]
    assert torsion(building, "asce7-10", *both, edge=1.3) == status
