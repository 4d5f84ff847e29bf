"""The 5% test, on beams, columns, walls and members with forces."""

import pytest

from tests.existing.alterations import CODES, altered, levels, member, roof, roof_load, row, said

approx = pytest.approx
WEAK = 30
"""With this dead load Mu = (1.2 × 30 + 1.6 × 20) × 10 × 20² / 8 = 34 kip-ft, which is too much."""


@pytest.mark.parametrize(("dead", "status"), [(32.4, "pass"), (32.5, "pass"), (32.6, "fail")])
def test_an_overstressed_beam_may_stay_up_to_five_percent(dead, status):
    ledger = altered(roof(WEAK), area_loads=roof_load(dead))
    found = row(ledger, "existing.gravity")
    assert (found.subject, found.status) == ({"member": "B"}, status)
    assert found.ratio == approx((dead + 20) / 50 / 1.05)
    own = {row(ledger, f"beams.{x}").status for x in ("flexure", "total_deflection")}
    assert own == {"not_applicable" if status == "pass" else "fail"}
    assert ledger.verdict == status
    assert ("load by load" in said(found)) == (status == "pass")


def test_la_quintas_permit_calculation():
    """Document 549540 adds 1.19 psf to 10 psf dead and 20 psf live, and prints 3.95%."""
    ledger = altered(roof(10, codes=["ibc-2012"]), area_loads=roof_load(11.19))
    assert 100 * (ledger.value("existing.load_change").value - 1) == approx(3.95, abs=0.03)
    found = row(ledger, "existing.gravity")
    assert (found.status, found.citation) == ("pass", "IBC 2012 §3404.3")
    assert "dead +11.9%" in said(found)


def test_beyond_the_allowance_a_strong_beam_passes_as_new_work():
    ledger = altered(roof(10), area_loads=roof_load(20))
    found, own = row(ledger, "existing.gravity"), row(ledger, "beams.flexure")
    assert own.demand.value == approx((1.2 * 20 + 1.6 * 20) * 10 * 20**2 / 8000)
    assert (found.status, found.ratio) == ("pass", own.ratio)
    assert "was 6 kip and is 8 kip, up 33.33%" in said(found)
    assert f"is {own.ratio:.3f}" in said(found)


@pytest.mark.parametrize(("weight", "status"), [(0.24, "pass"), (0.26, "fail")])
def test_a_unit_at_midspan_counts_by_its_moment(weight, status):
    """The span carries 10 kip, so M = 25 kip-ft; P adds 5P, twice its share of the load."""
    unit = [{"member": "B", "at": "10 ft", "dead": f"{weight} kip"}]
    found = row(altered(roof(WEAK), point_loads=unit), "existing.gravity")
    assert (found.status, found.ratio) == (status, approx((1 + 5 * weight / 25) / 1.05))


def test_added_live_load_counts_by_its_factored_effect():
    """At 8 ft the beam's KLL × AT is 320 ft², so that the live load is not reduced."""
    live = [{"name": "Roof", "use": "office", "dead": "90 psf", "live": "90 psf"}]
    first = roof(area_loads=live, beams=[{"member": "B", "load": "Roof", "spacing": "8 ft"}])
    more = [live[0] | {"live": "98.1 psf"}]
    found = row(altered(first, area_loads=more), "existing.gravity")
    assert (found.status, found.ratio) == (
        "fail",
        approx((1.2 * 90 + 1.6 * 98.1) / (2.8 * 90) / 1.05),
    )


@pytest.mark.parametrize(
    ("changed", "why"),
    [
        (member(Lb="4 ft"), "it has lost capacity"),
        (member(material="A36"), "it has lost capacity"),
        (member("W6X9"), "it is new, W6X9 in place of W8X10"),
    ],
)
def test_a_weaker_beam_has_no_allowance(changed, why):
    ledger = altered(roof(WEAK), members=changed)
    found, own = row(ledger, "existing.gravity"), row(ledger, "beams.flexure")
    assert (found.status, own.status, found.ratio) == ("fail", "fail", own.ratio)
    assert why in said(found)


def test_a_new_beam_has_none_and_the_old_one_is_named():
    beams = [{"member": "N", "load": "Roof", "spacing": "10 ft"}]
    ledger = altered(roof(WEAK), members=member(name="N"), beams=beams)
    statuses = {r.subject["member"]: r.status for r in ledger.rows("existing.gravity")}
    assert statuses == {"N": "fail", "B": "not_applicable"}
    assert "removes member B" in " ".join(ledger.warnings)
    assert row(ledger, "beams.flexure").remedy


