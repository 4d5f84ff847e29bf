"""Every branch of the 1989 allowable stresses, against the same arithmetic on plain floats."""

from itertools import product
from math import inf, pi, sqrt
from types import SimpleNamespace

import pytest

CODE, E, G = "aisc-asd-1989", 29000, 11200
SLENDER = "Appendix B5.2"
FLANGED, STEMMED = ("rolled-i", "built-up-i", "channel"), ("tee", "double-angle")


def plates(name, shape, d, bf, tf, tw):
    return {"name": name, "shape": shape, "d": d, "bf": bf, "tf": tf, "tw": tw}


SECTIONS = [
    plates("wide rolled", "rolled-i", 12, 14, 0.35, 0.3),
    plates("welded", "built-up-i", 26, 12, 0.55, 0.33),
    plates("welded, web of 72", "built-up-i", 26.2, 14, 0.5, 0.35),
    plates("welded, stocky flange", "built-up-i", 30, 8, 0.8, 0.33),
    plates("girder", "built-up-i", 60, 20, 0.9, 0.35),
    plates("wide tee", "tee", 6, 14, 0.33, 0.4),
    {"name": "thin box", "shape": "rectangular-hss", "d": 24, "bf": 6, "t": 0.2},
    {"name": "deep box", "shape": "rectangular-hss", "d": 13, "bf": 2, "t": 0.25},
    {"name": "thin pipe", "shape": "round-hss", "d": 36, "t": 0.3},
]
NAMES = [
    *("W14X90", "W16X26", "C15X33.9", "WT7X15", "HSS12X8X3/16", "HSS12X2X5/16"),
    *("HSS14.000X0.250", "2L6X4X3/8X3/8LLBB", *(row["name"] for row in SECTIONS)),
]
MEMBERS = [
    {"section": name, "Fu": 150} | row
    for name in NAMES
    for row in (
        *({"Fy": round(16 * 1.03**n, 2), "length": 60, "Lb": 12} for n in range(76)),
        *({"Fy": 36, "length": round(12 * 1.06**n, 1), "Cb": 1.1} for n in range(80)),
        {"Fy": 50, "length": 900, "Cb": 3},
        {"Fy": 65, "length": 10},
    )
]


def geometry(s, row):
    L, Fy = row["length"], row["Fy"]
    m = SimpleNamespace(Fy=Fy, q=sqrt(Fy), L=L, Lb=row.get("Lb", L), Cb=min(row.get("Cb", 1), 2.3))
    m.b = s.bf / 2 if s.shape in ("rolled-i", "built-up-i", "tee") else s.bf
    m.h = s.d - 2 * s.tf if s.shape in FLANGED else s.d
    if s.shape == "rectangular-hss":
        m.b, m.h = s.bf - 3 * s.tf, s.d - 3 * s.tf
    m.f, m.w = m.b / s.tf, m.h / s.tw
    m.x = m.f * sqrt(Fy / (4.05 / m.w**0.46 if m.w > 70 else 1))
    m.Qs = stepped(m.x, 95, 195, 1.293, 0.00309, 26200)
    if s.shape == "tee":
        m.Qs = min(m.Qs, stepped(m.w * m.q, 127, 176, 1.908, 0.00715, 20000))
    elif s.shape == "double-angle":
        m.Qs = stepped(max(m.f, m.w) * m.q, 76, 155, 1.340, 0.00447, 15500)
    elif s.shape.endswith("hss"):
        m.Qs = 1
    width = s.bf * (2 if s.shape == "double-angle" else 1)
    m.Lc = min(76 * width / m.q, 20000 * width * s.tf / (s.d * Fy))
    return m


def stepped(x, start, end, intercept, slope, elastic):
    return 1 if x <= start else min(intercept - slope * x, 1) if x < end else elastic / x**2


def lost(b, t, f, limit, c):
    be = 253 * t / sqrt(f) * (1 - c / (b / t * sqrt(f)))
    return max(b - be, 0) if b / t > limit / sqrt(f / 0.6) else 0


def thin_round(m):
    return (662 / m.w + 0.4 * m.Fy, SLENDER) if m.w < 13000 / m.Fy else None


