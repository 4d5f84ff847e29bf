"""Each limit on beams, slabs and studs, and the side of it on which the limit itself falls."""

from math import sqrt

import pytest
from pytest import approx

from checker import InputError
from tests.beams.bays import bay, member, row, sides
from tests.beams.test_composite_beams import composite
from tests.beams.test_point_loads import COMPOSITE, loaded, point


@pytest.mark.parametrize(
    ("code", "depth", "limit"),
    [("ibc-2018", 20.7 - 2 * 0.95, 3.76 * sqrt(580)), ("ibc-2003", 20.7, 640 / sqrt(50))],
)
def test_a_web_on_the_limit_of_slenderness_is_compact(code, depth, limit):
    """AISC 360 §I3.2a, and Table B5.1 of 1989. A W21X44 has a k of 0.95 in."""
    webs = ({"steel.tw": f"{share * depth / limit:.14f} in"} for share in (1, 0.9999))
    gaps = [composite(codes=code, values=web).gap("beams.Mc") for web in webs]
    assert (gaps[0], "compact" in gaps[1]) == (None, True)


@pytest.mark.parametrize(
    ("interaction", "Qn", "status"),
    [(0.5, 15, "pass"), (0.499, 16, "pass"), (0.499, 15.99, "not_checked")],
)
def test_half_composite_action_or_16_kip_a_foot_gives_slip_capacity(interaction, Qn, status):
    values = {"beams.interaction": interaction, "beams.Qn": f"{Qn} kip"}
    assert composite(codes="ibc-2018", values=values).status("beams.slip_capacity") == status


@pytest.mark.parametrize(("rib", "lines"), [("1.5 in", 1), ("1.49 in", 2)])
def test_ribs_from_an_inch_and_a_half_deep_limit_the_lines_of_studs(rib, lines):
    """A rib 4 in wide holds one line, and the flange of 6.5 in holds two."""
    bench = composite(beam={"deck": "along"}, slab={"rib_height": rib, "rib_width": "4 in"})
    assert sides(bench, "stud_room")[0] == approx(6 * 0.75 / lines)


@pytest.mark.parametrize("code", ["ibc-2003", "ibc-2018"])
@pytest.mark.parametrize(("rib", "least"), [("0 in", 1), ("0.5 in", 2)])
def test_a_thin_stud_rises_an_inch_and_a_half_only_above_a_deck(code, rib, least):
    beam = {"stud_diameter": "0.25 in", "stud_height": "1 in"}
    bench = composite(beam=beam, codes=code, slab={"rib_height": rib})
    assert sides(bench, "stud_length") == approx((least, 1))
    if code == "ibc-2003":
        assert ("1.5 in above" in str(bench.gap("beams.Hs"))) == (least == 2)


@pytest.mark.parametrize(("spacing", "warned"), [(2, False), (1.99, True), (0.05, True)])
def test_beams_closer_than_2_ft_are_questioned(spacing, warned):
    warnings = bay(beam={"spacing": f"{spacing} ft"}).ledger("beams.shear").warnings
    assert ("check its unit" in str(warnings)) == warned


def test_a_beam_may_have_a_hundred_point_loads():
    bench = loaded(*[point(16, dead=0.1)] * 100)
    assert bench.value("beams.dead_total") == approx(32 + 10)


@pytest.mark.parametrize(
    ("Lb", "beam", "noted"), [("0 ft", {}, False), ("0.5 in", {}, True), ("8 ft", COMPOSITE, False)]
)
def test_a_stated_gradient_matters_only_to_a_bare_beam_that_may_buckle(Lb, beam, noted):
    bench = loaded(point(8, dead=5), beam=beam, members=[member("B", "W21X44", 32, Lb=Lb, Cb=1.01)])
    assert ("confirm" in " ".join(row(bench, "flexure").notes)) == noted


def test_a_solid_slab_has_no_least_cover_or_width_of_rib():
    slab = {"rib_height": "0 in", "rib_width": "1 in", "thickness": "1.9 in"}
    assert composite(slab=slab).value("beams.cover") == approx(1.9)


def test_studs_of_no_stated_height_get_no_check_of_it():
    assert [row(composite(), rule) for rule in ("stud_length", "stud_cover")] == [None, None]


@pytest.mark.parametrize(("span", "spacing"), [("32 ft", 12), ("9753.6 mm", 12), ("32.01 ft", 24)])
def test_studs_that_do_not_fill_every_rib_stand_two_ribs_apart(span, spacing):
    bench = composite(members=[member("B", "W21X44", 0, length=span)])
    assert sides(bench, "stud_spacing")[0] == approx(spacing)


def test_a_girder_has_the_nearest_whole_number_of_spaces():
    bench = bay(beam={"spacing": "1 ft"}, girder={"span": 49.48})
    assert bench.value("beams.bays", member="G") == 49


def test_a_girder_supports_only_a_row_of_beams():
    with pytest.raises(InputError, match="must name a row of beams"):
        bay(girder={}, beams=[{"member": "G", "load": "F", "supports": "B"}])


def test_with_no_stud_before_a_girders_beam_the_steel_of_1989_acts_alone():
    bench = bay("ibc-2003", girder={"slab": "S", "studs": 2})
    assert bench.value("beams.Mc", member="G") == approx(0.66 * 50 * 131 / 12)


def crowded(beams):
    """Each beam has 100 loads, and so 100 stations, one of which is at midspan."""
    names = [f"B{n}" for n in range(beams)]
    return loaded(
        *(point(n / 4, name, dead=10 * (n == 64)) for name in names for n in range(1, 101)),
        members=[member(name, "W21X44", 32) for name in names],
        beams=[{"member": name, "load": "F", "spacing": "10 ft"} for name in names],
    )


def test_half_a_million_pairs_of_a_load_and_a_station_are_the_most():
    assert crowded(8).value("beams.service_moment", member="B7") == approx(256 + 80)
    with pytest.raises(InputError, match="500,000"):
        crowded(51).value("beams.service_moment", member="B7")
