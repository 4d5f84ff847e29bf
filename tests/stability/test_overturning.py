import pytest
from pytest import approx

from checker import InputError, audit, load
from checker.testing import Bench

RULE = "stability.overturning"
NOMINAL = ("asce7-98", "asce7-02", "asce7-05", "ibc-2000")
ULTIMATE = ("asce7-10", "asce7-16", "asce7-22")
QUAKE = 100 * 100 / 12


def windy(block, code, method="lrfd", moment="5000 kip*ft", suction="0 kip*ft", **more):
    model = block(codes=[code], wind={"exposure": "C"}, steel={"method": method}, **more)
    del model["seismic"]
    values = {"wind.overturning": moment, "stability.suction_moment": suction}
    return Bench(code, values, model=model).ledger(RULE).rows(RULE)


@pytest.mark.parametrize("code", NOMINAL + ULTIMATE)
@pytest.mark.parametrize("method", ["lrfd", "asd"])
def test_wind_against_the_dead_load(block, code, method):
    W = {"lrfd": 1.6, "asd": 1.0}[method] if code in NOMINAL else {"lrfd": 1.0, "asd": 0.6}[method]
    D = {"lrfd": 0.9, "asd": 0.6}[method]
    x, y = windy(block, code, method)
    assert (x.demand.value, x.limit.value, y.limit.value) == approx(
        (W * 5000, D * 20000, D * 10000)
    )


@pytest.mark.parametrize("code", ["boca-1996", "boca-1999"])
@pytest.mark.parametrize("method", ["lrfd", "asd"])
def test_boca_allows_two_thirds_of_the_dead_moment(block, code, method):
    _, y = windy(block, code, method)
    assert (y.demand.value, y.limit.value) == approx((5000, 10000 * 2 / 3))
    assert any("not confirmed" in note for note in y.notes)


@pytest.mark.parametrize(("moment", "status"), [(9000, "pass"), (9001, "fail")])
def test_both_sides_of_the_limit(block, moment, status):
    assert windy(block, "asce7-10", moment=f"{moment} kip*ft")[1].status == status


def test_anchorage_adds_to_the_resistance(block):
    _, y = windy(block, "asce7-10", stability={"anchorage": {"y": "700 kip*ft"}})
    assert y.limit.value == approx(9700)


@pytest.mark.parametrize(("suction", "status"), [(625, "pass"), (626, "not_checked")])
def test_roof_suction_that_could_tip_it_is_not_passed(block, suction, status):
    assert windy(block, "asce7-05", suction=f"{suction} kip*ft")[1].status == status


def test_a_building_just_at_the_limit_has_nothing_to_spare_for_suction(block):
    _, y = windy(block, "asce7-10", moment="9000 kip*ft", suction="1 kip*ft")
    assert y.status == "not_checked"


def test_earthquake_alone_asks_for_no_suction(block):
    assert audit(block(), only=RULE).not_audited == []


def test_suction_that_the_edition_does_not_give_is_not_audited(block):
    model = block(codes=["boca-1996"], wind={"speed": "70 mph", "exposure": "C"})
    del model["seismic"]
    ledger = audit(model, only=RULE)
    assert [row.status for row in ledger.results] == ["pass", "pass"]
    assert ["suction" in entry.needs for entry in ledger.not_audited] == [True]


def test_suction_sums_the_zones_of_the_roof(block):
    """h is 100 in and L 40 ft: Cp is -0.9 as far as h, -0.5 to 2h and -0.3 beyond.

    The internal pressure of 0.18 qh lifts the whole roof too.
    """
    wind = {"speed": "115 mph", "exposure": "C", "gust": 0.85}
    bench = Bench("asce7-10", {"wind.qh": "20 psf"}, model=block(wind=wind))
    h = 100 / 12
    zones = 0.9 * h * (40 - h / 2) + 0.5 * h * (40 - 1.5 * h) + 0.3 * (40 - 2 * h) ** 2 / 2
    expected = 0.020 * 20 * (0.85 * zones + 0.18 * 40**2 / 2)
    assert bench.value("stability.suction_moment", direction="x") == approx(expected)


@pytest.mark.parametrize("code", NOMINAL + ULTIMATE)
@pytest.mark.parametrize(("method", "E", "D"), [("lrfd", 1.0, 0.9), ("asd", 0.7, 0.6)])
def test_earthquake_takes_rho_and_vertical_motion(block, code, method, E, D):
    model = block(codes=[code], steel={"method": method}, seismic={"rho": 1.3})
    x, _ = audit(model, only=RULE).results
    assert (x.demand.value, x.limit.value) == approx((E * 1.3 * QUAKE, (D - E * 0.1) * 20000))
    assert x.at == {"load": "seismic"}


@pytest.mark.parametrize(
    ("code", "method", "clause"),
    [
        ("asce7-05", "lrfd", "2.3.2, combination 7"),
        ("asce7-10", "asd", "2.4.1, combination 8"),
        ("asce7-16", "lrfd", "2.3.6, combination 7"),
        ("asce7-22", "asd", "2.4.5, combination 10"),
    ],
)
def test_the_row_cites_its_combination(block, code, method, clause):
    assert (
        audit(block(codes=[code], steel={"method": method}), only=RULE).results[0].clause == clause
    )


def test_category_a_has_no_vertical_motion(block):
    x, _ = audit(block(seismic={"SDS": 0.1, "SD1": 0.05, "S1": 0.04}), only=RULE).results
    assert (x.demand.value, x.limit.value) == approx((QUAKE / 10, 18000))


