import pytest
from pytest import approx

X = {"direction": "x"}
FIRST = ("ibc-2000", "asce7-98")
BEFORE_2005 = (*FIRST, "asce7-02")


def at_period(building, code, T, *args, **keys):
    return building(code, *args, values={"seismic.T": f"{T} s"}, **keys)


def Cs(bench):
    return bench.value("seismic.Cs", **X)


@pytest.mark.parametrize(
    ("system", "first", "later"),
    [
        ("steel-special-moment-frame", 0.035 * 100**0.75, 0.028 * 100**0.8),
        ("concrete-special-moment-frame", 0.03 * 100**0.75, 0.016 * 100**0.9),
        ("steel-eccentric-braces", 0.03 * 100**0.75, 0.03 * 100**0.75),
        ("steel-not-detailed", 0.02 * 100**0.75, 0.02 * 100**0.75),
    ],
)
def test_approximate_period(building, code, system, first, later):
    b = building(code, (100, 110), system=system, top={"roof_height": "100 ft"})
    assert b.value("seismic.T", **X) == approx(first if code in FIRST else later)


@pytest.mark.parametrize("edition", ["asce7-98", "asce7-02", "asce7-22"])
def test_upper_limit_on_the_period(building, edition):
    found = [
        building(edition, SD1=SD1).value("seismic.Cu")
        for SD1 in (0.05, 0.1, 0.125, 0.15, 0.2, 0.3, 0.4, 0.6)
    ]
    first, later = [1.7, 1.7, 1.6, 1.5, 1.4, 1.3, 1.2, 1.2], [1.7, 1.7, 1.65, 1.6, 1.5] + [1.4] * 3
    assert found == approx(first if edition in FIRST else later)


def test_a_computed_period_is_capped_by_direction(building):
    b = building("asce7-10", period={"x": "0.3 s", "y": "3 s"})
    assert b.value("seismic.T", **X) == approx(0.3)
    assert b.value("seismic.T", direction="y") == approx(1.4 * 0.028 * 45**0.8)


EQUATIONS = {
    "ibc-2000": ("16-35", "16-36", "16-37", "16-38"),
    "asce7-98": ("9.5.3.2.1",) * 4,
    "asce7-02": ("9.5.5.2.1-1", "9.5.5.2.1-2", "9.5.5.2.1-3", "9.5.5.2.1-4"),
    "asce7-22": ("12.8-3", "12.8-4", "12.8-6", "12.8-7"),
}


def test_each_bound_governs_in_turn_and_is_cited(building, code):
    floor = 0.5 / (3.9 * 8 / 1.25) if code == "asce7-05-s1" else 0.044 * 1.0 * 1.25
    cases = [
        (0.4, 0.5, 1.0 / (8 / 1.25)),
        (1.0, 0.5, 0.5 / (1.0 * 8 / 1.25)),
        (3.9, 0.5, floor),
        (3.9, 0.8, 0.5 * 0.8 / (8 / 1.25)),
    ]
    equations = EQUATIONS.get(code, ("12.8-2", "12.8-3", "12.8-5", "12.8-6"))
    if code == "asce7-05-s1":
        equations = ("12.8-2", "12.8-3", "12.8-3", "12.8-6")
    for (T, S1, expected), equation in zip(cases, equations, strict=True):
        b = at_period(building, code, T, risk="III", S1=S1)
        assert Cs(b) == approx(expected)
        assert b.clause("seismic.Cs", **X).endswith(equation)


def test_one_percent_is_the_least_from_2005(building, code):
    b = at_period(building, code, 3, SDS=0.2, SD1=0.08, S1=0.07)
    assert Cs(b) == approx(0.044 * 0.2 if code in BEFORE_2005 else 0.01)


def test_2005_as_first_issued_says_what_its_later_floor_would_be(building):
    b = at_period(building, "asce7-05-s1", 3, SDS=0.8, SD1=0.3, S1=0.3, risk="III")
    (note,) = b.ledger("seismic.Cs").value("seismic.Cs", **X).notes
    assert float(note.rpartition("= ")[2][:-1]) == approx(0.044 * 0.8 * 1.25)


def test_where_the_floor_from_S1_starts(building, code):
    below, at = (at_period(building, code, 3, SDS=0.6, S1=S1) for S1 in (0.599, 0.6))
    otherwise = 0.5 / 24 if code == "asce7-05-s1" else 0.044 * 0.6
    assert Cs(below) == approx(otherwise)
    assert Cs(at) == approx(otherwise if code in ("asce7-98", "asce7-02") else 0.5 * 0.6 / 8)


def test_long_periods(building, code):
    def cap(T, TL):
        return at_period(building, code, T, TL=TL, risk="IV")

    beyond = 0.5 / (5 * 8 / 1.5) * (1 if code in BEFORE_2005 else 4 / 5)
    assert cap(5, "4 s").value("seismic.Cs_max", **X) == approx(beyond)
    assert cap(5, "6 s").value("seismic.Cs_max", **X) == approx(0.5 / (5 * 8 / 1.5))
    assert cap(4, None).gap("seismic.Cs", **X) is None
    needs = None if code in BEFORE_2005 else "This needs seismic.TL: add it to the model."
    assert cap(4.01, None).gap("seismic.Cs", **X) == needs


