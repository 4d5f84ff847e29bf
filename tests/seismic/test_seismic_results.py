"""What is made of an analysis's results: its torsion, modes, periods and drifts."""

from math import pi, sqrt

import pytest
from pytest import approx

from checker.errors import InputError

X = {"direction": "x"}
A = {"SDS": 0.1, "SD1": 0.05, "S1": 0.05}
TORSION = "seismic.accidental_torsion"
STAGED = {"level": "15", "system": "concrete-special-wall", "two_stage": True}


def case(name, along="x", **keys):
    return {"name": name, "type": "seismic", "direction": along, **keys}


def drifts(name, *inches, edges=(), levels=(15, 30, 45)):
    rows = [
        {"case": name, "level": str(z), "drift": f"{x} in"}
        for z, x in zip(levels, inches, strict=False)
    ]
    for row, x, ratio in zip(rows, inches, edges, strict=False):
        row["edge_drift"] = f"{ratio * x} in"
    return rows


def warnings(b):
    return " ".join(b.ledger("seismic.Ie").warnings)


HAS, LACKS = {"accidental_torsion": True}, {"accidental_torsion": False}


@pytest.mark.parametrize(
    ("diaphragms", "rigid"), [(["flexible", "rigid"], True), (["flexible"], False), ([], True)]
)
def test_one_diaphragm_that_is_not_flexible_calls_for_torsion(building, diaphragms, rigid):
    levels = [
        {"name": x, "elevation": f"{15 * n} ft", "diaphragm": x}
        for n, x in enumerate(diaphragms, 1)
    ]
    assert building("asce7-10", top={"levels": levels or None}).value("seismic.rigid") == rigid


@pytest.mark.parametrize(
    ("cases", "keys", "rows"),
    [
        ([case("X", **HAS)], {}, {"x": "pass"}),
        ([case("X", **HAS), case("Y", "y", **LACKS)], {}, {"x": "pass", "y": "fail"}),
        ([case("X", **LACKS)], A, {}),
        (
            [case("U", **LACKS), case("L", portion="lower", **HAS)],
            {"podium": STAGED},
            {"x": "fail"},
        ),
    ],
)
def test_each_direction_and_portion_answers_for_its_own_torsion(building, cases, keys, rows):
    found = building("asce7-10", top={"cases": cases}, **keys).ledger(TORSION).results
    assert {row.subject["direction"]: row.status for row in found} == rows
    assert all(("as cases." in str(row.notes)) == (row.status == "pass") for row in found)


def test_drifts_with_torsion_in_one_direction_do_not_show_a_building_regular(building):
    cases = [case("E", **LACKS), case("X", purpose="drift", **HAS)]
    cases += [case("Y", "y", purpose="drift", **LACKS)]
    top = {"cases": cases, "drifts": [drifts(x, 0.2, edges=[1.1])[0] for x in "XY"]}
    assert building("asce7-16", (15,), top=top).status(TORSION, **X) == "not_checked"


@pytest.mark.parametrize(("share", "status"), [(0.99, "pass"), (0.989, "not_checked")])
def test_a_case_needs_the_largest_Ax_to_within_1_percent(building, share, status):
    top = {"cases": [case("E", Ax=share * (1.3 / 1.2) ** 2, **HAS)]}
    top["drifts"] = drifts("E", 0.2, 0.2, edges=(1.3, 1.22))
    assert building("asce7-10", (15, 30), top=top).status(TORSION) == status


def test_stated_torsion_needs_edge_drifts_for_its_Ax(building, row):
    b = building("asce7-10", top={"cases": [case("E", **HAS)]}, irregularities=["H1a"])
    found = row(b, TORSION)
    assert found.status == "not_checked"
    assert "drifts.edge_drift" in str(found.notes)
    assert "which reaches" not in str(found.notes)


def test_wind_and_a_static_podium_leave_an_analysis_modal(building):
    cases = [case("S", spectrum=True), case("L", portion="lower"), case("W", type="wind")]
    top = {"cases": cases, "drifts": drifts("W", 0.1, 0.1, 0.1) + drifts("L", 0.1)}
    assert building("asce7-10", top=top, podium=STAGED).value("seismic.modal", **X)


def modes(*rows):
    keys = ("mass_x", "mass_y")
    return [
        {"mode": n, "period": f"{T} s", **dict(zip(keys, shares, strict=True))}
        for n, (T, *shares) in enumerate(rows, 1)
    ]


