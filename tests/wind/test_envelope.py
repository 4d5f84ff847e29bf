"""The envelope procedure for low-rise buildings."""

import pytest
from pytest import approx

from checker import InputError
from checker.testing import Bench

X, Y = {"direction": "x"}, {"direction": "y"}
Q = {"wind.envelope_q": "20 psf"}


@pytest.fixture(scope="module")
def low(building):
    def bench(code, elevations=(20,), plan=(200, 100), roof=None, top=None, **keys):
        top = (top or {}) | ({"roof": {"shape": "gable", "ridge": "x"} | roof} if roof else {})
        return building(code, elevations, plan, top=top, procedure="envelope", **keys)

    return bench


def pressures(b, case, zones, sign):
    at = {"envelope_case": case, "internal": sign}
    return [b.value("wind.envelope_pressure", envelope_zone=z, **at) for z in zones.split()]


def test_medeek_report(low):
    b = low("asce7-10", [12], (48, 36), {"slope": "4:12"}, speed="115 mph")
    assert b.value("wind.envelope_q") == approx(24.43, abs=0.01)
    A, B = "1 2 3 4 1E 2E 3E 4E", "1 2 3 4 5 6 1E 2E 3E 4E 5E 6E"
    published = {
        ("A", A, "positive"): "8.22 -21.25 -15.84 -14.54 14.66 -30.54 -20.85 -19.5",
        ("A", A, "negative"): "17.01 -12.46 -7.05 -5.75 23.46 -21.74 -12.05 -10.7",
        ("B", B, "positive"): "-15.39 -21.25 -13.44 -15.39 5.37 -11.48 -16.12 -30.54 -17.34 -16.12"
        " 10.5 -14.9",
        ("B", B, "negative"): "-6.6 -12.46 -4.64 -6.6 14.17 -2.69 -7.33 -21.74 -8.55 -7.33 19.3"
        " -6.11",
    }
    for at, figures in published.items():
        assert pressures(b, *at) == approx([float(p) for p in figures.split()], abs=0.03)


def test_calctree_flat_roof(low):
    b = low("asce7-10", [12.5], (20, 60), speed="110 mph")
    assert b.value("wind.envelope_a") == approx(3)
    assert pressures(b, "A", "1 2 3 4", "positive") == approx(
        [4.92, -19.45, -12.29, -10.5], abs=0.03
    )
    assert pressures(b, "A", "1 2 3 4", "negative") == approx(
        [12.96, -11.4, -4.25, -2.46], abs=0.03
    )


def test_forces_on_a_flat_building(low):
    """a = 8 ft. The walls have 0.69 together, and 1.04 over the 16 ft of the end zone."""
    b = low("asce7-16", [20, 40], values=Q | {"wind.envelope_a": "8 ft"})
    inner, end = 0.020 * 0.69 * 200 * 10, 0.020 * 0.35 * 16 * 10
    top = {"level": "40", **Y}
    assert b.value("wind.case_force", wind_case="envelope y+", **top) == approx(inner + end)
    line = [b.value("wind.case_line", wind_case=f"envelope y{s}", **top) for s in "+-"]
    assert line == approx([100 + s * end * 92 / (inner + end) for s in (1, -1)])
    assert b.value("wind.case_force", wind_case="envelope y+t", **top) == approx(
        0.625 * inner + end
    )
    torque = b.value("wind.case_torsion", wind_case="envelope y-t", level="40")
    assert torque == approx(-(0.375 * inner * 50 + end * 92))
    assert b.value("wind.envelope_shear", **Y) == approx(3 * (inner + end))
    assert b.gap("wind.case_force", wind_case="1 y", **top) is not None


@pytest.mark.parametrize(("code", "width"), [("asce7-05", 16), ("asce7-10", 8)])
def test_along_a_ridge_the_end_zone_is_a_wide_from_7_10(low, code, width):
    b = low(code, roof={"slope": "1:12"})
    assert [b.value("wind.end_width", **d) for d in (X, Y)] == approx([width, 16])


@pytest.mark.parametrize(("angle", "net"), [(20, 0), (30, 0.21 + 0.43)])
def test_the_roof_never_lowers_the_shear(low, angle, net):
    b = low("asce7-16", roof={"slope": f"{angle} deg"}, values=Q)
    assert b.value("wind.roof_pressure", **Y) == approx(20 * net)


@pytest.mark.parametrize(
    ("code", "h", "side", "a"),
    [
        ("asce7-16", 20, 20, 3),
        ("asce7-16", 20, 60, 6),
        ("asce7-16", 20, 100, 8),
        ("asce7-16", 10, 300, 12),
        ("asce7-16", 10, 400, 8),
        ("asce7-10", 10, 400, 16),
    ],
)
def test_the_dimension_a(low, code, h, side, a):
    assert low(code, [h], (500, side)).value("wind.envelope_a") == approx(a)


