"""Gable, hip and monoslope roofs by the directional procedure."""

import pytest
from pytest import approx

X, Y = {"direction": "x"}, {"direction": "y"}
FIRST, SECOND = ({"surface": f"windward slope, case {n}", **Y} for n in (1, 2))
LEEWARD = {"surface": "leeward slope", **Y}
SIMPLE = {"wind.qh": "20 psf", "wind.G": 0.85}


@pytest.fixture(scope="module")
def roofed(building):
    """The ridge runs along x, so wind along y crosses it."""

    def bench(code, slope, eave=16, plan=(200, 60), shape="gable", roof=None, **keys):
        roof = {"shape": shape, "slope": slope, "ridge": "x", **(roof or {})}
        return building(code, [eave], plan, top={"roof": roof, **keys.pop("top", {})}, **keys)

    return bench


def test_an_8_in_12_gable(roofed):
    """h = 26 ft. Kh = 2.41 (26/2460)^(2/9.8) = 0.9523, qh = 32.24 psf; at the eave, 29.20 psf.

    At 33.69°, Cp = 0.3738 and 0.2738 for h/L of 0.25 and 0.5, so 0.3005 at 0.4333.
    """
    b = roofed("asce7-22", "8:12", speed="115 mph")
    KdG = 0.85 * 0.8407
    walls, roof = KdG * (0.8 * 29.20 + 0.5 * 32.24) * 1.6, KdG * 32.24 * 0.9005 * 4
    assert b.value("wind.roof_force", **Y) == approx(roof, rel=1e-3)
    assert b.value("wind.base_shear", **Y) == approx(walls + roof, rel=1e-3) == approx(128, abs=0.2)
    assert b.value("wind.overturning", **Y) == approx(walls * 16 + roof * 26, rel=1e-3)
    assert b.value("wind.minimum_shear", **Y) == approx(0.016 * 1600 + 0.008 * 4000)
    assert b.value("wind.minimum_shear", **X) == approx(0.016 * (60 * 8 + 60 * 20 / 2))


def test_skyciv_plant(roofed):
    b = roofed(
        "asce7-10",
        "10.62 deg",
        30,
        (104, 64),
        values={"wind.qh": "31.33 psf"},
        gust=0.85,
        enclosure="partially_enclosed",
    )
    assert b.value("building.h") == approx(33, abs=0.01)
    Cp = [b.value("wind.Cp", **at) for at in (FIRST, SECOND, LEEWARD)]
    assert Cp == approx([-0.89, -0.18, -0.51], abs=0.006)
    p = [
        b.value("wind.pressure", internal=sign, **at)
        for at in (FIRST, SECOND, LEEWARD)
        for sign in ("positive", "negative")
    ]
    assert p == approx([-40.87, -6.41, -22.03, 12.44, -30.71, 3.76], abs=0.15)
    strips = ("0 to h/2", "h/2 to h", "h to 2h", "beyond 2h")
    along = [
        b.value("wind.pressure", surface=f"roof {s}", internal="positive", **X) for s in strips
    ]
    assert along == approx([-41.2, -41.2, -30.55, -25.22], abs=0.15)


def test_structuraltools_roof(roofed):
    b = roofed("asce7-22", "15 deg", 40, (100, 78.5), values={"building.h": "51.25 ft"})
    assert b.value("wind.Cp", **FIRST) == approx(-0.7917197452)


def test_strukit_gable(roofed):
    """It takes h = 20 ft and Kz from the table, and counts the whole wall."""
    values = {"building.h": "20 ft", "wind.qh": "30.47 psf"}
    b = roofed("asce7-22", "22.62 deg", 16, (60, 40), values=values, gust=0.85, speed="115 mph")
    assert [b.value("wind.Cp", **at) for at in (FIRST, SECOND)] == approx([-0.3476, 0.1048], 1e-3)
    assert b.value("wind.roof_force", "lbf", **Y) == approx(7758, rel=1e-3)
    assert b.value("wind.foundation_shear", "lbf", **Y) == approx(34305, rel=0.01)
    assert b.value("wind.minimum_shear", "lbf", **Y) + 16 * 60 * 8 == approx(19360, rel=1e-3)


