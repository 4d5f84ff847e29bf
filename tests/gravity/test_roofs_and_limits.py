"""Which roof a load lies on, where a live load changes its kind, and what draws a remark."""

from math import atan, degrees

import pytest
from pytest import approx

from checker.testing import Bench
from tests.gravity.test_area_loads import building, floor, snowy
from tests.gravity.test_takedown import live, model, stack

SLOPE = degrees(atan(6 / 12))


def roofs(*loads, pitched=True, top=None, values=None):
    """Area loads A, B and so on, each a use and a slope, under a 6:12 gable or a flat roof."""
    rows = [
        {"name": name, "use": use, "slope": slope, "dead": "20 psf", "live": "20 psf"}
        for name, (use, slope) in zip("ABC", loads, strict=False)
    ]
    levels = [
        {"name": "2", "elevation": "12 ft"},
        {"name": "3", "elevation": "24 ft", **(top or {})},
    ]
    keys = {"plan": {"x": "100 ft", "y": "60 ft"}, "levels": levels, "area_loads": rows}
    keys["roof"] = {"shape": "gable", "ridge": "x", "slope": "6:12"} if pitched else None
    return Bench("asce7-16", values, model=keys)


ROOF, LEVEL = ("roof", None), ("roof", "0:12")
WING = {"top": {"plan_x": "60 ft"}}


@pytest.mark.parametrize(
    ("loads", "more", "snow", "pitch"),
    [
        ([ROOF], {}, 40, 6),
        ([ROOF, ("office", None)], {}, 40, 6),
        ([("roof", f"{SLOPE + 0.5!r} deg")], {}, 40, None),
        ([("roof", f"{SLOPE - 0.51!r} deg")], {}, None, None),
        ([ROOF, ROOF], {}, 50, 0),
        ([ROOF], WING, 50, 0),
        ([("roof-garden", None), ROOF], {}, 50, 0),
        ([LEVEL], {}, 50, 0),
    ],
)
def test_a_load_takes_the_sloped_roofs_snow_and_slope_only_if_it_surely_lies_there(
    loads, more, snow, pitch
):
    """The sloped roof has 40 psf, and a level one 50. A load in doubt takes the greater."""
    values = {"snow.greatest": "40 psf", "snow.on_level": "50 psf"}
    bench = roofs(*loads, values=values, **more)
    if snow is None:
        assert "Unbalanced snow" in bench.gap("gravity.S", area_load="A")
    else:
        assert bench.value("gravity.S", area_load="A") == approx(snow)
    if pitch is not None:
        assert 12 * bench.value("gravity.pitch", area_load="A") == approx(pitch)


@pytest.mark.parametrize(
    ("loads", "more", "snow", "warned"),
    [
        ([LEVEL], {}, 60, True),
        ([LEVEL, LEVEL], {}, 60, True),
        ([("roof-garden", "0:12"), LEVEL], {}, 50, True),
        ([LEVEL, ("roof", "6:12")], {}, 50, False),
        ([LEVEL, ROOF], {}, 50, False),
        ([ROOF, ROOF], {}, 60, False),
        ([("balcony", None), ROOF], {}, 50, False),
        ([("roof-garden", None)], {}, 60, False),
        ([LEVEL], {"pitched": False}, 50, False),
        ([("roof", "1/4:12")], {"pitched": False}, 50, False),
        ([ROOF], {"pitched": False}, 50, False),
    ],
)
def test_a_level_roof_takes_the_sloped_ones_greater_snow_where_no_load_is_surely_that_roofs(
    loads, more, snow, warned
):
    bench = roofs(*loads, values={"snow.greatest": "60 psf", "snow.on_level": "50 psf"}, **more)
    assert bench.value("gravity.S", area_load="A") == approx(snow)
    found = [x for x in bench.ledger("gravity").warnings if "differs from the slope" in x]
    named = " and ".join(name for name, (use, _) in zip("AB", loads, strict=False) if use == "roof")
    assert [f"slope of {named} in area_loads" in x for x in found] == [True] * warned


@pytest.mark.parametrize(("Lo", "as_Lr"), [(39.9, True), (40, False)])
def test_from_40_psf_a_roofs_live_load_is_an_occupancys(Lo, as_Lr):
    loads = [{"name": "Deck", "use": "roof", "dead": "30 psf", "live": f"{Lo} psf"}]
    areas = [{"level": "1", "load": "Deck", "area": "1000 ft^2"}]
    bench = stack(["Deck"], area=1000, area_loads=loads, floor_areas=areas)
    found = [bench.value(x) for x in ("takedown.roof_live", "takedown.live", "gravity.level_live")]
    assert found == approx([Lo, 0, 0] if as_Lr else [0, Lo, Lo])


