"""Systems that stand on each other or side by side, and the two-stage procedure."""

import pytest
from pytest import approx

import checker
from checker.errors import InputError

HEIGHTS, WEIGHTS = (12, 24, 36, 48), (3000, 3000, 1000, 1000)
WALLS = "bearing-concrete-special-wall"  # R = 5, Ω0 = 2.5, Cd = 5
STAGED = {"two_stage": True, "stiffness_ratio": 14, "period_ratio": 1.05}
# The upper frames have R = 8 and Ta = 0.028 x 24^0.8 = 0.356 s, so V = 2,000 / 8 = 250 kip. The
# podium has 6,000 / 5 = 1,200 kip of its own, and takes 8 / 5 x 250 = 400 kip.


@pytest.fixture
def staged(building):
    def bench(code="asce7-16", podium=None, **keys):
        below = {"level": "24", "system": WALLS, "rho": 1.0, **STAGED, **(podium or {})}
        below = {key: x for key, x in below.items() if x is not None}
        return building(code, HEIGHTS, WEIGHTS, podium=below, **{"rho": 1.0, **keys})

    return bench


ONE = dict.fromkeys(STAGED)


def kips(b, name, **place):
    return b.value(f"seismic.{name}", "kip", direction="x", **place)


def case(name, shear, **keys):
    return {"name": name, "type": "seismic", "direction": "x", "base_shear": f"{shear} kip", **keys}


def test_two_stages(staged):
    b = staged()
    assert b.value("seismic.Ta", "s", direction="x") == approx(0.028 * 24**0.8)
    assert (kips(b, "base_shear"), kips(b, "reaction")) == approx((250, 400))
    shears = [kips(b, "story_shear", level=str(z)) for z in HEIGHTS]
    assert shears == approx([1600, 400 + 800, 250, 250 * 2 / 3])
    moment = 400 * 12 + 800 * 24 + 1.6 * (250 / 3 * 36 + 500 / 3 * 48)
    assert b.value("seismic.overturning", "kip*ft", direction="x") == approx(moment)
    assert kips(b, "diaphragm_force", level="24") == approx(800)
    assert b.clause("seismic.story_shear", direction="x", level="12") == "12.2.3.2"


def test_the_reaction_keeps_the_upper_rho(staged):
    b = staged(rho=1.3)
    reaction = 250 * (8 / 1.3) / (5 / 1.0)
    assert kips(b, "story_shear", level="24") == approx(reaction + 800)
    factored = b.value("seismic.story_rho", direction="x", level="24") * (reaction + 800)
    assert factored == approx(1.3 * reaction + 800)


def test_a_reaction_is_never_reduced(staged):
    assert kips(staged(system="steel-ordinary-moment-frame"), "reaction") == approx(2000 / 3.5)


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({"stiffness_ratio": 10, "period_ratio": 1.1}, "pass"),
        ({"stiffness_ratio": 9.9}, "fail"),
        ({"period_ratio": 1.11}, "fail"),
        ({"stiffness_ratio": {"x": 14, "y": 9}}, "fail"),
        ({"stiffness_ratio": {"x": 14}}, "not_checked"),
        ({"period_ratio": None}, "not_checked"),
        ({"period_ratio": None, "stiffness_ratio": 3}, "fail"),
    ],
)
def test_the_conditions(staged, keys, status):
    assert staged(podium=keys).status("seismic.two_stage") == status


def framed(podium, upper=100, **keys):
    return {
        "plan": "100 ft",
        "frames": [
            {"name": f"{x}{at}", "direction": x, "position": f"{at} ft", "level": str(z), **keys}
            | {"stiffness": f"{podium if z <= 24 else upper} kip/in"}
            for x in "xy"
            for at in (0, 100)
            for z in HEIGHTS
        ],
    }


@pytest.mark.parametrize(("k", "status"), [(1060, "pass"), (1040, "fail")])
def test_the_frames_overrule_a_stated_stiffness_ratio(staged, k, status):
    # Each portion's shear over the sum of its drifts: k / (1 + 3/4) against 100 / (1 + 2/3).
    assert staged(top=framed(k)).status("seismic.two_stage") == status


