"""Which of the wind's requirements a building has, and the room that an undescribed slope needs."""

import pytest
from pytest import approx

from checker.testing import Bench

X, Y = {"direction": "x"}, {"direction": "y"}
GABLE = {"roof": {"shape": "gable", "slope": "6:12", "ridge": "y", "eave": "20 ft"}}
UNIT = {"name": "RTU", "size_x": "20 ft", "size_y": "8 ft", "height": "6 ft"}
FRAMES = [
    {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "stiffness": "100 kip/in"}
    for d, far in (("x", 200), ("y", 100))
    for at in (0, far)
]


def entry(bench, name, *only):
    return next((each for each in bench.ledger(*only).scope if each.id == name), None)


def case(kind, **more):
    return {"cases": [{"name": "C", "type": kind, **more}]}


def sloped(*slopes):
    rows = ({"name": f"R{x}", "use": "roof", "dead": "15 psf", "slope": x} for x in slopes)
    return {"area_loads": list(rows)}


@pytest.mark.parametrize(
    ("wind", "top", "designed"),
    [(True, {}, True), (False, case("wind", **X), True), (False, case("dead"), False)],
)
def test_a_site_or_a_case_shows_that_it_is_designed_for_wind(model, wind, top, designed):
    described = model((20, 40, 50), top=top | {"roof_height": "40 ft"})
    if not wind:
        del described["wind"]
    scope = {each.id: each for each in Bench("asce7-16", model=described).ledger().scope}
    assert ["wind.load_cases" in scope, "wind.rooftop" in scope] == [designed] * 2
    assert ("the site's wind" in scope["wind.base_shear"].text) != wind


@pytest.mark.parametrize(
    ("top", "status"), [({}, "checked"), (case("wind", **X), "open"), (case("combination"), "open")]
)
def test_the_load_cases_are_checked_on_frames_and_not_in_an_analysis(building, top, status):
    frames = [frame | {"capacity": "900 kip"} for frame in FRAMES]
    b = building("asce7-16", [20], top=top | {"frames": frames})
    assert entry(b, "wind.load_cases", "frame.strength").status == status


def test_without_frames_the_load_cases_are_the_engineers(building):
    assert "the analysis has them" in entry(building("asce7-16"), "wind.load_cases").text


@pytest.mark.parametrize(
    ("h", "side", "frequency", "listed"),
    [
        (200, 50, 0.5, False),
        (201, 50, 0.5, True),
        (201, 50, 1, False),
        (400, 200, 1, False),
        (401, 200, 1, True),
    ],
)
def test_a_tall_or_a_flexible_and_slender_building_needs_more(building, h, side, frequency, listed):
    """The commentary's signs are a height over 400 ft, or over four widths (recalled)."""
    b = building("asce7-16", [h], (side, 200), frequency=f"{frequency} Hz", damping=0.02)
    assert (entry(b, "wind.dynamic", "wind") is not None) == listed


@pytest.mark.parametrize(
    ("category", "prone", "listed"),
    [("III", True, True), ("II", True, False), ("IV", False, False)],
)
def test_the_tornado_requirement(building, category, prone, listed):
    b = building("asce7-22", top={"risk_category": category}, tornado_prone=prone)
    assert (entry(b, "wind.tornado", "wind") is not None) == listed


@pytest.mark.parametrize(
    ("top", "why"),
    [
        ({}, None),
        ({"roof_height": "24 ft"}, "does not describe"),
        (sloped(0.5), "does not describe"),
        (GABLE, "the roof is sloped"),
    ],
)
def test_what_shows_a_sloped_roof(building, top, why):
    found = entry(building("asce7-16", (10, 20), top=top), "wind.sloped_roof")
    assert why in found.why if why else found is None


@pytest.mark.parametrize("top", [{}, GABLE])
def test_a_roof_or_a_level_inside_one_is_no_rooftop_structure(building, top):
    assert entry(building("asce7-16", (20, 40), top=top), "wind.rooftop", "wind") is None


@pytest.mark.parametrize(
    ("code", "stated", "whole"),
    [
        ("asce7-16", ("force", "uplift"), True),
        ("asce7-16", ("force",), False),
        ("asce7-16", ("uplift",), False),
        ("asce7-05", ("force",), True),
    ],
)
def test_a_unit_needs_each_design_load_that_the_edition_has(building, code, stated, whole):
    unit = UNIT | {f"design_{load}": "50 kip" for load in stated}
    found = entry(building(code, top={"rooftop": [unit]}), "wind.rooftop", "wind")
    assert found.status == ("checked" if whole else "partly_checked")
    assert "RTU on the roof" in found.why


@pytest.mark.parametrize(("slopes", "steepest"), [((), 0), ((0.1, 0.5), 0.5)])
def test_the_steepest_stated_slope_counts(building, slopes, steepest):
    top = sloped(*slopes) if slopes else {}
    assert building("asce7-16", top=top).value("wind.roof_slope") == approx(steepest)


@pytest.mark.parametrize(("slope", "left_out"), [(0.505, False), (0.506, True)])
def test_a_slope_within_1_percent_of_the_roofs_is_that_roof(building, slope, left_out):
    b = building("asce7-16", [20], top=GABLE | sloped(slope))
    assert b.value("wind.slope_left_out") == left_out


@pytest.mark.parametrize(
    ("applied", "status"), [(99, "fail"), (100, "not_checked"), (119, "not_checked"), (120, "pass")]
)
def test_an_applied_shear_passes_with_room_for_the_slope(building, applied, status):
    values = {"wind.base_shear": "100 kip", "wind.slope_allowance": 1.2}
    b = building("asce7-16", top=case("wind", base_shear=f"{applied} kip", **X), values=values)
    assert b.status("loads.wind_applied", **X) == status


@pytest.mark.parametrize(("top", "status"), [({}, "pass"), (sloped(0.5), "not_checked")])
def test_room_that_cannot_be_found_is_not_taken_as_enough(building, top, status):
    """The envelope procedure needs no G, which this flexible building lacks the damping for."""
    top = top | case("wind", base_shear="100 kip", **X)
    b = building("asce7-16", top=top, procedure="envelope", frequency="0.9 Hz")
    assert b.status("loads.wind_applied", **X) == status


@pytest.mark.parametrize("rule", ["frame.strength", "frame.brace_strength"])
def test_a_frame_and_a_brace_need_that_room_under_wind_alone(model, rule):
    """Each has 110 kip for 100 kip. The gable adds 0.020 (0.85)(200)(0.85)(0.53)(50) = 77 kip.

    That is 13% of the wind along x, and half as much along y.
    """
    top = sloped(0.53) | {
        "frames": [frame | {"capacity": "110 kip"} for frame in FRAMES],
        "braces": [{"name": "K", "level": "20", "frame": "x0", "angle": "45 deg", "member": "T"}],
        "members": [{"name": "T", "shape": "HSS6X6X1/2", "length": "10 ft"}],
        "seismic": {"system": "steel-ordinary-concentric-braces"},
    }
    values = {"wind.qh": "20 psf", "wind.G": 0.85, "wind.design_shear": "600 kip"}
    values |= dict.fromkeys(("frame.shear", "frame.brace_force"), "100 kip")
    values |= {f"steel.{P}{x}": "110 kip" for P in ("Pc", "Pt") for x in ("", "_realistic")}
    values |= {"frame.story_factor": 1}
    b = Bench(["asce7-16", "aisc360-16"], values, model=model([20], top=top))
    of = {"frame": "x0"} if rule == "frame.strength" else {}
    assert [b.status(rule, load=load, **of) for load in ("wind", "seismic")] == [
        "not_checked",
        "pass",
    ]
