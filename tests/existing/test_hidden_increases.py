"""Ways in which an increase could hide behind an old overstress, or behind another assumption."""

import pytest

import checker
from tests.existing.alterations import (
    CODES,
    altered,
    altering,
    frames,
    levels,
    member,
    roof,
    roof_load,
    row,
    said,
    shed,
)

A = {"frame": "A", "load": "seismic"}
DIRECT = {"codes": CODES, "steel": {"analysis": "direct"}}


def combination(name="U"):
    return {"name": name, "type": "combination", "second_order": True}


def moments(**by_station):
    return [
        {"member": "B", "case": "U", "station": f"{at[1:]} ft", "Mx": f"{M} kip-ft"}
        for at, M in by_station.items()
    ]


@pytest.mark.parametrize(("midspan", "status"), [(32, "not_applicable"), (35, "fail")])
def test_an_old_overstress_at_the_support_is_no_cover_for_a_new_one_at_midspan(midspan, status):
    first = DIRECT | {
        "cases": [combination()],
        "members": member(),
        "forces": moments(x0=-40, x10=20),
    }
    ledger = altered(first, forces=moments(x0=-40, x10=midspan))
    assert row(ledger, "steel.interaction").status == status


@pytest.mark.parametrize(("tension", "status"), [(300, "not_applicable"), (330, "fail")])
def test_nor_is_one_in_compression_for_a_new_one_in_tension(tension, status):
    """φPn is 212 kip in compression, and 0.9 × 36 × 9.71 = 315 kip in tension."""

    def envelope(low):
        ends = {"Max": 256, "Min": -low}
        return [{"member": "C", "case": "U", "step": x, "P": f"{P} kip"} for x, P in ends.items()]

    column = {"name": "C", "section": "W10X33", "material": "A36", "length": "14 ft"}
    first = DIRECT | {"cases": [combination()], "members": [column], "forces": envelope(20)}
    assert row(altered(first, forces=envelope(tension)), "steel.interaction").status == status


@pytest.mark.parametrize(("tension", "status"), [(200, "not_applicable"), (280, "fail")])
def test_minor_axis_bending_counts_at_the_tension_end(tension, status):
    """φMny = 0.9 × 36 × 14 / 12 = 37.8 kip-ft, and 280 / 315 + 8/9 × 10 / 37.8 = 1.12."""

    def envelope(low):
        ends = {"Max": 256, "Min": -low}
        row = {"member": "C", "case": "U", "My": "10 kip-ft"}
        return [row | {"step": x, "P": f"{P} kip"} for x, P in ends.items()]

    column = {"name": "C", "section": "W10X33", "material": "A36", "length": "14 ft"}
    first = DIRECT | {"cases": [combination()], "members": [column], "forces": envelope(20)}
    assert row(altered(first, forces=envelope(tension)), "steel.interaction").status == status


def test_a_combination_that_only_the_original_had_gives_no_credit():
    def rows(**by_case):
        return [{"member": "B", "case": x, "Mx": f"{M} kip-ft"} for x, M in by_case.items()]

    first = DIRECT | {"cases": [combination(), combination("Old")], "members": member()}
    ledger = altered(
        first | {"forces": rows(U=36, Old=42)}, cases=[combination()], forces=rows(U=42)
    )
    assert row(ledger, "existing.gravity").ratio == pytest.approx(42 / 36 / 1.05)


def test_a_deck_that_loses_a_support_has_no_allowance():
    inner = [
        frames(500)[0] | {"name": x, "position": f"{at} ft"} for x, at in (("M", 50), ("N", 75))
    ]
    deck = {"name": "Deck", "level": "Roof", "direction": "y", "shear_capacity": "0.4 kip/ft"}
    first = shed(frames=frames(500) + inner, diaphragms=[deck])
    statuses = [
        row(altered(first, frames=frames(500) + kept), "diaphragms.shear").status
        for kept in (inner, inner[:1])
    ]
    assert statuses == ["not_applicable", "fail"]


def braced(section):
    brace = {"name": "X", "level": "Roof", "angle": "45 deg", "frame": "A", "member": "BR"}
    return {"braces": [brace], "members": member(section, "BR", material="A500 Gr. C")}


@pytest.mark.parametrize(("section", "status"), [("HSS4X4X1/4", "pass"), ("HSS4X4X5/16", "fail")])
def test_a_brace_of_another_section_is_new(section, status):
    ledger = altered(shed(500) | braced("HSS4X4X1/4"), **braced(section))
    assert row(ledger, "existing.lateral", brace="X").status == status


@pytest.mark.parametrize("changed", [{"position": "5 ft"}, {"kind": "moment-frame"}])
def test_a_frame_of_another_place_or_kind_is_new(changed):
    old = [each | {"kind": "braced-frame"} for each in frames()]
    ledger = altered(shed(frames=old), frames=[old[0] | changed, *old[1:]])
    assert "since it is new" in said(row(ledger, "existing.lateral", **A))


