"""What in a model calls for each requirement about snow, and what each still lacks."""

import pytest

from checker.testing import Bench
from tests.snow.sloped import model, roof, scope

SNOW_CASE = {"cases": [{"name": "S", "type": "snow"}]}
DEAD_CASE = {"cases": [{"name": "D", "type": "dead"}]}
EAVE = {"name": "Eave", "elevation": "20 ft"}
PARAPET = {
    "name": "P",
    "type": "parapet",
    "height": "3 ft",
    "length": "50 ft",
    "surcharge": "99 psf",
}


def level(**more):
    return scope(Bench("asce7-16", model=model(0) | {"roof": None} | more))


@pytest.mark.parametrize(("cases", "falls"), [(SNOW_CASE, True), (DEAD_CASE, False)])
def test_with_no_ground_snow_a_snow_case_shows_that_it_falls(cases, falls):
    found = level(snow=None, **cases)
    assert ("snow.partial" in found, "does not say" in found["snow.roof"].why) == (falls, not falls)


def test_a_site_with_no_snow_has_no_requirement_about_it():
    bench = roof("asce7-16", "4:12", pg=0, overhang=2, more=SNOW_CASE)
    assert [name for name in scope(bench) if name.startswith("snow.")] == []


def test_a_gable_under_a_snow_case_needs_the_ground_snow():
    found = scope(roof("asce7-16", "4:12", more=SNOW_CASE | {"snow": None}))
    assert "snow.ground" in found["snow.unbalanced"].text
    assert "snow.ground" not in scope(roof("asce7-16", "4:12"))["snow.unbalanced"].text
    assert "snow.unbalanced" not in level(snow=None, **SNOW_CASE)


@pytest.mark.parametrize(("height", "drifts"), [("0 ft", False), ("0.5 in", True)])
def test_a_parapet_of_any_height_gathers_snow(height, drifts):
    wind = {"parapet": height}
    assert ("snow.drifts" in level(wind=wind)) == drifts
    for own, more in (({"parapet": height}, {}), ({}, {"wind": wind})):
        levels = [{"name": "Porch", "elevation": "10 ft", **own}, EAVE | {"plan_x": "300 ft"}]
        text = level(levels=levels, **more)["snow.drifts"].text
        assert ("the parapet at Porch" in text, "the parapet at Eave" in text) == (drifts, False)


def test_a_drift_on_the_main_roof_answers_for_its_parapet():
    loads = [{"name": "R", "use": "roof", "drift": "P"}]
    found = level(wind={"parapet": "3 ft"}, snow_drifts=[PARAPET], area_loads=loads)
    assert found["snow.drifts"].status == "checked"


@pytest.mark.parametrize(
    ("h", "drifts", "sloped"), [(19, True, False), (20, False, False), (21, False, True)]
)
def test_a_level_above_the_roof_is_a_penthouse_and_a_roof_above_every_level_slopes(
    h, drifts, sloped
):
    more = {"roof": None, "levels": [{"name": "2", "elevation": "10 ft"}, EAVE]}
    found = scope(roof("asce7-16", 0, more=more, values={"building.h": f"{h} ft"}))
    assert ("snow.drifts" in found, "snow.unbalanced" in found) == (drifts, sloped)
    assert ("snow.sliding" in found) == sloped


@pytest.mark.parametrize(("slope", "sloped"), [("0.49:12", False), ("1/2:12", True)])
def test_an_area_load_shows_a_sloped_roof_from_half_an_inch_in_12(slope, sloped):
    found = level(area_loads=[{"name": "R", "use": "roof", "slope": slope}])
    assert ("snow.unbalanced" in found, "snow.sliding" in found) == (sloped, sloped)


def test_snow_may_slide_off_a_roof_just_over_a_quarter_in_12():
    assert "snow.sliding" in scope(roof("asce7-16", "0.251:12"))


def test_the_least_overhang_gathers_ice():
    assert "snow.eaves" in scope(roof("asce7-16", "4:12", overhang=0.05))
