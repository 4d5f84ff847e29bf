"""B1 and B2. A W14X99 has Ix 1,110 and Iy 402 in⁴."""

from math import pi

import pytest
from pytest import approx

import checker
from checker.testing import Bench

FIRST = {"analysis": "first_order"}
PE1X, PE1Y = (pi**2 * 29000 * inertia / 168**2 for inertia in (1110, 402))


@pytest.mark.parametrize("code", ["aisc360-05", "aisc360-10", "aisc360-16", "aisc360-22"])
@pytest.mark.parametrize(
    ("method", "forces", "ratio"),
    [("lrfd", {"P": 30, "Mx": 90, "My": 12}, 0.979), ("asd", {"P": 20, "Mx": 60, "My": 8}, 0.982)],
)
def test_design_example_h4(judge, code, method, forces, ratio):
    member = {"section": "W10X33", "Cb": 1.14}
    row = judge(forces, codes=code, member=member, steel=FIRST | {"method": method})
    assert (row.ratio, row.clause) == (approx(ratio, rel=0.005), "H1.1, Eq. H1-1b")
    assert any("braced against sway" in note for note in row.notes)


def value(model, name, **subject):
    return Bench(model=model).value(name, **subject)


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1.0), ("asd", 1.6)])
def test_b1(model, method, alpha):
    def B1(axis, P, **member):
        built = model({"P": P}, member=member, steel=FIRST | {"method": method})
        return value(built, f"steel.B1{axis}")

    assert B1("x", 400) == approx(1 / (1 - alpha * 400 / PE1X))
    assert B1("y", 400, Cmy=0.95) == approx(0.95 / (1 - alpha * 400 / PE1Y))
    assert B1("y", 400, Ly="7 ft", Ky=2, B2=1) == approx(1 / (1 - alpha * 100 / PE1Y))
    assert B1("x", 400, Cmx=0.6) == B1("x", -400) == 1


def test_beyond_the_buckling_load_it_fails(judge):
    member = {"Ky": 0.5, "length": "40 ft"}  # Pe1y is 499 kip, and Pc is over 800.
    assert judge({"P": 510, "My": 1}, member=member, steel=FIRST).status == "fail"
    assert judge({"P": 510}, member=member, steel=FIRST).status == "pass"


@pytest.mark.parametrize("analysis", ["direct", "effective_length"])
def test_second_order_forces_are_left_alone(judge, analysis):
    row = judge({"P": 400, "Mx": 250, "My": 80}, steel={"analysis": analysis})
    assert row.ratio == approx(0.929, abs=0.001)


FORCES = {"case": "D", "P": 200, "Mx": 50}, {"case": "EX", "P": 40, "Mx": 100}
GOVERNING = {"combination": "1.2D + Ev + E(EX)"}
STORIES = {
    "risk_category": "II",
    "seismic": {"SDS": 0.25, "SD1": 0.1, "S1": 0.06, "TL": "6 s", "system": "steel-not-detailed"},
    "levels": [
        {"name": "2", "elevation": "150 in", "weight": "3000 kip", "live_load": "800 kip"},
        {"name": "R", "elevation": "300 in", "weight": "1000 kip", "live_load": "200 kip"},
    ],
    "cases": {"EX": {"base_shear": "200 kip"}},
    "drifts": [
        {"level": "2", "case": "EX", "drift": "0.5 in"},
        {"level": "R", "case": "EX", "drift": "0.2 in"},
    ],
    "steel": FIRST,
}
PE_STORY = 0.85 * 200 * 150 / 0.5
B2 = 1 / (1 - 1.25 * 4000 / PE_STORY)


def test_b2_is_from_the_whole_story(model):
    built = model(*FORCES, **STORIES)
    assert value(built, "steel.B2", **GOVERNING) == approx(B2)
    P = 1.25 * 200 + B2 * 40
    assert value(built, "steel.Pr", **GOVERNING) == approx(P)
    assert value(built, "steel.Mrx", **GOVERNING) == approx(62.5 / (1 - P / PE1X) + B2 * 100)


def test_b2_with_live_load_rm_and_asd(model):
    forces = *FORCES, {"case": "L", "P": 10}
    built = model(*forces, **STORIES | {"steel": FIRST | {"RM": 1, "method": "asd"}})
    load = (1 + 0.525 * 0.05) * 4000 + 0.75 * 1000
    found = value(built, "steel.B2", combination="D + 0.525Ev + 0.75L + 0.525E(EX)")
    assert found == approx(1 / (1 - 1.6 * load / (PE_STORY / 0.85)))


def test_a_member_takes_its_own_story_or_a_stated_b2(model):
    # The roof takes 40% of the base shear: 1,000 x 300 of 3,000 x 150 + 1,000 x 300.
    upper = 1 / (1 - 1.25 * 1000 / (0.85 * 80 * 150 / 0.2))
    for member, expected in (({"level": "R"}, upper), ({"B2": 1.3}, 1.3)):
        built = model(*FORCES, member=member, **STORIES)
        assert value(built, "steel.B2", **GOVERNING) == approx(expected)


