"""Every cell of the figures of roof and zone coefficients.

The figures are written out from public transcriptions of ASCE 7-05 to 7-22. That 7-02 has the
same ones, and that it and 7-05 take the row for 0° along the ridge, is recalled.
"""

from types import ModuleType
from typing import Annotated

import pytest
from pytest import approx

from checker.plugin import Length, Number, Ref, Table, Topic, interpolate, step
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


def reading(*steps):
    plugin = ModuleType("figure")
    plugin.DECLARED = [Topic("figure"), *steps]
    return plugin


def slopes(angle, h_over_L):
    b = Bench("asce7-16", {"building.roof_angle": f"{angle} deg", "wind.h_over_L": h_over_L})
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


def test_a_plugin_reads_the_cells_that_no_building_reaches():
    """A positive Cp hides the lesser suction, and a roof with h/L = 1 ends before 2h."""

    def suction(row, angle):
        @step(f"figure.at_{angle}_{int(100 * row)}", (), clause="")
        def cell(table: Annotated[Table, Ref("wind.roof_slopes")]) -> Number:
            """The lesser suction on a windward slope."""
            return interpolate(angle, table["angles", "deg"], table["least suction", f"{row}"])

        return cell

    @step("figure.last_strip", (), clause="")
    def last_strip(table: Annotated[Table, Ref("wind.roof_zones")]) -> Number:
        """Cp beyond 2h, where h/L = 1."""
        return interpolate(1, [0.5, 1], table["roof beyond 2h", "Cp"])

    cells = [suction(row, angle) for row in SECOND for angle in ANGLES]
    b = Bench("asce7-16", plugins=[reading(last_strip, *cells)])
    assert [b.value(cell.name) for cell in cells] == approx(
        [min(Cp, 0) for row in SECOND.values() for Cp in row]
    )
    assert b.value("figure.last_strip") == approx(-0.7)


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
def test_the_older_editions_end_kz_at_zg_and_put_10_psf_on_the_whole_projection(code):
    @step("figure.z_limit", (), clause="")
    def z_limit(z: Annotated[Length, Ref("wind.z_limit")]) -> Length:
        """The height that Kz reaches, if that is above zg."""
        return z

    values = {
        "wind.carries_the_roof": True,
        "wind.roof_area": "100 ft^2",
        "wind.gable_area": "0 ft^2",
    }
    b = Bench(
        code,
        values,
        model={"levels": [{"name": "R", "elevation": "9 ft"}]},
        plugins=[reading(z_limit)],
    )
    assert b.value("figure.z_limit") == 0
    assert b.value("wind.least_above_the_eave", "lbf", **Y) == approx(10 * 100)
