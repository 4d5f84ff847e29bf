"""Which of AISC 341's requirements a building has, and what the scope says is left of each."""

import pytest

import checker
from tests.seismic_steel.framed import SYSTEMS, bench, forces, member, model
from tests.seismic_steel.test_expected_brace_forces import BRACE, LOADS, STIFF, bay, levels
from tests.seismic_steel.test_moment_ratio import INTERIOR, frame

WALLS, DUAL = "concrete-special-wall", "dual-steel-special-concentric-braces"
CATEGORIES = {
    "A": {"SDS": 0.1, "SD1": 0.05, "S1": 0.03},
    "C": {"SDS": 0.4, "SD1": 0.15, "S1": 0.1},
    "D": {},
}
COLUMN, GRAVITY = member("C", "column", "W14X176"), member("H", "beam", "W16X26", resists="none")
UNSAID = member("H", "beam", "W16X26", resists=None)
ACROSS = member("G", "beam", "W14X132", resists="y")
ROWS = forces("C", D=100, EX=50)


def asked(built, only="seismic_steel."):
    found = bench(built).ledger(only).scope
    return {x.id.removeprefix("seismic_steel."): x.text for x in found}


@pytest.mark.parametrize(
    ("system", "category", "members", "called_for"),
    [
        ({"R": 3}, "C", [COLUMN], False),
        ({"R": 3.1}, "C", [COLUMN], True),
        ({"R": 3}, "D", [COLUMN], True),
        ("steel-not-detailed", "C", [COLUMN], False),
        ("steel-not-detailed", "D", [COLUMN], True),
        ("cantilever-steel-ordinary", "C", [COLUMN], True),
        (WALLS, "D", [COLUMN], False),
        ("dual-concrete-special-wall", "D", [COLUMN], True),
        ("dual-concrete-special-wall", "D", [], False),
    ],
)
def test_steel_is_detailed_where_R_is_over_3_or_from_category_D(
    system, category, members, called_for
):
    built = model(system, members, seismic=CATEGORIES[category])
    if not members:
        del built["members"]
    assert bench(built).value("seismic_steel.called_for", direction="x") == called_for


@pytest.mark.parametrize(
    ("second", "category", "called_for"),
    [
        ("steel-not-detailed", "C", False),
        ("steel-not-detailed", "D", True),
        (SYSTEMS["OMF"], "C", True),
    ],
)
def test_a_second_system_of_steel_is_detailed_too(second, category, called_for):
    built = model(WALLS, [COLUMN], seismic=CATEGORIES[category] | {"second_system": second})
    assert bench(built).value("seismic_steel.called_for", direction="x") == called_for


@pytest.mark.parametrize(
    ("members", "options", "marked"),
    [
        ([COLUMN], {}, True),
        ([GRAVITY], {}, False),
        ([COLUMN], {"seismic": CATEGORIES["A"]}, False),
        ([COLUMN], {"codes": ["asce7-16", "aisc360-16"]}, False),
    ],
)
def test_the_rules_need_a_member_of_the_system_an_edition_and_an_earthquake(
    members, options, marked
):
    assert bench(model("SMF", members, **options)).value("seismic_steel.marked") == marked


@pytest.mark.parametrize(
    ("own", "kinds"),
    [
        ({}, ["IMF", "none"]),
        ({"role": "collector"}, ["none", "none"]),
        ({"resists": "both", "system": SYSTEMS["SMF"]}, ["SMF", "SMF"]),
        ({"resists": "both", "system": SYSTEMS["IMF"]}, ["IMF", "SCBF"]),
        ({"system": SYSTEMS["SCBF"]}, ["SCBF", "none"]),
    ],
)
def test_a_members_frame_in_each_direction(own, kinds):
    found = bench(model({"x": SYSTEMS["IMF"], "y": SYSTEMS["SCBF"]}, [COLUMN | own]))
    assert [found.value("seismic_steel.kind", direction=x) for x in "xy"] == kinds


@pytest.mark.parametrize(
    ("system", "other", "unsettled"),
    [
        ("SMF", GRAVITY, False),
        ("SMF", UNSAID, True),
        ("SMF", UNSAID | {"role": "collector"}, False),
        ("SMF", UNSAID | {"system": SYSTEMS["SMF"]}, False),
        ("SMF", member("H", None, "W16X26"), True),
        ("SMF", member("H", None, "W16X26", resists="none"), False),
        (DUAL, member("H", "beam", "W16X26"), True),
        ({"x": SYSTEMS["SMF"], "y": WALLS}, UNSAID, True),
        (WALLS, UNSAID, False),
    ],
)
def test_a_member_whose_frame_or_role_is_unknown_keeps_the_scope_open(system, other, unsettled):
    built = model(system, [COLUMN | {"system": SYSTEMS["SMF"]}, other])
    text = asked(built, "seismic_steel.beam_bracing")["beam_stability"]
    assert ("each member's role and frame" in text) == unsettled


