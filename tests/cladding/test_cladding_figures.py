"""Every line of every figure, from below its first corner to beyond its last."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.cladding.clad import building, row
from tests.independent import longhand_cladding as longhand

AREAS = (1, 30, 150, 2000)

# Figs. 30.3-2E to 2G of both editions, as ASCE7-Wind-Load-Calculator reads their graphs. It has the
# overhangs of Fig. 30.3-2G level only up to 7 ft², and no minus sign on the last -1.0 here.
HIP = {"+": {10: 0.7, 100: 0.3}}
LOW_HIP = HIP | {
    "1": {20: -1.3, 100: -1.0},
    "2r": {10: -2.4, 200: -1.3},
    "2e 3": {10: -1.8, 200: -1.1},
}
LOW_HIP_OVERHANG = {
    "1": {10: -1.8, 100: -2.0},
    "2r": {10: -2.9, 200: -2.3},
    "2e": {10: -2.3, 200: -2.1},
    "3": {10: -2.9, 200: -1.6},
}
HIGH_HIP = LOW_HIP | {"1": {20: -1.8, 100: -1.0}, "2e 3": {10: -2.6, 200: -1.4}}
HIGH_HIP_OVERHANG = LOW_HIP_OVERHANG | {
    "1": {20: -2.3, 100: -2.0},
    "2e": {10: -3.1, 200: -2.4},
    "3": {10: -3.7, 200: -1.9},
}
STEEP_HIP = HIP | {"1": {10: -1.4, 100: -0.8}, "2e 2r 3": {10: -2.0, 200: -1.0}}
STEEP_HIP_OVERHANG = {
    "1": {10: -1.9, 200: -1.8},
    "2e 2r": {10: -2.5, 200: -2.0},
    "3": {10: -3.1, 200: -1.5},
}
HIPS_22 = {
    20: {"1": {10: -1.8, 200: -0.8}, "2": {10: -2.4, 200: -1.3}, "3": {10: -2.6, 200: -1.4}},
    27: {"1": {10: -1.4, 100: -0.8}, "2 3": {10: -2.0, 100: -1.0}},
    45: {"1": {10: -1.5, 100: -0.7}, "2": {10: -1.8, 100: -0.8}, "3": {10: -2.4, 100: -1.0}},
}

# Figs. 30.4-5A and 5B of ASCE 7-10, recalled.
MONOSLOPES = {
    10: {
        "+": {10: 0.3, 100: 0.2},
        "1": {10: -1.1},
        "2": {10: -1.3, 100: -1.2},
        "2'": {10: -1.6, 100: -1.5},
        "3": {10: -1.8, 100: -1.2},
        "3'": {10: -2.6, 100: -1.6},
    },
    30: {
        "+": {10: 0.4, 100: 0.3},
        "1": {10: -1.3, 100: -1.1},
        "2": {10: -1.6, 100: -1.2},
        "3": {10: -2.9, 100: -2.0},
    },
}


def assert_lines(surface, figure, code, **model):
    zones = [zone for shared in figure for zone in shared.split() if zone != "+"]
    cells = {f"{zone} at {area}": (zone, area) for zone in zones for area in AREAS}
    rows = [row(surface, *cell, name=name) for name, cell in cells.items()]
    b = Bench(model=building(code, plan=(80, 40), cladding=rows, **model))
    for name, (zone, area) in cells.items():
        for sense, line in (("negative", zone), ("positive", "+")):
            if (GCp := longhand.read(figure, line, area)) is not None:
                found = b.value("cladding.GCp", cladding=name, sense=sense)
                assert found == approx(GCp, rel=0.006), (name, sense)


@pytest.mark.parametrize(
    ("code", "surface", "slope", "figure"),
    [
        (code, surface, slope, figure)
        for code, surface, figures in (
            ("asce7-10", "roof", longhand.ROOFS_10),
            ("asce7-16", "roof", longhand.ROOFS_16),
            ("asce7-22", "roof", longhand.ROOFS_22),
            ("asce7-10", "overhang", longhand.OVERHANGS_10),
            ("asce7-16", "overhang", longhand.OVERHANGS_16),
        )
        for slope, figure in figures.items()
    ],
)
def test_flat_and_gable_roofs(code, surface, slope, figure):
    assert_lines(surface, figure, code, roof=("gable", slope))


def test_the_roof_of_a_tall_building():
    assert_lines("roof", longhand.TALL_ROOF, "asce7-10", h=90)


@pytest.mark.parametrize(
    ("h", "slope", "roof", "overhang"),
    [
        (12, 20, LOW_HIP, LOW_HIP_OVERHANG),
        (40, 20, HIGH_HIP, HIGH_HIP_OVERHANG),
        (12, 27, STEEP_HIP, STEEP_HIP_OVERHANG),
    ],
)
def test_the_hip_roofs_of_asce_7_16(h, slope, roof, overhang):
    assert_lines("roof", roof, "asce7-16", h=h, roof=("hip", slope))
    assert_lines("overhang", overhang, "asce7-16", h=h, roof=("hip", slope))


@pytest.mark.parametrize("slope", HIPS_22)
def test_the_hip_roofs_of_asce_7_22(slope):
    assert_lines("roof", HIP | HIPS_22[slope], "asce7-22", roof=("hip", slope))


@pytest.mark.parametrize("slope", MONOSLOPES)
def test_monoslope_roofs(slope):
    assert_lines("roof", MONOSLOPES[slope], "asce7-10", roof=("monoslope", slope))
