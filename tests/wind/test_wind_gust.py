from math import exp, log, sqrt

import pytest
from pytest import approx

from checker.errors import InputError
from checker.testing import Bench

X = {"direction": "x"}
OLD = ["asce7-98", "asce7-02", "asce7-05"]
NEW = ["asce7-10", "asce7-16", "asce7-22"]


@pytest.mark.parametrize("h", [10, 200])
@pytest.mark.parametrize(
    ("code", "exposure", "constants"),
    [
        ("asce7-98", "A", (3, 0.30, 0.45, 180, 2, 60)),
        ("asce7-02", "B", (4, 0.45, 0.30, 320, 3, 30)),
        ("asce7-05", "C", (6.5, 0.65, 0.20, 500, 5, 15)),
        ("asce7-16", "D", (9, 0.80, 0.15, 650, 8, 7)),
        ("asce7-22", "B", (4.5, 0.47, 0.30, 320, 3, 30)),
        ("asce7-22", "C", (6.4, 0.66, 0.20, 500, 5, 15)),
        ("asce7-22", "D", (8, 0.78, 0.15, 650, 8, 7)),
    ],
)
def test_gust_factors_and_flexible_eccentricity(building, code, exposure, constants, h):
    alpha, b_bar, c, scale, epsilon, z_min = constants
    B, L, n1, z = 150, 80, 0.5, max(0.6 * h, z_min)
    Iz, Lz = c * (33 / z) ** (1 / 6), scale * (z / 33) ** (1 / epsilon)
    Q = sqrt(1 / (1 + 0.63 * ((B + h) / Lz) ** 0.63))
    Vz = b_bar * (z / 33) ** (1 / alpha) * 100 * 88 / 60
    etas = (4.6 * n1 * h / Vz, 4.6 * n1 * B / Vz, 15.4 * n1 * L / Vz)
    Rh, RB, RL = (1 / eta - (1 - exp(-2 * eta)) / (2 * eta**2) for eta in etas)
    Rn = 7.47 * (n1 * Lz / Vz) / (1 + 10.3 * n1 * Lz / Vz) ** (5 / 3)
    gR = sqrt(2 * log(1800)) + 0.577 / sqrt(2 * log(1800))
    gRR = gR * sqrt(Rn * Rh * RB * (0.53 + 0.47 * RL) / 0.02)
    peak = 1 + 1.7 * Iz * sqrt((3.4 * Q) ** 2 + gRR**2)

    keys = {"exposure": exposure, "frequency": "0.5 Hz", "damping": "2%", "eR": "40 ft"}
    b = building(code, [h], (L, B), **keys)
    assert b.value("wind.G", **X) == approx(0.925 * peak / (1 + 5.78 * Iz))
    assert b.value("wind.G_rigid", **X) == approx(0.925 * (1 + 5.78 * Iz * Q) / (1 + 5.78 * Iz))
    if code != "asce7-98":
        e = (22.5 + 1.7 * Iz * sqrt((3.4 * Q * 22.5) ** 2 + (gRR * 40) ** 2)) / peak
        assert b.value("wind.eccentricity", **X) == approx(e)


@pytest.mark.parametrize("code", OLD + NEW)
def test_under_1_hz_is_flexible_even_if_low_and_needs_damping(building, code):
    b = building(code, frequency={"x": "1 Hz", "y": "0.99 Hz"})
    assert b.value("wind.G", **X) == b.value("wind.G_rigid", **X)
    assert b.gap("wind.G", direction="y") == "This needs wind.damping: add it to the model."


def test_g_cites_the_equation_that_gave_it(building):
    b = building("asce7-10", frequency={"x": "1 Hz", "y": "0.5 Hz"}, damping=0.02)
    found = [b.clause("wind.G", direction=d) for d in "xy"]
    assert found == ["26.9.4, Eq. 26.9-6", "26.9.5, Eq. 26.9-10"]