def test_a_projects_own_limit_does_not_give_way():
    ledger = altered(roof(WEAK, criteria={"live_deflection": "L/600"}))
    assert row(ledger, "beams.live_deflection").status == "fail"


@pytest.mark.parametrize("snow", [True, False])
def test_a_new_screen_may_gather_snow_that_the_beam_does_not_know_of(snow):
    first = roof(WEAK, plan={"x": "100 ft", "y": "60 ft"}, levels=levels(("Roof", 20, 300)))
    first |= {"snow": {"ground": f"{20 * snow} psf", "Ce": 1, "Ct": 1}, "risk_category": "II"}
    screen = [{"name": "Screen", "size_x": "30 ft", "size_y": "20 ft", "height": "8 ft"}]
    ledger = altered(first, rooftop=screen)
    assert row(ledger, "existing.gravity").status == ("not_checked" if snow else "pass")
    assert row(ledger, "beams.flexure").status == ("fail" if snow else "not_applicable")
    unit = [screen[0] | {"size_x": "14.9 ft", "size_y": "6 ft"}]
    assert row(altered(first, rooftop=unit), "existing.gravity").status == "pass"


def column(weight=0):
    area = {"line": "1", "level": "Roof", "load": "Roof", "area": "200 ft^2"}
    return [area | {"weight": f"{100 + weight} kip"}]


@pytest.mark.parametrize(("weight", "status"), [(5.2, "pass"), (5.4, "fail")])
def test_a_column_by_its_takedown(weight, status):
    """It carries 100 + 200 × (10 + 20) / 1000 = 106 kip; but 1.4D governs, and D is 102 kip."""
    first = roof(levels=levels(("Roof", 20, 300)), members=member("W8X24", Lb="20 ft"), beams=[])
    first |= {"columns": [{"member": "B", "line": "1", "top": "Roof"}], "column_areas": column()}
    ledger = altered(first, column_areas=column(weight - 0.2))
    found = row(ledger, "existing.gravity")
    assert (found.status, found.ratio) == (status, approx((1 + (weight - 0.2) / 102) / 1.05))
    assert row(ledger, "steel.interaction").status == {"pass": "not_applicable"}.get(status, status)


def forces(D, W=0):
    loads = {"D": D, "W": W}
    return [{"member": "B", "case": case, "Mx": f"{M} kip-ft"} for case, M in loads.items()]


def analysed(D, W=0, **more):
    cases = [{"name": "D", "type": "dead"}, {"name": "W", "type": "wind", "direction": "x"}]
    other = member("W14X90", "Other")
    pushed = [{"member": "Other", "case": case, "Mx": "1 kip-ft"} for case in "DW"]
    rows = forces(D, W) + pushed
    return {"codes": CODES, "cases": cases, "members": member() + other, "forces": rows} | more


def test_a_frame_member_takes_each_test_under_its_own_combinations():
    ledger = altered(analysed(10, 30), forces=analysed(10.4, 32)["forces"])
    lateral, gravity = (row(ledger, f"existing.{x}", member="B") for x in ("lateral", "gravity"))
    assert lateral.ratio == approx((1.2 * 10.4 + 32) / 42 / 1.10)
    assert "up 4%. It is within the allowance" in said(gravity)
    assert row(ledger, "steel.interaction", member="B").status == "not_applicable"


def test_the_lateral_allowance_does_not_cover_gravity_load():
    ledger = altered(analysed(30, 10), forces=analysed(32.4, 10)["forces"])
    assert row(ledger, "existing.lateral", member="B").status == "pass"
    assert row(ledger, "existing.gravity", member="B").ratio == approx(1.08 / 1.05)
    assert row(ledger, "steel.interaction", member="B").status == "fail"


def test_a_member_that_no_wind_reaches_is_no_lateral_element():
    ledger = altered(analysed(30), forces=analysed(31)["forces"])
    assert ledger.rows("existing.lateral", member="B") == []
    assert row(ledger, "existing.gravity", member="B").status == "pass"


