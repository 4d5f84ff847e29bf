"""Which loads and places an element's change is measured by, and where each limit falls."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.existing.alterations import (
    bending,
    bent,
    judged,
    levels,
    member,
    roof,
    roof_load,
    row,
    said,
)
from tests.existing.test_gravity_elements import column

POST = roof(
    levels=levels(("Roof", 20, 300)),
    members=member("W8X24", Lb="20 ft"),
    beams=[],
    columns=[{"member": "B", "line": "1", "top": "Roof"}],
    column_areas=column(),
)


@pytest.mark.parametrize(("on_a_roof", "load"), [(True, 10 + 4), (False, 10 + 4 + 3)])
def test_snow_adds_to_a_floors_live_load_and_not_to_a_roofs(on_a_roof, load):
    kips = {"beams.dead_total": 10, "beams.live_total": 4, "beams.snow_total": 3}
    values = {name: f"{x} kip" for name, x in kips.items()} | {"gravity.is_Lr": on_a_roof}
    assert Bench(values=values, model=roof()).value("existing.beam_load") == approx(load)


def test_a_column_takes_the_greater_of_roof_live_load_and_snow():
    kips = {"dead": 100, "live": 40, "roof_live": 4, "snow": 7}
    values = {f"takedown.{name}": f"{x} kip" for name, x in kips.items()}
    assert Bench(values=values, model=POST).value("existing.column_load") == approx(147)


def test_a_columns_live_load_counts_although_dead_load_alone_governs_its_strength():
    ledger = judged(POST, area_loads=[roof_load(10)[0] | {"live": "39 psf"}])
    assert row(ledger, "existing.gravity").ratio == approx((102 + 0.2 * 39) / 106 / 1.05)


@pytest.mark.parametrize(
    ("then", "now", "change"),
    [((1.2, 0.01), (1.2, 0.0499), 1), ((1.2, 0.01), (1.2, 0.05), 5), ((0.01,), (0.02,), 2)],
)
def test_an_effect_under_5_percent_of_the_strength_is_left_out_unless_all_are(then, now, change):
    ledger = judged(bent(bending(*then)), forces=[bending(*now)])
    assert ledger.value("existing.load_change").value == approx(change)


@pytest.mark.parametrize(("Fy", "status"), [(49.951, "pass"), (49.949, "fail")])
def test_a_capacity_is_lost_once_it_falls_by_more_than_rounding(Fy, status):
    weaker = member("W16X31", Fy=f"{Fy} ksi")
    ledger = judged(bent(bending(1.2)), members=weaker, forces=[bending(1.21)])
    assert row(ledger, "existing.gravity").status == status


@pytest.mark.parametrize(
    ("x", "y", "lost"), [(1, 0.1, False), (1, 0.101, True), (0.8, 0.2, False), (0.8, 0.201, True)]
)
def test_an_overstress_that_outgrows_the_load_by_over_10_percent_has_no_allowance(x, y, lost):
    """Two moments that acted apart now act together. Neither is greater than it was."""
    first = bent(bending(x), bending(0, y, "V"))
    ledger = judged(first, forces=[bending(x, y), bending(0, y, "V")])
    found = row(ledger, "existing.gravity")
    assert (found.status, "lost capacity" in said(found)) == ("fail" if lost else "pass", lost)


def test_a_member_that_meets_both_limits_exactly_is_shown_as_new_work():
    found = row(judged(bent(bending(1 / 1.05)), forces=[bending(1)]), "existing.gravity")
    assert (found.status, found.limit.value) == ("pass", 1)


@pytest.mark.parametrize(
    ("then", "now", "status"),
    [
        (0.5, 1, "pass"),
        (0.5, 1.01, "fail"),
        (1, 1.1, "pass"),
        (1, 1.101, "fail"),
        (1.01, 1.4, "pass"),
    ],
)
def test_a_combination_that_passed_has_its_own_allowance(then, now, status):
    first = bent(bending(1.5), bending(then, case="V"))
    ledger = judged(first, forces=[bending(1.5), bending(now, case="V")])
    assert row(ledger, "existing.lateral").status == status


@pytest.mark.parametrize(
    ("then", "now", "status"),
    [(0.5, 1, "pass"), (1.1, 1.21, "pass"), (1.1, 1.22, "fail"), (None, 1.1, "not_checked")],
)
def test_so_has_each_station_under_its_worst_combination(then, now, status):
    def rows(midspan):
        at = {"0 ft": 1.5} | ({"10 ft": midspan} if midspan else {})
        shares = {"U": 1, "V": 0.1}
        return [bending(x * k, 0, c, station=s) for s, x in at.items() for c, k in shares.items()]

    assert row(judged(bent(*rows(then)), forces=rows(now)), "existing.lateral").status == status


@pytest.mark.parametrize(
    ("steps", "bound"),
    [
        ({"Max": 10, "Min": -100}, 100 / (0.9 * 50 * 9.13) + 0.3 + 0.2),
        ({"Max": 10, "Min": 0}, 0),
        ({None: -100}, 0),
    ],
)
def test_only_an_envelope_that_reaches_tension_has_a_tension_end(steps, bound):
    rows = [bending(0.3, 0.2, step=step, P=f"{P} kip") for step, P in steps.items()]
    assert Bench(model=bent(*rows)).value("existing.in_tension") == approx(bound)