def test_a_stated_gust_factor_needs_no_damping_and_says_what_it_replaces(building):
    b = building("asce7-16", frequency="0.5 Hz", gust=0.95)
    G = next(v for v in b.ledger("wind").values if v.name == "wind.G")
    assert G.value == 0.95
    assert "in place of Gf" in G.notes[0]
    assert b.gap("wind.case_torsion", wind_case="2 x+t", level="20") is None


def test_a_stated_gust_factor_replaces_no_Gf_at_1_hz(building):
    b = building("asce7-16", frequency="1 Hz", gust=0.85)
    assert b.ledger("wind.G").value("wind.G", **X).notes == ()


@pytest.mark.parametrize("damping", [0.5, 2, 0, 0.16])
def test_impossible_damping_is_refused(building, damping):
    with pytest.raises(InputError, match=r"wind\.damping"):
        building("asce7-05", damping=damping)


@pytest.mark.parametrize("code", OLD)
def test_without_frequency_old_editions_go_by_slenderness(building, code):
    squat = building(code, [100], (25, 300))
    assert not any(squat.value("wind.flexible", direction=d) for d in "xy")
    assert any("taken as rigid" in text for text in squat.ledger("wind").assumptions)
    for direction in "xy":
        slender = building(code, [100], (24.9, 300), damping=0.02)
        assert (
            slender.gap("wind.G", direction=direction)
            == "This needs wind.frequency: add it to the model."
        )


@pytest.mark.parametrize("code", NEW)
@pytest.mark.parametrize(
    ("h", "least", "rigid"), [(60, 60, True), (60.1, 100, False), (55, 54, False)]
)
def test_without_frequency_a_low_rise_building_is_rigid(building, code, h, least, rigid):
    b = building(code, [h], (least, 200), structure="steel_moment_frame")
    assert [b.value("wind.flexible", direction=d) for d in "xy"] == [not rigid] * 2
    said = "low-rise" if rigid else "approximate one is taken"
    assert any(said in text for text in b.ledger("wind").assumptions)


@pytest.mark.parametrize("code", NEW)
@pytest.mark.parametrize(
    ("structure", "h", "na", "equation"),
    [
        ("steel_moment_frame", 100, 22.2 / 100**0.8, "-2"),
        ("concrete_moment_frame", 100, 43.5 / 100**0.9, "-3"),
        ("other", 100, 0.75, "-4"),
        (None, 100, 22.2 / 100**0.8, "-2"),
        ("other", 300, 0.25, "-4"),
    ],
)
def test_approximate_frequency(building, code, structure, h, na, equation):
    b = building(code, [h], structure=structure)
    assert b.value("wind.n1", **X) == approx(na)
    assert b.clause("wind.n1", **X).endswith(equation)


@pytest.mark.parametrize(
    ("h", "L", "allowed"), [(301, 100, False), (200, 50, False), (200, 51, True)]
)
def test_approximate_frequency_has_a_range(building, h, L, allowed):
    gap = building("asce7-16", [h], (L, 200), damping=0.02).gap("wind.G", **X)
    assert gap is None if allowed else "wind.frequency" in gap


@pytest.mark.parametrize("h", [10, 100])
@pytest.mark.parametrize(
    ("exposure", "alpha", "D0"),
    [("A", 3, 0.025), ("B", 4.5, 0.010), ("C", 7, 0.005), ("D", 10, 0.003)],
)
def test_boca_gust_response_factor(building, exposure, alpha, D0, h):
    T = 2.35 * sqrt(D0) / (max(h, 15) / 30) ** (1 / alpha)
    G = building("boca-1996", [h], exposure=exposure).value("wind.G", **X)
    assert approx(0.65 + 3.65 * T) == G


@pytest.mark.parametrize(
    ("h", "frequency", "flexible"),
    [
        (250, None, False),
        (251, None, True),
        (251, "2 Hz", True),
        (99, "1 Hz", False),
        (99, "0.9 Hz", True),
    ],
)
def test_boca_has_no_formula_for_a_flexible_building(building, h, frequency, flexible):
    gap = building("boca-1999", [h], (50, 200), frequency=frequency).gap("wind.G", **X)
    assert "wind.gust" in gap if flexible else gap is None
    stated = building("boca-1999", [h], (50, 200), frequency=frequency, gust=1.4)
    assert stated.value("wind.G", **X) == 1.4