def test_a_frame_in_the_podium_takes_the_reaction_and_its_torsion(staged):
    b = staged(top=framed(2000, capacity="1000 kip"), podium={"rho": 1.3})
    V = 250 * 8 / (5 / 1.3) + 1200
    rho = (520 + 1.3 * 1200) / V
    # Half the shear, and a quarter of 5% of the width over the arm of 50 ft.
    ratio = b.value("frame.strength", frame="x0", level="12", load="seismic")
    assert ratio == approx(rho * V * (0.5 + 0.025) / 1000)


def test_an_edition_without_the_procedure_takes_one_structure(staged):
    b = staged("asce7-02")
    assert b.status("seismic.two_stage") == "not_checked"
    assert b.value("seismic.R", direction="x") == 5
    assert b.value("seismic.W", "kip") == approx(8000)


def test_a_heavy_podium_is_a_mass_irregularity_only_in_one_structure(staged):
    assert not staged().value("irregularity.mass")
    assert staged(podium=ONE).value("irregularity.mass")


def test_the_height_limits(building):
    def status(code, rule, **podium):
        podium = {"level": "20", "system": WALLS, **podium}
        b = building(code, (20, 50, 80), system="bearing-light-frame-wood-panels", podium=podium)
        return b.status(rule), len(b.ledger(rule).not_audited)

    assert status("asce7-22", "seismic.system_permitted")[0] == "fail"  # 80 ft against 65
    assert status("asce7-22", "seismic.system_permitted", **STAGED) == ("pass", 0)
    assert status("asce7-16", "seismic.system_permitted", **STAGED) == ("pass", 1)
    precast = {"system": "bearing-precast-intermediate-wall"}  # 40 ft
    assert status("asce7-16", "seismic.combined_permitted", **precast)[0] == "fail"
    assert status("asce7-16", "seismic.combined_permitted", **precast, **STAGED)[0] == "pass"


@pytest.mark.parametrize(
    ("keys", "case_keys", "required"),
    [
        ({}, {}, 250),
        ({}, {"portion": "lower"}, 1600),
        # One structure: Ta = 0.02 x 48^0.75 = 0.365 s, and W = 8,000 kip.
        (ONE, {}, 8000 / 5),
        (ONE, {"portion": "upper"}, 8000 / 8),
    ],
)
def test_a_case_answers_for_its_portion(staged, keys, case_keys, required):
    b = staged(podium=keys, top={"cases": [case("E", 1000, **case_keys)]})
    assert b.value("loads.seismic_applied", direction="x") == approx(required / 1000)


def test_each_portion_has_its_own_drifts_and_Cd(staged):
    rows = [("U", "36", 0.3), ("U", "48", 0.5), ("L", "12", 0.1), ("L", "24", 0.3)]
    top = {
        "cases": [case("U", 250), case("L", 1600, portion="lower")],
        "drifts": [{"case": c, "level": z, "displacement": f"{x} in"} for c, z, x in rows],
    }
    found = staged(top=top).ledger("drift").rows("drift.seismic_story")
    assert {row.subject["level"]: row.demand.value for row in found} == approx(
        {"36": 5.5 * 0.3, "48": 5.5 * 0.2, "12": 5 * 0.1, "24": 5 * 0.2}
    )


def test_the_scope_asks_for_the_podiums_own_results(staged):
    cases = [case(x, 250, direction=x) for x in "xy"]
    rows = [{"case": x, "level": z, "drift": "0.2 in"} for x in "xy" for z in ("36", "48")]
    scope = {r.id: r for r in staged(top={"cases": cases, "drifts": rows}).ledger().scope}
    assert scope["seismic.two_stage"].status == "checked"
    assert scope["seismic.podium"].status == "open"
    assert {"concrete.seismic", "steel.members"} <= set(scope)
    for id in ("seismic.base_shear", "drift.seismic", "stability.p_delta"):
        assert scope[id].status == "partly_checked" and "lower" in scope[id].text


