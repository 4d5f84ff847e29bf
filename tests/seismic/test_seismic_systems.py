"""systems.csv holds ASCE 7-10 Table 12.2-1, with the figures of Kodestruct's data tables, and then
the rows in which each other edition differs from the one that it is listed against."""

import csv
from pathlib import Path

import pytest
from checker.rules.seismic.system_names import SYSTEMS

from checker.engine.rulebook.registry import load_registry

X = {"direction": "x"}
COLUMNS = ("R", "Omega0", "Cd", "B", "C", "D", "E", "F")
AGAINST = {
    "asce7-22": "asce7-16",
    "asce7-16": "asce7-10",
    "asce7-05": "asce7-10",
    "asce7-02": "asce7-05",
    "asce7-98": "asce7-02",
    "ibc-2000": "asce7-98",
}
ROWS = list(csv.DictReader((Path(__file__).parent / "systems.csv").read_text().splitlines()))
CATEGORIES = {
    "B": {"SDS": 0.2, "SD1": 0.1},
    "C": {"SDS": 0.4, "SD1": 0.1},
    "D": {},
    "E": {"S1": 0.8},
    "F": {"S1": 0.8, "risk": "IV"},
}


def expected(edition):
    table = expected(AGAINST[edition]) if edition in AGAINST else {}
    table |= {r["system"]: [r[c] for c in COLUMNS] for r in ROWS if r["edition"] == edition}
    return {name: cells for name, cells in table.items() if cells[0]}


def shipped(edition, table="seismic.systems"):
    return load_registry().select([edition]).constants[table].value


@pytest.mark.parametrize("edition", ["asce7-10", *AGAINST])
def test_every_cell_of_the_table(edition):
    table = shipped(edition)
    assert {name: [str(r[c]) for c in COLUMNS] for name, r in table.items()} == expected(edition)
    for name, r in table.items():
        frame = name.endswith("moment-frame")
        braced = name.removeprefix("dual-").startswith("steel-eccentric") or (
            "buckling" in name and edition != "asce7-05"
        )
        period = {"steel": "steel_frame", "concrete": "concrete_frame"}.get(name.split("-")[0])
        assert r["period"] == ((frame and period) or ("eccentric_braces" if braced else "other"))
        flags = [r.get(flag, False) for flag in ("moment_frame", "light_frame", "dual")]
        assert flags == [frame, "light-frame" in name, name.startswith("dual")]


def test_every_system_can_be_named():
    assert set(SYSTEMS) == {r["system"] for r in ROWS}


def test_factors_by_name_and_by_value_in_each_direction(building):
    system = {"x": "steel-special-concentric-braces", "y": {"R": 7, "Cd": 4, "Omega0": 2.5}}
    b = building("asce7-10", system=system)
    found = [[b.value(f"seismic.{f}", direction=d) for f in ("R", "Cd", "Omega0")] for d in "xy"]
    assert found == [[6, 5, 2], [7, 4, 2.5]]
    ledger = b.ledger("seismic.system_permitted")
    assert [row.subject for row in ledger.results] == [X]
    assert "by name" in ledger.not_audited[0].needs


def test_what_a_system_lacks_is_named(building):
    assert (
        building("asce7-10", system={"R": 8}).gap("seismic.Cd", **X)
        == "This needs seismic.system.Cd: add it to the model."
    )
    later = building("asce7-02", system="steel-buckling-restrained-braces")
    assert "give the system's factors" in later.gap("seismic.R", **X)


@pytest.mark.parametrize(
    ("system", "frame"),
    [
        ("steel-special-moment-frame", True),
        ("dual-concrete-special-wall", False),
        ({"R": 8}, True),
        ({"R": 8, "Ct": 0.028, "exponent": 0.8}, True),
        ({"R": 8, "Ct": 0.035}, True),
        ({"R": 8, "Ct": 0.03, "exponent": 0.75}, False),
        ({"R": 8, "Ct": 0.02}, False),
        ({"R": 8, "Ct": 0.031, "exponent": 0.75}, True),
        ({"R": 8, "Ct": 0.03, "exponent": 0.76}, True),
        ({"name": "concrete-special-wall", "R": 5}, False),
        ({"R": 8, "moment_frame": False}, False),
    ],
)
def test_moment_frames_alone(building, system, frame):
    assert building("asce7-10", system=system).value("seismic.moment_frame", **X) == frame