def test_a_strengthened_frame_keeps_its_allowance_and_the_row_says_so():
    found = row(altered(shed(), frames=frames(60)), "existing.lateral", **A)
    assert (found.status, "taken as strengthened" in said(found)) == ("pass", True)
    assert row(altered(shed(0), frames=frames(5)), "existing.lateral", **A).status == "fail"


@pytest.mark.parametrize(
    ("then", "now", "words"),
    [
        ({"seismic": {"rho": 1.3}}, {}, "a lower ρ"),
        ({}, {"seismic": {"system": "steel-ordinary-concentric-braces"}}, "a higher R"),
        ({"diaphragm": "rigid"}, {}, "another kind of diaphragm"),
        (
            {},
            {"components": [{"name": "T", "weight": "60 kip", "elevation": "20 ft"}]},
            "in no level's weight",
        ),
    ],
)
def test_an_assumption_that_eases_the_lateral_load_takes_the_allowance(then, now, words):
    found = row(altered(shed(), then, **now), "existing.lateral", **A)
    assert (found.status, words in said(found)) == ("not_checked", True)


def floor(dead, live=50, **more):
    return [{"name": "Roof", "use": "office", "dead": f"{dead} psf", "live": f"{live} psf"} | more]


@pytest.mark.parametrize(
    ("then", "words"),
    [
        ({"area_loads": floor(60, 80)}, "less live load"),
        ({"area_loads": floor(60, reduce=False)}, "area_loads.reduce"),
        ({"gravity": {"self_weight": True}}, "gravity.self_weight"),
    ],
)
def test_so_does_one_that_eases_the_gravity_load(then, words):
    found = row(altered(roof(area_loads=floor(60)), then), "existing.gravity")
    assert (found.status, words in said(found)) == ("not_checked", True)


def test_forces_copied_beside_heavier_floors_show_no_change():
    first = (
        shed() | DIRECT | {"cases": [combination()], "members": member(), "forces": moments(x0=40)}
    )
    heavier = altered(first, forces=moments(x0=40), levels=levels(("Roof", 20, 1050)))
    assert "same rows of forces" in said(row(heavier, "existing.gravity"))
    assert row(altered(first, forces=moments(x0=40)), "existing.gravity").status == "pass"


def test_a_chain_of_alterations_is_followed_to_the_first():
    model = altering(shed(), levels=levels(("Roof", 20, 1180)), existing={"basis": "2010"})
    model["bases"]["2010"] = {
        "existing": {"basis": "original"},
        "levels": levels(("Roof", 20, 1090)),
    }
    ledger = checker.audit(model, basis="altered")
    assert row(ledger, "existing.lateral", **A).ratio == pytest.approx(1.18 / 1.10)
    assert "2010 is itself altered from original" in " ".join(ledger.warnings)


def test_a_new_ceiling_brings_its_own_limit_on_deflection():
    def under(ceiling):
        return [roof_load(10)[0] | {"ceiling": ceiling}]

    ledger = altered(roof(area_loads=under("none")), area_loads=under("plaster"))
    assert row(ledger, "beams.live_deflection").status == "fail"


@pytest.mark.parametrize(
    "rows",
    [
        [("2", 12.2, 500), ("Roof", 24.2, 1000)],
        [("2", 12, 500), ("Roof", 24.5, 1000)],
        [("Second", 12, 500), ("Top", 24, 1000)],
    ],
)
def test_a_topping_or_a_new_name_makes_no_new_story(rows):
    ledger = altered(shed(levels=levels(("2", 12, 500), ("Roof", 24, 1000))), levels=levels(*rows))
    ratios = [found.ratio for found in ledger.rows("existing.lateral", **A)]
    assert ratios == pytest.approx([1 / 1.10] * 2, rel=0.01)


def test_a_basement_moves_the_datum_and_is_the_new_story():
    ledger = altered(shed(), levels=levels(("Ground", 10, 20), ("Roof", 30, 1000)))
    found = {x.subject["level"]: x.status for x in ledger.rows("existing.lateral", **A)}
    assert found == {"Ground": "fail", "Roof": "pass"}


def test_the_ledger_warns_where_nothing_differs():
    assert "no element's ratio differs" in " ".join(altered(shed()).warnings)


def test_a_plugins_own_key_under_existing_is_no_alteration(tmp_path):
    (path := tmp_path / "age.py").write_text(
        'from checker.plugin import *\nYEAR = Input("existing.year", Number, "When it was built")\n'
    )
    ledger = checker.audit(shed(500, existing={"year": 1975}), plugins=[path])
    assert (ledger.verdict, ledger.rows("existing")) == ("pass", [])
