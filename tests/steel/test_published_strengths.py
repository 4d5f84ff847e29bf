"""Strengths printed in AISC's Design Examples and Manuals.

v13 is for AISC 360-05, v14 for 360-10, v15 for 360-16 and v16 for 360-22. The v14 and v15 figures
and those of the 1989 Manual are as quoted in Bentley's STAAD.Pro verification examples.
"""

import pytest
from checker.rules.section.catalogue import SHAPES

FT = 12


def girder(d, bf, tf, tw):
    return {"shape": "built-up-i", "d": d, "bf": bf, "tf": tf, "tw": tw}


def of(section, Fy, feet=10, **more):
    own = {"plates": section} if isinstance(section, dict) else {"section": section}
    return own | {"Fy": Fy, "length": feet * FT} | more


STRUT = {"connector_spacing": 32, "connectors": "welded"}
EXACT = {"slender_walls": "exact"}
PLATE_GIRDER = girder(66, 14, 2, 0.5)

# These round a slenderness ratio or an area to three figures on the way.
ROUNDED = ("E.10 18 ft", "E.10 40 ft", "G.8")

# Example, edition, member, strength, LRFD, ASD (kip or kip-ft), and the clause that governs.
CASES = [
    ("D.1", "05", of("W8X21", 50, 25, An=4.76, U=0.908), "Pt", 211, 141, "D2-2"),
    ("D.1 yielding", "05", of("W8X21", 50, 25), "Pt", 277, 184, "D2-1"),
    ("E.1D", "22", of("W14X90", 50, 30, Ly=15 * FT), "Pc", 927, 617, "E3-2"),
    ("E.2", "10", of(girder(17, 8, 1, 0.25), 50, 15), "Pc", 508, 338, "E7-1"),
    ("E.2", "05", of(girder(17, 8, 1, 0.25), 50, 15), "Pc", 505, 336, "E7-1"),
    ("E.3", "05", of(girder(8, 10.5, 0.375, 0.25), 50, 15), "Pc", 312, 208, "E7-1"),
    ("E.5", "05", of("2L4X3-1/2X3/8X3/4LLBB", 36, 8, **STRUT), "Pc", 127, 84.4, "E3-2"),
    ("E.5", "16", of("2L4X3-1/2X3/8X3/4LLBB", 36, 8, **STRUT), "Pc", 127.5, 85, "E3-2"),
    ("E.6", "05", of("2L5X3X1/4X3/4LLBB", 36, 8, **STRUT), "Pc", 64.1, 42.7, "E7-1"),
    ("E.7", "05", of("WT7X34", 50, 20), "Pc", 128, 85.4, "E3-3"),
    ("E.7 about y", "05", of("WT7X34", 50, 20, Lx=0), "Pc", 221, 147, "E4-2"),
    ("E.8", "05", of("WT7X15", 50, 20), "Pc", 36.5, 24.3, "E7-1"),
    ("E.8", "22", of("WT7X15", 50, 20), "Pc", 36.6, 24.4, "E7-1"),
    ("E.10", "05", of("HSS12X8X3/16", 46, 24), "Pc", 142, 94.7, "E7-1"),
    ("E.10 Manual", "05", of("HSS12X8X3/16", 46, 24, steel=EXACT), "Pc", 155, 103, "E7-1"),
    ("E.10 18 ft", "22", of("HSS12X8X3/16", 50, 18), "Pc", 177, 118, "E7-1"),
    ("E.10 24 ft", "22", of("HSS12X8X3/16", 50, 24), "Pc", 151, 101, "E7-1"),
    ("E.10 40 ft", "22", of("HSS12X8X3/16", 50, 40), "Pc", 74.8, 49.8, "E7-1"),
    ("E.11", "22", of("Pipe10STD", 35, 30, Ly=15 * FT), "Pc", 222, 148, "E3-2"),
    ("F.1-1", "05", of("W18X50", 50, Lb=0), "Mcx", 379, 252, "F2-1"),
    ("F.1-2", "16", of("W18X50", 50, 11.7, Cb=1.01), "Mcx", 304.7, 202.7, "F2-2"),
    ("F.2B", "16", of("C15X33.9", 36, 5), "Mcx", 131, 86.8, "F2-2"),
    ("F.5", "16", of("W12X58", 50), "Mcy", 121.9, 81.2, "F6-1"),
    ("F.7", "05", of("HSS10X6X3/16", 46, 21), "Mcx", 57.0, 37.9, "F7-2"),
    ("F.7", "16", of("HSS10X6X3/16", 50, 21, Cb=1.14), "Mcx", 0.9 * 66.4, 66.4 / 1.67, "F7-2"),
    ("F.8", "05", of("HSS8X8X3/16", 46), "Mcx", 42.5, 28.3, "F7-3"),
    ("F.8 Manual", "22", of("HSS8X8X3/16", 50, steel=EXACT), "Mcx", 46.3, 30.8, "F7-3"),
    ("F.8", "16", of("HSS8X8X3/16", 50, Lb=0), "Mcx", 45.4, 30.2, "F7-3"),
    ("F.9", "05", of("Pipe8XS", 35), "Mcx", 81.4, 54.1, "F8-1"),
    ("F.10", "05", of("WT5X6", 50, Lb=0, stem="tension"), "Mcx", 7.32, 4.87, "F9-2"),
    ("F.10", "16", of("WT5X6", 50, Lb=0, stem="tension"), "Mcx", 7.32, 4.87, "F9-2"),
    ("F.14", "22", of(PLATE_GIRDER, 50, 12.5, Cb=1.25), "Mcx", 7880, 5250, "F4-1"),
    ("F.14 shear", "22", of(PLATE_GIRDER, 50), "Vc", 440, 293, "G2.1(b)"),
    ("G.1", "22", of("W24X62", 50), "Vc", 306, 204, "G2.1(a)"),
    ("G.2", "05", of("C15X33.9", 36), "Vc", 117, 77.6, "G2.1(b)"),
    ("G.2", "22", of("C15X33.9", 50), "Vc", 162, 108, "G2.1(b)"),
    ("G.5", "05", of("HSS16.000X0.375", 42, Lv=16 * FT), "Vc", 195, 130, "G6-1"),
    ("G.5", "22", of("HSS16.000X0.375", 50, Lv=16 * FT), "Vc", 232, 155, "G5-1"),
    ("G.6", "05", of("W21X48", 50), "Vcy", 189, 126, "G7"),
    ("G.6", "22", of("W21X48", 50), "Vcy", 189, 126, "G6-1"),
    ("G.7", "05", of("C9X20", 36), "Vcy", 42.6, 28.3, "G7"),
    ("G.8", "05", of(girder(36, 12, 1.5, 0.313), 36), "Vc", 120, 134 / 1.67, "G2.1(b)"),
    ("H.1B", "22", of("W14X99", 50, 14), "Pc", 1130, 750, "E3-2"),
    ("H.1B", "22", of("W14X99", 50, 14), "Mcx", 642, 427, "F2-2"),
    ("H.1B", "22", of("W14X99", 50, 14), "Mcy", 311, 207, "F6-2"),
    ("H.3", "22", of("W14X82", 50, 30), "Pt", 1080, 719, "D2-1"),
    ("H.3", "22", of("W14X82", 50, 30, Cb=1.41), "Mcx", 492, 328, "F2-2"),
    ("H.3", "22", of("W14X82", 50, 30), "Mcy", 168, 112, "F6-1"),
    ("H.4", "22", of("W10X33", 50, 14), "Pc", 253, 168, "E3-2"),
    ("H.4", "22", of("W10X33", 50, 14, Cb=1.14), "Mcx", 137, 91.0, "F2-2"),
    ("H.4", "22", of("W10X33", 50, 14), "Mcy", 52.5, 34.9, "F6-1"),
]