@pytest.mark.parametrize(
    ("stated", "status"),
    [
        ({}, "fail"),
        ({"direction": "x"}, "not_applicable"),
        ({"factors": {"D": 1.2, "W": 1}}, "not_applicable"),
    ],
)
def test_a_combination_of_unknown_loads_takes_both_tests(stated, status):
    def rows(M):
        return [{"member": "B", "case": "U", "Mx": f"{M} kip-ft"}]

    first = analysed(0, members=member(), forces=rows(40))
    first["cases"] = [
        *first["cases"] * ("factors" in stated),
        {"name": "U", "type": "combination"} | stated,
    ]
    assert row(altered(first, forces=rows(43)), "steel.interaction").status == status


def test_one_table_of_forces_shows_no_change():
    ledger = altered(analysed(30))
    assert row(ledger, "steel.interaction", member="B").status == "fail"
    rows = ledger.rows("existing.gravity")
    assert {r.status for r in rows} == {"not_checked"}
    assert "same rows of forces" in said(rows[0])


def test_a_failure_on_a_part_of_the_results_does_not_stand():
    first = analysed(30)
    first["cases"].append({"name": "L", "type": "live"})
    ledger = altered(first, forces=analysed(30)["forces"])
    assert row(ledger, "steel.interaction", member="B").status == "fail"
    assert row(ledger, "existing.gravity", member="B").status == "not_checked"


@pytest.mark.parametrize(("V", "status"), [(219, "not_applicable"), (221, "fail")])
def test_a_shear_wall(V, status):
    def rows(V):
        loads = {"D": ("100 kip", 0), "W": ("0 kip", V)}
        return [
            {"wall": "W1", "case": case, "P": P, "V": f"{x} kip", "M": f"{x} kip-ft"}
            for case, (P, x) in loads.items()
        ]

    wall = {"name": "W1", "length": "10 ft", "thickness": "8 in", "height": "14 ft", "fc": "3 ksi"}
    wall |= {"curtains": 2, "horizontal_bar": "4", "vertical_bar": "4"}
    wall |= {"horizontal_spacing": "18 in", "vertical_spacing": "18 in"}
    first = {
        "codes": CODES,
        "cases": analysed(0)["cases"],
        "walls": [wall],
        "wall_forces": rows(200),
    }
    first["walls"][0]["curtains"] = 1
    ledger = altered(first, wall_forces=rows(V))
    assert row(ledger, "existing.lateral").ratio == approx(V / 200 / 1.10)
    assert row(ledger, "concrete.shear").status == status
    assert row(ledger, "existing.gravity").subject == {"wall": "W1"}


@pytest.mark.parametrize(("P", "status"), [(100, "pass"), (112, "not_checked")])
def test_second_order_effects_that_the_forces_lack_may_outgrow_the_allowance(P, status):
    """B1 grows with the axial load, while the first-order ratio stays within 10%."""

    def rows(P, M):
        loads = {"D": (P, 0), "W": (0, M)}
        return [
            {"member": "B", "case": case, "P": f"{p} kip", "Mx": f"{m} kip-ft"}
            for case, (p, m) in loads.items()
        ]

    first = analysed(0, members=member("W8X24", Ly="5 ft"), forces=rows(100, 60))
    ledger = altered(first, forces=rows(P, 64))
    assert row(ledger, "existing.lateral").status == status


def test_beyond_its_allowance_a_member_in_doubt_does_not_pass_as_new_work():
    ledger = altered(analysed(10, 30), forces=analysed(11, 30)["forces"])
    assert row(ledger, "existing.gravity", member="B").status == "not_checked"
    assert row(ledger, "steel.interaction", member="B").status == "fail"


@pytest.mark.parametrize(
    ("unit", "carried", "status"), [(9, 0, "not_checked"), (9, 4.5, "pass"), (2, 0, "pass")]
)
def test_a_units_reaction_is_not_forgotten_in_the_column(unit, carried, status):
    members = member("W16X31") + member("W8X24", "C", Lb="20 ft")
    first = roof(levels=levels(("Roof", 20, 300)), members=members, column_areas=column())
    first["columns"] = [{"member": "C", "line": "1", "top": "Roof"}]
    loads = [{"member": "B", "at": "10 ft", "dead": f"{unit} kip"}]
    ledger = altered(first, point_loads=loads, column_areas=column(carried))
    assert row(ledger, "existing.gravity", member="C").status == status
