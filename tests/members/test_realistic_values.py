"""The second check, with a realistic value of whatever is in doubt, as the manual describes it."""

from math import inf, pi

import pytest
from pytest import approx

DIRECT, EFFECTIVE, FIRST = (
    {"steel": {"analysis": x}} for x in ("direct", "effective_length", "first_order")
)
OLD = {"codes": "ibc-2003"}
FRAME, BRACED = ({"wind": {"structure": x}} for x in ("steel_moment_frame", "other"))
ONE_WAY = {"wind": {"structure": {"x": "steel_moment_frame", "y": "other"}}}
LONG = {"length": "40 ft", "Ly": "10 ft", "Lb": "10 ft"}
WINDWARD = {"combination": "1.2D + W(WX)"}
SPECTRUM = {"cases": {"WX": {"spectrum": True}}}
STRENGTHS = {"Pc_realistic": "1000 kip", "Pt_realistic": "500 kip", "in_doubt": True}
STRENGTHS |= {"Mcx_combined": "400 kip-ft", "Mcy": "200 kip-ft"}


def having(**member):
    return {"member": member}


@pytest.mark.parametrize(
    ("case", "options", "matters"),
    [
        ("WX", {}, True),
        ("D", FRAME, False),
        ("WX", DIRECT, False),
        ("WX", BRACED, False),
        ("WX", having(B2=1.1), False),
        ("WX", having(B2=1.11), True),
        ("WX", OLD | having(B2=1), False),
        ("WX", OLD | DIRECT | having(B2=1.01), True),
        ("U", {}, False),
        ("U", FRAME, True),
        ("U", ONE_WAY, True),
        ("U", having(B2=1.11), True),
        ("U", BRACED | having(B2=1.11), False),
        ("U", OLD | having(B2=1.1), False),
    ],
)
def test_which_moments_show_a_frame_that_sways(bench, case, options, matters):
    assert bench({"case": case, "Mx": 10}, **options).value("steel.sway_matters") == matters


@pytest.mark.parametrize(
    ("Mx", "options", "doubtful"),
    [
        (5, {}, False),
        (-5.1, {}, True),
        (5.1, SPECTRUM, True),
        (5.1, having(Kx=0.9), True),
        (5.1, having(Kx=1), False),
        (1, having(free_end=True), True),
        (1, having(free_end=True, Kx=1), False),
    ],
)
def test_K_is_doubted_beyond_a_sway_moment_of_5_percent(bench, Mx, options, doubtful):
    found = bench({"case": "WX", "Mx": Mx}, values={"Mcx": "100 kip-ft"}, **options)
    assert found.value("steel.Kx_doubtful") == doubtful


@pytest.mark.parametrize("axis", "xy")
def test_a_doubted_K_is_taken_as_2(bench, axis):
    """An HSS8X8X1/2 has A = 13.5 in² and r = 3.04 in."""
    member = {"section": "HSS8X8X1/2", "material": "A500 Gr. C", "Kx": 0.8, "Ky": 0.8}
    found = bench(member=member, values={f"K{axis}_doubtful": True})
    Fe = pi**2 * 29000 / (2 * 168 / 3.04) ** 2
    assert found.value("steel.Pc_realistic") == approx(0.9 * 13.5 * 50 * 0.658 ** (50 / Fe))


@pytest.mark.parametrize(
    ("member", "free"),
    [
        ({"Lb": "14 ft"}, 14),
        ({"Lb": "7 ft"}, 0),
        ({"Lb": "14 ft", "section": "C15X50"}, 0),
        ({"Lz": "12 ft"}, 12),
        ({"Lb": "14 ft", "brace_offset": "7 in"}, 14),
        ({"Lz": "12 ft", "brace_offset": "7 in"}, 0),
    ],
)
def test_the_length_over_which_an_I_shape_may_twist_about_its_braces(bench, member, free):
    found = bench(member=member | {"Ly": "7 ft"})
    assert found.value("steel.free_to_twist", "ft") == approx(free)


