"""From load cases to the governing ratio of random members, against a second derivation."""

from math import inf, pi, sqrt
from random import Random

import pytest

import checker
from tests.independent import longhand_steel as hand
from tests.independent.drawing import SCALE, draw_shape, rows
from tests.independent.longhand_gravity import combinations

EDITIONS = {2005: "05", 2010: "10", 2016: "16", 2022: "22"}
CASES = {"D1": "dead", "D2": "dead", "L": "live", "Lr": "roof_live", "S": "snow"}
LATERAL = {"WX": "wind", "WY": "wind", "EX": "seismic", "EY": "seismic"}
SDS, RHO = 0.8, 1.3
WITHHELD = -1


def drawn(seed, where=lambda s: True):
    """Members as (section, length, Cb, B2, P Mx My V by station and case), and the model."""
    random, members = Random(seed), {}
    cases = [{"name": name, "type": kind} for name, kind in CASES.items()]
    cases += [{"name": n, "type": kind, "direction": n[1].lower()} for n, kind in LATERAL.items()]
    model = {"cases": cases, "members": [], "forces": [], "risk_category": "II"}
    model["seismic"] = {"SDS": SDS, "SD1": 0.4, "S1": 0.3, "rho": RHO}
    for i in range(8 * SCALE):
        name, s = draw_shape(random, "W", where=where)
        L, Cb, B2 = random.uniform(20, 120) * s.ry, random.uniform(1, 2), random.uniform(1, 1.4)
        sizes = (s.area * random.uniform(0, 8), 8 * s.Sx, 3 * s.Sy, 8 * s.d * s.tw)
        stations = [{}, {}]
        for place, station in enumerate(stations):
            for case in CASES | LATERAL:
                level = random.choice((0, 0.3, 1, 1))
                P, Mx, My, V = station[case] = [level * random.uniform(-x, x) for x in sizes]
                row = {"member": f"M{i}", "case": case, "station": f"{place * L} in"}
                row |= {"P": f"{P} kip", "Mx": f"{Mx} kip-in", "My": f"{My} kip-in"}
                model["forces"].append(row | {"V": f"{V} kip"})
        members[f"M{i}"] = (s, L, Cb, B2, stations)
        row = {"name": f"M{i}", "section": name, "material": "A992", "length": f"{L} in"}
        model["members"].append(row | {"Cb": Cb, "B2": B2, "Kx": 1, "Ky": 1})
    return members, model


def demands(stations, year, method, f1=1.0):
    """For each combination, each station's forces without sway and with it."""
    for factors in combinations(year, method, SDS, RHO, f1):
        sways = [(c, sign * factors[c[0]]) for c in LATERAL if c[0] in factors for sign in (1, -1)]
        for case, factor in sways or [("WX", 0)]:
            yield [
                (
                    [
                        sum(factors.get(c.rstrip("12"), 0) * station[c][k] for c in CASES)
                        for k in range(4)
                    ],
                    [factor * x for x in station[case]],
                )
                for station in stations
            ]


def ratio_by_360(member, year, method, first_order, f1, stiffness=1.0):
    s, L, Cb, B2, stations = member
    B2, alpha = B2 if first_order else 1, 1.6 if method == "asd" else 1
    compression = hand.compression_by_Q if year < 2016 else hand.compression_by_width
    Pc, Pt = (hand.available(x, method) for x in (compression(s, 50, L, L, L), 50 * s.area))
    Pt, worst = min(Pt, hand.available(65 * s.area, method, 0.75, 2)), 0
    for along in demands(stations, year, method, f1):
        pull = max(0, -max(nt[0] + B2 * lt[0] for nt, lt in along))
        pull *= 1.5 if (year, method) == (2005, "asd") else alpha
        raised = Cb * sqrt(1 + pull / (pi**2 * hand.E * s.Iy / L**2))
        Mn = (hand.major_moment(s, 50, L, raised), hand.minor_moment(s, 50))
        for nt, lt in along:
            P, bending = nt[0] + B2 * lt[0], 0
            in_B1 = P if stiffness == 1 else nt[0] + lt[0]  # Appendix 8 permits either.
            for k, inertia in ((1, s.Ix), (2, s.Iy)):
                B1 = hand.B1(in_B1, stiffness * inertia, L, alpha) if first_order else 1
                if inf == B1:
                    return inf
                bending += abs(B1 * nt[k] + B2 * lt[k]) / hand.available(Mn[k - 1], method)
            worst = max(worst, hand.interaction(P / Pc if P > 0 else -P / Pt, bending))
    return worst


def ratios(ledger, rule):
    return {
        name: {"fail": inf, "not_checked": WITHHELD}[row.status] if row.ratio is None else row.ratio
        for name, row in rows(ledger, rule).items()
    }


@pytest.mark.parametrize("analysis", ["direct", "first_order"])
@pytest.mark.parametrize("method", ["lrfd", "asd"])
@pytest.mark.parametrize("year", EDITIONS)
def test_governing_interaction_and_shear(year, method, analysis):
    members, model = drawn(f"{year} {method} {analysis}")
    f1 = 0.5 if year in (2010, 2022) and analysis == "direct" else 1
    model["codes"] = [f"asce7-{EDITIONS[year]}", f"aisc360-{EDITIONS[year]}"]
    model["steel"] = {"method": method, "analysis": analysis}
    ledger = checker.audit(model | {"combinations": {"half_live": f1 < 1}}, only="steel")
    expected, shears = {}, {}
    for name, member in members.items():
        expected[name] = ratio_by_360(member, year, method, analysis == "first_order", f1)
        if analysis == "direct" and expected[name] <= 1:  # Added load cases hold no P-δ or P-Δ.
            amplified = ratio_by_360(member, year, method, True, f1, stiffness=0.8)
            expected[name] = expected[name] if amplified <= 1 else WITHHELD
        Vn, stocky = hand.web_shear(member[0], 50, year)
        Vc = hand.available(Vn, method, *((1, 1.5) if stocky else ()))
        every = demands(member[-1], year, method, f1)
        shears[name] = max(abs(nt[3] + lt[3]) for along in every for nt, lt in along) / Vc
    assert ratios(ledger, "steel.interaction") == pytest.approx(expected, rel=1e-6)
    assert ratios(ledger, "steel.shear") == pytest.approx(shears, rel=1e-6)


def test_combined_stresses_of_1989():
    members, model = drawn(1989, where=lambda s: (s.d - 2 * s.tf) / s.tw < 253 / sqrt(50))
    for row in model["members"]:
        row |= {"Cmx": 0.85, "Cmy": 0.85}
    ledger = checker.audit(model | {"codes": ["asce7-05", "aisc-asd-1989"]}, only="steel")
    expected = {
        name: max(
            hand.stress_interaction(s, 50, L, L, L, Cb, *(nt[k] + lt[k] for k in range(3)), 0.85)
            for along in demands(stations, 2005, "asd")
            for nt, lt in along
        )
        for name, (s, L, Cb, _, stations) in members.items()
    }
    assert ratios(ledger, "steel.interaction") == pytest.approx(expected, rel=1e-6)
