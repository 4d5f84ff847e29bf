"""Components, wall anchors, diaphragms and collectors against a second derivation.

The two differ by choice in four places, where this file says what it holds in place of equality.
"""

from random import Random

import numpy as np
import pytest
from pytest import approx

from checker.testing import Bench
from tests.independent import longhand_parts as longhand
from tests.independent.drawing import SCALE

SEEDS = range(6 * SCALE)
STORY, WIDTH, DEPTH = 12, 150, 80


class Building:
    """A random building. The product finds its level forces, which other tests hold."""

    def __init__(self, edition, seed, **seismic):
        self.random = random = Random(f"{edition} {seed}")
        self.SDS = SDS = round(random.uniform(*random.choice([(0.2, 0.5), (0.5, 1.6)])), 3)
        risk = random.choice(["II", "III", "IV"])
        self.Ie = {"II": 1, "III": 1.25, "IV": 1.5}[risk]
        self.weights = [random.randrange(500, 2000) for _ in range(random.randint(1, 5))]
        self.h = STORY * len(self.weights)
        self.R, self.omega = random.choice([2, 3, 5, 8]), random.choice([2, 2.5, 3])
        self.irregular, self.flexible = random.random() < 0.5, random.random() < 0.5
        system = {"R": self.R, "Cd": 3, "Omega0": self.omega, "Ct": 0.028, "exponent": 0.8}
        site = {"SDS": SDS, "SD1": 0.4 * SDS, "S1": 0.15, "TL": "8 s", "site_class": "C"}
        self.model = {
            "codes": [f"asce{edition}"],
            "risk_category": risk,
            "plan": {"x": f"{WIDTH} ft", "y": f"{DEPTH} ft"},
            "diaphragm": "flexible" if self.flexible else "rigid",
            "levels": [
                {"name": str(n), "elevation": f"{STORY * (n + 1)} ft", "weight": f"{w} kip"}
                for n, w in enumerate(self.weights)
            ],
            "seismic": site
            | {"system": system, "irregularities": ["H2"] * self.irregular, **seismic},
        }

    def bench(self, **tables):
        found = Bench(model=self.model | tables)
        self.sdc = found.value("seismic.category")
        return found

    def above(self, bench, n):
        levels = range(n, len(self.weights))
        forces = [bench.value("seismic.force", direction="y", level=str(i)) for i in levels]
        return self.sdc, self.SDS, self.Ie, forces, self.weights[n:]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("edition", longhand.EDITIONS)
def test_components(edition, seed):
    b = Building(edition, seed)
    pick, keys = b.random.choice, ("CAR", "Rpo") if edition == "7-22" else ("ap", "Rp")
    drawn = [
        (pick([1, 1.5]), pick([0.2, 4.5]), pick([1, 1.4, 2.5]), pick([1, 1.5, 3]), share * b.h)
        for share in (-0.2, 0, 0.1, 0.5, 0.9, 1, 1.2)
    ]
    rows = [
        {"name": str(n), "Ip": Ip, "weight": f"{W} kip", "elevation": f"{z} ft"}
        | dict(zip(keys, (a, R), strict=True))
        for n, (Ip, W, a, R, z) in enumerate(drawn)
    ]
    ours = b.bench(components=rows)
    for n, row in enumerate(drawn):
        structure = (b.h, 0.028 * b.h**0.8, b.R, b.omega, b.Ie)
        Fp = longhand.component_force(edition, b.SDS, *row, *structure)
        assert ours.value("components.force", component=str(n)) == approx(Fp)
        Fv = longhand.component_vertical(edition, b.SDS, row[1])
        assert ours.value("components.vertical_force", component=str(n)) == approx(Fv)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("edition", longhand.EDITIONS[1:])
def test_wall_anchors(edition, seed):
    b = Building(edition, seed)
    drawn = [(b.random.choice([8, 40, 120]), b.random.randrange(20, 150)) for _ in b.weights]
    rows = [
        {"name": str(n), "level": str(n), "weight": f"{psf} psf", "span": f"{Lf} ft"}
        | {"tributary_height": "12 ft", "spacing": "4 ft"}
        for n, (psf, Lf) in enumerate(drawn)
    ]
    ours = b.bench(wall_anchors=rows)
    for n, (psf, Lf) in enumerate(drawn):
        place = (Lf * b.flexible, STORY * (n + 1), b.h, 4, 48)
        Fp = longhand.anchorage_force(edition, b.sdc, b.SDS, b.Ie, psf * 0.048, *place)
        assert ours.value("anchorage.force", wall_anchor=str(n)) == approx(Fp)
        fp = longhand.wall_force(edition, b.SDS, b.Ie, psf)
        assert ours.value("anchorage.wall_force", wall_anchor=str(n)) == approx(fp)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("edition", longhand.EDITIONS)
