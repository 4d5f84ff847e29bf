"""The 1989 specification where two of its equations meet, as its inequalities are recalled.

Where it gives neither equation for the limit itself, as in Appendix B5.2, the lower holds.
Fy is 36 ksi, so √Fy is 6. Units are kip and inch.
"""

from math import inf, pi, sqrt

import pytest
from pytest import approx

W, TEE, ANGLES, PIPE = "W16X26", "WT7X34", "2L4X4X1/4", "HSS6X0.25"


def box(d, bf, t=0.25):
    return {"shape": "rectangular-hss", "d": d, "bf": bf, "t": t}


@pytest.fixture
def on(member):
    def bench(section, row=None, **values):
        shape = {"plates": section} if isinstance(section, dict) else {"section": section}
        stated = {f"steel.{key}": x for key, x in values.items()}
        return member("aisc-asd-1989", values=stated, **shape, **{"Fy": 36} | (row or {}))

    return bench


def exactly(x):
    return approx(x, rel=1e-8)


def test_kc_is_one_up_to_a_web_ratio_of_70(on):
    assert on(W, lambda_w=70).value("steel.kc") == 1


@pytest.mark.parametrize(
    ("section", "flange", "web", "Qs"),
    [
        (W, 95, 200, 1),
        (W, 195, 200, 26200 / 195**2),
        (ANGLES, 76.03, 50, 1),  # The line gives 1.0001.
        (ANGLES, 155, 50, 15500 / 155**2),
        (TEE, 50, 127, 1),
        (TEE, 50, 176, 20000 / 176**2),
    ],
)
def test_Qs_on_its_limits(on, section, flange, web, Qs):
    assert on(section, lambda_f=flange / 6, lambda_w=web / 6).value("steel.Qs") == exactly(Qs)


@pytest.mark.parametrize(
    ("section", "plates", "limit", "c"), [(box(8, 8), 2, 238, 50.3), (W, 1, 253, 44.3)]
)
@pytest.mark.parametrize("over", [1, 1.01, 1.25])
def test_a_stiffened_element_loses_width_from_the_limit_of_table_B5_1(
    on, section, plates, limit, c, over
):
    """Eq. A-B5-7 and A-B5-8 themselves give the whole width at that limit, where f is 0.60Fy."""
    t, root = 0.25, sqrt(0.60 * 36)
    h = over * limit / 6 * t
    be = 253 * t / root * (1 - c / (h / t * root))
    assert over > 1 or be == approx(h, rel=0.005)
    lost = 0 if over == 1 else plates * (h - be) * t
    assert on(section, h=f"{h} in", A="8 in^2").value("steel.Q") == exactly(1 - lost / 8)


def test_a_tubes_flange_loses_width_as_soon_as_it_is_slender(on):
    """b/t is 45, against a limit of 39.7."""
    t, root = 0.25, sqrt(0.60 * 36)
    strip = (11.25 - 253 * t / root * (1 - 50.3 / (45 * root))) * t
    Se = (250 - 2 * strip * (5.875**2 + t**2 / 12)) / 6
    assert on(box(12, 12) | {"Ix": 250}).value("steel.Sex", "in^3") == exactly(Se)


def test_a_slender_stem_is_reduced_once(on):
    bench = on("WT10.5X22", lambda_w=30)
    assert bench.value("steel.Q") == exactly(20000 / 180**2)


def test_a_stocky_section_needs_no_length_for_its_exact_Q(member):
    bench = member("aisc-asd-1989", {"slender_walls": "exact"}, section="W14X90", length=None)
    assert bench.value("steel.Q") == 1


def test_a_column_at_Cc_is_inelastic(on):
    bench = on("W14X90", Fe="18 ksi", twists=False)
    Cc = sqrt(2 * pi**2 * 29000 / 36)
    assert bench.value("steel.Fa", "ksi") == exactly(12 * pi**2 * 29000 / (23 * Cc**2))
    assert "E2-1" in bench.clause("steel.Fa")


