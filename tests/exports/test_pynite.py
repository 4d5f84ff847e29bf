import runpy
from math import tan
from pathlib import Path

import pytest
from pytest import approx

import checker
from checker.pynite import to_model

FEModel3D = pytest.importorskip("Pynite").FEModel3D
EXAMPLE = Path(__file__).parents[2] / "examples" / "pynite_frame.py"
KIP, INCH = 4448.2216152605, 0.0254
UNITS = {"force": "kip", "length": "in"}
BUILDING = {
    "codes": ["asce7-16", "aisc360-16"],
    "levels": [{"name": "R", "elevation": "14 ft"}],
    "cases": [{"name": "W", "type": "wind", "direction": "x"}],
}
COMBINATION = {"codes": ["aisc360-16"], "cases": [{"name": "W", "type": "combination"}]}


def cantilever(up="Y", section=("W14X99", 29.1, 402, 1110, 5.37), factor=1.0):
    """14 ft tall, with 10 kip along X and 50 kip down at its top."""
    frame = FEModel3D()
    frame.add_material("Steel", 29000, 11200, 0.3, 0, fy=50)
    frame.add_section(*section)
    frame.add_node("foot", 0, 0, 0)
    frame.add_node("top", 0, 168 * (up == "Y"), 168 * (up == "Z"))
    frame.add_member("C", "foot", "top", "Steel", section[0])
    frame.def_support("foot", *[True] * 6)
    frame.add_node_load("top", "FX", 10, "w")
    frame.add_node_load("top", f"F{up}", -50, "w")
    frame.add_load_combo("W", {"w": factor})
    frame.analyze_linear()
    return frame


def largest(model, column):
    return abs(model.inputs[None].tables["forces"].columns[column].values).max() / KIP


@pytest.mark.parametrize(
    ("up", "Iy", "Iz", "bent", "inertia"),
    [("Y", 402, 1110, "Mx", 1110), ("Z", 402, 1110, "My", 402), ("Z", 1110, 402, "Mx", 1110)],
)
def test_axes_signs_and_drift(up, Iy, Iz, bent, inertia):
    model = to_model(cantilever(up, ("W14X99", 29.1, Iy, Iz, 5.37)), BUILDING, up=up, **UNITS)
    tables = model.inputs[None].tables
    assert tables["forces"].columns["P"].values / KIP == approx(50)
    assert largest(model, bent) / INCH == approx(10 * 168)
    assert largest(model, {"Mx": "V", "My": "V_minor"}[bent]) == approx(10)
    assert tables["cases"].columns["base_shear"].values / KIP == approx([10])
    (row,) = checker.audit(model).rows("drift.wind_story")
    assert row.demand.value == approx(10 * 168**3 / (3 * 29000 * inertia))


def test_the_peak_under_a_point_load_is_found():
    frame = cantilever()
    frame.def_support("foot", True, True, True, True, True, False)
    frame.def_support("top", support_DX=True)
    frame.add_member_pt_load("C", "Fy", 30, 50, "w")
    frame.analyze_linear()
    model = to_model(frame, COMBINATION, **UNITS)
    assert largest(model, "Mx") / INCH == approx(30 * 50 * 118 / 168)


def test_an_unknown_section_is_not_checked():
    frame = cantilever(section=("Mine", 29.1, 402, 1110, 5.37))
    (row,) = checker.audit(to_model(frame, COMBINATION, **UNITS)).rows("steel.interaction")
    assert row.status == "not_checked"
    named = COMBINATION | {"members": [{"name": "C", "section": "W14X99", "B2": 1}]}
    assert checker.audit(to_model(frame, named, **UNITS)).rows("steel.shear")[0].status == "pass"


