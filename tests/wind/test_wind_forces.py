import pytest
from pytest import approx

X = {"direction": "x"}
ASCE = ["asce7-98", "asce7-02", "asce7-05", "asce7-10", "asce7-16", "asce7-22"]
BOCA = ["boca-1996", "boca-1999"]
THIRTY = {"wind.net_pressure": "30 psf"}


def along_x(bench, name, *levels):
    return [bench.value(f"wind.{name}", level=f"{z}", **X) for z in levels]


@pytest.mark.parametrize(
    ("L", "Cp"), [(50, -0.5), (100, -0.5), (150, -0.4), (200, -0.3), (300, -0.25), (500, -0.2)]
)
def test_leeward_coefficient(building, L, Cp):
    assert building("asce7-05", plan=(L, 100)).value("wind.Cp_leeward", **X) == approx(Cp)


@pytest.mark.parametrize(
    ("L", "zones"),
    [
        (200, [-0.9, -0.9, -0.5, -0.3]),
        (81, [-0.9, -0.9, -0.5, -0.3]),
        (80, [-0.9, -0.9, -0.5]),
        (50, [-1.14, -0.78, -0.62]),
        (40, [-1.3, -0.7]),
        (21, [-1.3, -0.7]),
        (20, [-1.3]),
    ],
)
def test_flat_roof_zones_end_with_the_roof(building, L, zones):
    values = building("asce7-10", plan=(L, 100)).ledger("wind.Cp").values
    Cp = [v.value for v in values if v.name == "wind.Cp" and v.subject["direction"] == "x"]
    assert Cp[3:] == approx([*zones, -0.18])


@pytest.mark.parametrize(
    ("enclosure", "GCpi"),
    [("enclosed", 0.18), ("partially_open", 0.18), ("partially_enclosed", 0.55)],
)
def test_internal_pressure_cancels_in_the_shear(building, enclosure, GCpi):
    b = building("asce7-16", enclosure=enclosure)
    assert [b.value("wind.GCpi", internal=s) for s in ("positive", "negative")] == [GCpi, -GCpi]
    assert b.value("wind.base_shear", **X) == building("asce7-16").value("wind.base_shear", **X)


def test_an_open_building_is_not_covered(building):
    assert "wind.enclosure" in building("asce7-16", enclosure="open").gap("wind.base_shear", **X)


@pytest.mark.parametrize("code", ASCE + BOCA)
def test_net_pressure(building, code):
    values = {"wind.qz": "20 psf", "wind.qh": "30 psf"}
    b = building(code, [40], (200, 100), values=values, gust=0.9)
    Kd = 0.85 if code == "asce7-22" else 1
    assert b.value("wind.net_pressure", **X) == approx(Kd * 0.9 * (0.8 * 20 + 0.3 * 30))


def test_half_a_story_each_side(building):
    """30 psf on a face of 200 ft is 6 kip a foot; the bands are 15, 11 and 5 ft."""
    b = building("asce7-05", [-10, 0, 18, 30, 40], values=THIRTY)
    assert along_x(b, "force", 18, 30, 40) == approx([90, 66, 30])
    assert along_x(b, "story_shear", 18, 30, 40) == approx([186, 96, 30])
    assert b.value("wind.base_shear", **X) == approx(186)
    assert b.value("wind.base_shear", direction="y") == approx(93)
    assert b.value("wind.foundation_shear", **X) == approx(186 + 6 * 9)
    assert b.value("wind.overturning", **X) == approx(90 * 18 + 66 * 30 + 30 * 40)


@pytest.mark.parametrize("code", ["asce7-05", "asce7-22", "boca-1996"])
def test_levels_at_or_below_the_base_have_no_values(building, code):
    values = building(code, [-10, 0, 0.5, 20]).ledger("wind").values
    assert {v.subject["level"] for v in values if "level" in v.subject} == {"0.5", "20"}


def test_the_lowest_half_story_takes_the_lowest_levels_pressure(building):
    b = building("asce7-05", [0, 20, 40])
    extra = b.value("wind.foundation_shear", **X) - b.value("wind.base_shear", **X)
    assert extra == approx(along_x(b, "net_pressure", 20)[0] * 200 * 10 / 1000)


def test_wall_above_the_top_level_is_not_lost(building):
    b = building("asce7-05", top={"roof_height": "44 ft"}, values=THIRTY)
    assert along_x(b, "force", 20, 40) == approx([6 * 20, 6 * 14])