def test_a_round_tube_is_compact_up_to_3300_over_Fy(on):
    compact, thin = (on(PIPE, {"length": 1}, lambda_w=x / 36) for x in (3300, 3400))
    assert compact.value("steel.Fbx", "ksi") == exactly(0.66 * 36)
    assert compact.gap("steel.Vc") is None
    assert thin.value("steel.Fa", "ksi") == exactly(662 * 36 / 3400 + 0.40 * 36)
    assert "no rule for shear buckling" in thin.gap("steel.Vc")


@pytest.mark.parametrize(
    ("values", "share", "equation"),
    [
        ({"lambda_f": 65 / 6}, 0.66, "F1-1"),
        ({"lambda_f": 95 / 6}, 0.60, "F1-3"),
        ({"Lb": "60 in", "Lc": "60 in"}, 0.66, "F1-1"),
        ({"d": f"{640 / 6 * 0.25} in", "lambda_w": 60}, 0.66, "F1-1"),
        ({"lambda_w": 970 / 6, "kc": 1}, 0.66, "F1-1"),
    ],
)
def test_a_beam_on_its_limits(on, values, share, equation):
    bench = on(W, {"Lb": 0}, **values)
    assert bench.value("steel.Fbx", "ksi") == exactly(share * 36)
    assert equation in bench.clause("steel.Fbx")


def test_a_flange_on_its_limit_is_compact_about_y(on):
    assert "F2-1" in on(W, lambda_f=65 / 6).clause("steel.Fby")


def test_Eq_F1_6_holds_up_to_its_limit(on):
    rT = sqrt(0.345 * 5.5**3 / 12 / (5.5 * 0.345 + (15.7 - 0.69) * 0.25 / 6))
    bench = on(W, {"Lb": rT * sqrt(510_000 / 36)})
    assert bench.value("steel.Fbx", "ksi") == exactly(36 / 3)
    assert "F1-6" in bench.clause("steel.Fbx")


def test_a_tee_has_its_strength_up_to_Lc(on):
    assert on(TEE, Lb="60 in", Lc="60 in").value("steel.Fbx", "ksi") == exactly(0.60 * 36)


@pytest.mark.parametrize(
    ("d", "bf", "Lb", "equation"),
    [
        (12, 0.75 + 190 / 24, 0, "F3-1"),
        (640 / 24, 6, 0, "F3-1"),
        (12, 6, 1200 * 6 / 36, "F3-1"),
        (12, 0.75 + 238 / 24, 0, "F3-3"),
        (24, 3, 1200 * 3 / 36, "F3-3"),
        (0.75 + 970 / 24, 8, 0, "F3-3"),
    ],
)
def test_a_tube_on_its_limits(on, d, bf, Lb, equation):
    """The wall is 1/4 in, so a flat width is 3/4 in less than the tube's."""
    bench = on(box(d, bf), {"Lb": Lb})
    assert bench.value("steel.Fbx", "ksi") == exactly({"F3-1": 0.66, "F3-3": 0.60}[equation] * 36)
    assert equation in bench.clause("steel.Fbx")


def test_a_tube_just_beyond_the_limit_of_its_web_is_not_covered(on):
    assert "slender web" in on(box(0.76 + 970 / 24, 8)).gap("steel.Fbx")


def test_a_web_at_257_is_compact_under_any_axial_force(on):
    assert on(W, d=f"{257 / 24} in").value("steel.P_compact") == inf


def test_a_web_on_the_limits_of_F4(on):
    assert on(W, h=f"{380 / 24} in").value("steel.Vc", "kip") == exactly(0.40 * 36 * 15.7 * 0.25)
    ratio = sqrt(45_000 * 5.34 / (36 * 0.8))
    Fv = 36 / 2.89 * 190 / ratio * sqrt(5.34 / 36)
    assert on(W, h=f"{ratio / 4} in").value("steel.Vc", "kip") == exactly(Fv * ratio / 16)