@pytest.mark.parametrize(
    ("member", "Pt"),
    [
        ({"section": "L4X4X1/2"}, 65 * 0.6 * 0.85 * 3.75 / 2),
        ({"section": "L4X4X1/2", "U": 0.9}, 65 * 0.9 * 3.75 / 2),
        ({}, 50 * 29.1 / 1.67),
    ],
)
def test_the_realistic_allowable_tension(bench, member, Pt):
    assert bench(member=member, steel={"method": "asd"}).value("steel.Pt_realistic") == approx(Pt)


@pytest.mark.parametrize(
    ("case", "options", "lacking"),
    [
        ("D", DIRECT, True),
        ("D", FIRST, False),
        ("D", OLD, False),
        ("U", {}, False),
        ("U", having(B2=1), False),
        ("U", having(B2=1.01), True),
        ("U", DIRECT | having(B2=1.01), False),
    ],
)
def test_which_forces_lack_second_order_effects(bench, case, options, lacking):
    found = bench({"case": case, "P": 10}, **options)
    assert found.value("steel.unamplified") == found.value("steel.in_doubt") == lacking


@pytest.mark.parametrize(
    "doubt",
    [
        {"U_doubtful": True},
        {"Kx_doubtful": True},
        {"Ky_doubtful": True},
        {"free_to_twist": "1 ft"},
        {"no_notional": True},
    ],
)
def test_any_one_doubt_calls_for_the_second_check(bench, doubt):
    assert bench({"P": 10}, values=doubt).value("steel.in_doubt")


@pytest.mark.parametrize(
    ("case", "options", "B2"),
    [
        ("WX", having(B2=1.3), 1.3),
        ("WX", having(B2=1.3) | {"cases": {"WX": {"second_order": True}}}, 1),
        ("WX", {}, 1),
        ("D", having(B2=1.3), 1),
    ],
)
def test_B2_applies_if_a_lateral_case_lacks_P_delta(bench, case, options, B2):
    found = bench({"case": case, "P": 10}, **options)
    assert found.value("steel.B2_realistic", combination="1.4D") == approx(B2)


@pytest.mark.parametrize(
    ("options", "squash", "share"),
    [(DIRECT, 0.4, 0.8), (DIRECT, 0.75, 0.8 * 4 * 0.75 * 0.25), (DIRECT, 1.1, 0), ({}, 0.75, 1)],
)
def test_direct_analysis_reduces_the_stiffness_by_C2_3(bench, options, squash, share):
    found = bench({"P": squash * 50 * 29.1}, **options)
    assert found.value("steel.stiffness_share") == approx(share)


B1 = 1 / (1 - 360 / (pi**2 * 29000 * 1110 / 480**2))


@pytest.mark.parametrize(("name", "analysis"), [("Mrx", FIRST), ("Mrx_realistic", EFFECTIVE)])
@pytest.mark.parametrize(
    ("member", "options", "factor"),
    [
        ({}, {}, B1),
        ({"Kx": 1.01}, {}, 1.02),
        ({}, FRAME, 1.02),
        ({"B2": 1}, FRAME, B1),
    ],
)
def test_a_wind_moment_takes_B1_unless_it_comes_from_sway(
    bench, name, analysis, member, options, factor
):
    forces = {"case": "D", "P": 300, "Mx": 50}, {"case": "WX", "Mx": 100}
    found = bench(*forces, member=LONG | {"B2": 1.02} | member, **analysis, **options)
    assert found.value(f"steel.{name}", **WINDWARD) == approx(B1 * 60 + factor * 100)


def test_a_combination_case_with_an_unused_B2_takes_the_larger_amplifier(bench):
    found = bench({"P": 360, "Mx": 100}, member=LONG | {"B2": 1.02})
    assert found.value("steel.Mrx_realistic") == approx(B1 * 100)


@pytest.mark.parametrize(
    ("options", "Mr"),
    [(DIRECT, 20 + 30), (DIRECT | SPECTRUM, 220 + 30), (FIRST, 130 - 120)],
)
def test_sway_adds_to_a_beams_moment_once(bench, options, Mr):
    forces = {"case": "D", "Mx": 100}, {"case": "WX", "Mx": -100}
    found = bench(*forces, member={"B2": 1.3}, **options)
    assert found.value("steel.Mrx_realistic", **WINDWARD) == approx(Mr)


