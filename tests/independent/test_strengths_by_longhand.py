"""Available strengths of random members, against a second derivation."""

from random import Random

import pytest

import checker
from tests.independent import longhand_steel as hand
from tests.independent.drawing import SCALE, draw_shape, values

EDITIONS = {2005: "aisc360-05", 2010: "aisc360-10", 2016: "aisc360-16", 2022: "aisc360-22"}


def drawn(seed, code, method, *families, where=lambda s: True):
    """Members as (section, Fy, Lx, Ly, Lb, Cb), by name, and their ledger."""
    random, members, table = Random(seed), {}, []
    for i in range(30 * SCALE):
        name, s = draw_shape(random, *families, where=where)
        Fy, Cb = random.choice((36, 50, 65)), random.uniform(1, 2.3)
        Lx, Ly, Lb = (random.uniform(5, 190) * r for r in (s.rx, s.ry, s.ry))
        members[f"{name} {i}"] = (s, Fy, Lx, Ly, Lb, Cb)
        row = {"name": f"{name} {i}", "section": name, "Fy": f"{Fy} ksi", "Fu": "80 ksi", "Cb": Cb}
        row |= {"length": f"{Lx} in", "Ly": f"{Ly} in", "Lb": f"{Lb} in"}
        table.append(row | {"connectors": "welded", "connector_spacing": "0.01 in"})
    steel = {"method": method, "slender_walls": "exact"}
    return members, checker.audit({"codes": [code], "steel": steel, "members": table})


def agree(ledger, name, expected, tolerance=1e-6, scale=1):
    found = {member: scale * x for member, x in values(ledger, name).items()}
    assert found == pytest.approx(expected, rel=tolerance)


@pytest.mark.parametrize("method", ["lrfd", "asd"])
@pytest.mark.parametrize("year", [2005, 2010])
def test_slender_compression_by_Q(year, method):
    def thin(s):
        if s.family == "W":
            return hand.web(s) > 31
        return s.h / s.tdes > 29 if s.family == "HSS" else 48 < s.OD / s.tdes < 200

    members, ledger = drawn(year, EDITIONS[year], method, "W", "HSS", "HSS_R", where=thin)
    expected = {
        name: hand.available(hand.compression_by_Q(s, Fy, Lx, Ly, Ly), method)
        for name, (s, Fy, Lx, Ly, _, _) in members.items()
    }
    agree(ledger, "steel.Pc", expected, 0.005)  # The table rounds a tube's flat widths.


@pytest.mark.parametrize("year", EDITIONS)
@pytest.mark.parametrize("family", ["C", "WT", "DBL_L"])
def test_singly_symmetric_shapes(year, family):
    method = "asd" if year % 2 else "lrfd"
    members, ledger = drawn(year, EDITIONS[year], method, family)
    compression = hand.compression_by_Q if year < 2016 else hand.compression_by_width
    Pc, Mcx, Mcy, Vc = {}, {}, {}, {}
    for name, (s, Fy, Lx, Ly, Lb, Cb) in members.items():
        Pc[name] = hand.available(compression(s, Fy, Lx, Ly, Ly), method)
        Vc[name] = hand.available(hand.web_shear(s, Fy, year)[0], method)
        if family == "C":
            Mcx[name] = hand.available(hand.major_moment(s, Fy, Lb, Cb), method)
            Mcy[name] = hand.available(hand.minor_moment(s, Fy), method)
        elif family == "WT":
            Mcx[name] = hand.available(hand.tee_moment(s, Fy, Lb, year), method)
    # The longhand J of an angle has no fillet, and a channel's k leaves it too little web.
    agree(ledger, "steel.Pc", Pc, {"DBL_L": 0.08, "C": 0.01, "WT": 1e-6}[family])
    agree(ledger, "steel.Vc", Vc)
    if family != "DBL_L":
        agree(ledger, "steel.Mcx", Mcx, scale=12)
    if family == "C":
        agree(ledger, "steel.Mcy", Mcy, scale=12)


def test_allowable_stresses_of_1989():
    def stocky(s):
        return (s.d - 2 * s.tf) / s.tw < 253 / 65**0.5 and hand.flange(s) < 95 / 65**0.5

    members, ledger = drawn(1989, "aisc-asd-1989", "asd", "W", where=stocky)
    Pc, Mcx, Mcy = {}, {}, {}
    for name, (s, Fy, Lx, Ly, Lb, Cb) in members.items():
        Pc[name] = hand.Fa(Fy, max(Lx / s.rx, Ly / s.ry)) * s.area
        Mcx[name], Mcy[name] = hand.Fbx(s, Fy, Lb, Cb) * s.Sx, hand.Fby(s, Fy) * s.Sy
    agree(ledger, "steel.Pc", Pc)
    agree(ledger, "steel.Mcx", Mcx, scale=12)
    agree(ledger, "steel.Mcy", Mcy, scale=12)
