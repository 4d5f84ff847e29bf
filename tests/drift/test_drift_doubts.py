"""When a seismic drift is scaled, and when its pass does not stand.

Each story is 144 in high and weighs 1000 kip. With Cd = 4, an elastic 0.72 in is just 0.020 hsx.
"""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.plans.towers import frame

RULE = "drift.seismic_story"
SYSTEM = {"R": 8, "Cd": 4, "Omega0": 3, "Ct": 0.02, "exponent": 0.75}
X = {"direction": "x"}


@pytest.fixture
def bench(building):
    def make(*drifts, code="asce7-16", values=None, seismic=None, **more):
        seismic = {"system": SYSTEM, "rho": 1.0, **(seismic or {})}
        model = building(*drifts, seismic=seismic, codes=[code], **more)
        return Bench(code, values, model=model)

    return make


def spectrum(Vt, **keys):
    return {"spectrum": True, "base_shear": None if Vt is None else f"{Vt} kip", **keys}


def said(bench, words, **subject):
    return any(words in note for row in bench.ledger(RULE).rows(**subject) for note in row.notes)


def asks(bench, words):
    return any(words in entry.needs for entry in bench.ledger(RULE).not_audited)


@pytest.mark.parametrize(
    ("S1", "case", "scale"),
    [
        (0.64, spectrum(20), 2),
        (0.64, spectrum(40), 1),
        (0.64, spectrum(50), 1),
        (0.64, spectrum(20, spectrum=False), 1),
        (0.59, spectrum(20), 1),
    ],
)
def test_near_a_fault_a_spectrums_drifts_are_scaled_up(bench, S1, case, scale):
    """ASCE 7-16 12.9.1.4.2: to 0.5 S1 W/R, which is 40 kip."""
    b = bench("0.1 in", seismic={"S1": S1}, case=case)
    (row,) = b.ledger(RULE).results
    assert row.demand.value == approx(4 * 0.1 * scale)
    assert said(b, "sets for drift") == (scale > 1)
    assert b.value("drift.scaled_up", **X) == (S1 > 0.6 and case["spectrum"])


@pytest.mark.parametrize(
    ("site", "weighed", "case", "status", "asked"),
    [
        ({"S1": 0.64}, True, spectrum(None), "not_checked", False),
        ({"S1": 0.64}, True, spectrum(0), "not_checked", False),
        ({"S1": 0.64}, True, spectrum(40), "pass", False),
        ({"S1": 0.64}, True, {}, "pass", False),
        ({"S1": 0.64}, False, spectrum(40), "not_checked", False),
        ({"S1": 0.64}, False, {}, "pass", False),
        ({"S1": 0.59}, True, spectrum(None), "pass", False),
        ({"S1": None, "category": "D"}, True, spectrum(40), "pass", True),
    ],
)
def test_no_pass_stands_on_a_scale_that_cannot_be_found(bench, site, weighed, case, status, asked):
    level = {"name": "1", "elevation": "12 ft", "weight": "1000 kip" if weighed else None}
    b = bench("0.1 in", seismic=site, case=case, levels=[level])
    assert (b.status(RULE), asks(b, "whether to scale")) == (status, asked)


@pytest.mark.parametrize(
    ("case", "drift", "status"),
    [
        (spectrum(100, purpose="drift"), 0.72, "pass"),
        (spectrum(99, purpose="drift"), 0.72, "not_checked"),
        (spectrum(55, purpose="drift"), 0.36, "pass"),
        (spectrum(55, purpose="drift"), 0.37, "not_checked"),
        (spectrum(55, purpose="drift"), 0.73, "fail"),
        (spectrum(55), 0.72, "pass"),
        (spectrum(55, purpose="drift", spectrum=False), 0.72, "pass"),
    ],
)
def test_a_spectrum_for_drift_a_tenth_under_its_modes_is_doubted(bench, case, drift, status):
    b = bench(f"{drift} in", case=case, values={"seismic.modal_shear": "110 kip"})
    assert b.status(RULE) == status


def test_a_spectrum_is_held_to_its_modes_after_it_is_scaled_and_along_its_load(bench):
    rows = [{"level": "1", "direction": d, "drift": "0.1 in"} for d in "xy"]
    case, modes = spectrum(20, purpose="drift"), {"seismic.modal_shear": "60 kip"}
    b = bench(*rows, seismic={"S1": 0.64}, case=case, values=modes)
    assert [b.value("drift.to_modes", direction=d) for d in "xy"] == approx([60 / 40, 1])