def test_diaphragms(edition, seed):
    """With ρ = 1, since the second derivation puts ρ on Fx, which the product only warns of."""
    b = Building(edition, seed, rho=1)
    shapes = {"span": longhand.simple_span, "cantilever": longhand.cantilever}
    drawn = [(b.random.choice([*shapes]), b.random.randrange(20, 150)) for _ in b.weights]
    rows = [
        {"name": str(n), "level": str(n), "direction": "y", shape: f"{L} ft"}
        for n, (shape, L) in enumerate(drawn)
    ]
    ours = b.bench(diaphragms=rows)
    for n, (shape, L) in enumerate(drawn):
        v, C, joint = (
            ours.value(f"diaphragms.{name}", deck=str(n), load="seismic")
            for name in ("unit_shear", "chord_force", "connection_shear")
        )
        F = longhand.diaphragm_force(edition, *b.above(ours, n))
        assert (v, C) == approx(shapes[shape](F * L / WIDTH, L, DEPTH))
        raised = v / F * longhand.diaphragm_force(edition, *b.above(ours, n), increase=b.irregular)
        # Before 7-10 the second derivation raises Fx alone, and the product Fpx too.
        assert joint == approx(raised) if longhand.since(edition, "7-10") else joint > raised - 1e-9


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("edition", longhand.EDITIONS[1:])
def test_collectors(edition, seed):
    b = Building(edition, seed, rho=1)
    drawn = [b.random.choice([0, 15]) for _ in b.weights]
    rows = [
        {"name": str(n), "level": str(n), "direction": "y", "transfer": f"{T} kip"}
        | {"tributary_width": "50 ft", "length": "30 ft"}
        for n, T in enumerate(drawn)
    ]
    ours, share = b.bench(collectors=rows), longhand.collector_share(50 / WIDTH, 30, DEPTH)
    for n, T in enumerate(drawn):
        above = *_, forces, weights = b.above(ours, n)
        P = ours.value("diaphragms.collector_force", collector=str(n), load="seismic")
        theirs = share * longhand.collector_force(
            edition, *above, b.omega, T / share, increase=b.irregular
        )
        three = longhand.since(edition, "7-10") and b.sdc != "B"
        coefficient, more = sum(forces) / sum(weights), 1.25 if b.irregular and b.sdc > "C" else 1
        least = more * 0.2 * b.SDS * b.Ie * weights[0]
        if three and coefficient > 0.4 * b.SDS * b.Ie:
            # The product does not cap Eq. 12.10-1 before it takes Ω0.
            assert approx(max(theirs, b.omega * (share * coefficient * weights[0] + T))) == P
        elif three and T and least > b.omega * max(forces[0], coefficient * weights[0]):
            # The third force has no Ω0, so the product puts none on its transfer force.
            assert theirs - (b.omega - more) * T - 1e-9 < P < theirs + 1e-9
        else:
            assert approx(theirs) == P


@pytest.mark.parametrize("seed", SEEDS)
def test_a_rigid_diaphragm_against_a_beam_summed_in_strips(seed):
    """Wind on two stories of different frames. The one frame along x takes no torque."""
    random = Random(seed)
    stories = [
        [(at, random.randrange(300, 3000)) for at in random.sample(range(0, WIDTH + 1, 10), 4)]
        for _ in range(2)
    ]
    frames = [
        {"name": f"{n}-{at}", "level": str(n), "direction": "y", "position": f"{at} ft"}
        | {"stiffness": f"{k} kip/in"}
        for n, story in enumerate(stories)
        for at, k in story
    ]
    frames.append({"name": "X", "direction": "x", "position": "40 ft", "stiffness": "900 kip/in"})
    ours = Bench(
        "asce7-16",
        model={
            "risk_category": "II",
            "plan": {"x": f"{WIDTH} ft", "y": f"{DEPTH} ft"},
            "levels": [{"name": str(n), "elevation": f"{12 * (n + 1)} ft"} for n in range(2)],
            "wind": {"speed": "130 mph", "exposure": "C"},
            "frames": frames,
            "diaphragms": [{"name": str(n), "level": str(n), "direction": "y"} for n in range(2)],
        },
    )
    x = np.arange(0.0005, WIDTH, 0.001)

    def held(story):
        """The shear along the plan from a story's reactions to a unit load at its middle."""
        at, k = np.array(story, float).T
        arm = at - k @ at / k.sum()
        shares = k / k.sum() + k * arm * (WIDTH / 2 - k @ at / k.sum()) / (k @ arm**2)
        return (x[:, None] > at) @ shares

    def extremes(V):
        return np.array([abs(V).max(), abs(np.cumsum(V)).max() * 0.001]) / DEPTH

    F = [ours.value("wind.force", direction="y", level=str(n)) for n in range(2)]
    found = [
        np.array(
            [
                ours.value(f"diaphragms.{name}", deck=str(n), load="wind")
                for name in ("unit_shear", "chord_force")
            ]
        )
        for n in range(2)
    ]
    assert found[1] == approx(extremes(F[1] * (held(stories[1]) - x / WIDTH)), rel=1e-3)
    own, transfer = (
        F[0] * (held(stories[0]) - x / WIDTH),
        F[1] * (held(stories[0]) - held(stories[1])),
    )
    # Where frames push both ways within one span, ours is a bound, and at most the sum of them.
    bound = ours.value("diaphragms.transfer_force", deck="0", load="wind")
    lines, steps = sorted(at for at, _ in stories[0]), np.diff(transfer, prepend=0, append=0)
    inside = [at for at, _ in stories[1] if at not in lines]
    shared = len(set(np.searchsorted(lines, inside))) < len(inside)
    most = abs(steps).sum() if shared else abs(transfer).max()
    assert 0.999999 * abs(transfer).max() <= bound <= 1.000001 * most
    assert (found[0] > 0.999 * extremes(own + transfer)).all()
    assert found[0][0] < 1.001 * (extremes(own)[0] + bound / DEPTH)