@pytest.mark.parametrize("code", ["asce7-05", "asce7-10", "asce7-16", "asce7-22"])
def test_exposure_b_keeps_a_kh_of_0_70(low, code):
    assert low(code, exposure="B").value("wind.envelope_q") == approx(25.6 * 0.70 * 0.85)


def test_the_severest_exposure_serves_both_ways(low):
    mixed, severe = (
        low("asce7-16", exposure=e, parapet="3 ft") for e in ({"x": "B", "y": "C"}, "C")
    )
    assert mixed.value("wind.base_shear", **X) == approx(severe.value("wind.base_shear", **X))


@pytest.mark.parametrize(("elevations", "needed"), [([30], False), ([31], True), ([10, 20], True)])
def test_one_low_story_needs_no_torsional_case(low, elevations, needed):
    assert (
        low("asce7-16", elevations).value("wind.case_applies", wind_case="envelope x+t") == needed
    )


@pytest.mark.parametrize(("speed", "clause"), [(150, "28.3.1, Eq. 28.3-1"), (90, "28.3.4")])
def test_every_total_cites_the_envelope_chapter(low, speed, clause):
    b = low("asce7-16", speed=f"{speed} mph")
    for name in ("base_shear", "overturning", "foundation_shear", "story_shear", "force"):
        assert b.clause(f"wind.{name}", **Y) == clause
    assert b.clause("wind.case_force", wind_case="minimum y", **Y) == "28.3.4"
    assert b.clause("wind.case_force", wind_case="envelope y+", **Y).startswith("28.3.1")


@pytest.mark.parametrize(
    ("keys", "why"),
    [
        ({"elevations": [30, 60.1]}, "h is over 60 ft"),
        ({"elevations": [41], "plan": (200, 40)}, "over the least plan dimension"),
        ({"roof": {"shape": "monoslope", "slope": "1:12"}}, "monoslope"),
        ({"enclosure": "open"}, "open buildings"),
    ],
)
def test_it_is_refused_outside_its_limits(low, keys, why):
    with pytest.raises(InputError, match=why):
        low("asce7-16", **keys)


def test_it_serves_at_its_limits(low):
    assert low("asce7-16", [30, 60], (200, 60)).gap("wind.base_shear", **Y) is None


@pytest.mark.parametrize("code", ["asce7-98", "boca-1999"])
def test_editions_without_it_say_so(low, code):
    assert "envelope procedure" in low(code).gap("wind.base_shear", **Y)


def test_a_frame_under_a_flexible_roof_takes_the_end_zone(low):
    frames = [
        {"name": f"{d}{at}", "direction": d, "position": f"{at} ft", "stiffness": "100 kip/in"}
        for d, far in (("x", 100), ("y", 200))
        for at in (0, far)
    ]
    b = low("asce7-16", top={"frames": frames, "diaphragm": "flexible"}, speed="150 mph")
    inner, end = (b.value(f"wind.{part}_force", **Y) for part in ("inner", "end"))
    assert b.value("frame.shear", frame="y0", load="wind") >= inner / 2 + end


@pytest.mark.parametrize(
    ("angle", "side", "a"), [(7, 301, 0.8 * 10), (7.1, 301, 0.04 * 301), (7, 300, 0.04 * 300)]
)
def test_a_is_capped_up_to_7_degrees_and_over_300_ft(low, angle, side, a):
    b = low("asce7-16", [10], (500, side), {"slope": f"{angle} deg"})
    assert b.value("wind.envelope_a") == approx(a)


def test_above_30_ft_exposure_b_has_its_own_kh(low):
    Kh = 2.01 * (31 / 1200) ** (2 / 7)
    assert low("asce7-16", [31], exposure="B").value("wind.envelope_q") == approx(25.6 * Kh * 0.85)


def test_the_level_forces_of_every_case(low):
    """The faces are 100 and 200 ft wide, and the top level takes 10 ft of each."""
    b = low("asce7-16", [20, 40], values=Q | {"wind.envelope_a": "8 ft"})
    end = 0.020 * 0.35 * 16 * 10
    for along, other, B in (("x", "y", 100), ("y", "x", 200)):
        inner, arm = 0.020 * 0.69 * B * 10, (B - 16) / 2
        whole, partial, torque = inner + end, 0.625 * inner + end, 0.375 * inner * B / 4 + end * arm
        for sign, s in (("+", 1), ("-", -1)):
            for t, F, T in (("", whole, 0), ("t", partial, s * torque)):
                case = {"wind_case": f"envelope {along}{sign}{t}", "level": "40"}
                found = [b.value("wind.case_force", direction=d, **case) for d in (along, other)]
                assert [*found, b.value("wind.case_torsion", **case)] == approx([F, 0, T])
            case = {"wind_case": f"envelope {along}{sign}", "level": "40", "direction": along}
            assert b.value("wind.case_line", **case) == approx(B / 2 + s * end * arm / whole)