@pytest.mark.parametrize("x", ["10 ft", "30 ft"])
def test_the_nearer_edge_and_the_dead_weight_resist(block, x):
    bench = Bench(model=block(center_of_mass={"x": x}, level={"dead_weight": "800 kip"}))
    assert bench.value("stability.dead_moment", direction="x") == approx(8000)


def test_a_level_at_or_below_the_base_resists_only_by_its_dead_weight(block):
    model = block()
    model["levels"].append({"name": "Slab", "elevation": "0 ft", "weight": "900 kip"})
    model["levels"].append({"name": "Pit", "elevation": "-20 ft"})
    x, _ = audit(model, only=RULE).results
    assert (x.demand.value, x.limit.value) == approx((QUAKE, 0.8 * 20000))
    model["levels"].append({"name": "Mat", "elevation": "-10 ft", "dead_weight": "500 kip"})
    x, _ = audit(model, only=RULE).results
    assert (x.demand.value, x.limit.value) == approx((QUAKE + 100 * 10, 0.8 * 30000))


@pytest.mark.parametrize("key", ["plan", "seismic", "levels"])
def test_absent_data_is_not_audited(block, key):
    model = block()
    del model[key]
    ledger = audit(model, only="stability")
    assert (ledger.results, [entry.rule for entry in ledger.not_audited]) == ([], [RULE])


@pytest.mark.parametrize(("weight", "status"), [(1000, "not_checked"), (10, "fail")])
def test_earthquake_alone_passes_nothing_where_the_wind_cannot_be_found(block, weight, status):
    """V × h = 833 kip-ft along y, against 0.8 × D × 10 ft. A failure stands."""
    model = block(wind={"exposure": "C"}, level={"dead_weight": f"{weight} kip"})
    _, y = audit(model, only=RULE).results
    assert y.status == status
    assert ("wind.speed" in str(y.notes)) == (status == "not_checked")


WIND = {"speed": "115 mph", "exposure": "C"}


def test_nor_does_wind_alone_where_the_earthquake_cannot(block):
    model = block(wind=WIND)
    del model["seismic"]["SDS"]
    assert [row.status for row in audit(model, only=RULE).results] == ["not_checked"] * 2


@pytest.mark.parametrize("code", ["asce7-10", "boca-1996"])
def test_a_row_says_that_it_leaves_out_an_earthquake_that_has_no_forces(block, code):
    model = block(codes=[code], wind=WIND)
    if code == "asce7-10":
        model["seismic"] = {"category": "B"}
    _, y = audit(model, only=RULE).results
    assert (y.status, "Earthquake is left out" in str(y.notes)) == ("pass", True)
    _, y = audit(block(wind=WIND), only=RULE).results
    assert (y.status, "left out" in str(y.notes)) == ("pass", False)


@pytest.mark.parametrize("id", [RULE, "building.lateral_system"])
@pytest.mark.parametrize(
    ("lacking", "needs"), [("wind", "the site's wind"), ("seismic", "system under seismic")]
)
def test_one_load_leaves_a_requirement_partly_checked(block, id, lacking, needs):
    def entry(model):
        ledger = audit(model, only=[RULE, "frame.strength"])
        return next(each for each in ledger.scope if each.id == id)

    model = block(wind=WIND, frames=[row | {"capacity": "900 kip"} for row in walls()])
    assert entry(model).status == "checked"
    del model[lacking]
    assert (entry(model).status, needs in entry(model).text) == ("partly_checked", True)


def walls(**described):
    layout = [("A", "x", 0), ("B", "x", 20), ("C", "y", 0), ("D", "y", 40)]
    rows = [
        {"name": name, "direction": along, "position": f"{at} ft", "stiffness": "100 kip/in"}
        for name, along, at in layout
    ]
    return [rows[0] | described, *rows[1:]]


@pytest.mark.parametrize(("anchorage", "status"), [(6, "pass"), (5, "fail")])
def test_uplift_of_a_wall(block, anchorage, status):
    """The shear is 50 + 100 kip x 1 ft x 10 ft / 1000 ft2 = 51 kip, at 100 in over 20 ft."""
    frames = walls(length="20 ft", dead_load="40 kip", anchorage=f"{anchorage} kip")
    ledger = audit(block(frames=frames), only="stability.uplift")
    (row,) = ledger.results
    assert (row.demand.value, row.limit.value) == approx((51 * 100 / 240, 0.8 * 20 + anchorage))
    assert (row.status, row.subject) == (status, {"frame": "A", "load": "seismic"})
    assert [entry.rule for entry in ledger.not_audited] == ["stability.uplift"]


def test_uplift_sums_the_stories_and_reads_the_lowest(block):
    frames = walls(length="5 ft", dead_load="1 kip")
    frames.append(frames[0] | {"level": "1", "length": "20 ft", "dead_load": "40 kip"})
    model = block(frames=frames)
    model["levels"].append({"name": "2", "elevation": "200 in", "weight": "500 kip"})
    (row,) = audit(model, only="stability.uplift").results
    assert (row.demand.value, row.limit.value) == approx((0.51 * (150 + 75) * 100 / 240, 16))


@pytest.mark.parametrize(
    ("described", "needs"),
    [
        ({"length": "40 ft"}, "frames.dead_load: add it"),
        ({"dead_load": "40 kip"}, "frames.length: add it"),
        ({"anchorage": "5 kip"}, "frames.dead_load and frames.length: add them"),
    ],
)
def test_a_wall_half_described_is_not_checked(block, described, needs):
    (row,) = audit(block(frames=walls(**described)), only="stability.uplift").results
    assert (row.status, row.notes) == ("not_checked", (f"This needs {needs} to the model.",))


def test_a_wall_longer_than_the_plan_is_refused(block):
    with pytest.raises(InputError, match=r"frames\.length"):
        load(block(frames=walls(length="41 ft")))
