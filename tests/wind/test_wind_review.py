"""The other ways to find the wind that a review knows by name.

The tabulated Kz are those of ASCE 7-16, Table 26.10-1, from a public transcription.
"""

import pytest

import checker

X = {"direction": "x"}
UNIT = {"name": "RTU", "size_x": "20 ft", "size_y": "8 ft", "height": "6 ft"}


def Kz(z, alpha=7, zg=1200):
    return 2.01 * (max(z, 15) / zg) ** (2 / alpha)


QH = 0.00256 * Kz(40) * 0.85 * 115**2
WINDWARD, LEEWARD = QH * 0.85 * 0.8, QH * 0.85 * -0.5


@pytest.fixture
def review(model):
    """One number of a calculation in exposure B, or one for each of several levels."""

    def run(name, value, subject=None, levels=(20, 40), code="asce7-16", top=None, **wind):
        by_level = value if isinstance(value, dict) else {None: value}
        rows = [
            {"name": f"wind.{name}", "value": x, **(subject or {})}
            | ({"level": f"{z}"} if z else {})
            for z, x in by_level.items()
        ]
        wind = {"speed": "115 mph", "exposure": "B", "frequency": "2 Hz", **wind}
        described = model(sorted({*levels, *by_level} - {None}), top=top, **wind)
        return checker.review({"codes": [code], "reported": rows, **described}).findings

    return run


def named(findings, words):
    """Whether one slip, in these words, accounts for them all."""
    (error,) = (finding for finding in findings if finding.status == "differs")
    return words in (error.hint or "")


def figures(by_level, unit=""):
    return {z: f"{x:.5f} {unit}".strip() for z, x in by_level.items()}


def test_kz_interpolated_in_the_table_agrees(review):
    """Exposure A of ASCE 7-93 (recalled) has 0.12, 0.15 and 0.17 at 15, 20 and 25 ft."""
    read = {18: 0.12 + 0.6 * 0.03, 22: 0.15 + 0.4 * 0.02}
    findings = review("Kz", figures(read), code="boca-1999", exposure="A", speed="80 mph")
    assert [(x.status, "Kz from the table" in x.hint) for x in findings] == [("agrees", True)] * 2


@pytest.mark.parametrize(
    ("read", "words"),
    [
        ({19: 0.57, 24: 0.62, 39: 0.70, 58: 0.81, 118: 0.99, 198: 1.17, 245: 1.20}, "next lower"),
        ({16: 0.62, 26: 0.70, 31: 0.76, 91: 0.99, 101: 1.04, 181: 1.20, 202: 1.28}, "next height"),
    ],
)
def test_kz_read_from_the_table_without_interpolation(review, read, words):
    assert named(review("Kz", figures(read), levels=()), words)


@pytest.mark.parametrize(
    ("taken", "words"),
    [
        ({12: 6, 16: 14, 24: 20, 60: 42}, "mid-height of the story"),
        ({12: 12, 24: 12, 60: 36}, "each story's height"),
        ({18: 30, 22: 30, 40: 40}, "column for cladding"),
    ],
)
def test_kz_at_the_wrong_heights(review, taken, words):
    assert named(review("Kz", figures({z: Kz(x) for z, x in taken.items()}), levels=()), words)


@pytest.mark.parametrize(("h", "parapet"), [(40, 9), (12, 6)])
def test_kh_at_the_top_of_the_parapet(review, h, parapet):
    findings = review("Kh", f"{Kz(h + parapet):.5f}", levels=[h], parapet=f"{parapet} ft")
    assert named(findings, "top of the parapet")


def test_the_hill_left_out(review):
    hill = {"shape": "ridge", "H": "100 ft", "Lh": "400 ft", "x": "0 ft"}
    assert named(review("qh", f"{QH:.3f} psf", topography=hill), "topographic factor")


def test_the_minimum_load_left_out(review):
    """At 95 mph the one level takes 10 ft of a 200 ft wall, at less than 16 psf."""
    V = 0.00256 * Kz(20) * 0.85 * 95**2 * 0.85 * 1.3 * 2000 / 1000
    findings = review("base_shear", f"{V:.3f} kip", X, [20], speed="95 mph", gust=0.85)
    assert named(findings, "minimum wind load")


def test_ke_may_be_taken_as_1(review):
    (finding,) = review("Ke", "1.000", ground_elevation="5000 ft")
    assert finding.status == "agrees"


@pytest.mark.parametrize(("frequency", "status"), [(2, "agrees"), (0.5, "differs")])
def test_only_a_rigid_building_may_take_g_as_0_85(review, frequency, status):
    (finding,) = review("G", "0.850", X, frequency=f"{frequency} Hz", damping=0.01)
    assert finding.status == status
    assert "G as 0.85" in finding.hint


@pytest.mark.parametrize(
    ("code", "speed", "taken", "words"),
    [("asce7-16", 108, 90, "nominal wind speed"), ("asce7-05", 95, 115, "ultimate wind speed")],
)
def test_the_speed_of_another_kind_of_map(review, code, speed, taken, words):
    assert named(review("speed", f"{taken} mph", code=code, speed=f"{speed} mph"), words)


def test_115_mph_is_no_slip_of_maps_under_an_edition_of_ultimate_speeds(review):
    assert not named(review("speed", "115 mph", speed="107 mph"), "ultimate wind speed")


@pytest.mark.parametrize(
    ("name", "value", "words"),
    [
        ("Cp_leeward", "-0.700", "side wall's Cp"),
        ("windward_pressure", figures({40: WINDWARD + 0.18 * QH}, "psf"), "internal pressure"),
        ("leeward_pressure", figures({40: LEEWARD - 0.18 * QH}, "psf"), "internal pressure"),
        ("net_pressure", figures({40: WINDWARD - LEEWARD + 0.18 * QH}, "psf"), "(GCpi) once"),
        ("wall_area", figures({16: 200 * 16, 40: 200 * 24}, "ft^2"), "whole story below"),
        ("wall_area", figures({16: 200 * 8}, "ft^2"), "half story above"),
        ("wall_area", figures({16: 200 * 28, 40: 200 * 12}, "ft^2"), "lowest half story"),
        ("eccentricity", f"{0.05 * 200:.2f} ft", "5% of the width"),
    ],
)
def test_slips_of_pressure_area_and_eccentricity(review, name, value, words):
    assert named(review(name, value, X, (16, 40), gust=0.85), words)


def test_the_coefficient_of_uplift_taken_for_the_lateral_force(review):
    findings = review("GCr", "1.500", X | {"rooftop_unit": "RTU"}, top={"rooftop": [UNIT]})
    assert named(findings, "for uplift")


@pytest.mark.parametrize(
    ("name", "z", "value", "words", "is_named"),
    [
        ("Kz", 101, 0.48, "next height", True),
        ("Kz", 201, 0.78, "next height", True),
        ("Kz", 12, 0.15, "next height", False),
        ("Kz", 40, 0.19, "next lower", False),
        ("Kz", 12, 0.1147, "height", False),
        ("Kh", 12, 2.58 * (18 / 1500) ** (2 / 3), "top of the parapet", True),
    ],
)
def test_the_rows_of_a_steep_profile(review, name, z, value, words, is_named):
    """Exposure A of ASCE 7-93 (recalled) has one row up to 15 ft, and rows at 120 and 250 ft."""
    site = {"code": "boca-1999", "exposure": "A", "speed": "80 mph", "parapet": "6 ft"}
    stated = figures({z: value}) if name == "Kz" else f"{value:.5f}"
    assert named(review(name, stated, levels=[z], **site), words) == is_named