def compression(s, m):
    KL_rx, KL_ry = m.L / s.rx, m.L / s.ry
    if s.shape == "double-angle":
        KL_ry = sqrt(KL_ry**2 + (0.75 * max(KL_rx, KL_ry)) ** 2)
    Fex, Fey, twisting = pi**2 * E / KL_rx**2, pi**2 * E / KL_ry**2, inf
    if s.shape == "built-up-i":
        twisting = (pi**2 * E * s.Cw / m.L**2 + G * s.J) / (s.Ix + s.Iy)
    elif s.shape in ("channel", *STEMMED):
        a, Cw = (Fex, s.Cw) if s.shape == "channel" else (Fey, 0)
        b = (pi**2 * E * Cw / m.L**2 + G * s.J) / (s.A * s.ro**2)
        twisting = (a + b) / (2 * s.H) * (1 - sqrt(1 - 4 * a * b * s.H / (a + b) ** 2))
    Q, f = m.Qs, 0.6 * m.Fy * m.Qs
    if s.shape == "rectangular-hss":
        Q = 1 - 2 * s.tw * (lost(m.b, s.tw, f, 238, 50.3) + lost(m.h, s.tw, f, 238, 50.3)) / s.A
    elif s.shape in FLANGED:
        Q *= 1 - s.tw * lost(m.h, s.tw, f, 253, 44.3) / s.A
    KL_r = pi * sqrt(E / min(Fex, Fey, twisting))
    x = KL_r / sqrt(2 * pi**2 * E / (Q * m.Fy))
    if x <= 1:
        Fa, clause = Q * m.Fy * (1 - x**2 / 2) / (5 / 3 + 3 * x / 8 - x**3 / 8), "E2, Eq. E2-1"
    else:
        Fa, clause = 12 * pi**2 * E / (23 * KL_r**2), "E2, Eq. E2-2"
    found = Fa, SLENDER if Q < 1 else "E3" if twisting < min(Fex, Fey) else clause
    if s.shape == "round-hss" and m.w > 3300 / m.Fy:
        found = thin_round(m) and min(found, thin_round(m))
    return found and (found[0] * s.A, found[1])


def beam(s, m):
    Fy = m.Fy
    found = (0.6 * Fy * m.Qs, SLENDER) if m.Qs < 1 else (0.6 * Fy, "F1, Eq. F1-5")
    if m.Lb > m.Lc:
        ratio = m.Lb / sqrt(s.tf * s.bf**3 / 12 / (s.bf * s.tf + m.h * s.tw / 6))
        options = [(12000 * m.Cb * s.bf * s.tf / (m.Lb * s.d), "F1.3, Eq. F1-8")]
        if s.shape != "channel" and ratio <= sqrt(510e3 * m.Cb / Fy):
            options.append((Fy * (2 / 3 - Fy * ratio**2 / (1530e3 * m.Cb)), "F1.3, Eq. F1-6"))
        elif s.shape != "channel":
            options.append((170e3 * m.Cb / ratio**2, "F1.3, Eq. F1-7"))
        found = min(found, max(options))
    elif s.shape != "channel" and s.d / s.tw <= 640 / m.q and Fy <= 65 and m.x <= 95:
        clause = "F1.2, Eq. F1-3" if s.shape == "rolled-i" else "F1.2, Eq. F1-4"
        found = (
            (0.66 * Fy, "F1.1, Eq. F1-1")
            if m.f <= 65 / m.q
            else (Fy * (0.79 - 0.002 * m.x), clause)
        )
    if m.w <= 970 / m.q:
        return found
    RPG = min(1 - 0.0005 * m.h * s.tw / (s.bf * s.tf) * (m.w - 760 / sqrt(found[0])), 1)
    return (RPG * found[0], "G2") if m.w <= 14000 / sqrt(Fy * (Fy + 16.5)) else None


def box(m, depth, width, t, inertia, S):
    b, braced = width - 3 * t, m.Lb <= 1200 * width / m.Fy
    if b / t <= 190 / m.q and depth / t <= 640 / m.q and depth <= 6 * width and braced:
        return 0.66 * m.Fy, "F3.1, Eq. F3-1"
    if (depth > 6 * width and not braced) or depth / t - 3 > 970 / m.q:
        return None
    if b / t <= 238 / m.q:
        return 0.6 * m.Fy, "F3.2, Eq. F3-3"
    strip = lost(b, t, 0.6 * m.Fy, 238, 50.3) * t
    Se = (inertia - 2 * strip * (t**2 / 12 + (depth - t) ** 2 / 4)) / (depth / 2)
    return 0.6 * m.Fy * min(Se / S, 1), SLENDER


def pipe(m):
    return (0.66 * m.Fy, "F3.1") if m.w <= 3300 / m.Fy else thin_round(m)


def moment_x(s, m):
    if s.shape in STEMMED:
        found = (0.6 * m.Fy * m.Qs, "F1.2, Eq. F1-5") if m.Lb <= m.Lc else None
    elif s.shape == "rectangular-hss":
        found = box(m, s.d, s.bf, s.tw, s.Ix, s.Sx)
    else:
        found = pipe(m) if s.shape == "round-hss" else beam(s, m)
    return found and (found[0] * s.Sx, found[1])


def moment_y(s, m):
    if s.shape in STEMMED:
        return None
    if s.shape.endswith("hss"):
        found = pipe(m) if s.shape == "round-hss" else box(m, s.bf, s.d, s.tw, s.Iy, s.Sy)
    elif m.Qs < 1:
        found = 0.6 * m.Fy * m.Qs, SLENDER
    elif s.shape == "channel" or m.Fy > 65:
        found = 0.6 * m.Fy, "F2.2, Eq. F2-2"
    elif m.f <= 65 / m.q:
        found = 0.75 * m.Fy, "F2.1, Eq. F2-1"
    else:
        found = m.Fy * (1.075 - 0.005 * m.f * m.q), "F2.2, Eq. F2-3"
    return found and (found[0] * s.Sy, found[1])


