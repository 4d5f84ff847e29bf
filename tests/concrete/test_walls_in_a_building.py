"""What the building's system, category and podium ask of its walls and their forces."""

import pytest
from pytest import approx

from checker.testing import Bench
from tests.concrete.piers import WALL, forces, pier, row, sides

WALLS, WOOD = "concrete-special-wall", "bearing-light-frame-wood-panels"
DEAD, LIVE = {"name": "D", "type": "dead"}, {"name": "L", "type": "live"}


def site(category, **seismic):
    return {"risk_category": "II", "seismic": {"category": category, **seismic}}


@pytest.mark.parametrize(
    ("category", "special", "warned", "assumed"),
    [
        ("C", False, False, False),
        ("D", False, True, False),
        ("E", False, True, False),
        ("D", True, False, False),
        ("D", None, False, False),
        ("C", None, False, True),
    ],
)
def test_an_ordinary_wall_is_warned_of_from_category_D_and_assumed_below_it(
    category, special, warned, assumed
):
    ledger = pier("ibc-2009", V=1, model=site(category), special=special).ledger("concrete.shear")
    assert any("is false for W" in x for x in ledger.warnings) == warned
    assert any("taken as an ordinary wall" in x for x in ledger.assumptions) == assumed


@pytest.mark.parametrize(
    ("model", "members", "seismic"),
    [
        (site("B", system="concrete-ordinary-moment-frame"), True, True),
        (site("B", system=WOOD), False, False),
        (site("B", system=WOOD) | {"walls": [WALL]}, True, True),
        (site("A") | {"walls": [WALL]}, True, False),
        (site("A") | {"walls": [WALL | {"special": True}]}, True, True),
    ],
)
def test_concrete_is_in_the_scope_by_its_walls_or_its_system(model, members, seismic):
    asked = {x.id for x in Bench("ibc-2009", model=model).ledger("concrete").scope}
    assert ("concrete.members" in asked, "concrete.seismic" in asked) == (members, seismic)


def loaded(cases, rows, **model):
    return pier("ibc-2009", model={"cases": cases, "wall_forces": rows, **model})


def test_dead_load_alone_is_combined_and_is_no_envelope():
    found = row(loaded([DEAD], [forces("D", 100)]), "axial")
    assert (found.demand.value, "envelope" in " ".join(found.notes)) == (approx(140), False)


@pytest.mark.parametrize(("P", "warned"), [(-1, True), (1, False)])
def test_walls_in_tension_overall_are_warned_of(P, warned):
    assert (
        any("in tension overall" in x for x in pier(P=P).ledger("concrete.axial").warnings)
        == warned
    )


def test_a_lateral_case_that_no_wall_has_does_not_hide_a_failure_under_gravity():
    wind = {"name": "WX", "type": "wind", "direction": "x"}
    assert row(loaded([DEAD, wind], [forces("D", 2000)]), "axial").status == "fail"


@pytest.mark.parametrize(("of_X", "named"), [(["U"], "U2"), ([], None)])
def test_a_case_is_left_out_only_at_a_wall_that_has_other_forces(of_X, named):
    cases = [{"name": x, "type": "combination"} for x in ("U", "U2")]
    rows = [forces("U", 1), forces("U2", 1), *(forces(x, 1, wall="X") for x in of_X)]
    ledger = loaded(cases, rows, walls=[WALL, WALL | {"name": "X"}]).ledger("concrete.flexure")
    left = [x.needs for x in ledger.not_audited if x.needs.startswith("wall_forces in")]
    assert left == [f"wall_forces in {named}, at each section that they load"] * bool(named)


def on_a_podium(portion, gravity=(DEAD,), **seismic):
    """W has forces in the case of one portion, and X in the other's."""
    quakes = [
        {"name": x, "type": "seismic", "direction": "x", "portion": x} for x in ("upper", "lower")
    ]
    other = "lower" if portion == "upper" else "upper"
    rows = [forces("D", 100), forces(portion, V=20), forces("D", 100, wall="X")]
    podium = {"level": "1", "system": WALLS}
    return loaded(
        [*gravity, *quakes],
        [*rows, forces(other, V=20, wall="X")],
        walls=[WALL, WALL | {"name": "X"}],
        levels=[{"name": str(n), "elevation": f"{12 * n} ft"} for n in (1, 2)],
        **site("B", SDS=0.3, SD1=0.1, S1=0.1, rho=1, podium=podium, **seismic),
    )


@pytest.mark.parametrize(
    ("portion", "above", "usable"),
    [
        ("lower", {"system": WOOD}, True),
        ("upper", {"system": WOOD}, False),
        ("upper", {"system": WALLS}, True),
        ("upper", {"system": {"x": WOOD, "y": WALLS}}, True),
        ("upper", {"system": WOOD, "second_system": WALLS}, True),
        ("upper", {"system": {"R": 5, "Cd": 5, "Omega0": 2.5}}, True),
    ],
)
def test_a_wall_that_can_only_be_in_the_podium_needs_the_podiums_forces(portion, above, usable):
    bench = on_a_podium(portion, **above)
    if usable:
        assert sides(bench, "shear")[0] == approx(20)
    else:
        found = row(bench, "shear")
        assert (found.status, "portion: lower" in " ".join(found.notes)) == ("not_checked", True)


def test_a_podiums_wall_still_needs_every_gravity_case():
    bench = on_a_podium("lower", (DEAD, LIVE), system=WOOD)
    assert "wall_forces in case L" in bench.gap("concrete.Pu", wall="W", combination="1.4D")


@pytest.mark.parametrize(
    ("portion", "system", "where"),
    [("upper", WALLS, ["above"]), ("lower", WALLS, ["in"]), ("lower", WOOD, [])],
)
def test_a_wall_that_may_be_of_either_portion_says_where_it_is_taken(portion, system, where):
    notes = " ".join(row(on_a_podium(portion, system=system), "shear").notes)
    assert [x for x in ("above", "in") if f"taken to stand {x} the podium" in notes] == where
