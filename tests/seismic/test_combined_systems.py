"""The factors and limits of systems that are combined, by 12.2.3, and the forces in a podium."""

import pytest
from pytest import approx

from checker.errors import InputError

X = {"direction": "x"}
# R, Cd and Ω0, from Table 12.2-1.
FRAMES = "steel-special-moment-frame"  # 8, 5.5, 3
BRACES = "steel-special-concentric-braces"  # 6, 5, 2
CORE = "concrete-special-wall"  # 6, 5, 2.5
WALLS = "bearing-concrete-special-wall"  # 5, 5, 2.5
STAGED = {"two_stage": True, "stiffness_ratio": 14, "period_ratio": 1.05}
A, C = ({"SDS": SDS, "SD1": 0.05, "S1": 0.05} for SDS in (0.1, 0.4))
PERMITTED, TWO_STAGE = "seismic.combined_permitted", "seismic.two_stage"


@pytest.fixture
def stacked(building):
    """Four stories of 12 ft and 1,000 kip, of which two are a podium."""

    def bench(podium=None, code="asce7-10", elevations=(12, 24, 36, 48), **keys):
        podium = {"level": "24", "system": WALLS, **(podium or {})}
        return building(code, elevations, podium=podium, **keys)

    return bench


def factors(b, *names, **place):
    return tuple(b.value(f"seismic.{name}", **X, **place) for name in names)


def case(name, **keys):
    return {"name": name, "type": "seismic", **X, **keys}


@pytest.mark.parametrize(("main", "second"), [(CORE, BRACES), (BRACES, CORE)])
def test_two_systems_of_one_R_take_the_larger_overstrength(building, main, second):
    assert factors(building("asce7-10", system=main, second_system=second), "Omega0") == (2.5,)


@pytest.mark.parametrize(("code", "R"), [("asce7-02", 5), ("asce7-10", 6)])
def test_a_podium_sets_the_R_above_it_only_before_2005(stacked, code, R):
    assert factors(stacked(code=code, second_system=BRACES), "R") == (R,)


@pytest.mark.parametrize(
    ("code", "upper", "lower", "wanted"),
    [
        ("asce7-10", FRAMES, WALLS, (5, 2.5)),
        ("asce7-05", FRAMES, WALLS, (5.5, 3)),
        ("asce7-10", WALLS, FRAMES, (5, 2.5)),
        ("asce7-10", BRACES, CORE, (5, 2.5)),
        ("asce7-10", CORE, BRACES, (5, 2.5)),
        ("asce7-10", FRAMES, {"name": WALLS, "R": 4}, (5, 2.5)),
    ],
)
def test_the_Cd_and_overstrength_of_a_podium_in_one_structure(stacked, code, upper, lower, wanted):
    b = stacked({"system": lower}, code, system=upper)
    assert factors(b, "podium_Cd", "podium_Omega0") == wanted


def test_a_case_on_the_whole_takes_the_larger_overstrength(stacked):
    b = stacked(top={"cases": [case("E"), case("L", portion="lower")]})
    assert [factors(b, "case_Omega0", case=name) for name in "EL"] == [(3,), (2.5,)]


@pytest.mark.parametrize(
    ("own", "status"),
    [({"R": 4}, "pass"), ({"R": 5.1}, "fail"), ({"Cd": 4.9}, "fail"), ({"Omega0": 2.4}, "fail")],
)
def test_a_named_podium_may_not_claim_better_factors(stacked, own, status):
    assert stacked({"system": {"name": WALLS, **own}}).status(PERMITTED) == status


@pytest.mark.parametrize(
    ("height", "declared", "status"),
    [(240, True, "pass"), (240.1, True, "fail"), (161, False, "fail")],
)
def test_a_second_system_has_its_own_height_exception(building, height, declared, status):
    b = building("asce7-10", (15, height), second_system={"x": BRACES}, height_exception=declared)
    rows = b.ledger(PERMITTED).results
    assert [(r.subject["seismic_system"], r.status) for r in rows] == [("beside", status)]


@pytest.mark.parametrize(
    "system", ["cold-formed-special-bolted-moment-frame", "steel-ordinary-concentric-braces"]
)
def test_a_podium_is_not_a_building_of_one_story(stacked, system):
    """The frames are for one story only, and the braces reach 60 ft in one, or else 35 ft."""
    top = 30 if system.startswith("cold") else 40
    podium = {"level": str(top), "system": system, **STAGED}
    b = stacked(podium, elevations=(15, top, 52), height_exception=True)
    assert b.status(PERMITTED) == "fail"


