"""Each everyday slip is named from one number of three digits, with nothing else to go on."""

import pytest

import checker

MODEL = {
    "codes": ["asce7-10"],
    "risk_category": "II",
    "plan": {"x": "200 ft", "y": "80 ft"},
    "levels": [
        {"name": "2", "elevation": "20 ft", "weight": "2500 kip"},
        {"name": "Roof", "elevation": "40 ft", "weight": "1500 kip"},
    ],
    "wind": {
        "speed": {"asce7-05": "90 mph", "asce7-10": "115 mph", "asce7-16": "108 mph"},
        "exposure": "C",
        "gust": 0.85,
    },
    "seismic": {"Ss": 0.5, "S1": 0.2, "site_class": "D", "system": "steel-special-moment-frame"},
    "snow": {"ground": "40 psf", "Ce": 0.9, "Ct": 1.1},
}
X, Y = {"direction": "x"}, {"direction": "y"}
TA = 0.028 * 40**0.8


def q(z, speed=115, alpha=9.5, zg=900):
    return 0.00256 * 2.01 * (z / zg) ** (2 / alpha) * 0.85 * speed**2


def wind(B=200, Cp=0.5, **site):
    """Base shear: level 2 takes 20 ft of wall, and the roof 10 ft."""
    net = {z: 0.85 * (0.8 * q(z, **site) + Cp * q(40, **site)) for z in (20, 40)}
    return (20 * net[20] + 10 * net[40]) * B / 1000


def Cs(Fa=1.4, Fv=2.0, R=8, Ie=1):
    return 2 / 3 * min(Fa * 0.5, Fv * 0.2 / TA) * Ie / R


def review(*rows, **changes):
    reported = [
        {"name": name, "value": f"{float(f'{x:.3g}'):g} {unit}".strip(), **subject}
        for name, x, unit, subject in rows
    ]
    return checker.review({**MODEL, **changes, "reported": reported}).findings


@pytest.mark.parametrize(
    ("row", "words"),
    [
        (
            ("wind.base_shear", wind(alpha=7, zg=1200), "kip", Y),
            "exposure category B in place of C",
        ),
        (("wind.qh", q(40, alpha=11.5, zg=700), "psf", {}), "exposure category D in place of C"),
        (
            ("wind.Kz", 0.62, "", {"level": "2"}),
            "exposure category B in place of C",
        ),  # From the table.
        (("seismic.base_shear", 4000 * Cs(1.2, 1.6), "kip", X), "site class C in place of D"),
        (("seismic.base_shear", 4000 * Cs(1.7, 3.2), "kip", X), "site class E in place of D"),
        (("seismic.base_shear", 4000 * Cs(Ie=1.25), "kip", X), "category III in place of II"),
        (("wind.base_shear", wind(speed=90), "kip", Y), "90 mph"),
        (("wind.base_shear", wind(speed=108), "kip", Y), "108 mph, from ASCE 7-16"),
        (("wind.base_shear", wind(B=80, Cp=0.275), "kip", Y), "x and y swapped"),
        (("wind.base_shear", wind(Cp=0), "kip", Y), "leeward"),
        (("wind.base_shear", 0.6 * wind(), "kip", Y), "taking 0.6W"),
        (("seismic.Ta", 0.028 * 480**0.8, "s", X), "(z) in inches, read as feet"),
        (("seismic.Cs", 10 * Cs(), "", X), "10 times too large"),
        (("seismic.SD1", 2 / 3 * 2.4 * 0.02, "", {}), "(S1) 10 times too small"),
        (("wind.base_shear", wind() / 0.85, "kip", Y), "directionality factor (Kd), 0.85"),
        (("seismic.base_shear", 4000 * Cs(R=1), "kip", X), "leaving out the response modif"),
        (("seismic.SDS", 1.4 * 0.5, "", {}), "leaving out the factor 2/3"),
        (("snow.pf", 0.9 * 1.1 * 40, "psf", {}), "leaving out the factor 0.7"),
    ],
)
def test_a_single_number_gets_its_hint(row, words):
    (finding,) = review(row)
    assert finding.status == "differs"
    assert words in finding.hint


