"""AISC 341's tables of expected strengths and of limits, and members that stand on a limit."""

from math import sqrt

import pytest
from pytest import approx

from tests.seismic_steel.framed import bench, forces, judged, member, model, said
from tests.seismic_steel.test_member_ductility import GIRDER, S50, S55, bay

ROLLED = ("A992", "A572 Gr. 50", "A572 Gr. 55", "A588", "A913 Gr. 50", "A913 Gr. 60", "A913 Gr. 65")
EVERY_EDITION = {
    **{("W14X132", grade): (1.1, 1.1) for grade in ROLLED},
    ("W14X132", "A36"): (1.5, 1.2),
    ("W14X132", "A529 Gr. 50"): (1.2, 1.2),
    ("W14X132", "A529 Gr. 55"): (1.1, 1.2),
    ("HSS6X6X1/2", "A500 Gr. B"): (1.4, 1.3),
    ("HSS6X6X1/2", "A501 Gr. A"): (1.4, 1.3),
    ("Pipe6STD", "A53 Gr. B"): (1.6, 1.2),
    ("G", "A36"): (1.3, 1.2),
    ("G", "A572 Gr. 50"): (1.1, 1.2),
    ("G", "A588"): (1.1, 1.2),
}
PLATES = {("G", "A572 Gr. 42"): (1.3, 1.0), ("G", "A572 Gr. 55"): (1.1, 1.2)}


@pytest.mark.parametrize(
    ("edition", "own"),
    [
        ("05", {("W14X132", "A572 Gr. 42"): (1.3, 1.1)}),
        ("10", PLATES),
        ("22", PLATES | {("W14X132", "A913 Gr. 70"): (1.1, 1.1)}),
    ],
)
def test_expected_strengths_of_shapes_tubes_and_plates(edition, own):
    """341-22's Table A3.2 as two public programs give it. The earlier tables are recalled."""
    table = EVERY_EDITION | own
    members = [member(f"{x} of {grade}", "brace", x, material=grade) for x, grade in table]
    found = bench(model("SCBF", members, edition=edition, sections=[GIRDER]))
    for each, ratios in zip(members, table.values(), strict=True):
        ours = [found.value(f"seismic_steel.{x}", member=each["name"]) for x in ("Ry", "Rt")]
        assert ours == approx(ratios), each["name"]


def test_a_grade_that_the_edition_lacks_asks_for_its_Ry():
    built = model("SCBF", [member("M", "brace", "HSS6X6X1/2", material="A1085")], edition="10")
    assert "gives no Ry for a shape of A1085" in bench(built).gap("seismic_steel.Ry", member="M")


@pytest.mark.parametrize(("Ry", "noted"), [(1.05, True), (1.1, False), (1.2, False)])
def test_a_stated_Ry_under_the_tables_is_noted(Ry, noted):
    built = model("SMF", [member("M", "beam", "W24X76", Lb="5 ft", Ry=Ry)])
    assert ("Ry is under the 1.1" in said(judged(built, "beam_bracing"))) == noted


@pytest.mark.parametrize(
    ("edition", "system", "role", "factors"),
    [
        ("05", "SMF", "column", {0.125: 3.14 * 0.8075, 0.126: 1.12 * 2.204, 1.1: 1.49}),
        ("05", "SMF", "beam", {0: 2.45, 0.5: 1.12 * 1.83}),
        ("05", "BRBF", "beam", {0: 3.14}),
        ("10", "SMF", "column", {0.125: 2.45 * 0.88375, 0.126: 0.77 * 2.804, 1.1: 1.49}),
        ("10", "IMF", "column", {0.125: 3.76 * 0.65625, 0.126: 1.12 * 2.204, 1.1: 1.49}),
        ("16", "SMF", "column", {0.114: 2.57 * 0.88144, 0.115: 0.88 * 2.565}),
        ("16", "IMF", "column", {0.114: 3.96 * 0.65344, 0.115: 1.29 * 2.005, 0.95: 1.57}),
        ("22", "EBF", "column", {0.113: 2.45 * 0.88248, 0.114: 2.26 * 0.95668, 0.9: 1.56}),
        ("22", "BRBF", "column", {0.113: 3.76 * 0.65535, 0.114: 2.61 * 0.94414, 0.9: 1.56}),
    ],
)
def test_a_webs_limit_changes_line_just_past_the_break_and_has_a_floor(
    edition, system, role, factors
):
    """Tables I-8-1, D1.1 and D1.1b, by Ca. Public programs confirm all but 341-05's first line and
    341-10's moderately ductile webs, which are recalled."""
    built = model(system, [member("M", role, "W24X76")], edition=edition)
    for Ca, factor in factors.items():
        found = bench(built, {"Ca": Ca}).value("seismic_steel.web_factor", direction="x")
        assert found == approx(factor), Ca


