"""AISC 360 where two of its equations meet. Which one holds on the limit itself is as recalled
from its inequalities. Fy is 50 ksi, and units are kip and inch."""

from math import inf, pi, sqrt

import pytest
from pytest import approx

E, R = 29000, sqrt(29000 / 50)
W, TEE, ANGLES, BOX, PIPE = "W18X50", "WT7X34", "2L4X4X1/4", "HSS12X8X3/16", "HSS6X0.25"
GIRDER = {"shape": "built-up-i", "d": 30, "bf": 12, "tf": 1, "tw": 0.5}
ANY = {"shape": "other", "compact": True, "A": 10, "Ix": 40, "Iy": 40, "J": 0.6, "Cw": 0, "yo": 0}


@pytest.fixture
def on(member):
    """A member whose steps are set. A girder is named by its plates."""

    def bench(section, edition="16", row=None, **values):
        shape = {"plates": section} if isinstance(section, dict) else {"section": section}
        stated = {f"steel.{key}": x for key, x in values.items()}
        return member(f"aisc360-{edition}", values=stated, **shape, **(row or {}))

    return bench


def exactly(x):
    return approx(x, rel=1e-8)


@pytest.mark.parametrize(
    ("flange", "web", "slender"), [(0.56, 1.49, False), (0.561, 1, True), (0.5, 1.491, True)]
)
def test_an_element_is_slender_only_beyond_its_limit(on, flange, web, slender):
    assert on(W, lambda_f=flange * R, lambda_w=web * R).value("steel.slender") == slender


@pytest.mark.parametrize(
    ("x", "flange", "equation"),
    [(0.38, "compact", "F6-1"), (1, "noncompact", "F6-2"), (1.001, "slender", "F6-3")],
)
def test_a_flange_on_a_limit_is_of_the_stockier_class(on, x, flange, equation):
    bench = on(W, lambda_f=x * R)
    assert bench.value("steel.flange_class") == flange
    assert equation in bench.clause("steel.Mny_beam")


def test_buckling_is_inelastic_where_Fy_is_2_25_Fe(on):
    bench = on(W, Fe=f"{50 / 2.25} ksi", twists=False)
    assert bench.value("steel.Fcr", "ksi") == exactly(0.658**2.25 * 50)
    assert "E3-2" in bench.clause("steel.Fcr")


def test_only_a_longer_length_for_twisting_makes_a_rolled_shape_twist(on):
    Fez = (pi**2 * E * 3040 / 121**2 + 11200 * 1.24) / (800 + 40.1)
    assert on(W, row={"Lz": 121}).value("steel.Fe_torsional", "ksi") == exactly(Fez)
    assert on(W, row={"Lz": 120}).value("steel.Fe_torsional") == inf
    assert on(BOX, row={"Lz": 121}).value("steel.Fe_torsional") == inf


def test_braces_that_also_prevent_twist_have_no_offset(on):
    Fez = (pi**2 * E * 3040 / 120**2 + 11200 * 1.24) / (800 + 40.1)
    assert on(W, row={"Lz": 120, "brace_offset": 9}).value("steel.Fez", "ksi") == exactly(Fez)


def test_a_section_that_does_not_warp_gains_nothing_from_braces_against_twist(on):
    assert on(ANY | {"xo": 0}, row={"Lz": 0}).value("steel.Fez", "ksi") == exactly(6720 / 80)


def test_equal_stiffness_about_both_axes_does_not_hide_the_coupled_mode(on):
    """ro² is 4 + 8, so H is 2/3."""
    Fex, Fez, H = pi**2 * E * 4 / 120**2, 11200 * 6 / 120, 2 / 3
    Fe = (Fex + Fez) / (2 * H) * (1 - sqrt(1 - 4 * Fex * Fez * H / (Fex + Fez) ** 2))
    assert on(ANY | {"xo": 2, "J": 6}).value("steel.Fe", "ksi") == exactly(Fe)


def test_connectors_on_their_limits(on):
    """E6 allows a/ri of 3/4 KL/r, and ignores the slip of welded connectors up to 40."""
    row = {"connector_spacing": 30, "connectors": "welded"}
    bench = on(ANGLES, row=row, KL_r=160 / 3, rz="0.75 in", ry="1.5 in")
    assert bench.value("steel.KL_ry") == exactly(120 / 1.5)


@pytest.mark.parametrize(
    ("section", "flange", "web", "Qs"),
    [
        (W, 0.5604, 1, 1),  # The line gives 1.0003.
        (W, 1.03, 1, 0.69 / 1.03**2),
        (GIRDER, 0.64, 1, 1),
        (GIRDER, 1.17, 1, 1.415 - 0.65 * 1.17),
        (ANGLES, 0.45, 0.3, 1),
        (ANGLES, 0.91, 0.3, 1.34 - 0.76 * 0.91),
        (TEE, 0.3, 0.75, 1),
        (TEE, 0.3, 1.03, 1.908 - 1.22 * 1.03),
    ],
)
def test_Qs_on_the_limits_of_E7_1(on, section, flange, web, Qs):
    bench = on(section, "10", lambda_f=flange * R, lambda_w=web * R, kc=1)
    assert bench.value("steel.Qs") == exactly(Qs)


def test_a_web_on_the_limit_of_E7_2_already_loses_width(on):
    bench = on(W, "10", h=f"{1.49 * R * 0.355} in", Fcr="50 ksi")
    lost = (1.49 - 1.92 * (1 - 0.34 / 1.49)) * R * 0.355**2
    assert bench.value("steel.Q") == exactly(1 - lost / 14.7)


