"""Composite beams by the 1989 specification, against arithmetic. Units are kip and inch.

The beam is a W21X44 under a 7.5 in slab on a 3 in deck, 96 in of which is effective.
"""

from math import sqrt

import numpy as np
import pytest

from checker import InputError
from tests.beams.bays import bay, row, sides

approx = pytest.approx
N = 29000 / (145**1.5 * 2)
W21X44, W24X62 = (13.0, 20.7, 843), (18.2, 23.7, 1550)
SOLID = {"rib_height": "0 in"}


def composite(studs=32, beam=(), **options):
    return bay("ibc-2003", beam={"slab": "S", "studs": studs, **dict(beam)}, **options)


def transformed(steel=W21X44, b=96, t=7.5, cover=4.5, n=N):
    """The neutral axis's depth and the inertia, from thin slices of the slab."""
    A, d, Ix = steel
    z, dA, y = (np.arange(5000) + 0.5) * cover / 5000, b / n * cover / 5000, t
    for _ in range(50):
        above = z[z < y]
        y = (dA * above.sum() + A * (t + d / 2)) / (dA * len(above) + A)
    return y, Ix + A * (t + d / 2 - y) ** 2 + dA * ((y - above) ** 2).sum()


def stud(**options):
    return composite(**options).value("beams.Qn")


def test_a_partly_composite_beam():
    bench, (y, Itr) = composite(), transformed()
    q = 13.3 * 0.85 * (6 / 3) * (4.5 / 3 - 1)
    share = 16 * q / (50 * 13 / 2)
    Seff = 81.6 + sqrt(share) * (Itr / (28.2 - y) - 81.6)
    assert sides(bench, "flexure") == approx((256, 0.66 * 50 * Seff / 12), rel=1e-5)
    assert sides(bench, "composite_action") == approx((0.25, share))
    assert row(bench, "composite_action").authority == "code"
    assert bench.value("beams.I_LB") == approx(843 + sqrt(share) * (Itr - 843), rel=1e-5)
    wet, later = 12 * 0.75 * 32**2 / 8, 12 * 1.25 * 32**2 / 8
    assert sides(bench, "unshored_stress") == approx((wet / 81.6 + later / Seff, 45), rel=1e-5)
    assert sides(bench, "concrete_stress") == approx((later * y / (N * Itr), 1.8), rel=1e-5)


def test_a_shored_slab_carries_all_the_load():
    bench, (y, Itr) = composite(beam={"shored": True}), transformed()
    assert row(bench, "unshored_stress") is None
    assert sides(bench, "concrete_stress")[0] == approx(256 * 12 * y / (N * Itr), rel=1e-5)


def test_own_weight_is_on_the_bare_steel():
    assert composite(gravity={}).value("beams.M_wet") == approx((0.75 + 0.044) * 32**2 / 8)


def test_concrete_in_tension_is_ignored_and_spare_studs_add_nothing():
    y, Itr = transformed(t=9, cover=9)
    assert y < 9
    bench = composite(60, slab=SOLID | {"thickness": "9 in"})
    assert sides(bench, "flexure")[1] == approx(33 * Itr / (29.7 - y) / 12, rel=1e-5)


def test_a_thin_slab_limits_the_horizontal_shear():
    bench = composite(slab={"thickness": "5 in", "fc": "3 ksi"})
    assert bench.value("beams.Cf") == approx(0.85 * 3 * 96 * 2 / 2)


def test_lightweight_concrete_softens_the_beam_but_not_its_stresses():
    bench = composite(200, slab=SOLID | {"density": "110 pcf"})
    assert bench.value("beams.Itr") == approx(transformed(cover=7.5)[1], rel=1e-5)
    soft = transformed(cover=7.5, n=29000 / (110**1.5 * 2))
    assert bench.value("beams.I_LB") == approx(soft[1], rel=1e-5)


def test_studs_up_to_a_point_load():
    """Equation I4-5, solved for the moment: 10 of the 20 studs lie before the quarter point."""
    bench = composite(girder={"span": 40, "slab": "S", "studs": 40})
    y, Itr = transformed(W24X62, b=120)
    Seff = 131 + sqrt(20 * 13.3 / 455) * (Itr / (31.2 - y) - 131)
    beta, most = Seff / 131, 33 * Seff / 12
    found = [bench.value("beams.Mc", member="G", station=f"{i}/4 span") for i in (1, 2)]
    assert found == approx([most * (1 + (beta - 1) * 10 / 20) / beta, most], rel=1e-5)


