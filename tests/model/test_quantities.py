"""Quantities as engineers type them. Sizes are the units' definitions, written out here."""

import pytest
from pytest import approx

from checker import units as u
from checker.units.parsing import parse_quantity, with_point

IN, FT, LB = 0.0254, 0.3048, 0.45359237 * 9.80665
KIP = 1000 * LB
SAME = [
    (u.LENGTH, 174 * IN, ["14 ft 6 in", "14ft-6in", "14'-6\"", "14’-6”", "14′ 6″", "14 ft + 6 in"]),
    (u.LENGTH, 150 * IN, ["12'-6\"", "12' 6\"", "12'6''", "12.5 FT", "12.5'", "12.5 feet"]),
    (u.LENGTH, -150.5 * IN, ["-12'-6 1/2\"", "−12'-6½\""]),
    (u.LENGTH, 12 * FT, ["12'", "12'-0\"", "144 in.", "12\xa0ft"]),
    (u.SIZE, 4.5 * IN, ["4 1/2 in", "4-1/2 in", '4½"', "9/2 in", "114.3 mm"]),
    (u.SIZE, 0.5 * IN, ["1/2 in", ".5 in", '0.5"', "5e-1 in"]),
    (u.FORCE, 355 * KIP, ["355 k", "355 K", "355k", "355 kips", "355,000 lb", "355000#"]),
    (u.FORCE, 500 * LB, ["500 lb", "500 lbs", "500#", "500 #", "500 lbf"]),
    (u.FORCE, -12.5 * KIP, ["−12.5 kip", "(12.5) kip", "(12.5 kip)", "- 12.5 kip", "–12.5 k"]),
    (u.FORCE, 1250 * KIP, ["1,250 kips", "1,250.0 kip"]),
    (u.FORCE, 1250e3, ["1 250 kN", "1250 KN", "1'250 kN", "1,250.0 kN", "1.25 MN"]),
    (u.FORCE, 9806.65, ["1 tonf", "1 tf", "1000 kgf"]),
    (u.MOMENT, 120 * KIP * FT, ["120 k-ft", "120 kip-ft", "120 ft-kips", "120 kft", "120 k ft"]),
    (u.MOMENT, 120 * KIP * FT, ["120 kip*ft", "120 kip·ft", "1440 k-in", "120,000 ft-lb"]),
    (u.MOMENT, 120e3, ["120 kN-m", "120 kNm", "120 kN m", "120 kN.m", "120000 Nm"]),
    (u.MOMENT, 980.665, ["100 kgf-m"]),
    (u.PRESSURE, 20 * LB / FT**2, ["20 psf", "20 lb/ft^2", "20 lb/ft²", "20 lb/sq ft", "0.02 ksf"]),
    (u.STRESS, 50 * KIP / IN**2, ["50 ksi", "50 KSI", "50,000 psi", "50 kip/in2"]),
    (u.STRESS, 345e6, ["345 MPa", "345 Mpa", "345 mpa", "345 N/mm²"]),
    (u.STRESS, 98066.5, ["1 kgf/cm2"]),
    (u.LINE_LOAD, KIP / FT, ["1 klf", "1000 plf", "1 k/ft"]),
    (u.UNIT_WEIGHT, 150 * LB / FT**3, ["150 pcf"]),
    (u.AREA, 300 * FT**2, ["300 sf", "300 ft2", "300 ft²", "300 sq ft"]),
    (u.INERTIA, 1110 * IN**4, ["1110 in4", "1110 in^4", "1110 in⁴"]),
    (u.SPEED, 90 * 5280 * FT / 3600, ["90 mph", "90 MPH", "132 ft/s"]),
    (u.TIME, 1.2, ["1.2 s", "1.2 sec"]),
    (u.FREQUENCY, 0.9, ["0.9 Hz", "0.9 cyc/sec"]),
    (u.ACCELERATION, 0.21, ["0.21", "0.21g", "0.21 g", "21%g", "2.0593965 m/s²"]),
    (u.NUMBER, 0.02, ["2%", "2 %", "0.02"]),
    (u.RATIO, 0.0025, ["h/400", "H / 400", "1/400", "1:400", "0.25%"]),
]


@pytest.mark.parametrize(
    ("kind", "size", "typed"), [(kind, size, x) for kind, size, texts in SAME for x in texts]
)
def test_spellings(kind, size, typed):
    assert parse_quantity(typed, kind) == approx(size, rel=1e-12)


def test_psf_is_not_psi():
    pressure = parse_quantity("40 psf", u.PRESSURE)
    assert u.FORCE.show(pressure * parse_quantity("300 ft²", u.AREA), "us") == "12 kip"
    assert pressure == approx(parse_quantity("0.2778 psi", u.PRESSURE), rel=1e-4)
    assert u.STRESS.show(parse_quantity("50 ksi", u.STRESS), "us") == "50 ksi"


@pytest.mark.parametrize(
    ("typed", "kind", "said"),
    [
        ("3,5 m", u.LENGTH, "decimal comma; write 3.5"),
        ("1,250 kN", u.FORCE, "may mean 1250 or 1.250"),
        ("12,50,0 kip", u.FORCE, "not a number"),
        ("10 ton", u.FORCE, "metric or US"),
        ("10 Ton", u.FORCE, "metric or US"),
        ("10 t", u.FORCE, "metric or US"),
        ("10 kg", u.FORCE, "unit of mass"),
        ("10 mN", u.FORCE, "not a known unit"),
        ("nan kip", u.FORCE, "not a number"),
        (float("nan"), u.NUMBER, "not a number"),
        ("inf", u.NUMBER, "not a number"),
        ("#", u.FORCE, "not a number"),
        ("14", u.LENGTH, "no unit; write it like '14 ft' or '14 m'"),
        ("14 kip", u.LENGTH, "unit of force; give a length"),
        ("6 rad/s", u.FREQUENCY, "give a frequency"),
        ("14'-13\"", u.LENGTH, "12 inches or more"),
        ("4 3/2 in", u.SIZE, "not a mixed fraction"),
        ("10-12 ft", u.LENGTH, "not one number"),
        ("h/0", u.RATIO, "divides by zero"),
        ("9**9**9 ft", u.LENGTH, "not one number"),
        ("1e999 ft", u.LENGTH, "too large"),
        ("1" * 101, u.NUMBER, "longer than 100"),
    ],
)
def test_refusals(typed, kind, said):
    with pytest.raises(ValueError, match=said):
        parse_quantity(typed, kind)


@pytest.mark.parametrize(
    ("typed", "decimal", "size"),
    [("1,250", ".", 1250), ("1,250", ",", 1.25), ("1.250", ",", 1250), ("1.250", "unknown", 1.25)],
)
def test_the_files_decimal_mark_settles_three_digits(typed, decimal, size):
    assert parse_quantity(typed, u.LENGTH, unit="m", decimal=decimal) == size


def test_a_decimal_comma_is_rewritten_with_every_digit():
    assert with_point("-1.250,50 kN") == "-1250.50 kN"
