"""Where each doubt about a change begins. The limits are those of the page on alterations."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.existing.alterations import (
    bending,
    bent,
    frame_A,
    judged,
    levels,
    member,
    roof,
    roof_load,
    row,
    said,
    shed,
    snowy_roof,
)
from tests.existing.test_gravity_elements import analysed
from tests.existing.test_hidden_increases import floor
from tests.existing.test_loads_compared import POST
from tests.plans.towers import SYSTEM

ROUNDING = pytest.mark.parametrize(
    ("share", "status"), [(1.00098, "pass"), (1.00102, "not_checked")]
)


def tank(weight):
    return [{"name": "T", "weight": f"{weight} kip", "elevation": "20 ft"}] * bool(weight)


@pytest.mark.parametrize(("weight", "status"), [(1100, "not_checked"), (1101, "fail")])
def test_doubt_takes_away_a_frames_allowance_and_never_its_failure(weight, status):
    assert frame_A(weight=weight, components=tank(200)).status == status


@pytest.mark.parametrize(("dead", "status"), [(32.5, "not_checked"), (32.6, "fail")])
def test_and_likewise_a_beams(dead, status):
    ledger = judged(roof(30), area_loads=[roof_load(dead)[0] | {"reduce": False}])
    assert row(ledger, "existing.gravity").status == status


@pytest.mark.parametrize(("ratio", "status"), [(1, "not_checked"), (1.01, "fail")])
def test_and_a_new_members_under_the_old_forces(ratio, status):
    forces = bending(ratio, V=f"{0.6 * 50 * 15.9 * 0.275} kip")  # The shear is φVn.
    ledger = judged(bent(forces, members=member()), members=member("W16X31"))
    assert row(ledger, "existing.gravity").status == status


@pytest.mark.parametrize(("ratio", "status"), [(1, "pass"), (1.01, "not_checked")])
def test_a_member_whose_combination_has_other_factors_must_pass_as_new_work(ratio, status):
    def cases(factor):
        return [
            {"name": "D", "type": "dead"},
            bent(bending(1))["cases"][0] | {"factors": {"D": factor}},
        ]

    ledger = judged(
        bent(bending(0.99), cases=cases(1.5)), cases=cases(1.4), forces=[bending(ratio)]
    )
    assert row(ledger, "existing.gravity").status == status
    assert "change is not known" in said(row(ledger, "existing.gravity"))


@ROUNDING
@pytest.mark.parametrize("key", ["R", "Ct", "exponent"])
def test_a_system_is_more_favourable_once_it_differs_by_more_than_rounding(key, share, status):
    first = shed()
    first["seismic"]["system"] = SYSTEM
    assert frame_A(first, seismic={"system": SYSTEM | {key: share * SYSTEM[key]}}).status == status


@pytest.mark.parametrize(("key", "words"), [("Ce", "a lower Ce"), ("Ct", "a lower Ct")])
@pytest.mark.parametrize(("factor", "status"), [(1.09, "not_checked"), (1.11, "pass")])
def test_a_lower_snow_factor_takes_the_allowance_and_a_higher_does_not(key, words, factor, status):
    ledger = judged(snowy_roof(), {"snow": {key: 1.1}}, snow={key: factor})
    found = row(ledger, "existing.gravity")
    assert (found.status, words in said(found)) == (status, status != "pass")


@pytest.mark.parametrize(
    ("then", "now", "weight", "status"),
    [
        (0, 25, 500, "pass"),
        (0, 25.0001, 500, "not_checked"),
        (100, 125, 500, "pass"),
        (0, 25, 490, "not_checked"),
        (0, 46, 520, "pass"),
        (0, 200, 502, "not_checked"),
    ],
)
def test_new_equipment_may_outweigh_the_levels_gain_by_5_percent_of_the_lightest(
    then, now, weight, status
):
    def stories(roof):
        return levels(("2", 10, 1000), ("Roof", 20, roof))

    first = shed(levels=stories(500), components=tank(then))
    ledger = judged(first, components=tank(now), levels=stories(weight))
    assert row(ledger, "existing.lateral", frame="A", level="2").status == status


@pytest.mark.parametrize(
    ("then", "now", "status"),
    [(4, 4.2, "pass"), (4, 4.21, "not_checked"), (None, 1, "not_checked")],
)
def test_a_parapet_that_is_new_or_over_5_percent_higher_may_gather_snow(then, now, status):
    first = snowy_roof(levels=levels(("Roof", 20, 300)), wind={"parapet": then and f"{then} ft"})
    ledger = judged(first, wind={"parapet": f"{now} ft"})
    assert row(ledger, "existing.gravity").status == status


def test_so_may_a_new_curb_however_low():
    curb = {"name": "Curb", "size_x": "15 ft", "size_y": "2 ft", "height": "6 in"}
    ledger = judged(snowy_roof(levels=levels(("Roof", 20, 300))), rooftop=[curb])
    assert row(ledger, "existing.gravity").status == "not_checked"


@pytest.mark.parametrize(("x", "y", "length"), [(15, 15, 30), (15, 14.9, 15), (14.9, 15, 15)])
def test_snow_drifts_against_each_side_of_15_ft_or_more(x, y, length):
    """ASCE 7-16 §7.8 exempts a side that is less than 15 ft long."""
    unit = {"name": "U", "size_x": f"{x} ft", "size_y": f"{y} ft", "height": "8 ft"}
    bench = Bench(model=shed(rooftop=[unit]))
    assert bench.value("existing.obstruction") == approx(8 * length)


@pytest.mark.parametrize(("period", "source"), [(None, ""), ({"x": "0.3 s"}, "an analysis")])
def test_a_period_in_one_direction_is_from_an_analysis(period, source):
    model = shed()
    model["seismic"]["period"] = period
    assert Bench(model=model).value("existing.analysed_period") == source


@pytest.mark.parametrize(("shear", "status"), [(200, "pass"), (199.9, "not_checked")])
def test_an_analysis_may_apply_2_percent_less_of_the_base_shear(shear, status):
    def cases(**shears):
        rows = [{"name": x, "type": "seismic", "direction": x} for x in shears]
        return first["cases"] + [x | {"base_shear": f"{shears[x['name']]} kip"} for x in rows]

    first = shed() | bent(bending(1.2))
    ledger = judged(
        first | {"cases": cases(x=204)}, cases=cases(x=shear, y=200), forces=[bending(1.21)]
    )
    found = row(ledger, "existing.lateral", member="B")
    assert (found.status, "for the same share" in said(found)) == (status, status != "pass")


@ROUNDING
def test_the_same_forces_are_stale_once_a_floor_is_heavier(share, status):
    def floors(dead):
        return [*floor(dead), {"name": "Grating", "use": "catwalk", "dead": "0 psf"}]

    first = bent(bending(1.2), area_loads=floors(60))
    ledger = judged(first, area_loads=floors(60 * share), forces=[bending(1.2)])
    assert row(ledger, "existing.gravity").status == status


def test_less_live_load_on_the_areas_is_no_doubt_about_a_member_that_carries_none_of_them():
    first = bent(bending(1.2), area_loads=floor(60, 80))
    ledger = judged(first, area_loads=floor(60), forces=[bending(1.21)])
    assert row(ledger, "existing.gravity").status == "pass"


def test_a_column_that_takes_over_anothers_forces_has_not_been_analysed():
    rows = analysed(1)["forces"][2:]
    first = POST | {"cases": analysed(1)["cases"], "forces": rows}
    first["members"] = POST["members"] + member(name="Other")
    moved = [each | {"member": "B"} for each in rows]
    found = row(
        judged(first, forces=moved, area_loads=roof_load(11)), "existing.gravity", member="B"
    )
    assert "same rows of forces" in said(found)


def test_results_that_only_the_original_lacks_leave_the_change_unknown():
    first = bent(bending(1.2), bending(0.1, case="V"))
    ledger = judged(first | {"forces": [bending(1.2)]}, forces=first["forces"])
    assert row(ledger, "existing.lateral").status == "not_checked"


def test_and_that_of_the_same_members_floor_load():
    rows = [bending(0.1, V="9 kip"), bending(0.1, case="V", V="9 kip")]
    first = roof(400) | bent(*rows) | {"forces": rows[:1]}
    assert row(judged(first, forces=rows), "existing.gravity").status == "not_checked"


@pytest.mark.parametrize(
    ("then", "now", "realistic", "doubted"),
    [
        (1.2, 1.21, 1.32, False),
        (1.2, 1.21, 1.321, True),
        (1.2, 1.32, 1.3213, False),
        (1.2, 1.32, 1.3214, True),
        (0.5, 0.51, 1, False),
        (0.5, 0.51, 1.01, True),
    ],
)
def test_second_order_effects_may_grow_as_far_as_the_allowance_or_the_forces(
    then, now, realistic, doubted
):
    """With no axial load, the realistic ratio as first built is the plain one."""

    def rows(ratio):
        return [bending(0.01, case="D"), bending(ratio - 1.2 * 0.01, case="W")]

    model = bent(*rows(now), steel={}, cases=analysed(0)["cases"], existing={"basis": "built"})
    model["bases"] = {"built": {"forces": rows(then)}}
    ledger = Bench(values={"steel.realistic_ratio": realistic}, model=model).ledger("existing")
    lateral, gravity = (row(ledger, f"existing.{x}") for x in ("lateral", "gravity"))
    assert (lateral.status, gravity.status) == ("not_checked" if doubted else "pass", "pass")
    assert doubted or "It is within the allowance" in said(lateral)


def unit(weight, on="U"):
    """A point load, of each kind in part."""
    shares = {"dead": 0.4, "live": 0.3, "roof_live": 0.2, "snow": 0.1}
    return {"member": on, "at": "10 ft"} | {x: f"{k * weight} kip" for x, k in shares.items()}


def framing(*names):
    """Beams, of which girder G carries B. Each of these two has 10 kip, and is overstressed."""
    beams = [{"member": x, "load": "Roof", "spacing": "10 ft"} for x in ("B", *names)]
    return {
        "members": [row for x in ("G", "B", *names) for row in member(name=x)],
        "beams": [*beams, {"member": "G", "load": "Roof", "supports": "B"}],
    }


@pytest.mark.parametrize(
    ("loads", "dead", "status"),
    [
        ([unit(0.25)], 30, "pass"),
        ([unit(0.26)], 30, "not_checked"),
        ([unit(0.26, "N")], 30, "not_checked"),
        ([unit(0.26), unit(0.13, "G")], 30, "pass"),
        ([unit(0.2)], 31, "not_checked"),
    ],
)
def test_a_unit_that_could_take_a_girder_beyond_5_percent_must_be_carried_to_it(
    loads, dead, status
):
    """At midspan a point load counts twice. A heavier roof does not stand for its reaction."""

    def areas(dead):
        return [roof_load(dead)[0] | {"reduce": False}]

    first = roof(area_loads=areas(30), **framing("U"))
    ledger = judged(first, point_loads=loads, area_loads=areas(dead), **framing("U", "N"))
    found = [row(ledger, "existing.gravity", member=x).status for x in "GB"]
    assert found == [status, "pass"]


@pytest.mark.parametrize(
    ("then", "now", "dead", "status"),
    [
        (0, 5.3, 10, "pass"),
        (0, 5.31, 10, "not_checked"),
        (0, 20, 11, "not_checked"),
        (20, 20, 30, "pass"),
        (20, 25.3, 10, "pass"),
    ],
)
def test_and_so_must_one_that_could_take_a_column_there(then, now, dead, status):
    """The column carries 106 kip."""
    beams = [{"member": "U", "load": "Roof", "spacing": "10 ft"}]
    first = POST | {"members": POST["members"] + member(name="U"), "beams": beams}
    first["point_loads"] = [unit(then)] * bool(then)
    ledger = judged(first, point_loads=[unit(now)], area_loads=roof_load(dead))
    assert row(ledger, "existing.gravity", member="B").status == status
