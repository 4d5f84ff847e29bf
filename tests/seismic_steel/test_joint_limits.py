"""The parts of the moment ratio. W24X76 has d = 23.9 in, bf = 8.99 in and Zx = 200 in³."""

import pytest
from pytest import approx

import checker
from tests.seismic_steel.framed import bench, forces, judged, member, model, said
from tests.seismic_steel.test_moment_ratio import CORNER, INTERIOR, LEVELS, PLAIN, beams, frame

BF, D = 8.99, 23.9


def cut(**inches):
    return frame(CORNER, beam={f"rbs_{x}": f"{y} in" for x, y in inches.items()})


@pytest.mark.parametrize(
    ("inches", "words"),
    [
        ({"b": 18}, "give all three"),
        ({"b": 18, "c": 2}, "give all three"),
        ({"a": 5, "c": 2}, "give all three"),
        ({"a": 5, "b": 18, "c": BF / 2}, "whole flange"),
    ],
)
def test_a_cut_that_is_partial_or_severs_the_flange_is_refused(inches, words):
    with pytest.raises(checker.InputError, match=words):
        bench(cut(**inches))


LEAST, MOST = {"a": 0.5 * BF, "b": 0.65 * D, "c": 0.1 * BF}, {"a": 0.75 * BF, "b": 0.85 * D}
MOST["c"] = 0.25 * BF


@pytest.mark.parametrize(
    ("inches", "warned"),
    [
        ({}, False),
        (LEAST, False),
        (MOST, False),
        *((LEAST | {x: 0.99 * LEAST[x]}, True) for x in "abc"),
        *((MOST | {x: 1.01 * MOST[x]}, True) for x in "abc"),
        (MOST | {"c": 0.49 * BF}, True),
    ],
)
def test_a_cut_outside_the_range_of_AISC_358_is_warned_of(inches, warned):
    warnings = bench(cut(**inches)).ledger("seismic_steel.Ry").warnings
    assert any("outside AISC 358's range" in x for x in warnings) == warned


def inch_kips(built, name, sway="right", values=None, **subject):
    return bench(built, values).value(f"seismic_steel.{name}", "kip-in", sway=sway, **subject)


def test_gravity_shear_adds_in_the_beam_that_hogs():
    built = frame(INTERIOR)
    for side, Vg in (("left", 14), ("right", -14)):
        assert inch_kips(built, "Mpb", side=side) == approx(beams(12650, Vg))


def test_each_beam_has_its_own_span():
    built = frame(INTERIOR | {"span_left": "20 ft"})
    spans = [
        bench(built).value("seismic_steel.clear_span", "in", side=x) for x in ("left", "right")
    ]
    assert spans == approx([240 - 15.2, 360 - 15.2])


def test_the_deeper_column_sets_the_face_of_the_joint():
    built = frame(CORNER | {"column_above": "Up"})
    built["members"].append(member("Up", "column", "W14X90"))
    assert bench(built).value("seismic_steel.dc", "in") == approx(15.2)


@pytest.mark.parametrize(("depths", "known"), [(3, True), (2.99, False)])
def test_a_column_is_projected_only_if_it_is_three_beams_deep(depths, known):
    built = frame(CORNER, steel={"project_columns": True})
    built["members"][0]["length"] = f"{depths * D} in"
    assert (bench(built).gap("seismic_steel.Mpc") is None) == known


def test_Cpr_is_at_most_1_2():
    built = frame(CORNER, beam={"material": "A36"})  # (36 + 58) / 72 is 1.31.
    assert bench(built).value("seismic_steel.Cpr", member="G") == approx(1.2)


def test_hinges_that_meet_are_not_checked():
    built = frame(CORNER, beam={"Sh": "100 in"})
    found = bench(built, {"clear_span": "200 in"}).gap("seismic_steel.Mpb", sway="right")
    assert "hinges meet" in found


@pytest.mark.parametrize(
    ("beam", "edition", "span", "moment"),
    [
        ({"Sh": "0 in"}, "16", 30, beams(1.4 * 11000)),
        ({"Sh": "1 in"}, "16", 30, beams(1.15 * 11000, Sh=1)),
        ({}, "10", 30, beams(12100, Sh=D)),
        ({}, "10", 8, 12100 + (4 * 12100 / 80.8 + 14) * (80.8 / 4 + 7.6)),
    ],
)
def test_the_worst_usual_connection(beam, edition, span, moment):
    """A welded flange's Cpr of 1.4 at the face, or a hinge a depth or a quarter span from it."""
    built = frame(CORNER | {"span_left": f"{span} ft"}, beam=beam, edition=edition)
    assert inch_kips(built, "Mpb_most") == approx(moment)


