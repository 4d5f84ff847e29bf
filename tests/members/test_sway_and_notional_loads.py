"""Which frames sway, the story's B2, and notional loads of 0.002 times the gravity load (C2.2b)."""

from math import inf, pi

import pytest
from pytest import approx

LEVELS = [
    {"name": "2", "elevation": "150 in", "weight": "3000 kip", "live_load": "800 kip"},
    {"name": "R", "elevation": "300 in", "weight": "1000 kip", "live_load": "200 kip"},
]
SITE = {"SDS": 0.25, "SD1": 0.1, "S1": 0.06, "TL": "6 s", "system": "steel-not-detailed"}
BUILDING = {"risk_category": "II", "seismic": SITE, "levels": LEVELS}
DEAD, WIND, QUAKE = {"case": "D", "P": 100}, {"case": "WX", "Mx": -100}, {"case": "EY", "Mx": 100}
SHEARS = {"wind.base_shear": "80 kip", "seismic.base_shear": "200 kip"}
GRAVITY, WINDWARD = {"combination": "1.4D"}, {"combination": "1.2D + W(WX)"}
N = 0.002 * 1.4 * 4000
FIRST = {"analysis": "first_order"}


def notional(**directions):
    return {
        name: {"type": "notional"} | ({"direction": x} if x else {})
        for name, x in directions.items()
    }


@pytest.mark.parametrize(
    ("options", "sways", "braced"),
    [
        ({}, False, False),
        ({"wind": {"structure": "other"}}, False, True),
        ({"wind": {"structure": "steel_moment_frame"}}, True, False),
        ({"seismic": {"system": "steel-not-detailed"}}, False, False),
        ({"seismic": {"system": "steel-special-concentric-braces"}}, False, True),
        ({"seismic": {"system": "steel-special-moment-frame"}}, True, False),
        ({"seismic": {"system": "dual-concrete-special-wall"}}, True, False),
        ({"seismic": {"system": "cantilever-steel-special"}}, True, False),
    ],
)
def test_which_systems_resist_sway_by_bending(bench, options, sways, braced):
    found = bench(**options)
    assert found.value("steel.unbraced", direction="x") == sways
    assert found.value("steel.braced", direction="x") == braced


@pytest.mark.parametrize(
    ("station", "between"), [(0.09, False), (0.1, True), (9.9, True), (9.91, False)]
)
def test_wind_bends_a_member_by_its_pressure_only_between_its_ends(bench, station, between):
    forces = [WIND | {"station": x} for x in (0, station, 10)]
    found = bench(*forces, member={"length": "10 ft"})
    assert found.value("steel.wind_on_span", station=f"{station} ft", **WINDWARD) == between


def test_wind_is_on_no_span_in_a_gravity_combination(bench):
    assert not bench(DEAD, WIND).value("steel.wind_on_span", **GRAVITY)


def test_B1_is_infinite_at_the_buckling_load_and_needs_no_length_without_compression(bench):
    Pe1 = pi**2 * 29000 * 1110 / 168**2
    assert bench({"P": Pe1}).value("steel.B1x") == inf
    assert bench({"Mx": 10}, member={"length": None}).value("steel.B1x") == 1


def drifting(bench, *forces, levels=LEVELS, **drifts):
    """200 kip acts in each case, whose drifts are listed from the first story up."""
    rows = [
        {"level": level, "case": case, "drift": f"{x} in"}
        for case, each in drifts.items()
        for level, x in zip("2R", each, strict=False)
    ]
    cases = {name: {"base_shear": "200 kip"} for name in drifts}
    return bench(*forces, drifts=rows, cases=cases, steel=FIRST, **BUILDING | {"levels": levels})


def B2(load, drift):
    return 1 / (1 - load / (0.85 * 200 * 150 / drift))


def test_gravity_takes_the_softer_direction_and_the_worst_story_is_kept(bench):
    found = drifting(bench, DEAD, EX=(0.5, 0.1), EY=(0.8, 0.1))
    assert found.value("steel.B2_story", level="2", **GRAVITY) == approx(B2(5600, 0.8))
    assert found.value("steel.B2_most") == approx(B2(5600, 0.8))


def test_a_combination_case_needs_the_stiffness_both_ways(bench):
    found = drifting(bench, DEAD, {"P": 100}, EX=(0.5, 0.1))
    assert "drifts along y" in found.gap("steel.B2_story", level="2", combination="U")
    assert found.value("steel.B2_most") == approx(B2(5600, 0.5))


def test_drift_across_the_wind_shows_no_stiffness(bench):
    drifts = [{"level": n, "case": "WY", "direction": "x", "drift": "5 in"} for n in "2R"]
    site = {"wind": {"speed": "115 mph", "exposure": "C"}, "plan": {"x": "90 ft", "y": "60 ft"}}
    cases = {"WY": {"base_shear": "10 kip"}}
    found = bench(DEAD, drifts=drifts, cases=cases, **BUILDING, **site)
    assert "drifts along x" in found.gap("steel.Pe_story", level="2", direction="x")


@pytest.mark.parametrize(("case", "assumed"), [("D", False), ("U", True)])
def test_live_load_is_guessed_only_for_a_combination_that_has_it(bench, case, assumed):
    bare = [{key: x for key, x in level.items() if key != "live_load"} for level in LEVELS]
    found = drifting(bench, {"case": case, "Mx": 10, "P": 10}, levels=bare, EX=(1, 1), EY=(1, 1))
    working = str(found.ledger("steel.interaction").explain("steel.story_load", level="2"))
    assert ("half" in working) == assumed


