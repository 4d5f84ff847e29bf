"""A member's row on the limits of its rules, and what it says beside its status."""

import pytest
from pytest import approx

from checker.testing import Bench

OLD = {"codes": "aisc-asd-1989"}
TUBE = {"section": "HSS8X8X1/2", "material": "A500 Gr. C"}
SITE = {"SDS": 0.25, "SD1": 0.1, "S1": 0.06, "TL": "6 s", "system": "steel-not-detailed"}
SHAKEN = {"risk_category": "II", "seismic": SITE}
ROUND = {"Pc": "1000 kip", "Pt": "1000 kip", "Mcx_combined": "400 kip-ft", "Mcy": "200 kip-ft"}


@pytest.fixture
def row(bench):
    def find(*forces, rule="steel.interaction", **options):
        return bench(*forces, **options).ledger(rule).rows(rule, member="C")[0]

    return find


def envelope(high, low, **more):
    return {"step": "Max", "P": high, **more}, {"step": "Min", "P": low, **more}


@pytest.mark.parametrize(("options", "clause"), [({}, "H1.1, Eq. H1-1b"), (OLD, "H1, Eq. H1-3")])
def test_a_beam_is_not_taken_as_in_tension(row, options, clause):
    assert row({"Mx": 100}, **options).clause == clause


def test_an_envelope_is_in_compression_unless_tension_is_worse(bench):
    assert bench(*envelope(100, -100), values=ROUND).value("steel.Pr") == approx(100)
    no_Fu = {"material": None, "Fy": "50 ksi"}
    assert bench(*envelope(0, -100), member=no_Fu).value("steel.Pr") == approx(-100)


def test_the_limits_of_the_1989_interaction(row, bench):
    found = row({"P": 150, "Mx": 100}, values=ROUND, **OLD)
    assert (found.ratio, found.clause) == (approx(0.15 + 0.25), "H1, Eq. H1-3")
    compact = bench({"P": 150}, values={"P_compact": "150 kip", "Mcx": "900 kip-ft"}, **OLD)
    assert compact.value("steel.Mcx_combined") == approx(900)
    assert row({"P": 300}, member={"Cb": 1.5, "Cmx": 0.6}, **OLD).status == "pass"


@pytest.mark.parametrize(
    ("T", "r"), [(20, 0.3 + 8 / 9 * (0.25 + 0.1)), (-20.1, 0.3 + 0.25 + 0.1 + 0.201**2)]
)
def test_a_tubes_torsion_counts_beyond_a_fifth_of_its_strength(row, T, r):
    forces = {"P": 300, "Mx": 100, "My": 20, "T": T}
    assert row(forces, member=TUBE, values=ROUND | {"Tc": "100 kip-ft"}).ratio == approx(r)


@pytest.mark.parametrize("options", [{}, OLD | {"member": TUBE}])
@pytest.mark.parametrize(("twist", "status"), [(0.05, "pass"), (0.051, "not_checked")])
def test_torsion_that_no_rule_covers_is_neglected_up_to_5_percent(row, options, twist, status):
    assert row({"P": 10}, values={"twist": twist}, **options).status == status


def test_a_row_that_lacks_a_case_tells_of_its_torsion_too(row):
    forces = {"case": "D", "P": 10, "T": 50}, {"member": "B", "case": "L", "P": 10}
    notes = str(row(*forces, members="BC").notes)
    assert "forces in case L" in notes
    assert "orsion is over 5%" in notes


@pytest.mark.parametrize(
    ("forces", "member", "status"),
    [
        ({"P": -10, "Mx": 10}, {"An": "25 in^2"}, "pass"),
        ({"P": -10, "Mx": 10}, {}, "not_audited"),
        ({"P": -10}, {"An": "25 in^2"}, "not_audited"),
        ({"Mx": 10}, {"An": "25 in^2"}, "not_audited"),
    ],
)
def test_H4_concerns_holes_under_both_tension_and_flexure(bench, forces, member, status):
    assert bench(forces, member=member).status("steel.flange_rupture") == status


@pytest.mark.parametrize(
    ("method", "pull", "bend"), [("lrfd", 0.75, 0.9), ("asd", 1 / 2, 1 / 1.67)]
)
def test_H4_takes_the_plastic_moment_where_the_flange_does_not_rupture(row, method, pull, bend):
    options = {"member": {"An": "28 in^2"}, "steel": {"method": method}}
    found = row({"P": -100, "Mx": 100}, rule="steel.flange_rupture", **options)
    assert found.ratio == approx(100 / (pull * 65 * 28) + 1200 / (bend * 50 * 173))


