"""Seeded random buildings, audited and held against `lateral_reference`.

`python -m tests.independent.test_lateral_against_reference 3000` runs that many.
"""

import random
import sys
from itertools import accumulate, product

import pytest

import checker
from tests.independent import lateral_reference as ref

YEARS = (2002, 2005, 2010, 2016, 2022)
CODES = [f"asce7-{name}" for name in ("02", "05", "10", "16-s1", "22")]
ACROSS = {"x": "y", "y": "x"}


class Building:
    def __init__(self, seed):
        rng = random.Random(seed)
        pick, between = rng.choice, rng.uniform
        self.code, self.year = CODES[seed % 5], YEARS[seed % 5]
        self.risk, self.method = pick(["I", "II", "III", "IV"]), pick(["lrfd", "asd"])
        self.stories = [between(9, 20) for _ in range(pick([1, 2, 3, 5, 8, 14, 30]))]
        self.heights = list(accumulate(self.stories))
        self.names = [f"L{i}" for i in range(len(self.heights))]
        self.plan = {d: between(40, 300) for d in "xy"}
        self.weights = [between(0.06, 0.2) * self.plan["x"] * self.plan["y"] for _ in self.names]
        self.mass = {d: between(0.35, 0.65) * self.plan[d] for d in "xy"}
        self.speed, self.exposure = between(70, 170), pick("BCD")
        self.frequency, self.damping = {d: between(0.2, 2) for d in "xy"}, between(0.005, 0.03)
        self.parapet, self.ground = pick([0, between(1, 8)]), between(0, 6000)
        hill = pick(list(ref.HILLS)), between(10, 400), between(100, 900), between(0, 900)
        self.hill = pick([None, (*hill, pick([True, False]))])
        self.Ss = pick([between(0.05, 0.4), between(0.3, 2.5)])
        self.S1 = self.Ss * between(0.2, 0.5)
        self.site = pick("ABCD" if self.year == 2016 and self.S1 > 0.1 else "ABCDE")
        self.TL = pick([4, 6, 8])
        self.system = {d: pick(list(ref.SYSTEMS)) for d in "xy"}
        self.period = {d: between(0.05, 0.25) * len(self.names) for d in "xy"} if seed % 3 else {}
        self.drifts = {
            case: [between(0.0002, 0.003) * 12 * story for story in self.stories]
            for case in ("Wx", "Wy", "Ex", "Ey")
        }
        self.frames = [
            (d, between(low, low + 0.3) * self.plan[ACROSS[d]], between(100, 900))
            for d in "xy"
            for low in (0, 0.35, 0.7)
        ]
        self.SDS, self.SD1 = ref.design_accelerations(self.year, self.Ss, self.S1, self.site)
        mapped = None if self.year == 2022 else self.Ss
        self.letter = ref.category(self.risk, self.SDS, self.SD1, self.S1, mapped)
        self.rng = rng

    def model(self):
        wind = {
            "speed": f"{self.speed} mph",
            "exposure": self.exposure,
            "frequency": {d: f"{n} Hz" for d, n in self.frequency.items()},
            "damping": self.damping,
            "parapet": f"{self.parapet} ft",
            "ground_elevation": f"{self.ground} ft",
        }
        if self.hill:
            shape, H, Lh, x, downwind = self.hill
            lengths = {"H": f"{H} ft", "Lh": f"{Lh} ft", "x": f"{x} ft"}
            side = "downwind" if downwind else "upwind"
            wind["topography"] = {"shape": shape, "side": side, **lengths}
        seismic = {"S1": self.S1, "TL": f"{self.TL} s", "system": self.system}
        if self.year == 2022:
            seismic |= {"SMS": 1.5 * self.SDS, "SM1": 1.5 * self.SD1}
        else:
            seismic |= {"Ss": self.Ss, "site_class": self.site}
        if self.period:
            seismic["period"] = {d: f"{T} s" for d, T in self.period.items()}
        levels = [
            {"name": name, "elevation": f"{z * 0.3048} m", "weight": f"{w} kip"}
            for name, z, w in zip(self.names, self.heights, self.weights, strict=True)
        ]
        levels.append({"name": "Basement", "elevation": "-12 ft", "weight": "900 kip"})
        drifts = []
        for case, values in self.drifts.items():
            key = self.rng.choice(["drift", "displacement"])
            listed = values if key == "drift" else accumulate(values)
            for name, x in zip(self.names, listed, strict=True):
                drifts.append({"level": name, "case": case, key: f"{x} in"})
        self.rng.shuffle(levels)
        self.rng.shuffle(drifts)
        kinds = {"W": "wind", "E": "seismic"}
        return {
            "codes": [self.code],
            "risk_category": self.risk,
            "plan": {d: f"{x} ft" for d, x in self.plan.items()},
            "center_of_mass": {d: f"{x} ft" for d, x in self.mass.items()},
            "levels": levels,
            "wind": wind,
            "seismic": seismic,
            "steel": {"method": self.method},
            "cases": [{"name": c, "type": kinds[c[0]], "direction": c[1]} for c in self.drifts],
            "drifts": drifts,
            "frames": [
                {"name": f"F{i}", "direction": d, "position": f"{x} ft", "stiffness": f"{k} kip/in"}
                for i, (d, x, k) in enumerate(self.frames)
            ],
        }

    def wind(self, d):
        site = self.year, self.risk, self.speed, self.exposure, self.heights
        shape = self.plan[ACROSS[d]], self.plan[d], self.frequency[d], self.damping
        return ref.wind(*site, *shape, self.parapet, self.ground, self.hill)

    def seismic(self, d):
        site = self.year, self.risk, self.letter, self.SDS, self.SD1, self.S1, self.TL
        soft = self.year == 2016 and self.site == "D" and self.S1 >= 0.2
        structure = self.system[d], self.period.get(d), self.heights, self.weights
        return ref.seismic(*site, *structure, soft, self.system[ACROSS[d]])


