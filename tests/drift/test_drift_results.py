"""How rows of drifts become story drifts, whatever the load."""

import pytest
from pytest import approx

from checker import InputError, audit, load
from checker.testing import Bench

STORY = "drift.wind_story"


def demands(found):
    return [row.demand and row.demand.value for row in found]


def moved(size, **more):
    return {"displacement": f"{size} in", **more}


def test_the_three_measures_agree(building, rows):
    for drifts in (
        ("0.18 in", "-0.288 in"),
        ({"drift_ratio": "h/800"}, {"drift_ratio": 0.002}),
        (moved(0.18), moved(0.468)),
        (moved(-0.18), moved(-0.468)),
    ):
        assert demands(rows(building(*drifts, kind="wind"), STORY)) == approx([0.18, 0.288])


def test_displacements_keep_their_signs(building, rows):
    model = building(moved(0.2), moved(-0.2), kind="wind")
    assert demands(rows(model, STORY)) == approx([0.2, 0.4])


@pytest.mark.parametrize(("elevation", "drift"), [("0 ft", 0.25), ("-10 ft", 0.3)])
def test_only_a_level_at_the_base_is_subtracted_from_the_first(building, rows, elevation, drift):
    model = building(moved(0.3), moved(0.05, level="0"), kind="wind")
    model["levels"].append({"name": "0", "elevation": elevation})
    assert demands(rows(model, STORY)) == approx([drift])


def test_displacements_are_subtracted_within_a_step(building, rows):
    """The envelopes, 0.30 and 0.50 in, would give 0.20 in for the upper story."""
    steps = [
        moved(x, level=n, step=s)
        for s, n, x in ((1, "1", 0.3), (1, "2", 0.4), (2, "1", 0.1), (2, "2", 0.5))
    ]
    lower, upper = rows(building(*steps, kind="wind"), STORY)
    assert (lower.demand.value, upper.demand.value) == approx((0.3, 0.4))
    assert upper.status == "fail"
    assert "Step 2 governs." in upper.notes


def test_steps_are_alternatives_in_each_direction(building):
    ratios = (0.0030, 0.0034, 0.0028, 0.0021, 0.0020, 0.0025)
    steps = [
        {"level": "1", "step": n, "direction": "xy"[n > 3], "drift_ratio": ratio}
        for n, ratio in enumerate(ratios, 1)
    ]
    x, y = audit(building(*steps, case={"direction": None})).rows("drift.seismic_story")
    assert (x.demand.value, y.demand.value) == approx((5.5 * 0.0034 * 144, 5.5 * 0.0025 * 144))
    assert "Step 2 governs." in x.notes
    assert "Step 6 governs." in y.notes


def test_a_level_missing_from_one_step_is_not_checked(building, rows):
    steps = [{"level": n, "step": s, "drift": "0.1 in"} for s, n in ((1, "1"), (1, "2"), (2, "1"))]
    assert [r.status for r in rows(building(*steps, kind="wind"), STORY)] == ["pass", "not_checked"]


def test_spectrum_displacements_are_no_source_of_drift(building, rows):
    """Modes that move two floors 1.5, 2.0 and 0.5, -0.5 in drift 1.118 in, not 2.062 - 1.581."""
    case, rule = {"spectrum": True}, "drift.seismic_story"
    upper = rows(building(moved(1.581), moved(2.062), case=case), rule)[1]
    assert upper.status == "not_checked"
    assert "spectrum" in upper.notes[0]
    upper = rows(building("0.3 in", "1.118 in", case=case), rule)[1]
    assert (upper.status, upper.demand.value) == ("fail", approx(5.5 * 1.118))


@pytest.mark.parametrize("step", ["Max", "MIN", "Maximum", "minimum", "Max.", "Env Max", "ENV_min"])
def test_enveloped_displacements_are_no_source_of_drift(building, rows, step):
    model = building(moved(0.1, step=step), moved(0.2, step=step), kind="wind")
    assert {row.status for row in rows(model, STORY)} == {"not_checked"}


@pytest.mark.parametrize("step", ["1", "minus", "Maxwell"])
def test_the_displacements_of_any_other_step_are_subtracted(building, rows, step):
    model = building(moved(0.1, step=step), moved(0.25, step=step), kind="wind")
    assert [row.demand.value for row in rows(model, STORY)[:2]] == approx([0.1, 0.15])


def test_a_missing_level_is_not_checked_nor_is_what_rests_on_it(building, rows):
    model = building("0.1 in", {"level": "3", "drift": "0.1 in"}, kind="wind")
    assert [row.status for row in rows(model, STORY)] == ["pass", "not_checked", "pass"]
    assert rows(model, "drift.wind_total")[0].status == "not_checked"
    model = building(moved(0.1), moved(0.3, level="3"), kind="wind")
    assert [row.status for row in rows(model, STORY)] == ["pass", "not_checked", "not_checked"]
    assert audit(model).exit_status() == 3