@pytest.mark.parametrize(
    ("included", "grown"), [(None, 2 / 1.5), (1.25, 1.8 / 1.5), (2, 1), (2.5, 1)]
)
def test_only_the_part_of_Ax_that_a_case_lacks_can_add_to_its_edge(bench, included, grown):
    """Of an edge drift of 1.5 times the center's, 0.5 is twist."""
    row = {"drift": "0.2 in", "edge_drift": "0.3 in"}
    b = bench(row, case={"Ax": included}, values={"irregularity.Ax": 2})
    assert b.value("drift.with_Ax") == approx(grown)


@pytest.mark.parametrize(("center", "status"), [(0.36, "pass"), (0.37, "not_checked")])
def test_an_edge_that_Ax_takes_just_to_the_limit_passes(bench, center, status):
    row = {"drift": f"{center} in", "edge_drift": f"{1.5 * center} in"}
    assert bench(row, values={"irregularity.Ax": 2}).status(RULE) == status


def walls(*places):
    """Along x, in a square plan of 100 ft. One more wall, along y, is on the center of mass."""
    frames = [*(frame(f"X{y}", "x", y) for y in places), frame("Y", "y", 50)]
    return {"plan": {"x": "100 ft", "y": "100 ft"}, "frames": frames}


# Walls 25 ft to each side: the edge drifts 1 + 5 × 50/25² times the average.
TWISTING, EDGE = walls(25, 75), 1.4
AMPLIFIED = 1 + (EDGE / 1.2) ** 2 * (EDGE - 1)
B = {"SDS": 0.3, "SD1": 0.1, "S1": 0.1}
C = B | {"SDS": 0.4}


@pytest.mark.parametrize(
    ("code", "site", "layout", "ratio"),
    [
        ("asce7-16", C, TWISTING, AMPLIFIED),
        ("asce7-16", C, walls(0, 100), 1),
        ("asce7-16", B, TWISTING, 1),
        ("asce7-02", B, TWISTING, EDGE),
        ("asce7-16", {"SDS": None, "category": "D"}, TWISTING, 1 + 3 * (EDGE - 1)),
    ],
)
def test_the_frames_estimate_the_edge_of_a_building_that_twists(bench, code, site, layout, ratio):
    """Where Ax cannot be found, it may be the 3 that ASCE 7 12.8.4.3 holds it to."""
    rows = [{"level": "1", "direction": d, "drift": "0.1 in"} for d in "xy"]
    b = bench(*rows, code=code, seismic=site, **layout)
    assert [b.value("drift.frames_edge_ratio", direction=d) for d in "xy"] == approx([ratio, 1])


def test_from_category_C_the_frames_estimate_an_edge_whatever_other_cases_show(bench):
    b = bench("0.1 in", seismic=C, values={"drift.at_edge": False}, **TWISTING)
    assert b.value("drift.frames_edge_ratio") == approx(AMPLIFIED)


def test_the_frames_estimate_no_edge_under_a_flexible_diaphragm(bench):
    layout = TWISTING | {"frames": [*TWISTING["frames"], frame("Y2", "y", 51)]}
    levels = [
        {"name": "1", "elevation": "12 ft", "weight": "1000 kip"},
        {"name": "2", "elevation": "24 ft", "weight": "1000 kip", "diaphragm": "flexible"},
    ]
    b = bench("0.1 in", "0.1 in", levels=levels, **layout)
    assert b.value("drift.frames_edge_ratio", level="1") > EDGE
    assert b.value("drift.frames_edge_ratio", level="2") == 1


@pytest.mark.parametrize(
    ("kind", "edge", "stated", "status"),
    [
        ("seismic", 1.2, [], "pass"),
        ("seismic", 1.21, [], "not_checked"),
        ("wind", 1.5, [], "pass"),
        ("seismic", 1.2, ["torsional"], "not_checked"),
    ],
)
def test_the_frames_stand_for_edge_drifts_only_if_nothing_else_shows_the_twist(
    bench, kind, edge, stated, status
):
    cases = [{"name": "E", "type": "seismic", **X}, {"name": "Y", "type": kind, "direction": "y"}]
    other = {"level": "1", "case": "Y", "drift": "0.1 in", "edge_drift": f"{edge / 10} in"}
    b = bench("0.1 in", other, seismic={"irregularities": stated}, cases=cases, **TWISTING)
    assert b.status(RULE, case="E") == status