@pytest.mark.parametrize(
    ("system", "own"),
    [
        ("SMF", {"beam_stability", "strong_columns"}),
        ("IMF", {"beam_stability"}),
        ("OMF", set()),
        ("SCBF", {"beam_stability", "brace_forces", "brace_layout"}),
        ("OCBF", {"brace_forces", "brace_layout"}),
        ("EBF", {"links"}),
        ("BRBF", {"beam_stability", "restrained_braces"}),
    ],
)
def test_a_frame_brings_its_requirements_whether_the_building_or_a_member_names_it(system, own):
    one_way = model({"x": SYSTEMS[system], "y": WALLS}, [GRAVITY])
    stated = model(WALLS, [COLUMN | {"system": SYSTEMS[system]}])
    for built in (one_way, stated):
        assert set(asked(built)) == {"steel.seismic", "connections", *own}


def test_a_dual_system_has_the_requirements_of_both_its_frames():
    assert {"strong_columns", "brace_layout"} <= set(asked(model(DUAL, [GRAVITY])))


LEFT = {
    "roles": "members.role and members.resists for",
    "strong": "its Fy is high",
    "both": "in both directions at once",
    "marked": "hold Ω0 with each sign",
    "along": "members along y.",
    "braces": "the system's braces",
}


def steel(row, Fy):
    return {key: x for key, x in row.items() if key != "material"} | {
        "Fy": f"{Fy} ksi",
        "Fu": "80 ksi",
        "Ry": 1.1,
    }


@pytest.mark.parametrize(
    ("members", "options", "left"),
    [
        ([steel(COLUMN, 65), steel(ACROSS, 50), steel(GRAVITY, 70)], {}, []),
        ([steel(COLUMN, 66), ACROSS], {}, ["strong"]),
        ([COLUMN, steel(ACROSS, 51)], {}, ["strong"]),
        ([COLUMN | {"resists": "both"}], {}, ["both"]),
        ([COLUMN], {}, ["along"]),
        ([COLUMN], {"system": {"x": SYSTEMS["SMF"], "y": WALLS}}, []),
        ([COLUMN, UNSAID], {}, ["roles"]),
        ([COLUMN, UNSAID], {"codes": ["asce7-16", "aisc360-16"]}, []),
        (
            [COLUMN, ACROSS],
            {"rows": forces("C", U=9), "cases": {"U": {"overstrength": True}}},
            ["marked"],
        ),
        ([COLUMN, ACROSS], {"rows": forces("C", U=9)}, []),
        ([COLUMN, ACROSS], {"system": "OCBF"}, ["braces"]),
        ([COLUMN, ACROSS, BRACE], {"system": "OCBF"}, []),
        ([COLUMN, ACROSS, UNSAID], {"system": "OCBF"}, ["roles"]),
    ],
)
def test_what_is_left_of_the_members_requirement(members, options, left):
    built = model(**{"system": "SMF", "members": members, "rows": ROWS} | options)
    text = asked(built, "seismic_steel.column_axial")["steel.seismic"]
    assert [name for name, words in LEFT.items() if words in text] == left
    assert ("members along" in text) == ("along" in left)


def test_a_column_at_no_joint_is_named():
    built = frame(INTERIOR)
    built["members"].append(member("K", "column", "W14X176"))
    assert "ends of K." in asked(built, "seismic_steel.moment_ratio")["strong_columns"]


@pytest.mark.parametrize(
    ("system", "edition", "pattern", "others", "left"),
    [
        ("SCBF", "16", "x", [], ""),
        ("SCBF", "05", "x", [], None),
        ("SCBF", "05", "inverted-v", [], ""),
        ("OCBF", "16", "x", [member("K", "column", "W14X176"), GRAVITY], None),
        ("OCBF", "16", "inverted-v", [ACROSS | {"name": "K", "system": SYSTEMS["OMF"]}], ""),
        ("OCBF", "16", "x", [UNSAID], "each member's role and frame"),
        ("OCBF", "16", "x", [BRACE | {"name": "K"}], "rows of braced_bays that name K"),
    ],
)
def test_the_braces_forces_are_asked_for_unless_the_frame_surely_has_no_V(
    system, edition, pattern, others, left
):
    members = [BRACE, member("G", "beam", "W36X302", 30, **STIFF), *others]
    bays = {"levels": levels(1), "braced_bays": [bay(1, pattern, **LOADS)]}
    built = model(system, members, edition=edition, **bays)
    text = asked(built, "seismic_steel.beam_under_braces").get("brace_forces")
    assert left in text if left else text == left


def test_a_member_that_resists_nothing_may_only_be_of_a_system_that_is_not_detailed():
    spared = bench(model("SMF", [GRAVITY | {"system": "steel-not-detailed"}]))
    assert spared.value("seismic_steel.kind", direction="x") == "none"
    with pytest.raises(checker.InputError, match="resists none"):
        bench(model("SMF", [GRAVITY | {"system": SYSTEMS["SMF"]}]))