@pytest.mark.parametrize(
    ("year", "row", "name", "lrfd", "asd", "clause", "tolerance"),
    [
        pytest.param(
            *case[1:], 0.007 if case[0] in ROUNDED else 0.005, id=f"{case[0]}-{case[1]}-{case[3]}"
        )
        for case in CASES
    ],
)
def test_design_example(member, year, row, name, lrfd, asd, clause, tolerance):
    for method, printed in (("lrfd", lrfd), ("asd", asd)):
        steel = {"method": method} | row.get("steel", {})
        bench = member(f"aisc360-{year}", **row | {"steel": steel})
        assert bench.value(f"steel.{name}") == pytest.approx(printed, rel=tolerance)
        assert clause in bench.clause(f"steel.{name}")


@pytest.mark.parametrize(
    ("year", "row", "printed"),
    [
        ("05", of("W8X21", 50, 25, An=4.76, U=0.908), {"Ae_tension": 4.32, "KL_r": 238}),
        ("22", of("W14X90", 50, 30, Ly=15 * FT), {"Fe": 83.3, "Fcr": 38.9, "Pn": 1030}),
        ("05", of(girder(17, 8, 1, 0.25), 50, 15), {"Fe": 38.2, "Q": 0.966}),
        ("05", of(girder(8, 10.5, 0.375, 0.25), 50, 15), {"Fe": 65.9, "Q": 0.977, "J": 0.407}),
        ("05", of("2L4X3-1/2X3/8X3/4LLBB", 36, 8, **STRUT), {"KL_ry": 60.7, "Fez": 102}),
        ("05", of("2L5X3X1/4X3/4LLBB", 36, 8, **STRUT), {"KL_ry": 76.8, "Q": 0.804, "Fe": 26.6}),
        ("05", of("WT7X15", 50, 20), {"Q": 0.609, "Fez": 57.2, "Fe": 10.5}),
        ("05", of("HSS12X8X3/16", 46, 24), {"Q": 0.729, "Pn": 158}),
        ("22", of("HSS12X8X3/16", 50, 24), {"Fcr": 29.1, "Ae": 5.77, "Pn": 168}),
        ("16", of("HSS8X8X3/16", 50), {"Sex": 12.1}),
        ("05", of("WT5X6", 50), {"Mn_tee_flange": 13.3}),
        (
            "22",
            of(PLATE_GIRDER, 50, 12.5),
            {"Ix": 67300, "Zx": 2270, "J": 77.3, "rt": 3.71, "Rpc": 1.03, "Cv": 0.494},
        ),
        ("22", of(PLATE_GIRDER, 50, 12.5), {"Mn_noncompact_ltb": 10300 / 1.25}),
    ],
)
def test_steps_printed_on_the_way(member, year, row, printed):
    bench = member(f"aisc360-{year}", **row)
    found = {name: bench.value(f"steel.{name}") for name in printed}
    assert found == pytest.approx(printed, rel=0.005)