@pytest.mark.parametrize(("penthouse", "width"), [(None, 200), ({"x": "10 ft", "y": "50 ft"}, 50)])
def test_a_penthouse_is_loaded_over_its_own_width(building, penthouse, width):
    b = building("asce7-05", [20, 40, 50], top={"roof_height": "40 ft"}, penthouse=penthouse)
    p20, p40, p50 = (p / 1000 for p in along_x(b, "net_pressure", 20, 40, 50))
    expected = [p20 * 200 * 20, p40 * (200 * 10 + width * 5), p50 * width * 5]
    assert along_x(b, "force", 20, 40, 50) == approx(expected)
    assert b.value("wind.qh") == b.value("wind.qz", level="40")
    assert [entry.rule for entry in b.ledger("wind").not_audited] == ["wind.rooftop"]


@pytest.mark.parametrize(
    ("code", "GCpn"),
    [
        ("asce7-98", 2.9),
        ("asce7-02", 2.9),
        ("asce7-05", 2.5),
        ("asce7-10", 2.5),
        ("asce7-16", 2.5),
        ("asce7-22", 2.5 * 0.85),
    ],
)
def test_both_parapets_load_the_roof_whole(building, code, GCpn):
    """25 psf on 3 ft by 100 ft gives 18.75 kip at 2.5: neither half of that nor twice."""
    shape = {"elevations": [20, 40, 50], "plan": (100, 100), "top": {"roof_height": "40 ft"}}
    bare = building(code, **shape, speed="120 mph")
    b = building(code, **shape, speed="120 mph", parapet="3 ft", values={"wind.qp": "25 psf"})
    forces = zip(*(along_x(each, "force", 20, 40, 50) for each in (b, bare)), strict=True)
    assert [F - without for F, without in forces] == approx([0, 7.5 * GCpn, 0])


@pytest.mark.parametrize("code", BOCA)
def test_boca_parapet_is_not_guessed(building, code):
    assert "wind.parapet" in building(code, parapet="3 ft").gap("wind.base_shear", **X)


@pytest.mark.parametrize(
    ("code", "psf", "factor", "clause"),
    [
        *((code, 10, 1.6, "6.1.4.1") for code in ASCE[:3]),
        *((code, 16, 1.0, "27.1.5") for code in ASCE[3:]),
        *((code, 10, 1.3, "1609.1") for code in BOCA),
    ],
)
def test_minimum_load_governs_where_it_is_larger(building, code, psf, factor, clause):
    b = building(code, values={"wind.net_pressure": f"{psf - 0.1} psf"})
    F = psf * 200 / 1000
    assert along_x(b, "force", 20, 40) == approx([20 * F, 10 * F])
    found = {"base_shear": 30 * F, "foundation_shear": 40 * F, "overturning": 800 * F}
    assert {name: b.value(f"wind.{name}", **X) for name in found} == approx(found)
    assert {b.clause(f"wind.{name}", **X) for name in found} == {clause}
    assert b.value("wind.strength_base_shear", **X) == approx(factor * 30 * F)
    assert b.value("wind.strength_overturning", **X) == approx(factor * 800 * F)
    more = building(code, values={"wind.net_pressure": f"{psf + 0.1} psf"})
    assert more.value("wind.base_shear", **X) == approx((psf + 0.1) * 6)
    assert more.clause("wind.base_shear", **X) != clause


def test_the_case_with_less_base_shear_may_overturn_more(building):
    zs = [20, 40, 60, 80, 100]
    b = building("asce7-05", zs, speed="70 mph", exposure="B", gust=0.8)
    own = along_x(b, "directional_force", *zs)
    assert sum(own) < b.value("wind.base_shear", **X) == approx(180)
    moment = sum(F * z for F, z in zip(own, zs, strict=True))
    assert b.value("wind.overturning", **X) == approx(moment)
    assert moment > 40 * (20 + 40 + 60 + 80) + 20 * 100
    assert along_x(b, "story_shear", 20, 100) == approx([180, own[-1]])


def load_cases(bench):
    found = {}
    for v in sorted(bench.ledger("wind.case_").values, key=lambda v: v.name):
        found.setdefault(v.subject["wind_case"], []).append(v.value)
    return found


def expected_cases(two, two_torque, four, four_torque, least):
    """For whole forces of 240 and 120 kip, on faces of 200 and 100 ft."""
    Mx, My = 240 * 200, 120 * 100
    cases = {"1 x": [240, 0, 0], "1 y": [0, 120, 0], "3 x+y": [180, 90, 0], "3 x-y": [180, -90, 0]}
    for t, turn in (("+t", 1), ("-t", -1)):
        cases[f"2 x{t}"] = [two * 240, 0, turn * two_torque * Mx]
        cases[f"2 y{t}"] = [0, two * 120, turn * two_torque * My]
        for y, sign in (("+y", 1), ("-y", -1)):
            cases[f"4 x{y}{t}"] = [four * 240, sign * four * 120, turn * four_torque * (Mx + My)]
    cases |= {"minimum x": [8 * least, 0, 0], "minimum y": [0, 4 * least, 0]}
    return {name: approx(row) for name, row in cases.items()}


