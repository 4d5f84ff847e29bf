"""The bounds on a component's force, and what its row and the scope say."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.components.test_components import ROW, STATED, bench
from tests.diaphragms.buildings import box

SDS, IP = 0.8, 1.5
FRAME, WALL = "steel-special-moment-frame", "bearing-concrete-special-wall"
SITE = {"seismic.SDS": SDS}
WIND = {"speed": "115 mph", "exposure": "C"}


def notes(*args, **row):
    (found,) = bench(*args, capacity="9000 kip", **row).ledger("components").results
    return " ".join(found.notes)


def needs(model):
    return " ".join(entry.text for entry in Bench(model=model).ledger("components").scope)


@pytest.mark.parametrize(
    ("CAR", "Rpo", "z", "share"),
    [(1, 3, 0, 0.3), (2.2, 1.5, 0, 0.4 * 2.2 / 1.5), (2.8, 1, 40, 1.6)],
)
def test_the_force_and_both_of_its_bounds_grow_with_SDS_and_Ip(CAR, Rpo, z, share):
    b = bench("asce7-22", values=SITE, Ip=IP, CAR=CAR, Rpo=Rpo, elevation=f"{z} ft")
    assert b.value("components.force") == approx(share * SDS * IP)


def test_the_upper_bound_holds_for_anchors_with_a_lower_Rp():
    b = bench("asce7-05", values=SITE, Ip=IP, ap=2.5, Rp=2.5, anchored_in="concrete")
    assert b.value("components.anchor_force") == approx(1.3 * 1.6 * SDS * IP)


@pytest.mark.parametrize(("code", "limit"), [("asce7-05", 1.5), ("asce7-16", 6)])
@pytest.mark.parametrize("over", [0, 0.01])
def test_a_row_says_when_Rp_is_limited_for_its_anchors(code, limit, over):
    said = notes(code, ap=1, Rp=limit + over, Omega0p=2, anchored_in="concrete")
    assert (f"Rp is limited to {limit}" in said) == bool(over)


@pytest.mark.parametrize(("Rp", "noted"), [(2.5, False), (3, True)])
def test_a_coefficient_that_departs_from_the_table_is_noted(Rp, noted):
    assert ("in place of the table's 2.5" in notes(type="pump", Rp=Rp)) == noted


def test_a_heavy_component_is_told_the_limit():
    assert "weighs 25% or more" in notes(**STATED, weight="1000 kip")


def test_a_component_at_grade_needs_no_roof_height():
    model = box(lines=(), components=[ROW | {"elevation": "0 ft", "ap": 1, "Rp": 1}])
    del model["levels"]
    assert Bench(model=model).value("components.force") == approx(0.4)


def test_Hf_with_no_period():
    model = box("asce7-22", weights=(1000,) * 4, components=[ROW | {"elevation": "20 ft"}])
    del model["seismic"]["system"]
    assert Bench(model=model).value("components.Hf") == approx(1 + 2.5 * 0.5)


@pytest.mark.parametrize(("z", "assumed"), [(0, True), (1, False)])
def test_Hf_takes_elevation_0_as_grade(z, assumed):
    b = bench("asce7-22", values={"components.Rmu": 1}, **STATED, elevation=f"{z} ft")
    assert ("grade plane" in str(b.ledger("components").assumptions)) == assumed


@pytest.mark.parametrize(
    ("seismic", "R", "Omega0"),
    [
        ({"system": {"name": FRAME, "Omega0": 3.5}}, 8, 3.5),
        ({"podium": {"level": "1", "system": {"x": WALL, "y": FRAME}}}, 5, 2.5),
    ],
)
def test_Rmu_takes_a_stated_overstrength_and_the_least_of_all_systems(seismic, R, Omega0):
    seismic = {"system": FRAME} | seismic
    model = box("asce7-22", weights=(1000,) * 4, seismic=seismic, components=[ROW])
    Rmu = Bench(model=model | {"diaphragm": "rigid"}).value("components.Rmu")
    assert Rmu == approx((1.1 * R / Omega0) ** 0.5)


@pytest.mark.parametrize(
    ("category", "exempt", "refused"), [("D", True, True), ("D", False, False), ("A", True, False)]
)
def test_an_exemption_that_is_refused_says_so(category, exempt, refused):
    said = notes(category=category, type="pump", exempt=exempt)
    assert ("components.exempt is not applied" in said) == refused


@pytest.mark.parametrize(
    ("z", "wind", "exposed"), [(9.9, WIND, False), (10, WIND, True), (10, None, False)]
)
def test_wind_is_left_open_from_the_lowest_roof_up(z, wind, exposed):
    unit = ROW | STATED | {"elevation": f"{z} ft", "capacity": "9 kip"}
    model = box(weights=(1000,) * 3, lines=(), components=[unit]) | ({"wind": wind} if wind else {})
    for level, width in zip(model["levels"], (100, 80, 60), strict=True):
        level["plan_x"] = f"{width} ft"
    assert ("on the roof under wind" in needs(model)) == exposed


NEEDS = ("each with its weight", "capacity for", "all of them", "anchored_in", "levels.weight")
RATED = {"capacity": "9 kip", "anchored_in": "steel"}


@pytest.mark.parametrize(
    ("row", "weighed", "lacking"),
    [
        (None, True, {"each with its weight"}),
        (RATED, True, {"all of them"}),
        (RATED, False, {"all of them", "levels.weight"}),
        ({"capacity": "9 kip"}, True, {"all of them", "anchored_in"}),
    ],
)
def test_the_scope_asks_for_what_is_lacking(row, weighed, lacking):
    model = box(lines=(), **({"components": [ROW | STATED | row]} if row else {}))
    if not weighed:
        del model["levels"][0]["weight"]
    text = needs(model)
    assert {words for words in NEEDS if words in text} == lacking


def test_components_are_in_scope_from_category_B_where_there_is_an_earthquake():
    assert needs(box(category="B"))
    assert not needs(box(category="A"))
    assert not needs({key: x for key, x in box().items() if key != "seismic"})