@pytest.mark.parametrize(("options", "added"), [({}, 12), (SPECTRUM, 12), (FIRST, 0)])
def test_sway_and_notional_loads_add_to_the_axial_force(bench, options, added):
    forces = {"case": "D", "P": 100}, {"case": "WX", "P": -40}
    found = bench(*forces, member={"B2": 1.3}, values={"P_notional": "5 kip"}, **options)
    assert found.value("steel.Pr_added", **WINDWARD) == approx(added + 5)


@pytest.mark.parametrize(("My", "status"), [(20, "not_checked"), (0, "pass")])
def test_a_bent_column_beyond_its_buckling_load_does_not_pass(bench, My, status):
    """Pe1 about y is 499 kip. With its ends fixed, the column carries over 700."""
    member = {"Ky": 0.65, "length": "40 ft", "Lx": "20 ft"}
    found = bench({"case": "D", "P": 600 / 1.4, "My": My}, member=member)
    assert found.status("steel.interaction") == status


@pytest.mark.parametrize("P", [0, 100])
def test_no_member_that_sways_passes_in_an_unstable_story(bench, P):
    forces = {"case": "D", "P": P, "Mx": 10}, {"case": "WX", "Mx": 10}
    values = {"story_load": "5000 kip", "Pe_story": "4000 kip", "no_notional": True}
    found = bench(*forces, values=values, levels=[{"name": "R", "elevation": "14 ft"}], **DIRECT)
    assert found.value("steel.Mrx_realistic", **WINDWARD) == inf
    assert found.status("steel.interaction") == "not_checked"


@pytest.mark.parametrize(
    ("P", "values", "r"),
    [
        (400, {}, 0.45 + 8 / 9 * 0.35),
        (-300, {}, 0.7 + 8 / 9 * 0.35),
        (0, {}, 0.1 / 2 + 0.35),
        (0, {"Pt_realistic": "2000 kip"}, 0.05 / 2 + 0.35),
        (400, {"shape": "tee"}, 0.45 + 0.35),
        (400, {"twisted": True, "shear_and_torsion": 0.5}, 0.45 + 0.35 + 0.25),
        (400, {"in_doubt": False}, 0),
    ],
)
def test_the_realistic_ratio_by_chapter_H(bench, P, values, r):
    """Another 50 kip acts in the sense of the axial force, or in the worse if there is none."""
    found = bench({"P": P, "Mx": 100, "My": 20}, values=STRENGTHS | {"Pr_added": "50 kip"} | values)
    assert found.value("steel.realistic_ratio") == approx(r)


def test_the_realistic_ratio_of_1989_is_not_amplified_up_to_15_percent(bench):
    values = STRENGTHS | {"Mcx_combined": "500 kip-ft"}
    found = bench({"P": 150, "Mx": 100}, values=values, **OLD)
    assert found.value("steel.realistic_stress_ratio") == approx(0.15 + 0.2)


def test_a_member_with_no_forces_has_no_realistic_ratio(bench):
    assert bench(values=STRENGTHS).value("steel.realistic_ratio") == 0


@pytest.mark.parametrize(
    ("member", "doubt", "needs"),
    [
        ({}, {"Kx_doubtful": True}, "members.Kx, since"),
        ({}, {"Ky_doubtful": True}, "members.Ky, since"),
        ({"free_end": True, "Ky": 1}, {}, "nothing holds one end"),
        ({"free_end": True, "Kx": 1}, {}, "nothing holds one end"),
        ({}, {"free_to_twist": "14 ft"}, "members.Lz"),
    ],
)
def test_a_row_that_passes_only_by_default_asks_for_what_is_in_doubt(bench, member, doubt, needs):
    def row(r):
        found = bench({"P": 100}, member=member, values=doubt | {"realistic_ratio": r}, **DIRECT)
        return found.ledger("steel.interaction").results[0]

    assert row(1).status == "pass"
    lacking, ratio = row(1.01).notes
    assert needs in lacking
    assert "a ratio of 1.01" in ratio