def test_a_wall_on_the_limit_of_Eq_E7_2_is_whole(on):
    bench = on(BOX, b="7 in", lambda_f=1.40 * R * sqrt(2), Fcr="25 ksi")
    assert bench.value("steel.be", "in") == exactly(7)


@pytest.mark.parametrize("name", ["Ae", "Mn_round", "Vn_round"])
def test_the_rules_for_round_tubes_end_below_0_45_E_over_Fy(on, name):
    assert on(PIPE, lambda_f=260.9, lambda_w=260.9).gap(f"steel.{name}") is None
    assert "D/t is not below 261" in on(PIPE, lambda_f=261, lambda_w=261).gap(f"steel.{name}")


def test_lateral_torsional_buckling_starts_beyond_Lp_and_is_elastic_beyond_Lr(on):
    j = 1.24 / (88.9 * 17.4)
    Lr = 1.95 * 1.98 * E / 35 * sqrt(j + sqrt(j**2 + 6.76 * (35 / E) ** 2))
    assert on(W, row={"Lb": 1.76 * 1.65 * R}).value("steel.Mn_beam_ltb") == inf
    bench = on(W, row={"Lb": Lr})
    assert bench.value("steel.Mn_beam_ltb", "kip*in") == exactly(35 * 88.9)
    assert "F2-2" in bench.clause("steel.Mn_beam_ltb")


@pytest.mark.parametrize(("Lb", "assumed"), [(24, False), (120, True)])
def test_Cb_is_assumed_only_where_the_beam_can_buckle(on, Lb, assumed):
    assumptions = on(W, row={"Lb": Lb}).ledger("steel.Mcx").assumptions
    assert any("members.Cb" in text for text in assumptions) == assumed


def test_Cb_has_no_limit_below_the_most_that_Eq_F1_1_gives(on):
    bench = on(W, "10")
    assert bench.value("steel.Cb_max") == bench.value("steel.Cb_most") == 12.5 / 2.5


def test_a_square_tube_does_not_buckle_laterally(on):
    assert on("HSS4X4X1/4", row={"length": 480}).value("steel.Mn_tube_ltb") == inf


def test_the_web_plastification_factor_is_at_most_1_6(on):
    bench = on(GIRDER, Zx="170 in^3", Sx="100 in^3", lambda_w=3.76 * R)
    assert bench.value("steel.Rpc") == exactly(1.6)


@pytest.mark.parametrize(
    ("flange", "web", "share", "equation"),
    [
        (1.40, 2, 3.57 * 1.40 - 4, "F7-2"),
        (1, 2.42, 0, "F7-1"),
        (1, 5.70, 0.305 * 5.70 - 0.738, "F7-6"),
    ],
)
def test_a_tubes_walls_on_the_limits_of_F7(on, flange, web, share, equation):
    """`share` is the way from Mp to Fy·S."""
    bench = on(BOX, lambda_f=flange * R, lambda_w=web * R, Zx="30 in^3", Sx="20 in^3")
    assert bench.value("steel.Mnx_tube", "kip*in") == exactly(1500 - 500 * share)
    assert equation in bench.clause("steel.Mnx_tube")


@pytest.mark.parametrize(
    ("section", "edition", "x", "share"),
    [
        (ANGLES, "16", 0.54, inf),
        (ANGLES, "16", 0.91, 2.43 - 1.72 * 0.91),
        (TEE, "10", 0.84, 1),
        (TEE, "10", 1.03, 2.55 - 1.84 * 1.03),
        (TEE, "16", 0.84, 1),
        (TEE, "16", 1.52, 1.43 - 0.515 * 1.52),
    ],
)
def test_a_stem_on_the_limits_of_F9_4_and_F10_3(on, section, edition, x, share):
    bench = on(section, edition, lambda_w=x * R, Sx="2 in^3")
    assert bench.value("steel.Mn_tee_stem", "kip*in") == exactly(share * 50 * 2)


def test_a_tee_reaches_its_yield_moment_at_Lr(on):
    Lr = 1.95 * E / 50 * sqrt(60 * 1.5) / 6 * sqrt(2.36 * 50 / E * 7 * 6 / 1.5 + 1)
    bench = on(TEE, row={"Lb": Lr}, d="7 in", Iy="60 in^4", J="1.5 in^4", Sx="6 in^3")
    assert bench.value("steel.Mn_stem_tension", "kip*in") == exactly(50 * 6)


def test_a_web_on_the_limits_of_G2(on):
    assert on(W, lambda_w=2.24 * R).value("steel.Vc", "kip") == exactly(30 * 18 * 0.355)
    assert on(W, "10", lambda_w=1.37 * sqrt(5) * R).value("steel.Cv") == exactly(1.10 / 1.37)
    assert on(W, lambda_w=260).value("steel.Cv") == exactly(1.10 * sqrt(5.34) * R / 260)
    assert "needs stiffeners" in on(W, lambda_w=260.1).gap("steel.Cv")


@pytest.mark.parametrize(("name", "c"), [("Vn_round", 0.78), ("Tc", 0.60)])
def test_a_round_tube_needs_no_length_while_it_yields_at_any_length(on, name, c):
    """A long tube buckles at c·E/(D/t)^1.5."""
    thickest = (c * E / 30) ** (2 / 3)
    gaps = [
        on(PIPE, row={"length": None}, lambda_w=x * thickest).gap(f"steel.{name}")
        for x in (1, 1.001)
    ]
    assert gaps[0] is None
    assert "members.length" in gaps[1]


def test_a_wall_on_the_limit_of_H3_1_buckles_inelastically(on):
    bench = on(BOX, lambda_w=3.07 * R, C="30 in^3")
    assert bench.value("steel.Tc", "kip*in") == exactly(0.9 * 30 * 2.45 / 3.07 * 30)
