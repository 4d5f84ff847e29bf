"""Screens and equipment on a roof."""

from math import exp

import pytest
from pytest import approx

from checker import InputError, audit
from checker.testing import Bench

X, Y = {"direction": "x"}, {"direction": "y"}
UNIT = {"name": "RTU", "size_x": "20 ft", "size_y": "8 ft", "height": "6 ft"}
QH = {"wind.qh": "30 psf"}


@pytest.fixture(scope="module")
def roof(building):
    def bench(code, h=40, unit=None, **keys):
        top = {"rooftop": [UNIT | (unit or {})]}
        return building(code, [h / 2, h], (200, 100), top=top, frequency="2 Hz", **keys)

    return bench


@pytest.mark.parametrize(
    ("code", "h", "q"),
    [("asce7-22", 80, 30 * 0.85), ("asce7-16", 80, 30), ("asce7-10", 60, 30 * 0.90 / 0.85)],
)
def test_a_small_unit(roof, code, h, q):
    b = roof(code, h, values=QH)
    assert [b.value("wind.rooftop_force", "lbf", **d) for d in (X, Y)] == approx(
        [q * 1.9 * 48, q * 1.9 * 120]
    )
    assert b.value("wind.rooftop_uplift", "lbf") == approx(q * 1.5 * 160)


@pytest.mark.parametrize(("size", "lateral", "uplift"), [(80, 1.9, 1.3333), (200, 1.75, 1)])
def test_a_large_screen_has_lower_coefficients(roof, size, lateral, uplift):
    """Af/Bh is 0.1 and 0.25; Ar/BL is 0.4 and 1."""
    unit = {"size_x": f"{size} ft", "size_y": "100 ft", "height": "10 ft"}
    b = roof("asce7-16", unit=unit, values=QH)
    assert b.value("wind.rooftop_force", "lbf", **Y) == approx(30 * lateral * size * 10)
    assert b.value("wind.rooftop_uplift", "lbf") == approx(30 * uplift * size * 100, rel=1e-4)


@pytest.mark.parametrize(
    ("code", "h", "increase"),
    [("asce7-02", 40, 1), ("asce7-05", 60, 1.9), ("asce7-05", 61, 1), ("asce7-10", 61, 1)],
)
def test_the_older_form(roof, code, h, increase):
    qz = 0.00256 * 2.01 * ((h + 3) / 900) ** (2 / 9.5) * 0.90 * 100**2
    b = roof(code, h)
    assert b.value("wind.rooftop_force", "lbf", **Y) == approx(increase * qz * 0.85 * 1.3 * 120)
    assert not [v for v in b.ledger("wind").values if v.name == "wind.rooftop_uplift"]


def test_the_building_takes_its_force_at_its_height_and_place(roof, building):
    bare = building("asce7-16", [20, 40], (200, 100), frequency="2 Hz", values=QH)
    b, F = roof("asce7-16", unit={"origin_x": "0 ft"}, values=QH), 0.030 * 1.9 * 120

    def added(name):
        return b.value(name, **Y) - bare.value(name, **Y)

    assert [added("wind.base_shear"), added("wind.overturning")] == approx([F, F * 43])
    assert added("wind.minimum_shear") == approx(0.016 * 120)
    top = {"level": "40", **Y}
    line = b.value("wind.case_line", wind_case="1 y", **top)
    assert line == approx(100 - 90 * F / b.value("wind.force", **top))


@pytest.mark.parametrize(("force", "uplift", "status"), [(6.84, 7.2, "pass"), (6.7, 7.1, "fail")])
def test_the_loads_that_the_design_used(roof, force, uplift, status):
    unit = {"design_force": f"{force} kip", "design_uplift": f"{uplift} kip"}
    b = roof("asce7-16", unit=unit, values=QH)
    assert [b.status(f"wind.rooftop_design_{x}") for x in ("force", "uplift")] == [status] * 2
    assert {r.id: r.status for r in b.ledger().scope}["wind.rooftop"] == "checked"


def test_the_minimum_load_on_a_unit(roof):
    b = roof("asce7-16", unit={"design_force": "1.92 kip"}, values={"wind.qh": "5 psf"})
    assert b.value("wind.rooftop_design_force", **Y) == approx(1)
    assert b.clause("wind.rooftop_design_force", **Y) == "29.7"


def test_a_unit_with_no_design_loads_stays_in_the_scope(roof):
    (entry,) = (r for r in roof("asce7-16").ledger().scope if r.id == "wind.rooftop")
    assert entry.status == "open"
    assert "RTU" in entry.why


def test_a_design_force_is_converted_to_another_edition(model):
    described = model(top={"rooftop": [UNIT | {"design_force": "5 kip"}]})
    described["wind"]["speed"] = {"asce7-05": "90 mph", "asce7-16": "115 mph"}
    ledger = audit({"codes": ["asce7-05"], **described}, codes=["asce7-16"])
    assert ledger.rows("wind.rooftop_design_force")[0].limit.value == approx(8)