def expected_loads(b, d):
    wind, seismic = b.wind(d), b.seismic(d)
    yield "wind.qh", {}, wind["qh"]
    yield "seismic.SDS", {}, b.SDS
    yield "seismic.SD1", {}, b.SD1
    yield "seismic.category", {}, b.letter
    yield "seismic.W", {}, sum(b.weights)
    along = {"direction": d}
    yield from ((f"wind.{name}", along, wind[name]) for name in ("G", "Cp_leeward"))
    yield from ((f"seismic.{name}", along, x) for name, x in seismic.items() if name != "forces")
    cases = {"wind": [wind["forces"], wind["minimum"]], "seismic": [seismic["forces"]]}
    moments = {load: max(ref.moment(F, b.heights) for F in cases[load]) for load in cases}
    for load in cases:
        forces = max(cases[load], key=sum)
        yield f"{load}.base_shear", along, sum(forces)
        yield f"{load}.overturning", along, moments[load]
        for name, force in zip(b.names, forces, strict=True):
            yield f"{load}.force", {**along, "level": name}, force
    dead, E = (0.9, 1.0) if b.method == "lrfd" else (0.6, 0.7)
    W = (1.0 if b.method == "lrfd" else 0.6) if b.year >= 2010 else 1.6 if dead == 0.9 else 1.0
    rho = (1.5 if b.year == 2002 else 1.3) if b.letter in "DEF" else 1
    vertical = 0 if b.letter == "A" else 0.2 * b.SDS * E
    resisting = sum(b.weights) * min(b.mass[d], b.plan[d] - b.mass[d])
    worst = max(W * moments["wind"] / dead, E * rho * moments["seismic"] / (dead - vertical))
    suction = ref.roof_moment(*wind["roof"], b.heights[-1], b.plan[ACROSS[d]], b.plan[d])
    lifted = worst <= resisting < W * (moments["wind"] + suction + wind["parapet_moment"]) / dead
    yield "stability.overturning", along, None if lifted else worst / resisting


def expected_drifts(b, d):
    sway, elastic = b.drifts[f"W{d}"], b.drifts[f"E{d}"]
    yield (
        "drift.wind_total",
        {"case": f"W{d}", "direction": d},
        sum(sway) / 12 / b.heights[-1] * 400,
    )
    loads, shears = ref.story_shears(b.weights), ref.story_shears(b.seismic(d)["forces"])
    for i, name in enumerate(b.names):
        story, here = 12 * b.stories[i], {"direction": d, "level": name}
        yield "drift.wind_story", {**here, "case": f"W{d}"}, sway[i] / story * 400
        if b.letter == "A":
            continue
        theta, limit = ref.stability_coefficient(
            b.year, b.risk, b.system[d], loads[i], shears[i], elastic[i], story
        )
        yield "seismic.p_delta", here, theta / limit
        ratio = ref.seismic_drift_ratio(b.year, b.risk, b.letter, b.system[d], elastic[i], story)
        in_case = {**here, "case": f"E{d}"}
        twist = edge_ratios(b)
        twists = b.letter >= ("B" if b.year == 2002 else "C") and max(twist.values()) > 1.2
        edge = 1 + amplifier(b, twist[d]) * (twist[d] - 1) if twists else 1
        yield "drift.seismic_story", in_case, None if ratio <= 1 < ratio * edge else ratio
        ratio /= 1 - theta
        judged = 0.1 < theta < 1 and not ratio <= 1 < ratio * edge
        yield "drift.seismic_p_delta", in_case, ratio if judged else None