def test_a_member_takes_its_own_portions_cases(model):
    column = {"section": "W10X49", "material": "A992", "length": "12 ft", "overstrength": True}
    loaded = {"above": ("36", "U"), "below": ("12", "L"), "wrong": ("12", "U"), "idle": ("36", "L")}
    top = {
        "codes": ["asce7-16", "aisc360-16"],
        "steel": {"analysis": "direct"},
        "cases": [{"name": "D", "type": "dead"}, case("U", 250), case("L", 1600, portion="lower")],
        "members": [{"name": name, "level": z, **column} for name, (z, _) in loaded.items()],
        "forces": [
            {"member": name, "case": each, "P": "50 kip"}
            for name, (_, own) in loaded.items()
            for each in ("D", own)
        ],
    }
    podium = {"level": "24", "system": WALLS, **STAGED}
    ledger = checker.audit(model(HEIGHTS, WEIGHTS, top=top, podium=podium))
    above, below, wrong, idle = (ledger.rows("steel.interaction", member=x)[0] for x in loaded)
    assert above.ratio == approx((1.4 + 3.0) * 50 / 512.3, rel=1e-3)
    assert below.ratio == approx((1.4 + 2.5) * 50 / 512.3, rel=1e-3)
    assert wrong.status == idle.status == "not_checked"
    assert "taken to stand" not in str([above.notes, below.notes])
    top["members"] = [{"name": name, **column} for name in loaded]
    ledger = checker.audit(model(HEIGHTS, WEIGHTS, top=top, podium=podium), only="steel.inter")
    for name, where in (("wrong", "above"), ("idle", "in")):
        (row,) = ledger.rows("steel.interaction", member=name)
        assert f"taken to stand {where} the podium" in " ".join(row.notes)


@pytest.mark.parametrize(
    ("podium", "message"),
    [
        ({"level": "P9", "system": WALLS}, "'P9' is not one of the levels.*12, 24 and 36"),
        ({"level": "48", "system": WALLS}, "'48' is not between the base and the top level"),
        ({"level": "24"}, "both its level and its system"),
        ({"system": WALLS}, "both its level and its system"),
        ({"level": "24", "system": WALLS, "period_ratio": 0.9}, "divide the longer period"),
    ],
)
def test_a_bad_podium_is_refused(building, podium, message):
    with pytest.raises(InputError, match=message):
        building("asce7-16", HEIGHTS, WEIGHTS, podium=podium)


def test_a_portion_needs_a_podium(building):
    with pytest.raises(InputError, match=r"seismic\.podium"):
        building("asce7-16", top={"cases": [case("E", 1, portion="lower")]})


def test_a_podium_may_be_given_by_its_factors(staged):
    b = staged(podium={"system": {"R": 4, "Cd": 4, "Omega0": 2.5}})
    assert kips(b, "podium_shear") == approx(2 * 250 + 6000 / 4)
    assert b.status("seismic.combined_permitted") == "not_audited"


def test_side_by_side_the_least_R_brings_its_own_factors(building, code):
    b = building(code, second_system={"x": WALLS})
    alone = building(code, system=WALLS)
    for name in ("R", "Cd", "Omega0", "Ta", "base_shear", "moment_frame"):
        found, wanted = (x.value(f"seismic.{name}", direction="x") for x in (b, alone))
        assert found == wanted
    assert b.value("seismic.R", direction="y") == 8
    assert b.status("seismic.system_permitted") == "pass"


def test_a_second_system_must_be_permitted_too(building):
    b = building("asce7-16", second_system="concrete-ordinary-wall")
    assert b.status("seismic.combined_permitted") == "fail"