@pytest.mark.parametrize(("drifts", "partial"), [((0.5, 0.1), False), ((0.5,), True)])
def test_the_sway_limit_says_if_it_leaves_out_a_story_above_the_base(bench, drifts, partial):
    base = {"name": "G", "elevation": "0 in", "weight": "0 kip", "live_load": "0 kip"}
    found = drifting(bench, {"P": 100}, levels=[base, *LEVELS], EX=drifts, EY=drifts)
    (row,) = found.ledger("steel.stability").results
    assert row.ratio == approx(B2(1.2 * 4000 + 1000, 0.5) / 1.5)
    assert ("cannot be found" in str(row.notes)) == partial


def test_without_levels_the_sway_limit_is_not_audited(bench):
    (entry,) = bench({"P": 100}, steel=FIRST).ledger("steel.stability").not_audited
    assert "levels' loads and drifts" in entry.needs


def test_only_gravity_combinations_of_aisc_360_lack_notional_loads(bench):
    found = bench(DEAD, WIND, **BUILDING)
    assert found.value("steel.notional_shear", **GRAVITY) == approx(N)
    assert found.value("steel.notional_shear", **WINDWARD) == 0
    old = bench(DEAD, codes="ibc-2003", **BUILDING)
    assert old.value("steel.notional_shear", combination="D") == 0
    weightless = bench(DEAD, levels=[{"name": "2", "elevation": "9 ft"}])
    assert weightless.value("steel.notional_shear", **GRAVITY) == 0


def test_a_lateral_case_without_a_base_shear_is_taken_at_the_codes(bench):
    cases = notional(N="x") | {"WX": {}, "EY": {}, "EX": {"base_shear": "150 kip"}}
    found = bench(DEAD, cases=cases, values=SHEARS, **BUILDING)
    shears = [found.value("steel.case_shear", case=case) for case in ("WX", "EY", "EX")]
    assert shears == approx([80, 200, 150])
    assert found.gap("steel.case_shear", case="N") is not None
    none = bench(WIND, values={"wind.base_shear": "0 kip"}, **BUILDING)
    assert none.gap("steel.case_shear") is not None


@pytest.mark.parametrize(
    ("options", "B2"),
    [({}, 1), ({"member": {"B2": 1.2}}, 1.2), ({"cases": {"WX": {"spectrum": True}}}, 1)],
)
def test_notional_loads_act_like_the_lateral_case_that_does_most(bench, options, B2):
    found = bench(DEAD, WIND, QUAKE, values=SHEARS, **BUILDING, **options)
    assert found.value("steel.Mx_notional", **GRAVITY) == approx(B2 * N * 100 / 80)
    assert found.value("steel.Mrx_realistic", **GRAVITY) == approx(B2 * N * 100 / 80)
    assert found.value("steel.Mx_notional", **WINDWARD) == 0


@pytest.mark.parametrize(
    ("forces", "options", "lacking"),
    [
        ((DEAD, WIND), BUILDING, True),
        ((DEAD, WIND), BUILDING | {"steel": {"method": "asd"}}, True),
        ((DEAD, WIND), {}, False),
        ((DEAD,), BUILDING, False),
        ((DEAD, {"case": "N", "Mx": 1}), {"cases": notional(N="x")}, True),
    ],
)
def test_notional_loads_are_missed_only_if_some_case_shows_their_effect(
    bench, forces, options, lacking
):
    assert bench(*forces, values=SHEARS, **options).value("steel.no_notional") == lacking


@pytest.mark.parametrize(
    ("method", "combination", "factor"),
    [
        ("lrfd", "1.4D", 1.4),
        ("lrfd", "1.2D + 1.6L", 1.6),
        ("lrfd", "1.2D + L + W(WX)", 0),
        ("asd", "D + L", 1),
    ],
)
def test_notional_cases_take_the_largest_factor_of_a_gravity_combination(
    bench, method, combination, factor
):
    forces = DEAD, WIND, {"case": "L", "P": 10}, {"case": "N", "Mx": -3}
    found = bench(*forces, cases=notional(N="x"), steel={"method": method})
    assert found.value("steel.Mx_notional", combination=combination) == approx(factor * 3)


def test_notional_cases_of_one_direction_act_together_and_the_worse_direction_governs(bench):
    forces = [{"case": case, "Mx": M} for case, M in (("N1", 3), ("N2", -4), ("N3", 5), ("N", 1))]
    found = bench(DEAD, *forces, cases=notional(N1="x", N2="x", N3="y", N=None))
    assert found.value("steel.Mx_notional", **GRAVITY) == approx(1.4 * (3 + 4 + 1))


@pytest.mark.parametrize(("own", "added"), [(1, N * 100 / 80), (20, 1.4 * 20)])
def test_a_notional_case_does_not_lower_the_estimate(bench, own, added):
    forces = DEAD, WIND, {"case": "N", "Mx": own}
    found = bench(*forces, cases=notional(N="x"), values=SHEARS, **BUILDING)
    assert found.value("steel.Mx_notional", **GRAVITY) == approx(added)