@pytest.mark.parametrize(
    ("edition", "web", "status"),
    [("16", 1.57 * S55, "pass"), ("16", 1.58 * S55, "not_checked"), ("22", 1, "not_checked")],
)
def test_with_no_forces_a_web_passes_only_within_the_floor_of_its_limit(edition, web, status):
    built = model("SMF", [member("M", "column", "W14X176")], edition=edition)
    assert judged(built, "width_thickness", {"steel.lambda_w": web}).status == status


def test_the_flange_is_shown_unless_the_web_is_worse():
    built = model("SMF", [member("M", "beam", "W24X76")])
    flange, even = 1.2 * 0.32 * S55, 1.2 * 2.57 * S55
    for web, shown in ((even, flange), (even + 1, even + 1)):
        found = judged(built, "width_thickness", {"steel.lambda_f": flange, "steel.lambda_w": web})
        assert found.demand.value == approx(shown)


def test_2022_has_a_table_for_braces_and_one_for_other_members():
    for role, table in (("brace", "D1.1a"), ("column", "D1.1b")):
        built = model("SCBF", [member("M", role, "W14X90")], edition="22")
        assert judged(built, "width_thickness").clause == f"D1.1, Table {table}"


@pytest.mark.parametrize(
    ("role", "section", "share", "noted"),
    [
        ("brace", "HSS6X6X1/2", 0.7, False),
        ("brace", "HSS6X6X1/2", 0.71, True),
        ("brace", "HSS6X6X1/2", 1.01, False),
        ("brace", "W14X176", 0.9, False),
        ("column", "HSS6X6X1/2", 0.9, False),
    ],
)
def test_a_tube_brace_that_a_limit_30_percent_lower_would_fail_says_so(role, section, share, noted):
    built = model("SCBF", [member("M", role, section)], edition="22")
    values = {"flange_limit": 20, "steel.lambda_f": 20 * share, "steel.lambda_w": 5}
    assert ("is recalled" in said(judged(built, "width_thickness", values))) == noted


@pytest.mark.parametrize(("KL_r", "status"), [(200, "fail"), (201, "not_checked")])
def test_only_a_tie_more_slender_than_200_may_be_exempt(KL_r, status):
    built = model("OCBF", [member("M", "brace", "L4X4X1/4", material="A36")])
    assert judged(built, "width_thickness", {"steel.KL_r": KL_r}).status == status


def test_2005_may_allow_a_brace_of_exactly_200():
    built = model("SCBF", [member("M", "brace", "HSS6X6X1/2")], edition="05")
    found = judged(built, "brace_slenderness", {"steel.KL_r": 200})
    assert (found.status, "only if the columns" in said(found)) == ("not_checked", True)


@pytest.mark.parametrize(
    ("edition", "system", "factor", "clause"),
    [
        ("10", "SMF", 0.086 * S50**2, "D1.2b"),
        ("10", "IMF", 0.17 * S50**2, "D1.2a"),
        ("10", "SCBF", 0.17 * S50**2, "F2.4b and D1.2a"),
        ("10", "BRBF", 0.17 * S50**2, "F4.4a and D1.2a"),
        ("16", "SCBF", 0.19 * S55**2, "F2.4b and D1.2a"),
        ("16", "BRBF", 0.19 * S55**2, "F4.4a and D1.2a"),
        ("22", "BRBF", 0.17 * S55**2, "F4.4a and D1.2a"),
    ],
)
def test_a_chevrons_beam_is_braced_as_a_moderately_ductile_one(edition, system, factor, clause):
    """The factors of D1.2a are recalled. W24X76 has ry = 1.92 in."""
    members = [member("M", "beam", "W24X76", 30), member("B", "brace", "HSS6X6X1/2")]
    built = model(system, members, edition=edition, **bay("inverted-v", brace="B", beam="M"))
    found = judged(built, "beam_bracing")
    assert (found.status, found.clause) == ("fail", clause)
    assert found.ratio == approx(360 / (factor * 1.92), 1e-3)


def test_a_closely_braced_beam_passes_whatever_the_pattern_of_its_bay():
    built = model("SCBF", [member("M", "beam", "W24X76", 30, Lb="5 ft")])
    assert judged(built, "beam_bracing").status == "pass"


def test_a_compact_web_of_2005_needs_no_forces():
    built = model("IMF", [member("M", "column", "W14X176")], edition="05")
    found = judged(built, "width_thickness", {"steel.lambda_w": 90})
    assert (found.status, found.limit.value) == ("pass", approx(3.76 * sqrt(29000 / 50)))


@pytest.mark.parametrize(("Ecl", "Pr"), [(100, 140 + 2 * 200), (900, 140 + 900)])
def test_a_columns_web_takes_the_greater_of_overstrength_and_its_braces(Ecl, Pr):
    column = member("M", "column", "W24X76", Ecl=f"{Ecl} kip")
    built = model("SCBF", [column], forces("M", D=100, EX=200))
    assert bench(built).value("seismic_steel.Pr", "kip") == approx(Pr)