def test_every_direction_present_is_checked(building, rows):
    model = building("0.1 in", {"level": "1", "direction": "y", "drift": "0.4 in"}, kind="wind")
    assert [(r.subject["direction"], r.status) for r in rows(model, STORY)] == [
        ("x", "pass"),
        ("y", "fail"),
    ]


@pytest.mark.parametrize(
    ("direction", "across", "statuses"),
    [
        ("x", 0.19, ["pass"]),
        ("x", 0.21, ["pass", "not_checked"]),
        (None, 0.09, ["pass"]),
        (None, 0.11, ["pass", "not_checked"]),
    ],
)
def test_only_incidental_movement_may_skip_levels(building, rows, direction, across, statuses):
    along = {"direction": "x", "drift": "0.2 in"}
    side = {"level": "1", "direction": "y", "drift": f"{across} in"}
    model = building(along, along, side, kind="wind", case={"direction": direction})
    assert [row.status for row in rows(model, STORY, direction="y")] == statuses


def test_the_torsion_ratio_comes_from_one_step(building):
    """The envelopes would give 0.44 / 0.40."""
    steps = [
        {"level": "1", "step": 1, "drift": "0.4 in", "edge_drift": "0.44 in"},
        {"level": "1", "step": 2, "drift": "0.2 in", "edge_drift_ratio": 0.3 / 144},
    ]
    bench = Bench(model=building(*steps))
    assert bench.value("drift.edge_over_story") == approx(1.5)
    assert bench.value("drift.edge") == approx(0.44)


def test_a_row_for_the_worst_point_is_the_edge_and_shows_no_regularity(building):
    bench = Bench(model=building({"drift": "0.4 in", "worst_point": True}))
    assert bench.value("drift.edge") == approx(0.4)
    assert (
        bench.gap("drift.edge_over_story")
        == "This needs drifts.torsion_ratio: add it to the model."
    )
    bench = Bench(model=building({"drift": "0.4 in", "torsion_ratio": 1.3}))
    assert (bench.value("drift.edge"), bench.value("drift.edge_over_story")) == approx((0.4, 1.3))


def test_drifts_that_no_limit_concerns_are_named(building):
    def ledger(kind, *others):
        model = building("9 in", kind="wind", case={"name": "U", "type": kind})
        model["cases"].append({"name": "W", "type": "wind", "direction": "x"})
        model["drifts"] += others
        return audit(model)

    wind = {"level": "1", "case": "W", "drift": "0.1 in"}
    assert [row.status for row in ledger("combination").rows("drift")] == ["not_checked"]
    assert ledger("dead", wind).rows("drift.case")[0].status == "not_applicable"
    beside_wind = ledger("combination", wind)
    assert beside_wind.rows("drift.case") == []
    assert "drift.case" in {entry.rule for entry in beside_wind.not_audited}
    assert (beside_wind.exit_status(), beside_wind.exit_status(strict=True)) == (0, 3)


def test_a_direction_without_drifts_is_not_audited(building):
    ledger = audit(building("0.1 in", kind="wind"), only=STORY)
    assert [entry.needs for entry in ledger.not_audited] == ["drifts under a wind case along y"]


@pytest.mark.parametrize(
    ("drifts", "case", "words"),
    [
        ([{}], {}, "exactly one of"),
        ([{"drift": "1 in", "displacement": "1 in"}], {}, "exactly one of"),
        ([{"drift": "1 in", "edge_drift": "1 in", "edge_drift_ratio": 0.01}], {}, "keep one"),
        (["1 in"], {"direction": None}, "drifts.direction"),
        (["1 in", {"level": "1", "drift": "2 in"}], {}, "already at"),
        (["1 in", {"level": "1", "direction": "x", "drift": "2 in"}], {}, "another row"),
    ],
)
def test_rows_that_make_no_sense_are_refused(building, drifts, case, words):
    with pytest.raises(InputError, match=words):
        load(building(*drifts, case=case))


def test_a_level_moves_by_the_drifts_of_the_stories_below_it(building):
    bench = Bench(model=building("0.1 in", "0.2 in", "0.4 in"))
    found = [bench.value("drift.displacement", level=level) for level in "123"]
    assert found == approx([0.1, 0.3, 0.7])


def test_a_level_at_the_base_has_no_drift(building):
    model = building(
        {"drift": "0.2 in", "edge_drift": "0.3 in"},
        {"level": "0", "drift": "0.1 in", "edge_drift": "0.9 in"},
    )
    model["levels"].append({"name": "0", "elevation": "0 ft"})
    bench = Bench(model=model)
    for name in ("story", "edge", "edge_over_story", "displacement"):
        assert bench.gap(f"drift.{name}", level="0") is not None


def test_a_story_that_does_not_move_does_not_twist(building):
    bench = Bench(model=building({"drift": "0 in", "edge_drift": "0 in"}))
    assert bench.value("drift.edge_over_story") == 1


