"""A review names the other ways in which a calculation may have found its gravity loads."""

import pytest

import checker
from tests.gravity.test_takedown import model

# A W16X31 spans 20 ft under 8 ft of floor, which is too little to reduce its live load.
BEAM = {
    "gravity": {"self_weight": False},
    "area_loads": [{"name": "A", "use": "lobby", "dead": "70 psf", "live": "100 psf"}],
    "members": [{"name": "C1", "section": "W16X31", "material": "A992", "length": "20 ft"}],
    "beams": [{"member": "C1", "load": "A", "spacing": "8 ft"}],
}
WL2 = 0.17 * 8 * 20**2
SAG = 5 * (0.8 / 12) * 240**4 / (384 * 29000 * 375)
# An interior column carries 300 and 500 ft² of floor at 100 psf.
COLUMN = model(["Floor", "Floor"], 300)
COLUMN["column_areas"][1]["area"] = "500 ft^2"


def reduced(Lo, AT):
    return Lo * 0.8 * (0.25 + 15 / (4 * AT) ** 0.5)


@pytest.mark.parametrize(
    ("building", "name", "value", "unit", "words"),
    [
        (BEAM, "beams.service_moment", WL2 / 12, "kip-ft", "wL²/12"),
        (BEAM, "beams.service_moment", WL2 / 10, "kip-ft", "wL²/10"),
        (BEAM, "beams.delta_live", SAG / 5, "in", "leaving out the 5"),
        (BEAM, "beams.delta_live", 1.6 * SAG, "in", "factored load 1.6L"),
        (BEAM, "beams.delta_live", 1.7 * SAG, "in", "under dead and live load"),
        (COLUMN, "takedown.live", 100 * 0.8, "kip", "floor live load unreduced"),
        (COLUMN, "takedown.live", reduced(100, 500), "kip", "by the area of one floor"),
        (COLUMN, "takedown.live", reduced(50, 800) + 15 * 0.8, "kip", "the row for offices"),
    ],
)
def test_a_slip_is_named(building, name, value, unit, words):
    reported = [{"name": name, "member": "C1", "value": f"{value:.5g} {unit}"}]
    (finding,) = checker.review(building | {"codes": ["ibc-2018"], "reported": reported}).findings
    assert words in finding.hint
