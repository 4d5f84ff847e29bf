"""What a row of an alteration says, and what the ledger warns of."""

import pytest
from pytest import approx

from tests.existing.alterations import (
    bending,
    bent,
    frame_A,
    frames,
    judged,
    member,
    roof,
    roof_load,
    row,
    said,
    shed,
    snowy_roof,
)
from tests.existing.test_gravity_elements import analysed

STAYS = "It is within the allowance: overstressed, but may stay."
SOUND = "It is within the allowance, and strong enough as new work."
STRONG = "It is beyond the allowance, but strong enough as new work."
WEAK = "It is beyond the allowance, and too weak as new work."
UNKNOWN = "Its change is not known, so it is judged as new work."
TANK = {"components": [{"name": "T", "weight": "200 kip", "elevation": "20 ft"}]}


def barred(why):
    return f"It has no allowance, since {why}; it is judged as new work."


def ratios(ratio, kips):
    return f"Its ratio was 1 (65 kip of 65 kip) and is {ratio} ({kips} kip of 65 kip),"


@pytest.mark.parametrize(
    ("weight", "changes", "notes"),
    [
        (900, {}, [f"{ratios(0.9, 58.5)} down 10%. {SOUND}"]),
        (1000, {}, [f"{ratios(1, 65)} up 0%. {SOUND}"]),
        (1000.48, {}, [f"{ratios(1, 65.03)} up 0.05%. {STAYS}"]),
        (1100, {}, [f"{ratios(1.1, 71.5)} up 10%. {STAYS}"]),
        (1200, {}, [f"{ratios(1.2, 78)} up 20%. {WEAK}"]),
        (1000, TANK, [UNKNOWN, f"{ratios(1, 65)} up 0%."]),
        (
            1000,
            {"frames": [frames(65)[0] | {"kind": "wall"}, *frames()[1:]]},
            [barred("it is new, of another kind or direction"), f"{ratios(1, 65)} up 0%."],
        ),
    ],
)
def test_a_frames_row_gives_its_ratios_and_its_standing(weight, changes, notes):
    first = shed(frames=[each | {"kind": "braced-frame"} for each in frames(65)])
    found = frame_A(first, weight=weight, **changes)
    assert sorted(found.notes) == sorted(notes)
    assert found.status == ("fail" if weight > 1100 else "pass")


@pytest.mark.parametrize(
    ("weight", "capacity", "noted"),
    [(1000, 55, False), (1000, 55.1, True), (1000, 65, False), (1500, 60, False)],
)
def test_only_a_frame_that_needs_its_allowance_is_called_strengthened(weight, capacity, noted):
    found = frame_A(weight=weight, frames=frames(capacity))
    assert ("taken as strengthened" in said(found)) == noted


def loads(dead):
    return f"The loads change by: dead {dead}, live +0.0%."


BY_LOAD = " The sum is tested here; if the clause is read load by load, it has no allowance."


@pytest.mark.parametrize(
    ("changes", "notes"),
    [
        (
            {"area_loads": roof_load(31.5)},
            [f"Its unfactored load was 10 kip and is 10.3 kip, up 3%. {STAYS}", loads("+5.0%")],
        ),
        (
            {"area_loads": roof_load(32)},
            [
                f"Its unfactored load was 10 kip and is 10.4 kip, up 4%. {STAYS}",
                loads("+6.7%") + BY_LOAD,
            ],
        ),
        (
            {"members": member(Lb="4 ft")},
            [
                barred("it has lost capacity"),
                "Its unfactored load was 10 kip and is 10 kip, up 0%.",
                loads("+0.0%"),
            ],
        ),
        (
            {"members": member("W6X9")},
            [
                barred("it is new, W6X9 in place of W8X10"),
                "Its unfactored load was 10 kip and is 10 kip, up 0%.",
            ],
        ),
    ],
)
def test_a_beams_row_gives_its_loads_and_its_standing(changes, notes):
    """The span carries 200 ft² of 30 psf dead and 20 psf live, and is overstressed."""
    found = row(judged(roof(30), **changes), "existing.gravity")
    assert sorted(x for x in found.notes if not x.startswith("Its ratio")) == sorted(notes)