@pytest.mark.parametrize(("T", "noted"), [(1.42, False), (1.43, True)])
def test_ibc_2006_says_where_the_later_floor_would_govern(building, T, noted):
    value = at_period(building, "ibc-2006", T).ledger("seismic.Cs").value("seismic.Cs", **X)
    assert value.value == approx(0.5 / (8 * T))
    assert any("Supplement 2" in note and "0.044" in note for note in value.notes) == noted


SHORT = {"limit_SDS": True, "rho": 1.0, "SDS": 1.3, "SD1": 0.9, "Ss": 1.95, "site_class": "C"}
FIVE, SIX = (8, 16, 24, 32, 40), (8, 16, 24, 32, 40, 48)


def test_a_short_regular_building_may_limit_SDS(building, code):
    limited = 1.3 if code in BEFORE_2005 else 1.0
    assert Cs(at_period(building, code, 0.5, FIVE, **SHORT)) == approx(limited / 8)
    assert Cs(at_period(building, code, 0.51, FIVE, **SHORT)) == approx(1.3 / 8)
    assert Cs(at_period(building, code, 0.5, SIX, **SHORT)) == approx(1.3 / 8)
    for change in ({"limit_SDS": None}, {"irregularities": ["H2"]}):
        assert Cs(at_period(building, code, 0.5, **SHORT | change)) == approx(1.3 / 8)


@pytest.mark.parametrize(
    ("edition", "change", "SDS"),
    [
        ("asce7-10", {"Ss": 1.5}, 1.3),
        ("asce7-10", {"Ss": 1.51}, 1.0),
        ("asce7-10", {"site_class": "A"}, 0.8),
        ("asce7-16", {"SDS": 2.0}, 1.4),
        ("asce7-16", {"SDS": 0.9}, 0.9),
        ("asce7-16", {"rho": 1.3}, 1.3),
        ("asce7-16", {"site_class": "E"}, 1.3),
        ("asce7-16", {"risk": "III"}, 1.3),
        ("asce7-16", {"system": {"R": 1}}, 1.0),
        ("asce7-22", {"system": {"R": 2.9}}, 1.3),
        ("asce7-22", {"system": {"R": 3}}, 1.0),
    ],
)
def test_conditions_for_limiting_SDS(building, edition, change, SDS):
    b = at_period(building, edition, 0.5, **SHORT | change)
    assert b.value("seismic.SDS_for_Cs") == approx(SDS)


POINTS = ((2, 0.4), (0, 0.5), (0.3, 1.2), (0.5, 1.0), (1, 0.8), (3, 0.2))
SPECTRUM = {"design_spectrum": [{"period": f"{T} s", "Sa": Sa} for T, Sa in POINTS]}


@pytest.mark.parametrize(
    ("T", "Sa"), [(0.1, 1.2), (0.3, 1.2), (0.4, 1.1), (1, 0.8), (1.25, 0.7), (3, 8 * 0.044)]
)
def test_method_1_reads_the_multi_period_spectrum(building, T, Sa):
    b = at_period(building, "asce7-22", T, top=SPECTRUM, risk="IV")
    assert Cs(b) == approx(Sa / (8 / 1.5))
    assert b.clause("seismic.Cs", **X).endswith("12.8-2" if T < 3 else "12.8-6")


def test_the_spectrum_is_not_extrapolated_nor_used_before_2022(building):
    assert "reach" in at_period(building, "asce7-22", 3.1, top=SPECTRUM).gap("seismic.Cs", **X)
    assert Cs(at_period(building, "asce7-16", 1, top=SPECTRUM)) == approx(0.5 / 8)


def test_a_spectrum_with_two_equal_peaks_holds_the_peak_up_to_the_later(building):
    points = ((0.2, 1.2), (0.4, 0.9), (0.6, 1.2), (1, 0.5))
    spectrum = {"design_spectrum": [{"period": f"{T} s", "Sa": Sa} for T, Sa in points]}
    assert Cs(at_period(building, "asce7-22", 0.4, top=spectrum)) == approx(1.2 / 8)


def test_a_spectrum_may_start_at_its_peak(building):
    spectrum = {"design_spectrum": [{"period": f"{T} s", "Sa": 0.6 / T} for T in (0.5, 1)]}
    assert Cs(at_period(building, "asce7-22", 0.5, top=spectrum)) == approx(1.2 / 8)


def test_a_period_of_TL_is_not_yet_long(building):
    b = at_period(building, "asce7-10", 4, TL="4 s")
    assert b.clause("seismic.Cs_max", **X).endswith("12.8-3")


def test_ibc_2006_is_silent_where_the_later_floor_would_change_nothing(building):
    b = at_period(building, "ibc-2006", 0.5 / (8 * 0.044))
    assert b.ledger("seismic.Cs").value("seismic.Cs", **X).notes == ()
