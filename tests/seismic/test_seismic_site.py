import pytest
from pytest import approx

import checker
from checker.errors import InputError

X = {"direction": "x"}
STUDY = None
OLD_FA = {
    "A": [0.8] * 5,
    "B": [1.0] * 5,
    "C": [1.2, 1.2, 1.1, 1.0, 1.0],
    "D": [1.6, 1.4, 1.2, 1.1, 1.0],
    "E": [2.5, 1.7, 1.2, 0.9, 0.9],
}
OLD_FV = {
    "A": [0.8] * 5,
    "B": [1.0] * 5,
    "C": [1.7, 1.6, 1.5, 1.4, 1.3],
    "D": [2.4, 2.0, 1.8, 1.6, 1.5],
    "E": [3.5, 3.2, 2.8, 2.4, 2.4],
}
FIRST = OLD_FA | {"E": [2.5, 1.7, 1.2, 0.9, STUDY]}, OLD_FV | {"E": [3.5, 3.2, 2.8, 2.4, STUDY]}
NEW_FA = {
    "A": [0.8] * 6,
    "B": [0.9] * 6,
    "B-estimated": [1.0] * 6,
    "C": [1.3, 1.3, 1.2, 1.2, 1.2, 1.2],
    "D": [1.6, 1.4, 1.2, 1.1, 1.0, 1.0],
    "D-default": [1.6, 1.4, 1.2, 1.2, 1.2, 1.2],
    "E": [2.4, 1.7, 1.3, 1.2, 1.2, 1.2],
}
NEW_FV = {
    "A": [0.8] * 6,
    "B": [0.8] * 6,
    "B-estimated": [1.0] * 6,
    "C": [1.5, 1.5, 1.5, 1.5, 1.5, 1.4],
    "D": [2.4, 2.2, 2.0, 1.9, 1.8, 1.7],
    "D-default": [2.4, 2.2, 2.0, 1.9, 1.8, 1.7],
    "E": [4.2, 3.3, 2.8, 2.4, 2.2, 2.0],
}
TABLES = {
    "ibc-2000": FIRST,
    "asce7-02": (OLD_FA, OLD_FV),
    "asce7-10": (OLD_FA, OLD_FV),
    "asce7-16": (NEW_FA, NEW_FV),
}


def notes(bench, name, **subject):
    return " ".join(bench.ledger(name).value(name, **subject).notes)


@pytest.mark.parametrize(("edition", "soil"), [(e, c) for e in TABLES for c in TABLES[e][0]])
def test_every_site_coefficient(site, edition, soil):
    for column, expected in enumerate(zip(*(t[soil] for t in TABLES[edition]), strict=True), 1):
        b = site(edition, 0.25 * column, 0.1 * column, soil)
        for name, value in zip(("seismic.Fa", "seismic.Fv"), expected, strict=True):
            assert "site study" in b.gap(name) if value is STUDY else b.value(name) == approx(value)


def test_class_E_of_2016_is_not_interpolated_towards_its_exceptions(site):
    b = site("asce7-16", 0.99, 0.19, "E")
    assert [b.value("seismic.Fa"), b.value("seismic.Fv")] == approx([1.3, 4.2])


def test_2016_interpolates_from_its_first_column(site):
    assert site("asce7-16", 0.375, 0.1, "E").value("seismic.Fa") == approx((2.4 + 1.7) / 2)


def test_design_values_and_the_corners_of_the_spectrum(site):
    b = site("asce7-05", 0.6, 0.15, "C")
    SDS, SD1 = 2 / 3 * 1.16 * 0.6, 2 / 3 * 1.65 * 0.15
    found = [b.value(f"seismic.{name}") for name in ("SDS", "SD1", "Ts", "T0")]
    assert found == approx([SDS, SD1, SD1 / SDS, 0.2 * SD1 / SDS])


def test_unknown_soil_is_class_D_and_the_ledger_says_so(site):
    b = site("asce7-10", 1.5, 0.5, None)
    assert [b.value("seismic.Fa"), b.value("seismic.Fv")] == approx([1.0, 1.5])
    assert any(
        "site_class is not given, so it is taken as D" in x
        for x in b.ledger("seismic.F").assumptions
    )
    known = site("asce7-10", 1.5, 0.5, "D").ledger("seismic")
    assert not any("site_class" in text for text in known.assumptions)


@pytest.mark.parametrize("edition", ["asce7-98", "asce7-05", "asce7-16"])
def test_class_F_needs_the_values_of_a_study(site, row, edition):
    found = row(site(edition, 1.0, 0.4, "F"), "seismic.forces_found")
    assert found.status == "not_checked"
    assert "seismic.SDS" in found.notes[0]
    studied = site(edition, 1.0, 0.4, "F", SDS=0.8, SD1=0.9)
    assert studied.value("seismic.Cs", **X) == approx(0.8 / 8)


def test_2022_takes_the_mapped_values_for_the_class(site):
    b = site("asce7-22", 1.5, 0.5, "CD", SMS=1.65, SM1=1.2)
    assert [b.value("seismic.SDS"), b.value("seismic.SD1")] == approx([1.1, 0.8])
    assert "seismic.SMS" in site("asce7-22", 1.5, 0.5, "D").gap("seismic.SDS")
    assert "ASCE 7-22" in site("asce7-16", 1.5, 0.5, "CD").gap("seismic.SDS")


