"""Shear strength and minimum reinforcement."""

import pytest

from checker.errors import InputError
from tests.concrete.piers import EDITIONS, pier, row, sides

ROOT = 3000**0.5 / 1000  # ksi
RHO = 0.4 / 96
EARLIER = EDITIONS[:-1]


def approx(x):
    return pytest.approx(x, rel=1e-5)


@pytest.mark.parametrize("code", EARLIER)
def test_published_wall(code):
    """McCormac and Brown, Design of Reinforced Concrete, Example 18.3."""
    bench = pier(code, V=240, M=2160)
    assert 0.75 * bench.value("concrete.Vn_max") == pytest.approx(315.5, abs=0.05)
    assert bench.value("concrete.Vc") == pytest.approx(138.8, abs=0.05)
    assert bench.value("concrete.rho_t") == pytest.approx(0.00417, abs=5e-6)
    assert sides(bench, "vertical_steel")[0] == pytest.approx(0.00342, abs=5e-6)
    assert sides(bench, "shear") == approx((240, 0.75 * (3.3 * ROOT + RHO * 60) * 768))


@pytest.mark.parametrize(
    ("P", "V", "M", "stress"),
    [
        (96, 100, 400, 3.3 * ROOT + 0.025),
        (96, 100, 500, 3.3 * ROOT + 0.025),
        (96, 100, 1500, 0.6 * ROOT + 1.25 * ROOT + 0.02),
        (96, 100, 9000, 2 * ROOT),
        (-240, 100, 9000, 2 * ROOT * 0.5),
        (-900, 100, 400, 0),
    ],
)
def test_concretes_share_before_2019(P, V, M, stress):
    assert pier("aci318-14", P, V, M).value("concrete.Vc") == approx(stress * 768)


@pytest.mark.parametrize(
    ("height", "P", "alpha"),
    [(14, 0, 3), (17.5, 96, 2.5), (21, 0, 2), (14, -240, 1), (14, -900, 0)],
)
def test_shear_in_2019(height, P, alpha):
    bench = pier("aci318-19", P, 100, height=f"{height} ft", lightweight_factor=0.85)
    assert sides(bench, "shear")[1] == approx(0.75 * (alpha * 0.85 * ROOT + RHO * 60) * 960)


@pytest.mark.parametrize(
    ("code", "clause"),
    list(
        zip(
            EDITIONS,
            ["11.10.3", "11.10.3", "11.9.3", "11.9.3", "11.5.4.3", "11.5.4.2"],
            strict=True,
        )
    ),
)
def test_more_bars_cannot_pass_the_upper_limit(code, clause):
    found = row(pier(code, V=316, horizontal_bar="8"), "shear")
    assert (found.status, found.clause, found.limit.value) == (
        "fail",
        clause,
        approx(6 * ROOT * 960),
    )


def test_lightweight_and_very_strong_concrete():
    assert pier(V=1, lightweight_factor=0.75).value("concrete.Vc") == approx(
        0.75 * 3.3 * ROOT * 768
    )
    assert pier(fc="12 ksi").value("concrete.Vn_max") == approx(768)


@pytest.mark.parametrize("code", EDITIONS)
def test_credited_yield_strengths(code):
    new = code == "aci318-19"
    assert pier(code, fy="120 ksi").value("concrete.fyt") == approx(60)
    assert pier(code, fy="120 ksi", special=True).value("concrete.fyt") == approx(
        100 if new else 60
    )
    assert pier(code, fy="120 ksi").value("concrete.fyl") == approx(100 if new else 80)


@pytest.mark.parametrize("code", EDITIONS)
def test_special_wall_shear(code):
    Vn = (3 * 0.85 * ROOT + RHO * 60) * 960
    special = {"V": 100, "special": True, "lightweight_factor": 0.85}
    assert sides(pier(code, **special), "shear") == approx((100, 0.6 * Vn))
    assert sides(pier(code, yields_in_flexure=True, **special), "shear")[1] == approx(0.75 * Vn)
    assert sides(pier(code, horizontal_bar="8", **special), "shear")[1] == approx(
        0.6 * 8 * ROOT * 960
    )


@pytest.mark.parametrize(
    ("code", "wall", "Ve"),
    [
        ("aci318-14", {}, 100),
        ("aci318-19", {}, 300),
        ("aci318-19", {"shear_amplification": 2.2}, 220),
        ("aci318-19", {"shear_amplification": 1}, 150),
        ("aci318-19", {"height": "15 ft"}, 100),
        ("aci318-19", {"special": False}, 100),
    ],
)
def test_a_slender_special_walls_shear_is_amplified_in_2019(code, wall, Ve):
    bench = pier(code, V=100, **({"special": True, "height": "15.1 ft"} | wall))
    assert sides(bench, "shear")[0] == approx(Ve)