def test_a_static_podium_beside_a_spectrum_needs_combinations_of_its_own(staged):
    cases = [{"name": "D", "type": "dead"}, case("U", 250, spectrum=True)]
    cases += [case("L", 1600, portion="lower")]
    sums = [{"D": 1.4}, {"D": 1.4, "U": 1}, {"D": 0.7, "U": 1}]

    def status(*more):
        stated = [
            {"name": f"C{i}", "type": "combination", "factors": x}
            for i, x in enumerate([*sums, *more])
        ]
        return staged(top={"cases": cases + stated}).status("combinations.complete")

    assert status() == "fail"
    assert status(*({"D": D, "L": sign} for D in (1.4, 0.7) for sign in (1, -1))) == "pass"


@pytest.mark.parametrize(("lower", "status"), [(True, "pass"), (False, "fail")])
def test_each_portion_needs_its_own_accidental_torsion(staged, lower, status):
    cases = [
        case("U", 250, accidental_torsion=True),
        case("L", 1600, portion="lower", accidental_torsion=lower),
    ]
    assert staged("asce7-10", top={"cases": cases}).status("seismic.accidental_torsion") == status


def with_drifts(upper, lower, kind="seismic"):
    rows = [("U", "36", upper), ("U", "48", upper), ("L", "12", lower), ("L", "24", lower)]
    rows = [{"case": c, "level": z, "drift": f"{x} in"} for c, z, x in rows if x]
    cases = [case("U", 250, type=kind, portion="upper"), case("L", 1600, portion="lower")]
    return {"cases": cases, "drifts": rows}


@pytest.mark.parametrize(
    ("above", "below", "limits"),
    [
        ("steel-special-moment-frame", WALLS, (0.02 / 1.3, 0.02)),
        ("steel-special-concentric-braces", "concrete-special-moment-frame", (0.02, 0.02 / 1.3)),
        ("bearing-masonry-special-wall", WALLS, (0.007, 0.02)),
        ("steel-special-concentric-braces", "bearing-masonry-special-wall", (0.02, 0.007)),
    ],
)
def test_each_portion_has_its_own_drift_limit(staged, above, below, limits):
    b = staged(
        podium={"system": below, "rho": 1.3}, system=above, rho=1.3, top=with_drifts(0.3, 0.1)
    )
    found = [
        b.ledger("drift").rows("drift.seismic_story", level=z)[0].limit.value for z in ("36", "12")
    ]
    assert found == approx([144 * x for x in limits])


def test_the_upper_portions_sway_under_wind_is_held_to_its_own_height(staged):
    b = staged(top=with_drifts(0.4, None, "wind"))
    assert b.value("drift.wind_total", level="48") == approx(0.8 / (24 * 12 / 400))


@pytest.mark.parametrize(("inches", "status"), [(0.21, "pass"), (0.22, "not_checked")])
def test_the_drifts_may_belie_the_stiffness_ratio(staged, inches, status):
    # 1,600 / 0.42 over 250 / 0.6 is 9.14, and with 0.44 it is 8.73.
    assert staged(top=with_drifts(0.3, inches)).status("seismic.two_stage") == status


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ({}, "pass"),
        ({"second_system": "light-frame-steel-panels"}, "pass"),
        ({"second_system": WALLS}, "fail"),
        ({"podium": {"level": "12", "system": WALLS}}, "fail"),
        ({"podium": {"level": "12", "system": WALLS, **STAGED}}, "pass"),
    ],
)
def test_only_a_structure_that_is_all_light_frame_may_be_irregular_and_static(
    building, keys, status
):
    keys = {"system": "bearing-light-frame-wood-panels", "irregularities": ["mass"], **keys}
    assert building("asce7-16", HEIGHTS, **keys).status("seismic.procedure_permitted") == status


@pytest.mark.parametrize(("code", "beta"), [("asce7-16", 0.3), ("asce7-22", 1.25 / 2.5)])
def test_the_podiums_limit_on_theta_takes_the_editions_least_beta(staged, code, beta):
    """The podium has Cd = 5 and Ω0 = 2.5."""
    limit = staged(code, beta=0.3).value("seismic.podium_theta_max", direction="x")
    assert limit == approx(min(0.5 / (beta * 5), 0.25))