def test_a_wind_case_gives_the_stiffness_if_it_says_what_it_applied(model, judge):
    wind = {"speed": "115 mph", "exposure": "C", "gust": 0.85}
    site = {"wind": wind, "plan": {"x": "90 ft", "y": "60 ft"}}
    drifts = [row | {"case": "WX"} for row in STORIES["drifts"]]
    options = STORIES | site | {"drifts": drifts, "cases": {"WX": {"base_shear": "-200 kip"}}}
    built = model(*FORCES, member={"level": "2"}, **options)
    assert value(built, "steel.B2", **GOVERNING) == approx(B2)
    assert judge(*FORCES, **options | {"cases": {"WX": {}}}).status == "not_checked"


@pytest.mark.parametrize(("method", "load"), [("lrfd", 1.2 * 4000 + 1000), ("asd", 1.6 * 5000)])
def test_a_combination_case_is_amplified_whole(model, method, load):
    drifts = [*STORIES["drifts"], *(row | {"case": "EY"} for row in STORIES["drifts"])]
    cases = {name: {"base_shear": "200 kip"} for name in ("EX", "EY")}
    options = STORIES | {"drifts": drifts, "cases": cases, "steel": FIRST | {"method": method}}
    built, factor = model({"P": 100, "Mx": -80}, **options), 1 / (1 - load / PE_STORY)
    assert value(built, "steel.Pr") == approx(100 * factor)
    assert value(built, "steel.Mrx") == approx(80 * factor)


def test_a_spectrum_is_amplified_on_its_worse_side(model):
    options = STORIES | {"cases": {"EX": {"base_shear": "200 kip", "spectrum": True}}}
    built = model(*FORCES, **options)
    assert value(built, "steel.P_greatest", **GOVERNING) == approx(250 + B2 * 40)
    assert value(built, "steel.P_least", **GOVERNING) == approx(250 - B2 * 40)
    B1 = 1 / (1 - (250 + B2 * 40) / PE1X)
    assert value(built, "steel.Mrx", **GOVERNING) == approx(B1 * 62.5 + B2 * 100)


def test_sway_without_the_story_is_not_checked(judge):
    row = judge(*FORCES, **STORIES | {"drifts": []})
    assert row.status == "not_checked"
    assert "members.B2" in row.notes[0]
    row = judge({"case": "D", "P": 100}, {"case": "WX", "Mx": 50}, steel=FIRST)
    assert row.status == "not_checked"
    assert judge({"case": "D", "P": 100, "Mx": 5}, **STORIES | {"drifts": []}).status == "pass"


@pytest.mark.parametrize(("drift", "status"), [(1.51, "pass"), (1.53, "fail"), (6, "fail")])
def test_the_method_holds_to_a_b2_of_one_and_a_half(model, drift, status):
    """1.4D is 5,600 kip, which is a third of 0.85 x 200 x 150 / 1.518."""
    drifts = [STORIES["drifts"][0] | {"drift": f"{drift} in"}, STORIES["drifts"][1]]
    ledger = checker.audit(model(*FORCES, **STORIES | {"drifts": drifts}), only="steel")
    assert [row.status for row in ledger.rows("steel.stability")] == [status]
    assert (ledger.rows("steel.interaction")[0].status == "fail") == (drift == 6)


def test_the_softest_case_and_direction_give_b2(model):
    first = {"EX": 0.5, "EX2": 0.8, "EY": 0.4}
    drifts = [
        {"level": level, "case": case, "drift": f"{x} in"}
        for case, drift in first.items()
        for level, x in (("2", drift), ("R", 0.1))
    ]
    cases = {name: {"type": "seismic", "base_shear": "200 kip"} for name in first}
    built = model({"P": 100}, **STORIES | {"drifts": drifts, "cases": cases})
    assert value(built, "steel.B2") == approx(1 / (1 - 5800 / (0.85 * 200 * 150 / 0.8)))


def test_movement_across_the_wind_shows_no_stiffness(model):
    site = {
        "wind": {"speed": "115 mph", "exposure": "C", "gust": 0.85},
        "plan": {"x": "90 ft", "y": "60 ft"},
    }
    across = [{"level": n, "case": "WY", "direction": "x", "drift": "5 in"} for n in "2R"]
    cases = STORIES["cases"] | {"WY": {"base_shear": "10 kip"}}
    options = STORIES | site | {"drifts": STORIES["drifts"] + across, "cases": cases}
    assert value(model(*FORCES, **options), "steel.B2", **GOVERNING) == approx(B2)


@pytest.mark.parametrize(
    "section",
    [{"levels": STORIES["levels"]}, {"wind": {"exposure": "C"}}, {"seismic": {"category": "B"}}],
    ids=["levels", "wind", "seismic"],
)
def test_a_member_of_a_building_is_not_taken_as_braced(judge, section):
    assert judge({"P": 100, "Mx": 5}, steel=FIRST, **section).status == "not_checked"


@pytest.mark.parametrize("both_ways", [True, False])
def test_the_sway_limit_says_where_it_lacks_a_direction(model, both_ways):
    across = [row | {"case": "EY"} for row in STORIES["drifts"]] * both_ways
    cases = {name: {"base_shear": "200 kip"} for name in ("EX", "EY")}
    options = STORIES | {"drifts": [*STORIES["drifts"], *across], "cases": cases}
    built = model(*FORCES, {"case": "EY", "Mx": 10}, **options)
    (row,) = checker.audit(built, only="steel.stability").results
    assert (row.status, "B2 cannot be found" in str(row.notes)) == ("pass", not both_ways)
