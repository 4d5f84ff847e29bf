"""An anchor holds 10 by 4 ft of a 100 psf wall, which is 4 kip."""

import pytest
from pytest import approx

import checker
from checker.errors import InputError
from checker.testing import Bench
from tests.diaphragms.buildings import EDITIONS, box

ROW = {"name": "N", "level": "1", "weight": "100 psf", "tributary_height": "10 ft"}
ROW |= {"spacing": "4 ft"}
RIGID = {"diaphragm": "rigid"}


def bench(*args, row=None, values=None, **more):
    model = box(*args, wall_anchors=[ROW | (row or {})], **more)
    return Bench(values=values, model={key: x for key, x in model.items() if x is not None})


def force(*args, **more):
    return bench(*args, **more).value("anchorage.force")


@pytest.mark.parametrize("code", EDITIONS[1:])
def test_the_example_of_calcs_app(code):
    """calcs.app/analysis/wall-anchorage."""
    row = {"weight": "250 psf", "tributary_height": "56 in", "spacing": "12 in", "span": "10 ft"}
    b = bench(code, row=row, seismic={"SDS": 0.85})
    assert b.value("anchorage.ka") == approx(1.1)
    assert b.value("anchorage.force", "lbf") == approx(436.3, abs=0.1)
    assert b.value("anchorage.wall_force") * 56 / 12 == approx(396.7, abs=0.1)


@pytest.mark.parametrize("code", ("asce7-02", *EDITIONS))
@pytest.mark.parametrize(("SDS", "psf"), [(0.24, 10), (0.26, 10.4), (1.0, 40)])
def test_the_wall_takes_a_tenth_of_its_weight_at_least(code, SDS, psf):
    assert bench(code, "B", seismic={"SDS": SDS}).value("anchorage.wall_force") == approx(psf)


@pytest.mark.parametrize(
    ("change", "ka"),
    [
        ({"lines": (0, 30, 100), "row": {"direction": "y"}}, 1.7),
        ({"lines": (0, 30, 100), "row": {"direction": "x"}}, 1.5),
        ({"lines": (0, 30, 100)}, 1.7),
        ({"lines": (40, 100), "row": {"direction": "y"}}, 1.8),
        ({"row": {"span": "99 ft"}}, 1.99),
        ({"row": {"span": "101 ft"}}, 2),
        ({"row": {"span": "60 ft"}, "diaphragm": None}, 1.6),
        ({"lines": ()}, 2),
        (RIGID, 1),
    ],
)
def test_ka(change, ka):
    assert force(**change) == approx(0.4 * ka * 4)


def test_a_diaphragm_is_not_taken_as_rigid_by_default():
    b = bench(diaphragm=None, row={"capacity": "2 kip"})
    assert b.status("anchorage.anchor") == "not_checked"
    assert "rigid or flexible" in b.gap("anchorage.force")


@pytest.mark.parametrize("code", EDITIONS[1:])
@pytest.mark.parametrize(("SDS", "share"), [(0.49, 0.2), (0.51, 0.204)])
def test_the_floor_holds_ka_and_Ie(code, SDS, share):
    assert force(code, seismic={"SDS": SDS}, risk_category="III") == approx(share * 2 * 1.25 * 4)


@pytest.mark.parametrize(("code", "psf"), [("asce7-16", 4), ("asce7-22", 5)])
def test_the_floor_of_5_psf(code, psf):
    assert force(code, row={"weight": "10 psf"}, **RIGID) == approx(psf * 0.040)


def test_the_reduction_below_the_roof():
    tall = {"weights": (1000,) * 4, **RIGID}
    assert force("asce7-10", row={"level": "2"}, **tall) == approx(1.6 * (1 + 2 * 0.5) / 3)
    assert force("asce7-10", row={"level": "4"}, roof_height="44 ft", **tall) == approx(1.6)
    assert force("asce7-10", seismic={"SDS": 0.8}, **tall) == approx(0.2 * 4)
    assert [force(code, row={"level": "2"}, **tall) for code in EDITIONS[2:]] == approx([1.6] * 2)
    model = box("asce7-10", wall_anchors=[ROW], **tall)
    model["levels"][-1]["diaphragm"] = "flexible"
    assert Bench(model=model).value("anchorage.force") == approx(1.6)


@pytest.mark.parametrize(
    ("change", "kip", "clause"),
    [
        ({}, 0.8 * 4, "12.11.2.1"),
        ({"category": "C"}, 0.8 * 0.4 * 4, "12.11.2.1"),
        ({"category": "B"}, 0.280 * 4, "12.11.2"),
        ({"row": {"weight": "110 psf"}, **RIGID}, 0.4 * 4.4, "12.11.1"),
        ({"row": {"weight": "90 psf"}, **RIGID}, 0.400 * 4, "12.11.2"),
        ({"row": {"weight": "10 psf", "material": "other"}}, 0.4 * 0.4, "12.11.1"),
    ],
)
def test_the_form_of_2005(change, kip, clause):
    b = bench("asce7-05", **change)
    assert (b.value("anchorage.force"), b.clause("anchorage.force")) == (approx(kip), clause)


