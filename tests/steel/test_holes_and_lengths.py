"""Holes in flanges, where unbraced lengths come from, and doubtful input. Kip and inch."""

from math import inf

import pytest
from pytest import approx

from checker.errors import InputError

W = {"section": "W18X50"}  # Its flange is 7.5 x 0.57 in, A is 14.7 in² and Sx 88.9 in³.
FLANGE = 7.5 * 0.57
PLATES = {"shape": "built-up-i", "d": 12, "bf": 8, "tf": 1, "tw": 0.5}


@pytest.mark.parametrize(
    ("Fy", "Fu", "net", "ruptures"),
    [
        (60, 75, 0.8, False),
        (60, 75, 0.79, True),
        (65, 80, 1.1 * 65 / 80, False),
        (65, 80, 0.89, True),
    ],
)
def test_a_flange_ruptures_below_Yt_times_its_yield_force(member, Fy, Fu, net, ruptures):
    """F13.1: Yt is 1 up to Fy/Fu = 0.8, and 1.1 beyond."""
    bench = member(steel={"method": "asd"}, Fy=Fy, Fu=Fu, Afn=net * FLANGE, **W)
    expected = Fu * net * 88.9 / 1.67 if ruptures else inf
    assert bench.value("steel.Mc_holes", "kip*in") == approx(expected)


@pytest.mark.parametrize("net", [0.6 * 50 / (0.5 * 65), 0.95])
def test_in_1989_holes_are_not_deducted_while_half_of_Fu_carries_the_flange(member, net):
    assert member("aisc-asd-1989", Afn=net * FLANGE, **W).value("steel.Mc_holes") == inf


@pytest.mark.parametrize(("Afn", "holed"), [(FLANGE, False), (FLANGE - 0.01, True)])
def test_a_whole_flange_has_no_holes_whatever_the_web_has(member, Afn, holed):
    assert member(An=12, Afn=Afn, **W).value("steel.holed") == holed


@pytest.mark.parametrize("code", ["aisc360-16", "aisc-asd-1989"])
@pytest.mark.parametrize(
    ("section", "row", "noted"),
    [
        ("WT7X34", {"An": 9}, True),
        ("WT7X34", {"Afn": 6}, True),
        ("WT7X34", {"An": 10}, False),
        ("WT7X34", {}, False),
        ("W18X50", {"An": 9}, False),
    ],
)
def test_holes_that_do_not_reduce_the_moment_are_noted(member, code, section, row, noted):
    values = member(code, section=section, Lb=0, **row).ledger("steel.Mcx").values
    assert ("not allowed for" in str(values[0].notes)) == noted


@pytest.mark.parametrize(
    ("row", "Ly", "note"),
    [
        ({"framed_Ly": 60}, 60, ""),
        ({"framed_Ly": 60, "Ly_from": "framing"}, 60, "the members that frame into it"),
        ({"Ly_from": "unknown"}, 120, "do not show what braces it"),
        ({"framed_Ly": 60, "Ly_from": "framing", "Ly": 90}, 90, ""),
    ],
)
def test_the_analysis_models_length_serves_unless_one_is_stated(member, row, Ly, note):
    bench = member(**W, **row)
    assert bench.value("steel.Ly", "in") == approx(Ly)
    notes = bench.ledger("steel.Pc").value("steel.Pc").notes
    assert [note in text for text in notes] == [True] * bool(note)


@pytest.mark.parametrize(
    ("row", "hogs", "Lb"), [({}, False, 0), ({}, True, 120), ({"Lb": 60}, False, 60)]
)
def test_a_slab_braces_the_top_flange_alone(member, row, hogs, Lb):
    bench = member(values={"steel.hogs": hogs}, under_slab=True, **W, **row)
    assert bench.value("steel.Lb", "in") == approx(Lb)


@pytest.mark.parametrize(
    ("row", "warning"),
    [
        ({"Lx": 27}, "not in feet"),  # 1.5d.
        ({"Lx": 27.1}, None),
        ({"section": "W36X150", "Lx": 29.9}, "not in feet"),
        ({"section": "W36X150", "Lx": 30}, None),
        ({"Cb": 3}, None),
        ({"Cb": 3.01}, "seldom reach"),
        ({"Lx": 0, "values": {"steel.compressed": True}}, "cannot buckle about x"),
        ({"Lx": 60, "values": {"steel.compressed": True}}, None),
        ({"section": "own", "plates": PLATES | {"A": 1.5 * 21}}, None),
        ({"section": "own", "plates": PLATES | {"A": 1.51 * 21}}, "far above"),
    ],
)
def test_each_side_of_what_is_warned_of(member, row, warning):
    warnings = member(**W | row).ledger("steel.Pt").warnings
    assert [warning in text for text in warnings] == [True] * bool(warning)


def test_the_net_area_may_be_the_gross_area(member):
    assert member(An=14.7, **W).value("steel.Pt", "kip") == approx(0.9 * 50 * 14.7)


@pytest.mark.parametrize(("material", "assumed"), [("A1085", True), ("A500 Gr. C", False)])
def test_the_design_wall_is_an_assumption_for_A1085(member, material, assumed):
    ledger = member(section="HSS6X6X3/8", material=material, Fy=None).ledger("steel.Pt")
    assert any("0.93 of its nominal wall" in text for text in ledger.assumptions) == assumed


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ({"material": "A529"}, "did you mean 'A529 Gr. 50' or 'A529 Gr. 55'"),
        ({"Kx": 0}, "Kx"),
        ({"Ky": 20.5}, "Ky"),
    ],
)
def test_a_grade_without_its_strength_or_an_impossible_K_is_refused(member, row, words):
    with pytest.raises(InputError, match=words):
        member(**W, **row)
