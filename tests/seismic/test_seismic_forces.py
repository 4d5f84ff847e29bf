import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import checker
from checker.testing import Bench

X = {"direction": "x"}


def by_level(bench, name, levels=(10, 20, 40)):
    return [bench.value(name, level=f"{z}", **X) for z in levels]


@pytest.mark.parametrize(("T", "k"), [(0.2, 1), (0.5, 1), (1.3, 1.4), (2.5, 2), (3, 2)])
def test_distribution_exponent(building, T, k):
    b = building("asce7-05", values={"seismic.T": f"{T} s"})
    assert b.value("seismic.k", **X) == approx(k)


def test_forces_shears_and_moments_leave_out_the_base(building, code):
    values = {"seismic.Cs": 0.1, "seismic.k": 2}
    b = building(code, (-10, 0, 10, 20, 40), (700, 900, 400, 500, 100), values=values)
    assert b.value("seismic.W") == approx(1000)
    # w h² is 40,000, 200,000 and 160,000.
    assert by_level(b, "seismic.force") == approx([10, 50, 40])
    assert by_level(b, "seismic.story_shear") == approx([100, 90, 40])
    assert by_level(b, "seismic.story_overturning") == approx([2700, 1700, 800])
    assert b.value("seismic.overturning", **X) == approx(10 * 10 + 50 * 20 + 40 * 40)
    for name in ("force", "story_shear", "story_overturning"):
        assert b.gap(f"seismic.{name}", level="0", **X) is not None


@pytest.mark.parametrize(("Cs", "share"), [(0.01, "least"), (0.25, "between"), (0.9, "most")])
def test_diaphragm_force_and_its_bounds(building, code, Cs, share):
    least, most = (0.15, 0.3) if code == "ibc-2000" else (0.2, 0.4)
    expected = {"least": least * 0.8 * 1.25, "between": 0.25, "most": most * 0.8 * 1.25}[share]
    b = building(code, (10,), (200,), SDS=0.8, risk="III", values={"seismic.Cs": Cs})
    value = b.ledger("seismic.diaphragm").value("seismic.diaphragm_force", **X)
    assert value.value == approx(200 * expected)
    assert any("is larger" in note for note in value.notes) == (share == "most")


def test_diaphragms_of_category_C_have_a_simple_force_before_2005(building, code):
    keys = {"SDS": 0.4, "SD1": 0.15, "risk": "III", "values": {"seismic.Cs": 0.15}}
    share = {"ibc-2000": 0.2 * 1.25 * 0.4, "asce7-98": 0.08, "asce7-02": 0.08}.get(code, 0.15)
    assert by_level(building(code, (10,), **keys), "seismic.diaphragm_force", [10]) == approx(
        [1000 * share]
    )


def test_a_diaphragm_may_carry_less_than_its_level(model):
    described = model((10, 20), (1000, 0))
    described["levels"][0]["diaphragm_weight"] = "700 kip"
    b = Bench("asce7-10", model=described)
    assert by_level(b, "seismic.diaphragm_force", (10, 20)) == approx([0.2 * 700, 0])


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"SDS": None}, "seismic.Ss"),
        ({"system": None}, "seismic.system"),
        ({"system": {"Cd": 4}}, "seismic.system"),
        ({"risk": None}, "risk_category"),
        ({"weights": (0, 0, 0)}, "levels.weight"),
    ],
)
def test_loads_that_cannot_be_found_give_a_row_that_names_the_key(building, row, keys, key):
    b = building("asce7-10", **keys)
    found = row(b, "seismic.forces_found")
    assert found.status == "not_checked"
    assert key in " ".join(found.notes)
    assert b.gap("seismic.overturning", **X)


def test_loads_that_are_found_give_no_such_row(building, code):
    assert building(code).ledger("seismic").rows("seismic.forces_found") == []