@pytest.mark.parametrize(
    ("code", "roof", "asked"), [("asce7-16", 66, 1), ("asce7-16", 65, 0), ("asce7-22", 66, 0)]
)
def test_a_second_systems_height_from_the_podium_needs_consent(stacked, code, roof, asked):
    wood = "bearing-light-frame-wood-panels"  # 65 ft
    below = {**STAGED, "system": "bearing-precast-intermediate-wall"}  # 40 ft
    ledger = stacked(below, code, (24, 48, roof), second_system=wood).ledger(PERMITTED)
    assert {row.status for row in ledger.results} == {"pass"}
    assert sum("consent" in entry.needs for entry in ledger.not_audited) == asked


ONE_WAY = {"cases": [case("E", portion="lower")]}
ONE_WAY["drifts"] = [{"level": "12", "case": "E", "drift": "0.1 in", "edge_drift": "0.15 in"}]


@pytest.mark.parametrize(
    ("podium", "keys", "rho"),
    [
        (STAGED, {}, 1.3),
        (STAGED, C, 1),
        (STAGED | {"rho": 1}, {}, 1),
        (STAGED | {"rho": 1.1}, {}, 1.3),
        (STAGED | {"rho": 1.1}, C, 1.1),
        (STAGED | {"rho": 1}, {"irregularities": ["H1b"]}, 1.3),
        (STAGED | {"rho": 1}, {"irregularities": ["H1b"], **C}, 1),
        (STAGED | {"rho": 1}, {"irregularities": ["H1b"], "code": "asce7-22"}, 1.3),
        (STAGED | {"rho": 1}, {"top": ONE_WAY}, 1.3),
        (STAGED | {"rho": 1}, {"top": ONE_WAY, "code": "asce7-22"}, 1),
        ({}, {"rho": 1}, 1),
        ({"rho": 1}, {}, 1.3),
        ({"rho": 1.3}, {"rho": 1}, 1.3),
    ],
)
def test_the_podiums_redundancy(stacked, podium, keys, rho):
    """12.3.4.2: extreme torsion calls for 1.3, and in ASCE 7-22 it must be in both directions."""
    b = stacked(podium, **keys)
    assert factors(b, "podium_rho") == (rho,)
    if "two_stage" not in podium:
        assert factors(b, "story_rho", level="12") == (rho,)


def test_category_A_amplifies_nothing(stacked):
    assert factors(stacked(**A), "amplification") == (1,)


@pytest.mark.parametrize(
    ("T", "podium_T", "site", "Cs"),
    [
        (0.3, 0.3, {}, 0.8 * 1.5 / 5),
        (0.3, 1.2, {}, 0.5 * 1.5 / (1.2 * 5)),
        (5, 1.2, {}, 0.5 * 1.5 / (1.2 * 5)),
        (0.3, 3.9, {}, 0.044 * 0.8 * 1.5),
        (0.3, 3.9, {"S1": 0.7}, 0.5 * 0.7 * 1.5 / 5),
        (0.3, 3.9, {"SDS": 0.2, "SD1": 0.08, "S1": 0.07, "risk": "II"}, 0.01),
    ],
)
def test_a_podium_in_two_stages_has_every_bound_on_Cs(stacked, T, podium_T, site, Cs):
    values = {"seismic.T": f"{T} s", "seismic.podium_T": f"{podium_T} s"}
    b = stacked(STAGED, values=values, **{"SDS": 0.8, "TL": "4 s", "risk": "IV", **site})
    assert factors(b, "podium_Cs") == approx((Cs,))


def test_a_podium_has_no_cap_on_Cs_where_SDS_alone_sets_the_category(stacked):
    b = stacked(values={"seismic.T": "1 s", "seismic.SDS_alone": True})
    assert factors(b, "podium_Cs") == approx((1 / 5,))


def test_each_portion_is_a_structure_of_its_own(stacked):
    b = stacked(STAGED, elevations=(0, 12, 24, 36, 48, 60), values={"seismic.T": "1.5 s"})
    assert b.value("seismic.stories") == 3
    assert factors(b, "podium_T") == approx((0.02 * 24**0.75,))
    V = 3000 * 0.044  # Over 0.5 / (1.5 x 8), and shared with k = 1.5.
    assert factors(b, "force", level="60") == approx((V * 3**1.5 / (1 + 2**1.5 + 3**1.5),))
    assert factors(b, "inertial_Fpx", level="36") == approx((V / 3,))


def test_the_stories_and_heights_that_a_case_serves(stacked):
    cases = [case("U"), case("L", portion="lower"), case("W", type="wind")]
    b = stacked(STAGED, top={"cases": cases})
    places = [{"case": name, "level": z} for name in "ULW" for z in ("12", "36")]
    assert [b.value("seismic.serves", **at) for at in places] == [0, 1, 1, 0, 1, 1]
    heights = [max(b.value("seismic.case_elevation", **at), 0) for at in places]
    assert heights == approx([0, 12, 12, 0, 12, 36])


