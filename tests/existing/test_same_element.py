"""Which elements are the ones that the building had, and which of those keep an allowance."""

import pytest
from pytest import approx

from tests.existing.alterations import (
    bending,
    bent,
    frame_A,
    frames,
    judged,
    levels,
    member,
    row,
    said,
    shed,
    snowy_roof,
)
from tests.existing.test_hidden_increases import braced, floor


def stories(first, **rows):
    """The original story that each of frame A's is held against, or None where it is new."""

    def listed(heights):
        return levels(*((name, z, 500) for name, z in heights.items()))

    ledger = judged(shed(levels=listed(first)), levels=listed(rows))
    found = {x.subject["level"]: said(x) for x in ledger.rows("existing.lateral", frame="A")}
    return {
        name: None if "it is new" in text else text.partition("story below ")[2][:1] or name
        for name, text in found.items()
        if name in rows
    }


ONE, TWO = {"R": 20}, {"F": 10, "R": 20}


@pytest.mark.parametrize(
    ("first", "rows", "was"),
    [
        # A roof within a foot of its place is the same roof, whether it keeps its name or not.
        (ONE, {"T": 21}, {"T": "R"}),
        (ONE, {"T": 21.01}, {"T": None}),
        (ONE, {"R": 21}, {"R": "R"}),
        (ONE, {"R": 21.01}, {"R": None}),
        # A story that takes in over a foot of the next is held against the less stressed of them.
        (TWO, {"A": 11, "R": 20}, {"A": "F", "R": "R"}),
        (TWO, {"A": 11.01, "R": 20}, {"A": "R", "R": "R"}),
        # So is a very low story, with over a third of its height there.
        (TWO, {"A": 9, "B": 10.5, "R": 20}, {"A": "F", "B": "F", "R": "R"}),
        (TWO, {"A": 9, "B": 10.6, "R": 20}, {"A": "F", "B": "R", "R": "R"}),
        (TWO, {"F": 10, "R": 24}, {"F": "F", "R": "R"}),
        ({"P": 3, "R": 20}, {"A": 3, "R": 20}, {"A": "P", "R": "R"}),
        # A basement moves the datum, which a level that keeps its name shows.
        (TWO, {"G": 8, "F": 18, "T": 28}, {"G": None, "F": "F", "T": "R"}),
        ({"G": 0, "R": 20}, {"B": 0, "G": 10, "R": 30}, {"G": None, "R": "R"}),
        # But not if another level stands within a foot of where it was.
        (ONE, {"F": 21, "R": 30}, {"F": "R", "R": None}),
        (ONE, {"F": 19.5, "R": 21}, {"F": "R", "R": "R"}),
    ],
)
def test_a_story_is_held_against_the_one_that_stood_at_its_height(first, rows, was):
    assert stories(first, **rows) == was


def with_A(**changed):
    first, *others = frames()
    return [first | {"position": "20 ft"} | changed, *others]


KIND = {"kind": "braced-frame"}


@pytest.mark.parametrize(
    ("then", "now", "plan", "new"),
    [
        ({}, {"position": "21 ft"}, 100, False),
        ({}, {"position": "18.99 ft"}, 100, True),
        ({}, {"position": "25 ft"}, 100.098, True),
        ({}, {"position": "25 ft"}, 100.102, False),
        ({}, KIND, 100, False),
        (KIND, KIND, 100, False),
    ],
)
def test_a_frame_is_new_once_it_moves_over_a_foot_within_the_same_plan(then, now, plan, new):
    first = shed(frames=with_A(**then))
    found = frame_A(first, frames=with_A(**now), plan={"x": f"{plan} ft"})
    assert ("since it is new" in said(found)) == new


def test_a_frame_that_is_turned_is_new():
    fifth = frames()[1] | {"name": "E", "position": "0 ft"}
    found = frame_A(shed(frames=[*with_A(), fifth]), frames=[*with_A(direction="x"), fifth])
    assert "new, of another kind or direction" in said(found)


def test_a_brace_is_new_if_it_is_another_member_of_the_same_section():
    first = shed(500) | braced("HSS4X4X1/4")
    first["members"].append(first["members"][0] | {"name": "Other"})
    ledger = judged(first, braces=[first["braces"][0] | {"member": "Other"}])
    assert "since it is new" in said(row(ledger, "existing.lateral", brace="X"))


