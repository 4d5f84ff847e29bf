"""What review makes of a seismic number that was worked another way."""

import pytest

import checker

X = {"direction": "x"}
FRAME = "steel-special-moment-frame"
# With k = 1, V = 2,200 / 8 = 275 kip is shared as 1,300 x 14 to 900 x 25.
HIGH = 275 * 22_500 / 40_700
LOADED = {
    "plan": "100 ft",
    "levels": [
        {"name": "2", "elevation": "14 ft", "weight": "1300 kip", "live_load": "1700 kip"},
        {"name": "R", "elevation": "25 ft", "weight": "900 kip", "live_load": "230 kip"},
    ],
}


@pytest.fixture
def finding(model):
    def review(name, value, subject, *args, top=None, **keys):
        row = {"name": name, "value": value, **subject}
        top = {"codes": ["asce7-10"], "reported": [row], **(top or {})}
        (found,) = checker.review(model(*args, top=top, **keys)).findings
        return found.status, found.hint or ""

    return review


@pytest.mark.parametrize(
    ("name", "value", "unit", "subject", "words"),
    [
        ("seismic.T", 1.4 * 0.028 * 25**0.8, "s", X, "upper limit Cu × Ta"),
        ("seismic.Ct", 0.028 / 0.3048**0.8, "", X, "metric Ct"),
        ("seismic.Cvx", 13 / 22, "", {**X, "level": "2"}, "by weight alone"),
        ("seismic.overturning", 275 * 14 + HIGH * 25, "kip*ft", X, "the story shears in place"),
        ("seismic.W", 1300, "kip", {}, "the roof's weight"),
        ("seismic.W", 2200 + 1930, "kip", {}, "live load in the seismic weight W"),
        ("seismic.level_weight", 3000, "kip", {"level": "2"}, "live load in the seismic weight"),
        ("seismic.level_weight", 1300 + 1700 / 4, "kip", {"level": "2"}, "25% of the live load"),
        ("seismic.level_weight", 1.2 * 1300, "kip", {"level": "2"}, "factored dead load"),
        ("seismic.Omega0", 3 - 0.5, "", X, "0.5 from Ω0"),
        ("stability.P", 1.2 * 2200 + 1.6 * 1930, "kip", {"level": "2"}, "factored gravity load"),
    ],
)
def test_a_slip_is_named(finding, name, value, unit, subject, words):
    status, hint = finding(name, f"{value:#.6g} {unit}", subject, top=LOADED)
    assert status == "differs"
    assert words in hint


def test_story_heights_for_the_arms_of_the_forces_are_named(finding):
    """V = 375 kip is then shared as 19 to 11 to 6, too."""
    M = 375 * (19**2 + 11**2 + 6**2) / 36
    _, hint = finding("seismic.overturning", f"{M:.3f} kip*ft", X, (19, 30, 36))
    assert "each story's height" in hint


def test_the_elastic_drift_in_theta_is_named(finding):
    top = {"cases": [{"name": "E", "type": "seismic", **X}]}
    top["drifts"] = [{"level": "15", "case": "E", "drift": "0.7 in"}]
    theta = 1000 * 0.7 * 1.25 / (1000 * 1.25 / 8 * 180 * 5.5)
    _, hint = finding("seismic.theta", f"{theta:.6g}", X, (15,), top=top, risk="III")
    assert "still dividing by Cd" in hint


@pytest.mark.parametrize(
    ("elevations", "system", "status"),
    [
        (range(0, 121, 10), FRAME, "agrees"),
        (range(10, 131, 10), FRAME, "differs"),
        ((9.9, 25, 40), FRAME, "differs"),
        ((15, 30, 45), "concrete-special-wall", "differs"),
    ],
)
def test_a_tenth_of_a_second_a_story_is_for_low_moment_frames(finding, elevations, system, status):
    """Eq. 12.8-8: no more than 12 stories, each at least 10 ft high."""
    Ta = 0.1 * sum(z > 0 for z in elevations)
    found, hint = finding("seismic.Ta", f"{Ta:.4f} s", X, elevations, system=system)
    assert found == status
    assert "0.1N" in hint


@pytest.mark.parametrize(("T", "status"), [(0.5, "differs"), (0.51, "agrees")])
def test_k_may_be_2_only_beyond_half_a_second(finding, T, status):
    assert finding("seismic.k", "2.000", X, period=f"{T} s")[0] == status


# V = 125 kip acts at 50 ft, and the center of rigidity is at 30 ft.
WALLS = {"A": ("x", 0, 300), "B": ("x", 40, 200), "C": ("x", 100, 100)}
WALLS |= {"1": ("y", 0, 100), "2": ("y", 100, 100)}
J = 300 * 30**2 + 200 * 10**2 + 100 * 70**2 + 2 * 100 * 50**2


@pytest.mark.parametrize(
    ("name", "frame", "kips", "words"),
    [
        ("frame.direct_shear", "A", 125 / 3, "equally among the frames"),
        ("frame.shear", "A", 125 / 2 + 125 * 5 * 300 * 30 / J, "where it relieves a frame"),
        ("frame.shear", "C", 125 / 6 + 125 * 20 * 100 * 70 / J, "the accidental torsion"),
    ],
)
def test_a_slip_in_a_frames_shear_is_named(finding, name, frame, kips, words):
    frames = [
        {"name": name, "direction": along, "position": f"{at} ft", "stiffness": f"{k} kip/in"}
        for name, (along, at, k) in WALLS.items()
    ]
    subject, top = {"frame": frame, "load": "seismic"}, {"plan": "100 ft", "frames": frames}
    site = {"SDS": 0.25, "SD1": 0.1, "S1": 0.1}
    assert words in finding(name, f"{kips:.4f} kip", subject, (15,), (4000,), top=top, **site)[1]
