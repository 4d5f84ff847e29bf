"""The layouts that are accepted, the factors on a frame, and what takes its pass away."""

import pytest
from pytest import approx

from checker import InputError, load
from checker.testing import Bench
from tests.frame.test_braces import LAYOUT, TUBE
from tests.plans.test_frames_by_story import J_TOWER, RATED, mezzanine, one_story, shears
from tests.plans.towers import SEVERE, WIND, frame, level, tower

X, Y = {"direction": "x"}, {"direction": "y"}
RULE = "frame.strength"
GABLE = {"shape": "gable", "slope": "6:12", "ridge": "x"}


def refusal(model):
    try:
        load(model)
    except InputError as error:
        return str(error)
    return ""


@pytest.mark.parametrize(
    ("more", "refused"),
    [
        ({}, True),
        ({"roof_height": "10 ft"}, False),
        ({"roof": GABLE | {"eave": "10 ft"}}, False),
        ({"roof": GABLE | {"eave": "11 ft"}}, True),
    ],
)
def test_only_a_story_wholly_above_the_roof_or_its_eave_may_have_no_frames(more, refused):
    model = tower(above=(), levels=[level("2", 10, 1000), level("Loft", 15, 50)], **more)
    assert refusal(model).count("unstable below level Loft") == 2 * refused


def test_a_low_platform_has_its_frames():
    bench = Bench(model=tower(above=(), levels=[level("2", 1, 1000)]))
    assert bench.value("frame.direct_shear", frame="P0", load="seismic") == approx(50)


def test_a_frame_with_two_directions_is_refused_at_its_row_along_y():
    model = tower()
    model["frames"].append(frame("X0", "y", 0, "2"))
    assert "row 7: frames.direction: is x in another row of frame X0" in refusal(model)


@pytest.mark.parametrize(
    ("x", "refused"), [(49, True), (50, False), (90, False), (91, True), (100, True)]
)
def test_a_center_of_mass_may_be_on_the_edge_of_its_floor(x, refused):
    assert ("outside that level" in refusal(tower(center_of_mass={"x": f"{x} ft"}))) == refused


@pytest.mark.parametrize("x", [0, 100])
def test_a_mezzanines_mass_may_be_anywhere_within_its_walls(x):
    model = mezzanine(center_of_mass={"x": f"{x} ft"})
    model["levels"][0]["origin_x"] = "20 ft"
    assert refusal(model) == ""


@pytest.mark.parametrize(
    ("keys", "own"),
    [
        ({}, False),
        ({"plan_x": 90, "plan_y": 40}, True),
        ({"origin_x": 5, "origin_y": 5}, True),
    ],
)
def test_the_ledger_says_whose_middle_is_taken_as_the_center_of_mass(keys, own):
    model = tower(above=(), levels=[level("2", 10, 1000, **keys)])
    said = " ".join(Bench(model=model).ledger("frame.center_of_mass").assumptions)
    assert ("at its middle" in said, "the plan's middle" in said) == (own, not own)


def test_each_shift_of_the_mass_twists_the_story_its_own_way():
    bench, J = Bench(model=one_story()), 12 * 100 * (2 * 50**2 + 2 * 25**2)
    twists = [bench.value("frame.unit_twist", mass_shift=x, **Y) for x in ("positive", "negative")]
    assert twists == approx([5 / J, -5 / J])


@pytest.mark.parametrize(("x", "centered"), [(50, True), (40, False)])
def test_a_centered_wind_is_worked_as_the_story_shear_times_one_arm(x, centered):
    model = tower((7, 90), levels=[level("2", 10, 1000), level("Roof", 20, 500)], wind=WIND)
    ledger = Bench(values={"wind.position": f"{x} ft"}, model=model).ledger("frame.center")
    working = str(ledger.explain("frame.Mt", level="2", load="wind", **Y))
    assert ("Vx × (B / 2 - CR)" in working) == centered


def test_a_story_with_no_weight_on_it_does_not_twist():
    model = tower(levels=[level("2", 10, 1000), level("Roof", 20, 0)])
    assert Bench(model=model).value("frame.edge_ratio", level="Roof", **Y) == 1


@pytest.mark.parametrize(("stated", "Ax"), [([], 1), (["torsional"], (1.5 / 1.2) ** 2)])
def test_only_an_irregular_building_has_its_torsion_amplified(stated, Ax):
    model = one_story(seismic=SEVERE | {"irregularities": stated})
    assert Bench(values={"frame.level_ratio": 1.5}, model=model).value("frame.Ax", **Y) == approx(
        Ax
    )


def test_a_flexible_roof_adds_nothing_to_the_amplified_inherent_torque():
    model = tower(center_of_mass={"x": "60 ft"})
    model["levels"][1]["diaphragm"] = "flexible"
    bench = Bench(values={"frame.Ax": 2}, model=model)
    assert bench.value("frame.Mt_added", "kip*ft", level="2", **Y) == approx((2 - 1) * 75 * 10)