def test_slips_that_give_the_same_number_are_all_named():
    (finding,) = review(("seismic.base_shear", 4000 * Cs(), "kip", X), risk_category="III")
    assert "category II in place of III" in finding.hint
    assert "leaving out the seismic importance factor (Ie)" in finding.hint


@pytest.mark.parametrize("factor", [0.45, 0.93, 1.37, 2.9])
def test_a_number_that_no_slip_gives_has_no_hint(factor):
    (finding,) = review(("wind.base_shear", factor * wind(), "kip", Y))
    assert (finding.status, finding.hint) == ("differs", None)


def test_only_what_an_earlier_error_explains_follows():
    SDS = 0.39  # For 0.467, by no slip that we know.
    found = review(
        ("seismic.SDS", SDS, "", {}),
        ("seismic.Cs", SDS / 8, "", X),
        ("seismic.base_shear", 4000 * SDS / 8, "kip", X),
        ("seismic.base_shear", 4400 * SDS / 8, "kip", Y),
        ("wind.qh", q(40), "psf", {}),
        ("wind.base_shear", 0.93 * wind(), "kip", Y),
    )
    assert [(f.status, f.follows) for f in found] == [
        ("differs", []),
        ("follows", [0]),
        ("follows", [0]),
        ("differs", []),
        ("agrees", []),
        ("differs", []),
    ]


@pytest.mark.parametrize(("speed", "status"), [(105, "follows"), (100, "differs")])
def test_a_sum_that_is_off_by_the_factor_of_one_of_its_terms_follows(speed, status):
    """qh gives only the leeward part; the windward pressures are not reported."""
    _, shear = review(
        ("wind.qh", q(40, 105), "psf", {}), ("wind.base_shear", wind(speed=speed), "kip", Y)
    )
    assert shear.status == status


def test_another_edition_is_one_error_wherever_it_shows():
    kz, qh, shear = review(
        ("wind.Kz", q(40) / (0.00256 * 0.85 * 115**2), "", {"level": "Roof"}),
        ("wind.qh", q(40, 90), "psf", {}),
        ("wind.strength_base_shear", 1.6 * wind(speed=90), "kip", Y),
    )
    assert [kz.status, qh.status, shear.status] == ["agrees", "differs", "follows"]


def test_a_slip_made_again_elsewhere_is_not_said_to_flow_from_the_first():
    _, shear = review(
        ("snow.pf", 0.7 * 0.9 * 1.1 * 1.1 * 40, "psf", {}),
        ("seismic.base_shear", 4000 * Cs(Ie=1.25), "kip", X),
    )
    assert shear.hint == "follows from the slip in the flat-roof snow load (pf)"


@pytest.mark.parametrize(
    ("SDS", "status", "hint"),
    [
        (0.3001, "agrees", "to the digits that it prints"),
        (0.2999, "agrees", "to the digits that it prints"),  # 0.03749 rounds to 0.0375 first.
        (0.2990, "agrees", "given the rounding of earlier values"),  # SDS is carried as 0.30.
        (0.2850, "differs", None),
    ],
)
def test_rounding_is_half_of_the_last_digit(SDS, status, hint):
    """Cs is SDS/8, on either side of 0.0375."""
    seismic = {"SDS": SDS, "SD1": 0.3, "S1": 0.2, "system": "steel-special-moment-frame"}
    (found,) = review(("seismic.Cs", 0.038, "", X), seismic=seismic)
    assert (found.status, found.hint) == (status, hint)


@pytest.mark.parametrize(
    ("Ss", "statuses"), [(0.5, ["agrees", "differs"]), (1.5, ["agrees", "agrees"])]
)
def test_a_base_shear_may_be_stated_with_or_without_rho(Ss, statuses):
    """ρ is 1.3 in category D, and 1.0 in C."""
    seismic = {**MODEL["seismic"], "Ss": Ss, "S1": 0.2 * Ss}
    V = 4000 * (Cs(1.4, 2.4 / 2) if Ss == 0.5 else 2 / 3 * 1.8 * 0.3 / TA / 8)
    found = [review(("seismic.base_shear", x * V, "kip", X), seismic=seismic) for x in (1, 1.3)]
    assert [finding.status for (finding,) in found] == statuses