def test_no_building_is_too_low_for_its_cases(low):
    b = low("asce7-16", [0.4, 0.9])
    cases = [f"envelope {d}{s}{t}" for d in "xy" for s in "+-" for t in ("", "t")]
    assert all(b.value("wind.case_applies", wind_case=case) for case in cases)


def test_a_ground_floor_and_a_mezzanine_leave_it_one_story(model):
    described = model([0, 10, 20], procedure="envelope")
    described["levels"][1]["interior"] = True
    b = Bench("asce7-16", model=described)
    assert not b.value("wind.case_applies", wind_case="envelope x+t")


def test_the_foundation_takes_the_end_zone_of_the_lowest_half_story(low):
    b = low("asce7-16", [20], values={"wind.envelope_q": "30 psf"})
    assert b.value("wind.foundation_shear", **Y) == approx(0.030 * (0.69 * 200 + 0.35 * 16) * 20)


def test_the_roofs_end_zone_overturns_from_its_own_height(low):
    """At 45°, the slopes have 0.21 + 0.43 together, and 0.27 + 0.53 in the end zone.

    The roof is 20 ft high, so its force acts 10 ft above the level.
    """
    b = low("asce7-16", plan=(200, 40), roof={"slope": "12:12"}, values=Q)
    force = 0.020 * (0.64 * 192 + 0.80 * 8) * 20
    assert b.value("wind.design_moment_above", **Y) == approx(force * 10)


def test_a_level_in_the_roof_has_no_wall_in_the_end_zone(low):
    b = low("asce7-16", [16, 26], (200, 60), {"slope": "8:12", "eave": "16 ft"})
    assert [b.value("wind.end_of_wall", level=z, **Y) for z in ("16", "26")] == approx([12 * 8, 0])


def test_the_parapets_have_the_least_kz_of_exposure_b(model):
    """The lower one is 150 ft long and its top is at 23 ft; the upper one's is at 43 ft."""
    described = model((20, 40), (200, 100), procedure="envelope", exposure="B", parapet="3 ft")
    described["levels"][1] |= {"plan_x": "50 ft"}
    b = Bench("asce7-16", model=described)
    q = 0.0256 * 0.85
    assert b.value("wind.envelope_GCpn") == approx(1.5 + 1.0)
    assert b.value("wind.on_parapets", level="20", **Y) == approx(q * 0.70 * 2.5 * 3 * 150)
    Kp = 2.01 * (43 / 1200) ** (2 / 7)
    assert b.value("wind.on_parapets", level="40", **Y) == approx(q * Kp * 2.5 * 3 * 50)


@pytest.mark.parametrize(
    ("code", "along", "side"),
    [
        *((code, Y, 100) for code in ("asce7-05", "asce7-16")),
        *((code, X, 60) for code in ("asce7-02", "asce7-05")),
        *((code, X, 100) for code in ("asce7-10", "asce7-16")),
    ],
)
def test_uplift_follows_the_editions_end_zone(low, code, along, side):
    """It is 2a = 12 ft wide, along a gable end. Before 7-10 it turns with the wind (recalled)."""
    b = low(code, [20], (100, 60), {"slope": "1:12"}, values=Q)
    GCpf = (1 - 12 / side) * (0.69 + 0.37) / 2 + 12 / side * (1.07 + 0.53) / 2
    assert b.value("wind.roof_uplift", **along) == approx(0.020 * (GCpf + 0.18) * 100 * 60)


def test_uplift_under_an_overhang_of_a_roof_that_is_all_end_zone(low):
    """The shed is 5 ft square, and 2a is 6 ft. The soffit's GCp is 0.7."""
    b = low("asce7-16", [5], (5, 5), {"slope": "1:12", "overhang": "1 ft"}, values=Q)
    top, soffit, inside = (1.07 + 0.53) / 2 * 7 * 7, 0.7 * 7 * 1, 0.18 * 5 * 5
    assert b.value("wind.roof_uplift", **Y) == approx(0.020 * (top + soffit + inside))


def test_a_directional_audit_lists_nothing_of_the_envelope_or_of_a_sloped_roof(building):
    names = {v.name for v in building("asce7-16").ledger("wind").values}
    assert "wind.directional_shear" in names
    assert not names & {"wind.envelope_q", "wind.GCpf", "wind.roof_force", "wind.qp"}
    assert "wind.parapet_force" not in names
