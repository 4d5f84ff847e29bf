"""Each limit on beams, slabs and studs, and the side of it on which the limit itself falls."""

from math import sqrt

import pytest
from pytest import approx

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