@pytest.mark.parametrize(
    ("code", "weight", "kip", "clause"),
    [
        ("ibc-2006", 100, 0.280 * 4, "11.7.5"),
        ("ibc-2009", 100, 0.05 * 4, "11.7.3"),
        ("asce7-10", 26, 0.2 * 26 * 0.040, "1.4.5"),
        ("asce7-16", 24, 5 * 0.040, "1.4.4"),
        ("asce7-22", 100, 0.2 * 4, "1.4.4"),
    ],
)
def test_category_A(code, weight, kip, clause):
    b = bench(code, "A", row={"weight": f"{weight} psf", "wall_capacity": "1 psf"}, diaphragm=None)
    assert (b.value("anchorage.force"), b.clause("anchorage.force")) == (approx(kip), clause)
    assert b.status("anchorage.wall") == "not_applicable"


@pytest.mark.parametrize(("category", "factor"), [("B", 1), ("C", 1.4)])
def test_steel_parts(category, factor):
    assert bench(category=category).value("anchorage.steel_force") == approx(factor * 0.2 * 2 * 4)


@pytest.mark.parametrize(("method", "E", "W"), [("lrfd", 1, 1), ("asd", 0.7, 0.6)])
@pytest.mark.parametrize(
    ("rule", "key", "unit", "seismic", "wind"),
    [
        ("anchor", "capacity", "kip", 3.2, 1.2),
        ("steel", "steel_capacity", "kip", 4.48, 1.2),
        ("wall", "wall_capacity", "psf", 40, 30),
    ],
)
def test_each_rule_under_each_load(method, E, W, rule, key, unit, seismic, wind):
    for share, status in ((1.001, "pass"), (0.999, "fail")):
        capacity = share * E * seismic
        row = {key: f"{capacity} {unit}", "wind_pressure": "30 psf"}
        b = bench(row=row, steel={"method": method})
        assert b.status(f"anchorage.{rule}", load="seismic") == status
        assert b.value(f"anchorage.{rule}", load="wind") == approx(W * wind / capacity)


def test_a_stated_wind_follows_the_edition_and_the_site():
    def demand(model, **options):
        ledger = checker.audit(model, only=["anchorage"], **options)
        return 100 * ledger.rows("anchorage.wall", load="wind")[0].ratio

    rows = [ROW | {"wind_pressure": "20 psf", "wall_capacity": "100 psf"}]
    model = box("asce7-05", wall_anchors=rows)
    assert [demand(model), demand(model, codes=["asce7-16"])] == approx([1.6 * 20] * 2)
    model = box(wall_anchors=rows, wind={"speed": "100 mph", "exposure": "C"})
    model["bases"] = {"coast": {"wind": {"speed": "150 mph"}}}
    assert demand(model, basis="coast") == approx(20 * 1.5**2)


def test_a_stated_pressure_is_not_carried_to_a_wind_that_cannot_be_found():
    """150 mph makes 20 psf into 45 psf, which fails 30 psf. With no exposure, that is not found."""
    rows = [ROW | {"wind_pressure": "20 psf", "wall_capacity": "30 psf"}]
    model = box(wall_anchors=rows, wind={"speed": "100 mph"})
    model["bases"] = {"coast": {"wind": {"speed": "150 mph"}}}
    own, coast = (
        checker.audit(model, basis=basis, only="anchorage").rows("anchorage.wall", load="wind")[0]
        for basis in (None, "coast")
    )
    assert (own.status, "is taken as stated" in str(own.notes)) == ("pass", True)
    assert (coast.status, "cannot be scaled" in str(coast.notes)) == ("not_checked", True)


def test_the_scope_says_what_is_left():
    def entry(category="B", **row):
        ledger = bench(category=category, row=row).ledger()
        return next(each for each in ledger.scope if each.id == "seismic.wall_anchorage")

    whole = {"capacity": "9 kip", "wall_capacity": "90 psf", "wind_pressure": "0 psf"}
    assert entry(**whole).status == "checked"
    assert "between the anchors of N" in entry(**whole, spacing="4.1 ft").text
    assert "cross-ties" in entry("C", **whole).text
    assert "steel_capacity for N" in entry("C", **whole).text
    assert "wind_pressure" in entry(capacity="9 kip").text
    assert entry().status == "open"


@pytest.mark.parametrize("code", ["asce7-02", "asce7-98", "ibc-2000", "boca-1999"])
def test_older_codes_are_not_checked(code):
    b = bench(code, row={"capacity": "9 kip"})
    (row,) = b.ledger("anchorage").results
    assert row.status == "not_checked"
    assert "could not be established" in " ".join(row.notes)


@pytest.mark.parametrize(
    "row", [{"level": "9"}, {"weight": "4 kip"}, {"spacing": "0 ft"}, {"wind_pressure": "-9 psf"}]
)
def test_bad_input_is_refused_by_name(row):
    with pytest.raises(InputError, match=f"wall_anchors.*{next(iter(row))}"):
        checker.audit(box(wall_anchors=[ROW | row]))