@pytest.mark.parametrize(
    ("seismic", "special"),
    [
        ({"category": "C"}, False),
        *(({"category": letter}, True) for letter in "DEF"),
        ({"category": "B", "system": "bearing-concrete-special-wall"}, True),
        ({"category": "B", "system": {"y": "bearing-concrete-special-wall"}}, True),
    ],
)
def test_special_walls_are_inferred_and_their_omissions_named(seismic, special):
    bench = pier("ibc-2009", model={"risk_category": "II", "seismic": seismic})
    omitted = " ".join(entry.needs for entry in bench.ledger("concrete").not_audited)
    assert (bench.value("concrete.special"), "boundary elements" in omitted) == (special, special)
    assert "out of plane" in omitted


def Vc(code):
    return ROOT * (3 * 960 if code == "aci318-19" else 3.3 * 768)


def least(bench):
    return sides(bench, "horizontal_steel")[0], sides(bench, "vertical_steel")[0]


@pytest.mark.parametrize("code", EDITIONS)
def test_minimum_steel_rises_with_the_shear(code):
    assert least(pier(code, V=0.374 * Vc(code))) == (0.0020, 0.0012)
    assert least(pier(code, V=0.376 * Vc(code))) == (0.0025, 0.0025)


@pytest.mark.parametrize(
    ("bar", "fy", "expected"),
    [
        *((bar, 60, (0.002, 0.0012)) for bar in "345"),
        ("6", 60, (0.0025, 0.0015)),
        ("5", 59, (0.0025, 0.0015)),
    ],
)
def test_minimum_steel_in_low_shear(bar, fy, expected):
    assert least(pier(horizontal_bar=bar, vertical_bar=bar, fy=f"{fy} ksi")) == expected


def test_vertical_steel_need_not_exceed_the_horizontal_steel_required():
    V = 0.75 * (Vc("aci318-08") + 0.003 * 60 * 768)
    assert least(pier(V=V, horizontal_bar="6"))[1] == approx(0.003)
    assert least(pier(V=V, height="40 ft", horizontal_spacing="24 in"))[1] == 0.0025


@pytest.mark.parametrize("code", EDITIONS)
def test_minimum_steel_in_special_walls(code):
    def wall(level, height):
        V = level * ROOT * 960 / (3 if code == "aci318-19" else 1)
        return pier(code, 900, V, special=True, height=f"{height} ft")

    assert least(wall(0.99, 20.1)) == (0.002, 0.0025 if code == "aci318-19" else 0.0012)
    assert least(wall(1.01, 20.1)) == (0.0025, 0.0025)
    assert least(wall(0.5, 20))[1] == approx(RHO)


@pytest.mark.parametrize("code", EDITIONS)
def test_spacing(code):
    def widest(share, **wall):
        bench = pier(code, V=share * Vc(code) * 0.4, length="4 ft", height="4 ft", **wall)
        return sides(bench, "horizontal_spacing")[1], sides(bench, "vertical_spacing")[1]

    threshold = 0.75 if code >= "aci318-14" else 0.375
    assert widest(threshold - 0.001) == (18, 18)
    assert widest(threshold + 0.001) == (9.6, 16)
    assert widest(0, thickness="5 in") == (15, 15)


@pytest.mark.parametrize("code", EDITIONS)
def test_curtains(code):
    def needed(**options):
        return sides(pier(code, **options), "curtains")[0]

    assert (needed(thickness="10 in"), needed(thickness="10.1 in")) == (1, 2)
    assert [needed(V=n * ROOT * 960, special=True) for n in (1.99, 2.01)] == [1, 2]
    slender = [needed(height=f"{h} ft", special=True) for h in (19.9, 20)]
    assert slender == [1, 2 if code >= "aci318-14" else 1]


def test_bar_sizes():
    areas = {
        "#3": 0.11,
        "No. 4": 0.2,
        5: 0.31,
        6: 0.44,
        7: 0.6,
        8: 0.79,
        9: 1,
        10: 1.27,
        11: 1.56,
        14: 2.25,
        18: 4,
    }
    for bar, area in areas.items():
        assert pier(vertical_bar=bar).value("concrete.rho_l") == approx(area / 48)


@pytest.mark.parametrize(
    ("wall", "key"),
    [
        ({"thickness": "10 ft"}, "thickness"),
        ({"length": "-1 ft"}, "length"),
        ({"curtains": 1.5}, "curtains"),
        ({"vertical_bar": "16"}, "vertical_bar"),
        ({"end_bar": "8"}, "end_bars"),
        ({"end_bars": 2.5}, "end_bars"),
        ({"end_bars": 4, "end_bar": "8", "end_length": "61 in"}, "end_length"),
        ({"end_bars": 4, "end_bar": "9", "end_length": "2 in"}, "end_length"),
    ],
)
def test_impossible_walls_are_refused(wall, key):
    with pytest.raises(InputError, match=f"walls.{key}"):
        pier(**wall)


@pytest.mark.parametrize(
    ("category", "special", "said"), [("D", False, True), ("D", True, False), ("B", False, False)]
)
def test_a_wall_stated_ordinary_against_its_category_says_so(category, special, said):
    model = {"risk_category": "II", "seismic": {"category": category}}
    notes = row(pier("ibc-2009", V=1, model=model, special=special), "shear").notes
    assert any("stated not to be special" in note for note in notes) == said
