"""Where an anchor's force is reduced or scaled, and what its row and the scope say."""

import pytest
from pytest import approx

import checker
from checker.testing import Bench
from tests.anchorage.test_wall_anchors import RIGID, ROW, bench, force
from tests.diaphragms.buildings import box

RATED = {"capacity": "9 kip"}
WIND = {"speed": "100 mph", "exposure": "C"}
BASE = {"name": "G", "elevation": "0 ft"}


def notes(row, **more):
    (found,) = bench(row=RATED | row, **more).ledger("anchorage").results
    return " ".join(found.notes)


def needs(model):
    return " ".join(entry.text for entry in Bench(model=model).ledger("anchorage").scope)


def test_the_forces_of_2005_grow_with_the_importance_factor():
    essential = {"risk_category": "IV"}
    assert bench("asce7-05", **essential).value("anchorage.wall_force") == approx(0.4 * 1.5 * 100)
    assert force("asce7-05", **essential) == approx(0.8 * 1.5 * 4)
    assert force("asce7-05", row={"weight": "50 psf"}, **essential, **RIGID) == approx(
        0.4 * 1.5 * 4
    )


def test_ibc_2009_has_no_least_force_per_foot_in_category_A():
    assert force("ibc-2009", "A", row={"weight": "1 psf"}) == approx(0.05 * 0.040)


@pytest.mark.parametrize(
    ("level", "eave", "kz"),
    [("3", None, (1 + 2 * 30 / 40) / 3), ("4", None, 1), ("3", "30 ft", 1)],
)
def test_the_reduction_stops_at_the_roof_and_at_the_eave(level, eave, kz):
    values = {"building.eave": eave} if eave else None
    b = bench("asce7-10", row={"level": level}, values=values, weights=(1000,) * 4, **RIGID)
    assert b.value("anchorage.height_factor") == approx(kz)


def test_a_level_at_the_base_need_not_say_that_it_is_rigid():
    model = box("asce7-10", weights=(1000, 1000), wall_anchors=[ROW])
    del model["diaphragm"]
    model["levels"] = [BASE, *(level | RIGID for level in model["levels"])]
    assert Bench(model=model).value("anchorage.height_factor") == approx((1 + 2 * 10 / 20) / 3)


@pytest.mark.parametrize(("method", "factor"), [("asd", 1 / 1.4), ("lrfd", 1)])
def test_the_alternative_combinations_divide_the_earthquake_by_1_4(method, factor):
    b = bench("ibc-2018", steel={"method": method}, values={"combinations.alternative": True})
    assert b.value("anchorage.seismic_factor") == approx(factor)


@pytest.mark.parametrize(
    ("row", "diaphragm", "noted"),
    [
        ({"span": "60 ft"}, "rigid", True),
        ({"span": "60 ft"}, "flexible", False),
        ({}, "rigid", False),
    ],
)
def test_a_span_that_is_not_used_is_noted(row, diaphragm, noted):
    assert ("span is not used" in notes(row, diaphragm=diaphragm)) == noted


@pytest.mark.parametrize(("spacing", "noted"), [(4, False), (4.1, True)])
def test_anchors_over_4_ft_apart_are_noted(spacing, noted):
    assert ("over 4 ft apart" in notes({"spacing": f"{spacing} ft"})) == noted


def test_a_pass_with_no_wind_pressure_says_so():
    assert "wind is not checked here" in notes({}).lower()


def under_wind(model, pressure=20, capacity=100, **options):
    rows = [ROW | {"wind_pressure": f"{pressure} psf", "wall_capacity": f"{capacity} psf"}]
    ledger = checker.audit(model | {"wall_anchors": rows}, only="anchorage", **options)
    return ledger.rows("anchorage.wall", load="wind")[0]


def test_a_stated_wind_keeps_its_strength_level_under_an_older_edition():
    own, older = under_wind(box()), under_wind(box(), codes=["asce7-05"])
    assert (own.ratio, older.ratio) == approx((0.2, 0.2))
    assert ["is scaled by" in str(row.notes) for row in (own, older)] == [False, True]


@pytest.mark.parametrize(
    ("wind", "coast", "pressure", "status"),
    [
        ({"speed": "100 mph"}, {}, 0, "pass"),
        ({"speed": "100 mph"}, {}, 101, "fail"),
        ({"speed": "100 mph"}, {"exposure": "C"}, 80, "not_checked"),
        (WIND | {"frequency": {"x": "0.5 Hz", "y": "2 Hz"}}, {}, 80, "not_checked"),
    ],
)
def test_a_pass_is_not_carried_to_a_wind_that_is_found_in_part(wind, coast, pressure, status):
    """At 150 mph, 80 psf would be 180 psf. A flexible direction with no damping has no pressure."""
    model = box(wind=wind, bases={"coast": {"wind": {"speed": "150 mph", **coast}}})
    assert under_wind(model, pressure, basis="coast").status == status


def test_the_scope_asks_for_anchors_at_each_level_above_the_base():
    model = box(weights=(1000, 1000), wall_anchors=[ROW])
    model["levels"].insert(0, BASE)
    assert "wall_anchors at 2;" in needs(model)
    assert "with each wall's weight" not in needs(model)


@pytest.mark.parametrize(("category", "asked"), [("A", False), ("B", True)])
def test_the_walls_own_capacity_is_asked_for_from_category_B(category, asked):
    assert ("wall_capacity for N" in needs(box(category=category, wall_anchors=[ROW]))) == asked


@pytest.mark.parametrize(
    ("system", "asked"),
    [("bearing-concrete-special-wall", True), ("steel-special-moment-frame", False)],
)
def test_anchors_are_asked_for_where_the_system_has_heavy_walls(system, asked):
    assert ("with each wall's weight" in needs(box(seismic={"system": system}))) == asked