@pytest.mark.parametrize(("tf", "status"), [(0.5, "pass"), (0.51, "fail")])
def test_a_section_that_keeps_its_name_with_other_plates_is_new(tf, status):
    def plates(tf):
        sizes = {"d": "12 in", "bf": "6 in", "tf": f"{tf} in", "tw": "0.375 in"}
        return [{"name": "PG", "shape": "built-up-i", **sizes}]

    first = bent(bending(1.2), members=member("PG"), sections=plates(0.5))
    ledger = judged(first, sections=plates(tf), forces=[bending(1.21)])
    assert row(ledger, "existing.gravity").status == status


HIGHER, UNSAID = "the risk category is higher", "states no risk category"


@pytest.mark.parametrize(
    ("then", "now", "why"),
    [
        ("I", "II", HIGHER),
        ("II", "III", HIGHER),
        ("III", "IV", HIGHER),
        ("II", "II", None),
        (None, "II", UNSAID),
    ],
)
def test_a_member_that_may_carry_snow_has_no_allowance_in_a_higher_risk_category(then, now, why):
    first = bent(bending(1.2), members=member("W16X31", resists="none"), risk_category=then)
    ledger = judged(first, risk_category=now, forces=[bending(1.21)])
    found, scope = row(ledger, "existing.gravity"), {x.id: x for x in ledger.scope}
    assert found.status == ("fail" if why else "pass")
    assert (why or "may stay") in said(found)
    assert (HIGHER in scope["existing.occupancy"].why) == (why == HIGHER)
    assert "existing.basis" not in scope


def test_a_floor_beam_keeps_its_allowance_in_a_higher_risk_category():
    ledger = judged(snowy_roof(area_loads=floor(60)), risk_category="III")
    assert row(ledger, "existing.gravity").ratio == approx(1 / 1.05)


@pytest.mark.parametrize(("height", "status"), [(30, "pass"), (31, "fail")])
def test_a_weak_story_that_becomes_extremely_weak_loses_the_allowance_over_30_ft(height, status):
    """ASCE 7-16 §12.3.3.2."""
    first = shed(levels=levels(("Roof", height, 1000)))
    first["seismic"]["irregularities"] = ["weak-story"]
    ledger = judged(first, seismic={"irregularities": ["extreme-weak-story"]})
    assert row(ledger, "existing.lateral", frame="A").status == status


def test_a_deck_is_judged_by_the_checks_that_it_still_has():
    deck = {"name": "Deck", "level": "Roof", "direction": "y", "shear_capacity": "0.4 kip/ft"}
    first = shed(diaphragms=[deck | {"chord_capacity": "100 kip"}])
    assert row(judged(first, diaphragms=[deck]), "existing.lateral", deck="Deck").status == "pass"


def test_a_member_that_no_longer_resists_wind_has_no_lateral_row():
    ledger = judged(
        bent(bending(0.5)), members=member("W16X31", resists="none"), forces=[bending(0.4)]
    )
    assert ledger.rows("existing.lateral") == []


@pytest.mark.parametrize(
    ("upper", "capacity", "status", "words"),
    [
        (None, 64, "fail", "it had no such check as first built"),
        ("44 kip", 64, "not_checked", "frames that lie outside a story"),
        ("44 kip", 65, "pass", "Its change is not known"),
    ],
)
def test_a_merged_story_needs_a_ratio_for_each_of_its_parts(upper, capacity, status, words):
    """The lower story stands clear of frame A, so that A cannot have passed in it."""
    lower, *others = frames(500)
    rows = levels(("2", 10, 500), ("Roof", 20, 500))
    rows[0] |= {"plan_x": "60 ft", "origin_x": "40 ft"}
    parts = [lower | {"level": "2"}, lower | {"level": "Roof", "capacity": upper}]
    found = frame_A(shed(levels=rows, frames=parts + others), frames=frames(capacity))
    assert (found.status, words in said(found)) == (status, True)
    assert "Its ratio was" not in said(found)


def test_a_frame_whose_dead_load_is_left_out_is_not_taken_as_removed():
    first = shed(frames=with_A(length="20 ft", dead_load="100 kip"))
    rows = judged(first, frames=with_A()).rows("existing.lateral", frame="A")
    assert [x.status for x in rows if "level" not in x.subject] == ["not_checked"]