@pytest.mark.parametrize(
    ("slab", "forces", "status", "words"),
    [
        (True, {"Mx": 300}, "pass", "passes as bare steel"),
        (False, {"Mx": 500}, "not_checked", "needs its slab"),
        (True, {"Mx": 500, "P": 9.9}, "not_applicable", "checks it with its slab"),
        (True, {"Mx": 500, "P": 10}, "not_checked", "with axial force is not covered"),
        (True, {"Mx": -500}, "fail", None),
        (True, {"My": 500}, "fail", None),
    ],
)
def test_a_slab_helps_only_a_beam_in_positive_bending(row, slab, forces, status, words):
    floor = {
        "area_loads": [{"name": "F", "use": "office", "dead": "60 psf"}],
        "slabs": [{"name": "S", "thickness": "6 in", "rib_height": "3 in", "fc": "4 ksi"}],
        "beams": [{"member": "C", "load": "F"} | ({"slab": "S"} if slab else {})],
    }
    member = {"composite": True, "An": "29.1 in^2"}
    found = row(forces, member=member, values=ROUND, **floor)
    assert found.status == status
    said = [text for text in found.notes if "composite" in text or "slab" in text]
    assert [words in text for text in said] == [True] * bool(words)


@pytest.mark.parametrize(
    ("section", "forces", "hint"),
    [
        ("WT7X34", {"P": 5000}, "H1 is permitted"),
        ("WT7X34", {"P": 5}, None),
        ("WT7X34", {"Mx": 5000}, None),
        ("W14X99", {"P": 5000, "Mx": 10}, "H1.3"),
        ("W14X99", {"P": 5, "Mx": 10}, None),
        ("W14X99", {"P": 5000}, None),
        ("W14X99", {"Mx": 5000}, None),
        ("W14X99", {"P": 5000, "Mx": 10, "My": 10}, None),
        ("C15X50", {"P": 5000, "Mx": 10}, None),
    ],
)
def test_a_failure_says_if_another_equation_may_be_less_severe(bench, section, forces, hint):
    member = {"section": section, "An": "9 in^2"}
    ledger = bench(forces, member=member).ledger("steel.interaction")
    said = str([*ledger.results[0].notes, *ledger.assumptions])
    assert [x for x in ("H1 is permitted", "H1.3") if x in said] == [hint] * bool(hint)


@pytest.mark.parametrize(("V", "noted"), [(10, False), (5000, True)])
def test_a_girder_that_fails_in_shear_says_that_it_is_unstiffened(row, V, noted):
    plates = {"name": "G", "shape": "built-up-i", "d": "30 in", "bf": "12 in"}
    sections = [plates | {"tf": "1 in", "tw": "0.5 in"}]
    found = row({"V": V}, rule="steel.shear", member={"section": "G"}, sections=sections)
    assert ("unstiffened" in str(found.notes)) == noted


@pytest.mark.parametrize(
    ("case", "steel", "noted"),
    [("U", {}, True), ("U", {"analysis": "direct"}, False), ("D", {}, False)],
)
def test_only_a_combination_case_is_presumed_to_be_of_second_order(row, case, steel, noted):
    found = row({"case": case, "P": 10}, steel=steel)
    assert ("taken to include second-order" in str(found.notes)) == noted


@pytest.mark.parametrize(("P", "compressed"), [(0.001, False), (0.0011, True)])
def test_a_pound_of_compression_is_rounding(bench, P, compressed):
    assert bench({"P": P}).value("steel.compressed") == compressed


def diagram(*moments, P=0):
    return [{"Mx": M, "P": P, "station": 7.5 * i} for i, M in enumerate(moments)]


SPAN = {"section": "W18X50", "length": "30 ft"}


@pytest.mark.parametrize(
    ("member", "words"),
    [
        ({}, None),
        ({"Cb_from_moments": True}, "Cb is from"),
        ({"Cb_from_moments": True, "Cb": 1.1}, None),
        ({"Cb_from_moments": True, "section": "HSS8X8X1/2"}, None),
        ({"Cb_from_moments": True, "free_end": True}, "Cb is not taken"),
    ],
)
def test_a_row_says_where_its_Cb_comes_from(row, member, words):
    said = [x for x in row(*diagram(4, 3, 2, 1, 0), member=SPAN | member).notes if "Cb" in x]
    assert [words in text for text in said] == [True] * bool(words)


def test_a_cantilever_and_a_member_with_no_moment_have_a_Cb_of_one(row, bench):
    """F1. The moments alone would give the cantilever 1.67."""
    forces, asked = diagram(-120, -90, -60, -30, 0), {"Cb_from_moments": True, "free_end": True}
    assert row(*forces, member=SPAN | asked).ratio == approx(row(*forces, member=SPAN).ratio)
    assert bench(*diagram(0, 0, 0, 0, 0, P=10), member=SPAN).value("steel.Cb_moments") == 1


@pytest.mark.parametrize(("P", "pulled"), [(-1, True), (0, False)])
def test_tension_raises_Cb_only_if_it_acts_all_along(bench, P, pulled):
    forces = {"P": -100, "station": 0}, {"P": P, "station": 14}
    assert bench(*forces).value("steel.in_tension") == pulled


