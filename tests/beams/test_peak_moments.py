"""Where along a span with point loads the moment is checked, and that its peak is never missed."""

import numpy as np
import pytest
from pytest import approx

import checker
from tests.beams.bays import bay, row, sides
from tests.beams.test_composite_beams import SHANK
from tests.beams.test_point_loads import (
    COMPOSITE,
    MODEL,
    greatest_sag,
    loaded,
    point,
    with_another_beam,
)
from tests.beams.test_simple_spans import ROOF, sag, snow


def peak(w, P):
    """Under w, with a light P at the quarter point of 32 ft: the far reaction squared, over 2w."""
    return (16 * w + P / 4) ** 2 / (2 * w)


@pytest.mark.parametrize(
    ("options", "w"),
    [
        ({"load": {"partitions": "20 psf", "live": "50 psf"}}, 1.2 + 1.6 * 0.7),
        ({"load": ROOF | {"dead": "100 psf"}, **snow(50)}, 1.2 + 1.6 * 0.35),
        ({"beam": {"line_load": "1 kip/ft"}, "gravity": {}}, 1.2 * 2.044 + 1.6),
    ],
)
def test_each_load_along_the_span_moves_the_peak(options, w):
    bench = loaded(point(8, dead=10), **options)
    assert sides(bench, "flexure")[0] == approx(peak(w, 12), rel=1e-5)


def test_the_beams_own_weight_is_in_its_unfactored_effects():
    bench = loaded(point(8, dead=20), beam={"line_load": "1 kip/ft"}, gravity={})
    found = [bench.value(f"beams.{x}") for x in ("dead_total", "service_moment", "service_shear")]
    assert found == approx([2.044 * 32 + 20, peak(3.044, 20), 3.044 * 16 + 15], rel=1e-5)


def test_of_the_combinations_that_peak_at_one_place_the_heaviest_is_checked_there():
    bench = loaded(point(8, dead=16, live=4), load={"dead": "400 psf"})
    assert sides(bench, "flexure")[0] == approx(peak(6.4, 25.6), rel=1e-5)


@pytest.mark.parametrize("live", [55.5, 56.3])
def test_a_short_girder_on_which_the_concentrated_load_and_the_floors_nearly_tie(live):
    """Beams of 6.5 ft stand at the third points of 12 ft. The two live loads peak apart, and 15
    psf of partitions act with either."""
    bench = loaded(
        point(2, "G", dead=3),
        span=6.5,
        load={"dead": "20 psf", "live": f"{live} psf"},
        beam={"spacing": "4 ft"},
        girder={"span": 12, "line_load": "0.3 kip/ft"},
    )
    x = np.linspace(0, 12, 12001)
    curve, thirds = x * (12 - x), np.minimum(4, np.minimum(x, 12 - x)) * 4 * 6.5 / 1000
    dead = 20 * thirds + 0.3 * curve / 2 + 3 * np.minimum(10 * x, 2 * (12 - x)) / 12
    Mu = 1.2 * dead + 1.6 * (15 * thirds + np.maximum(live * thirds, 2 * curve / 12))
    assert sides(bench, "flexure", "G")[0] == approx(Mu.max(), rel=1e-5)


def stations(*points):
    ledger = checker.audit(MODEL | {"point_loads": points}, only="beams.flexure", all_rows=True)
    return [x.at["station"] for x in ledger.rows(member="G") if x.combination == "1.4D"]


def test_a_girder_is_checked_once_at_each_beam_and_load_and_not_at_a_support():
    loads = (point(at, "G", dead=50) for at in (0, 6, 20, 30))
    assert sorted(stations(*loads)) == ["0.2 span", "1/2 span", "1/3 span", "2/3 span"]


def test_a_line_load_has_its_own_moment_at_a_girders_outer_beams():
    bench = bay(girder={"span": 40, "line_load": "1 kip/ft"})
    found = [
        bench.value("beams.Mr", member="G", station=f"{i}/4 span", combination="1.4D")
        for i in (1, 2)
    ]
    assert found == approx([1.4 * (48 * 10 + 150), 1.4 * (64 * 10 + 200)])


def test_composite_action_is_taken_at_the_peak_of_the_heaviest_combination():
    bench = loaded(point(4, live=500), beam=COMPOSITE)
    assert bench.value("beams.interaction") == approx(4 * 0.6 * SHANK / 650)


def test_the_slab_of_1989_counts_by_the_studs_up_to_a_load_and_no_more_than_at_the_peak():
    """A heavy load has 8 studs to its support, a light one 4, and midspan 16."""
    bench = loaded(point(4, dead=1), point(8, dead=200), codes="ibc-2003", beam=COMPOSITE)
    places = ("0.125 span", "0.25 span", "1/2 span")
    gains = [bench.value("beams.Seff", station=place) - 81.6 for place in places]
    assert gains == approx([gains[1] / 2, gains[1], gains[1]])


def test_partitions_and_a_roofs_live_load_deflect_a_beam_with_point_loads():
    bench = loaded(point(8, roof_live=2), load={"partitions": "20 psf", "live": "50 psf"})
    assert bench.value("beams.delta_live") == approx(sag(0.7) + greatest_sag(2, 8))


def test_a_girder_that_carries_one_beams_loads_still_names_anothers():
    bench = with_another_beam(point(8, dead=5), point(8, "B2", dead=5))
    assert "beams with point loads (B and B2)" in " ".join(row(bench, "shear", "G").notes)


def test_the_working_lists_the_loads_along_the_span():
    points = [point(20, dead=1) | {"name": "AHU"}, point(4, dead=2) | {"name": "Tank"}]
    working = str(loaded(*points).ledger("beams.shear").explain("beams.shear", member="B"))
    assert working.index("Tank at 4 ft") < working.index("AHU at 20 ft")