def plate(m, area, ratio, kv):
    Cv = 45000 * kv / (m.Fy * ratio**2)
    Fv = m.Fy * (Cv if Cv < 0.8 else 190 / ratio * sqrt(kv / m.Fy)) / 2.89
    return min((0.4 * m.Fy * area, "F4, Eq. F4-1"), (Fv * area, "F4, Eq. F4-2"))


def webs(m, count, depth, h, t):
    if h / t <= 380 / m.q:
        return 0.4 * m.Fy * count * depth * t, "F4, Eq. F4-1"
    return plate(m, count * h * t, h / t, 5.34)


def shear(s, m):
    if s.shape == "round-hss":
        return (0.4 * m.Fy * s.A / 2, "F4") if m.w <= 3300 / m.Fy else None
    if s.shape in STEMMED:
        return plate(m, s.d * s.tw * (1 if s.shape == "tee" else 2), m.w, 1.2)
    return webs(m, 1 if s.shape in FLANGED else 2, s.d, m.h, s.tw)


def shear_y(s, m):
    if s.shape.endswith("hss"):
        return shear(s, m) if s.shape == "round-hss" else webs(m, 2, s.bf, m.b, s.tf)
    return plate(m, s.bf * s.tf * (1 if s.shape == "tee" else 2) * 2 / 3, m.f, 1.2)


LONGHAND = {"Pc": compression, "Mcx": moment_x, "Mcy": moment_y, "Vc": shear, "Vcy": shear_y}


@pytest.mark.parametrize("section", NAMES)
def test_strength_and_its_clause(strengths, properties, section):
    rows = [row for row in MEMBERS if row["section"] == section]
    own = [row for row in SECTIONS if row["name"] == section]
    s, wrong = properties([section], own)[section], []
    audited = strengths(CODE, rows, own)
    for (row, found), name in product(zip(rows, audited, strict=True), LONGHAND):
        expected, ours = LONGHAND[name](s, geometry(s, row)), found.get(name)
        if expected and ours and abs(ours[0] / expected[0] - 1) < 1e-7:
            ours = expected[0], ours[1]
        if ours != expected:
            wrong.append((name, row, ours, expected))
    assert wrong[:3] == []


def test_tension(strengths):
    rows = [{"section": "W8X21", "material": "A36"} | net for net in ({}, {"An": 5, "U": 0.85})]
    gross, net = strengths(CODE, rows)
    assert gross["Pt"] == (pytest.approx(0.60 * 36 * 6.16), "D1, gross area")
    assert net["Pt"] == (pytest.approx(0.50 * 58 * 0.85 * 5), "D1, effective net area")


def test_axial_force_that_makes_the_web_noncompact(member):
    # W16X26: d/tw = 15.7/0.25 = 62.8, above 257/√36 = 42.8.
    bench = member(CODE, section="W16X26", Fy=36, Lb=0)
    share = (1 - 62.8 * 6 / 640) / 3.74
    assert bench.value("steel.P_compact") == pytest.approx(share * 36 * 7.68)
    assert bench.value("steel.Mcx_noncompact") == pytest.approx(0.60 * 36 * 38.4 / 12)
    assert bench.value("steel.Mcx") == pytest.approx(0.66 * 36 * 38.4 / 12)


@pytest.mark.parametrize(("Fy", "limited"), [(16.7, False), (16.8, True)])
def test_a_stocky_web_stays_compact_under_any_axial_force(member, Fy, limited):
    assert (member(CODE, section="W16X26", Fy=Fy).value("steel.P_compact") < inf) == limited


def test_exact_walls_are_stressed_to_the_allowable_stress_on_the_effective_area(member):
    bench = member(CODE, {"slender_walls": "exact"}, section="HSS12X8X3/16", Fy=46, length=288)
    Q, t = bench.value("steel.Q"), 0.174
    f = bench.value("steel.Fa") / Q
    assert f < 0.6 * 46
    gone = 2 * t * (lost(12 - 3 * t, t, f, 238, 50.3) + lost(8 - 3 * t, t, f, 238, 50.3))
    assert pytest.approx(1 - gone / 6.76) == Q


def test_the_method_is_asd_unless_stated(member):
    ledger = member(CODE, section="W14X90").ledger("steel.")
    assert any("steel.method" in text and "asd" in text for text in ledger.assumptions)


@pytest.mark.parametrize("name", ["Pt", *LONGHAND])
def test_lrfd_gets_no_strength(member, name):
    assert "no LRFD" in member(CODE, {"method": "lrfd"}, section="W14X90").gap(f"steel.{name}")