def test_a_named_system_with_its_own_R_keeps_the_rest_of_its_row(building):
    b = building("asce7-10", system={"name": "steel-special-moment-frame", "R": 7})
    found = [b.value(f"seismic.{name}", **X) for name in ("R", "Cd", "Omega0", "Ct")]
    assert found == [7, 5.5, 3, 0.028]


@pytest.mark.parametrize(
    ("system", "height", "fault"),
    [
        ({"name": "steel-special-moment-frame", "R": 9}, 10, "with a larger R"),
        ("steel-special-concentric-braces", 161, "at this height"),
        ("concrete-ordinary-moment-frame", 10, "at any height"),
    ],
)
def test_a_system_that_fails_is_told_why(building, row, system, height, fault):
    b = building("asce7-10", (height,), system=system)
    assert fault in row(b, "seismic.system_permitted").notes[0]


@pytest.fixture
def permitted(building, row):
    def passes(system, category, elevations, code="asce7-10", **keys):
        b = building(code, elevations, system=system, **CATEGORIES[category], **keys)
        return {"pass": True, "fail": False}[row(b, "seismic.system_permitted").status]

    return passes


def test_height_limits(permitted, code):
    braces = "steel-special-concentric-braces"
    assert permitted(braces, "C", (10, 900), code)
    assert permitted(braces, "D", (10, 160), code)
    assert not permitted(braces, "D", (10, 160.1), code)
    assert not permitted(braces, "F", (10, 100.1), code)
    assert permitted("concrete-ordinary-moment-frame", "B", (10,), code)
    assert not permitted("concrete-ordinary-moment-frame", "C", (10,), code)


@pytest.mark.parametrize(
    ("system", "categories", "below", "height"),
    [
        ("steel-special-concentric-braces", "DE", (10,), 240),
        ("steel-special-concentric-braces", "DE", (), 240),
        ("concrete-special-wall", "F", (10,), 160),
        ("concrete-special-wall", "F", (), 160),
        ("precast-intermediate-wall", "DEF", (), 45),
        ("steel-ordinary-concentric-braces", "DEF", (), 60),
        ("steel-ordinary-moment-frame", "DEF", (), 65),
        ("steel-ordinary-moment-frame", "DE", (10,), 35),
        ("steel-intermediate-moment-frame", "DEF", (), 65),
        ("steel-intermediate-moment-frame", "EF", (10,), 35),
    ],
)
def test_an_exception_holds_only_when_declared(permitted, system, categories, below, height):
    for category in categories:
        assert not permitted(system, category, (*below, height))
        assert permitted(system, category, (*below, height), height_exception=True)
        assert not permitted(system, category, (*below, height + 0.1), height_exception=True)


def test_no_exception_for_extreme_torsion_or_other_systems(permitted):
    keys = {"height_exception": True}
    assert not permitted("concrete-special-wall", "D", (10, 200), irregularities="H1b", **keys)
    assert not permitted("masonry-special-wall", "D", (10, 200), **keys)
    assert not permitted("steel-ordinary-concentric-braces", "D", (10, 50), **keys)


def test_systems_with_a_least_height_or_one_story(permitted):
    for system in ("bearing-", "", "dual-"):
        wall = f"{system}concrete-ductile-coupled-wall"
        assert [permitted(wall, "D", (h,), "asce7-22") for h in (59.9, 60)] == [False, True]
    frame = "cold-formed-special-bolted-moment-frame"
    assert [permitted(frame, "B", levels) for levels in ((20,), (10, 20))] == [True, False]


@pytest.mark.parametrize(
    ("own", "allowed"), [({"R": 8, "Cd": 5.5}, True), ({"R": 8.1}, False), ({"Cd": 5.4}, False)]
)
def test_a_named_system_may_not_claim_better_factors(permitted, own, allowed):
    assert permitted({"name": "steel-special-moment-frame", **own}, "D", (10,)) == allowed


def test_the_share_of_a_dual_systems_frames_is_not_audited(building):
    b = building("asce7-10", system="dual-concrete-special-wall")
    assert "moment frames alone" in b.ledger("seismic.dual_frames").not_audited[0].needs


def test_redundancy(building, code):
    def rho(**keys):
        return building(code, **keys).value("seismic.rho", **X)

    early = code in ("ibc-2000", "asce7-98", "asce7-02")
    largest = 1.5 if early else 1.3
    assert [rho(**CATEGORIES[c]) for c in "BCDEF"] == [1, 1, largest, largest, largest]
    assert [rho(rho=stated) for stated in (1, 1.1, 1.4)] == [1, 1.1 if early else 1.3, 1.4]
    assert rho(rho=1, irregularities="H1a") == 1
    assert rho(rho=1, irregularities="H1b") == (1 if early else 1.3)
    assert rho(rho=1, irregularities="H1b", **CATEGORIES["C"]) == 1