def test_a_beam_that_is_just_strong_enough_needs_no_reading_of_the_clause():
    """1.4 D × 10 ft × 20² / 8 is the W16X31's 202.5 kip-ft."""
    ledger = judged(roof(200, "W16X31"), area_loads=roof_load(202.5 / 1.4 / 0.5))
    found = row(ledger, "existing.gravity")
    assert (found.ratio, STRONG in said(found), BY_LOAD in said(found)) == (approx(1), True, False)


def test_a_load_that_a_beam_never_had_is_called_new():
    first = snowy_roof(area_loads=[roof_load(30)[0] | {"snow": False}])
    ledger = judged(first, area_loads=[roof_load(30)[0] | {"snow": True}])
    assert "live +0.0%, snow new." in said(row(ledger, "existing.gravity"))


def test_a_moment_that_a_member_never_had_has_no_percentage():
    found = row(judged(bent(bending(0.5)), forces=[bending(0.5, 0.2)]), "existing.gravity")
    assert sorted(found.notes) == [
        "It had no required minor-axis moment as first built.",
        "Its ratio was 0.5 and is 0.7.",
    ]


def test_nor_has_a_shear():
    """φVn is 0.6 × 50 × 15.9 × 0.275 = 131.2 kip."""
    ledger = judged(bent(bending(0.1, V="0 kip")), forces=[bending(0.1, V="100 kip")])
    found = row(ledger, "existing.lateral")
    assert (found.ratio, found.notes) == (approx(100 / 131.175), ())


def test_a_new_beam_had_no_load_and_the_old_one_is_listed_with_its_worst_ratio():
    beams = [{"member": "N", "load": "Roof", "spacing": "10 ft"}]
    ledger = judged(roof(30, "W16X31"), members=member("W16X31", "N"), beams=beams)
    assert row(ledger, "existing.gravity", member="N").notes == (barred("it is new"),)
    assert ledger.value("existing.load_before", member="N").value == 0
    assert ledger.value("existing.load_after", member="N").value == approx(10)
    assert ledger.value("existing.gravity_ratio", member="N").value == approx(34 / 202.5)
    outcome = ledger.value("existing.gravity_outcome", member="N").value
    assert outcome == "no allowance: judged as new work"
    assert f"its ratio was {34 / 202.5:.3f}" in said(row(ledger, "existing.gravity", member="B"))


@pytest.mark.parametrize(("D", "status"), [(10.4, "pass"), (11, "not_checked")])
def test_a_member_with_no_room_to_spare_is_not_called_strong_enough(D, status):
    ledger = judged(analysed(10, 30), forces=analysed(D, 30)["forces"])
    found = row(ledger, "existing.gravity", member="B")
    assert found.status == status
    assert ("up 4%. It is within the allowance." in said(found)) == (status == "pass")


@pytest.mark.parametrize(("removed", "ending"), [(12, "member M11;"), (13, "M11, and 1 more;")])
def test_the_warning_names_twelve_removed_elements_at_most(removed, ending):
    others = [each for n in range(removed) for each in member(name=f"M{n:02}")]
    ledger = judged(roof(members=member() + others), members=member(), area_loads=roof_load(11))
    (warning,) = ledger.warnings
    assert "removes member M00, member M01" in warning
    assert ending in warning


@pytest.mark.parametrize(
    ("first", "forces", "warned"),
    [
        (bent(bending(0.5), members=member("W16X31", resists="none")), [bending(0.5)], True),
        (bent(bending(0.5), members=member("W16X31", resists="none")), [bending(0.6)], False),
        ({"codes": ["ibc-2012"], "members": member()}, [], False),
    ],
)
def test_one_ratio_that_differs_is_enough_to_show_an_alteration(first, forces, warned):
    found = judged(first, forces=forces).warnings
    assert ["no element's ratio differs" in x for x in found] == [True] * warned