def test_shares_may_add_to_2_percent_over_and_a_blank_is_none(building):
    b = building("asce7-16", top={"modes": modes((1, 0.9, None), (0.5, 0.12, 0.95))})
    found = [b.value("seismic.modal_mass", direction=x) for x in "xy"]
    assert found == approx([0.9 / 1.02, 0.9 / 0.95])
    with pytest.raises(InputError, match="running sum"):
        building("asce7-16", top={"modes": modes((1, 0.9, 0), (0.5, 0.121, 0))})


def test_only_a_spectrum_that_is_short_of_mass_is_told_to_add_modes(building):
    top = {"modes": modes((1, 0.9, 0.8))}
    rows = building("asce7-16", top=top).ledger("seismic.modal_mass").results
    assert ["Add modes" in str(row.notes) for row in rows] == [False, True]
    top["cases"] = [case("E")]
    assert building("asce7-16", top=top).status("seismic.modal_mass") == "not_applicable"


@pytest.mark.parametrize(("T", "Sa"), [(0.05, 0.8 * (0.4 + 0.6 * 0.05 / 0.1)), (5, 0.4 * 4 / 5**2)])
def test_a_mode_on_the_rising_and_on_the_last_branch_of_the_spectrum(building, T, Sa):
    """Eq. 11.4-5 and 11.4-7, with T0 = 0.2 × 0.4 / 0.8."""
    site = {"SDS": 0.8, "SD1": 0.4, "TL": "4 s", "risk": "IV"}
    b = building("asce7-10", top={"modes": modes((T, 0.9, 0))}, **site)
    assert b.value("seismic.modal_shear", **X) == approx(Sa * 0.9 * 3000 * 1.5 / 8)


SPECTRUM = {"design_spectrum": [{"period": f"{T} s", "Sa": 1 / T} for T in (1, 2, 4)]}


@pytest.mark.parametrize(("top", "keys"), [(SPECTRUM, {}), ({}, {"site_study": True})])
def test_the_modes_shear_is_not_found_for_a_spectrum_of_another_shape(building, top, keys):
    b = building("asce7-22", top={"modes": modes((1, 0.9, 0)), **top}, **keys)
    assert "two-period" in b.gap("seismic.modal_shear", **X)


@pytest.mark.parametrize(
    ("keys", "warned"),
    [
        ({"base_shear": "300 kip"}, False),
        ({}, True),
        ({"direction": "y"}, False),
        ({"purpose": "strength"}, False),
        ({"spectrum": False}, False),
    ],
)
def test_a_spectrum_for_drift_may_be_10_percent_short_of_its_modes(building, keys, warned):
    """Along x they give 0.88 × 3,000 / 8 = 330 kip."""
    drift = case("S", spectrum=True, purpose="drift", base_shear="299 kip") | keys
    b = building("asce7-10", top={"cases": [drift], "modes": modes((0.3, 0.88, 0.1))})
    assert ("but the modes give" in warnings(b)) == warned


@pytest.mark.parametrize(("period", "warned"), [(0.42, False), (0.421, True)])
def test_a_period_may_be_5_percent_over_the_main_modes(building, period, warned):
    b = building("asce7-10", top={"modes": modes((0.4, 0.9, 0.9))}, period=f"{period} s")
    assert ("moves most mass" in warnings(b)) == warned


def rayleigh(weights, forces, displacements):
    inertia = sum(w * x**2 for w, x in zip(weights, displacements, strict=True))
    work = sum(F * x for F, x in zip(forces, displacements, strict=True))
    return approx(2 * pi * sqrt(inertia / (386.09 * work)), rel=1e-4)


def test_rayleighs_period_is_that_of_the_softest_case_with_every_drift(building):
    top = {"cases": [case(name, base_shear="300 kip") for name in "ABC"]}
    top["drifts"] = drifts("A", 0.5, 0.4) + drifts("B", 0.2, 0.2) + drifts("C", 0.9)
    b = building("asce7-10", (15, 30), top=top)
    assert b.value("seismic.T_rayleigh", **X) == rayleigh((1000, 1000), (100, 200), (0.5, 0.9))


def test_in_two_stages_rayleighs_period_is_the_upper_portions(building):
    top = {"cases": [case("U", base_shear="100 kip"), case("L", portion="lower")]}
    top["drifts"] = drifts("U", 0.3, levels=[30]) + drifts("L", 9)
    b = building("asce7-10", (15, 30), top=top, podium=STAGED)
    assert b.value("seismic.T_rayleigh", **X) == rayleigh([1000], [100], [0.3])


@pytest.mark.parametrize(("T", "warned"), [(0.49, True), (0.5, False), (1.35, False), (1.36, True)])
def test_a_period_is_from_half_to_1_35_times_rayleighs(building, T, warned):
    values = {"seismic.T_rayleigh": "1 s", "seismic.Ta": "1 s"}
    assert ("Rayleigh" in warnings(building("asce7-10", period=f"{T} s", values=values))) == warned