@pytest.mark.parametrize("code", ASCE[1:])
def test_design_load_cases(building, code):
    least = 10 if code < "asce7-10" else 16
    expected = expected_cases(0.75, 0.75 * 0.15, 0.563, 0.563 * 0.15, least)
    assert load_cases(building(code, [80], values=THIRTY)) == expected
    assert len(load_cases(building(code, [0.9], values=THIRTY))) == 14


def test_7_98_loads_the_halves_of_a_face_unequally_above_60_ft(building):
    torque = (1 - 0.75) / 2 / 4
    expected = expected_cases((1 + 0.75) / 2, torque, 0.75 * 0.875, 0.75 * torque, 10)
    assert load_cases(building("asce7-98", [80], values=THIRTY)) == expected
    assert len(load_cases(building("asce7-98", [60.1]))) == 14
    assert set(load_cases(building("asce7-98", [60]))) == {"1 x", "1 y", "minimum x", "minimum y"}


@pytest.mark.parametrize("code", BOCA)
def test_boca_loads_each_axis_alone(building, code):
    expected = {"1 x": [240, 0, 0], "1 y": [0, 120, 0]}
    expected |= {"minimum x": [80, 0, 0], "minimum y": [0, 40, 0]}
    assert load_cases(building(code, [80], values=THIRTY)) == expected
    assert len(load_cases(building(code, [0.9]))) == 4


def test_eccentricity_without_the_shear_centre_is_an_assumption_only_if_flexible(building):
    flexible = building("asce7-16", frequency="0.5 Hz", damping=0.02)
    rigid = building("asce7-16", frequency="2 Hz")
    for b, said in ((flexible, True), (rigid, False)):
        assert b.value("wind.eccentricity", **X) == approx(30)
        assert any("wind.eR" in text for text in b.ledger("wind").assumptions) == said
    offset = building("asce7-16", frequency="2 Hz", eR="60 ft")
    assert offset.value("wind.eccentricity", **X) == approx(30)


@pytest.mark.parametrize(
    ("zone", "L", "Cp"),
    [
        ("roof h to 2h", 40.5, -0.5 - 0.2 * (40 / 40.5 - 0.5) / 0.5),
        ("roof h to 2h", 40, None),
        ("roof beyond 2h", 81, -0.3),
        ("roof beyond 2h", 80, None),
    ],
)
def test_a_roof_zone_exists_only_where_the_roof_reaches_it(building, zone, L, Cp):
    b = building("asce7-10", [40], (L, 100))
    if Cp is None:
        assert b.gap("wind.Cp", surface=zone, **X) is not None
    else:
        assert b.value("wind.Cp", surface=zone, **X) == approx(Cp)


def test_on_a_tie_the_design_pressures_govern(building):
    b = building("asce7-16", values={"wind.net_pressure": "16 psf"})
    assert not b.value("wind.minimum_governs", **X)
    assert b.clause("wind.base_shear", **X) == "27.3.1"


def test_a_load_case_cites_the_clause_of_its_load(building):
    b = building("asce7-16", [20])
    cited = [b.clause("wind.case_force", wind_case=case, **X) for case in ("1 x", "minimum x")]
    assert cited == ["27.3.5, Fig. 27.3-8", "27.1.5"]


def test_the_ground_floor_has_no_wall_and_no_load_case(building):
    b = building("asce7-16", [0, 20], values={"wind.directional_force": "10 kip"})
    assert b.gap("wind.wall_area", level="0", **X) is not None
    assert b.gap("wind.case_force", wind_case="1 x", level="0", **X) is not None


def test_a_ground_floor_alone_has_no_base_shear(building):
    b = building("asce7-16", [0], top={"roof_height": "20 ft"})
    assert "levels" in b.gap("wind.minimum_shear", **X)
    assert [entry.needs for entry in b.ledger("wind.loads").not_audited] == ["plan and levels"]


@pytest.mark.parametrize(("L", "said"), [(80, False), (79, True)])
def test_a_suction_beyond_0_9_is_said_to_be_unreduced(building, L, said):
    """It starts towards -1.3 at h/L = 0.5."""
    assumptions = building("asce7-16", [40], (L, 100)).ledger("wind.Cp").assumptions
    assert any("not reduced for area" in text for text in assumptions) == said


@pytest.mark.parametrize("enclosure", ["enclosed", "partially_open", "partially_enclosed"])
def test_only_a_partially_enclosed_building_could_reduce_gcpi(building, enclosure):
    assumptions = building("asce7-16", enclosure=enclosure).ledger("wind.GCpi").assumptions
    assert any("large volume" in x for x in assumptions) == (enclosure == "partially_enclosed")