def test_before_2002_Ax_multiplies_the_inherent_torque_on_the_frames_across_the_load():
    model = one_story(center_of_mass={"x": "90 ft"}, codes=["asce7-98"])
    model["frames"][:2] = [frame("P40", "y", 40), frame("P60", "y", 60)]
    bench = Bench(values={"frame.Ax": 2, "seismic.base_shear": "100 kip"}, model=model)
    J = 2 * 100 * 10**2 + 2 * 100 * 25**2
    assert shears(bench, "X0") == approx([2 * 100 * (40 + 5) * 100 * 25 / J])


def test_a_rigid_tower_brings_down_a_bound_on_all_that_Ax_adds():
    model = tower()
    model["levels"][0]["diaphragm"] = "flexible"
    model["levels"][1]["center_of_mass_x"] = "80 ft"
    bench = Bench(values={"frame.Ax": 2}, model=model)
    torque = 2 * 75 * 0.05 * 40 + (2 - 1) * 75 * 10
    assert bench.value("frame.own_accidental", frame="T90") == approx(2000 * torque / J_TOWER)


@pytest.mark.parametrize(("method", "factor"), [("lrfd", 1.3), ("asd", 1)])
def test_boca_factors_the_wind_on_a_frame_by_its_combinations(method, factor):
    model = one_story(codes=["boca-1999"], steel={"method": method}, wind=WIND) | {"seismic": None}
    assert Bench(model=model).value("frame.load_factor", load="wind", **X) == approx(factor)


def test_a_podiums_frames_take_its_own_rho_under_earthquake():
    podium = {"level": "2", "system": "concrete-special-wall"}
    model = tower(seismic=SEVERE | {"podium": podium, "rho": 1.3}, wind=WIND)
    bench = Bench(values={"seismic.blended_rho": 1.2}, model=model)
    places = (("2", "seismic"), ("Roof", "seismic"), ("2", "wind"))
    found = [bench.value("frame.story_factor", level=n, load=x, **X) for n, x in places]
    assert found == approx([1.2, 1.3, 1])


@pytest.mark.parametrize(
    ("Pc", "Pt", "status"), [(20, 20, "pass"), (19.9, 99, "not_checked"), (99, 19.9, "not_checked")]
)
def test_a_brace_must_pass_with_a_realistic_strength_either_way(framed, Pc, Pt, status):
    brace = {"name": "K", "level": "1", "angle": "60 deg", "share": 0.1, "member": "T", **X}
    model = framed(LAYOUT, braces=[brace], members=[TUBE], codes=["asce7-10", "aisc360-10"])
    values = {"steel.Pc_realistic": f"{Pc} kip", "steel.Pt_realistic": f"{Pt} kip"}
    bench = Bench(values=values, model=model)
    assert bench.status("frame.brace_strength", load="seismic") == status


def needs(bench):
    return [entry.needs for entry in bench.ledger(RULE).not_audited]


def test_each_frame_with_no_capacity_is_named():
    model = tower(rated=RATED)
    assert needs(Bench(model=model)) == []
    del model["frames"][0]["capacity"]
    assert needs(Bench(model=model)) == ["frames.capacity for P0"]


def astray(**more):
    """Frame P0 runs on into the tower's story, which it lies outside."""
    held = RATED | {"length": "40 ft", "dead_load": "900 kip"}
    model = tower(rated=held, **more)
    model["frames"][0] = frame("P0", "y", 0, **held)
    return Bench(model=model)


def test_a_frame_outside_its_story_leaves_unchecked_what_rests_on_that_story():
    bench = astray()
    uplift = [bench.status("stability.uplift", frame=name) for name in ("T50", "P100")]
    assert uplift == ["not_checked", "pass"]
    (row,) = astray(seismic=SEVERE).ledger("irregularity.permitted").results
    assert row.status == "not_checked"
    assert "listed in (P0);" in " ".join(row.notes)


def test_it_does_so_for_a_flexible_story_that_it_loads():
    assert astray(diaphragm="flexible").status(RULE, frame="P100") == "not_checked"


@pytest.mark.parametrize(
    ("diaphragm", "said"), [("rigid", {("Mezz", "seismic")}), ("flexible", set())]
)
def test_only_a_rigid_mezzanines_weight_loads_a_frame_beyond_its_floor(diaphragm, said):
    rows = Bench(model=mezzanine(diaphragm=diaphragm, wind=WIND)).ledger(RULE).results
    noted = (row.subject for row in rows if "does not reach" in " ".join(row.notes))
    assert {(subject["level"], subject["load"]) for subject in noted} == said