@pytest.mark.parametrize(
    ("diameter", "loads"),
    [
        (0.5, (5.1, 5.5, 5.9)),
        (0.624, (5.1, 5.5, 5.9)),
        (0.625, (8.0, 8.6, 9.2)),
        (0.75, (11.5, 12.5, 13.3)),
        (0.875, (15.6, 16.8, 18.0)),
    ],
)
def test_stud_loads(diameter, loads):
    """Merritt's Building Design and Construction Handbook, Table 7.22."""
    beam = {"stud_diameter": f"{diameter} in"}
    found = [stud(beam=beam, slab=SOLID | {"fc": f"{fc} ksi"}) for fc in (3, 3.5, 4, 6)]
    assert found == approx([*loads, loads[-1]])


def test_stud_loads_in_lightweight_concrete():
    """The same handbook's Table 7.23."""
    factors = {90: 0.73, 95: 0.76, 100: 0.78, 105: 0.81, 110: 0.83, 115: 0.86, 120: 0.88}
    for density, factor in (factors | {134: 0.88, 135: 1}).items():
        assert stud(slab=SOLID | {"density": f"{density} pcf"}) == approx(13.3 * factor)


@pytest.mark.parametrize(
    ("studs", "beam", "slab", "factor"),
    [
        (20, {}, {}, 0.85),
        (64, {}, {}, 0.85 / sqrt(2)),
        (40, {}, {}, (24 * 0.85 + 16 * 0.85 / sqrt(2)) / 40),
        (20, {"studs_per_rib": 3}, {}, 0.85 / sqrt(3)),
        (128, {}, {}, 3 / 4 * 0.85 / sqrt(3)),
        (32, {"stud_height": "5.5 in"}, {}, 1),
        (32, {"stud_height": "7 in"}, {"rib_width": "3 in"}, 0.85),
        (32, {"deck": "along"}, {"rib_width": "4.5 in"}, 1),
        (32, {"deck": "along"}, {"rib_width": "4.4 in"}, 0.6 * 4.4 / 3 * 0.5),
        (32, {"deck": "along"}, {"rib_height": "1.5 in", "rib_width": "2 in"}, 0.6 * 2 / 1.5),
        (
            32,
            {"deck": "along", "stud_height": "4.5 in"},
            {"rib_height": "1.5 in", "rib_width": "2 in"},
            1,
        ),
    ],
)
def test_a_deck_reduces_a_studs_load(studs, beam, slab, factor):
    assert stud(studs=studs, beam=beam, slab=slab) == approx(13.3 * factor)


@pytest.mark.parametrize(
    ("within", "beyond", "words"),
    [
        ({"beam": {"stud_height": "4.5 in"}}, {"beam": {"stud_height": "4.4 in"}}, "1.5 in above"),
        (
            {"beam": {"stud_height": "3 in"}, "slab": SOLID},
            {"beam": {"stud_height": "2.9 in"}, "slab": SOLID},
            "four diameters",
        ),
        ({"beam": {"stud_diameter": "0.5 in"}}, {"beam": {"stud_diameter": "0.49 in"}}, "1/2 in"),
        (
            {"slab": SOLID | {"thickness": "3.1 in"}},
            {"slab": SOLID | {"thickness": "3 in"}},
            "too thin for a stud 3 in",
        ),
        # 20.7 √50 / 640 is 0.2287.
        ({"values": {"steel.tw": "0.2288 in"}}, {"values": {"steel.tw": "0.2286 in"}}, "compact"),
        ({"values": {"steel.Fy": "65 ksi"}}, {"values": {"steel.Fy": "65.5 ksi"}}, "65 ksi"),
    ],
)
def test_the_range_of_the_specification(within, beyond, words):
    assert row(composite(**within), "flexure").status in ("pass", "fail")
    found = row(composite(**beyond), "flexure")
    assert found.status == "not_checked"
    assert words in " ".join(found.notes)


def test_a_bare_beam_has_no_composite_rows():
    assert [row(bay("ibc-2003"), f"{x}_stress") for x in ("unshored", "concrete")] == [None] * 2


def test_a_stud_lies_within_its_slab():
    with pytest.raises(InputError, match="less than the slab's thickness"):
        composite(beam={"stud_height": "7.5 in"}).ledger("beams")


def test_between_the_tables_columns():
    assert stud(slab=SOLID | {"fc": "3.25 ksi", "density": "92.5 pcf"}) == approx(12 * 0.745)


@pytest.mark.parametrize("rule", ["flexure", "unshored_stress", "concrete_stress"])
def test_factored_loads_are_not_held_against_allowable_stresses(rule):
    found = row(composite(steel={"method": "lrfd"}), rule)
    assert found.status == "not_checked"
    assert "no LRFD" in " ".join(found.notes)