@pytest.mark.parametrize(("direction", "across"), [("x", 0.5), (None, 0.05)])
def test_movement_across_the_load_has_an_edge_but_no_torsion_ratio(building, direction, across):
    along = {"direction": "x", "drift": "0.2 in", "edge_drift": "0.22 in"}
    side = {"level": "1", "direction": "y", "drift": f"{across} in", "edge_drift": "0.6 in"}
    bench = Bench(model=building(along, side, case={"direction": direction}))
    assert bench.value("drift.edge", direction="y") == approx(0.6)
    assert bench.value("drift.edge_over_story", direction="x") == approx(1.1)
    assert bench.gap("drift.edge_over_story", direction="y") is not None


def test_the_largest_story_decides_whether_movement_is_incidental(building, rows):
    sides = [
        {"level": n, "direction": "y", "drift": x} for n, x in (("1", "0.01 in"), ("2", "0.3 in"))
    ]
    model = building(*["0.2 in"] * 3, *sides, kind="wind")
    assert rows(model, STORY, direction="y")[-1].status == "not_checked"


@pytest.mark.parametrize("kind", ["wind", "seismic"])
def test_neither_movement_across_nor_another_load_covers_a_direction(building, kind):
    side = {"level": "1", "direction": "y", "drift": "0.01 in"}
    model = building("0.1 in", side, {"level": "1", "case": "O", "drift": "0.1 in"}, kind=kind)
    other = "wind" if kind == "seismic" else "seismic"
    model["cases"].append({"name": "O", "type": other, "direction": "y"})
    entries = audit(model, only=f"drift.{kind}_story").not_audited
    assert f"drifts under a {kind} case along y" in [entry.needs for entry in entries]


def test_only_a_story_that_is_still_along_its_load_is_warned_of(building):
    side = {"level": "1", "direction": "y", "drift": "0 in"}
    assert audit(building("0.1 in", "0.1 in", side, kind="wind")).warnings == []
    (warning,) = audit(building("0 in", "0.1 in", side, kind="wind")).warnings
    assert "is zero for the story below 1" in warning


def test_a_level_at_the_base_needs_no_row_and_shows_no_torsion(building):
    levels = [{"name": str(n), "elevation": f"{12 * n} ft"} for n in (0, 1)]
    model = building({"displacement": "0.2 in"}, levels=levels)
    assert Bench("asce7-10", model=model).value("drift.story", "in", level="1") == approx(0.2)
    model["drifts"].append({"level": "0", "case": "E", "drift": "0 in", "torsion_ratio": 2})
    assert Bench("asce7-10", model=model).gap("drift.edge_over_story", level="0") is not None


@pytest.mark.parametrize(("across", "incidental"), [(0.099, True), (0.1, False)])
def test_with_no_direction_under_half_the_other_drift_is_incidental(building, across, incidental):
    both = [
        {"level": "1", "direction": d, "drift": f"{x} in"} for d, x in (("x", 0.2), ("y", across))
    ]
    model = building(*both, case={"direction": None})
    assert Bench("asce7-10", model=model).value("drift.sideways", direction="y") == incidental


def test_a_case_is_still_only_if_its_drifts_are_known_to_be_zero(building):
    still = Bench("asce7-10", model=building("0 in"))
    assert "story's drift is zero" in still.gap("drift.story")
    peaks = building({"displacement": "0.2 in"}, case={"spectrum": True})
    assert Bench("asce7-10", model=peaks).value("drift.displacement", "in") == approx(0.2)


@pytest.mark.parametrize(("upper", "warned"), [("0 in", True), ("0.1 in", False)])
def test_one_story_that_is_still_is_enough_for_a_warning(building, upper, warned):
    ledger = Bench("asce7-10", model=building("0.1 in", upper)).ledger("drift.case")
    assert any("is zero for the story" in text for text in ledger.warnings) == warned


def test_a_row_that_repeats_its_cases_direction_is_a_second_row_for_the_story(building):
    model = building("0.1 in", {"level": "1", "direction": "x", "drift": "0.2 in"})
    with pytest.raises(InputError, match="has another row for this case"):
        Bench("asce7-10", model=model)


@pytest.mark.parametrize(
    ("kind", "along", "status", "listed"),
    [
        ("combination", "x", "not_audited", True),
        ("combination", "y", "not_checked", True),
        ("other", "y", "not_checked", False),
        ("dead", "y", "not_applicable", False),
        ("combination", None, "not_audited", False),
    ],
)
def test_what_becomes_of_drifts_that_are_not_lateral(building, kind, along, status, listed):
    model = building("0.1 in", kind="wind")
    model["cases"].append({"name": "C", "type": kind})
    if along:
        model["drifts"].append({"level": "1", "case": "C", "direction": along, "drift": "0.1 in"})
    b = Bench("asce7-10", model=model)
    assert b.status("drift.case") == status
    ledger = b.ledger("drift.case")
    assert ("drift.combinations" in [x.id for x in ledger.scope]) == listed
    notes = " ".join(note for row in ledger.results for note in row.notes)
    assert ("combination's drifts" in notes) == ((kind, status) == ("combination", "not_checked"))