def test_an_earlier_edition_prefers_its_own_map_to_a_stated_SMS(site):
    keys = {"SMS": 0.9, "SM1": 0.3}
    assert site("asce7-10", 1.5, 0.5, "D", **keys).value("seismic.SDS") == approx(1.0)
    assert site("asce7-10", None, 0.5, "D", **keys).value("seismic.SDS") == approx(0.6)
    studied = site("asce7-10", 1.5, 0.5, "D", site_study=True, **keys)
    assert [studied.value("seismic.SDS"), studied.value("seismic.SD1")] == approx([0.6, 0.2])


def test_a_study_must_give_its_values(site):
    with pytest.raises(InputError, match="site_study"):
        site("asce7-16", 1.5, 0.6, "D", site_study=True)


def test_values_for_one_site_class_do_not_serve_another(model):
    bases = {"soft": {"seismic": {"site_class": "E"}}}
    described = model(site_class="C", top={"codes": ["asce7-10"], "bases": bases})
    rows = checker.audit(described, basis="soft").rows("seismic.forces_found", **X)
    assert "site_class C, not E" in rows[0].notes[0]


@pytest.mark.parametrize("stated", [{}, {"SDS": 1.0, "SD1": 0.68}])
@pytest.mark.parametrize(("edition", "supplement"), [("asce7-16-s1", 1), ("asce7-16", 3)])
@pytest.mark.parametrize(("T", "Cs"), [(1.2, 1.5 * 0.68 / (1.2 * 8)), (0.9, 0.125)])
def test_class_D_without_a_study_raises_the_cap(site, edition, supplement, T, Cs, stated):
    b = site(edition, 1.5, 0.6, "D", elevations=(100,), period=f"{T} s", TL="8 s", **stated)
    assert b.value("seismic.Cs", **X) == approx(Cs)
    assert f"Supplement {supplement}" in notes(b, "seismic.Cs", **X)


@pytest.mark.parametrize("edition", ["asce7-16-s1", "asce7-16"])
def test_the_exception_starts_at_S1_of_0_2_and_a_study_ends_it(site, edition):
    def cap(S1, soil="D", **keys):
        b = site(edition, 1.5, S1, soil, values={"seismic.T": "1 s"}, **keys)
        return 8 * b.value("seismic.Cs_max", **X)

    assert cap(0.199) == approx(2 / 3 * 2.202 * 0.199)
    assert cap(0.2) == approx(1.5 * 2 / 3 * 2.2 * 0.2)
    assert cap(0.2, None) == approx(1.5 * 2 / 3 * 2.2 * 0.2)
    assert cap(0.2, "C") == approx(2 / 3 * 1.5 * 0.2)
    assert cap(0.2, SDS=1.0, SD1=0.25, site_study=True) == approx(0.25)
    assert cap(0.2, "E", SDS=1.0, SD1=0.25) == approx(0.25)


def test_design_values_with_no_class_are_final_and_the_rows_say_so(building):
    b = building("asce7-16")
    assert b.value("seismic.SD1") == approx(0.5)
    assert "taken as final" in notes(b, "seismic.Cs", **X)


def test_class_E_under_supplement_1_needs_a_study_beyond_Ts(site):
    Ts = (2.8 * 0.3) / (1.2 * 1.0)
    short, long = (
        site("asce7-16-s1", 1.0, 0.3, "E", values={"seismic.T": f"{T} s"}) for T in (Ts, Ts + 0.01)
    )
    assert short.value("seismic.Cs", **X) == approx(0.8 / 8)
    assert "site study" in long.gap("seismic.Cs", **X)


@pytest.mark.parametrize(
    ("Ss", "S1", "Cs"),
    [(0.5, 0.2, 2 / 3 * 1.7 * 0.5 / 8), (1.0, 0.19, 0.1), (0.99, 0.19, 2 / 3 * 4.2 * 0.19 / 12)],
)
def test_class_E_under_supplement_3_gives_up_the_cap(site, Ss, S1, Cs):
    b = site("asce7-16", Ss, S1, "E", values={"seismic.T": "1.5 s"})
    assert b.value("seismic.Cs", **X) == approx(Cs)


@pytest.mark.parametrize(
    ("SD1", "doubtful"),
    [(0.204, False), (0.205, True), (0.431, True), (0.4312, False), (0.432, False)],
)
def test_an_SD1_between_those_of_class_C_and_of_raised_class_D_is_doubtful(building, SD1, doubtful):
    """At S1 = 0.2 they are 2/3 × 1.5 × 0.2 and 1.5 × 2/3 × 2.2 × 0.2, each with 2% for rounding."""
    assert building("asce7-16", S1=0.2, SD1=SD1).value("seismic.exception_doubtful") == doubtful


def test_a_stated_SD1_beside_the_mapped_Ss_is_not_final(building):
    assert building("asce7-16", Ss=1.5).value("seismic.unstudied_class") == "D"


def test_SMS_cites_its_own_equation_where_it_equals_SM1(site):
    assert site("ibc-2018", 0.3, 0.3, "A").clause("seismic.SMS").endswith("Eq. 11.4-1")


@pytest.mark.parametrize(
    ("keys", "needed"),
    [
        ({"SM1": 0.299}, False),
        ({"SM1": 0.3}, True),
        ({"SD1": 0.199}, False),
        ({"SD1": 0.2}, True),
    ],
)
def test_S1_is_needed_where_rock_could_have_halved_it_from_0_6(building, keys, needed):
    b = building("asce7-22", **{"S1": None, "SD1": None, **keys})
    assert (b.gap("seismic.near_fault") is not None) == needed
