"""A drift that names its roof or unit is held against that one's dimensions, within 5%."""

import pytest

from tests.snow.sloped import roof

LEVELS = [
    {"name": "Porch", "elevation": "10 ft", "parapet": "2 ft"},
    {"name": "Mezz", "elevation": "11 ft", "interior": True},
    {"name": "Eave", "elevation": "14 ft", "plan_x": "300 ft"},
    {"name": "Top", "elevation": "30 ft", "plan_x": "40 ft"},
]
UNIT = {"name": "RTU", "size_x": "20 ft", "size_y": "20 ft", "height": "3 ft"}
STEP = {"type": "step", "lower_roof": "Porch", "upper_length": "300 ft"}
PARAPET = {"type": "parapet", "lower_roof": "Porch"}
BESIDE = {"type": "parapet", "rooftop": "RTU"}


def judged(drift, height, values=None, levels=LEVELS, **keys):
    """The roofs are 60 ft wide, and a fetch of 300 ft would heap the snow over 4 ft deep."""
    row = {"name": "D", "height": f"{height} ft", "length": "300 ft", "surcharge": "150 psf"}
    more = {"roof": None, "levels": levels, "rooftop": [UNIT], "snow_drifts": [row | drift | keys]}
    (found,) = roof("asce7-16", 0, more=more, values=values).ledger("snow.drift_load").results
    return found


@pytest.mark.parametrize(("drift", "wall"), [(STEP, 4), (PARAPET, 2), (BESIDE, 3)])
def test_a_wall_that_is_understated_cuts_the_drift_short(drift, wall):
    assert judged(drift, 0.95 * wall).status == "pass"
    low = judged(drift, 0.94 * wall)
    assert (low.status, f"names is {wall} ft high" in str(low.notes)) == ("not_checked", True)
    assert judged(drift, 0.94 * wall, surcharge="1 psf").status == "fail"


@pytest.mark.parametrize(("hd", "status"), [(2, "pass"), (2.01, "not_checked")])
def test_the_height_does_not_matter_to_a_drift_that_fits_under_it(hd, status):
    assert judged(STEP, 3, {"snow.hc": "2 ft", "snow.hd": f"{hd} ft"}).status == status


def test_a_drift_that_names_nothing_may_have_any_size():
    assert judged({"type": "step", "upper_length": "1 ft"}, 0.01).status == "pass"


@pytest.mark.parametrize("levels", [LEVELS, [LEVELS[0], *LEVELS[2:]]], ids=["mezzanine", "none"])
def test_the_upper_roof_is_at_least_as_long_as_the_story_is_wide(levels):
    assert judged(STEP, 4, levels=levels, upper_length="57 ft").status == "pass"
    short = judged(STEP, 4, levels=levels, upper_length="56.9 ft")
    assert (short.status, "at least 60 ft" in str(short.notes)) == ("not_checked", True)
    assert judged(STEP, 4, upper_length="56.9 ft", surcharge="1 psf").status == "fail"


@pytest.mark.parametrize(
    ("height", "surcharge", "noted"),
    [(4, "150 psf", True), (4, "1 psf", False), (1, "9 psf", False)],
)
def test_the_width_is_named_only_beside_a_drift_that_passes(height, surcharge, noted):
    found = judged({"type": "parapet"}, height, surcharge=surcharge)
    assert ("over its width" in str(found.notes)) == noted