@pytest.mark.parametrize(
    ("factor", "possible", "doubted"), [(2, 2.1, True), (1.5, 2, False), (1.5, 2.1, True)]
)
def test_live_load_is_asked_for_only_if_it_could_take_a_pass_over_the_limit(
    bench, factor, possible, doubted
):
    values = {"stability.p_delta_factor": factor, "stability.possible_factor": possible}
    assert asks(bench("0.36 in", values=values), "levels.live_load") == doubted


FRAME, WALL, MASONRY = "steel-special-moment-frame", "concrete-special-wall", "masonry-special-wall"
FACTORS = {"R": 5, "Cd": 4, "Omega0": 2.5}


@pytest.mark.parametrize(
    ("code", "site", "below", "row", "limit"),
    [
        ("asce7-16", {}, FRAME, None, 0.020 / 1.3),
        ("asce7-16", C, FRAME, None, 0.020),
        ("asce7-16", {}, WALL, None, 0.020),
        ("asce7-02", {}, FRAME, None, 0.020),
        ("asce7-16", {}, WALL, "low-rise-accommodating", 0.025),
        ("asce7-16", {}, WALL, "masonry-wall", 0.020),
        ("asce7-16", {}, MASONRY, "masonry-cantilever-wall", 0.010),
        ("asce7-16", {}, {"x": WALL, "y": MASONRY}, None, 0.007),
        ("asce7-16", C, FACTORS, None, 0.020),
        ("asce7-16", C, FACTORS, "masonry-wall", 0.007),
    ],
)
def test_the_podium_has_its_own_row_of_allowable_drifts(bench, code, site, below, row, limit):
    """Table 12.12-1 and 12.12.1.1. A podium that is given by its factors may be of masonry."""
    podium = {"level": "1", "system": below, "rho": 1.3}
    b = bench("0.1 in", "0.1 in", code=code, seismic={**site, "podium": podium, "drift_class": row})
    assert b.value("drift.podium_allowable", **X) == approx(limit)


def staged(bench, *cases):
    """Each case is its name, its portion, its directions and its purpose."""
    podium = {"level": "1", "system": WALL, "two_stage": True}
    listed = [
        {"name": name + d, "type": "seismic", "direction": d, "portion": portion, "purpose": use}
        for name, portion, directions, use in cases
        for d in directions
    ]
    rows = [
        {"level": "1" if x["portion"] == "lower" else "2", "case": x["name"], "drift": "0.1 in"}
        for x in listed
    ]
    return bench(*rows, stories=2, seismic={"podium": podium}, cases=listed)


@pytest.mark.parametrize(("directions", "asked"), [("xy", False), ("x", True), ("", True)])
def test_each_portion_needs_drifts_both_ways(bench, directions, asked):
    b = staged(bench, ("U", "upper", "xy", None), ("L", "lower", directions, None))
    assert (asks(b, "portion: lower"), asks(b, "portion: upper")) == (asked, False)


def test_a_building_with_no_podium_has_no_portions(bench):
    assert not asks(bench("0.1 in"), "portion")


def test_a_case_for_drift_replaces_only_those_of_its_own_portion(bench):
    cases = [("U", "upper", "x", "strength"), ("L", "lower", "x", "strength")]
    b = staged(bench, *cases, ("D", "upper", "x", "drift"))
    assert {row.subject["case"] for row in b.ledger(RULE).results} == {"Lx", "Dx"}


@pytest.mark.parametrize("load", ["wind", "seismic"])
@pytest.mark.parametrize(
    ("same_load", "along", "judged"), [(True, "x", ""), (True, "y", "xy"), (False, "x", "xy")]
)
def test_a_case_for_strength_is_judged_both_ways_until_another_of_its_load_replaces_it(
    bench, load, same_load, along, judged
):
    other = load if same_load else {"wind": "seismic", "seismic": "wind"}[load]
    cases = [
        {"name": "S", "type": load, "direction": "x", "purpose": "strength"},
        {"name": "D", "type": other, "direction": along},
    ]
    rows = [
        {"level": "1", "case": c, "direction": d, "drift": "0.1 in"} for c in "SD" for d in "xy"
    ]
    found = bench(*rows, cases=cases).ledger(f"drift.{load}_story").rows(case="S")
    assert "".join(row.subject["direction"] for row in found) == judged
