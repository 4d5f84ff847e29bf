"""Drifts at steps and parapets."""

import pytest

from checker.errors import InputError
from checker.testing import Bench


def drift(code, pg, height, length, upper=None, category="II", W2=0.45, **row):
    row = (
        {"name": "A", "type": "parapet", "height": f"{height} ft", "length": f"{length} ft"}
        | ({"type": "step", "upper_length": f"{upper} ft"} if upper else {})
        | row
    )
    snow = {"ground": f"{pg} psf", "Ce": 1.0, "Ct": 1.0, "W2": W2}
    return Bench(code, model={"risk_category": category, "snow": snow, "snow_drifts": [row]})


def shape(bench):
    return bench.value("snow.drift_surcharge"), bench.value("snow.drift_width")


def test_published_parapet():
    """Web Joist Northwest's ASCE 7-05 sheet: hc 2.795 ft, pd 22.308 psf, w 5.376 ft."""
    bench = drift("asce7-05", 20, 4, 35)
    assert bench.value("snow.hc") == pytest.approx(2.795, abs=1e-3)
    assert shape(bench) == pytest.approx((22.308, 5.376), abs=2e-3)
    assert bench.clause("snow.drift_surcharge") == "7.8"


@pytest.mark.parametrize(("code", "pg", "peak"), [("asce7-16", 25, 53.3), ("asce7-22", 63, 89)])
def test_published_step(code, pg, peak):
    """M. Crandall (SK&A), "Same Roof, Different Snow Drift Loads": peak snow at a 4 ft step."""
    bench = drift(code, pg, 4, 30, 40)
    total = bench.value("snow.balanced") + bench.value("snow.drift_surcharge")
    assert total == pytest.approx(peak, rel=0.005)
    assert bench.clause("snow.drift_surcharge") == "7.7.1"


@pytest.mark.parametrize(
    ("code", "fetch", "scale", "balanced"),
    [
        ("asce7-98", 25, 1, 24),
        ("asce7-02", 25, 1, 24),
        ("asce7-05", 25, 1, 24),
        ("asce7-10", 20, 1, 21),
        ("asce7-16", 20, 1.2**0.5, 21),
    ],
)
def test_short_fetch_importance_and_balanced_load(code, fetch, scale, balanced):
    bench = drift(code, 25, 10, 10, 10, "IV")
    hd = scale * (0.43 * fetch ** (1 / 3) * 35**0.25 - 1.5)
    assert shape(bench) == pytest.approx((17.25 * hd, 4 * hd))
    assert bench.value("snow.windward") == pytest.approx(0.75 * hd)
    assert bench.value("snow.balanced") == pytest.approx(balanced)


def test_a_long_lower_roof_makes_the_windward_drift_govern():
    hd = 0.75 * (0.43 * 400 ** (1 / 3) * 40**0.25 - 1.5)
    assert shape(drift("asce7-10", 30, 12, 400, 30)) == pytest.approx((17.9 * hd, 4 * hd))


def test_a_full_drift_is_cut_off_and_widened_up_to_eight_heights():
    hd, hb = 0.43 * 100 ** (1 / 3) * 40**0.25 - 1.5, 21 / 17.9
    assert shape(drift("asce7-10", 30, hb + 3, 50, 100)) == pytest.approx((53.7, 4 * hd**2 / 3))
    assert shape(drift("asce7-10", 30, hb + 1, 50, 100)) == pytest.approx((17.9, 8))


def test_a_low_step_has_no_drift():
    hb = 21 / 17.9
    assert shape(drift("asce7-10", 30, 1.199 * hb, 50, 100)) == (0, 0)
    assert shape(drift("asce7-10", 30, 1.2 * hb, 50, 100))[0] == pytest.approx(0.2 * 21)


@pytest.mark.parametrize("code", ["asce7-05", "asce7-22"])
def test_no_snow_makes_no_drift(code):
    assert shape(drift(code, 0, 5, 50, 100)) == (0, 0)


def test_density_is_capped():
    assert drift("asce7-10", 130, 20, 50).value("snow.density") == pytest.approx(30)


@pytest.mark.parametrize("code", ["asce7-16", "asce7-22"])
def test_a_canopy_limits_the_leeward_drift(code):
    assert drift(code, 40, 15, 4, 300).value("snow.leeward") == pytest.approx(2.4)


def test_winter_wind_drifts():
    def hd(lu):
        return 1.5 * (60**0.74 * lu**0.7 * 0.55**1.7 / 21.8) ** 0.5

    both = drift("asce7-22", 60, 15, 100, 100, W2=0.55)
    assert shape(both) == pytest.approx((21.8 * hd(100), 6 * hd(100)))
    leeward = drift("asce7-22", 60, 15, 20, 300, W2=0.55)
    assert shape(leeward) == pytest.approx((21.8 * hd(300), 4 * hd(300)))
    parapet = drift("asce7-22", 60, 42 / 21.8 + 1, 100, W2=0.55)
    assert shape(parapet) == pytest.approx((21.8, 8))


@pytest.mark.parametrize(("surcharge", "status"), [(22.4, "pass"), (22.1, "fail")])
def test_design_surcharge(surcharge, status):
    (row,) = drift("asce7-05", 20, 4, 35, surcharge=f"{surcharge} psf").ledger("snow").results
    assert (row.rule, row.status) == ("snow.drift_load", status)


def test_a_step_needs_its_upper_roof():
    bench = drift("asce7-10", 30, 4, 35, type="step")
    assert (
        bench.gap("snow.drift_surcharge")
        == "This needs snow_drifts.upper_length: add it to the model."
    )


@pytest.mark.parametrize(
    ("row", "key"), [({"upper_length": "9 ft"}, "upper_length"), ({"height": 0}, "height")]
)
def test_impossible_geometry_is_refused(row, key):
    with pytest.raises(InputError, match=key):
        drift("asce7-10", 30, **({"height": 4, "length": 35} | row))


def test_a_passing_peak_says_how_wide_the_drift_is():
    """The published parapet's drift is 5.376 ft wide."""
    (row,) = drift("asce7-05", 20, 4, 35, surcharge="23 psf").ledger().rows("snow.drift_load")
    assert (row.status, "over its width of 5.37" in str(row.notes)) == ("pass", True)