@pytest.mark.parametrize(
    ("system", "structure"),
    [
        ("steel-special-moment-frame", "steel_moment_frame"),
        ("concrete-ordinary-moment-frame", "concrete_moment_frame"),
        ("steel-eccentric-braces", "other"),
        ({"R": 3, "Ct": 0.02, "exponent": 0.75}, "other"),
    ],
)
def test_the_seismic_system_picks_the_approximate_frequency(building, system, structure):
    top = {"seismic": {"system": system}}
    assert building("asce7-10", top=top).value("wind.structure", **X) == structure
    assert building("asce7-10", top=top, structure="other").value("wind.structure", **X) == "other"


@pytest.mark.parametrize(
    ("period", "keys", "warned"),
    [
        (1, {}, False),
        (1.1, {}, True),
        (1.1, {"frequency": "1.2 Hz"}, False),
        (1.1, {"gust": 0.9}, False),
    ],
)
def test_rigid_by_default_is_doubted_beside_a_long_period(building, period, keys, warned):
    b = building("asce7-05", top={"seismic": {"period": f"{period} s"}}, **keys)
    assert any(w.startswith("wind.frequency") for w in b.ledger("wind.G").warnings) == warned


@pytest.mark.parametrize(("more", "rigid"), [(0, True), (0.1, False)])
def test_a_steel_frame_is_taken_as_rigid_down_to_1_hz(building, more, rigid):
    h = 22.2 ** (1 / 0.8) + more
    b = building("asce7-05", [h], (40, 40), structure="steel_moment_frame")
    assert (b.gap("wind.flexible", **X) is None) == rigid


@pytest.mark.parametrize(("G_rigid", "least"), [(0.8, 0.86), (0.9, 0.9)])
def test_without_damping_a_flexible_buildings_g_is_above_a_rigid_ones(building, G_rigid, least):
    b = building("asce7-16", frequency="0.5 Hz", values={"wind.G_rigid": G_rigid})
    assert b.value("wind.least_G", **X) == approx(least)


@pytest.mark.parametrize(("gust", "low"), [(0.792, False), (0.791, True)])
def test_a_g_over_1_percent_low_in_one_direction_is_not_audited(building, gust, low):
    b = building("asce7-16", gust={"x": gust, "y": 0.85}, values={"wind.G_rigid": 0.8})
    assert len(b.ledger("wind.stated_gust").not_audited) == low


def test_the_frames_give_the_largest_offset_of_the_shear_center(model):
    """The frames along y are centered on x = 50 ft, and those along x on y = 100 ft."""
    frames = [
        {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "stiffness": "100 kip/in"}
        for d, far in (("x", 200), ("y", 100))
        for at in (0, far)
    ]
    described = model(top={"frames": frames})
    for row, x, y in zip(described["levels"], (38, 55), (103, 107), strict=True):
        row |= {"center_of_mass_x": f"{x} ft", "center_of_mass_y": f"{y} ft"}
    b = Bench("asce7-16", model=described)
    assert [b.value("wind.eR", direction=d) for d in "xy"] == approx([7, 12])


@pytest.mark.parametrize(
    ("T", "frequency", "found"),
    [(1, 3, None), (1.25, 1.2, None), (1.25, 1.21, "0.8 Hz"), (1.6, 2, "0.625 Hz")],
)
def test_a_frequency_far_above_a_flexible_rayleigh_one_draws_a_warning(
    building, T, frequency, found
):
    b = building("asce7-16", frequency=f"{frequency} Hz", values={"seismic.T_rayleigh": f"{T} s"})
    warnings = [text for text in b.ledger("wind.G").warnings if "Rayleigh" in text]
    assert f"give {found}" in warnings[0] if found else not warnings