@pytest.mark.parametrize(
    ("changes", "arguments", "said"),
    [
        ({"cases": [{"name": "WX", "type": "dead"}]}, {}, "no solved combination 'WX'"),
        ({"cases": []}, {}, "'W' is not listed"),
        ({"cases": [{"name": "W", "type": "wind"}]}, {}, "no direction"),
        ({"steel": {"analysis": "direct"}}, {}, "lack second-order"),
        ({"members": [{"name": "Z"}]}, {}, "the frame has no 'Z'"),
        ({"forces": []}, {}, "come from the frame"),
        ({}, {"length": "ft"}, "no node at level R"),
        ({}, {"up": "Z"}, "no node at level R"),
        ({}, {"force": "in"}, "force and length"),
    ],
)
def test_refusals(changes, arguments, said):
    with pytest.raises(checker.InputError, match=said):
        to_model(cantilever(), BUILDING | changes, **UNITS | arguments)


def test_a_factored_case_must_say_so():
    with pytest.raises(checker.InputError, match="load_factor"):
        to_model(cantilever(factor=0.6), BUILDING, **UNITS)


def test_stale_results_are_refused():
    frame = cantilever()
    frame.add_node_load("top", "FX", 10, "w")
    with pytest.raises(checker.InputError, match="no static solution"):
        to_model(frame, BUILDING, **UNITS)


def test_p_delta_forces_include_the_sway():
    frame = cantilever()
    frame.analyze_PDelta()
    model = to_model(frame, COMBINATION | {"steel": {"analysis": "direct"}}, **UNITS)
    sway = frame.nodes["top"].DX["W"]
    assert largest(model, "Mx") / INCH == approx(10 * 168 + 50 * sway, rel=1e-3)


def test_a_twisting_floor_shows_its_torsion_ratio():
    frame = cantilever()
    frame.add_node("foot 2", 0, 0, 240)
    frame.add_node("top 2", 0, 168, 240)
    frame.add_member("C2", "foot 2", "top 2", "Steel", "W14X99")
    frame.def_support("foot 2", *[True] * 6)
    frame.add_node_load("top 2", "FX", 5, "w")
    frame.analyze_linear()
    drifts = to_model(frame, BUILDING, **UNITS).inputs[None].tables["drifts"]
    assert drifts.columns["torsion_ratio"].values == approx([10 / 7.5])


def test_the_example_applies_the_required_loads_and_passes():
    example = runpy.run_path(str(EXAMPLE))
    ledger = example["audit"](example["build"]())
    assert ledger.verdict == "pass"
    assert len(ledger.rows("steel.interaction")) == 3 * (6 + 7)
    assert [row.ratio for row in ledger.rows("loads.seismic_applied")] == approx([1, 1])


@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1.0), ("asd", 1.6)])
def test_asd_forces_come_from_p_delta_at_1_6_times_the_loads(method, alpha):
    """A cantilever's base moment is H·L·tan(u)/u, with u = L·√(αP/EI)."""
    frame = cantilever()
    frame.add_node_load("top", "FY", -450, "w")
    frame.analyze_PDelta()
    model = to_model(frame, COMBINATION | {"steel": {"method": method}}, **UNITS)
    u = 168 * (alpha * 500 / (29000 * 1110)) ** 0.5
    assert largest(model, "Mx") / INCH == approx(1680 * tan(u) / u, rel=0.01)
    assert (largest(model, "P"), frame.load_combos["W"].factors) == (approx(500), {"w": 1.0})


def test_load_cases_that_were_solved_with_one_way_springs_are_not_added():
    frame = cantilever()
    frame.def_support_spring("top", "DX", 5, "+")
    frame.analyze()
    ledger = checker.audit(to_model(frame, BUILDING, **UNITS))
    assert ledger.rows("steel.interaction")[0].status == "not_checked"
    assert "one-way springs" in ledger.rows("building.confirmed")[0].notes[0]


@pytest.mark.parametrize("stated", ["the site is open", {"wind": "the site is open"}])
def test_a_frame_that_gives_no_forces_keeps_what_was_already_to_confirm(stated):
    frame = cantilever()
    frame.def_support_spring("top", "DX", 5, "+")
    frame.analyze()
    ledger = checker.audit(to_model(frame, BUILDING | {"to_confirm": stated}, **UNITS))
    notes = " ".join(note for row in ledger.rows("building.confirmed") for note in row.notes)
    assert "the site is open" in notes
    assert "one-way springs" in notes