@pytest.mark.parametrize(
    ("use", "Lo", "needs"),
    [
        ("roof", 20, []),
        ("roof", 20.1, ["no occupancy causes"]),
        ("roof", 40, []),
        ("roof", None, ["design live load of A"]),
        ("other", 60, ["authority's approval"]),
    ],
)
def test_what_a_live_load_leaves_open(use, Lo, needs):
    scope = floor("asce7-16", use, live=Lo and f"{Lo} psf").ledger("gravity.live_load").scope
    (text,) = (each.text for each in scope if each.id == "gravity.live_loads")
    every = ("no occupancy causes", "design live load of A", "authority's approval")
    assert [words for words in every if words in text] == needs


@pytest.mark.parametrize(
    ("code", "use", "assumed"),
    [("ibc-2012", "balcony", True), ("ibc-2012", "office", False), ("ibc-2018", "balcony", False)],
)
def test_a_balcony_with_no_cap_is_assumed_to_serve_100_psf_at_most(code, use, assumed):
    ledger = floor(code, use, live="100 psf").ledger("gravity.live_load")
    assert ("serves is not given" in str(ledger.assumptions)) == assumed


@pytest.mark.parametrize(
    ("serves", "share"), [("assembly", 1), ("office", 0.5), ("roof", 0.5), (None, 0.5)]
)
def test_a_balcony_is_reduced_as_the_use_that_it_serves(serves, share):
    loads = [{"name": "B", "use": "balcony", "serves": serves, "dead": "60 psf", "live": "100 psf"}]
    assert live(["B"], 5000, area_loads=loads) == approx(100 * share)


@pytest.mark.parametrize(
    ("floors", "barred"),
    [(["Floor", "Roof"], False), (["Floor", "Heavy"], True), (["Garage", "Floor"], True)],
)
def test_one_floor_bars_the_half_factor_on_a_columns_live_load(floors, barred):
    """ASCE 7-16 §2.3.1, exception 1: up to 100 psf, except in garages and places of assembly."""
    assert stack(floors).value("takedown.full_live", member="C1") == barred


def test_a_column_under_a_roof_alone_carries_no_floors():
    bench = stack(["Floor", "Floor", "Roof"])
    found = [bench.value("gravity.column_floors", member=f"C{n}") for n in (1, 2, 3)]
    assert found == [True, False, False]


@pytest.mark.parametrize(("top", "assumed"), [("2", False), ("1", True)])
def test_a_line_that_ends_below_the_top_level_says_so(top, assumed):
    typed = model(["Floor", "Roof"])
    del typed["columns"][1], typed["column_areas"][int(top) :]
    ledger = Bench("ibc-2006", model=typed).ledger("takedown.dead")
    assert ("carries nothing from above" in str(ledger.assumptions)) == assumed


@pytest.mark.parametrize(("area", "warned"), [(10, False), (9.9, True)])
def test_a_tributary_area_under_10_square_feet_is_questioned(area, warned):
    assert (
        "under 10 ft²" in str(stack(["Floor"], area=area).ledger("takedown").warnings)
    ) == warned


@pytest.mark.parametrize(("dead", "warned"), [(2, False), (1.9, True)])
def test_a_dead_load_under_2_psf_is_questioned(dead, warned):
    ledger = floor("asce7-16", "office", dead=f"{dead} psf").ledger("gravity")
    assert ("less than any floor or roof weighs" in str(ledger.warnings)) == warned


def test_the_weight_that_may_be_absent_is_the_partitions_and_the_storage():
    assert building().value("gravity.level_transient", level="2") == approx(
        (10 * 9000 + 0.25 * 125 * 800) / 1000
    )


def test_a_use_that_the_table_lacks_has_no_concentrated_load():
    assert floor("asce7-16", "other", live="150 psf").value("gravity.concentrated") == 0


def test_a_floor_may_say_that_no_snow_lies_on_it():
    assert floor("asce7-16", "balcony", snowy(21), snow=False).value("gravity.S") == 0


def test_snow_on_the_roof_adds_nothing_to_a_floors_weight():
    assert floor("asce7-16", "garage", snowy(50)).value("gravity.unit_weight") == approx(80)