@pytest.mark.parametrize("edition", ["boca-1996", "boca-1999"])
def test_boca_is_not_checked(building, row, edition):
    b = building(edition)
    assert "Aa and Av" in row(b, "seismic.forces_found").notes[0]
    assert b.ledger("seismic").values == []


def test_values_written_beside_boca_serve_another_edition(model):
    ledger = checker.audit(model(top={"codes": ["boca-1996"]}), codes="asce7-05")
    assert ledger.value("seismic.SDS").value == 1.0


@pytest.mark.parametrize("edition", ["asce7-22", "ibc-2000", "boca-1996"])
def test_a_model_without_seismic_gets_no_row(model, edition):
    b = Bench(edition, model=model(top={"seismic": None}))
    assert b.ledger("seismic", "irregularity").results == []


@pytest.mark.parametrize("year", range(2003, 2025, 3))
def test_a_row_names_the_ibc_section_that_leads_to_it(building, year):
    ledger = building(f"ibc-{year}", irregularities=[]).ledger("seismic", "irregularity")
    assert {r.via for r in ledger.results} == {f"ibc-{year} {1614.1 if year == 2003 else 1613.1}"}


STORIES = st.lists(st.tuples(st.integers(8, 30), st.integers(1, 5000)), min_size=1, max_size=8)
CODES = st.sampled_from(["ibc-2000", "asce7-02", "asce7-05-s1", "asce7-16", "asce7-22"])
HAZARDS = st.sampled_from([(0.1, 0.05), (0.3, 0.1), (1.0, 0.5), (1.5, 0.9)])
QUICK = settings(derandomize=True, max_examples=15, deadline=None, database=None)


def loads(edition, stories, hazard, si=False, reverse=False):
    """The base shear, then each level's force."""
    levels, z = [], 0
    for i, (height, w) in enumerate(stories):
        z += height
        us, metric = (f"{z} ft", f"{w} kip"), (f"{z * 0.3048} m", f"{w * 4.4482216152605} kN")
        elevation, weight = metric if si else us
        levels.append({"name": f"L{i}", "elevation": elevation, "weight": weight})
    seismic = {
        "SDS": hazard[0],
        "SD1": hazard[1],
        "S1": hazard[1],
        "system": "steel-eccentric-braces",
    }
    rows = levels[::-1] if reverse else levels
    b = Bench(edition, model={"risk_category": "II", "levels": rows, "seismic": seismic})
    forces = [b.value("seismic.force", level=level["name"], **X) for level in levels]
    return [b.value("seismic.base_shear", **X), *forces]


@QUICK
@given(CODES, STORIES, HAZARDS)
def test_forces_sum_to_the_base_shear_whatever_the_units_and_order(edition, stories, hazard):
    found = loads(edition, stories, hazard)
    assert sum(found[1:]) == approx(found[0])
    assert loads(edition, stories, hazard, si=True) == approx(found)
    assert loads(edition, stories, hazard, reverse=True) == found


@QUICK
@given(CODES, STORIES, HAZARDS, st.integers(0, 7))
def test_more_weight_never_lowers_the_shear(edition, stories, hazard, place):
    heavier = [(h, w + 100 * (i == place % len(stories))) for i, (h, w) in enumerate(stories)]
    assert loads(edition, heavier, hazard)[0] > loads(edition, stories, hazard)[0]


def test_a_level_at_the_base_makes_no_building(building):
    assert building("asce7-10", (0,)).gap("seismic.W") == "This needs levels: add it to the model."


def test_a_category_beside_half_of_the_site_values_seeks_no_forces(building):
    b = building("asce7-10", category="D", SD1=None, S1=None)
    assert not b.value("seismic.forces_sought", **X)


def test_a_model_without_weights_still_has_its_system_and_procedure_judged(building):
    b = building("asce7-10", top={"levels": [{"name": "R", "elevation": "15 ft"}]})
    assert [b.status(f"seismic.{x}_permitted") for x in ("system", "procedure")] == ["pass"] * 2