def test_a_beam_with_no_hinge_stated_hinges_at_the_face():
    assert inch_kips(frame(CORNER, beam={}), "Mpb") == approx(beams(12650))


@pytest.mark.parametrize(("share", "status"), [(1, "pass"), (0.999, "not_checked")])
def test_a_joint_passes_if_it_just_carries_that_connection(share, status):
    columns = {"Mpc": f"{share * beams(1.4 * 11000)} kip-in"}
    assert judged(frame(CORNER, beam={"Sh": "0 in"}), "moment_ratio", columns).status == status


def shears(rows, **options):
    built = model("SMF", [member("G", "beam", "W24X76", 30)], rows, **options)
    return [bench(built).value(f"seismic_steel.Vg_{x}", "kip") for x in ("most", "least")]


def test_gravity_shear_is_that_of_the_seismic_combinations_at_each_end():
    ends = {
        "0 ft": forces("G", "V", D=10, L=40, EX=30),
        "30 ft": forces("G", "V", D=-5, L=-20, EX=30),
    }
    rows = [x | {"station": station} for station, own in ends.items() for x in own]
    assert shears(rows) == approx([1.4 * 10 + 40, 1.4 * 5 + 20])


def test_with_combination_cases_the_greatest_shear_adds_and_none_relieves():
    envelope = [
        x | {"step": step} for step, V in (("Max", 20), ("Min", -50)) for x in forces("G", "V", U=V)
    ]
    assert shears(envelope) == approx([50, 0])
    assert shears(forces("G", "V", D=50, L=50, U=130)) == approx([130, 0])


@pytest.mark.parametrize(("V", "noted"), [(40, True), (0, False)])
def test_a_joint_says_where_it_takes_the_greatest_shear(V, noted):
    members = [member("C", "column", "W14X132"), member("G", "beam", "W24X76", 30, **PLAIN)]
    rows = forces("C", U=100) + forces("G", "V", U=V)
    built = model("SMF", members, rows, joints=[{"name": "J", **CORNER}])
    assert ("greatest shear is used" in said(judged(built, "moment_ratio"))) == noted


@pytest.mark.parametrize(("P", "status"), [(581.9, "not_applicable"), (582, "fail")])
def test_a_column_at_three_tenths_of_its_yield_load_is_not_exempt(P, status):
    built = frame(CORNER, "W14X132", P=P, level="R", levels=LEVELS)
    assert judged(built, "moment_ratio").status == status


@pytest.mark.parametrize(
    ("elevations", "status"),
    [([14], "not_applicable"), ([0, 14], "not_applicable"), ([14, 28], "fail")],
)
def test_a_building_of_one_story_needs_no_level_to_be_exempt(elevations, status):
    levels = [{"name": f"at {x}", "elevation": f"{x} ft"} for x in elevations]
    assert judged(frame(CORNER, "W14X132", levels=levels), "moment_ratio").status == status


def rated(ratio, names=CORNER, **options):
    """The joint, with columns that bring its worse sway to this ratio."""
    columns = {"Mpc": f"{beams(12650) / ratio} kip-in"}
    return judged(frame(names, **options), "moment_ratio", columns)


@pytest.mark.parametrize(
    ("claim", "words"),
    [("top_story", "top story"), ("small_share", "small share"), ("strong_story", "half again")],
)
def test_an_exemption_is_named_and_used_only_by_a_joint_that_fails(claim, words):
    names = CORNER | {"exempt": claim}
    assert rated(1, names).status == "pass"
    found = rated(1.001, names)
    assert (found.status, words in said(found), len(found.notes)) == ("not_applicable", True, 1)


HINTS = {"claim": "needs columns under", "above": "No column above", "project": "project_columns"}


@pytest.mark.parametrize(
    ("ratio", "names", "options", "hints"),
    [
        (0.9, CORNER | {"exempt": "top_story"}, {"P": 800}, []),
        (1.29, CORNER | {"exempt": "top_story"}, {"P": 800}, ["claim", "above", "project"]),
        (1.3, CORNER, {}, ["above"]),
        (1.1, CORNER, {"steel": {"project_columns": True}}, ["above"]),
        (1.1, {"column_above": "C", "beam_left": "G"}, {}, ["project"]),
    ],
)
def test_a_failing_joint_is_told_what_might_lift_it(ratio, names, options, hints):
    notes = said(rated(ratio, names, **options))
    assert [hint for hint, words in HINTS.items() if words in notes] == hints
