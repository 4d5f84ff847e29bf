"""Which forces count as holding overstrength, and a column's check on each of its limits."""

import pytest
from pytest import approx

from tests.seismic_steel.framed import SYSTEMS, bench, forces, judged, member, model, said

COLUMN = member("C", "column", "W14X132", Kx=1, Ky=1)
OTHER = member("K", "column", "W14X132")
SHAKEN = model("SMF", [COLUMN], forces("C", D=100, EX=100))
MARKED = {"overstrength": True}


@pytest.mark.parametrize(
    ("method", "load_factor", "factor", "holds"),
    [
        ("asd", 1, 0.7 * 3, True),
        ("asd", 1, 2.09, False),
        ("lrfd", 1.5, 3 / 1.5, True),
        ("lrfd", 1.5, 1.99, False),
        ("lrfd", 1, 3 - 0.0051, True),  # The allowance for a factor typed to two decimals.
        ("lrfd", 1, 3 - 0.0052, False),
    ],
)
def test_the_factor_that_shows_overstrength(method, load_factor, factor, holds):
    built = model("SMF", [COLUMN], forces("C", U=100), steel={"method": method})
    built["cases"][0] |= MARKED | {"factors": {"E": factor}}
    quake = {"name": "E", "type": "seismic", "direction": "x", "base_shear": "9 kip"}
    built["cases"].append(quake | {"load_factor": load_factor})
    assert bench(built).value("seismic_steel.holds_Em", case="U", direction="x") == holds


def test_a_marked_case_needs_no_factors_although_another_case_has_them():
    cases = {"UM": MARKED, "U": {"factors": {"D": 1.4}}}
    built = model("SMF", [COLUMN], forces("C", UM=900, U=140), cases=cases)
    built["cases"].append({"name": "D", "type": "dead"})
    found = judged(built, "column_axial")
    assert (found.status, "is taken to hold Ω0" in said(found)) == ("pass", True)


def test_only_a_pass_on_a_marked_case_says_that_it_trusts_the_mark():
    failing = model("SMF", [COLUMN], forces("C", UM=1600), cases={"UM": MARKED})
    for built in (SHAKEN, failing):
        assert "is taken to hold Ω0" not in said(judged(built, "column_axial"))


def test_a_marked_case_is_not_an_ordinary_combination():
    built = model("SMF", [COLUMN], forces("C", U=900, UM=1200), cases={"UM": MARKED})
    assert bench(built).value("seismic_steel.P_ordinary", "kip") == approx(900)


def test_another_members_combination_cases_do_not_serve_a_column():
    rows = forces("C", D=100) + forces("K", UM=100)
    found = bench(model("SMF", [COLUMN, OTHER], rows, cases={"UM": MARKED}))
    assert "a seismic case along each" in found.gap("seismic_steel.forces_whole", member="C")
    assert not found.value("seismic_steel.by_declared_cases", member="C")


def web(built):
    """A web that passes under a light load, and would not under a heavy one."""
    return judged(built, "width_thickness", {"steel.lambda_w": 40, "steel.lambda_f": 5})


def test_a_web_needs_overstrength_only_in_a_column_and_from_2010_on():
    def status(role, edition):
        rows = forces("C", U=100)
        return web(model("SMF", [COLUMN | {"role": role}], rows, edition)).status

    assert status("column", "10") == "not_checked"
    assert [status("column", "05"), status("beam", "10")] == ["pass", "pass"]


def test_a_web_does_not_pass_while_a_listed_case_has_no_forces():
    assert web(SHAKEN).status == "pass"
    found = web(SHAKEN | {"cases": [*SHAKEN["cases"], {"name": "L", "type": "live"}]})
    assert (found.status, "forces in L" in said(found)) == ("not_checked", True)


def test_a_web_does_not_pass_while_Omega0_is_unknown():
    column = COLUMN | {"system": SYSTEMS["SMF"]}
    found = web(model({"R": 8, "Cd": 5.5}, [column], forces("C", D=100, EX=100)))
    assert (found.status, "Omega0" in said(found)) == ("not_checked", True)


def test_a_web_of_2005_does_not_need_Omega0():
    column = COLUMN | {"system": SYSTEMS["SMF"]}
    assert (
        web(model({"R": 8, "Cd": 5.5}, [column], forces("C", D=100, EX=100), "05")).status == "pass"
    )


def test_a_web_does_not_pass_while_a_combination_cannot_be_formed():
    rows = [*forces("C", D=100, EX=100), *forces("C", L=50)]
    rows[-1] |= {"step": "Max"}
    found = web(model("SMF", [COLUMN | {"role": "beam"}], rows))
    assert (found.status, "a Max and a Min" in said(found)) == ("not_checked", True)


def test_a_web_does_not_pass_while_the_vertical_earthquake_is_unknown():
    built = model("SMF", [COLUMN | {"role": "beam"}], forces("C", D=100, EX=100))
    found = web(built | {"seismic": {"category": "D", "rho": 1.3, "system": SYSTEMS["SMF"]}})
    assert found.status == "not_checked"


def test_2005_spares_a_column_at_exactly_four_tenths():
    built = model("SMF", [COLUMN], forces("C", D=100, EX=200), "05")  # 140 + 260 kip
    found = judged(built, "column_axial", {"steel.Pc": "1000 kip"})
    assert (found.status, "carries 0.4 of" in said(found)) == ("not_applicable", True)
    assert judged(built, "column_axial", {"steel.Pc": "999 kip"}).status == "pass"


def axial(**kips):
    kips = {"Pc": 1000, "Pt": 2000, "Pc_realistic": 800, "Pt_realistic": 1600} | kips
    return judged(SHAKEN, "column_axial", {f"steel.{x}": f"{y} kip" for x, y in kips.items()})


@pytest.mark.parametrize(("Pr", "limit"), [(1, 1510), (0, 1510), (-1, 0.9 * 50 * 38.8)])
def test_a_column_is_in_tension_only_below_zero(Pr, limit):
    found = judged(SHAKEN, "column_axial", {"steel.Pr": f"{Pr} kip"})
    assert (found.limit.value, "in tension" in said(found)) == (approx(limit, 3e-3), Pr < 0)


@pytest.mark.parametrize(
    ("Pr", "added", "status"),
    [
        (700, 100, "pass"),
        (700, 101, "not_checked"),
        (-1500, 100, "pass"),
        (-1500, 101, "not_checked"),
        (0, 801, "not_checked"),
    ],
)
def test_a_pass_must_stand_with_sway_and_realistic_strengths(Pr, added, status):
    assert axial(Pr=Pr, Pr_added=added).status == status