def test_unlike_signs_are_not_interpolated(roofed):
    """At 22.5°, the rows give +0.1 and -0.09. The pressure goes to 0 between them, not to -0.09."""
    b = roofed("asce7-16", "22.5 deg", values={"building.h": "45 ft"})
    assert b.value("wind.Cp", **SECOND) == approx(0.05)


@pytest.mark.parametrize(("angle", "Cp"), [(45, 0.4), (70, 0.7)])
def test_a_steep_windward_slope_has_no_suction(roofed, angle, Cp):
    b = roofed("asce7-16", f"{angle} deg", values={"building.h": "30 ft"})
    assert b.value("wind.Cp", **SECOND) == approx(Cp)
    assert b.gap("wind.Cp", **FIRST) is not None


@pytest.mark.parametrize(
    ("angle", "h", "net"), [(9.9, 16, 0), (10, 16, 0.1333), (10.1, 18.67, 0.1747)]
)
def test_the_change_at_10_degrees(roofed, angle, h, net):
    """At 10° and h/L = 0.2667, the slopes have -0.18 and -0.3133."""
    b = roofed("asce7-16", f"{angle} deg", values=SIMPLE)
    assert b.value("building.h") == approx(h, abs=0.01)
    force = 0.020 * 0.85 * net * b.value("building.rise") * 200
    assert b.value("wind.roof_force", **Y) == approx(force, rel=0.002)
    assert (b.gap("wind.Cp", surface="roof h to 2h", **Y) is None) == (angle < 10)


def test_the_minimum_load_before_7_10_is_the_same_on_the_roof(roofed):
    assert roofed("asce7-05", "8:12").value("wind.minimum_shear", **Y) == approx(0.010 * 5600)


def test_a_hip_shows_a_trapezoid_and_a_triangle(roofed):
    """At 45°, h = 31 ft. Cp is 0.4 along x, and 0.3967 at h/L = 0.5167 along y."""
    b = roofed("asce7-16", "12:12", shape="hip", values=SIMPLE)
    assert b.value("wind.roof_force", **X) == approx(0.017 * 1.0 * 60 * 30 / 2)
    assert b.value("wind.roof_force", **Y) == approx(0.017 * 0.99667 * 170 * 30, rel=1e-4)


def test_a_monoslope_is_worst_with_its_high_wall_to_windward(roofed):
    """The rise is 25 ft, and the roof is wholly leeward, at -0.6."""
    b = roofed("asce7-16", "5:12", shape="monoslope", values=SIMPLE)
    assert b.value("wind.above_the_eave", **Y) == approx(0.017 * (0.8 + 0.6) * 25 * 200)
    assert b.value("wind.minimum_shear", **Y) == approx(0.016 * 200 * (8 + 25))


def test_uplift_with_an_overhang(roofed):
    """At 20° and h/L = 0.5 the slopes have -0.4 and -0.6."""
    values = SIMPLE | {"building.h": "30 ft"}
    b = roofed("asce7-16", "20 deg", roof={"overhang": "2 ft"}, values=values)
    top, soffit, inside = 0.85 * 0.5 * 204 * 64, 0.85 * 0.8 * 204 * 2, 0.18 * 200 * 60
    assert b.value("wind.roof_uplift", **Y) == approx(0.020 * (top + soffit + inside))
    assert b.value("wind.roof_area", **Y) == approx(32 * 0.36397 * 204, rel=1e-4)


def test_a_level_above_the_eave_takes_the_roof(building):
    roof = {"shape": "gable", "slope": "8:12", "ridge": "x", "eave": "16 ft"}
    b = building("asce7-16", [16, 26], (200, 60), top={"roof": roof})
    assert [b.value("wind.wall_area", level=z, **Y) for z in ("16", "26")] == approx([1600, 0])
    assert b.value("wind.force", level="26", **Y) == approx(b.value("wind.roof_force", **Y))