@pytest.mark.parametrize(
    ("row", "name", "printed", "tolerance"),
    [
        (of("W16X40", 36, 6), "Fbx", 23.76, 0.005),
        (of("W16X40", 36, 6), "Mcx", 128, 0.005),
        # A 6 ft simple span carries 17 kip/ft in shear.
        (of("W10X45", 36, 6), "Vc", 17 * 6 / 2, 0.005),
        (of("WT10.5X25", 36, 30, Ly=5 * FT), "Fa", 10.07, 0.01),
        (of("WT10.5X25", 36, 30, Ly=5 * FT), "Pc", 74, 0.01),
    ],
)
def test_manual_of_1989(member, row, name, printed, tolerance):
    found = member("aisc-asd-1989", **row).value(f"steel.{name}")
    assert found == pytest.approx(printed, rel=tolerance)


def test_the_shapes_that_aisc_lists_as_exceptions_at_50_ksi(strengths):

    names = [name for name, row in SHAPES.load().items() if row["shape"] in ("rolled-i", "channel")]
    found = strengths("aisc360-22", [{"section": name, "Fy": 50, "Lb": 0} for name in names])
    cited = dict(zip(names, found, strict=True))
    noncompact = {n for n in names if "F3-1" in cited[n]["Mcx"][1] and not n.startswith("HP")}
    assert noncompact == {
        *("W21X48", "W14X99", "W14X90", "W12X65", "W10X12", "W8X31", "W8X10", "W6X15", "W6X9"),
        *("W6X8.5", "M4X6"),
    }
    assert {n for n in names if n[0] == "W" and "G2.1(b)" in cited[n]["Vc"][1]} == {
        *("W44X230", "W40X149", "W36X135", "W33X118", "W30X90", "W24X55", "W16X26", "W12X14")
    }
