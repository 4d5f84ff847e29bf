"""Which seismic requirements the scope lists, and what it says that each still lacks."""

import pytest

A, B, C = ({"SDS": SDS, "SD1": 0.05, "S1": 0.05} for SDS in (0.1, 0.25, 0.4))
BRACES, WALLS = "steel-special-concentric-braces", "bearing-concrete-special-wall"
PODIUM = {"level": "15", "system": WALLS, "two_stage": True}
COLUMN = {"name": "C", "section": "W10X49", "material": "A992", "length": "15 ft"}
FRAMES = [
    {"name": f"{x}{at}", "direction": x, "position": f"{at} ft", "stiffness": "100 kip/in"}
    for x in "xy"
    for at in (0, 100)
]
FRAMED = {"plan": "100 ft", "frames": FRAMES}
CASES = {
    "D": {"type": "dead"},
    "sum": {"type": "combination"},
    "W": {"type": "wind", "direction": "y"},
    "W-upper": {"type": "wind", "direction": "y", "portion": "upper"},
    "static": {"type": "seismic", "direction": "x", "accidental_torsion": True},
    "modal": {"type": "seismic", "direction": "x", "accidental_torsion": True, "spectrum": True},
} | {
    x + suffix: {"type": "seismic", "direction": x, **keys}
    for x in "xy"
    for suffix, keys in {
        "": {},
        "-drift": {"purpose": "drift"},
        "-lower": {"portion": "lower"},
        "-lower-drift": {"portion": "lower", "purpose": "drift"},
    }.items()
}
# A rule of each requirement, which keeps the audit short.
RULES = {
    "base_shear": "seismic.forces_found",
    "system": "seismic.system_permitted",
    "weight": "gravity.seismic_weight",
    "spectrum": "loads.seismic_applied",
    "podium": "loads.seismic_applied",
    "torsion": "seismic.accidental_torsion",
    "redundancy": "seismic.rho_limit",
    "orthogonal": "concrete.flexure",
    "overstrength": "diaphragms.collector",
    "dual_system": "seismic.dual_frames",
    "combined_systems": "seismic.combined_permitted",
    "compatibility": "seismic.compatibility",
}


@pytest.fixture
def lacks(building):
    """What the requirement still needs, or None if the scope does not list it."""

    def text(id, cases="", code="asce7-16", top=None, **keys):
        listed = [{"name": name, **CASES[name]} for name in cases.split()]
        b = building(code, top={"cases": listed or None, **(top or {})}, **keys)
        return next((r.text for r in b.ledger(RULES[id]).scope if r.id == f"seismic.{id}"), None)

    return text


@pytest.mark.parametrize(
    ("id", "keys", "listed"),
    [
        ("compatibility", C, False),
        ("compatibility", {}, True),
        ("compatibility", {"top": {"seismic": None}}, False),
        ("compatibility", {"top": {"seismic": None}, "cases": "x"}, True),
        ("spectrum", {"cases": "modal"}, True),
        ("spectrum", {"cases": "static"}, False),
        ("torsion", A, False),
        ("torsion", {"top": {"diaphragm": "flexible"}}, False),
        ("orthogonal", {**B, "irregularities": ["nonparallel"]}, False),
        ("orthogonal", {**C, "irregularities": ["nonparallel"]}, True),
        ("orthogonal", {**C, "irregularities": []}, False),
        ("orthogonal", {"irregularities": []}, True),
        ("overstrength", {**B, "irregularities": []}, False),
        ("overstrength", {**B, "irregularities": ["in-plane-offset"]}, True),
        ("overstrength", {**C, "irregularities": []}, True),
        ("redundancy", {}, False),
        ("redundancy", {"code": "asce7-02", "system": BRACES}, False),
        ("redundancy", {"code": "asce7-02", "system": BRACES, "rho": {"x": 1, "y": 1.5}}, True),
        ("redundancy", {"podium": PODIUM | {"rho": {"x": 1, "y": 1.3}}}, True),
        ("dual_system", {}, False),
        ("dual_system", {**A, "system": "dual-concrete-special-wall"}, False),
        ("combined_systems", {"elevations": (0, 15)}, False),
        ("combined_systems", {**A, "second_system": WALLS}, False),
        ("podium", {}, False),
        ("weight", {"top": {"seismic": None}}, False),
        ("weight", {"top": {"levels": [{"name": "R", "elevation": "15 ft"}]}}, False),
    ],
)
def test_where_a_requirement_applies(lacks, id, keys, listed):
    assert (lacks(id, **keys) is not None) == listed


@pytest.mark.parametrize(
    ("cases", "said"),
    [("x", False), ("x-drift x y", False), ("x-drift x", True), ("x-drift y-drift", True)],
)
def test_a_case_for_drift_does_not_stand_for_strength(lacks, cases, said):
    text = lacks("base_shear", cases)
    assert ("a seismic case for strength" in text) == said
    assert "each portion" not in text
    assert "the site and the system" not in text


