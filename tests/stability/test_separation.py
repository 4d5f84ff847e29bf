"""The block's elastic drift of 0.75 in is a design displacement of 3 in."""

import pytest
from pytest import approx

from checker import InputError, audit, load

RULE = "seismic.separation"


def joint(gap, **more):
    return [{"name": "East", "direction": "x", "gap": f"{gap} in", **more}]


def row(model):
    (found,) = audit(model, only=RULE).rows(RULE)
    return found


@pytest.mark.parametrize(
    ("code", "clause"),
    [
        ("ibc-2009", "1613.6.7"),
        ("asce7-10", "12.12.3, Eq. 12.12-2"),
        ("asce7-16", "12.12.3, Eq. 12.12-2"),
        ("asce7-22", "12.12.2, Eq. 12.12-2"),
    ],
)
@pytest.mark.parametrize(("gap", "status"), [(5, "pass"), (4.99, "fail")])
def test_root_of_the_squares(block, code, clause, gap, status):
    found = row(block(0.75, codes=[code], separations=joint(gap, neighbor_displacement="4 in")))
    assert (found.demand.value, found.status, found.clause) == (approx(5), status, clause)
    assert found.subject == {"direction": "x", "level": "1", "joint": "East"}


@pytest.mark.parametrize("code", ["asce7-98", "asce7-02", "asce7-05", "ibc-2000", "ibc-2006"])
@pytest.mark.parametrize(
    ("gap", "status"), [(7, "pass"), (6.99, "not_checked"), (5, "not_checked"), (4.99, "fail")]
)
def test_editions_without_a_formula_judge_only_the_clear_cases(block, code, gap, status):
    model = block(0.75, codes=[code], separations=joint(gap, neighbor_displacement="4 in"))
    assert row(model).status == status


@pytest.mark.parametrize(
    ("adjoins", "needed", "clause"),
    [("twin", 3 * 2**0.5, "12.12.3, Eq. 12.12-2"), ("property-line", 3, "12.12.3")],
)
def test_a_twin_and_a_property_line(block, adjoins, needed, clause):
    found = row(block(0.75, separations=joint(9, adjoins=adjoins)))
    assert (found.demand.value, found.clause) == (approx(needed), clause)


def test_the_edge_and_p_delta_count(block):
    setback = joint(9, adjoins="property-line")
    edge = {"drift": "0.75 in", "edge_drift": "0.8 in"}
    assert row(block(edge, separations=setback)).demand.value == approx(3.2)
    assert row(block(1.2, separations=setback)).demand.value == approx(4.8 / 0.88)


@pytest.mark.parametrize(("level", "needed"), [({}, 2.0), ({"level": "1"}, 1.2)])
def test_the_gap_is_judged_at_its_level(block, level, needed):
    model = block(0.3, separations=joint(9, adjoins="property-line", **level))
    model["levels"].append({"name": "2", "elevation": "200 in", "weight": "500 kip"})
    model["drifts"].append({"level": "2", "case": "E", "drift": "0.2 in"})
    assert row(model).demand.value == approx(needed)


def test_what_is_lacking_is_named(block):
    twin, twisted = joint(9, adjoins="twin"), {"irregularities": ["H1a"]}
    across = block(0.75, separations=joint(9, adjoins="twin", direction="y"))
    across["drifts"].append({"level": "1", "case": "E", "direction": "y", "drift": "0.01 in"})
    for model, key in (
        (block(0.75, separations=joint(9)), "separations.neighbor_displacement"),
        (block(separations=twin), "drifts under a seismic case along x"),
        (across, "drifts under a seismic case along y"),
        (block(0.75, separations=twin, seismic=twisted), "drifts.edge_drift"),
    ):
        found = row(model)
        assert found.status == "not_checked"
        assert key in found.notes[0]


def test_category_a_is_exempt(block):
    model = block(9, seismic={"SDS": 0.1, "SD1": 0.05, "S1": 0.04}, separations=joint(0))
    assert row(model).status == "not_applicable"


def test_no_joint_is_not_audited(block):
    ledger = audit(block(0.75), only=RULE)
    assert (ledger.results, len(ledger.not_audited)) == ([], 1)


@pytest.mark.parametrize(
    ("separations", "key"),
    [
        (joint(-1), "gap"),
        (joint(1, adjoins="twin", neighbor_displacement="1 in"), "neighbor_displacement"),
        (joint(1, level="Slab"), "level"),
    ],
)
def test_impossible_joints_are_refused(block, separations, key):
    model = block(0.75, separations=separations)
    model["levels"].append({"name": "Slab", "elevation": "0 ft"})
    with pytest.raises(InputError, match=rf"separations\.{key}"):
        load(model)


def test_the_worst_seismic_case_along_the_gap_counts_and_alone_needs_its_edge(block):
    edge = {"drift": "0.5 in", "edge_drift": "0.7 in"}
    model = block(edge, separations=joint(9, adjoins="property-line"))
    for name, kind, along, figures in (
        ("F", "seismic", "x", {"drift": "0.6 in", "edge_drift": "0.8 in"}),
        ("G", "seismic", "y", {"drift": "0.9 in"}),
        ("W", "wind", "x", {"drift": "0.9 in"}),
    ):
        model["cases"].append({"name": name, "type": kind, "direction": along})
        model["drifts"].append({"level": "1", "case": name, "direction": "x", **figures})
    found = row(model)
    assert (found.status, found.demand.value) == ("pass", approx(4 * 0.8))


def test_a_gap_that_the_center_just_fills_still_needs_the_edge(block):
    setback = joint(3, adjoins="property-line")
    found = row(block(0.75, separations=setback, seismic={"irregularities": ["H1a"]}))
    assert found.status == "not_checked"


def test_a_joint_takes_the_worst_wind_case_along_it_and_no_other(block):
    model, rule = block(0.9, separations=joint(9, adjoins="twin")), "stability.wind_separation"
    assert audit(model, only=rule).results == []
    for name, along, drift in (("W1", "x", 0.1), ("W2", "x", 0.3), ("W3", "y", 0.5)):
        model["cases"].append({"name": name, "type": "wind", "direction": along})
        model["drifts"].append(
            {"level": "1", "case": name, "direction": "x", "drift": f"{drift} in"}
        )
    (found,) = audit(model, only=rule).results
    assert found.demand.value == approx(0.3 * 2**0.5)


@pytest.mark.parametrize(("moves", "warned"), [(0, True), (0.1, False)])
def test_a_neighbor_that_stands_still_gets_a_warning(block, moves, warned):
    model = block(0.75, separations=joint(5, neighbor_displacement=f"{moves} in"))
    assert any("stands still" in text for text in audit(model, only=RULE).warnings) == warned


@pytest.mark.parametrize(("portion", "asked"), [("upper", True), (None, False)])
def test_wind_on_the_upper_portion_alone_leaves_out_the_podiums_sway(block, portion, asked):
    podium = {"level": "1", "system": "concrete-special-wall", "two_stage": True}
    model = block(seismic={"podium": podium}, separations=joint(5, adjoins="twin"))
    model["levels"].append({"name": "2", "elevation": "200 in", "weight": "500 kip"})
    model["cases"] = [{"name": "W", "type": "wind", "direction": "x", "portion": portion}]
    model["drifts"] = [{"level": name, "case": "W", "drift": "0.1 in"} for name in "12"]
    left = audit(model, only="stability.wind_separation").not_audited
    assert any("podium's own sway" in entry.needs for entry in left) == asked