@pytest.mark.parametrize(
    ("category", "rho", "said"), [("D", 1, True), ("D", 1.3, False), ("C", 1, False)]
)
def test_only_a_redundancy_below_the_largest_is_an_assumption(building, category, rho, said):
    ledger = building("asce7-10", rho=rho, **CATEGORIES[category]).ledger("seismic.rho")
    assert any("rho is as stated" in text for text in ledger.assumptions) == said
    assert not any("raised" in note for note in ledger.value("seismic.rho", **X).notes)


@pytest.mark.parametrize(
    ("code", "system", "categories", "elevations"),
    [
        ("asce7-02", "steel-ordinary-concentric-braces", "DE", (60,)),
        ("asce7-02", "steel-ordinary-moment-frame", "DE", (60,)),
        ("asce7-02", "steel-ordinary-moment-frame", "DE", (10, 35)),
        ("asce7-02", "steel-intermediate-moment-frame", "DE", (60,)),
        ("asce7-02", "steel-intermediate-moment-frame", "E", (10, 35)),
        ("asce7-10", "cantilever-steel-ordinary", "DEF", (35,)),
    ],
)
def test_the_heights_of_light_buildings(building, code, system, categories, elevations):
    """From the footnotes of Table 9.5.2.2 and Table 12.2-1, as recalled."""
    for category in categories:
        b = building(code, elevations, system=system, **CATEGORIES[category])
        assert b.value("seismic.excepted_height", **X) == pytest.approx(elevations[-1])


def test_the_bolted_moment_frame_is_listed_for_one_story():
    assert shipped("asce7-10")["cold-formed-special-bolted-moment-frame"]["most_stories"] == 1


def test_the_2016_table_of_Fa_runs_to_an_Ss_of_1_5():
    """Table 11.4-1 leaves class E blank from 1.0 on, so its last figure is carried across."""
    table = shipped("asce7-16", "seismic.Fa_table")
    assert list(table["columns"]) == [0.25, 0.5, 0.75, 1.0, 1.25, 1.5]
    assert list(table["E"]) == [2.4, 1.7] + [1.3] * 4


@pytest.mark.parametrize(("height", "told"), [(160, False), (240, True), (240.1, False)])
def test_a_building_within_the_exceptions_height_is_told_of_it(building, row, height, told):
    b = building("asce7-10", (10, height), system="steel-special-concentric-braces")
    assert ("exception allows 240 ft" in str(row(b, "seismic.system_permitted").notes)) == told


@pytest.mark.parametrize(
    ("x", "y", "used"),
    [
        ("steel-not-detailed", {"R": 4}, [3, 3]),
        ({"R": 4.9}, {"R": 8}, [4.9, 4.9]),
        ({"R": 5}, {"R": 8}, [5, 8]),
    ],
)
def test_an_R_under_5_holds_both_ways_before_2005(building, x, y, used):
    ledger = building("asce7-02", system={"x": x, "y": y}).ledger("seismic.R")
    found = [ledger.value("seismic.R", direction=along) for along in "xy"]
    assert [R.value for R in found] == used
    assert ["lowered" in str(R.notes) for R in found] == [False, used[1] < 5]


@pytest.mark.parametrize(("elevations", "Omega0"), [((0, 15), 2), ((), 2.5)])
def test_flexible_diaphragms_above_the_base_lower_an_overstrength_of_2_5(
    building, elevations, Omega0
):
    levels = [
        {"name": f"{z}", "elevation": f"{z} ft", "diaphragm": "flexible" if z else "rigid"}
        for z in elevations
    ]
    b = building("asce7-10", system="concrete-special-wall", top={"levels": levels or None})
    assert b.value("seismic.Omega0", **X) == Omega0


@pytest.mark.parametrize(("Ct", "taken"), [(0.02, "false"), (0.035, "true")])
def test_the_ledger_says_whether_it_took_the_factors_for_a_moment_frames(building, Ct, taken):
    top = {"cases": [{"name": "E", "type": "seismic", **X}]}
    top["drifts"] = [{"level": "15", "case": "E", "drift": "0.1 in"}]
    b = building("asce7-10", (15,), system={"R": 8, "Cd": 5, "Ct": Ct}, top=top)
    (said,) = (x for x in b.ledger("drift.seismic_story").assumptions if "moment_frame" in x)
    assert f"taken as {taken}" in said