@pytest.mark.parametrize(
    ("cases", "said"), [("x y x-lower y-lower", False), ("x y", True), ("x-lower y-lower", True)]
)
def test_each_portion_needs_a_case_in_each_direction(lacks, cases, said):
    assert ("each portion" in lacks("base_shear", cases, podium=PODIUM)) == said


@pytest.mark.parametrize(("height", "declared"), [(161, True), (160, True), (161, False)])
def test_a_height_that_rests_on_the_exception_leaves_its_conditions(lacks, height, declared):
    keys = {"elevations": (15, height), "height_exception": declared}
    for id, key in (("system", "system"), ("combined_systems", "second_system")):
        text = lacks(id, **keys, **{key: BRACES})
        assert ("height_exception" in text) == (declared and height > 160)


def test_a_stated_weight_is_held_against_a_takeoff(lacks):
    assert "floor_areas at 15." in lacks("weight", elevations=(15,)).replace(";", ".")
    top = {
        "area_loads": [{"name": "Hall", "use": "lobby", "dead": "80 psf", "live": "100 psf"}],
        "floor_areas": [{"level": "15", "load": "Hall", "area": "800 ft^2"}],
    }
    assert "floor_areas at" not in lacks("weight", elevations=(15,), top=top)


@pytest.mark.parametrize(
    ("cases", "top", "unshown", "spread"),
    [
        ("", {}, True, False),
        ("", FRAMED, False, False),
        ("x", FRAMED, True, False),
        ("static", {}, False, True),
        ("modal D", {}, False, False),
    ],
)
def test_torsion_is_shown_by_the_cases_or_else_by_the_frames(lacks, cases, top, unshown, spread):
    text = lacks("torsion", cases, top=top)
    assert ("the analysis has them" in text, "over the height" in text) == (unshown, spread)


@pytest.mark.parametrize(
    ("code", "top", "said"),
    [("asce7-16", {}, True), ("asce7-16", FRAMED, False), ("asce7-02", {}, False)],
)
def test_only_the_later_editions_layout_is_tested_on_frames(lacks, code, top, said):
    assert ("frames, with their" in lacks("redundancy", code=code, top=top, rho=1)) == said


def loaded(cases, **member):
    forces = [{"member": "C", "case": case, "P": "20 kip"} for case in cases.split()]
    return {"members": [COLUMN | member], "forces": forces}


@pytest.mark.parametrize(
    ("forces", "combined", "said"),
    [("x y", True, False), ("x y", False, True), ("x W", True, True), ("y", True, True)],
)
def test_the_100_30_rule_needs_forces_both_ways(lacks, forces, combined, said):
    top = loaded(forces) | {"combinations": {"orthogonal": combined}}
    assert ("100/30" in lacks("orthogonal", "x y W", top=top)) == said


COLLECTOR = {"name": "K", "level": "15", "direction": "x", "length": "20 ft", "capacity": "90 kip"}
COLLECTOR["tributary_width"] = "50 ft"


@pytest.mark.parametrize(
    ("top", "made"),
    [
        (loaded("x", overstrength=True), True),
        (loaded("D", overstrength=True), False),
        (loaded("x"), False),
        ({"collectors": [COLLECTOR]}, True),
    ],
)
def test_overstrength_needs_a_collector_or_a_marked_member_with_seismic_forces(lacks, top, made):
    text = lacks("overstrength", "x D", top=top)
    assert ("every such element" in text, "each such element" in text) == (made, not made)


@pytest.mark.parametrize(
    ("keys", "shared"),
    [
        ({"podium": PODIUM}, True),
        ({"second_system": WALLS}, True),
        ({"system": {"x": BRACES, "y": WALLS}}, True),
        ({"elevations": (-10, 15)}, False),
    ],
)
def test_what_makes_a_combination_of_systems(lacks, keys, shared):
    text = lacks("combined_systems", **keys)
    assert ("two systems share" in text, "below the base" in text) == (shared, not shared)


@pytest.mark.parametrize(
    ("cases", "top", "words", "said"),
    [
        ("x y x-lower y-lower", {}, "portion: lower", False),
        ("x y x-lower", {}, "portion: lower", True),
        ("x-lower y-lower-drift", {}, "portion: lower", True),
        ("x", {}, "all in the podium", False),
        ("x sum", {}, "all in the podium", True),
        ("x-lower sum", {}, "all in the podium", False),
        ("x", {"members": [COLUMN]}, "all in the podium", True),
        ("x", {"members": [COLUMN | {"level": "15"}]}, "all in the podium", False),
        ("x", {"walls": [{"name": "Core"}]}, "all in the podium", True),
        ("x", {}, "a wind case", False),
        ("W-upper D", {}, "a wind case", True),
        ("W-upper", {}, "a wind case", True),
        ("W-upper W", {}, "a wind case", False),
    ],
)
def test_what_a_podium_still_needs(lacks, cases, top, words, said):
    assert (words in lacks("podium", cases, top=top, podium=PODIUM)) == said
