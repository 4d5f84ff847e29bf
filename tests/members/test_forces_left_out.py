"""What the ledger says where the table of forces lacks a component, a case or a station."""

import pytest
from pytest import approx

FLOOR = {
    "risk_category": "II",
    "levels": [{"name": "2", "elevation": "14 ft"}],
    "area_loads": [{"name": "F", "use": "light-storage", "dead": "200 psf", "live": "150 psf"}],
    "column_areas": [{"line": "A", "level": "2", "load": "F", "area": "500 ft^2"}],
    "columns": [{"member": "C", "line": "A", "top": "2"}],
}
DEAD, LIVE, WIND = ({"case": case, "P": 10} for case in ("D", "L", "WX"))
WHOLE = {"P": 10, "Mx": 10, "My": 10}
DEFINED = {"U": {"factors": {"D": 1.4}}}


def said(bench, *forces, **options):
    return bench(*forces, **options).ledger("steel.interaction").assumptions


@pytest.mark.parametrize(
    ("forces", "options", "expected"),
    [
        ([WHOLE], {}, []),
        ([], FLOOR, []),
        ([{"P": 10}], {}, ["Mx is zero, or", "My is zero, or"]),
        ([{"My": 10}], {}, ["P is zero, or", "Mx is zero, or"]),
        ([WHOLE, {"case": "U2", "P": 10, "My": 0}], {}, ["Mx is taken as zero"]),
    ],
)
def test_a_force_that_is_left_out_is_listed_as_zero(bench, forces, options, expected):
    found = [text for text in said(bench, *forces, **options) if text.startswith("forces.")]
    assert len(found) == len(expected)
    assert all(f"forces.{words}" in str(found) for words in expected)


@pytest.mark.parametrize(
    ("forces", "options", "assumed"),
    [([DEAD], {}, True), ([DEAD, LIVE], {}, False), ([DEAD], FLOOR, False), ([WHOLE], {}, False)],
)
def test_load_cases_with_no_live_load_are_an_assumption(bench, forces, options, assumed):
    assert ("has no live" in str(said(bench, *forces, **options))) == assumed


@pytest.mark.parametrize(
    ("forces", "options", "omitted"),
    [
        ([DEAD], {}, ""),
        ([DEAD], FLOOR, ""),
        ([WIND], FLOOR, ""),
        ([WIND], {}, "a dead case"),
        ([DEAD], {"cases": {"L": {}}}, "L"),
        ([DEAD, LIVE | {"P": 0}], {}, "L"),
        ([DEAD], {"cases": {"U": {}}}, "U"),
        ([DEAD], {"cases": DEFINED}, ""),
        ([WHOLE | {"case": "U2"}], {"cases": DEFINED | {"D": {}}}, "U"),
        ([WHOLE], {"cases": {"D": {}}}, ""),
        ([WHOLE], {"members": "BC"}, ""),
        ([WHOLE, WHOLE | {"member": "B", "case": "U2"}], {"members": "BC"}, "U and U2"),
    ],
)
def test_the_cases_that_some_member_is_not_checked_under(bench, forces, options, omitted):
    assert bench(*forces, **options).value("steel.cases_omitted") == omitted


def at(case, *stations, member="C"):
    return [WHOLE | {"member": member, "case": case, "station": x} for x in stations]


@pytest.mark.parametrize(
    ("forces", "needs"),
    [
        ([*at("U", 0, 14), *at("U2", 0, 14)], []),
        ([*at("U", 0, 14), *at("U2", 0)], ["forces at every station"]),
        ([*at("U", 0, 14), *at("U2", 0, member="B")], ["forces in U and U2"]),
    ],
)
def test_a_station_or_a_case_that_a_member_lacks_is_not_audited(bench, forces, needs):
    members = sorted({row["member"] for row in forces})
    entries = bench(*forces, members=members).ledger("steel.interaction").not_audited
    assert len(entries) == len(needs)
    assert all(words in entry.needs for words, entry in zip(needs, entries, strict=True))


@pytest.mark.parametrize(
    ("case", "cases", "status"),
    [("U", {}, "not_checked"), ("U", {"U": {"method": "lrfd"}}, "pass"), ("D", {}, "pass")],
)
def test_a_linear_case_is_no_combination_unless_its_method_is_stated(bench, case, cases, status):
    found = bench({"case": case, "P": 10, "linear_case": True}, cases=cases)
    assert found.status("steel.interaction") == status


@pytest.mark.parametrize(
    ("first", "second", "apart"),
    [
        ({"station": 0.9951 / 12}, {"station": 1.0049 / 12}, False),
        ({"station": 1.0049 / 12}, {"station": 1.0051 / 12}, True),
        ({}, {"station": 0}, True),
        ({}, {"station": 0.01 / 12}, True),
        ({"station": 0}, {"station": 0, "segment": 1}, True),
    ],
)
def test_rows_add_only_at_one_segment_and_one_hundredth_of_an_inch(bench, first, second, apart):
    status = bench(DEAD | first, LIVE | second).status("steel.interaction")
    assert status == ("not_checked" if apart else "pass")


def test_half_live_leaves_a_takedowns_full_factor_on_L(bench):
    found = bench(combinations={"half_live": True}, **FLOOR)
    P = found.value("steel.P_greatest", combination="1.2D + 1.6L")
    assert approx(1.2 * (100 + 0.099 * 14) + 1.6 * 75) == P


def beside_a_podium(bench, level, *own):
    """Member B has every case. EX is the upper portion's, and EX2 the podium's."""
    podium = {"level": "2", "system": "bearing-concrete-special-wall", "two_stage": True}
    seismic = {"SDS": 1, "SD1": 0.6, "S1": 0.5, "system": "steel-special-moment-frame"}
    return bench(
        *({"member": "B", "case": case, "P": 10} for case in ("D", "EX", "EX2")),
        *({"case": case, "P": 10} for case in own),
        members="BC",
        member={"level": level},
        cases={"EX2": {"type": "seismic", "portion": "lower"}},
        levels=[{"name": "2", "elevation": "12 ft"}, {"name": "R", "elevation": "24 ft"}],
        seismic=seismic | {"podium": podium},
    )


@pytest.mark.parametrize(
    ("level", "own", "gap"),
    [
        ("2", ("D", "EX2"), None),
        ("R", ("D", "EX"), None),
        (None, ("D", "EX"), None),
        (None, ("D", "EX2"), None),
        ("2", ("D", "EX"), "is in the podium"),
        ("R", ("D", "EX2"), "is above the podium"),
        ("R", ("EX",), "forces in case D"),
    ],
)
def test_a_member_needs_the_seismic_cases_of_its_own_portion(bench, level, own, gap):
    found = beside_a_podium(bench, level, *own).gap("steel.has_load_cases", member="C")
    assert gap in found if gap else found is None


def test_a_member_of_a_building_with_no_podium_is_not_above_one(bench):
    assert not bench(member={"level": "2"}, levels=FLOOR["levels"]).value("steel.on_podium")