@pytest.mark.parametrize(
    ("keys", "one", "podium"),
    [
        ({}, 1, 0),
        ({"second_system": CORE}, 0, 0),
        ({"podium": {"level": "15", "system": CORE}}, 0, 1),
    ],
)
def test_the_base_shear_says_what_it_takes_the_systems_to_be(building, keys, one, podium):
    said = " ".join(building("asce7-10", **keys).ledger("seismic.base_shear").assumptions).lower()
    words = ("one seismic system", "the building has no isolation", "above the podium")
    assert [x in said for x in words] == [one, not one, podium]


@pytest.mark.parametrize(
    ("elevations", "level", "message"),
    [((0, 12, 24), "0", "podium, from 12"), ((12,), "12", r"top of the podium(?!,)")],
)
def test_a_podium_ends_between_the_base_and_the_roof(stacked, elevations, level, message):
    with pytest.raises(InputError, match=message):
        stacked({"level": level}, elevations=elevations)


def test_a_podium_may_have_a_system_in_one_direction(stacked):
    assert factors(stacked({"system": {"x": WALLS}}), "podium_R") == (5,)


@pytest.mark.parametrize(("podium", "portion"), [(STAGED, "lower"), ({}, "upper")])
def test_wind_has_a_portion_only_above_a_podium_in_two_stages(stacked, podium, portion):
    with pytest.raises(InputError, match=r"cases\.portion"):
        stacked(podium, top={"cases": [case("W", type="wind", portion=portion)]})


def test_the_period_ratio_must_hold_both_ways(stacked):
    assert stacked(STAGED | {"period_ratio": {"x": 1.05, "y": 1.11}}).status(TWO_STAGE) == "fail"


@pytest.mark.parametrize(("portion", "status"), [("upper", "pass"), ("lower", "not_checked")])
def test_only_the_upper_portion_may_take_a_spectrum(stacked, portion, status):
    top = {"cases": [case("S", spectrum=True, portion=portion)]}
    assert stacked(STAGED, top=top).status(TWO_STAGE) == status


@pytest.mark.parametrize(
    ("stated", "by_story", "found", "used", "noted"),
    [(None, True, 12, 12, True), (14, True, 14, 14, False), (14, True, 20, 14, False)],
)
def test_frames_by_story_give_the_stiffness_ratio_unless_a_lower_is_stated(
    stacked, stated, by_story, found, used, noted
):
    values = {"seismic.frames_ratio": found, "irregularity.by_story": by_story}
    b = stacked(STAGED | {"stiffness_ratio": stated}, values=values)
    assert factors(b, "stiffness_ratio") == (used,)
    assert ("found from the frames" in str(b.ledger(TWO_STAGE).results[0].notes)) == noted


@pytest.mark.parametrize(
    ("stated", "frames", "by_story", "found", "warned"),
    [
        (14, True, False, 9.9, True),
        (14, True, False, 10, False),
        (None, True, False, 9.9, False),
        (14, False, False, 9.9, False),
        (14, True, True, 9.9, False),
    ],
)
def test_frames_that_are_alike_in_every_story_belie_a_stated_ratio(
    stacked, stated, frames, by_story, found, warned
):
    listed = [
        {"name": f"{x}{at}", "direction": x, "position": f"{at} ft", "stiffness": "100 kip/in"}
        for x in "xy"
        for at in (0, 100)
    ]
    top = {"plan": "100 ft", "frames": listed} if frames else {}
    values = {"seismic.frames_ratio": found, "irregularity.by_story": by_story}
    b = stacked(STAGED | {"stiffness_ratio": stated}, values=values, top=top)
    assert ("not borne out" in str(b.ledger("seismic.Ie").warnings)) == warned


def test_drifts_may_show_a_ratio_of_9(stacked):
    assert stacked(STAGED, values={"seismic.drifts_ratio": 9}).status(TWO_STAGE) == "pass"


def test_the_softest_case_in_either_direction_belies_the_ratio(stacked):
    """800 kip over 0.1 in is 19 times 250 kip over 0.6 in, but over 0.4 in it is 5 times."""
    moved = {"U": 0.3, "V": 0.3, "L": 0.05, "M": 0.05, "N": 0.2}
    cases = [
        case(name, direction="x" if name in "UL" else "y")
        | ({"base_shear": "250 kip"} if name in "UV" else {"base_shear": "800 kip"})
        | {"portion": "upper" if name in "UV" else "lower"}
        for name in moved
    ]
    drifts = [
        {"case": name, "level": z, "drift": f"{x} in"}
        for name, x in moved.items()
        for z in (("36", "48") if name in "UV" else ("12", "24"))
    ]
    assert (
        stacked(STAGED, top={"cases": cases, "drifts": drifts}).status(TWO_STAGE) == "not_checked"
    )
