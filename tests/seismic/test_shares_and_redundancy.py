"""The strength of each part of a dual or wall-frame system, and the layout for ρ of 1.0."""

import pytest
from pytest import approx

import checker

DUAL = "dual-concrete-special-wall"


def frames(positions, **keys):
    keys = {"stiffness": "100 kip/in", "capacity": "500 kip", **keys}
    return [
        {"name": f"{x}{at}", "direction": x, "position": f"{at} ft"}
        | {key: value for key, value in keys.items() if value is not None}
        for x in "xy"
        for at in positions
    ]


def status(b, id):
    return next(r.status for r in b.ledger().scope if r.id == id)


@pytest.mark.parametrize(("each", "verdict"), [(23.3, "pass"), (23.1, "fail")])
def test_a_dual_systems_frames_have_the_strength_however_little_they_attract(
    building, each, verdict
):
    # V = 1,000 / 7 = 142.9 kip, and 0.25 x 1.3 x V = 46.4 kip.
    soft = frames((0, 100), kind="moment-frame", stiffness="1 kip/in", capacity=f"{each} kip")
    top = {"plan": "100 ft", "frames": soft + frames((10, 90), kind="wall")}
    b = building("asce7-16", (15,), top=top, system=DUAL)
    ratio = b.value("seismic.dual_frames", direction="x", level="15")
    assert ratio == approx(0.25 * 1.3 * 1000 / 7 / (2 * each))
    assert b.status("seismic.dual_frames") == verdict
    assert status(b, "seismic.dual_system") == "checked"


def test_a_dual_system_of_walls_alone_fails_and_one_of_unsorted_frames_stays_open(building):
    def dual(**keys):
        top = {"plan": "100 ft", "frames": frames((0, 100), **keys)}
        return building("asce7-16", top=top, system=DUAL)

    assert dual(kind="wall").status("seismic.dual_frames") == "fail"
    assert status(dual(), "seismic.dual_system") == "open"


@pytest.mark.parametrize(("method", "factor"), [("lrfd", 1.0), ("asd", 0.7)])
def test_the_shares_of_a_wall_frame_system(building, method, factor):
    level = {"name": "R", "elevation": "15 ft", "weight": "900 kip"}
    level |= {"wall_capacity_x": "40 kip", "moment_frame_capacity_x": "10 kip"}
    top = {"levels": [level], "steel": {"method": method}}
    site = {"SDS": 0.25, "SD1": 0.1, "S1": 0.08}
    b = building("asce7-10", top=top, system="concrete-wall-frame-interactive", **site)
    V = factor * 0.25 * 900 / 4.5
    assert b.value("seismic.interactive_walls", direction="x") == approx(0.75 * V / 40)
    assert b.value("seismic.interactive_frames", direction="x") == approx(0.25 * V / 10)
    assert status(b, "seismic.wall_frame") == "partly_checked"
    (row,) = b.ledger().rows("seismic.interactive_walls")
    assert f"wall_capacity_x is taken as an available strength for {method}" in str(row.notes)


def test_a_design_strength_does_not_pass_a_share_by_allowable_stress(model):
    """0.25 × 1.3 × 1,000 / 7 = 46.4 kip fails 40 kip, which 0.7 of it would not."""
    top = {"plan": "100 ft", "frames": frames((0, 100), kind="moment-frame", capacity="20 kip")}
    top |= {"codes": ["asce7-16"], "bases": {"asd": {"steel": {"method": "asd"}}}}
    for basis, verdict in ((None, "fail"), ("asd", "not_checked")):
        ledger = checker.audit(model((15,), top=top, system=DUAL), basis=basis)
        assert {row.status for row in ledger.rows("seismic.dual_frames")} == {verdict}


@pytest.fixture
def layout(building):
    def bench(positions, code="asce7-16", seismic=None, **keys):
        top = {"plan": "100 ft", "frames": frames(positions, **keys)}
        return building(code, top=top, **{"rho": 1.0, "irregularities": [], **(seismic or {})})

    return bench


@pytest.mark.parametrize(
    ("positions", "keys", "verdict"),
    [
        ((0, 30, 70, 100), {}, "pass"),
        ((0, 50, 100), {"bays": 1}, "fail"),  # a third is more than 33%
        # With 66 of 200 kip/in gone, 50 ft apart: J = 188,433, e = 17.3 ft and a ratio of 1.53.
        ((25, 75), {"element_share": 0.66}, "fail"),
        ((0, 100), {"element_share": 0.25, "bays": 1}, "pass"),
        ((0, 100), {"bays": 1}, "fail"),
        ((0, 100), {"bays": 2}, "pass"),
        ((10, 90), {"bays": 2}, "not_checked"),
        ((0, 100), {}, "not_checked"),
        ((0, 100), {"capacity": None}, "not_audited"),
        ((10, 90), {"kind": "wall", "length": "45 ft"}, "pass"),
        ((10, 90), {"kind": "wall", "length": "44 ft"}, "fail"),
        ((0, 100), {"kind": "wall", "length": "30 ft"}, "pass"),
        ((0, 100), {"kind": "wall", "length": "29 ft"}, "fail"),
    ],
)
def test_the_two_ways_to_a_rho_of_one(layout, positions, keys, verdict):
    assert layout(positions, **keys).status("seismic.redundancy") == verdict


@pytest.mark.parametrize(("share", "verdict"), [(0.66, "pass"), (0.67, "fail")])
def test_a_third_of_the_strength_under_a_flexible_diaphragm(building, share, verdict):
    top = {"plan": "100 ft", "diaphragm": "flexible"}
    top["frames"] = frames((0, 100), element_share=share, bays=1)
    assert building("asce7-16", top=top, rho=1.0).status("seismic.redundancy") == verdict


def test_two_bays_do_not_serve_an_irregular_plan(layout):
    b = layout((0, 100), seismic={"irregularities": ["H2"]}, bays=2, element_share=1)
    assert b.status("seismic.redundancy") == "fail"


def test_only_stories_with_over_35_percent_of_the_shear_are_tested(building):
    # With k = 1, the top two of five equal levels take 5/15 and 9/15 of V.
    top = {"plan": "100 ft", "frames": frames((0, 30, 70, 100))}
    b = building("asce7-16", (6, 12, 18, 24, 30), top=top, rho=1.0)
    rows = b.ledger().rows("seismic.redundancy", direction="x")
    assert {row.subject["level"] for row in rows} == {"6", "12", "18", "24"}
    assert status(b, "seismic.redundancy") == "checked"


def test_without_frames_the_claim_is_open_and_with_1_3_there_is_none(building, layout):
    assert status(building("asce7-16", rho=1.0), "seismic.redundancy") == "open"
    assert not layout((0, 100), seismic={"rho": 1.3}).ledger().rows("seismic.redundancy")


def test_asce_7_22_asks_more_of_the_first_way(layout):
    keys = {"element_share": 0.25, "bays": 1}
    assert layout((0, 100), "asce7-22", **keys).status("seismic.redundancy") == "not_checked"
    assert layout((0, 30, 70, 100), "asce7-22", **keys).status("seismic.redundancy") == "pass"


@pytest.mark.parametrize(("second", "verdict"), [(None, "pass"), ("concrete-special-wall", "fail")])
def test_a_walls_bays_are_doubled_only_where_all_is_light_frame(layout, second, verdict):
    seismic = {"system": "bearing-light-frame-wood-panels", "second_system": second}
    b = layout((0, 100), seismic=seismic, kind="wall", length="15 ft")
    assert b.status("seismic.redundancy") == verdict
