"""The cells of the figures of roof and zone coefficients.

The figures are written out from public transcriptions of ASCE 7-05 to 7-22. That 7-02 has the
same ones, and that it and 7-05 take the row for 0° along the ridge, is recalled.
"""

import pytest
from pytest import approx

from checker.testing import Bench

Y = {"direction": "y"}
ANGLES = (10, 15, 20, 25, 30, 35, 45, 60, 80)
# Fig. 27.3-1 of 7-16, wind normal to the ridge, by h/L. A blank is 0; from 60°, Cp is 0.01θ.
FIRST = {
    0.25: (-0.7, -0.5, -0.3, -0.2, -0.2, 0, 0, 0, 0),
    0.5: (-0.9, -0.7, -0.4, -0.3, -0.2, -0.2, 0, 0, 0),
    1.0: (-1.3, -1.0, -0.7, -0.5, -0.3, -0.2, 0, 0, 0),
}
SECOND = {
    0.25: (-0.18, 0, 0.2, 0.3, 0.3, 0.4, 0.4, 0.6, 0.8),
    0.5: (-0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.4, 0.6, 0.8),
    1.0: (-0.18, -0.18, -0.18, 0, 0.2, 0.2, 0.3, 0.6, 0.8),
}
LEEWARD = {
    0.25: (-0.3, -0.5, *[-0.6] * 7),
    0.5: (-0.5, -0.5, *[-0.6] * 7),
    1.0: (-0.7, *[-0.6] * 8),
}
# Fig. 28.3-1 of 7-16: case A by the roof's angle, and case B.
ZONES = ("1", "2", "3", "4", "1E", "2E", "3E", "4E")
CASE_A = {
    5: (0.40, -0.69, -0.37, -0.29, 0.61, -1.07, -0.53, -0.43),
    20: (0.53, -0.69, -0.48, -0.43, 0.80, -1.07, -0.69, -0.64),
    30: (0.56, 0.21, -0.43, -0.37, 0.69, 0.27, -0.53, -0.48),
    45: (0.56, 0.21, -0.43, -0.37, 0.69, 0.27, -0.53, -0.48),
    90: (0.56, 0.56, -0.37, -0.37, 0.69, 0.69, -0.48, -0.48),
}
CASE_B = {"1": -0.45, "2": -0.69, "3": -0.37, "4": -0.45, "5": 0.40, "6": -0.29}
CASE_B |= {"1E": -0.48, "2E": -1.07, "3E": -0.53, "4E": -0.48, "5E": 0.61, "6E": -0.43}


def slopes(angle, h_over_L, codes="asce7-16"):
    b = Bench(codes, {"building.roof_angle": f"{angle} deg", "wind.h_over_L": h_over_L})
    return [b.value(f"wind.Cp_{name}", **Y) for name in ("lifting", "pressing", "lee_slope")]


@pytest.mark.parametrize("angle", ANGLES)
def test_the_slopes_across_a_ridge(angle):
    column = ANGLES.index(angle)
    for row in FIRST:
        expected = [line[row][column] for line in (FIRST, SECOND, LEEWARD)]
        assert slopes(angle, row) == approx(expected, abs=1e-9)


def test_the_slopes_are_interpolated_from_an_h_over_l_of_a_quarter():
    assert slopes(10, 0.26) == approx([-0.7 - 0.2 * 0.04, -0.18, -0.3 - 0.2 * 0.04])


@pytest.mark.parametrize(("angle", "h_over_L"), [(17.5, 0.5), (22.5, 1)])
def test_rounding_of_h_over_l_does_not_lose_the_lesser_suction(angle, h_over_L):
    """The row has -0.18 and 0 on either side of the angle, and the row before it a pressure."""
    assert slopes(angle, h_over_L - 1e-12)[1] == approx(-0.09)


def test_rounding_of_h_over_l_makes_no_suction_where_the_figure_has_none():
    b = Bench("asce7-16", {"building.roof_angle": "40 deg", "wind.h_over_L": 0.25 + 1e-12})
    assert b.gap("wind.Cp_slope", surface="windward slope, case 1", **Y) is not None


@pytest.fixture
def amended(tmp_path):
    """ASCE 7-16, with some rows of one table replaced."""

    def codes(table, *rows):
        path = tmp_path / "city.toml"
        path.write_text("\n".join(['amends = "asce7-16"', f'[tables."wind.{table}"]', *rows]))
        return ["asce7-16", str(path)]

    return codes


@pytest.mark.parametrize("row", SECOND)
def test_where_the_figure_has_a_pressure_no_suction_lies_behind_it(amended, row):
    codes = amended("roof_slopes", *(f'pressure."{each}" = {[0] * 9}' for each in SECOND))
    found = [slopes(angle, row, codes)[1] for angle in ANGLES]
    assert found == approx([min(Cp, 0) for Cp in SECOND[row]], abs=1e-9)


def test_zone_2_runs_to_the_ridge_unless_it_is_a_suction(building, amended):
    """With a suction it would end at 25 ft of the 200. The end zone is 8% of the roof."""
    zones = {"2": 0, "2E": 0, "3": -0.37, "3E": -0.53}
    codes = amended("envelope_zones", *(f"A.{zone} = {[x] * 5}" for zone, x in zones.items()))
    b = building(codes, [10], procedure="envelope", values={"wind.envelope_q": "20 psf"})
    GCpf = (0.92 * 0.37 + 0.08 * 0.53) / 2
    assert b.value("wind.roof_uplift", **Y) == approx(0.020 * (GCpf + 0.18) * 100 * 200)


@pytest.mark.parametrize("angle", CASE_A)
@pytest.mark.parametrize("code", ["asce7-02", "asce7-10"])
def test_the_zones_of_the_envelope_procedure(building, code, angle):
    """Before 7-10, one table serves both ways, and zones 5 and 6 are the side walls."""
    across, along = dict(zip(ZONES, CASE_A[angle], strict=True)), CASE_B
    if code == "asce7-02":
        sides = {"5": -0.45, "6": -0.45}
        across, along = across | sides, dict(zip(ZONES, CASE_A[5], strict=True)) | sides
    b = building(code, procedure="envelope", values={"building.roof_angle": f"{angle} deg"})
    for case, zones in (("A", across), ("B", along)):
        found = {z: b.value("wind.GCpf", envelope_case=case, envelope_zone=z) for z in zones}
        assert found == approx(zones)


def test_zone_2_rises_from_45_degrees(building):
    b = building("asce7-16", procedure="envelope", values={"building.roof_angle": "60 deg"})
    assert b.value("wind.GCpf", envelope_case="A", envelope_zone="2") == approx(0.21 + 0.35 / 3)


@pytest.mark.parametrize("code", ["asce7-02", "boca-1996"])
def test_the_older_editions_end_kz_at_zg_however_low(building, code):
    b = building(code, [0.9], values={"wind.zg": "0.5 ft"})
    assert "above the range of Kz" in b.gap("wind.Kz")


def test_bocas_minimum_load_is_10_psf_on_a_roof_too(building):
    """It is on the whole projection (recalled): 10 ft of wall, and a rise of 50 ft."""
    b = building("boca-1996", [20], top={"roof": {"shape": "gable", "slope": "6:12", "ridge": "x"}})
    assert b.value("wind.minimum_shear", **Y) == approx(0.010 * 100 * (10 + 50))