@pytest.mark.parametrize(
    ("code", "T", "period", "keys", "Cs"),
    [
        ("asce7-10", 0.3, 0.4, {}, 1.5 / 8),
        ("asce7-10", 1, 2, {}, 0.5 * 1.5 / (2 * 8)),
        ("asce7-10", 1, 3.5, {"S1": 0.7}, 0.5 * 0.7 * 1.5 / 8),
        ("asce7-10", 3, 6, {}, 0.5 * 4 * 1.5 / (6**2 * 8)),
        ("asce7-10", 5, 6, {}, 0.5 * 4 * 1.5 / (6**2 * 8)),
        ("asce7-05", 3, 6, {"SDS": 0.5, "system": {"R": 1}}, 0.5 * 4 * 1.5 / 6**2),
        ("asce7-02", 3, 6, {"SDS": 0.5, "system": {"R": 1}}, 0.5 * 1.5 / 6),
        ("ibc-2000", 3, 6, {"SDS": 0.5, "system": {"R": 1}}, 0.5 * 1.5 / 6),
        ("asce7-10", 1, 2, {"values": {"seismic.SDS_alone": True}}, 1.5 / 8),
        ("asce7-22", 2, 4, {"top": SPECTRUM}, 0.5 * 1.5 / 8),
        ("asce7-10", 1, 3, A, 0.01),
    ],
)
def test_Cs_for_drift_follows_the_editions_spectrum_to_the_computed_period(
    building, code, T, period, keys, Cs
):
    """12.8.6.1 and 12.8.6.2. Before ASCE 7-05 the spectrum has no TL, whatever the model says."""
    values = {"seismic.T": f"{T} s", **keys.get("values", {})}
    b = building(code, risk="IV", period=f"{period} s", TL="4 s", **keys | {"values": values})
    assert b.value("seismic.Cs_drift", **X) == approx(Cs)


def test_a_beta_of_1_needs_no_overstrength_factor(building):
    b = building("asce7-22", system={"R": 5, "Cd": 4})
    assert b.value("seismic.theta_max", **X) == approx(0.5 / 4)


@pytest.mark.parametrize(("theta", "doubtful"), [(0.1, False), (0.101, True)])
def test_a_story_may_have_just_half_its_weight_to_spare(building, theta, doubtful):
    top = {"cases": [case("E")], "drifts": drifts("E", 0.1)}
    b = building(
        "asce7-10", (15,), top=top, values={"seismic.theta": theta, "seismic.theta_max": 0.15}
    )
    (found,) = b.ledger("seismic.p_delta").results
    assert ("would fail this story" in str(found.notes)) == doubtful


@pytest.fixture
def apart(building):
    """A design displacement of 3 in, beside a neighbor's of 4 in."""

    def bench(code, gap, cases=None, rows=None, **keys):
        joint = {"name": "East", **X, "gap": f"{gap} in", "neighbor_displacement": "4 in"}
        top = {"cases": cases or [case("E")], "drifts": rows or drifts("E", 0.1, 0.1)}
        top["separations"] = [joint]
        return building(code, (15, 30), top=top, values={"stability.delta_M": "3 in"}, **keys)

    return bench


@pytest.mark.parametrize(("site", "needed"), [({}, 5), ({"SDS": 0.4, "SD1": 0.15}, 7)])
def test_ibc_2009_has_its_formula_for_the_gap_from_category_D(apart, site, needed):
    assert apart("ibc-2009", 10, **site).value("seismic.separation") == approx(needed / 10)


@pytest.mark.parametrize(("share", "status"), [(1, "pass"), (0.999, "not_checked")])
def test_a_gap_must_hold_the_most_that_Ax_could_add(apart, share, status):
    """If all the twist is accidental, an edge ratio of 1.3 becomes 1 + 0.3 Ax."""
    grown = (1 + 0.3 * (1.3 / 1.2) ** 2) / 1.3
    rows = drifts("E", 0.1, 0.1, edges=(1.3, 1)) + drifts("F", 0.1, 0.1, edges=(1, 1))
    b = apart("asce7-10", share * 5 * grown, [case("E"), case("F")], rows)
    assert b.status("seismic.separation") == status


def test_near_a_fault_a_gap_needs_the_spectrums_base_shear(apart):
    b = apart("asce7-16", 10, [case("E", spectrum=True)], S1=0.7)
    assert b.status("seismic.separation") == "not_checked"