@pytest.mark.parametrize(("applied", "status"), [(108, "fail"), (129, "pass")])
def test_the_applied_shear_is_held_against_the_sloped_roof(roofed, applied, status):
    top = {
        "area_loads": [{"name": "Roof", "use": "roof", "dead": "15 psf", "slope": 0.667}],
        "cases": [
            {"name": f"W{d}", "type": "wind", "direction": d, "base_shear": f"{applied} kip"}
            for d in "xy"
        ],
    }
    b = roofed("asce7-22", "8:12", speed="115 mph", top=top)
    assert b.status("loads.wind_applied", **Y) == status
    assert {r.id: r.status for r in b.ledger().scope}["wind.sloped_roof"] == "checked"


def test_boca_has_no_sloped_roof(roofed):
    assert "sloped roof" in roofed("boca-1999", "8:12", speed="80 mph").gap("wind.base_shear", **Y)


def test_the_uplift_bounds_the_overturning(roofed):
    b = roofed("asce7-16", "8:12", values={"wind.roof_uplift": "100 kip"})
    assert b.value("stability.suction_moment", **Y) == approx(100 * 0.65 * 60)


def test_overhangs_add_to_the_roofs_elevation(roofed):
    """At 6:12, 2 ft of overhang drops 1 ft. The hip's eave is 204 ft long, and its ridge 140 ft."""
    roof = {"overhang": "2 ft"}
    hip, mono = (roofed("asce7-16", "6:12", shape=s, roof=roof) for s in ("hip", "monoslope"))
    areas = [hip.value("wind.roof_area", **d) for d in (X, Y)]
    assert areas == approx([16 * 64 / 2, 16 * (204 + 140) / 2])
    assert mono.value("wind.roof_area", **Y) == approx(32 * 204)
    wall, beyond = 30 * 200, 32 * 204 - 30 * 200
    assert mono.value("wind.least_above_the_eave", **Y) == approx(0.016 * wall + 0.008 * beyond)


@pytest.mark.parametrize(("side", "centroid"), [("far", 40), ("near", 20)])
def test_a_monoslopes_end_wall_is_loaded_at_its_centroid(roofed, side, centroid):
    """The level takes 8 by 60 ft of wall, and a triangle 15 ft high."""
    b = roofed("asce7-16", "3:12", shape="monoslope", roof={"high_side": side})
    line = b.value("wind.case_line", wind_case="minimum x", **X)
    assert line == approx((480 * 30 + 450 * centroid) / 930)


@pytest.mark.parametrize("ratio", [1, 1.1, 2])
def test_a_gable_takes_the_windward_pressure_at_its_own_height(roofed, ratio):
    b = roofed("asce7-16", "2:12", plan=(60, 60), values=SIMPLE | {"wind.gable_ratio": ratio})
    assert b.value("wind.gable_force", **X) == approx(0.017 * (0.8 * ratio + 0.5) * 60 * 5 / 2)


def test_a_roof_that_is_edge_on_or_nearly_flat_takes_no_force_whatever_the_gust_factor(roofed):
    b = roofed("asce7-16", "3:12", shape="monoslope", frequency="0.5 Hz")
    assert "wind.damping" in b.gap("wind.G", **X)
    assert b.value("wind.roof_force", **X) == 0
    low = roofed("asce7-16", "1:12", frequency="0.5 Hz")
    assert low.value("wind.above_the_eave", **Y) == 0


def test_a_parapet_may_follow_the_rake(roofed):
    q = 0.00256 * 2.01 * ((16 + 20 + 3) / 900) ** (2 / 9.5) * 0.85 * 100**2
    assert roofed("asce7-16", "8:12", parapet="3 ft").value("wind.qp") == approx(q)


def test_the_strips_of_a_roof_2h_long(building):
    b = building("asce7-16", [40], (80, 100))
    strips = ("0 to h/2", "h/2 to h", "h to 2h")
    lengths = [b.value("wind.strip_length", surface=f"roof {s}", **X) for s in strips]
    assert lengths == approx([20, 20, 40])
    assert b.gap("wind.strip_length", surface="roof beyond 2h", **X) is not None
