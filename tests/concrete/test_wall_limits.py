"""Walls that stand exactly on a limit of ACI 318. The wall has Acv = 960 in² and Ast = 4 in²."""

import pytest
from pytest import approx

from tests.concrete.piers import forces, pier, row, sides

ROOT = 3000**0.5 / 1000  # ksi
RHO = 0.4 / 96


def test_half_of_the_concretes_strength_asks_no_more_steel():
    bench = pier("aci318-19", V=0.5 * 0.75 * 3 * ROOT * 960)
    assert sides(bench, "horizontal_steel")[0] == 0.0020


def test_the_concretes_whole_strength_asks_no_closer_bars():
    bench = pier("aci318-19", V=0.75 * 3 * ROOT * 384, length="4 ft", height="4 ft")
    assert sides(bench, "horizontal_spacing")[1] == approx(18)


def test_a_special_wall_needs_more_steel_and_two_curtains_only_beyond_each_limit():
    def wall(level, height):
        return pier("aci318-14", 900, level * ROOT * 960, special=True, height=f"{height} ft")

    least = [sides(wall(1, 21), f"{x}_steel")[0] for x in ("horizontal", "vertical")]
    assert least == [0.0020, 0.0012]
    assert sides(wall(2, 14), "curtains")[0] == 1


def test_with_no_shear_the_equation_for_flexure_shear_does_not_apply():
    assert pier(P=-384).value("concrete.Vc") == approx((3.3 * ROOT - 0.4 / 4) * 768)


def test_a_wall_at_its_greatest_compression_still_carries_moment():
    Pc = 0.52 * (2.55 * 956 + 60 * 4)
    at, under = (pier(P=share * Pc).value("concrete.Mc") for share in (1, 0.9999))
    assert at == approx(under, rel=1e-3)
    assert at > 0


def test_a_wall_at_its_greatest_tension_carries_none():
    assert pier(P=-0.9 * 60 * 4).value("concrete.Mc") == 0


def test_end_bars_in_a_single_row_add_their_couple():
    """Moving a row of No. 8 by 0.01 in hardly changes the moment, and leaving it out does."""
    ends = [{"end_bars": 2, "end_bar": "8", "end_length": f"{x} in"} for x in (1, 1.02)]
    thin, thicker = (pier(**end).value("concrete.Mc") for end in ends)
    assert thin == approx(thicker, rel=1e-3)
    assert thin - pier().value("concrete.Mc") == approx(0.9 * 2 * 0.79 * 60 * 119 / 12, rel=0.05)


def under_dead_load(P, **wall):
    model = {"cases": [{"name": "D", "type": "dead"}], "wall_forces": [forces("D", P / 1.4, 10)]}
    return row(pier("ibc-2021", model=model, special=True, **wall), "shear")


@pytest.mark.parametrize(("fy", "credited"), [(40, 40), (80, 60)])
def test_without_earthquake_a_special_walls_bars_count_as_an_ordinary_ones(fy, credited):
    found = under_dead_load(-240, fy=f"{fy} ksi")  # αc = 2(1 - 250/500)
    assert found.limit.value == approx(0.75 * (ROOT + RHO * credited) * 960)


def test_a_special_wall_that_is_as_strong_either_way_cites_its_own_clause():
    found = under_dead_load(100)
    assert (found.clause, found.limit.value) == (
        "18.10.4.1",
        approx(0.75 * (3 * ROOT + RHO * 60) * 960),
    )


@pytest.mark.parametrize(("stated", "noted"), [(None, True), (2, False)])
def test_only_an_unstated_amplification_is_noted(stated, noted):
    bench = pier("aci318-19", V=10, special=True, height="30 ft", shear_amplification=stated)
    assert ("upper bound" in " ".join(row(bench, "shear").notes)) == noted


@pytest.mark.parametrize(
    ("curtains", "special", "noted"), [(1, False, True), (2, False, False), (1, True, False)]
)
def test_only_a_thick_ordinary_wall_that_fails_is_told_of_the_basement_exception(
    curtains, special, noted
):
    found = row(pier(thickness="12 in", curtains=curtains, special=special), "curtains")
    assert ("basement" in " ".join(found.notes)) == noted