@pytest.mark.parametrize("unit", [{"size_y": "103 ft"}, {"origin_x": "190 ft"}])
def test_a_unit_off_its_roof_is_refused(roof, unit):
    with pytest.raises(InputError, match="RTU reaches beyond its roof"):
        roof("asce7-16", unit=unit)


def test_a_design_uplift_is_converted_to_another_edition(model):
    described = model(top={"rooftop": [UNIT | {"design_uplift": "5 kip"}]})
    described["wind"]["speed"] = {"asce7-05": "90 mph", "asce7-16": "115 mph"}
    ledger = audit({"codes": ["asce7-05"], **described}, codes=["asce7-16"], only="wind.rooftop")
    assert ledger.rows("wind.rooftop_design_uplift")[0].limit.value == approx(1.6 * 5)


def test_gcr_falls_as_soon_as_the_face_is_over_a_tenth_of_the_buildings(roof):
    b = roof("asce7-16", unit={"size_x": "82 ft", "height": "10 ft"})
    assert b.value("wind.GCr", **Y) == approx(1.9 - (820 / 8000 - 0.1))


@pytest.mark.parametrize(("height", "Cf"), [(16, 1.7), (25, 2.0)])
def test_a_slender_unit_has_more_drag(roof, height, Cf):
    """A square stack has a Cf of 1.4 at 7 widths and 2.0 at 25 (recalled)."""
    unit = {"size_x": "1 ft", "size_y": "1 ft", "height": f"{height} ft"}
    qz = 0.00256 * 2.01 * ((40 + height / 2) / 900) ** (2 / 9.5) * 0.90 * 100**2
    force = roof("asce7-02", unit=unit).value("wind.rooftop_force", "lbf", **Y)
    assert force == approx(qz * 0.85 * Cf * height)


def test_a_unit_on_a_hill_takes_kzt_at_its_own_height(roof):
    ridge = {"shape": "ridge", "H": "100 ft", "Lh": "400 ft", "x": "0 ft"}
    Kzt = (1 + 1.45 * 0.25 * exp(-3 * 43 / 400)) ** 2
    qz = 0.00256 * 2.01 * (43 / 900) ** (2 / 9.5) * Kzt * 0.90 * 100**2
    force = roof("asce7-02", topography=ridge).value("wind.rooftop_force", "lbf", **Y)
    assert force == approx(qz * 0.85 * 1.3 * 120)


def test_a_unit_is_centered_and_may_reach_a_foot_past_each_edge(roof):
    b = roof("asce7-16", unit={"size_y": "102 ft"})
    assert b.value("wind.case_position", wind_case="1 x", level="40", **X) == approx(50)


@pytest.fixture
def podium(model):
    """The podium starts 10 ft along each axis. The tower covers 50 to 110 ft and 30 to 70 ft."""

    def bench(level, x=20, y=20):
        def plan(*sizes):
            keys = ("origin_x", "plan_x", "origin_y", "plan_y")
            return {key: f"{size} ft" for key, size in zip(keys, sizes, strict=True)}

        unit = UNIT | {"level": level, "origin_x": f"{x - 10} ft", "origin_y": f"{y - 4} ft"}
        described = model((20, 30, 35, 40, 50), (200, 100), {"rooftop": [unit]})
        below, tower = plan(10, 190, 10, 90), plan(50, 60, 30, 40)
        own = (below, tower, tower | {"interior": True}, tower, plan(50, 30, 30, 20))
        described["levels"] = [a | b for a, b in zip(described["levels"], own, strict=True)]
        return Bench("asce7-16", model=described)

    return bench


@pytest.mark.parametrize(("level", "x", "y"), [("20", 20, 20), ("40", 95, 60), ("50", 65, 40)])
def test_a_unit_stands_on_the_main_roof_or_a_lower_one(podium, level, x, y):
    assert podium(level, x, y).value("wind.unit_level") == approx(int(level))


@pytest.mark.parametrize("level", ["30", "35"])
def test_a_unit_on_a_floor_is_refused(podium, level):
    with pytest.raises(InputError, match="is a floor; name a roof"):
        podium(level, 80, 50)


def test_a_unit_in_a_loft_is_refused(model):
    top = {"roof": {"shape": "hip", "slope": "8:12"}, "rooftop": [UNIT | {"level": "26"}]}
    described = model((16, 26), top=top)
    described["levels"][1]["interior"] = True
    with pytest.raises(InputError, match="is a floor; name a roof"):
        Bench("asce7-16", model=described)


@pytest.mark.parametrize(
    ("level", "x", "y", "inside"),
    [
        *(("20", x, y, True) for x, y in ((51, 31), (109, 69))),
        *(("20", x, y, False) for x, y in ((50, 50), (110, 50), (80, 20))),
        ("40", 65, 40, True),
    ],
)
def test_a_unit_whose_middle_is_inside_the_story_above_draws_a_warning(podium, level, x, y, inside):
    warnings = podium(level, x, y).ledger("wind.rooftop_force").warnings
    assert any("RTU inside the story above" in text for text in warnings) == inside