def wind_cases(b, i):
    """The loads on a story in each design case, and under the minimum load."""
    wind = {d: b.wind(d) for d in "xy"}
    middle = {d: b.plan[ACROSS[d]] / 2 for d in "xy"}
    V = {d: sum(wind[d]["forces"][i:]) for d in "xy"}
    eR = {d: abs(ref.center_of_rigidity(b.frames, d) - b.mass[ACROSS[d]]) for d in "xy"}
    e = {d: wind[d]["eccentricity"](eR[d]) if b.frequency[d] < 1 else 0.3 * middle[d] for d in "xy"}
    for d in "xy":
        yield [(d, V[d], middle[d])]
        yield [(d, sum(wind[d]["minimum"][i:]), middle[d])]
        yield from ([(d, 0.75 * V[d], middle[d] + sign * e[d])] for sign in (1, -1))
    for sign in (1, -1):
        yield [("x", 0.75 * V["x"], middle["x"]), ("y", sign * 0.75 * V["y"], middle["y"])]
        for sx, sy in product((1, -1), repeat=2):
            along_x = "x", 0.563 * V["x"], middle["x"] + sx * e["x"]
            yield [along_x, ("y", sign * 0.563 * V["y"], middle["y"] + sy * e["y"])]


def accidental_arms(b):
    return {d: 0 if b.letter == "A" else 0.05 * b.plan[ACROSS[d]] for d in "xy"}


def edge_ratios(b):
    """Drift at the worse edge over the average, which is the same in every story."""
    arms, ratios = accidental_arms(b), {}
    for d in "xy":
        edges = [*b.frames, (d, 0, 1e-9), (d, b.plan[ACROSS[d]], 1e-9)]
        lines = (b.mass[ACROSS[d]] + sign * arms[d] for sign in (1, -1))
        ends = [ref.frame_shears(edges, [(d, 1, line)])[-2:] for line in lines]
        ratios[d] = max(max(abs(p), abs(q)) / abs((p + q) / 2) for p, q in ends)
    return ratios


def amplifier(b, edge_ratio):
    return min(max((edge_ratio / 1.2) ** 2, 1), 3) if b.letter >= "C" else 1


def seismic_cases(b, i):
    """The loads on a story with the masses moved either way."""
    arms, ratios = accidental_arms(b), edge_ratios(b)
    for d, sign in product("xy", (1, -1)):
        Ax = amplifier(b, ratios[d])
        yield [(d, sum(b.seismic(d)["forces"][i:]), b.mass[ACROSS[d]] + sign * Ax * arms[d])]


def expected_frames(b):
    for i in {0, len(b.names) - 1}:
        for d in "xy":
            where = {"direction": ACROSS[d], "level": b.names[i]}
            yield "frame.center_of_rigidity", where, ref.center_of_rigidity(b.frames, d)
        for load, cases in (("wind", wind_cases), ("seismic", seismic_cases)):
            shears = zip(*(ref.frame_shears(b.frames, loads) for loads in cases(b, i)), strict=True)
            for n, each in enumerate(shears):
                subject = {"frame": f"F{n}", "level": b.names[i], "load": load}
                yield "frame.shear", subject, max(map(abs, each))


def disagreements(seed):
    """Each value or ratio that differs, found by its exact name and subject. None: no ratio."""
    b = Building(seed)
    ledger = checker.audit(b.model())
    found = {(v.name, frozenset(v.subject.items())): v.value for v in ledger.values}
    found |= {(r.rule, frozenset(r.subject.items())): r.ratio for r in ledger.results}
    expected = [*expected_frames(b)]
    for d in "xy":
        expected += [*expected_loads(b, d), *expected_drifts(b, d)]
    for name, subject, value in expected:
        ours = found.get((name, frozenset(subject.items())))
        if ours != (pytest.approx(value, rel=2e-5) if isinstance(value, float) else value):
            yield f"seed {seed}, {b.code}: {name} {subject} is {ours}, not {value}"


@pytest.mark.parametrize("seed", [*range(10), 50, 1060])  # In the last two, the roof decides.
def test_a_random_building_agrees(seed):
    assert not list(disagreements(seed))


if __name__ == "__main__":
    differing = 0
    for seed in range(int(sys.argv[1])):
        lines = list(disagreements(seed))
        differing += bool(lines)
        print(*lines[:3], sep="\n", end="\n" * bool(lines), flush=True)
    print(f"{differing} buildings differ")
    sys.exit(differing > 0)