@pytest.mark.parametrize(("diaphragm", "status"), [("flexible", "agrees"), ("rigid", "differs")])
def test_overstrength_may_be_half_less_under_a_flexible_diaphragm(diaphragm, status):
    (finding,) = review(("seismic.Omega0", 2.51, "", X), diaphragm=diaphragm)
    assert finding.status == status


@pytest.mark.parametrize(("height", "status"), [(40, "agrees"), (30, "differs")])
def test_k_may_be_2_only_above_half_a_second(height, status):
    """Ta is 0.54 s at 40 ft, and 0.43 s at 30 ft."""
    levels = [MODEL["levels"][0], {**MODEL["levels"][1], "elevation": f"{height} ft"}]
    (finding,) = review(("seismic.k", 2.01, "", X), levels=levels)
    assert finding.status == status


@pytest.mark.parametrize(
    ("row", "changes"),
    [
        (("seismic.Ie", 1, "", {}), {"risk_category": "III"}),
        (("seismic.Fa", 1, "", {}), {}),
        (("seismic.Cd", 5, "", X), {}),
        (("seismic.Cs", 0, "", X), {}),
        (("seismic.T", 0, "s", X), {}),
        (("wind.speed", 110, "mph", {}), {}),
    ],
)
def test_a_short_figure_that_is_copied_or_left_out_is_not_excused_as_rounded(row, changes):
    """The right ones are 1.25, 1.4, 5.5, 0.058, 0.54 s and 115 mph."""
    assert review(row, **changes)[0].status == "differs"


def test_an_option_that_a_listed_step_contradicts_excuses_nothing():
    """With Ta = 0.1N the cap on Cs would not govern, but the period is listed."""
    seismic = {"SDS": 1.0, "SD1": 0.3, "S1": 0.2, "system": "steel-special-moment-frame"}
    levels = [{"name": str(i), "elevation": f"{14 * i} ft", "weight": "900 kip"} for i in (1, 2, 3)]
    rows = ("seismic.T", 0.028 * 42**0.8, "s", X), ("seismic.Cs", 1 / 8, "", X)
    period, found = review(*rows, seismic=seismic, levels=levels)
    assert (period.status, found.status) == ("agrees", "differs")
    assert "ignoring the upper limit on Cs" in found.hint


@pytest.mark.parametrize(
    ("last", "status"), [(0.58, "follows"), (1.9, "differs"), (0.058, "differs")]
)
def test_a_level_that_errs_unlike_the_others_is_a_second_error(last, status):
    heights = (20, 40, 60, 80)
    levels = [{"name": str(z), "elevation": f"{z} ft", "weight": "900 kip"} for z in heights]
    shares = zip(heights, (0.55, 0.57, 0.53, last), strict=True)
    found = review(
        *(("wind.qz", x * q(z), "psf", {"level": str(z)}) for z, x in shares), levels=levels
    )
    assert [f.status for f in found] == ["differs", "follows", "follows", status]


def test_a_zero_that_makes_later_values_infinite_is_only_an_error():
    found = review(("seismic.R", 0, "", Y), ("seismic.overturning", 9000, "kip-ft", Y))
    assert [(f.status, f.hint) for f in found] == [("differs", None)] * 2


@pytest.mark.parametrize(
    ("code", "SDS", "status"),
    [
        ("asce7-10", 0.125, "agrees"),
        ("asce7-10", 0.13, "differs"),
        ("asce7-16", 0.32, "agrees"),  # Category B.
        ("asce7-16", 0.34, "differs"),
    ],
)
def test_Ev_may_be_left_out_by_the_editions_own_test(code, SDS, status):
    seismic = {"SDS": SDS, "SD1": 0.1, "S1": 0.1, "system": "steel-special-moment-frame"}
    (finding,) = review(("combinations.Ev", 0, "", {}), codes=[code], seismic=seismic)
    assert finding.status == status