@pytest.mark.parametrize(
    ("sagging", "hogging", "hogs", "reverses"),
    [
        (100, 2, False, False),
        (100, 2.05, True, True),
        (2, 100, True, False),
        (2.05, 100, True, True),
    ],
)
def test_a_moment_of_the_other_sign_counts_beyond_2_percent(
    bench, sagging, hogging, hogs, reverses
):
    found = bench({"Mx": sagging}, {"case": "U2", "Mx": -hogging})
    assert (found.value("steel.hogs"), found.value("steel.reverses")) == (hogs, reverses)


def test_a_member_takes_nothing_from_another_members_combinations_with_overstrength(model):
    """0.85D outweighs E, but not 3E. The worst combination without Ω0 is 1.25D + E."""
    forces = [
        {"member": member, "case": case, "station": station, "P": -P, "Mx": P}
        for member in "BC"
        for case, station, P in (("D", 0, 200), ("D", 14, 150), ("EX", 0, 100), ("EX", 14, 100))
    ]
    built = model(*forces, members="BC", **SHAKEN)
    built["members"][0]["overstrength"] = True
    values = {"steel.Pt_realistic": "1000 kip", "steel.Mcx_combined": "1000 kip-ft"}
    found = Bench(values=values, model=built)
    for name in ("steel.hogs", "steel.compressed"):
        assert [found.value(name, member=x) for x in "BC"] == [True, False]
    assert found.value("steel.realistic_ratio", member="C") == approx(0.35 + 8 / 9 * 0.35)


def test_a_dead_load_that_the_vertical_earthquake_reverses_is_still_combined(bench):
    """0.9 - 0.2SDS is -0.1."""
    options = SHAKEN | {"seismic": SITE | {"SDS": 5}}
    found = bench({"case": "D", "P": 100}, {"case": "EX", "P": 1}, **options)
    assert found.value("steel.loaded", combination="0.9D - Ev + E(EX)")


@pytest.mark.parametrize(
    ("role", "category", "takes"),
    [("collector", "C", True), ("collector", "B", False), ("brace", "D", False)],
)
def test_a_collector_takes_overstrength_from_category_C(bench, role, category, takes):
    found = bench(member={"role": role}, values={"seismic.category": category}, **SHAKEN)
    assert found.value("steel.overstrength") == takes


@pytest.mark.parametrize(
    ("role", "case", "cases", "category", "status"),
    [
        ("collector", "U", {}, "C", "not_checked"),
        ("collector", "U", {"EX": {"base_shear": "10 kip"}}, "C", "not_checked"),
        ("collector", "U", {"U": {"overstrength": True}}, "C", "pass"),
        ("collector", "EX", {}, "C", "pass"),
        ("collector", "U", {}, "B", "pass"),
        ("beam", "U", {}, "C", "pass"),
    ],
)
def test_a_collector_does_not_pass_without_forces_that_hold_overstrength(
    row, role, case, cases, category, status
):
    member = {"role": role, "overstrength": role == "beam"}
    options = {"member": member, "cases": cases, "values": {"seismic.category": category}}
    assert row({"case": case, "P": 10}, **options, **SHAKEN).status == status


def test_a_combination_with_overstrength_in_one_direction_serves_a_collector(row):
    cases = {"U": {"overstrength": True, "factors": {"EX": 3}}, "EX": {"base_shear": "10 kip"}}
    options = {"member": {"role": "collector"}, "values": {"seismic.category": "C"}}
    assert row({"P": 10}, cases=cases, **options, **SHAKEN).status == "pass"


@pytest.mark.parametrize(
    ("forces", "options", "warning"),
    [
        ({"P": 1, "station": 1.02 * 14}, {}, None),
        ({"P": 1, "station": 14.3}, {}, "beyond the end"),
        ({"P": -1}, {}, "in tension overall"),
        ({"P": -1}, {"member": TUBE}, None),
        ({"P": -1, "case": "WX"}, {}, None),
        ({"P": -1, "case": "D"}, {"member": TUBE}, "in tension overall"),
        ({"P": -1, "case": "D"}, {"member": {"section": "L4X4X1/2"}}, None),
        ({"P": 1}, {"member": {"B2": 1}}, None),
        ({"P": 1}, {"member": {"B2": 1.01}}, "is not applied"),
    ],
)
def test_each_side_of_the_warnings_on_forces(bench, forces, options, warning):
    warnings = bench(forces, **options).ledger("steel.Pt").warnings
    assert [warning in text for text in warnings] == [True] * bool(warning)


def test_the_lightest_passing_shape_is_of_the_members_own_series(judge):
    """AISC's Example H.1 passes with a W14X99, which is lighter than any W12 that would."""
    found = judge({"P": 400, "Mx": 250, "My": 80}, member={"section": "W12X40"})
    assert found.remedy.startswith("W12X")
