"""Cladding pressures and snow on sloped roofs, against second derivations."""

from random import Random

import pytest
from pytest import approx

from tests.cladding import clad
from tests.independent import longhand_cladding, longhand_snow
from tests.independent.drawing import SCALE
from tests.snow import sloped

EDITIONS = ("7-02", "7-05", "7-10", "7-16", "7-22")
ZONES = ("1'", "1", "2", "2e", "2n", "2r", "3", "3e", "3r", "4", "5")


@pytest.mark.parametrize("seed", range(6 * SCALE))
@pytest.mark.parametrize("edition", EDITIONS)
def test_cladding(edition, seed):
    random = Random(f"{edition} {seed}")
    slope = random.choice([0, random.uniform(7.1, 45)])
    h = random.uniform(12, 60) if slope else random.choice([20, 45, 90, 200])
    exposure, parapet = random.choice("BCD"), random.choice([0, 2, 4]) * (not slope)
    surfaces = ("wall", "roof", "overhang", *["parapet"] * bool(parapet))
    drawn = {
        (surface, zone, area): longhand_cladding.pressures(
            edition, 115, exposure, h, surface, zone, area, slope, parapet=parapet
        )
        for surface in surfaces
        for zone in ZONES
        for area in [round(10 ** random.uniform(0, 3), 1)]
    }
    wind = {"exposure": exposure, "parapet": f"{parapet} ft"}
    for (surface, zone, area), theirs in drawn.items():
        if theirs and (surface != "overhang" or h <= 60):
            row, roof = clad.row(surface, zone, area), slope and ("gable", slope)
            ours = clad.pressures(
                f"asce{edition}", row, {"building.h": f"{h} ft"}, h=h, wind=wind, roof=roof
            )
            # Downward, under 7-22, we add the wall's suction beneath a sloped overhang.
            summed = (edition, surface) == ("7-22", "overhang") and slope
            assert ours[1] == approx(theirs[1], rel=0.006)
            assert ours[0] >= theirs[0] if summed else ours[0] == approx(theirs[0], rel=0.005)


@pytest.mark.parametrize("seed", range(12 * SCALE))
@pytest.mark.parametrize("edition", EDITIONS)
def test_snow(edition, seed):
    random = Random(f"{edition} {seed}")
    pg, Ce, Ct = random.randint(25, 80), random.choice([0.9, 1.2]), random.choice([1, 1.1, 1.2])
    slope, W = random.uniform(8, random.choice([30, 72])), random.choice([15, 22, 60, 150])
    flags = {"slippery": random.random() < 0.5, "rafters": random.random() < 0.5}
    site = {"Ce": Ce, "Ct": Ct, "W2": 0.45, "roof_R": 40, **flags}
    ours = sloped.roof(f"asce{edition}", f"{slope} deg", W, pg, category="III", **site)
    given = (edition, pg, Ce, Ct, 1.1, slope)
    assert ours.value("snow.ps") == approx(longhand_snow.sloped_load(*given, flags["slippery"]))
    theirs = longhand_snow.unbalanced(*given, W, W2=0.45, **flags)
    assert ours.value("snow.unbalances") == bool(theirs)
    if theirs:
        assert ours.value("snow.unbalanced_windward") == approx(theirs.windward)
        assert ours.value("snow.unbalanced") == approx(theirs.leeward + theirs.surcharge)
    if theirs and theirs.surcharge:
        assert ours.value("snow.unbalanced_width") == approx(min(theirs.extent, W))
